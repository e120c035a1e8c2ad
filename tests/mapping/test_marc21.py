from pathlib import Path

import pytest
from helpers import ISBDM, book, fixed, marc, outcomes, record, run
from rdflib import Literal

from isbdm_ld.vocabulary.elements import Element as E


@pytest.mark.parametrize(
    ("lines", "element", "values"),
    [
        ("245 10 $aOpticks /$cby I.N.", E.TITLE_PROPER, ["Opticks"]),
        (
            "245 10 $aOpticks$h[microform] :$bor, A treatise /$cby I.N.",
            E.TITLE_STATEMENT,
            ["Opticks : or, A treatise / by I.N."],
        ),
        ("245 10 $aThe notted [sic] history /$c[by Ann Smith].", E.TITLE_STATEMENT, ["The notted history"]),
        ("245 00 $a[Letters].", E.TITLE_STATEMENT, []),
        ("245 00 $a[Letters].", E.TITLE_PROPER, []),
        ("245 00 $aLetters.|500 __ $aTitle devised by cataloger.", E.TITLE_STATEMENT, []),
        ("245 00 $aWood Cree =$bLes Cris des forêts.|246 3_ $aCree", E.VARIANT_TITLE, ["Cree", "Les Cris des forêts"]),
        (
            "245 14 $aThe Paris apartment|264 _1 $aLondon :$bHarper,$c2022.",
            E.AUTHORIZED_ACCESS_POINT,
            ["Paris apartment (2022; Harper; volume)"],
        ),
        ("100 1_ $aBonnard, Pierre,$d1867-1947.|245 10 $aCafé.", E.WORK_EMBODIED, ["Bonnard, Pierre, 1867-1947. Café"]),
        (
            f"{fixed(language='eng')}|100 0_ $aHomer.|240 10 $aIliad.$lEnglish",
            E.EXPRESSION_EMBODIED,
            ["Homer. Iliad (text; English)"],
        ),
        (fixed(language="###"), E.EXPRESSION_EMBODIED, []),
        (fixed(language="   "), E.EXPRESSION_EMBODIED, []),
        ("700 12 $aVirgil.$tAeneis.", E.WORK_EMBODIED, ["A title", "Virgil. Aeneis"]),
        ("700 1_ $iParody of:$aVirgil.$tAeneis.", E.ASSOCIATED_WORK, ["Virgil. Aeneis"]),
        ("700 1_ $iParody of:$aVirgil.$tAeneis.", E.ASSOCIATED_PERSON, []),
        ("100 1_ $aSmith, Ann,$eauthor.", E.ASSOCIATED_PERSON, ["Smith, Ann"]),
        ("100 1_ $aSmith, Ann,$eauthor.", E.PUBLISHER_PERSON, []),
        ("710 2_ $aOfficina Plantiniana.$4prt", E.MANUFACTURER_COLLECTIVE_AGENT, ["Officina Plantiniana"]),
        ("700 1_ $aRoe, Ann,$eformer owner.", E.ASSOCIATED_AGENT, []),
        ("700 1_ $aRoe, Ann,$eformer owner.", E.NOTE_ON_ITEM, ["Former owner: Roe, Ann"]),
        ("700 1_ $aRoe, Ann,$ebookseller.$5DLC", E.DISTRIBUTOR_PERSON, []),
        ("250 __ $aThe second edition.", E.EDITION_STATEMENT, ["The second edition"]),
        ("250 __ $a[2nd ed.]", E.EDITION_STATEMENT, []),
        ("490 1_ $aTracts,$x0317-8471 ;$v4", E.ISSUE_OR_ITERATION_STATEMENT, ["Tracts, 0317-8471 ; 4"]),
        ("490 1_ $aTracts,$x0317-8471 ;$v4", E.ASSOCIATED_WORK, ["ISSN 0317-8471"]),
        ("830 _0 $aTracts ;$v4.", E.SUPER_UNIT, ["Tracts"]),
        ("362 0_ $aVol. 1 (1980)-v. 5 (1985).", E.NUMERIC_DESIGNATION, ["Vol. 1-v. 5"]),
        ("362 0_ $aVol. 1 (1980)-v. 5 (1985).", E.CHRONOLOGICAL_DESIGNATION, ["1980-1985"]),
        ("300 __ $a[4], xii, 256 p. ;$c20 cm. (8vo)", E.EXTENT, ["1 volume (272 pages)"]),
        (
            "300 __ $a[4], xii, 256 p. ;$c20 cm. (8vo)",
            E.NOTE_ON_PHYSICAL_CHARACTERISTIC,
            ["Pagination: [4], xii, 256 p."],
        ),
        ("300 __ $a[4], xii, 256 p. ;$c20 cm. (8vo)", E.DIMENSIONS, ["20 cm"]),
        ("300 __ $a[4], xii, 256 p. ;$c20 cm. (8vo)", E.BIBLIOGRAPHIC_FORMAT, ["8vo"]),
        ("300 __ $cf°", E.BIBLIOGRAPHIC_FORMAT, ["folio"]),
        (
            "300 __ $a3-327 [i.e. 329], [1] p., [2] leaves of plates",
            E.EXTENT,
            ["1 volume (328 pages + 2 leaves of plates)"],
        ),
        ("300 __ $a48 leaves", E.EXTENT_OF_UNIT, ["48 leaves"]),
        ("300 __ $a2 v.", E.EXTENT_OF_UNITARY_STRUCTURE, ["2 volumes"]),
        ("300 __ $a2 v.", E.UNITARY_STRUCTURE, ["multiple unit"]),
        ("300 __ $a400 p. (large print)", E.UNITARY_STRUCTURE, ["single unit"]),
        ("300 __ $a46 fr.", E.UNITARY_STRUCTURE, ["single unit"]),
        (f"{fixed('s1807')}|245 00 $aLetters,$f[ca. 1807]", E.ASSOCIATED_TIME_SPAN, ["1807~"]),
        ("774 0_ $w4795093", E.SUB_UNIT, []),
        ("300 __ $a1 score (24 p.)", E.EXTENT, ["1 score (24 pages)"]),
        ("300 __ $a1 audio disc (34 min.)", E.PLAYING_TIME, ["34 min."]),
        ("340 __ $avellum$cink", E.BASE_MATERIAL, ["vellum"]),
        ("344 __ $gstereo$hDolby B", E.NOISE_REDUCTION, ["Dolby B"]),
        ("020 __ $a9780008384982$q(hardback)|020 __ $a9780008385095$q(paperback)", E.IDENTIFIER, ["9780008384982"]),
        (
            "020 __ $a9780008384982$q(hardback)|020 __ $a9780008385095$q(paperback)",
            E.ALTERNATE_MANIFESTATION,
            ["ISBN 9780008385095 (paperback)"],
        ),
        ("020 __ $a9780008384983", E.IDENTIFIER, []),
        ("022 __ $a1868-8438", E.IDENTIFIER, []),
        ("026 __ $es.he t.ou edem puAu (3) 1796 (A)$2fei", E.FINGERPRINT, ["s.he t.ou edem puAu (3) 1796 (A)"]),
        ("028 22 $aB. & H. 8797$bBreitkopf", E.PLATE_NUMBER, ["B. & H. 8797"]),
        ("856 40 $uhttps://example.org/scan", E.UNIFORM_RESOURCE_LOCATOR, []),
        ("338 __ $bcr|856 40 $uhttps://example.org/scan", E.UNIFORM_RESOURCE_LOCATOR, ["https://example.org/scan"]),
        ("500 __ $aSignatures: A-Z⁴.", E.NOTE_ON_PHYSICAL_CHARACTERISTIC, ["Signatures: A-Z⁴."]),
        ("500 __ $aImprint from colophon.", E.NOTE_ON_IMPRINT_STATEMENT, ["Imprint from colophon."]),
        ("500 __ $aTorn.$5DLC", E.NOTE_ON_ITEM, ["Torn. (copy at DLC)"]),
        ("510 4_ $aGoff,$cA-1387", E.NOTE_ON_WORK, ["Described in: Goff, A-1387"]),
        ("561 __ $aBookplate.|563 __ $aCalf.", E.NOTE_ON_ITEM, ["Bookplate.", "Calf."]),
        ("541 0_ $aA private donor$h$100", E.NOTE_ON_ITEM, []),
        ("776 08 $iOnline version:$tOpticks", E.ALTERNATE_MANIFESTATION, ["Opticks"]),
        ("776 08 $iReproduction of:$tOpticks", E.MANIFESTATION_REPRODUCED_BY_MANIFESTATION, ["Opticks"]),
        ("780 00 $tThe Tatler", E.NOTE_ON_WORK, ["Preceded by: The Tatler"]),
        (
            "852 __ $aBritish Library$jIB.37587",
            E.ITEM_THAT_EXEMPLIFIES_MANIFESTATION,
            ["A title (volume; British Library, IB.37587)"],
        ),
        ("336 __ $astill image$2 rdacontent", E.CATEGORY_OF_EMBODIED_CONTENT, ["still image"]),
        ("336 __ $aTexto$btxt|338 __ $aBand$bnc", E.CATEGORY_OF_CARRIER, ["volume"]),
    ],
)
def test_a_field_gives_its_element(lines, element, values):
    assert book(*lines.split("|"))[element] == values


