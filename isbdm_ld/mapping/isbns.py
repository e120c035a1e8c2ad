"""ISBNs, whose manifestation each is, and their prices."""

import re
from functools import lru_cache
from typing import NamedTuple

from ..model import Catalogued, Description
from ..punctuation import trim
from ..vocabulary.elements import Element
from ..vocabulary.isbdm import term_or_text
from .categories import ONLINE

_ISBN = re.compile(r"(?:ISBN:? ?)?([\d-]{8,17}[\dXx]|\d[\d ]{9,16}[\dXx]\b)(.*)")
_SBN = re.compile(r"\d{8}[\dX]")
_FORMS = {
    "case binding": r"hbk?|hard ?(?:back|cover|bound)?|cloth|cased|hc|gebunden|geb|gb|gewebe|pp|rel|relié|ib|inb"
    r"|(?<![\w-] )(?<!-)bound",
    "paperback": r"pbk?|(?<!alk\. )(?<!alkaline )(?<!free )(?<!permanent )paper(?:back)?|soft ?(?:cover|back|bound)"
    r"|kart|br|broché|brosch|sc|soft|wrappers|hft|häftad|heftet|h(?=\W*$)",
    "library": r"lib|library",
    "spiral binding": r"spiral",
    "epub": r"e-?pub",
    "pdf": r"e?pdf",
    "kindle": r"mobi|kindle",
    "online": r"e-?books?|ebk|e-?isbn|electronic|online|on-line|internet|web|html|digital",
    "disc": r"cd-rom|dvd-rom",
    "print": r"(?<!large )(?<!lg\. )print|printed|papel",
}
_FILE_FORMATS = ("epub", "pdf", "kindle")
_ELECTRONIC = (*_FILE_FORMATS, "online", "disc")
_FORM = [(name, re.compile(rf"\b(?:{pattern})\b", re.IGNORECASE)) for name, pattern in _FORMS.items()]
_OF_THE_SET = re.compile(
    r"\b(?:set|gesamtwerk|gesamtausg\w*|obra (?:completa|general)|o\. ?c|opera completa|éd\. complète|série)\b", re.I
)
_OF_A_VOLUME = re.compile(
    r"\b(?:v|vols?|volumen?|pt|part|t|tome|tomo|bd|band|teil|dl|deel|bk|book)\b\.? ?(\d+|[IVX]+\b)", re.I
)
_OF_A_COMPANION = re.compile(
    r"\b(?:(?:teacher|instructor)s?'?s? (?:guide|manual|book|ed)|workbook|answer (?:key|book)|solutions? manual"
    r"|study guide|lehrer(?:heft|band|handbuch)|livre du (?:maître|professeur))",
    re.IGNORECASE,
)


class Isbn(NamedTuple):
    number: str
    qualifier: str
    form: str  # the binding or medium that the qualifier names
    part: str  # "set", a volume's number, or nothing
    price: str = ""

    @property
    def core(self) -> str:
        """What the ten and the thirteen digits of one ISBN have in common."""
        return self.number[-10:-1]

    def __str__(self) -> str:
        return f"ISBN {self.number} {self.qualifier}".strip()


def read_isbns(given: list[tuple[str, str, str]]) -> list[Isbn]:
    """Each is given with its qualifier and its price. Often only one of an ISBN's two lengths has a qualifier."""
    isbns = [_read(*catalogued) for catalogued in given]
    qualified = {isbn.core: isbn for isbn in reversed(isbns) if isbn.form or isbn.part}
    if not qualified:
        return isbns
    twins = [qualified.get(isbn.core, isbn) for isbn in isbns]
    return [isbn._replace(form=twin.form, part=twin.part) for isbn, twin in zip(isbns, twins, strict=True)]


def are_of_several_volumes(isbns: list[Isbn]) -> bool:
    return len({isbn.part for isbn in isbns} - {"", "set"}) > 1


