"""Titles and the other transcribed statements, whatever format they came in."""

import re

from ..errors import Caution
from ..imprint.statement import brackets, corrections
from ..model import Catalogued, Description
from ..punctuation import trim
from ..text import fold, fold_early, is_latin, name_of_script
from ..vocabulary.elements import Element
from ..vocabulary.words import words, written
from .coded_dates import is_after_the_hand_press
from .languages import language_of_the_book

NOTE_ON = {
    Element.TITLE_STATEMENT: Element.NOTE_ON_TITLE_STATEMENT,
    Element.EDITION_STATEMENT: Element.NOTE_ON_EDITION_STATEMENT,
    Element.ISSUE_OR_ITERATION_STATEMENT: Element.NOTE_ON_ISSUE_OR_ITERATION_STATEMENT,
}
_OPENING_WORDS = 5
_FIRST_WORD = re.compile(r"(\w['’]|\w{2,3}(?= )) ?(?=\w\w)")
_OTHERS = re.compile(r"(?<!\.\.\.)(?<!…),? \[(?:and (?:\w+ )?others|et al)\.?(?:\]|$)")
_ONE_SUPPLIED_WORD = re.compile(r"(?<=[\w.]),? \[(\w+)\] (?=\w)")
_DEVISED = re.compile(
    r"\btitles? (?:is |was )?(?:devised|constructed|assigned|(?:supplied|provided)(?! (?:from|by (?:the )?(?:publisher"
    r"|author|artist|photographer|producer|distributor|vendor))))|(?:supplied|devised) title(?! from)"
    r"|titre (?:forgé|factice)",
    re.IGNORECASE,
)
_HAS_A_SOURCE = re.compile(
    r"\btitle\b[^.;]{0,40}\b(?:from|by)\b|(?:caption|cover|spine|running|docket|half)[ -]title|titre \w* ?d'après",
    re.IGNORECASE,
)
_MARKED_MISPRINT = re.compile(rf"\[(?:sic\]|{corrections.any_wording()})")


def add_statement(description: Description, element: Element, text: str, original: str = "") -> None:
    """Record what the book says. What the cataloguer added, and a romanization, go in notes on the statement."""
    text, said = (
        trim(" ".join(version.split()) if "  " in version else version) for version in (text, original or text)
    )
    if description.evidence.romanized and is_latin(said):
        lead = f"As catalogued in Latin letters, for a text in {language_of_the_book(description)}"
        description.add(NOTE_ON[element], said and f"{lead}: {said}")
        return
    printed = brackets.printed(brackets.balance([_with_marks_for_supplied_words(said, description)])[0]) if said else ""
    description.add(element, printed)
    if printed != said:
        description.add(NOTE_ON[element], f"As catalogued, with what was supplied in brackets: {said}")
    if said != text:
        description.add(NOTE_ON[element], text and f"Romanized from {name_of_script(said)} script: {text}")


def _with_marks_for_supplied_words(text: str, description: Description) -> str:
    """A comma keeps the names apart in "A. Roe [and] B. Doe", and an ellipsis stands for "[and others]"."""
    if "[" not in text:
        return text
    text = _OTHERS.sub(" ...", text)
    if not is_after_the_hand_press(description.evidence.coded_date):  # there, [and] spells out a printed sign
        return text
    text = _ONE_SUPPLIED_WORD.sub(lambda found: ", " if found[1] in words("and") else found[0], text)
    return text.replace("[and] ", "")


def plain_title(text: str) -> str:
    """A title without the cataloguer's additions or, if it is all supplied, without its brackets."""
    if "[" not in text and "]" not in text:
        return trim(text)
    text = brackets.balance([text])[0]
    return trim(brackets.opened(text)) if text.startswith("[") else brackets.printed(text)


def variant_title(text: str) -> str:
    """It is no transcription, so what was supplied or lost within it stays, in its brackets."""
    is_marked_within = "[" in text[1:] and text[0] != "[" and not _MARKED_MISPRINT.search(text)
    return trim(text) if is_marked_within else plain_title(text)


def add_title_proper(
    description: Description, text: str, non_filing: int = 0, original: str = "", *, devised: bool = False
) -> None:
    """Of a title in two scripts, the book's own is the title proper and the romanized one makes the access points.

    A title that the cataloguer devised makes them too, but is no title of the manifestation.
    """
    title = plain_title(text)
    description.title = title
    description.filing_title = _without_article(text, non_filing) or _without_its_own_article(title, description)
    description.keep(Catalogued.TITLE, trim(text))
    if devised and title:
        description.add(Element.NOTE_ON_NOMEN, f"The access point has a title assigned by the cataloguer: {title}")
        return
    description.add(Element.TITLE_PROPER, plain_title(original) or title)
    if original and plain_title(original) != title:
        description.add(Element.VARIANT_TITLE, title)