@pytest.mark.parametrize(
    ("leader", "lines", "categories"),
    [
        ("nam a", [], ["text", "unmediated", "volume", "single unit"]),
        ("nas a", [], ["text", "unmediated", "volume", "multiple unit"]),
        ("nam a", ["007 cr |n"], ["text", "unmediated", "volume", "single unit"]),
        ("nam a", [fixed(form="o")], ["text", "computer", "online resource", "single unit"]),
        ("nam a", [fixed(form="b")], ["text", "microform", "microfiche", "single unit"]),
        ("nem a", [], ["cartographic image", "unmediated", "sheet", "single unit"]),
        ("ncm a", [], ["notated music", "unmediated", "volume", "single unit"]),
        ("njm a", ["007 sd fsngnn"], ["performed music", "audio", "audio disc", "single unit"]),
        ("ngm a", ["007 vd cvaizq"], ["two-dimensional moving image", "video", "videodisc", "single unit"]),
    ],
)
def test_a_record_from_before_rda_gets_the_mandatory_elements_from_its_codes(leader, lines, categories):
    read = book(*lines, leader=leader)
    elements = (E.CATEGORY_OF_EMBODIED_CONTENT, E.MEDIA_TYPE, E.CATEGORY_OF_CARRIER, E.UNITARY_STRUCTURE)
    assert [value for element in elements for value in read[element]] == categories
    assert all(read.iris(element)[0].startswith("http://rdaregistry.info/") for element in elements)


