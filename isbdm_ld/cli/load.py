import sys
import time
from functools import partial
from typing import Any

import click

from ..text import count_of
from . import options
from .terminal import say

_SECONDS_BETWEEN_LINES = 10


@click.command(short_help="Load records or RDF into the embedded store or a SPARQL server.")
@options.inputs
@click.option("--store", type=click.Path(file_okay=False), help="The embedded store's folder. It is made if need be.")
@click.option("--endpoint", metavar="URL", help="A server's URL for SPARQL Update.")
@click.option(
    "--graph-store", metavar="URL", help="A server's URL for the Graph Store Protocol. Alone, that can only add."
)
@click.option("--graph", metavar="IRI", help="The named graph to load. [default: the default graph]")
@click.option("--replace", is_flag=True, help="Replace all that the graph holds, once everything is staged.")
@click.option("--dry-run", is_flag=True, help="Read and convert, but send nothing.")
@click.option(
    "--batch-size",
    type=click.IntRange(1),
    metavar="TRIPLES",
    help="The most to send at once. [default: 5000; 20000 for a graph store]",
)
@options.access
@options.graph
@options.reading
@click.option(
    "--validate", is_flag=True, help="Keep out records with violations. Each option for validation implies this."
)
@options.checking(fail_on="never")
@options.running
def load(graph: str | None, replace: bool, dry_run: bool, batch_size: int | None, validate: bool, **given: Any) -> int:
    """Load records or RDF files. Loading a record again replaces its old triples.

    \b
    Examples:
      isbdm-ld load books.mrc --store books.store
      isbdm-ld load books.ttl --endpoint http://localhost:7878/update --graph https://data.example.edu/books --replace
    """
    from ..stores.loader import Loader
    from ..stores.targets import target_of
    from .run import Run

    run = Run(given, validate=validate, syntax="ntriples")
    target = target_of(given["store"], given["endpoint"], given["graph_store"], options.access_options(given), run.say)
    loader = Loader(target, graph, replace=replace, dry_run=dry_run, batch_size=batch_size)
    say(f"{'Dry run for' if dry_run else 'Replacing' if replace else 'Loading into'} {loader}.")
    if not target.replaces_records:
        say(
            "With the Graph Store Protocol alone, the swap is one PUT. Give --endpoint too, to have it made "
            "in one transaction."
            if replace
            else "The Graph Store Protocol can only add, so a corrected record keeps its old triples. Give "
            "--endpoint too, to remove them."
        )
    try:
        with loader:
            with run.files:
                due = time.monotonic() + _SECONDS_BETWEEN_LINES
                for product in run.products(partial(loader.read_rdf, whole_records=bool(run.job.validation))):
                    loader.add(product)
                    if time.monotonic() > due and not sys.stderr.isatty():
                        due += _SECONDS_BETWEEN_LINES
                        say(f"{count_of(loader.loaded, 'record')} sent so far.")
            status = run.finish(say)
            loader.finish(input_is_whole=not (run.tally.skipped or run.tally.damaged_files))
    except KeyboardInterrupt:
        say(loader.state)
        raise
    kept_out = f"; {loader.kept_out:,} kept out for violations" if loader.kept_out else ""
    say(
        f"{count_of(loader.loaded, 'record')} ({count_of(loader.triples, 'triple')}) "
        f"{'would be ' * dry_run}loaded{kept_out}."
    )
    return status or int(bool(loader.kept_out))
