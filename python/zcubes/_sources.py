"""Turns what a caller has into texts and arrays for the library's reader, which alone decides what they mean."""

import os
import re
from collections.abc import Iterable, Iterator, KeysView, Mapping, Set
from itertools import chain, islice
from numbers import Number
from typing import IO, Any, NamedTuple, TypeAlias

from . import _arguments as arguments
from . import _containers as containers
from . import _core
from ._errors import ArgumentError, LimitError, WrongTypeError
from ._results import Cube, Figure, Rotation

Source: TypeAlias = arguments.Path | IO[str] | IO[bytes] | Figure | Cube | Rotation | Iterable[Any]
Entry: TypeAlias = tuple[int, int, float]  # as zc_entry

MAX_NESTING = 16


class Text(NamedTuple):
    """The content, or else the file of that name."""

    name: bytes | None
    content: bytes | None

    def size(self) -> int:
        if self.content is not None:
            return len(self.content)
        return os.path.getsize(self.name) if self.name and os.path.isfile(self.name) else 0


class Array(NamedTuple):
    """Each entry, and whether it starts a row. `reading` is what the source is known to be."""

    entries: list[tuple[Entry, bool]]
    reading: int


def _names_file(text: str) -> bool:
    """A missing file is better reported as one than as a text without figures."""
    return "\n" not in text and (bool(re.search(r"\.[A-Za-z][A-Za-z0-9]{1,4}$", text[-6:])) or os.path.isfile(text))


def as_text(source: Any) -> Text | None:
    """None unless it is a text, a path or an open file."""
    if isinstance(source, os.PathLike) or (isinstance(source, str) and _names_file(source)):
        return Text(arguments.path(source, "the path"), None)
    name = None
    if callable(getattr(source, "read", None)):
        name = arguments.path(source.name, "the name") if isinstance(getattr(source, "name", 0), str) else None
        source = source.read()
    if isinstance(source, str):
        return Text(name, source.encode(errors="surrogatepass"))
    return Text(name, bytes(source)) if isinstance(source, bytes | bytearray) else None


def _entry(value: Any) -> Entry:
    """Exactly, unless it is a real that is not whole."""
    if isinstance(value, str) and re.fullmatch(r"-?[0-9]{1,99}(/[0-9]{1,99})?", value):  # as JSON has large integers
        top, bottom = map(int, [*value.split("/"), "1"][:2])
    elif hasattr(value, "denominator") and not arguments.is_bool(value):
        top, bottom = (part() if callable(part) else part for part in (value.numerator, value.denominator))
    elif hasattr(value, "__index__") and not hasattr(value, "as_integer_ratio") and not hasattr(value, "ndim"):
        top, bottom = value, 1
    else:
        real = arguments.real(value, "a coordinate")
        if not real.is_integer():
            return 0, 0, real
        if value != int(real):
            raise ArgumentError(f"{arguments.show(value)} is not a whole number")
        top, bottom = int(real), 1
    if bottom == 0:
        raise ArgumentError(f"{arguments.show(value)} is not a number")
    return arguments.coordinate(top, "a coordinate"), arguments.coordinate(bottom, "a denominator"), 0


def _array(rows: Any, reading: int = _core.READ_EITHER) -> Array:
    """One entry too many is enough for the library to refuse."""
    entries: list[tuple[Entry, bool]] = []
    found = iter(rows) if isinstance(rows, Set) and reading == _core.READ_POINTS else containers.items(rows)
    if found is None:
        raise arguments.wrong_type("a figure", "rows of numbers in an order", rows)
    follows_row = False
    for row in islice(found, _core.MAX_ENTRIES + 1):
        inner = containers.items(row)
        values = [row] if inner is None else list(islice(inner, _core.MAX_ENTRIES + 1))
        if not values or (entries and follows_row != (inner is not None)):
            raise ArgumentError(f"{arguments.show(row)} is not like the other rows of the figure")
        follows_row = inner is not None
        entries += ((_entry(value), follows_row and i == 0) for i, value in enumerate(values))
    return Array(entries[: _core.MAX_ENTRIES + 1], reading)


def _record(record: Mapping[Any, Any], wants_matrix: bool) -> Array:
    if record.get("matrix") is not None and (wants_matrix or "vertices" not in record):
        return _array(record["matrix"], _core.READ_MATRIX)
    if "vertices" in record:
        return _array(record["vertices"], _core.READ_POINTS)
    raise ArgumentError(f"{arguments.show(record)} has neither 'vertices' nor 'matrix'")


