"""Write vocab/dcrmr-rules.tsv: the numbers and links of the DCRMR rules that the manual accounts for.

    python scripts/build_rule_list.py RULES.tsv

RULES.tsv has the columns rule, draft_rule, url and check (violation, warning, info, parse or human).
"""

import csv
import sys

from isbdm_ld.resources import VOCAB

PAGES = ("5.21.", "5.22.", "5.24.", "5.31.")
KINDS = {"parse": "reading", "human": "book"}


def main(source: str) -> None:
    with open(source, encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    lines = [
        "# Rule numbers of DCRMR release 2022.2.1.1 and of its public-review draft. Written by "
        "scripts/build_rule_list.py.",
        "# kind is model-labelled: a record can be checked, the rule shapes the reading of imprints, or it "
        "needs the book.",
        "rule\tkind\turl\tdraft",
        *(
            "\t".join([row["rule"], KINDS.get(row["check"], "checkable"), row["url"], row["draft_rule"]]).rstrip()
            for row in rows
            if row["rule"].startswith(PAGES) or row["draft_rule"] or row["check"] not in KINDS
        ),
    ]
    (VOCAB / "dcrmr-rules.tsv").write_text("\n".join(lines) + "\n", "utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