def is_devised(title: str, notes: list[str], *, archival: bool = False) -> bool:
    """A title in brackets, or an archivist's, is the cataloguer's own unless a note gives its source."""
    on_title = [note for note in notes if "title" in note.lower() or "titre" in note.lower()]
    if any(map(_DEVISED.search, on_title)):
        return True
    is_supplied = title.startswith("[") and not brackets.printed(brackets.balance([title])[0])
    return (archival or is_supplied) and not any(map(_HAS_A_SOURCE.search, on_title))


def settle_titles(description: Description) -> None:
    """No variant is the title proper again. And ISBDM needs some title, for the access points that it asks for."""
    if variants := description.values.get(Element.VARIANT_TITLE):
        proper = set(map(fold, description.labels(Element.TITLE_PROPER)))
        variants[:] = [
            title for title in variants if fold(title if isinstance(title, str) else title.label) not in proper
        ]
    if description.title:
        return
    title = next(iter(description.labels(Element.VARIANT_TITLE)), description.work_title)
    description.title = description.filing_title = title or f"Untitled {description.id}".strip()
    description.is_untitled = not title
    description.add(Element.NOTE_ON_NOMEN, "The record has no title proper, so the access point has an assigned title.")
    description.warnings.append(Caution("no title", f'the record has no title, and is named "{description.title}"'))


def _without_article(text: str, length: int) -> str:
    """A count of non-filing characters is believed only if it ends where a word starts."""
    if not 0 < length < len(text) or (text[length - 1].isalnum() and text[length] != " "):
        return ""
    title = plain_title(text[length:])
    if text[:length].count('"') == 1:  # the mark that closes a quotation goes with the one that opened it
        title = title.replace('"', "", 1)
    return title[:1].upper() + title[1:]


def _without_its_own_article(title: str, description: Description) -> str:
    """Where the record counts none. Before a capital it may belong to a name: La Fontaine."""
    found = _FIRST_WORD.match(title)
    language = description.languages[0] if description.languages else ""
    if not found or found[1].lower().replace("’", "'") not in written(language, "title_articles"):
        return title
    rest = title[found.end() :]
    return rest[0].upper() + rest[1:] if rest[0].islower() or language == "de" or found[1] == "The" else title


def keep_openings(description: Description, variants: list[str]) -> None:
    """For a title with a misprint marked in its first words: how it opens in each form, and how its variants do."""
    title = next((str(text) for kind, text in description.catalogued if kind is Catalogued.TITLE), "")
    mark = _MARKED_MISPRINT.search(title)
    has_article = description.filing_title != description.title
    if not mark or len(title[: mark.start()].split()) > _OPENING_WORDS + has_article:
        return
    forms = [brackets.printed(title)]
    if correction := corrections.find_correction(title):
        kept = correction.before.split()[: -len(correction.real.split()) or None]
        forms.append(" ".join([*kept, correction.real]) + correction.after)
    # A variant may be cut short and lose its article, so the words that count are the misprint and the one before.
    end = max(1, len(fold(title[: mark.start()]).split()))
    for form in forms:
        opening = " ".join(fold(form).split()[max(int(has_article), end - 2) : end])
        description.keep(Catalogued.TITLE_OPENING, opening)
        if any(f" {opening} " in f" {fold(variant)} " for variant in variants):
            description.keep(Catalogued.VARIANT_OPENING, opening)
    for variant in variants:
        description.keep(Catalogued.VARIANT_OPENING, " ".join(fold(variant).split()[: _OPENING_WORDS + 1]))


def names_a_collection(linked: str, description: Description) -> bool:
    """A story is no reproduction of the anthology that it was taken from, nor a form of its author's works."""
    own = " ".join([description.evidence.title, description.work_title, *description.labels(Element.TITLE_PROPER)])
    return _has_a_collections_word(linked) and not _has_a_collections_word(own)


def _has_a_collections_word(text: str) -> bool:
    """Chinese and Japanese put no spaces round one."""
    key = f" {fold_early(text)} "
    return any(f" {word} " in key if word.isascii() else word in key for word in words("collected"))
