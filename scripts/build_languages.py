"""Write vocab/languages.tsv from ISO 639 as pycountry ships it.

MARC 21 and UNIMARC use the bibliographic codes of ISO 639-2, which are those of ISO 639-3 but for twenty.
The table keeps the languages that have a two-letter code or are no longer spoken, and a few others in print.
"""

import re
from pathlib import Path

import pycountry

TARGET = Path(__file__).resolve().parent.parent / "vocab" / "languages.tsv"
OTHERS_IN_PRINT = "ast ceb chr dak dsb fil fur gsw haw hsb ilo jpr jrb kok lad mai moh nap nds pap scn sco syr"


def main() -> None:
    rows = []
    for language in pycountry.languages:
        short = getattr(language, "alpha_2", "")
        if short or language.type in "AH" or language.alpha_3 in OTHERS_IN_PRINT.split():
            name = re.sub(r" \(.*\)", "", language.name).removeprefix("Modern ")
            rows.append(f"{getattr(language, 'bibliographic', language.alpha_3)}\t{short}\t{name}\n")
    header = "# ISO 639 language codes. Written by scripts/build_languages.py.\ncode\ttag\tname\n"
    TARGET.write_text(header + "".join(sorted(rows)), "utf-8")


if __name__ == "__main__":
    main()
