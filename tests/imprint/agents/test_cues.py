import pytest
from helpers import book
from naming import agents

from isbdm_ld.vocabulary.elements import Element


@pytest.mark.parametrize(
    ("name", "year", "language"),
    [
        ("Hebrew Pub. Co.", 1920, "eng"),
        ("Yale Univ. Pr.", 1954, "eng"),
        ("PRO-ED", 1999, "eng"),
        ("Pro Juventute", 1990, "ger"),
        ("Per Lindberg", 1921, "swe"),
        ("Per Erik Hansen", 1955, "nor"),
        ("Chez Nous", 1995, "fre"),
        ("For Dummies", 2001, "eng"),
        ("Printed Matter, Inc.", 1975, "eng"),
        ("Sold Out Records", 1990, "eng"),
        ("Kraus Reprint", 1979, "ger"),
        ("Verlag der Kunst", 1970, "ger"),
        ("Imprimerie nationale", 1950, "fre"),
        ("Eerdmans Books for Young Readers", 2020, "eng"),
        ("Bei jing da xue chu ban she", 1990, "chi"),
        ("Distribution Research Institute", 1990, "eng"),
        ("Oficina de Publicaciones", 1990, "spa"),
        ("Alpha, Publishers Group West", 1990, "eng"),
    ],
)
def test_a_word_that_looks_like_a_cue_is_left_in_the_name(name, year, language):
    assert agents(name, year, language) == f"publisher {name}"


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Printed by Bye and Law", 1800, "eng", "printer Bye and Law"),
        ("Per Lelio dalla Volpe", 1739, "ita", "printer Lelio dalla Volpe"),
        ("De l'Imprimerie d'Antoine Vitré", 1650, "fre", "printer Antoine Vitré"),
        ("Nella stamperia d'Andrea Fei", 1640, "ita", "printer Andrea Fei"),
        ("En la imprenta de la viuda de Manuel Fernández", 1750, "spa", "printer viuda de Manuel Fernández"),
        ("Ter druckerye van Ioan Blaeu", 1650, "dut", "printer Ioan Blaeu"),
        ("en la maison de Chrestien Wechel", 1540, "fre", "publisher Chrestien Wechel"),
        ("In der Realschulbuchhandlung", 1815, "ger", "publisher Realschulbuchhandlung"),
        ("Printed at the Clarendon Press", 1790, "eng", "printer Clarendon Press"),
        ("Printed for W. Lane, at the Minerva Press", 1796, "eng", "publisher W. Lane"),
        ("Typis Regiis", 1700, "lat", "printer Typis Regiis"),
        ("Ioannes Oporinus excudebat", 1550, "lat", "printer Ioannes Oporinus"),
        ("Auff Gottfried Schultzens Kosten gedruckt", 1680, "ger", "publisher Gottfried Schultzens"),
        (
            "Gedruckt by Paulus Matthysz, voor Jan Rieuwertsz, boeckverkooper",
            1660,
            "dut",
            "publisher Jan Rieuwertsz; printer Paulus Matthysz",
        ),
        ("Guy Marchant [in part] for Jean Petit", 1499, "lat", "publisher Jean Petit; printer Guy Marchant"),
        (
            "Published for the Dept. of Labor by the Nolit Publishing House",
            1963,
            "eng",
            "publisher Dept. of Labor; publisher Nolit Publishing House",
        ),
        ("Prnted for E. Baldwin", 1680, "eng", "publisher E. Baldwin"),
        ("Pierre Le Rouge for Antoine Vérard", 1491, "fre", "publisher Antoine Vérard; printer Pierre Le Rouge"),
        ("Printed for C. Bates, next door to the Crown", 1690, "eng", "publisher C. Bates"),
        ("Imprimé à Paris par Benoist Prevost", 1550, "fre", "printer Benoist Prevost"),
        ("Chez Paul Mansan. Iouxte la copie imprimée à Lyon par Claude Cayne", 1624, "fre", "publisher Paul Mansan"),
    ],
)
def test_a_cue_gives_the_role_before_after_or_round_the_name(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Druck und Verlag von Georg Franz", 1850, "ger", "publisher Georg Franz; printer Georg Franz"),
        ("Druckts und verlegts Paul Fürst", 1660, "ger", "publisher Paul Fürst; printer Paul Fürst"),
        ("Typis & sumptibus J. Meyer", 1700, "lat", "publisher J. Meyer; printer J. Meyer"),
    ],
)
def test_a_cue_can_give_two_roles(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Alpha Press :$bBeta Books [distributor]", 1990, "eng", "publisher Alpha Press; seller Beta Books"),
        ("Alpha, distributed in the U.S. by Beta Inc.", 1990, "eng", "publisher Alpha; seller Beta Inc."),
        ("Sole distributors for the U.S.A. and Canada, Beta", 1990, "eng", "seller Beta"),
        ("Beta, sole distributor for North America", 1990, "eng", "seller Beta"),
        ("Distributor :$bBeta", 1990, "eng", "seller Beta"),
        ("Vertrieb: Beta GmbH", 1990, "ger", "seller Beta GmbH"),
        ("diffusion Seuil", 1990, "fre", "seller Seuil"),
        (
            "Ente per il turismo, distribuzione gratuita",
            1972,
            "ita",
            "publisher Ente per il turismo, distribuzione gratuita",
        ),
        ("Harper, an imprint of HarperCollins Publishers", 2022, "eng", "publisher Harper"),
        ("Tor, a Tom Doherty Associates book", 2015, "eng", "publisher Tor"),
        ("Dittrich, ein Imprint der Velbrück GmbH", 2022, "ger", "publisher Dittrich"),
        (
            "Published by Oxford University Press for the British Academy",
            1990,
            "eng",
            "publisher British Academy; publisher Oxford University Press",
        ),
    ],
)
def test_a_modern_statement_of_function_is_read(name, year, language, expected):
    assert agents(name, year, language) == expected


