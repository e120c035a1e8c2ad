"""ISBD punctuation: the marks between elements, as against the marks that belong to them."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ..model import Kind, Subfield
from ..text import fold_early
from .words import words

_MARKS = " ,;:=/+،؛\xa0\u3000"
_LETTERS = re.compile(r"[^\W\d_]+")
_LONGEST_ABBREVIATION = 8
_SEPARATOR = re.compile(r" [;:=](?: |$)|[\[\]]")
_INNER_MARK = re.compile(r" [;:=] ")
_DATE_WORDS = re.compile(
    r"\d{3}|\d\d--|\bM[MDCLXVIJ., ]{3}|\bCI ?[ƆↃɔↄ]|∞|\dth cent|^\W*[ns]\. ?[da]\.|^\W*date of \w+ not identified", re.I
)
_MONTH_CLAUSE = re.compile(r"(?:mens|die )[^,]{1,30}")
_OPENS_A_DATE = re.compile(r"\W*(?:[A-Z][a-z]{2,8}\.? \d\d?|\d\d?\.? [A-Z][a-z]{2,8}\.?)\W*$")
_CORRECTION_OF_ALL = re.compile(r"\[(?:i\. ?e\.?|that is),? (?=[^\[\]:]{1,200} :(?: |$))")


def trim(text: str) -> str:
    """A value without the mark that leads to the next one, or a closing full stop that is not its own."""
    text = text.lstrip(",;:= ").rstrip(_MARKS)
    while text[-1:] == "." and not _owns_its_stop(text[-32:].rpartition(" ")[2]):
        text = text[:-1].rstrip(_MARKS)
    return text


@lru_cache(maxsize=5000)
def _owns_its_stop(text: str) -> bool:
    if text.endswith(".."):
        return text.endswith("...") and not text.endswith("....")
    last = _LETTERS.match(text[-2::-1])
    if not last or last.end() > _LONGEST_ABBREVIATION:
        return False
    word, before = last[0][::-1], text[: -1 - last.end()]
    if len(word) == 1:
        return word.lower() != word.upper() and not before[-1:].isdigit() and not before.endswith(("'", "’"))
    return fold_early(word) in words("abbreviations") or (len(word) == 2 and bool(re.search(r"\b\w\.$", before[-3:])))


def split_statement(text: str, field: str) -> list[Subfield]:
    """A whole imprint, typed as one string, in the pieces that MARC would give it."""
    if coded := re.findall(r"[$‡]([abc]) ?([^$‡]+)", text):  # a field, pasted from a record
        return [Subfield(list(Kind)["abc".index(code)], value.strip(), field) for code, value in coded if value.strip()]
    pieces = list(_split(text, Kind.PLACE, in_brackets_too=True))
    kind, last = pieces.pop()
    before, date = _cut_date(last)
    pieces += [(kind, before), (Kind.DATE, date)]
    if len(pieces) == 2 and date:  # older cataloguing has commas throughout: place, name, date
        place, comma, name = before.rstrip(" ,").partition(", ")
        if comma and len(name.split()) > 2 and name.count("[") == name.count("]"):
            pieces[:1] = [(Kind.PLACE, place + ","), (Kind.NAME, name + ",")]
    return [Subfield(kind, piece.strip(), field) for kind, piece in pieces if piece.strip()]


def _cut_date(text: str) -> tuple[str, str]:
    """A date can hold commas, so it starts after the last comma that has no part of a date before it."""
    correction = _CORRECTION_OF_ALL.search(text)
    clauses = text[: correction.start() if correction else None].split(", ")
    start = len(clauses)
    # "M.CCCCC.xxviij die xiij, mensis Maij" ends in words that are a date only with those before them.
    start -= len(clauses) > 2 and bool(_MONTH_CLAUSE.fullmatch(clauses[-1]) and _DATE_WORDS.search(clauses[-2][-200:]))
    while start and (_DATE_WORDS.search(clauses[start - 1][-200:]) or _continues_a_date(clauses, start)):
        if start < len(clauses) and len(clauses[start - 1].split()) > 4 and "[" not in clauses[start - 1]:
            break
        start -= 1
    if start == len(clauses) or (start == 0 and not _is_only_a_date(text)):
        return text, ""
    before = ", ".join(clauses[:start]) + "," * bool(start)
    return before, text[len(before) :]


def _is_only_a_date(text: str) -> bool:
    said = re.findall(r"[^\W\d]+", fold_early(text[:200]))
    return bool(re.match(r"\W*(?:\d|M[MDCLXVI. ]{3})", text)) or words("year_words", "lead_ins").issuperset(said)


def _continues_a_date(clauses: list[str], start: int) -> bool:
    return start < len(clauses) and bool(_OPENS_A_DATE.match(clauses[start - 1][:40]))


def split_subfields(subfields: list[Subfield]) -> list[Subfield]:
    """One place, name or date to a piece, where a subfield holds several with ISBD marks between them."""
    pieces = []
    for subfield in subfields:
        kind, text, field = subfield
        if "[" not in text and not _INNER_MARK.search(text):
            pieces += [subfield] if text.strip(" ;:=") else []
        elif kind is not Kind.PLACE and (correction := _CORRECTION_OF_ALL.search(text)):
            # "an 0000 [i.e. Brussels : Jules Gay, 1866]" goes on with a second, true imprint.
            pieces.append(Subfield(kind, text[: correction.end()].strip(), field))
            pieces += split_statement(text[correction.end() :], field)
        elif kind is Kind.DATE and " = " not in text:
            pieces.append(subfield)
        else:
            pieces += [Subfield(found, piece, field) for found, piece in _split(text, kind) if piece.strip(" ;:=")]
    return pieces


def _split(text: str, kind: Kind, *, in_brackets_too: bool = False) -> Iterator[tuple[Kind, str]]:
    """Cut at spaced ISBD marks. Each piece keeps the mark that follows it, as a MARC subfield does."""
    cuts, depth = [], 0
    correction = _CORRECTION_OF_ALL.search(text) if in_brackets_too else None
    if correction and " : " not in text[: correction.start()]:
        correction = None
    for mark in _SEPARATOR.finditer(text, 0, correction.start() if correction else len(text)):
        if mark[0] in "[]":
            depth = max(0, depth + (1 if mark[0] == "[" else -1))
        elif not depth or in_brackets_too or text.startswith("["):
            cuts.append((mark[0].strip(), mark.end()))
    start = 0
    for number, (mark_text, end) in enumerate(cuts):
        yield kind, text[start:end].strip()
        following = cuts[number + 1][0] if number + 1 < len(cuts) else ""
        if kind is not Kind.DATE and mark_text != "=":
            kind = Kind.NAME if mark_text == ":" else Kind.PLACE if following == ":" else kind
        start = end
    yield kind, text[start:].strip()
