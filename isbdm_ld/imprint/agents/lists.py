"""The parties of an early imprint, which lists names among addresses and trades.

Each item is put to two questions: does it belong to the party before it, and if not, does it start another? The
rules of a question are asked in order. Each answers yes or no, or leaves it to the next.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from . import forenames
from .items import Item, Shape
from .languages import Era
from .parties import Party, leads_to_a_last_partner
from .tags import Tag

_LONGEST_FIRM = 8  # partners
_ASIDES = frozenset({Tag.ADDRESS, Tag.STREET, Tag.NUMBER, Tag.TRADE, Tag.REMARK})


class Sequel(NamedTuple):
    """An item directly after a party's name."""

    party: Party
    last: Item
    item: Item
    ahead: list[Item]  # from this item on
    cued: bool
    era: Era


class Opening(NamedTuple):
    """An item that is no part of the party before it."""

    item: Item
    after: list[Item]
    aside: Item | None  # the address or trade that came last, if no name has come since


Question = TypeVar("Question", Sequel, Opening)


def parties_in_a_list(items: list[Item], case: str, *, cued: bool, era: Era) -> list[Party]:
    parties: list[Party] = []
    party: Party | None = None  # while it reaches up to this item
    aside: Item | None = None
    for at, item in enumerate(items):
        ahead = items[at : at + _LONGEST_FIRM]
        if party and item.joined_by is Tag.OR:
            if item.shape in (Shape.PERSON, Shape.WORDS) and not cued:
                parties.pop()  # "A or B": only one is true, and the record prefers neither
            party.uncertain, party = True, None
            continue
        if party and item.name and _decide(_BELONGS, Sequel(party, party.items[-1], item, ahead, cued, era)):
            party.add(item)
        elif item.name and (_is_a_first_name(item, cued) if at == 0 else _starts(Opening(item, ahead[1:], aside))):
            parties.append(party := Party.of(item, case))
        else:
            if party:
                party.note(item)
            party, aside = None, aside if aside and not (item.rest or item.is_street or item.is_place) else item
            continue
        party, aside = (None, item) if item.rest else (party, None)
    return parties


def _decide(rules: Sequence[Callable[[Question], bool | None]], question: Question) -> bool:
    for rule in rules:
        if (answer := rule(question)) is not None:
            return answer
    return False


def _is_a_first_name(item: Item, cued: bool) -> bool:
    return cued or not (item.is_street and item.proper[-1].sense == "named_streets")


def _starts(opening: Opening) -> bool:
    return _decide(_STARTS, opening)


# Does the item belong to the party before it?


def _semicolon(sequel: Sequel) -> bool | None:
    return False if sequel.item.joined_by is Tag.BREAK else None


def _after_nobody(sequel: Sequel) -> bool | None:
    """ "By him, and Longman and Rees"."""
    return False if sequel.last.name[0].tag is Tag.NOBODY and len(sequel.last.name) == 1 else None


def _relation(sequel: Sequel) -> bool | None:
    """ "& Co." and ", junior" belong, but ", and the widow" is someone else. "Viduam & filios Io. Moreti" are one."""
    item = sequel.item
    if item.shape is Shape.RELATION:
        return not (item.by_and and item.after_comma and item.proper[0].sense in ("widows", "heirs"))
    if item.proper and item.proper[0].sense == "widows" and not item.by_and:
        return True if sequel.party.tags[0].word.is_in("women") else None  # "Maria de Benavides, viuda de…"
    if sequel.last.shape is Shape.RELATION and len(sequel.party.items) == 1:
        return item.by_and and item.has(Tag.RELATION)
    return None


def _shared_surname(sequel: Sequel) -> bool | None:
    """ "T. & J. Swords" and "Niccolò, e Marco Pagliarini" are each one house."""
    last, item = sequel.last, sequel.item
    if _are_brothers(last, sequel.ahead) or (sequel.party.case == "genitive" and _are_genitives(last, sequel.ahead)):
        return True
    if last.shape is not Shape.GIVEN and not _are_paired_forenames(last, item):
        return None
    if last.could_be_a_surname and leads_to_a_last_partner(sequel.ahead):
        return True
    if last.could_be_a_surname and item.shape is Shape.SURNAME and sequel.cued and not item.by_and:
        return not (item.is_place or item.is_street)  # a stray comma: "François, Malaise"
    end = next((item for item in sequel.ahead if item.shape is not Shape.GIVEN), None)
    if not end or not end.by_and or end.shape not in (Shape.PERSON, Shape.WORDS, Shape.FIRM):
        return False
    is_foreign = end.has(Tag.PARTICLE)  # bare initials for a name are an English habit
    return last.proper[-1].tag is Tag.FORENAME or len(last.proper) == 1 or sequel.era is not Era.INITIALS or is_foreign


