from dataclasses import dataclass
from typing import Unpack

from ..graph.doubts import doubts, imprint_statements
from ..graph.nodes import text_of
from ..mapping.describe import describe_imprint
from ..options import OptionKeywords, Options
from ..running.work import Job
from ..stipulations import select
from ..vocabulary.elements import Element


@dataclass(frozen=True)
class ImprintValue:
    """A place, agent or date. A date's label is its EDTF. The IRI is empty unless a place was identified."""

    label: str
    role: str
    iri: str = ""
    uncertain: bool = False


@dataclass(frozen=True)
class ParsedImprint:
    """What the book says, and what is true. Each list is in ISBDM's order of preference."""

    statement: str
    places: list[ImprintValue]
    agents: list[ImprintValue]
    dates: list[ImprintValue]
    false_places: list[ImprintValue]
    notes: list[str]


def parse_imprint(text: str, *, country: str | None = None, **options: Unpack[OptionKeywords]) -> ParsedImprint:
    """Read one imprint with ISBD punctuation. `country` is a MARC country code, as evidence between namesakes.

    >>> parse_imprint("A Londres [i.e. Paris] : [s.n.], 1776").places[0].label
    'Paris (France)'
    """
    job = Job.of(Options.checked(options))
    description = describe_imprint(text, country, job.options, job.own_forms)
    selection = select(description, job.options)
    said = [statement for imprint in description.imprints for statement in imprint_statements(imprint)]
    claimed = [
        (imprint.role, named.place)
        for imprint in description.imprints
        for part in imprint.parts
        for named in part.claimed
    ]
    return ParsedImprint(
        "".join(text_of(value) for element, value in said if element == Element.IMPRINT_STATEMENT),
        [ImprintValue(c.value.label, c.role.value, c.value.iri, c.uncertain) for c in selection.places if c.selected],
        [ImprintValue(c.value.label, c.role.value, c.value.iri, c.uncertain) for c in selection.agents if c.selected],
        [ImprintValue(c.value.edtf, c.role.value, "", c.uncertain) for c in selection.dates],
        [ImprintValue(place.label, role.value, place.iri) for role, place in claimed],
        [
            text_of(value)
            for element, value in said + doubts(description, selection)
            if element != Element.IMPRINT_STATEMENT
        ],
    )
