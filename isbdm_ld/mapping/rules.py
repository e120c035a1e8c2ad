"""A crosswalk: rows that say which subfields feed which elements. The manual's tables are made from these."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..model import Description
from ..punctuation import trim
from ..readers.record import Field
from ..vocabulary.elements import Element
from ..vocabulary.isbdm import term_or_text

_NOTES = {element for element in Element if element.name.startswith("NOTE_")}


class Rule(NamedTuple):
    """The subfields, joined, are one value of the element. `when` has the indicators, with . for any."""

    tag: str
    codes: str
    element: Element
    lead: str = ""
    when: str = ".."
    each: bool = False  # each subfield is a value of its own, and a controlled term if the element has it
    join: str = " "


class Procedure(NamedTuple):
    """A rule that takes code. `apply` is None where the fields are read together, outside the table."""

    tags: str
    codes: str
    elements: tuple[Element, ...]
    summary: str
    apply: Callable[[Field, Description], None] | None = None
    when: str = ".."


class Crosswalk:
    def __init__(self, rows: Sequence[Rule | Procedure], no_place: dict[str, str], control_codes: str) -> None:
        """`no_place` has patterns for the tags that ISBDM has no place for, by what they hold."""
        self.rows = rows
        self.no_place = no_place
        self.control_codes = control_codes
        self._no_place = re.compile("|".join(no_place.values()).replace("X", r"\d").replace(" ", "|"))
        self._rows: dict[str, list[Rule | Procedure]] = defaultdict(list)
        for row in rows:
            for tag in row[0].split():
                self._rows[tag].append(row)
        self._plans: dict[str, tuple[list[Rule | Procedure], str | None]] = {}

    def apply(self, fields: list[Field], description: Description) -> None:
        """Apply every row that fits each field, and note the subfields that none uses."""
        for field in fields:
            key = field.tag + field.ind1 + field.ind2
            rows, used = self._plans.get(key) or self._plan(key, field)
            for row in rows:
                if type(row) is Rule:
                    _apply(row, field, description)
                    if field.partner:
                        _apply(row, field.partner, description)
                elif type(row) is Procedure and row.apply:
                    row.apply(field, description)
            if used is not None and description.unmapped is not None:
                for code, _ in field.subfields:
                    if code not in used:
                        description.unmapped.append(f"{field.tag} ${code}")

    def _plan(self, key: str, field: Field) -> tuple[list[Rule | Procedure], str | None]:
        rows = [row for row in self._rows.get(field.tag, ()) if re.fullmatch(row.when, field.ind1 + field.ind2)]
        counted = rows or (field.tag.isdigit() and not self._no_place.fullmatch(field.tag))
        plan = rows, "".join(row.codes for row in rows) + self.control_codes if counted else None
        if len(self._plans) < 50_000:
            self._plans[key] = plan
        return plan


def _apply(rule: Rule, field: Field, description: Description) -> None:
    if rule.element not in _NOTES and field.first("5"):  # it holds for one library's copy only
        add_note(description, Element.NOTE_ON_ITEM, rule.lead + field.text(rule.codes), field)
    elif rule.each:
        for value in filter(None, map(trim, field.all(rule.codes))):
            description.add(rule.element, rule.lead + value if rule.lead else term_or_text(rule.element, value))
    elif text := rule.join.join(field.all(rule.codes)):
        if rule.element in _NOTES:
            add_note(description, rule.element, rule.lead + text, field)
        else:
            description.add(rule.element, trim(rule.lead + text))


def add_note(description: Description, element: Element, text: str, field: Field) -> None:
    """A note says which part it covers ($3). One that names a library's copy ($5) is a note on an item."""
    if not text:
        return
    library = ""
    for code, value in field.subfields:
        if code == "3" and not value.isdigit():  # in UNIMARC, $3 is a record's number
            text = f"{trim(value)}: {text}"
        elif code == "5":
            library = min(library or value, value, key=len)  # beside a code, some libraries put a flag
    if library or element is Element.NOTE_ON_ITEM:
        description.add_copy_note(text, library)
    else:
        description.add(element, text)
