"""Which general notes concern the imprint. MARC has no field for them, so this is a guess from their wording."""

import re
from functools import lru_cache

from ..model import Kind

_FALSE = (
    r"(?:fals[eoa]|fictitious|fictional|fictive|fictif|fausse|fingierte?r?|spurious|forged|fake|incorrect|erroneous)"
)
_SAYS_FALSE = re.compile(_FALSE)
_SUBJECTS = {
    (Kind.PLACE,): r"places?(?: of (?:publication|printing|manufacture|distribution|imprint))?|lieu|druckort|luogo",
    (Kind.NAME,): r"(?:publisher|printer|bookseller)(?:s?'?s? names?)?|names? of (?:the )?(?:publisher|printer)s?",
    (Kind.DATE,): r"dates?(?: of (?:publication|printing))?|year",
    (Kind.PLACE, Kind.NAME): r"imprints?|publication statement|impressum|adresse",
}
_ANY_SUBJECT = "|".join(_SUBJECTS.values())
_SUBJECT_LIST = rf"(?:{_ANY_SUBJECT})(?:(?:,| and|, and| &)? (?:the )?(?:{_ANY_SUBJECT})){{0,3}}"
_CALLED_FALSE = re.compile(
    rf"\b{_FALSE} (?:[A-Z]\w+ )?(?P<after>{_SUBJECT_LIST})\b"
    rf"|\b(?P<before>{_SUBJECT_LIST})(?: (?:in|of|on|given in) (?:the )?(?:imprint|title page|t\.p\.|colophon))?"
    rf"(?: (?:is|are|ist|est|also|both|probably|possibly|apparently|presumably|certainly|almost|clearly|evidently"
    rf"|may|appears|seems|believed|thought|considered|to|be|likely|most)){{0,5}} {_FALSE}\b",
    re.IGNORECASE,
)
_REALLY_PRINTED = re.compile(
    r"\b(?i:actually|really|in fact|in reality),? (?:printed|published) (?:in|at) ([^\s,.;]+(?: [A-Z]\w+)?)"
)
_DENIED = re.compile(r"\b(?:not|no|another|other|original(?:ly)?|first|earlier|later|also issued)\b[^.;]{0,45}$", re.I)
# These two are matched against lower case, and only where a word starts.
_ON_IMPRINT = re.compile(
    r"\b(?:imprints?\b(?! on spine)|colophon|places? of (?:publication|printing|manufacture|distribution|production)"
    r"|(?:publication|manufacture|distribution) (?:statement|information|data|details)"
    r"|(?:printer|publisher|bookseller|distributor|manufacturer)s?(?:'s?|’s?)? (?:names?|from|identified|supplied"
    r"|statement|device|mark|suggested|conjectured|inferred|information|varies|and|according|attribution)"
    r"|(?:names?|identification) of (?:the )?(?:printer|publisher|bookseller|distributor)"
    r"|(?:actual|real|corrected|true|supplied) (?:place|publisher|printer)|place (?:from|and|supplied|suggested)"
    r"|(?:actually|probably|possibly|perhaps|apparently|really|in fact|evidently|presumably) (?:printed|published)"
    r"|^(?:printed|published) (?:in|at|by|for)\b|(?:attributed|assigned|ascribed) to the press|typograph"
    r"|(?:was|were) (?:located|active|printing|in business) (?:in|at))"
)
_ON_DATE = re.compile(
    r"\b(?:(?:publication|printing|imprint|copyright|conjectured|suggested|supplied|approximate|actual) (?:dates?|year)"
    r"|(?:dates?|year)s? (?:of (?:publication|printing|issue|manufacture|distribution|imprint)|from|based|in imprint"
    r"|suggested|supplied|inferred|conjectured|according|taken|derived|given|estimated|range)"
    r"|dat(?:ed|ing) (?:from|by|on the basis|according)|chronogram|lady day|old style|new style|^(?:\w+ ){0,3}dated\b"
    r"|(?:printed|published|issued) (?:in|about|ca\.|between|before|after) (?:the )?(?:late |early )?1\d)"
)
# A cheap first look, since most notes are about something else.
_MAY_CONCERN_IMPRINT = re.compile(
    r"print|publi|colophon|plac|dat|year|chronogram|style|lady|press|typogr|seller|distrib|manufac|locat|activ|busi|issued"
    r"|fals|faus|fict|fingier"
)


@lru_cache(maxsize=4096)
def concerns(note: str) -> tuple[bool, bool]:
    """Whether a note is about the imprint's places and names, and whether it is about its date."""
    if not _MAY_CONCERN_IMPRINT.search(lower := note.lower()):
        return False, False
    false = called_false(note)
    on_date = Kind.DATE in false or bool(_ON_DATE.search(lower))
    return bool(false - {Kind.DATE}) or bool(_ON_IMPRINT.search(lower)), on_date


def real_place(note: str) -> str:
    """The words after "actually printed in" and its like."""
    found = _REALLY_PRINTED.search(note)
    return found[1] if found and not _DENIED.search(note, max(0, found.start() - 60), found.start()) else ""


def called_false(note: str) -> set[Kind]:
    """What a note says is false or fictitious in this book's imprint."""
    kinds: set[Kind] = set()
    if not _SAYS_FALSE.search(note.lower()):
        return kinds
    for found in _CALLED_FALSE.finditer(note[:2000]):
        if not _DENIED.search(note, max(0, found.start() - 60), found.start()):
            subjects = (found["after"] or found["before"]).lower().replace("imprint date", "date")
            named = [kind for kind, words in _SUBJECTS.items() if re.search(rf"\b(?:{words})\b", subjects)]
            kinds.update(*named)
    return kinds
