"""RDF/XML. pyoxigraph writes only whole documents, and workers each write a part of one."""

import re
from html import escape

from ..graph.nodes import INTEGER, PREFIXES, Iri, Name, Node, Typed, Value, expand
from ..model import Place, Tagged, Term
from .syntax import Syntax

# XML has no way to write these. The readers have already removed them from records.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class RdfXml(Syntax):
    foot = "</rdf:RDF>\n"

    def __init__(self, element_namespace: str) -> None:
        super().__init__(element_namespace)
        prefixes = PREFIXES | {"isbdm": element_namespace}
        declarations = "".join(f'\n    xmlns:{prefix}="{iri}"' for prefix, iri in prefixes.items())
        self.head = f'<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF{declarations}>\n'

    def text(self, nodes: list[Node]) -> str:
        return "".join(
            f'<rdf:Description rdf:about="{escape(iri)}">\n'
            + "".join([_property(name if ":" in name else f"isbdm:{name}", value) for name, value in statements])
            + "</rdf:Description>\n"
            for iri, statements in nodes
        )


def _property(name: str, value: Value) -> str:
    if isinstance(value, Name | Iri | Term | Place):
        iri = expand(value) if isinstance(value, Name) else value if isinstance(value, Iri) else value.iri
        return f'  <{name} rdf:resource="{escape(iri)}"/>\n'
    if isinstance(value, int):
        value = Typed(str(value), INTEGER)
    kind = f' rdf:datatype="{value.datatype}"' if isinstance(value, Typed) else ""
    kind = f' xml:lang="{value.language}"' if isinstance(value, Tagged) else kind
    text = escape(_FORBIDDEN.sub("\ufffd", value if isinstance(value, str) else value.label), quote=False)
    return f"  <{name}{kind}>{text.replace(chr(13), '&#13;')}</{name}>\n"
