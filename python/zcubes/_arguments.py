"""Turns a caller's arguments into what the binding takes, or says what is wrong with them."""

import math
import operator
import os
import re
import reprlib
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from numbers import Number
from typing import Any, NamedTuple, SupportsFloat, SupportsIndex, TypeAlias

from . import _core
from ._containers import items, refuse_masked
from ._errors import ArgumentError, LimitError, WrongTypeError

Grid: TypeAlias = SupportsIndex | Iterable[SupportsIndex] | str
Direction: TypeAlias = Iterable[SupportsIndex] | str
Sides: TypeAlias = SupportsIndex | Iterable[SupportsIndex] | str
Path: TypeAlias = str | bytes | os.PathLike[str] | os.PathLike[bytes]

MAX_UINT64 = 2**64 - 1


def _indices(names: Iterable[str]) -> dict[str, int]:
    return {name: index for index, name in enumerate(names)}


METHODS = _indices(_core.METHODS)
KERNELS = _indices(_core.KERNELS)
KEYS = _indices(_core.KEYS)
WITHINS = _indices(_core.WITHINS)
UP_TOS = {name: index for name, index in _indices(_core.UP_TOS).items() if index > 0}
ORIENTATIONS = {name: index for name, index in _indices(_core.ORIENTATIONS).items() if index > 0}
UNITS = {name: index for name, index in _indices(_core.UNITS).items() if index > 0}


class Spelt(NamedTuple):
    """As zc_argument: its spelling says which fields are set."""

    what: int
    number: int
    box: tuple[int, int, int]
    sides: tuple[int, int] | bytes
    numbers: int
    vector: tuple[int, int, int]
    reals: tuple[float, float, float, float]
    decimals: int
    unit: int
    tolerance: int


def spelt(value: str, spelling: int, name: str | None = None) -> Spelt:
    """A text, as the command reads it."""
    return Spelt(*_core.parse(spelling, _typed(value), name.encode() if name else None))


def _typed(value: str) -> bytes:
    return value.replace("\0", "?").encode(errors="replace")


def show(value: object) -> str:
    """Short, whatever the value is."""
    try:
        return reprlib.repr(value)
    except ValueError:  # Python refuses to print thousands of digits
        return "a huge number"


def wrong_type(name: str, wanted: str, value: object) -> WrongTypeError:
    found = "None" if value is None else f"the {type(value).__name__} {show(value)}"
    return WrongTypeError(f"{name} must be {wanted}, not {found}")


def is_bool(value: object) -> bool:
    """NumPy's too."""
    return type(value).__name__ in ("bool", "bool_")


def flag(value: object, name: str) -> bool:
    if not is_bool(value):
        raise wrong_type(name, "True or False", value)
    return bool(value)


def integer(value: Any, name: str) -> int:
    refuse_masked(value)
    if not is_bool(value):
        try:
            return operator.index(value)
        except TypeError:
            pass
    raise wrong_type(name, "an integer, such as 10**6" if isinstance(value, float) else "an integer", value)


def size(value: object, name: str, ceiling: int = MAX_UINT64) -> int:
    """What C cannot hold becomes the ceiling, for the library to refuse with its own limit."""
    number = spelt(value, _core.SPELT_SIZE, name).number if isinstance(value, str) else integer(value, name)
    if number < 0:
        raise ArgumentError(f"{name} must not be negative, but is {show(number)}")
    return min(number, ceiling)


def within(value: object, name: str, least: int, most: int) -> int:
    number = integer(value, name)
    if number < least:
        raise ArgumentError(f"{name} must be at least {least}, but is {show(number)}")
    if number > most:
        raise LimitError(f"too large: the limit for {name} is {most}")
    return number


def real(value: Any, name: str) -> float:
    refuse_masked(value)
    try:
        number = None if is_bool(value) or isinstance(value, str | bytes | complex) else float(value)
    except (TypeError, ValueError):
        number = None
    except OverflowError:
        number = math.inf
    if number is None:
        raise wrong_type(name, "a number", value)
    if not math.isfinite(number):
        raise ArgumentError(f"{name} must be finite, but is {show(value)}")
    return number


def text(value: object, name: str) -> bytes:
    if not isinstance(value, str):
        raise wrong_type(name, "a text", value)
    return value.replace("\0", " ").encode(errors="replace")


def is_single(value: object) -> bool:
    """Whether it is one number, of whatever kind. An array has __index__ too."""
    return isinstance(value, int | Number) or (hasattr(value, "__index__") and items(value) is None)


def several(value: object, name: str, wanted: str, *lengths: int) -> tuple[Any, ...]:
    found = items(value)
    if found is None:
        raise wrong_type(name, wanted, value)
    taken = tuple(islice(found, max(lengths) + 1))
    if len(taken) not in lengths:
        raise ArgumentError(f"{name} must be {wanted}, not {show(value)}")
    return taken


