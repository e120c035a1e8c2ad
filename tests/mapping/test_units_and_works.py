"""How many units and works a record has, and which values are theirs. Each rule has a lookalike that stays."""

import pytest
from helpers import described, fixed

from isbdm_ld.vocabulary.elements import Element as E

ONLINE = "300 __ $a1 online resource|338 __ $aonline resource"
TWO_TEXTS = "245 00 $aOn perfumes. On simple aromatics."
FORMATS = f"{ONLINE}|020 __ $a9781681256047$q(pdf)|020 __ $a9781681256030$q"
HYBRID = f"{fixed('s1962    ', form='o')}|300 __ $a108 p.|338 __ $avolume|024 8_ $aPUB-C13|776 1_ $cOriginal$w(DLC)62"
STREAM = (
    "245 00 $aSuites$h[electronic resource]|533 __ $aElectronic reproduction.$cCox,$d2009.|776 1_ $cOriginal$w(DLC)8"
)
ENGLISH, FRENCH = fixed(language="eng"), fixed(language="fre")


@pytest.mark.parametrize(
    ("lines", "element", "values"),
    [
        ("300 __ $a1 videodisc +$e1 booklet (12 pages)", E.UNITARY_STRUCTURE, ["multiple unit"]),
        ("300 __ $a1 audio disc +$e1 PDF", E.UNITARY_STRUCTURE, ["single unit"]),
        ("300 __ $a1 online resource +$e1 booklet", E.UNITARY_STRUCTURE, ["single unit"]),
        ("300 __ $a1 v. (unpaged)", E.NOTE_ON_PHYSICAL_CHARACTERISTIC, ["Extent as catalogued: 1 v. (unpaged)"]),
        ("300 __ $aVii, 539 p.", E.EXTENT, ["1 volume (546 pages)"]),
        ("300 __ $ap. cm. (12mo)", E.EXTENT, []),
        ("300 __ $a35 fr.|338 __ $afilmstrip", E.EXTENT, []),
        ("300 __ $a35 frames|338 __ $afilmstrip", E.EXTENT, ["35 frames"]),
        ("347 __ $bBlu-ray$eregion C", E.REGIONAL_ENCODING, ["Region C (Blu-ray)"]),
        ("347 __ $eregion C", E.REGIONAL_ENCODING, ["region C"]),
        (FORMATS + "(epub)", E.IDENTIFIER, ["9781681256047"]),
        (FORMATS + "(ebook)", E.IDENTIFIER, ["9781681256030", "9781681256047"]),
        (HYBRID, E.IDENTIFIER, []),
        (HYBRID, E.MANIFESTATION_REPRODUCED_BY_MANIFESTATION, []),
        (f"{STREAM}|300 __ $a1 sound disc|260 __ $bCRD,$c1986.", E.DATE_OF_PUBLICATION, ["1986"]),
        (f"{STREAM}|300 __ $a1 online resource|260 __ $bCRD,$c1986.", E.DATE_OF_PUBLICATION, ["2009"]),
    ],
)
def test_the_units_of_the_one_that_is_described(lines, element, values):
    assert sorted(described(lines)[element]) == values


