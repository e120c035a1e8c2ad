import os
import sys
from typing import Any

import click

from ..errors import OptionError
from ..options import OUTPUT_FORMATS
from . import options
from .terminal import say

_SHORT_NAMES = {
    "ttl": "turtle",
    "json-ld": "jsonld",
    "nt": "ntriples",
    "n-triples": "ntriples",
    "rdf": "rdfxml",
    "xml": "rdfxml",
}


class _Format(click.Choice[str]):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        return super().convert(_SHORT_NAMES.get(value.lower(), value.lower()), param, ctx)


@click.command(short_help="Convert records to Turtle, JSON-LD, N-Triples or RDF/XML.")
@options.inputs
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, allow_dash=True),
    default="-",
    help="A .ttl, .jsonld, .nt or .rdf file, with or without .gz. [default: standard output]",
)
@click.option("--to", type=_Format(OUTPUT_FORMATS), help="The output's format. [default: by its name, or turtle]")
@options.graph
@options.reading
@click.option("--validate", is_flag=True, help="Also validate. Each option for validation implies this.")
@options.checking(fail_on="never")
@options.running
def convert(output: str, to: str | None, validate: bool, **given: Any) -> int:
    """Convert MARC 21, UNIMARC or spreadsheets to ISBDM linked data.

    An INPUT is a file, a folder, or - for standard input. Its format is told from its content.

    \b
    Examples:
      isbdm-ld convert books.mrc -o books.ttl --base https://data.example.edu/
      isbdm-ld convert books.xlsx -o books.jsonld --report findings.html
      isbdm-ld convert exports/ -o all.nt.gz --places preferred
    """
    from ..files import RDF_EXTENSIONS, extension
    from ..writers.document import Document, syntax_named
    from .run import Run

    if not to and extension(output) and extension(output) not in RDF_EXTENSIONS and output not in given["inputs"]:
        raise OptionError(f"{output} does not end in .ttl, .jsonld, .nt or .rdf; rename it, or give --to")
    syntax = to or RDF_EXTENSIONS.get(extension(output), "turtle")
    run = Run(given, validate=validate, syntax=syntax)
    with run.files:
        file = run.files.open(output) if output != "-" else None
        document = Document(
            file.write if file else sys.stdout.buffer.write, syntax_named(syntax, run.options.element_namespace)
        )
        for product in run.products():
            assert product.rendered
            document.add(product.rendered)
        document.finish()
        if file and not run.tally.converted and os.path.isfile(output):
            file.discard()
            say(f"No record was converted, so {output} is left as it was.")
    sys.stdout.flush()
    return run.finish(say)
