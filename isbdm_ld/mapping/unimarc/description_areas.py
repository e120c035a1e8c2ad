"""UNIMARC's descriptive block and identifiers. Its subfields carry no ISBD punctuation, so that is added here."""

import re

from ...imprint.statement import brackets
from ...imprint.statement.citations import divided
from ...imprint.statement.parts import statement
from ...model import Catalogued, Description, Kind, Role, Tagged
from ...punctuation import trim
from ...readers.record import Field, MarcRecord
from ...vocabulary.elements import Element
from ...vocabulary.languages import language_tag
from ..categories import add_unitary_structure, is_online
from ..extent import add_extent, as_catalogued, is_a_further_unit
from ..imprints import imprint_of
from ..isbns import add_isbns, add_price, are_of_several_volumes, read_isbns
from ..links import add_series_issn, without_proxy
from ..rules import Procedure, Rule
from ..size import add_size, without_format
from ..titles import add_statement, add_title_proper, is_devised, plain_title

_RUNS_INTO_THE_COLLATION = re.compile(r"[.,] ((?:\d+ \w+\.? |Gr\. |Pet\. )?[Ii]n-(?:\d|fol).*)")
_HEIGHT = re.compile(r" \((\d[\d x,]* cm)\)")
_ACCESSION = re.compile(r" ?\[(?:Acq|Don|D\. ?L)\b[^\[\]]*\]")  # of the library's copy
_SIZE_CLASS = re.compile(r"(?:Gr\. )?[Ii]n-[^\s,]+")
_FIRST_YEAR_OF_SIZE_CLASSES = 1831
_TITLE_MARKS = {"a": " ; ", "c": ". ", "d": " = ", "e": " : ", "f": " / ", "g": " ; ", "h": ". ", "i": ". "}
_EDITION_MARKS = {"a": ", ", "b": ", ", "d": " = ", "f": " / ", "g": " ; "}
_SERIES_MARKS = {"a": ". ", "d": " = ", "e": " : ", "f": " / ", "h": ". ", "i": ". ", "v": " ; ", "x": ", "}
_MAIN = {"a": Kind.PLACE, "c": Kind.NAME, "d": Kind.DATE}
_MANUFACTURE = {"e": Kind.PLACE, "g": Kind.NAME, "h": Kind.DATE}
_ROLES = {
    "0": Role.PUBLICATION,
    "1": Role.PRODUCTION,
    "2": Role.DISTRIBUTION,
    "3": Role.MANUFACTURE,
    "4": Role.COPYRIGHT,
}


def with_marks(field: Field, marks: dict[str, str]) -> str:
    text, previous = "", ""
    for code, value in field.subfields:
        if code in marks:
            mark = ", " if previous + code == "hi" else marks[code]
            # UNIMARC has no stop of its own before a mark, so one after a small letter shortens a word.
            is_shortened = text.endswith(".") and text.rpartition(" ")[2].islower() and code in "fg"
            text = (
                (text if is_shortened else trim(text)).removesuffix(mark.strip()) + mark if text else ""
            ) + value.lstrip("=:/; ")
            previous = code
    return text


def _title_proper(field: Field) -> str:
    """The first title, with its parts. Those after a parallel title or a second work's belong to that."""
    subfields = field.before("cd").subfields
    titles = [at for at, (code, _) in enumerate(subfields) if code == "a"]
    own = Field(field.tag, " ", " ", subfields[: titles[1]] if len(titles) > 1 else subfields)
    return with_marks(own, {"a": "", "h": ". ", "i": ". "})


def add_title(field: Field, description: Description) -> None:
    """Read a 200, after the notes, which may say that it was devised."""
    if description.title:  # a repeated 200 is the title in another script
        description.add(Element.VARIANT_TITLE, plain_title(field.first("a")))
        return
    proper = _title_proper(field)
    devised = is_devised(proper, description.evidence.notes)
    add_title_proper(description, proper, field.non_filing, devised=devised)
    if devised:
        description.add(Element.NOTE_ON_TITLE_STATEMENT, f"Title as catalogued: {with_marks(field, _TITLE_MARKS)}")
    else:
        add_statement(description, Element.TITLE_STATEMENT, with_marks(field, _TITLE_MARKS))
    description.evidence.title = field.text("aefg")
    description.keep(Catalogued.TITLE_AREA, with_marks(field, _TITLE_MARKS))
    description.keep(Catalogued.RESPONSIBILITY, field.text("f"))
    languages = field.all("z") if len(field.all("z")) == len(field.all("d")) else [""] * len(field.all("d"))
    for parallel, code in zip(field.all("d"), languages, strict=True):
        add_variant(description, parallel, code)


