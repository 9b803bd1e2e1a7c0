"""What a scene is painted on: dot paper, or a space that the mouse turns."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, count, product
from operator import mul
from typing import Any, TypeAlias

from . import _labels, _plotly

Point: TypeAlias = Sequence[int]
Record: TypeAlias = dict[str, Any]  # the library's scene, or a part of it

MAX_PLAIN = 10**5  # WebGL's floats of 32 bits would blur a small figure further out than this
PAGE = 700 + 510j  # pixels in a notebook's cell; a larger page only gives labels more room
INK, GREY, PALE = "#333333", "#808080", "#e4e4e4"


def _step(span: int, most: int) -> int:
    """The least round number that gives an axis at most so many ticks."""
    steps: Iterator[int] = (digit * 10**power for power in count() for digit in (1, 2, 5))
    return next(step for step in steps if most * step > span)


def _cross(a: Sequence[float], b: Sequence[float]) -> list[float]:
    return [a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)]


def _flat_axis(scene: Record) -> int | None:
    """The last, so that a line along x lies in a plane of one z."""
    return max((i for i in range(3) if scene["low"][i] == scene["high"][i]), default=None)


class Canvas(ABC):
    """A box of the grid, and what is painted in it."""

    scatter: str  # Plotly's type of trace
    axes: dict[str, int]  # which coordinate each of Plotly's axes shows
    max_dots: int
    max_ticks: int
    pen: float  # the width of a line of one pixel
    filled: float  # the part of the page that the box may take

    def __init__(self, scene: Record, page: complex) -> None:
        self.low, self.high, self.page = scene["low"], scene["high"], page
        self.spans = [b - a for a, b in zip(self.low, self.high, strict=True)]
        self.reach, self.level = max(*self.spans, 1), _flat_axis(scene) if scene["has_axes"] else None
        self.names = {vertex["at"]: vertex["name"] for vertex in scene["vertices"]}
        self.upward: Point = scene["upward"]
        self.edges: list[Sequence[Point]] = [[scene["corners"][i] for i in edge] for edge in scene["edges"]]
        self.has_axes = bool(scene["has_axes"])
        self.origin = [a if abs(a) > MAX_PLAIN else 0 for a in self.low]
        # From straight above, Plotly would lose the azimuth.
        a, e = math.radians(scene["azimuth"]), math.radians(min(max(scene["elevation"], -89.991), 89.991))
        self.toward = math.cos(a) * math.cos(e), math.sin(a) * math.cos(e), math.sin(e)
        if math.hypot(*_cross(self.upward, self.toward)) < 1e-3:
            self.upward = 0, 0, 1
        beside = _cross(self.upward, self.toward)
        right = [x / math.hypot(*beside) for x in beside]
        self.units = list(map(complex, right, _cross(self.toward, right)))  # of the three axes, on the page
        shown = [self._projected(point) for point in self._extremes(scene)]
        least, most = (complex(end(p.real for p in shown), end(p.imag for p in shown)) for end in (min, max))
        size, self.middle = most - least, (least + most) / 2
        speck = self.reach / 10  # a point, or a line seen end on, is taken to be so wide
        self.scale = self.filled / max(max(size.real, speck) / page.real, size.imag / page.imag)  # pixels to the unit
        self.lines: list[Sequence[Point]] = []  # that labels should not cover
        self.traces: list[dict[str, Any]] = []
        self.annotations: list[dict[str, Any]] = []

    @abstractmethod
    def add_faces(self, figures: Sequence[Record], colour: str, strength: float) -> None:
        """The strength is at most 1."""

    @abstractmethod
    def add_grid(self, pegs: Sequence[Point]) -> None:
        """With no pegs, all of the grid."""

    @abstractmethod
    def layout(self) -> dict[str, Any]: ...

    def place_of(self, point: Point) -> str:
        return str(tuple(point))

    def named(self, point: Point, place: str) -> str:
        return f"{self.names.get(point) or ''} {place}".strip()

    def add_lines(self, name: str, lines: Iterable[Sequence[Point]], colour: str, width: float) -> None:
        points = [point for line in lines for point in (*line, None)]
        self._add(name, points, mode="lines", line={"color": colour, "width": width * self.pen})

    def add_edges(self, name: str, edges: Sequence[Sequence[Point]], colour: str, width: float) -> None:
        self.lines += edges
        self.add_lines(name, edges, colour, width)

    def add_dots(self, name: str, points: Sequence[Point], colour: str, size: float) -> None:
        self._add(name, points, mode="markers", marker={"size": size / self.pen, "color": colour})

    def add_labels(self, labels: Sequence[tuple[str, Point, Sequence[Point]]]) -> int:
        """Each is a text, its point, and the points to keep away from. Returns how many found no room."""
        wanted = [
            _labels.Label(text, self._seen(point), sum(self._seen(point) - self._seen(each) for each in others))
            for text, point, others in labels
        ]
        offsets = _labels.offsets(wanted, self._ink(), self.page) if wanted else []
        self.annotations += (
            {
                **{key: self._along(i, point) for key, i in self.axes.items()},
                "text": _plotly.escaped(text),
                "font": {"size": _labels.FONT_SIZE, "color": "black"},
                "bgcolor": "rgba(255,255,255,0.8)",
                "ax": round(offset.real),
                "ay": round(-offset.imag),
                "arrowwidth": 0.7,  # the line keeps a label with its point while a scene turns
                "arrowcolor": INK,
                "arrowhead": 0,
            }
            for (text, point, _), offset in zip(labels, offsets, strict=True)
            if offset is not None
        )
        return offsets.count(None)

    def _add(self, name: str, points: Sequence[Point | None], **style: Any) -> None:
        """None breaks a line. Every trace has hover, since the one in front takes the pointer."""
        places = {key: [point and self._along(i, point) for point in points] for key, i in self.axes.items()}
        text = [_plotly.escaped(self.named(point, str(point))) if point else "" for point in points]
        self.traces.append({"type": self.scatter, "name": name, "text": text, "hoverinfo": "text", **places, **style})

    def _along(self, i: int, point: Point) -> float:
        """Its place on the axis of Plotly that shows i."""
        return point[i] - int(self.origin[i])

    def _ink(self) -> list[tuple[complex, complex]]:
        return [(self._seen(start), self._seen(end)) for start, end in self.lines]

    def _corners(self) -> list[Point]:
        return sorted(set(product(*zip(self.low, self.high, strict=True))), key=tuple)

    def _extremes(self, scene: Record) -> list[Point]:
        """If the page holds these, it holds everything."""
        if self.has_axes:
            return self._corners()
        tiles = (end for tiling in scene["tilings"] for end in tiling["ends"])
        return [*(scene["corners"] or scene["pegs"]), *self.names, *tiles]

    def _outline(self) -> list[Sequence[Point]]:
        if self.edges or not self.has_axes:
            return self.edges
        return [pair for pair in combinations(self._corners(), 2) if sum(map(int.__ne__, *pair)) == 1]

    def _dots(self) -> list[Point]:
        """All of the box, or none if they are many or the grid is no box."""
        are_few = not self.edges and math.prod(span + 1 for span in self.spans) <= self.max_dots
        return list(product(*(range(a, b + 1) for a, b in zip(self.low, self.high, strict=True)))) if are_few else []

    def _projected(self, point: Point) -> complex:
        """In units of the grid, from the middle of the box."""
        from_middle = ((2 * x - a - b) / 2 for x, a, b in zip(point, self.low, self.high, strict=True))
        return complex(sum(map(mul, from_middle, self.units)))

    def _seen(self, point: Point) -> complex:
        """In pixels from the middle of the page."""
        return self.scale * (self._projected(point) - self.middle)

    def _ticks(self, i: int) -> range:
        low, high = self.low[i] - self.origin[i], self.high[i] - self.origin[i]
        step = _step(self.reach * (1 + len(str(high)) // 5), self.max_ticks)  # long numbers need room
        return range(low + -low % step, high + 1, step) or range(low, low + 1)

    def _axis(self, i: int, margin: float) -> dict[str, Any]:
        """Far out, it counts from the origin that its title names. The first axis names a flat grid's plane."""
        origin = self.origin[i]
        title = "xyz"[i] + (f" {'-' if origin > 0 else '+'} {abs(origin)}" if origin else "")
        level = self.level
        if level is not None and i == (1 if level == 0 else 0) and (level, self.low[level]) != (2, 0):
            title += f", in the plane {'xyz'[level]} = {self.low[level]}"
        return {
            "title": {"text": title},
            "range": [self.low[i] - origin - margin, self.high[i] - origin + margin],
            "tickvals": list(self._ticks(i)),
            "ticktext": list(map(str, self._ticks(i))),
            "gridcolor": PALE,
            "zeroline": False,
        }


