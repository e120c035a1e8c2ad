"""The words of a date, sorted into years, months, days and the words that qualify them."""

import re
from typing import NamedTuple

from ...text import fold_early
from ...vocabulary.words import Token, months, phrases, tokens, words
from . import roman

_UNKNOWN_DIGITS = re.compile(
    r"(?<!\d)(\d\d)(?:(\d)[-_u?.xX](?![\d\w])|(?:--|__|uu|\?\?|\.\.(?!\.)|[xX]{2}|—|-(?=[?\]])))"
)
_DECADE = re.compile(r"(?<!\d)(\d\d)(?:([1-9])|0)0'?s\b")  # 1600s may be the decade or the century
_NUMBER_OF_CENTURY = r"(1\d|20|[5-9]|X[IVX]{0,4})"
CENTURY = re.compile(
    rf"\b{_NUMBER_OF_CENTURY}(?:th|st|e|ème|de|\.)?[ -]"
    r"(?:cent(?:ury|\.)?|c\b(?!\.? ?\d)\.?|si[eè]cle|eeuw|J(?:ahr)?h\w*)"
    rf"|\b(?:siglo|secolo|sec\.|saec\.) {_NUMBER_OF_CENTURY}\b",
    re.IGNORECASE,
)
_TWO_CENTURIES = re.compile(
    rf"\b{_NUMBER_OF_CENTURY}(?:th|st|e|ème|\.)?(?: cent(?:ury|\.))?(?: ?[-/–] ?| (?:or|to|ou|oder|o) )(?:[a-z]+ )?"
    rf"(?=(?:{CENTURY.pattern})){_NUMBER_OF_CENTURY}\S*[ -]\S+",
    re.IGNORECASE,
)
_TEMPORARY_END = re.compile(r"- ?<[^<>]*>")  # the last volume seen so far
_BLANK_DIGITS = re.compile(r"(?<!\d)((?:1[4-9]|20)\d?) +(?=-\d{4})")
_DOUBTFUL_DAY = re.compile(r"\([0-3]?\d\?\) ")  # it leaves the month and the year certain
_ISO_DAY = re.compile(r"\b(1[4-9]\d\d|20\d\d)-(0[1-9]|1[0-2])-([0-3]\d)\b")
_DIGITS_AND_LETTERS = re.compile(r"(?<=[^\W\d])['’](?=\d{4})|(?<=[^\W\d])(?=\d)|(?<=\d)(?=[^\W\dX])")
_ORDINALS = frozenset({"st", "nd", "rd", "th", "d", "e", "er", "o"})
_QUALIFIERS = (
    "about", "between", "not_before", "not_after", "or", "and", "reprinted", "printing", "copyright", "other_calendar",
    "doubt",
)  # fmt: skip
_MARKS = {"-": "to", "–": "to", "—": "to", "/": "slash", "?": "doubt", "©": "copyright", "℗": "copyright"}
# Only before a lone year, since a cataloguer's <1983> is the date of the volumes seen so far.
_BOUND = re.compile(r"^\W?([<>]) ?(?=\d{4}\W?$)(?!.*>)")
_MONTH_NAMES = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]


class DateWord(NamedTuple):
    """`kind` is year, roman (a year), number, month, word, a mark's meaning, or the name of a list of qualifiers."""

    kind: str
    value: str = ""


def date_words(text: str) -> list[DateWord]:
    row = tokens(_normalised(text))
    found: list[DateWord] = []
    at = 0
    while at < len(row):
        word, at = _read_word(row, at, found[-1].kind if found else "")
        if word:
            found.append(word)
    return found


def _normalised(text: str) -> str:
    text = _DOUBTFUL_DAY.sub("", text)
    text = _ISO_DAY.sub(lambda day: f"{day[3]} {_MONTH_NAMES[int(day[2]) - 1]} {day[1]}", text)
    text = _TEMPORARY_END.sub("-", _BLANK_DIGITS.sub(lambda year: year[1].ljust(4, "X"), text))
    text = _TWO_CENTURIES.sub(_as_a_span, text)
    text = CENTURY.sub(_as_unknown_digits, text)
    text = _BOUND.sub(lambda sign: "before " if sign[1] == "<" else "after ", text)
    text = _DECADE.sub(lambda decade: f"{decade[1]}{decade[2] or 'X'}X", text)
    text = _UNKNOWN_DIGITS.sub(_with_unknown_digits, text)
    text = re.sub(r"\b[lI](?=[4-9]\d\d\b)", "1", text)  # typewriters had no figure one
    return _DIGITS_AND_LETTERS.sub(" ", roman.with_plain_letters(text))


