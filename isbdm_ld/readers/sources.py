"""From whatever the caller hands over to the records in it."""

import gzip
import io
import os
import zlib
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import IO, Any

from ..errors import InputError, Location
from . import iso2709, limits, marcxml
from .raw import Raw

Source = str | os.PathLike[str] | IO[bytes] | Iterable[Any]


def read(source: Source) -> Iterator[Raw]:
    if isinstance(source, str | os.PathLike):
        name = os.fspath(source)
        try:
            with open(name, "rb") as file:
                yield from _read_file(file, name)
        except (OSError, EOFError, zlib.error) as error:
            raise InputError(f"{name}: {getattr(error, 'strerror', None) or error}") from None
    elif isinstance(source, io.IOBase):
        yield from _read_file(source, str(getattr(source, "name", "input")))
    elif hasattr(source, "as_marc"):
        yield Raw(Location("input", 1), source.as_marc(), iso2709.parse)
    else:
        for member in source:
            yield from read(member)


def _read_file(file: Any, name: str) -> Iterator[Raw]:
    if name.endswith(".gz"):
        file = gzip.open(file)  # noqa: SIM115
    head = file.read(limits.BLOCK_BYTES).removeprefix(b"\xef\xbb\xbf")
    syntax = next((syntax for syntax in (marcxml, iso2709) if syntax.recognises(head)), None)
    if not syntax:
        raise InputError(f"{name}: this is neither ISO 2709 nor MARCXML")
    blocks = chain([head], iter(lambda: file.read(limits.BLOCK_BYTES), b""))
    for number, frame in enumerate(syntax.frames(blocks), 1):
        yield Raw(Location(name, number, frame.position), frame.data, syntax.parse, None, frame.fault)
