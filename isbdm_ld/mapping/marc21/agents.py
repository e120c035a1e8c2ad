"""Headings for agents, works and expressions."""

import re

from ...model import Agent, AgentType, Description, Role
from ...punctuation import punctuated, qualified, trim, trim_heading, with_stop
from ...readers.record import Field
from ...text import fold
from ...vocabulary.elements import Element
from ..links import link, linked
from ..relators import add_agent, only_translates
from ..rules import Procedure, Rule, add_note
from ..titles import plain_title
from .codes import FieldsByTag

# By the last two digits of the tag: the subfields of the name, and that of the relator term.
_NAME = {"00": ("abcdgjq", "e"), "10": ("abcdgn", "e"), "11": ("acdegnq", "j"), "20": ("a", "e")}
_BEFORE = {"00c": ",", "00d": ",", "00j": ",", "10b": ".", "11e": "."}
_WORK = "adgkmnprt"
_EXPRESSION = "flos"
_TITLE_MARKS = {"k": ".", "l": ".", "m": ",", "n": ".", "p": ".", "r": ",", "s": "."}
_SEVERAL_PEOPLE = re.compile(r"^[^,\d]+ (?:&|and) [^,\d]+$|\(Firm\)")
_LIST_OF_PEOPLE = re.compile(r"^(?:[A-Z]\. )+\w{3,}[,;] (?:and |& )?(?:[A-Z]\. )+\w{3,}(?:[,;]|$)")
_TWO_PEOPLE = re.compile(r"[^,]+, [^,.()]+ and [A-Z]\w+ [A-Z]\w+")
_NO_LIBRARY = re.compile(r"[A-Z]?[a-z]{7,}")  # some projects put a word such as Authorized in $5, and not a code
_UNREVISED = "[from old catalog]"  # the Library of Congress's flag on a heading
_COLLECTION = re.compile(r" Collection(?: \([^()]*(?:Library|University)[^()]*\)| (?:of|for|on|in) .*)?$")
_CONTAINS = re.compile(r"contain|enthält", re.IGNORECASE)


def name_of(field: Field) -> str:
    """The heading, with the punctuation between its parts that some catalogues leave out."""
    kind = field.tag[1:]
    pieces = [(code, value) for code, value in field.before("t").subfields if code in _NAME[kind][0]]
    if kind == "10" and field.first("g"):  # German headings leave out the parentheses of a qualifier
        pieces = [(code, f"({value})" if code == "g" and value[0].isalnum() else value) for code, value in pieces]
    name = punctuated((_BEFORE.get(kind + code, "") if value[0] != "(" else "", value) for code, value in pieces)
    return trim_heading(name.removesuffix(".").removesuffix(_UNREVISED) if _UNREVISED in name else name)


def title_of(field: Field, codes: str = _WORK) -> str:
    """The title of the work in a heading, after the name if it has one."""
    has_a_name = field.tag[1:] in _NAME
    if has_a_name and not field.first("t"):
        return ""
    subfields = field.subfields[len(field.before("t").subfields) :] if has_a_name else field.subfields
    pieces = [
        ("" if value[0] == "(" else _TITLE_MARKS.get(code, ""), value) for code, value in subfields if code in codes
    ]
    return trim(punctuated(pieces))


def _agent(field: Field, description: Description) -> None:
    name, title = name_of(field), title_of(field)
    if title and field.tag[0] == "1":
        description.work_title = title
    elif title and not _related_work(field, description):
        return  # the author of another work has nothing to do with this manifestation
    if not name:
        return
    is_a_list = field.tag == "710" and _LIST_OF_PEOPLE.search(name)  # an imprint's wording, and no body
    if is_a_list or (field.tag.endswith("00") and _TWO_PEOPLE.fullmatch(name)):
        description.add(Element.NOTE_ON_AGENT, f"Also named: {name}")
        return
    person = (field.tag.endswith("00") and field.ind1 != "3") or field.tag + field.ind1 == "7201"
    if (
        person and field.ind1 == " " and not field.first("cd") and _SEVERAL_PEOPLE.search(name)
    ):  # some projects put every name in a 700
        person = False
    kind = AgentType.PERSON if person else AgentType.UNKNOWN if field.tag == "720" else AgentType.COLLECTIVE
    iri = "" if title else link(description, "agent", field.all("1"), field.all("0"))
    agent = Agent(name, Role.CONTENT, kind, iri, is_heading=field.tag != "720")
    relators = field.all(_NAME[field.tag[1:]][1] + "4")
    library = min((code for code in field.all("5") if not _NO_LIBRARY.fullmatch(code)), key=len, default="")
    if field.tag == "710" and not relators and not library and _is_a_librarys_collection(name, description):
        description.add_copy_note(f"In the collection: {name}")
    elif add_agent(description, agent, relators, library) and field.tag[0] == "1" and not only_translates(relators):
        description.creator = description.creator or name
    if field.partner and (other := name_of(field.partner)) not in ("", name):
        description.add(Element.NOTE_ON_AGENT, f"{name} is also named {other}")


