"""A party of an imprint beside the heading of a firm or another body."""

import re
from functools import lru_cache
from typing import NamedTuple

from . import forenames
from .likeness import Likeness, founders, is_a_slip, is_form_of, stems
from .localities import names_a_region, names_a_town
from .parties import Party
from .persons import relation_of
from .words import Word, words_of

_QUALIFIER = re.compile(r" ?\([^()]*\)|, (?:active |ca\. |approximately )?\d.*")
_UNIT = re.compile(r"(?<=[^\W\d_]{4})(?<!Dept)(?<!Univ)\. (?=[A-Z])|(?<=\)). ")
_SMALL_WORDS = ("articles", "particles", "and", "of", "for", "legal_forms", "deceased")
_WORDS_OF_THE_TRADE = ("firms", "printing_houses", "shops", "partners", "trades", "printing_trades")
_NOUNS_OF_A_HOUSE = ("heirs", "printer", "publisher", "types")


class Body(NamedTuple):
    words: list[Word]
    units: list[list[Word]]  # the widest first


def _significant(words: list[Word]) -> list[Word]:
    return [
        word for word in words if word.key and word.stop != "-" and (word.is_initial or not word.is_in(*_SMALL_WORDS))
    ]


@lru_cache(maxsize=5000)
def _body(heading: str) -> Body:
    units = [_significant(words_of(_QUALIFIER.sub("", unit))) for unit in _UNIT.split(heading)]
    return Body([word for unit in units for word in unit], [unit for unit in units if unit])


def compare_bodies(party: Party, printed: str, heading: str, *, makes_books: bool) -> Likeness:
    """Only a heading that `makes_books` may differ in words of the trade: Oxford Press is not the town of Oxford."""
    body, said = _body(heading), _body(printed).words
    if not said or not body.words:
        return Likeness.NONE
    if _are_the_same(said, body.words):
        return Likeness.FULL
    own = body.units[-1]
    if len(said) == 1 and said[0].is_in("bodies", "partners", "firms"):  # "The Centre"
        has_article = party.article is not None or party.tags[0].word.is_in("articles")
        return Likeness.SURNAME if has_article and any(_is_word(said[0], word) for word in own) else Likeness.NONE
    if len(body.units) > 1:
        if _are_the_same(said, [word for unit in reversed(body.units) for word in unit]):
            return Likeness.FULL
        return Likeness.INITIAL if _is_the_unit(said, party, body) else Likeness.NONE
    if makes_books and len(own) == 1 and party.relation:  # a family's firm is its brothers' and its heirs' too
        said = [word for word in said if not word.is_in("kin", "heirs")]
    if any(word.is_in("bodies") for word in (*said, *own)):
        return Likeness.NONE
    if relation_of(own) == "heirs" and relation_of(said) != "widows" and _is_named_after(said, own):
        return Likeness.SURNAME
    if relation_of(said) != relation_of(own):
        return Likeness.NONE
    if not makes_books and (names_a_town(own) or names_a_region(own)):
        return Likeness.NONE
    return _compare_firms(said, own, makes_books=makes_books)


def founder_of(said: list[Word]) -> frozenset[str]:
    """The surnames that a name could be made from, if it is one adjective and at most one noun of the trade."""
    telling = [word for word in said if not word.is_in(*_WORDS_OF_THE_TRADE, *_NOUNS_OF_A_HOUSE)]
    return founders(telling[0].key) if len(telling) == 1 and len(said) <= 2 else frozenset()


def _is_named_after(said: list[Word], heading: list[Word]) -> bool:
    """The "Hulsische Erben" are the heirs of Hulsius, and the "Officina Gerlachiana" is run by Gerlach's."""
    return any(founder_of(said) & stems(word.key, "heading_endings") for word in heading)


def _is_word(one: Word, other: Word) -> bool:
    if one.key == other.key:
        return True
    for short, long in ((one, other), (other, one)):
        letters = iter(long.key)
        if short.is_shortened and short.key[0] == long.key[0] and all(letter in letters for letter in short.key):
            return True
    if any(one.is_in(name) and other.is_in(name) for name in ("partners", "widows", "heirs", "printing_houses")):
        return True
    if founders(one.key) & founders(other.key):
        return True
    return min(len(one.key), len(other.key)) > 3 and is_form_of(one.key, other.key, inflected=True)


def _are_the_same(said: list[Word], wanted: list[Word]) -> bool:
    if len(said) != len(wanted):  # but for a hyphen
        return " ".join(word.key for word in said) == " ".join(word.key for word in wanted)
    return all(map(_is_word, said, wanted))


def _is_the_unit(said: list[Word], party: Party, body: Body) -> bool:
    """ "U.S. Dept. of Agriculture, Forest Service" is "United States. Forest Service"."""
    *wider, own = body.units
    if len(own) < 2 or not _are_the_same(said[-len(own) :], own):
        return False
    before = said[: -len(own)]
    if not before:
        return True
    set_off = any(item.after_comma for item in party.items) or all(word.is_initial for word in before)
    named = (
        names_a_region(unit) or all(any(_is_word(word, other) for other in before) for word in unit)
        for unit in wider[:1]
    )
    return set_off and all(named)


def _compare_firms(said: list[Word], own: list[Word], *, makes_books: bool) -> Likeness:
    """The same surnames, with no forename that differs."""
    (given, names), (own_given, own_names) = _parted(said), _parted(own)
    if not names or len(names) != len(own_names):
        return Likeness.NONE
    unmatched = [word for word in names if not any(_is_word(word, other) for other in own_names)]
    if unmatched and not (makes_books and _is_one_surname(unmatched, own_names, len(names) > 1 or bool(given))):
        return Likeness.NONE
    if given and own_given and not all(map(_agree, given, own_given)):
        return Likeness.OTHER
    if not makes_books and (bool(given) != bool(own_given) or _trade_words(said) != _trade_words(own)):
        return Likeness.NONE  # "Universal Music" is not "Universal Pictures"
    return Likeness.SURNAME


def _is_one_surname(unmatched: list[Word], own: list[Word], more_agrees: bool) -> bool:
    """A firm is named after its founder. Where more of the name agrees, a surname may be short or have a slip."""
    key, *others = (word.key for word in unmatched)
    if others:
        return False
    if any(founders(word.key) & stems(key) for word in own):
        return True
    return more_agrees and any(is_a_slip(key, word.key) or is_form_of(key, word.key, inflected=True) for word in own)


def _trade_words(words: list[Word]) -> set[str]:
    return {word.key[:3] for word in words if word.is_in(*_WORDS_OF_THE_TRADE) and not word.is_in("partners", "trades")}


def _parted(words: list[Word]) -> tuple[list[Word], list[Word]]:
    """The forenames, and the words that tell this firm from others."""
    telling = [word for word in words if word.is_initial or not word.is_in(*_WORDS_OF_THE_TRADE)]
    given = [
        word
        for word in telling[:-1]
        if word.is_initial or word.is_forename or forenames.is_forename(word.key.removesuffix("s"))
    ]
    return given, [word for word in telling if word not in given]


def _agree(one: Word, other: Word) -> bool:
    short, long = sorted((one, other), key=lambda word: len(word.key))
    if len(short.key) == 1:
        return short.key in forenames.initials_of(long.key)
    return forenames.are_one_forename(short.key, long.key, shortened=short.is_shortened) or short.key == long.key
