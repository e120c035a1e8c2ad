"""Each word of a clause, classed once."""

from enum import StrEnum
from typing import NamedTuple

from ...vocabulary.words import months, written
from .words import Sense, Word, words_of


class Tag(StrEnum):
    FORENAME = "forename"
    INITIAL = "initial"
    PARTICLE = "particle"
    ARTICLE = "article"
    FILLER = "filler"
    RELATION = "relation"
    DECEASED = "deceased"
    PARTNER = "partner"
    SUFFIX = "suffix"
    FIRM = "firm word"
    TRADE = "trade"
    ADDRESS = "address"
    STREET = "street"
    DATE = "date"
    NUMBER = "number"
    REMARK = "remark"  # a licence, a predecessor or a parent company
    NOBODY = "nobody"
    AND = "and"
    OR = "or"
    COMMA = "comma"
    BREAK = "break"
    MARK = "mark"
    WORD = "word"


class Tagged(NamedTuple):
    """A word or a listed phrase. `sense` names its list."""

    tag: Tag
    word: Word  # the first
    end: int
    sense: str = ""

    @property
    def is_phrase(self) -> bool:
        return self.end > self.word.end


_MARKS = {
    ",": Tag.COMMA, "/": Tag.COMMA, "،": Tag.COMMA, ";": Tag.BREAK, ":": Tag.BREAK, "…": Tag.BREAK, "&": Tag.AND,
}  # fmt: skip
# These tell what a name is or where it ends, whatever the language of its cue.
_OF_ANY_LANGUAGE = {
    "formulas": Tag.REMARK, "predecessors": Tag.REMARK, "parents": Tag.REMARK, "together": Tag.AND,
    "suffixes": Tag.SUFFIX, "widows": Tag.RELATION, "heirs": Tag.RELATION, "kin": Tag.RELATION,
    "partners": Tag.PARTNER, "legal_forms": Tag.PARTNER,
    "distributors": Tag.TRADE, "producers": Tag.TRADE, "printing_trades": Tag.TRADE, "trades": Tag.TRADE,
    "bodies": Tag.FIRM, "firms": Tag.FIRM, "named_streets": Tag.STREET,
}  # fmt: skip
_OF_THE_CLAUSE = {
    "and": Tag.AND, "or": Tag.OR, "others": Tag.REMARK, "deceased": Tag.DECEASED, "street_openers": Tag.ADDRESS,
    "addresses": Tag.ADDRESS, "nobody": Tag.NOBODY, "fillers": Tag.FILLER, "articles": Tag.ARTICLE,
    "particles": Tag.PARTICLE, "streets": Tag.STREET, "printing_houses": Tag.FIRM, "shops": Tag.FIRM,
}  # fmt: skip
_TAGS = _OF_ANY_LANGUAGE | _OF_THE_CLAUSE
_ANY, _OWN = tuple(_OF_ANY_LANGUAGE), tuple(_OF_THE_CLAUSE)
GIVEN = (Tag.FORENAME, Tag.INITIAL)
SMALL_WORDS = (Tag.ARTICLE, Tag.FILLER, Tag.PARTICLE, Tag.MARK, Tag.DECEASED)


def tagged(row: list[Word], languages: frozenset[str]) -> list[Tagged]:
    found: list[Tagged] = []
    at = 0
    while at < len(row):
        word, previous = row[at], found[-1].tag if found else None
        following = row[at + 1] if at + 1 < len(row) else None
        sense = _sense(word, languages) if word.phrases and word.phrases[0][0] > 1 else None
        if sense and sense.length > 1 and at + sense.length <= len(row) and _is_phrase(row, at, sense, previous):
            found.append(Tagged(_TAGS[sense.name], word, row[at + sense.length - 1].end, sense.name))
            at += sense.length
            continue
        if not word.key:
            found.append(_mark(word, languages))
        else:
            name = _own_sense(word, languages) if word.phrases else ""
            found.append(Tagged(_tag(word, name, previous, following), word, word.end, name))
        at += 1
    return found


def _sense(word: Word, languages: frozenset[str]) -> Sense | None:
    senses = [found for found in (word.sense(_ANY), word.sense(_OWN, languages)) if found]
    return max(senses, key=lambda found: found.length, default=None)


def _own_sense(word: Word, languages: frozenset[str]) -> str:
    """The list that has the word by itself."""
    senses = word.phrases[-1][1] if word.lists else {}
    if not word.stop and not languages.isdisjoint(senses.get("and", ())):
        return "and"  # the Italian "ed" is no "Éd."
    for name in filter(senses.__contains__, _TAGS):
        if name in _OF_ANY_LANGUAGE or not languages.isdisjoint(senses[name]):
            return name
    return "street_openers" if "street_openers" in senses and not word.capital and len(word.key) > 2 else ""


