"""The picture of the collection: the map, and the charts and lists beside it."""

from collections import Counter

from ...text import count_of
from ..collection import Collection
from .map import MOST_ARROWS, MOST_TOWNS, maps
from .markup import Child, Markup, own_text, tag

_LEADING = 10


def overview(collection: Collection) -> Markup:
    towns = Counter({place.label: count for place, count in collection.places.items() if place.latitude is not None})
    false = Counter(
        {f"{claimed.label} → {real.label}": count for (claimed, real), count in collection.false_imprints.items()}
    )
    cut = f" Only the {MOST_TOWNS:,} leading towns are drawn." * (len(towns) > MOST_TOWNS)
    cut += f" Only the {MOST_ARROWS} commonest false imprints are drawn." * (len(false) > MOST_ARROWS)
    caption = tag(
        "figcaption",
        tag("span", tag("i", class_="key-town"), " Preferred place, sized by its books"),
        tag(
            "span",
            tag("i", "◇╌▸", class_="key-false", aria_hidden="true"),
            " False imprint, from the claimed town to the real one",
        )
        if false
        else "",
        tag(
            "span",
            f"{towns.total():,} of {count_of(collection.books, 'book')} are placed in "
            f"{count_of(len(towns), 'town')}. Borders are today's.{cut}",
        ),
    )
    main_map, inset = maps(collection)
    approximate = " Rare names were dropped while counting, so small counts may be low." * collection.trimmed
    return tag(
        "section",
        tag("h2", "Where and when the books were made", id="collection"),
        tag(
            "div",
            tag("figure", main_map, caption),
            tag(
                "div",
                _decades(collection.decades),
                _ranking("Leading towns", towns, _LEADING, "No place was linked to a town."),
                inset,
                class_="stack",
            ),
            class_="picture",
        ),
        tag(
            "div",
            _ranking(
                "Leading printers and publishers", collection.makers, _LEADING, "No record names one.", approximate
            ),
            _ranking("False imprints", false, _LEADING, "No record corrects its place."),
            _ranking(
                "Place names left unlinked",
                collection.unlinked,
                _LEADING,
                "Every place name was linked.",
                " --unlinked FILE lists them all.",
            ),
            class_="lists",
        ),
        aria_labelledby="collection",
    )


def _ranking(title: str, counts: Counter[str], length: int, if_none: str, remark: str = "") -> Markup:
    leading = sorted(counts.items(), key=lambda item: (-item[1], item[0]))[:length]
    rows = [
        tag(
            "tr",
            tag(
                "th",
                own_text(name, 70),
                tag("progress", max=leading[0][1], value=count, aria_hidden="true"),
                scope="row",
            ),
            tag("td", count),
        )
        for name, count in leading
    ]
    body: Child = (
        tag("table", tag("tbody", rows), class_="ranking", aria_label=title)
        if rows
        else tag("p", if_none, class_="quiet")
    )
    more = tag("p", f"And {len(counts) - length:,} more.{remark}", class_="quiet") if len(counts) > length else ""
    return tag("div", tag("h3", title), body, more)


def _decades(counts: Counter[int]) -> Markup:
    if not counts:
        return tag("div", tag("h3", "Books by decade"), tag("p", "No record has a date.", class_="quiet"))
    decades, most = range(min(counts), max(counts) + 10, 10), max(counts.values())
    step = min(60.0, 340 / len(decades))
    every = next((years for years in (10, 20, 50, 100, 200) if years / 10 * step > 38), 500)
    marks: list[Markup] = []
    for at, decade in enumerate(decades):
        count, middle = counts[decade], 10 + (at + 0.5) * step
        height = max(1.0, 100 * count / most)
        if count:
            title = tag("title", f"{decade}s: {count_of(count, 'book')}")
            marks.append(tag("rect", title, x=middle - step * 0.42, y=118 - height, width=step * 0.84, height=height))
        if count and (step > 30 or decade == counts.most_common(1)[0][0]):
            marks.append(tag("text", count, x=middle, y=114 - height, class_="count"))
        if decade % every == 0:
            marks.append(
                tag("text", f"{decade}s" if every == 10 else str(decade), x=min(344.0, max(16.0, middle)), y=134)
            )
    described = "; ".join(f"{decade}s: {counts[decade]:,}" for decade in sorted(counts))
    chart = tag(
        "svg",
        marks,
        tag("path", d="M8 118.5h344"),
        viewBox="0 0 360 140",
        class_="decades",
        role="img",
        aria_label=described,
    )
    return tag("div", tag("h3", "Books by decade"), chart)
