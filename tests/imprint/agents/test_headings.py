import pytest
from helpers import record, run
from naming import agents, named

from isbdm_ld.vocabulary.elements import Element


@pytest.mark.parametrize(
    ("name", "year", "heading"),
    [
        ("Apud Christophorum Plantinum", 1570, "700 1_ $aPlantin, Christophe"),
        ("In aedibus Aldi Manutii", 1510, "700 1_ $aManuzio, Aldo"),
        ("Printed for J. Tonson", 1710, "700 1_ $aTonson, Jacob"),
        ("Chez Iean Dupuis", 1670, "700 1_ $aDu Puis, Johannes"),
        ("Chez Pissot", 1727, "700 1_ $aPissot, Noël"),
        ("Printed for Tho. Basset", 1690, "700 1_ $aBasset, Thomas"),
        ("Chez la veuve Duchesne", 1783, "700 1_ $aDuchesne, Marie"),
        ("Chez la vefue d'Antoine Coulon", 1649, "700 1_ $aCoulon, veuve d'Antoine"),
        ("Chez Laurent D'Houry", 1750, "700 1_ $aHoury, Laurent Charles d'"),
        ("In Verlegung der Hulsischen Erben", 1630, "710 2_ $aLevinus Hulsius Erben"),
        ("Printed for G. Kearsly", 1770, "700 1_ $aKearsley, George"),
        ("Chez Lenormant", 1820, "700 1_ $aLenormand, Jean-Baptiste"),
        ("Apud Reynerum Velpium Diestensem", 1550, "700 1_ $aVelpius, Reynerus"),
        ("In Verlegung Dietrichs von Bry", 1595, "700 1_ $aBry, Theodor de"),
        ("Sumptibus Gerlachianis", 1595, "710 2_ $aDietrich Gerlach Erben"),
        ("Sumptibus Remondinianis", 1767, "700 1_ $aRemondini, Giambattista, 1713-1773"),
        ("En casa de Felipe de Zúñiga y Ontiveros", 1785, "700 1_ $aZúñiga y Ontiveros, Felipe de"),
        ("Printed for T. Becket and P.A. De Hondt", 1770, "710 2_ $aThomas Becket and Peter Abraham De Hondt"),
        ("Appresso Gio. Battista Pasquali", 1750, "700 1_ $aPasquali, Giambattista"),
        ("Jade Shipman", 2020, "100 1_ $aShipman, Jade"),
        ("Cawthron Institute", 1940, "710 2_ $aCawthron Institute"),
        ("The Centre", 1996, "710 2_ $aManagement Development Centre (N.Z.)"),
        ("U.S. Dept. of Labor, Women's Bureau", 1965, "710 1_ $aUnited States. Women's Bureau"),
        ("Rand McNally & Co.", 1919, "710 2_ $aRand McNally and Company"),
    ],
)
def test_a_name_is_joined_to_its_heading_without_a_relator(name, year, heading):
    assert agents(name, year, "und", heading) == f"publisher {heading[8:].removeprefix('a')}"


@pytest.mark.parametrize(
    ("name", "year", "heading"),
    [
        ("Richard Parker", 1630, "700 1_ $aBarker, Richard"),
        ("John Walker", 1790, "700 1_ $aWalter, John"),
        ("Kearsly", 1770, "700 1_ $aKearsley, George"),
        ("Isaac Jaggard", 1622, "700 1_ $aJaggard, William"),
        ("J. Smith", 1750, "700 1_ $aSmith, James,$etranslator."),
        ("J. Smith", 1750, "100 1_ $aSmith, James"),
        ("J. Smith", 1750, "700 1_ $aSmith, John,$d1580-1631."),
        ("R. Smith", 1750, "700 1_ $aSmith, John Robert"),
        ("J. Roberts", 1750, "700 1_ $aRobert, John"),
        ("Widow Smith", 1680, "700 1_ $aSmith, John"),
        ("J. Smith and Son", 1800, "700 1_ $aSmith, John"),
        ("T. Cadell, Jun.", 1797, "700 1_ $aCadell, Thomas,$d1742-1802."),
        ("J.S.", 1650, "700 1_ $aSmith, John"),
        ("Wiley", 1990, "700 1_ $aWiley, John"),
        ("Oxford University Press", 1990, "710 2_ $aUniversity of Oxford."),
        ("Universal Music", 1990, "710 2_ $aUniversal Pictures."),
    ],
)
def test_a_name_is_never_joined_to_anothers_heading(name, year, heading):
    wording = f"Printed for {name}" if year < 1900 else name
    assert agents(wording, year, "eng", heading) == f"publisher {name}"