@pytest.mark.parametrize(
    ("subfields", "iris"),
    [
        ("$0(XX-1)123$1http://example.org/person/1", ["http://example.org/person/1"]),
        ("$0(uri)http://example.org/name/1", ["http://example.org/name/1"]),
        ("$0(XX-1)123", []),
        ("$1http://example.org/a b>", []),
    ],
)
def test_an_agent_is_identified_by_its_iri(subfields, iris):
    read = book(f"700 1_ $aRoe, Ann{subfields}")
    assert read.iris(E.ASSOCIATED_PERSON) == iris
    assert read[E.ASSOCIATED_PERSON] == ["Roe, Ann"]


RUSSIAN = ("264 _1 $6880-01$aMoskva :$bNauka :$bMir", "880 _1 $6264-01$aМосква :$bНаука :$bМир")


def test_the_original_script_is_what_the_book_says_and_no_agent_becomes_two():
    read = book(*RUSSIAN, "100 1_ $6880-02$aGogol, N.", "880 1_ $6100-02$aГоголь, Н.")
    assert read[E.IMPRINT_STATEMENT] == ["Москва : Наука : Мир"]
    assert read[E.PLACE_OF_PUBLICATION] == ["Moscow (Russia)"]
    assert read[E.PUBLISHER_AGENT] == ["Mir", "Nauka"]
    assert [read.part(f"publication-1-name-{n}", "originalScript") for n in (1, 2)] == [["Наука"], ["Мир"]]
    assert read[E.ASSOCIATED_PERSON] == ["Gogol, N."]
    assert read[E.NOTE_ON_AGENT] == ["Gogol, N. is also named Гоголь, Н."]
    assert book(*RUSSIAN, script="Cyrl")[E.PUBLISHER_AGENT] == ["Мир", "Наука"]


