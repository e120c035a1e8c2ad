"""Tags that only the words around them can settle: runs that read as one trade, or as one name."""

from itertools import takewhile

from .tags import GIVEN, Tag, Tagged

_LONGEST_TITLE = 6  # words before a trade
_WITHIN_A_TITLE = (Tag.WORD, Tag.AND, Tag.MARK, Tag.FIRM, *GIVEN)
_SUSPENDED = ("-", "=")


def in_phrases(tags: list[Tagged]) -> list[Tagged]:
    tags = list(tags)
    for at, found in enumerate(tags):
        if found.word.stop in _SUSPENDED:
            _join_a_compound(tags, at)
        if found.word.is_in("epithets"):
            _join_a_title(tags, at)
    for at, found in enumerate(tags):
        if at and found.tag is Tag.TRADE:
            _join_a_dead_mans_trade(tags, at)
    return tags


def _join_a_compound(tags: list[Tagged], at: int) -> None:
    """The "und" of "Kunst- und Buchhandlung" parts no names."""
    if at + 2 >= len(tags) or tags[at + 1].tag is not Tag.AND:
        return
    tags[at + 1] = tags[at + 1]._replace(tag=Tag.MARK)
    if tags[at + 2].tag is Tag.TRADE:
        tags[at] = tags[at]._replace(tag=Tag.TRADE, sense=tags[at + 2].sense)


def _join_a_title(tags: list[Tagged], at: int) -> None:
    """ "Aulae Typographi" is all a trade."""
    title = list(takewhile(lambda found: found.tag in _WITHIN_A_TITLE, tags[at : at + _LONGEST_TITLE]))
    end = at + len(title)
    if at and title and end < len(tags) and tags[end].tag is Tag.TRADE and tags[at - 1].tag is not Tag.INITIAL:
        tags[at:end] = [found._replace(tag=Tag.TRADE, sense=tags[end].sense) for found in title]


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
