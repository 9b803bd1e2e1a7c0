"""Classes of cubes, rotations, planes and constructions."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Iterator, Sequence, Sized
from typing import TYPE_CHECKING, SupportsFloat, SupportsIndex, overload

from . import _arguments as arguments
from . import _core
from ._arguments import Direction, Sides
from ._calls import Call, ListOptions
from ._errors import ArgumentError
from ._finding import give_points
from ._gathering import SMALL, Guard, Records
from ._results import Construction, Cube, Figure, Plane, PlaneCount, Rotation
from ._sources import Source

if TYPE_CHECKING:
    from typing_extensions import Unpack


# Bytes of a result, by tracemalloc at sides of some thousands.
CUBE_BYTES, PLANE_BYTES, ROTATION_BYTES, COUNT_BYTES = 2650, 240, 780, 120
ROTATIONS_OF_A_CLASS = 12  # a class and its transpose share 24
PICKS = 200  # sides whose counts stand for those of all
TRIAL_SIDES = 10**4


def _odd_sides(sides: object) -> Sequence[int]:
    """Nothing for a label, or for an iterator, which can be read only once. Refuses a side past the limit."""
    odd: Sequence[int] = []
    if isinstance(sides, str) and isinstance(ends := arguments.spelt(sides, _core.SPELT_SIDES).sides, tuple):
        sides = range(ends[0], ends[1] + 1)
    if isinstance(sides, range):
        odd = next((half for half in (sides[::2], sides[1::2]) if half and half[0] % 2), range(0))
        odd = sides if odd and sides.step % 2 == 0 else odd
    elif not isinstance(sides, str) and (arguments.is_single(sides) or isinstance(sides, Sized)):
        odd = sorted(ends[0] for ends in arguments.side_ranges(sides) if ends[0] % 2)
    if odd:
        Call().planes((arguments.MAX_UINT64, max(arguments.size(side, "the side") for side in (odd[0], odd[-1]))))
    return odd


def _reserve(guard: Guard, sides: object, count_of: Callable[[int], int], each: int) -> None:
    """Evenly spaced picks might share a factor, on which the counts depend."""
    odd = _odd_sides(sides)
    if not odd or len(odd) * max(odd[0], odd[-1]) * each <= SMALL:
        return
    picks, jitter = min(len(odd), PICKS), random.Random(0)
    total = sum(count_of(odd[int((i + jitter.random()) * len(odd) / picks)]) for i in range(picks))
    guard.reserve(total * len(odd) / picks, each)


def _classes(sides: Sides, options: ListOptions) -> Records[Cube]:
    stretches = arguments.side_ranges(sides)

    def work(call: Call) -> None:
        for stretch in stretches:
            call.classes(stretch)

    return Records(Cube, options, work)


def classes(sides: Sides, **options: Unpack[ListOptions]) -> list[Cube]:
    """One cube of each class with this side, a side in this range, or this CSL label. Takes the option progress.

    >>> [(cube.csl, cube.m) for cube in classes(13)]
    [('13a', 17), ('13b', 19)]
    >>> len(classes(range(1, 20))), classes("13b")[0].axis
    (13, (1, 1, 1))
    """
    records, guard = _classes(sides, options), Guard("iter_classes")
    _reserve(guard, sides, class_count, CUBE_BYTES)
    return records.all(guard)


def iter_classes(sides: Sides, **options: Unpack[ListOptions]) -> Iterator[Cube]:
    """As `classes`, one at a time.

    >>> next(cube.csl for cube in iter_classes(range(1, 10**6)) if cube.side > 17)
    '19a'
    """
    return _classes(sides, options).lazily()


@overload
def class_count(side: SupportsIndex, *, cubes: bool = False) -> int: ...
@overload
def class_count(side: range | list[int], *, cubes: bool = False) -> dict[int, int]: ...
@overload
def class_count(side: Sides, *, cubes: bool = False) -> int | dict[int, int]: ...
def class_count(side: Sides, *, cubes: bool = False) -> int | dict[int, int]:
    """The number of classes of a side up to 10^18, or with `cubes` of its irreducible cubes up to translation.

    A range or a list gives a dict of its odd sides, since even ones have none.

    >>> class_count(39), class_count(39, cubes=True), class_count("37..41")
    (3, 56, {37: 3, 39: 3, 41: 3})
    """
    key = "cubes" if arguments.flag(cubes, "cubes") else "classes"
    written = arguments.spelt(side, _core.SPELT_SIDES) if isinstance(side, str) else None
    if written.numbers == 1 if written else arguments.is_single(side):
        return _counts_of(side)[key]
    guard = Guard("class_count")
    sides = range(written.sides[0], written.sides[1] + 1) if written else side
    if isinstance(sides, range) and sides:
        _counts_of(max(sides[0], sides[-1]))  # refused at once if it is past the limit
        guard.reserve(abs((sides[-1] - sides[0]) / sides.step) / 2, COUNT_BYTES)
    stretches = arguments.side_ranges(sides)

    def work(call: Call) -> None:
        for stretch in stretches:
            call.side_counts(stretch)

    rows: Iterator[dict[str, int]] = Records(dict, {}, work).lazily()
    return dict(guard.gather((row["side"], row[key]) for row in rows if row["side"] % 2))


def _counts_of(side: object) -> dict[str, int]:
    found: list[dict[str, int]] = []
    for stretch in arguments.side_ranges(side):
        Call(found.append).side_counts(stretch)
    return found[0]


def _planes(sides: object, options: ListOptions) -> Records[Plane]:
    stretches = arguments.side_ranges(sides)

    def work(call: Call) -> None:
        for stretch in stretches:
            call.planes(stretch)

    return Records(Plane, options, work)


def planes(sides: Sides, **options: Unpack[ListOptions]) -> list[Plane]:
    """The planes of equilateral triangles for this d, or each d in this range. Takes the option progress.

    >>> planes(5)
    [Plane(d=5, a=1, b=5, c=7)]
    """
    records, guard = _planes(sides, options), Guard("iter_planes")
    _reserve(guard, sides, lambda d: plane_count(d).count, PLANE_BYTES)
    return records.all(guard)


def iter_planes(sides: Sides, **options: Unpack[ListOptions]) -> Iterator[Plane]:
    """As `planes`, one at a time."""
    return _planes(sides, options).lazily()


def plane_count(d: SupportsIndex | str) -> PlaneCount:
    """The number of planes for d up to 10^18, by the paper's formula.

    >>> plane_count(2011)
    PlaneCount(d=2011, count=336, lambda_=16080, gamma2=2)
    """
    found = _counts_of(arguments.size(d, "d"))
    return PlaneCount(found["side"], found["planes"], found["lambda_"], found["gamma2"])


def _direction(axis: object) -> tuple[int, ...] | None:
    return None if axis is None else arguments.vector(axis, "the axis")


def _rotations(
    sides: object, direction: tuple[int, ...] | None, angle: SupportsFloat | str | None, options: ListOptions
) -> Records[Rotation]:
    turn = None if angle is None else arguments.angle(angle)
    if sides is None and direction and turn:
        return Records(Rotation, options, lambda call: call.find_rotation(direction, turn))
    if sides is None:
        raise ArgumentError("rotations needs a Sigma, a range or a label, or else both an axis and an angle")
    stretches = arguments.side_ranges(sides)

    def work(call: Call) -> None:
        for stretch in stretches:
            call.rotations(stretch, direction, turn)

    return Records(Rotation, options, work)


def rotations(
    sides: Sides | None = None,
    *,
    axis: Direction | None = None,
    angle: SupportsFloat | str | None = None,
    **options: Unpack[ListOptions],
) -> list[Rotation]:
    """The coincidence rotations of a Sigma, a range of them or a CSL label. Takes the option progress.

    It gives each distinct axis and angle, or with `axis` every rotation about it. `angle` keeps those that
    round or truncate to its digits, so 50, 50.0 and "50.00" differ. With both and no `sides`, it gives the
    one of least Sigma, up to 29 or to 10^(decimals + 1); if there is none, a warning says what `nearest` finds.
    The list is empty if there is none.

    >>> [(each.csl, round(each.angle, 2)) for each in rotations(range(3, 10), axis=(1, 1, 0))]
    [('3', 70.53), ('3', 109.47), ('9', 38.94), ('9', 141.06)]
    >>> rotations(axis=(1, 1, 0), angle=86.63)[0].matrix
    ((9, 8, 12), (8, 9, -12), (-12, 12, 1))
    """
    direction = _direction(axis)
    records, guard = _rotations(sides, direction, angle, options), Guard("iter_rotations")
    if angle is None and direction is None:
        _reserve(guard, sides, lambda side: ROTATIONS_OF_A_CLASS * class_count(side), ROTATION_BYTES)
    elif angle is None and (odd := len(_odd_sides(sides))) > 10 * TRIAL_SIDES:  # about an axis they are evenly dense
        guard.reserve(len(rotations(range(TRIAL_SIDES), axis=direction)) * 2 * odd / TRIAL_SIDES, ROTATION_BYTES)
    return records.all(guard)


def iter_rotations(
    sides: Sides | None = None,
    *,
    axis: Direction | None = None,
    angle: SupportsFloat | str | None = None,
    **options: Unpack[ListOptions],
) -> Iterator[Rotation]:
    """As `rotations`, one at a time."""
    return _rotations(sides, _direction(axis), angle, options).lazily()


@overload
def construct(
    shape: str, normal: Iterable[SupportsIndex], m: SupportsIndex = 1, n: SupportsIndex = 0
) -> list[Construction]: ...
@overload
def construct(shape: str, *, edge: Direction, within: str | None = None) -> list[Figure]: ...
@overload
def construct(shape: str, *, through: Source, within: str | None = None) -> list[Figure]: ...
def construct(
    shape: str,
    normal: Iterable[SupportsIndex] | None = None,
    m: SupportsIndex = 1,
    n: SupportsIndex = 0,
    *,
    edge: Direction | None = None,
    through: Source | None = None,
    within: str | None = None,
) -> list[Construction] | list[Figure]:
    """The figures on a plane, with an edge from the origin to a point, or through points. Empty if there is none.

    On the plane with this normal lies the triangle O, P = m zeta - n eta, Q = n zeta + (m - n) eta. A
    tetrahedron or its cube stands on that, on one side or on both. `through` has two or more vertices, in any
    form that `find` takes. With within="square" an edge or points give only the figures of the plane z = 0,
    and with "triangle" or "hexagon" those of a plane x + y + z = c.

    >>> construct("tetrahedron", (10, -2, 2))[0].vertices
    ((0, 0, 0), (1, 1, -4), (1, 4, -1), (4, 1, -1))
    >>> len(construct("square", edge=(2, 3, 6))), construct("square", edge=(1, 1, 1))
    (4, [])
    """
    kind = arguments.shape(shape)
    place = arguments.coordinate(m, "m"), arguments.coordinate(n, "n")
    if normal is not None and edge is None and through is None and within is None:
        made: list[Construction] = []
        call = Call(lambda row: made.append(Construction(**row)))
        call.construct(kind, arguments.vector(normal, "the normal"), *place)
        return made
    if (edge is None) == (through is None) or normal is not None or place != (1, 0):
        raise ArgumentError("construct needs either a normal, with m and n if wanted, or one of edge and through")
    found: list[Figure] = []
    call = Call(lambda row: found.append(Figure(**row)))
    grid = 0 if within is None else arguments.word(within, "grid", arguments.WITHINS)
    if through is None:
        call.construct_on_edge(kind, arguments.vector(edge, "the edge", _core.SPELT_EDGE), grid)
    else:
        give_points(call, through)
        call.construct_through(kind, grid)
    return found
