"""Choosing between namesakes. When the evidence does not decide, nothing is chosen."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain
from typing import NamedTuple

from ..vocabulary.languages import IN_OTHER_SCRIPTS
from . import keys, lookup, tables
from .lookup import Match, Strength
from .tables import Region, Town

END_OF_HAND_PRESS = 1830
# About when printing reached these countries. Elsewhere outside Europe only the press towns count as early.
_FIRST_PRESS = {"MX": 1539, "US": 1639, "CA": 1751, "AU": 1795, "NZ": 1830}
_PRESSES_SPREAD = 1775  # until about then, presses outside Europe were only in the chief towns
_OUTWEIGHS = 10  # times the population
# A village may share its name with others that the gazetteer lacks, so the less evidence, the larger a town must be.
_KNOWN_IN_ITS_COUNTRY = 2000
_KNOWN_ANYWHERE = {Strength.MAIN_NAME: 5000, Strength.OTHER_NAME: 50_000}
_SMALLEST_LATINISED_TOWN = 4000
_SAME_TOWN_KM = 15
_ROMANIZED = re.compile("[āīūḥḤṣṢṭṬḍẓʻʼ]")


class Context(NamedTuple):
    """What a record says besides the name."""

    countries: tuple[Region, ...] = ()
    headings: tuple[Town, ...] = ()
    year: int | None = None
    language: str = ""
    # The country code is that of the first place named. For later ones it can only break a tie.
    first: bool = True

    @property
    def early(self) -> bool:
        return self.year is not None and self.year <= END_OF_HAND_PRESS

    @property
    def is_before_presses_overseas(self) -> bool:
        """Then, with no country code to say otherwise, Montserrat is the abbey and not the island."""
        return self.year is not None and self.year < _FIRST_PRESS["MX"] and not self.countries


@cache
def era(year: int) -> int:
    """The first year in which the same towns are possible. Giving that for the year lets records share answers."""
    turns = {
        1,
        *tables.first_years_of_printing(),
        *_FIRST_PRESS.values(),
        _PRESSES_SPREAD,
        END_OF_HAND_PRESS,
        END_OF_HAND_PRESS + 1,
    }
    return max(turn for turn in turns if turn <= year)


class Choice(NamedTuple):
    match: Match | None
    evidence: str


def identify(name: str, within: tuple[Region, ...], context: Context) -> Choice:
    """The town that a name means, among those in the jurisdiction that the imprint adds to it, if it adds one."""
    exact = lookup.named(name)
    if not any(match.strength is Strength.PRESS_NAME for match in exact) and (context.early or not context.year):
        respelled = lookup.respelled(name)
        exact = (*respelled, *(match for match in exact if all(match.town != other.town for other in respelled)))
    choice = choose(exact, within, context)
    if choice.match and context.first and context.countries and not _lies_in(choice.match, context.countries):
        # Lugduni is Lyon, but with the code for the Netherlands it is Leiden in the same case.
        coded = [match for match in lookup.in_a_latin_case(name) if _lies_in(match, context.countries)]
        if not coded and choice.match.language == "la":
            coded = list(lookup.misspelled(name, context.countries))
        choice = choose(coded, within, context) if coded and not within else choice
    undecided = any(_is_possible(m, within, context) and _lies_in(m, context.countries) for m in exact)
    if choice.match or undecided:
        return choice
    regions = within or (context.countries if context.first else ())
    if (city := choose(lookup.city_of_a_district(name), within, context)).match:
        return city
    early = _early_guesses(name, within, regions) if context.early or not context.year else ()
    for matches in chain([lookup.respelled(name)], early):
        guess = choose(matches, within, context)
        if guess.match and (context.early or not context.year or _lies_in(guess.match, regions)):
            return guess
    return choice


def _early_guesses(name: str, within: tuple[Region, ...], regions: tuple[Region, ...]) -> Iterator[Sequence[Match]]:
    """What a name in a hand-press book may be, the likeliest first."""
    latinised = lookup.latinised(name, regions) if regions else ()
    yield [match for match in latinised if match.town.population >= _SMALLEST_LATINISED_TOWN]
    yield _without_epithet(name, regions)
    # A name that some town there has is no slip: Cortonae is not Tortona. Nor, with no region, is a romanized one.
    is_known = any(m.strength > Strength.OTHER_NAME and m.town.population > 20_000 for m in lookup.named(name))
    if not any(match.town.population >= _KNOWN_IN_ITS_COUNTRY for match in latinised) and (
        regions or not (is_known or _ROMANIZED.search(name))
    ):
        yield lookup.misspelled(name, regions)
        yield lookup.abbreviated(name)
    if within:
        yield lookup.misspelled_in_a_state(name, within)


def _without_epithet(name: str, regions: tuple[Region, ...]) -> tuple[Match, ...]:
    """An unknown genitive names the people or the province (Herbornae Nassoviae), so the country must agree."""
    town, _, epithet = name.partition(" ")
    if not regions or not epithet.endswith(("orum", "iae", "num", "ae")) or lookup.needs_its_epithet(town):
        return ()
    latinised = [m for m in lookup.latinised(town, regions) if m.town.population >= _SMALLEST_LATINISED_TOWN]
    matches = lookup.respelled(town) or latinised
    return tuple(match for match in matches if _lies_in(match, regions))


def choose(matches: Sequence[Match], within: tuple[Region, ...], context: Context) -> Choice:
    if not matches:
        return Choice(None, "not in the gazetteer")
    possible = [match for match in matches if _is_possible(match, within, context)]
    if not possible:
        return Choice(None, f"no town of that name in {within[0].name}" if within else "no town of that name fits")
    grounds = [f"in {within[0].name}, as the imprint says"] if within else []
    if headed := [match for match in possible if match.town in context.headings]:
        return _chosen(headed[0], [*grounds, "named in the place heading"])
    coded = _in_coded_country(possible, context)
    if coded and context.first:
        ground = f"in {context.countries[0].name}, as coded"
        return _chosen(_outstanding(coded, context, vouched=True), [*grounds, ground])
    possible = [m for m in possible if within or not (m.needs_evidence or _is_a_foreign_form(m, matches, context))]
    best = _outstanding(possible, context, vouched=bool(within))
    if best and context.first and context.countries and not within and not _outweighs_the_code(best, context):
        return Choice(None, f"no town of that name in {context.countries[0].name}, the coded country")
    if best:
        return _chosen(
            best, grounds or ["no namesake is likely" if len(matches) > 1 else "no other town is listed under it"]
        )
    if coded:
        return _chosen(_outstanding(coded, context, vouched=True), [*grounds, "in the coded country"])
    spoken = [m for m in _rivals(possible, context) if context.language and language_of(m.town) == context.language]
    only = spoken[0] if len(spoken) == 1 and _is_well_known(spoken[0]) and context.language != "en" else None
    return _chosen(only, [*grounds, "where the book's language is spoken"])


def _chosen(match: Match | None, grounds: list[str]) -> Choice:
    return Choice(match, "; ".join([match.how, *grounds]) if match else "nothing decides between towns of that name")


def language_of(town: Town) -> str:
    country = tables.region_at(town.country)
    return country.language if country else ""


def _lies_in(match: Match, regions: tuple[Region, ...]) -> bool:
    return any(region.contains(match.town.where) for region in regions)


def _is_possible(match: Match, within: tuple[Region, ...], context: Context) -> bool:
    if within:
        return _lies_in(match, within)
    if context.year is None or not context.early or (context.first and _lies_in(match, context.countries)):
        return True
    town = match.town
    if town.had_a_press:
        american = _FIRST_PRESS["MX"] if town.longitude < -30 else 0
        return context.year >= (town.since or _FIRST_PRESS.get(town.country, american))
    return in_europe(town.where) or context.year >= max(
        _FIRST_PRESS.get(town.country, END_OF_HAND_PRESS), _PRESSES_SPREAD
    )


def in_europe(where: str) -> bool:
    return tables.regions_named(keys.exact("Europe"))[0].contains(where)


def _in_coded_country(matches: list[Match], context: Context) -> list[Match]:
    """Those in the coded state, or failing that the press towns in its country: codes are often a state out."""
    coded = [match for match in matches if _lies_in(match, context.countries)]
    best = max((match for match in matches if not match.needs_evidence), key=_weight, default=None)
    if best and best.strength is Strength.PRESS_NAME and best not in coded:
        # Paris with xxu is a wrong code or an unmarked false imprint sooner than it is Paris, Texas.
        exact_code = any(region.is_state for region in context.countries)
        coded = [
            match
            for match in coded
            if match.strength is Strength.PRESS_NAME
            or (match.strength is Strength.MAIN_NAME and (exact_code or not _outweighs(best, match, 3 * _OUTWEIGHS)))
        ]
    countries = {region.where[0][:2] for region in context.countries if region.is_state}
    return coded or [m for m in matches if m.town.country in countries and m.strength is Strength.PRESS_NAME]


def _weight(match: Match) -> tuple[int, int]:
    return match.strength, match.town.population


def _outweighs(one: Match, other: Match, times: int = _OUTWEIGHS) -> bool:
    return one.town.population >= times * max(other.town.population, 1)


def _rivals(matches: list[Match], context: Context) -> list[Match]:
    """The likeliest town, and then those that it does not clearly outrank."""
    ranked = sorted(matches, key=_weight, reverse=True)
    return ranked[:1] + [other for other in ranked[1:] if not _outranks(ranked[0], other, context)]


def _outranks(best: Match, other: Match, context: Context) -> bool:
    if _outweighs(best, other) or kilometres(best.town.point, other.town.point) < _SAME_TOWN_KM:
        return True
    if best.strength == other.strength:
        return other.needs_evidence and not best.needs_evidence
    if best.strength is Strength.PRESS_NAME:
        # GeoNames lists a city's districts as towns, and Madrid's Salamanca is as large as the real one.
        is_rival = _outweighs(other, best, 2 if best.town.where == other.town.where else 1)
        return context.early or other.strength is Strength.OTHER_NAME or not is_rival
    return not _outweighs(other, best)


def _outstanding(matches: list[Match], context: Context, *, vouched: bool) -> Match | None:
    """The one town that stands out. A small one needs something in the record to vouch for it."""
    rivals = _rivals(matches, context)
    if len(rivals) != 1:
        return None
    best = rivals[0]
    if best.strength is Strength.PRESS_NAME or (vouched and "." in best.town.where):
        return best
    return (
        best if best.town.population >= (_KNOWN_IN_ITS_COUNTRY if vouched else _KNOWN_ANYWHERE[best.strength]) else None
    )


def _is_a_foreign_form(match: Match, matches: Sequence[Match], context: Context) -> bool:
    """Vienne is Vienna in French. In a book of another language it is sooner the town of that name."""
    if not context.language or match.language in ("", "en", "la", context.language, language_of(match.town)):
        return False
    return any(other.strength is Strength.PRESS_NAME and other.town != match.town for other in matches)


def _outweighs_the_code(match: Match, context: Context) -> bool:
    """A romanized name may be a far town's by chance: in a Hindi book, Jayapura is Jaipur."""
    is_romanized = context.language in IN_OTHER_SCRIPTS and context.language != language_of(match.town)
    return match.strength is Strength.PRESS_NAME or (_is_well_known(match) and not is_romanized)


def _is_well_known(match: Match) -> bool:
    return match.strength is Strength.PRESS_NAME or (
        match.strength is Strength.MAIN_NAME and match.town.population > 1e5
    )


def kilometres(one: tuple[float, float], other: tuple[float, float]) -> float:
    """Between two nearby points, each a latitude and a longitude."""
    east = (one[1] - other[1]) * math.cos(math.radians(one[0]))
    return 111.2 * math.hypot(one[0] - other[0], east)
