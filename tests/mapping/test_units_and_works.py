"""How many units and works a record has, and which values are theirs. Each rule has a lookalike that stays."""

import pytest
from helpers import described, fixed, record

from isbdm_ld import iter_convert
from isbdm_ld.vocabulary.elements import Element as E

ONLINE = "300 __ $a1 online resource|338 __ $aonline resource"
TWO_TEXTS = "245 00 $aOn perfumes. On simple aromatics."
FORMATS = f"{ONLINE}|020 __ $a9781681256047$q(pdf)|020 __ $a9781681256030$q"
HYBRID = f"{fixed('s1962    ', form='o')}|300 __ $a108 p.|338 __ $avolume|024 8_ $aPUB-C13|776 1_ $cOriginal$w(DLC)62"
STREAM = (
    "245 00 $aSuites$h[electronic resource]|533 __ $aElectronic reproduction.$cCox,$d2009.|776 1_ $cOriginal$w(DLC)8"
)
FILMED = "260 __ $c1947.|300 __ $a1 microfilm reel|533 __ $aMicrofilm.$d1970.$f(Early books ; 5)"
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
        ("300 __ $a1 case", E.EXTENT, ["1 case"]),
        ("300 __ $a[16] plates", E.EXTENT, ["1 volume"]),
        ("300 __ $a1 volume|338 __ $avolume$avideodisc$aaudio disc", E.EXTENT, []),
        ("037 __ $cNo price", E.NOTE_ON_IDENTIFIER_STATEMENT, ["No price"]),
        ("037 __ $bCox$cFree", E.NOTE_ON_IDENTIFIER_STATEMENT, ["Source of acquisition: Cox, Free"]),
        ("540 __ $aFee: £12$c0", E.USE_RIGHTS, ["Fee: £12"]),
        (f"{FILMED}|830 _0 $aReports.", E.SUPER_UNIT, []),
        (f"{FILMED}|830 _0 $aEarly books.", E.SUPER_UNIT, ["Early books"]),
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
        ('245 15 $aLes "Boulangers" de la chimie', E.AUTHORIZED_ACCESS_POINT, ["Boulangers de la chimie (volume)"]),
        ("500 __ $aTitle from web page.", E.TITLE_STATEMENT, []),
        ("500 __ $aTitle proper from Goff.", E.TITLE_STATEMENT, []),
        ("500 __ $aTitle from cover.", E.TITLE_STATEMENT, ["A title"]),
        (f"{ONLINE}|500 __ $aTitle from web page.", E.TITLE_STATEMENT, ["A title"]),
        ("362 0_ $a-Oct./Jan. (2009/2010)", E.NUMERIC_DESIGNATION, []),
        ("362 0_ $aFirst issue (2016)-", E.NUMERIC_DESIGNATION, ["First issue-"]),
        ("110 2_ $aHeimatmuseum$gStuttgart", E.WORK_EMBODIED, ["Heimatmuseum (Stuttgart). A title"]),
        ("100 1_ $aGorbanevskaia, Natal'i\u0361a.", E.ASSOCIATED_PERSON, ["Gorbanevskaia, Natal'i\u0361a"]),
        ("100 0_ $aAugustinus|500 __ $aThe attribution to S. Augustine is erroneous.", E.WORK_EMBODIED, ["A title"]),
        ("100 0_ $aAnselmus|500 __ $aThe attribution to Augustine is false.", E.WORK_EMBODIED, ["Anselmus. A title"]),
        ("700 1_ $aMalcolm, John|880 0_ $6700-22$aمير علي", E.NOTE_ON_AGENT, []),
        ("510 4_ $aSack in ZfBB 20 (1973) p.49", E.SUBJECT_MANIFESTATION_OF, ["Sack in ZfBB 20 (1973)"]),
        ("510 4_ $aCamp 256 bis", E.SUBJECT_MANIFESTATION_OF, ["Camp"]),
        (f"{fixed('s1995')}|245 00 $aPlan ... :$b[and] Budget", E.TITLE_STATEMENT, ["Plan ... : Budget"]),
        ("260 __ $aOslo :$bUniversitetsforl.,$c1998", E.PUBLISHER_AGENT, ["Universitetsforl."]),
        ("260 __ $aOslo :$bUniversitetsforlaget.", E.PUBLISHER_AGENT, ["Universitetsforlaget"]),
        ("260 __ $aKyōto-fu Fukuchiyama-shi", E.PLACE_OF_PUBLICATION, ["Fukuchiyama (Japan)"]),
        ("260 __ $aKyōto-fu", E.PLACE_OF_PUBLICATION, ["Kyoto (Japan)"]),
        ("246 1_ $aFarms and [native] reserves", E.VARIANT_TITLE, ["Farms and [native] reserves"]),
        ("246 1_ $aFarms and reserfs [sic]", E.VARIANT_TITLE, ["Farms and reserfs"]),
        ("246 1_ $iTitle on modern spine label:$aSpheres", E.VARIANT_TITLE, []),
        ("246 1_ $iTitle on label:$aSpheres", E.VARIANT_TITLE, ["Spheres"]),
        ("020 __ $a9781681256047$q(hbk)|500 __ $aBoard book.", E.BINDING, ["board book binding"]),
        ("300 __ $a163 p., [49] p. of ill. and maps", E.UNITARY_STRUCTURE, ["single unit"]),
        (f"{FILMED}|500 __ $aIssued May 1947.|500 __ $a1947 figures.", E.NOTE_ON_MANIFESTATION, ["1947 figures."]),
        ("254 __ $aFull score.", E.EDITION_STATEMENT, ["Full score"]),
        ("245 00 $aMitteilungen / Franzius-Institut", E.TITLE_PROPER, ["Mitteilungen"]),
        ("245 00 $aRebellion, 1000-1020 / 1591-1611", E.TITLE_PROPER, ["Rebellion, 1000-1020 / 1591-1611"]),
        ("260 __ $bMcGraw Book Co. Made by Kennings Co.,$c1960", E.MANUFACTURER_COLLECTIVE_AGENT, ["Kennings Co."]),
        ("260 __ $bHand Made by Nature,$c1960", E.MANUFACTURER_AGENT, []),
        ("245 00 $aVaurien :$bor, Sketches : a novel", E.TITLE_PROPER, ["Vaurien, or, Sketches"]),
        ("245 00 $aVaurien :$bor, Sketches : a novel", E.WORK_EMBODIED, ["Vaurien"]),
        ("245 00 $aWieland;$bor, The change. A tale", E.TITLE_PROPER, ["Wieland, or, The change"]),
        ("245 00 $aVaurien :$borphan and exile", E.TITLE_PROPER, ["Vaurien"]),
        ("245 00 $aEmma.$nVol. I|245 00 $aEmma.$nVol. II", E.TITLE_PROPER, ["Emma"]),
        ("041 1_ $aeng$arus", E.EXPRESSION_EMBODIED, ["A title (text; English)"]),
        ("041 1_ $aeng$arus$hrus", E.EXPRESSION_EMBODIED, ["A title (text; English and Russian)"]),
        ("506 __ $uhttps://example.org/terms/", E.USE_RIGHTS, ["https://example.org/terms/"]),
        ("500 __ $aTorn.$5KEEPUF$5FU", E.NOTE_ON_ITEM, ["Torn. (copy at FU)"]),
        ("300 __ $a206, [1] folded leaf", E.EXTENT, ["1 volume"]),
        ("300 __ $a206, [1] leaves", E.EXTENT, ["1 volume (207 leaves)"]),
        ("300 __ $a1 v. ;$c24x28 cm", E.DIMENSIONS, ["24 x 28 cm"]),
        ("020 __ $a0471909521 (U.S.)|020 __ $a0471909505 (pbk.)", E.IDENTIFIER, ["0471909521"]),
        ("260 __ $aVenice,$c(4?) Dec. 1484", E.DATE_OF_PUBLICATION, ["1484-12"]),
        (f"{ONLINE}|260 __ $c1965.", E.TITLE_STATEMENT, []),
        ("100 1_ $aWimpheling, Jacobus and Robertus Gaguinus", E.ASSOCIATED_PERSON, []),
        ("100 1_ $aMary, Queen of Scots and France", E.ASSOCIATED_PERSON, ["Mary, Queen of Scots and France"]),
        (f"{fixed(language='rus')}|245 00 $aTurt\ufe20s\ufe21ii", E.TITLE_STATEMENT, []),
        (f"{ENGLISH}|245 00 $aOn Turt\ufe20s\ufe21ii", E.TITLE_STATEMENT, ["On Turt\ufe20s\ufe21ii"]),
        ("500 __ $aIn three parts, dated: 1474.", E.UNITARY_STRUCTURE, ["multiple unit"]),
        ("300 __ $a300 p.|500 __ $aIn three parts.", E.UNITARY_STRUCTURE, ["single unit"]),
        ("300 __ $a58 fr.$band phonotape in cassette", E.UNITARY_STRUCTURE, ["multiple unit"]),
        ("022 __ $a1208-6002$0(Electronic)", E.NOTE_ON_WORK, ["ISSN 1208-6002 (Electronic)"]),
        ("300 __ $a1 print on stereo card|338 __ $asheet", E.CATEGORY_OF_CARRIER, ["stereograph card"]),
        ("300 __ $a1 print on card|338 __ $asheet", E.CATEGORY_OF_CARRIER, ["sheet"]),
        ("787 08 $iContained in (manifestation):$tAtlas", E.SUPER_UNIT, ["Atlas"]),
        ("773 08 $iHolding of:$tCue sheets$gBox 4", E.NOTE_ON_ITEM, ["In the collection: Cue sheets (Box 4)"]),
        ("260 __ $bAu Soufflet Vert (Louis Symonel),$c1476", E.PUBLISHER_AGENT, ["Au Soufflet Vert (Louis Symonel)"]),
        ("260 __ $bApud Lyskirchen [Ulrich Zel],$c1488", E.PUBLISHER_AGENT, ["Apud Lyskirchen (Ulrich Zel)"]),
        ("100 0_ $aAegidius|500 __ $aSometimes mistakenly attributed to Aegidius.", E.WORK_EMBODIED, ["A title"]),
        ("100 0_ $aBonaventura|500 __ $aIn fact by Jacobus Mediolanensis.", E.WORK_EMBODIED, ["A title"]),
        ("490 0_ $aPapers,$x0742- 6909", E.ASSOCIATED_WORK, ["ISSN 0742-6909"]),
        ("260 __ $c192 -1931", E.DATE_OF_PUBLICATION, ["192X/1931"]),
        ("300 __ $3copy 2$a1 disc", E.NOTE_ON_PHYSICAL_CHARACTERISTIC, ["copy 2: 1 disc"]),
        ("041 1_ $aeng$hfre|130 0_ $aEzourvedam.$lFrench", E.EXPRESSION_EMBODIED, []),
        ("260 __ $bIn vico S. Jacobi (Louis Symonel),$c1476", E.PUBLISHER_AGENT, []),
        ("502 __ $cVienna.", E.NOTE_ON_WORK, ["Thesis: Vienna."]),
        ("502 __ $aThesis--Vienna.", E.NOTE_ON_WORK, ["Thesis--Vienna."]),
    ],
)
def test_the_works_that_it_embodies(lines, element, values):
    assert described(lines)[element] == values


