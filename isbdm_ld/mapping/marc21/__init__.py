"""MARC 21 bibliographic records."""

from ...model import Description
from ...options import Options
from ...readers.record import MarcRecord
from ..rules import Crosswalk
from . import (
    agents,
    categories,
    codes,
    copies,
    editions,
    identifiers,
    imprints,
    notes,
    physical,
    related,
    reproductions,
    titles,
)
from .attributions import without_denied_authors, without_donors
from .scripts import paired

CROSSWALK = Crosswalk(
    [
        *codes.ROWS,
        *identifiers.ROWS,
        *agents.ROWS,
        *titles.ROWS,
        *editions.ROWS,
        *imprints.ROWS,
        *physical.ROWS,
        *categories.ROWS,
        *notes.ROWS,
        *reproductions.ROWS,
        *related.ROWS,
        *copies.ROWS,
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
    return ""


def is_deleted(record: MarcRecord) -> bool:
    """Aleph has a field for it."""
    return record.leader[5] == "d" or any(field.first("a") == "Y" for field in record.fields if field.tag == "DEL")


def describe(record: MarcRecord, description: Description, options: Options) -> None:
    fields, by_tag = record.fields, codes.fields_by_tag(record.fields)
    description.evidence.normalised = imprints.are_normalised(record, by_tag)
    if "880" in by_tag:
        fields = paired(record, description)
        by_tag = codes.fields_by_tag(fields)
    codes.add_codes(record, by_tag, description)
    titles.add_title_proper_of(record, by_tag, description)
    is_a_reproduction = reproductions.is_a_reproduction(record, by_tag)
    of_original = is_a_reproduction and (options.originals or not reproductions.is_the_one_described(by_tag))
    categories.add_categories_of(record, by_tag, description, of_original=of_original)
    if is_a_reproduction:
        sort_out = reproductions.of_the_original if of_original else reproductions.of_the_reproduction
        fields = sort_out(fields, by_tag, description)
    multiple = physical.add_physical_description(record, by_tag, description, of_original=of_original)
    identifiers.add_isbns_and_structure(by_tag, description, multiple=multiple)
    fields = without_donors(without_denied_authors(fields, by_tag, description), by_tag, description)
    CROSSWALK.apply(fields, description)
    titles.add_title_statement(record, by_tag, description, of_original=of_original)
    if is_a_reproduction and not of_original:
        reproductions.set_statements_aside(by_tag, description)
    agents.add_analytical_titles(by_tag, description)
    copies.add_copies(record, by_tag, description, of_original=of_original)
    if "028" in by_tag:
        imprints.set_catalogue_numbers_aside(description)
    if description.evidence.normalised:
        for imprint in description.imprints:
            imprint.transcribed = False
    if options.subject_places:
        imprints.add_subject_places(by_tag, description)
