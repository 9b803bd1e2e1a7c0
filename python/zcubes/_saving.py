"""Pictures for print, and meshes."""

import os
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice, repeat
from typing import Any, SupportsFloat, SupportsIndex, TypeAlias

from . import _arguments as arguments
from . import _containers as containers
from . import _core
from ._arguments import Grid
from ._calls import Call
from ._errors import ArgumentError
from ._reading import Reading, givens
from ._sources import Source, Text, as_text, points_input

Points: TypeAlias = Text | list[tuple[tuple[int, ...], bytes]]  # each with its name

MAX_NAME = 7  # bytes


def _text(value: object, name: str) -> bytes:
    if not isinstance(value, str):
        raise arguments.wrong_type(name, "a text", value)
    return value.replace("\0", " ").encode(errors="replace")


def _name(value: object) -> bytes:
    letters = _text(value, "the name of a point")
    if len(letters) > MAX_NAME:
        raise ArgumentError(f"the name of a point has at most {MAX_NAME} bytes, unlike {arguments.show(value)}")
    return letters


def _points(source: Any) -> Points:
    has_names = isinstance(source, Mapping) and not {"vertices", "x"} & source.keys()
    found = points_input(list(source.values()) if has_names else source)
    if isinstance(found, Text):
        return found
    return list(zip(found, map(_name, source) if has_names else repeat(b""), strict=False))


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


def _protect(path: bytes, *sources: object) -> None:
    for source in sources:
        text = as_text(source) if isinstance(source, str | os.PathLike) else None
        if text and text.name and all(map(os.path.isfile, (path, text.name))) and os.path.samefile(path, text.name):
            raise ArgumentError(f"{os.fsdecode(path)} would replace a file that is read; give it another name")


def save(
    figures: Source | None,
    path: arguments.Path,
    *,
    grid: Grid | None = None,
    within: str | None = None,
    board: Source | None = None,
    blank: bool = False,
    as_given: bool = False,
    each: bool = False,
    columns: SupportsIndex | None = None,
    labels: bool = False,
    view: Iterable[SupportsFloat] | None = None,
    tetrahedra: bool = False,
    tessellation: bool = False,
    width: SupportsFloat | None = None,
    plain: bool = False,
    mono: bool = False,
    title: str | None = None,
    read_as: Reading = None,
) -> None:
    """Writes what `zcubes draw -o path` does: .svg, .png or .pdf, which need gnuplot; .gp; or a mesh, which is
    .obj, .off, .ply, .stl or .glb. The file is written whole or not at all, and notes are warnings.

    The figures are given as for `inspect_all`, or are None for a `blank` grid or a `board` alone. `each` gives
    every figure a small board, in `columns`. `width` is in millimetres, `plain` leaves out axes and numbers, and
    `mono` colours. The other options are those of `draw`.

    A board is a text, a file or some points. With `as_given` so are the figures, which need not be regular; they
    may also be a dict from letters to points, or a list of any of these.

    >>> from zcubes import figures
    >>> save(figures("octahedra", 3), "octahedra.glb")
    >>> save({"A": (1, 3), "B": (4, 1)}, "edge.gp", as_given=True, grid=(7, 7), width=80)
    """
    flags = {"blank": blank, "as_given": as_given, "each": each, "labels": labels, "plain": plain, "mono": mono}
    flags |= {"tetrahedra": tetrahedra, "tessellation": tessellation}
    options: dict[str, Any] = {name: arguments.flag(value, name) for name, value in flags.items()}
    angles = () if view is None else arguments.several(view, "the view", "an azimuth and an elevation", 2)
    options["view"] = [arguments.real(angle, "an angle of the view") for angle in angles] or None
    options["grid"] = None if grid is None else arguments.box(grid)
    options["within"] = 0 if within is None else arguments.word(within, "grid", arguments.WITHINS)
    options["columns"] = 0 if columns is None else arguments.within(columns, "columns", 1, _core.MAX_IN_PICTURE)
    options["width"] = None if width is None else arguments.real(width, "the width")
    if read_as is not None and (figures is None or (as_given and read_as != "points")):
        raise ArgumentError("read_as applies only to regular figures")
    name = arguments.path(path, "the path")
    _protect(name, figures, board)
    regular = () if figures is None or as_given else givens(figures, read_as)
    _core.save(
        Call(),
        name,
        b"" if title is None else _text(title, "the title"),
        options,
        None if board is None else _points(board),
        ((given.as_written, [(each or "").encode() for each in given.names]) for given in regular),
        _paths(figures) if figures is not None and as_given else (),
    )
