"""Edition, numbering and series statements."""

import re

from ...model import Catalogued, Description
from ...punctuation import trim
from ...readers.record import Field
from ...text import fold, fold_early
from ...vocabulary.elements import Element
from ...vocabulary.words import months
from ..links import add_series_issn
from ..rules import Procedure, Rule, add_note
from ..titles import add_statement, plain_title
from .scripts import romanized_and_original
from .titles import joined

_SERIES_MARKS = {"a": ".", "n": ".", "p": ".", "v": " ;", "x": ","}
_QUALIFIER = re.compile(r" \([A-Z].*\)(?=[ ;,.]*$)")
_CHRONOLOGY = re.compile(r" ?\(([^()]*\d{4}[^()]*)\)")
_ONLY_CHRONOLOGY = re.compile(r"(?:[^\W\d]{3,9}\.?,? |(?:\d\d?[ ,/-]+)?\d{4}|\W)+")
_ONLY_A_NUMBER = re.compile(r"(?:\w+ )?(?:[Nn][or]\.?|[Vv]ol\.|[Ss]heet|[Ff]euille|Blatt) ?\d+")
_NUMBERING = re.compile(r"\b(?:v|vols?|no|nr|bd|heft|issue|jg|jahrg|t|num)\b", re.IGNORECASE)


def _transcribed(field: Field, description: Description, element: Element, marks: dict[str, str]) -> str:
    versions = [joined(version, "".join(marks), marks) for version in romanized_and_original(field) if version]
    if field.first("3") and element is Element.EDITION_STATEMENT:  # it is that of only a part
        add_note(description, Element.NOTE_ON_EDITION_STATEMENT, trim(versions[0]), field)
    else:
        add_statement(description, element, *versions)
    return trim(versions[0])


def _edition(field: Field, description: Description) -> None:
    plain_form = set(fold(field.first("b")).split())  # some projects add one, for an index
    if plain_form and plain_form <= set(fold(field.first("a")).split()):
        field = field.before("b")
    text = _transcribed(field, description, Element.EDITION_STATEMENT, {"a": ",", "b": " /"})
    description.keep(Catalogued.EDITION, text)


def _presentation(field: Field, description: Description) -> None:
    """ISBDM P1029: the form in which music is presented is a statement of edition."""
    _transcribed(field, description, Element.EDITION_STATEMENT, {"a": ""})


def _series(field: Field, description: Description) -> None:
    said = field
    if field.tag == "440" and "(" in field.first("a"):  # it is a heading too, and has a heading's qualifier
        subfields = [(code, _QUALIFIER.sub("", text) if code == "a" else text) for code, text in field.subfields]
        said = Field(field.tag, field.ind1, field.ind2, subfields, partner=field.partner)
    _transcribed(said, description, Element.ISSUE_OR_ITERATION_STATEMENT, _SERIES_MARKS)
    description.keep(Catalogued.SERIES, trim(field.text("a")))
    is_traced = field.tag == "490" and field.ind1 == "1"  # then an 8XX has the series' access point
    if field.first("3"):  # only some of its issues are in the series
        add_note(description, Element.NOTE_ON_RELATED_MANIFESTATION, f"In the series {trim(field.text('av'))}", field)
    elif not is_traced and not _ONLY_A_NUMBER.fullmatch(trim(field.text("a"))):
        description.add(
            Element.SUPER_UNIT, plain_title(joined(field.before("v"), "anp", _SERIES_MARKS).partition(" = ")[0])
        )
    for issn in field.all("x"):
        add_series_issn(description, issn)


def _designations(field: Field, description: Description) -> None:
    """ "Vol. 1 (1980)-v. 5 (1985)" has a numeric designation and a chronological one."""
    text = trim(field.text("a"))
    dates = _CHRONOLOGY.findall(text)
    if dates:
        said = fold_early(_CHRONOLOGY.sub("", text)).split()
        is_only_a_date = bool(said) and all(word in months() for word in said)
    else:
        is_only_a_date = not _NUMBERING.search(text) and len(text) < 40 and bool(_ONLY_CHRONOLOGY.fullmatch(text))
    if is_only_a_date:
        description.add(Element.CHRONOLOGICAL_DESIGNATION, text)
    elif 0 < len(dates) < 3 and ";" not in text:
        ranged = "-".join(dates) + "-" * text.endswith("-")
        description.add(Element.CHRONOLOGICAL_DESIGNATION, "-" * text.startswith("-") + ranged)
        description.add(Element.NUMERIC_DESIGNATION, _CHRONOLOGY.sub("", text))
    elif re.search(r"\d{4}", text):
        description.add(Element.NOTE_ON_ISSUE_OR_ITERATION_STATEMENT, f"Numbering: {text}")
    else:
        description.add(Element.NUMERIC_DESIGNATION, text)


ROWS = (
    Procedure(
        "250",
        "ab",
        (Element.EDITION_STATEMENT, Element.NOTE_ON_EDITION_STATEMENT),
        "What is in brackets goes in the note",
        _edition,
    ),
    Rule("251", "a", Element.NOTE_ON_EXPRESSION, "Version: "),
    Procedure(
        "254",
        "a",
        (Element.EDITION_STATEMENT, Element.NOTE_ON_EDITION_STATEMENT),
        "What is in brackets goes in the note",
        _presentation,
    ),
    Procedure(
        "362",
        "a",
        (Element.NUMERIC_DESIGNATION, Element.CHRONOLOGICAL_DESIGNATION),
        "Split at the parentheses",
        _designations,
        "0.",
    ),
    Rule("362", "az", Element.NOTE_ON_ISSUE_OR_ITERATION_STATEMENT, when="[^0]."),
    Procedure(
        "440 490",
        "anpvx",
        (Element.ISSUE_OR_ITERATION_STATEMENT, Element.SUPER_UNIT, Element.ASSOCIATED_WORK),
        "An untraced series is the super-unit. Its ISSN identifies a work",
        _series,
    ),
)
