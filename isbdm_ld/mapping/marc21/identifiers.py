"""Identifiers, terms of availability and addresses."""

import re

from ...model import Catalogued, Description
from ...punctuation import trim
from ...readers.record import Field
from ...text import fold
from ...vocabulary.elements import Element
from ...vocabulary.isbdm import term_or_text
from ..categories import add_unitary_structure, is_online
from ..isbns import add_isbns, add_price, are_of_several_volumes, form_in, read_isbns
from ..links import issn_iri, without_proxy
from ..rules import Procedure, Rule, add_note
from .codes import FieldsByTag

# The schemes of 024 $2 that number manifestations. Others number works or agents, or belong to one project.
_SCHEMES = ("doi", "hdl", "urn", "uri", "isbn", "ismn", "ean", "upc", "gtin-14", "ark", "isbn-a", "nbn")
_LINK_RESOLVER = "_ver=Z39.88"  # an OpenURL asks one library where the resource is


def add_isbns_and_structure(by_tag: FieldsByTag, description: Description, *, multiple: bool) -> None:
    """Whose ISBN a number is depends on whether this is a set, and the ISBNs of several volumes show that it is."""
    numbered = [field for field in by_tag["020"] if field.first("a")]
    given = [(field.first("a"), field.text("q") or _binding(field), field.text("c")) for field in numbered]
    isbns = read_isbns(given) if given else []
    multiple = multiple or are_of_several_volumes(isbns)
    add_unitary_structure(description, multiple=multiple)
    add_isbns(description, isbns, multiple=multiple)
    if Element.BINDING in description.values and any(map(_is_a_board_book, by_tag["500"])):  # its ISBN says only "hbk"
        description.values[Element.BINDING] = [term_or_text(Element.BINDING, "board book binding")]


def _is_a_board_book(note: Field) -> bool:
    return note.first("a").startswith(("Board book", "On board pages"))


def _binding(field: Field) -> str:
    """Older records have the binding before the price, or in its place."""
    said = field.first("c").partition(" : ")[0]
    return said if form_in(said) and not any(map(str.isdecimal, said)) else ""


def _price(field: Field, description: Description) -> None:
    """That of an ISBN goes with the ISBN."""
    for text in field.all("c") if not (field.tag == "020" and field.first("a")) else ():
        add_price(description, text)


def _acquisition(field: Field, description: Description) -> None:
    is_a_price = not field.first("abfgn")
    prices = [text for text in field.all("c") if (is_a_price or re.search(r"\d", text)) and not text.startswith("(")]
    for price in prices if not field.first("5") else ():
        add_price(description, price)
    if said := ", ".join(text for text in field.all("abcfgn") if text not in prices):
        lead = "Stock number and source" if field.first("a") else "Source of acquisition"
        of_a_copy = re.search(r"\([^)]*\b(?:digital file|copy neg|film copy|transparency|scan)", said)
        element = Element.NOTE_ON_RELATED_MANIFESTATION if of_a_copy else Element.NOTE_ON_IDENTIFIER_STATEMENT
        add_note(description, element, f"{lead}: {said}", field)


def _number_of_a_scheme(field: Field, description: Description) -> None:
    number, scheme = trim(field.first("a")), field.first("2").lower()
    if scheme in _SCHEMES or not scheme:
        description.add(Element.IDENTIFIER, number)
    elif number:
        description.add(Element.NOTE_ON_ENTITY, f"Number in the scheme {scheme}: {number}")


def _music_number(field: Field, description: Description) -> None:
    """ISBDM has these for notated music, and a recording's is often coded as one."""
    element = Element.PLATE_NUMBER if field.ind1 == "2" else Element.PUBLISHER_NUMBER
    if {"performed music", "spoken word"}.intersection(description.labels(Element.CATEGORY_OF_EMBODIED_CONTENT)[:1]):
        element = Element.CATALOGUE_NUMBER
    description.add(element, trim(field.first("a")))


def _issn(field: Field, description: Description) -> None:
    """ISBDM P1220: a serial's work is its ISSN's IRI. In the record of a book, the ISSN is its series'."""
    if description.is_serial and not field.first("3") and "issn.org" not in description.work_iri:
        description.work_iri = issn_iri(field.first("a")) or description.work_iri


def _issn_in_a_note(field: Field, description: Description) -> None:
    medium = field.first("0") if re.fullmatch(r"\(\w+\)", field.first("0")) else ""
    for issn in field.all("a"):
        description.add(Element.NOTE_ON_WORK, f"ISSN {trim(issn)} {medium}".strip())


