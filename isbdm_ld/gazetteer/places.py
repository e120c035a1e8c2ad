"""The place that a group of names means: its town, within its jurisdictions; or else its words, kept whole."""

from typing import NamedTuple

from ..model import NamedPlace, Place
from ..text import fold, fold_early
from ..vocabulary.words import words
from . import lookup
from .choice import Context, identify, in_europe, language_of
from .groups import Mention
from .lookup import Match, Strength
from .own_forms import NO_OWN_FORMS, OwnForms
from .tables import Region


class PlaceContext(NamedTuple):
    gazetteer: Context
    country_codes: tuple[str, ...] = ()
    own_forms: OwnForms = NO_OWN_FORMS

    @property
    def for_later_places(self) -> "PlaceContext":
        return self._replace(gazetteer=self.gazetteer._replace(first=False))


def place_of(group: list[Mention], context: PlaceContext) -> NamedPlace | None:
    uncertain = any(mention.uncertain for mention in group)
    head, within = _head_and_jurisdictions(group, context.gazetteer)
    if head is None or (within and fold_early(head.words) in words("compass")):  # the South of France
        region = min(within, key=lambda region: (not region.is_state, len(region.where)))
        if context.gazetteer.is_before_presses_overseas and not in_europe(region.where[0]):
            return NamedPlace(Place(group[0].words), group[0].words, "no book of that date is from there", uncertain)
        return NamedPlace(region.place, group[0].words, "a region", uncertain)
    evidence = ""
    for mention in _candidates(head, group):
        if own := context.own_forms.find(mention.words, context.country_codes):
            return NamedPlace(own, mention.words, "your gazetteer", uncertain, mention.language)
        match, why = identify(mention.words, within, _with_neighbours(context.gazetteer, mention, group))
        evidence = evidence or why
        if not match and within:
            other = identify(mention.words, (), context.gazetteer)
            # The DC of "Bogotá, D.C." is not Washington's.
            misread = _is_coded(other.match, context) and not any(
                c.contains(w.where[0][:2]) or c.where[0][:2] == w.where[0][:2]
                for c in context.gazetteer.countries
                for w in within
            )
            if misread or (mention.press_town and _has_moved(mention, within)):
                match, why = other
        unknown_region = any(other.link == "in" and not (other.known_town or other.regions) for other in group[1:2])
        if (
            (mention.has_epithet or (unknown_region and context.gazetteer.first))
            and match
            and context.gazetteer.countries
            and not _is_coded(match, context)
        ):
            match, evidence = None, "its epithet is unknown, and the coded country is another"  # Athenae Noricorum
        if match:
            language = head.language or match.language or language_of(match.town)
            return NamedPlace(match.town.place, mention.words, why, uncertain, language)
    larger = next((mention for mention in group if mention.regions and mention is not head), None)
    wider = (within[0].name if len({r.name for r in within}) == 1 else larger.words) if larger and within else ""
    whole = head.whole or head.words
    if own := context.own_forms.find(whole, context.country_codes):
        return NamedPlace(own, whole, "your gazetteer", uncertain, head.language)
    label = f"{whole} ({wider})" if wider else whole
    return NamedPlace(Place(label), whole, evidence, uncertain, head.language) if fold(head.words) else None


def _is_coded(match: Match | None, context: PlaceContext) -> bool:
    return match is not None and any(region.contains(match.town.where) for region in context.gazetteer.countries)


def _has_moved(town: Mention, within: tuple[Region, ...]) -> bool:
    """Borders have moved in Europe, and a book keeps those of its day: Basel in Germany, Ghent in Holland."""
    matches = lookup.named(town.words) or lookup.respelled(town.words)
    old_country = all(not region.is_state and in_europe(region.where[0]) for region in within)
    return old_country and len(matches) == 1 and in_europe(matches[0].town.where)


