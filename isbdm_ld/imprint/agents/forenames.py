"""Forenames across languages, from vocab/words/forenames.tsv, and the cases of the Latin ones."""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

from ...resources import table
from ...text import fold_early
from ...vocabulary.words import written

_CASES = ("genitive", "accusative", "ablative")


class Inflection(NamedTuple):
    ending: str
    nominative_ending: str


class _Forenames(NamedTuple):
    rows: dict[str, set[int]]  # by the key of each form, in every case
    rows_by_start: dict[str, set[int]]
    initials: dict[int, set[str]]
    inflections: dict[tuple[str, str], Inflection]  # by key and case


@cache
def _forenames() -> _Forenames:
    names = _Forenames(defaultdict(set), defaultdict(set), defaultdict(set), {})
    declensions = [line.split() for line in written("la", "declensions")]
    for number, row in enumerate(table("words/forenames.tsv")):
        latin, vernacular, contracted = (
            [fold_early(form) for form in row[column].split(", ") if form]
            for column in ("latin", "vernacular", "contracted")
        )
        for key in (*latin, *vernacular, *contracted):
            names.rows[key].add(number)
            names.initials[number].add(key[0])
            for length in range(2, len(key) + 1):
                names.rows_by_start[key[:length]].add(number)
        for key in latin:
            for nominative, *endings in declensions:
                if key.endswith(nominative):
                    for case, ending in zip(_CASES, endings, strict=True):
                        inflected = key.removesuffix(nominative) + ending
                        names.rows[inflected].add(number)
                        names.inflections.setdefault((inflected, case), Inflection(ending, nominative))
    return names


def is_forename(key: str, *, shortened: bool = False) -> bool:
    """A compound, such as Jean-Baptiste, counts if its first part does."""
    first = key.partition(" ")[0]
    return first in _forenames().rows or (shortened and first in _forenames().rows_by_start)


def parted(key: str) -> list[str]:
    """Jean-Baptiste and Giambattista are each two forenames."""
    return _run_together().get(key, key).split()


@cache
def _run_together() -> dict[str, str]:
    pairs = (entry.split(" = ") for entry in written("it", "joined_forenames"))
    return {fold_early(joined): fold_early(parts) for joined, parts in pairs}


def is_spelled_out(key: str) -> bool:
    return len(key) > 2 and key in _forenames().rows


def inflection(key: str, case: str) -> Inflection | None:
    return _forenames().inflections.get((key, case))


def are_one_forename(one: str, other: str, *, shortened: bool) -> bool:
    """Whether the table has both in a row. If `shortened`, the first may be only the start of a form."""
    names = _forenames()
    rows = names.rows.get(one, set()) | (names.rows_by_start.get(one, set()) if shortened else set())
    return bool(rows & names.rows.get(other, set()))


def initials_of(key: str) -> set[str]:
    """The letters that open this forename in any language: William is Guillaume."""
    names = _forenames()
    return {key[0]}.union(*(names.initials[number] for number in names.rows.get(key, ())))


def identity(key: str, *, shortened: bool) -> str:
    """The number of the one row that has this form, or of the first of several."""
    names = _forenames()
    rows = names.rows.get(key) or (names.rows_by_start.get(key) if shortened else None)
    return str(min(rows)) if rows and (len(rows) == 1 or key in names.rows) else ""
