"""The agents in a name value: who printed, who published and who sold."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ...model import Agent, AgentType, Reading, Role
from ...text import fold_early
from ...vocabulary.words import words, written
from ..statement import brackets, corrections
from .clauses import Clause, clauses_of
from .grammar import parties_of
from .languages import NameContext, languages_of_clause
from .localities import names_a_town
from .nominative import as_printed, in_the_nominative
from .parties import Party
from .phrases import in_phrases
from .positions import VERBS
from .tags import GIVEN, Tag, Tagged, tagged
from .words import SUSPENDED, Word, words_of

# "[and 4 others]" stands among names and is none.
_SUMMARY = re.compile(r"(?:and|&) (?:\w+ )?(?:others?|\d)", re.IGNORECASE)
_ADDITION = re.compile(r"(?<!\w)\[([^\[\]]{1,80})\](?!\w)")
_INITIALS_THEN_NAME = re.compile(r"(\b[A-Z]\. ?[A-Z]\.?) \[(?=[A-Z][a-z])")
# A query inside parentheses is about their words alone: Printer of Dares (Johannes Solidi?).
_DOUBT = re.compile(r" ?\(\?\)|\?(?![\w ]*\w|\))|\?(?= (?:and|or|for|&) )")
_COMMA_IN_QUOTES = re.compile(r'[,.](?=["”]$)')
_MOST_CORRECTIONS = 8
_MOST_WORDS = 600
_TRADES = {"printing_trades": Role.MANUFACTURE, "distributors": Role.DISTRIBUTION, "producers": Role.CONTENT}


class Named(NamedTuple):
    """A party with its name and roles. Unless `stated`, the role is only the field's."""

    party: Party
    agents: tuple[Agent, ...]
    printed: str
    stated: bool
    may_be_inflected: bool


class Parsed(NamedTuple):
    clause: Clause
    languages: frozenset[str]
    tags: list[Tagged]
    parties: list[Party]


@dataclass(slots=True)
class NameReading:
    text: str = ""  # with the cataloguer's corrections taken in
    clauses: list[Parsed] = field(default_factory=list)
    named: list[Named] = field(default_factory=list)
    readings: set[Reading] = field(default_factory=set)
    governing: tuple[Role, ...] = ()  # the roles of a cue that ends the value, and waits for the next


@lru_cache(maxsize=1000)
def read_names(text: str, context: NameContext) -> NameReading:
    """Read a name value whose brackets balance."""
    reading = NameReading()
    if "[" in text:
        text = _INITIALS_THEN_NAME.sub(rf"\1 [{written('en', 'that_is')[0]} ", brackets.without_remarks(text))
    for _ in range(_MOST_CORRECTIONS):
        if not (correction := corrections.find_correction(text)):
            break
        text = _corrected(correction, context, reading)
    text = reading.text = _with_additions(text)
    reading.clauses = _parsed(text, context)
    for parsed in reading.clauses:
        reading.named += [
            _named(party, position, parsed, text, context) for position, party in enumerate(parsed.parties)
        ]
    if any(agent.uncertain for named in reading.named for agent in named.agents):
        reading.readings.add(Reading.UNCERTAIN)
    last = reading.clauses[-1].clause if reading.clauses else None
    if last and last.kind and not last.words and last.roles != (Role.MANUFACTURE,):
        reading.governing = last.roles
    return reading


@lru_cache(maxsize=5000)
def verb_roles(place: str, context: NameContext) -> tuple[Role, ...]:
    """The role of the last verb in a place: "Printed at London" governs the "By" that opens the name."""
    row = words_of(brackets.opened(place))
    if not any(word.sense(VERBS) for word in row):
        return ()
    verbs = [clause.roles for clause in clauses_of(row, context) if clause.kind in VERBS]
    return verbs[-1][-1:] if verbs else ()


