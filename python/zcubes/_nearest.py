"""The coincidence classes that measured rotations are near."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _arguments as arguments
from . import _containers as containers
from . import _core
from ._arguments import Sides
from ._calls import Call, ListOptions
from ._errors import ArgumentError, require
from ._gathering import Guard
from ._results import Match

if TYPE_CHECKING:
    from typing_extensions import Unpack

MATCH = struct.Struct("Q24sdd")  # as zc_match
RAW_MATCH = [("sigma", "i8"), ("csl", "S24"), ("deviation", "f8"), ("limit", "f8")]
ARRAY_MATCH = [("sigma", "i8"), ("csl", "U12"), ("deviation", "f8"), ("limit", "f8")]  # 9999999zzzz fits


class Part(NamedTuple):
    """What gives a rotation, or some of its numbers."""

    name: str
    wanted: str
    shape: tuple[int, ...]
    spelling: int | None = None  # of a text
    labels: tuple[str, ...] = ()  # the names that its three numbers may have


XYZ = "x y z", "h k l", "u v w"
MATRIX = Part("the rotation", "a 3x3 matrix, an array of them, or a SciPy Rotation", (3, 3), None, XYZ[:1])
EULER = Part(
    "the Euler angles",
    "three angles, or an array of such rows",
    (3,),
    _core.SPELT_ANGLES,
    ("phi1 phi phi2", "euler1 euler2 euler3", "\u03c61 \u03c6 \u03c62"),
)
AXIS = Part("the axis", "three numbers, or an array of such rows", (3,), _core.SPELT_DIRECTION, XYZ)
ANGLE = Part("the angle", "a number, or an array of them", (), _core.SPELT_ANGLE)


def _by_label(labels: Sequence[Any] | None, values: Sequence[Any], part: Part) -> Sequence[Any]:
    """The three values that the labels name. Numbers in their order are no labels."""
    names = [containers.spelt(label).replace("_", "").replace(" ", "") for label in labels or ()]
    if names == [str(i) for i in range(len(names))]:
        return values
    for known in map(str.split, part.labels):
        if all(names.count(name) == 1 for name in known):
            return [values[names.index(name)] for name in known]
    wanted = part.labels[0].replace(" ", ", ")
    raise ArgumentError(f"the labels {arguments.show(labels)} of {part.name} are not understood; name them {wanted}")


def _unlabelled(value: Any, part: Part) -> Any:
    """The columns of a data frame, and the entries of one of its rows, go by their names."""
    if not part.shape:
        return value
    if table := containers.table(value):
        rows = list(zip(*_by_label(table.labels, table.columns, part), strict=True))
        return _by_label(table.row_labels, rows, part) if part is MATRIX else rows
    if row := containers.series(value):
        return _by_label(row.row_labels, row.columns[0], part)
    if isinstance(value, tuple) and hasattr(value, "_fields"):
        return list(_by_label(value._fields, value, part))
    if part is MATRIX and isinstance(value, list | tuple) and any(map(containers.is_rotation, value[:1])):
        return [_unlabelled(each, part) for each in value]
    return value.as_matrix() if part is MATRIX and containers.is_rotation(value) else value


def _is_many(value: Any, depth: int) -> bool:
    """Whether it has more dimensions than that."""
    if isinstance(getattr(value, "ndim", None), int):
        return bool(value.ndim > depth)
    return isinstance(value, list | tuple) and (depth == 0 or not value or _is_many(value[0], depth - 1))


def _is_rotation(value: Any) -> bool:
    """Or many, as against sides."""
    return containers.is_rotation(value) or (_is_many(value, 1) and len(value) > 0)


def _one(value: Any, name: str, wanted: str, shape: Sequence[int]) -> list[float]:
    if not shape:
        return [arguments.real(value, name)]
    entries = arguments.several(value, name, wanted, shape[0])
    inner = name if shape[1:] else f"an entry of {name}"
    return [number for entry in entries for number in _one(entry, inner, wanted, shape[1:])]


def _rows(numpy: Any, value: Any, part: Part) -> Any:
    """With the numbers of one rotation along the last dimension."""
    name, wanted, shape = part[:3]
    if not _is_many(value, len(shape)):
        return numpy.array(_one(value, name, wanted, shape))
    containers.refuse_masked(value)
    try:
        array = numpy.asarray(value) if len(value) else numpy.empty((0, *shape))
    except (TypeError, ValueError):
        raise ArgumentError(f"{name} must be {wanted}, but its rows differ in length") from None
    leading = array.ndim - len(shape)
    if array.dtype.kind not in "iuf" or array.shape[leading:] != shape:
        raise ArgumentError(f"{name} must be {wanted}, not an array of {array.dtype} with the shape {array.shape}")
    return array.reshape(*array.shape[:leading], 3 ** len(shape))


def _numbers_of_many(numpy: Any, parts: list[tuple[Any, Part]]) -> Any:
    blocks = [_rows(numpy, value, part) for value, part in parts]
    shapes = {block.shape[:-1] for block in blocks} - {()}
    if len(shapes) != 1:
        raise ArgumentError(f"there must be an angle for each axis, but their arrays have the shapes {sorted(shapes)}")
    shape = shapes.pop()
    return numpy.concatenate([numpy.broadcast_to(each, (*shape, each.shape[-1])) for each in blocks], -1, dtype="f8")


def _read(parts: list[tuple[Any, Part]], unit: object) -> tuple[list[tuple[Any, Part]], int]:
    """The parts without their labels and spellings, and the unit, which a degree sign states too."""
    stated = 0 if unit is None else arguments.word(unit, "unit", arguments.UNITS)
    plain = []
    for value, part in parts:
        if isinstance(value, str) and part.spelling is not None:
            found = arguments.spelt(value, part.spelling)
            value, stated = found.reals if part.shape else found.reals[0], stated | found.unit
        plain.append((_unlabelled(value, part), part))
    return plain, stated


def _stretches(sides: Sides | None) -> list[tuple[int, int] | bytes] | None:
    if _is_rotation(sides):
        raise ArgumentError(
            "nearest takes one rotation and then the sides, not two rotations; for the grains a and b as SciPy"
            " Rotations, give their misorientation a.inv() * b"
        )
    if isinstance(sides, range) and sides:  # refused before its steps are listed
        Call().planes((arguments.MAX_UINT64, arguments.size(max(sides[0], sides[-1]), "the side")))
    return None if sides is None else Guard("nearest").gather(iter(arguments.side_ranges(sides)))


def nearest(
    rotation: Any = None,
    sides: Sides | None = None,
    *,
    axis: Any = None,
    angle: Any = None,
    euler: Any = None,
    unit: str | None = None,
    **options: Unpack[ListOptions],
) -> Any:
    """The class of least Sigma, by default up to 29, within Brandon's limit of a measured rotation.

    Give a 3x3 matrix or a SciPy Rotation; or `axis` and `angle`; or Bunge's `euler` angles, which in a data frame
    are the columns phi1, Phi and phi2. With those keywords the sides may come first, as for `rotations`. Takes the
    option progress.

    Angles are in degrees, unless `unit` is "radians". Euler angles that are all within 2 pi, and not all whole, need
    a `unit`. The result is in degrees.

    One rotation gives a Match, or None if there is none. An array of them gives a NumPy record array of the same
    shape, with the fields of Match; where there is none, sigma is 0, csl is "", and the others are NaN.

    >>> nearest(axis=(1, 1, 1), angle=59.4).deviation, nearest(euler=(26.56, 73.4, 63.44)).csl
    (0.6, '7')
    >>> nearest("5..9", axis="111", angle=59.4) is None
    True
    """
    if sides is None and (axis is not None or euler is not None) and not _is_rotation(rotation):
        rotation, sides = None, rotation
    given = [value is not None for value in (rotation, euler, axis, angle)]
    if given == [True, False, False, False]:
        form, parts = _core.AS_MATRIX, [(rotation, MATRIX)]
    elif given == [False, True, False, False]:
        form, parts = _core.AS_EULER, [(euler, EULER)]
    elif given == [False, False, True, True]:
        form, parts = _core.AS_AXIS_ANGLE, [(axis, AXIS), (angle, ANGLE)]
    else:
        raise ArgumentError("nearest needs just one of these: a rotation, both an axis and an angle, or euler")
    (parts, stated), stretches = _read(parts, unit), _stretches(sides)
    with Call(None, options, ListOptions) as call:
        if any(_is_many(value, len(part.shape)) for value, part in parts):
            numpy = require("numpy", "zcubes.nearest of many rotations")
            many = _numbers_of_many(numpy, parts)
            found = call.nearest(form, stated, many.tobytes(), many.size // many.shape[-1], stretches)
            return numpy.frombuffer(found, RAW_MATCH).astype(ARRAY_MATCH).reshape(many.shape[:-1]).view(numpy.recarray)
        numbers = [number for value, part in parts for number in _one(value, *part[:3])]
        found = call.nearest(form, stated, struct.pack(f"{len(numbers)}d", *numbers), 1, stretches)
    sigma, label, deviation, limit = MATCH.unpack(found)
    return Match(sigma, label.rstrip(b"\0").decode(), deviation, limit) if sigma else None