def _are_brothers(last: Item, ahead: list[Item]) -> bool:
    """One of them lacks the surname: "Gio. Battista, et Marchio Sessa Fratelli", "Gebr. Karl und Nikolaus Benziger"."""
    if not any(found.word.is_in("brothers") for item in (last, *ahead[:2]) for found in item.name):
        return False
    own, others = ([found.tag for found in item.proper if found.sense != "kin"] for item in (last, ahead[0]))
    if ahead[0].by_and and (set(others) == {Tag.FORENAME} or (own == [Tag.WORD] and others[:1] == [Tag.FORENAME])):
        return True
    return set(own) == {Tag.FORENAME}


def _are_genitives(last: Item, ahead: list[Item]) -> bool:
    """ "Philipps, Martins und Joh. Veith". The forenames have their German genitive."""

    def is_one(item: Item) -> bool:
        key = item.proper[0].word.key if len(item.proper) == 1 else ""
        return key.endswith("s") and forenames.is_forename(key[:-1])

    end = next((item for item in ahead if not is_one(item)), None)
    return is_one(last) and end is not None and end.by_and and end.shape is Shape.PERSON


def _are_paired_forenames(last: Item, item: Item) -> bool:
    """Two spelled-out forenames may be all that a partner has: "Johann Theodor und Johann Israel de Bry"."""
    own, others = ([found.word.key for found in one.proper if found.tag is Tag.FORENAME] for one in (last, item))
    if not (len(own) == len(last.proper) > 1 and len(item.proper) > len(others) > 1):
        return False
    return not item.after_comma or own[0] == others[0]


def _origin(sequel: Sequel) -> bool | None:
    """ "Antonius de Strata, de Cremona"."""
    item = sequel.item
    first = (item.before or item.name)[0].word
    if item.by_and or first.capital or not first.is_in("particles") or first.is_in("origins") or item.has(Tag.RELATION):
        return None
    return not item.is_street


def _street(sequel: Sequel) -> bool | None:
    """Row and Lane are surnames too, among other surnames or where no cue shows a list: Harper, Row."""
    item = sequel.item
    if not item.is_street or item.by_and:
        return None
    if sequel.last.shape is Shape.SURNAME and item.shape is Shape.SURNAME and leads_to_a_last_partner(sequel.ahead):
        return True
    return not sequel.cued and item.shape is Shape.SURNAME and item.proper[-1].sense == "streets"


def _body(sequel: Sequel) -> bool | None:
    """A body's name can hold "and", and so can a house's: "Imprenta del Gobierno y Capitanía General"."""
    first = sequel.party.items[0]
    if not any(found.sense == "bodies" for found in first.name):
        goes_on = sequel.item.by_bare_and and sequel.item.shape is not Shape.PERSON
        return True if sequel.party.is_a_printing_house and goes_on else None
    return sequel.item.shape is not Shape.PERSON and not (sequel.item.after_comma and sequel.cued)


def _heirs_of_two(sequel: Sequel) -> bool | None:
    """In "the assigns of A and B", B may be as dead as A."""
    if sequel.item.by_bare_and and sequel.party.tags[0].sense == "heirs":
        return not sequel.item.has(Tag.RELATION)
    return None


def _partner(sequel: Sequel) -> bool | None:
    party, last, item, ahead, *_ = sequel
    after_a_surname = last.shape is Shape.SURNAME
    if item.shape is Shape.FIRM and item.by_bare_and and after_a_surname:
        return True
    is_one_word = after_a_surname and len(party.items) == 1 and not sequel.cued
    if is_one_word and item.by_bare_and and item.has(Tag.FORENAME) and item.has(Tag.PARTICLE):
        return True  # the one word may be a forename that we do not know: "Beninus and Johannes de Honate"
    if not item.could_be_a_surname or party.is_closed or (item.shape is Shape.GIVEN and _leads_to_a_person(ahead[1:])):
        return None
    if leads_to_a_last_partner(ahead) and (after_a_surname or not (item.by_and and item.after_comma)):
        return True
    return True if after_a_surname and not item.is_place else None


