"""What a container holds. Those of other packages are known by their attributes, so that none is imported."""

from collections.abc import Iterator, Mapping, Set
from numbers import Number
from typing import Any, NamedTuple

from ._errors import ArgumentError, WrongTypeError


class Table(NamedTuple):
    """`row_labels` is None if the rows have no labels, or only the numbers that pandas gives by default."""

    labels: list[Any]
    columns: list[list[Any]]
    row_labels: list[Any] | None


def _is_pandas(value: object) -> bool:
    return hasattr(value, "iloc") and hasattr(value, "index")


def is_rotation(value: object) -> bool:
    """SciPy's Rotation, which may hold one or many."""
    return hasattr(value, "as_matrix") and not _is_pandas(value) and not isinstance(value, type)


def _index(value: Any) -> list[Any] | None:
    labels = list(value.index)
    return None if value.index.name is None and labels == list(range(len(labels))) else labels


def refuse_masked(value: Any) -> None:
    if hasattr(value, "recordmask") and value.recordmask.any():
        raise ArgumentError("the array has masked entries; fill them in, or leave them out")


def series(value: Any) -> Table | None:
    """A pandas Series, as a table of one column."""
    return Table([value.name], [value.tolist()], _index(value)) if _is_pandas(value) and value.ndim == 1 else None


def table(value: Any) -> Table | None:
    """A data frame of pandas or Polars, or a NumPy array with named fields."""
    if _is_pandas(value) and value.ndim == 2:
        return Table(list(value.columns), [list(column.to_numpy()) for _, column in value.items()], _index(value))
    if hasattr(value, "get_columns"):
        return Table(list(value.columns), [column.to_list() for column in value.get_columns()], None)
    if (names := getattr(getattr(value, "dtype", None), "names", None)) and value.ndim == 1:
        return Table(list(names), [list(value[name]) for name in names], None)
    return None


def spelt(label: object) -> str:
    return str(label).strip().lower()


def by_axis(labels: list[Any] | None, values: list[Any]) -> list[Any] | None:
    """The values in the order x, y, z, if those or the first two are their labels."""
    names = [spelt(label) for label in labels] if labels and len(labels) <= 3 else []
    is_named = sorted(names) in (["x", "y"], ["x", "y", "z"])
    return [values[names.index(axis)] for axis in sorted(names)] if is_named else None


def _has_labels(value: Any) -> bool:
    """To iterate over such a thing gives its labels or its columns, or loses them. Sage's `columns` is a method."""
    has_columns = hasattr(value, "columns") and not callable(value.columns)
    has_keys = hasattr(value, "keys") and not hasattr(value, "_fields")
    return has_columns or has_keys or bool(getattr(value, "coords", None) or getattr(value, "fields", None))


def items(value: Any) -> Iterator[Any] | None:
    """None unless it is a collection in an order, other than text. Sage's rationals can be iterated."""
    if isinstance(value, list | tuple) and type(value) in (list, tuple):
        return iter(value)
    if isinstance(value, str | bytes | bytearray | Mapping | Set | Number | type):
        return None
    if is_rotation(value) and getattr(value, "single", True):  # it has an iterator, which fails
        return None
    if labelled := series(value):
        return iter(by_axis(labelled.row_labels, labelled.columns[0]) or labelled.columns[0])
    if hasattr(value, "_fields") and (point := by_axis(list(value._fields), list(value))):
        return iter(point)
    if _has_labels(value) or getattr(getattr(value, "dtype", None), "names", None):
        raise WrongTypeError(
            f"the labels of this {type(value).__name__} are not understood here; give a list or a plain array"
        )
    refuse_masked(value)
    if hasattr(value, "dims"):  # the items of an xarray are xarrays again
        return items(value.values)
    # So are the rows of a numpy.matrix, and SymPy's matrices have none.
    shape = getattr(value, "shape", None)
    if isinstance(shape, tuple) and len(shape) == 2 and hasattr(value, "T") and hasattr(value, "tolist"):
        if hasattr(value, "getA"):
            return items(value.getA())
        if not hasattr(value, "ndim") and min(shape) > 1:
            return items(value.tolist())
    try:
        return iter(value)  # type: ignore[no-any-return]
    except (TypeError, NotImplementedError):
        return None