class Paper(Canvas):
    """A plane grid, face on."""

    scatter, max_dots, max_ticks, pen, filled = "scatter", 51**2, 12, 1, 0.7
    has_dots = False

    def add_grid(self, pegs: Sequence[Point]) -> None:
        dots = pegs or self._dots()
        self.has_dots = bool(dots)
        if dots:
            self.add_dots("grid", dots, GREY, min(max(self.scale / 5, 2), 7))
        else:
            self.add_lines("box", self._outline(), GREY, 1)

    def add_faces(self, figures: Sequence[Record], colour: str, strength: float) -> None:
        points = [
            point
            for figure in figures
            for triangle in figure["triangles"]
            for point in (*(figure["vertices"][i] for i in triangle), None)
        ]
        self._add("faces", points, mode="none", fill="toself", fillcolor=colour, opacity=0.25 * strength,
                  hoveron="points")  # fmt: skip


class BarePaper(Paper):
    """It has no axes, so Plotly's are those of the page."""

    def __init__(self, scene: Record, page: complex) -> None:
        super().__init__(scene, page)
        self.axes = {"x": 0, "y": 1}

    def layout(self) -> dict[str, Any]:
        half = self.page / self.scale / 2.2
        across, up = ({"visible": False, "range": [-end, end], "constrain": "domain"} for end in (half.real, half.imag))
        return {"xaxis": across, "yaxis": {**up, "scaleanchor": "x"}, "annotations": self.annotations}

    def _along(self, i: int, point: Point) -> float:
        place = self._projected(point) - self.middle
        return (place.real, place.imag)[i]


