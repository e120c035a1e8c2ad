"""One agent as an imprint words it."""

from dataclasses import dataclass

from .items import Item, Shape
from .tags import GIVEN, Tag, Tagged


@dataclass(slots=True)
class Party:
    """A firm's partners, and forenames that share a surname, are its several items."""

    items: list[Item]
    tags: list[Tagged]  # of its whole span
    case: str = "plain"
    trade: str = ""  # the list of the trade that follows
    uncertain: bool = False

    @classmethod
    def of(cls, item: Item, case: str) -> "Party":
        party = cls([], [], case)
        party.add(item)
        return party

    def add(self, item: Item) -> None:
        self.items.append(item)
        self.tags += item.name
        self.note(item)

    def note(self, item: Item) -> None:
        """Take in what the words after the name say: a trade, or "(or another)"."""
        if item.rest and item.rest[0].sense == "or":
            self.uncertain = True
        if item.rest and item.rest[0].tag is Tag.TRADE and not self.trade:
            senses = {found.sense for found in item.rest if found.tag is Tag.TRADE}
            self.trade = item.rest[0].sense if len(senses) == 1 else "trades"

    @property
    def article(self) -> Tagged | None:
        """The article before the name, if it was not taken as a part of it."""
        return next((found for found in self.items[0].before[-1:] if found.tag is Tag.ARTICLE), None)

    @property
    def relation(self) -> str:
        """widows, heirs or kin; or nothing."""
        return next((found.sense for found in self.tags if found.tag is Tag.RELATION), "")

    @property
    def suffix(self) -> str:
        return next((found.word.key for found in self.tags if found.tag is Tag.SUFFIX), "")

    @property
    def is_firm(self) -> bool:
        return any(found.tag in (Tag.FIRM, Tag.PARTNER) for found in self.tags)

    @property
    def is_a_printing_house(self) -> bool:
        """By its first word. An English "Press" or "Office" may be anything."""
        house = self.tags[0].word.sense(("printing_houses",))
        return house is not None and "en" not in house.cases

    @property
    def is_a_guild_of_booksellers(self) -> bool:
        return any(found.tag is Tag.FIRM and found.word.is_in("trades") for found in self.tags[2:3])

    @property
    def is_closed(self) -> bool:
        """Whether a list of partners has had its "and"."""
        return any(item.by_and for item in self.items[1:])

    @property
    def is_only_initials(self) -> bool:
        return all(found.tag is Tag.INITIAL for item in self.items for found in item.proper)


def personal_name(item: Item) -> tuple[list[Tagged], list[Tagged], list[Tagged]]:
    """The forenames, the particle and the surname."""
    others = (Tag.RELATION, Tag.SUFFIX, Tag.DECEASED)
    name = [found for found in item.name if found.word.key and found.tag not in others]
    while name and name[0].tag is Tag.PARTICLE and item.has(Tag.RELATION):
        name = name[1:]
    if item.shape is Shape.GIVEN:
        return name, [], []
    start = next((at for at, found in enumerate(name) if found.tag not in GIVEN), len(name) - 1)
    end = next((at for at in range(start, len(name)) if name[at].tag is not Tag.PARTICLE), start)
    return name[:start], name[start:end], name[end:]


def leads_to_a_last_partner(ahead: list[Item]) -> bool:
    """Whether surnames lead from here to the "and" that closes a firm: Longman, Hurst, Rees, Orme, and Brown."""
    for item in ahead:
        if item.by_and:
            return item.could_be_a_surname or item.shape is Shape.RELATION
        if not item.could_be_a_surname or item.rest or item.joined_by is not Tag.COMMA:
            return False
        if item.proper[0].sense == "named_streets":
            return False
    return False
