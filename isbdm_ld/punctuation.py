"""ISBD punctuation: the marks between elements, as against the marks that belong to them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from .text import fold_early
from .vocabulary.words import words

_MARKS = " ,;:=/،؛\xa0\u3000，；：＝／．"
_LETTERS = re.compile(r"[^\W\d_]+")
_YEAR_WITH_STOPS = re.compile(r"(?:-\.{4}|(?<!\d)\d\d\.\.|1\d\d[\d.]\??-[12]\d\d\.)(?=[., ]*$)")
_IN_PARENTHESES = re.compile(r"\([^()]*\)")


def trim(text: str) -> str:
    """A value without the mark that leads to the next one, or a closing full stop that is not its own."""
    if text[-1:].isalnum():
        return text.lstrip(",;:= ")
    if text[-1:] == "/" and "://" in text.rpartition(" ")[2]:  # the end of an address
        return text.lstrip(",;:= ")
    text = text.lstrip(",;:= ").rstrip(_MARKS)
    if text.endswith((" +", ".+", ")+")) or text == "+":  # ISBD's plus has a space before it, and Canal+ has none
        text = text[:-1].rstrip(_MARKS)
    while text[-1:] == "." and not _owns_its_stop(text[-32:].rpartition(" ")[2]):
        text = text[:-1].rstrip(_MARKS)
    return text


@lru_cache(maxsize=5000)
def _owns_its_stop(text: str) -> bool:
    if text.endswith(".."):
        return text.endswith("...") and not text.endswith("....")
    last = _LETTERS.match(text[-2::-1])
    if not last:
        return False
    word, before = last[0][::-1], text[: -1 - last.end()]
    if len(word) == 1:
        is_within_a_word = before.endswith(("'", "’")) or (before and unicodedata.combining(before[-1]))
        return word.lower() != word.upper() and not before[-1:].isdigit() and not is_within_a_word
    key = fold_early(word)
    if key in words("abbreviations") or key.endswith(tuple(words("abbreviation_endings"))):
        return True
    return len(word) == 2 and bool(re.search(r"\b\w\.$", before[-3:]))


def trim_heading(name: str) -> str:
    """French headings have stops for the unknown digits of a year, and four for a year of death to come."""
    if "." in name[-6:] and (found := _YEAR_WITH_STOPS.search(name)):
        return name[: found.end()].removesuffix("....")
    return trim(name)


def punctuated(pieces: Iterable[tuple[str, str]]) -> str:
    """Texts joined, each after its mark where the record has none: ("", "Guide"), (".", "Part 3")."""
    text = ""
    for mark, piece in pieces:
        text = f"{text}{mark if _lacks_a_mark(text, mark, piece) else ''} {piece}" if text else piece
    return text


def _lacks_a_mark(text: str, mark: str, following: str) -> bool:
    if not mark or following[:1] in ":=/;,":
        return False
    if text[-1].isalnum():
        return True
    if mark == "." and text.rstrip('])"”')[-1:] in ".?!":
        return False
    return text[-1] != "-" and trim(text) == text


def with_stop(name: str, title: str) -> str:
    """An access point for a work: the creator's, a full stop, and the title."""
    return f"{name.removesuffix('.')}. {title}" if name and title else name or title


def qualified(name: str, qualifiers: Iterable[str]) -> str:
    """An access point with those of its qualifiers that are known: Emma (1816; Murray; volume)."""
    known = "; ".join(
        filter(None, (trim(text[1:-1] if _IN_PARENTHESES.fullmatch(text) else text) for text in qualifiers))
    )
    return f"{name} ({known})" if name and known else name or known
