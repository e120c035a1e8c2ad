"""Extent, size and the other physical characteristics."""

import re

from ...model import Catalogued, Description
from ...punctuation import trim
from ...readers.record import Field, MarcRecord
from ...vocabulary.elements import Element
from ...vocabulary.isbdm import term, term_or_text
from ..categories import is_online
from ..extent import add_extent, counts_several_units, is_a_further_unit
from ..rules import Procedure, Rule, add_note
from ..size import add_size, without_format
from .codes import FieldsByTag
from .copies import is_of_a_fragment

_MANY_SIDES = re.compile(r"(?:[3-9]|\d\d) ?(?:s\.|sides)")
_WITH_A_RECORDING = re.compile(r"\b(?:and|with) (?:\d )?phono(?:tape|disc)")
_IN_PARTS = re.compile(r"(?:In )?(?:two|three|four|five|six|seven|eight|nine|ten|[2-9]) (?:parts|volumes)\b(?! in)")
_ONE_VOLUME = re.compile(r"1 (?:v|vol|volume|album)\b")
_RUNS_ON = re.compile(r"([^:()]*\d[^:()]*): ([^\W\d][^\d:]*)")
_BASE_MATERIALS = ("parchment", "vellum", "papyrus", "paper", "palm leaf", "birch bark", "silk", "linen")
_NOISE_REDUCTION = re.compile(r"dolby(?! digital)|dbx|\bcx\b", re.IGNORECASE)
_EQUALIZATION = re.compile(r"\b(?:nab|ccir|riaa|iec)\b", re.IGNORECASE)
_ILLUSTRATIONS = re.compile(
    r"(?:(?:all|chiefly|mostly|some|black and white|col(?:ou?r(?:ed)?)?|\d+|ill?(?:us|ustrations?|ustrated)?|"
    r"port(?:s|raits?)?|maps?|plans?|music|"
    r"facsim(?:s|iles?)?|diagr(?:s|ams?)?|front(?:ispiece)?|tables?|charts?|photo(?:s|graphs?)?|forms?|cartes?|fig|tabl|"
    r"plates?|coats? of arms|en coul(?:eur)?|i färg|huvudsakligen|zahlr|überw|graph\. Darst|Kt)\b[.,() ]*)+(?<!\d)",
    re.IGNORECASE,
)
_CHANNELS = {"mono": "1 channel", "stereo": "2 channels", "quadraphonic": "4 channels"}


def add_physical_description(
    record: MarcRecord, by_tag: FieldsByTag, description: Description, *, of_original: bool
) -> bool:
    """Say whether the manifestation is more than one unit."""
    fields = [_with_its_details(field.before("e")) for field in by_tag["300"]]
    extents = [_extent_of(field) for field in fields]
    is_a_collection = record.leader[7] == "c" and not (len(extents) == 1 and _ONE_VOLUME.match(extents[0]))
    multiple = (
        is_a_collection or record.leader[7] == "s" or record.leader[19] == "a" or len(set(filter(None, extents))) > 1
    )
    multiple = multiple or len(description.values[Element.CATEGORY_OF_CARRIER]) > 1
    multiple = multiple or any(counts_several_units(field.text("a")) for field in by_tag["305"])
    multiple = multiple or (any(is_a_further_unit(f.text("e")) for f in by_tag["300"]) and not is_online(description))
    multiple = multiple or any(_WITH_A_RECORDING.search(field.text("abc")) for field in by_tag["300"])
    multiple = multiple or (not any(extents) and any(_IN_PARTS.match(note.first("a")) for note in by_tag["500"]))
    if record.leader[6] in "ij":  # a disc has two sides
        multiple = multiple or any(_MANY_SIDES.match(field.text("a")) for field in by_tag["300"] + by_tag["305"])
    for field, extent in zip(fields, extents, strict=True):
        if is_of_a_fragment(by_tag):
            description.add_copy_note(trim(field.text("3abcfg")))
        elif field.first("3") or len(set(extents)) > 1:  # each is the extent of a part
            add_note(
                description, Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, trim(field.text("abcfg").rstrip(" +")), field
            )
            multiple = multiple or counts_several_units(extent)
        else:
            multiple |= add_extent(description, extent, of_original=of_original, is_part=record.leader[7] in "ab")
            _add_details(description, trim(field.text("b").rstrip(" +")))
            for size in field.all("c"):
                add_size(description, size)
        for size in field.all("c"):
            description.keep(Catalogued.DIMENSIONS, trim(size))
        description.keep(Catalogued.EXTENT, trim(field.text("af").rstrip(" +")))
        description.keep(Catalogued.DETAILS, trim(field.text("b").rstrip(" +")))
    _add_playing_time(by_tag, description)
    return multiple


