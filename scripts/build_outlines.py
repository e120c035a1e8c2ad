"""Cut Natural Earth's 1:50m outlines (public domain) down to vocab/outlines.tsv.gz.

    npm pack world-atlas@2.0.2
    python scripts/build_outlines.py world-atlas-2.0.2.tgz

Each line is "land" or "border", a tab, and the longitudes and latitudes of one outline in hundredths of a degree.
"""

import gzip
import json
import sys
import tarfile
from collections import Counter
from itertools import accumulate
from typing import Any

from isbdm_ld.resources import VOCAB

Point = tuple[int, int]
LEAST_STEP = 7  # hundredths of a degree


def arcs(topology: Any) -> list[list[Point]]:
    """TopoJSON gives each point as its difference from the last, on a grid."""
    (x_scale, y_scale), (west, south) = topology["transform"]["scale"], topology["transform"]["translate"]
    return [
        [
            (round(100 * (x * x_scale + west)), round(100 * (y * y_scale + south)))
            for x, y in zip(accumulate(step[0] for step in arc), accumulate(step[1] for step in arc), strict=True)
        ]
        for arc in topology["arcs"]
    ]


def rings(shapes: Any) -> list[list[int]]:
    polygons = [s["arcs"] if s["type"] == "MultiPolygon" else [s["arcs"]] for s in shapes["geometries"]]
    return [ring for several in polygons for polygon in several for ring in polygon]


def thinned(points: list[Point]) -> list[Point]:
    """Without close neighbours, and without jumping at the 180th meridian."""
    kept = points[:1]
    for x, y in points[1:]:
        x += 36000 * round((kept[-1][0] - x) / 36000)
        if abs(x - kept[-1][0]) + abs(y - kept[-1][1]) >= LEAST_STEP:
            kept.append((x, y))
    return [(x + 36000, y) for x, y in kept] if min(kept)[0] < -20000 else kept


def main(package: str) -> None:
    with tarfile.open(package) as archive:
        topology = json.load(archive.extractfile("package/countries-50m.json") or sys.exit("not world-atlas"))
    lines = arcs(topology)
    land = [
        thinned([point for at in ring for point in (lines[at] if at >= 0 else lines[~at][::-1])])
        for ring in rings(topology["objects"]["land"])
    ]
    uses = Counter(max(at, ~at) for ring in rings(topology["objects"]["countries"]) for at in ring)
    outlines = [("land", ring) for ring in land if len(ring) > 3 and max(y for _, y in ring) > -6000]
    outlines += [("border", thinned(lines[at])) for at in sorted(uses) if uses[at] > 1]
    text = "".join(f"{kind}\t{' '.join(f'{x} {y}' for x, y in points)}\n" for kind, points in outlines)
    (VOCAB / "outlines.tsv.gz").write_bytes(gzip.compress(text.encode(), mtime=0))


if __name__ == "__main__":
    main(sys.argv[1])
