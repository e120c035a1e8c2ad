"""Peak memory and time for each reader and writer, at a tenth of a size and at that size.

    python benchmarks/memory.py FILE... [--records 100000]

The records are repeated under new ids, so the times show growth and not the rate on distinct records.
"""

import argparse
import csv
import tempfile
from pathlib import Path
from typing import Any

import openpyxl
import pymarc
from measuring import cost, distinct_records, renumbered, write_marc


def write(path: Path, records: Any) -> Path:
    if path.suffix == ".mrc":
        return write_marc(path, records)
    rows = ([r["001"].data, r.title, r.get_fields("260", "264")[0].value()] for r in records)
    if path.suffix == ".xlsx":
        workbook = openpyxl.Workbook(write_only=True)
        sheet = workbook.create_sheet()
        for row in (["ID", "Title", "Imprint"], *rows):
            sheet.append(row)
        workbook.save(path)
        return path
    with path.open("w", encoding="utf-8", newline="") as file:
        if path.suffix == ".csv":
            csv.writer(file).writerows([["ID", "Title", "Imprint"], *rows])
        elif path.suffix == ".xml":
            file.write("<collection>")
            file.writelines(pymarc.record_to_xml(record).decode() for record in records)
            file.write("</collection>")
        else:
            file.writelines((record.as_json() if path.suffix == ".json" else str(record)) + "\n" for record in records)
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+")
    parser.add_argument("--records", type=int, default=100_000)
    arguments = parser.parse_args()
    records = distinct_records(arguments.files)
    for reader, writer in (
        ("mrc", "ttl"),
        ("xml", "jsonld"),
        ("json", "nt"),
        ("mrk", "rdf"),
        ("csv", "ttl"),
        ("xlsx", "ttl"),
    ):
        costs = []
        for count in (arguments.records // 10, arguments.records):
            with tempfile.TemporaryDirectory() as folder:
                source, target = (
                    write(Path(folder, f"in.{reader}"), renumbered(records, count)),
                    Path(folder, f"out.{writer}"),
                )
                measured = {f"{reader} to {writer}": cost("isbdm-ld", "convert", source, "-o", target, "--jobs", 1)}
                if reader in ("mrc", "xml"):
                    measured[f"validate {writer}"] = cost("isbdm-ld", "validate", target, "--jobs", 1)
                if reader == "mrc":
                    dry_run = ("--graph-store", "http://127.0.0.1/", "--dry-run")
                    measured[f"load {writer}"] = cost("isbdm-ld", "load", target, *dry_run, "--jobs", 1)
                costs.append(measured)
        for name, large in costs[1].items():
            small = costs[0][name]
            growth = f"{large.cpu / small.cpu:.1f} x the time and {large.megabytes / small.megabytes:.2f} x the memory"
            print(f"{name:16}{large.megabytes:4.0f} MB, {large.cpu:4.0f} s; {growth} of a tenth", flush=True)


if __name__ == "__main__":
    main()
