"""The names in a place value, without the lead-ins, addresses and dates around them."""

import re

from ...gazetteer import lookup
from ...gazetteer.groups import Mention
from ...text import fold_early
from ...vocabulary.words import CUES, Token, languages_of, phrases, tokens, words
from .spotting import is_article, is_beside_number, is_month, is_town_word, known_name

_MOST_TOKENS = 400
_INSIDE_A_WORD = re.compile(r"(?<=\w)\[(\w+)\]?|\[(\w+)\](?=\w)(?![A-Z][a-z])")
_ELIDED = re.compile(r"\b([tT]|[nN]ell|[aA]ll)['’](?=[A-Z])")
_HYPHENATED = re.compile(r"(\w+)[-=](\w+)")
# The verb for printing, in more spellings than a list could hold.
_PRINTED = re.compile(r"(?:re)?(?:[ie][mn])?pr[ie]nt(?:[eiy]?[dt]?e?$)|impr[ei][sm]|gh?e[dt]r[uü]|excu[sd]|stampat")
# In Chinese and Japanese the wider place comes first: Taibei Xian Banqiao Shi, Kyōto-fu Fukuchiyama-shi.
_COUNTY_BEFORE_A_TOWN = re.compile(r"\w+(?: [Xx]ian| [Ss]heng|-fu|-to) (?=\w+[ -][Ss]hi\b)")
_LINKS = ("reprinted", "copy", "and", "or", "near", "now")


def mentions(text: str, *, early: bool = True) -> list[Mention]:
    """Unless `early`, a word with a capital is no lead-in to a name that the gazetteer lacks."""
    text = _without_wards(text)
    text = _INSIDE_A_WORD.sub(lambda found: found[1] or found[2], text)
    text = _ELIDED.sub(lambda found: f"{found[1].lower()} ", text)
    text = _HYPHENATED.sub(_without_hyphen, text) if "-" in text or "=" in text else text
    row = tokens(text)[:_MOST_TOKENS]
    found: list[Mention] = []
    link, language, depth, after_article, copy, reprinted_at = "", "", 0, False, False, 0
    at = 0
    while at < len(row):
        token = row[at]
        if not token.key:
            depth += (token.text == "[") - (token.text == "]")
            if token.text == "?" and found:
                found[-1].uncertain = True
            link = _stronger(link, _LINK_MARKS.get(token.text, ""))
            at += 1
            continue
        mention, end = known_name(text, row, at)
        cue, cue_end = phrases(*_LINKS).at(row, at)
        if cue == "now":  # "First printed at London, and now at Edinburgh"
            cue = "reprinted" if found and not token.capital and not depth else ""
        elif cue == "and" and token.key in words("lead_ins") and found and not _leads_to_a_town(text, row, cue_end):
            cue = ""  # the Dutch for "and" is the French for "in"
        if cue and (cue_end > end or not mention) and (len(token.text) > 1 or (found and not token.capital)):
            copy = cue == "copy" or (copy and cue != "reprinted")
            reprinted_at = len(found) if cue == "reprinted" else reprinted_at
            link, at = _stronger(link, "and" if cue in ("reprinted", "copy") else cue), cue_end
            continue
        runs_on = link == "hyphen" and bool(found) and _is_second_half(found[-1], row, at)
        if not mention and not runs_on and _is_lead_in(row, at):
            link, after_article = _stronger(link, "in"), _opens_a_sign(row, at)
            language = language or languages_of("lead_ins").get(token.key, "")
            at += 1
            continue
        mention = mention or Mention(token.text, "")
        mention.link, mention.after_article, mention.in_brackets = link or "space", after_article, depth > 0
        mention.earlier, mention.language = copy, language
        mention.start, mention.end = at, max(end, at + 1)
        _append(found, mention, text[row[at - 1].start : token.start] if at else "")
        link, after_article, at = "", False, max(end, at + 1)
    if reprinted_at:
        _mark_earlier(found, reprinted_at)
    for at, mention in enumerate(found):
        if not (mention.press_town or mention.regions):
            mention.whole = _whole(text, row, found, at, early=early)
    return _without_addresses(found)


