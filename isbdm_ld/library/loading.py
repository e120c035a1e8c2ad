import dataclasses
import os
from dataclasses import dataclass
from functools import partial
from typing import Literal, Unpack

from rdflib import Graph

from ..errors import Problem
from ..options import OptionKeywords, Options
from ..readers.sources import Source
from ..running import pipeline
from ..running.work import Job, Product
from ..stores.http import Access
from ..stores.loader import Loader
from ..stores.targets import target_of
from ..validation.findings import Finding
from ..validation.validator import Validation
from .validating import RuleSet, inputs_of


@dataclass(frozen=True)
class LoadResult:
    """How many records and triples were sent, and how many records were kept out for their violations."""

    loaded: int
    triples: int
    kept_out: int
    problems: list[Problem]
    findings: list[Finding]


def load(
    source: Source | Graph,
    *,
    store: str | os.PathLike[str] | None = None,
    endpoint: str | None = None,
    graph_store: str | None = None,
    graph: str | None = None,
    replace: bool = False,
    validate: bool = False,
    rules: RuleSet = "auto",
    dry_run: bool = False,
    batch_size: int | None = None,
    auth: Literal["basic", "digest", "bearer", "header"] | None = None,
    user: str | None = None,
    password: str | None = None,
    token: str | None = None,
    authorization: str | None = None,
    timeout: float = 120,
    ca_bundle: str | os.PathLike[str] | None = None,
    **options: Unpack[OptionKeywords],
) -> LoadResult:
    """Load whatever `validate` takes into the embedded store or a server, as the command does.

    Raises StoreError, whose message and `loaded` say how far it got. Calling it again completes the load.
    """
    validation = Validation.checked(rules, "auto", (), ()) if validate else None
    job = dataclasses.replace(Job.of(Options.checked(options)), syntax="ntriples", validation=validation)
    access = Access(auth, user, password, token, authorization, timeout, ca_bundle)
    target = target_of(store, endpoint, graph_store, access, lambda _: None)
    problems: list[Problem] = []
    findings: list[Finding] = []
    with Loader(target, graph and str(graph), replace=replace, dry_run=dry_run, batch_size=batch_size) as loader:
        items = pipeline.items(inputs_of(source, job.options), partial(loader.read_rdf, whole_records=validate))
        for made in pipeline.products(items, job):
            problems += made.problems if isinstance(made, Product) else [made]
            if isinstance(made, Product) and made.rendered:
                findings += made.verdict.findings if made.verdict else []
                loader.add(made)
        loader.finish(input_is_whole=not any(problem.skipped for problem in problems))
    return LoadResult(loader.loaded, loader.triples, loader.kept_out, problems, findings)
