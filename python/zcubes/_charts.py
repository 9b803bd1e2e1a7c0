"""Sequences as a Plotly chart."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING, Any

from . import _arguments as arguments
from . import _core, _plotly
from ._arguments import Grid
from ._calls import Call, Options
from ._containers import items
from ._errors import require

if TYPE_CHECKING:
    from collections.abc import Iterable

    from plotly.graph_objects import Figure as PlotlyFigure
    from typing_extensions import Unpack

SCALES = {name: index for index, name in enumerate(_core.SCALES)}


def _traces(curve: dict[str, Any]) -> list[dict[str, Any]]:
    """The curve, and the line of its constant."""
    colour, indices = _plotly.colour_of(curve["colour"]), curve["n"]
    terms = {
        "type": "scatter",
        "name": curve["name"],
        "mode": "lines+markers" if curve["has_marks"] else "lines",
        "line": {"color": colour},
        "x": indices,
        "y": curve["y"],
        "text": [f"n = {n}: {value}" for n, value in zip(indices, curve["values"], strict=True)],  # exact, as text
        "hoverinfo": "text+name",
    }
    constant = {
        "type": "scatter",
        "name": "c",
        "mode": "lines",
        "line": {"color": colour, "width": 1, "dash": "dash"},
        "x": indices[:1] + indices[-1:],
        "y": [curve["constant"]] * 2,
        "showlegend": False,
    }
    return [terms, constant] if curve["constant"] else [terms]


def plot(
    *what: str | Iterable[str] | Grid,
    n: Grid | None = None,
    scale: str = "linear",
    by: str | None = None,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    title: str | None = None,
    **options: Unpack[Options],
) -> PlotlyFigure:
    """A Plotly chart of the terms up to n of some sequences, with the exact values on hover. Takes Options.

    n is as for `table`, and may come last. `scale` is "linear", "log", or "n5" for the terms over n^5 beside the
    constant of `estimate`. by="orientation" gives a curve for each, and `orientation` for one.

    >>> chart = plot("cubes", "tetrahedra", 100, scale="log")
    >>> [(curve.name, curve.y[-1]) for curve in chart.data]
    [('cubes', 242483634.0), ('tetrahedra', 636470580.0)]
    """
    require("plotly", "zcubes.plot")
    given, last = (what[:-1], what[-1]) if n is None and what else (what, n)
    names = array("i", [arguments.what(name) for each in given for name in items(each) or [each]])
    kind = arguments.word(scale, "scale", SCALES)
    key = None if by is None else arguments.word(by, "breakdown", arguments.KEYS)
    curves: list[Any] = []
    with Call(curves.append, options) as call:
        call.set_table(0, 0, arguments.box(last))
        call.set_filter(*arguments.figure_filter(orientation, None, within, up_to))
        call.plot(names.tobytes(), len(names), kind, key)
    return _plotly.figure(
        [trace for curve in curves for trace in _traces(curve)],
        _plotly.heading(title),
        margin=30,
        showlegend=True,
        legend={"y": 0, "yanchor": "bottom"},  # clear of the buttons
        xaxis={"title": {"text": "n"}, "type": "log" if kind else "linear", "exponentformat": "power"},
        yaxis={
            "title": {"text": curves[0]["y_label"].replace("^5", "⁵")},
            "type": "log" if kind == SCALES["log"] else "linear",
            "exponentformat": "power",
        },
    )