def _without_hyphen(found: re.Match[str]) -> str:
    """The first half of a lead-in is no town: Chur=Fürstl."""
    joined = found[1] + found[2].lower()
    return joined if len(found[1]) > 2 and fold_early(joined) in words("lead_ins") else found[0]


def _is_second_half(first: Mention, row: list[Token], at: int) -> bool:
    """Bridge-town is one word, whatever each half is by itself."""
    if row[at - 2].end + 1 != row[at].start or _is_known(first):
        return False
    return not (first.known_town and row[at].key in words("town_endings"))


def _without_wards(text: str) -> str:
    """A city's ward, and the province before a town, are marked by their endings: Tōkyō-to Chiyoda-ku."""
    text = _COUNTY_BEFORE_A_TOWN.sub("", text)
    said = text.split(" ")
    if len(said) == 1 or "-" not in text:
        return text
    kept = [
        word
        for word in said
        if "-" not in word or word.rpartition("-")[2].rstrip(",") not in words("districts", "provinces")
    ]
    return " ".join(kept) or text


def _whole(text: str, row: list[Token], found: list[Mention], at: int, *, early: bool) -> str:
    """An unknown name with all the words of its clause, from any that opens it: Le Paradou, Dayr al-Qamar."""
    start, end = found[at].start, found[at].end
    floor = found[at - 1].end if at else 0
    while start > floor and _may_open_a_name(row, start - 1, early=early):
        start -= 1
    for later in found[at + 1 :]:
        between = row[end : later.start]
        if later.regions or later.press_town or any(not token.key and token.text != "-" for token in between):
            break
        if later.link in ("and", "or") or len(between) > 3:
            break
        end = later.end
    ceiling = next((later.start for later in found[at + 1 :] if later.start >= end), len(row))
    if not early and all(token.text.isalpha() and token.key not in words("lead_ins") for token in row[end:ceiling]):
        end = ceiling if ceiling == len(row) else end
    return " ".join(re.sub(r"[\[\]?]", "", text[row[start].start : row[end - 1].end]).split())


def _may_open_a_name(row: list[Token], at: int, *, early: bool) -> bool:
    token = row[at]
    if token.text == "-" or (at + 1 < len(row) and row[at + 1].text == "-"):
        return bool(token.key) or (at > 0 and row[at - 1].end == token.start)
    if not token.capital or len(token.text) == 1 or _PRINTED.match(token.key) or token.key in words(*CUES):
        return False
    return token.key in words("articles") or not early


_LINK_MARKS = {"&": "and", ";": "and", "/": "comma", ",": "comma", "(": "comma", "[": "bracket", "-": "hyphen"}
_LINK_ORDER = ("", "hyphen", "bracket", "comma", "in", "near", "or", "and")


def _leads_to_a_town(text: str, row: list[Token], start: int) -> bool:
    known = (known_name(text, row, at)[0] for at in range(start, min(start + 3, len(row))) if row[at].key)
    return any(mention and mention.known_town for mention in known)


def _stronger(link: str, other: str) -> str:
    return max(link, other, key=_LINK_ORDER.index)


def _is_lead_in(row: list[Token], at: int) -> bool:
    token = row[at]
    if (
        token.capital
        and at + 2 < len(row)
        and row[at + 1].text == "-"
        and row[at + 2].capital
        and row[at + 2].start == token.end + 1
    ):
        return False  # Ville-Affranchie
    if is_town_word(token) and any(t.capital and t.key not in words("lead_ins") for t in row[at + 1 : at + 2]):
        return False  # Ciudad Trujillo is not Trujillo
    if token.key in words("saints") and len(token.key) > 1:
        return False
    if token.key in words("lead_ins") or not token.capital or any(character.isdigit() for character in token.text):
        return True
    initial_or_code = token.text.isupper() and (len(token.text) == 1 or is_beside_number(row, at))
    return initial_or_code or is_month(row, at) or bool(_PRINTED.match(token.key))


