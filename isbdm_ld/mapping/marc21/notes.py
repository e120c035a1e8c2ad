"""Notes, each in its finest element."""

import re

from ...model import Catalogued, Description
from ...punctuation import trim
from ...readers.record import Field
from ...vocabulary.elements import Element
from ..notes import OPENINGS, general_note, is_about_the_record
from ..rules import Procedure, Rule, add_note

_PUBLIC = "[^0]."  # a first indicator 0 marks the note as private
_NO_SOURCE = re.compile(
    r"[\d -]+$|-|\[?[Nn]ot |Unrecorded|cf\. |ed\. "
)  # a page, or a bibliography that lacks the book
_FACSIMILE = re.compile(r"Fac(?:s|sim|simile)?\.?: ")
_WITH_ITS_NUMBER = re.compile(
    r"(?!VD ?1[678]$)((?:[^\d,(]|\([^()]*\))+?) (?:[A-Z]-\d+|(?!1[4-9]\d\d$|20[012]\d$)\d+)[a-z*]?"
    r"(?: bis| Add|\?| \([A-Z]\))?"
)
_WITH_ITS_PAGE = re.compile(r"(.+?)[,.]? (?:pp?\.|lot|cat\.) ?\d")
_FREQUENCY = re.compile(r"ersch\.|erscheint|irregular|suspended|frequency", re.IGNORECASE)
_SOURCE_OF_CONTENTS = re.compile(r"[(\[][Ff]rom [^()\[\]]{1,40}[)\]]")
_SOURCES = {"0": "Source of description: ", "1": "Latest issue consulted: "}  # by the first indicator of a 588


def _general(field: Field, description: Description) -> None:
    for version in filter(None, (field, field.partner)):
        text = version.text("a")
        if is_about_the_record(text):
            description.keep(Catalogued.GENERAL_NOTE, text)
        elif text:
            # A note on one copy says nothing of the edition's imprint.
            element = Element.NOTE_ON_ITEM if field.first("5") else general_note(description, text, field.first("3"))
            add_note(description, element, text, field)


def _source_of_description(field: Field, description: Description) -> None:
    if text := field.text("a"):
        general_note(description, text)
        if not is_about_the_record(text):
            lead = "" if text.startswith(("Description based", "Latest issue")) else _SOURCES.get(field.ind1, "")
            add_note(description, Element.NOTE_ON_MANIFESTATION_STATEMENT, lead + text, field)


def _with(field: Field, description: Description) -> None:
    """What was issued with it, or what an owner had bound with it."""
    description.keep(Catalogued.WITH_NOTE, field.text("a"))
    for text in (version.text("a") for version in (field, field.partner) if version):
        add_note(description, Element.NOTE_ON_ITEM if "ound " in text[:20] else Element.NOTE_ON_ENTITY, text, field)


def _source_of_contents(field: Field, description: Description) -> None:
    if source := _SOURCE_OF_CONTENTS.match(field.first("agt")):
        description.keep(Catalogued.CONTENTS_SOURCE, source[0])


def _numbering(field: Field, description: Description) -> None:
    for text in (version.text("a") for version in (field, field.partner) if version):
        element = Element.NOTE_ON_WORK if _FREQUENCY.search(text) else Element.NOTE_ON_ISSUE_OR_ITERATION_STATEMENT
        add_note(description, element, text, field)


def _linking(field: Field, description: Description) -> None:
    """In ISBDM a collection is a manifestation."""
    for text in (version.text("a") for version in (field, field.partner) if version):
        is_a_part = text.startswith("Forms part of")
        add_note(description, Element.NOTE_ON_RELATED_MANIFESTATION if is_a_part else Element.NOTE_ON_WORK, text, field)


