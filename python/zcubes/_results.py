"""What the calls return. The fields are the command's JSON keys."""

from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import TypeAlias

Vector: TypeAlias = tuple[int, int, int]
Rows: TypeAlias = tuple[Vector, ...]


class Matrix(tuple[Vector, ...]):
    """Rows that are known to be no points, unlike other tuples."""

    __slots__ = ()


class _WithMatrix:
    def __post_init__(self) -> None:
        if (rows := vars(self)["matrix"]) is not None:
            vars(self)["matrix"] = Matrix(rows)


class _Record:
    def __repr__(self) -> str:
        values = ((each.name, getattr(self, each.name)) for each in fields(self))  # type: ignore[arg-type]
        return f"{type(self).__name__}({', '.join(f'{key}={value!r}' for key, value in values if value is not None)})"


@dataclass(frozen=True, repr=False)
class Figure(_Record):
    """A polygon's vertices go around it from the least; a solid's are in lexicographic order."""

    shape: str
    vertices: Rows

    @cached_property
    def side_squared(self) -> int:
        """No field, so it costs nothing until it is asked for. A vertex's nearest others are its neighbours."""
        first, *others = self.vertices
        return min(sum((a - b) ** 2 for a, b in zip(first, other, strict=True)) for other in others)


@dataclass(frozen=True, repr=False)
class Construction(Figure):
    """A figure on the plane with the basis zeta, eta. Unless it is a cube, its vertices start O, P, Q.

    `k` is sqrt(m^2 - mn + n^2) for a solid, and None for a triangle.
    """

    d: int
    r: int
    s: int
    zeta: Vector
    eta: Vector
    k: int | None = None


@dataclass(frozen=True, repr=False)
class Cube(_Record, _WithMatrix):
    """An irreducible cube, pushed into the corner, that stands for its class.

    `m` is the least n whose grid holds it, and the columns of `matrix` are its edges. `ehrhart` has the
    coefficients of t^3, t^2, t and 1. `angle`, in degrees, and `axis` are those of the disorientation.
    `csl` is None past side 10^7.
    """

    side: int
    m: int
    vertices: Rows
    matrix: Rows
    k_values: tuple[int, ...]
    alpha0: int
    alpha: int
    beta: int
    gamma: int
    quaternion: tuple[int, int, int, int]
    ehrhart: tuple[int, int, int, int]
    sigma: int
    csl: str | None
    angle: float
    axis: Vector


@dataclass(frozen=True, repr=False)
class Report(Figure, _WithMatrix):
    """All that is known of a figure. What does not apply to its shape is None.

    `lattice_points`, `widths`, `orientation` and the Ehrhart `polynomial` are the figure's own. That has
    fractions as strings, from the highest power. A solid has `scale` and the fields of a Cube. A tetrahedron or
    an octahedron has those of its `cube`, whose measures are named `cube_side`, `cube_m` and so on. A polygon has
    `normal` and `d`, and a triangle or hexagon also `r`, `s`, `zeta`, `eta`, `m` and `n`, as for `construct`.
    """

    side_squared: int = field()
    scale: int | None = None
    lattice_points: int | None = None
    side: int | None = None
    cube: Rows | None = None
    matrix: Rows | None = None
    k_values: tuple[int, ...] | None = None
    alpha0: int | None = None
    alpha: int | None = None
    beta: int | None = None
    gamma: int | None = None
    quaternion: tuple[int, int, int, int] | None = None
    ehrhart: tuple[int, int, int, int] | None = None
    sigma: int | None = None
    csl: str | None = None
    angle: float | None = None
    axis: Vector | None = None
    normal: Vector | None = None
    d: int | None = None
    r: int | None = None
    s: int | None = None
    zeta: Vector | None = None
    eta: Vector | None = None
    m: int | None = None
    n: int | None = None
    widths: Vector | None = None
    polynomial: tuple[str, ...] | None = None
    orientation: str | None = None
    cube_side: int | None = None
    cube_m: int | None = None
    cube_k_values: tuple[int, ...] | None = None
    cube_alpha0: int | None = None
    cube_alpha: int | None = None
    cube_beta: int | None = None
    cube_gamma: int | None = None
    cube_ehrhart: tuple[int, int, int, int] | None = None


@dataclass(frozen=True, repr=False)
class Plane(_Record):
    """A solution of a^2 + b^2 + c^2 = 3 d^2 with 0 < a <= b <= c and no common factor."""

    d: int
    a: int
    b: int
    c: int


@dataclass(frozen=True, repr=False)
class PlaneCount(_Record):
    """The number of planes for d, and the paper's Lambda and Gamma_2."""

    d: int
    count: int
    lambda_: int
    gamma2: int


@dataclass(frozen=True, repr=False)
class Rotation(_Record, _WithMatrix):
    """The coincidence rotation matrix / sigma, which acts on columns. Its angle is in degrees."""

    sigma: int
    csl: str
    angle: float
    axis: Vector
    matrix: Rows


@dataclass(frozen=True, repr=False)
class Match(_Record):
    """The class that a measured rotation is near: the least angle between them, and the tolerance, in degrees."""

    sigma: int
    csl: str
    deviation: float
    limit: float


@dataclass(frozen=True, repr=False)
class Portion(_Record):
    """How many measured rotations are near a class, or with sigma 0 near none; and their part of those with data."""

    sigma: int
    csl: str
    rows: int
    fraction: float


@dataclass(frozen=True, repr=False)
class Finding(_Record):
    """A fault of one term, or a mistake that accounts for all. `line` is the term's place, from 1."""

    finding: str
    message: str
    line: int | None = None
    n: int | None = None
    value: int | None = None
    expected: int | None = None


@dataclass(frozen=True, repr=False)
class Verdict(_Record):
    """True if every term is right and the indices rise one by one, or are spots. It has ten findings of a kind at most.

    `note` says if right terms start after the offset of an OEIS sequence.
    """

    ok: bool
    message: str
    what: str
    terms: int
    wrong: int
    first: int
    last: int
    note: str | None = None
    findings: tuple[Finding, ...] = ()

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        lines = (f"line {each.line}: {each.message}" if each.line else each.message for each in self.findings)
        return "\n".join([*lines, self.message, *filter(None, [self.note])])


@dataclass(frozen=True, repr=False)
class Progress(_Record):
    """What a `progress` function is given. A check starts `fraction` again from 0."""

    fraction: float
    seconds: float
    seconds_left: float | None = None