def _table(table: containers.Table, wants_matrix: bool) -> Iterator[Text | Array]:
    names = [containers.spelt(label) for label in table.labels]
    rows = list(zip(*table.columns, strict=True))
    points = [[f"{axis}{k}" for axis in "xyz"] for k in range(1, len(names) // 3 + 1)]
    as_named = _core.READ_EITHER if wants_matrix else _core.READ_POINTS
    if "vertices" in names or "matrix" in names:
        yield from (_record(dict(zip(names, row, strict=True)), wants_matrix) for row in rows)
    elif sorted(names) == sorted(chain(*points)) and len(points) > 1:  # as the command lists them
        yield from (_array([[row[names.index(name)] for name in point] for point in points], as_named) for row in rows)
    elif columns := containers.by_axis(table.labels, table.columns):
        rows = list(zip(*columns, strict=True))
        matrix = containers.by_axis(table.row_labels, rows)
        yield _array(matrix or rows, _core.READ_EITHER if matrix else as_named)
    elif axes := containers.by_axis(table.row_labels, rows):
        yield _array(axes if wants_matrix else zip(*axes, strict=True), as_named)
    elif _are_unnamed(names):
        yield from figure_inputs(rows, wants_matrix)
    else:
        raise _strange_columns(table)


def _strange_columns(table: containers.Table) -> ArgumentError:
    return ArgumentError(f"the columns {arguments.show(table.labels)} are not understood; give just x, y and z")


def _are_unnamed(names: list[str]) -> bool:
    return names == [str(i) for i in range(len(names))] or (len(names) == 3 and _are_alike(names))


def _are_alike(names: list[str]) -> bool:
    """They rise in one character, as do V1, V2, V3 and a, b, c."""
    differ = [letters for letters in zip(*names, strict=False) if len(set(letters)) > 1]
    return len(set(map(len, names))) == 1 and len(differ) == 1 and names == sorted(set(names))


def _fields(source: Any) -> Mapping[Any, Any] | None:
    """Those of a result, of a dict, or of a row of a data frame of results."""
    if isinstance(source, Figure | Cube | Rotation | Mapping):
        return source if isinstance(source, Mapping) else vars(source)
    row = containers.series(source)
    fields = dict(zip(row.row_labels, row.columns[0], strict=True)) if row and row.row_labels else {}
    return fields if "vertices" in fields or "matrix" in fields else None


def _has_own_figures(value: Any) -> bool:
    """Then it is neither a number nor a point."""
    is_labelled = _fields(value) is not None or containers.table(value) is not None
    return is_labelled or isinstance(value, bytes | os.PathLike | Set) or hasattr(value, "read")


def _is_number(value: object) -> bool:
    if isinstance(value, str):
        return bool(re.fullmatch(r"[-0-9/]+", value))
    return isinstance(value, Number) or (not _has_own_figures(value) and containers.items(value) is None)


def figure_inputs(source: Any, wants_matrix: bool, depth: int = 0) -> Iterator[Text | Array]:
    """One for each figure, or for each text or file, in collections of any depth."""
    if (record := _fields(source)) is not None:
        yield _record(record, wants_matrix)
    elif table := containers.table(source):
        yield from _table(table, wants_matrix)
    elif text := as_text(source):
        yield text
    elif (items := iter(source) if isinstance(source, Set) else containers.items(source)) is None:
        raise arguments.wrong_type("a figure", "vertices, a matrix, a text or a path", source)
    elif depth > MAX_NESTING:
        raise LimitError(f"too deep: the limit for collections within collections is {MAX_NESTING}")
    else:
        is_ordered = not isinstance(source, Set) or isinstance(source, KeysView)
        for first in items:
            yield from _collection(first, items, is_ordered, wants_matrix, depth)
            break


def _collection(
    first: Any, rest: Iterator[Any], is_ordered: bool, wants_matrix: bool, depth: int
) -> Iterator[Text | Array]:
    """It is one figure if it starts with a number or a point, and otherwise has figures."""
    is_flat = is_figure = _is_number(first)
    if not is_figure and not _has_own_figures(first) and (inner := containers.items(first)) is not None:
        start = list(islice(inner, 5))
        is_figure = 0 < len(start) < 5 and _is_number(start[0])
        first = chain(start, inner) if inner is first else first
    if not is_figure:
        for item in chain([first], rest):
            yield from figure_inputs(item, wants_matrix, depth + 1)
    elif not is_ordered and (is_flat or wants_matrix):
        raise WrongTypeError("a set has no order, so it cannot hold coordinates or the rows of a matrix; give a list")
    else:
        yield _array(chain([first], rest), _core.READ_EITHER if is_ordered else _core.READ_POINTS)


def _point_rows(source: Any) -> Iterator[Any]:
    if (record := _fields(source)) is not None:
        axes = containers.by_axis(list(record), list(record.values()))
        columns = [list(containers.items(axis) or [axis]) for axis in axes or []]
        if columns and len(set(map(len, columns))) == 1:
            return zip(*columns, strict=True)
        if "vertices" not in record:
            raise ArgumentError(f"{arguments.show(record)} has neither 'vertices' nor x, y and z of one length")
        source = record["vertices"]
    if table := containers.table(source):
        names = [containers.spelt(label) for label in table.labels]
        if axes := containers.by_axis(table.labels, table.columns):
            return zip(*axes, strict=True)
        if containers.by_axis(table.row_labels, table.row_labels or []):
            return (tuple(containers.by_axis(table.row_labels, column) or ()) for column in table.columns)
        if not _are_unnamed(names):
            raise _strange_columns(table)
        return zip(*table.columns, strict=True)
    if (rows := iter(source) if isinstance(source, Set) else containers.items(source)) is None:
        raise arguments.wrong_type("the points", "rows of two or three numbers, a text or a path", source)
    return rows


def points_input(source: Any) -> Text | list[tuple[int, ...]]:
    """One point too many is enough for the library to refuse."""
    if not containers.table(source) and (text := as_text(source)):
        return text
    points: list[tuple[int, ...]] = []
    lengths: tuple[int, ...] = (2, 3)
    for row in islice(_point_rows(source), _core.MAX_POINTS + 1):
        named = containers.by_axis(list(row), list(row.values())) if isinstance(row, Mapping) else None
        wanted = f"{' or '.join(map(str, lengths))} numbers"
        values = arguments.several(named or row, f"point {len(points) + 1}", wanted, *lengths)
        lengths = (len(values),)
        points.append((*map(_whole, values), 0)[:3])
    return points


def _whole(value: Any) -> int:
    if type(value) is int and abs(value) <= _core.MAX_COORDINATE:  # the common case, quickly
        return value
    top, bottom, _ = _entry(value)
    if bottom == 0 or top % bottom:
        raise ArgumentError(f"{arguments.show(value)} is not a whole number")
    return top // bottom
