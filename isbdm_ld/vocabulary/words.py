"""The word lists in vocab/words/, and the tokens that are matched against them."""

import re
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..errors import InputError
from ..resources import VOCAB
from ..text import fold_early

# A word keeps its inner apostrophes and its combining marks. Everything else but a space is a mark of its own.
_LETTERS = r"(?:[^\W_]+|[\u0300-\u036f\u0590-\u05c7\u064b-\u065f\u0900-\u0dff\ufe20-\ufe2f])++"
_TOKEN = re.compile(rf"({_LETTERS}(?:['’]{_LETTERS})*)|\.\.\.+|\S")


@dataclass(slots=True)
class Token:
    text: str
    key: str  # folded for a word, and empty for a mark
    start: int
    end: int

    @property
    def capital(self) -> bool:
        """Whether it could open a name. Scripts without case always could."""
        first = self.text[0]
        return first.isalpha() and (not first.islower() or (self.text[1:2] in "'’" and self.text[2:3].isupper()))


def tokens(text: str) -> list[Token]:
    return [Token(m[0], fold_early(m[0]) if m[1] else "", m.start(), m.end()) for m in _TOKEN.finditer(text)]


# vocab/words/README.md says what each list holds.
CASES = ("plain", "nominative", "genitive", "accusative", "ablative")
CUES = (
    "printed",
    "published",
    "sold",
    "printer",
    "publisher",
    "printer_publisher",
    "seller",
    "by",
    "by_after_a_verb",
    "for",
    "shop",
)
FIRM_WORDS = ("firms", "bodies", "partners", "legal_forms")
OF_TITLES_AND_NOTES = ("title_articles", "alternative_titles", "collected", "owners_marks", "ink", "no_marks")
_WITH_CASES = (*CUES, "surname_endings", "unsure_endings")
_OTHER_LISTS = """
    lead_ins town_words town_endings compass near copy now reprinted and or not_identified
    abbreviations abbreviation_endings
    months year_words undated about between not_before not_after printing copyright doubt other_calendar
    printer_around publisher_around distributors producers also_names territories together
    house_leads printing_houses types shops dwellings of of_the adjective_endings
    elided fillers articles particles patronymics widows heirs women kin brothers generations deceased
    partners suffixes younger legal_forms bodies firms
    trades printing_trades epithets crafts fellows titles bynames
    sovereigns patron_leads representatives son_of joined_forenames founts printing_firms
    addresses streets named_streets street_openers
    formulas predecessors parents parent_starts parent_ends nobody others auxiliaries attributed
    that_is that_is_in_brackets no_value elements districts provinces rivers republic republican_year republican_months
    false wrong copulas elsewhere sentence_starts in_this_book really imprint_words place_words name_words date_words
    of_publication of_manufacture of_distribution
    origins own_addresses possessives saints conventional definite indefinite
    declensions nominatives fixed_endings name_endings heading_endings house_endings origin_endings masculine neuter
"""
LISTS = frozenset({*_WITH_CASES, *OF_TITLES_AND_NOTES, *_OTHER_LISTS.split()})


def read_lists(file: Path) -> dict[tuple[str, str], str]:
    """One language's lists, by name and case. A key that nothing would read is refused."""
    try:
        content = tomllib.loads(file.read_text("utf-8"))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{file}: {error}") from None
    lists = {}
    for name, listed in content.items():
        if name not in LISTS:
            raise InputError(f"{file}: there is no list {name!r}; README.md beside it names them")
        for case, entries in listed.items() if isinstance(listed, dict) else [("plain", listed)]:
            if case not in (CASES if name in _WITH_CASES else ("plain",)):
                raise InputError(f"{file}: the list {name!r} has no case {case!r}")
            if not isinstance(entries, str):
                raise InputError(f"{file}: the list {name!r} must be one string, with commas between its entries")
            lists[name, case] = entries
    return lists


@cache
def lists_by_case() -> dict[str, dict[tuple[str, str], str]]:
    """Every language's lists, English first."""
    files = sorted((VOCAB / "words").glob("*.toml"), key=lambda file: (file.stem != "en", file.stem))
    return {file.stem: read_lists(file) for file in files}


@cache
def _lists() -> dict[str, dict[str, str]]:
    """The same, with the cases of each list taken together."""
    merged: dict[str, dict[str, str]] = {}
    for language, lists in lists_by_case().items():
        own = merged[language] = {}
        for (name, _), entries in lists.items():
            own[name] = f"{own[name]}, {entries}" if name in own else entries
    return merged


@cache
def written(language: str, name: str, case: str = "plain") -> list[str]:
    """The entries of one list, as they are spelled."""
    listed = lists_by_case().get(language, {}).get((name, case), "")
    return [
        " ".join(entry.split())
        for entry in re.split(",|\n" if name in ("declensions", "republican_months") else ",", listed)
        if entry.strip()
    ]


@cache
def _entries(listed: str) -> list[str]:
    return [key for entry in listed.split(",") if (key := fold_early(entry))]


@cache
def words(*names: str) -> frozenset[str]:
    """The entries of these lists in every language."""
    return frozenset(key for lists in _lists().values() for name in names for key in _entries(lists.get(name, "")))


@cache
def languages_of(name: str) -> dict[str, str]:
    """The language of each entry of a list that only one language has."""
    found: dict[str, str] = {}
    for language, lists in _lists().items():
        for key in set(_entries(lists.get(name, ""))):
            found[key] = "" if key in found else language
    return found


@cache
def months() -> dict[str, int]:
    """Each month's number, by its names and by every start of one that no other month shares."""
    numbers: dict[str, set[int]] = {}
    for lists in _lists().values():
        for number, line in enumerate(lists.get("months", "").strip().splitlines(), 1):
            for name in _entries(line):
                for length in range(3, len(name) + 1):
                    numbers.setdefault(name[:length], set()).add(number)
    return {name: found.pop() for name, found in numbers.items() if len(found) == 1}


class Phrases:
    """Finds the longest entry of some lists at a point in a row of tokens."""

    def __init__(self, names: Sequence[str], language: str) -> None:
        self._lists: dict[str, str] = {}
        self._starts: set[str] = set()
        for lists in (_lists().get(language, {}), *_lists().values()):
            for name in names:
                for key in _entries(lists.get(name, "")):
                    self._lists.setdefault(key, name)
                    while key and key not in self._starts:
                        self._starts.add(key)
                        key = key.rpartition(" ")[0]

    def at(self, row: Sequence[Token], start: int) -> tuple[str, int]:
        """The name of the list that has the phrase, and where the phrase ends; or nothing, and `start`."""
        found, phrase = ("", start), ""
        for at in range(start, len(row)):
            if not row[at].key:
                if phrase and row[at].text in ".-":
                    continue
                break
            phrase = f"{phrase} {row[at].key}" if phrase else row[at].key
            if phrase not in self._starts:
                break
            if phrase in self._lists:
                found = (self._lists[phrase], at + 1)
        return found


@cache
def phrases(*names: str, language: str = "") -> Phrases:
    return Phrases(names, language)
