"""A party's name in the nominative, where the grammar is sure. Spelling is never modernised."""

from functools import cache

from ...punctuation import trim
from ...text import fold_early
from ...vocabulary.words import written
from . import forenames
from .items import Item, Shape
from .parties import Party, personal_name
from .tags import Tag, Tagged

Changes = dict[int, tuple[int, str]]  # by where a word starts: where it ends, and its new text


def as_printed(party: Party, text: str) -> str:
    return _label(party, text, {})


def in_the_nominative(party: Party, text: str, languages: frozenset[str], cue_ends_in: str) -> str:
    changes = _german_firm(party, cue_ends_in) if "de" in languages and party.is_firm else None
    if not changes and party.case in ("genitive", "accusative", "ablative"):
        changes = _latin(party, german="de" in languages)
    return _label(party, text, changes or {})


def _label(party: Party, text: str, changes: Changes) -> str:
    start, last = party.tags[0].word.start, party.tags[-1]
    if party.article and _is_only_a_noun(party):
        start = party.article.word.start  # "the Society" stands for a name, and "Society" would pass for one
    end = last.end + 1 if text[last.end : last.end + 1] in (".", "'", "’") else last.end
    label = text[start:end]
    for at, (word_end, new) in sorted(changes.items(), reverse=True):
        label = label[: at - start] + new + label[word_end - start :]
    return label if end == len(text) and label.endswith(".") else trim(label)  # the value's own stop is its name's


def _is_only_a_noun(party: Party) -> bool:
    return len(party.tags) == 1 and party.tags[0].sense in ("bodies", "partners")


@cache
def _pairs(name: str, case: str = "plain") -> dict[str, str]:
    return dict(entry.split(" = ") for entry in written("la", name, case))


def _with_ending(found: Tagged, ending: str, new: str) -> tuple[int, str]:
    """The word with another ending, in its own capitals. A ligature counts as its two letters."""
    text = found.word.text
    kept = len(text)
    while kept and len(fold_early(text[kept:])) < len(ending):
        kept -= 1
    if text[kept:].lower() == "vm" and new == "us":
        new = "vs"
    return found.word.end, text[:kept] + (new.upper() if text.isupper() else new)


def _latin(party: Party, *, german: bool) -> Changes | None:
    """A widow or heirs keep the genitive of the dead man's name."""
    changes: Changes = {}
    for found in party.tags:
        if found.tag in (Tag.RELATION, Tag.PARTNER, Tag.SUFFIX):
            printed = found.word.text.lower().replace("æ", "ae")
            if nominative := _pairs("nominatives").get(printed):
                changes[found.word.start] = (found.word.end, nominative.title() if found.word.capital else nominative)
    first = party.items[0]
    if first.has(Tag.RELATION):
        return changes
    for item in party.items:
        if item.shape is Shape.RELATION:
            continue
        own = _person(item, party.case, german=german) if item.shape in (Shape.PERSON, Shape.GIVEN) else None
        if own is None or (item.shape is Shape.PERSON and item is not first):  # a shared surname is a plural
            return None
        changes |= own
    return changes


def _person(item: Item, case: str, *, german: bool) -> Changes | None:
    """Nothing, unless a forename is in the cue's case and every other word is sure too."""
    given, particle, surname = personal_name(item)
    changes: Changes = {}
    for found in given:
        if inflection := forenames.inflection(found.word.key, case):
            changes[found.word.start] = _with_ending(found, *inflection)
        elif changes and found.tag is Tag.FORENAME and not found.word.is_shortened and not german:
            return None
    if not changes:
        return None
    for found in surname if not particle else ():
        key = found.word.key
        if inflection := forenames.inflection(key, case):
            changes[found.word.start] = _with_ending(found, *inflection)
        elif found.word.text.lower().endswith(tuple(written("la", "fixed_endings"))) or found.tag is Tag.PARTICLE:
            break
        elif found.word.is_shortened and found is not surname[-1]:
            continue
        elif ending := _surname_ending(key, case):
            changes[found.word.start] = _with_ending(found, ending, _pairs("surname_endings", case)[ending])
        elif key.endswith((*written("la", "unsure_endings", case), *_pairs("surname_endings", case))) or (
            german and key.endswith(tuple(written("de", "unsure_endings")))
        ):
            return None
    return changes


def _surname_ending(key: str, case: str) -> str:
    """The longest ending that fits, unless a longer one is unsure."""
    unsure = [ending for ending in written("la", "unsure_endings", case) if key.endswith(ending)]
    sure = [ending for ending in _pairs("surname_endings", case) if key.endswith(ending)]
    best = max(sure, key=len, default="")
    return best if len(key) > 4 and len(best) > max(map(len, unsure), default=0) else ""


def _german_firm(party: Party, cue_ends_in: str) -> Changes | None:
    """ "Der Waltherschen Buchhandlung" is the Walthersche Buchhandlung."""
    article = party.article.word.key if party.article else cue_ends_in
    at = next(at for at, found in enumerate(party.tags) if found.tag in (Tag.FIRM, Tag.PARTNER))
    noun, before = party.tags[at], party.tags[:at]
    adjectives = [found for found in before if found.word.key.endswith(tuple(written("de", "adjective_endings")))]
    if not adjectives:
        return None
    if article == "der":
        return {found.word.start: _with_ending(found, "en", "e") for found in adjectives}
    for gender, ending in (("masculine", "er"), ("neuter", "es")):
        for stem in map(fold_early, written("de", gender)):
            inflected = next((end for end in ("", "s", "es", "e") if noun.word.key.endswith(stem + end)), None)
            if inflected is not None and article in ("des", "dem", "im", "beim"):
                changes = {found.word.start: _with_ending(found, "en", ending) for found in adjectives}
                return changes | {noun.word.start: _with_ending(noun, inflected, "")}
    return None
