"""The title proper, the title statement and variant titles."""

import re

from ...imprint.dates.reading import read_date
from ...model import Catalogued, Description, Tagged
from ...punctuation import punctuated, trim
from ...readers.record import Field, MarcRecord
from ...text import fold, fold_early
from ...vocabulary.elements import Element
from ...vocabulary.languages import language_tag
from ...vocabulary.words import words
from ..categories import is_online
from ..rules import Procedure, Rule, add_note
from ..titles import add_statement, add_title_proper, is_devised, keep_openings, plain_title, variant_title
from .codes import FieldsByTag
from .copies import is_of_a_fragment
from .incunabula import titles_in
from .scripts import romanized_and_original

_TITLE_AREA, _STATEMENT = "abcfgknps", "abcnp"  # the rest is the cataloguer's: a form, a version, a collection's dates
_TITLE_MARKS = {"b": " :", "c": " /", "n": ".", "p": ".", "f": ",", "k": " :"}
_AFTER_THE_MEDIUM = re.compile(r"(?: [:=/;]|[.,])$")
# By the second indicator of a 246.
_KINDS_OF_TITLE = {
    "2": "Distinctive title", "4": "Cover title", "5": "Added title page title", "6": "Caption title",
    "7": "Running title", "8": "Spine title",
}  # fmt: skip
# A web page or a reference work is no part of a book or a disc. A name with a capital is a bibliography's.
_FROM_ELSEWHERE = re.compile(
    r"Title (?:proper )?(?:taken )?from (?:[^.;]{0,30}(?:(?:description|home|web|landing) ?(?:page|site)|bibliograph)"
    r"|(?!CD|DVD|LP|PDF|CIP|Blu)[A-Z]\w+[.,]?$)"
)
_NEXT_ELEMENT = re.compile(r" : | [/=] (?=[^\W\d]{3})")  # where a record leaves it in the $a
_END_OF_AN_ALTERNATIVE = re.compile(r" [/=] |(?<=.{8})[:;] |, an? |(?<=[a-z]{4})\. ")
_OF_AN_OWNER = re.compile(r"binder|\b(?:modern|later)\b.*\b(?:label|hand)", re.IGNORECASE)


def add_title_proper_of(record: MarcRecord, by_tag: FieldsByTag, description: Description) -> None:
    if not by_tag["245"]:
        return
    field, original = romanized_and_original(by_tag["245"][0])
    description.evidence.title = field.text("abc")
    non_filing = field.non_filing or (int(field.ind2) if field.ind2.isdigit() else 0)
    title = _title_proper(field.before("n") if _lists_its_volumes(field, by_tag) else field)
    if description.evidence.normalised:
        uniform, own, of_work = titles_in(title)
        title, non_filing = (own, 0) if own else (uniform, non_filing)
        description.work_title = of_work or (uniform if own else "")
    in_its_script = _title_proper(original) if original else ""
    if mark := _mark_between_works(title, by_tag):  # with no collective title, ISBDM takes the first
        title, in_its_script = title.partition(mark)[0], in_its_script.partition(mark)[0]
    devised = is_devised(title, _notes(by_tag), archival=_is_archival(record, field))
    add_title_proper(description, title, non_filing, in_its_script, devised=devised)
    if not (devised or original) and (alternative := _alternative_title(field)):
        description.values[Element.TITLE_PROPER] = [plain_title(alternative)]


def _alternative_title(field: Field) -> str:
    """ISBDM P1037: the title with its alternative, which older records put in $b. Access points do without it."""
    first_word = fold_early(field.first("b")[:12]).partition(" ")[0]
    if first_word not in words("alternative_titles") or field.first("np") or " " not in field.first("b"):
        return ""
    title, alternative = field.text("a").rstrip(" :;,."), _END_OF_AN_ALTERNATIVE.split(field.first("b"))[0]
    return f"{title}, {alternative}" if title else ""


def _mark_between_works(title: str, by_tag: FieldsByTag) -> str:
    """ISBD's semicolon; or a full stop, if the contents have the titles on both sides of it."""
    if " ; " in title and not title.startswith("[") and title.partition(" ; ")[2][:1].isupper():
        return " ; "
    if ". " not in title or not by_tag["505"]:
        return ""
    items = [fold(item) for field in by_tag["505"] for item in field.text("agt").split("--")]
    first, second = (fold(side)[:40] for side in title.split(". ", 1))
    sides = {(first in item, second in item) for item in items} if min(len(first), len(second)) > 8 else set()
    return ". " if {(True, False), (False, True)} <= sides else ""


def _lists_its_volumes(field: Field, by_tag: FieldsByTag) -> bool:
    """The record of a set may list them all, as in $n vol. I $n vol. II. "Part 2, Section 1" names one."""
    numbers = [number for title in by_tag["245"] for number in title.all("n")]
    captions = {re.split(r"[ .]", number)[0].lower() for number in numbers}
    return len(numbers) > 1 and len(captions) == 1 and not field.first("p")


