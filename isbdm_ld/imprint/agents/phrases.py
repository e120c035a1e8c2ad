"""Tags that only the words around them can settle: runs that read as one trade, or as one name."""

from itertools import takewhile

from .tags import GIVEN, Tag, Tagged
from .words import SUSPENDED

_LONGEST_TITLE = 8  # words before a trade
_WITHIN_A_TITLE = (Tag.WORD, Tag.AND, Tag.MARK, Tag.FIRM, *GIVEN)


def in_phrases(tags: list[Tagged], languages: frozenset[str]) -> list[Tagged]:
    tags = list(tags)
    for at, found in enumerate(tags):
        if found.word.stop in SUSPENDED:
            _join_a_compound(tags, at)
        elif found.tag is Tag.INITIAL and found.word.sense(("son_of",), languages) and "en" not in languages:
            _set_a_father_aside(tags, at)
        elif found.sense == "partners" and at and tags[at - 1].tag is Tag.WORD and found.word.is_in("fellows"):
            tags[at] = found._replace(tag=Tag.TRADE, sense="trades")  # "A & B compagni" are only those two
    for at, found in enumerate(tags):
        if at > 1 and found.tag is Tag.TRADE and tags[at - 2].sense in ("bodies", "partners"):
            _join_a_guild(tags, at)
        if at and tags[at].tag is Tag.TRADE:
            _join_a_title(tags, at, has_letters="la" in languages and "en" not in languages)
            _join_a_dead_mans_trade(tags, at)
    return tags


def _join_a_compound(tags: list[Tagged], at: int) -> None:
    """The "und" of "Kunst- und Buchhandlung" parts no names."""
    if at + 2 >= len(tags) or tags[at + 1].tag is not Tag.AND:
        return
    tags[at + 1] = tags[at + 1]._replace(tag=Tag.MARK)
    if tags[at + 2].tag is Tag.TRADE:
        tags[at] = tags[at]._replace(tag=Tag.TRADE, sense=tags[at + 2].sense)


def _join_a_guild(tags: list[Tagged], at: int) -> None:
    """The trades in "Compagnie des imprimeurs & libraires" are its name."""
    if tags[at - 1].tag in (Tag.PARTICLE, Tag.ARTICLE):
        for index, found in enumerate(takewhile(lambda found: found.tag in (Tag.TRADE, Tag.AND), tags[at:]), at):
            if found.tag is Tag.TRADE:
                tags[index] = found._replace(tag=Tag.FIRM, sense="bodies")


def _join_a_title(tags: list[Tagged], at: int, *, has_letters: bool) -> None:
    """ "Aulae Typographi" is all a trade. If titles `has_letters`, so is ", S.C.M. Typographi"."""
    before = reversed(tags[max(0, at - _LONGEST_TITLE) : at])
    first = at - len(list(takewhile(lambda found: found.tag in _WITHIN_A_TITLE, before)))
    after_a_comma = first > 0 and tags[first - 1].tag is Tag.COMMA
    start = next((index for index in range(max(first, 1), at) if tags[index].word.is_in("epithets")), at)
    letters = tags[first:start]
    if after_a_comma and letters and all(len(found.word.key) < 2 for found in letters) and letters[0].word.key:
        start = first if has_letters or not letters[0].word.capital else start
    if after_a_comma and at - first < 3 and all(_is_a_common_word(found) for found in tags[first:at]):
        start = first  # ", map publishers"
    if first == 0 and tags[0].word.is_in("sovereigns"):
        start = 0  # "Regiae Academiae Typographi" names nobody
    if not start or tags[start - 1].tag is not Tag.INITIAL:
        tags[start:at] = [found._replace(tag=Tag.TRADE, sense=tags[at].sense) for found in tags[start:at]]


def _is_a_common_word(found: Tagged) -> bool:
    return found.tag in (Tag.WORD, Tag.AND) and not found.word.capital


def _set_a_father_aside(tags: list[Tagged], at: int) -> None:
    """After a comma, "Aldi F." and "F.Z." say whose son he is."""
    before = reversed(tags[max(0, at - 2) : at])
    first = at - len(list(takewhile(lambda found: found.tag in GIVEN, before)))
    is_last = at + 1 == len(tags) or tags[at + 1].tag is Tag.COMMA
    if 1 < first < at and tags[first - 1].tag is Tag.COMMA and tags[first - 2].tag is Tag.WORD and is_last:
        tags[first : at + 1] = [found._replace(tag=Tag.REMARK, sense="formulas") for found in tags[first : at + 1]]


def _join_a_dead_mans_trade(tags: list[Tagged], at: int) -> None:
    """In "Paul Fürstens, Kunsthändlers seel. Wittib" the name runs on to the widow."""
    between = list(takewhile(lambda found: found.tag in (Tag.TRADE, Tag.DECEASED, Tag.COMMA, Tag.MARK), tags[at:]))
    end = at + len(between)
    if end == len(tags) or tags[end].sense not in ("widows", "heirs"):
        return
    if end + 1 < len(tags) and tags[end + 1].tag in (*GIVEN, Tag.WORD, Tag.PARTICLE):
        return  # the widow has a name of her own
    start = at - 1 if tags[at - 1].tag is Tag.COMMA else at
    tags[start:end] = [found._replace(tag=Tag.MARK) for found in tags[start:end]]
