"""The record of a reproduction speaks of its original too. A description is of only one of them."""

import re

from ...imprint.statement import brackets
from ...model import Description, Kind, Role
from ...punctuation import qualified, trim, with_stop
from ...readers.record import Field, MarcRecord
from ...text import fold
from ...vocabulary.elements import Element
from ..categories import ONLINE, carrier_in_extent, is_copy_carrier, media_of, terms
from ..imprints import imprint_of
from ..relators import makes_manifestations
from ..rules import Procedure, add_note
from ..titles import NOTE_ON, names_a_collection
from .codes import FieldsByTag

_IMPRINT = {"b": Kind.PLACE, "c": Kind.NAME, "d": Kind.DATE}
_LEADS_TO_THE_ORIGINAL = re.compile(r"print version|reproduction of|original|druck-?ausg|reproduktion von", re.I)
_SAID_OF_THE_COPY = re.compile(
    r"Originally (?:issued|published|released) (?:as|on|in) (?:an? )?(?:compact|CD|LP|print)"
    r"|(?:Microf|F)iche (?:title|no\b|number)|Print version|Also (?:issued|available) in print"
    r"|Master microform|Title from resource description page"
)
_ONLY_AN_OLD_DATE = re.compile(r"\W?(?:Issued |Published )?(?:\w+\.? (?:\d\d?, )?)?1(?:[4-8]\d|9[0-8])\d\W{0,2}")
_NAMED_COLLECTION = re.compile(r"^(\w+) (?:library|collection)$")
_OF_THE_COPY = ("037", "256", "347", "506", "516", "538", "540", "866", "867", "868")
_FORMS = {"a": "microfilm reel", "b": "microfiche", "c": "microopaque", "o": ONLINE, "s": ONLINE}  # in the 008
FIRST_YEAR_ONLINE, _FIRST_YEAR_OF_MICROFORMS = 1990, 1930
_YEAR = re.compile(r"(?<!\d)(?:1[0-9]|20)\d\d(?!\d)")


def is_a_reproduction(record: MarcRecord, by_tag: FieldsByTag) -> bool:
    """It has a 533, or an imprint from before there was such a carrier."""
    if by_tag["533"]:
        return True
    form = record.control("008").ljust(40)[29 if record.leader[6] in "efgkor" else 23]
    if form not in _FORMS and not by_tag["338"]:
        return False
    if form in _FORMS and _has_the_originals_carrier(by_tag) and any(map(_leads_to_the_original, by_tag["776"])):
        return True
    named = [field.first("a") for field in by_tag["338"]] or [_FORMS[form]]
    extent = carrier_in_extent(_extent(by_tag))
    carrier = extent if extent and media_of(extent) != "unmediated" else named[0]
    if carrier != ONLINE and not carrier.startswith("micro"):
        return False
    first_year = FIRST_YEAR_ONLINE if carrier == ONLINE else _FIRST_YEAR_OF_MICROFORMS
    dates = " ".join(field.text("c") for field in by_tag["260"] + by_tag["264"])
    years = [int(year) for year in _YEAR.findall(dates)]
    has_an_address = carrier != ONLINE or bool(by_tag["856"] or by_tag["338"])
    return bool(years) and max(years) < first_year and has_an_address and record.leader[7] not in "si"


def is_the_one_described(by_tag: FieldsByTag) -> bool:
    """Whether the record's extent is the reproduction's, or it links to the original as to something else.

    Its codes and its 338 are not enough, since they are the reproduction's under either practice.
    """
    if _has_the_originals_carrier(by_tag):
        return False
    if not by_tag["533"] or any(is_copy_carrier(carrier_in_extent(field.text("af"))) for field in by_tag["300"][:1]):
        return True
    stated = terms(Element.CATEGORY_OF_CARRIER, [key for field in by_tag["338"] for key in field.all("ab")])
    is_a_copy = any(is_copy_carrier(found.label) for found in stated) or any(
        "ele" in f.text("h") for f in by_tag["245"]
    )
    return is_a_copy and any(map(_leads_to_the_original, by_tag["776"]))


def _extent(by_tag: FieldsByTag) -> str:
    return by_tag["300"][0].text("af") if by_tag["300"] else ""


