"""A value cut at its cues, with the roles that each cue gives: clause = cue+ words."""

from dataclasses import dataclass, field

from ...model import Role
from .cues import cue_at, may_open_a_cue
from .languages import Era, NameContext, languages_of_cue
from .positions import PREPOSITIONS, VERBS, Cue, Position
from .words import Word

_ROLES = {
    "printed": (Role.MANUFACTURE,),
    "published": (Role.PUBLICATION,),
    "sold": (Role.DISTRIBUTION,),
    "printer": (Role.MANUFACTURE,),
    "publisher": (Role.PUBLICATION,),
    "printer_publisher": (Role.MANUFACTURE, Role.PUBLICATION),
    "seller": (Role.DISTRIBUTION,),
}


@dataclass(slots=True)
class Clause:
    """With no cue, the role is only the field's."""

    roles: tuple[Role, ...]
    kind: str = ""  # of the last cue
    cue: list[Word] = field(default_factory=list)
    languages: frozenset[str] = frozenset()  # of the cue
    case: str = "plain"
    words: list[Word] = field(default_factory=list)

    @property
    def names_follow(self) -> bool:
        """A verb with no preposition leads to a place or a date: "sold at the Bell"."""
        return self.kind not in VERBS

    @property
    def only_joins(self) -> bool:
        """Whether nothing but "and" and its like lies between this clause's cue and the next."""
        return len(self.words) < 8 and all(
            word.text in ("&", ",", "/", ".")
            or (word.is_in("and", "or", "fillers", "auxiliaries", "crafts") and not word.is_initial)
            for word in self.words
        )


def clauses_of(row: list[Word], context: NameContext) -> list[Clause]:
    found = [Clause((context.role,))]
    verbs = context.governing  # the roles of the last verbs, which a later "by" falls back on
    closed_at = at = 0
    while at < len(row):
        current = found[-1]
        if closed_at and at == closed_at:
            current.cue.append(row[at])
            found.append(Clause(current.roles, "published", languages=current.languages))
            at += 1
            continue
        cue = None
        if at >= closed_at and may_open_a_cue(row, at):
            cue = cue_at(Position(row, at, current.words, current.kind, current.languages, context))
        if not cue:
            current.words.append(row[at])
            at += 1
            continue
        clause = _opened_by(cue, row[at : at + cue.length], current, verbs, context)
        if cue.kind == "shop" and _completes_a_verb(found, clause):
            clause.roles = found[-2].roles
        if _printed_for_another(current, cue, context):
            current.roles = (Role.MANUFACTURE,)
        if cue.kind not in (*PREPOSITIONS, "publisher"):
            verbs = clause.roles
        if cue.kept:
            clause.words.append(row[at + cue.length - 1])
        found.append(clause)
        at, closed_at = at + cue.length, cue.closed_at
    return _with_trailing_cue(found)


def _printed_for_another(before: Clause, cue: Cue, context: NameContext) -> bool:
    """ "Lorenzo Morgiani, for Piero Pacini", and "by J. Tournay, voor A. Burier". A French "chez" only sells."""
    if context.role is not Role.PUBLICATION:
        return False
    if not before.kind:
        return cue.kind == "for" and (context.is_early or any(word.is_in("printing_firms") for word in before.words))
    is_a_bare_shop = before.kind == "shop" and len(before.cue) == 1 and before.roles == (Role.PUBLICATION,)
    has_ended = bool(before.words) and not before.words[-1].is_in("and") and "fr" not in before.languages
    return is_a_bare_shop and has_ended and cue.kind in ("for", "publisher") and context.era is Era.INITIALS


def _completes_a_verb(before: list[Clause], shop: Clause) -> bool:
    """ "Gedruckt auf Kosten des Verfassers bei X" and "se vend pour l'auteur, chez X" go back to their verb."""
    if len(before) < 2 or before[-1].kind not in ("for", "publisher") or before[-2].names_follow:
        return False
    return before[-2].kind == "sold" or not shop.languages.isdisjoint({"de", "nl"})


def _opened_by(cue: Cue, words: list[Word], before: Clause, verbs: tuple[Role, ...], context: NameContext) -> Clause:
    """Cues with no name between them share the name that follows: "Printed and sold by", "Typis et sumptibus"."""
    joined = bool(before.kind) and before.only_joins
    if cue.kind in PREPOSITIONS:
        roles = _roles_of_preposition(cue.kind, before, verbs, context)
        shared = before.roles if joined and before.names_follow else ()
    else:
        roles = _ROLES[cue.kind]
        # "Printed, and are to be sold by X" leaves the printer unnamed, where "Printed and sold by X" does not.
        impersonal = any(word.text == "," or word.is_in("fillers", "auxiliaries") for word in before.words)
        # Nor does "Printed at the charges of X" say who printed.
        is_adverbial = cue.kind not in VERBS and not any(word.text == "&" or word.is_in("and") for word in before.words)
        shared = before.roles if joined and (before.names_follow or not (impersonal or is_adverbial)) else ()
    languages = languages_of_cue(frozenset(cue.cases), context, before.languages)
    cases = {cue.cases[language] for language in languages} - {"plain"}
    wording = [*before.cue, *before.words, *words] if joined else words
    return Clause(tuple(dict.fromkeys((*shared, *roles))), cue.kind, wording, languages, min(cases, default="plain"))


def _roles_of_preposition(kind: str, before: Clause, verbs: tuple[Role, ...], context: NameContext) -> tuple[Role, ...]:
    role = context.role
    if kind == "for":
        return (Role.PRODUCTION if role is Role.PRODUCTION else Role.PUBLICATION,)
    if not before.names_follow or (before.kind and not before.words):
        return before.roles
    if kind == "shop":
        if before.kind and Role.DISTRIBUTION in before.roles:
            return before.roles
        return context.governing if context.governing and not before.kind else (role,)
    if role is Role.PRODUCTION:
        return (role,)
    return verbs or (Role.MANUFACTURE if role is Role.PUBLICATION and not context.is_modern else role,)


def _with_trailing_cue(found: list[Clause]) -> list[Clause]:
    """A cue may follow its name: "Richardus Grafton excudebat"."""
    if len(found) > 1 and not found[0].kind and found[0].words and found[1].kind in _ROLES and found[1].names_follow:
        name, cue = found[:2]
        if (
            not cue.words
            or cue.words[0].text == ","
            or (cue.words[0].is_in("addresses") and not cue.words[0].is_initial)
        ):
            found[:2] = [Clause(cue.roles, cue.kind, cue.cue, cue.languages, cue.case, name.words)]
    if len(found) > 1 and _ends_in_its_verb(*found[-2:]):
        found[-2].roles = found[-1].roles
    return found


def _ends_in_its_verb(shop: Clause, verb: Clause) -> bool:
    """ "Bey Johann Hoffmann zu finden"."""
    if shop.kind != "shop" or not shop.words or verb.names_follow or verb.words or shop.cue[0].sense(VERBS):
        return False
    return bool(shop.words[-1].key) and not shop.words[-1].is_in("and", "auxiliaries", "fillers")
