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
from ._errors import ArgumentError, Error, LimitError, WrongTypeError
from ._results import Cube, Figure, Matrix, Rotation

Source: TypeAlias = arguments.Path | IO[str] | IO[bytes] | Figure | Cube | Rotation | Iterable[Any]
Entry: TypeAlias = tuple[int, int, float]  # as zc_entry
Board: TypeAlias = tuple[int, int, bytes | None]  # as zc_board

MAX_NESTING = 16
LAYOUTS = {name: number for number, name in enumerate(_core.LAYOUTS) if number}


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
    has_tuples: bool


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
    follows_row, has_tuples = False, True
    for row in islice(found, _core.MAX_ENTRIES + 1):
        inner = containers.items(row)
        values = [row] if inner is None else list(islice(inner, _core.MAX_ENTRIES + 1))
        if not values or (entries and follows_row != (inner is not None)):
            raise ArgumentError(f"{arguments.show(row)} is not like the other rows of the figure")
        follows_row = inner is not None
        has_tuples = has_tuples and isinstance(row, tuple)
        entries += ((_entry(value), follows_row and i == 0) for i, value in enumerate(values))
    return Array(entries[: _core.MAX_ENTRIES + 1], reading, has_tuples)


def _record(record: Mapping[Any, Any], wants_matrix: bool) -> Array:
    if record.get("matrix") is not None and (wants_matrix or "vertices" not in record):
        return _array(record["matrix"], _core.READ_MATRIX)
    if "vertices" in record:
        return _array(record["vertices"], _core.READ_POINTS)
    raise ArgumentError(f"{arguments.show(record)} has neither 'vertices' nor 'matrix'")


def _number(value: Any) -> str:
    if type(value) is int and abs(value) <= _core.MAX_COORDINATE:  # the common case, quickly
        return str(value)
    top, bottom, real = _entry(value)
    return repr(real) if bottom == 0 else str(top) if bottom == 1 else f"{top}/{bottom}"


def _spelt(value: Any, depth: int = 0) -> str:
    """Whatever a cell of a table holds, on one line. It is an error only if the reader needs it."""
    try:
        inner = containers.items(value) if depth < 2 else None
        return _number(value) if inner is None else f"[{','.join(_spelt(item, depth + 1) for item in inner)}]"
    except Error:
        return " ".join(re.sub(r'["\\]', " ", str(value)).split())


def _csv(labels: Iterable[Any], rows: Iterable[Iterable[Any]]) -> Text:
    cells = (map(_spelt, row) for row in chain([labels], rows))
    lines = (",".join(cell if re.fullmatch(r"[-\w.]+", cell) else f'"{cell}"' for cell in row) for row in cells)
    return Text(b"the table", "\n".join(lines).encode(errors="surrogatepass"))


def _of_table(table: containers.Table, wants_matrix: bool = False) -> Text | list[list[Any]]:
    """The reader goes by the names of the columns. Without any, the table is an array."""
    rows = [list(row) for row in zip(*table.columns, strict=True)]
    if axes := containers.by_axis(table.row_labels, rows):
        if matrix := containers.by_axis(table.labels, list(zip(*axes, strict=True))):
            return [list(row) for row in zip(*matrix, strict=True)]
        return axes if wants_matrix else _csv("xyz"[: len(axes)], zip(*axes, strict=True))
    return (
        rows if list(map(str, table.labels)) == list(map(str, range(len(table.labels)))) else _csv(table.labels, rows)
    )


def terms_text(table: containers.Table) -> Text:
    """Two columns that need no index are CSV, and may have any names. Other rows are records, with known keys."""
    labels = ["value" if isinstance(label, Number) else label for label in table.labels]
    if len(labels) == 2 and (table.row_labels is None or "n" in map(containers.spelt, labels)):
        return _csv(labels, zip(*table.columns, strict=True))
    index = [] if table.row_labels is None else [table.row_labels]
    keys = [*map(_spelt, labels), *["index"] * len(index)]
    rows = (zip(keys, map(_spelt, row), strict=True) for row in zip(*table.columns, *index, strict=True))
    # In brackets, a cell of another column is passed over without a note.
    lines = ("{" + ",".join(f'"{key}":["{cell}"]' for key, cell in row) + "}" for row in rows)
    return Text(b"the table", "\n".join(lines).encode(errors="surrogatepass"))


