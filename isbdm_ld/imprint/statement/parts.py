"""From the subfields of a statement to its parts: in order, in their groups, as catalogued and as printed."""

import re
from functools import lru_cache

from ...model import Imprint, Kind, Part, Reading, Role, Subfield
from ...punctuation import trim
from ...text import fold_early
from ...vocabulary.words import phrases, tokens, words
from . import brackets, corrections
from .splitting import split_subfields

_ESTIMATES = ("about", "between", "not_before", "not_after")
_OPEN_END = re.compile(r"^(?:\d\d +)?-|- ?(?:<[^<>]*>?)?$|[<>]")
_DATE_OF_PRINTING = re.compile(r"(?:^|,? \(?)\d{4} printing\)?$")  # a cataloguer's formula
_STOP_BEFORE_A_MARK = re.compile(r"[^\W\d]\.(?:,| [:;])$")  # ISBD puts none there, so it is an abbreviation's
_UNKNOWN_DIGITS = re.compile(r"\d\d(?:\d[-u?](?!\d)|--|uu)|\d\d?(?:th|st) cent")


def statement(role: Role, subfields: list[Subfield], field: str, materials: str = "") -> Imprint:
    """An imprint whose places, names and dates are cut apart but not yet read."""
    pieces = split_subfields(subfields)
    parts: list[Part] = []
    group, parallel = 1, False
    for piece, text in zip(pieces, brackets.balance([piece.text for piece in pieces]), strict=True):
        # "Berlin : Reimer = Berolini : Reimer" repeats place and name; "Berlin = Berolini : Reimer" only the place.
        parallel = parallel or piece.text[0] == "="
        if (
            parallel
            and parts
            and Reading.PARALLEL in parts[-1].readings
            and not pieces[len(parts) - 1].text.endswith("=")
        ):
            parallel = any(part.kind is piece.kind and part.group == group for part in parts[-8:])
        if parts and piece.kind is Kind.PLACE and parts[-1].kind is not Kind.PLACE and not parallel:
            group += 1
        catalogued = trim(piece.text)
        own_text = catalogued if text is piece.text else trim(text)
        if piece.kind is not Kind.DATE and _STOP_BEFORE_A_MARK.search(text[-8:]) and own_text[-1:].isalpha():
            own_text += "."
        own_text = corrections.with_its_words(own_text)
        printed = brackets.printed(own_text) if "[" in text else own_text
        part = Part(piece.kind, catalogued, piece.field, _transcribed(printed, piece.kind), group, text=own_text)
        if parallel:
            part.readings.add(Reading.PARALLEL)
        if not printed and brackets.is_supplied(text):
            part.readings.add(Reading.SUPPLIED)
        if len(text) < 60 and _says_unknown(own_text) and not _could_be_initials(part):
            part.readings.add(Reading.NOT_IDENTIFIED)
            part.printed = ""
        parts.append(part)
        end = piece.text.rstrip()[-1:]
        parallel = end == "=" or (Reading.PARALLEL in part.readings and end == ":")
    for part in parts:
        if (others := brackets.called_false(part.text)) is not None:
            for false in (
                other
                for other in parts
                if other is part or (other.kind in others and other.printed and "[" not in other.text)
            ):
                false.readings.add(Reading.FALSE)
            part.text, part.printed = brackets.without_doubts(part.text), brackets.without_doubts(part.printed)
    catalogued = " ".join(subfield.text for subfield in subfields)
    return Imprint(role, catalogued, field, [part for part in parts if part.catalogued], materials)


@lru_cache(maxsize=5000)
def _transcribed(printed: str, kind: Kind) -> str:
    """No book gives its own place or date as a guess, or marks its range of years as open."""
    if printed.isalnum():
        return printed
    if kind is Kind.NAME:  # AACR2 shortened a name that the record has elsewhere: The Society
        article, _, noun = fold_early(printed[:40]).partition(" ")
        return "" if noun in words("bodies") and article in words("articles") else printed
    if printed.endswith(("?", "?-")) and not printed.endswith(" ?"):
        return ""
    if kind is Kind.PLACE:
        return printed
    printed = _DATE_OF_PRINTING.sub("", printed)
    row = tokens(printed[:40])
    if row and not row[0].capital and len(row[0].key) > 1 and phrases(*_ESTIMATES).at(row, 0)[0]:
        return ""
    return "" if _UNKNOWN_DIGITS.match(printed) else trim(_OPEN_END.sub("", printed))


@lru_cache(maxsize=5000)
def _says_unknown(text: str) -> bool:
    """A listed abbreviation, or a phrase such as "place of publication unknown" or "lieux divers"."""
    key = fold_early(text)
    if text.isdecimal() or key in words("not_identified", "undated"):
        return not text.isdecimal()
    said = set(key.split())
    return len(said) > 1 and said <= words("no_value", "elements") and not said.isdisjoint(words("no_value"))


def _could_be_initials(part: Part) -> bool:
    """S.L. and N.P. in capitals and without brackets may be what the book says of its publisher."""
    return part.kind is Kind.NAME and part.text.isupper() and "[" not in part.text and fold_early(part.text) != "s n"
