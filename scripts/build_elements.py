"""Write the ISBDM element set and its value terms from tables extracted from the standard.

    python scripts/build_elements.py ELEMENTS.tsv VALUES.tsv

ELEMENTS.tsv has the columns id, label, category, range and super_types. VALUES.tsv has element, term, rda_iri
and marc_code. The script writes vocab/isbdm.ttl, vocab/values.ttl and isbdm_ld/vocabulary/elements.py.
"""

import csv
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PREFIXES = """\
@prefix isbdm: <https://www.iflastandards.info/ISBDM/elements/> .
@prefix ild:   <https://w3id.org/isbdm-ld/terms#> .
@prefix lrmer: <http://iflastandards.info/ns/lrm/lrmer/> .
@prefix rdf:   <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs:  <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos:  <http://www.w3.org/2004/02/skos/core#> .
"""
# The entities of the IFLA Library Reference Model, in the order in which it numbers them.
LRM_ENTITIES = "Res,Work,Expression,Manifestation,Item,Agent,Person,Collective Agent,Nomen,Place,Time-span"
RANGES = {name: f"lrmer:E{number}" for number, name in enumerate(LRM_ENTITIES.split(","), 1)}
RANGES["Literal"] = "rdfs:Literal"
# From a label to the name that code uses, applied in order.
SHORTENINGS = (
    (r"^(has|is) ", ""),
    (r"publication, production, manufacture, or distribution", "imprint"),
    (r"identifier and terms of availability", "identifier"),
    (r"title and responsibility", "title"),
    (r"manifestation statement of (.*)", r"\1 statement"),
    (r"^(note on .*) associated with manifestation", r"\1 associated"),
    (r"^note on manifestation associated", "note on related manifestation"),
    (r" associated$", ""),
    (r"^(.*) associated with manifestation", r"associated \1"),
    (r"^(extent|title|identifier|category|appellation) of manifestation$", r"\1"),
    (r" (of|in) manifestation$", ""),
)


def name_of(label: str) -> str:
    for pattern, replacement in SHORTENINGS:
        label = re.sub(pattern, replacement, label)
    return re.sub(r"\W+", "_", label).upper()


def declare_element(row: dict[str, str]) -> str:
    lines = [f"isbdm:{row['id']} a rdf:Property", f'rdfs:label "{row["label"]}"@en', "rdfs:domain lrmer:E4"]
    if row["range"]:
        lines.append(f"rdfs:range {RANGES[row['range']]}")
    if row["super_types"]:
        lines.append("rdfs:subPropertyOf " + ", ".join(f"isbdm:{n}" for n in row["super_types"].split()))
    return " ;\n    ".join(lines) + " .\n"


def declare_value(row: dict[str, str]) -> str:
    code = f' ; skos:notation "{row["marc_code"]}"' if row["marc_code"] else ""
    return f'<{row["rda_iri"]}> ild:valueOf isbdm:{row["element"]} ; rdfs:label "{row["term"]}"{code} .'


def rows(path: str) -> list[dict[str, str]]:
    with open(path, encoding="utf-8") as table:
        return list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))


def write(path: str, *lines: str) -> None:
    (ROOT / path).write_text("\n".join(lines).rstrip() + "\n", "utf-8")


def main(elements_table: str, values_table: str) -> None:
    elements = rows(elements_table)
    made = "Written by scripts/build_elements.py."
    write(
        "vocab/isbdm.ttl",
        f"# The elements of ISBD for Manifestation (IFLA, March 2025, CC BY 4.0). {made}",
        PREFIXES,
        *map(declare_element, elements),
    )
    write(
        "vocab/values.ttl",
        "# The RDA terms (RDA Steering Committee, CC BY 4.0) that stand for ISBDM's controlled values,",
        f"# with their MARC 21 codes. {made}",
        PREFIXES,
        *sorted(declare_value(row) for row in rows(values_table) if row["rda_iri"]),
    )
    write(
        "isbdm_ld/vocabulary/elements.py",
        f'"""ISBDM\'s elements by name. {made}"""\n',
        "from enum import StrEnum, unique\n\n",
        "@unique\nclass Element(StrEnum):",
        *(f'    {name_of(row["label"])} = "{row["id"]}"' for row in elements),
    )


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