def box(grid: object) -> tuple[int, ...]:
    if isinstance(grid, str):
        return spelt(grid, _core.SPELT_GRID).box
    if is_single(grid):
        return (size(grid, "the grid"),) * 3
    sides = several(grid, "the grid", "an integer, or two or three of them", 2, 3)
    return tuple(size(side, "a side of the grid") for side in (*sides, 0)[:3])


def coordinate(value: object, name: str) -> int:
    number = integer(value, name)
    if abs(number) > _core.MAX_COORDINATE:
        raise LimitError(f"too large: the limit for {name} is {_core.MAX_COORDINATE} in size")
    return number


def vector(value: object, name: str, spelling: int = _core.SPELT_AXIS) -> tuple[int, ...]:
    """An edge may lack its z."""
    if isinstance(value, str):
        return spelt(value, spelling, name).vector
    wanted, lengths = ("two or three", (2, 3)) if spelling == _core.SPELT_EDGE else ("three", (3,))
    entries = several(value, name, f"{wanted} integers, such as (1, -1, 0)", *lengths)
    return tuple(coordinate(entry, f"an entry of {name}") for entry in (*entries, 0)[:3])


def _name(value: object, name: str, example: str) -> str:
    if not isinstance(value, str):
        raise wrong_type(f"the {name}", f"a name, such as {example!r}", value)
    return value


def word(value: object, name: str, known: Mapping[str, int]) -> int:
    given = _typed(_name(value, name, next(iter(known))))
    return list(known.values())[_core.choose(given, [each.encode() for each in known], name.encode())]


def refuse_keyword(key: str, known: Iterable[str]) -> WrongTypeError:
    """Letter case counts in a keyword, as everywhere in Python."""
    try:
        word(key, "option", _indices(known))
        advice = f"did you mean {key.lower()!r}?"
    except ArgumentError as error:
        advice = str(error).rpartition("; ")[2]
    return WrongTypeError(f"this call has no option {show(key)}; {advice}")


def what(value: object) -> int:
    return spelt(_name(value, "shape or sequence", _core.WHATS[0]), _core.SPELT_WHAT).what


def shape(value: object) -> int:
    return spelt(_name(value, "shape", _core.WHATS[0]), _core.SPELT_SHAPE).what


def figure_filter(orientation: object, side_squared: object, grid: object, up_to: object) -> tuple[int, int, int, int]:
    return (
        0 if orientation is None else word(orientation, "orientation", ORIENTATIONS),
        0 if side_squared is None else within(side_squared, "side_squared", 1, _core.MAX_SIDE_SQUARED),
        0 if grid is None else word(grid, "grid", WITHINS),
        0 if up_to is None else word(up_to, "equivalence", UP_TOS),
    )


def path(value: Any, name: str) -> bytes:
    try:
        encoded = os.fsencode(value)
    except TypeError:
        raise wrong_type(name, "a path", value) from None
    except UnicodeError:
        encoded = b""
    if not encoded or b"\0" in encoded:
        raise ArgumentError(f"{name} must be the name of a file, not {show(value)}")
    return encoded


def side_ranges(sides: object) -> Iterable[tuple[int, int] | bytes]:
    """The first and last side of each stretch, or else a label."""
    if isinstance(sides, str):
        return [spelt(sides, _core.SPELT_SIDES).sides]
    if not isinstance(sides, range):
        each = [sides] if is_single(sides) else items(sides)
        if each is None or isinstance(sides, tuple):  # (1, 19) might be meant as a range
            raise wrong_type("the sides", "an integer, a range or a list", sides)
        return ((size(side, "the side"),) * 2 for side in each)
    if not sides:
        return []
    first, last = size(sides[0], "the side"), size(sides[-1], "the side")
    if sides.step == 1 or (sides.step == 2 and first % 2 == 1):  # even sides have nothing
        return [(first, last)]
    return _side_by_side(sides, max(first, last))


def _side_by_side(sides: range, greatest: int) -> Iterator[tuple[int, int]]:
    yield MAX_UINT64, greatest  # empty, but refused at once if it ends past the limit
    for side in sides:
        yield side, side


def angle(value: SupportsFloat | str) -> tuple[float, int]:
    """Its degrees and decimals. Only a text or a Decimal keeps its final zeros."""
    from decimal import Decimal

    if isinstance(value, str | Decimal):
        written = str(value)
    else:
        degrees = real(value, "the angle")
        # A float32's own digits, without the zeros that Sage adds.
        written = re.sub(r"(\.\d+?)0+$", r"\1", str(value))
        written = written if re.fullmatch(r"[0-9.]{1,99}", written) else repr(degrees)
    found = spelt(written, _core.SPELT_ANGLE)
    return found.reals[0], found.decimals