def test_a_distributors_town_is_a_place_of_distribution():
    read = book("260 __ $aAmsterdam :$bAlpha ;$aNew York :$bSole distributors for Canada, Beta,$c1990.")
    assert read[Element.PLACE_OF_PUBLICATION] == read[Element.ASSOCIATED_PLACE] == ["Amsterdam (Netherlands)"]
    assert read[Element.PLACE_OF_DISTRIBUTION] == ["New York (New York)"]


@pytest.mark.parametrize(
    "imprint", ["$aParis :$bAlpha :$bdistributed by Beta,$c1990.", "$aParis :$bSold by J. Smith,$c1690."]
)
def test_a_town_that_a_publisher_shares_or_that_an_early_bookseller_has_stays_a_place_of_publication(imprint):
    assert book(f"260 __ {imprint}")[Element.PLACE_OF_PUBLICATION] == ["Paris (France)"]


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Printed at the charges of John Smith", 1650, "eng", "publisher John Smith"),
        ("Gedruckt in Verlegung Johann Meyers", 1650, "ger", "publisher Johann Meyers"),
        ("Stampato ad instantia di Marchio Sessa", 1550, "ita", "publisher Marchio Sessa"),
        ("Gedruckt und in Verlegung Johann Meyers", 1650, "ger", "publisher Johann Meyers; printer Johann Meyers"),
        ("Gedruckt auf Kosten des Verfassers bei Trowitzsch", 1838, "ger", "printer Trowitzsch"),
        ("Se vend pour l'autheur, chez Pierre Rocolet", 1671, "fre", "seller Pierre Rocolet"),
        ("Imprimé pour l'autheur, chez Pierre Rocolet", 1671, "fre", "publisher Pierre Rocolet"),
        ("Bey Christoph Riegel zu finden", 1686, "ger", "seller Christoph Riegel"),
        ("Bey Christoph Riegel, und zu finden", 1686, "ger", "publisher Christoph Riegel"),
        ("Venales reperiuntur in officina Theodori de Bry", 1592, "lat", "seller Theodorus de Bry"),
        ("Si vendono in Piazza Navona da Bartolomeo Lupardi", 1676, "ita", "seller Bartolomeo Lupardi"),
        ("Sold at the signe of John Baptist", 1600, "eng", ""),
        ("Reprinted by Kraus Reprint Co.", 1972, "eng", "publisher Kraus Reprint Co."),
        ("Reprinted by Andrew Crook", 1690, "eng", "printer Andrew Crook"),
    ],
)
def test_a_verb_gives_its_role_only_to_the_name_that_it_leads_to(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Imprenta de J.M. Lara", 1849, "spa", "printer J.M. Lara"),
        ("De l'Imprimerie de A. Belin", 1820, "fre", "printer A. Belin"),
        ("En casa del Licenciado Varez de Castro", 1599, "spa", "publisher Varez de Castro"),
        ("Nella stamperia di S.A.R.", 1770, "ita", "printer stamperia di S.A.R."),
        ("De l'imprimerie de Monsieur", 1788, "fre", "printer imprimerie de Monsieur"),
        ("Imprenta del Estado", 1826, "spa", "printer Imprenta del Estado"),
        ("Imprenta del Estado", 1976, "spa", "publisher Imprenta del Estado"),
        ("Press Association", 1890, "eng", "publisher Press Association"),
        ("Imprenta del Gobierno y Capitanía General", 1845, "spa", "printer Imprenta del Gobierno y Capitanía General"),
        ("At the Clarendon Press", 1921, "eng", "publisher Clarendon Press"),
        ("Printed at the Curwen Press", 1921, "eng", "printer Curwen Press"),
        ("Typis Seminarii", 1728, "lat", "printer Typis Seminarii"),
        ("Apud Sanctum Marcum", 1475, "lat", "publisher Apud Sanctum Marcum"),
        ("Gedruckt mit Salfeldischen Schrifften", 1688, "ger", "printer Salfeldischen Schrifften"),
        ("Boek- en steendrukkerij van C. Annoot", 1865, "dut", "printer C. Annoot"),
        ("Lithographie und Druck von Winckelmann", 1850, "ger", "printer Winckelmann"),
    ],
)
def test_a_house_leads_to_its_owner_or_is_the_agent_itself(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Cez Iean Dupuis", 1649, "fre", "publisher Iean Dupuis"),
        ("In verlegeung Johann Francken", 1609, "ger", "publisher Johann Francken"),
        ("Chet Atkins", 1849, "fre", "publisher Chet Atkins"),
        ("Chen Jean Wu", 1990, "fre", "publisher Chen Jean Wu"),
    ],
)
def test_a_misprinted_cue_counts_only_before_a_person_in_an_early_imprint(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Distribuzione Licosa", 1982, "ita", "seller Licosa"),
        ("Diffusion Records", 1982, "fre", "publisher Diffusion Records"),
        ("Diffusion du livre", 1982, "fre", "publisher Diffusion du livre"),
        (
            "Available from the Clearinghouse for Technical Information",
            1965,
            "eng",
            "seller Clearinghouse for Technical Information",
        ),
        ("Im Selbstverlag des Verfassers", 1910, "ger", ""),
        ("Edición del autor", 1965, "spa", ""),
    ],
)
def test_a_noun_of_function_is_told_from_a_firms_name(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("By Jasper Tournay, voor Andries Burier", 1612, "dut", "publisher Andries Burier; printer Jasper Tournay"),
        (
            "Chez Jean Tavernier, pour Pierre Mariette",
            1632,
            "fre",
            "publisher Jean Tavernier; publisher Pierre Mariette",
        ),
        (
            "Expensis Octaviani Scoti, per Bonetum Locatellum",
            1505,
            "lat",
            "publisher Octavianus Scotus; printer Bonetus Locatellus",
        ),
        ("Published by Bradford, New York. J. Maxwell, printer", 1814, "eng", "publisher Bradford; printer J. Maxwell"),
        (
            "Published by J. Bradford, and J. Maxwell, printer",
            1814,
            "eng",
            "publisher J. Bradford; publisher J. Maxwell",
        ),
        ("Par la Compagnie des libraires", 1762, "fre", "publisher Compagnie des libraires"),
        ("Sold by J. Potter, agent for the Admiralty charts", 1860, "eng", "seller J. Potter"),
        ("Uitgegeven voor het Rijksmuseum door Waanders", 1993, "dut", "publisher Waanders; publisher het Rijksmuseum"),
        ("Venundantur Lugduni a Simone Vincent", 1515, "lat", "seller Simon Vincent"),
        ("Typis Regiae Celsitudinis", 1729, "lat", "printer Typis Regiae Celsitudinis"),
    ],
)
def test_the_other_names_of_an_imprint_can_settle_a_role(name, year, language, expected):
    assert agents(name, year, language) == expected
