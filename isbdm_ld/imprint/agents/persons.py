"""A party of an imprint beside a person's heading."""

import re
from functools import lru_cache
from typing import NamedTuple

from ...text import edit_distance
from ...vocabulary.words import words, written
from . import forenames
from .likeness import Likeness, is_a_slip, is_form_of, sound, stems
from .tags import Tag, Tagged
from .words import Word, words_of

_LIFE = re.compile(
    r"(?<!active )(?<!fl\. )(?<![\d.])(?:(?:b\. )?(\d{4})\??(?: or \d+)?)?(?:-|\bd\. )(?:[a-z]+\.? )?(\d{4})?"
)
_ACTIVE = re.compile(r"active|\bfl\.|cent|\bact")
# A slip in the surname needs a forename that agrees, and ranks below a surname without one.
_WITH_A_SLIP = {Likeness.FULL: Likeness.INITIAL, Likeness.INITIAL: Likeness.SURNAME}
_NO_PART_OF_A_NAME = (Tag.RELATION, Tag.SUFFIX, Tag.DECEASED, Tag.FILLER, Tag.MARK)


class Given(NamedTuple):
    key: str
    shortened: bool


class Person(NamedTuple):
    surnames: tuple[str, ...]  # without particles
    whole_surname: str
    forenames: tuple[Given, ...]
    relation: str


@lru_cache(maxsize=5000)
def life_of(heading: str) -> tuple[int | None, int | None]:
    """The years of birth and death. Years of activity are neither."""
    found = _LIFE.search(heading, heading.find(",") + 1)
    if not found or _ACTIVE.search(heading):
        return None, None
    return int(found[1]) if found[1] else None, int(found[2]) if found[2] else None


def relation_of(said: list[Word]) -> str:
    return next((name for word in said for name in ("widows", "heirs") if word.is_in(name)), "")


def _given(said: list[Word]) -> tuple[Given, ...]:
    return tuple(Given(key, word.is_shortened) for word in said for key in forenames.parted(word.key))


@lru_cache(maxsize=5000)
def _person(heading: str) -> Person:
    surname, _, rest = heading.replace(", (", ", ").partition(",")
    family, given = ([word for word in words_of(text) if word.key] for text in (surname, rest.partition(",")[0]))
    if fuller := re.match(r"[^,(]*\. \(([^()]+)\)", rest):
        given = [word for word in words_of(fuller[1]) if word.key]
    given = [word for word in given if word.capital and not word.is_in("widows", "heirs")]
    surnames = [word for word in family if not word.is_in("particles", "and")] or family
    return Person(
        tuple(key for word in surnames for key in word.key.split()),
        " ".join(word.key for word in family),
        _given([word for word in given if word.is_initial or not word.is_in("particles")]),
        relation_of(words_of(rest)),
    )


def compare_persons(tags: list[Tagged], heading: str, *, inverted: bool = False, inflected: bool = True) -> Likeness:
    """`inverted` is for "Ganeau, Etienne". Unless `inflected`, the surname cannot have an ending of grammar."""
    person = _person(heading)
    name = [found for found in tags if found.word.key and found.tag not in _NO_PART_OF_A_NAME]
    if inverted:
        name = [*name[1:], *name[:1]]
    if not name or not person.surnames:
        return Likeness.NONE
    if all(found.tag is Tag.INITIAL for found in name):
        letters = [given.key[0] for given in person.forenames[: len(name) - 1]] + [person.surnames[0][0]]
        return Likeness.LETTERS if len(name) > 1 and [found.word.key for found in name] == letters else Likeness.NONE
    likeness = Likeness.NONE
    for start in range(len(name)):
        before = [found.word for found in name[:start] if found.tag is not Tag.PARTICLE]
        given = _given([word for word in before if not word.key.endswith("'")])
        if _is_surname(name[start:], person, inflected=inflected):
            likeness = max(likeness, _compare_forenames(given, person.forenames))
        elif inflected and start == len(name) - 1 and is_a_slip(name[-1].word.key, person.whole_surname):
            likeness = max(likeness, _WITH_A_SLIP.get(_compare_forenames(given, person.forenames), Likeness.NONE))
    relation = relation_of([found.word for found in tags if found.tag is Tag.RELATION])
    if likeness and relation == "widows" and not person.relation and _is_a_woman(person):
        return Likeness.SURNAME  # the imprint has her husband's forename, and the heading her own
    if likeness and (relation != person.relation or _names_kin(tags)):
        return Likeness.OTHER
    return likeness


