"""What drawings and charts share."""

from __future__ import annotations

import html
import textwrap
import unicodedata
from typing import TYPE_CHECKING, Any, NamedTuple

from ._errors import require
from ._scenes import title_bytes

if TYPE_CHECKING:
    from plotly.graph_objects import Figure as PlotlyFigure

TITLE_WIDTH = 620  # pixels, which a notebook's cell has


class Heading(NamedTuple):
    title: dict[str, Any]
    height: int  # pixels


def colour_of(number: int) -> str:
    return f"#{number:06x}"


def paler(colour: str, whiteness: float) -> str:
    return "#" + bytes(round(part + (255 - part) * whiteness) for part in bytes.fromhex(colour[1:])).hex()


def escaped(text: str) -> str:
    """Plotly reads tags and entities, and TeX between dollars."""
    return html.escape(text, quote=False).replace("$", "&#36;")


def _ems(letter: str) -> float:
    """About its width in a wide font."""
    if letter in "MWmw@%" or unicodedata.east_asian_width(letter) in "WF":
        return 1
    return 0.75 if letter.isupper() else 0.62


def _wrapped(text: str, size: int) -> list[str]:
    """Plotly breaks no line itself. Letters may be wider in one part of a text than in another."""
    columns = TITLE_WIDTH // size * 2
    while True:
        lines = [part for line in text.splitlines() for part in textwrap.wrap(line, columns) or [""]]
        if all(size * sum(map(_ems, line)) <= TITLE_WIDTH for line in lines):
            return lines
        columns -= 2


def heading(title: object) -> Heading:
    if title is None:
        return Heading({}, 0)
    plain = title_bytes(title).decode()
    size = 17 if len(_wrapped(plain, 17)) <= 3 else 13
    lines = _wrapped(plain, size)
    text = "<br>".join(map(escaped, lines))
    place = {"x": 0.5, "y": 1, "yanchor": "top", "pad": {"t": 10 if len(lines) == 1 else 10 + size}}
    return Heading({"text": text, "font": {"size": size}, **place}, round(14 + 1.3 * size * len(lines)))


def figure(traces: list[dict[str, Any]], top: Heading, margin: int, **layout: Any) -> PlotlyFigure:
    layout["title"] = top.title
    layout["margin"] = {"l": margin, "r": margin, "b": margin, "t": margin + top.height}
    layout["modebar"] = {"orientation": "v"}  # clear of the title
    return require("plotly.graph_objects", "a picture").Figure(traces, {"template": "plotly_white", **layout})
