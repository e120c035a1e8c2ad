"""Imprint fields, and the headings for places."""

import re

from ...errors import Caution
from ...imprint.statement.original_script import pair
from ...model import Description, Kind, Role
from ...punctuation import trim
from ...readers.record import Field, MarcRecord
from ...text import is_latin
from ...vocabulary.elements import Element
from ..categories import is_online
from ..imprints import imprint_of
from ..languages import language_of_the_book
from ..rules import Procedure, Rule
from .codes import FieldsByTag
from .scripts import romanized_and_original

_MAIN = {"a": Kind.PLACE, "b": Kind.NAME, "c": Kind.DATE}
_MANUFACTURE = {"e": Kind.PLACE, "f": Kind.NAME, "g": Kind.DATE}
_ROLES = {
    "0": Role.PRODUCTION,
    "1": Role.PUBLICATION,
    "2": Role.DISTRIBUTION,
    "3": Role.MANUFACTURE,
    "4": Role.COPYRIGHT,
}
_ONLY_A_DATE = re.compile(r"\W*(?:(?:c|p|ca\. ?)?(?:1[89]|20)[\d-]{2}|n\.d)\W*")
_YEAR_OF_AN_INCUNABLE = re.compile(r"\b(?:14[4-9]|15[01])\d\b")  # their catalogues go on a little past 1500
_LATER_YEAR = re.compile(r"\b(?:15[5-9]|1[6-9]\d|20\d)\d\b")
_PLACE_OF_MAKING = re.compile(r"publi|print|manufact|produc|druck|verlag|erschein|\b(?:pup|mfp|prp)\b", re.IGNORECASE)


def _add(field: Field, description: Description, role: Role, codes: dict[str, Kind]) -> None:
    romanized, original = romanized_and_original(field)
    imprint = imprint_of(romanized, role, codes)
    other = imprint_of(original, role, codes) if original else None
    if imprint and other and not pair(imprint, other):
        description.warnings.append(
            Caution("unpaired 880", f"field {field.tag} and its 880 have different subfields, so they are not paired")
        )
    if found := imprint or other:
        if description.evidence.romanized and is_latin((other or found).catalogued):
            found.transcribed, found.romanized_from = False, language_of_the_book(description)
        description.imprints.append(found)


def _imprint(field: Field, description: Description) -> None:
    own_role = description.evidence.own_role
    if field.tag == "264" and field.ind2 not in _ROLES:
        description.warnings.append(
            Caution("no role", f"field 264 has no role in its second indicator; read as {own_role}")
        )
    role = _ROLES.get(field.ind2, own_role) if field.tag == "264" else own_role
    if role is Role.PRODUCTION and is_online(description):  # ISBDM P1019: what is online is published
        role = Role.PUBLICATION
    _add(field, description, role, dict.fromkeys("abc", Kind.DATE) if role is Role.COPYRIGHT else _MAIN)
    if field.tag == "260" and field.first("efg"):
        _add(field, description, Role.MANUFACTURE, _MANUFACTURE)


def _film_imprint(field: Field, description: Description) -> None:
    """The producing company stands for the publisher only where no releasing company is named."""
    if field.first("c") or not field.first("d"):  # some projects have a field of their own here
        description.add(Element.NOTE_ON_IMPRINT_STATEMENT, field.first("ab"))
        return
    names = "b" if field.first("b") else "a"
    ordered = sorted(field.subfields, key=lambda subfield: "fabd".find(subfield[0]))
    codes = {"f": Kind.PLACE, names: Kind.NAME, "d": Kind.DATE}
    _add(Field(field.tag, " ", " ", ordered), description, Role.PUBLICATION, codes)
    if producers := trim(field.text("ae" if names == "b" else "e")):
        description.add(Element.NOTE_ON_AGENT, f"Produced by: {producers}")


def _recording_imprint(field: Field, description: Description) -> None:
    """MARC has the date in $c and the number in $k. OCLC's old records have the number in $c and the date in $d."""
    has_a_date = not field.first("d") and _ONLY_A_DATE.fullmatch(field.first("c"))
    codes = {"a": Kind.PLACE, "b": Kind.NAME, "c" if has_a_date else "d": Kind.DATE}
    _add(field, description, Role.PUBLICATION, codes)
    for number in field.all("k" if has_a_date else "ck"):
        description.add(Element.CATALOGUE_NUMBER, trim(number).removesuffix("."))


