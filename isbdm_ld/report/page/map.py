"""The map of places: inline SVG, fitted to the collection."""

import gzip
import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ...model import Place
from ...resources import VOCAB
from ...text import count_of
from ..collection import Collection
from .markup import Markup, tag

MOST_TOWNS, MOST_ARROWS = 1500, 200
_WIDTH, _TALLEST, _INSET_WIDTH = 800, 740, 380
_LARGEST_RADIUS, _MOST_LABELS = 24, 24
_LEAST_SPAN = 9.0  # degrees


class _Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "_Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


def _projected(longitude: float, latitude: float) -> tuple[float, float]:
    """Mercator's projection, which keeps the shapes that readers know, in degrees from the north-west."""
    return longitude, -math.degrees(math.asinh(math.tan(math.radians(max(-84, min(84, latitude))))))


def _position(town: Place) -> tuple[float, float]:
    return _projected(town.longitude or 0, town.latitude or 0)


class _View:
    def __init__(self, towns: list[Place], width: int, tallest: int) -> None:
        self.width = width
        xs, ys = zip(*map(_position, towns), strict=True)
        across, down = (1.13 * max(max(values) - min(values), _LEAST_SPAN) for values in (xs, ys))
        self.height = round(max(self.width * 0.45, min(tallest, self.width * down / across)))
        self._scale = min(self.width / across, self.height / down)
        self._centre = ((max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2)

    def point(self, position: tuple[float, float]) -> tuple[float, float]:
        x, y = (self._scale * (value - centre) for value, centre in zip(position, self._centre, strict=True))
        return x + self.width / 2, y + self.height / 2

    def shows(self, town: Place) -> bool:
        x, y = self.point(_position(town))
        return 8 < x < self.width - 8 and 8 < y < self.height - 8


def maps(collection: Collection) -> tuple[Markup, Markup]:
    """The map and, where a few far towns would shrink the rest of it, a small second one that has them too."""
    towns = [(town, count) for town, count in collection.places.most_common() if town.latitude is not None][:MOST_TOWNS]
    arrows = [
        (pair, count)
        for pair, count in collection.false_imprints.most_common()
        if all(t.latitude is not None for t in pair)
    ][:MOST_ARROWS]
    everywhere = [town for town, _ in towns] + [town for pair, _ in arrows for town in pair]
    if not everywhere:
        return tag("p", "No record names a town that could be placed on a map.", class_="quiet"), Markup("")
    heartland = _heartland(towns) or everywhere
    view = _View(everywhere if _span(heartland) * 2 > _span(everywhere) else heartland, _WIDTH, _TALLEST)
    main = _map(view, towns, arrows, [town for town in everywhere if view.shows(town)][: _MOST_LABELS * 2])
    if far := [town for town in everywhere if not view.shows(town)]:
        return main, tag(
            "div", tag("h3", "Further afield"), _map(_View(everywhere, _INSET_WIDTH, 200), towns, arrows, far[:5])
        )
    return main, Markup("")


def _span(towns: list[Place]) -> float:
    return max(_LEAST_SPAN, *(max(values) - min(values) for values in zip(*map(_position, towns), strict=True)))


def _heartland(towns: list[tuple[Place, int]]) -> list[Place]:
    """The towns within reach of the one that has the most books around it, if that is most of the books."""

    def near(centre: Place) -> list[tuple[Place, int]]:
        return [(town, count) for town, count in towns if math.dist(_position(town), _position(centre)) < 28]

    best = max((near(town) for town, _ in towns[:20]), key=lambda found: sum(count for _, count in found), default=[])
    return [town for town, _ in best] if 2 * sum(count for _, count in best) > sum(count for _, count in towns) else []


def _map(
    view: _View, towns: list[tuple[Place, int]], arrows: list[tuple[tuple[Place, Place], int]], named: list[Place]
) -> Markup:
    most, name = max([count for _, count in towns[:1]] + [12]), "main" if view.width == _WIDTH else "inset"
    smallest, largest = (2.6, _LARGEST_RADIUS) if name == "main" else (2, 5)
    shown = [
        (town, count, smallest + (largest - smallest) * math.sqrt((count - 0.8) / most))
        for town, count in towns
        if view.shows(town)
    ]
    radii = {town: radius for town, _, radius in shown}
    circles = [
        tag("circle", tag("title", f"{town.label}: {count_of(count, 'book')}"), class_="town", cx=x, cy=y, r=radius)
        for town, count, radius in shown
        for x, y in [view.point(_position(town))]
    ]
    head = tag("path", d="M0 0L10 5L0 10z", class_="head")
    return tag(
        "svg",
        tag(
            "marker",
            head,
            id=f"head-{name}",
            viewBox="0 0 10 10",
            refX=11,
            refY=5,
            markerWidth=11,
            markerHeight=11,
            markerUnits="userSpaceOnUse",
            orient="auto",
        ),
        tag("rect", class_="sea", width=view.width, height=view.height),
        [tag("path", class_=kind, d=_outline(view, kind)) for kind in ("land", "border")],
        circles,
        [
            _arrow(view, *pair, count, name)
            for pair, count in arrows
            if any(town in named if name == "inset" else view.shows(town) for town in pair)
        ],
        list(_labels(view, {town: radii.get(town, 5) for town in named})),
        viewBox=f"0 0 {view.width} {view.height}",
        class_=f"map {name}",
        role="img",
        aria_label=f"A map of {count_of(len(shown), 'town')}. The lists beside it give the figures.",
    )


def _arrow(view: _View, claimed: Place, real: Place, count: int, name: str) -> Markup:
    (x1, y1), (x2, y2) = view.point(_position(claimed)), view.point(_position(real))
    bend = f"{(x1 + x2) / 2 + (y2 - y1) / 4:.1f} {(y1 + y2) / 2 - (x2 - x1) / 4:.1f}"
    return tag(
        "g",
        tag("title", f"Claims {claimed.label}, but is from {real.label}: {count_of(count, 'book')}"),
        tag("path", class_="false", d=f"M{x1:.1f} {y1:.1f}Q{bend} {x2:.1f} {y2:.1f}", marker_end=f"url(#head-{name})"),
        tag("path", class_="claimed", d=f"M{x1:.1f} {y1 - 5:.1f}l5 5l-5 5l-5-5z"),
    )


def _labels(view: _View, radii: dict[Place, float]) -> Iterator[Markup]:
    """Each name goes on the first side of its town where it covers no other name, and if possible no other town."""
    points = [view.point(_position(town)) for town in radii]
    marks = [
        _Box(x - r * 0.7, y - r * 0.7, x + r * 0.7, y + r * 0.7)
        for (x, y), r in zip(points, radii.values(), strict=True)
    ]
    taken: list[_Box] = []
    for (x, y), (town, radius) in zip(points, radii.items(), strict=True):
        name, gap = town.label.partition(" (")[0][:30], radius + 3
        width = 7.4 * len(name)
        corners = ((x + gap, y - 7), (x - gap - width, y - 7), (x - width / 2, y - gap - 14), (x - width / 2, y + gap))
        boxes = [_Box(left, top, left + width, top + 14) for left, top in corners]
        free = [
            box
            for box in boxes
            if 0 < box.left < view.width - width and 0 < box.top < view.height - 14 and not any(map(box.meets, taken))
        ]
        box = min(free, key=lambda box: sum(map(box.meets, marks)), default=None)
        if box and (len(taken) < 6 or not any(map(box.meets, marks))):
            taken.append(box)
            side = boxes.index(box)
            anchor, at = (("start", box.left), ("end", box.right), ("middle", x))[min(side, 2)]
            yield tag(
                "text", name, x=at, y=box.top + 11.5, text_anchor=anchor, class_="minor" if len(taken) > 6 else None
            )


@cache
def _outlines() -> list[tuple[str, list[tuple[float, float]]]]:
    outlines = []
    for line in gzip.decompress((VOCAB / "outlines.tsv.gz").read_bytes()).decode().splitlines():
        kind, *numbers = line.split()
        degrees = [int(number) / 100 for number in numbers]
        outlines.append((kind, list(map(_projected, degrees[::2], degrees[1::2]))))
    return outlines


def _outline(view: _View, wanted: str) -> str:
    """Points outside the view are pressed to just beyond its edge, and those too close to tell apart are dropped."""
    paths = []
    for kind, positions in _outlines():
        kept: list[tuple[float, float]] = []
        for x, y in map(view.point, positions if kind == wanted else ()):
            x, y = max(-9, min(view.width + 9, x)), max(-9, min(view.height + 9, y))
            if not kept or abs(x - kept[-1][0]) + abs(y - kept[-1][1]) > 1.2:
                kept.append((x, y))
        if (len(kept) > 2 and any(-9 < x < view.width + 9 and -9 < y < view.height + 9 for x, y in kept)) or len(
            kept
        ) > 500:
            paths.append("M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in kept) + "z" * (kind == "land"))
    return "".join(paths)
