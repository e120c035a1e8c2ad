"""General notes, sorted by their wording into ISBDM's finer elements."""

import re
from collections import defaultdict
from functools import cache

from ..gazetteer.choice import END_OF_HAND_PRESS
from ..imprint.notes import concerns
from ..model import Catalogued, Description
from ..text import fold_early
from ..vocabulary.elements import Element
from ..vocabulary.words import words

_NAMES_A_COPY = (
    r"provenance|\"?ex (?:bibliotheca|dono)|(?:this book is )?from the (?:library|\w+ book collection)|bound with"
    r"|presented (?:to|by) .{0,80}(?:collection|library)|imperfect"
    r"|(?:\w+ ){0,3}(?:library'?s?|this|\w+'s) copy|copy \d|(?:a|the) copy (?:at|in)\b"
    r"|the \w+(?: \w+)? copy\b|\S+(?: \S+){0,3} cop(?:y|ies)(?::| is| has| lacks| wants| bound| with| from)"
    r"|one copy (?:of this|presented|given|inscribed)|(?:\w+ ){0,2}shelf ?marks?:|(?:\w+ )?fragment (?:is|consists)\b"
    r"|(?:the |library )?marginalia\b(?! in [a-z])|(?:inscribed|inscriptions?|writing) (?:on|in|by|to|from)\b"
    r"|(?:includes|with|contains) (?:\S+ ){0,2}(?:ms\.|manuscript|signed) (?:annotations|inscription)"
    r"|[\w .-]{1,40} (?:missing|wanting)\.?$"
)
# How a note opens, and the element that this gives it. The first that fits counts.
OPENINGS = {
    Element.NOTE_ON_PHYSICAL_CHARACTERISTIC: r"signatures?\b|sig(?:ns?)?\.|collation|pagination|foliation"
    r"|physical description:"
    r"|printed in (?:\w+ columns|red|black|colou?r|\w+ type)|errors? in pag|pages? \S+ misnumbered",
    Element.NOTE_ON_NOMEN: r"title (?:from|supplied|devised|provided|taken)|(?:cover|caption|spine|running) title\b",
    Element.NOTE_ON_ITEM: _NAMES_A_COPY,
    Element.NOTE_ON_TITLE_STATEMENT: r"at head of title|subtitle|statement of responsibility|added t(?:itle|\.-?p)",
    Element.NOTE_ON_EDITION_STATEMENT: r"edition statement",
    Element.NOTE_ON_ISSUE_OR_ITERATION_STATEMENT: r"series (?:statement|title|numbering)",
    Element.NOTE_ON_MANIFESTATION_STATEMENT: r"description based on|latest issue consulted",
    Element.NOTE_ON_RELATED_MANIFESTATION: r"reprint(?:ed from| of|\.)|(?:originally|first"
    r"|previously) (?:published|issued|released)|also (?:issued|published|available)|facsimile|forms part of",
    Element.NOTE_ON_EXPRESSION: r"translat(?:ion|ed) (?:of|from)|includes (?:an? )?(?:index|bibliograph)"
    r"|text in\b|sung in\b",
}  # fmt: skip
_OPENING = re.compile("|".join(f"(?P<{element}>{pattern})" for element, pattern in OPENINGS.items()), re.IGNORECASE)
_ON_THE_RECORD = re.compile(
    r"(?:\w+[ -]){1,2}level (?:catalog|record)|(?:contributed|this bibliographic|this catalog) record\b"
    r"|formerly CIP|record (?:created|based|derived)",
    re.IGNORECASE,
)
_OF_A_BINDING = re.compile(r"(?:Re)?[Bb]ound in\b|Binding\b|.{0,60} on (?:the )?spine\b")
_OPENING_CHARACTERS = 220
_LONGEST_ON_ONE_SUBJECT = 400  # characters


def general_note(description: Description, text: str, label: str = "") -> Element:
    """Keep a note as evidence for the imprint, and give the finest element that its wording supports."""
    description.evidence.notes.append(text)
    description.keep(Catalogued.GENERAL_NOTE, text)
    date = description.evidence.coded_date
    if date and (date.earliest or END_OF_HAND_PRESS) < END_OF_HAND_PRESS and _OF_A_BINDING.match(text):
        return Element.NOTE_ON_ITEM  # such books were sold in sheets
    opening = _OPENING.match(text) or (label and _OPENING.match(label))
    element = Element(opening.lastgroup or "") if opening else None
    if element in (Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, Element.NOTE_ON_NOMEN):
        return element
    marks = _marks_in(f"{label} {text}" if label else text)
    if marks and "no_marks" not in marks:  # a manuscript is all in ink, and a book only where an owner wrote
        is_its_writing = "ink" in marks and description.evidence.manuscript
        return Element.NOTE_ON_PHYSICAL_CHARACTERISTIC if is_its_writing else Element.NOTE_ON_ITEM
    if element:
        return element
    on_imprint, on_date = concerns(text) if len(text) < _LONGEST_ON_ONE_SUBJECT else (False, False)
    if on_imprint or on_date:
        return Element.NOTE_ON_IMPRINT_STATEMENT if on_imprint else Element.NOTE_ON_TIME_SPAN
    return Element.NOTE_ON_MANIFESTATION


def _marks_in(text: str) -> set[str]:
    """The lists that have a phrase of the note's opening."""
    said = fold_early(text[:_OPENING_CHARACTERS])
    by_word = _marks()
    candidates = (mark for word in by_word.keys() & said.split() for mark in by_word[word])
    return {name for phrase, name in candidates if f" {phrase} " in f" {said} "}


@cache
def _marks() -> dict[str, list[tuple[str, str]]]:
    """Each phrase with its list, by its longest word."""
    marks = defaultdict(list)
    for name in ("owners_marks", "ink", "no_marks"):
        for phrase in words(name):
            marks[max(phrase.split(), key=len)].append((phrase, name))
    return dict(marks)


def is_about_the_record(text: str) -> bool:
    """Its level, its history or its licence says nothing of the manifestation, so only the DCRMR layer keeps it."""
    return bool(_ON_THE_RECORD.match(text))
