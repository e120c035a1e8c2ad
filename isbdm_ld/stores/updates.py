"""The SPARQL updates that a load makes. A graph is an IRI, or None for the default graph."""

import re

from ..graph.nodes import ILD

_ESCAPE = re.compile(r"\\(.)([uU]?)")


def _within(graph: str | None, pattern: str) -> str:
    return f"GRAPH <{graph}> {{ {pattern} }}" if graph else pattern


def insert(graph: str | None, triples: str) -> str:
    """Some servers expand \\u before they parse, even after an escaped backslash. So that u is itself escaped."""
    if "\\\\" in triples:
        triples = _ESCAPE.sub(
            lambda found: f"\\\\\\u{ord(found[2]):04X}" if found[1] == "\\" and found[2] else found[0], triples
        )
    return f"INSERT DATA {{ {_within(graph, triples)} }}"


def forget(graph: str | None, manifestations: list[str]) -> list[str]:
    """Delete these manifestations' triples, from the parts of their imprints up. Shared nodes stay."""
    records = " ".join(f"<{iri}>" for iri in manifestations)
    imprint = f"?record <{ILD}imprint>"
    patterns = [
        (
            f"VALUES ?record {{ {records} }}",
            f"{imprint} ?imprint . ?imprint ?link ?s . ?s <{ILD}position> ?position . ?s ?p ?o",
        ),
        (f"VALUES ?record {{ {records} }}", f"{imprint} ?s . ?s ?p ?o"),
        (f"VALUES ?s {{ {records} }}", "?s ?p ?o"),
    ]
    return [
        f"DELETE {{ {_within(graph, '?s ?p ?o')} }} WHERE {{ {_within(graph, f'{values} {where}')} }}"
        for values, where in patterns
    ]


def copy(source: str, graph: str | None) -> str:
    """Not MOVE: repeating one whose answer was lost would empty the target."""
    return f"COPY <{source}> TO {f'<{graph}>' if graph else 'DEFAULT'}"


def drop(graph: str) -> str:
    return f"DROP SILENT GRAPH <{graph}>"
