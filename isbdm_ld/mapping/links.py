"""The links that a record already has."""

import re
from urllib.parse import unquote

from ..authorities.numbers import Named, best_link, iri_of_number
from ..errors import Caution
from ..model import Description, Term
from ..punctuation import trim
from ..vocabulary.elements import Element

_ISSN = re.compile(r"(?:ISSN:? ?)?(\d{4})[- ]?(\d{3}[\dXx])\b.*")
_PROXY = re.compile(r"https?://[^?#]*(?:login|proxy|/go\b|redirect)[^?#]*\?(?:[^&]*&)??(q?)url=(https?(?::|%3[Aa]).*)")


def link(description: Description, named: Named, things: list[str], records: list[str]) -> str:
    """The best IRI, or nothing. A malformed number of a known source draws a warning."""
    if not things and not records:
        return ""
    iri, faults = best_link(named, things, records)
    for fault in faults:
        message = f"{fault} has the wrong form or check digit for its source, so it is not linked"
        description.warnings.append(Caution("authority number", message))
    return iri


def linked(label: str, iri: str) -> str | Term:
    return Term(label, iri) if label and iri else label


def issn_iri(text: str) -> str:
    found = _ISSN.fullmatch(text.strip())
    return iri_of_number("serial", "issn", f"{found[1]}-{found[2]}") if found else ""


def add_series_issn(description: Description, text: str) -> None:
    """An ISSN identifies the series as a work."""
    text = text.replace("- ", "-")
    label = f"ISSN {trim(text).removeprefix('ISSN ')}"
    if iri := issn_iri(text):
        description.add(Element.ASSOCIATED_WORK, Term(label, iri))
    else:
        description.add(Element.NOTE_ON_WORK, f"Invalid {label}, of the series")


def without_proxy(url: str) -> str:
    """A library's login page is not the resource's address."""
    found = _PROXY.fullmatch(url)
    if not found:
        return url
    return unquote(found[2]) if found[1] or "://" not in found[2][:8] else found[2]
