"""A cue, and a word that is looked at to see whether it is one."""

from itertools import takewhile
from typing import NamedTuple

from .languages import NameContext
from .words import SUSPENDED, Word

VERBS = ("printed", "published", "sold")
PREPOSITIONS = ("by", "for", "shop")


class Cue(NamedTuple):
    """`kind` names its list. `closed_at` is the second half of a cue that goes round the name."""

    kind: str
    length: int
    cases: dict[str, str]  # by language
    closed_at: int = 0
    kept: bool = False  # its last word is part of the name


class Position(NamedTuple):
    """A word in its value, and what has been read of its clause."""

    row: list[Word]
    at: int
    said: list[Word]  # since the last cue
    last_cue: str  # its kind, or nothing
    languages: frozenset[str]  # of that cue
    context: NameContext

    @property
    def word(self) -> Word:
        return self.row[self.at]

    def ahead(self, distance: int) -> Word | None:
        return self.row[self.at + distance] if self.at + distance < len(self.row) else None

    @property
    def item(self) -> list[Word]:
        """The words since the last comma."""
        return list(takewhile(lambda word: word.text not in (",", ";", "/"), reversed(self.said[-20:])))[::-1]

    @property
    def opens(self) -> bool:
        """Whether a clause could start here."""
        if not self.said:
            return True
        last = self.said[-1]
        if self.last_cue and len(self.said) > 1 and self.said[-2].stop in SUSPENDED:
            return False  # "Kunst- und Buchhandlung"
        ends_a_sentence = last.is_shortened and len(last.key) > 3 and not last.is_in("abbreviations")
        return not last.key or ends_a_sentence or (len(last.text) > 1 and last.is_in("and", "auxiliaries"))

    @property
    def awaits_a_name(self) -> bool:
        return self.last_cue in VERBS or not any(
            word.capital and not word.is_in("and", "fillers") for word in self.said
        )
