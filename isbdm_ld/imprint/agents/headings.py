"""One agent, one name: the record's own heading takes the place of the imprint's wording, if it is surely the same."""

from typing import NamedTuple

from ...model import Agent, AgentType, Description, Role
from ...text import fold_early
from .bodies import compare_bodies, founder_of
from .items import Item, Shape
from .languages import Era, NameContext
from .likeness import Likeness, openings, stems
from .parties import Party, personal_name
from .persons import compare_persons, life_of
from .reading import Named
from .tags import GIVEN, Tag, Tagged
from .words import words_of

_YEARS_AFTER_DEATH = 1  # a book can bear the name of a printer who died while it was in the press
_OLDEST_JUNIOR = 50


class Heading(NamedTuple):
    agent: Agent
    roles: frozenset[Role]  # those of making the book that its relators give
    of_content: bool  # it is the author's, or its relators give only a role in the content


class Joined(NamedTuple):
    """The headings that stand for a party: one, one for each of its partners, or none. `reasons` are for explain."""

    headings: list[Heading]
    reasons: list[str]


def headings_of(description: Description) -> list[Heading]:
    by_label: dict[str, list[Agent]] = {}
    for agent in description.agents:
        by_label.setdefault(agent.label, []).append(agent)
    headings = []
    for label, agents in by_label.items():
        roles = frozenset(agent.role for agent in agents) - {Role.CONTENT}
        of_content = not roles and (label == description.creator or any(agent.has_relator for agent in agents))
        headings.append(Heading(max(agents, key=lambda agent: bool(agent.iri)), roles, of_content))
    return headings


def join(named: Named, others: list[Named], headings: list[Heading], context: NameContext, year: int | None) -> Joined:
    party = named.party
    reasons: list[str] = []
    if not party.is_only_initials:
        said = openings(named.printed)
        headings = [heading for heading in headings if not said.isdisjoint(openings(_telling_part(heading)))]
    if not headings:
        return Joined([], ["no heading is like it"])
    found = _only([(heading, _likeness(named, heading, context, year, reasons)) for heading in headings], reasons)
    if found and _is_claimed_by_a_namesake(named, others, found, context, year):
        reasons.append(f'not joined to "{found.agent.label}": another name of the imprint fits it too')
        return Joined([], reasons)
    if found:
        return Joined([found], [*reasons, f'joined to "{found.agent.label}"'])
    members = [item for item in party.items if item.shape is not Shape.RELATION]
    # "A and B, brothers" are those two, and "A, B and Sons" are more.
    is_whole = all(item.shape is not Shape.RELATION or not item.by_and for item in party.items)
    if len(members) > 1 and is_whole and not party.is_firm and party.relation in ("", "kin"):
        partners = [_partner(named, _name_of(item, members[-1]), headings, context, year) for item in members]
        if all(partners) and len(set(partners)) == len(partners):
            return Joined([partner for partner in partners if partner], ["each partner is joined to a heading"])
    if pair := _person_and_firm(named, headings, context, year):
        return Joined(pair, ["the person before the comma and the firm after it each have a heading"])
    if bodies := _two_bodies(named, headings):
        return Joined(bodies, ['the bodies before and after "and" each have a heading'])
    return Joined([], reasons or ["no heading is like it"])


def join_as_a_firm(first: Named, second: Named, text: str, headings: list[Heading]) -> Joined:
    """ "T. Becket and P.A. De Hondt" are two, unless the record has one heading for them both."""
    if not second.party.items[0].by_and or first.agents[0].role is not second.agents[0].role:
        return Joined([], [])
    both = text[first.party.tags[0].word.start : second.party.tags[-1].end]
    found = _body(first.party, both, _bodies(headings), makes_books=True)
    return Joined([found], [f'joined, with its partner, to "{found.agent.label}"']) if found else Joined([], [])


def _person_and_firm(named: Named, headings: list[Heading], context: NameContext, year: int | None) -> list[Heading]:
    """ "R. Baldwin, Hookham & Co." is worded like one firm. Only a heading for each side shows that it is two."""
    first, *others = named.party.items
    if first.shape is not Shape.PERSON or not others or others[0].joined_by is not Tag.COMMA:
        return []
    firm = _body(named.party, named.printed.partition(",")[2].strip(), _bodies(headings))
    person = _partner(named, first.name, headings, context, year) if firm else None
    return [person, firm] if person and firm else []


def _two_bodies(named: Named, headings: list[Heading]) -> list[Heading]:
    """One body's name can hold "and", so only a heading for each side shows that there are two."""
    bodies = _bodies(headings)
    if len(bodies) < 2:
        return []
    for word in words_of(named.printed):
        if word.is_in("and") or word.text == "&":
            sides = named.printed[: word.start], named.printed[word.start + len(word.text) :].partition(",")[0]
            first, second = (_body(named.party, side.strip(" ,"), bodies) for side in sides)
            if first and second and first != second:
                return [first, second]
    return []


def _bodies(headings: list[Heading]) -> list[Heading]:
    return [heading for heading in headings if heading.agent.type is AgentType.COLLECTIVE]


def _body(party: Party, name: str, bodies: list[Heading], *, makes_books: bool = False) -> Heading | None:
    compared = [(body, compare_bodies(party, name, body.agent.label, makes_books=makes_books)) for body in bodies]
    return _only(compared, [])


def _telling_part(heading: Heading) -> str:
    label = heading.agent.label
    return label.partition(",")[0] if heading.agent.type is AgentType.PERSON else label