def _fields(source: Any) -> Mapping[Any, Any] | None:
    """Those of a result, of a dict, or of a row of a data frame of results."""
    if isinstance(source, Figure | Cube | Rotation | Mapping):
        return source if isinstance(source, Mapping) else vars(source)
    if containers.is_rotation(source) and getattr(source, "single", True):
        return {"matrix": source.as_matrix()}
    row = containers.series(source)
    fields = dict(zip(row.row_labels, row.columns[0], strict=True)) if row and row.row_labels else {}
    return fields if "vertices" in fields or "matrix" in fields else None


def _has_own_figures(value: Any) -> bool:
    """Then it is neither a number nor a point."""
    is_labelled = isinstance(value, Matrix) or _fields(value) is not None or containers.table(value) is not None
    return is_labelled or isinstance(value, bytes | os.PathLike | Set) or hasattr(value, "read")


def _is_number(value: object) -> bool:
    if isinstance(value, str):
        return bool(re.fullmatch(r"[-0-9/]+", value))
    return isinstance(value, Number) or (not _has_own_figures(value) and containers.items(value) is None)


def figure_inputs(source: Any, wants_matrix: bool, depth: int = 0) -> Iterator[Text | Array]:
    """One for each figure, or for each text or file, in collections of any depth."""
    if (record := _fields(source)) is not None:
        yield _record(record, wants_matrix)
    elif isinstance(source, Matrix):
        yield _array(source, _core.READ_MATRIX)
    elif table := containers.table(source):
        given = _of_table(table, wants_matrix)
        yield from [given] if isinstance(given, Text) else figure_inputs(given, wants_matrix)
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


def board_for(shape: int, layout: str | None, pegs: str | None) -> Board:
    chosen = 0 if layout is None else arguments.word(layout, "layout", LAYOUTS)
    return shape, chosen, None if pegs is None else arguments.text(pegs, "pegs")


def _point(row: Any, place: int) -> list[str]:
    named = containers.by_axis(list(row), list(row.values())) if isinstance(row, Mapping) else None
    values = containers.items(named or row)
    numbers = [] if values is None else list(map(_number, islice(values, _core.MAX_POINTS + 1)))
    if len(numbers) < 2:
        raise arguments.wrong_type(f"point {place}", "2 or 3 numbers", row)
    return numbers


def points_text(source: Any, board: Board | None) -> Text:
    """Each point has a line. Tuples are surely points; other rows may be those of a board of 0 and 1."""
    table = containers.table(source)
    if (record := _fields(source)) is not None and "vertices" in record:
        return points_text(record["vertices"], None)
    if record is not None:
        table = containers.Table(list(record), [list(containers.items(v) or [v]) for v in record.values()], None)
        if len(set(map(len, table.columns))) != 1 or not {"x", "y"} <= set(map(containers.spelt, record)):
            raise ArgumentError(f"{arguments.show(record)} has neither 'vertices' nor x, y and z of one length")
    source = _of_table(table) if table else as_text(source) or source
    if isinstance(source, Text):
        return source
    if (rows := iter(source) if isinstance(source, Set) else containers.items(source)) is None:
        raise arguments.wrong_type("the points", "rows of two or three numbers, a text or a path", source)
    is_open = board is not None and board[1:] == (0, None)
    lines = []
    for place, row in enumerate(islice(rows, _core.MAX_POINTS + 1), 1):  # one too many is enough to be refused
        is_point = board is None or (is_open and isinstance(row, tuple | Mapping))
        lines.append(("({})" if is_point else "{}").format(" ".join(_point(row, place))))
    return Text(b"the points", "\n".join(lines or ["0"]).encode())