def _has_the_originals_carrier(by_tag: FieldsByTag) -> bool:
    """Its extent is of a disc or a tape, or of pages that its 338 puts in a volume."""
    extent = _extent(by_tag)
    if carrier := carrier_in_extent(extent):
        return media_of(carrier) in ("audio", "video", "projected")
    return bool(extent) and [field.first("a") for field in by_tag["338"]] == ["volume"]


def _leads_to_the_original(field: Field) -> bool:
    return field.tag == "776" and bool(_LEADS_TO_THE_ORIGINAL.match(field.first("i") or field.first("c")))


def of_the_original(fields: list[Field], by_tag: FieldsByTag, description: Description) -> list[Field]:
    """The fields that are the original's. The reproduction's form, rights, series and maker become notes."""
    for field in by_tag["533"]:
        named = [field.text("d"), field.text("c"), trim(field.first("a")).lower()]
        label = qualified(description.filing_title, [brackets.opened(text) for text in named])
        description.add(Element.MANIFESTATION_THAT_REPRODUCES_MANIFESTATION, description.title and label)
    kept = []
    for field in fields:
        if _is_the_reproductions(field, by_tag):
            note = f"Of the reproduction: {field.text('3iabcnptuvz')}"
            description.add(Element.NOTE_ON_RELATED_MANIFESTATION, note)
        elif _leads_to_the_original(field) or (field.tag == "776" and not field.first("i")):  # which is this one
            description.add(Element.NOTE_ON_MANIFESTATION, f"Also catalogued as: {field.text('atdwxz')}")
        else:
            kept.append(field)
    return kept


def _is_the_reproductions(field: Field, by_tag: FieldsByTag) -> bool:
    if field.tag == "710":
        makers = {word for note in by_tag["533"] for word in fold(note.text("c")).split()}
        name = {word for word in fold(field.first("a")).split() if len(word) > 3}
        namesakes = {word for note in by_tag["533"] for word in _NAMED_COLLECTION.findall(fold(note.text("f")))}
        own = {word for other in by_tag["245"] + by_tag["260"] for word in fold(other.text("abc")).split()}
        is_named_after_the_series = bool((name & namesakes) - own) and not field.first("e4")
        return (bool(name) and name <= makers) or is_named_after_the_series
    if field.tag == "024":  # a DOI, a handle or a repository's own number
        return field.ind1 in "78" and not by_tag["533"]
    if field.tag in ("246", "500", "530"):
        return bool(_SAID_OF_THE_COPY.match(field.first("3i") or field.first("a")))
    if field.tag not in ("440", "490", "760", "773", "800", "810", "811", "830"):
        return field.tag in _OF_THE_COPY
    series = fold(" ".join(note.text("f") for note in by_tag["533"]))
    title = fold(field.first("t") or field.first("a"))
    has_its_own_series = any(fold(other.first("a")) not in series for other in by_tag["490"])
    return bool(series) and (title in series or (field.tag >= "800" and not has_its_own_series))


def of_the_reproduction(fields: list[Field], by_tag: FieldsByTag, description: Description) -> list[Field]:
    """The fields that are the reproduction's. The 260 or 264 names the original, and a 533 has its own imprint."""
    imprints = [field for field in fields if field.tag in ("260", "264")]
    dates = (" ".join(field.text("c") for field in imprints), " ".join(field.text("d") for field in by_tag["533"]))
    first, second = map(_YEAR.search, dates)
    if first and int(first[0]) >= FIRST_YEAR_ONLINE and (not second or second[0] <= first[0]):
        return fields  # a book that was published in both forms at once
    # Several 533s are several libraries' copies, in a record for them all.
    if len(by_tag["533"]) == 1 and (imprint := imprint_of(by_tag["533"][0], Role.PUBLICATION, _IMPRINT)):
        imprint.transcribed = False
        description.imprints.append(imprint)
    evidence = description.evidence
    evidence.coded_date, evidence.countries, evidence.manuscript = None, (), False
    evidence.reproduction_places, evidence.reproduction_date = [], ""
    is_linked = any(map(_leads_to_the_original, by_tag["776"]))
    # A date alone shows that the imprint is not this carrier's, but not that it is whole the original's.
    lead = "Imprint of the original" if by_tag["533"] else "Imprint as catalogued, older than this carrier"
    for field in imprints:
        description.add(Element.NOTE_ON_RELATED_MANIFESTATION, f"{lead}: {field.text('abcefg')}")
    if imprints and description.title and by_tag["533"] and not is_linked:
        label = qualified(description.filing_title, [brackets.opened(imprints[0].text(code)) for code in "cba"])
        description.add(Element.MANIFESTATION_REPRODUCED_BY_MANIFESTATION, label)
    return [_as_of_the_original(field, description) for field in fields if field.tag not in ("260", "264")]


