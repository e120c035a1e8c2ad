"""The words that give a name its role, as against the same words inside a name or an address."""

from functools import cache
from itertools import takewhile

from ...text import fold_early
from ...vocabulary.words import CUES, lists_by_case, written
from .houses import HOUSES, house_at, is_adjective
from .languages import Era
from .localities import names_a_region, names_a_town
from .misprints import misprinted_opening, misprinted_verb
from .positions import PREPOSITIONS, VERBS, Cue, Position
from .words import Word

_OPENING_A_CUE = frozenset({*CUES, *HOUSES, "distributors", "house_leads", "addresses"})
_LONGEST_NAME = 8  # words


def may_open_a_cue(row: list[Word], at: int) -> bool:
    """A quick first look. Most words are in none of the lists that could make them one."""
    word = row[at]
    if not at:
        return bool(word.key)
    if not word.phrases:
        return bool(word.key) and at + 1 < len(row) and row[at + 1].is_in("by", "for")
    return bool(word.key) and (word.phrases[0][0] > 1 or not word.lists.isdisjoint(_OPENING_A_CUE))


def cue_at(here: Position) -> Cue | None:
    if not here.word.phrases:
        return misprinted_verb(here) or misprinted_opening(here)
    found = _round_the_name(here) or _function(here) or _listed(here) or house_at(here)
    return found or misprinted_opening(here)


def _listed(here: Position) -> Cue | None:
    spoken = frozenset({here.context.spoken})
    longest = here.word.sense(CUES)
    if not longest:
        return None
    own = here.word.sense(CUES, spoken)
    kind, length, cases = own if own and own.length == longest.length else longest
    cue = Cue(kind, length, cases)
    if kind in VERBS:
        if here.context.is_modern and here.word.sense(("reprinted",)) and not here.at:
            cue = cue._replace(kind="published")  # a reprint house is the reprint's publisher
        return cue if _is_verb(here, cue) else None
    if kind == "by_after_a_verb":
        return cue._replace(kind="by") if _follows_its_verb(here, cue) else None
    if kind in PREPOSITIONS:
        return _at_a_place(here, cue) if _is_preposition(here, cue) else None
    return _with_its_of(here, cue) if _is_phrase_of_role(here, cue) else None


def _at_a_place(here: Position, cue: Cue) -> Cue:
    """ "Apud Sanctum Marcum" and "Apud Lyskirchen (Ulrich Zel)" name a press by its place, which is no agent."""
    place, after = here.ahead(cue.length), here.ahead(cue.length + 1)
    if not place or "la" not in cue.cases:
        return cue
    has_its_printer = after is not None and after.text.startswith("(") and not place.opens_a_person
    return cue._replace(kept=True) if has_its_printer or place.sense(("saints",), frozenset({"la"})) else cue


def _could_be_a_name(here: Position, cue: Cue) -> bool:
    also = here.word.sense(("also_names",))
    return bool(also and also.length == cue.length)


def _is_verb(here: Position, cue: Cue) -> bool:
    """Not the Pub. of "Hebrew Pub. Co.", nor the Printed of "Printed Matter"."""
    following = here.ahead(cue.length)
    if (
        following
        and following.is_in("by_after_a_verb")
        and not following.is_initial
        and not _could_be_a_name(here, cue)
    ):
        return True
    if following and following.is_in(*PREPOSITIONS) and not following.is_initial:
        after_a_firm = bool(here.said) and here.said[-1].is_in("partners") and here.said[-1].is_shortened
        return here.opens or after_a_firm or not here.word.capital or not _could_be_a_name(here, cue)
    if _could_be_a_name(here, cue) or here.word.is_in("distributors"):
        return bool(following and following.is_in("and") and here.opens) and any(
            word.is_in(*VERBS) for word in here.row[here.at + 2 : here.at + 3]
        )
    if not here.word.capital:
        return True
    leads_on = not following or not following.capital or following.is_in("and", "addresses", "fillers")
    leads_on = leads_on or (here.context.is_early and following is not None and names_a_town([following]))
    return here.opens and (
        leads_on or any(word.is_in("by", "for") and not word.capital for word in here.row[here.at :])
    )


def _is_phrase_of_role(here: Position, cue: Cue) -> bool:
    if not here.word.capital:
        in_its_language = here.context.spoken in cue.cases or not _could_be_a_name(here, cue)
        return (here.opens and in_its_language) or not here.context.is_modern
    if not _could_be_a_name(here, cue):
        return here.opens or here.context.is_early
    following = here.ahead(cue.length)
    if not following or not here.opens:
        return False
    if cue.length > 1:
        return here.context.is_before_modern
    return here.context.is_early and (
        here.context.spoken in cue.cases or following.opens_a_person or following.is_in("and")
    )


