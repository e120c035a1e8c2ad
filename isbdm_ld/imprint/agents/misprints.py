"""Cues that are a letter or two from their spelling in the word lists."""

from functools import cache

from ...text import edit_distance, fold_early
from ...vocabulary.words import CUES, lists_by_case, written
from .positions import VERBS, Cue, Position

_SHORT_CUE, _LONG_CUE = 4, 10  # letters


def misprinted_verb(here: Position) -> Cue | None:
    following = here.ahead(1)
    if following and following.is_in("by", "for") and here.opens and edit_distance(here.word.key, "printed", 1) <= 1:
        return Cue("printed", 1, {"en": "plain"})
    return None


def misprinted_opening(here: Position) -> Cue | None:
    """An early imprint that opens with a cue but for a letter, and goes on to a person: "Cez I. Dedin"."""
    if here.at or not here.context.is_early or here.word.opens_a_person:
        return None
    language = here.context.spoken
    for length in (1, 2):
        last, ahead = here.ahead(length - 1), here.row[length : length + 2]
        if not last or not last.key or last.phrases or last.opens_a_person or not ahead:
            continue
        if not (ahead[0].opens_a_person or (ahead[0].is_in("articles") and ahead[-1].opens_a_person)):
            continue
        said = " ".join(word.key for word in here.row[:length])
        slips = 2 if len(said) > _LONG_CUE else 1
        for key, cue in _openings(language).items():
            if cue.length == length and edit_distance(said, key, slips) <= slips:
                return cue
    return None


@cache
def _openings(language: str) -> dict[str, Cue]:
    """The cues of a language that a name follows directly, but for those too short to tell from a misprint."""
    return {
        key: Cue(kind, len(key.split()), {language: case})
        for kind, case in lists_by_case().get(language, ())
        if kind in CUES and kind not in VERBS
        for key in map(fold_early, written(language, kind, case))
        if len(key) >= _SHORT_CUE
    }
