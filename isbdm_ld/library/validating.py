import os
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from io import BytesIO
from typing import Literal, Unpack

from rdflib import Dataset, Graph

from ..errors import InputError, Problem
from ..options import OptionKeywords, Options
from ..readers.sources import Inputs, Source
from ..report.files import ShaclReport
from ..report.tally import Tally
from ..running import pipeline
from ..running.work import Job, Product
from ..validation.findings import Finding
from ..validation.validator import Validation

RuleSet = Literal["auto", "dcrmr", "dcrm", "isbdm"]
Engine = Literal["auto", "pyshacl", "fast"]
Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


@dataclass
class Report:
    """`rules` counts the records that were held to each set of rules: dcrmr, dcrm and isbdm."""

    findings: list[Finding] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    rules: dict[str, int] = field(default_factory=dict)

    @property
    def conforms(self) -> bool:
        """True if every record was read and none has a violation. Warnings do not count."""
        return not any(problem.skipped for problem in self.problems) and all(
            f.severity != "violation" for f in self.findings
        )

    @cached_property
    def graph(self) -> Graph:
        """The standard SHACL report."""
        text = BytesIO()
        file = ShaclReport(text.write)
        for found in self.findings:
            file.add(found)
        file.finish(Tally())
        return Graph().parse(data=text.getvalue(), format="turtle")


def validate(
    source: Source | Graph,
    *,
    rules: RuleSet = "auto",
    ignore: str | Iterable[str] = (),
    shapes: Paths = (),
    engine: Engine = "auto",
    **options: Unpack[OptionKeywords],
) -> Report:
    """Check an rdflib graph, RDF files, or anything that `convert` takes.

    >>> report = validate({"ID": "b1", "Title": "Candide", "Imprint": "Londres [i.e. Genève] : Cramer, 1759"})
    >>> report.findings[0].rule, report.findings[0].fix
    ('5.21.36.2', 'Londres [that is, Genève]')
    """
    paths = [shapes] if isinstance(shapes, str | os.PathLike) else shapes
    validation = Validation.checked(rules, engine, [ignore] if isinstance(ignore, str) else ignore, paths)
    job, report = replace(Job.of(Options.checked(options)), validation=validation), Report()
    for made in pipeline.products(pipeline.items(inputs_of(source, job.options), pipeline.rdf_records), job):
        report.problems += made.problems if isinstance(made, Product) else [made]
        if isinstance(made, Product) and made.verdict:
            report.findings += made.verdict.findings
            report.rules[made.verdict.rule_set] = report.rules.get(made.verdict.rule_set, 0) + 1
    return report


def inputs_of(source: Source | Graph, options: Options) -> Inputs:
    """A graph goes the way of an RDF file."""
    if not isinstance(source, Graph):
        return Inputs(source, options)
    if not len(source):
        raise InputError("the graph has no manifestation: it is empty")
    file = BytesIO()
    try:
        source.serialize(file, format="trig" if isinstance(source, Dataset) else "nt", encoding="utf-8")
    except Exception as error:  # rdflib raises a bare Exception for an IRI that is not one
        raise InputError(f"the graph is not valid RDF: {error}") from None
    file.seek(0)
    file.name = "graph"
    return Inputs(file, options)
