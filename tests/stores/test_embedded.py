import json
from pathlib import Path

import pytest
from helpers import BOOKS, record, run
from pyoxigraph import Store
from rdflib import Graph

from isbdm_ld import StoreError, convert, load

EVERYTHING = "CONSTRUCT WHERE { ?s ?p ?o }"


def stored():
    return set(Graph().parse(data=run("query", EVERYTHING, "--store", "books").out))


def test_a_store_holds_what_was_loaded_and_a_corrected_record_replaces_the_old():
    load([record("260 __ $aZzyzxburg :$bX"), record(id="b2")], store="books")
    load(record("250 __ $aSecond edition"), store="books")
    assert stored() == set(convert([record("250 __ $aSecond edition"), record(id="b2")]))
    load(convert(record(id="b3")), store="books", replace=True)
    assert stored() == set(convert(record(id="b3")))


@pytest.mark.parametrize("graph", [[], ["--graph", "urn:books"]])
def test_named_queries_find_records_in_any_graph(graph):
    assert run("load", BOOKS, "--store", "books", *graph).returncode == 0
    table = run("query", "false-imprints", "--store", "books").out
    assert "Pensées philosophiques London (England) Paris (France)" in " ".join(table.split())
    assert "Lyon (France),1550s,1" in run("query", "books-by-town-and-decade", "--store", "books", "--to", "csv").out
    run("query", "who-printed-for-whom", "--store", "books", "-o", "answer.json")
    rows = json.loads(Path("answer.json").read_text("utf-8"))["results"]["bindings"]
    assert ("Eliz. Holt", "Thomas Basset") in [(row["printer"]["value"], row["publisher"]["value"]) for row in rows]


@pytest.mark.parametrize(
    ("query", "store", "cause"),
    [
        ("SELECT {", "books", "not a valid SPARQL"),
        ("DELETE WHERE { ?s ?p ?o }", "books", "not a valid"),
        ("nonsense", "books", "false-imprints"),
        (EVERYTHING, "typo", "not a store"),
    ],
)
def test_a_query_that_cannot_run_says_why(query, store, cause):
    load(record(), store="books")
    done = run("query", query, "--store", store)
    assert (done.returncode, cause in done.err, Path("typo").exists()) == (2, True, False)


def test_a_folder_that_is_in_use_or_is_no_store_of_ours_is_left_alone():
    Path("papers").mkdir()
    Path("papers/thesis").write_text("")
    with pytest.raises(StoreError, match="neither a store nor an empty folder"):
        load(record(), store="papers")
    load(record(), store="books")
    held = Store("books")
    assert "in use" in run("load", BOOKS, "--store", "books").err
    del held
    Path("books/isbdm-ld-format").write_text("2\n")
    with pytest.raises(StoreError, match="later release"):
        load(record(), store="books")