@pytest.mark.parametrize(
    ("lines", "element", "values"),
    [
        ("245 00 $aBolero ; La valse.", E.TITLE_PROPER, ["Bolero"]),
        ("245 00 $aPamela ; or, Virtue rewarded.", E.TITLE_PROPER, ["Pamela ; or, Virtue rewarded"]),
        (f"{TWO_TEXTS}|505 0_ $aOn perfumes -- On simple aromatics.", E.WORK_EMBODIED, ["On perfumes"]),
        (f"{TWO_TEXTS}|505 0_ $aMusk -- Amber.", E.WORK_EMBODIED, ["On perfumes. On simple aromatics"]),
        ("534 __ $tCollected works.$cBonn, 1965.", E.ASSOCIATED_MANIFESTATION, ["Collected works (Bonn, 1965)"]),
        ("534 __ $t宮本百合子全集$cTokyo, 1980.", E.MANIFESTATION_REPRODUCED_BY_MANIFESTATION, []),
        ("245 00 $aWorks.|534 __ $tCollected works.$cBonn, 1965.", E.ASSOCIATED_MANIFESTATION, []),
        ("776 08 $iCD-ROM of the complete works:$tEnnius", E.ALTERNATE_MANIFESTATION, []),
        ("776 08 $iCD-ROM version:$tFireworks", E.ALTERNATE_MANIFESTATION, ["Fireworks"]),
        ("490 0_ $aFeuille no. 54", E.SUPER_UNIT, []),
        ("490 0_ $aCatch 22 studies", E.SUPER_UNIT, ["Catch 22 studies"]),
        (
            "041 0_ $asan$aeng|546 __ $aIn Sanskrit; prefatory matter in English.",
            E.EXPRESSION_EMBODIED,
            ["A title (text; Sanskrit)"],
        ),
        (
            "041 0_ $asan$aeng|546 __ $aIn Sanskrit; translation in English.",
            E.EXPRESSION_EMBODIED,
            ["A title (text; Sanskrit and English)"],
        ),
        (f"{ENGLISH}|245 00 $aThe eightfold way.", E.AUTHORIZED_ACCESS_POINT, ["Eightfold way (volume)"]),
        (f"{FRENCH}|245 00 $aLa peste.", E.AUTHORIZED_ACCESS_POINT, ["Peste (volume)"]),
        (f"{FRENCH}|245 00 $aLa Fontaine.", E.AUTHORIZED_ACCESS_POINT, ["La Fontaine (volume)"]),
        (f"{ENGLISH}|245 00 $aDie hard.", E.AUTHORIZED_ACCESS_POINT, ["Die hard (volume)"]),
        ("502 __ $cVienna.", E.NOTE_ON_WORK, ["Thesis: Vienna."]),
        ("502 __ $aThesis--Vienna.", E.NOTE_ON_WORK, ["Thesis--Vienna."]),
    ],
)
def test_the_works_that_it_embodies(lines, element, values):
    assert described(lines)[element] == values


@pytest.mark.parametrize(
    ("lines", "leader", "element", "values"),
    [
        ("028 22 $aCRD 3405", "njm a", E.CATALOGUE_NUMBER, ["CRD 3405"]),
        ("028 22 $aCRD 3405", "ncm a", E.PLATE_NUMBER, ["CRD 3405"]),
        ("260 __ $aLondon :$bIdler,$c1993-", "nas a", E.IMPRINT_STATEMENT, ["London : Idler"]),
        ("260 __ $aLondon :$bIdler,$c1993-", "nam a", E.IMPRINT_STATEMENT, ["London : Idler, 1993"]),
        ("260 __ $aDonvale, Vic. :$bCox", "nam a", E.IMPRINT_STATEMENT, ["Donvale, Vic. : Cox"]),
        ("260 __ $aDonvale.", "nam a", E.IMPRINT_STATEMENT, ["Donvale"]),
        (fixed("i18871888"), "nkc a", E.DATE_OF_PRODUCTION, ["1887/1888"]),
        ("538 __ $aWindows 3.1.", "nmm a", E.CATEGORY_OF_EMBODIED_CONTENT, ["computer program"]),
        ("500 __ $aCensus tables.", "nmm a", E.CATEGORY_OF_EMBODIED_CONTENT, ["computer dataset"]),
        ("041 0_ $afre$beng", "ngm a", E.NOTE_ON_EXPRESSION, ["Language of summary or subtitles: English"]),
        ("041 0_ $afre$beng", "nam a", E.NOTE_ON_EXPRESSION, ["Language of summary: English"]),
        ("500 __ $aA name in red ink.", "nam a", E.NOTE_ON_ITEM, ["A name in red ink."]),
        ("500 __ $aA name in red ink.", "ntm a", E.NOTE_ON_ITEM, []),
        ("500 __ $aTitle printed in red ink.", "nam a", E.NOTE_ON_ITEM, []),
    ],
)
def test_what_depends_on_the_kind_of_record(lines, leader, element, values):
    assert described(lines, leader=leader)[element] == values