def add_variant(description: Description, text: str, language_code: str) -> None:
    title, language = plain_title(text), language_tag(language_code)
    description.add(Element.VARIANT_TITLE, Tagged(title, language) if title and language else title)


def _edition(field: Field, description: Description) -> None:
    add_statement(description, Element.EDITION_STATEMENT, with_marks(field, _EDITION_MARKS))
    description.keep(Catalogued.EDITION, field.text("a"))


def _presentation(field: Field, description: Description) -> None:
    add_statement(description, Element.EDITION_STATEMENT, with_marks(field, _EDITION_MARKS))


def _series(field: Field, description: Description) -> None:
    add_statement(description, Element.ISSUE_OR_ITERATION_STATEMENT, with_marks(field, _SERIES_MARKS))
    description.keep(Catalogued.SERIES, field.text("a"))
    if field.ind1 == "1":  # the series has no established form, so no 410 names it
        description.add(Element.SUPER_UNIT, plain_title(with_marks(field.before("d"), {"a": "", "h": ". ", "i": ". "})))
    for issn in field.all("x"):
        add_series_issn(description, issn)


def _imprint(field: Field, description: Description) -> None:
    own_role = description.evidence.own_role
    if ran_on := _RUNS_INTO_THE_COLLATION.search(field.first("d")):  # in records converted from cards
        description.add(*as_catalogued(ran_on[1]))
        subfields = [(code, text.removesuffix(ran_on[0])) for code, text in field.subfields]
        field = Field(field.tag, field.ind1, field.ind2, subfields)
    role = _ROLES.get(field.ind2, own_role) if field.tag == "214" else own_role
    codes = dict.fromkeys("acd", Kind.DATE) if role is Role.COPYRIGHT else _MAIN
    found = (imprint_of(field, role, codes), imprint_of(field, Role.MANUFACTURE, _MANUFACTURE))
    description.imprints += filter(None, found)
    for code in "rs":
        for text in field.all(code):
            _transcribed_imprint(text, f"{field.tag} ${code}", role if code == "r" else Role.MANUFACTURE, description)


def _transcribed_imprint(text: str, source: str, role: Role, description: Description) -> None:
    """An early book's imprint or colophon in one piece. Where the record has it in parts too, those are read."""
    subfields, unclear = divided(text, source)
    if subfields and not unclear and not any(imprint.role is role for imprint in description.imprints):
        description.imprints.append(statement(role, subfields, source[:3]))
        description.imprints[-1].wording = brackets.printed(text)
    else:
        description.add(Element.IMPRINT_STATEMENT, brackets.printed(text))


def _price(field: Field, description: Description) -> None:
    """That of an ISBN goes with the ISBN."""
    if field.first("d") and not (field.tag == "010" and field.first("a")):
        add_price(description, field.text("d"))


def _fingerprint(field: Field, description: Description) -> None:
    description.add(Element.FINGERPRINT, field.text("a"))
    description.keep(Catalogued.FINGERPRINT_SCHEME, field.first("2"))


def _address(field: Field, description: Description) -> None:
    for url in map(without_proxy, field.all("u")):
        if is_online(description) and field.ind2 not in "12":  # a thumbnail, or front matter
            description.add(Element.UNIFORM_RESOURCE_LOCATOR, url)
        else:
            description.add(Element.NOTE_ON_ENTITY, f"Online: {url}")


def _without_size(description: Description, extent: str) -> str:
    """French records open the extent with "In-8° (21 cm)". For a machine-made book that is a height, not a folding."""
    extent = _ACCESSION.sub("", extent)
    if height := _HEIGHT.search(extent[:40]):
        add_size(description, height[1])
        extent = extent.replace(height[0], "", 1)
    date = description.evidence.coded_date
    if date and (date.earliest or 0) >= _FIRST_YEAR_OF_SIZE_CLASSES and (size := _SIZE_CLASS.match(extent)):
        description.add(Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, f"Size: {size[0]}")
        return extent[size.end() :]
    return without_format(description, extent)


