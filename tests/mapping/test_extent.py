import pytest
from helpers import book, described, fixed

from isbdm_ld.vocabulary.elements import Element as E


@pytest.mark.parametrize(
    ("extent", "structure", "whole", "units"),
    [
        ("vi, 244 p.", "single", "1 volume (250 pages)", ""),
        ("3 v. ;$c18 cm.$a[3 v.]", "multiple", "3 volumes", "3 volumes"),
        ("2 v. (xii, 600 p.)", "multiple", "2 volumes (612 pages)", "2 volumes"),
        ("4 v. in 2", "multiple", "2 volumes", "2 volumes"),
        ("2 v. in 1", "single", "1 volume", ""),
        ("volumes <1-2>", "multiple", "", ""),
        ("v.", "multiple", "", ""),
        ("1 v. (unpaged)", "single", "1 volume", ""),
        ("pages cm", "single", "", ""),
        ("18 maps on 10 sheets", "multiple", "18 maps on 10 sheets", "10 sheets"),
        ("2 maps on 1 sheet", "single", "2 maps on 1 sheet", ""),
        ("1 score (24 p.) + 4 parts", "multiple", "1 score (24 p.) + 4 parts", ""),
        ("2 sound discs (90 min.)", "multiple", "2 audio discs (90 min.)", "2 audio discs"),
        ("2 sides", "single", "1 volume", ""),
        ("1 online resource (3 volumes)", "single", "1 online resource (3 volumes)", ""),
        ("pages [29]-[50] including plates", "single", "22 pages", ""),
        ("XV, 275 s.", "single", "1 volume (290 pages)", ""),
        ("p. 11-20", "single", "10 pages", ""),
        ("ixxix, 126 p.", "single", "1 volume", ""),
    ],
)
def test_an_extent_gives_its_structure_and_counts_only_sub_units(extent, structure, whole, units):
    read = book(f"300 __ $a{extent}")
    assert read[E.UNITARY_STRUCTURE] == [f"{structure} unit"]
    assert "".join(read[E.EXTENT]) == whole
    assert "".join(read[E.EXTENT_OF_UNITARY_STRUCTURE]) == units


@pytest.mark.parametrize(
    ("lines", "element", "values"),
    [
        ("300 __ $aixxix, 126 p.", E.EXTENT_OF_EMBODIED_CONTENT, []),
        ("300 __ $axiiij, 100 p., 8 p. of plates", E.EXTENT_OF_EMBODIED_CONTENT, ["122 pages"]),
        ("300 __ $a2 p.l., 44 p.", E.EXTENT_OF_UNIT, []),
        ("300 __ $a18 maps on 10 sheets", E.EXTENT_OF_AGGREGATED_CONTENT, ["18 maps"]),
        ("300 __ $a1 map", E.EXTENT_OF_AGGREGATED_CONTENT, []),
        ("300 __ $c39.6 x 28.1 cm", E.DIMENSIONS, ["40 x 28 cm"]),
        ("300 __ $c4 3/4 in.", E.DIMENSIONS, ["12 cm"]),
        ("300 __ $c12 in.", E.DIMENSIONS, ["12 in."]),
        ("300 __ $a75 p., fig., pl. et carte", E.EXTENT, ["1 volume (75 pages)"]),
        ("300 __ $cBdsde", E.CATEGORY_OF_CARRIER, ["sheet"]),
        ("300 __ $a2 s.", E.PLAYING_TIME, []),
        ("306 __ $a010200", E.PLAYING_TIME, ["1 h 2 min"]),
        ("300 __ $a160 leaves :$bparchment, ill.", E.BASE_MATERIAL, ["parchment"]),
        ("300 __ $a160 leaves :$bpaper dolls", E.BASE_MATERIAL, []),
        ("300 __ $a1 map ;$c30 x 20 cm, on sheet 44 x 56 cm", E.DIMENSIONS, ["44 x 56 cm"]),
        ("300 __ $a1 online resource ;$c18 cm", E.DIMENSIONS, []),
        ("340 __ $f78 rpm", E.PLAYING_SPEED, ["78 rpm"]),
        ("344 __ $adigital", E.RECORDING_METHOD, []),
    ],
)
def test_a_measurement_stands_only_in_an_element_that_is_for_it(lines, element, values):
    assert described(lines)[element] == values


@pytest.mark.parametrize(
    ("leader", "lines", "carrier", "warning"),
    [
        ("ngm a", f"{fixed()[:33]}a|300 __ $a1 videodisc (101 min.)", "videodisc", "disagrees"),
        ("nam a", f"{fixed(form='b')}|300 __ $a2 v.", "microfiche", ""),
        ("njm a", "338 __ $aaudio disc$bnc", "audio disc", "disagrees"),
        ("nam a", "338 __ $avolume|300 __ $a1 online resource", "online resource", "disagrees"),
        ("nam a", "338 __ $avolume|300 __ $a200 p. +$e1 videodisc", "volume", ""),
        ("njm a", "305 __ $a2 s.$b12 in.", "audio disc", ""),
        ("ngm a", "300 __ $a28 min.$c3/4 in. U-matic", "videocassette", ""),
        ("ngm a", "", "videodisc", "nothing in the record names its carrier"),
    ],
)
def test_there_is_always_a_carrier_and_words_outrank_codes(leader, lines, carrier, warning):
    read = described(lines, leader)
    assert read[E.CATEGORY_OF_CARRIER] == [carrier]
    assert len(read[E.MEDIA_TYPE]) == 1
    assert warning in read.warnings
    assert bool(read.warnings) == bool(warning)
