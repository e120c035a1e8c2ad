"""The agents of a whole statement: each name read, joined to the record's headings, and explained."""

from collections.abc import Iterator

from ...model import Agent, Evidence, Imprint, Kind, Part, Reading, Role
from .headings import Heading, Joined, join, join_as_a_firm
from .items import Shape
from .languages import Era, NameContext, era_of
from .parties import Party, personal_name
from .reading import Named, NameReading, read_names, verb_roles

_NO_HEADINGS = Joined([], [])
_UNREAD = frozenset({Reading.NOT_IDENTIFIED, Reading.EARLIER, Reading.FALSE})


def read_agents(
    imprint: Imprint, evidence: Evidence, year: int | None, headings: list[Heading], *, explain: bool
) -> None:
    context = NameContext(imprint.role, era_of(year), evidence.language)
    governing: tuple[Role, ...] = ()
    read: list[tuple[Part, NameReading]] = []
    for part in imprint.parts:
        if part.kind is Kind.PLACE:
            governing = verb_roles(part.text[:200], context) if " " in part.text else ()
        elif part.kind is Kind.NAME and part.readings.isdisjoint(_UNREAD):
            reading = read_names(part.text, context._replace(governing=governing) if governing else context)
            part.readings |= reading.readings
            governing = reading.governing or governing
            read.append((part, reading))
    everyone = [named for _, reading in read for named in reading.named]
    for part, reading in read:
        if explain:
            part.steps += _tags_in_words(reading)
        for named, joined in zip(reading.named, _joins(reading, everyone, headings, context, year), strict=True):
            # An early imprint has its printer where a later one has its publisher, unless the field says which.
            part.agents += _agents(named, joined, role_is_open=context.is_early and imprint.field != "264")
            if explain:
                part.steps += [_party_in_words(named), *(f"  {reason}" for reason in joined.reasons)]
    if context.era >= Era.COMPANIES and imprint.role is Role.PUBLICATION:
        _mark_towns_of_distributors(imprint)


def _joins(
    reading: NameReading, everyone: list[Named], headings: list[Heading], context: NameContext, year: int | None
) -> list[Joined]:
    if not headings:
        return [_NO_HEADINGS] * len(reading.named)
    joins = [join(named, everyone, headings, context, year) for named in reading.named]
    for at in range(1, len(joins)):
        if not joins[at - 1].headings and not joins[at].headings:
            firm = join_as_a_firm(reading.named[at - 1], reading.named[at], reading.text, headings)
            if firm.headings:
                joins[at - 1] = joins[at] = firm
    return joins


def _agents(named: Named, joined: Joined, *, role_is_open: bool) -> list[Agent]:
    if not joined.headings:
        return list(named.agents)
    agents = []
    for heading in joined.headings:
        for agent in named.agents:
            by_relator = role_is_open and not named.stated and heading.roles and agent.role not in heading.roles
            role = min(heading.roles, key=list(Role).index) if by_relator else agent.role
            evidence = f'{agent.evidence}; the heading for "{named.printed}"'
            agents.append(
                heading.agent._replace(
                    role=role,
                    uncertain=agent.uncertain,
                    evidence=evidence,
                    language=agent.language,
                    printed=named.printed,
                )
            )
    return agents


def _mark_towns_of_distributors(imprint: Imprint) -> None:
    """A town that is given only for a distributor is a place of distribution."""
    for place in imprint.of(Kind.PLACE):
        names = [
            part
            for part in imprint.of(Kind.NAME)
            if part.group == place.group and (part.agents or Reading.NOT_IDENTIFIED in part.readings)
        ]
        if names and all(
            part.agents and all(agent.role is Role.DISTRIBUTION for agent in part.agents) for part in names
        ):
            place.role = Role.DISTRIBUTION


def _tags_in_words(reading: NameReading) -> Iterator[str]:
    for clause, languages, tags, _ in reading.clauses:
        if not tags and clause is not reading.clauses[-1].clause:
            continue
        cue = [f"{' '.join(word.text for word in clause.cue)} (cue)"] if clause.cue else []
        said = [
            f"{reading.text[found.word.start : found.end]} ({found.tag})"
            for found in tags
            if found.word.key or found.word.text == "&"
        ]
        yield f"tags, in {' or '.join(sorted(filter(None, languages)))}: {', '.join(cue + said)}"


def _party_in_words(named: Named) -> str:
    party = named.party
    facts = [*_name_in_words(party), *([f"after a cue with the {party.case}"] if party.case != "plain" else [])]
    if named.agents[0].label != named.printed.replace("?", ""):
        facts.append(f"nominative {named.agents[0].label}")
    return f'party "{named.printed}": {"; ".join(facts)}'


def _name_in_words(party: Party) -> Iterator[str]:
    if party.relation:
        yield f"a relation ({party.relation})"
    if party.is_firm or len(party.items) > 1:
        yield "a firm or body" if party.is_firm else "several words or partners, kept whole"
    elif party.items[0].shape in (Shape.PERSON, Shape.GIVEN):
        for title, words in zip(("forenames", "particle", "surname"), personal_name(party.items[0]), strict=True):
            if words:
                yield f"{title} {' '.join(found.word.text for found in words)}"
    else:
        yield "kept whole"
