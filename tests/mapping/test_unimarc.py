import pytest
from helpers import book, marc, only, record

from isbdm_ld import iter_convert
from isbdm_ld.vocabulary.elements import Element as E

LINES = (
    "100 __ $a20110330d1776    u  y0frey50      ba",
    "101 0_ $afre",
    "102 __ $aFR",
    "200 1_ $a\x88Le \x89commerce$eet le gouvernement$fpar M. de Condillac",
)


@pytest.mark.parametrize(
    ("lines", "element", "values"),
    [
        ("300 __ $aErrata.", E.TITLE_STATEMENT, ["Le commerce : et le gouvernement / par M. de Condillac"]),
        ("300 __ $aErrata.", E.AUTHORIZED_ACCESS_POINT, ["Commerce (1776; volume)"]),
        ("300 __ $aErrata.", E.ASSOCIATED_PLACE, ["France"]),
        ("300 __ $aErrata.", E.ASSOCIATED_PERSON, []),
        ("210 __ $aParis$d1776. In-8°, 255 p.", E.IMPRINT_STATEMENT, ["Paris, 1776"]),
        ("210 __ $aParis$d1776, in-octavum mensem", E.IMPRINT_STATEMENT, ["Paris, 1776, in-octavum mensem"]),
        ("215 __ $a1 vol.$e1 disque", E.UNITARY_STRUCTURE, ["multiple unit"]),
        ("205 __ $aNouvelle édition", E.EDITION_STATEMENT, ["Nouvelle édition"]),
        (
            "210 __ $aAmsterdam [i.e. Paris]$cchez Jombert$d1776",
            E.IMPRINT_STATEMENT,
            ["Amsterdam : chez Jombert, 1776"],
        ),
        ("210 __ $aAmsterdam [i.e. Paris]$cchez Jombert$d1776", E.PLACE_OF_PUBLICATION, ["Paris (France)"]),
        ("210 __ $aLondon$c<<The >>Cresset Press", E.PUBLISHER_COLLECTIVE_AGENT, ["The Cresset Press"]),
        ("215 __ $aIn-4° (25 cm), 213 p.", E.DIMENSIONS, ["25 cm"]),
        ("210 __ $aParis$eLyon$gRoy", E.MANUFACTURER_AGENT, ["Roy"]),
        ("214 _0 $aParis|214 _3 $aLyon", E.PLACE_OF_PUBLICATION, ["Paris (France)"]),
        ("214 _0 $aParis|214 _3 $aLyon", E.PLACE_OF_MANUFACTURE, ["Lyon (France)"]),
        ("210 __ $a[S.l.]|620 __ $aFrance$dRouen", E.PLACE_OF_PUBLICATION, ["Rouen (France)"]),
        ("210 __ $a[S.l.]|620 3_ $aFrance$dRouen", E.PLACE_OF_PUBLICATION, ["France"]),
        ("215 __ $aIn-4°, XI-101 p.$d24 cm", E.EXTENT, ["1 volume (112 pages)"]),
        ("215 __ $aIn-4°, XI-101 p.$d24 cm", E.BIBLIOGRAPHIC_FORMAT, ["4to"]),
        ("225 2_ $aKrisis$v1|410 _0 $1001X$12001 $aKrisis", E.ISSUE_OR_ITERATION_STATEMENT, ["Krisis ; 1"]),
        ("225 2_ $aKrisis$v1|410 _0 $1001X$12001 $aKrisis", E.SUPER_UNIT, ["Krisis"]),
        ("317 __ $aEx-libris$5FR-1", E.NOTE_ON_ITEM, ["Ex-libris (copy at FR-1)"]),
        (
            "500 10 $aCommerce|700 _1 $aCondillac$bÉtienne de$f1714-1780$4070",
            E.WORK_EMBODIED,
            ["Condillac, Étienne de, 1714-1780. Commerce"],
        ),
        ("517 1_ $aDu commerce", E.VARIANT_TITLE, ["Du commerce"]),
        ("702 _1 $aCellot$bLouis$4610", E.MANUFACTURER_PERSON, ["Cellot, Louis"]),
        ("702 _1 $aRoe$bAnn$4390", E.ASSOCIATED_PERSON, []),
        ("702 _1 $aRoe$bAnn$4450|702 _1 $aPoe$4720|703 _1 $aDoe|713 02 $aAbbaye", E.ASSOCIATED_AGENT, []),
        ("702 _0 $aLouis$dXIV$croi de France$f1638-1715", E.ASSOCIATED_PERSON, ["Louis XIV, roi de France, 1638-1715"]),
        ("702 _1 $aRoe$bAnn$f1952-....", E.ASSOCIATED_PERSON, ["Roe, Ann, 1952-"]),
        ("712 00 $aSmith$gW.H.$hand Sons", E.ASSOCIATED_COLLECTIVE_AGENT, ["Smith, W.H., and Sons"]),
        ("511 1_ $aFaux titre", E.VARIANT_TITLE, ["Faux titre"]),
        ("620 0_ $aFrance$dLyon", E.ASSOCIATED_PLACE, ["Lyon (France)"]),
        ("210 _1 $aLyon$d1650", E.PLACE_OF_PRODUCTION, ["Lyon (France)"]),
        ("214 __ $rA Paris, chez Augustin Courbé, 1650", E.PUBLISHER_AGENT, ["Augustin Courbé"]),
        ("214 __ $rA Paris, chez A. Courbé, 1650", E.IMPRINT_STATEMENT, ["A Paris, chez A. Courbé, 1650"]),
        ("464 _1 $tLemmings", E.SUB_UNIT, []),
        ("430 _1 $tLe Mercure", E.NOTE_ON_WORK, ["Preceded by: Le Mercure"]),
        ("010 __ $a0-395-67346-1", E.IDENTIFIER, ["0395673461"]),
        ("012 __ $ae-e- s.s- t.s- (3) 1776$2fei", E.FINGERPRINT, ["e-e- s.s- t.s- (3) 1776"]),
        ("181 __ $cprm$2rdacontent|182 __ $cs|183 __ $asd", E.CATEGORY_OF_CARRIER, ["audio disc"]),
    ],
)
def test_a_unimarc_field_gives_its_element(lines, element, values):
    assert book(*LINES, *lines.split("|"))[element] == values


