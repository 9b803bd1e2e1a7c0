"""Finds room on a page for labels. Plotly lets them overlap."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

FONT_SIZE = 13
GAPS = 6, 18, 34, 54, 80  # pixels from a label to its point
CELL = 6  # pixels; where there is ink is known this closely
TURNS = [step * math.pi / 8 for step in range(-7, 9)]


class Label(NamedTuple):
    """Places are in pixels, from the middle of the page, as across + 1j * up."""

    text: str
    at: complex
    outward: complex  # the side that it prefers


class _Box(NamedTuple):
    centre: complex
    half: complex

    def meets(self, other: _Box) -> bool:
        apart, reach = self.centre - other.centre, self.half + other.half
        return abs(apart.real) < reach.real and abs(apart.imag) < reach.imag

    def cells(self) -> Iterator[tuple[int, int]]:
        (left, bottom), (right, top) = _cell(self.centre - self.half), _cell(self.centre + self.half)
        return product(range(left, right + 1), range(bottom, top + 1))


def _cell(place: complex) -> tuple[int, int]:
    return round(place.real / CELL), round(place.imag / CELL)


def _inked(lines: Iterable[tuple[complex, complex]]) -> set[tuple[int, int]]:
    cells: set[tuple[int, int]] = set()
    for start, end in lines:
        steps = 1 + int(abs(end - start) / CELL)
        cells.update(_cell(start + (end - start) * step / steps) for step in range(steps + 1))
    return cells


def _choices(label: Label, ink: set[tuple[int, int]]) -> list[_Box]:
    """The best first: near, on the preferred side, and covering little."""
    half = complex(0.29 * FONT_SIZE * len(label.text) + 2, 0.5 * FONT_SIZE + 3)
    costs: dict[_Box, float] = {}
    for gap, turn in product(GAPS, TURNS):
        way = cmath.rect(1, cmath.phase(label.outward) + turn)
        side = way / max(abs(way.real), abs(way.imag))
        box = _Box(label.at + gap * way + complex(side.real * half.real, side.imag * half.imag), half)
        costs[box] = gap / 4 + abs(turn) + len(ink.intersection(box.cells()))
    return sorted(costs, key=costs.__getitem__)


def offsets(labels: Sequence[Label], lines: Iterable[tuple[complex, complex]], page: complex) -> list[complex | None]:
    """From each point to the middle of its label, or None where there is no room."""
    taken, ink = [_Box(label.at, 3 + 3j) for label in labels], _inked(lines)
    found: list[complex | None] = []
    for label in labels:
        on_page = (box for box in _choices(label, ink) if _Box(0, page / 2 - 2 * box.half).meets(box))
        box = next((box for box in on_page if not any(map(box.meets, taken))), None)
        taken += [box] if box else []
        found.append(box.centre - label.at if box else None)
    return found
