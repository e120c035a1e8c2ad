"""The choices that shape a conversion."""

from dataclasses import dataclass, fields
from typing import Literal, Self, TypedDict

from .errors import OptionError
from .text import SCRIPTS

DEFAULT_BASE = "https://example.org/"
ELEMENT_NAMESPACES = ("https://www.iflastandards.info/ISBDM/elements/", "http://iflastandards.info/ns/isbdm/elements/")

HowMany = Literal["preferred", "all"] | int


class OptionKeywords(TypedDict, total=False):
    """The keyword arguments that every converting function takes. docs/library.md describes them."""

    base: str
    places: HowMany
    agents: HowMany
    language: str | None
    script: str | None
    super_types: bool
    values: Literal["iri", "string"]
    isbdm_only: bool
    element_namespace: str


@dataclass(frozen=True)
class Options:
    base: str = DEFAULT_BASE
    places: HowMany = "all"
    agents: HowMany = "all"
    language: str | None = None
    script: str | None = None
    super_types: bool = False
    values: Literal["iri", "string"] = "iri"
    isbdm_only: bool = False
    element_namespace: str = ELEMENT_NAMESPACES[0]

    @classmethod
    def checked(cls, keywords: OptionKeywords) -> Self:
        """Options in their normal form, or an OptionError that says what would do."""
        if unknown := sorted(set(keywords) - {option.name for option in fields(cls)}):
            raise OptionError(f"there is no option {unknown[0]!r}")
        given = keywords.copy()
        given["base"] = _base(given.get("base", DEFAULT_BASE))
        given["places"] = _how_many("places", given.get("places", "all"))
        given["agents"] = _how_many("agents", given.get("agents", "all"))
        if language := given.get("language"):
            given["language"] = _language(language)
        if script := given.get("script"):
            given["script"] = _script(script)
        options = cls(**given)
        require_one_of("values", options.values, ("iri", "string"))
        require_one_of("element namespace", options.element_namespace, ELEMENT_NAMESPACES)
        return options


def require_one_of(option: str, value: object, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise OptionError(f"{option} must be one of {', '.join(choices)}, not {value!r}")


def is_iri(text: str) -> bool:
    """Whether a strict RDF parser takes this as an absolute IRI."""
    from pyoxigraph import NamedNode

    try:
        NamedNode(text)
    except (ValueError, TypeError):
        return False
    return True


def _base(base: str) -> str:
    if not is_iri(base) or "#" in base:
        raise OptionError(f"the base must be an absolute IRI without #, like https://data.example.edu/, not {base!r}")
    return base if base.endswith(("/", ":")) else base + "/"


def _how_many(option: str, value: object) -> HowMany:
    if value == "preferred":
        return "preferred"
    if value == "all":
        return "all"
    if str(value).isdecimal() and int(str(value)) > 0:
        return int(str(value))
    raise OptionError(f"{option} must be preferred, all, or a number from 1, not {value!r}")


def _language(code: str) -> str:
    from .vocabulary.languages import language_tag

    if tag := language_tag(code.lower().split("-")[0]):
        return tag
    raise OptionError(f"the language must be an ISO 639 or MARC code, like en or eng, not {code!r}")


def _script(code: str) -> str:
    script = SCRIPTS.get(code.upper(), code.title())
    require_one_of("script", script, tuple(SCRIPTS.values()))
    return script