def _is_phrase(row: list[Word], at: int, sense: Sense, previous: Tag | None) -> bool:
    """Letters that spell a legal form or a trade are initials when a surname follows: S.A. Oddy."""
    if not row[at].is_initial:
        return True
    end = at + sense.length
    if len(row[end - 1].key) > 1:
        return not row[at].is_shortened or sense.name == "distributors"
    return previous not in (None, Tag.AND, *GIVEN) and not (end < len(row) and row[end].capital)


def _mark(word: Word, languages: frozenset[str]) -> Tagged:
    if word.text.startswith("..."):
        return Tagged(Tag.BREAK, word, word.end)
    if word.text.startswith("&c"):
        return Tagged(Tag.REMARK, word, word.end, "others")
    if word.text.startswith("(") and len(word.text) > 2:
        inside = tagged(words_of(word.text[1:-1][:200]), languages)
        first = inside[0] if inside else None
        if first and (first.tag is Tag.REMARK or (first.tag in (Tag.TRADE, Tag.SUFFIX) and len(inside) == 1)):
            return Tagged(first.tag, word, word.end, first.sense)
        if first and first.tag in (Tag.ADDRESS, Tag.OR) and not first.word.capital:
            return Tagged(Tag.REMARK, word, word.end, first.sense)
    return Tagged(_MARKS.get(word.text, Tag.MARK), word, word.end)


def _tag(word: Word, sense: str, previous: Tag | None, following: Word | None) -> Tag:
    if word.text[0].isdecimal():
        return Tag.DATE if len(word.text) == 4 and word.text.isdecimal() and "14" <= word.text < "21" else Tag.NUMBER
    if following and following.text[0].isdecimal() and word.key in months():
        return Tag.DATE
    if word.is_initial:
        return _tag_of_letter(word, sense, previous, following)
    if word.capital and _is_forename(word, sense, previous, following):
        return Tag.FORENAME
    if word.is_in("particles") and _is_particle(word, sense, previous, following):
        return Tag.PARTICLE
    if sense and word.capital and _is_surname(word, sense, previous, following):
        return Tag.WORD
    return _TAGS.get(sense, Tag.WORD)


def _is_forename(word: Word, sense: str, previous: Tag | None, following: Word | None) -> bool:
    """A patronymic counts as one when a surname follows: Willem Jansz. Blaeu."""
    before_a_capital = following is not None and following.capital
    if not word.is_forename:
        return previous in GIVEN and before_a_capital and word.key.endswith(tuple(written("nl", "patronymics")))
    if word.is_shortened and _TAGS.get(sense) in (Tag.RELATION, Tag.TRADE):
        return False
    return before_a_capital or sense not in ("widows", "partners", "suffixes")


def _is_particle(word: Word, sense: str, previous: Tag | None, following: Word | None) -> bool:
    """The same small word may be an article, or open an address: Jacob zur Glocken, but Weigel zur Messe."""
    if sense not in ("addresses", "articles", "particles", "fillers"):
        return not sense
    if previous in (*GIVEN, Tag.PARTICLE):
        return sense != "addresses" or (following is not None and (following.capital or following.is_in("particles")))
    if previous is Tag.WORD and sense == "articles" and following is not None and following.is_in("particles"):
        return True  # "Nicole de la Barre"
    before_a_surname = following is not None and following.capital and not following.is_in("nobody", "trades")
    return sense == "articles" and (word.capital or previous is Tag.WORD) and before_a_surname


def _tag_of_letter(word: Word, sense: str, previous: Tag | None, following: Word | None) -> Tag:
    is_a_word = not word.is_shortened and word.is_in("addresses") and following is not None and bool(following.key)
    if is_a_word and following and (not following.capital or (following.is_in("articles") and len(following.key) > 1)):
        return Tag.ADDRESS  # "A la Sphère"
    if word.is_in("street_openers") and following and (following.text == "°" or following.text.isdecimal()):
        return Tag.ADDRESS
    if sense == "partners" and previous is Tag.AND and not (following and following.capital):
        return Tag.PARTNER  # "e C."
    return Tag.INITIAL


def _is_surname(word: Word, sense: str, previous: Tag | None, following: Word | None) -> bool:
    """A capitalised word may be a name though a list has it: J. Place, John Church, Thomas Marchant."""
    if sense == "formulas" and following is not None and following.text in (",", "&"):
        return True  # "Messrs. Price, Whitestone"
    if previous is None and sense == "trades":
        before_a_word = following is not None and following.capital and not following.opens_a_person
        return before_a_word or word.is_in("also_names")
    if previous not in (*GIVEN, Tag.PARTICLE):
        return False
    if _TAGS[sense] in (Tag.TRADE, Tag.FIRM):
        return word.is_in("also_names") or (sense == "trades" and not following)
    return _TAGS[sense] in (Tag.ADDRESS, Tag.NOBODY, Tag.FILLER, Tag.REMARK, Tag.DECEASED) or sense == "streets"