def _with_its_details(field: Field) -> Field:
    """Some records run on after the colon with no $b: 548 p.: ill."""
    found = _RUNS_ON.fullmatch(field.subfields[0][1]) if field.subfields and field.subfields[0][0] == "a" else None
    if not found or field.first("b"):
        return field
    return Field(field.tag, field.ind1, field.ind2, [("a", found[1]), ("b", found[2]), *field.subfields[1:]])


def _extent_of(field: Field) -> str:
    """An $a after the details or the size starts another extent, or repeats the first in brackets."""
    extents, previous = [""], "a"
    for code, value in field.subfields:
        if code == "a" and previous in "bc":
            extents.append("")
        if code in "af":
            extents[-1] += f" {value}"
        previous = code
    first, *others = (trim(extent.rstrip(" +")) for extent in extents)
    return " + ".join([first, *(other for other in others if not other.startswith("[") and other != first)])


def _add_details(description: Description, details: str) -> None:
    if not details:
        return
    material = details.partition(",")[0]
    if material in _BASE_MATERIALS:
        description.add(Element.BASE_MATERIAL, material)
    if _ILLUSTRATIONS.fullmatch(details) and not details.endswith(("col.", "color", "colour", "white")):
        description.add(Element.NOTE_ON_EXPRESSION, f"Illustrative content: {details}")
    elif details not in _BASE_MATERIALS:
        description.add(Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, f"Other physical details: {details}")


def _size(field: Field, description: Description) -> None:
    for size in field.all("b"):
        add_size(description, size)


def _book_format(field: Field, description: Description) -> None:
    for value in field.all("m"):
        if without_format(description, value) == value:
            description.add(Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, f"Format: {trim(value)}")


def _sound(field: Field, description: Description) -> None:
    for value in map(trim, field.all("g")):
        designation = term(Element.DESIGNATION_OF_NUMBER_OF_SOUND_CHANNELS, value)
        element = Element.DESIGNATION_OF_NUMBER_OF_SOUND_CHANNELS if designation else Element.PHYSICAL_CHARACTERISTIC
        description.add(element, designation or value)
        description.add(Element.NUMBER_OF_SOUND_CHANNELS, _CHANNELS.get(value.lower().rstrip(".")))
    for value in map(trim, field.all("h")):
        other = Element.EQUALIZATION if _EQUALIZATION.search(value) else Element.PHYSICAL_CHARACTERISTIC
        description.add(Element.NOISE_REDUCTION if _NOISE_REDUCTION.search(value) else other, value)


def _add_playing_time(by_tag: FieldsByTag, description: Description) -> None:
    """Several durations are those of the parts. So is that of a work which shares its carrier with others."""
    codes = [code for field in by_tag["306"] for code in field.all("a")]
    times = [_in_words(code) for code in codes if re.fullmatch(r"[0-9]{6}", code) and int(code)]
    if len(times) > 1 or (times and by_tag["501"]):
        description.add(Element.NOTE_ON_EXPRESSION, f"Durations: {', '.join(times)}")
    elif times and Element.PLAYING_TIME not in description.values:
        description.add(Element.PLAYING_TIME, times[0])


def _in_words(duration: str) -> str:
    parts = zip((duration[:2], duration[2:4], duration[4:]), ("h", "min", "sec"), strict=True)
    return " ".join(f"{int(number)} {unit}" for number, unit in parts if int(number))


def _rate(field: Field, description: Description) -> None:
    for value in map(trim, field.all("f")):
        is_a_speed = re.search(r"rpm|ips|m/s|fps|per (?:minute|second)", value)
        description.add(Element.PLAYING_SPEED if is_a_speed else Element.PHYSICAL_CHARACTERISTIC, _whole_speed(value))


def _speed(field: Field, description: Description) -> None:
    for value in map(trim, field.all("c")):
        description.add(Element.PLAYING_SPEED, _whole_speed(value))


def _regions(field: Field, description: Description) -> None:
    """There are two regions C, which the encoding format tells apart."""
    element, is_blu_ray = Element.REGIONAL_ENCODING, "blu-ray" in field.text("b").lower()
    for value in map(trim, field.all("e")):
        description.add(element, (is_blu_ray and term(element, f"{value} (Blu-ray)")) or term_or_text(element, value))


