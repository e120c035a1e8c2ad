import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from naming import agents, named

from isbdm_ld.imprint.agents.words import words_of
from isbdm_ld.vocabulary.elements import Element
from isbdm_ld.vocabulary.words import CUES


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        (
            "Printed for Longman, Hurst, Rees, Orme, and Brown",
            1811,
            "eng",
            "publisher Longman, Hurst, Rees, Orme, and Brown",
        ),
        ("bey Orell, Geßner, Füßli und Comp.", 1780, "ger", "publisher Orell, Geßner, Füßli und Comp."),
        ("Appresso Niccolò, e Marco Pagliarini", 1750, "ita", "publisher Niccolò, e Marco Pagliarini"),
        ("Por Manuel Ruiz y Murga", 1701, "spa", "printer Manuel Ruiz y Murga"),
        ("bey Joh. Friedr. Hartknoch", 1781, "ger", "publisher Joh. Friedr. Hartknoch"),
        ("Printed for Thomas and Andrews", 1797, "eng", "publisher Thomas and Andrews"),
        ("Antonius de Strata, de Cremona", 1484, "lat", "publisher Antonius de Strata, de Cremona"),
        (
            "Printer of the 42-line Bible (Johann Gutenberg)",
            1455,
            "lat",
            "publisher Printer of the 42-line Bible (Johann Gutenberg)",
        ),
        ("The R-Printer (Adolf Rusch)", 1470, "lat", "publisher The R-Printer (Adolf Rusch)"),
        ("Beninus and Johannes Antonius de Honate", 1480, "lat", "publisher Beninus and Johannes Antonius de Honate"),
        ("Matthew Bender & Co., Law Division", 1990, "eng", "publisher Matthew Bender & Co., Law Division"),
    ],
)
def test_partners_are_one_firm(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Oliver Ditson & Co., Lyon & Healy", 1880, "eng", "publisher Lyon & Healy; publisher Oliver Ditson & Co."),
        ("Lee & Shepard, Hurd & Houghton", 1875, "eng", "publisher Hurd & Houghton; publisher Lee & Shepard"),
        ("Ticknor & Co., Dodd, Mead & Co.", 1870, "eng", "publisher Dodd, Mead & Co.; publisher Ticknor & Co."),
        (
            "Printed by L. Nichols & Co., T. & J. Swords, E. Duyckinck",
            1805,
            "eng",
            "printer E. Duyckinck; printer L. Nichols & Co.; printer T. & J. Swords",
        ),
        ("Printed by T.R. and E. Cotes", 1650, "eng", "printer E. Cotes; printer T.R."),
        (
            "Por Diego Díaz de la Carrera y Pedro Coello",
            1650,
            "spa",
            "printer Diego Díaz de la Carrera; printer Pedro Coello",
        ),
        (
            "Ulrich Gering, Martin Crantz and Michael Friburger",
            1472,
            "lat",
            "publisher Martin Crantz; publisher Michael Friburger; publisher Ulrich Gering",
        ),
    ],
)
def test_a_list_is_several_agents(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        (
            "Published May 1, 1795, as the Act directs, by G. G. & J. Robinson, Paternoster Row",
            1795,
            "eng",
            "publisher G. G. & J. Robinson",
        ),
        (
            "Printed by G. Paramore, North-Green, Worship-Street, and sold by G. Whitfield",
            1792,
            "eng",
            "printer G. Paramore; seller G. Whitfield",
        ),
        ("Printed for R. Hunter, Successor to Mr. Johnson", 1817, "eng", "publisher R. Hunter"),
        ("Printed for J. Harris (late E. Newbery)", 1802, "eng", "publisher J. Harris"),
        ("Printed for J. Sims, at the Rose and Crown", 1680, "eng", "publisher J. Sims"),
        ("Sold by Rawson and Co. Hull", 1797, "eng", "seller Rawson and Co."),
        ("Sold by C. Dilly. Poultry. Hookham & Carpenter", 1796, "eng", "seller C. Dilly; seller Hookham & Carpenter"),
        ("chez Onfroy Libraire", 1785, "fre", "publisher Onfroy"),
        ("Catalogues are distributed gratis by Mr. Manship", 1694, "eng", "seller Manship"),
        ("Tickets are to be had of Mr. Playford", 1690, "eng", "seller Playford"),
        ("À l’enseigne de l’éléphant", 1750, "fre", ""),
        ("Al segno della Speranza", 1550, "ita", ""),
        ("[name of publisher not identified]", 1750, "eng", ""),
        ("Printed and sold by the booksellers of London and Westminster", 1700, "eng", ""),
    ],
)
def test_dates_addresses_signs_trades_and_predecessors_are_no_agents(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Printed for William Lane", 1790, "eng", "publisher William Lane"),
        ("Printed for Charles Price", 1728, "eng", "publisher Charles Price"),
        ("De l'Imprimerie de Marchant", 1800, "fre", "printer Marchant"),
        ("Bey Jacob zur Glocken", 1647, "ger", "publisher Jacob zur Glocken"),
    ],
)
def test_a_surname_that_is_also_a_street_a_trade_or_a_formula_is_kept(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("In Verlegung Levini Hulsii seligen Wittiben", 1609, "ger", "publisher Levini Hulsii seligen Wittiben"),
        ("apud viduam & filios Io. Moreti", 1612, "lat", "publisher vidua & filii Io. Moreti"),
        ("Chez la vefue d'Antoine Coulon, ruë d'Escosse", 1649, "fre", "publisher vefue d'Antoine Coulon"),
        (
            "Printed by the assigns of Richard Atkyns and Edward Atkyns",
            1680,
            "eng",
            "printer assigns of Richard Atkyns and Edward Atkyns",
        ),
        (
            "Chez la veuve Jean Camusat et Pierre Le Petit",
            1650,
            "fre",
            "publisher Pierre Le Petit; publisher veuve Jean Camusat",
        ),
        ("Printed for Mrs. John Smith", 1800, "eng", "publisher Mrs. John Smith"),
    ],
)
def test_a_widow_or_heirs_are_an_agent_of_their_own(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language"),
    [
        ("Kanon+", 2020, "rus"),
        ("Yahoo! Press", 1999, "eng"),
        ("Which? Books", 1999, "eng"),
        ("Tamla/Motown", 2021, "eng"),
    ],
)
def test_a_sign_stays_in_a_name(name, year, language):
    assert agents(name, year, language) == f"publisher {name}"


