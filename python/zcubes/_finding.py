"""The figures among given points, and those through them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal, overload

from . import _arguments as arguments
from ._calls import Call, ListOptions
from ._gathering import Guard, Records
from ._results import Figure
from ._sources import Board, Source, board_for, points_text

if TYPE_CHECKING:
    from typing_extensions import Unpack


def give_points(call: Call, source: Source, board: Board | None = None) -> None:
    call.read_points(*points_text(source, board), board)


def _search(shape: str, points: Source, layout: str | None, pegs: str | None, options: ListOptions) -> Records[Figure]:
    kind = arguments.shape(shape)
    records = Records(Figure, options, lambda call: call.find(kind))
    give_points(records.call, points, board_for(kind, layout, pegs))
    return records


@overload
def find(
    shape: str,
    points: Source,
    *,
    count: Literal[False] = False,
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
    layout: str | None = None,
    pegs: str | None = None,
    **options: Unpack[ListOptions],
) -> int: ...
def find(
    shape: str,
    points: Source,
    *,
    count: bool = False,
    layout: str | None = None,
    pegs: str | None = None,
    **options: Unpack[ListOptions],
) -> list[Figure] | int:
    r"""Every figure with all its vertices among the points, by its least vertex; with `count`, their number.

    The points are rows of two or three coordinates, in an array, a data frame or any collection; or a text, a
    path or an open file as `zcubes find` reads it. A board's `layout` is "flat", "layers", "staggered" or "points",
    and `pegs` has the only characters that are pegs. Takes the options threads and progress.

    >>> find("squares", [(0, 1), (1, 3), (3, 2), (2, 0), (5, 5)])
    [Figure(shape='square', vertices=((0, 1, 0), (1, 3, 0), (3, 2, 0), (2, 0, 0)))]
    >>> find("squares", ".oo.\noooo\noooo\n.oo.", count=True)
    11
    """
    is_count = arguments.flag(count, "count")
    records = _search(shape, points, layout, pegs, options)
    if not is_count:
        return records.all(Guard("iter_find"))
    with records.call as call:
        return call.find_count(arguments.shape(shape))


def iter_find(
    shape: str, points: Source, *, layout: str | None = None, pegs: str | None = None, **options: Unpack[ListOptions]
) -> Iterator[Figure]:
    """As `find`, one at a time."""
    return _search(shape, points, layout, pegs, options).lazily()