def _whole_speed(text: str) -> str:
    """ISBDM asks for a whole number: 1.4 m/s is 140 cm/s."""
    return re.sub(r"^(\d)[.,](\d) ?m/s$", r"\g<1>\g<2>0 cm/s", text)


_EXTENT_ELEMENTS = (
    Element.EXTENT, Element.EXTENT_OF_UNITARY_STRUCTURE, Element.EXTENT_OF_UNIT, Element.EXTENT_OF_EMBODIED_CONTENT,
    Element.EXTENT_OF_AGGREGATED_CONTENT, Element.PLAYING_TIME, Element.BASE_MATERIAL,
    Element.UNITARY_STRUCTURE, Element.DIMENSIONS, Element.BIBLIOGRAPHIC_FORMAT,
    Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, Element.NOTE_ON_EXPRESSION,
)  # fmt: skip

ROWS = (
    Rule("255", "abcdefg", Element.NOTE_ON_EXPRESSION),
    Rule("256", "a", Element.NOTE_ON_CATEGORY),
    Procedure(
        "300",
        "abcfg",
        _EXTENT_ELEMENTS,
        "Sequences of pages and leaves are added up, and the pagination is kept in a note",
    ),
    Rule("300", "e", Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, "Accompanying material: "),
    Rule("305", "abcdef", Element.NOTE_ON_PHYSICAL_CHARACTERISTIC),
    Procedure("306", "a", (Element.PLAYING_TIME, Element.NOTE_ON_EXPRESSION), "A note, if it is of a part"),
    Rule("307", "ab", Element.NOTE_ON_MANIFESTATION, "Hours: "),
    Rule("310", "ab", Element.NOTE_ON_WORK, "Frequency: "),
    Rule("321", "ab", Element.NOTE_ON_WORK, "Former frequency: "),
    Rule("340", "a", Element.BASE_MATERIAL, each=True),
    Procedure("340", "b", (Element.DIMENSIONS,), "As 300 `$c`", _size),
    Rule("340", "c", Element.APPLIED_MATERIAL, each=True),
    Rule("340", "d", Element.MANUFACTURING_PROCESS, each=True),
    Rule("340", "e", Element.MATERIAL, each=True),
    Procedure("340", "f", (Element.PLAYING_SPEED, Element.PHYSICAL_CHARACTERISTIC), "By its unit", _rate),
    Rule("340", "q", Element.REDUCTION_RATIO, each=True),
    Rule("340", "gjnop", Element.PHYSICAL_CHARACTERISTIC, each=True),
    Rule("340", "k", Element.LAYOUT_OF_EMBODIED_CONTENT, each=True),
    Rule("340", "l", Element.BINDING, each=True),
    Procedure("340", "m", (Element.BIBLIOGRAPHIC_FORMAT,), "", _book_format),
    Rule("341", "abcde", Element.NOTE_ON_EXPRESSION, "Accessibility: ", join=", "),
    Procedure("344", "c", (Element.PLAYING_SPEED,), "", _speed),
    Rule("344", "abdij", Element.PHYSICAL_CHARACTERISTIC, each=True),
    Rule("344", "e", Element.TRACK_CONFIGURATION, each=True),
    Rule("344", "f", Element.NUMBER_OF_RECORDING_TRACKS, each=True),
    Procedure(
        "344",
        "gh",
        (
            Element.DESIGNATION_OF_NUMBER_OF_SOUND_CHANNELS,
            Element.NUMBER_OF_SOUND_CHANNELS,
            Element.NOISE_REDUCTION,
            Element.EQUALIZATION,
        ),
        "`$h` by the system that it names",
        _sound,
    ),
    Rule("345", "acd", Element.PHYSICAL_CHARACTERISTIC, each=True),
    Rule("345", "b", Element.PLAYING_SPEED, each=True),
    Rule("346", "ab", Element.PHYSICAL_CHARACTERISTIC, each=True),
    Rule("347", "a", Element.CATEGORY, each=True),
    Rule("347", "b", Element.ENCODING_FORMAT, each=True),
    Rule("347", "cf", Element.PHYSICAL_CHARACTERISTIC, each=True),
    Rule("347", "d", Element.IMAGE_RESOLUTION, each=True),
    Procedure("347", "e", (Element.REGIONAL_ENCODING,), "", _regions),
    Rule("348", "ac", Element.NOTE_ON_EXPRESSION, "Notated music: ", join=", "),
    Rule("351", "abc", Element.NOTE_ON_MANIFESTATION, "Arrangement: "),
)