def test_a_firm_word_shows_a_collective_agent_and_a_surname_like_it_does_not():
    assert named("Viking Press", 1950)[Element.PUBLISHER_COLLECTIVE_AGENT] == ["Viking Press"]
    assert named("Printed for John Church", 1700)[Element.PUBLISHER_AGENT] == ["John Church"]


# Words of the lists are the likeliest to be misread, so most of these come from them.
KNOWN = "Pro Per Por By For Chez Bei Apud De Van Le La The An At In Pub. Pr. Co. Press Books Verlag Late Price Author Street Lane Row Widow Sons John J. Ed May Editore Librairie Imprint Opera Arte Paris Casa Office"
WORD = st.one_of(st.sampled_from(KNOWN.split()), st.from_regex(r"[A-Z][a-z]{1,7}q", fullmatch=True))
LINK = st.sampled_from([" ", " ", " ", " & ", " and ", " of ", " de ", "-"])


@given(
    first=st.from_regex(r"[A-Z][a-z]{2,6}[qx]", fullmatch=True),
    before=st.lists(st.tuples(WORD, LINK), max_size=1),
    after=st.lists(st.tuples(LINK, WORD), max_size=3),
    language=st.sampled_from(["eng", "fre", "ger", "ita", "spa", "dut", "swe", "und"]),
    year=st.integers(1900, 2025),
)
def test_a_plain_modern_name_comes_out_unchanged(first, before, after, language, year):
    name = "".join([*map("".join, before), first, *map("".join, after)])
    assume(not any(word.sense(CUES) and word.sense(CUES).length > 1 for word in words_of(name)))
    assert agents(name, year, language) == f"publisher {name}"


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        (
            "Appresso Gio. Battista, et Marchio Sessa Fratelli",
            1560,
            "ita",
            "publisher Gio. Battista, et Marchio Sessa Fratelli",
        ),
        ("Per Giovanni Antonio & fratelli da Sabbio", 1526, "ita", "printer Giovanni Antonio & fratelli da Sabbio"),
        ("Bei Gebr. Karl und Nikolaus Benziger", 1875, "ger", "publisher Gebr. Karl und Nikolaus Benziger"),
        (
            "Presso Pietro Bassaglia, e fratelli Occhi",
            1760,
            "ita",
            "publisher Pietro Bassaglia; publisher fratelli Occhi",
        ),
        ("In Verlag Philipps, Martins und Joh. Veith", 1730, "ger", "publisher Philipps, Martins und Joh. Veith"),
        ("Printed for Edwards, and John Veitch", 1790, "eng", "publisher Edwards; publisher John Veitch"),
        ("Chez François, Malaise, au mont Saint Hilaire", 1649, "fre", "publisher François, Malaise"),
        ("Printed for Thomas, Worcester", 1790, "eng", "publisher Thomas"),
    ],
)
def test_a_forename_with_no_surname_of_its_own_stays_with_the_next_name(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("By de wed. Hidde de Groot", 1720, "dut", "publisher wed. Hidde de Groot"),
        ("By Gerard onder de Linden", 1724, "dut", "publisher Gerard onder de Linden"),
        ("By Gerard Borstius onder de Toren", 1724, "dut", "publisher Gerard Borstius"),
        ("By Marten Brandt, boeck-verkooper by de Nieuwe Kerck", 1630, "dut", "publisher Marten Brandt"),
        ("By Marten Brandt, by de weduwe Smit", 1630, "dut", "publisher Marten Brandt; publisher weduwe Smit"),
        ("Per Nicolò d'Aristotile detto Zoppino", 1530, "ita", "printer Nicolò d'Aristotile detto Zoppino"),
        ("Por D. Felipe Mey", 1600, "spa", "printer Felipe Mey"),
        ("Printed by D. Henry Smith", 1800, "eng", "printer D. Henry Smith"),
        ("Impensis circumspecti viri Joannis Rynman", 1508, "lat", "publisher Joannes Rynman"),
        (
            "Por Maria de Benavides, viuda de Juan de Ribera",
            1690,
            "spa",
            "printer Maria de Benavides, viuda de Juan de Ribera",
        ),
    ],
)
def test_small_words_are_kept_inside_a_name_and_left_before_it(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        ("Pasquier or Jean Bonhomme", 1480, "fre", ""),
        ("Pierre Levet or Jean Bonhomme", 1480, "fre", ""),
        ("Pierre Levet or another", 1480, "fre", "publisher Pierre Levet"),
        ("Johannes and, subsequently, Anna Fabri", 1496, "lat", "publisher Anna Fabri"),
        ("E.J. and G. de Marnef", 1496, "lat", "publisher E.J. and G. de Marnef"),
        (
            "Pamfilo Castaldi with Antonius and Jacobus Zarotus",
            1471,
            "lat",
            "publisher Antonius and Jacobus Zarotus; publisher Pamfilo Castaldi",
        ),
        (
            "Fratres Domus Horti Viridis ad S. Michaelem",
            1476,
            "lat",
            "publisher Fratres Domus Horti Viridis ad S. Michaelem",
        ),
        ("Johann Bämler at the Monastery of SS. Ulrich and Afra", 1476, "lat", "publisher Johann Bämler"),
        ("Printer of Dares (Johannes Solidi?)", 1472, "lat", "publisher Printer of Dares (Johannes Solidi?)"),
        ("Type of the 42-line Bible", 1455, "lat", ""),
        ("Type Directors Club", 1985, "eng", "publisher Type Directors Club"),
    ],
)
def test_a_bibliographers_wording_gives_no_half_of_a_name(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "year", "language", "expected"),
    [
        (
            "Archana Publications for Folklore Institute",
            1980,
            "eng",
            "publisher Archana Publications; publisher Folklore Institute",
        ),
        (
            "Lonsdale Printing Ltd. for the Rebel Press",
            1980,
            "eng",
            "publisher Rebel Press; printer Lonsdale Printing Ltd.",
        ),
        ("Astra Books for Young Readers", 2020, "eng", "publisher Astra Books for Young Readers"),
    ],
)
def test_a_modern_firm_is_told_from_the_body_that_it_works_for(name, year, language, expected):
    assert agents(name, year, language) == expected


