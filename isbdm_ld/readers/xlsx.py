"""Excel workbooks. Each sheet is read as the CSV that the cataloguer meant it to be."""

import csv
import datetime
import io
import re
import warnings
from collections.abc import Iterator
from typing import IO, Any

from ..errors import InputError
from . import table
from .columns import Headings
from .raw import Frame, Remark


def frames(file: IO[bytes], headings: Headings) -> Iterator[Frame | Remark]:
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):
            workbook = openpyxl.load_workbook(file, read_only=True, data_only=True)
        if len(visible := [sheet.title for sheet in workbook.worksheets if sheet.sheet_state == "visible"]) > 1:
            yield Remark(f"every sheet is read as a list of books: {', '.join(visible)}. Hide any that is not one")
        for sheet in workbook.worksheets:
            sheet.reset_dimensions()  # some programs state a wrong size, and rows beyond it would be lost
            if sheet.sheet_state != "visible":
                yield Remark(f'the hidden sheet "{sheet.title}" is not read')
            elif any(any(row) for row in sheet.iter_rows(values_only=True)):
                name = sheet.title if len(workbook.worksheets) > 1 else ""
                yield from table.frames(map(_line, sheet.iter_rows()), headings, "utf-8", name)
    except Exception as error:  # openpyxl raises whatever its XML and zip libraries do
        raise InputError(f"the workbook is damaged: {error}") from None


def _line(row: Any) -> bytes:
    line = io.StringIO()
    # A row stays on one line, so a break in a cell becomes Unicode's line separator.
    csv.writer(line).writerow("\u2028".join(_text(cell.value, cell.number_format or "").splitlines()) for cell in row)
    return line.getvalue().encode("utf-8", "replace")


def _text(value: object, number_format: str) -> str:
    if isinstance(value, datetime.date):
        day = f"{value.year:04}-{value.month:02}-{value.day:02}"
        return day[:4] if number_format.lower() == "yyyy" and day.endswith("01-01") else day
    if isinstance(value, int | float) and not isinstance(value, bool) and float(value).is_integer():
        return str(int(value)).zfill(len(number_format) if re.fullmatch("0+", number_format) else 0)
    return "" if value is None else str(value)
