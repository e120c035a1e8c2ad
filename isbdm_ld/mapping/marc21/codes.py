"""The leader, the 008 and the other codes: evidence for the imprint, and the rules that the record follows."""

import re
from collections import defaultdict

from ...errors import Caution
from ...gazetteer.tables import marc_code_of
from ...model import Catalogued, Description
from ...readers.record import Field, MarcRecord
from ...vocabulary.elements import Element
from ...vocabulary.languages import IN_OTHER_SCRIPTS, language_name, language_tag
from ..categories import warn_of_conflict
from ..coded_dates import Span, coded_date, is_after_the_hand_press
from ..languages import add_languages
from ..rules import Procedure

FieldsByTag = dict[str, list[Field]]
_ONE_OTHER_SCRIPT = re.compile(
    r"\(?(?!Latin|Roman|Gothic|Fraktur)[A-Z]\w+ (?:script|alphabet)\)?(?:\.|; some.*|; trans.*)?"
)
_ONE_LANGUAGE = re.compile(
    r"(?:Text in|In) (\w+)(?:[;,] (?:with )?| with )(?:an? |some )?"
    r"(?:pref|introduct|foreword|summar|abstract|table of con)[^;]*"
)
_LIGATURE = re.compile("[\ufe20\u0361]")  # only a romanization ties two letters
_UNPUBLISHED = "dfpt"  # Leader/06: manuscript music, maps and text, and archives
_SPANS = {**dict.fromkeys("sterp|", Span.FIRST_ONLY), "q": Span.BETWEEN, **dict.fromkeys("micdu", Span.THROUGHOUT)}
# The subfields of 041 that give the language of something other than the main content.
_LANGUAGE_OF = {
    "b": "summary", "e": "libretto", "f": "contents list", "g": "accompanying material", "h": "original",
    "j": "subtitles", "k": "intermediate translation", "m": "original accompanying material",
    "n": "original libretto", "p": "captions",
}  # fmt: skip


def fields_by_tag(fields: list[Field]) -> FieldsByTag:
    by_tag = defaultdict(list)
    for field in fields:
        by_tag[field.tag].append(field)
    return by_tag


def add_codes(record: MarcRecord, by_tag: FieldsByTag, description: Description) -> None:
    fixed, evidence = record.control("008").ljust(40), description.evidence
    # The 260 of a picture, an object, a collection or a thesis has only a date if it was never published.
    only_a_date = (
        (record.leader[6] in "kr" or record.leader[7] in "cd" or "502" in by_tag)
        and by_tag["260"]
        and not any(field.first("ab") for field in by_tag["260"])
    )
    is_an_archive = record.leader[7] == "c" and not (by_tag["260"] or by_tag["264"])
    evidence.manuscript = record.leader[6] in _UNPUBLISHED or bool(only_a_date) or is_an_archive
    # In the record of a book, c and d are obsolete codes for a date with its copyright date, or with its month.
    is_obsolete = fixed[6] in "cd" and record.leader[7] in "am" and fixed[11:15] <= fixed[7:11]
    span = Span.FIRST_ONLY if is_obsolete else _SPANS.get(fixed[6])
    evidence.coded_date = coded_date(span, fixed[7:11], fixed[11:15], manuscript=evidence.manuscript)
    countries = [fixed[15:18].strip(" #|^"), *(code.strip() for field in by_tag["044"] for code in field.all("a"))]
    countries += [marc_code_of(code[:2].upper()) for field in by_tag["044"] for code in field.all("c")]
    evidence.countries = tuple(dict.fromkeys(filter(None, countries)))
    evidence.reproduction_places = [place.rstrip(" :;") for field in by_tag["533"] for place in field.all("b")]
    evidence.reproduction_date = " ".join(field.text("d") for field in by_tag["533"])
    evidence.genres = [field.first("a") for field in by_tag["655"]]
    _add_languages(fixed[35:38].lower(), by_tag, description)
    # An older book in Greek or Hebrew often has a title page in Latin.
    is_recent = is_after_the_hand_press(evidence.coded_date)
    has_own_script = len(description.languages) == 1 and description.languages[0] in IN_OTHER_SCRIPTS
    is_read = record.leader[6] not in "gij"  # a recording's language is not that of its label
    is_in_another_script = is_read and (has_own_script or _names_a_script(by_tag["546"]))
    may_be_romanized = is_read and not IN_OTHER_SCRIPTS.isdisjoint(description.languages[:1])
    has_ligatures = may_be_romanized and any(_LIGATURE.search(field.first("a")) for field in by_tag["245"])
    evidence.romanized = fixed[38] in "or" or has_ligatures or (is_in_another_script and is_recent)
    description.is_serial = record.leader[7] in "si"
    description.keep(Catalogued.RECORD_FORMAT, "MARC 21")
    if record.leader[17] == "8" or "263" in by_tag:
        description.keep(Catalogued.TRAIT, "forthcoming")
    for field in by_tag["040"][:1]:
        conventions = [code.lower().strip(" .") for code in field.all("e")]
        for code in conventions:
            description.keep(Catalogued.CONVENTIONS, code)
        if "dcrmr" in conventions:
            source = " ".join(f"${code} {value}" for code, value in field.subfields if code != "d")
            description.keep(Catalogued.CATALOGUING_SOURCE, source)
            description.keep(Catalogued.CATALOGUING_FORM, record.leader[18].strip() or "#")


