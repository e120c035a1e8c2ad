from typing import Any

import click

from ..errors import InputError, Problem, RecordError
from . import options
from .terminal import say, show


@click.command(short_help="Show how an imprint is read, and why.")
@click.argument("source", metavar="[INPUT]", required=False, type=click.Path(allow_dash=True))
@click.option("--id", "ids", metavar="ID", multiple=True, help="Only the record with this id. May be repeated.")
@click.option("--imprint", metavar="TEXT", help="An imprint with ISBD punctuation, in place of a file.")
@click.option("--country", metavar="CODE", help="With --imprint: the MARC country code, as evidence.")
@options.preference
@options.reading
def explain(source: str | None, ids: tuple[str, ...], imprint: str | None, country: str | None, **given: Any) -> int:
    """Show each piece of an imprint, how it was read, the evidence for each link, and how the values were ranked.

    \b
    Examples:
      isbdm-ld explain --imprint "A Londres [i.e. Paris] : Chez Jean Nourse, M.DCC.LXXVI"
      isbdm-ld explain books.mrc --id b1043
    """
    from ..mapping.describe import describe, describe_imprint
    from ..readers.raw import Raw
    from ..readers.sources import Inputs
    from ..report.explanation import explanation
    from ..running.pipeline import items
    from ..running.work import Job

    if (source is None) == (imprint is None):
        raise click.UsageError("Give either a file or --imprint TEXT.")
    job = Job.of(options.conversion_options(given))
    if imprint is not None:
        for line in explanation(describe_imprint(imprint, country, job.options, job.own_forms), job.options):
            show(line)
        return 0
    shown, faults = set(), 0
    for item in items(Inputs(source or "", job.options)):
        try:
            description = describe(item.parse(), job.options, job.own_forms) if isinstance(item, Raw) else None
        except RecordError as error:
            description, item = None, Problem(item.location, error.record_id, str(error), skipped=True)
        if isinstance(item, Problem) and (not ids or item.record_id in ids or not item.location.number):
            say(str(item))
            faults += item.skipped
        elif description and (not ids or description.id in ids):
            shown.add(description.id)
            for line in (
                f"{item.location} ({description.id}) {description.title}",
                *explanation(description, job.options),
                "",
            ):
                show(line)
    if (missing := [wanted for wanted in ids if wanted not in shown]) and not faults:
        raise InputError(f"{source}: no record has the id {missing[0]!r}")
    return 2 if not shown else int(bool(faults))
