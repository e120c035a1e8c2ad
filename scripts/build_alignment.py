"""Write vocab/rda-alignment.ttl, taking each RDA element's IRI from the registry's table by its label.

python scripts/build_alignment.py RDA_MANIFESTATION_ELEMENTS.tsv
"""

import sys
from pathlib import Path

from isbdm_ld.graph.nodes import PREFIXES
from isbdm_ld.resources import VOCAB
from isbdm_ld.vocabulary.elements import Element
from isbdm_ld.vocabulary.isbdm import label

# Elements that have the same label in both are matched by that. These are the ones whose labels differ.
CLOSE = {
    Element.CATEGORY_OF_CARRIER: "carrier type",
    Element.WORK_EMBODIED: "work manifested",
    Element.EXPRESSION_EMBODIED: "expression manifested",
    Element.ITEM_THAT_EXEMPLIFIES_MANIFESTATION: "exemplar of manifestation",
    Element.SUB_UNIT: "part manifestation",
    Element.SUPER_UNIT: "is part of manifestation",
    Element.MANIFESTATION_REPRODUCED_BY_MANIFESTATION: "is reproduction of manifestation of",
    Element.MANIFESTATION_THAT_REPRODUCES_MANIFESTATION: "is reproduced as manifestation",
    Element.ITEM_REPRODUCED_BY_MANIFESTATION: "is reproduction of item of",
    Element.ALTERNATE_MANIFESTATION: "is also issued as",
    Element.UNITARY_STRUCTURE: "mode of issuance",
    Element.TITLE_STATEMENT: "manifestation title and responsibility statement",
    Element.EDITION_STATEMENT: "manifestation edition statement",
    Element.IDENTIFIER_STATEMENT: "manifestation identifier statement",
    Element.IDENTIFIER: "identifier for manifestation",
    Element.ACCESS_POINT: "access point for manifestation",
    Element.AUTHORIZED_ACCESS_POINT: "authorized access point for manifestation",
    Element.VARIANT_ACCESS_POINT: "variant access point for manifestation",
    Element.DATE_OF_COPYRIGHT: "copyright date",
    Element.BINDING: "type of binding",
    Element.MANUFACTURING_PROCESS: "production method",
    Element.LAYOUT_OF_EMBODIED_CONTENT: "layout",
    Element.IMAGE_RESOLUTION: "resolution",
    Element.RECORDING_METHOD: "type of recording",
    Element.NUMBER_OF_RECORDING_TRACKS: "tape configuration",
    Element.DESIGNATION_OF_NUMBER_OF_SOUND_CHANNELS: "configuration of playback channels",
    Element.TERMS_OF_AVAILABILITY: "term of availability",
    Element.PLATE_NUMBER: "plate number for notated music",
    Element.NOTE_ON_EDITION_STATEMENT: "note on edition statement",
    Element.ASSOCIATED_PLACE: "related place of manifestation",
    Element.ASSOCIATED_TIME_SPAN: "related timespan of manifestation",
    **{
        Element[f"ASSOCIATED_{entity.upper().replace(' ', '_')}"]: f"related {entity} of manifestation"
        for entity in ("work", "expression", "manifestation", "item", "agent", "person", "collective agent", "nomen")
    },
}
NARROWER = {
    Element.IMPRINT_STATEMENT: [
        f"manifestation {role} statement" for role in ("publication", "production", "manufacture", "distribution")
    ],
    Element.NOTE_ON_IMPRINT_STATEMENT: [
        f"note on {role} statement" for role in ("publication", "production", "manufacture", "distribution")
    ],
    Element.NOTE_ON_TITLE_STATEMENT: ["note on title", "note on statement of responsibility"],
    Element.ISSUE_OR_ITERATION_STATEMENT: ["manifestation series statement"],
    Element.USE_RIGHTS: ["restriction on access to manifestation", "restriction on use of manifestation"],
    Element.PUBLISHER_NUMBER: ["publisher number for notated music"],
}
HEAD = f"""# From ISBDM's elements to RDA's manifestation elements (RDA Steering Committee, CC BY 4.0).
# The matches are model-labelled, and neither IFLA nor the RDA Steering Committee has reviewed them.
# Written by scripts/build_alignment.py.
@prefix isbdm: <{PREFIXES["isbdm"]}> .
@prefix skos:  <http://www.w3.org/2004/02/skos/core#> .

"""


def main(source: str) -> None:
    rows = [line.split("\t") for line in Path(source).read_text("utf-8").splitlines()[1:]]
    iris = {name.removeprefix("has "): iri for iri, name in rows}
    lines = []
    for element in Element:
        own = label(element).removeprefix("has ")
        close = [CLOSE[element]] if element in CLOSE else [own] if own in iris else []
        for relation, names in (("closeMatch", close), ("narrowMatch", NARROWER.get(element, []))):
            lines += [f"isbdm:{element} skos:{relation} <{iris[name]}> .  # {own}: {name}\n" for name in names]
    (VOCAB / "rda-alignment.ttl").write_text(HEAD + "".join(lines), "utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
