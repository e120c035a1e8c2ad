"""The dates of a record's statements, beside its coded date."""

from ...errors import Caution
from ...model import Catalogued, Date, Description, Evidence, Imprint, Kind, Part, Reading, Role
from ..statement.corrections import leads_to_another_imprint
from .edtf import portable
from .eras import of_another_era
from .reading import read_date

_OF_CREATION = (Role.PUBLICATION, Role.PRODUCTION)


def read_dates(description: Description, called_false: list[Imprint]) -> int | None:
    """Read every date, and return the year that the book is from."""
    evidence = description.evidence
    stated: list[Date] = []
    withdrawn = False
    for imprint in description.imprints:
        is_false = any(imprint is other for other in called_false)
        for part in imprint.of(Kind.DATE):
            if Reading.NOT_IDENTIFIED in part.readings:
                continue
            remarked = Reading.FALSE in part.readings
            _read(part, imprint.role, evidence)
            if remarked or (is_false and "[" not in part.text) or _is_superseded(part, imprint):
                part.readings.add(Reading.FALSE)
                part.dates, withdrawn = [], True
            stated += [date for role, date in part.dates if role in _OF_CREATION and date.edtf]
    coded = evidence.coded_date
    if description.is_serial:
        if _withdraw_years_of_publishers(description.imprints, stated, coded):
            stated = []
        for part in (part for imprint in description.imprints for part in imprint.of(Kind.DATE)):
            if "-" in part.text:  # ISBDM: a statement leaves out what describes only one issue
                part.printed = ""
    if coded and not stated and not (withdrawn and str(coded.earliest) in description.imprints[0].catalogued):
        description.fallback_dates.append((evidence.own_role, portable(coded)))
    elif coded and stated and not any(_overlap(coded, date) for date in stated):
        description.keep(Catalogued.CONFLICTING_DATE, coded.edtf)
        message = f"the coded date {coded.edtf} disagrees with the imprint's {stated[0].edtf}, which is used"
        description.warnings.append(Caution("coded date", message))
    others = (date for imprint in description.imprints for part in imprint.parts for _, date in part.dates)
    date = stated[0] if stated else coded or next(others, None)
    return date and (date.earliest or date.latest)


def _read(part: Part, role: Role, evidence: Evidence) -> None:
    coded = evidence.coded_date
    if converted := of_another_era(part.text, coded, evidence.language):
        part.readings.add(Reading.CONVERTED)
        part.dates = [(role, converted)]
        return
    reading = read_date(part.text, manuscript=evidence.manuscript or role is Role.PRODUCTION)
    part.readings |= reading.readings
    part.printed_year = reading.printed_year
    part.dates = [
        (own_role or role, portable(date if own_role else _closed(date, coded))) for own_role, date in reading.dates
    ]


def _withdraw_years_of_publishers(imprints: list[Imprint], stated: list[Date], coded: Date | None) -> bool:
    """Each of a serial's publishers has only its own years, unless the first has them all. True if withdrawn."""
    publications = [imprint for imprint in imprints if imprint.role is Role.PUBLICATION]
    if len(publications) < 2 or not coded or "/" not in coded.edtf:
        return False
    dated = [part for imprint in publications for part in imprint.of(Kind.DATE)]
    if len(dated) == 1 and stated and _reaches_the_end(stated[0], coded):
        return False
    for part in dated:
        part.dates, part.printed = [], ""
    return True


def _reaches_the_end(date: Date, coded: Date) -> bool:
    return date.edtf == coded.edtf or (date.latest or 0) > (coded.latest or 9999)


def _closed(date: Date, coded: Date | None) -> Date:
    """A serial's imprint often stays open after its code says when it ceased."""
    if not (date.edtf.endswith("/..") and coded and coded.latest and coded.earliest == date.earliest):
        return date
    _, slash, end = coded.edtf.partition("/")
    return date._replace(edtf=date.edtf.removesuffix("..") + end, latest=coded.latest) if slash else date


def _is_superseded(part: Part, imprint: Imprint) -> bool:
    """A correction that follows the date may give only the true place or name."""
    return leads_to_another_imprint(part.text) and imprint.of(Kind.DATE)[-1] is not part


def _overlap(one: Date, other: Date) -> bool:
    """A year's leeway allows for books dated ahead, and for years that began in March."""
    return (one.earliest or 0) <= (other.latest or 9999) + 1 and (other.earliest or 0) <= (one.latest or 9999) + 1
