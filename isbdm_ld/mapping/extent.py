"""An extent, split into ISBDM's sub-types, and the number of units that it counts."""

import re
from functools import lru_cache
from typing import NamedTuple

from ..model import Description
from ..punctuation import trim
from ..vocabulary.elements import Element
from .categories import carrier_in_extent, is_copy_carrier, is_online
from .pagination import Count, is_within_a_host, pagination

_VOLUMES = re.compile(r"v|vols?|volum(?:es?|i|enes)|Bde?|Bände|t|tomes?|tomos?|dl|dln|delen", re.IGNORECASE)
# What is counted here is content, not carriers. Each is on a carrier of its own, unless the extent says otherwise.
_CONTENT = re.compile(r"\b(?:score|part|map|chart|diagram|drawing|photograph|view|plan|partition)s?$")
_OTHER_UNITS = re.compile(
    r"(?:dis[ck]|reel|cassette|sheet|card|piece|item|box|print|poster|folder|roll|album|portfolio|atlas|fasc|pts?\b"
    r"|est\b|broadside)\w*$"
)
_COUNTED = re.compile(r"(?:[a-z.]+ ){0,2}\[?(?P<count>\d{1,5})\]? ?(?P<unit>[^\W\d][^\d(),;:+\[]{0,40}?)(?: of ?\d*)?")
_HELD = re.compile(r",? (?:in|on) (?P<count>\d{1,5}|one|two|three)\b ?(?P<unit>[^\W\d][^\d(),;:+\[]{0,30})?")
_OLD_TERMS = re.compile(r"(?:sound|compact) (?:dis[ck]|cassette)s?|audio cassettes?")
_NUMBERS = {"one": "1", "two": "2", "three": "3"}
_UNCOUNTED = re.compile(r"\b(?:v\.|v\b|vols?\b|volum(?:es|i)|Bde?\b|(?:ROM|disc|resource|reel|sheet|map|item|part)s\b)")
_ESTIMATED = re.compile(r"(?:ca?\.|circa|approximately|about) ?\[?\d+\]? ?(?:p|pages|l|leaves)\b")
_PLACEHOLDER = re.compile(r"(?:pages|pp?|cm|mm|[ .,;:])*", re.IGNORECASE)
_DURATION = re.compile(
    r"(?:ca\. |approximately )?(?:(?:\d+(?:\.\d+)? ?(?:hrs?|hours?|h|min(?:ute)?s?|sec(?:ond)?s?)\b[., ]{0,3})+"
    r"(?:\d+ s\b)?)"
)
_MISCOUNT = re.compile(
    r"\bblank(?:s\b|[).,;]|$| (?:leaf|leaves|pages?)\b)|\b(?:pag|numbering).*\b(?:repeated|omitted|skip)", re.IGNORECASE
)
_PAGES = re.compile(r"\b(?:p|pp|pages?|l|leaf|leaves|plates?|sides)\b")
_NO_CARRIER = re.compile(
    r"\b(?:pdf|files?|online|code|access|e-?book|download)\b|on (?:the )?(?:container|sleeve)", re.I
)
_HOURS_IN_TENTHS = re.compile(r"(?<![\d.])(\d+)\.([1-9]) ?(?:hrs?|hours?)\b\.?")

Values = list[tuple[Element, str]]


class Units(NamedTuple):
    number: int
    word: str

    @property
    def carrier(self) -> str:
        """ISBDM's term for them, if it has one."""
        if _VOLUMES.fullmatch(self.word.rstrip(".")):
            return "volume"
        return "" if _CONTENT.search(self.word) else carrier_in_extent(f"{self.number} {self.word}")

    @property
    def are_units(self) -> bool:
        """Frames, feet, sides and pages are not."""
        return bool(self.carrier or _CONTENT.search(self.word) or _OTHER_UNITS.search(self.word.rstrip(".")))

    def __str__(self) -> str:
        term = self.carrier
        return f"{self.number} {term if self.number == 1 else term.replace('ency', 'encie') + 's'}"


def add_extent(description: Description, text: str, *, of_original: bool = False, is_part: bool = False) -> bool:
    """Record an extent, after the carriers. Say whether it counts more than one unit."""
    is_a_volume = description.labels(Element.CATEGORY_OF_CARRIER) == ["volume"] and not is_part
    values, multiple = _extent(trim(text), is_a_volume, of_original)
    if len(description.labels(Element.CATEGORY_OF_CARRIER)) > 2 and not multiple:  # it counts only one of them
        values = [as_catalogued(trim(text))]
    for element, value in values:
        if element is not Element.EXTENT_OF_EMBODIED_CONTENT or not is_online(description):  # which has it in bytes
            description.add(element, value)
    return multiple


def doubt_the_pages_of_content(description: Description) -> None:
    """The sum of a pagination is not the number of pages of content, if a note finds some blank or misnumbered."""
    if Element.EXTENT_OF_EMBODIED_CONTENT in description.values and any(
        map(_MISCOUNT.search, description.evidence.notes)
    ):
        del description.values[Element.EXTENT_OF_EMBODIED_CONTENT]


def counts_several_units(text: str) -> bool:
    return _extent(trim(text), False, False)[1]