def _not_understood(sequel: Sequel) -> bool | None:
    """With no cue, nothing says that a list follows, so what is not surely another name stays with this one."""
    item = sequel.item
    return not (sequel.cued or item.by_and or item.is_place or _starts(Opening(item, sequel.ahead[1:], None)))


_BELONGS = (
    _semicolon,
    _after_nobody,
    _relation,
    _shared_surname,
    _origin,
    _street,
    _body,
    _heirs_of_two,
    _partner,
    _not_understood,
)

# Does it start another? After the first name, a capitalised item may as well be a street, a sign or a town.


def _leads_to_a_person(after: list[Item]) -> bool:
    return bool(after) and after[0].by_and and after[0].shape is Shape.PERSON


def _no_name(opening: Opening) -> bool | None:
    item = opening.item
    if item.is_street or item.shape is Shape.NONE or not (item.proper[0].word.capital or item.has(Tag.RELATION)):
        return False
    is_a_saint = item.proper[0].word.is_in("saints") and item.proper[-1].tag is Tag.FORENAME
    return False if opening.aside and is_a_saint and not item.by_and else None


def _rest_of_a_title(opening: Opening) -> bool | None:
    """ "Impressor Real, del S. Oficio y de la Santa Cruzada", "Geographer to His Majesty and to H.R.H."."""
    item, _, aside = opening
    if not aside or not any(found.tag is Tag.TRADE for found in aside.rest):
        return None
    first, *others = (found.word for found in (*item.before, *item.name))
    is_no_particle = not first.capital or (bool(others) and others[0].is_in("widows", "articles"))
    return False if first.is_in("patron_leads") and is_no_particle and not item.has(Tag.FORENAME) else None


def _person(opening: Opening) -> bool | None:
    item = opening.item
    if opening.aside and len(item.proper) == 1 and item.has(Tag.INITIAL) and not _leads_to_a_person(opening.after):
        return False  # "im güldenen A, B, C"
    shares_a_surname = item.shape in (Shape.GIVEN, Shape.RELATION) and _leads_to_a_person(opening.after)
    if item.shape is Shape.PERSON or shares_a_surname or (item.shape is Shape.GIVEN and item.has(Tag.INITIAL)):
        return not (opening.aside and item.is_place)
    return False if item.shape is Shape.RELATION or (item.shape is Shape.GIVEN and item.rest) else None


def _epithets_of_a_trade(opening: Opening) -> bool | None:
    """ "Fürstl. bestalter Buchdrucker"."""
    item = opening.item
    before_a_trade = bool(item.rest) and item.rest[0].tag is Tag.TRADE
    return False if before_a_trade and not item.by_and and item.shape is not Shape.FIRM else None


def _town(opening: Opening) -> bool | None:
    """Lyon is a town, but not in "Lyon & Healy"."""
    after = opening.after
    has_a_partner = bool(after) and after[0].by_bare_and and not after[0].is_place
    return False if not has_a_partner and opening.item.is_place else None


def _after_an_address(opening: Opening) -> bool | None:
    """ "At the Rose and Crown" goes on, but "at the Rose, and Fincham Gardiner at the Horse" does not."""
    item, after, aside = opening
    tags = [found.tag for found in (*aside.name, *aside.rest)] if aside else []
    if not aside or not (aside.is_place or _ASIDES.intersection(tags)):
        return None
    if item.shape is Shape.WORDS and item.joined_by in (Tag.AND, Tag.BREAK):
        own_address = bool(item.rest) and item.rest[0].word.is_in("own_addresses")
        return len(item.proper) == 2 and item.after_comma and (own_address or item.proper[0].word.is_shortened)
    has_ended = tags[-1] is Tag.STREET or aside.is_place or item.joined_by is Tag.BREAK
    has_partners = leads_to_a_last_partner(after) and not after[0].is_street
    return item.shape is Shape.SURNAME and item.after_comma and has_ended and has_partners


def _by_its_place_in_the_list(opening: Opening) -> bool | None:
    item, after, _ = opening
    if item.shape is Shape.FIRM:
        return item.by_and or item.has(Tag.PARTNER)
    if item.shape is not Shape.WORDS:
        return item.by_and or leads_to_a_last_partner(after)
    if item.joined_by is not Tag.COMMA:
        return True
    shortened = [found.word.is_shortened for found in item.proper]
    return shortened == [True, False] if all(shortened[:-1]) else any(later.by_and for later in after)


_STARTS = (
    _no_name,
    _rest_of_a_title,
    _person,
    _epithets_of_a_trade,
    _town,
    _after_an_address,
    _by_its_place_in_the_list,
)
