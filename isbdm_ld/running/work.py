"""The work on one chunk of records. It depends on nothing but its arguments, so any process can do it."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self
from urllib.parse import unquote

from ..errors import Location, OptionError, Problem, RecordError
from ..gazetteer.own_forms import NO_OWN_FORMS, OwnForms
from ..graph.manifestation import manifestation_iri, manifestation_nodes
from ..graph.nodes import Node
from ..graph.parsing import in_default_namespace
from ..mapping.describe import describe
from ..model import Description
from ..options import Options
from ..readers.raw import Raw
from ..readers.record import Row
from ..report.collection import Facts, facts_of
from ..stipulations import select
from ..validation.findings import Subject
from ..validation.validator import Validation, Verdict
from ..vocabulary.elements import Element
from ..vocabulary.isbdm import labels_of_terms, term
from ..writers.document import syntax_named
from ..writers.syntax import Rendered


class RdfRecord(NamedTuple):
    """A manifestation from an RDF file, with the nodes that it leads to."""

    location: Location
    nodes: list[Node]


Item = Raw | RdfRecord


@dataclass(frozen=True)
class Job:
    """What to make of each record."""

    options: Options
    own_forms: OwnForms = NO_OWN_FORMS
    syntax: str | None = None
    validation: Validation | None = None
    nodes: bool = False
    facts: bool = False
    leftovers: bool = False  # the unlinked names and unmapped fields

    @classmethod
    def of(cls, options: Options) -> Self:
        """A job that makes nothing yet, with the options that need data checked."""
        for name, element in (
            ("carrier", Element.CATEGORY_OF_CARRIER),
            ("media", Element.MEDIA_TYPE),
            ("content", Element.CATEGORY_OF_EMBODIED_CONTENT),
        ):
            if (value := getattr(options, name)) and not term(element, value):
                raise OptionError(f"{value!r} is not a {name} type; these are: {', '.join(labels_of_terms(element))}")
        return cls(options, OwnForms.read(options.gazetteer) if options.gazetteer else NO_OWN_FORMS)


@dataclass(slots=True)
class Product:
    """What came of one record. One with no IRI was skipped, and a `repeat` adds nothing to an earlier one."""

    location: Location
    id: str = ""
    iri: str = ""
    fingerprint: str = ""
    problems: list[Problem] = field(default_factory=list)
    rendered: Rendered | None = None
    nodes: list[Node] | None = None
    verdict: Verdict | None = None
    facts: Facts | None = None
    unlinked: list[tuple[str, str]] | None = None
    unmapped: list[str] | None = None
    from_table: bool = False
    repeat: bool = False
    raw: Raw | None = None  # of a skipped record


def work(job: Job, items: list[Item], id_suffix: str = "") -> list[Product]:
    products, subjects = [], []
    for item in items:
        try:
            product, subject = _convert(job, item, id_suffix) if isinstance(item, Raw) else _take(job, item)
            product.facts = facts_of(subject.nodes) if job.facts else None
        except RecordError as error:
            product = _skipped(item, error.record_id, str(error))
        except Exception as error:  # a fault of ours must not cost the other records
            product = _skipped(item, "", f"{UNEXPECTED} ({type(error).__name__}: {error}); please report it")
        else:
            subjects += [subject] if job.validation else []
        products.append(product)
    if job.validation:
        for product, verdict in zip([p for p in products if p.iri], job.validation.verdicts(subjects), strict=True):
            product.verdict = verdict
    return products


UNEXPECTED = "an unexpected error in isbdm-ld"


def _skipped(item: Item, record_id: str, cause: str) -> Product:
    problem = Problem(item.location, record_id, cause, skipped=True)
    return Product(item.location, record_id, problems=[problem], raw=item if isinstance(item, Raw) else None)


def _convert(job: Job, raw: Raw, id_suffix: str) -> tuple[Product, Subject]:
    options, record, location = job.options, raw.parse(), raw.location
    fingerprint = record.fingerprint()
    description = describe(record, options, job.own_forms)
    if not description.id:
        description.warnings.append("the record has no id, so its IRI is made from its content")
    record_id = description.id or fingerprint
    iri = manifestation_iri(options.base, record_id + id_suffix)
    product = Product(location, record_id, iri, fingerprint, from_table=isinstance(record, Row))
    product.problems = [Problem(location, record_id, warning) for warning in dict.fromkeys(description.warnings)]
    nodes = manifestation_nodes(iri, description, select(description, options), options)
    if job.syntax:
        product.rendered = syntax_named(job.syntax, options.element_namespace).render(nodes)
    if job.nodes:
        product.nodes = nodes
    if job.leftovers:
        product.unlinked, product.unmapped = _unlinked(description), description.unmapped
    if (job.validation or job.facts) and (options.isbdm_only or options.values != "iri"):
        # The shapes and the map need the DCRMR layer and the links, whatever is written.
        whole = replace(options, isbdm_only=False, values="iri")
        nodes = manifestation_nodes(iri, description, select(description, whole), whole)
    return product, Subject(location, record_id, nodes, description.sources)


def _unlinked(description: Description) -> list[tuple[str, str]]:
    country = next(iter(description.evidence.countries), "")
    places = (named for imprint in description.imprints for part in imprint.parts for named in part.places)
    return list(
        dict.fromkeys(
            (named.words, "" if country in ("xx", "vp") else country) for named in places if not named.place.iri
        )
    )


def _take(job: Job, record: RdfRecord) -> tuple[Product, Subject]:
    iri = record.nodes[0].iri
    product = Product(record.location, id_in(iri), iri)
    if job.syntax:
        syntax = syntax_named(job.syntax, Options.element_namespace)
        own = [node for node in record.nodes if node.iri.partition("#")[0] == iri.partition("#")[0]]
        product.rendered = Rendered(
            syntax.text(own), tuple(syntax.text([node]) for node in record.nodes if node not in own)
        )
    return product, Subject(record.location, product.id, in_default_namespace(record.nodes), {})


def id_in(iri: str) -> str:
    return unquote(iri.rpartition("/manifestation/")[2]) if "/manifestation/" in iri else iri
