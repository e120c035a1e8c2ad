"""The errors that the library raises, and the problems that it reports without stopping."""

from dataclasses import dataclass


class IsbdmError(Exception):
    """The base of every error that this library raises."""


class InputError(IsbdmError):
    """A file cannot be opened, or holds nothing that can be read."""


class OptionError(IsbdmError, ValueError):
    """An option has a value that cannot be used."""


class OutputError(IsbdmError):
    """A file cannot be written."""


class StoreError(IsbdmError):
    """A store or server refuses, or cannot be reached. `loaded` is how many records a load got in before that."""

    loaded = 0


class RecordError(IsbdmError):
    """One record cannot be converted. It becomes a Problem, and the run goes on."""

    def __init__(self, message: str, record_id: str = "") -> None:
        super().__init__(message)
        self.record_id = record_id


@dataclass(frozen=True, slots=True)
class Location:
    """Where a record stands: its file, its number in the file (from 1), and its byte, line or row."""

    file: str
    number: int = 0
    position: str = ""

    def __str__(self) -> str:
        record = f", record {self.number}" if self.number else ""
        return self.file + record + (f" at {self.position}" if self.position else "")


@dataclass(frozen=True, slots=True)
class Problem:
    """Something wrong with a record or, if the location has no number, with a file.

    Unless `skipped` is true, it was converted all the same.
    """

    location: Location
    record_id: str
    message: str
    skipped: bool = False

    def __str__(self) -> str:
        record_id = f" ({self.record_id})" if self.record_id else ""
        kind = "warning" if not self.skipped else "skipped" if self.location.number else "error"
        return f"{self.location}{record_id}: {kind}: {self.message}"