def _names_a_script(notes: list[Field]) -> bool:
    """A language of several scripts has its own in a note: In Kurdish $b (Arabic script)."""
    return any(_ONE_OTHER_SCRIPT.fullmatch(note.first("b")) for note in notes)


def _add_languages(coded: str, by_tag: FieldsByTag, description: Description) -> None:
    """The 041 lists every language, so a 008 that is not among them is a slip, often the cataloguer's default."""
    fields = by_tag["041"]
    in_marc_codes = [field for field in fields if field.ind2 != "7"]
    stated = [code for field in in_marc_codes or fields for code in _language_codes(field.all("ad"))]
    # Before 1980 a translation's 041 ran on with the language of its original. A uniform title shows it too.
    named = next((language_tag(f.first("l").strip(" .").lower()) for f in by_tag["130"] + by_tag["240"]), "")
    is_one_of_them = len(stated) > 1 and named and named == language_tag(stated[0])
    is_coded_as_one = len(stated) > 1 and coded != "mul"
    if any((is_one_of_them or (f.ind1 == "1" and is_coded_as_one)) and not f.first("h") for f in fields):
        others = ", ".join(filter(None, map(language_name, stated[1:])))
        description.add(
            Element.NOTE_ON_EXPRESSION, others and f"Other languages, of the text or its original: {others}"
        )
        stated = stated[:1]
    if len(stated) > 1 and _is_alone_in_the_text(stated[0], by_tag["546"]):
        stated = stated[:1]
    tags = [tag for tag in map(language_tag, stated) if tag]
    if tags and language_tag(coded) and language_tag(coded) not in tags:
        warn_of_conflict(description, f"the 008's language {coded}", f"the 041's {stated[0]}")
        coded = ""
    add_languages(description, [coded, *stated])
    is_contradicted = named not in description.languages if stated else description.languages != [named]
    if named and description.languages and is_contradicted:
        _doubt_the_language(description, named)


def _is_alone_in_the_text(code: str, notes: list[Field]) -> bool:
    """ "In Sanskrit; prefatory matter in English"."""
    found = _ONE_LANGUAGE.fullmatch(notes[0].first("a")) if len(notes) == 1 else None
    return found is not None and found[1] == language_name(code)


def _doubt_the_language(description: Description, named: str) -> None:
    """The 008 is the slip as often as the uniform title is, so the expression is not named."""
    said = f"{language_name(description.languages[0])} in the 008, and {language_name(named)} in the uniform title"
    description.warnings.append(Caution("language", f"the language is {said}; both are kept as a note"))
    description.add(Element.NOTE_ON_EXPRESSION, f"Language as catalogued: {said}")
    description.languages = []


def _language_codes(values: list[str]) -> list[str]:
    """Older records run their codes together, as in engfre, and some give a language's name."""
    codes: list[str] = []
    for value in map(str.lower, values):
        codes += [value] if language_tag(value) else re.findall("[a-z]{2,3}", value.partition("-")[0])
    return codes


def _other_languages(field: Field, description: Description) -> None:
    for code in dict.fromkeys(code for code, _ in field.subfields if code in _LANGUAGE_OF):
        if names := ", ".join(filter(None, map(language_name, _language_codes(field.all(code))))):
            # Older records have a film's subtitles in $b.
            is_a_film = any("moving" in kind for kind in description.labels(Element.CATEGORY_OF_EMBODIED_CONTENT))
            what = "summary or subtitles" if code == "b" and is_a_film else _LANGUAGE_OF[code]
            description.add(Element.NOTE_ON_EXPRESSION, f"Language of {what}: {names}")


ROWS = (
    Procedure(
        "008 044",
        "ac",
        (Element.ASSOCIATED_PLACE, Element.ASSOCIATED_TIME_SPAN),
        "Evidence for the imprint, and its fallback",
    ),
    Procedure("040", "abcde", (), "`$e` chooses the rules for validation"),
    Procedure("008 041", "ad", (Element.EXPRESSION_EMBODIED,), "The language in the access point"),
    Procedure(
        "041", "".join(_LANGUAGE_OF), (Element.NOTE_ON_EXPRESSION,), "Other languages, by name", _other_languages
    ),
)
