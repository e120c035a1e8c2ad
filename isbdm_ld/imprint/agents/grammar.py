"""The parties of a clause.

    clause = cue+ party (and party)* trade? address?
    party  = relation? (person | firm)

What this cannot cover stays in the name before it, or names nobody if it is a sentence.
"""

from ...vocabulary.words import words
from .clauses import Clause
from .items import Item, Shape, items_of
from .languages import Era, NameContext
from .lists import parties_in_a_list
from .parties import Party, leads_to_a_last_partner
from .tags import GIVEN, Tag, Tagged


def parties_of(clause: Clause, tags: list[Tagged], context: NameContext) -> list[Party]:
    if not clause.names_follow:
        return []
    cued = bool(clause.kind)
    listed = not context.is_modern if cued else context.is_early and not _is_conventional_name(tags)
    items = items_of(tags, cued=cued, listed=listed)
    if listed:
        parties = parties_in_a_list(items, clause.case, cued=cued, era=context.era)
    else:
        parties = _firms(items, clause.case, context)
    if len(parties) > 1 and not cued:  # its surname is another's: "Johannes and, subsequently, Anna Fabri"
        parties = [party for party in parties if [found.tag for found in party.tags] != [Tag.FORENAME]]
    return [party for party in parties if not _names_nobody(party, clause, listed=listed)]


def _is_conventional_name(tags: list[Tagged]) -> bool:
    """Bibliographers name an unknown printer for a book: Printer of the 1483 Jordanus."""
    if len(tags) < 3 or not (tags[0].word.capital and tags[0].word.is_in("conventional")):
        return False
    return tags[1].word.is_in("of", "for", "together")


def _firms(items: list[Item], case: str, context: NameContext) -> list[Party]:
    """All is one name, up to what is known to be something else. Only a semicolon or a whole firm starts another."""
    parties: list[Party] = []
    party: Party | None = None  # while it reaches up to this item
    awaits_a_name = True
    for at, item in enumerate(items):
        after = items[at + 1 : at + 8]
        awaits_a_name = awaits_a_name or item.joined_by is Tag.BREAK
        is_town = not context.is_modern and at > 0 and _is_a_town(item, after)
        if item.name and is_town and awaits_a_name and after:  # "; New York, the Macmillan Co."
            party = None
        elif item.name and (awaits_a_name or (party and _follows_a_whole_firm(party, item, after, context))):
            parties.append(party := Party.of(item, case))
            awaits_a_name = False
        elif item.name and party and not (is_town and party.items[-1].shape in (Shape.PERSON, Shape.RELATION)):
            party.add(item)
        elif party:
            party.note(item)
            party = None
        if item.rest:
            party = None
    return parties


def _is_a_town(item: Item, after: list[Item]) -> bool:
    return not item.by_and and not (after and after[0].by_and) and item.is_place


def _follows_a_whole_firm(party: Party, item: Item, after: list[Item], context: NameContext) -> bool:
    """ "Ditson & Co., Lyon & Healy" are two, where "Bender & Co., Law Division" is one."""
    last = party.items[-1]
    if not item.after_comma or not last.name or any(found.sense == "bodies" for found in party.tags):
        return False
    ends_in_partners = (last.shape is Shape.RELATION and last.by_and) or last.name[-1].sense == "kin"
    is_a_pair = context.era is Era.COMPANIES and last.by_bare_and and last.could_be_a_surname
    has_partners = (
        item.name[0].word.capital
        and item.shape in (Shape.SURNAME, Shape.GIVEN, Shape.WORDS)
        and (
            leads_to_a_last_partner(after) or (bool(after) and after[0].by_bare_and and after[0].shape is Shape.PERSON)
        )
    )
    return (ends_in_partners or is_a_pair) and (item.shape is Shape.PERSON or has_partners)


def _names_nobody(party: Party, clause: Clause, *, listed: bool) -> bool:
    """ "The author", "the booksellers", "his Majesties printers", a bare "widow", or a sentence."""
    proper = [found for item in party.items for found in item.proper]
    if not proper:
        return bool(clause.kind) or not party.tags[0].word.capital
    if _opens_with_nobody(proper, is_firm=party.is_firm, listed=listed) and (
        listed or party.tags[0].tag is not Tag.FILLER
    ):
        return True
    if proper[0].word.is_in("founts") and len(party.tags) > 2 and party.tags[1].word.is_in("of"):
        return True  # "Type of the 42-line Bible"
    if not listed:
        return False
    if all(map(_is_a_common_noun, proper)):
        return True
    is_surely_cued = bool(clause.cue) and (clause.cue[0].start == 0 or "en" in clause.languages)
    may_lack_its_capital = is_surely_cued and len(proper) < 3 and not party.article
    return not any(found.word.capital for found in proper) and not may_lack_its_capital


def _opens_with_nobody(proper: list[Tagged], *, is_firm: bool, listed: bool) -> bool:
    first = proper[0]
    if first.tag is Tag.NOBODY and first.is_phrase:
        return not is_firm
    if first.tag in GIVEN or not first.word.is_in("nobody"):
        return False
    if not first.word.capital:
        return True
    if len(proper) == 1:
        return first.tag is not Tag.WORD
    return listed and not is_firm and first.word.is_in("possessives")


def _is_a_common_noun(found: Tagged) -> bool:
    if found.tag is Tag.FIRM:
        return found.sense != "bodies" and found.word.key in words("printing_houses", "shops", "firms")
    return found.tag in (Tag.RELATION, Tag.TRADE, Tag.SUFFIX, Tag.NOBODY) or found.word.is_in("crafts")