def add_extent_and_isbns(record: MarcRecord, description: Description) -> None:
    fields = record.get("215")
    numbered = [field for field in record.get("010") if field.first("a")]
    isbns = read_isbns([(field.first("a"), field.text("b"), field.text("d")) for field in numbered])
    multiple = record.leader[7] in "sc" or record.leader[8] == "1" or len(fields) > 1 or are_of_several_volumes(isbns)
    for field in fields:
        extent = trim(_without_size(description, field.text("a")))
        if len(fields) == 1:
            multiple |= add_extent(description, extent, is_part=record.leader[7] == "a")
        else:  # each is the extent of a part
            description.add(Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, extent)
        multiple |= is_a_further_unit(field.text("e")) and not is_online(description)
        description.keep(Catalogued.EXTENT, field.text("a"))
        for size in field.all("d"):
            add_size(description, size)
            description.keep(Catalogued.DIMENSIONS, size)
    add_unitary_structure(description, multiple=multiple)
    add_isbns(description, isbns, multiple=multiple)


ROWS = (
    Procedure("010", "ab", (Element.IDENTIFIER, Element.BINDING, Element.ALTERNATE_MANIFESTATION), "As MARC 21's 020"),
    Procedure("010 013 071 073", "d", (Element.TERMS_OF_AVAILABILITY,), "", _price),
    Rule("010", "z", Element.NOTE_ON_IDENTIFIER_STATEMENT, "Invalid ISBN: ", each=True),
    Rule("011", "a", Element.NOTE_ON_WORK, "ISSN "),
    Rule("011", "f", Element.NOTE_ON_WORK, "ISSN-L "),
    Rule("011 013 015 017 072 073", "z", Element.NOTE_ON_IDENTIFIER_STATEMENT, "Invalid number: ", each=True),
    Procedure("012", "a", (Element.FINGERPRINT,), "", _fingerprint),
    Rule("013 015 017 072 073", "a", Element.IDENTIFIER),
    Rule("021", "ab", Element.NOTE_ON_MANIFESTATION, "Legal deposit number: "),
    Rule("071", "a", Element.CATALOGUE_NUMBER, when="[^123]."),
    Rule("071", "a", Element.PLATE_NUMBER, when="2."),
    Rule("071", "a", Element.PUBLISHER_NUMBER, when="3."),
    Rule("071", "abc", Element.NOTE_ON_IDENTIFIER_STATEMENT, "Number and its source: ", join=", "),
    Procedure(
        "200",
        "abcdefghiz",
        (Element.TITLE_PROPER, Element.TITLE_STATEMENT, Element.VARIANT_TITLE),
        "As MARC 21's 245",
    ),
    Procedure("205", "abdfg", (Element.EDITION_STATEMENT,), "", _edition),
    Rule("206", "abcdef", Element.NOTE_ON_EXPRESSION, join=" ; "),
    Rule("207", "a", Element.NOTE_ON_ISSUE_OR_ITERATION_STATEMENT, "Numbering: "),
    Procedure("208", "ad", (Element.EDITION_STATEMENT,), "", _presentation),
    Procedure(
        "210",
        "acdegh",
        (Element.IMPRINT_STATEMENT,),
        "As MARC 21's 260. `$e$g$h` are manufacture, and a second indicator 1 is production",
        _imprint,
    ),
    Procedure(
        "214", "acd", (Element.IMPRINT_STATEMENT,), "As MARC 21's 264, but 0 is publication and 1 production", _imprint
    ),
    Rule("210 214", "bf", Element.NOTE_ON_IMPRINT_STATEMENT, "Address: ", each=True),
    Procedure("210 214", "rs", (Element.IMPRINT_STATEMENT,), "An imprint or colophon in one piece, which is read too"),
    Procedure("215", "ad", (Element.EXTENT, Element.DIMENSIONS, Element.BIBLIOGRAPHIC_FORMAT), "As MARC 21's 300"),
    Rule("215", "c", Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, "Other physical details: "),
    Rule("215", "e", Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, "Accompanying material: "),
    Rule("230", "a", Element.NOTE_ON_CATEGORY),
    Procedure(
        "225", "adefhivx", (Element.ISSUE_OR_ITERATION_STATEMENT, Element.SUPER_UNIT), "As MARC 21's 490", _series
    ),
    Procedure("856", "u", (Element.UNIFORM_RESOURCE_LOCATOR, Element.NOTE_ON_ENTITY), "As MARC 21's 856", _address),
)