def _with_its_of(here: Position, cue: Cue) -> Cue:
    following = here.ahead(cue.length)
    of = following and following.sense(("of",), frozenset(cue.cases))
    if (
        following
        and "it" in cue.cases
        and following.key.endswith(tuple(written("it", "adjective_endings")))
        and cue.kind == "printer"
    ):
        return cue._replace(kept=True)  # "Co' tipi Bodoniani" has no name but that
    # With a capital, after a cue that ends without one, it opens a surname: "Coi tipi Del Maino".
    ends_in_a_capital = here.row[here.at + cue.length - 1].capital
    is_a_particle = following and following.is_in("of_the") and following.capital and not ends_in_a_capital
    if following and of and not following.is_initial and not is_a_particle and here.ahead(cue.length + 1):
        return cue._replace(length=cue.length + 1)
    if cue.cases.get("la") == "genitive" and following and (is_adjective(following) or _is_a_lone_noun(here, cue)):
        return cue._replace(kept=True)  # "Typis Regiis", "Typis Seminarii"
    return cue


def _is_a_lone_noun(here: Position, cue: Cue) -> bool:
    noun, after = here.ahead(cue.length), here.ahead(cue.length + 1)
    return cue.kind == "printer" and bool(noun and noun.is_in("bodies")) and not (after and after.key)


def _follows_its_verb(here: Position, cue: Cue) -> bool:
    """Elsewhere von and da are particles, and "be" is no Scots "by"."""
    following = here.ahead(cue.length)
    if here.last_cue not in VERBS or here.languages.isdisjoint(cue.cases) or here.word.is_initial:
        return False
    if not following or not following.capital or (here.said and here.said[-1].is_in("addresses")):
        return False
    return not any(word.capital for word in here.said) or ("en" not in cue.cases and following.is_forename)


def _is_preposition(here: Position, cue: Cue) -> bool:
    following = here.ahead(cue.length)
    if not following or here.word.is_initial:
        return False
    if cue.kind == "for" and here.said and here.said[-1].is_in("representatives") and not here.said[-1].capital:
        return False  # "agent for the Admiralty charts"
    is_foreign = here.last_cue and cue.cases.keys().isdisjoint({*here.languages, here.context.spoken, "en"})
    if is_foreign and _could_be_a_name(here, cue) and not following.opens_a_person:
        return False  # the Dutch "door", in "next door to the Crown"
    if here.last_cue not in VERBS and here.said and _opens_an_address(here, cue):
        return False
    if here.last_cue in VERBS:
        if cue.kind == "for" and any(word.is_in("bodies") for word in here.item[-2:]):
            return False
        return not (_is_before_a_locality(here, cue) and (here.said or cue.kind == "for"))
    if here.last_cue and not here.said:
        return not here.word.capital or (following.capital and not _could_be_a_name(here, cue))
    if _is_before_a_locality(here, cue) and here.said:
        return False
    if here.opens:
        return not here.word.capital or _opens_with_a_capital(here, cue, following)
    return not here.word.capital and _follows_a_name(here, cue, following)


def _opens_an_address(here: Position, cue: Cue) -> bool:
    """After a name, "by de Nieuwe Kerck" is where he lives, and "by de weduwe" is someone else."""
    address = here.word.sense(("addresses",), frozenset(cue.cases))
    if not address or address.length < cue.length or here.said[-1].is_in("and"):
        return False
    following = here.row[here.at + address.length : here.at + address.length + 2]
    return not any(word.opens_a_person or word.is_in("firms", "bodies", "nobody") for word in following)


def _opens_with_a_capital(here: Position, cue: Cue, following: Word) -> bool:
    """In a modern record a capitalised preposition is part of the name: Pro Helvetia, Per Olsson."""
    context = here.context
    in_its_language = context.spoken in cue.cases or not context.spoken
    before_a_person = following.opens_a_person or (not following.capital and following.is_in("articles", "fillers"))
    if context.is_modern:
        return (in_its_language and before_a_person) or (context.spoken == "la" and not _could_be_a_name(here, cue))
    if not _could_be_a_name(here, cue) or here.last_cue or context.governing:
        return True
    if context.is_early:
        return in_its_language or before_a_person or "en" in cue.cases
    return before_a_person and (in_its_language or context.era is Era.UNKNOWN)


