"""Counts, tables, estimates, and jobs in parts."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Iterable, Iterator, Set
from typing import TYPE_CHECKING, Any, Literal, SupportsIndex, cast, overload

from . import _arguments as arguments
from . import _core
from ._arguments import Grid, Path
from ._calls import Call, Options
from ._containers import items
from ._errors import ArgumentError
from ._gathering import Guard, stream

if TYPE_CHECKING:
    from typing_extensions import Unpack

ENTRY_BYTES = 120  # of a dict of large integers
TERM_BYTES = ENTRY_BYTES + 40  # and of the library's table
TRIAL_SIDE = 100


def _reserve_subtotals(guard: Guard, what: str, box: tuple[int, ...], by: str, **wanted: Any) -> None:
    """Their number grows as a whole power of the box, which two small copies of it show."""
    scale = max(box) / (2 * TRIAL_SIDE)
    if scale < 10 or min(box) > _core.MAX_BREAKDOWN:
        return
    small, large = (
        len(count(what, [int(side / shrink) for side in box], by=cast(Literal["size"], by), **wanted))
        for shrink in (2 * scale, scale)
    )
    if small > 0:
        guard.reserve(large * scale ** round(math.log2(large / small)), ENTRY_BYTES)


@overload
def count(
    what: str,
    grid: Grid,
    *,
    by: None = None,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    **options: Unpack[Options],
) -> int: ...
@overload
def count(
    what: str,
    grid: Grid,
    *,
    by: Literal["size"],
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    **options: Unpack[Options],
) -> dict[int, int]: ...
@overload
def count(
    what: str,
    grid: Grid,
    *,
    by: Literal["orientation", "class"],
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    **options: Unpack[Options],
) -> dict[str, int]: ...
def count(
    what: str,
    grid: Grid,
    *,
    by: str | None = None,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    **options: Unpack[Options],
) -> int | dict[Any, int]:
    """The number of figures in {0..n}^3, in a box (a, b, c) or in a plane grid (a, b); or an OEIS term.

    `what` is one of WHATS. `by` splits the count by "orientation", "size" or "class", and `orientation`
    and `side_squared` restrict it. `within` is "cube", "square", "tetrahedron", "triangle" or "hexagon", and
    `up_to` "translation", "symmetry" or "congruence". The options are those of Options: threads, method, kernel,
    check, checkpoint, checkpoint_interval and progress.

    >>> count("cubes", 100)
    242483634
    >>> count("squares", (3, 4, 5), check=True)
    690
    >>> count("triangles", 20, within="tetrahedron")
    236088
    >>> count("cubes", 5, by="orientation")
    {'aligned': 225, 'turned': 0, 'oblique': 4}
    """
    values: dict[Any, int] = {}
    call, box = Call(values, options), arguments.box(grid)
    call.set_box(arguments.what(what), box)
    call.set_filter(*arguments.figure_filter(orientation, side_squared, within, up_to))
    if by is None:
        with call:
            call.run()
        return values.popitem()[1]
    key, guard = arguments.word(by, "breakdown", arguments.KEYS), Guard("iter_count")
    if side_squared is None and key != arguments.KEYS["orientation"]:
        call.validate()
        _reserve_subtotals(guard, what, box, by, orientation=orientation, within=within, up_to=up_to)
    guard.fill(values, call, lambda call: call.breakdown(key))
    return values


def iter_count(
    what: str,
    grid: Grid,
    *,
    by: str,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    side_squared: SupportsIndex | None = None,
    **options: Unpack[Options],
) -> Iterator[tuple[Any, int]]:
    """The items of `count` with `by`, one at a time."""
    values: dict[Any, int] = {}
    call, key = Call(values, options), arguments.word(by, "breakdown", arguments.KEYS)
    call.set_box(arguments.what(what), arguments.box(grid))
    call.set_filter(*arguments.figure_filter(orientation, side_squared, within, up_to))
    return stream(values, call, lambda call: call.breakdown(key))


def _table(
    terms: dict[int, int] | None,
    what: str,
    n: object,
    first: object,
    within: object,
    up_to: object,
    orientation: object,
    options: Options,
) -> Call:
    call, sequence = Call(terms, options), arguments.what(what)
    start = _core.first_index(sequence) if first is None else arguments.size(first, "first")
    call.set_table(sequence, start, arguments.box(n))
    call.set_filter(*arguments.figure_filter(orientation, None, within, up_to))
    return call


def _work(by: object) -> Callable[[Call], None]:
    if by is None:
        return Call.run
    key = arguments.word(by, "breakdown", arguments.KEYS)
    return lambda call: call.breakdown(key)


@overload
def table(
    what: str,
    n: Grid,
    *,
    by: None = None,
    first: SupportsIndex | None = None,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    **options: Unpack[Options],
) -> dict[int, int]: ...
@overload
def table(
    what: str,
    n: Grid,
    *,
    by: Literal["orientation"],
    first: SupportsIndex | None = None,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    **options: Unpack[Options],
) -> dict[int, dict[str, int]]: ...
def table(
    what: str,
    n: Grid,
    *,
    by: str | None = None,
    first: SupportsIndex | None = None,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    **options: Unpack[Options],
) -> dict[int, Any]:
    """The terms up to n, from 1, from the offset of an OEIS sequence, or from `first`. Takes Options.

    A plane grid (n, n) stands for n with within="square". With by="orientation" each term is a dict.

    >>> table("A098928", 4)
    {1: 0, 2: 1, 3: 9, 4: 36}
    >>> table("squares", (4, 4), up_to="congruence")
    {1: 1, 2: 3, 3: 5, 4: 8}
    >>> table("cubes", 100, first=99)
    {99: 230767760, 100: 242483634}
    >>> table("cubes", 5, by="orientation")[5]
    {'aligned': 225, 'turned': 0, 'oblique': 4}
    """
    terms: dict[int, Any] = {}
    call, guard = _table(terms, what, n, first, within, up_to, orientation, options), Guard("iter_table")
    call.validate()
    guard.reserve(call.terms(), TERM_BYTES if by is None else 4 * TERM_BYTES)
    guard.fill(terms, call, _work(by))
    return terms


def iter_table(
    what: str,
    n: Grid,
    *,
    by: str | None = None,
    first: SupportsIndex | None = None,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    **options: Unpack[Options],
) -> Iterator[tuple[int, Any]]:
    """The items of `table`, one at a time. All are computed before the first, in the library's 40 bytes a term."""
    terms: dict[int, int] = {}
    return stream(terms, _table(terms, what, n, first, within, up_to, orientation, options), _work(by))


