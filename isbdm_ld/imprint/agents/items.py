"""What stands between two commas or "and"s: a name, and what follows it that is no part of it."""

from dataclasses import dataclass
from enum import Enum, auto

from .bounds import end_in_a_list, end_of_a_firm, start_of_name
from .localities import names_a_region, names_a_town
from .tags import GIVEN, SMALL_WORDS, Tag, Tagged

_SEPARATORS = (Tag.COMMA, Tag.BREAK, Tag.OR, Tag.AND)  # of several in a row, the last here counts


class Shape(Enum):
    NONE = auto()  # an address, a trade, a date or a sentence
    GIVEN = auto()  # only forenames or initials
    SURNAME = auto()
    PERSON = auto()
    WORDS = auto()  # several, of which none is known
    FIRM = auto()
    RELATION = auto()  # "widow", "sons" or "Co.", with no name of its own


@dataclass(slots=True)
class Item:
    joined_by: Tag | None
    after_comma: bool
    before: list[Tagged]  # articles and titles
    name: list[Tagged]
    rest: list[Tagged]
    proper: list[Tagged]  # the name without its small words
    shape: Shape

    def has(self, *tags: Tag) -> bool:
        return any(found.tag in tags for found in self.name)

    @property
    def by_and(self) -> bool:
        return self.joined_by is Tag.AND

    @property
    def by_bare_and(self) -> bool:
        return self.by_and and not self.after_comma

    @property
    def is_place(self) -> bool:
        words = [found.word for found in self.name if found.word.key]
        return 0 < len(words) < 4 and (names_a_town(words) or names_a_region(words))

    @property
    def is_street(self) -> bool:
        if not self.proper or (self.proper[0].sense == "widows" and len(self.proper) > 1):
            return False
        return self.proper[-1].tag in (Tag.STREET, Tag.NUMBER)

    @property
    def could_be_a_surname(self) -> bool:
        """One word, even if it is a forename too: Thomas and Andrews."""
        if self.shape is not Shape.GIVEN:
            return self.shape is Shape.SURNAME
        return len(self.proper) == 1 and self.proper[0].tag is Tag.FORENAME and not self.proper[0].word.is_shortened


def items_of(tags: list[Tagged], *, cued: bool, listed: bool) -> list[Item]:
    """In a list, a name ends where an address or a trade begins. Otherwise little but a comma can end it."""
    items: list[Item] = []
    for separators, words in _stretches(tags, listed=listed):
        joined_by = max(separators, key=_SEPARATORS.index, default=None) if items else None
        after_comma = bool(separators) and separators[0] in (Tag.COMMA, Tag.BREAK)
        if listed or not items:
            start = start_of_name(words, cued=cued, listed=listed)
        else:
            start = start_of_name(words, cued=True, listed=False) if joined_by is Tag.BREAK else 0
        if listed:
            end = start + end_in_a_list(words[start:], cued=cued)
        else:
            end = start + end_of_a_firm(words[start:], cued=cued, after_comma=after_comma and bool(items))
        name = words[start:end]
        proper = [found for found in name if found.tag not in SMALL_WORDS]
        items.append(Item(joined_by, after_comma, words[:start], name, words[end:], proper, _shape(name, proper)))
    return items


def _stretches(tags: list[Tagged], *, listed: bool) -> list[tuple[list[Tag], list[Tagged]]]:
    """Each run of words, with the separators before it."""
    stretches: list[tuple[list[Tag], list[Tagged]]] = [([], [])]
    for found in tags:
        separators, words = stretches[-1]
        if (
            words and not listed and found.sense == "together" and found.is_phrase
        ):  # no firm is "A in association with B"
            stretches.append(([Tag.BREAK], []))
        elif found.sense == "together" and words:  # nor are A "with" B partners
            stretches.append(([Tag.COMMA, Tag.AND], []))
        elif found.tag in _SEPARATORS and words:
            stretches.append(([found.tag], []))
        elif found.tag in _SEPARATORS:
            separators.append(found.tag)
        elif listed and _ends_a_sentence(words, found):
            stretches.append(([Tag.COMMA], [found]))
        else:
            words.append(found)
    return [stretch for stretch in stretches if stretch[1]]


def _ends_a_sentence(before: list[Tagged], following: Tagged) -> bool:
    """The stop in "F. Coles. T. Vere", and not those in "Joh. Friedr. Hartknoch"."""
    if before and before[-1].word.is_shortened and _closes_a_name(before[-1]):
        return before[-1].tag is Tag.STREET or following.tag in GIVEN or names_a_town([following.word])
    if len(before) < 2 or before[-1].tag not in (Tag.WORD, Tag.STREET):
        return False
    last = before[-1].word
    if not last.is_shortened or len(last.key) < 4 or last.is_in("abbreviations"):
        return False
    return following.tag in (*GIVEN, Tag.ADDRESS, Tag.STREET) or last.stop == ":" or names_a_town([following.word])


def _closes_a_name(found: Tagged) -> bool:
    return found.tag is not Tag.INITIAL and found.sense in ("partners", "named_streets")


def _shape(name: list[Tagged], proper: list[Tagged]) -> Shape:
    tags = [found.tag for found in proper]
    if not proper:
        return Shape.NONE
    if all(tag in (Tag.RELATION, Tag.PARTNER, Tag.SUFFIX) for tag in tags):
        return Shape.RELATION
    if Tag.FIRM in tags or Tag.PARTNER in tags:
        return Shape.FIRM
    if all(tag in GIVEN for tag in tags) and not any(found.tag is Tag.PARTICLE for found in name):
        spelled_last = tags[-1] is Tag.FORENAME and not proper[-1].word.is_shortened
        return Shape.PERSON if len(tags) > 1 and spelled_last else Shape.GIVEN
    if tags[0] in (*GIVEN, Tag.RELATION) or tags[-1] is Tag.RELATION:
        return Shape.PERSON
    return Shape.SURNAME if len(tags) - tags.count(Tag.SUFFIX) == 1 else Shape.WORDS
