"""A value as words, each with all that the word lists say it could be."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from ...text import fold_early
from ...vocabulary import words as vocabulary
from . import forenames

_LETTERS = r"(?:[^\W_]|[\u0300-\u036f\u0590-\u05c7\u064b-\u065f\u0900-\u0dff\ufe20-\ufe2f])++"
# A word takes in its hyphens and apostrophes, and the Dutch 't is one. A parenthesis is one piece,
# with those inside it.
_PIECE = re.compile(
    rf"(?P<word>(?<!\w)['’][ts](?!\w)|{_LETTERS}(?:(?:[-=]|['’]){_LETTERS})*)"
    r"(?P<stop>[-=](?= )|['’](?!\w)|\.(?!\.\.)-?|:(?!\w:)|)"
    r"|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\.\.\.+|&c\b\.?|\S"
)
_ELISION = re.compile(r"[^\W\d_]{1,4}['’](?=\w)")
_NO_PHRASES = (
    "months", "declensions", "nominatives", "surname_endings", "unsure_endings", "fixed_endings", "adjective_endings",
    "name_endings", "heading_endings", "patronymics", "elided", "printer_around", "publisher_around", "lead_ins",
    "house_endings", "origin_endings", "joined_forenames", "republican_months", "town_endings", "indefinite",
    "not_identified", "undated", *vocabulary.OF_TITLES_AND_NOTES,
)  # fmt: skip
# A compound is what its last part is: Hofbuchdrucker, Realschulbuchhandlung, Fleetstreet, Minerva-Press.
_COMPOUNDING = (
    "printing_houses",
    "shops",
    "firms",
    "bodies",
    "printing_trades",
    "trades",
    "named_streets",
    "streets",
    "conventional",
)
_SHORTEST_LAST_PART = 6
SUSPENDED = ("-", "=")  # after the first part of a compound whose last is yet to come

Senses = dict[str, dict[str, str]]  # the lists that have a phrase, each with its languages and their cases


class Sense(NamedTuple):
    name: str  # of the list
    length: int  # in words
    cases: dict[str, str]  # by language


@dataclass(slots=True)
class Word:
    """A word or a mark. `phrases` has the entries that start here, the longest first, each with its length."""

    text: str
    key: str  # folded for a word, and empty for a mark
    start: int
    end: int
    stop: str = ""  # what directly follows, and may shorten it
    capital: bool = False
    phrases: tuple[tuple[int, Senses], ...] = ()
    lists: frozenset[str] = frozenset()  # those that have the word by itself

    def sense(self, names: tuple[str, ...], languages: frozenset[str] | None = None) -> Sense | None:
        """The longest phrase from here that one of these lists has, in one of these languages or in any."""
        for length, senses in self.phrases:
            for name in names:
                if name in senses and (languages is None or not languages.isdisjoint(senses[name])):
                    return Sense(name, length, senses[name])
        return None

    def is_in(self, *names: str) -> bool:
        """Whether the word by itself is in one of these lists."""
        return not self.lists.isdisjoint(names)

    @property
    def is_shortened(self) -> bool:
        return self.stop.startswith((".", ":"))

    @property
    def is_initial(self) -> bool:
        return self.capital and len(self.key) == 1 and (self.text.isascii() or self.is_shortened)

    @property
    def is_forename(self) -> bool:
        if not self.capital or len(self.key) < 2:
            return False
        return forenames.is_forename(
            self.key, shortened=bool(self.stop) and self.is_shortened and not self.is_in("abbreviations")
        )

    @property
    def opens_a_person(self) -> bool:
        return self.is_initial or self.is_forename or self.is_in("widows", "heirs", "kin")


def words_of(text: str) -> list[Word]:
    row = _pieces(text)
    entries, starts = _entries()
    for at, word in enumerate(row):
        phrase = word.key or word.text
        word.phrases, word.lists = _by_itself(phrase)
        end = at + 1
        while phrase in starts and end < len(row) and (row[end].key or row[end].text == "&"):
            phrase = f"{phrase} {row[end].key or '&'}"
            end += 1
            if phrase in entries:
                word.phrases = ((end - at, entries[phrase]), *word.phrases)
    return row


def _pieces(text: str) -> list[Word]:
    row = []
    for piece in _PIECE.finditer(text):
        start, word = piece.start(), piece["word"]
        if not word:
            row.append(Word(piece[0], "", start, piece.end()))
            continue
        if (
            not word.isalnum()
            and (elision := _ELISION.match(word))
            and fold_early(elision[0]) in vocabulary.words("elided")
        ):
            row.append(
                Word(elision[0], fold_early(elision[0]) + "'", start, start + elision.end(), "", word[0].isupper())
            )
            start, word = start + elision.end(), word[elision.end() :]
        key, stop = fold_early(word), piece["stop"]
        if stop in ("'", "’") and key in vocabulary.words("elided"):
            key += "'"
        capital = word[0].isalpha() and not word[0].islower()  # scripts without case could always open a name
        row.append(Word(word, key, start, start + len(word), stop, capital))
    return row


@cache
def _entries() -> tuple[dict[str, Senses], set[str]]:
    """Every phrase of every list, and the starts of the longer ones."""
    entries: dict[str, Senses] = {}
    starts: set[str] = set()
    for language, own in vocabulary.lists_by_case().items():
        for name, case in own:
            for entry in vocabulary.written(language, name, case) if name not in _NO_PHRASES else ():
                plain = "'" not in entry and "&" not in entry
                key = fold_early(entry) if plain else " ".join(word.key or word.text for word in _pieces(entry))
                entries.setdefault(key, {}).setdefault(name, {})[language] = case
                while key := key.rpartition(" ")[0]:
                    starts.add(key)
    return entries, starts


@lru_cache(maxsize=5000)
def _by_itself(key: str) -> tuple[tuple[tuple[int, Senses], ...], frozenset[str]]:
    senses = _senses(key)
    return ((1, senses),) if senses else (), frozenset(senses)


def _senses(key: str) -> Senses:
    entries = _entries()[0]
    if key in entries:
        return entries[key]
    if key[1:2] == " ":  # a letter makes no compound: the R-Printer
        return {}
    endings = [key.partition(" ")[2], key.rpartition(" ")[2]] if " " in key else []
    endings += [key[at:] for at in range(3, min(len(key), 40) - _SHORTEST_LAST_PART + 1)]
    for ending in filter(entries.__contains__, endings):
        closed = not key.endswith(f" {ending}")  # only German and Dutch, and streets, are written so
        senses = {
            name: languages
            for name, languages in entries[ending].items()
            if name in _COMPOUNDING and (not closed or name == "named_streets" or languages.keys() & {"de", "nl"})
        }
        if senses:
            return senses
    return {}
