"""Language codes and names."""

from functools import cache

from ..resources import table

NOT_ONE_LANGUAGE = ("und", "mul", "mis", "zxx", "n/a")
# Living languages that are not printed in Latin letters, by their tags.
IN_OTHER_SCRIPTS = frozenset(
    {
        "am", "ar", "be", "bg", "bn", "bo", "el", "fa", "gu", "he", "hi", "hy", "ja", "ka", "km", "kn", "ko", "lo",
        "mk", "ml", "mr", "my", "ne", "pa", "ps", "ru", "si", "ta", "te", "th", "uk", "ur", "yi", "zh",
        "as", "bal", "bho", "dv", "dz", "ks", "mai", "new", "or", "sd", "ti", "ug",
    }
)  # fmt: skip


@cache
def _languages() -> dict[str, tuple[str, str]]:
    return {
        key: (row["tag"] or row["code"], row["name"])
        for row in table("languages.tsv")
        for key in (row["code"], row["tag"], row["name"].lower(), *row["other_codes"].split())
        if key and row["code"] not in NOT_ONE_LANGUAGE
    }


def language_tag(code: str) -> str:
    """The BCP 47 tag for a MARC code, a tag or an English name; nothing for filler and unknown codes."""
    return _languages().get(code, ("", ""))[0]


def language_name(code: str) -> str:
    return _languages().get(code, ("", ""))[1]