def _follows_a_name(here: Position, cue: Cue, following: Word) -> bool:
    """With no mark before it: "by A. Clark for J. Wright", but not "Society for Promoting Knowledge"."""
    item = here.item
    if here.awaits_a_name:
        return not here.context.is_modern
    if len(item) == 1 and item[0].is_in("conventional"):
        return False
    if cue.kind == "for" and cue.length > 2 and "en" in cue.cases and item and not item[-1].is_in("bodies"):
        return True  # "on behalf of"
    if cue.kind == "for" or "it" in cue.cases:
        if any(word.is_in("bodies") for word in item[-3:]) and not item[-1].is_in("printing_houses"):
            return following.opens_a_person and bool(here.last_cue)
        if any(word.is_in("firms") for word in item) and not here.context.is_early:
            for_a_body = following.is_in("definite") or any(word.is_in("bodies") for word in here.row[here.at :][:5])
            return following.opens_a_person or (cue.kind == "for" and for_a_body)
    if cue.kind == "shop" and not here.last_cue:
        return False  # the German "bei" and the Latin "apud" also mean "near"
    return bool(here.last_cue) or here.context.is_early


def _is_before_a_locality(here: Position, cue: Cue) -> bool:
    """ "Hard by the Exchange" is an address, and "for the U.S.A." a territory."""
    rest = list(takewhile(lambda word: word.key, here.row[here.at + cue.length : here.at + _LONGEST_NAME]))
    named = list(takewhile(lambda word: word.capital, rest[1:] if rest and rest[0].is_in("articles") else rest))
    if not named or (named[0].opens_a_person and not names_a_region(named)):
        return False
    if cue.kind == "for":
        return names_a_region(named)
    is_body = any(word.is_in("firms", "bodies", "partners", "heirs", "widows") for word in named[:-1] or named)
    if is_body and not named[-1].is_in("named_streets") and not here.context.is_early:
        return False
    if named[-1].is_in("named_streets") or (
        named[-1].is_in("streets") and (len(rest) > len(named) or " " in named[-1].key)
    ):
        return not here.last_cue or here.last_cue not in VERBS or bool(here.said)
    in_address = any(word.is_in("addresses") and not word.capital for word in here.said[-12:])
    after_and = bool(here.said) and here.said[-1].is_in("and")
    is_body = any(word.is_in("firms", "bodies", "partners", "heirs", "widows") for word in named)
    if here.last_cue in VERBS or after_and or is_body:
        return False
    return (in_address and rest[0].is_in("articles")) or (cue.kind == "shop" and names_a_town(named))


def _function(here: Position) -> Cue | None:
    """A noun before the name, with or without a territory: "Sole distributors for Canada, Beta"."""
    noun = here.word.sense(("distributors",))
    if not noun or not here.awaits_a_name or here.last_cue in VERBS:
        return None
    length, following = noun.length, here.ahead(noun.length)
    if following and following.is_in(*PREPOSITIONS) and not following.is_in("territories"):
        return Cue("sold", length, noun.cases)
    if following and following.is_in("territories") and not following.capital:
        rest = here.row[here.at + length : here.at + length + 20]
        end = next((at for at, word in enumerate(rest) if word.text in (",", ":") or word.stop == ":"), None)
        if end is None or any(word.is_in("by") and not word.capital for word in rest[1:end]):
            return Cue("sold", length, noun.cases)
        return Cue("seller", length + end + 1, noun.cases)
    cue = Cue("seller", length, noun.cases)
    name = list(takewhile(lambda word: word.key, here.row[here.at + length : here.at + _LONGEST_NAME]))
    if name and here.word.capital and here.word.stop != ":" and _could_be_a_name(here, cue):
        # "Distribuzione Licosa" and "Diffusion de Boccard" name a firm, and "Distribution Research Institute" is one.
        is_a_name = name[-1].capital and not any(word.is_in("firms", "bodies", "legal_forms") for word in name)
        return cue if is_a_name and here.context.spoken in noun.cases.keys() - {"en"} else None
    return cue if not following or not following.is_in("of") else None


@cache
def _halves() -> dict[tuple[str, str], tuple[str, str]]:
    """The kind and language of each cue that goes round a name, by its two halves."""
    halves = {}
    for language in lists_by_case():
        for kind in ("printer", "publisher"):
            for entry in written(language, f"{kind}_around"):
                first, _, second = entry.partition("…")
                halves[fold_early(first), fold_early(second)] = (kind, language)
    return halves


def _round_the_name(here: Position) -> Cue | None:
    """ "Auf Gottfried Schultzens Kosten"."""
    if here.context.is_modern or not (here.opens or here.awaits_a_name) or here.word.is_forename:
        return None
    inside = takewhile(lambda word: word.key or word.text == "&", here.row[here.at + 1 : here.at + _LONGEST_NAME])
    for distance, word in enumerate(inside, 1):
        if found := _halves().get((here.word.key, word.key)):
            # An adjective is no name without its noun: "mit Salfeldischen Schrifften".
            ends_in_an_adjective = here.row[here.at + distance - 1].key.endswith(
                tuple(written(found[1], "house_endings"))
            )
            closed_at = 0 if ends_in_an_adjective else here.at + distance
            return Cue(found[0], 1, {found[1]: "genitive"}, closed_at) if distance > 1 else None
    return None
