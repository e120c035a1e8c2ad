"""Field 880: the same field in another script."""

from ...model import Description
from ...readers.record import Field, MarcRecord
from ...text import is_latin
from ...vocabulary.elements import Element

# Each of these names an entity or makes a statement, which a second field would name or make twice.
_NAMING = ("1", "2", "4", "70", "71", "73", "8")
_MOST_UNLINKED = 200  # each is compared with every field


def paired(record: MarcRecord, description: Description) -> list[Field]:
    """The record's fields, each with its 880 as partner. An 880 with no counterpart stands as the field it names."""
    fields = [field for field in record.fields if field.tag != "880"]
    linked = {(field.tag, _occurrence(field)): field for field in reversed(fields) if _occurrence(field)}
    unlinked = []
    for other in record.get("880"):
        tag = other.first("6")[:3]
        field = Field(tag if tag.isdigit() else "880", other.ind1, other.ind2, other.subfields, None, other.non_filing)
        if partner := linked.get((tag, _occurrence(other))):
            fields += _pair(partner, field, description)
        else:
            unlinked.append(field)
    romanized = [field for field in fields if field.tag.startswith(_NAMING) and is_latin(field.text("abct"))]
    for field in unlinked[:_MOST_UNLINKED]:
        candidates = [other for other in romanized if not other.partner and _may_be_the_same(other, field)]
        dated = [other for other in candidates if field.first("d") and _years(other) == _years(field)]
        # An 880 that names its partner's number is not some other heading's.
        is_an_orphan = field.tag.startswith("7") and bool(_occurrence(field)) and not dated
        if len(dated or candidates) == 1 and not is_an_orphan and not is_latin(field.text("abct")):
            (dated or candidates)[0].partner = field
        elif candidates and not is_latin(field.text("abct")):
            _note(field, description)
        else:
            fields.append(field)
    return fields + unlinked[_MOST_UNLINKED:]


def _pair(field: Field, other: Field, description: Description) -> list[Field]:
    """Some systems split one field over several 880s. What is returned stands as a field of its own."""
    if not field.partner:
        field.partner = other
    elif not {code for code, _ in field.partner.subfields} & {code for code, _ in other.subfields if code != "6"}:
        field.partner.subfields = [*field.partner.subfields, *other.subfields]
    elif field.tag.startswith(_NAMING):
        _note(other, description)
    else:
        return [other]
    return []


def _may_be_the_same(field: Field, other: Field) -> bool:
    if field.tag != other.tag or (field.tag == "264" and field.ind2 != other.ind2):
        return False
    dates = {_years(field), _years(other)} - {""}
    return len(dates) < 2 and bool(field.first("t")) == bool(other.first("t"))


def _years(field: Field) -> str:
    return "".join(filter(str.isdecimal, field.text("d")))


def _note(field: Field, description: Description) -> None:
    description.add(Element.NOTE_ON_MANIFESTATION, f"In another script ({field.tag}): {field.text('abcdnptv')}")


def _occurrence(field: Field) -> str:
    return field.first("6")[4:].partition("/")[0].strip().lstrip("0")


def romanized_and_original(field: Field) -> tuple[Field, Field | None]:
    """Some libraries put the romanized form in the 880. Either way, the book has the other."""
    if field.partner and is_latin(field.partner.text("abc")) and not is_latin(field.text("abc")):
        return field.partner, field
    return field, field.partner