def _is_a_librarys_collection(name: str, description: Description) -> bool:
    """A museum called Collection that made the book is named in its title or its imprint."""
    if not _COLLECTION.search(name):
        return False
    said = " ".join([description.evidence.title, *(imprint.catalogued for imprint in description.imprints)])
    return "collection" not in said.lower()


def _related_work(field: Field, description: Description) -> bool:
    """Record the work or expression in an added entry, and say whether this manifestation embodies it."""
    label = with_stop(name_of(field) if field.tag != "730" else "", title_of(field))
    relationship = trim(field.first("i"))
    if field.first("5"):
        add_note(description, Element.NOTE_ON_ITEM, f"{relationship or 'Related title'}: {label}", field)
        return False
    embodied = field.ind2 == "2" or bool(
        _CONTAINS.match(relationship) and not relationship.lower().startswith("contained")
    )
    if qualifiers := field.all(_EXPRESSION):
        content = description.labels(Element.CATEGORY_OF_EMBODIED_CONTENT)
        label = qualified(label, [*(content if embodied and len(content) == 1 else []), *qualifiers])
        element = Element.EXPRESSION_EMBODIED if embodied else Element.ASSOCIATED_EXPRESSION
    else:
        element = Element.WORK_EMBODIED if embodied else Element.ASSOCIATED_WORK
    description.add(element, linked(label, link(description, "work", field.all("1"), field.all("0"))))
    if relationship and not embodied:
        description.add(Element.NOTE_ON_WORK, f"{relationship}: {label}")
    return embodied


def add_analytical_titles(by_tag: FieldsByTag, description: Description) -> None:
    """A 740 often gives again, as printed, the title of a work that a 700 or a 730 has as a heading."""
    if not by_tag["740"]:
        return
    headed = [field for tag in ("700", "710", "711", "730") for field in by_tag[tag] if title_of(field)]
    named = [fold(title) for title in (description.title, description.work_title, *map(title_of, headed)) if title]
    for field in by_tag["740"]:
        title = plain_title(title_of(field, "anp"))
        key = fold(title[int(field.ind1) :] if field.ind1.isdecimal() else title)
        if field.ind2 != "2" or not key:
            continue
        # Beside an analytical heading it may be that work, in other words or another language.
        is_named = any(f" {key} " in f" {other} " or f" {other} " in f" {key} " for other in named)
        if is_named or field.first("5") or any(other.ind2 == "2" for other in headed):
            add_note(description, Element.NOTE_ON_WORK, f"Contains: {title}", field)
        else:
            description.add(Element.WORK_EMBODIED, title)


def _added_title(field: Field, description: Description) -> None:
    _related_work(field, description)


def _preferred_title(field: Field, description: Description) -> None:
    description.work_title = plain_title(title_of(field)) or description.work_title
    iri = link(description, "work", field.all("1"), field.all("0"))
    if field.first(_EXPRESSION):
        description.expression_iri = iri
    else:
        description.work_iri = description.work_iri or iri
    if details := "; ".join(map(trim, field.all("fos"))):
        description.add(Element.NOTE_ON_EXPRESSION, f"Version: {details}")
    if field.partner and (other := title_of(field.partner)):
        description.add(Element.NOTE_ON_WORK, f"{description.work_title} is also named {other}")


_AGENT_ELEMENTS = (
    Element.ASSOCIATED_PERSON, Element.ASSOCIATED_COLLECTIVE_AGENT,
    Element.PUBLISHER_PERSON, Element.PUBLISHER_COLLECTIVE_AGENT, Element.PRODUCER_PERSON,
    Element.PRODUCER_COLLECTIVE_AGENT, Element.MANUFACTURER_PERSON, Element.MANUFACTURER_COLLECTIVE_AGENT,
    Element.DISTRIBUTOR_PERSON, Element.DISTRIBUTOR_COLLECTIVE_AGENT, Element.NOTE_ON_ITEM,
)  # fmt: skip
_WORKS = (Element.WORK_EMBODIED, Element.EXPRESSION_EMBODIED)

ROWS = (
    Procedure(
        "100 110 111 700 710 711 720",
        "abcdegjqn4",
        _AGENT_ELEMENTS,
        "`$e` and `$4` give the role, and `$1` or `$0` the IRI. An owner, or a name with `$5`, is a note on the item",
        _agent,
    ),
    Procedure(
        "130 240 243",
        _WORK + _EXPRESSION,
        _WORKS,
        "The preferred title, after the 1XX. Otherwise the 245 serves",
        _preferred_title,
    ),
    Procedure(
        "100 110 111 700 710 711",
        _WORK + _EXPRESSION + "i",
        (*_WORKS, Element.ASSOCIATED_WORK, Element.ASSOCIATED_EXPRESSION),
        "With `$t`: embodied if the second indicator is 2, and otherwise related",
    ),
    Procedure("730", _WORK + _EXPRESSION + "i", (), "As 700 with `$t`", _added_title),
    Procedure("740", "anp", (Element.WORK_EMBODIED,), "A note, if a heading may name the same work", when=".2"),
    Rule("740", "anp", Element.NOTE_ON_ENTITY, "Related or variant title: ", when=".[^2]"),
)
