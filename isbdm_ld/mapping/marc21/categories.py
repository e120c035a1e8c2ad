"""Content, media and carrier: from the 33X, and otherwise from the words of the extent, and then from the codes."""

import re

from ...errors import Caution
from ...model import Catalogued, Description, Term
from ...punctuation import trim
from ...readers.record import Field, MarcRecord
from ...vocabulary.elements import Element
from ..categories import (
    ONLINE,
    USUAL_CARRIERS,
    add_categories,
    assumed_carrier,
    carrier_in_extent,
    is_copy_carrier,
    is_online,
    media_of,
    terms,
    warn_of_conflict,
)  # fmt: skip
from ..pagination import pagination
from ..rules import Procedure
from .codes import FieldsByTag
from .copies import is_of_a_fragment

# By Leader/06: the content, the carrier when nothing else names one, and the kinds of 007 that are about the whole.
_TYPES = {
    "a": ("text", "volume", ""), "t": ("text", "volume", ""), "p": ("text", "sheet", ""),
    "c": ("notated music", "volume", ""), "d": ("notated music", "volume", ""),
    "e": ("cartographic image", "sheet", "ad"), "f": ("cartographic image", "sheet", "ad"),
    "g": ("two-dimensional moving image", "", "gmv"), "i": ("spoken word", "", "s"), "j": ("performed music", "", "s"),
    "k": ("still image", "sheet", "g"), "m": ("computer dataset", "", "c"), "o": ("text", "", "cgmsv"),
    "r": ("three-dimensional form", "object", ""),
}  # fmt: skip
# The first two characters of a 007 are MARC's code for the carrier, but for these.
_CARRIER_IN_007 = {
    "co": "computer disc",
    "cm": "computer disc",
    "cj": "computer disc",
    "ad": "volume",
    "go": "filmstrip",
    "cc": "computer disc cartridge",
    "sr": ONLINE,
    "sb": "audio belt",
    "sw": "audio wire reel",
    "dc": "object",
    "da": "object",
}
_FORM_OF_ITEM = {"a": "microfilm reel", "b": "microfiche", "c": "microopaque", "o": ONLINE}
_COMPUTER_FILES = dict.fromkeys("bgi", "computer program") | dict.fromkeys("de", "text") | {"h": "sounds"}
_STATED = (
    ("336", Element.CATEGORY_OF_EMBODIED_CONTENT, Catalogued.CONTENT_TYPE),
    ("337", Element.MEDIA_TYPE, Catalogued.MEDIA_TYPE),
    ("338", Element.CATEGORY_OF_CARRIER, Catalogued.CARRIER_TYPE),
)
_VISUAL_MATERIALS = {"f": "filmstrip", "m": "film reel", "s": "slide", "t": "overhead transparency"}  # by 008/33
# What records from before AACR2 say of a recording or a film, anywhere in their physical description or title.
_HINTS = {
    "ij": (("cassette", "audiocassette"), (r"rpm|\bLP\b|disc|\d ?s\.|sides", "audio disc")),
    "g": (("u-matic|cassette(?!:)|videorecording", "videocassette"), ("motion picture", "film reel")),
}
_ASSUMED = {"g": "video", "i": "audio", "j": "audio", "m": "computer"}


def add_categories_of(record: MarcRecord, by_tag: FieldsByTag, description: Description, *, of_original: bool) -> None:
    """When the original of a reproduction is described, the copy's media and carrier are set aside."""
    kind = record.leader[6]
    if kind not in _TYPES and not by_tag["336"]:
        message = f"the leader's type of record is {kind!r}, which is unknown; read as a book"
        description.warnings.append(Caution("type of record", message))
    contents, media, carriers = (_stated(by_tag[tag], element, kept, description) for tag, element, kept in _STATED)
    extent = (by_tag["300"][0].text("af") or by_tag["300"][0].text("c")) if by_tag["300"] else ""
    extent = "" if is_of_a_fragment(by_tag) else trim(extent)
    if kind == "m" and (of_original or pagination(extent)) and record.control("008")[26:27] not in ("b", "g", "h"):
        kind = "a"  # a digitised book, coded as a computer file
    if of_original:
        media, carriers = [], [carrier for carrier in carriers if not is_copy_carrier(carrier.label)]
    carriers = _checked(carriers, extent, description, of_original=of_original)
    if not carriers:
        candidates = terms(Element.CATEGORY_OF_CARRIER, _candidates(record, kind, extent, by_tag, description))
        if of_original:
            candidates += terms(Element.CATEGORY_OF_CARRIER, [_TYPES.get(kind, _TYPES["a"])[1]])
        carriers = [found for found in candidates if not (of_original and is_copy_carrier(found.label))][:1]
    if not carriers:
        carriers = assumed_carrier(description, _assumed(record, kind, media, by_tag))
    contents = contents or terms(Element.CATEGORY_OF_EMBODIED_CONTENT, [_coded_content(record, kind, carriers)])
    add_categories(description, contents, media, carriers)
    if description.evidence.manuscript and is_online(description):  # ISBDM P1019: what is online is published
        description.evidence.manuscript = False