def add_isbns(description: Description, isbns: list[Isbn], *, multiple: bool) -> None:
    """Record ISBNs, after the carriers. That of another binding, medium, volume or set is another manifestation's."""
    if not isbns:
        return
    own_form = _own_form(description, [isbn for isbn in isbns if multiple or isbn.part != "set"])
    named: set[str] = set()
    for isbn in isbns:
        description.keep(Catalogued.ISBN, isbn.number)
        computed = _with_check_digit(isbn.number)
        description.keep(Catalogued.COMPUTED_ISBN, computed)
        is_a_companion = not multiple and _is_of_a_companion(isbn, isbns, description.title)
        element = None if is_a_companion else _element(isbn, own_form, multiple=multiple)
        if isbn.price and element is Element.IDENTIFIER:
            add_price(description, isbn.price)
        elif isbn.price:
            description.add(Element.NOTE_ON_RELATED_MANIFESTATION, f"{isbn}: {trim(isbn.price)}")
        if computed != isbn.number and not _SBN.fullmatch(isbn.number):
            description.add(Element.NOTE_ON_IDENTIFIER_STATEMENT, f"Invalid ISBN:{str(isbn).removeprefix('ISBN')}")
        elif element is not Element.IDENTIFIER:  # the two lengths of one ISBN name one manifestation
            is_new = isbn.core not in named
            description.add(element if element and is_new else Element.NOTE_ON_RELATED_MANIFESTATION, str(isbn))
            named.add(isbn.core)
        else:
            description.add(element, isbn.number)
            description.add(Element.NOTE_ON_IDENTIFIER_STATEMENT, isbn.qualifier and str(isbn))
            if isbn.form.endswith("binding") and "volume" in description.labels(Element.CATEGORY_OF_CARRIER):
                description.add(Element.BINDING, term_or_text(Element.BINDING, isbn.form))


def _is_of_a_companion(isbn: Isbn, isbns: list[Isbn], title: str) -> bool:
    """A teacher's guide is listed after the book that it goes with, unless it is the book."""
    return (
        isbn.core != isbns[0].core
        and bool(_OF_A_COMPANION.search(isbn.qualifier))
        and not _OF_A_COMPANION.search(title)
    )


def _own_form(description: Description, isbns: list[Isbn]) -> str:
    """Where a record lists several bindings or file formats, the first is taken to be that of the book described."""
    carriers = description.labels(Element.CATEGORY_OF_CARRIER)
    if ONLINE in carriers:
        return next((isbn.form for isbn in isbns if isbn.form in _FILE_FORMATS), "online")
    if "computer disc" in carriers:
        return "disc"
    printed = [isbn for isbn in isbns if isbn.form not in _ELECTRONIC]
    return printed[0].form if printed else ""


def _element(isbn: Isbn, own_form: str, *, multiple: bool) -> Element | None:
    """None is for a volume or the set of another binding, which is two steps away."""
    broader = "online" if own_form in _FILE_FORMATS else "" if own_form in _ELECTRONIC else "print"
    is_own_form = isbn.form in ("", own_form, broader)
    if isbn.part and (isbn.part == "set") != multiple:
        return (Element.SUB_UNIT if multiple else Element.SUPER_UNIT) if is_own_form else None
    return Element.IDENTIFIER if is_own_form else Element.ALTERNATE_MANIFESTATION


def _read(text: str, qualifier: str, price: str) -> Isbn:
    found = _ISBN.match(text)
    number = re.sub("[ -]", "", found[1]).upper() if found else trim(text)
    qualifier = trim(" ".join(filter(None, (trim(found[2]) if found else "", qualifier))))
    if not qualifier:
        return Isbn(number, "", "", "", price)
    volume = _OF_A_VOLUME.search(qualifier)
    part = "set" if _OF_THE_SET.search(qualifier) else volume[1] if volume else ""
    return Isbn(number, qualifier, form_in(qualifier), part, price)


@lru_cache(maxsize=1000)
def form_in(qualifier: str) -> str:
    return next((name for name, pattern in _FORM if pattern.search(qualifier)), "")


def add_price(description: Description, text: str) -> None:
    """Old records put the binding where the price belongs, or before it."""
    binding, colon, price = trim(text).rpartition(" : ")
    price = price if colon and form_in(binding) else trim(text)
    is_no_price = not re.search(r"\d", price) and (form_in(price) or price.startswith("("))
    if price.lower() in ("no price", "unpriced", "price not reported"):
        description.add(Element.NOTE_ON_IDENTIFIER_STATEMENT, price)
    elif is_no_price:
        description.add(Element.NOTE_ON_IDENTIFIER_STATEMENT, f"Issued as: {price.strip('()')}")
    elif _OF_A_VOLUME.search(price.partition("(")[2]):
        description.add(Element.NOTE_ON_RELATED_MANIFESTATION, f"Price of a volume: {price}")
    else:
        description.add(Element.TERMS_OF_AVAILABILITY, price)


def is_valid(number: str) -> bool:
    return _with_check_digit(number) == number


def _with_check_digit(number: str) -> str:
    """The number with the last digit that its others call for; nothing if it is not ten or thirteen long."""
    if len(number) not in (10, 13) or not (number[:-1].isascii() and number[:-1].isdigit()):
        return ""
    digits = [int(digit) for digit in number[:-1]]
    if len(number) == 10:
        return number[:-1] + "0123456789X"[sum(weight * digit for weight, digit in enumerate(digits, 1)) % 11]
    return number[:-1] + str(-(sum(digits[::2]) + 3 * sum(digits[1::2])) % 10)
