"""A MARC record, whatever syntax it came in."""

import hashlib
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field

LEADER_LENGTH = 24
# Control characters mean nothing in a field. The two that mark non-filing words (U+0098, U+009C) go too.
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1e\x7f-\x84\x86-\x9f\ufeff\ufffe\uffff]")
_LINE_BREAKS = re.compile("[\t\n\r\x85\u2028\u2029]+")
_SURROGATES = re.compile("[\ud800-\udfff]")


def clean(text: str) -> str:
    """Text in Unicode NFC, on one line, without control characters. The subfield delimiter stays."""
    if not text.replace("\x1f", "").isprintable():
        text = _SURROGATES.sub("\ufffd", _LINE_BREAKS.sub(" ", _CONTROLS.sub("", text)))
    return text if text.isascii() else unicodedata.normalize("NFC", text)


@dataclass(slots=True)
class Field:
    """A data field. `partner` is the same field in another script, from an 880."""

    tag: str
    ind1: str
    ind2: str
    subfields: list[tuple[str, str]]
    partner: "Field | None" = None

    def all(self, codes: str) -> list[str]:
        return [value for code, value in self.subfields if code in codes]

    def first(self, codes: str) -> str:
        for code, value in self.subfields:
            if code in codes:
                return value
        return ""

    def text(self, codes: str) -> str:
        return " ".join([value for code, value in self.subfields if code in codes])


@dataclass(slots=True)
class MarcRecord:
    leader: str
    controls: list[tuple[str, str]] = field(default_factory=list)
    fields: list[Field] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.leader = self.leader.ljust(LEADER_LENGTH)

    def control(self, tag: str) -> str:
        return next((value for found, value in self.controls if found == tag), "")

    def get(self, *tags: str) -> Iterator[Field]:
        return (found for found in self.fields if found.tag in tags)

    def add_control(self, tag: str, value: str) -> None:
        self.controls.append((tag, clean(value)))

    def add_field(self, tag: str, ind1: str, ind2: str, subfields: list[tuple[str, str]]) -> None:
        """Add a field whose values are already clean. Empty subfields say nothing and are left out."""
        kept = [(code, stripped) for code, value in subfields if (stripped := value.strip())]
        for code, _ in kept:
            if code not in _USUAL_CODES:
                kept = self._without_odd_codes(tag, kept)
                break
        self.fields.append(Field(tag, _indicator(ind1), _indicator(ind2), kept))

    def _without_odd_codes(self, tag: str, subfields: list[tuple[str, str]]) -> list[tuple[str, str]]:
        kept = []
        for code, value in subfields:
            if len(code) == 1 and code.isascii() and code.isprintable() and code != " ":
                kept.append((code, value))
            else:
                self.warnings.append(f"field {tag} has {code!r} as a subfield code; left out: {value[:60]!r}")
        return kept

    def fingerprint(self) -> str:
        """A hash of what the record says, the same in every syntax."""
        content = [self.leader[6:8], *(tag + value.strip() for tag, value in self.controls if tag != "005")]
        content += [f.tag + f.ind1 + f.ind2 + "\x1f".join([c + v for c, v in f.subfields]) for f in self.fields]
        return hashlib.blake2b("\x1e".join(content).encode(), digest_size=10).hexdigest()


_USUAL_CODES = frozenset("abcdefghijklmnopqrstuvwxyz0123456789")


def _indicator(value: str) -> str:
    return value if len(value) == 1 and value not in "\\#_-" else " "
