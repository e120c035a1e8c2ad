"""Compact JSON-LD: one readable object for each record, under an inline context."""

import json
from json.encoder import encode_basestring as string

from ..graph.nodes import TYPE, Iri, Name, Node, Typed, Value
from ..model import Place, Tagged, Term
from ..resources import VOCAB
from .syntax import Rendered, Syntax


class JsonLd(Syntax):
    between, foot = ",\n", "\n  ]\n}\n"

    def __init__(self, element_namespace: str) -> None:
        super().__init__(element_namespace)
        context = json.loads((VOCAB / "context.jsonld").read_text("utf-8"))["@context"] | {"isbdm": element_namespace}
        names = {key: term["@id"] if isinstance(term, dict) else str(term) for key, term in context.items()}
        self._keys = {name.removeprefix("isbdm:"): string(key) for key, name in names.items()} | {TYPE: '"@type"'}
        terms = ",\n".join(f"    {string(key)}: {json.dumps(term)}" for key, term in context.items())
        self.head = f'{{\n  "@context": {{\n{terms}\n  }},\n  "@graph": [\n'

    def render(self, nodes: list[Node]) -> Rendered:
        """A place or term is written out wherever it is used, so that each record can be read alone."""
        return Rendered(self.text(nodes).encode(), ())

    def text(self, nodes: list[Node]) -> str:
        if len(nodes) == 1 and nodes[0].statements[0][1] != "lrmer:E4":
            return "{" + ", ".join(self._members(nodes[0], {}, "")) + "}"
        return "    " + self._object(nodes[0], {node.iri: node for node in nodes}, "    ")

    def _object(self, node: Node, nested: dict[str, Node], indent: str) -> str:
        inner = indent + "  "
        return f"{{\n{inner}" + f",\n{inner}".join(self._members(node, nested, inner)) + f"\n{indent}}}"

    def _members(self, node: Node, nested: dict[str, Node], indent: str) -> list[str]:
        """The type comes before the id, as a parser that streams needs it to."""
        values: dict[str, list[str]] = {TYPE: [], "": [string(node.iri)]}
        for name, value in node.statements:
            values.setdefault(name, []).append(
                string(value) if type(value) is str else self._value(value, nested, indent)
            )
        separator = f",\n{indent}  "
        return [
            f"{self._keys[name] if name else string('@id')}: "
            + (held[0] if len(held) == 1 else f"[\n{indent}  {separator.join(held)}\n{indent}]")
            for name, held in values.items()
            if held
        ]

    def _value(self, value: Value, nested: dict[str, Node], indent: str) -> str:
        """The context gives names and typed literals their kind, so they are plain strings here."""
        if isinstance(value, Term | Place):
            return self._shared(value).decode()
        if isinstance(value, Iri):
            return self._object(nested[value], nested, indent)
        if isinstance(value, Tagged):
            return f'{{"@value": {string(value.label)}, "@language": {string(value.language)}}}'
        if isinstance(value, Typed):
            plain = value.datatype.endswith("decimal")
            return string(value.label) if plain else f'{{"@type": "edtf:edtf", "@value": {string(value.label)}}}'
        return string(value) if isinstance(value, Name | str) else str(value)