def _fingerprint(field: Field, description: Description) -> None:
    description.add(Element.FINGERPRINT, field.text("abcde"))
    description.keep(Catalogued.FINGERPRINT_SCHEME, field.first("2"))
    if field.first("5"):
        add_note(description, Element.NOTE_ON_ITEM, f"Fingerprint: {field.text('abcde')}", field)


def _address(field: Field, description: Description) -> None:
    """Only an online resource has a URL of its own. On the record of a printed book, one leads to something else."""
    online = is_online(description)
    is_of_the_whole = not field.first("3") or fold(field.first("3")) == "full text"
    for url in map(without_proxy, field.all("u")):
        if online and field.ind2 in "0 " and is_of_the_whole and _LINK_RESOLVER not in url:
            description.add(Element.UNIFORM_RESOURCE_LOCATOR, url)
            add_note(description, Element.NOTE_ON_NOMEN, field.text("z") and f"{url}: {field.text('z')}", field)
        else:
            version = field.ind2 in "01" and not field.first("3")
            lead = "Online version" if version else "Online"
            element = Element.NOTE_ON_RELATED_MANIFESTATION if version else Element.NOTE_ON_ENTITY
            remark = trim(field.text("yz"))
            add_note(description, element, f"{lead}: {url}" + (f" ({remark})" if remark else ""), field)


ROWS = (
    Procedure(
        "020",
        "aq",
        (Element.IDENTIFIER, Element.BINDING, Element.ALTERNATE_MANIFESTATION, Element.SUB_UNIT, Element.SUPER_UNIT),
        "The ISBN of another binding or medium, of a volume or of the set is that other manifestation's",
    ),
    Procedure("020", "c", (Element.TERMS_OF_AVAILABILITY,), "A binding here is read as a qualifier", _price),
    Rule(
        "020",
        "z",
        Element.NOTE_ON_IDENTIFIER_STATEMENT,
        "Cancelled or invalid ISBN, or that of another version: ",
        each=True,
    ),
    Procedure("022", "a", (Element.WORK_EMBODIED,), "A serial's work is the IRI of its ISSN", _issn),
    Procedure("022", "a", (Element.NOTE_ON_WORK,), "With the medium, where `$0` names one", _issn_in_a_note),
    Rule("022", "l", Element.NOTE_ON_WORK, "ISSN-L ", each=True),
    Rule("022", "myz", Element.NOTE_ON_IDENTIFIER_STATEMENT, "Incorrect or cancelled ISSN: ", each=True),
    Rule("024", "a", Element.NOTE_ON_EXPRESSION, "ISRC ", when="0."),
    Procedure(
        "024",
        "a",
        (Element.IDENTIFIER, Element.NOTE_ON_ENTITY),
        "An identifier unless `$2` names a scheme for other things",
        _number_of_a_scheme,
        "[^0].",
    ),
    Procedure("024", "c", (Element.TERMS_OF_AVAILABILITY,), "", _price),
    Rule("024 027 088", "z", Element.NOTE_ON_IDENTIFIER_STATEMENT, "Cancelled or invalid number: ", each=True),
    Procedure("026", "abcde", (Element.FINGERPRINT,), "", _fingerprint),
    Rule("027", "a", Element.IDENTIFIER),
    Rule("028", "a", Element.CATALOGUE_NUMBER, when="[045]."),
    Procedure(
        "028",
        "a",
        (Element.PLATE_NUMBER, Element.PUBLISHER_NUMBER, Element.CATALOGUE_NUMBER),
        "By the first indicator. For a recording, a catalogue number",
        _music_number,
        "[23].",
    ),
    Rule("028", "abq", Element.NOTE_ON_IDENTIFIER_STATEMENT, "Number and its source: ", join=", "),
    Rule("030", "a", Element.NOTE_ON_WORK, "CODEN "),
    Procedure(
        "037",
        "abcfgn",
        (Element.NOTE_ON_IDENTIFIER_STATEMENT, Element.NOTE_ON_RELATED_MANIFESTATION, Element.TERMS_OF_AVAILABILITY),
        "A note, since a stock number may be a dealer's or a copy's",
        _acquisition,
    ),
    Rule("088", "a", Element.IDENTIFIER),
    Procedure(
        "856",
        "uyz",
        (Element.UNIFORM_RESOURCE_LOCATOR, Element.NOTE_ON_RELATED_MANIFESTATION, Element.NOTE_ON_ENTITY),
        "A URL of the manifestation only if that is an online resource",
        _address,
    ),
)
