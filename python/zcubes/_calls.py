"""One use of the library: its options and its progress."""

import atexit
import os
import time
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias, TypedDict, TypeVar

from . import _arguments as arguments
from . import _core
from ._errors import ArgumentError, require
from ._results import Progress

_Self = TypeVar("_Self", bound="Call")
Meter: TypeAlias = bool | Callable[[Progress], object] | None


class Options(TypedDict, total=False):
    """The keywords of the calls that count. None is each one's default.

    threads:             1 to 1024; by default the cores that the process may use
    method, kernel:      one of METHODS, or of KERNELS
    check:               whether a second method must agree
    checkpoint:          a file that keeps the work, also on Ctrl-C; the same call resumes from it
    checkpoint_interval: seconds between saves; by default 60
    progress:            True for a tqdm bar, or a function of a Progress, which may raise to cancel
    """

    threads: int | None
    method: str | None
    kernel: str | None
    check: bool | None
    checkpoint: arguments.Path | None
    checkpoint_interval: float | None
    progress: Meter


class ListOptions(TypedDict, total=False):
    """Those of Options that the calls that list take."""

    threads: int | None
    kernel: str | None
    progress: Meter


class _Meter:
    """Passes progress on to a caller's function, or else to a bar."""

    def __init__(self, function: Callable[[Progress], object] | None) -> None:
        self.function = function
        self.tqdm = None if function else require("tqdm.auto", "progress=True").tqdm
        self.bar: Any = None
        self.started = time.monotonic()

    def __call__(self, fraction: float, seconds: float, seconds_left: float) -> None:
        if self.function:
            self.function(Progress(fraction, seconds, seconds_left if seconds_left >= 0 else None))
            return
        if self.bar is None and self.tqdm:
            self.bar = self.tqdm(total=100, desc="zcubes", miniters=0, bar_format="{l_bar}{bar}| {elapsed}{postfix}")
        left = f"{self.bar.format_interval(seconds_left)} left" if seconds_left > 0 else ""
        self.bar.set_postfix_str(left, refresh=False)
        self.bar.update(min(100 * fraction, 100) - self.bar.n)

    def close(self, finished: bool) -> None:
        if finished:
            self(1.0, time.monotonic() - self.started, 0.0)
        if self.bar is not None:
            self.bar.close()


def _meter(progress: Any) -> _Meter | None:
    if callable(progress):
        return _Meter(progress)
    if not arguments.is_bool(progress):
        raise arguments.wrong_type("progress", "True, False or a function", progress)
    return _Meter(None) if progress else None


def _interval(given: Mapping[str, object]) -> float:
    seconds = arguments.real(given["checkpoint_interval"], "checkpoint_interval")
    if "checkpoint" not in given:
        raise ArgumentError("checkpoint_interval needs a checkpoint")
    if seconds < 0:
        raise ArgumentError(f"checkpoint_interval must not be negative, but is {seconds}")
    return seconds or 1e-9  # the library reads 0 as its default


class Call(_core.Call):
    """As a context, it ends its progress."""

    is_cancelled = False

    def __init__(
        self,
        receiver: dict[Any, int] | Callable[[Any], object] | None = None,
        options: Mapping[str, object] | None = None,
        known: type = Options,
    ) -> None:
        given = {}
        for key, value in (options or {}).items():
            if key not in known.__annotations__:
                raise arguments.refuse_keyword(key, known.__annotations__)
            if value is not None:
                given[key] = value
        self.meter = _meter(given["progress"]) if "progress" in given else None
        super().__init__(
            receiver,
            self.meter,
            arguments.within(given["threads"], "threads", 1, _core.MAX_THREADS) if "threads" in given else 0,
            arguments.word(given["method"], "method", arguments.METHODS) if "method" in given else 0,
            arguments.word(given["kernel"], "kernel", arguments.KERNELS) if "kernel" in given else 0,
            "check" in given and arguments.flag(given["check"], "check"),
            arguments.path(given["checkpoint"], "checkpoint") if "checkpoint" in given else None,
            _interval(given) if "checkpoint_interval" in given else 0,
        )

    def cancel(self, failure: BaseException) -> None:
        super().cancel(failure)
        self.is_cancelled = True

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        if self.meter:
            self.meter.close(finished=kind is None)


@atexit.register
def _end_daemon_calls() -> None:
    """Python would end a daemon thread inside a callback, while the library's threads still use its stack."""
    deadline = time.monotonic() + 10
    for call in _core.running.copy():
        call.cancel(SystemExit())
        while call in _core.running and time.monotonic() < deadline:
            time.sleep(0.005)


os.register_at_fork(after_in_child=_core.running.clear)
