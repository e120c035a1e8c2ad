"""UNIMARC's coded fields."""

from ...gazetteer.tables import marc_code_of
from ...model import Catalogued, Description
from ...readers.record import MarcRecord
from ...vocabulary.elements import Element
from ...vocabulary.languages import language_tag
from ..categories import ONLINE, add_categories, carrier_in_extent, media_of, terms
from ..coded_dates import Span, coded_date
from ..rules import Procedure

# By the leader's type of record: the content, and the carrier when nothing else names one.
_TYPES = {
    "a": ("text", "volume"), "b": ("text", "volume"),
    "c": ("notated music", "volume"), "d": ("notated music", "volume"),
    "e": ("cartographic image", "sheet"), "f": ("cartographic image", "sheet"),
    "g": ("two-dimensional moving image", ""), "i": ("spoken word", ""), "j": ("performed music", ""),
    "k": ("still image", "sheet"), "l": ("computer dataset", ""), "m": ("text", ""),
    "r": ("three-dimensional form", "object"),
}  # fmt: skip
_UNPUBLISHED = "bdf"
_SPANS = {**dict.fromkeys("dehij", Span.FIRST_ONLY), "f": Span.BETWEEN, **dict.fromkeys("abcg", Span.THROUGHOUT)}
_RDA_MEDIA = {
    "s": "audio",
    "c": "computer",
    "h": "microform",
    "p": "microscopic",
    "g": "projected",
    "e": "stereographic",
    "n": "unmediated",
    "v": "video",
}


def _all(record: MarcRecord, tag: str, code: str) -> list[str]:
    return [value for field in record.get(tag) for value in field.all(code)]


def add_codes(record: MarcRecord, description: Description) -> None:
    general, evidence = next(iter(_all(record, "100", "a")), "").ljust(17), description.evidence
    evidence.manuscript = record.leader[6] in _UNPUBLISHED
    evidence.coded_date = coded_date(
        _SPANS.get(general[8]), general[9:13], general[13:17], manuscript=evidence.manuscript
    )
    evidence.countries = tuple(filter(None, (marc_code_of(code.upper()) for code in _all(record, "102", "a"))))
    description.languages = list(dict.fromkeys(filter(None, map(language_tag, _all(record, "101", "a")))))
    evidence.language = next(iter(description.languages), "")
    description.keep(Catalogued.RECORD_FORMAT, "UNIMARC")
    description.sources = dict(_SOURCES)

    content, usual = _TYPES.get(record.leader[6], _TYPES["a"])
    contents = terms(Element.CATEGORY_OF_EMBODIED_CONTENT, _all(record, "181", "c"))
    media = terms(Element.MEDIA_TYPE, [_RDA_MEDIA.get(code, "") for code in _all(record, "182", "c")])
    carriers = terms(Element.CATEGORY_OF_CARRIER, _all(record, "183", "a"))
    for kind, stated in (
        (Catalogued.CONTENT_TYPE, contents),
        (Catalogued.MEDIA_TYPE, media),
        (Catalogued.CARRIER_TYPE, carriers),
    ):
        for term in stated:
            description.keep(kind, term)
    remote = any(code[1:2] == "r" for code in _all(record, "135", "a"))
    guesses = [ONLINE if remote else "", carrier_in_extent(" ".join(_all(record, "215", "a")[:1])), usual]
    fitting = [label for label in guesses if not media or media_of(label) in [term.label for term in media]]
    add_categories(
        description,
        contents or terms(Element.CATEGORY_OF_EMBODIED_CONTENT, [content]),
        media,
        carriers or terms(Element.CATEGORY_OF_CARRIER, fitting)[:1],
    )


_SOURCES = {
    Catalogued.TITLE: "200 $a", Catalogued.TITLE_AREA: "200", Catalogued.RESPONSIBILITY: "200 $f",
    Catalogued.EDITION: "205", Catalogued.EXTENT: "215 $a",
    Catalogued.DIMENSIONS: "215 $d", Catalogued.SERIES: "225 $a",
    Catalogued.CONTENT_TYPE: "181", Catalogued.MEDIA_TYPE: "182", Catalogued.CARRIER_TYPE: "183",
    Catalogued.ISBN: "010 $a", Catalogued.FINGERPRINT_SCHEME: "012 $2", Catalogued.GENERAL_NOTE: "300",
}  # fmt: skip

ROWS = (
    Procedure(
        "100 102",
        "a",
        (Element.ASSOCIATED_PLACE, Element.ASSOCIATED_TIME_SPAN),
        "Evidence for the imprint, and its fallback",
    ),
    Procedure("101", "a", (Element.EXPRESSION_EMBODIED,), "The language in the access point"),
    Procedure(
        "181", "abc", (Element.CATEGORY_OF_EMBODIED_CONTENT,), "From the RDA code in `$c`, and otherwise the leader"
    ),
    Procedure("182", "ac", (Element.MEDIA_TYPE,), "From the RDA code in `$c`, and otherwise the carrier"),
    Procedure("183", "a", (Element.CATEGORY_OF_CARRIER,), "Otherwise from 135, 215 and the leader"),
)