def test_an_880_with_other_subfields_is_not_paired():
    read = book(RUSSIAN[0], "880 _1 $6264-01$aМосква :$bНаука")
    assert read.part("publication-1-name-1", "originalScript") == []
    assert "not paired" in read.warnings


def test_a_language_is_tagged_only_where_the_record_states_it():
    read = book(fixed(language="eng"), "245 10 $6880-01$aNos", "880 10 $6245-01/(N$aНос", "242 10 $aThe nose$yeng")
    assert set(read.graph.objects(read.iri, ISBDM[E.TITLE_PROPER])) == {Literal("Нос")}
    assert set(read.graph.objects(read.iri, ISBDM[E.VARIANT_TITLE])) == {Literal("Nos"), Literal("The nose", lang="en")}


@pytest.mark.parametrize(("leader", "reason"), [("nz  a", "authority"), ("ny  a", "holdings"), ("dam a", "deleted")])
def test_a_record_that_describes_no_manifestation_is_skipped_with_the_reason(leader, reason):
    (outcome,) = outcomes(record(leader=leader))
    assert "(b1): skipped" in outcome and reason in outcome


def test_unmapped_subfields_are_counted_but_not_those_that_isbdm_has_no_place_for():
    lines = ("048 __ $aka01", "300 __ $a1 v.$xodd", "650 _0 $aOptics", "082 __ $a535", "949 __ $alocal")
    Path("books.mrc").write_bytes(marc(record(*lines), record(lines[0], id="b2")))
    run("convert", "books.mrc", "--unmapped", "unmapped.csv")
    assert Path("unmapped.csv").read_text("utf-8-sig").splitlines() == ["field,count", "048 $a,2", "300 $x,1"]


@pytest.mark.parametrize(
    ("lines", "element", "values"),
    [
        (["700 1_ $aLane, William,$epublisher$5Authorized"], E.PUBLISHER_PERSON, ["Lane, William"]),
        (["245 00 $aLetters", "500 __ $aTitle provided by cataloger."], E.TITLE_STATEMENT, []),
        (["787 0_ $iRelated item of manifestation:$tSongs"], E.ASSOCIATED_ITEM, ["Songs"]),
        (["490 0_ $aMusic online", "533 __ $aElectronic reproduction.$f(Music online)"], E.SUPER_UNIT, []),
    ],
)
def test_a_value_goes_to_the_entity_that_it_is_about(lines, element, values):
    assert book(*lines)[element] == values


@pytest.mark.parametrize(
    ("field", "heading"),
    [
        ("700 1_ $aLane, William$d1745-1814", "Lane, William, 1745-1814"),
        ("700 0_ $aHenry$bVIII$cKing of England$d1491-1547", "Henry VIII, King of England, 1491-1547"),
        ("700 1_ $aNewbery, E.$q(Elizabeth)$d1746-1821", "Newbery, E. (Elizabeth), 1746-1821"),
        ("700 0_ $aMoses$c(Biblical leader)", "Moses (Biblical leader)"),
        ("710 1_ $aDeutschland$bBundestag", "Deutschland. Bundestag"),
    ],
)
def test_a_heading_without_punctuation_reads_like_one_with(field, heading):
    read = book(field)
    assert read[E.ASSOCIATED_PERSON] + read[E.ASSOCIATED_COLLECTIVE_AGENT] == [heading]
