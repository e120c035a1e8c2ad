"""The columns that a spreadsheet can have, and the headings that name them."""

import re
from collections.abc import Mapping
from enum import StrEnum

from ..errors import OptionError
from ..text import fold


class Column(StrEnum):
    ID = "ID"
    TITLE = "Title"
    OTHER_TITLE = "Other title information"
    RESPONSIBILITY = "Statement of responsibility"
    VARIANT_TITLE = "Variant title"
    AUTHOR = "Author"
    EDITION = "Edition statement"
    IMPRINT = "Imprint"
    PLACE_OF_PUBLICATION = "Place of publication"
    PARALLEL_PLACE_OF_PUBLICATION = "Parallel place of publication"
    NAME_OF_PUBLISHER = "Name of publisher"
    PARALLEL_NAME_OF_PUBLISHER = "Parallel name of publisher"
    DATE_OF_PUBLICATION = "Date of publication"
    NOTE_ON_PUBLICATION = "Note on publication statement"
    PLACE_OF_DISTRIBUTION = "Place of distribution"
    PARALLEL_PLACE_OF_DISTRIBUTION = "Parallel place of distribution"
    NAME_OF_DISTRIBUTOR = "Name of distributor"
    PARALLEL_NAME_OF_DISTRIBUTOR = "Parallel name of distributor"
    DATE_OF_DISTRIBUTION = "Date of distribution"
    NOTE_ON_DISTRIBUTION = "Note on distribution statement"
    PLACE_OF_MANUFACTURE = "Place of manufacture"
    PARALLEL_PLACE_OF_MANUFACTURE = "Parallel place of manufacture"
    NAME_OF_MANUFACTURER = "Name of manufacturer"
    PARALLEL_NAME_OF_MANUFACTURER = "Parallel name of manufacturer"
    DATE_OF_MANUFACTURE = "Date of manufacture"
    NOTE_ON_MANUFACTURE = "Note on manufacture statement"
    PLACE_OF_PRODUCTION = "Place of production"
    PARALLEL_PLACE_OF_PRODUCTION = "Parallel place of production"
    NAME_OF_PRODUCER = "Name of producer"
    PARALLEL_NAME_OF_PRODUCER = "Parallel name of producer"
    DATE_OF_PRODUCTION = "Date of production"
    NOTE_ON_PRODUCTION = "Note on production statement"
    COPYRIGHT_DATE = "Copyright date"
    PROMINENT_PLACE = "Prominent place"
    COUNTRY = "Country"
    LANGUAGE = "Language"
    EXTENT = "Extent"
    DIMENSIONS = "Dimensions"
    FORMAT = "Bibliographic format"
    SERIES = "Series statement"
    NOTE = "Note"
    SIGNATURES = "Signatures"
    CITATION = "Manifestation described by"
    ISBN = "ISBN"
    FINGERPRINT = "Fingerprint"
    SHELFMARK = "Shelfmark"
    NOTE_ON_ITEM = "Note on item"
    CONTENT = "Content type"
    MEDIA = "Media type"
    CARRIER = "Carrier type"


SYNONYMS = {
    Column.ID: "Identifier, Record ID, Record number, Control number, Bib ID, Stock no, Stock number",
    Column.TITLE: "Title proper, Main title, Short title, Full title",
    Column.OTHER_TITLE: "Subtitle",
    Column.RESPONSIBILITY: "Statement of responsibility relating to title proper",
    Column.VARIANT_TITLE: "Variant title of manifestation, Alternative title, Parallel title, Parallel title proper",
    Column.AUTHOR: "Creator, Author name",
    Column.EDITION: "Edition, Designation of edition",
    Column.IMPRINT: "Publication statement, Publication",
    Column.PLACE_OF_PUBLICATION: "Place, City, Town, Publication place, Pub place, Place published",
    Column.PARALLEL_PLACE_OF_PUBLICATION: "Parallel place",
    Column.NAME_OF_PUBLISHER: "Publisher, Publisher name, Printer/Publisher, Publisher/Printer",
    Column.DATE_OF_PUBLICATION: "Date, Year, Publication date, Publication year, Year of publication, Pub date",
    Column.NOTE_ON_PUBLICATION: "Imprint note, Note on imprint, Publication note, Note on publication",
    Column.PLACE_OF_DISTRIBUTION: "Distribution place",
    Column.NAME_OF_DISTRIBUTOR: "Distributor, Bookseller",
    Column.PLACE_OF_MANUFACTURE: "Place of printing, Printing place, Manufacture place",
    Column.NAME_OF_MANUFACTURER: "Manufacturer, Printer, Name of printer",
    Column.DATE_OF_MANUFACTURE: "Date of printing, Printing date",
    Column.NAME_OF_PRODUCER: "Producer, Scribe",
    Column.PROMINENT_PLACE: "Most prominent place",
    Column.COUNTRY: "Country of publication, Country code",
    Column.LANGUAGE: "Lang, Language of expression",
    Column.EXTENT: "Extent of manifestation, Pagination, Page",
    Column.DIMENSIONS: "Size",
    Column.FORMAT: "Format, Book format",
    Column.SERIES: "Series",
    Column.NOTE: "General note, Note on manifestation",
    Column.CITATION: "Citation, Reference",
    Column.SHELFMARK: "Call number, Classmark",
    Column.NOTE_ON_ITEM: "Provenance, Copy note",
    Column.CONTENT: "Content",
    Column.MEDIA: "Media",
    Column.CARRIER: "Carrier",
}
_REPEAT = re.compile(r"(?<=[^\W\d])\d{1,2}$")  # Place 2, Place.1, Place (2)


def _key(heading: str) -> str:
    return fold(heading[:200].replace("(s)", "")).replace(" ", "").removesuffix("s")


_COLUMNS = {
    _key(heading): column for column in Column for heading in (column, *SYNONYMS.get(column, "").split(", ")) if heading
}


class Headings:
    """Finds a heading's column: by the user's own names first, and then ours, in any case or spacing."""

    def __init__(self, own_names: Mapping[str, str], id_from: str | None = None) -> None:
        self._id_key = _key(id_from or "")
        self._own: dict[str, Column] = {}
        for heading, name in own_names.items():
            if _key(name) not in _COLUMNS:
                raise OptionError(
                    f"there is no column {name!r} to map {heading!r} to; these exist: {', '.join(Column)}"
                )
            self._own[_key(heading)] = _COLUMNS[_key(name)]

    def columns(self, headings: list[str]) -> list[Column | None]:
        keys = [_key(heading) for heading in headings]
        found = [self._own.get(key) or _COLUMNS.get(key) or _COLUMNS.get(_REPEAT.sub("", key)) for key in keys]
        if self._id_key and self._id_key in keys:
            return [
                Column.ID if key == self._id_key else None if column is Column.ID else column
                for key, column in zip(keys, found, strict=True)
            ]
        return found
