"""Paints the library's scene as a Plotly figure."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, NoReturn, SupportsFloat

from . import _core, _plotly
from ._arguments import Grid
from ._calls import Call
from ._canvas import INK, PAGE, Canvas, Paper, Point, Record, canvas_for
from ._errors import WrongTypeError, require, warn
from ._reading import Reading
from ._scenes import FOR_PRINT, scene_options
from ._sources import Source

if TYPE_CHECKING:
    from plotly.graph_objects import Figure as PlotlyFigure

MOST_BOLD = 20  # figures


def _figures(scene: Record) -> list[Record]:
    """A path is a figure with no faces, closed from three points on."""
    paths: list[Record] = []
    for points in scene["paths"]:
        edges = [(i, (i + 1) % len(points)) for i in range(len(points) - (len(points) < 3))]
        paths.append({"shape": None, "vertices": points, "triangles": (), "edges": edges})
    return [*scene["figures"], *paths]


def _paint_figures(canvas: Canvas, scene: Record) -> None:
    """Those of one colour share their traces, since a browser is slow with thousands."""
    figures, colours = _figures(scene), list(map(_plotly.colour_of, scene["colours"]))
    bare = [figure for figure in figures if scene["bare_cubes"] and figure["shape"] == "cube"]
    filled = [figure for figure in figures if not scene["bare_cubes"] or figure["shape"] != "cube"]
    groups = {colour: filled[i :: len(colours)] for i, colour in enumerate(colours[: len(filled)])}
    for colour, group in groups.items():
        if any(figure["triangles"] for figure in group):
            canvas.add_faces(group, colour, strength=len(filled) ** -0.75)  # so that many do not add up to mud
    width = 2.4 if len(figures) <= MOST_BOLD else 1
    if bare:
        _paint_edges(canvas, bare, INK, width / 2)
    for colour, group in groups.items():
        _paint_edges(canvas, group, colour, width)


def _paint_edges(canvas: Canvas, figures: Sequence[Record], colour: str, width: float) -> None:
    edges = [[figure["vertices"][i] for i in edge] for figure in figures for edge in figure["edges"]]
    canvas.add_edges("edges", edges, colour, width)
    least = canvas.scale * min((math.dist(*edge) for edge in edges), default=math.inf)
    vertices = [point for figure in figures for point in figure["vertices"]]
    canvas.add_dots("vertices", vertices, colour, min(3.3 * width, 3 + least / 10))


def _arrows(tiling: Record) -> dict[str, Point]:
    """The tips of a tiling's basis, by name."""
    keys = {"ζ": "zeta", "η": "eta"}
    return {name: tuple(map(int.__add__, tiling["origin"], tiling[key])) for name, key in keys.items()}


def _paint_labels(canvas: Canvas, scene: Record) -> None:
    """A name is shown even without `labels`. A point that figures share is labelled once."""
    away_from = {
        (name, tip): [tiling["origin"]] for tiling in scene["tilings"] for name, tip in _arrows(tiling).items()
    }
    figures = _figures(scene)
    for vertex in scene["vertices"]:
        if text := canvas.named(vertex["at"], canvas.place_of(vertex["at"]) if scene["labels"] else ""):
            away_from[text, vertex["at"]] = figures[vertex["figure"]]["vertices"]
    labels = [(*label, others) for label, others in away_from.items()]
    if left_out := len(labels) if len(labels) > _core.MAX_LABELS else canvas.add_labels(labels):
        warn(f"there is no room for {left_out} of the {len(away_from)} labels; hover shows every point")


def _paint(canvas: Canvas, scene: Record) -> None:
    canvas.add_grid(scene["pegs"])
    if ends := [end for tiling in scene["tilings"] for end in tiling["ends"]]:
        colour = _plotly.paler(_plotly.colour_of(scene["colours"][0]), 0.3)
        canvas.add_lines("tiles", zip(ends[::2], ends[1::2], strict=True), colour, 0.8)
    _paint_figures(canvas, scene)
    if arrows := [(tiling["origin"], tip) for tiling in scene["tilings"] for tip in _arrows(tiling).values()]:
        canvas.add_edges("basis", arrows, "black", 3)
    _paint_labels(canvas, scene)


def draw(
    figures: Source | None = None,
    *,
    grid: Grid | None = None,
    within: str | None = None,
    board: Source | None = None,
    layout: str | None = None,
    pegs: str | None = None,
    blank: bool = False,
    as_given: bool = False,
    labels: bool = False,
    view: Iterable[SupportsFloat] | None = None,
    tetrahedra: bool = False,
    tessellation: bool = False,
    title: str | None = None,
    read_as: Reading = None,
    **refused: NoReturn,
) -> PlotlyFigure:
    """A Plotly figure of up to 1,000 figures, given as for `inspect_all`. Its `write_html` works offline.

    `grid` is the grid to show, and `labels` writes the coordinates that otherwise appear on hover. `view` is
    the azimuth and elevation in degrees. `tetrahedra` shows the two in each cube, and `tessellation` tiles
    the plane of each triangle, hexagon or tetrahedron. A plane grid is dot paper, unless a view is given;
    it is isometric for a plane x + y + z = c.

    `within` is as for `count`. A `board` is the only pegs: a text, a file or some points, with `layout` and
    `pegs` as for `find`. With `as_given` so are the figures, which need not be regular; they may also be a dict
    from letters to points, or a list of any of these. They are None for a `blank` grid or a board alone. Letters of
    points are always shown.

    >>> from zcubes import classes
    >>> draw(classes(3), title="The least tilted cube").write_html("cube.html")
    """
    for name in refused:
        advice = "; it is for print, so use save" if name in FOR_PRINT else ""
        raise WrongTypeError(f"draw has no option {name!r}{advice}")
    require("plotly", "zcubes.draw")
    options = scene_options(
        figures, read_as, grid=grid, within=within, board=board, blank=blank, as_given=as_given, labels=labels,
        view=view, tetrahedra=tetrahedra, tessellation=tessellation, layout=layout, pegs=pegs,
    )  # fmt: skip
    found: list[Any] = []
    _core.describe_scene(Call(found.append), options)
    (scene,) = found
    heading = _plotly.heading(title)
    canvas = canvas_for(scene, PAGE - 1j * min(heading.height, PAGE.imag / 2))
    _paint(canvas, scene)
    margin = 20 if isinstance(canvas, Paper) else 0
    return _plotly.figure(canvas.traces, heading, margin=margin, showlegend=False, **canvas.layout())
