"""The figures among given points, and those through them."""

from __future__ import annotations

from collections.abc import Iterator
from numbers import Number
from typing import TYPE_CHECKING, Any, Literal, SupportsIndex, overload

from . import _arguments as arguments
from ._calls import Call, ListOptions
from ._gathering import Guard, Records
from ._results import Figure
from ._sources import Board, Source, board_for, points_text

if TYPE_CHECKING:
    from typing_extensions import Unpack


def give_points(call: Call, source: Source, board: Board | None = None) -> None:
    call.read_points(*points_text(source, board), board)


def _ask(
    call: Call, shape: str, points: Source, through: Any, wanted: tuple[int, ...], layout: str | None, pegs: str | None
) -> None:
    kind = arguments.shape(shape)
    call.set_box(kind, (0, 0, 0))
    call.set_filter(*wanted)
    if through is not None:
        is_sized = isinstance(through, tuple | list) or getattr(through, "ndim", 0) == 1
        is_one = is_sized and isinstance(next(iter(through), None), Number)
        call.read_through(*points_text([through] if is_one else through, None))
    give_points(call, points, board_for(kind, layout, pegs))


@overload
def find(
    shape: str,
    points: Source,
    *,
    count: Literal[False] = False,
    by: None = None,
    through: Source | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    layout: str | None = None,
    pegs: str | None = None,
    **options: Unpack[ListOptions],
) -> list[Figure]: ...
@overload
def find(
    shape: str,
    points: Source,
    *,
    count: Literal[True],
    by: None = None,
    through: Source | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    layout: str | None = None,
    pegs: str | None = None,
    **options: Unpack[ListOptions],
) -> int: ...
@overload
def find(
    shape: str,
    points: Source,
    *,
    count: bool = False,
    by: str,
    through: Source | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    layout: str | None = None,
    pegs: str | None = None,
    **options: Unpack[ListOptions],
) -> dict[Any, int]: ...
def find(
    shape: str,
    points: Source,
    *,
    count: bool = False,
    by: str | None = None,
    through: Source | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    layout: str | None = None,
    pegs: str | None = None,
    **options: Unpack[ListOptions],
) -> list[Figure] | int | dict[Any, int]:
    r"""Every figure with all its vertices among the points, by its least vertex; with `count`, their number.

    The points are rows of two or three coordinates, in an array, a data frame or any collection; or a text, a
    path or an open file as `zcubes find` reads it. A board's `layout` is "flat", "layers", "staggered" or "points",
    and `pegs` has the only characters that are pegs. `by`, `up_to`, `orientation` and `side_squared` are as for
    `count`, and `through` has one or more of the points that must be vertices. It and the sizes are in the
    coordinates of the figures that are returned. Takes the options threads and progress.

    >>> find("squares", [(0, 1), (1, 3), (3, 2), (2, 0), (5, 5)])
    [Figure(shape='square', vertices=((0, 1, 0), (1, 3, 0), (3, 2, 0), (2, 0, 0)))]
    >>> find("squares", ".oo.\noooo\noooo\n.oo.", by="size")
    {1: 5, 2: 4, 5: 2}
    >>> find("squares", ".oo.\noooo\noooo\n.oo.", through=(1, 0), count=True)
    3
    """
    wanted = arguments.figure_filter(orientation, side_squared, None, up_to)
    if not arguments.flag(count, "count") and by is None:
        records = Records(Figure, options, Call.find)
        _ask(records.call, shape, points, through, wanted, layout, pegs)
        return records.all(Guard("iter_find"))
    key = None if by is None else arguments.word(by, "breakdown", arguments.KEYS)
    values: dict[Any, int] = {}
    call = Call(values, options, ListOptions)
    _ask(call, shape, points, through, wanted, layout, pegs)
    Guard("iter_find").fill(values, call, lambda call: call.find_count(key))
    return values.popitem()[1] if by is None else values


def iter_find(
    shape: str,
    points: Source,
    *,
    through: Source | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    layout: str | None = None,
    pegs: str | None = None,
    **options: Unpack[ListOptions],
) -> Iterator[Figure]:
    """As `find`, one at a time."""
    records = Records(Figure, options, Call.find)
    wanted = arguments.figure_filter(orientation, side_squared, None, up_to)
    _ask(records.call, shape, points, through, wanted, layout, pegs)
    return records.lazily()
