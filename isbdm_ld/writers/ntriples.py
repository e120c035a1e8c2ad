"""N-Triples."""

from ..graph.nodes import INTEGER, Iri, Name, Node, Typed, Value, expand
from ..model import Place, Tagged, Term
from .syntax import Memo, Syntax, quoted

_NAMES = Memo(lambda name: f"<{expand(name)}>")


class NTriples(Syntax):
    def __init__(self, element_namespace: str) -> None:
        super().__init__(element_namespace)
        self._properties = Memo(lambda name: f"<{expand(name, element_namespace)}>")

    def text(self, nodes: list[Node]) -> str:
        properties = self._properties
        return "".join(
            [
                f"{subject} {properties[name]} {quoted(value) if type(value) is str else written(value)} .\n"
                for iri, statements in nodes
                for subject in [_reference(iri)]
                for name, value in statements
            ]
        )


def _reference(iri: str) -> str:
    return iri if iri.startswith("_:") else f"<{iri}>"


def written(value: Value) -> str:
    if isinstance(value, Name):
        return _NAMES[value]
    if isinstance(value, Iri):
        return _reference(value)
    if isinstance(value, Term | Place):
        return f"<{value.iri}>"
    if isinstance(value, int):
        return f'"{value}"^^<{INTEGER}>'
    if isinstance(value, Typed):
        return f"{quoted(value.label)}^^<{value.datatype}>"
    return f"{quoted(value.label)}@{value.language}" if isinstance(value, Tagged) else quoted(value)
