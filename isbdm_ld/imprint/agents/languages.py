"""Which languages' words apply to a clause: by its cue, by the record's language, and by the date."""

from enum import IntEnum
from functools import cache
from typing import NamedTuple

from ...model import Role

SEVEN = frozenset({"en", "la", "fr", "de", "it", "es", "nl"})
_OLDER_FORMS = {"enm": "en", "sco": "en", "frm": "fr", "fro": "fr", "gmh": "de", "nds": "de", "dum": "nl"}


class Era(IntEnum):
    """Each is named by its first year. Imprints are worded alike within one."""

    UNKNOWN = 0
    INITIALS = 1  # "T.R. and E. Cotes" are two printers
    FAMILY_FIRMS = 1720  # "G.G. and J. Robinson" is one house
    COMPANIES = 1850  # a value with no cue is one firm, whose name can hold commas
    MODERN = 1900  # and so is what follows a cue


@cache
def era_of(year: int | None) -> Era:
    return max(era for era in Era if era <= (year or 0))


class NameContext(NamedTuple):
    """What the record says besides the name."""

    role: Role
    era: Era = Era.UNKNOWN
    language: str = ""
    governing: tuple[Role, ...] = ()  # the role of a verb before this value: "Printed at London : By…"

    @property
    def is_early(self) -> bool:
        return Era.UNKNOWN < self.era < Era.COMPANIES

    @property
    def is_before_modern(self) -> bool:
        """An undated record is neither this nor modern."""
        return Era.UNKNOWN < self.era < Era.MODERN

    @property
    def is_modern(self) -> bool:
        return self.era is Era.MODERN

    @property
    def spoken(self) -> str:
        return _OLDER_FORMS.get(self.language, self.language)


def languages_of_cue(candidates: frozenset[str], context: NameContext, before: frozenset[str]) -> frozenset[str]:
    """Of the languages that have a cue, those of the cue before it, or else the record's, or else all."""
    return candidates & before or candidates & {context.spoken} or candidates


def languages_of_clause(of_cue: frozenset[str], context: NameContext) -> frozenset[str]:
    """A cataloguer's own words are English, and an early imprint may turn to Latin in a book of any language."""
    if of_cue:
        return of_cue | {context.spoken} if context.is_early else of_cue
    if context.spoken in SEVEN and context.is_modern:
        return frozenset({context.spoken, "en"})
    if context.spoken in SEVEN and context.spoken != "la":
        return frozenset({context.spoken, "en", "la"})
    return frozenset({context.spoken, "en"}) if context.is_modern and context.spoken else SEVEN
