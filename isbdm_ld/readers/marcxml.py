"""MARCXML and MarcXchange, alone or inside any envelope.

Each record is cut out of the stream and parsed by itself, so damage stays in its record. A record is parsed
without the document's DTD, so no entity is ever expanded or fetched.
"""

import re
from collections.abc import Iterable, Iterator
from xml.etree import ElementTree

from ..errors import RecordError
from . import limits
from .raw import Frame
from .record import MarcRecord, clean

_PREFIX = rb"(?:[\w.-]{1,40}:)?"
_MARK = re.compile(rb"<(?:(/?)" + _PREFIX + rb"record(?=[\s>/])[^<>]{0,4000}>|!--|!\[CDATA\[)")
_CLOSERS = {b"<!--": b"-->", b"<![CDATA[": b"]]>"}
_LONGEST_MARK = 4100
_MARC_CONTENT = re.compile(rb"<" + _PREFIX + rb"(?:leader|controlfield|datafield)[\s>/]")
_USED_PREFIX = re.compile(r"[<\s]([A-Za-z_][\w.-]{0,39}):\w")
_ID = re.compile(rb"tag=[\"']001[\"'][^<>]{0,200}>([^<>]{1,60})<")


def recognises(head: bytes) -> bool:
    return head.lstrip().startswith(b"<")


def frames(blocks: Iterable[bytes]) -> Iterator[Frame]:
    for line, data, closed in _innermost_records(blocks):
        if len(data) > limits.RECORD_BYTES:
            yield Frame(data, f"line {line}", limits.RECORD_TOO_LONG)
        elif closed or _MARC_CONTENT.search(data):
            yield Frame(data, f"line {line}")


def _innermost_records(blocks: Iterable[bytes]) -> Iterator[tuple[int, bytes, bool]]:
    """Each stretch from a record's start tag to the next record tag: its line, its bytes, and whether that ends it."""
    buffer, line, counted, at = b"", 1, 0, 0
    start: int | None = None
    for block in blocks:
        buffer += block
        while mark := _MARK.search(buffer, at):
            if closer := _CLOSERS.get(mark[0]):
                end = buffer.find(closer, mark.end())
                if end < 0 and len(buffer) - mark.start() <= limits.RECORD_BYTES:
                    at = mark.start()
                    break
                at = max(end, mark.end())
                continue
            if start is not None:
                line, counted = line + buffer.count(b"\n", counted, start), start
                yield line, buffer[start : mark.end() if mark[1] else mark.start()], bool(mark[1])
            start, at = None if mark[1] else mark.start(), mark.end()
        else:
            at = max(at, len(buffer) - _LONGEST_MARK)
        keep = at if start is None else start
        line += buffer.count(b"\n", counted, keep)
        if start is not None and at - start > limits.RECORD_BYTES:
            yield line, buffer[start:at], False
            line, start, keep = line + buffer.count(b"\n", start, at), None, at
        buffer, at, counted, start = buffer[keep:], at - keep, 0, None if start is None else 0
    if start is not None:
        yield line, buffer, False


def parse(data: bytes, encoding: str | None) -> MarcRecord:
    record = MarcRecord("")
    for element in _tree(data, encoding):
        name = element.tag.rpartition("}")[2]
        if name == "datafield":
            subfields = [(child.get("code", ""), clean(child.text or "")) for child in element]
            record.add_field(element.get("tag", ""), element.get("ind1", ""), element.get("ind2", ""), subfields)
        elif name == "controlfield":
            record.add_control(element.get("tag", ""), element.text or "")
        elif name == "leader":
            record.leader = (element.text or "").ljust(len(record.leader))
    return record


def _tree(data: bytes, encoding: str | None) -> ElementTree.Element:
    text = data.decode(encoding or "utf-8", "replace")
    # The prefixes were declared somewhere outside the record, and which namespace they stand for does not matter.
    prefixes = set(_USED_PREFIX.findall(text[: text.find(">")])) - {"xml", "xmlns"}
    declarations = "".join(f' xmlns:{prefix}="urn:{prefix}"' for prefix in prefixes)
    try:
        return ElementTree.fromstring(f"<outside{declarations}>{text}</outside>")[0]
    except ElementTree.ParseError as error:
        found = _ID.search(data)
        cause = f"the XML is not well-formed: {str(error).rpartition(': line')[0]}, on its line {error.position[0]}"
        raise RecordError(cause, found[1].decode("utf-8", "replace").strip() if found else "") from None