def _is_a_woman(person: Person) -> bool:
    return (
        bool(person.forenames)
        and all(given.key in words("women") or not forenames.is_forename(given.key) for given in person.forenames)
        and person.forenames[0].key in words("women")
    )


def _names_kin(tags: list[Tagged]) -> bool:
    """ "Didot frères" and "Smith and Son" are not the one man. "Didot fils" may be."""
    return any(
        found.sense == "kin" and (at == 0 or not found.word.is_in("generations")) for at, found in enumerate(tags)
    )


def _is_surname(name: list[Tagged], person: Person, *, inflected: bool) -> bool:
    """The whole surname, with or without its particle, or the first of two. A place of origin may follow."""
    whole = " ".join(found.word.key for found in name)
    if whole[0] != person.whole_surname[0] and sound(whole)[0] not in (
        sound(person.whole_surname)[0],
        sound(person.surnames[0])[0],
    ):
        return False
    origin = next((at for at, found in enumerate(name) if at and _opens_an_origin(found)), len(name))
    printed = {whole, " ".join(found.word.key for found in name[:origin])}
    wanted = {person.whole_surname, " ".join(person.surnames), person.surnames[0]}
    return any(is_form_of(one, other, inflected=inflected) for one in printed for other in wanted)


def _opens_an_origin(found: Tagged) -> bool:
    """ "De Cremona", "Cremonensis", or his father in "Jacobsz."."""
    endings = (*written("la", "origin_endings"), *written("nl", "patronymics"))
    return found.tag is Tag.PARTICLE or found.word.key.endswith(endings)


def _compare_forenames(printed: tuple[Given, ...], heading: tuple[Given, ...]) -> Likeness:
    """Each forename of the side that has fewer must be among the other's."""
    if not printed or not heading:
        return Likeness.SURNAME
    fewer, more = (printed, list(heading)) if len(printed) <= len(heading) else (heading, list(printed))
    found = []
    for given in fewer:
        likeness, at = max((_compare_forename(given, other), -at) for at, other in enumerate(more))
        # An initial stands for the forename in its own place: "R. Smith" is not John Robert Smith.
        if likeness is Likeness.OTHER or (likeness is Likeness.INITIAL and at and len(fewer) == 1):
            return Likeness.OTHER
        found.append(likeness)
        del more[-at]
    return max(found)


def _compare_forename(one: Given, other: Given) -> Likeness:
    short, long = sorted((one, other), key=lambda given: (not given.shortened, len(given.key)))
    if len(short.key) == 1 or len(long.key) == 1:
        initial, name = sorted((short.key, long.key), key=len)
        return Likeness.INITIAL if initial in forenames.initials_of(name) else Likeness.OTHER
    if forenames.are_one_forename(short.key, long.key, shortened=short.shortened):
        return Likeness.FULL if len(short.key) > 2 else Likeness.INITIAL
    if sound(short.key) == sound(long.key):
        return Likeness.FULL
    if forenames.is_spelled_out(short.key) and forenames.is_spelled_out(long.key):
        return Likeness.OTHER
    if forenames.are_one_forename(one.key.removesuffix("s"), other.key, shortened=False):  # a German genitive
        return Likeness.FULL
    if sound(long.key).startswith(sound(short.key)):
        return Likeness.FULL if len(short.key) > 3 else Likeness.INITIAL
    if stems(short.key) & stems(long.key) or (
        len(short.key) > 4 and edit_distance(sound(short.key), sound(long.key), 1) <= 1
    ):
        return Likeness.FULL
    return Likeness.OTHER
