"""A record that has been found in its file but not yet parsed. Finding is cheap; parsing can go to any process."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ..errors import Location, RecordError
from .record import MarcRecord

Record = MarcRecord
Parser = Callable[[bytes, str | None], Record]


class Frame(NamedTuple):
    """One record's bytes and where they start. A frame with a fault is skipped without being parsed."""

    data: bytes
    position: str
    fault: str = ""


@dataclass(slots=True)
class Raw:
    location: Location
    data: bytes
    parser: Parser
    encoding: str | None = None
    fault: str = ""

    def parse(self) -> Record:
        if self.fault:
            raise RecordError(self.fault)
        return self.parser(self.data, self.encoding)