@pytest.mark.parametrize(
    ("name", "language", "expected"),
    [
        ("Gedruckt auf Kosten des Autors bey Johann Köhler", "ger", "printer Johann Köhler"),
        ("Auf Kosten der Verfasserin", "ger", ""),
        ("Sumptibus Auctorum", "lat", ""),
        ("Voor de Autheurs", "dut", ""),
        ("Chez les Traducteurs", "fre", ""),
        ("A spese dell'Autrice", "ita", ""),
        ("A spese dell'Accademia Etrusca", "ita", "publisher Accademia Etrusca"),
        ("A spese di Antonio Dell'Oro", "ita", "publisher Antonio Dell'Oro"),
        ("Nella Stamperia dell'Accademia", "ita", "printer Stamperia dell'Accademia"),
        ("A spese Dell'Oro", "ita", "publisher Dell'Oro"),
        ("Coi tipi Del Maino", "ita", "printer Del Maino"),
        ("A Spese Dell'Autore", "ita", ""),
        ("Auf Kosten Des Verfassers", "ger", ""),
        ("A costa de los Autores", "spa", ""),
        ("Auf Kosten Johann Autenrieths", "ger", "publisher Johann Autenrieths"),
    ],
)
def test_an_unnamed_author_is_no_agent_in_any_form_but_a_name_like_it_is(name, language, expected):
    assert agents(name, 1788, language) == expected


def test_a_modern_firm_may_be_named_after_authors():
    assert agents("Autoren Edition", 1980, "ger") == "publisher Autoren Edition"
    assert agents("Authors Choice Press", 2001) == "publisher Authors Choice Press"