def estimate(what: str = "cubes", n: SupportsIndex | None = None) -> float:
    """The constant c for which a count of solids is about c (n + 1)^5, or with n that value.

    It has 13 right digits, and the count differs from it by up to three parts in n. For polygons it is the a of
    (n + 1)^5 (a ln(n + 1) + b), or with n that value, to 4 digits and within 0.1%.

    >>> round(estimate("cubes"), 12)
    0.022497634965
    >>> f"{estimate('octahedra', 10**12):.4e}"
    '1.8351e+58'
    """
    index = None if n is None else arguments.size(n, "n", 10**_core.MAX_ESTIMATE_POWER + 1)
    return Call().estimate(arguments.what(what), index)


def _run_part(call: Call, part: object, parts: object, path: object, like: object) -> None:
    total = arguments.within(parts, "the number of parts", 1, _core.MAX_PARTS)
    model = None if like is None else arguments.path(like, "like")
    call.run_part(arguments.within(part, "the part", 1, total), total, arguments.path(path, "path"), model)


def count_part(
    what: str,
    grid: Grid,
    part: SupportsIndex,
    parts: SupportsIndex,
    path: Path,
    *,
    within: str | None = None,
    up_to: str | None = None,
    like: Path | None = None,
    **options: Unpack[Options],
) -> None:
    """Does share `part` of 1..`parts` of a count, and writes it to `path` for `merge`. Takes Options.

    `like` is another part or checkpoint of the job, whose plan this one then takes.
    """
    with Call(None, options) as call:
        call.set_box(arguments.what(what), arguments.box(grid))
        call.set_filter(*arguments.figure_filter(None, None, within, up_to))
        _run_part(call, part, parts, path, like)


def table_part(
    what: str,
    n: Grid,
    part: SupportsIndex,
    parts: SupportsIndex,
    path: Path,
    *,
    first: SupportsIndex | None = None,
    within: str | None = None,
    up_to: str | None = None,
    like: Path | None = None,
    **options: Unpack[Options],
) -> None:
    """As `count_part`, for a table."""
    with _table(None, what, n, first, within, up_to, None, options) as call:
        _run_part(call, part, parts, path, like)


def _parts(paths: object) -> tuple[bytes, ...]:
    given = iter(paths) if isinstance(paths, Set) else None if isinstance(paths, os.PathLike) else items(paths)
    names = tuple(arguments.path(path, "a part") for path in given or [paths])
    if not names:
        raise ArgumentError("there are no parts to merge")
    return names


def merge(paths: Iterable[Path] | Path, **options: Unpack[Options]) -> int | dict[int, int]:
    """What `count` or `table` would give, from all its parts in any order. Takes Options.

    The parts may also be those of the command. A checkpoint keeps the work of `check`.

    >>> count_part("cubes", 100, 1, 2, "first.part")
    >>> count_part("cubes", 100, 2, 2, "second.part")
    >>> merge(["first.part", "second.part"])
    242483634
    """
    terms: dict[int, int] = {}
    names, call, guard = _parts(paths), Call(terms, options), Guard("iter_merge")
    is_table = call.set_job_of(names[0])
    guard.reserve(call.terms(), TERM_BYTES)
    guard.fill(terms, call, lambda call: call.merge(names))
    return terms if is_table else terms.popitem()[1]


def iter_merge(paths: Iterable[Path] | Path, **options: Unpack[Options]) -> Iterator[tuple[int, int]]:
    """The items of a table's `merge`, one at a time."""
    terms: dict[int, int] = {}
    names = _parts(paths)
    return stream(terms, Call(terms, options), lambda call: call.merge(names))
