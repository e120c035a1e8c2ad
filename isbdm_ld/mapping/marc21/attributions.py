"""Headings that a note sets apart: a traditional author whom it denies, and the donor of a copy."""

import re

from ...model import Description
from ...readers.record import Field
from ...text import fold
from ...vocabulary.elements import Element
from .agents import name_of
from .codes import FieldsByTag

_NAME = r"(?P<name>[A-Z].{2,60}?)(?: by | in |[,;:(\[]|(?<=\w{3})\.|$)"
_DENIED = re.compile(
    r"(?:(?:Sometimes |Often )?(?i:falsely|wrongly|erroneously|incorrectly|mistakenly) (?:attributed|ascribed) to "
    r"|(?:[A-Z]{2,4}(?: and [A-Z]{2,4})?: )?Pseudo- ?"
    r"|The (?:opening |first )?work is (?:falsely|wrongly|erroneously) (?:attributed|ascribed) to "
    rf"|The \w+(?: \w+)? (?:is|are) (?:in fact )?not by ){_NAME}"
)
_MISATTRIBUTION = re.compile(
    r"[Tt]he (?:attribution|ascription) to (?P<name>[A-Z].{2,60}?) is (?:erroneous|false|wrong)"
)
_TRUE_AUTHOR = re.compile(rf"(?:(?:[^.;]*; t|T)he (?:true |real )?author is|In fact by) {_NAME}")
_TRUE_AUTHOR_OF = re.compile(rf"The (?:(?:true|real) author of the (?P<of>\w+) is|(?P<work>\w+) is in fact by) {_NAME}")


def without_denied_authors(fields: list[Field], by_tag: FieldsByTag, description: Description) -> list[Field]:
    notes = [note.first("a") for note in by_tag["500"]]
    denied = [_words(found["name"]) for found in map(_DENIED.match, notes) if found]
    denied += [_words(found["name"]) for found in map(_MISATTRIBUTION.search, notes) if found]
    true = [name for note in notes if (name := _true_author(note, description.title))]
    if not denied and not true:
        return fields
    kept = []
    for field in fields:
        is_an_author = field.tag in ("100", "700") and all(text.lower().startswith("aut") for text in field.all("e4"))
        if is_an_author and not field.first("t") and _is_denied(field, denied, true):
            note = f"Catalogued under a name that is not the author's: {name_of(field)}"
            description.add(Element.NOTE_ON_AGENT, note)
        else:
            kept.append(field)
    return kept


def without_donors(fields: list[Field], by_tag: FieldsByTag, description: Description) -> list[Field]:
    """A body with no relator that only a local note names, such as a fund, has to do with the library's copy."""
    if not by_tag["590"] or not by_tag["710"]:
        return fields
    local = fold(" ".join(field.text("a") for field in by_tag["590"]))
    general = fold(" ".join(field.text("abc") for field in fields if "245" <= field.tag < "590"))
    kept = []
    for field in fields:
        name = fold(field.text("ab")) if field.tag == "710" and not field.first("te45") else ""
        if name and name in local and name not in general:
            description.add_copy_note(f"Associated name: {name_of(field)}")
        else:
            kept.append(field)
    return kept


def _true_author(note: str, title: str) -> set[str]:
    """A note may speak of another work in the same book."""
    if found := _TRUE_AUTHOR.match(note):
        return _words(found["name"])
    found = _TRUE_AUTHOR_OF.match(note)
    return _words(found["name"]) if found and title.startswith(found["of"] or found["work"]) else set()


def _is_denied(field: Field, denied: list[set[str]], true: list[set[str]]) -> bool:
    """Pseudo-Bernardus denies Bernardus Claravallensis, but Johannes de Peckham is not Johannes de Lapide."""
    heading, entry = _words(field.first("a")), _words(field.first("a").partition(",")[0])
    if any(entry and (entry <= name or (name <= heading and name & entry)) for name in denied):
        return True
    return field.tag == "100" and bool(true) and all(name.isdisjoint(heading) for name in true)


def _words(name: str) -> set[str]:
    """Without the endings that differ between languages: Augustine, Augustinus."""
    return {re.sub("(?<=.{6})(?:us|e|o)$", "", word) for word in fold(name).split() if len(word) > 2}
