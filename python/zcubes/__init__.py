"""Counts, lists, classifies and draws the cubes and other regular figures with integer vertices.

A grid of size n is {0..n}^3. Every count is exact.

>>> import zcubes
>>> zcubes.count("cubes", 100)
242483634
>>> zcubes.table("octahedra", 5)
{1: 0, 2: 1, 3: 8, 4: 32, 5: 104}

WHATS has the names of what can be counted, and SHAPES, METHODS and KERNELS those of the other choices.
Long calls release the GIL and stop on Ctrl-C. Every error derives from Error.
"""

from . import _core
from ._calls import ListOptions, Options
from ._charts import plot
from ._counting import count, count_part, estimate, iter_count, iter_merge, iter_table, merge, table, table_part
from ._drawing import draw
from ._errors import (
    ArgumentError,
    BadFileError,
    Error,
    LimitError,
    MismatchError,
    MissingPackageError,
    NoFigureError,
    OutOfMemoryError,
    WriteError,
    WrongTypeError,
    ZcubesWarning,
)
from ._finding import find, iter_find
from ._geometry import (
    class_count,
    classes,
    construct,
    iter_classes,
    iter_planes,
    iter_rotations,
    plane_count,
    planes,
    rotations,
)
from ._listing import arrays, figures, iter_sample, sample
from ._nearest import nearest
from ._reading import compose, inspect, inspect_all, iter_inspect, iter_read, read
from ._results import (
    Construction,
    Cube,
    Figure,
    Finding,
    Match,
    Plane,
    PlaneCount,
    Portion,
    Progress,
    Report,
    Rotation,
    Verdict,
)
from ._saving import save
from ._verifying import verify

__version__ = _core.VERSION

WHATS = _core.WHATS
SHAPES = WHATS[: len(_core.SHAPES)]
METHODS = _core.METHODS
KERNELS = _core.KERNELS

__all__ = [
    "count", "table", "estimate", "count_part", "table_part", "merge", "verify",
    "figures", "arrays", "sample", "find", "iter_find",
    "classes", "class_count", "rotations", "nearest", "planes", "plane_count", "construct",
    "read", "inspect", "inspect_all", "compose", "draw", "save", "plot",
    "iter_count", "iter_table", "iter_merge", "iter_sample", "iter_classes", "iter_rotations", "iter_planes",
    "iter_read", "iter_inspect",
    "Construction", "Cube", "Figure", "Finding", "Plane", "PlaneCount", "Progress", "Report", "Rotation", "Verdict",
    "Match", "Portion", "Options", "ListOptions", "WHATS", "SHAPES", "METHODS", "KERNELS",
    "Error", "ArgumentError", "BadFileError", "LimitError", "MismatchError", "MissingPackageError", "NoFigureError",
    "OutOfMemoryError", "WriteError", "WrongTypeError", "ZcubesWarning",
]  # fmt: skip

# Tracebacks and pickles then have the public names, and pickles outlast a change of these modules.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
