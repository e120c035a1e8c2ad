"""HTML in which text stays text: whatever is not Markup is escaped."""

from collections.abc import Iterable
from html import escape

from ...text import shortened

Child = str | int | Iterable["Child"]
_CONTROLS = dict.fromkeys([*range(9), *range(11, 32), *range(0xD800, 0xE000)], "\ufffd")


class Markup(str):
    __slots__ = ()


def joined(child: Child) -> Markup:
    if isinstance(child, Markup):
        return child
    if isinstance(child, str):
        return Markup(escape(child.translate(_CONTROLS), quote=False))
    return Markup(f"{child:,}" if isinstance(child, int) else "".join(map(joined, child)))


def tag(name: str, /, *children: Child, **attributes: object) -> Markup:
    """An attribute's underscores become hyphens, and a last one is dropped: class_, aria_label."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(_number(value).translate(_CONTROLS))}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>" + ("" if name in ("input", "meta", "link") else f"{joined(children)}</{name}>"))


def _number(value: object) -> str:
    return f"{value:.1f}" if isinstance(value, float) else str(value)


def own_text(text: str, length: int = 300) -> Markup:
    """A record's text, isolated so that it runs in its own direction and turns nothing around it."""
    return tag("bdi", shortened(text, length))