def _hundreds(century: str) -> str:
    return f"{(int(century) if century.isdecimal() else roman.value(fold_early(century))) - 1:02}"


def _as_unknown_digits(century: re.Match[str]) -> str:
    return _hundreds(century[1] or century[2]) + "XX"


def _as_a_span(centuries: re.Match[str]) -> str:
    return f"between {_hundreds(centuries[1])}00 and {_hundreds(centuries[2] or centuries[3])}99"


def _with_unknown_digits(found: re.Match[str]) -> str:
    digits = found[1] + (found[2] or "")
    if not "10" <= found[1] <= "20" or (found[2] and found[0][-1] == "." and found.string[found.end() :][:1] != "]"):
        return found[0]
    return digits.ljust(4, "X") + ("?" if found[0].endswith("?") else "")


def _read_word(row: list[Token], at: int, previous: str) -> tuple[DateWord | None, int]:
    token = row[at]
    if not token.key:
        return (DateWord(_MARKS[token.text]) if token.text in _MARKS else None), at + 1
    if token.text.rstrip("X").isdecimal():
        digits = "".join(c if c == "X" else str(int(c)) for c in token.text[:8])
        return DateWord("year" if len(digits) == 4 else "number", digits), at + 1
    edition = token.key == "ed" and at + 1 < len(row) and row[at + 1].text == "."  # and not the Italian for "and"
    if edition or (previous == "number" and token.key in _ORDINALS):
        return None, at + 1
    if token.key in ("c", "p") and (sign := _sign_before_year(row, at)):
        return DateWord(sign), at + 1
    if token.key.startswith("m") and (year := _roman_year(row, at)):
        return DateWord("roman", str(year[0])) if year[0] else DateWord("unreadable"), year[1]
    qualifier, end = phrases(*_QUALIFIERS).at(row, at)
    if qualifier and not (token.key == "a" and any(_roman_year(row, start) for start in range(at + 1, end))):
        return DateWord(qualifier), end
    if month := months().get(token.key):
        return DateWord("month", f"{month:02}"), at + 1
    if day := roman.day(token.key):
        return DateWord("number", str(day)), at + 1
    return DateWord("to" if token.key == "to" else "word", token.key), at + 1


def _sign_before_year(row: list[Token], at: int) -> str:
    """A c before a year is copyright, but with a full stop, or before there was copyright, it is circa."""
    stop = at + 1 < len(row) and row[at + 1].text == "."
    year = row[at + 1 + stop].text if at + 1 + stop < len(row) else ""
    if len(year) != 4 or not year[:2].isdecimal():
        return ""
    return "about" if row[at].key == "c" and year < ("1900" if stop else "1710") else "copyright"


def _roman_year(row: list[Token], start: int) -> tuple[int | None, int] | None:
    """The year that the numerals from here make, and where they end. If it cannot be read whole, it is None."""
    letters, end = "", start
    for at in range(start, min(start + 40, len(row))):
        token = row[at]
        if roman.is_numeral(token.key) and not (letters and _ends_the_year(row, at, letters)):
            letters, end = letters + token.key, at + 1
        elif token.text not in (".", ",", "·", ":", "&", "and", "et"):
            if letters and _is_damaged_numeral(token):
                return None, at + 1
            break
    return (roman.year(letters), end) if len(letters) > 1 and (roman.year(letters) or end > start + 1) else None


def _ends_the_year(row: list[Token], at: int, letters: str) -> bool:
    """Numerals after a year may be a second year, the day of the month, or a word such as cum or di."""
    token = row[at]
    if token.key.startswith("m") and letters != "m":
        return True
    if token.text.islower() and token.key in words("lead_ins", "fillers", "articles") and len(token.key) > 1:
        return True
    following = [later.key for later in row[at + 1 : at + 4] if later.key][:1]
    before_a_month = any(key in months() or key in words("other_calendar") for key in following)
    is_set_off = row[at - 1].text == "," or not roman.year(letters + token.key)
    return token.key in months() or (bool(roman.day(token.key)) and before_a_month and is_set_off)


def _is_damaged_numeral(token: Token) -> bool:
    """Capitals that are nearly all numerals, as in M.DC.XLVIH, are the rest of the year and no word."""
    strays = [letter for letter in token.key if not roman.is_numeral(letter)]
    return (
        token.text.isupper()
        and len(strays) == 1
        and len(token.key) > 2
        and token.key[0] in "xlu"
        and token.key not in months()
    )
