"""ISBDM's mandatory categories: content, media, carrier and unitary structure."""

import re
from collections.abc import Iterable
from functools import lru_cache

from ..errors import Caution
from ..model import Description, Term
from ..vocabulary.elements import Element
from ..vocabulary.isbdm import term

ONLINE = "online resource"
# The commonest carrier of each media type.
USUAL_CARRIERS = {
    "audio": "audio disc", "computer": "computer disc", "microform": "microfiche", "microscopic": "microscope slide",
    "projected": "film reel", "stereographic": "stereograph card", "unmediated": "volume", "video": "videodisc",
}  # fmt: skip
# The first pattern that a carrier's name holds gives its media type.
_MEDIA = (
    ("audio|sound", "audio"),
    ("computer|online", "computer"),
    ("microscope", "microscopic"),
    ("micro|aperture", "microform"),
    ("stereograph", "stereographic"),
    ("video", "video"),
    ("film|slide|overhead", "projected"),
    ("", "unmediated"),
)
# The carriers that older records name in their extent.
_IN_EXTENT = {
    "online resource": r"online.res|ressource en ligne|electronic resource|(?:video|audio|sound|text) file",
    "audio disc": r"(?:sound|audio|compact) dis[ck]|phonodisc|disques?\b(?! optique)|\bCDs?\b(?!-ROM)|Schallplatte",
    "audiocassette": r"(?:sound|audio) ?cassette|cass(?:ettes?|\.) audio",
    "audiotape reel": r"(?:sound|audio) ?tape",
    "videodisc": r"video ?dis[ck]|DVD(?!-ROM)|blu-ray",
    "videocassette": r"video ?cassette|cass(?:ettes?|\.) vidéo",
    "computer disc": r"computer (?:laser )?(?:optical )?dis[ck]|CD-ROM|DVD-ROM|disques? optique",
    "microfiche": r"mi[ck]rofiche",
    "microfilm reel": r"mi[ck]rofilm",
    "filmstrip": r"filmstrip",
    "film reel": r"film reel",
    "stereograph card": r"stereo(?:graph)? card",
    "slide": r"\bslides?\b",
    "overhead transparency": r"\d transparenc",
    "volume": r"^\W*(?:\d+ ?)?(?:v\.|(?<=\d )v$|vol|atlas|album)| in \w+ albums?\b",
    "sheet": r"^\W*\d+\]? (?:folded |ms\. |cue )?(?:sheet|poster|print|photo|map|drawing|carte|est(?:ampe|\.)"
    r"|f(?:eui)?lle)|^\W*(?:\d+ )?(?:broadside|bdsde)|^\[?1\]? (?:folded )?leaf$",
}
_CARRIER_IN_EXTENT = [(label, re.compile(pattern, re.IGNORECASE)) for label, pattern in _IN_EXTENT.items()]
_COUNTS_PAGES = re.compile(r"^[^a-z(]*(?:[ivxlc]+, [^a-z(]*)?(?:p\.|pages|leaves|S\.)")
_NAMES_A_CARRIER = re.compile(r"[^\W\d]{3}|v\.| v$|CD")


@lru_cache(maxsize=5000)
def carrier_in_extent(extent: str) -> str:
    """What accompanies the resource, or only stands in parentheses, is not its carrier."""
    if not _NAMES_A_CARRIER.search(extent):
        return ""
    own = re.split(r" \+ |(?<=\S) \(", extent)[0]
    found = (label for text in (own, extent) for label, pattern in _CARRIER_IN_EXTENT if pattern.search(text))
    return next(found, "") if not _COUNTS_PAGES.search(own) else ""


@lru_cache(maxsize=200)
def media_of(carrier: str) -> str:
    return next(media for pattern, media in _MEDIA if re.search(pattern, carrier))


def is_copy_carrier(carrier: str) -> bool:
    """Whether this is a carrier that reproductions come on."""
    return media_of(carrier) in ("computer", "microform")


def terms(element: Element, keys: Iterable[str]) -> list[Term]:
    """The controlled terms with these labels, codes or IRIs. Other keys give nothing."""
    found: list[Term] = []
    for key in keys:
        if key and (known := term(element, key)) and known not in found:
            found.append(known)
    return found


def add_categories(description: Description, contents: list[Term], media: list[Term], carriers: list[Term]) -> None:
    """Every carrier implies its media type, so a stated one that fits none of them is a slip."""
    implied = terms(Element.MEDIA_TYPE, [media_of(carrier.label) for carrier in carriers])
    if media and implied and not set(media) & set(implied):
        warn_of_conflict(description, f"the media type {media[0].label}", f"the carrier {carriers[0].label}")
        media = []
    for element, found in (
        (Element.CATEGORY_OF_EMBODIED_CONTENT, contents),
        (Element.MEDIA_TYPE, media or implied),
        (Element.CATEGORY_OF_CARRIER, carriers),
    ):
        for value in found:
            description.add(element, value)


def warn_of_conflict(description: Description, slip: str, used: str) -> None:
    description.warnings.append(Caution("codes and words", f"{slip} disagrees with {used}, which is used"))


def assumed_carrier(description: Description, label: str) -> list[Term]:
    """ISBDM asks for a carrier, even where the record names none."""
    description.warnings.append(Caution("no carrier", f"nothing in the record names its carrier; taken to be {label}"))
    description.add(Element.NOTE_ON_CATEGORY, f"The category of carrier is assumed: {label}")
    return terms(Element.CATEGORY_OF_CARRIER, [label])


def is_online(description: Description) -> bool:
    return ONLINE in description.labels(Element.CATEGORY_OF_CARRIER)


def add_unitary_structure(description: Description, *, multiple: bool) -> None:
    description.add(
        Element.UNITARY_STRUCTURE, term(Element.UNITARY_STRUCTURE, f"{'multiple' if multiple else 'single'} unit")
    )
