"""Linking fields and series."""

import re

from ...model import Description
from ...punctuation import qualified, trim, with_stop
from ...readers.record import Field
from ...vocabulary.elements import Element
from ..categories import is_copy_carrier
from ..links import add_series_issn, issn_iri, link, linked
from ..rules import Procedure, add_note
from ..titles import names_a_collection
from .agents import name_of, title_of
from .reproductions import FIRST_YEAR_ONLINE

# What each linking field leads to, and the relationship in words where the element alone would lose it.
_LINKS = {
    "760": (Element.SUPER_UNIT, ""),
    "762": (Element.SUB_UNIT, ""),
    "765": (Element.ASSOCIATED_EXPRESSION, "Translation of"),
    "767": (Element.ASSOCIATED_EXPRESSION, "Translated as"),
    "770": (Element.ASSOCIATED_WORK, "Has supplement"),
    "772": (Element.ASSOCIATED_WORK, "Supplement to"),
    "773": (Element.SUPER_UNIT, "In"),
    "774": (Element.SUB_UNIT, ""),
    "775": (Element.ASSOCIATED_MANIFESTATION, "Other edition"),
    "776": (Element.ALTERNATE_MANIFESTATION, ""),
    "777": (Element.ASSOCIATED_MANIFESTATION, "Issued with"),
    "780": (Element.ASSOCIATED_WORK, "Preceded by"),
    "785": (Element.ASSOCIATED_WORK, "Succeeded by"),
    "786": (Element.ASSOCIATED_WORK, "Source of data"),
    "787": (Element.ASSOCIATED_WORK, ""),
}
# By the second indicator, where it says more than the tag.
_WORDINGS = {
    "7720": "Part of", "7804": "Formed by the union of", "7805": "Absorbed", "7806": "Absorbed in part",
    "7807": "Separated from", "7854": "Absorbed by", "7855": "Absorbed in part by", "7856": "Split into",
    "7857": "Merged with, or merged to form", "7858": "Changed back to",
}  # fmt: skip
# A relationship in $i outranks the tag.
_RELATIONSHIPS = (
    (re.compile(r"bound (?:with|in)|angebunden|related item of", re.I), Element.ASSOCIATED_ITEM),
    (
        re.compile(r"(?:reproduction|facsimile|reprint) of|^original", re.I),
        Element.MANIFESTATION_REPRODUCED_BY_MANIFESTATION,
    ),
    (re.compile(r"(?:reproduced|reprinted) as|^facsimile", re.I), Element.MANIFESTATION_THAT_REPRODUCES_MANIFESTATION),
    (re.compile(r"translat|übers|\w+(?:ish|an|ch) (?:edition|version)", re.I), Element.ASSOCIATED_EXPRESSION),
    (re.compile(r"related.*manifestation", re.I), Element.ASSOCIATED_MANIFESTATION),
    (re.compile(r"contained in \(manifestation", re.I), Element.SUPER_UNIT),
)
_REPRODUCTIONS = (
    Element.MANIFESTATION_REPRODUCED_BY_MANIFESTATION,
    Element.MANIFESTATION_THAT_REPRODUCES_MANIFESTATION,
)
_SAME_CONTENT = (Element.ALTERNATE_MANIFESTATION, *_REPRODUCTIONS)
_A_LIBRARYS_COLLECTION = re.compile(r"[Cc]ollection \([^()]*(?:Library|University)[^()]*\)$")
_A_COPY = re.compile(r"online|e-?book|electronic|micro|digiti", re.I)
_NOTES = {
    Element.ASSOCIATED_WORK: Element.NOTE_ON_WORK,
    Element.ASSOCIATED_EXPRESSION: Element.NOTE_ON_EXPRESSION,
    Element.ASSOCIATED_ITEM: Element.NOTE_ON_ITEM,
}


