"""Titles in a catalogue of incunabula, such as the ISTC: a uniform title, and then the bibliographer's remarks."""

import re
from typing import NamedTuple

from ...punctuation import trim
from ...text import fold_early
from ...vocabulary.words import words

# Its editor, commentator and translator, its language, and what is printed with it.
_ANNOTATION = re.compile(
    r"(?:\. ?| ?\(|, )(?:Add|Ed|Tr|Comm|Prelim|Con|Rev|Corr|Text beginning|Cum commento)(?:\.? (?:&|and) \w+)?: | \["
    r"|\. With |, with (?:extracts|additions)"
)
_OWN_TITLE = re.compile(
    r"^(?:[^:\[(]|\([^()]*\))*\[[A-Z][\w ]+:?\] (?!With |Tr\b|Ed\b)([A-Z]\w*[^:(]*)(?:$|\. \w+:| \()"
)
_UNIFORM_TITLE_FIRST = re.compile(r"^\[([^\[\]]+)\. (\w+) ?:?\] ")  # as AACR2 displays it, with its language
_SUPPLIED_FIRST = re.compile(r"\[([^\[\]]+?) ?:\] (?=[^\[])")
_NEXT_WORK_OR_REMARK = re.compile(
    r"(\w{4,}|\w\.(?=\.))(?:\. (?!Pars|Partes|Lib|Vol|Tom)(?=[A-Z]|\d+ lines))|; (?=[A-Z][a-z])"
)
# A psalm's number in the other count, or any gloss that the title runs on from.
_GLOSS_WITHIN = re.compile(r" \(\d+\)| \([^()]*\)(?=,? [a-z])")
_TELLS_WORKS_APART = re.compile(r"For |Version |Prose version ")


class Titles(NamedTuple):
    uniform: str
    own: str  # a translation's, which follows its language
    of_work: str  # where a gloss tells the work from others of its title


def titles_in(catalogued: str) -> Titles:
    catalogued = _UNIFORM_TITLE_FIRST.sub(r"\1 [\2] ", catalogued)
    if supplied := _SUPPLIED_FIRST.match(catalogued):
        own = titles_in(catalogued[supplied.end() :]).uniform
        return Titles(supplied[1], "" if ": " in own else own, "")  # a collection goes on with "Author: Title"
    translated = _OWN_TITLE.search(catalogued)
    own = _first_title(trim(_ANNOTATION.split(translated[1])[0]))[0] if translated else ""
    whole = trim(_ANNOTATION.split(catalogued)[0])
    bare, _, gloss = _GLOSS_WITHIN.sub("", whole).partition(" (")
    title, rest = _first_title(bare)
    is_a_qualifier = gloss[:1].isupper() and gloss.endswith(")") and not gloss.startswith(("With ", "Pseudo"))
    is_told_apart = _TELLS_WORKS_APART.match(rest) or (is_a_qualifier and not rest)
    return Titles(title, own, whole if is_told_apart else "")


def _first_title(text: str) -> tuple[str, str]:
    """Of several works with no collective title, ISBDM takes the first. The rest is returned too."""
    for found in _NEXT_WORK_OR_REMARK.finditer(text):
        last_word = found[1] or ""
        if fold_early(last_word) not in words("abbreviations"):
            return text[: found.start()] + last_word, text[found.end() :]
    return text, ""
