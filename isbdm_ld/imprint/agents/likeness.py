"""How alike two names are, allowing for early spelling and for inflection."""

import re
from enum import IntEnum
from functools import cache, lru_cache

from ...text import edit_distance, fold_early
from ...vocabulary.words import lists_by_case, written

# Spellings that printers used for one sound. The keys have already lost v, j and y.
_SOUNDS = (
    ("ae", "a"), ("oe", "o"), ("ue", "u"), ("ph", "f"), ("th", "t"), ("ck", "c"), ("k", "c"), ("dt", "t"),
    ("tz", "z"), ("w", "u"), ("ai", "ei"), ("ie", "i"), ("ti", "zi"), ("mc", "mac"), ("ault", "aut"),
)  # fmt: skip
_DOUBLED = re.compile(r"(.)(?=\1)")
_SHORTEST_STEM = 3
_SHORTEST_WITH_A_SLIP = 6


class Likeness(IntEnum):
    NONE = 0
    OTHER = 1  # the surname is the same, but the person is not
    LETTERS = 2  # the imprint has only initials
    SURNAME = 3  # it has no forename, or a body's short name
    INITIAL = 4
    FULL = 5


@lru_cache(maxsize=5000)
def sound(key: str) -> str:
    key = key.replace(" ", "").replace("'", "")
    for spelling, said in _SOUNDS:
        key = key.replace(spelling, said)
    key = _DOUBLED.sub("", key)
    return f"{key[:-1]}t" if key.endswith(("nd", "rd", "ud", "ld")) else key


@cache
def _endings(name: str) -> tuple[str, ...]:
    return tuple({fold_early(ending) for language in lists_by_case() for ending in written(language, name)})


@lru_cache(maxsize=5000)
def stems(key: str, endings: str = "name_endings") -> frozenset[str]:
    """The sound of a name, with and without each ending of one list that it may have."""
    cut = [key.removesuffix(ending) for ending in _endings(endings) if key.endswith(ending)]
    return frozenset(sound(stem) for stem in (key, *cut) if len(stem) >= _SHORTEST_STEM or stem == key)


@lru_cache(maxsize=5000)
def openings(text: str) -> frozenset[str]:
    """How each word starts. Two names with no opening in common need not be compared."""
    after_elisions = re.findall(r"['’](\w+)", text)
    return frozenset(sound(key)[:2] for key in fold_early(" ".join([text, *after_elisions])).split())


def founders(key: str) -> frozenset[str]:
    """The surnames that an adjective could be made from: Waltherschen, Plantiniana."""
    return stems(key, "house_endings") - {sound(key)}


def is_form_of(printed: str, heading: str, *, inflected: bool) -> bool:
    """Plantinum is a form of Plantin, and Manutii of Manuzio. But in English, Roberts is not Robert."""
    if sound(printed) == sound(heading):
        return True
    if not inflected:
        return sound(printed).removesuffix("e") == sound(heading).removesuffix("e")
    return not stems(printed).isdisjoint(stems(heading, "heading_endings"))


def is_a_slip(printed: str, surname: str) -> bool:
    """One letter, and not the first, of a long name: Feyrabend, Feyerabend. But Walker is not Walter."""
    if len(surname) < _SHORTEST_WITH_A_SLIP or printed[0] != surname[0]:
        return False
    pairs = [(printed, surname), *((stem, sound(surname)) for stem in stems(printed))]
    return any(edit_distance(one, other, 1) <= 1 and not _changes_a_consonant(one, other) for one, other in pairs)


def _changes_a_consonant(one: str, other: str) -> bool:
    changed = [pair for pair in zip(one, other, strict=False) if pair[0] != pair[1]]
    return len(one) == len(other) and len(changed) == 1 and not set(changed[0]) <= set("aeiou")