def test_date_type_k_gives_the_year_of_publication():
    assert book(LINES[0].replace("d1776    ", "k17761777"), LINES[3])[E.ASSOCIATED_TIME_SPAN] == ["1776"]


def test_each_record_of_a_file_is_told_apart():
    results = iter_convert(marc(record(*LINES), record("100 1_ $aRoe, Ann", id="b2")))
    assert ["UNIMARC" in result.graph.serialize() for result in results] == [True, False]


def test_iso_5426_is_decoded():
    data = marc(record("100 __ $a20110330d1776    u  y0frey0103    ba", "200 1_ $a#el#evation de l'%uvre"))
    read = only(data.replace(b"#el#", b"\xc2el\xc2").replace(b"%", b"\xfa"))
    assert read[E.TITLE_PROPER] == ["élévation de l'œuvre"]
    assert read.warnings == ""


def test_a_modern_size_class_is_no_bibliographic_format():
    read = book(LINES[0].replace("1776", "1959"), *LINES[1:], "215 __ $aIn-4° (25 cm), 213 p.")
    assert read[E.BIBLIOGRAPHIC_FORMAT] == []
    assert read[E.EXTENT] == ["1 volume (213 pages)"]


def test_an_isni_identifies_its_agent():
    read = book(*LINES, "700 _1 $aCondillac$oISNI0000000110324197")
    assert read.iris(E.ASSOCIATED_PERSON) == ["https://isni.org/isni/0000000110324197"]
