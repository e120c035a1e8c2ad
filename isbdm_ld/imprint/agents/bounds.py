"""Where the name in an item starts and ends. Words are cut off only when a rule knows what they are."""

from .localities import names_a_town
from .tags import GIVEN, SMALL_WORDS, Tag, Tagged

_MOST_UNKNOWN_WORDS = 3  # in lower case; more make a sentence
_ALWAYS_OF_THE_NAME = (Tag.RELATION, Tag.DECEASED, Tag.SUFFIX, Tag.PARTNER, Tag.FIRM, Tag.MARK)


def start_of_name(tags: list[Tagged], *, cued: bool, listed: bool) -> int:
    """After a cue come words that are no part of the name: "by me Richard", "chez le sieur", "for the"."""
    for at, found in enumerate(tags):
        following = tags[at + 1] if at + 1 < len(tags) else None
        if (found.word.capital and not cued) or not _leads_in(found, following, cued=cued, listed=listed):
            return at
    return len(tags)


def _leads_in(found: Tagged, following: Tagged | None, *, cued: bool, listed: bool) -> bool:
    if found.tag is Tag.ARTICLE:
        # De Bure, All Souls College and, in our day, The Viking Press open with a small word.
        opens_a_name = found.word.capital and following is not None and following.word.capital
        return (cued or listed) and not (opens_a_name and not (listed and found.word.is_in("definite")))
    if found.tag is Tag.TRADE:  # "the proprietor William Watts"
        return listed and following is not None and following.tag is Tag.FORENAME and not following.word.is_shortened
    if found.word.is_in("origins"):  # "to be had of A, and of B"
        return listed and following is not None and following.tag in (Tag.FILLER, Tag.INITIAL)
    if found.tag is Tag.FILLER:
        return cued and (listed or not found.word.capital)
    if cued and listed and following is not None and _is_a_courtesy(found, following):
        return True
    return found.tag is Tag.MARK and found.word.text in ".-?)]"


def _is_a_courtesy(found: Tagged, following: Tagged) -> bool:
    """The "D." of "D. Felipe", the "circumspecti" of "circumspecti viri", and the second "d'" of "d'A, et d'B"."""
    if found.tag is Tag.INITIAL:
        return found.sense == "fillers" and following.tag is Tag.FORENAME
    if found.word.capital:
        return False
    if found.tag is Tag.PARTICLE:
        return found.word.is_in("of") and following.tag is Tag.FORENAME
    return found.tag is Tag.WORD and following.tag is Tag.FILLER and following.word.is_in("titles")


def end_of_a_firm(tags: list[Tagged], *, cued: bool, after_comma: bool) -> int:
    if tags and after_comma and _is_no_part_of_a_firm(tags):
        return 0
    return next((at for at in range(1, len(tags)) if _is_added_to_a_firm(tags[at:], cued=cued)), len(tags))


def _is_no_part_of_a_firm(tags: list[Tagged]) -> bool:
    """After a comma: ", an imprint of…", ", a Penguin company", ", Printers", ", 12 Strand"."""
    first = tags[0]
    if first.tag is Tag.REMARK:
        return first.is_phrase or not first.word.capital
    if first.tag is Tag.TRADE:
        return _is_only_a_trade(tags)
    if first.word.is_in("parent_starts") and not first.word.capital and tags[-1].word.is_in("parent_ends"):
        return True
    if any(found.tag is Tag.FIRM for found in tags):
        return first.word.is_in("own_addresses") and not first.word.capital
    if first.tag is Tag.ADDRESS:
        numbered = any(found.tag is Tag.NUMBER for found in tags)
        return numbered or (not first.word.capital and len(tags) > 1 and len(first.word.text) > 1)
    return first.tag in (Tag.NUMBER, Tag.DATE) or _ends_in_a_street(tags)


def _is_added_to_a_firm(rest: list[Tagged], *, cued: bool) -> bool:
    """With no comma, only parentheses or lower case set words off from the name."""
    found = rest[0]
    if found.word.text.startswith("("):
        return found.tag in (Tag.REMARK, Tag.TRADE)
    if found.word.capital:
        return False
    if found.tag is Tag.REMARK:
        return found.is_phrase or found.sense == "others"
    if found.tag is Tag.TRADE and not found.word.is_in("firms", "also_names"):
        return (cued or found.sense == "distributors") and _is_only_a_trade(rest)
    return cued and found.tag is Tag.ADDRESS and _ends_in_a_street(rest)