def test_of_two_men_of_one_family_only_the_right_one_is_joined():
    heading = "700 1_ $aJaggard, William,$d1569-1623,$eprinter."
    found = agents("Printed by William Jaggard for Isaac Jaggard", 1622, "eng", heading)
    assert found == "publisher Isaac Jaggard; printer Jaggard, William, 1569-1623"


def test_a_printer_named_for_an_author_is_not_that_author():
    name = "Printer of Domitius Calderinus"
    assert agents(name, 1476, "lat", "100 1_ $aCalderinus, Domitius") == f"publisher {name}"


def test_with_two_candidates_neither_is_joined():
    headings = ("700 1_ $aTonson, Jacob", "700 1_ $aTonson, John")
    assert agents("Printed for J. Tonson", 1710, "eng", *headings) == "publisher J. Tonson"


def test_partners_are_joined_each_to_his_own_heading_if_all_have_one():
    headings = ("700 1_ $aLoyson, Guillaume", "700 1_ $aLoyson, Jean")
    name = "Chez Guillaume et Jean Loyson"
    assert agents(name, 1649, "fre", *headings) == "publisher Loyson, Guillaume; publisher Loyson, Jean"
    assert agents(name, 1649, "fre", headings[0]) == "publisher Guillaume et Jean Loyson"


def test_a_headings_other_role_does_not_undo_the_imprints():
    heading = "710 2_ $aCriterion Collection (Firm),$efilm distributor."
    found = agents("The Criterion Collection", 2013, "eng", heading, tag="264 _1")
    assert found == "publisher Criterion Collection (Firm); seller Criterion Collection (Firm)"


def test_an_early_name_with_no_cue_takes_its_role_from_its_relator():
    assert agents("Johann Prüss", 1484, "lat", "700 1_ $aPrüss, Johann,$4prt") == "printer Prüss, Johann"


def test_the_heading_gives_the_kind_the_preferred_agent_and_the_access_point():
    read = named("Printed for J. Tonson", 1710, "eng", "700 1_ $aTonson, Jacob.")
    assert read[Element.PUBLISHER_PERSON] == read[Element.ASSOCIATED_AGENT] == ["Tonson, Jacob"]
    assert read[Element.PUBLISHER_AGENT] == []
    assert read[Element.AUTHORIZED_ACCESS_POINT] == ["A title (1710; Tonson, Jacob; volume)"]


def test_explain_shows_the_tags_the_parties_and_why_a_heading_was_or_was_not_joined():
    imprint = "260 __ $aLondon :$bPrinted by W. Jaggard for Isaac Jaggard, in Barbican,$c1622."
    shown = run("explain", "-", input=record(imprint, "700 1_ $aJaggard, William.").as_marc()).out
    assert "Printed by (cue), W (initial), Jaggard (word)" in shown
    assert 'party "Isaac Jaggard": forenames Isaac; surname Jaggard' in shown
    assert '  joined to "Jaggard, William"' in shown
    assert 'not joined to "Jaggard, William": the forenames differ' in shown


def test_brothers_who_share_a_surname_are_each_joined():
    headings = ("700 1_ $aBry, Johann Theodor de", "700 1_ $aBry, Johann Israel de")
    name = "Bey Johann Theodor vnd Johann Jsrael de Bry Gebrüder"
    assert agents(name, 1600, "ger", *headings) == "publisher Bry, Johann Israel de; publisher Bry, Johann Theodor de"
    assert "Gebrüder" in agents(name, 1600, "ger", headings[0])


def test_a_later_house_is_its_founder_only_if_he_is_known_to_be_alive():
    for heading in ("700 1_ $aRemondini, Giambattista", "700 1_ $aRemondini, Giambattista, 1713-1773"):
        assert agents("Sumptibus Remondinianis", 1790, "lat", heading) == "publisher Sumptibus Remondinianis"


def test_two_partners_are_not_joined_to_a_firm_that_has_only_one_of_them():
    found = agents("Printed for T. Becket and J. Dodsley", 1770, "eng", "710 2_ $aT. Becket and P.A. De Hondt")
    assert found == "publisher J. Dodsley; publisher T. Becket"


def test_what_is_worded_like_one_firm_is_two_only_if_each_has_a_heading():
    name = "Printed for R. Baldwin, Hookham & Co."
    headings = ("700 1_ $aBaldwin, Robert", "710 2_ $aHookham and Co.")
    assert agents(name, 1790, "eng", *headings) == "publisher Baldwin, Robert; publisher Hookham and Co."
    assert agents(name, 1790, "eng", headings[0]) == "publisher R. Baldwin, Hookham & Co."
