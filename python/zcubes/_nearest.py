"""The coincidence classes that measured rotations are near."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from . import _arguments as arguments
from . import _core, _spellings
from ._arguments import Sides
from ._calls import Call, ListOptions
from ._containers import refuse_masked
from ._errors import ArgumentError, require
from ._gathering import Guard
from ._results import Match

if TYPE_CHECKING:
    from typing_extensions import Unpack

MATCH = struct.Struct("Q24sdd")  # as zc_match
RAW_MATCH = [("sigma", "i8"), ("csl", "S24"), ("deviation", "f8"), ("limit", "f8")]
ARRAY_MATCH = [("sigma", "i8"), ("csl", "U12"), ("deviation", "f8"), ("limit", "f8")]  # 9999999zzzz fits

# A name, what it must be, and the shape of one.
Part = tuple[str, str, tuple[int, ...]]
MATRIX: Part = "the rotation", "a 3x3 matrix, an array of them, or a SciPy Rotation", (3, 3)
EULER: Part = "euler", "three angles in degrees, or an array of such rows", (3,)
AXIS: Part = "the axis", "three numbers, or an array of such rows", (3,)
ANGLE: Part = "the angle", "a number of degrees, or an array of them", ()


def _is_many(value: Any, depth: int) -> bool:
    """Whether it has more dimensions than that."""
    if hasattr(value, "ndim"):
        return bool(value.ndim > depth)
    return isinstance(value, list | tuple) and (depth == 0 or not value or _is_many(value[0], depth - 1))


def _one(value: Any, name: str, wanted: str, shape: Sequence[int]) -> list[float]:
    if not shape:
        return [arguments.real(_spellings.real(value, name) if isinstance(value, str) else value, name)]
    if isinstance(value, str) and name != MATRIX[0]:
        value = _spellings.triple(value, name, may_run_together=name == AXIS[0])
    entries = arguments.several(value, name, wanted, shape[0])
    inner = name if shape[1:] else f"an entry of {name}"
    return [number for entry in entries for number in _one(entry, inner, wanted, shape[1:])]


def _rows(numpy: Any, value: Any, name: str, wanted: str, shape: tuple[int, ...]) -> Any:
    """With the numbers of one rotation along the last dimension."""
    if not _is_many(value, len(shape)):
        return numpy.array(_one(value, name, wanted, shape))
    refuse_masked(value)
    try:
        array = numpy.asarray(value) if len(value) else numpy.empty((0, *shape))
    except ValueError:
        raise ArgumentError(f"{name} must be {wanted}, but its rows differ in length") from None
    leading = array.ndim - len(shape)
    if array.dtype.kind not in "iuf" or array.shape[leading:] != shape:
        raise ArgumentError(f"{name} must be {wanted}, not an array of {array.dtype} with the shape {array.shape}")
    return array.reshape(*array.shape[:leading], 3 ** len(shape))


def _match(call: Call, form: int, numbers: bytes, count: int, sides: Sides | None) -> bytearray:
    chosen = arguments.sides_or_label(range(1, _core.USUAL_SIGMA + 1) if sides is None else sides)
    if isinstance(sides, range) and sides:  # refused before its steps are listed
        Call().planes(arguments.MAX_UINT64, arguments.size(max(sides[0], sides[-1]), "the side"))
    with call:
        return call.nearest(form, numbers, count, Guard("nearest").gather(iter(chosen)))


def _match_many(call: Call, form: int, parts: list[tuple[Any, Part]], sides: Sides | None) -> Any:
    numpy = require("numpy", "zcubes.nearest of many rotations")
    blocks = [_rows(numpy, value, *part) for value, part in parts]
    shapes = {block.shape[:-1] for block in blocks} - {()}
    if len(shapes) != 1:
        raise ArgumentError(f"there must be an angle for each axis, but their arrays have the shapes {sorted(shapes)}")
    shape = shapes.pop()
    numbers = numpy.concatenate([numpy.broadcast_to(each, (*shape, each.shape[-1])) for each in blocks], -1, dtype="f8")
    found = _match(call, form, numbers.tobytes(), numbers.size // numbers.shape[-1], sides)
    return numpy.frombuffer(found, RAW_MATCH).astype(ARRAY_MATCH).reshape(shape).view(numpy.recarray)


def nearest(
    rotation: Any = None,
    sides: Sides | None = None,
    *,
    axis: Any = None,
    angle: Any = None,
    euler: Any = None,
    **options: Unpack[ListOptions],
) -> Any:
    """The class of least Sigma, by default up to 29, within Brandon's limit of a measured rotation.

    Give a 3x3 matrix or a SciPy Rotation; or `axis` and `angle`; or Bunge's `euler` angles. Angles are in degrees.
    With those keywords the sides may come first, as for `rotations`. Takes the option progress.

    One rotation gives a Match, or None if there is none. An array of them gives a NumPy record array of the same
    shape, with the fields of Match; where there is none, sigma is 0, csl is "", and the others are NaN.

    >>> nearest(axis=(1, 1, 1), angle=59.4).deviation, nearest(euler=(26.56, 73.4, 63.44)).csl
    (0.6, '7')
    >>> nearest("5..9", axis="111", angle=59.4) is None
    True
    """
    if sides is None and (axis is not None or euler is not None) and not _is_many(rotation, 1):
        rotation, sides = None, rotation
    given = [value is not None for value in (rotation, euler, axis, angle)]
    if given == [True, False, False, False]:
        matrices = rotation.as_matrix() if hasattr(rotation, "as_matrix") else rotation
        form, parts = _core.AS_MATRIX, [(matrices, MATRIX)]
    elif given == [False, True, False, False]:
        form, parts = _core.AS_EULER, [(euler, EULER)]
    elif given == [False, False, True, True]:
        form, parts = _core.AS_AXIS_ANGLE, [(axis, AXIS), (angle, ANGLE)]
    else:
        raise ArgumentError("nearest needs just one of these: a rotation, both an axis and an angle, or euler")
    call = Call(None, options, ListOptions)
    if any(_is_many(value, len(part[2])) for value, part in parts):
        return _match_many(call, form, parts, sides)
    numbers = [number for value, part in parts for number in _one(value, *part)]
    found = _match(call, form, struct.pack(f"{len(numbers)}d", *numbers), 1, sides)
    sigma, label, deviation, limit = MATCH.unpack(found)
    return Match(sigma, label.rstrip(b"\0").decode(), deviation, limit) if sigma else None
