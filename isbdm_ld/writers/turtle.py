"""Turtle, grouped by record, with each opaque element followed by its label."""

from functools import lru_cache

from ..graph.nodes import DECIMAL, EDTF, PREFIXES, TYPE, Iri, Name, Node, Typed, Value
from ..model import Place, Tagged, Term
from ..text import printable
from ..vocabulary.elements import Element
from ..vocabulary.isbdm import label
from .syntax import Memo, Syntax, quoted

_PROPERTIES = Memo(lambda name: "    a " if name == TYPE else f"    {name} " if ":" in name else f"    isbdm:{name} ")
_COMMENTS = Memo(lambda name: "" if ":" in name else f"  # {label(Element(name))}")
_AROUND_TEXT = Memo(lambda name: (f'{_PROPERTIES[name]}"', f'" ;{_COMMENTS[name]}\n'))


class Turtle(Syntax):
    def __init__(self, element_namespace: str) -> None:
        super().__init__(element_namespace)
        prefixes = PREFIXES | {"isbdm": element_namespace}
        self.head = "".join(
            f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in prefixes.items() if prefix not in ("rdf", "xsd")
        )

    def text(self, nodes: list[Node]) -> str:
        lines = []
        for iri, statements in nodes:
            lines.append(f"\n<{iri}>\n")
            for name, value in statements:
                if type(value) is str and not ('"' in value or "\\" in value or "\n" in value or "\r" in value):
                    lines.append(value.join(_AROUND_TEXT[name]))
                elif type(value) is Iri:  # of the record's own parts, so it would only crowd the cache
                    lines.append(f"{_PROPERTIES[name]}<{value}> ;{_COMMENTS[name]}\n")
                else:
                    lines.append(_line(name, value, ";"))
            lines[-1] = _line(*statements[-1], ".")
        return "".join(lines)


@lru_cache(maxsize=2000, typed=True)
def _line(name: str, value: Value, end: str) -> str:
    comment = _COMMENTS[name]
    if isinstance(value, Term | Place):
        return f"{_PROPERTIES[name]}<{value.iri}> {end}{comment}{': ' if comment else '  # '}{printable(value.label)}\n"
    return f"{_PROPERTIES[name]}{_written(value)} {end}{comment}\n"


def _written(value: Value) -> str:
    if isinstance(value, Name | int):
        return str(value)
    if isinstance(value, Iri):
        return f"<{value}>"
    if isinstance(value, Tagged):
        return f"{quoted(value.label)}@{value.language}"
    if isinstance(value, Typed):
        if value.datatype == DECIMAL:
            return value.label
        return f"{quoted(value.label)}^^{'edtf:edtf' if value.datatype == EDTF else f'<{value.datatype}>'}"
    return quoted(str(value))