def are_normalised(record: MarcRecord, by_tag: FieldsByTag) -> bool:
    """Catalogues of incunabula, such as the ISTC, give a uniform title and a modern imprint, and claim no ISBD."""
    if record.leader[18] not in " nu" or by_tag["040"]:
        return False
    imprints = by_tag["260"]
    is_punctuated = any(text.endswith((":", ",", ";")) for field in imprints for text in field.all("ab"))
    dates = " ".join([record.control("008")[7:11], *(field.text("c") for field in imprints)])
    is_cited = bool(by_tag["510"]) and not _LATER_YEAR.search(dates)  # it may be undated, or redated
    return bool(imprints) and not is_punctuated and (is_cited or bool(_YEAR_OF_AN_INCUNABLE.search(dates)))


def _place_heading(field: Field, description: Description) -> None:
    relator, names = field.text("e4"), tuple(map(trim, field.all("abcd")))
    if not names:
        return
    if _PLACE_OF_MAKING.search(relator) or (field.tag == "752" and not relator):
        description.evidence.place_headings.append(names)
    else:
        description.add(
            Element.NOTE_ON_PLACE, f"{trim(field.text('e')).capitalize() or 'Associated place'}: {', '.join(names)}"
        )


def set_catalogue_numbers_aside(description: Description) -> None:
    """An old record of a disc has its number after the label: Angel ANG 64012."""
    for number in description.labels(Element.CATALOGUE_NUMBER):
        for part in (part for imprint in description.imprints for part in imprint.of(Kind.NAME)):
            if any(map(str.isdigit, number)) and part.text.endswith(f" {number}"):
                part.text = trim(part.text.removesuffix(number))


def add_subject_places(by_tag: FieldsByTag, description: Description) -> None:
    headings = [field.all("a")[:1] for field in by_tag["651"]] + [field.all("abcdfg") for field in by_tag["662"]]
    description.subject_headings = [names for heading in headings if (names := tuple(filter(None, map(trim, heading))))]


_IMPRINT_ELEMENTS = (
    Element.IMPRINT_STATEMENT, Element.NOTE_ON_IMPRINT_STATEMENT,
    Element.ASSOCIATED_PLACE, Element.PLACE_OF_PUBLICATION, Element.PLACE_OF_PRODUCTION, Element.PLACE_OF_MANUFACTURE,
    Element.PLACE_OF_DISTRIBUTION, Element.NOTE_ON_PLACE,
    Element.ASSOCIATED_AGENT, Element.PUBLISHER_AGENT, Element.PRODUCER_AGENT, Element.MANUFACTURER_AGENT,
    Element.DISTRIBUTOR_AGENT, Element.NOTE_ON_AGENT,
    Element.ASSOCIATED_TIME_SPAN, Element.DATE_OF_PUBLICATION, Element.DATE_OF_PRODUCTION, Element.DATE_OF_MANUFACTURE,
    Element.DATE_OF_DISTRIBUTION, Element.DATE_OF_COPYRIGHT, Element.NOTE_ON_TIME_SPAN,
)  # fmt: skip

ROWS = (
    Rule("257", "a", Element.NOTE_ON_WORK, "Country of production: "),
    Procedure(
        "260", "abcefg", (), "As 264: publication, or production for a manuscript. `$e$f$g` are manufacture", _imprint
    ),
    Procedure("261", "abdef", (Element.NOTE_ON_AGENT,), "As 264: publication, by the releasing company", _film_imprint),
    Procedure("262", "abcdk", (Element.CATALOGUE_NUMBER,), "As 264: publication", _recording_imprint),
    Rule("263", "a", Element.NOTE_ON_TIME_SPAN, "Projected date of publication, coded as year and month: "),
    Procedure("264", "abc", _IMPRINT_ELEMENTS, "The second indicator gives the role", _imprint),
    Procedure("651 662", "abcdefgvxyz4", (Element.ASSOCIATED_PLACE,), "Only with `--subject-places`"),
    Procedure(
        "751 752",
        "abcde4",
        (Element.ASSOCIATED_PLACE, Element.NOTE_ON_PLACE),
        "Evidence for the imprint, and its fallback",
        _place_heading,
    ),
)
