"""The findings and the skipped records, within a budget of bytes."""

from collections.abc import Iterable

from ...options import SEVERITIES
from ...text import count_of, shortened
from ...validation.findings import Finding, cited
from ..tally import Group, Tally
from .markup import Child, Markup, joined, own_text, tag

_BYTES_FOR_ROWS, _BYTES_FOR_IDS, _BYTES_FOR_SKIPPED = 2_000_000, 600_000, 300_000
_MOST_GROUPS, _OPEN_ROWS = 200, 40
_SIGNS = {"violation": "✕", "warning": "▲", "info": "●"}
_SEE_CSV = "To list them all, run again with --report findings.csv."


def _within(budget: int, pieces: Iterable[str]) -> list[str]:
    kept = []
    for piece in pieces:
        budget -= len(piece.encode("utf-8", "replace"))
        if budget < 0:
            break
        kept.append(piece)
    return kept


def _badge(severity: str) -> Markup:
    return tag(
        "span", tag("span", _SIGNS[severity], aria_hidden="true"), f" {severity.title()}", class_=f"badge {severity}"
    )


def findings(tally: Tally) -> Markup:
    groups = tally.groups
    body: Child = tag("p", "No record breaks a rule that it is held to.")
    if groups:
        shown, rows, sections = groups[:_MOST_GROUPS], 0, []
        for number, group in enumerate(shown):
            rows += len(group.examples)
            sections.append(_group(group, number, len(shown), opened=rows <= _OPEN_ROWS))
        left_out = (
            tag("p", f"{len(groups) - len(shown):,} more rules are not shown. {_SEE_CSV}") if groups != shown else ""
        )
        body = [_filters(tally), sections, left_out]
    return tag("section", tag("h2", "Findings", id="findings"), body, aria_labelledby="findings")


def _filters(tally: Tally) -> Markup:
    boxes = [
        tag(
            "label",
            tag("input", type="checkbox", value=severity, checked=""),
            _badge(severity),
            f" {tally.severities[severity]:,}",
        )
        for severity in SEVERITIES
    ]
    return tag(
        "div",
        tag("fieldset", tag("legend", "Show"), boxes),
        tag("label", "Find ", tag("input", type="search", placeholder="rule, record, title or value"), class_="find"),
        tag("p", role="status", class_="quiet"),
        id="filters",
        hidden="",
    )


def _group(group: Group, number: int, among: int, *, opened: bool) -> Markup:
    first = group.examples[0]
    rows = _within(_BYTES_FOR_ROWS // among, map(_row, group.examples))
    ids = _within(_BYTES_FOR_IDS // among, (joined(record_id + "\n") for record_id in group.ids))
    headings = [tag("th", heading, scope="col") for heading in ("Record", "Field", "Value", "Suggested fix")]
    some = f"The first {len(ids):,} of the {group.records:,} ids" if len(ids) < group.records else "Record ids"
    linked = first.url.startswith(("https://", "http://"))
    return tag(
        "details",
        tag(
            "summary",
            _badge(first.severity),
            tag("b", shortened(cited(first), 60)),
            tag("span", shortened(first.message, 300), class_="message"),
            tag("span", count_of(group.records, "record"), class_="quiet"),
        ),
        tag("p", tag("a", f"Read {shortened(cited(first), 60)}", href=first.url[:500], rel="noreferrer"))
        if linked
        else "",
        tag("table", tag("thead", tag("tr", headings)), tag("tbody", map(Markup, rows)), class_="rows"),
        tag("p", f"Shortened: {len(rows):,} of {group.count:,} findings are shown. {_SEE_CSV}", class_="shortened")
        if len(rows) < group.count
        else "",
        tag(
            "div",
            tag("label", f"{some}, one to a line", for_=f"ids-{number}"),
            tag("textarea", Markup("".join(ids).rstrip("\n")), id=f"ids-{number}", readonly="", rows=2),
            tag("button", "Copy ids", type="button", hidden=""),
            class_="ids",
        ),
        class_="group",
        data_severity=first.severity,
        open="" if opened else None,
    )


def _row(found: Finding) -> Markup:
    return tag(
        "tr",
        tag("td", tag("b", own_text(found.record, 80)), " ", tag("cite", shortened(found.title, 90), dir="auto")),
        tag("td", own_text(found.field, 80), data_label="Field"),
        tag("td", own_text(found.value), data_label="Value"),
        tag("td", tag("ins", own_text(found.fix)) if found.fix else "", data_label="Suggested fix"),
    )


def skipped(tally: Tally) -> Markup:
    total = tally.skipped + tally.damaged_files
    if not total:
        return Markup("")
    rows = _within(
        _BYTES_FOR_SKIPPED,
        (
            tag(
                "tr",
                tag("td", own_text(str(problem.location))),
                tag("td", own_text(problem.record_id, 80), data_label="Id"),
                tag("td", own_text(problem.message), data_label="Cause"),
            )
            for problem in tally.first_skipped
        ),
    )
    headings = tag("thead", tag("tr", [tag("th", heading, scope="col") for heading in ("Where", "Id", "Cause")]))
    more = f"Shortened: {len(rows):,} of {total:,} are shown. A .json report lists them all."
    return tag(
        "section",
        tag("h2", "Skipped records", id="skipped"),
        tag("table", headings, tag("tbody", map(Markup, rows)), class_="rows"),
        tag("p", more, class_="shortened") if len(rows) < total else "",
        aria_labelledby="skipped",
    )
