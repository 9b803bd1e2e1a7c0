"""Turns what `draw` and `save` are given into the options of the library's scene."""

from collections.abc import Iterator, Mapping
from itertools import chain, islice
from typing import Any, TypeAlias

from . import _arguments as arguments
from . import _containers as containers
from . import _core
from ._errors import ArgumentError
from ._reading import Reading, givens
from ._sources import Board, Source, Text, board_for, points_text

Points: TypeAlias = tuple[Text, Board | None, list[bytes]]  # with their names, unless the text has them

MAX_NAME = 7  # bytes
FOR_PRINT = {"each": False, "columns": None, "caption": None, "width": None, "plain": False, "mono": False}  # defaults
FLAGS = "blank", "as_given", "each", "labels", "tetrahedra", "tessellation", "plain", "mono"


def _name(value: object) -> bytes:
    letters = arguments.text(value, "the name of a point")
    if len(letters) > MAX_NAME:
        raise ArgumentError(f"the name of a point has at most {MAX_NAME} bytes, unlike {arguments.show(value)}")
    return letters


def _points(source: Any, board: Board | None = None) -> Points:
    has_names = isinstance(source, Mapping) and not {"vertices", "x"} & source.keys()
    names = list(map(_name, source)) if has_names else []
    return points_text(list(source.values()) if has_names else source, board), board, names


def _paths(source: Any) -> Iterator[Points]:
    """It is one path if it starts with a point."""
    is_whole = isinstance(source, Mapping) or hasattr(source, "read") or containers.table(source)
    found = None if is_whole else containers.items(source)
    if found is None:
        yield _points(source)
        return
    items = list(islice(found, _core.MAX_POINTS + 1))
    first = None if not items or isinstance(items[0], Mapping) else containers.items(items[0])
    is_one = first is not None and containers.items(next(first, None)) is None
    yield from map(_points, [items] if is_one else items)


def title_bytes(title: object) -> bytes:
    if title is None:
        return b""
    encoded = arguments.text(title, "the title")
    if encoded.decode() != str(title).replace("\0", " "):
        raise ArgumentError("the title is not UTF-8")
    return encoded


def _view(view: object) -> list[float]:
    angles = arguments.several(view, "the view", "an azimuth and an elevation", 2)
    return [arguments.real(angle, "an angle of the view") for angle in angles]


def _caption(caption: object) -> bytes:
    words = [caption] if isinstance(caption, str) else containers.items(caption)
    if words is None:
        raise arguments.wrong_type("the caption", "a word or several", caption)
    return b",".join(arguments.text(word, "a word of the caption") for word in words)


def scene_options(figures: Source | None, read_as: Reading, **keywords: Any) -> dict[str, Any]:
    """The figures are read only as the scene takes them."""
    given: dict[str, Any] = FOR_PRINT | keywords
    flags = {name: arguments.flag(given[name], name) for name in FLAGS}
    grid, within, board, view, columns, width = map(given.get, ("grid", "within", "board", "view", "columns", "width"))
    if read_as is not None and (figures is None or (flags["as_given"] and read_as != "points")):
        raise ArgumentError("read_as applies only to regular figures")
    if board is None and (given["layout"], given["pegs"]) != (None, None):
        raise ArgumentError("layout and pegs apply only to a board")
    regular = iter(()) if figures is None or flags["as_given"] else givens(figures, read_as)
    first = [] if board is None else list(islice(regular, 1))  # a board is read for its shape
    shape = arguments.shape(first[0].shape) if first else _core.UNNAMED
    return {
        **flags,
        "view": None if view is None else _view(view),
        "grid": None if grid is None else arguments.box(grid),
        "within": 0 if within is None else arguments.word(within, "grid", arguments.WITHINS),
        "columns": 0 if columns is None else arguments.within(columns, "columns", 1, _core.MAX_IN_PICTURE),
        "caption": None if given["caption"] is None else _caption(given["caption"]),
        "width": None if width is None else arguments.real(width, "the width"),
        "board": None if board is None else _points(board, board_for(shape, given["layout"], given["pegs"])),
        "figures": (
            (each.as_written, [(name or "").encode() for name in each.names]) for each in chain(first, regular)
        ),
        "paths": _paths(figures) if figures is not None and flags["as_given"] else (),
    }
