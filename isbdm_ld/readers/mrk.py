"""MarcEdit's and MARCMaker's text format (.mrk)."""

import re
from collections.abc import Iterable, Iterator
from html.entities import name2codepoint

from ..errors import RecordError
from . import limits, marc8
from .fields import fill
from .raw import Frame, lines
from .record import MarcRecord

_FIELD = re.compile(rb"=(\w{3})(?:  ?|$)(.*)")
_LEADERS = (b"=LDR", b"=000")
# MARCMaker's names for MARC-8's bytes. Each row starts at its byte, and a dash stands for one with no name.
_NAMED_BYTES = {
    0xA1: "Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring - mllhring",
    0xB1: "lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth - ohorn uhorn - - deg",
    0xC1: "scriptl phono copy sharp iquest iexcl eszett euro",
    0xE0: "hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra",
    0xF0: "cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil - - commaa",
}
_BYTES = {name: start + at for start, row in _NAMED_BYTES.items() for at, name in enumerate(row.split()) if name != "-"}
_PLAIN = {"dollar": "$", "lcub": "{", "rcub": "}", "bsol": "\\", "esc": "\x1b"}
_MNEMONIC = re.compile(r"\{(\w{1,12}|U\+[0-9A-Fa-f]{4,5})\}")
_ACCENTS_FIRST = re.compile("((?:\0.){1,4})([^\0\x1f])")


def recognises(head: bytes) -> bool:
    return bool(re.search(rb"(?:^|[\r\n])=(?:LDR|\d{3})  ", head[:2000]))


def frames(blocks: Iterable[bytes]) -> Iterator[Frame]:
    record, start, after_blank = bytearray(), 1, False
    for number, line in enumerate(lines(blocks), 1):
        cut = line.find(b"=LDR  ", 1)
        if cut > 0 and line[:cut].strip(b"\xef\xbb\xbf "):
            yield Frame(bytes(record) + line[:cut], f"line {start}", parse, "the record is cut short by the next one")
            record.clear()
        line = line[max(cut, 0) :]
        if record and (line.startswith(_LEADERS) or (after_blank and line.startswith(b"=00"))):
            yield Frame(bytes(record), f"line {start}", parse)
            record.clear()
        after_blank = line.isspace()
        start = start if record else number
        if (record or not after_blank) and len(record) <= limits.RECORD_BYTES:
            record += line
    if record:
        yield Frame(bytes(record), f"line {start}", parse)


def parse(data: bytes, encoding: str | None) -> MarcRecord:
    record, tags, contents = MarcRecord(""), [], []
    for line in filter(bytes.strip, data.splitlines()):
        if found := _FIELD.match(line):
            tag, content = found[1].decode(), found[2]
            if line.startswith(_LEADERS):
                record = MarcRecord(content.decode("latin-1").replace("\\", " "))
                continue
            tags.append(tag)
            contents.append(content.replace(b"\\", b" ") if tag < "010" else content.replace(b"$", b"\x1f"))
        elif contents:  # a long field, wrapped
            contents[-1] = contents[-1].rstrip() + b" " + line.replace(b"$", b"\x1f")
    if not tags:
        raise RecordError("no line is a field, such as =245  10$aTitle")
    return fill(record, tags, contents, encoding, text_file=True, unescape=_without_mnemonics)


def _without_mnemonics(text: str) -> str:
    if "{" not in text:
        return text
    text = _MNEMONIC.sub(_character, text.replace("\0", ""))
    text = _ACCENTS_FIRST.sub(r"\2\1", text).replace("\0", "")
    return marc8.decode(text.encode())[0] if "\x1b" in text and text.isascii() else text


def _character(mnemonic: re.Match[str]) -> str:
    """An accent comes back behind a NUL, because it has yet to change places with its letter."""
    name = mnemonic[1]
    byte = _BYTES.get(name) or (int(name, 16) if re.fullmatch("[A-F][0-9A-F]", name) else 0)
    if byte:
        return "\0" * (byte >= 0xE0) + marc8.decode(bytes([byte]))[0]
    if name.startswith("U+"):
        return chr(int(name[2:], 16))
    return _PLAIN.get(name) or (chr(name2codepoint[name]) if name in name2codepoint else mnemonic[0])
