"""Dimensions and bibliographic format."""

import re
from fractions import Fraction
from functools import lru_cache

from ..model import Description
from ..punctuation import trim
from ..vocabulary.elements import Element
from ..vocabulary.isbdm import term_or_text
from .categories import is_online

_FORMAT = re.compile(
    r"\(?(?:\b(?:long|obl\.|oblong) |\b[Ii]n[- ](?=\d|f))?(?<![\w.])(?:(?P<folio>(?:[Ff]ol(?:io|\.|\b)|f[°⁰º]))"
    r"|(?P<leaves>\d{1,3}) ?(?:[°⁰º]|(?:to|vo|mo|o)\b\.?|(?<=[Ii]n-\d)\b|(?<=[Ii]n-\d\d)\b)"
    r"|(?P<word>[Qq]uarto|[Oo]ctavo|[Dd]uodecimo|full-sheet))\)?"
)
_FORMATS = {
    "1": "full-sheet",
    "full-sheet": "full-sheet",
    "2": "folio",
    "4": "4to",
    "8": "8vo",
    "quarto": "4to",
    "octavo": "8vo",
    "duodecimo": "12mo",
}
_LEAVES_TO_A_SHEET = ("12", "16", "18", "24", "32", "36", "48", "64", "72", "96", "128")
_DECIMAL = re.compile(r"(\d{1,6})[.,](\d)\d?(?!\d)")
_FRACTION = re.compile(r"^[\d x×]*/[\d/ x×]*i")
_NUMBER = r"[0-9]{1,6}(?:[.,][0-9]{1,3}|(?: [1-9][0-9]?)?/[1-9][0-9]?)?(?:-[0-9]{1,6})?"
_DIMENSIONS = re.compile(rf"{_NUMBER}(?: ?[x×] ?{_NUMBER}){{0,2}} ?(?:[cm]m\b\.?|in\b\.?|inches|ft\b\.?)")
# Of several measurements, these words lead to that of the unit itself, and not of its image or its container.
_OF_THE_UNIT = re.compile(rf"\bsheets?,? ({_DIMENSIONS.pattern})(?! or smaller)")
_FOLDED = re.compile(rf"\bfolded (?:to|in \w+) ({_DIMENSIONS.pattern})")
_GAUGE = re.compile(r"(?:super |standard )?(?:[\d.]+ ?mm|(?:[13]/[248]|[12]) in)\b")
_ON_A_STRIP = re.compile("cassette|cartridge|reel|filmstrip|roll")
_ONLY_DIMENSIONS = re.compile(rf"(?:sheet,? )?({_DIMENSIONS.pattern})(?: \(f\.\))?[ &+-]*")


def add_size(description: Description, text: str) -> None:
    """ "20 cm (8vo)" is dimensions and a bibliographic format. An online resource has neither."""
    if is_online(description):
        is_a_size = bool(_DIMENSIONS.search(text))
        lead = "Size of the original" if is_a_size else "Size as catalogued"
        element = Element.NOTE_ON_RELATED_MANIFESTATION if is_a_size else Element.NOTE_ON_PHYSICAL_CHARACTERISTIC
        description.add(element, f"{lead}: {trim(text)}")
        return
    if _is_a_gauge(text, description) or _is_of_a_maps_face(text, description):
        folded = _FOLDED.search(text)
        description.add(Element.DIMENSIONS, folded and _in_whole_numbers(folded[1]))
        description.add(Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, f"Size as catalogued: {trim(text)}")
        return
    dimensions, says_more = _dimensions(without_format(description, text))
    description.add(Element.DIMENSIONS, dimensions)
    if says_more:
        lead = "Size" if _DIMENSIONS.search(text) else "Speed" if "rpm" in text else "Size or format"
        description.add(Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, f"{lead}: {trim(text)}")


def _is_of_a_maps_face(text: str, description: Description) -> bool:
    """A map is measured within its neat line, unless the record says "sheet"."""
    is_a_map = description.labels(Element.CATEGORY_OF_EMBODIED_CONTENT)[:1] == ["cartographic image"]
    return is_a_map and "sheet" not in text and description.labels(Element.CATEGORY_OF_CARRIER)[:1] == ["sheet"]


def _is_a_gauge(text: str, description: Description) -> bool:
    """The width of a tape or a film is not the size of its cassette or its reel."""
    return bool(_GAUGE.match(text)) and any(map(_ON_A_STRIP.search, description.labels(Element.CATEGORY_OF_CARRIER)))


@lru_cache(maxsize=5000)
def _dimensions(text: str) -> tuple[str, bool]:
    """The unit's own, and whether the text says more than those."""
    text = trim(text)
    whole = _ONLY_DIMENSIONS.fullmatch(text)
    if found := whole or _OF_THE_UNIT.search(text):
        return _in_whole_numbers(found[1]), not whole or bool(_DECIMAL.search(text)) or "/" in text
    first = _DIMENSIONS.match(text)
    is_the_unit = first and not re.search(r"sheet|smaller|\bor\b|\band\b|[;-] ?\d", text[first.end() :])
    dimensions = _in_whole_numbers(first[0]) if first and is_the_unit else ""
    return dimensions, len(text) > 4 or any(map(str.isdigit, text))


def _in_whole_numbers(dimensions: str) -> str:
    """ISBDM P1237: round to the nearest. Fractions of an inch are nearer in centimetres: 4 3/4 in. is 12 cm."""
    if _FRACTION.search(dimensions):
        lengths = [sum(map(Fraction, length.split())) for length in re.split("[x×]", dimensions.partition("in")[0])]
        return " x ".join(str(round(length * Fraction("2.54"))) for length in lengths) + " cm"
    rounded = _DECIMAL.sub(lambda found: str(int(found[1]) + (found[2] >= "5")), dimensions)
    return re.sub(r" ?([cm]m)\.?$", r" \1", re.sub(r"(?<=\d)([x×])(?=\d)", r" \1 ", rounded))


def without_format(description: Description, text: str) -> str:
    """Record the bibliographic formats that a text names, and return the rest of it."""
    formats, rest = _formats(text)
    for name in formats:
        description.add(Element.BIBLIOGRAPHIC_FORMAT, term_or_text(Element.BIBLIOGRAPHIC_FORMAT, name))
    return rest


@lru_cache(maxsize=5000)
def _formats(text: str) -> tuple[list[str], str]:
    formats: list[str] = []

    def take(found: re.Match[str]) -> str:
        key = "2" if found["folio"] else found["leaves"] or found["word"].lower()
        name = _FORMATS.get(key) or (f"{key}mo" if key in _LEAVES_TO_A_SHEET else "")
        formats.extend(filter(None, [name]))
        return "" if name else found[0]

    rest = _FORMAT.sub(take, text)
    # "(8vo in 4s)" and "(4to and 8vo)" leave a stump of their parentheses.
    stump = formats and "(" in text and (rest.count("(") != rest.count(")") or " and " in rest)
    return formats, text[: text.rfind("(")] if stump else rest
