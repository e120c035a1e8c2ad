"""ISBDM's mandatory categories: content, media, carrier and unitary structure."""

import re
from collections.abc import Iterable
from functools import lru_cache

from ..model import Description, Term
from ..vocabulary.elements import Element
from ..vocabulary.isbdm import term

ONLINE = "online resource"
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
    "online resource": r"online.res|ressource en ligne",
    "audio disc": r"(?:sound|audio|compact) dis[ck]|phonodisc|disques?\b|\bCDs?\b(?!-ROM)",
    "audiocassette": r"(?:sound|audio) ?cassette|cassettes? audio",
    "audiotape reel": r"(?:sound|audio) ?tape",
    "videodisc": r"video ?dis[ck]|DVD(?!-ROM)",
    "videocassette": r"video ?cassette",
    "computer disc": r"computer (?:laser )?(?:optical )?dis[ck]|CD-ROM|DVD-ROM",
    "microfiche": r"microfiche",
    "microfilm reel": r"microfilm",
    "filmstrip": r"filmstrip",
    "film reel": r"film reel",
    "slide": r"\bslides?\b",
    "volume": r"^\W*(?:\d+ )?(?:v\.|vol|atlas|album)",
    "sheet": r"^\W*\d+ (?:folded |ms\. )?(?:sheet|broadside|poster|print|photo|map|drawing|carte|estampe|f(?:eui)?lle)",
}
_CARRIER_IN_EXTENT = [(label, re.compile(pattern, re.IGNORECASE)) for label, pattern in _IN_EXTENT.items()]
_NAMES_A_CARRIER = re.compile(r"[^\W\d]{3}|v\.|CD")


def carrier_in_extent(extent: str) -> str:
    if not _NAMES_A_CARRIER.search(extent):
        return ""
    return next((label for label, pattern in _CARRIER_IN_EXTENT if pattern.search(extent)), "")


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
    """Every carrier implies its media type."""
    implied = media or terms(Element.MEDIA_TYPE, [media_of(carrier.label) for carrier in carriers])
    for element, found in (
        (Element.CATEGORY_OF_EMBODIED_CONTENT, contents),
        (Element.MEDIA_TYPE, implied),
        (Element.CATEGORY_OF_CARRIER, carriers),
    ):
        for value in found:
            description.add(element, value)


def add_unitary_structure(description: Description, *, multiple: bool) -> None:
    description.add(
        Element.UNITARY_STRUCTURE, term(Element.UNITARY_STRUCTURE, f"{'multiple' if multiple else 'single'} unit")
    )
