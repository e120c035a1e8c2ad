"""Sequences of pages and leaves, added up."""

import re
from typing import NamedTuple

from ..imprint.dates import roman
from ..imprint.statement.corrections import any_wording
from ..text import fold_early

_MEASURES = {
    "leaves": r"p\. ?[lℓ]|l|ℓ|leaf|leaves|f|ff|Bl|Blätter|c",
    "pages": r"p|pp|pgs?|pages?|S|Seiten",
    "columns": r"columns?|col|Sp",
}
_SEQUENCE = re.compile(
    r"\[?(?:(?P<first>\w{1,9})\]?-\[?)?(?P<last>\d{1,6}|[ivxlcdmjIVXL][ivxlcdmj]{0,14}|[IVXLCDMJ]{1,15})\]?"
    rf"(?: ?[\[(](?:{any_wording()}),? ?(?P<real>\d{{1,6}})[\])])?"
    r"(?: (?:unnumbered|numbered|numb\.|folded|fold\.))*"
    + "(?: ?(?:" + "|".join(f"(?P<{name}>{words})" for name, words in _MEASURES.items()) + r")\b\.?"
    + r"(?P<plates> of plates)?(?: \((?:some |\d+ )?fold(?:ed|\.)\))?)?"
)  # fmt: skip
_COMMA_OF_THAT_IS = re.compile(rf"\b({any_wording()}),")
_WITHIN_A_HOST = re.compile(r"(?:pp?\.|[Pp]ages|S\.) (\[?\d+\]?-\[?\d+\]?)")
# What follows the last sequence and adds no pages.
_REMARK = re.compile(
    r",? (?:incl\.|including) [^,]*(?:, [^\d,]*)*$| \((?:large print|advertisements|the last)[^()]*\)$"
    r"|(?:(?:,| et) (?:fig|pl|planches?|ill|cartes?|portr|tabl|fac-sim|errata|couv|front)\.?)+$"
)
_ROMAN = re.compile(r"m{0,3}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|iu|u?i{0,4})")


class Count(NamedTuple):
    number: int
    measure: str  # pages, leaves or columns
    of_plates: bool = False

    def __str__(self) -> str:
        one = self.measure.replace("leaves", "leaf").removesuffix("s")
        return f"{self.number} {one if self.number == 1 else self.measure}{' of plates' if self.of_plates else ''}"


def is_within_a_host(text: str) -> bool:
    """ "p. 123-145" is a part of some other volume."""
    return bool(_WITHIN_A_HOST.fullmatch(_REMARK.sub("", text[:2000])))


def pagination(text: str) -> list[Count]:
    """The sum of each kind of sequence in "[4], xii, 256 p., [2] leaves of plates". Nothing, unless all of it reads."""
    text = _REMARK.sub("", _COMMA_OF_THAT_IS.sub(r"\1", text[:2000]))
    if hosted := _WITHIN_A_HOST.fullmatch(text):
        text = f"{hosted[1]} p."
    totals: dict[tuple[str, bool], int] = {}
    pending = 0
    for piece in re.split(r", ?|; |(?<=[IVXL])-(?=\d)|(?<=\d)-(?=[IVXL])", text):
        sequence = _SEQUENCE.fullmatch(piece.strip())
        last = _number(sequence["real"] or sequence["last"]) if sequence else 0
        first = _number(sequence["first"] or "1") if sequence else 0
        if not sequence or not 0 < first <= last:
            return []
        if pending and sequence["leaves"] and "fold" in piece:  # the sequence before it has lost its "p."
            return []
        pending += last - first + 1
        if measure := next((name for name in _MEASURES if sequence[name]), ""):
            kind = measure, bool(sequence["plates"])
            totals[kind], pending = totals.get(kind, 0) + pending, 0
    return [] if pending else [Count(number, *kind) for kind, number in totals.items()]


def _number(text: str) -> int:
    if text.isdecimal():
        return int(text)
    return roman.value(fold_early(text)) if _ROMAN.fullmatch(fold_early(text)) else 0
