import pytest

from isbdm_ld.imprint.agents.languages import SEVEN, Era, NameContext, languages_of_clause, languages_of_cue
from isbdm_ld.imprint.agents.tags import tagged
from isbdm_ld.imprint.agents.words import words_of
from isbdm_ld.model import Role


@pytest.mark.parametrize(
    ("text", "language", "tags"),
    [
        ("la veuve d'Ant. Coulon, ruë Neuve", "fr", "article relation particle forename word comma address word"),
        ("J. Place & Co., booksellers", "en", "initial word and partner comma trade"),
        ("Tazio dalla Volpe", "it", "word particle word"),
        ("May 1, 1795", "en", "date number comma date"),
        ("Fleetstreet", "en", "street"),
        ("Hofbuchdrucker", "de", "trade"),
        ("sub signo", "en", "word word"),
    ],
)
def test_each_word_has_one_tag(text, language, tags):
    assert " ".join(found.tag for found in tagged(words_of(text), frozenset({language}))) == tags


def test_a_cue_of_two_languages_takes_the_records():
    dutch = NameContext(Role.PUBLICATION, Era.INITIALS, "nl")
    assert languages_of_cue(frozenset({"en", "nl"}), dutch, frozenset()) == {"nl"}
    assert languages_of_cue(frozenset({"en", "nl"}), dutch, frozenset({"en"})) == {"en"}


@pytest.mark.parametrize(
    ("era", "language", "languages"),
    [(Era.MODERN, "fr", {"fr", "en"}), (Era.INITIALS, "frm", {"fr", "en", "la"}), (Era.INITIALS, "la", SEVEN)],
)
def test_with_no_cue_the_record_and_its_date_choose_the_languages(era, language, languages):
    assert languages_of_clause(frozenset(), NameContext(Role.PUBLICATION, era, language)) == languages