def add_title_statement(
    record: MarcRecord, by_tag: FieldsByTag, description: Description, *, of_original: bool
) -> None:
    """Read the rest of the 245, after the imprint."""
    if not by_tag["245"]:
        return
    field, original = romanized_and_original(by_tag["245"][0])
    if field.first("f") and not description.imprints:  # an archivist gives the date here, with its doubt
        dates = read_date(trim(field.first("f")), manuscript=description.evidence.manuscript).dates
        description.evidence.coded_date = next(
            (date for _, date in dates if date.edtf), description.evidence.coded_date
        )
    catalogued = joined(field, _TITLE_AREA)
    description.keep(Catalogued.TITLE_AREA, catalogued)
    description.keep(Catalogued.RESPONSIBILITY, trim(field.text("c")))
    has_a_title = Element.TITLE_PROPER in description.values
    is_conventional = description.evidence.normalised or is_of_a_fragment(by_tag)
    is_from_elsewhere = not is_online(description) and any(map(_FROM_ELSEWHERE.match, _notes(by_tag)))
    transcribed = has_a_title and not (_is_archival(record, field) or is_conventional or is_from_elsewhere)
    if of_original and is_from_elsewhere:
        for imprint in description.imprints:
            imprint.transcribed = False
    if transcribed:
        said = [joined(version, _STATEMENT) for version in (field, original) if version]
        add_statement(description, Element.TITLE_STATEMENT, *said)
    if not transcribed or field.first("fgks"):
        for version in filter(None, (field, original)):
            description.add(
                Element.NOTE_ON_TITLE_STATEMENT, f"Title as catalogued: {trim(joined(version, _TITLE_AREA))}"
            )
    for version in filter(None, (original, field)) if has_a_title else ():
        # Parts that the title proper does not have before its parallels are all its own.
        codes = _STATEMENT if version.before("b").first("np") else "ab"
        for parallel in joined(version.before("c"), codes).split(" = ")[1:]:
            description.add(Element.VARIANT_TITLE, plain_title(parallel.partition(" : ")[0]))
    keep_openings(description, [variant.text("ab") for variant in by_tag["246"]])


def _notes(by_tag: FieldsByTag) -> list[str]:
    return [field.text("a") for field in by_tag["500"] + by_tag["588"]]


def _is_archival(record: MarcRecord, field: Field) -> bool:
    """An archivist devises a title without brackets. A part of a collection may be a published item with its own."""
    is_coded = record.leader[6] == "p" or record.leader[7] == "c" or record.leader[8] == "a"
    return is_coded or (record.leader[7] == "d" and not field.first("c")) or not field.first("a")


def _title_proper(field: Field) -> str:
    """A part belongs to it even after other title information or a parallel title, but not after a second work's."""
    if not field.first("a"):
        return joined(field, "kfg") or field.text("b")
    opening = field.before("bc")
    if not field.first("np") or opening.first("np") or " ; " in joined(field.before("np"), "ab"):
        return _NEXT_ELEMENT.split(joined(opening, "anp"), maxsplit=1)[0]
    parts = [(code, trim(value.partition(" = ")[0])) for code, value in field.subfields if code in "anp"]
    return joined(Field(field.tag, " ", " ", parts), "anp")


def joined(field: Field, codes: str, marks: dict[str, str] = _TITLE_MARKS) -> str:
    """The subfields with the ISBD marks that a record omits. Of the medium ($h) only the mark after it stays."""
    pieces: list[tuple[str, str]] = []
    previous = ""
    for code, value in field.subfields:
        if code == "h" and pieces and (mark := _AFTER_THE_MEDIUM.search(value)):
            pieces[-1] = (pieces[-1][0], trim(pieces[-1][1]) + mark[0])
        elif code in codes and value != "[...]":  # a number that is left open
            pieces.append(("," if previous + code == "np" else marks.get(code, ""), value))
            previous = code
    return punctuated(pieces)


def _variant_title(field: Field, description: Description) -> None:
    if field.first("5") or _OF_AN_OWNER.search(field.first("i")):
        add_note(description, Element.NOTE_ON_ITEM, trim(field.text("iabnp")), field)
        return
    kind = "Former title" if field.tag == "247" else _KINDS_OF_TITLE.get(field.ind2, "") if field.tag == "246" else ""
    if field.tag == "246" and (field.first("dvx") or len(field.all("a")) > 1):  # a project's own use of the field
        said = " | ".join(field.all("ab"))
        description.add(Element.NOTE_ON_TITLE_STATEMENT, said and f"{kind or 'Other title'}: {said}")
        return
    for version in filter(None, (field, field.partner)):
        title = variant_title(joined(version, "abnp"))
        language = language_tag(version.first("y")) if field.tag == "242" else ""
        description.add(Element.VARIANT_TITLE, Tagged(title, language) if language and title else title)
        if title and (
            remark := " ".join([version.first("i").rstrip(" :") or kind, *map(trim, version.all("fg"))]).strip()
        ):
            description.add(Element.NOTE_ON_NOMEN, f"{remark}: {title}")


ROWS = (
    Procedure(
        "245",
        _TITLE_AREA + "h",
        (
            Element.TITLE_PROPER,
            Element.TITLE_STATEMENT,
            Element.NOTE_ON_TITLE_STATEMENT,
            Element.VARIANT_TITLE,
            Element.AUTHORIZED_ACCESS_POINT,
            Element.VARIANT_ACCESS_POINT,
        ),
        "The statement leaves out what is in brackets, and `$f$g$k$s`. A parallel or romanized title is a variant",
    ),
    Procedure(
        "242 246 247",
        "abnpifgy",
        (Element.VARIANT_TITLE, Element.NOTE_ON_NOMEN),
        "`$i`, `$f` and `$g` make the note",
        _variant_title,
    ),
    Rule("210", "ab", Element.NOTE_ON_WORK, "Abbreviated title: "),
    Rule("222", "ab", Element.NOTE_ON_WORK, "Key title: "),
)
