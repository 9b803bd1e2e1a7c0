"""Pictures for print, and meshes."""

import os
from collections.abc import Iterable
from typing import SupportsFloat, SupportsIndex

from . import _arguments as arguments
from . import _core
from ._arguments import Grid
from ._calls import Call
from ._reading import Reading
from ._scenes import scene_options, title_bytes
from ._sources import Source, as_text


def _files(*sources: object) -> list[bytes]:
    texts = (as_text(source) for source in sources if isinstance(source, str | os.PathLike))
    return [text.name for text in texts if text and text.name]


def save(
    figures: Source | None,
    path: arguments.Path,
    *,
    grid: Grid | None = None,
    within: str | None = None,
    board: Source | None = None,
    layout: str | None = None,
    pegs: str | None = None,
    blank: bool = False,
    as_given: bool = False,
    each: bool = False,
    columns: SupportsIndex | None = None,
    caption: str | Iterable[str] | None = None,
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

    `each` gives every figure a small board, in `columns`. Under it `caption` puts some of "number", "side", "area"
    and "volume", for which neighbouring points are 1 apart, even on isometric paper or in a stack. `width` is in
    millimetres, `plain` leaves out axes and numbers, and `mono` colours. The figures and the other options are those
    of `draw`.

    >>> from zcubes import figures
    >>> save(figures("octahedra", 3), "octahedra.glb")
    >>> save({"A": (1, 3), "B": (4, 1)}, "edge.gp", as_given=True, grid=(7, 7), width=80)
    """
    name = arguments.path(path, "the path")
    options = scene_options(
        figures, read_as, grid=grid, within=within, board=board, blank=blank, as_given=as_given, labels=labels,
        view=view, tetrahedra=tetrahedra, tessellation=tessellation, layout=layout, pegs=pegs,
        each=each, columns=columns, caption=caption, width=width, plain=plain, mono=mono,
    )  # fmt: skip
    _core.save_scene(Call(), options, name, title_bytes(title), _files(figures, board))
