"""The DCRMR layer: each statement with its places, names and dates, as catalogued and as read."""

from ..model import Imprint, Kind, Part, Place, Reading, Role
from ..options import Options
from .nodes import TYPE, Iri, Name, Node, Statement, Value
from .values import agent_value, date_value, linked

_READINGS = {reading: Name(f"ild:{reading}") for reading in Reading}
_STATEMENT_CLASSES = {role: Name(f"ild:{role.title()}Statement") for role in Role}
_PART_CLASSES = {
    (role, kind): Name("ild:" + role.element_name(kind).title().replace(" ", "")) for role in Role for kind in Kind
}
_PROPERTIES = {kind: f"ild:{kind}" for kind in Kind}


def imprint_nodes(manifestation: Node, imprints: list[Imprint], places: set[Place], options: Options) -> list[Node]:
    """The nodes, which this also links from the manifestation. Of the true places, only these are named."""
    nodes = []
    counts: dict[Role, int] = {}
    for imprint in imprints:
        counts[imprint.role] = counts.get(imprint.role, 0) + 1
        iri = f"{manifestation.iri}#{imprint.role}-{counts[imprint.role]}"
        manifestation.statements.append(("ild:imprint", Iri(iri)))
        statements: list[Statement] = [
            (TYPE, _STATEMENT_CLASSES[imprint.role]),
            ("ild:field", imprint.field),
            ("ild:catalogued", imprint.catalogued),
        ]
        if imprint.original:
            statements.append(("ild:originalScript", imprint.original.catalogued))
        if imprint.materials:
            statements.append(("ild:materials", imprint.materials))
        statements += [("ild:note", note) for note in dict.fromkeys(imprint.notes)]
        statements += [("ild:dateNote", note) for note in dict.fromkeys(imprint.date_notes)]
        nodes.append(Node(iri, statements))
        numbers = dict.fromkeys(_PROPERTIES, 0)
        for position, part in enumerate(imprint.parts, 1):
            numbers[part.kind] += 1
            part_iri = f"{iri}-{part.kind}-{numbers[part.kind]}"
            statements.append((_PROPERTIES[part.kind], Iri(part_iri)))
            nodes.append(Node(part_iri, _part(part, imprint.role, position, places, options)))
    return nodes


def _part(part: Part, role: Role, position: int, places: set[Place], options: Options) -> list[Statement]:
    statements: list[Statement] = [
        (TYPE, _PART_CLASSES[role, part.kind]),
        *([(TYPE, name) for reading, name in _READINGS.items() if reading in part.readings] if part.readings else ()),
        ("ild:field", part.field),
        ("ild:catalogued", part.catalogued),
        ("ild:position", position),
        ("ild:group", part.group),
    ]
    if part.original:
        statements.append(("ild:originalScript", part.original.catalogued))
    for named in part.places:
        if named.place in places:
            statements.append(("ild:value", linked(named.place, options)))
    for named in part.claimed:
        statements.append(("ild:claimedPlace", linked(named.place, options)))
    for agent in part.agents:
        statements.append(("ild:value", agent_value(agent, options)))
    if part.kind is Kind.DATE:
        statements += _years(part, role)
    return list(dict.fromkeys(statements)) if len(statements) > 6 else statements


def _years(part: Part, role: Role) -> list[Statement]:
    years: list[tuple[str, Value | None]] = []
    for date in [date for found, date in part.dates if found is role][:1]:
        years += [
            ("ild:value", date_value(date) if date.edtf else None),
            ("ild:earliestYear", date.earliest),
            ("ild:latestYear", date.latest),
        ]
    years += [("ild:copyrightYear", date.earliest) for found, date in part.dates if found is Role.COPYRIGHT]
    return [(name, value) for name, value in (*years, ("ild:printedYear", part.printed_year)) if value]
