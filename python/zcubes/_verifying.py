"""Verifying the terms that someone claims."""

from __future__ import annotations

from collections.abc import ItemsView, Iterable, Iterator, Mapping
from typing import IO, TYPE_CHECKING, Any, SupportsIndex, TypeAlias

from . import _arguments as arguments
from . import _containers as containers
from . import _core
from ._calls import Call, Options
from ._errors import ArgumentError
from ._results import Finding, Verdict
from ._sources import as_text, terms_text

if TYPE_CHECKING:
    from typing_extensions import Unpack

Terms: TypeAlias = arguments.Path | IO[str] | IO[bytes] | Mapping[Any, Any] | Iterable[Any]


def _has_named_columns(table: containers.Table) -> bool:
    return len(table.labels) > 1 and table.labels != list(range(len(table.labels)))


def _of_array(table: containers.Table, start: int, is_chosen: bool) -> Iterable[Any]:
    """A Series, or a frame whose columns have only numbers."""
    indices = table.row_labels if len(table.columns) == 1 else None
    entries = table.columns[0] if len(table.columns) == 1 else list(zip(*table.columns, strict=True))
    if indices is not None:
        if is_chosen and indices[:1] != [start]:
            raise ArgumentError("first applies only to a list of values, and these have their indices")
        return zip(indices, entries, strict=True)
    if start > 0 and not is_chosen and entries and arguments.is_single(entries[0]):
        raise ArgumentError(f"the index 0, 1, ... may be n or only the default one; say first=0 or first={start}")
    return entries


def _numbered(terms: object, first: int) -> Iterator[tuple[int, int]]:
    terms = terms.items() if isinstance(terms, Mapping) else terms
    entries = iter(terms) if isinstance(terms, ItemsView) else containers.items(terms)
    if entries is None:
        raise arguments.wrong_type("the terms", "a dict, a list, a text or a path", terms)
    for place, entry in enumerate(entries, first):
        is_value = arguments.is_single(entry)
        n, value = (place, entry) if is_value else arguments.several(entry, "a term", "an integer or a pair of them", 2)
        name = "the index of a term"  # which is never a text
        yield arguments.size(arguments.integer(n, name), name), arguments.integer(value, "a term")


def verify(
    what: Terms,
    terms: Terms | None = None,
    *,
    first: SupportsIndex | None = None,
    spot: bool = False,
    within: str | None = None,
    up_to: str | None = None,
    orientation: str | None = None,
    **options: Unpack[Options],
) -> Verdict:
    """Recomputes every term, and says which are wrong and why. Takes Options, but for a checkpoint.

    The terms are a text, path or open file as for the command; a dict, pairs (n, value), a Series or a data
    frame; or values, from the sequence's offset or from `first`, which a Series with the default index needs. A
    text or file may come alone if its name or header has the A-number. With `spot` the indices may have gaps, and
    come in any order. `within`, `up_to` and `orientation` are as for `table`.

    >>> verify("A098928", [0, 1, 9, 36]).ok
    True
    >>> print(verify("A103158", {1: 1, 2: 9, 3: 37}))
    line 3: a(3) is 37 but should be 36
    failed: 1 of 3 terms of A103158 is wrong
    """
    is_spot = arguments.flag(spot, "spot")
    sequence = None if terms is None else arguments.what(what)
    source = what if terms is None else terms
    table = containers.series(source) or containers.table(source)
    text = as_text(source) if not table else terms_text(table) if _has_named_columns(table) else None
    if first is not None and (text or isinstance(source, Mapping)):
        raise ArgumentError("first applies only to a list of values")
    rows: list[Any] = []
    with Call(rows.append, options) as call:
        if text:
            call.read_claims(text.name, text.content, sequence)
        elif sequence is None:
            raise ArgumentError("name the sequence first, as in verify('A098928', terms)")
        else:
            start = _core.first_index(sequence) if first is None else arguments.size(first, "first")
            if table:
                source = _of_array(table, start, first is not None)
            claims = _numbered(source, start)
            call.take_claims(sequence, sorted(claims) if isinstance(source, Mapping) else claims)
        call.set_filter(*arguments.figure_filter(orientation, None, within, up_to))
        call.verify(is_spot)
    summary = rows.pop()
    return Verdict(summary.pop("finding") == "ok", **summary, findings=tuple(Finding(**row) for row in rows))
