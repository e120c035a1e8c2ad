"""What convert, validate and load have in common: the messages, the side files, the summary and the exit status."""

import re
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..errors import OptionError, Problem
from ..files import OutputFile, OutputFiles, extension
from ..gazetteer.own_forms import COLUMNS
from ..options import DEFAULT_BASE
from ..readers.sources import Inputs
from ..report.collection import Collection
from ..report.files import EXCEL_MARK, CsvReport, JsonReport, ReportFile, ShaclReport, csv_row
from ..report.tally import Tally
from ..report.terminal import grouped_findings
from ..running import pipeline
from ..running.work import Job, Product
from ..running.workers import Processes, Workers, usable_cores
from ..text import count_of
from ..validation.validator import Validation
from .options import conversion_options
from .terminal import ProgressBar, say

_WARNINGS_OF_A_KIND = 10
_LONG_RUN_SECONDS = 10
_PARTICULARS = re.compile(r"'.*'|\(.*\)|<.*>|repeats .*|\S*\d\S*")
_REPORTS = {".csv": CsvReport, ".json": JsonReport, ".ttl": ShaclReport}


class Run:
    def __init__(self, given: dict[str, Any], *, validate: bool, syntax: str | None = None) -> None:
        self._given = given
        self.options = conversion_options(given)
        self.inputs = Inputs(list(given["inputs"]), self.options)
        asked = (
            validate
            or any(given[name] for name in ("reports", "rules", "ignore", "shapes"))
            or given["fail_on"] != "never"
        )
        validation = (
            Validation.checked(given["rules"] or "auto", given["engine"], given["ignore"], given["shapes"])
            if asked
            else None
        )
        self.job = replace(
            Job.of(self.options),
            syntax=syntax,
            validation=validation,
            facts=any(extension(path) in (".html", ".htm") for path in given["reports"]),
            leftovers=bool(given["unlinked"] or given["unmapped"]),
        )
        self.files = OutputFiles([*self.inputs.files, *map(Path, filter(None, (given["gazetteer"], *given["shapes"])))])
        self.tally = Tally()
        self._collection = Collection()
        self._unlinked: Counter[tuple[str, str]] = Counter()
        self._unmapped: Counter[str] = Counter()
        self._warnings: Counter[str] = Counter()
        self._reports: list[ReportFile] = []
        self._rows = self._converted_here = 0
        self._rejected_header = b""
        self._started = time.monotonic()
        self._bar = ProgressBar(self.inputs.share_done)

    def products(self, read_rdf: pipeline.RdfReader | None = None) -> Iterator[Product]:
        """Each record that was converted and is no repeat. Call this inside `with run.files`."""
        self._reports = [self._report(path) for path in self._given["reports"]]
        rejects, unlinked, unmapped = (
            self.files.open(path) if (path := self._given[name]) else None
            for name in ("rejects", "unlinked", "unmapped")
        )
        source = pipeline.items(self.inputs, read_rdf)
        try:
            with closing(pipeline.products(source, self.job, self._workers())) as products:
                for product in products:
                    for problem in [product] if isinstance(product, Problem) else product.problems:
                        self._tell(problem)
                    if isinstance(product, Product):
                        self._count(product, rejects)
                        yield from [product] if product.iri and not product.repeat else ()
        finally:
            self._bar.clear()
        for report in self._reports:
            report.finish(self.tally)
        _write_counts(unlinked, COLUMNS, [(*name, "", count) for name, count in _most_frequent_first(self._unlinked)])
        _write_counts(unmapped, ("field", "count"), _most_frequent_first(self._unmapped))

    def _workers(self) -> Workers | None:
        if address := self._given["scheduler"]:
            from ..running.cluster import Cluster

            return Cluster(address)
        count = self._given["jobs"] or usable_cores()
        return Processes(count, only_if_large=not self._given["jobs"]) if count > 1 else None

    def _report(self, path: str) -> ReportFile:
        if extension(path) in (".html", ".htm"):
            from ..report.page import HtmlReport

            return HtmlReport(
                self.files.open(path).write, self._collection, [Path(name).name for name in self._given["inputs"]]
            )
        if extension(path) not in _REPORTS:
            raise OptionError(f"a report's name ends in .html, .csv, .json or .ttl, and {path} does not")
        return _REPORTS[extension(path)](self.files.open(path).write)

    def _tell(self, problem: Problem) -> None:
        self.tally.add_problem(problem)
        for report in self._reports:
            report.add_problem(problem)
        if not problem.skipped and problem.location.number and not self._given["all_warnings"]:
            kind = _PARTICULARS.sub("", problem.message)[:40]
            self._warnings[kind] += 1
            if self._warnings[kind] > _WARNINGS_OF_A_KIND:
                return
        self.say(str(problem))

    def say(self, line: str) -> None:
        self._bar.clear()
        say(line)

    def _count(self, product: Product, rejects: OutputFile | None) -> None:
        tally = self.tally
        tally.read += 1
        tally.converted += bool(product.iri)
        tally.skipped += not product.iri
        tally.repeated += product.repeat
        self._rows += product.from_table
        self._converted_here += bool(product.fingerprint)
        self._bar.update(tally.read)
        if rejects and product.raw:
            frame = product.raw.frame
            ending = b"" if frame.data.endswith((b"\x1d", b"\n")) or frame.position.startswith("byte") else b"\n"
            rejects.write((frame.header if frame.header != self._rejected_header else b"") + frame.data + ending)
            self._rejected_header = frame.header
        if product.verdict:
            tally.add_verdict(product.verdict)
            for report in self._reports:
                for found in product.verdict.findings:
                    report.add(found)
        if product.facts:
            self._collection.add(product.facts)
        if self.job.leftovers:
            self._unlinked.update(product.unlinked or ())
            self._unmapped.update(product.unmapped or ())

    def finish(self, show_findings: Callable[[str], None], done: str = "converted") -> int:
        """Say how it went, and give the exit status."""
        tally, options = self.tally, self.options
        for line in grouped_findings(tally):
            show_findings(line)
        if unsaid := sum(max(0, count - _WARNINGS_OF_A_KIND) for count in self._warnings.values()):
            say(f"{count_of(unsaid, 'more warning')} like those above; --all-warnings shows them.")
        if self._rows:
            carrier, content = options.carrier or "volume", options.content or "text"
            say(
                f"Rows that do not say are taken as {content}, {options.media or 'printed'}, in a {carrier}; "
                "change that with --content, --media and --carrier."
            )
        if options.base == DEFAULT_BASE and self.job.syntax and self._converted_here:
            say(f"IRIs start with {DEFAULT_BASE}; give --base before you publish them.")
        repeats = f" ({count_of(tally.repeated, 'repeat')} written once)" if tally.repeated else ""
        damaged = f"; {count_of(tally.damaged_files, 'file')} not read to the end" if tally.damaged_files else ""
        say(
            f"{count_of(tally.read, 'record')} read, {tally.converted:,} {done}{repeats}, {tally.skipped:,} "
            f"skipped{damaged}."
        )
        if validation := self.job.validation:
            say(f"Held: {tally.rule_sets_in_words}. Change that with --rules.")
            say(f"{tally.conforming:,} of {tally.rule_sets.total():,} conform: {tally.findings_in_words}.")
            slow = validation.engine == "pyshacl" and time.monotonic() - self._started > _LONG_RUN_SECONDS
            if slow and self._given["engine"] == "auto":
                say('Validation is many times faster after: pip install "isbdm-ld[fast]"')
        return int(bool(tally.skipped or tally.damaged_files or tally.reaches(self._given["fail_on"])))


def _most_frequent_first(counts: Counter[Any]) -> list[tuple[Any, int]]:
    return sorted(counts.items(), key=lambda item: (-item[1], item[0]))


def _write_counts(file: OutputFile | None, header: tuple[str, ...], rows: list[Any]) -> None:
    if file:
        file.write(EXCEL_MARK + b"".join(map(csv_row, [header, *rows])))