def _opens_a_sign(row: list[Token], at: int) -> bool:
    """The "de" of "ciudad de" is not the Dutch one, which opens a shop's sign."""
    return is_article(row[at]) and not (at and row[at - 1].key in words("town_words"))


def _append(found: list[Mention], mention: Mention, gap: str) -> None:
    """Words that run on are one name. West Nyack is not Nyack, though Halae Saxonum is still Halle."""
    last = found[-1] if found else None
    if not last or mention.link not in ("space", "hyphen") or (_is_known(last) and _is_known(mention)):
        found.append(mention)
    elif last.press_town and (gap.startswith(".") or _may_have_a_tail(last, mention)):
        if gap.startswith(".") and not mention.words.isupper():
            found.append(mention)
        last.has_epithet = mention.link == "space" and not gap.startswith(".") and not mention.words.isupper()
        last.whole = f"{last.whole or last.words} {mention.words}" if last.has_epithet else last.whole
    elif mention.regions and (gap.startswith(".") or _is_its_jurisdiction(mention, last)):
        found.append(mention)
    else:
        last.words += ("-" if mention.link == "hyphen" else ". " if gap.startswith(".") else " ") + mention.words
        last.known_town, last.press_town, last.regions, last.end = False, False, (), mention.end


def _is_its_jurisdiction(region: Mention, town: Mention) -> bool:
    """With no comma between them: Walpole New Hampshire, Wellington N.Z."""
    if region.regions[0].is_state:
        return town.known_town or len(region.words) < 6
    holds_it = any(held.contains(match.town.where) for held in region.regions for match in lookup.named(town.words))
    return region.link == "space" and (holds_it or region.words.isupper())


def _is_known(mention: Mention) -> bool:
    return mention.press_town or bool(mention.regions)


def _may_have_a_tail(town: Mention, tail: Mention) -> bool:
    """An epithet after a Latin name, a district after a city's (Berlin-Dahlem), or a postal code."""
    matches = (*lookup.named(town.words), *lookup.respelled(town.words))
    if tail.link == "hyphen":
        return any(match.town.population > lookup.LARGE_CITY for match in matches)
    latin = any(match.language == "la" for match in matches) and not lookup.needs_its_epithet(town.words)
    return (tail.words.isupper() and len(tail.words) < 4) or (latin and not any(m.language == "en" for m in matches))


def _mark_earlier(found: list[Mention], reprinted_at: int) -> None:
    """DCRMR 5.21.33.5. The cue stands before this printing's town (reprinted at Y) or after it (Y reprinted)."""
    towns = [at for at, town in enumerate(found) if (town.press_town or not town.regions) and not town.earlier]
    this_printing = next((at for at in towns if at >= reprinted_at), towns[-1] if towns else 0)
    for mention in found[:this_printing]:
        mention.earlier = True
    found[this_printing].link = "and"


def _without_addresses(found: list[Mention]) -> list[Mention]:
    some_town = any(mention.press_town for mention in found)
    kept: list[Mention] = []
    handed_on = ""
    for mention in found:
        last_word = fold_early(mention.words).rpartition(" ")[2]
        has_a_town = any(other.known_town or not other.regions for other in found if other is not mention)
        street = has_a_town and not mention.known_town and last_word in words("streets")
        known = mention.press_town or any(region.iri or not mention.after_article for region in mention.regions)
        if (street or (mention.after_article and some_town)) and not known:
            handed_on = _stronger(handed_on, mention.link if mention.link in ("and", "or") else "")
        else:
            mention.link, handed_on = handed_on or mention.link, ""
            kept.append(mention)
    return kept