def _summary(field: Field, description: Description) -> None:
    """Some projects describe a book's preliminaries here, with subfields of their own."""
    for version in filter(None, (field, field.partner)):
        if version.first("vx"):
            add_note(description, Element.NOTE_ON_EXPRESSION, "Contains: " + " -- ".join(version.all("abx")), version)
        elif text := version.text("abu"):
            source = f" -- {trim(version.first('c'))}" if version.first("c") else ""
            add_note(description, Element.NOTE_ON_WORK, text.rstrip(" -") + source if source else text, version)


def _thesis(field: Field, description: Description) -> None:
    for version in filter(None, (field, field.partner)):
        text = version.text("abcdgo")
        add_note(
            description, Element.NOTE_ON_WORK, text if version.first("ag") else text and f"Thesis: {text}", version
        )


def _citation(field: Field, description: Description) -> None:
    source = field.first("a").rstrip(" ,;:")
    if field.ind1 in "012":
        add_note(description, Element.NOTE_ON_WORK, source and f"Indexed in: {trim(field.text('abx'))}", field)
    elif _FACSIMILE.match(source):
        add_note(
            description, Element.NOTE_ON_RELATED_MANIFESTATION, _FACSIMILE.sub("Facsimile: ", field.text("ac")), field
        )
    elif source:
        if source.lstrip("[").lower().startswith("not "):
            description.keep(Catalogued.ABSENT_FROM, source)
        names_a_work = not field.first("5") and not _NO_SOURCE.match(source)
        numbered = None if field.first("c") else _WITH_ITS_NUMBER.fullmatch(source) or _WITH_ITS_PAGE.match(source)
        description.add(Element.SUBJECT_MANIFESTATION_OF, (numbered[1] if numbered else source) if names_a_work else "")
        if place := field.text("bcu"):
            add_note(description, Element.NOTE_ON_WORK, f"Described in: {source}, {place}", field)
        elif numbered or not names_a_work:
            add_note(description, Element.NOTE_ON_WORK, f"Citation: {source}", field)