def _is_only_a_trade(tags: list[Tagged]) -> bool:
    """ "Printer to the State" is, and "Publishers Group West" is not."""
    if len(tags) == 1:
        return True
    if tags[0].sense == "distributors":
        return tags[1].word.is_in("territories")
    return not tags[1].word.capital or tags[1].tag in (Tag.ADDRESS, Tag.TRADE)


def _ends_in_a_street(tags: list[Tagged]) -> bool:
    numbered = len(tags) > 1 and tags[0].tag is Tag.NUMBER
    return tags[-1].sense == "named_streets" or (numbered and tags[-1].tag is Tag.STREET)


def end_in_a_list(tags: list[Tagged], *, cued: bool) -> int:
    end = next((at for at in range(len(tags)) if _ends_the_name(tags[:at], tags[at:], cued=cued)), len(tags))
    while end and tags[end - 1].tag in (Tag.PARTICLE, Tag.ARTICLE, Tag.FILLER) and not tags[end - 1].word.capital:
        end -= 1
    unknown = [found for found in tags[:end] if found.tag is Tag.WORD and not found.word.capital]
    is_a_sentence = len(unknown) > _MOST_UNKNOWN_WORDS and not _is_firm(tags[:end])
    return 0 if is_a_sentence else end


def _is_firm(name: list[Tagged]) -> bool:
    return any(found.tag is Tag.FIRM for found in name)


def _ends_the_name(name: list[Tagged], rest: list[Tagged], *, cued: bool) -> bool:
    found = rest[0]
    match found.tag:
        case Tag.REMARK:
            return bool(name) or found.is_phrase or not found.word.capital or found.sense == "formulas"
        case Tag.DATE:
            return len(rest) == 1 or not _is_firm(name)
        case Tag.NUMBER:
            return not name or (cued and not _is_firm(name))
        case Tag.TRADE:  # but bibliographers have their Schoolmaster Printer
            conventional = found.word.capital and found.word.is_in("conventional")
            return cued or not name or name[0].tag in GIVEN or not conventional
        case Tag.ADDRESS:
            return _opens_an_address(name, rest, cued=cued)
    return bool(name) and found.tag not in _ALWAYS_OF_THE_NAME and _follows_a_person(name, rest, cued=cued)


def _follows_a_person(name: list[Tagged], rest: list[Tagged], *, cued: bool) -> bool:
    """After a whole personal name come "of Manchester", words in lower case that describe him, or his street."""
    found, last = rest[0], name[-1]
    if _is_firm(name) or (found.word.is_in("titles") and name[0].tag is Tag.RELATION):
        return False
    if found.word.is_in("bynames") and len(rest) > 1 and rest[1].word.capital:
        return False
    has_surname = len(name) > 1 and last.word.capital and last.tag not in (Tag.INITIAL, Tag.RELATION, *SMALL_WORDS)
    if found.word.is_in("origins"):
        return cued and last.tag is not Tag.PARTNER and (has_surname or last.tag is Tag.INITIAL)
    if cued and not found.word.capital and found.tag is not Tag.PARTICLE:
        leads_on = any(later.tag in (Tag.RELATION, Tag.FIRM) for later in rest[:3])
        return not leads_on and (has_surname or last.tag is Tag.SUFFIX or found.tag is not Tag.WORD)
    return has_surname and last.tag is Tag.WORD and name[0].tag in GIVEN and rest[-1].sense == "named_streets"


def _opens_an_address(name: list[Tagged], rest: list[Tagged], *, cued: bool) -> bool:
    found = rest[0]
    before_a_town = len(rest) > 1 and names_a_town([later.word for later in rest[1:4]])
    if any(said.sense == "bodies" for said in name):  # "Society for the Propagation of the Gospel in Foreign Parts"
        return found.word.is_in("own_addresses") or _ends_in_a_street(rest) or before_a_town
    if name and not cued and all(said.tag is Tag.FORENAME for said in name):  # "Petrus in Altis"
        return False
    if not cued and len(name) > 2 and name[0].tag not in GIVEN and not any(later.tag is Tag.STREET for later in rest):
        return False  # it tells one convent from another: "Fratres Domus Horti Viridis ad S. Michaelem"
    if not (cued or name or found.is_phrase) and rest[-1].word.text.startswith("("):
        return False  # a press that is known by its sign: "Au Soufflet Vert (Louis Symonel)"
    if not found.word.capital:
        return True
    if name or len(rest) == 1 or found.sense != "addresses" or not rest[1].word.capital:
        return len(rest) > 1
    # A longer word with a capital, before another, may be a name: Hinter, Proche, Over.
    return len(found.word.key) < 4 or rest[1].tag is Tag.ARTICLE or rest[-1].tag is Tag.STREET or before_a_town