def _head_and_jurisdictions(group: list[Mention], context: Context) -> tuple[Mention | None, tuple[Region, ...]]:
    """The mention that names the town, if one does, and the narrowest regions that the others name."""
    first = group[0]
    head = first if _names_a_town(first, group, context) else None
    if not head:  # "Commonwealth of Massachusetts, Boston"
        head = next((m for m in group[1:] if m.press_town or (m.known_town and not m.regions)), None)
        if (
            head
            and head.regions
            and not any(r.contains(m.town.where) for r in first.regions for m in lookup.named(head.words))
        ):
            head = None
    within: tuple[Region, ...] = ()
    for mention in group:
        if mention.regions and mention is not head and not _is_modern_name(mention, head):
            narrower = tuple(r for r in mention.regions if any(w.contains(r.where[0]) for w in within))
            within = (narrower if head and narrower and not within[0].is_state else within) or mention.regions
    if not head and len(within) > 1:  # Georgia
        within = tuple(r for r in within if any(c.contains(r.where[0]) for c in context.countries)) or within[:1]
    return head, within


def _names_a_town(mention: Mention, group: list[Mention], context: Context) -> bool:
    """Some names are a town's and a region's: New York, Mexico, Lebanon, Victoria."""
    qualifiers = [region for other in group[1:] for region in other.regions]
    county = mention.regions and not any(region.iri for region in mention.regions)
    if county and qualifiers and all(q.where[0][:2] != r.where[0][:2] for q in qualifiers for r in mention.regions):
        return True  # Essex, Conn.
    if all(other.link in ("comma", "space") and other.regions for other in group[1:]) and _lies_elsewhere(
        mention, qualifiers
    ):
        return True  # Georgia, Vt.
    if not mention.regions or not mention.known_town:
        return not mention.regions
    matches = [match for match in lookup.named(mention.words) if match.strength > Strength.OTHER_NAME]
    if any(m.press_town and not m.regions and m.link != "bracket" for m in group[1:]):
        return False
    if mention.press_town:
        # A book says Mexico for the city. A cataloguer who supplies it means the country.
        country = any(region.iri and not region.is_state for region in mention.regions)
        return not (country and mention.in_brackets and len(group) == 1)
    if county:  # or a province named after its town
        abroad = [c for c in context.countries if not any(c.contains(own.where[0]) for own in mention.regions)]
        homes = qualifiers or [*mention.regions, *abroad]
        return any(region.contains(match.town.where) for match in matches for region in homes)
    homes = [r for r in qualifiers or context.countries if r not in mention.regions]
    homes = [r for r in homes if not any(r.contains(own.where[0]) for own in mention.regions)]
    city_state = any(
        r.name == m.town.name and r.contains(m.town.where) and not r.is_state for r in mention.regions for m in matches
    )
    return city_state or any(region.contains(match.town.where) for match in matches for region in homes)


def _lies_elsewhere(mention: Mention, qualifiers: list[Region]) -> bool:
    """Whether what follows a region's name rules that region out. Dependencies and Europe's old borders do not."""
    pairs = [(own, other) for own in mention.regions for other in qualifiers]
    return bool(pairs) and all(
        (own.is_state or other.is_state)
        and not (own.contains(other.where[0]) or other.contains(own.where[0]))
        and not (in_europe(own.where[0]) and in_europe(other.where[0]))
        for own, other in pairs
    )


def _is_modern_name(mention: Mention, head: Mention | None) -> bool:
    """In "Lugduni [Lyon]" the bracket is the town again, even where a county or state shares its name."""
    if not (head and mention.link == "bracket" and mention.known_town):
        return False
    heads = {match.town for match in (*lookup.named(head.words), *lookup.respelled(head.words))}
    if heads & {match.town for match in lookup.named(mention.words)} or not mention.regions:
        return True
    return mention.press_town and not any(region.contains(town.where) for region in mention.regions for town in heads)


def _candidates(head: Mention, group: list[Mention]) -> list[Mention]:
    """The mentions to try: the cataloguer's modern name, the printed one, and a city that holds an unknown quarter."""
    modern = [mention for mention in group if mention is not head and _is_modern_name(mention, head)]
    around = [
        mention
        for mention in group
        if mention is not head
        and mention.press_town
        and mention.link != "near"
        and not (mention.regions and mention.link == "comma")
    ]
    return [*modern, head, *around] if head.known_town or not around else [*modern, *around, head]


def _with_neighbours(context: Context, mention: Mention, group: list[Mention]) -> Context:
    """Another name of the same town picks it from its namesakes: Eboracum [York] is not in Pennsylvania."""
    others = {m.town for other in group if other is not mention for m in lookup.respelled(other.words)}
    shared = tuple(match.town for match in lookup.named(mention.words) if match.town in others)
    return context._replace(headings=shared) if len(shared) == 1 else context