def set_statements_aside(by_tag: FieldsByTag, description: Description) -> None:
    """ISBDM's introduction: a statement in the original is the original's, even where the reproduction shows it."""
    if own_series := fold(" ".join(note.text("f") for note in by_tag["533"])):
        for series in description.values.pop(Element.SUPER_UNIT, []):
            label = series if isinstance(series, str) else series.label
            if fold(label.partition(" (")[0]) in own_series:
                description.add(Element.SUPER_UNIT, series)
            else:
                description.add(Element.NOTE_ON_RELATED_MANIFESTATION, f"Series as catalogued: {label}")
    has_lost_its_imprint = bool(by_tag["260"] or by_tag["264"]) and not description.imprints
    if has_lost_its_imprint or Element.MANIFESTATION_REPRODUCED_BY_MANIFESTATION in description.values:
        for element, note in NOTE_ON.items():
            for text in description.values.pop(element, ()):
                description.add(note, f"In the original: {text}")


def _as_of_the_original(field: Field, description: Description) -> Field:
    """The original's printers, its place heading, its citations and its print version stay its own."""
    if _leads_to_the_original(field):
        subfields = [("i", "Reproduction of"), *(subfield for subfield in field.subfields if subfield[0] != "i")]
        return Field(field.tag, field.ind1, field.ind2, subfields)
    relators = field.all("e4") if field.tag in ("100", "110", "700", "710") else []
    of_makers = [relator for relator in relators if makes_manifestations([relator])]
    is_cited = field.tag == "510" and field.ind1 not in "012"
    is_its_date = field.tag == "500" and _ONLY_AN_OLD_DATE.fullmatch(field.text("a"))
    if not (of_makers or is_cited or is_its_date or field.tag in ("026", "751", "752")):
        return field
    lead = "The original is described in" if is_cited else "Of the original"
    description.add(Element.NOTE_ON_RELATED_MANIFESTATION, f"{lead}: {field.text('abcde')}")
    kept = [(code, text) for code, text in field.subfields if text not in of_makers] if of_makers != relators else []
    return Field(field.tag, field.ind1, field.ind2, kept)


def _reproduction(field: Field, description: Description) -> None:
    add_note(description, Element.NOTE_ON_RELATED_MANIFESTATION, f"Reproduction: {field.text('ambcdefn')}", field)


def _original(field: Field, description: Description) -> None:
    """With no title of its own, the original has this one's."""
    title = with_stop(trim(field.first("a")), trim(field.first("t"))) if field.first("t") else description.title
    if field.first("t") or field.first("bc"):
        is_whole = not names_a_collection(field.first("t"), description)
        element = Element.MANIFESTATION_REPRODUCED_BY_MANIFESTATION if is_whole else Element.ASSOCIATED_MANIFESTATION
        description.add(element, title and qualified(title, field.all("bc")))
    if field.first("l") and title:
        description.add(Element.ITEM_REPRODUCED_BY_MANIFESTATION, qualified(title, field.all("cl")))
    add_note(description, Element.NOTE_ON_RELATED_MANIFESTATION, field.text("patbcefklmnoxz"), field)


ROWS = (
    Procedure(
        "533",
        "abcdefmn",
        (
            Element.MANIFESTATION_THAT_REPRODUCES_MANIFESTATION,
            Element.MANIFESTATION_REPRODUCED_BY_MANIFESTATION,
            Element.NOTE_ON_RELATED_MANIFESTATION,
        ),
        "The original is described, unless the 300 or a 776 shows that the reproduction is",
        _reproduction,
    ),
    Procedure(
        "534",
        "abcefklmnoptxz",
        (
            Element.MANIFESTATION_REPRODUCED_BY_MANIFESTATION,
            Element.ASSOCIATED_MANIFESTATION,
            Element.ITEM_REPRODUCED_BY_MANIFESTATION,
            Element.NOTE_ON_RELATED_MANIFESTATION,
        ),
        "The original's imprint stays out of this manifestation's. An anthology is only associated",
        _original,
    ),
)