def _only(compared: list[tuple[Heading, Likeness]], reasons: list[str]) -> Heading | None:
    """With two candidates that are as good, neither is joined."""
    best = max((likeness for _, likeness in compared), default=Likeness.NONE)
    candidates = [heading for heading, likeness in compared if likeness is best and best > Likeness.OTHER]
    if len(candidates) > 1:
        reasons.append(f"not joined: it could be {' or '.join(repr(found.agent.label) for found in candidates)}")
    return candidates[0] if len(candidates) == 1 else None


def _likeness(named: Named, heading: Heading, context: NameContext, year: int | None, reasons: list[str]) -> Likeness:
    label, party = heading.agent.label, named.party
    if heading.agent.type is AgentType.COLLECTIVE or "," not in label:
        likeness = compare_bodies(
            party,
            named.agents[0].label,
            label,
            makes_books=bool(heading.roles) or not context.is_modern or "(Firm)" in label,
        )
    elif _is_named_after(party, heading, context):
        likeness = Likeness.SURNAME
    elif owner := _owner_of_house(party, context):
        likeness = min(compare_persons(owner, label, inflected=False), Likeness.INITIAL)
    elif (
        party.is_firm or party.tags[0].tag is Tag.TRADE or (len(party.items) > 1 and not _is_one_person(party, heading))
    ):
        return Likeness.NONE
    else:
        likeness = compare_persons(
            party.tags,
            label,
            inverted=len(party.items) > 1 and party.items[-1].shape is Shape.GIVEN,
            inflected=named.may_be_inflected,
        )
    if objection := _objection(likeness, named.party, heading, context, year):
        reasons.append(f'not joined to "{label}": {objection}')
        return Likeness.NONE
    return likeness


def _is_one_person(party: Party, heading: Heading) -> bool:
    """Of several items: "Didot, fils", "Ganeau, Etienne", or a heading's own "Zúñiga y Ontiveros"."""
    if party.items[-1].shape in (Shape.RELATION, Shape.GIVEN):
        return True
    surname = words_of(_telling_part(heading))
    return len(surname) > 2 and surname[-2].is_in("and") and party.tags[-1].word.key == surname[-1].key


def _is_named_after(party: Party, heading: Heading, context: NameContext) -> bool:
    """In the first centuries, the "Cellische Truckerey" is Cellius at work. Later a firm outlives its founder, so
    the heading must say when he died."""
    if len(party.tags) != 2 or party.relation or context.is_modern:
        return False
    if context.era is not Era.INITIALS and not life_of(heading.agent.label)[1]:
        return False
    surname = stems(fold_early(_telling_part(heading)), "heading_endings")
    return not surname.isdisjoint(founder_of([found.word for found in party.tags]))


def _owner_of_house(party: Party, context: NameContext) -> list[Tagged]:
    """Until firms outlived their founders, "Tipografia Davolio" was Davolio."""
    house, *name = party.tags
    is_house = house.word.is_in("printing_houses", "shops") and len(party.items) == 1
    return name if is_house and context.is_before_modern else []


def _objection(likeness: Likeness, party: Party, heading: Heading, context: NameContext, year: int | None) -> str:
    if likeness is Likeness.NONE:
        return ""
    if likeness is Likeness.OTHER:
        return "the forenames differ, or one is a widow or heirs"
    if heading.agent.type is not AgentType.PERSON:
        return ""
    if likeness < Likeness.FULL and heading.of_content:
        return "that is an author or contributor, and the forename is not spelled out"
    if likeness is Likeness.LETTERS and not heading.roles:
        return "initials alone need a relator"
    if likeness < Likeness.FULL and context.is_modern and not heading.roles:
        return "in a modern record, a heading with no relator needs the forename spelled out"
    born, died = life_of(heading.agent.label)
    if year and ((born and year < born) or (died and year > died + _YEARS_AFTER_DEATH and not heading.roles)):
        return "that person was not alive then"
    if year and born and year - born > _OLDEST_JUNIOR and any(found.word.sense(("younger",)) for found in party.tags):
        return "that person is too old to be the junior"
    return ""


def _is_claimed_by_a_namesake(
    named: Named, others: list[Named], heading: Heading, context: NameContext, year: int | None
) -> bool:
    """Of "Thomas Cadell" and "Thomas Cadell, jun.", the heading is at most one."""
    if heading.agent.type is not AgentType.PERSON or len(others) < 2:
        return False
    own = _likeness(named, heading, context, year, [])
    for other in others:
        if other.party.suffix != named.party.suffix and _likeness(other, heading, context, year, []) >= own:
            return True
    return False


def _name_of(partner: Item, last: Item) -> list[Tagged]:
    """With the surname that it shares, if it has only forenames."""
    if partner is last or last.shape is not Shape.PERSON or any(found.tag not in GIVEN for found in partner.proper):
        return [found for found in partner.name if partner is not last or found.sense != "kin"]
    _, particle, surname = personal_name(last)
    return [*partner.name, *particle, *surname]


def _partner(
    named: Named, tags: list[Tagged], headings: list[Heading], context: NameContext, year: int | None
) -> Heading | None:
    compared = []
    for heading in headings:
        if heading.agent.type is AgentType.PERSON and not (context.is_modern and not heading.roles):
            likeness = compare_persons(tags, heading.agent.label, inflected=named.may_be_inflected)
            if not _objection(likeness, named.party, heading, context, year):
                compared.append((heading, likeness))
    return _only(compared, [])