@pytest.mark.parametrize(
    ("lines", "leader", "element", "values"),
    [
        ("300 __ $a3 v.", "nkm a", E.CATEGORY_OF_CARRIER, ["volume"]),
        ("300 __ $a1 map ;$c47 x 40 cm", "nem a", E.DIMENSIONS, []),
        ("300 __ $a1 map ;$c47 x 40 cm, folded to 21 x 10 cm", "nem a", E.DIMENSIONS, ["21 x 10 cm"]),
        ("300 __ $a1 map ;$con sheet 47 x 40 cm", "nem a", E.DIMENSIONS, ["47 x 40 cm"]),
        ("300 __ $a1 atlas ;$c47 cm", "nem a", E.DIMENSIONS, ["47 cm"]),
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
        (f"{fixed('d19861996')}|260 __ $bCox,$c1986-1997.|260 3_ $bRoe", "nas a", E.DATE_OF_PUBLICATION, ["1986/1997"]),
        ("260 __ $aPanamá, República de Panamá", "nam a", E.PLACE_OF_PUBLICATION, ["Panama"]),
        ("260 __ $bForlagt af H. Aschehoug,$c1927", "nam a", E.PUBLISHER_AGENT, ["H. Aschehoug"]),
        (f"{fixed('s1796')}|500 __ $aMisnumbered on spine.", "nam a", E.NOTE_ON_ITEM, ["Misnumbered on spine."]),
        (f"{fixed('s1996')}|500 __ $aMisnumbered on spine.", "nam a", E.NOTE_ON_ITEM, []),
        ("500 __ $aDated from an ownership inscription.", "nam a", E.NOTE_ON_ITEM, []),
        ("500 __ $aA name in red ink.", "nam a", E.NOTE_ON_ITEM, ["A name in red ink."]),
        ("500 __ $aA name in red ink.", "ntm a", E.NOTE_ON_ITEM, []),
        ("500 __ $aTitle printed in red ink.", "nam a", E.NOTE_ON_ITEM, []),
    ],
)
def test_what_depends_on_the_kind_of_record(lines, leader, element, values):
    assert described(lines, leader=leader)[element] == values


@pytest.mark.parametrize(("year", "is_linked"), [(1500, False), (1900, True)])
def test_no_incunable_is_linked_to_an_overseas_namesake(year, is_linked):
    (result,) = iter_convert(record(f"260 __ $aMontserrat,$c{year}"))
    assert any("geonames" in str(value) for value in result.graph.objects()) is is_linked
