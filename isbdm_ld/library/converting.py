from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Unpack

from rdflib import Graph

from ..errors import Location, Problem
from ..graph.nodes import Node, with_shared
from ..graph.rdflib_terms import add_nodes, bind_prefixes
from ..options import OptionKeywords, Options
from ..readers.sources import Inputs, Source
from ..running import pipeline
from ..running.work import Job, Product


class ConvertedGraph(Graph):
    """An rdflib graph. `problems` has the warnings, and the records and files that were skipped."""

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self.problems: list[Problem] = []


@dataclass
class Result:
    """What came of one record. One that was skipped has no IRI and an empty graph, and its problems say why.

    A file that cannot be read to its end also gives a skipped result, whose location has no record number.
    """

    location: Location
    id: str
    iri: str
    skipped: bool
    problems: list[Problem]
    _nodes: list[Node] = field(repr=False)
    _element_namespace: str = field(repr=False)

    @cached_property
    def graph(self) -> Graph:
        """The record's triples, with the labels of what it links to. It is made when first asked for."""
        graph = Graph(bind_namespaces="none")
        bind_prefixes(graph, self._element_namespace)
        add_nodes(graph, with_shared(self._nodes), self._element_namespace)
        return graph


def iter_convert(source: Source, **options: Unpack[OptionKeywords]) -> Iterator[Result]:
    """Convert records one by one, in flat memory.

    `source` is a path, a folder, an open file, bytes, a pymarc Record, a dict, or any iterable of these.
    A bad record gives a skipped Result. InputError is raised only if there is no record at all.
    """
    job = replace(Job.of(Options.checked(options)), nodes=True)
    return _results(pipeline.products(pipeline.items(Inputs(source, job.options)), job), job.options.element_namespace)


def _results(products: Iterator[Product | Problem], namespace: str) -> Iterator[Result]:
    remarks: list[Problem] = []
    last: Result | None = None
    for made in products:
        if isinstance(made, Product):
            last = Result(
                made.location, made.id, made.iri, made.skipped, remarks + made.problems, made.nodes or [], namespace
            )
            remarks = []
            yield last
        elif made.skipped:
            yield Result(made.location, "", "", True, [made], [], namespace)
        else:
            remarks.append(made)
    if last:
        last.problems += remarks


def convert(source: Source, **options: Unpack[OptionKeywords]) -> ConvertedGraph:
    """Convert records to one graph in memory. It takes what `iter_convert` does.

    >>> graph = convert({"ID": "b1", "Title": "Candide", "Imprint": "[Genève] : [Cramer], 1759"})
    >>> graph.problems
    []
    """
    graph, namespace = ConvertedGraph(), options.get("element_namespace", Options.element_namespace)
    results = iter_convert(source, **options)
    bind_prefixes(graph, namespace)
    listed = []
    for result in results:
        add_nodes(graph, with_shared(result._nodes), namespace)
        listed.append(result.problems)
    graph.problems = [problem for problems in listed for problem in problems]
    return graph
