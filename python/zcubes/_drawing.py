"""Paints the library's scene as a Plotly figure."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import combinations, product
from typing import TYPE_CHECKING, Any, SupportsFloat

from . import _arguments as arguments
from . import _plotly
from ._arguments import Grid
from ._calls import Call
from ._canvas import INK, PAGE, Canvas, Paper, Point, Record, Space
from ._errors import require, warn
from ._reading import Reading, givens
from ._sources import Source

if TYPE_CHECKING:
    from plotly.graph_objects import Figure as PlotlyFigure

MAX_LABELS = 300
MOST_BOLD = 20  # figures


def _paint_grid(canvas: Canvas, scene: Record) -> None:
    ends = list(zip(scene["low"], scene["high"], strict=True))
    pairs = combinations(sorted(set(product(*ends))), 2)
    outline = [pair for pair in pairs if sum(map(int.__ne__, *pair)) == 1]
    are_few = math.prod(b - a + 1 for a, b in ends) <= canvas.max_dots
    canvas.add_grid(outline, list(product(*(range(a, b + 1) for a, b in ends))) if are_few else [])


def _paint_figures(canvas: Canvas, scene: Record) -> None:
    """Those of one colour share their traces, since a browser is slow with thousands."""
    figures, colours = scene["figures"], _plotly.COLOURS
    bare = [figure for figure in figures if scene["bare_cubes"] and figure["shape"] == "cube"]
    filled = [figure for figure in figures if not scene["bare_cubes"] or figure["shape"] != "cube"]
    groups = {colour: filled[i :: len(colours)] for i, colour in enumerate(colours[: len(filled)])}
    for colour, group in groups.items():
        canvas.add_faces(group, colour, strength=len(filled) ** -0.75)  # so that many do not add up to mud
    width = 2.4 if len(figures) <= MOST_BOLD else 1
    if bare:
        _paint_edges(canvas, bare, INK, width / 2)
    for colour, group in groups.items():
        _paint_edges(canvas, group, colour, width)


def _paint_edges(canvas: Canvas, figures: Sequence[Record], colour: str, width: float) -> None:
    edges = [[figure["vertices"][i] for i in edge] for figure in figures for edge in figure["edges"]]
    canvas.add_edges("edges", edges, colour, width)
    least = canvas.scale * min(math.dist(*figure["vertices"][:2]) for figure in figures)
    vertices = [point for figure in figures for point in figure["vertices"]]
    canvas.add_dots("vertices", vertices, colour, min(3.3 * width, 3 + least / 10))


def _arrows(tiling: Record) -> dict[str, Point]:
    """The tips of a tiling's basis, by name."""
    keys = {"ζ": "zeta", "η": "eta"}
    return {name: tuple(map(int.__add__, tiling["origin"], tiling[key])) for name, key in keys.items()}


def _paint_labels(canvas: Canvas, scene: Record, of_vertices: bool) -> None:
    """A point that figures share is labelled once."""
    away_from = {
        (name, tip): [tiling["origin"]] for tiling in scene["tilings"] for name, tip in _arrows(tiling).items()
    }
    for figure in scene["figures"] if of_vertices else []:
        for point in figure["vertices"]:
            away_from.setdefault((canvas.name_of(point), point), figure["vertices"])
    if len(away_from) > MAX_LABELS:
        warn(f"the labels are left out: there are more than {MAX_LABELS}")
    elif away_from and (left_out := canvas.add_labels([(*label, others) for label, others in away_from.items()])):
        warn(f"there is no room for {left_out} of the {len(away_from)} labels; hover shows every point")


def _paint(canvas: Canvas, scene: Record, labels: bool) -> None:
    _paint_grid(canvas, scene)
    if ends := [end for tiling in scene["tilings"] for end in tiling["ends"]]:
        canvas.add_lines("tiles", zip(ends[::2], ends[1::2], strict=True), _plotly.paler(_plotly.COLOURS[0], 0.3), 0.8)
    _paint_figures(canvas, scene)
    if arrows := [(tiling["origin"], tip) for tiling in scene["tilings"] for tip in _arrows(tiling).values()]:
        canvas.add_edges("basis", arrows, "black", 3)
    _paint_labels(canvas, scene, labels)


def _view(view: object) -> list[float]:
    angles = arguments.several(view, "the view", "an azimuth and an elevation", 2)
    return [arguments.real(angle, "an angle of the view") for angle in angles]


def draw(
    figures: Source,
    *,
    grid: Grid | None = None,
    labels: bool = False,
    view: Iterable[SupportsFloat] | None = None,
    tetrahedra: bool = False,
    tessellation: bool = False,
    title: str | None = None,
    read_as: Reading = None,
) -> PlotlyFigure:
    """A Plotly figure of up to 1,000 figures, given as for `inspect_all`. Its `write_html` works offline.

    `grid` is the grid to show, and `labels` writes the coordinates that otherwise appear on hover. `view` is
    the azimuth and elevation in degrees. `tetrahedra` shows the two in each cube, and `tessellation` tiles
    the plane of each triangle, hexagon or tetrahedron. A plane grid is dot paper, unless a view is given.

    >>> from zcubes import classes
    >>> draw(classes(3), title="The least tilted cube").write_html("cube.html")
    """
    require("plotly", "zcubes.draw")
    found: list[Any] = []
    Call(found.append).scene(
        (given.as_written for given in givens(figures, read_as)),
        arguments.flag(labels, "labels"),
        arguments.flag(tetrahedra, "tetrahedra"),
        arguments.flag(tessellation, "tessellation"),
        None if grid is None else arguments.box(grid),
        None if view is None else _view(view),
    )
    (scene,) = found
    is_paper = view is None and any(map(int.__eq__, scene["low"], scene["high"]))
    heading = _plotly.heading(title)
    canvas = (Paper if is_paper else Space)(scene, PAGE - 1j * min(heading.height, PAGE.imag / 2))
    _paint(canvas, scene, labels)
    return _plotly.figure(canvas.traces, heading, margin=20 if is_paper else 0, showlegend=False, **canvas.layout())