class SquaredPaper(Paper):
    """Two of the grid's axes are Plotly's."""

    def __init__(self, scene: Record, page: complex) -> None:
        super().__init__(scene, page)
        self.axes = dict(zip("xy", (i for i in range(3) if i != self.level), strict=True))
        self.margin = self.reach / 10

    def place_of(self, point: Point) -> str:
        return str(tuple(point[i] for i in self.axes.values()))

    def layout(self) -> dict[str, Any]:
        style = {"showgrid": not self.has_dots, "constrain": "domain"}
        across, up = ({**self._axis(i, self.margin), **style} for i in self.axes.values())
        return {"xaxis": across, "yaxis": {**up, "scaleanchor": "x"}, "annotations": self.annotations}

    def _ink(self) -> list[tuple[complex, complex]]:
        """With the numbers of the upright axis."""
        i = self.axes["y"]
        foot = self._seen(self.low) - self.scale * self.margin
        ticks = (tick + self.origin[i] - self.low[i] for tick in self._ticks(i))
        ends = [foot + 1j * (self.scale * tick + up) for tick in ticks for up in (-5, 0, 5)]
        return super()._ink() + [(end, end - 8 * len(str(self._ticks(i)[-1])) - 6) for end in ends]


class Space(Canvas):
    """In parallel projection, for which the library chooses its view."""

    scatter, max_dots, max_ticks, pen, filled = "scatter3d", 11**3, 7, 2, 0.84

    def __init__(self, scene: Record, page: complex) -> None:
        super().__init__(scene, page)
        self.axes = {"x": 0, "y": 1, "z": 2}

    def add_grid(self, pegs: Sequence[Point]) -> None:
        self.add_lines("box", self._outline(), "#b0b0b0", 0.8)
        if pegs:
            self.add_dots("grid", pegs, GREY, min(max(self.scale / 12, 4), 8))
        elif dots := self._dots():
            self.add_dots("grid", dots, "#b0b0b0", min(max(self.scale / 24, 2), 6))

    def add_faces(self, figures: Sequence[Record], colour: str, strength: float) -> None:
        """A pale veil, just inside the edges: from any side it dims the far ones, and leaves the near ones bold."""
        points = [point for figure in figures for point in figure["vertices"]]
        triangles: list[list[int]] = []
        places: dict[str, list[float]] = {key: [] for key in self.axes}
        for figure in figures:
            triangles += ([len(places["x"]) + i for i in triangle] for triangle in figure["triangles"])
            for key, i in self.axes.items():
                own = [point[i] - self.origin[i] for point in figure["vertices"]]
                places[key] += (x + 0.012 * (sum(own) / len(own) - x) for x in own)
        self._add(
            "faces",
            points,
            type="mesh3d",
            color=_plotly.paler(colour, 0.7),
            opacity=0.52 * strength,
            flatshading=True,
            lighting={"ambient": 0.92, "diffuse": 0.25, "specular": 0, "fresnel": 0, "facenormalsepsilon": 0},
            **places,
            **dict(zip("ijk", zip(*triangles, strict=True), strict=True)),
        )

    def layout(self) -> dict[str, Any]:
        margin = self.reach / 100
        unit = 2 * self.scale / self.page.imag  # the page is 2 high, wherever the eye is
        centre = {key: unit * (self.middle * self.units[i].conjugate()).real for key, i in self.axes.items()}
        scene: dict[str, Any] = {
            "aspectmode": "manual",
            "aspectratio": {key: unit * (self.spans[i] + 2 * margin) for key, i in self.axes.items()},
            "camera": {
                "projection": {"type": "orthographic"},
                "eye": {key: centre[key] + 3 * self.toward[i] for key, i in self.axes.items()},
                "center": centre,
                "up": dict(zip("xyz", self.upward, strict=True)),
            },
            "annotations": self.annotations,
        }
        for key, i in self.axes.items():
            style = {"visible": self.has_axes and i != self.level, "showbackground": False, "tickangle": 0}
            scene[f"{key}axis"] = {**self._axis(i, margin), **style}
        heights = scene["zaxis"]["ticktext"]
        if len(heights) > 1 and self._ticks(2)[0] == self.low[2] - self.origin[2]:
            heights[0] = ""  # it would lie on the last number of the floor
        if self.upward != (0, 0, 1):
            scene["dragmode"] = "orbit"  # the usual turntable would put z up
        return {"scene": scene}


def canvas_for(scene: Record, page: complex) -> Canvas:
    if not scene["is_face_on"]:
        return Space(scene, page)
    return (SquaredPaper if scene["has_axes"] else BarePaper)(scene, page)
