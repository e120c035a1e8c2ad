"""Nodes as an rdflib graph. Only the library interface and pyshacl need this."""

from collections.abc import Iterable
from functools import lru_cache

from rdflib import Graph, Literal, URIRef

from ..model import Place, Tagged, Term
from ..options import ELEMENT_NAMESPACES
from .nodes import PREFIXES, Iri, Name, Node, Typed, Value, expand


def add_nodes(graph: Graph, nodes: Iterable[Node], element_namespace: str = ELEMENT_NAMESPACES[0]) -> None:
    add = graph.store.add
    for iri, statements in nodes:
        subject = URIRef(iri)
        for name, value in statements:
            add((subject, _named(name, element_namespace), _term(value)), graph)


def bind_prefixes(graph: Graph, element_namespace: str) -> None:
    for prefix, namespace in (PREFIXES | {"isbdm": element_namespace}).items():
        graph.bind(prefix, namespace, replace=True)


@lru_cache(maxsize=2000)
def _named(name: str, element_namespace: str) -> URIRef:
    return URIRef(expand(name, element_namespace))


@lru_cache(maxsize=5000, typed=True)
def _term(value: Value) -> URIRef | Literal:
    if isinstance(value, Name | Iri):
        return URIRef(expand(value) if isinstance(value, Name) else str(value))
    if isinstance(value, Term | Place):
        return URIRef(value.iri)
    if isinstance(value, Typed):
        return Literal(value.label, datatype=URIRef(value.datatype), normalize=False)
    return Literal(value.label, lang=value.language) if isinstance(value, Tagged) else Literal(value)
