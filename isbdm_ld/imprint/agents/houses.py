"""Cues that name a house: "de l'Imprimerie de", "in aedibus"."""

from itertools import dropwhile, takewhile

from ...vocabulary.words import written
from .localities import names_a_region, names_a_town
from .positions import PREPOSITIONS, Cue, Position
from .words import SUSPENDED, Word

HOUSES = {"printing_houses": "printer", "shops": "shop", "dwellings": "shop"}


def house_at(here: Position) -> Cue | None:
    """A printing office or a shop. It leads to its owner or, if it names none, is itself the agent."""
    lead = here.word.sense(("house_leads",))
    if lead and here.context.is_modern and here.word.capital and not here.last_cue:
        lead = lead if lead.length > 1 or "la" in lead.cases or here.context.spoken == "de" else None
    if not (here.opens or here.awaits_a_name or (lead and "la" in lead.cases)):
        return None
    start = here.at + (lead.length if lead else 0)
    words = list(takewhile(lambda word: word.key, here.row[start : start + (5 if lead else 1)]))
    if any(word.stop in SUSPENDED for word in words):  # a compound of several founders' names
        words = list(takewhile(lambda word: word.key, here.row[start : start + 12]))
    for at, word in enumerate(words):
        house = word.sense(tuple(HOUSES), frozenset(lead.cases) if lead else None)
        if word.is_in("addresses", *PREPOSITIONS) and not word.capital and not word.is_in("of"):
            break
        if not house:
            continue
        kind, languages = HOUSES[house.name], house.cases.keys() & lead.cases.keys() if lead else house.cases.keys()
        # What is sold at a printing office need not have been printed there. "At the Clarendon Press" publishes.
        if here.last_cue == "sold" or (here.context.is_modern and lead and "en" in languages and not here.last_cue):
            kind = "shop"
        if not here.awaits_a_name and not here.said[-1].is_in("and") and (kind == "shop" or "en" in languages):
            return None  # after a name, it is that agent's address
        cases = {language: "genitive" if language == "la" else "plain" for language in languages}
        end = start + at + house.length
        is_named = any(word.capital and not word.is_shortened for word in words[:at])
        if "en" in languages and at and not is_named:
            return None  # "at his shop", "at the long shop"
        if not is_named and (owner := _owner(here, end, frozenset(languages), led=bool(lead))):
            return Cue(kind, owner - here.at, cases)
        if lead and (house.name != "dwellings" or "la" in languages) and (here.awaits_a_name or "en" not in languages):
            return Cue(kind, lead.length, cases)
        return None
    return None


def _owner(here: Position, start: int, languages: frozenset[str], *, led: bool) -> int:
    """Where the owner's name starts, after the word for his house; or 0."""
    rest = list(takewhile(lambda word: word.key, here.row[start : start + 7]))
    if not rest:
        return 0
    if "la" in languages and not rest[0].is_in("of"):
        is_a_surname = rest[0].capital and not is_adjective(rest[0]) and not rest[0].is_in("firms", "bodies")
        return start if led and (rest[0].opens_a_person or is_a_surname) else 0
    for at, word in enumerate(rest[:4]):
        after = rest[at + 1 :]
        if word.is_in("addresses") and not word.is_in("of", "and") and not word.is_initial:
            return 0
        if after and word.sense(("of",), languages) and not word.is_initial:
            if _is_a_person(after):
                return start + at + 1 if led or at == 0 or not here.context.is_modern else 0
            is_plain = at == 0 and not word.is_in("of_the") and "en" not in languages
            return start + at + 1 if is_plain and _is_a_surname(after) and (led or here.context.is_before_modern) else 0
    return start if led and rest[0].opens_a_person else 0


def _is_a_person(owner: list[Word]) -> bool:
    """By a forename, a relation or a title. Letters alone may as well be a prince's: "Stamperia di S.A.R."."""
    name = list(dropwhile(lambda word: word.is_in("articles", "fillers") and not word.is_initial, owner))
    capitals = [word for word in takewhile(lambda word: word.capital or word.is_in("particles"), name) if word.capital]
    if not name or (capitals and all(word.is_initial for word in capitals)):
        return False
    before = owner[: -len(name)]
    if name[0].is_in("widows", "heirs", "kin"):
        return True
    return before[-1].is_in("fillers") and name[0].capital if before else name[0].opens_a_person


def _is_a_surname(owner: list[Word]) -> bool:
    first = owner[0]
    if not first.capital or first.is_initial or first.is_in("firms", "bodies", "articles", "fillers"):
        return False
    if first.is_in("trades", "printing_trades") and not first.is_in("also_names"):
        return False
    return not names_a_town([first]) and not names_a_region([first])


def is_adjective(word: Word) -> bool:
    if word.opens_a_person:
        return False
    return word.is_in("sovereigns") or word.key.endswith(tuple(written("la", "adjective_endings")))
