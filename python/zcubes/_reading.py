"""Figures and matrices that a caller gives: reading, inspecting and composing them."""

from collections.abc import Iterator
from itertools import islice
from typing import Any, Literal, NamedTuple, TypeAlias

from . import _arguments as arguments
from . import _core
from ._calls import Call
from ._errors import ArgumentError
from ._gathering import Guard, stream
from ._results import Cube, Figure, Report, Rows
from ._sources import Array, Source, Text, figure_inputs

Reading: TypeAlias = Literal["points", "matrix"] | None

READINGS = {"points": _core.READ_POINTS, "matrix": _core.READ_MATRIX}
LONG_TEXT = 2**20  # bytes


class Given(NamedTuple):
    shape: str
    vertices: Rows
    as_written: Rows
    matrix: Rows | None = None
    names: tuple[str | None, ...] = ()


def _figures_in(text: Text, reading: int) -> Iterator[Any]:
    """Only a long text is worth a thread."""
    rows: list[Any] = []
    call = Call(rows.append)
    if text.size() > LONG_TEXT:
        return stream(rows, call, lambda call: call.read_figures(*text, reading))
    call.read_figures(*text, reading)
    return iter(rows)


def givens(source: Source, read_as: Reading) -> Iterator[Given]:
    reading = _core.READ_EITHER if read_as is None else arguments.word(read_as, "reading", READINGS)
    rows: list[Any] = []
    call = Call(rows.append)
    for each in figure_inputs(source, reading == _core.READ_MATRIX):
        if isinstance(each, Array):
            is_chosen = each.reading == _core.READ_EITHER or reading == _core.READ_POINTS
            call.read_array(each.entries, reading if is_chosen else each.reading, each.has_tuples)
        yield from (Given(**row) for row in (rows if isinstance(each, Array) else _figures_in(each, reading)))
        rows.clear()


def _only(source: Source, read_as: Reading, several: str) -> Given:
    found = list(islice(givens(source, read_as), 2))
    if len(found) != 1:
        raise ArgumentError(several if found else "there is no figure in an empty collection")
    return found[0]


def reports(figures: Iterator[Given]) -> Iterator[Report]:
    rows: list[Any] = []
    call = Call(rows.append)
    for given in figures:
        call.inspect(given.vertices, given.matrix)
        yield Report(**rows.pop())


def read(source: Source, *, read_as: Reading = None) -> list[Figure]:
    """Every figure in a source, as for `inspect`. A matrix gives its cube.

    >>> [figure.shape for figure in read("(1,0,0) (0,1,0) (0,0,1)\\n1/3 [1,-2,2; 2,-1,-2; -2,-2,-1]")]
    ['triangle', 'cube']
    """
    return Guard("iter_read").gather(iter_read(source, read_as=read_as))


def iter_read(source: Source, *, read_as: Reading = None) -> Iterator[Figure]:
    """As `read`, one at a time."""
    return (Figure(given.shape, given.vertices) for given in givens(source, read_as))


def inspect(source: Source, *, read_as: Reading = None) -> Report:
    """What one figure is, from its vertices in any order or from a matrix whose columns are a cube's edges.

    The source is a text in any notation that the command reads, a path, an open file, nested sequences, an
    array, a data frame, or a result of this package. `read_as` says whether three rows are "points" or a "matrix";
    it is needed for lists that are both, while tuples are points.
    NoFigureError says what fails if it is not regular.

    >>> report = inspect("(1,1,0) (0,0,0) (0,1,1)")
    >>> report.shape, report.side_squared, report.normal
    ('triangle', 2, (1, -1, 1))
    >>> inspect([[0, 0, 0], [1, 4, -1], [-3, 3, 0], [0, 3, 3]]).csl
    '3'
    """
    return next(reports(iter([_only(source, read_as, "there are several figures; zcubes.inspect_all takes those")])))


def inspect_all(source: Source, *, read_as: Reading = None) -> list[Report]:
    """As `inspect`, for every figure in a text, a file or a collection.

    >>> from zcubes import figures
    >>> sorted({report.side_squared for report in inspect_all(figures("squares", (2, 2)))})
    [1, 2, 4]
    """
    return Guard("iter_inspect").gather(iter_inspect(source, read_as=read_as))


def iter_inspect(source: Source, *, read_as: Reading = None) -> Iterator[Report]:
    """As `inspect_all`, one at a time."""
    return reports(givens(source, read_as))


def _matrix(source: Source) -> Rows:
    matrix = _only(source, "matrix", "there are several matrices; give one in each argument").matrix
    if matrix is None:
        raise ArgumentError("compose needs matrices, not vertices; zcubes.inspect gives a solid's")
    return matrix


def compose(left: Source, right: Source) -> Cube:
    """The product of two rational orthogonal matrices, as matrix / side in lowest terms.

    Each is given as for `inspect`. An integer matrix stands for itself divided by the length of its rows.

    >>> t3 = "1/3 [1,-2,2; 2,-1,-2; -2,-2,-1]"
    >>> product = compose(t3, t3)
    >>> product.side, product.matrix
    (9, ((-7, -4, 4), (4, 1, 8), (-4, 8, 1)))
    """
    found: list[Any] = []
    Call(found.append).compose(_matrix(left), _matrix(right))
    return Cube(**found[0])
