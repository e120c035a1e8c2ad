"""Field 880: the same field in another script."""

from ...readers.record import Field, MarcRecord
from ...text import is_latin


def paired(record: MarcRecord) -> list[Field]:
    """The record's fields, each with its 880 as partner. An 880 with no partner stands as the field that it names."""
    fields = [field for field in record.fields if field.tag != "880"]
    linked = {(field.tag, _occurrence(field)): field for field in reversed(fields) if field.first("6")}
    for other in record.get("880"):
        tag = other.first("6")[:3]
        subfields = [(code, text) for code, value in other.subfields if (text := value.translate(_DIRECTIONS).strip())]
        field = Field(tag if tag.isdigit() else "880", other.ind1, other.ind2, subfields)
        partner = linked.get((tag, _occurrence(other)))
        if partner and not partner.partner:
            partner.partner = field
        elif not partner or tag >= "300":  # a third script would make a second title, imprint or author
            fields.append(field)
    return fields


# Marks of direction keep ISBD punctuation in its place on a screen, and hide it from anything that trims it.
_DIRECTIONS = dict.fromkeys(map(ord, "\u200e\u200f\u202a\u202b\u202c\u202d\u202e"))


def _occurrence(field: Field) -> str:
    return field.first("6")[4:].partition("/")[0].strip().lstrip("0")


def romanized_and_original(field: Field) -> tuple[Field, Field | None]:
    """Some libraries put the romanized form in the 880. Either way, the book has the other."""
    if field.partner and is_latin(field.partner.text("abc")) and not is_latin(field.text("abc")):
        return field.partner, field
    return field, field.partner