def _with_additions(text: str) -> str:
    """The text with the cataloguer's additions taken in. Those that are no part of a name are set off from it."""
    if "[" in text:
        text = _ADDITION.sub(_addition, text)
    text = _COMMA_IN_QUOTES.sub("", brackets.opened(text))
    for doubt in words("attributed") if text[:1].islower() else ():
        if fold_early(text).startswith(f"{doubt} "):
            return " ".join(text.split()[len(doubt.split()) :]).rstrip("?") + "?"
    return text


def _addition(found: re.Match[str]) -> str:
    inside, key = found[1], fold_early(found[1])
    if _SUMMARY.match(inside) or key in words("not_identified", "others", "formulas"):
        return " "
    before = words_of(found.string[max(0, found.start() - 40) : found.start()])[-1:]
    if not before or not before[0].key:
        return found[0]
    if key in words("distributors", "producers", "printing_trades", "trades"):
        return f"({inside})"
    added = words_of(inside)
    is_complete = not before[0].opens_a_person or before[0].stop in ("'", "’")
    if len(added) > 1 and added[0].is_forename and before[0].capital and is_complete:
        return f", {inside}" if before[0].is_in("nobody") else f"({inside})"
    return found[0]


def _parsed(text: str, context: NameContext) -> list[Parsed]:
    found = []
    clauses = clauses_of(_of_this_printing(words_of(text)[:_MOST_WORDS]), context)
    if context.governing == (Role.DISTRIBUTION,) and not clauses[0].kind:
        clauses[0].roles = context.governing
    for at, clause in enumerate(clauses):
        if not clause.kind and not clause.words:
            continue
        languages = languages_of_clause(clause.languages, context)
        tags = in_phrases(tagged(clause.words, languages), clause.languages or languages)
        is_preamble = not clause.kind and at + 1 < len(clauses) and _is_preamble(tags, clauses[at + 1])
        found.append(Parsed(clause, languages, tags, [] if is_preamble else parties_of(clause, tags, context)))
    return found


def _of_this_printing(row: list[Word]) -> list[Word]:
    """What comes before a "reprinted", or after "according to the copy", names an earlier printing's makers."""
    start, end = 0, len(row)
    for at, word in enumerate(row):
        if word.phrases and at and word.sense(("reprinted",)) and word.sense(VERBS):
            start, end = at, len(row)
        elif word.phrases and word.sense(("copy",)):
            end = min(end, at)
    return row[start:end]


def _is_preamble(tags: list[Tagged], following: Clause) -> bool:
    """Before the first cue may stand the sentence's subject, its town, or the end of the sentence before."""
    said = [found.word for found in tags if found.word.key]
    if not said or not any(word.capital and not word.is_in("and", "fillers") for word in said):
        return True
    if all(
        word.stop in SUSPENDED or word.is_in("and", "crafts", "epithets", "auxiliaries", "printing_houses")
        for word in said
    ):
        return True  # "Boek- en", "Lithographie und"
    if following.cue and following.cue[0].sense(VERBS) and any(word.is_in("auxiliaries") for word in said[-3:]):
        return not any(word.is_in("and") for word in said)
    if tags[0].tag is Tag.ADDRESS or (len(said) == 1 and said[0].is_in("house_leads")):
        return True
    last = [found for found in tags if found.tag not in (Tag.COMMA, Tag.BREAK, Tag.MARK)][-1]
    return names_a_town([last.word]) and tags[0].tag not in GIVEN and following.kind != "for"