def _link(field: Field, description: Description) -> None:
    element, wording = _LINKS[field.tag]
    wording = field.first("i").rstrip(" :") or _WORDINGS.get(field.tag + field.ind2, wording)
    element = _element(element, wording or field.text("c"), description)
    numbers = [f"ISSN {issn.removeprefix('ISSN ')}" for issn in field.all("x")] + [
        f"ISBN {isbn}" for isbn in field.all("z")
    ]
    title = trim(field.first("t") or field.first("s"))
    is_held = field.tag == "773" and _A_LIBRARYS_COLLECTION.search(title) and not description.evidence.manuscript
    if is_held or (title and wording.lower() == "holding of"):  # it holds a copy of what was published
        description.add_copy_note(qualified(f"In the collection: {title}", field.all("g")))
        return
    if element in _SAME_CONTENT and names_a_collection(f"{wording} {title}", description):
        element = Element.ASSOCIATED_MANIFESTATION
    name = with_stop(trim(field.text("a")), title) if title else ""
    iri = _iri(field, element, description)
    if not name and element in _SAME_CONTENT and (iri or (field.first("cdh") and not numbers)):
        name = description.title  # a date or a label alone names nothing
    label = qualified(name, field.all("bcdh") + numbers) if name else "; ".join(map(trim, numbers))
    label = label or (iri and trim(field.text("a") or field.first("w")))
    # The 020 may have given the same ISBN, with its qualifier.
    if name or not any(other.startswith(label) for other in description.labels(element)):
        description.add(element, linked(label, iri))
    if not label:
        said = trim(field.text("abcdghnw"))
        description.add(Element.NOTE_ON_ENTITY, said and f"{wording or 'Related record'}: {said}")
    elif field.first("gn") or (wording and wording != "In"):
        note = qualified(f"{wording or 'Related'}: {name or label}", field.all("gn"))
        description.add(_NOTES.get(element, Element.NOTE_ON_RELATED_MANIFESTATION), note)


def _iri(field: Field, element: Element, description: Description) -> str:
    """A record's number identifies a manifestation, and an ISSN a work."""
    if element is Element.ASSOCIATED_WORK:
        return link(description, "work", field.all("1"), field.all("0")) or issn_iri(field.first("x"))
    if element in (Element.ASSOCIATED_EXPRESSION, Element.ASSOCIATED_ITEM):
        return ""
    return link(description, "manifestation", field.all("1"), field.all("w"))


def _element(of_the_tag: Element, wording: str, description: Description) -> Element:
    """An alternate is published at the same time, and no online version is as old as an old book."""
    element = next((found for pattern, found in _RELATIONSHIPS if pattern.search(wording)), of_the_tag)
    date = description.evidence.coded_date
    if element is not Element.ALTERNATE_MANIFESTATION or not date or (date.latest or 9999) >= FIRST_YEAR_ONLINE:
        return element
    original, copy = _REPRODUCTIONS
    if any(map(is_copy_carrier, description.labels(Element.CATEGORY_OF_CARRIER))):
        return original if wording.lower().startswith("print") else element
    return copy if _A_COPY.match(wording) else element


def _series(field: Field, description: Description) -> None:
    series = with_stop(name_of(field) if field.tag != "830" else "", title_of(field, "adfgklmnoprst"))
    if field.first("5"):
        add_note(description, Element.NOTE_ON_ITEM, f"In the collection: {series}", field)
    elif field.first("3"):  # only some of its issues are in the series
        add_note(description, Element.NOTE_ON_RELATED_MANIFESTATION, series and f"In the series {series}", field)
    elif series:
        description.add(Element.SUPER_UNIT, linked(series, link(description, "manifestation", [], field.all("w"))))
        if work := link(description, "work", field.all("1"), field.all("0")):
            description.add(Element.ASSOCIATED_WORK, linked(series, work))
        if field.first("v") and Element.ISSUE_OR_ITERATION_STATEMENT not in description.values:
            description.add(Element.NOTE_ON_ISSUE_OR_ITERATION_STATEMENT, f"{series} ; {trim(field.text('v'))}")
    for issn in field.all("x"):
        add_series_issn(description, issn)


ROWS = (
    *(Procedure(tag, "abcdghinstwxz", (element,), wording, _link) for tag, (element, wording) in _LINKS.items()),
    Procedure(
        "773 775 776 777 787",
        "i",
        tuple(element for _, element in _RELATIONSHIPS),
        '"Bound with", "Reproduction of" and their like outrank the tag. A link with no title or number is a note',
    ),
    Procedure("800 810 811 830", "abcdefgklmnopqrstvwx", (Element.SUPER_UNIT,), "", _series),
)
