"""Write the tables of the manual that come from the code and the shapes. Each stands between two marks in its page.

python scripts/build_docs.py
"""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from isbdm_ld.mapping import marc21, unimarc
from isbdm_ld.mapping.rules import Crosswalk, Procedure, Rule
from isbdm_ld.readers.columns import Column
from isbdm_ld.resources import table
from isbdm_ld.validation.shapes import Check, built_in_shapes
from isbdm_ld.vocabulary.elements import Element
from isbdm_ld.vocabulary.isbdm import label, super_types

DOCS = Path(__file__).resolve().parent.parent / "docs"
NO_SOURCE = {
    Element.IDENTIFIER_STATEMENT: "MARC records an identifier in normal form, and not as it is printed",
    Element.EXTENT_STATEMENT: "MARC's extent is the cataloguer's count, and not the manifestation's own words",
    Element.NOTE_ON_EXTENT_STATEMENT: "there is no statement of extent to have a note",
    Element.CATEGORY_STATEMENT: "MARC transcribes only the presentation of music, which ISBDM counts as an edition",
    Element.NOTE_ON_CATEGORY_STATEMENT: "there is no statement of category to have a note",
    Element.HOLDING: "it leads from a collection to the items in it, which MARC does not list",
    Element.RECORDING_METHOD: "it is for acoustic or electrical recording of a disc, which MARC gives only in notes",
    Element.FRAME_ALIGNMENT: "MARC has no field for it",
    Element.REFERENCE_SOURCE_OF: "that is recorded in authority records",
}
# By the end of the rule's number, which the three roles share, or by the whole of it.
NOT_CHECKED = {
    ".325.1": "Most large towns have a namesake somewhere, so nearly every record would be flagged",
    ".32.5": "Whether an address makes a town plain is a judgement",
    ".34.5": "The name behind initials is usually unknown, and then no note is due",
    ".36.1": "Ordinary capitals cannot be told from a chronogram's",
    ".36.8": "A note on the dates of volumes cannot be told from others that hold years",
    "0.2.01.1": "ISBD punctuation is optional, and a mark may be the book's own",
    "0.2.5.1": "ISBD punctuation is optional, and a mark may be the book's own",
    "0.2.6.1": "ISBD punctuation is optional",
    "0.4.51.1": "An ellipsis that touches a letter may be the book's own",
}
FIELD_FIXES = {
    "addType": "safe or suggested",
    "ownBrackets": "safe",
    "orderConventions": "safe",
    "splitImprint": "suggested",
    "splitCopyright": "suggested",
    "roundUp": "suggested",
}
HANDLING = {"reading": "Guides the reading of imprints", "book": "Needs the book in hand"}


def markdown(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def named(element: Element) -> str:
    return f"{element} {label(element).removeprefix('has ')}"


def elements_of(row: Rule | Procedure) -> tuple[Element, ...]:
    return (row.element,) if isinstance(row, Rule) else row.elements


def crosswalk(walk: Crosswalk) -> str:
    def cells(row: Rule | Procedure) -> list[str]:
        indicators = "" if row.when == ".." else f" `{row.when.replace(' ', '#')}`"
        how = row.summary if isinstance(row, Procedure) else f'After "{row.lead.strip()}"' if row.lead else ""
        return [row[0] + indicators, " ".join(dict.fromkeys(row.codes)), "; ".join(map(named, elements_of(row))), how]

    left_out = "".join(f"- {what.capitalize()}: {tags}\n" for what, tags in walk.no_place.items())
    rows = markdown(
        ("Field", "Subfields", "Elements", "How"), sorted(map(cells, walk.rows), key=lambda row: row[0][:3])
    )
    return f"{rows}\nISBDM has no place for these, so `--unmapped` does not count them:\n\n{left_out}"


def without_source() -> str:
    fed = {element for row in marc21.CROSSWALK.rows for element in elements_of(row)}
    broader = {above for element in fed for above in super_types(element)}
    rows = [
        (
            named(element),
            "It is only a super-type here; `--super-types` states it"
            if element in broader
            else f"No source: {NO_SOURCE[element]}",
        )
        for element in Element
        if element not in fed
    ]
    return f"MARC 21 feeds {len(fed)} of the {len(Element)} elements directly. These are the others.\n\n" + markdown(
        ("Element", "Why"), rows
    )


def shapes() -> str:
    def cells(check: Check) -> list[str]:
        links = (f"[{rule.number}]({rule.url})" if rule.url else rule.number for rule in check.rules.values())
        held = "DCRMR, DCRM" if check.applies_under("dcrm") else "DCRMR"
        return [
            ", ".join(links) or "any",
            check.severity,
            "all" if check.applies_under("isbdm") else held,
            check.message.replace("$", "\\$"),
            kind_of_fix(check),
            f"`{check.iri.rpartition('#')[2]}`",
        ]

    header = ("Rule", "Severity", "In", "Message", "Fix", "Shape")
    return markdown(header, map(cells, built_in_shapes().checks.values()))


def kind_of_fix(check: Check) -> str:
    if check.field_fix:
        return FIELD_FIXES[check.field_fix]
    return " or ".join(kind for kind, steps in (("safe", check.safe_fix), ("suggested", check.fix)) if steps)


def index() -> str:
    def handling(row: dict[str, str]) -> str:
        checks = built_in_shapes().checks.values()
        found = [c.iri for c in checks if row["rule"] in [rule.number for rule in (*c.rules.values(), *c.also_covers)]]
        if found:
            return ", ".join(f"`{iri.rpartition('#')[2]}`" for iri in found)
        return HANDLING.get(row["kind"]) or next(
            f"Not checked. {why}" for end, why in NOT_CHECKED.items() if row["rule"].endswith(end)
        )

    rows = ([f"[{row['rule']}]({row['url']})", row["draft"], handling(row)] for row in table("dcrmr-rules.tsv"))
    return markdown(("Rule", "Draft", "Shape, or other handling"), rows)


def english_headings(column: Column) -> list[str]:
    rows = (row for row in table("headings.tsv") if row["column"] == column and row["language"] == "en")
    return [column, ", ".join(row["headings"] for row in rows)]


def pages() -> dict[Path, str]:
    """Each page that has a generated table, as it should be."""
    tables = {
        "marc21": crosswalk(marc21.CROSSWALK),
        "unimarc": crosswalk(unimarc.CROSSWALK),
        "without-source": without_source(),
        "shapes": shapes(),
        "index": index(),
        "columns": markdown(("Column", "Also"), map(english_headings, Column)),
    }
    marked = re.compile(r"(<!-- generated: ([\w-]+) -->\n).*?(<!-- end -->)", re.DOTALL)
    texts = {page: page.read_text("utf-8") for page in sorted(DOCS.glob("*.md"))}
    return {
        page: marked.sub(lambda m: f"{m[1]}\n{tables[m[2]]}\n{m[3]}", text)
        for page, text in texts.items()
        if marked.search(text)
    }


if __name__ == "__main__":
    for path, content in pages().items():
        path.write_text(content, "utf-8")
