"""Turtle, grouped by record, with each opaque element followed by its label."""

from ..graph.nodes import DECIMAL, EDTF, PREFIXES, TYPE, Iri, Name, Node, Typed, Value
from ..model import Place, Tagged, Term
from ..text import printable
from ..vocabulary.elements import Element
from ..vocabulary.isbdm import label
from .syntax import Memo, Syntax, quoted

_PROPERTIES = Memo(lambda name: "    a " if name == TYPE else f"    {name} " if ":" in name else f"    isbdm:{name} ")
_COMMENTS = Memo(lambda name: "" if ":" in name else f"  # {label(Element(name))}")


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
            start = written = comment = ""
            for name, value in statements:
                start, comment = _PROPERTIES[name], _COMMENTS[name]
                if type(value) is str:
                    written = quoted(value)
                elif isinstance(value, Term | Place):
                    written, comment = (
                        f"<{value.iri}>",
                        f"{comment}{': ' if comment else '  # '}{printable(value.label)}",
                    )
                else:
                    written = _written(value)
                lines.append(f"{start}{written} ;{comment}\n")
            lines[-1] = f"{start}{written} .{comment}\n"
        return "".join(lines)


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