@lru_cache(maxsize=5000)
def _extent(text: str, is_a_volume: bool, of_original: bool) -> tuple[Values, bool]:
    if of_original and is_copy_carrier(carrier_in_extent(text)):
        text = _parts(text)[1]  # 1 online resource (52 pages) counts the reproduction, and then the original
    text = _HOURS_IN_TENTHS.sub(lambda found: f"{found[1]} hr., {int(found[2]) * 6} min.", text)
    if _PLACEHOLDER.fullmatch(text):  # "pages cm", in a record made before the book
        return [], False
    # In the languages of northern Europe "s." is pages. Of a disc it is sides.
    if counts := pagination(re.sub(r"(?<=[\d\]]) s\.?$", " S.", text) if is_a_volume else text):
        whole = Units(1, "volume") if is_a_volume and not is_within_a_host(text) else None
        return _paginated(str(whole or ""), text, counts, in_one_volume=bool(whole)), False
    if is_a_volume and _ESTIMATED.match(text):
        return [(Element.EXTENT, "1 volume"), (Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, f"Pagination: {text}")], False
    if "<" in text or not re.search(
        r"\d.*[^\W\d]|[^\W\d].*\d|^\[?[ivxlc]+\b.* p", _parts(text)[0] or text
    ):  # no count, or not a final one
        return [as_catalogued(text)], _is_open_set(text)
    if _DURATION.fullmatch(text):
        return [(Element.PLAYING_TIME, text), (Element.EXTENT, text)], False
    return _of_units(text, is_a_volume)


def _parts(text: str) -> tuple[str, str]:
    """What stands outside parentheses, and what stands inside the last pair."""
    last = re.search(r"\(((?:[^()]|\([^()]*\))*)\)$", text)
    return " ".join(re.sub(r"\((?:[^()]|\([^()]*\))*(?:\)|$)", " ", text).split()), last[1] if last else ""


def _is_open_set(text: str) -> bool:
    return bool(_UNCOUNTED.search(_parts(text)[0])) and not re.match(r"\W*1 |.*\d\]? p\.", text)


def _of_units(text: str, is_a_volume: bool) -> tuple[Values, bool]:
    outside, within = _parts(text)
    held = _HELD.search(outside)
    pieces = re.split(r" \+ | and |,? ?& ", outside[: held.start() if held else None])
    counted = [Units(int(found["count"]), found["unit"]) for found in map(_COUNTED.fullmatch, pieces) if found]
    units = [found for found in counted if found.are_units]
    contents = [found for found in units if _CONTENT.search(found.word)]
    if held and units:  # "18 maps on 10 sheets", and "4 v. in 2"
        units = [Units(int(_NUMBERS.get(held["count"], held["count"])), held["unit"] or units[0].word)]
    multiple = sum(found.number for found in units) > 1 or (not counted and _is_open_set(text))
    values: Values = [
        (Element.EXTENT_OF_UNITARY_STRUCTURE, str(found)) for found in units if multiple and found.carrier
    ]
    if sum(found.number for found in contents) > 1:  # only an aggregate has this
        values += [(Element.EXTENT_OF_AGGREGATED_CONTENT, f"{found.number} {found.word}") for found in contents]
    is_plain = len(units) == len(pieces) == 1 and not held and text.count("(") <= 1 + within.count("(")
    whole = str(units[0]) if is_plain and units[0].carrier == "volume" and text[0].isdecimal() else outside
    if is_plain and (counts := pagination(within)):
        return values + _paginated(whole, within, counts, in_one_volume=whole == "1 volume"), multiple
    if _DURATION.fullmatch(within):
        values.append((Element.PLAYING_TIME, within))
    is_in_volumes = len(units) == len(pieces) == 1 and units[0].carrier == "volume" and not contents
    if not units or (is_in_volumes and (held or text != outside)):  # ISBDM asks for a whole number and a term
        counted_as = str(units[0]) if units else "1 volume" if is_a_volume and _PAGES.search(outside) else ""
        return [*values, (Element.EXTENT, counted_as or _in_terms(outside)), as_catalogued(text)], multiple
    if is_plain and text == outside and units[0].word == "est":
        whole = f"{units[0].number} {'estampe' if units[0].number == 1 else 'estampes'}"
    if is_plain and _OLD_TERMS.fullmatch(units[0].word) and text.startswith(outside):
        text = f"{units[0]}{text.removeprefix(outside)}"
    return [*values, (Element.EXTENT, whole if is_plain and text == outside else text)], multiple


def _in_terms(text: str) -> str:
    """A count of something that is no unit, if it is spelled out: "35 frames", but not "35 fr."."""
    return text if re.fullmatch(r"1 [^\W\d]{4,}|\d+(?: [^\W\d]{4,})+(?<=s)", text) else ""


def _paginated(whole: str, text: str, counts: list[Count], *, in_one_volume: bool) -> Values:
    total = " + ".join(map(str, counts))
    values: Values = [(Element.EXTENT, f"{whole} ({total})" if whole else total)]
    measure = counts[0].measure
    if all(found.measure == measure for found in counts):  # pages and leaves have no one total
        summed = str(Count(sum(found.number for found in counts), measure))
        if measure != "leaves":
            values.append((Element.EXTENT_OF_EMBODIED_CONTENT, summed))
        elif in_one_volume:
            values.append((Element.EXTENT_OF_UNIT, summed))
    if not re.fullmatch(r"\d+ \w+\.?", text):
        values.append((Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, f"Pagination: {text}"))
    return sorted(values)


def is_a_further_unit(accompanying: str) -> bool:
    """A booklet or a second disc is a physical part of the manifestation. A file on its disc is not."""
    return bool(accompanying) and not _NO_CARRIER.search(_parts(accompanying)[0])


def as_catalogued(extent: str) -> tuple[Element, str]:
    """The note that keeps an extent whole."""
    return Element.NOTE_ON_PHYSICAL_CHARACTERISTIC, f"Extent as catalogued: {extent}"
