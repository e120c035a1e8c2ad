import pytest
from helpers import ILD, book, only

from isbdm_ld.vocabulary.elements import Element

ROLES = [
    "264 _1 $aLondon :$bSmith,$c1701",
    "264 _0 $aBath :$bJones,$c1702",
    "264 _3 $aOxford :$bBrown,$c1703",
    "264 _2 $aYork :$bGreen,$c1704",
]


@pytest.mark.parametrize(
    ("first", "preferred"),
    list(
        enumerate(
            [
                ("London", "Smith", "1701"),
                ("Bath", "Jones", "1702"),
                ("Oxford", "Brown", "1703"),
                ("York", "Green", "1704"),
            ]
        )
    ),
)
def test_roles_rank_as_publication_production_manufacture_distribution(first, preferred):
    read = book(*reversed(ROLES[first:]), "100 1_ $aAuthor, Ann")
    assert read[Element.ASSOCIATED_PLACE] == read.labels(ILD.preferredPlace) == [f"{preferred[0]} (England)"]
    assert (*read[Element.ASSOCIATED_AGENT], *read[Element.ASSOCIATED_TIME_SPAN]) == preferred[1:]


def test_a_copyright_date_ranks_above_a_date_of_distribution():
    assert book("264 _2 $c1991", "264 _4 $c©1990")[Element.ASSOCIATED_TIME_SPAN] == ["1990"]


def test_an_unidentified_place_yields_to_the_next_role():
    assert book("264 _1 $a[S.l.]", "264 _3 $aLyon")[Element.ASSOCIATED_PLACE] == ["Lyon (France)"]


def test_the_most_prominent_place_outranks_the_first():
    read = only({"ID": "1", "Place": "Frankfurt ; Leipzig", "Prominent place": "Leipzig"})
    assert read[Element.ASSOCIATED_PLACE] == ["Leipzig (Germany)"]


@pytest.mark.parametrize(
    ("options", "second"),
    [({}, "Paris (France)"), ({"script": "Cyrl"}, "Moscow (Russia)"), ({"language": "ita"}, "Venice (Italy)")],
)
def test_after_the_first_come_those_in_the_agencys_language_and_script(options, second):
    read = book("264 _1 $aLondon ;$aParis ;$aМосква ;$aStampata in Venezia", places=2, **options)
    assert read[Element.PLACE_OF_PUBLICATION] == ["London (England)", second]


@pytest.mark.parametrize(("script", "name"), [(None, "Zzyzxgrad"), ("Cyrl", "Ззызхград")])
def test_the_agencys_script_picks_among_parallel_names(script, name):
    assert book("264 _1 $aZzyzxgrad =$aЗзызхград", script=script)[Element.PLACE_OF_PUBLICATION] == [name]


@pytest.mark.parametrize(("how_many", "counts"), [("preferred", [1, 0]), (1, [1, 1]), ("all", [2, 1])])
def test_places_and_agents_are_cut_off_alike(how_many, counts):
    read = book(
        "264 _1 $aParis :$bDidot ;$aLondon :$bBossange", "264 _3 $aLyon :$bRoy", places=how_many, agents=how_many
    )
    assert [len(read[Element.PLACE_OF_PUBLICATION]), len(read[Element.PLACE_OF_MANUFACTURE])] == counts
    assert [len(read[Element.PUBLISHER_AGENT]), len(read[Element.MANUFACTURER_AGENT])] == counts
    assert ("London (England)" in read.graph.serialize()) == (how_many == "all")


def test_subject_places_are_further_values_and_never_the_preferred_one():
    lines = ("260 __ $aParis", "651 _0 $aRome (Italy)$xHistory.", "651 _0 $aRome$xHistory.", "662 __ $aFrance$dLyon.")
    assert book(*lines)[Element.ASSOCIATED_PLACE] == ["Paris (France)"]
    read = book(*lines, subject_places=True)
    assert read[Element.ASSOCIATED_PLACE] == ["Lyon (France)", "Paris (France)", "Rome", "Rome (Italy)"]
    assert read.labels(ILD.preferredPlace) == ["Paris (France)"]
