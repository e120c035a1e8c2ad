"""Asking the embedded store or a server."""

import os
import re
from collections.abc import Callable
from pathlib import Path
from urllib.parse import urlencode

from pyoxigraph import (
    DefaultGraph,
    QueryBoolean,
    QueryResultsFormat,
    QuerySolutions,
    QueryTriples,
    RdfFormat,
    Store,
    parse_query_results,
)

from ..errors import InputError, OptionError, StoreError
from ..graph.nodes import PREFIXES
from .embedded import open_store
from .http import Server

Answer = QuerySolutions | QueryBoolean | QueryTriples
QUERIES = Path(__file__).parent / "queries"
_ACCEPT = "application/sparql-results+json, application/sparql-results+xml;q=0.8"


def named_queries() -> dict[str, str]:
    """What each answers, from its first line."""
    return {file.stem: file.read_text("utf-8").partition("\n")[0].lstrip("# ") for file in sorted(QUERIES.glob("*.rq"))}


def query_text(query: str, element_namespace: str) -> str:
    """A named query, a file's, or the text itself, with the prefixes that it uses and does not declare."""
    if query in named_queries():
        # Most servers keep named graphs out of the default one, so the pattern is asked of both.
        before, pattern, after = re.split(
            r"^WHERE \{$|^\}$", (QUERIES / f"{query}.rq").read_text("utf-8"), flags=re.MULTILINE
        )
        query = f"{before}WHERE {{ {{{pattern}}} UNION {{ GRAPH ?graph {{{pattern}}} }} }}{after}"
    elif os.path.isfile(query):
        query = Path(query).read_text("utf-8-sig", "replace")
    elif "{" not in query and not re.search(r"(?i)\bdescribe\s", query):
        raise OptionError(f"{query!r} is neither SPARQL, a file, nor one of: {', '.join(named_queries())}")
    missing = [
        f"PREFIX {prefix}: <{namespace}> "
        for prefix, namespace in (PREFIXES | {"isbdm": element_namespace}).items()
        if f"{prefix}:" in query and not re.search(rf"(?i:prefix)\s+{prefix}:", query)
    ]
    return "".join(missing) + query


def ask_store(folder: str | os.PathLike[str], query: str) -> Answer:
    """Unless the query has a FROM, its default graph is all the store's graphs together."""
    store = open_store(folder, write=False)
    graphs = [DefaultGraph(), *(graph for graph in store.named_graphs() if ":isbdm-ld:staging:" not in str(graph))]
    try:
        if re.search(r"(?i)\bFROM\s+(?:NAMED\s+)?(?:<|\w*:)", query):
            return store.query(query)
        return store.query(query, default_graph=graphs, named_graphs=graphs[1:])  # type: ignore[arg-type]
    except SyntaxError as error:
        raise InputError(f"this is not a valid SPARQL query: {' '.join(str(error).split())[:300]}") from None
    except (OSError, RuntimeError) as error:
        raise StoreError(f"the query failed: {error}") from None


def ask_server(server: Server, query: str, tell: Callable[[str], None]) -> Answer:
    headers = {"Content-Type": "application/x-www-form-urlencoded; charset=utf-8", "Accept": _ACCEPT}
    if re.search(r"(?i)(?<![\w?$:])(?:construct|describe)\b", re.sub(r"<[^<>\s]*>|#.*", " ", query).partition("{")[0]):
        headers["Accept"] = "text/turtle, application/n-triples;q=0.8"
    response = server.send("POST", urlencode({"query": query}).encode(), headers, write=False)
    if rows := response.headers.get("X-SPARQL-MaxRows"):
        tell(f"warning: {server} cut the answer off at {rows} rows")
    media_type = response.headers.get("Content-Type", "").partition(";")[0]
    try:
        if (
            "results" in media_type
            or not (syntax := RdfFormat.from_media_type(media_type))
            or media_type.endswith("/json")
        ):
            return parse_query_results(
                response.content, QueryResultsFormat.XML if "xml" in media_type else QueryResultsFormat.JSON
            )
        store = Store()
        store.load(response.content, syntax)
        return store.query("CONSTRUCT WHERE { ?s ?p ?o }")
    except (SyntaxError, ValueError):
        raise StoreError(f"{server} did not answer with SPARQL results; is that its URL for queries?") from None
