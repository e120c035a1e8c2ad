import pytest
from naming import agents


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Ex officina Mölleri, Aulæ Typographi", 1770, "lat", "printer Mölleri"),
        ("Apud Joachimum Ibarram, S.C.R.M. typographum", 1775, "lat", "publisher Joachimus Ibarra"),
        ("Wilhelm Braumüller, k.k. Hof- und Universitätsbuchhändler", 1872, "ger", "publisher Wilhelm Braumüller"),
        ("Printed by A.B., C.D. printers to the University", 1650, "eng", "printer A.B.; printer C.D."),
        ("Bey J. Hof Buchhändler", 1780, "ger", "publisher J. Hof"),
        (
            "Chez Jacques Collombat, Imprimeur des Bâtimens, Arts & Manufactures du Roy",
            1720,
            "fre",
            "publisher Jacques Collombat",
        ),
        (
            "Per Francesco Bindoni & Mapheo Pasini compagni",
            1535,
            "ita",
            "printer Francesco Bindoni; printer Mapheo Pasini",
        ),
        ("Per Francesco Bindoni & compagni", 1535, "ita", "printer Francesco Bindoni & compagni"),
    ],
)
def test_the_title_before_a_trade_is_no_agent(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Par la Compagnie des imprimeurs & libraires", 1720, "fre", "printer Compagnie des imprimeurs & libraires"),
        (
            "Druck der Kaiserlich-Königlichen Hof- und Staatsdruckerei",
            1860,
            "ger",
            "printer Kaiserlich-Königliche Hof- und Staatsdruckerei",
        ),
        (
            "Bey Paul Fürsten, Kunsthändlers seel. Wittib",
            1670,
            "ger",
            "publisher Paul Fürsten, Kunsthändlers seel. Wittib",
        ),
        ("Chez Paul Durand, libraire, veuve Martin", 1770, "fre", "publisher Paul Durand; publisher veuve Martin"),
    ],
)
def test_a_trade_or_an_and_inside_a_name_does_not_end_it(name, year, language, expected):
    assert agents(name, year, language) == expected
