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


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Apud Paulum Manutium, Aldi F.", 1558, "lat", "publisher Paulus Manutius"),
        ("Printed for John Smith, Thomas F.", 1650, "eng", "publisher John Smith; publisher Thomas F."),
        ("Chez Guillaume De Luyne, Au Palais, A La Justice", 1663, "fre", "publisher Guillaume De Luyne"),
        ("Chez A. La Caille", 1663, "fre", "publisher A. La Caille"),
        ("Por Joseph de Contreras, Impressor Real, del S. Oficio", 1701, "spa", "printer Joseph de Contreras"),
        ("A costa de Juan Mey, librero, y de Pedro Gil", 1701, "spa", "publisher Juan Mey; publisher Pedro Gil"),
        ("By Jan Maes, by 't Hof", 1611, "dut", "publisher Jan Maes"),
        ("Durch Thomas Wiering, im güldenen A, B, C", 1688, "ger", "printer Thomas Wiering"),
        ("Rand, McNally & Co., map publishers and engravers", 1888, "eng", "publisher Rand, McNally & Co."),
        ("Sold by him, and Longman and Rees", 1804, "eng", "seller Longman and Rees"),
        ("Printed for Price, Whitestone, and Byrne", 1781, "eng", "publisher Price, Whitestone, and Byrne"),
        ("Printed for J. Byrne, Price 6d", 1781, "eng", "publisher J. Byrne"),
    ],
)
def test_what_follows_a_name_and_only_describes_it_is_no_agent(name, year, language, expected):
    assert agents(name, year, language) == expected