ROWS = (
    Rule("380", "a", Element.NOTE_ON_WORK, "Form of work: ", join=", "),
    Rule("382", "abdp", Element.NOTE_ON_EXPRESSION, "Medium of performance: ", join=", "),
    Rule("383", "abcd", Element.NOTE_ON_WORK, "Number of the work: "),
    Rule("384", "a", Element.NOTE_ON_WORK, "Key: "),
    Rule("385", "a", Element.NOTE_ON_WORK, "Audience: ", join=", "),
    Procedure(
        "500",
        "a",
        (Element.NOTE_ON_MANIFESTATION, Element.NOTE_ON_IMPRINT_STATEMENT, Element.NOTE_ON_TIME_SPAN, *OPENINGS),
        "By its wording. Signatures are a note on the statement of extent",
        _general,
    ),
    Procedure("501", "a", (Element.NOTE_ON_ENTITY, Element.NOTE_ON_ITEM), "On the item only if it says so", _with),
    Procedure("502", "abcdgo", (Element.NOTE_ON_WORK,), "", _thesis),
    Rule("504", "a", Element.NOTE_ON_EXPRESSION),
    Rule("505", "agrtu", Element.NOTE_ON_EXPRESSION, "Contents: ", when="[^12]."),
    Rule("505", "agrtu", Element.NOTE_ON_EXPRESSION, "Partial contents: ", when="[12]."),
    Procedure("505", "agt", (), "Words such as [from title page] are kept for validation", _source_of_contents),
    Rule("506", "abcdefgu", Element.USE_RIGHTS),
    Rule("507", "ab", Element.NOTE_ON_EXPRESSION),
    Rule("508", "a", Element.NOTE_ON_AGENT, "Credits: "),
    Procedure(
        "510",
        "abcux",
        (Element.SUBJECT_MANIFESTATION_OF, Element.NOTE_ON_WORK, Element.NOTE_ON_RELATED_MANIFESTATION),
        "The bibliography, and the place in it. A facsimile is a note",
        _citation,
    ),
    Rule("511", "a", Element.NOTE_ON_AGENT, when="[^1]."),
    Rule("511", "a", Element.NOTE_ON_AGENT, "Cast: ", when="1."),
    Rule("513", "ab", Element.NOTE_ON_WORK),
    Procedure(
        "515",
        "a",
        (Element.NOTE_ON_ISSUE_OR_ITERATION_STATEMENT, Element.NOTE_ON_WORK),
        "On the work if it gives the frequency",
        _numbering,
    ),
    Rule("516", "a", Element.NOTE_ON_CATEGORY),
    Rule("518", "adop", Element.NOTE_ON_EXPRESSION),
    Procedure("520", "abcux", (Element.NOTE_ON_WORK,), "", _summary),
    Rule("521", "a", Element.INTENDED_AUDIENCE, when="[ 348].", each=True),
    Rule("521", "a", Element.INTENDED_AUDIENCE, "Reading grade level: ", when="0."),
    Rule("521", "a", Element.INTENDED_AUDIENCE, "Interest age level: ", when="1."),
    Rule("521", "a", Element.INTENDED_AUDIENCE, "Interest grade level: ", when="2."),
    Rule("521", "b", Element.NOTE_ON_MANIFESTATION, "Source of the intended audience: "),
    Rule("522", "a", Element.NOTE_ON_WORK, "Geographic coverage: "),
    Rule("524", "a", Element.NOTE_ON_MANIFESTATION, "Cite as: "),
    Rule("525", "a", Element.NOTE_ON_WORK),
    Rule("530", "abcdu", Element.NOTE_ON_RELATED_MANIFESTATION),
    Rule("532", "a", Element.NOTE_ON_MANIFESTATION),
    Rule("535", "abcd", Element.NOTE_ON_ITEM, "Originals are held by: ", when="1."),
    Rule("535", "abcd", Element.NOTE_ON_ITEM, "Duplicates are held by: ", when="[^1]."),
    Rule("536", "abcdefgh", Element.NOTE_ON_WORK),
    Rule("538", "aiu", Element.NOTE_ON_CATEGORY),
    Rule("540", "abdfgu", Element.USE_RIGHTS),
    Rule("540", "c", Element.NOTE_ON_MANIFESTATION, "Authority for the terms of use: "),
    Rule("541", "acdefno", Element.NOTE_ON_ITEM, "Acquired: ", when=_PUBLIC),  # not $b, a donor's address
    Rule("542", "acdfglnu", Element.NOTE_ON_WORK, "Copyright: ", when=_PUBLIC),
    Rule("544", "abcden", Element.NOTE_ON_ITEM, "Related archives: "),
    Rule("545", "abu", Element.NOTE_ON_AGENT),
    Rule("546", "ab", Element.NOTE_ON_EXPRESSION),
    Rule("547", "a", Element.NOTE_ON_NOMEN),
    Rule("550", "a", Element.NOTE_ON_AGENT),
    Rule("555", "abcdu", Element.NOTE_ON_WORK, "Indexes and finding aids: "),
    Rule("556", "az", Element.NOTE_ON_WORK),
    Rule("561", "au", Element.NOTE_ON_ITEM, when=_PUBLIC),
    Rule("562", "abcde", Element.NOTE_ON_ITEM),
    Rule("563", "au", Element.NOTE_ON_ITEM),
    Procedure("580", "a", (Element.NOTE_ON_WORK, Element.NOTE_ON_RELATED_MANIFESTATION), "By its wording", _linking),
    Rule("581", "az", Element.NOTE_ON_WORK, "Discussed in: "),
    Rule("583", "acfhijklnouz", Element.NOTE_ON_ITEM, "Action: ", when=_PUBLIC),
    Rule("585", "a", Element.NOTE_ON_ITEM),
    Rule("586", "a", Element.NOTE_ON_WORK),
    Procedure("588", "a", (Element.NOTE_ON_MANIFESTATION_STATEMENT,), "", _source_of_description),
)