def _stated(fields: list[Field], element: Element, kind: Catalogued, description: Description) -> list[Term]:
    found: list[Term] = []
    for field in fields:
        named, coded = terms(element, field.all("a")), terms(element, field.all("b0"))
        for value in terms(element, field.all("ab0")) or field.all("a"):
            description.keep(kind, value)
        if len(named) == len(coded) == len(field.all("a")) and set(named) != set(coded):
            warn_of_conflict(description, f"the {field.tag}'s code for {coded[0].label}", f"its term {named[0].label}")
            coded = []
        if not named and not coded and field.first("a"):
            description.add(Element.NOTE_ON_CATEGORY, f"Category as catalogued: {trim(field.text('a'))}")
        found += named + coded
    return list(dict.fromkeys(found))


def _checked(carriers: list[Term], extent: str, description: Description, *, of_original: bool) -> list[Term]:
    """A template's "volume" is often left in the record of a disc or an online resource."""
    if [carrier.label for carrier in carriers] not in (["volume"], ["sheet"]) or of_original:
        return carriers
    named = carrier_in_extent(extent)
    if not named or media_of(named) == "unmediated":
        return carriers
    warn_of_conflict(description, f"the 338's {carriers[0].label}", f"the extent's {named}")
    return terms(Element.CATEGORY_OF_CARRIER, [named])


def _candidates(record: MarcRecord, kind: str, extent: str, by_tag: FieldsByTag, description: Description) -> list[str]:
    """What could name the carrier, the most telling first."""
    _, usual, kinds = _TYPES.get(kind, _TYPES["a"])
    fixed = record.control("008").ljust(40)
    form = fixed[29 if kind in "efgkor" else 23]
    medium = by_tag["245"][0].text("h").lower() if by_tag["245"] else ""
    if not (medium or kinds or extent or form.strip()):
        return [usual]
    # A printed book's record often has the 007 of its digital or microfilm copy.
    copy = "c" if form in "oqs" or "ele" in medium else "h" if form in "abc" or "micro" in medium else ""
    coded = [value[:2] for tag, value in record.controls if tag == "007" and value[:1] and value[0] in copy + kinds]
    coded.sort(key=lambda code: code[0] != copy)
    by_code = [_CARRIER_IN_007.get(code, code) for code in coded]
    in_words = carrier_in_extent(extent)
    of_the_copy = [*by_code[: len(copy)], _FORM_OF_ITEM.get(form, "")]
    if by_tag["533"]:
        return [in_words, *of_the_copy, *by_code, *_hinted(kind, fixed, medium, by_tag), usual]
    # The extent of a copy often counts its original's volumes or sheets, but no other carrier.
    if in_words and media_of(in_words) != "unmediated":
        if form in _FORM_OF_ITEM and media_of(_FORM_OF_ITEM[form]) != media_of(in_words):
            warn_of_conflict(description, f"the 008's {_FORM_OF_ITEM[form]}", f"the extent's {in_words}")
        return [in_words]
    online = ONLINE if (copy == "c" or kind == "m") and by_tag["856"] else ""
    is_in_print = any(tag == "007" and value.startswith("t") for tag, value in record.controls)
    if copy == "c" and is_in_print and not by_tag["856"]:
        warn_of_conflict(description, "the code for an online resource with no address", "the 007 for a printed text")
        return [in_words, usual]
    if copy:
        return [*of_the_copy, online, *by_code]
    return [in_words, online, *by_code, *_hinted(kind, fixed, medium, by_tag), usual]


def _assumed(record: MarcRecord, kind: str, media: list[Term], by_tag: FieldsByTag) -> str:
    medium = by_tag["245"][0].text("h").lower() if by_tag["245"] else ""
    if media:
        return USUAL_CARRIERS[media[0].label]
    if "micro" in medium:
        return USUAL_CARRIERS["microform"]
    if kind in _ASSUMED or record.control("008")[23:24] == "q":
        return USUAL_CARRIERS[_ASSUMED.get(kind, "computer")]
    return "object" if kind == "o" else ONLINE


def _hinted(kind: str, fixed: str, medium: str, by_tag: FieldsByTag) -> list[str]:
    said = " ".join([medium, *(field.text("abcde") for field in by_tag["300"] + by_tag["305"])])
    hints = next((hints for kinds, hints in _HINTS.items() if kind in kinds), ())
    coded = _VISUAL_MATERIALS.get(fixed[33], "") if kind == "g" else ""
    return [coded, *(carrier for pattern, carrier in hints if re.search(pattern, said, re.IGNORECASE))]


def _coded_content(record: MarcRecord, kind: str, carriers: list[Term]) -> str:
    fixed, labels = record.control("008").ljust(40), {carrier.label for carrier in carriers}
    if kind == "m":
        is_run = any(field.tag == "538" for field in record.fields) and fixed[26] != "a"  # it has system requirements
        return _COMPUTER_FILES.get(fixed[26], "computer program" if is_run else _TYPES[kind][0])
    if kind == "g" and labels & {"slide", "filmstrip", "overhead transparency"}:
        return "still image"
    if kind == "e" and "object" in labels:
        return "cartographic three-dimensional form"
    return "tactile text" if kind == "a" and fixed[23] == "f" else _TYPES.get(kind, _TYPES["a"])[0]


ROWS = (
    Procedure("336", "ab", (Element.CATEGORY_OF_EMBODIED_CONTENT,), "Otherwise from Leader/06 and 008"),
    Procedure("337", "ab", (Element.MEDIA_TYPE,), "Otherwise from the carrier"),
    Procedure(
        "338",
        "ab",
        (Element.CATEGORY_OF_CARRIER, Element.NOTE_ON_CATEGORY),
        "Otherwise from 300, 007, 008 and Leader/06. Words outrank codes",
    ),
)
