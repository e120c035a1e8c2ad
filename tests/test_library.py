import inspect
import io

import pymarc
import pytest
from helpers import BOOKS, marc, numbered, outcomes

import isbdm_ld


def test_the_public_interface_is_what_was_released():
    assert " ".join(isbdm_ld.__all__) == (
        "ConvertedGraph Finding ImprintValue InputError IsbdmError LoadResult Location OptionError ParsedImprint "
        "Problem Report Result StoreError convert iter_convert load parse_imprint validate"
    )
    public = [getattr(isbdm_ld, name) for name in isbdm_ld.__all__]
    assert all(map(inspect.getdoc, public))
    assert all(issubclass(found, isbdm_ld.IsbdmError) for found in public if found.__name__.endswith("Error"))


def test_paths_files_bytes_records_and_dicts_can_be_mixed():
    one, two, three = numbered(3)
    source = [io.BytesIO(marc(one)), marc(two), three, io.StringIO("ID,Title\nr3,T"), {"ID": "r4", "Title": "T"}, BOOKS]
    assert outcomes(source)[:6] == ["r0", "r1", "r2", "r3", "r4", "hypnerotomachia"]


def test_a_pymarc_reader_is_read_and_its_failures_are_counted():
    one, two = numbered(2)
    found = outcomes(pymarc.MARCReader(marc(one) + marc(two)[:-9]))
    assert (found[0], "pymarc could not read" in found[1]) == ("r0", True)


def test_results_come_before_the_input_is_used_up():
    endless = ({"ID": str(number), "Title": "T"} for number in range(10**9))
    assert next(isbdm_ld.iter_convert(endless)).id == "0"


def test_the_library_never_prints(capfd):
    source = [marc(*numbered(2))[:-9], b"ID,Title,Unused\n1,T,x"]
    assert len(isbdm_ld.convert(source).problems) == 2
    assert not isbdm_ld.validate(source, engine="pyshacl").conforms
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("source", "options"),
    [(42, {}), ([], {}), ("missing.mrc", {}), (BOOKS, {"colour": "red"}), (BOOKS, {"values": "x"})],
)
def test_misuse_raises_our_own_error(source, options):
    with pytest.raises(isbdm_ld.IsbdmError):
        isbdm_ld.convert(source, **options)
