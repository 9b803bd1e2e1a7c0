"""Sequences as a Plotly chart."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING, Any, SupportsIndex

from . import _arguments as arguments
from . import _core, _plotly
from ._calls import Options
from ._containers import items
from ._counting import estimate, table
from ._errors import ArgumentError

if TYPE_CHECKING:
    from collections.abc import Iterable

    from plotly.graph_objects import Figure as PlotlyFigure
    from typing_extensions import Unpack

MAX_POINTS = 1000
SCALES = {"linear": 0, "log": 1, "n5": 2}
LINEAR, LOG, N5 = SCALES.values()


def _indices(first: int, last: int, scale: int) -> list[int]:
    """Evenly spread along the axis."""
    if last - first <= MAX_POINTS:
        return list(range(first, last + 1))
    steps = [i / MAX_POINTS for i in range(MAX_POINTS + 1)]
    places = (first + (last - first) * t if scale == LINEAR else first * (last / first) ** t for t in steps)
    return sorted({round(place) for place in places})


def _curve(name: str, terms: dict[int, int], scale: int, colour: str) -> dict[str, Any]:
    first, last = next(iter(terms)), next(reversed(terms))
    if scale != LINEAR:
        first = max(first, 10 if scale == N5 and last >= 100 else 1)
    indices = [n for n in _indices(first, last, scale) if terms[n] or scale != LOG]
    return {
        "type": "scatter",
        "name": name if indices else f"{name} (none)",
        "mode": "lines+markers" if len(indices) <= 40 else "lines",
        "line": {"color": colour},
        "x": indices,
        "y": [terms[n] / (n**5 if scale == N5 else 1) for n in indices],
        "text": [f"n = {n}: {terms[n]}" for n in indices],  # JavaScript would round the numbers
        "hoverinfo": "text+name",
    }


def _constant(name: str, curve: dict[str, Any]) -> list[dict[str, Any]]:
    with suppress(ArgumentError):  # only solids have one
        ends = curve["x"][:1] + curve["x"][-1:]
        line = {**curve["line"], "width": 1, "dash": "dash"}
        return [{"type": "scatter", "name": "c", "mode": "lines", "x": ends, "y": [estimate(name)] * 2, "line": line,
                 "showlegend": False}]  # fmt: skip
    return []


def _orientations(by: str | None, orientation: str | None) -> list[str | None]:
    if by is not None:
        arguments.word(by, "breakdown of a chart", {"orientation": 0})
    if orientation is not None:
        return [_core.ORIENTATIONS[arguments.figure_filter(orientation, None)[0]]]
    return list(arguments.ORIENTATIONS) if by else [None]


def plot(
    *what: str | Iterable[str] | SupportsIndex,
    n: SupportsIndex | None = None,
    scale: str = "linear",
    by: str | None = None,
    orientation: str | None = None,
    title: str | None = None,
    **options: Unpack[Options],
) -> PlotlyFigure:
    """A Plotly chart of the terms up to n of some sequences, with the exact values on hover. Takes Options.

    n may come last. `scale` is "linear", "log", or "n5" for the terms over n^5 beside the constant of
    `estimate`. by="orientation" gives a curve for each, and `orientation` for one.

    >>> chart = plot("cubes", "tetrahedra", 100, scale="log")
    >>> [(curve.name, curve.y[-1]) for curve in chart.data]
    [('cubes', 242483634.0), ('tetrahedra', 636470580.0)]
    """
    colours = _plotly.colours("zcubes.plot")
    given, last = (what[:-1], what[-1]) if n is None and what else (what, n)
    end = arguments.size(last, "n")
    if end == 0:
        raise ArgumentError("a chart needs n to be at least 1")
    names = [_core.WHATS[arguments.what(name)] for each in given for name in items(each) or [each]]
    if not names:
        raise ArgumentError("plot needs a sequence and n, as in plot('cubes', 100)")
    kind = arguments.word(scale, "scale", SCALES)
    curves = [(name, part) for name in names for part in _orientations(by, orientation)]
    if len(curves) > 1 and options.get("checkpoint") is not None:
        raise ArgumentError("a checkpoint keeps the work of one curve, and this chart has several")
    traces = []
    for i, (name, part) in enumerate(curves):
        terms = table(name, end, orientation=part, **options)
        traces.append(_curve(f"{part} {name}" if part else name, terms, kind, colours[i % len(colours)]))
        if kind == N5 and part in (None, "oblique"):
            traces += _constant(name, traces[-1])
    return _plotly.figure(
        traces,
        title,
        showlegend=True,
        xaxis={"title": {"text": "n"}, "type": "linear" if kind == LINEAR else "log", "exponentformat": "power"},
        yaxis={
            "title": {"text": "count / n⁵" if kind == N5 else "count"},
            "type": "log" if kind == LOG else "linear",
            "exponentformat": "power",
        },
    )
