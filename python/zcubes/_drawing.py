"""Figures as a Plotly scene."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, count, product
from typing import TYPE_CHECKING, Any, SupportsFloat, TypeAlias

from . import _arguments as arguments
from . import _plotly
from ._arguments import Grid
from ._calls import Call
from ._errors import warn
from ._reading import Reading, givens
from ._sources import Source

if TYPE_CHECKING:
    from plotly.graph_objects import Figure as PlotlyFigure

Point: TypeAlias = Sequence[int]
Trace: TypeAlias = dict[str, Any]

MAX_LABELS = 300
MAX_DOTS = 1400  # more hide the figures; {0..10}^3 has fewer
MAX_PLAIN = 10**5  # WebGL's floats of 32 bits would blur a small figure further out than this


def _step(span: int) -> int:
    """The least round number that gives an axis at most a dozen ticks."""
    steps: Iterator[int] = (digit * 10**power for power in count() for digit in (1, 2, 5))
    return next(step for step in steps if 12 * step > span)


class Canvas:
    """A box of the grid, and what is painted in it."""

    def __init__(self, low: Point, high: Point) -> None:
        self.low, self.high = low, high
        self.spans = [b - a for a, b in zip(self.low, self.high, strict=True)]
        self.origin = [a if abs(a) > MAX_PLAIN else 0 for a in self.low]
        self.traces: list[Trace] = []
        self.labels: list[dict[str, Any]] = []

    def add(self, kind: str, name: str, points: Sequence[Point | None], **style: Any) -> None:
        """None breaks a line. Every trace has hover, since the one in front takes the pointer."""
        places = {key: [point and point[i] - self.origin[i] for point in points] for i, key in enumerate("xyz")}
        text = [str(tuple(point)) if point else "" for point in points]
        self.traces.append({"type": kind, "name": name, "text": text, "hoverinfo": "text", **places, **style})

    def add_lines(self, name: str, segments: Iterable[Sequence[Point]], colour: str, width: int) -> None:
        points = [point for segment in segments for point in (*segment, None)]
        self.add("scatter3d", name, points, mode="lines", line={"color": colour, "width": width})

    def add_grid(self) -> None:
        ends = list(zip(self.low, self.high, strict=True))
        pairs = combinations(sorted(set(product(*ends))), 2)
        self.add_lines("box", (pair for pair in pairs if sum(map(int.__ne__, *pair)) == 1), "#808080", 2)
        if math.prod(b - a + 1 for a, b in ends) <= MAX_DOTS:
            dots = list(product(*(range(a, b + 1) for a, b in ends)))
            self.add("scatter3d", "grid", dots, mode="markers", marker={"size": 1.2, "color": "#808080"})

    def add_figures(self, figures: Sequence[dict[str, Any]], colour: str, opacity: float) -> None:
        """All in three traces, since a browser is slow with thousands."""
        points: list[Point] = []
        triangles: list[list[int]] = []
        edges: list[list[Point]] = []
        for figure in figures:
            edges += ([figure["vertices"][i] for i in edge] for edge in figure["edges"])
            triangles += ([len(points) + i for i in triangle] for triangle in figure["triangles"])
            points += figure["vertices"]
        if opacity:
            corners = dict(zip("ijk", zip(*triangles, strict=True), strict=True))
            self.add("mesh3d", "faces", points, color=colour, opacity=opacity, flatshading=True, **corners)
        self.add_lines("edges", edges, colour, 5)
        self.add("scatter3d", "vertices", points, mode="markers", marker={"size": 4, "color": colour})

    def add_label(self, point: Point, text: str) -> None:
        """As an annotation, which no face hides."""
        place = {key: point[i] - self.origin[i] for i, key in enumerate("xyz")}
        self.labels.append(
            {**place, "text": text, "showarrow": False, "yshift": 16, "bgcolor": "rgba(255,255,255,0.7)"}
        )

    def layout(self, azimuth: float, elevation: float, is_chosen: bool) -> dict[str, Any]:
        margin, step = max(self.spans) / 25, _step(max(self.spans))
        lengths = [span + 2 * margin for span in self.spans]
        scene: dict[str, Any] = {
            "aspectmode": "manual",
            "aspectratio": {key: length / max(lengths) for key, length in zip("xyz", lengths, strict=True)},
            "camera": self._camera(math.radians(azimuth), math.radians(elevation)),
            "annotations": self.labels,
        }
        for key, low, high, origin in zip("xyz", self.low, self.high, self.origin, strict=True):
            ticks = range(low + -low % step, high + 1, step) or range(low, low + 1)
            scene[f"{key}axis"] = {
                "title": {"text": key},
                "visible": low < high or is_chosen,  # face on, it would be a stray number
                "range": [low - origin - margin, high - origin + margin],
                "tickvals": [tick - origin for tick in ticks],
                "ticktext": [str(tick) for tick in ticks],
            }
        return scene

    def _camera(self, azimuth: float, elevation: float) -> dict[str, Any]:
        elevation *= 0.9999  # from straight above, the azimuth would be lost
        eye = math.cos(azimuth) * math.cos(elevation), math.sin(azimuth) * math.cos(elevation), math.sin(elevation)
        distance = 1.3 * math.hypot(*self.spans) / max(self.spans)
        return {
            "eye": {key: distance * part for key, part in zip("xyz", eye, strict=True)},
            "center": {"x": 0, "y": 0, "z": -0.2 * math.sin(2 * elevation)},  # room for the near corner
        }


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
    the plane of each triangle, hexagon or tetrahedron.

    >>> from zcubes import classes
    >>> draw(classes(3), title="The least tilted cube").write_html("cube.html")
    """
    colours = _plotly.colours("zcubes.draw")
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
    canvas = Canvas(scene["low"], scene["high"])
    canvas.add_grid()
    if ends := [end for tiling in scene["tilings"] for end in tiling["ends"]]:
        canvas.add_lines("tiles", zip(ends[::2], ends[1::2], strict=True), "#a0a0a0", 2)
    for tiling in scene["tilings"]:
        zeta, eta = (list(map(int.__add__, tiling["origin"], tiling[key])) for key in ("zeta", "eta"))
        canvas.add_lines("basis", [(zeta, tiling["origin"], eta)], "black", 5)
        canvas.add_label(zeta, "ζ")
        canvas.add_label(eta, "η")
    labelled = dict.fromkeys(point for figure in scene["figures"] for point in figure["vertices"] if labels)
    if len(labelled) > MAX_LABELS:
        warn(f"the labels are left out: there are more than {MAX_LABELS}")
    for point in labelled if len(labelled) <= MAX_LABELS else []:
        canvas.add_label(point, str(point))
    drawn = scene["figures"]
    if scene["bare_cubes"]:
        canvas.add_figures([figure for figure in drawn if figure["shape"] == "cube"], "#333333", opacity=0)
        drawn = [figure for figure in drawn if figure["shape"] != "cube"]
    for i, colour in enumerate(colours[: len(drawn)]):
        canvas.add_figures(drawn[i :: len(colours)], colour, opacity=0.45)
    return _plotly.figure(
        canvas.traces,
        title,
        scene=canvas.layout(scene["azimuth"], scene["elevation"], view is not None),
        showlegend=False,
        margin={"l": 0, "r": 0, "b": 0, "t": 0 if title is None else 80},
    )