def _named(party: Party, position: int, parsed: Parsed, text: str, context: NameContext) -> Named:
    clause = parsed.clause
    roles, stated = _roles(party, position, clause, context)
    cue_ends_in = clause.cue[-1].key if clause.cue else ""
    printed = as_printed(party, text)
    label = in_the_nominative(party, text, parsed.languages, cue_ends_in) if clause.kind else printed
    uncertain = party.uncertain or ("?" in label and bool(_DOUBT.search(label)))
    if uncertain:
        label = _DOUBT.sub("", label).strip()
    evidence = "the field's role"
    if clause.cue:
        evidence = (
            '"' + " ".join(word.text + word.stop for word in clause.cue).replace("' ", "'").replace(" ,", ",") + '"'
        )
    elif stated:
        evidence = "the trade that follows" if party.trade else "the word for a printing house"
    kind = AgentType.COLLECTIVE if party.is_firm else AgentType.UNKNOWN
    language = next(iter(clause.languages)) if len(clause.languages) == 1 else ""
    agents = tuple(Agent(label, role, kind, "", uncertain, evidence, language, printed) for role in roles)
    return Named(party, agents, printed, stated, not context.is_modern and parsed.languages != {"en"})


def _roles(party: Party, position: int, clause: Clause, context: NameContext) -> tuple[tuple[Role, ...], bool]:
    """The party's roles, and whether the imprint states them."""
    if party.trade in _TRADES and (not clause.kind or party.trade == "distributors"):
        return (_TRADES[party.trade],), True
    # In our day a printing house stands in the publisher's place because it publishes.
    is_a_printer = party.is_a_printing_house and not party.trade and context.is_before_modern
    if is_a_printer and not clause.kind and context.role is Role.PUBLICATION:
        return (Role.MANUFACTURE,), True
    bare_by = len(clause.cue) == 1 and clause.cue[0].is_in("by") and clause.cue[0].is_in("shop")
    if party.trade == "trades" and bare_by and not context.governing and context.spoken != "en":
        return (context.role,), True  # in Dutch, "By X, bookseller" is at his shop
    is_added = position > 0 and not party.items[0].by_and
    if party.trade == "printing_trades" and is_added and clause.cue and clause.cue[0].sense(("published",)):
        return (Role.MANUFACTURE,), True  # "Published by Bradford, New York. J. Maxwell, printer"
    if clause.kind == "by" and len(clause.cue) == 1 and party.is_a_guild_of_booksellers:
        return (context.role,), True
    if position and clause.roles[-1] is Role.DISTRIBUTION:
        # "Printed and sold by A, B and C" is sure of all as sellers, but not as printers.
        return clause.roles[-1:], True
    return clause.roles, bool(clause.kind)


def _corrected(correction: corrections.Correction, context: NameContext, reading: NameReading) -> str:
    """The value as it would read had the book told the truth."""
    before, real, after = brackets.opened(correction.before), correction.real, correction.after
    if not real:
        return f"{before} {after}"
    real_row = words_of(real)
    cue_only = all(word.is_in("by", "for") or not word.key for word in real_row)
    if cue_only or corrections.is_misprint(before, real):
        reading.readings.add(Reading.MISPRINT)
        return " ".join([*before.split()[: -len(real.split())], real]) + after
    if not any(word.capital for word in real_row):
        return before + after
    said, true = _parsed(before, context), _parsed(real, context)
    parties = said[-1].parties if said else []
    has_cue = bool(true and true[0].clause.kind)
    if parties and not has_cue and _is_fuller_form(parties[-1], real):
        reading.readings.add(Reading.EXPANDED)
        count = max(1, sum(len(parsed.parties) for parsed in true))
        replaced = [party for party in parties[-count:] if party.is_only_initials] or parties[-1:]
        return before[: replaced[0].tags[0].word.start] + real + after
    if parties:
        reading.readings.add(Reading.EXPANDED if all(party.is_only_initials for party in parties) else Reading.FALSE)
    if has_cue:  # "[i.e. printed by X for Y]" replaces every name before it
        return real + after
    if parties:
        return before[: parties[0].tags[0].word.start] + real + after
    if said and said[-1].clause.kind:
        last = said[-1].clause
        return (
            f"{before[: last.words[0].start] if last.words else before} {real}{after}"
            if last.names_follow
            else f"{before}, by {real}{after}"
        )
    return real + after


def _is_fuller_form(party: Party, real: str) -> bool:
    return party.is_only_initials or party.tags[-1].word.key in fold_early(real).split()
