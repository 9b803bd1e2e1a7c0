"""The coincidence classes that measured rotations are near."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from numbers import Number
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _arguments as arguments
from . import _containers as containers
from . import _core
from ._arguments import Sides
from ._calls import Call, ListOptions
from ._errors import ArgumentError, require
from ._gathering import Guard
from ._results import Match, Portion
from ._sources import as_text

if TYPE_CHECKING:
    from typing_extensions import Unpack

MATCH = struct.Struct("Q24sdd8x")  # as zc_match
FIELDS = ["sigma", "csl", "deviation", "limit"]
RAW_MATCH = {"names": FIELDS, "formats": ["i8", "S24", "f8", "f8"], "itemsize": MATCH.size}
ARRAY_MATCH = {"names": FIELDS, "formats": ["i8", "U12", "f8", "f8"]}  # 9999999zzzz fits
FORMS = {name: number for number, name in enumerate(_core.ROTATION_FORMS) if number}


class Part(NamedTuple):
    """What gives a rotation, or some of its numbers."""

    name: str
    wanted: str
    shape: tuple[int, ...]
    columns: str  # the names of its numbers, if it has no labels
    spelling: int | None = None  # of a text
    prefix: str = ""  # of those names, which keeps them apart from another part's


MATRIX = Part("the rotation", "a 3x3 matrix, an array of them, a SciPy Rotation, a table or a file", (3, 3), "")
EULER = Part("the Euler angles", "three angles, or an array of such rows", (3,), "phi1 Phi phi2", _core.SPELT_ANGLES)
OTHER = EULER._replace(name="the other grain", prefix="other ")
AXIS = Part("the axis", "three numbers, or an array of such rows", (3,), "x y z", _core.SPELT_DIRECTION, "axis ")
ANGLE = Part("the angle", "a number, or an array of them", (), "angle", _core.SPELT_ANGLE)
QUATERNION = Part("the quaternion", "four numbers, or an array of such rows", (4,), "w x y z", _core.SPELT_QUATERNION)
BOTH_GRAINS = EULER._replace(shape=(6,))
AXIS_ANGLE = Part("the axis and the angle", "four numbers, or an array of such rows", (4,), "")

WAYS = {
    "rotation": ("matrix", [MATRIX]),
    "euler": ("euler", [EULER]),
    "euler other": ("euler", [EULER, OTHER]),
    "axis angle": ("axis-angle", [AXIS, ANGLE]),
    "quaternion": ("quaternion", [QUATERNION]),
}
ROWS = {FORMS["euler"]: EULER, FORMS["axis-angle"]: AXIS_ANGLE, FORMS["quaternion"]: QUATERNION}


class Given(NamedTuple):
    """A part without its labels, which have become `names`, or its spelling, which may have stated a unit."""

    value: Any
    part: Part
    names: list[str] | None = None
    unit: int = 0


def _cell(value: Any) -> float:
    """What is no number becomes infinite, which is an error only if the library needs that column."""
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        return math.nan if value is None or str(value) in ("", "<NA>") else math.inf


def _labelled(value: Any, part: Part) -> Given | None:
    """A data frame, one of its rows, or a named tuple. Numbers in their order are no labels."""
    if table := containers.table(value):
        numpy = require("numpy", "zcubes.nearest of a table")
        labels = table.labels
        value = numpy.array([numpy.fromiter(map(_cell, each), "f8") for each in table.columns]).T
        if part is MATRIX and (columns := containers.by_axis(labels, list(value.T))):
            rows = list(zip(*columns, strict=True))
            return Given(containers.by_axis(table.row_labels, rows) or rows, part)
    elif row := containers.series(value):
        labels, value = row.row_labels or [], list(map(_cell, row.columns[0]))
    elif isinstance(value, tuple) and hasattr(value, "_fields"):
        labels, value = list(value._fields), list(map(_cell, value))
    else:
        return None
    if list(map(str, labels)) == list(map(str, range(len(labels)))):
        return Given(value, part)
    names = ["".join(c if c.isalnum() or c in "._-°" else " " for c in str(label)) for label in labels]
    return Given(value, part._replace(shape=(len(names),)), names)


def _given(value: Any, part: Part) -> Given:
    if isinstance(value, str) and part.spelling is not None:
        found = arguments.spelt(value, part.spelling)
        return Given(found.reals[: part.shape[0]] if part.shape else found.reals[0], part, None, found.unit)
    if part is MATRIX and containers.is_rotation(value):
        return Given(value.as_matrix(), part)
    if part is MATRIX and isinstance(value, list | tuple) and any(map(containers.is_rotation, value[:1])):
        return Given([_given(each, part).value for each in value], part)
    return (_labelled(value, part) if part.shape else None) or Given(value, part)


def _is_many(value: Any, depth: int) -> bool:
    """Whether it has more dimensions than that."""
    if isinstance(getattr(value, "ndim", None), int):
        return bool(value.ndim > depth)
    return isinstance(value, list | tuple) and (depth == 0 or not value or _is_many(value[0], depth - 1))


def _width(value: Any) -> int:
    """Its last dimension."""
    for _ in range(64):  # NumPy's most; a list may hold itself
        if isinstance(value, list | tuple) and _is_many(value, 1) and value:
            value = value[0]
    return len(value) if isinstance(value, list | tuple) else int((getattr(value, "shape", ()) or (0,))[-1])


def _is_rotation(value: Any) -> bool:
    """Or many, as against sides."""
    return containers.is_rotation(value) or (_is_many(value, 1) and len(value) > 0)


def _one(value: Any, name: str, wanted: str, shape: Sequence[int]) -> list[float]:
    if not shape:
        return [arguments.real(value, name)]
    entries = arguments.several(value, name, wanted, shape[0])
    inner = name if shape[1:] else f"an entry of {name}"
    return [number for entry in entries for number in _one(entry, inner, wanted, shape[1:])]


def _numbers_of_one(given: Given) -> list[float]:
    return list(given.value) if given.names else _one(given.value, *given.part[:3])


def _rows(numpy: Any, given: Given) -> Any:
    """With the numbers of one rotation along the last dimension."""
    value, (name, wanted, shape) = given.value, given.part[:3]
    if not _is_many(value, len(shape)):
        return numpy.array(_numbers_of_one(given))
    containers.refuse_masked(value)
    try:
        array = numpy.asarray(value) if len(value) else numpy.empty((0, *shape))
    except (TypeError, ValueError):
        raise ArgumentError(f"{name} must be {wanted}, but its rows differ in length") from None
    leading = array.ndim - len(shape)
    if array.dtype.kind not in "iuf" or array.shape[leading:] != shape:
        raise ArgumentError(f"{name} must be {wanted}, not an array of {array.dtype} with the shape {array.shape}")
    return array.reshape(*array.shape[:leading], math.prod(shape))


def _numbers(parts: list[Given]) -> tuple[bytes, tuple[int, ...]]:
    """As doubles, and the shape of the result, which for one rotation is ()."""
    if not any(_is_many(each.value, len(each.part.shape)) for each in parts):
        numbers = [number for each in parts for number in _numbers_of_one(each)]
        return struct.pack(f"{len(numbers)}d", *numbers), ()
    numpy = require("numpy", "zcubes.nearest of many rotations")
    blocks = [_rows(numpy, each) for each in parts]
    shapes = {block.shape[:-1] for block in blocks} - {()}
    if len(shapes) != 1:
        wanted = "an angle for each axis" if parts[-1].part is ANGLE else "another grain for each grain"
        raise ArgumentError(f"there must be {wanted}, but their arrays have the shapes {sorted(shapes)}")
    shape = shapes.pop()
    whole = [numpy.broadcast_to(each, (*shape, each.shape[-1])) for each in blocks]
    return numpy.concatenate(whole, -1, dtype="f8").tobytes(), shape


def _header(parts: list[Given]) -> bytes | None:
    if not any(each.names for each in parts):
        return None
    names = (each.part.prefix + name for each in parts for name in each.names or each.part.columns.split())
    return "\t".join(names).encode(errors="replace")


def _parts(values: dict[str, Any], form: int) -> tuple[int, list[Given]]:
    """And their form, which is 0 if only their names show it."""
    way, parts = WAYS[" ".join(values)]
    if "rotation" in values and form in ROWS:
        parts = [ROWS[form]]
    found = [_given(value, part) for value, part in zip(values.values(), parts, strict=True)]
    first = found[0]
    if parts == [EULER] and not first.names and _width(first.value) == 6:
        found = [first._replace(part=BOTH_GRAINS)]
    elif form and first.part is MATRIX and _width(first.value) == 9:
        found = [first._replace(part=MATRIX._replace(shape=(9,)))]
    return form or (0 if "rotation" in values and first.names else FORMS[way]), found


def _stretches(sides: Sides | None) -> list[tuple[int, int] | bytes] | None:
    if _is_rotation(sides):
        raise ArgumentError(
            "nearest takes one rotation and then the sides, not two rotations; give two grains as euler= and other=,"
            " or for the SciPy Rotations a and b, their misorientation a.inv() * b"
        )
    if isinstance(sides, range) and sides:  # refused before its steps are listed
        Call().planes((arguments.MAX_UINT64, arguments.size(max(sides[0], sides[-1]), "the side")))
    return None if sides is None else Guard("nearest").gather(iter(arguments.side_ranges(sides)))


def _tolerance(value: object) -> tuple[int, float]:
    typed = repr(arguments.real(value, "tolerance")) if isinstance(value, Number) else value
    if not isinstance(typed, str):
        raise arguments.wrong_type("tolerance", "'brandon', 'palumbo-aust' or a number of degrees", value)
    found = arguments.spelt(typed, _core.SPELT_TOLERANCE)
    return found.tolerance, found.reals[0]


def _matches(found: bytearray, shape: tuple[int, ...]) -> Any:
    if shape:
        numpy = require("numpy", "zcubes.nearest of many rotations")
        return numpy.frombuffer(found, RAW_MATCH).astype(ARRAY_MATCH).reshape(shape).view(numpy.recarray)
    sigma, label, deviation, limit = MATCH.unpack(found)
    return Match(sigma, label.rstrip(b"\0").decode(), deviation, limit) if sigma else None


def nearest(
    rotation: Any = None,
    sides: Sides | None = None,
    *,
    axis: Any = None,
    angle: Any = None,
    euler: Any = None,
    other: Any = None,
    quaternion: Any = None,
    read_as: str | None = None,
    unit: str | None = None,
    tolerance: str | float | None = None,
    count: bool = False,
    **options: Unpack[ListOptions],
) -> Any:
    """The class of least Sigma, by default up to 29, that is within the tolerance of a measured rotation.

    `rotation` is a 3x3 matrix or a SciPy Rotation; or a data frame, path, text or open file with a rotation a row,
    as `zcubes nearest` reads it. If no header says what the columns are, `read_as` does: "euler", "axis-angle",
    "quaternion" or "matrix". Or give `axis` and `angle`; or a `quaternion`, with its scalar first; or Bunge's `euler`
    angles, with those of an `other` grain if they are no misorientation. With those keywords the sides may come first.

    `tolerance` is "brandon", "palumbo-aust" or degrees. Angles are in degrees, unless `unit` is "radians"; they need a
    `unit` if they are all within 2 pi, and not all whole. Takes the option progress.

    One rotation gives a Match, or None if there is none. Many give a NumPy record array of their shape, with the
    fields of Match. Where there is no match, or a NaN was given, sigma is 0, csl is "", and the others are NaN.
    With `count`, the result is a Portion for each class, and last one for the rows with no match.

    >>> nearest(axis=(1, 1, 1), angle=59.4).deviation, nearest(euler=(123, 37, 58), other=(204, 40, 27)).csl
    (0.6, '3')
    >>> nearest("phi1,Phi,phi2\\n45,70.5,45\\n10,20,30", count=True)
    [Portion(sigma=3, csl='3', rows=1, fraction=0.5), Portion(sigma=0, csl='', rows=1, fraction=0.5)]
    """
    keywords = {"euler": euler, "other": other, "axis": axis, "angle": angle, "quaternion": quaternion}
    values = {key: value for key, value in keywords.items() if value is not None}
    if values and sides is None and not _is_rotation(rotation):
        rotation, sides = None, rotation
    if rotation is not None:
        values["rotation"] = rotation
    if " ".join(values) not in WAYS or (read_as is not None and rotation is None):
        raise ArgumentError(
            "nearest needs just one of these: a rotation or a table, perhaps with read_as; both an axis and an angle;"
            " euler, perhaps with other; or a quaternion"
        )
    form = 0 if read_as is None else arguments.word(read_as, "form", FORMS)
    stated = 0 if unit is None else arguments.word(unit, "unit", arguments.UNITS)
    criterion = _stretches(sides), *_tolerance("brandon" if tolerance is None else tolerance)
    count = arguments.flag(count, "count")

    text = as_text(rotation)
    rows = None
    shape: tuple[int, ...] = (-1,)
    if text is None:
        form, parts = _parts(values, form)
        numbers, shape = _numbers(parts)
        rows = numbers, math.prod(shape), other is not None or parts[0].part is BOTH_GRAINS, _header(parts)
        for each in parts:
            stated |= each.unit
    portions: list[dict[str, Any]] = []
    with Call(portions.append, options, ListOptions) as call:
        found = call.nearest(form, stated, rows, text, criterion, count)
    return [Portion(**{**each, "csl": each["csl"] or ""}) for each in portions] if count else _matches(found, shape)
