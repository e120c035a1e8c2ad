"""MARC 21 bibliographic records."""

from ...model import Description
from ...options import Options
from ...readers.record import MarcRecord
from ..rules import Crosswalk
from . import agents, codes, identifiers, imprints, notes, physical, related, titles
from .scripts import paired

CROSSWALK = Crosswalk(
    [
        *codes.ROWS,
        *identifiers.ROWS,
        *agents.ROWS,
        *titles.ROWS,
        *imprints.ROWS,
        *physical.ROWS,
        *notes.ROWS,
        *related.ROWS,
    ],
    no_place={
        "subjects": "043 045 052 6XX",
        "classification": "05X 06X 07X 08X",
        "the record's own numbers and upkeep": "010 015 016 019 029 035 038 042 882 883 884 885 886 887",
        "local fields": "X9X 9XX 0X9",
    },
    control_codes="012356789",
)
_OTHER_RECORDS = {"z": "an authority", "w": "a classification", "q": "a community information"} | dict.fromkeys(
    "uvxy", "a holdings"
)


def reason_to_skip(record: MarcRecord) -> str:
    if kind := _OTHER_RECORDS.get(record.leader[6]):
        return f"this is {kind} record, not a bibliographic one"
    if record.leader[5] == "d" or any(field.first("a") == "Y" for field in record.get("DEL")):
        return "the record is marked as deleted"
    return ""


def describe(record: MarcRecord, description: Description, options: Options) -> None:
    fields, by_tag = record.fields, codes.fields_by_tag(record.fields)
    if "880" in by_tag:
        fields = paired(record)
        by_tag = codes.fields_by_tag(fields)
    codes.add_codes(record, by_tag, description)
    physical.add_physical_description(record, by_tag, description)
    if by_tag["533"]:
        fields = related.without_the_reproduction(fields, by_tag, description)
    CROSSWALK.apply(fields, description)
    identifiers.add_isbn_fields(by_tag, description)
    titles.add_title(record, by_tag, description)
    related.add_copies(record, by_tag, description)
    if options.subject_places:
        imprints.add_subject_places(by_tag, description)
