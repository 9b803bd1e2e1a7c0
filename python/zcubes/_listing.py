"""Every figure in a grid, or a sample of them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import repeat
from typing import TYPE_CHECKING, SupportsIndex

from . import _arguments as arguments
from . import _core
from ._arguments import Grid
from ._calls import Call, ListOptions
from ._counting import count
from ._errors import require
from ._gathering import SMALL, Guard, Records
from ._results import Figure

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray
    from typing_extensions import Unpack

MAX_BATCH = 10**8  # 19 GB of cubes
QUICK_SIDE = 100  # up to here a count takes no time


def _start(shape: str, grid: Grid, wanted: tuple[int, ...], options: ListOptions) -> tuple[Call, int]:
    """Apart from the generators, so that a bad argument is refused before the first figure is asked for."""
    call = Call(None, options, ListOptions)
    call.set_box(arguments.shape(shape), arguments.box(grid))
    call.set_filter(*wanted)
    return call, call.start_list()


def figures(
    shape: str,
    grid: Grid,
    *,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    **options: Unpack[ListOptions],
) -> Iterator[Figure]:
    """Every figure once, lazily and in the order of `zcubes list`. Takes the option progress.

    >>> next(figures("tetrahedra", 10**6))
    Figure(shape='tetrahedron', vertices=((0, 0, 0), (0, 1, 1), (1, 0, 1), (1, 1, 0)))
    >>> sum(1 for _ in figures("squares", (4, 4), side_squared=5))
    8
    >>> sum(1 for _ in figures("triangles", 8, up_to="symmetry"))
    28
    """
    wanted = arguments.figure_filter(orientation, side_squared, within, up_to)
    call, vertex_count = _start(shape, grid, wanted, options)
    name = _core.SHAPES[arguments.shape(shape)]

    def generate() -> Iterator[Figure]:
        capacity = 16
        with call:
            while batch := call.next_vertices(capacity):
                numbers = iter(memoryview(batch).cast("q"))
                points = zip(numbers, numbers, numbers, strict=True)
                yield from map(Figure, repeat(name), zip(*[points] * vertex_count, strict=True))
                capacity = min(2 * capacity, 4096)

    return generate()


def arrays(
    shape: str,
    grid: Grid,
    *,
    batch: SupportsIndex = 4096,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    **options: Unpack[ListOptions],
) -> Iterator[NDArray[numpy.int64]]:
    """The vertices of `figures`, as new NumPy arrays of the shape (batch, vertices, 3). The last may be shorter.

    >>> [array.shape for array in arrays("cubes", 4, batch=64)]
    [(64, 8, 3), (36, 8, 3)]
    """
    frombuffer = require("numpy", "zcubes.arrays").frombuffer
    capacity = arguments.within(batch, "batch", 1, MAX_BATCH)
    wanted = arguments.figure_filter(orientation, side_squared, within, up_to)
    call, vertex_count = _start(shape, grid, wanted, options)
    if 24 * vertex_count * capacity > SMALL:
        corner = [min(side, QUICK_SIDE) for side in arguments.box(grid)]
        at_least = count(shape, corner, within=within, up_to=up_to, orientation=orientation, side_squared=side_squared)
        Guard("figures").reserve(min(capacity, at_least), 24 * vertex_count)

    def generate() -> Iterator[NDArray[numpy.int64]]:
        with call:
            while coordinates := call.next_vertices(capacity):
                yield frombuffer(coordinates, "int64").reshape(-1, vertex_count, 3)

    return generate()


def _draws(
    shape: str, grid: Grid, draws: object, seed: object, wanted: tuple[int, ...], options: ListOptions
) -> tuple[Records[Figure], int, float]:
    """Also their number, and the bytes of each. Python keeps one copy of each integer up to 256."""
    box = arguments.box(grid)
    number = arguments.within(draws, "draws", 0, arguments.MAX_UINT64)
    start = arguments.within(seed, "the seed", 0, arguments.MAX_UINT64)
    records = Records(Figure, options, lambda call: call.sample(number, start))
    records.call.set_box(arguments.shape(shape), box)
    records.call.set_filter(*wanted)
    vertex_bytes = 72 + sum(32 * (1 - 256 / side) for side in box if side > 256)
    return records, number, 140 + records.call.start_list() * vertex_bytes


def sample(
    shape: str,
    grid: Grid,
    draws: SupportsIndex,
    seed: SupportsIndex = 0,
    *,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    **options: Unpack[ListOptions],
) -> list[Figure]:
    """Independent, exactly uniform draws: for a seed, those of `zcubes list --sample`. Takes the option progress.

    >>> sample("cubes", 10**5, 1, seed=7)[0].vertices[0]
    (55799, 54466, 30916)
    """
    wanted = arguments.figure_filter(orientation, side_squared, within, up_to)
    records, number, each = _draws(shape, grid, draws, seed, wanted, options)
    guard = Guard("iter_sample")
    guard.reserve(number, each)
    return records.all(guard)


def iter_sample(
    shape: str,
    grid: Grid,
    draws: SupportsIndex,
    seed: SupportsIndex = 0,
    *,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    **options: Unpack[ListOptions],
) -> Iterator[Figure]:
    """As `sample`, one at a time."""
    wanted = arguments.figure_filter(orientation, side_squared, within, up_to)
    return _draws(shape, grid, draws, seed, wanted, options)[0].lazily()
