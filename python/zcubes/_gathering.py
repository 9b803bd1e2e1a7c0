"""The two forms of a call with many results: a list, which must fit the memory, and a lazy iterator."""

import contextlib
import queue
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, Generic, NamedTuple, TypeVar

from . import _core
from ._calls import Call, ListOptions
from ._errors import Error, OutOfMemoryError

T = TypeVar("T")
Work = Callable[[Call], object]

SMALL = 2**22  # bytes, for which the system is not asked
RESERVE = 2**24  # what must be left for a list to go on growing
STRIDE = 2048  # results between two looks at the memory; they take less than the reserve
WAIT = 0.05  # seconds between two looks at the other thread


def _bytes(size: float) -> str:
    return f"{size / 1e9:,.1f} GB" if size >= 1e9 else f"{size / 1e6:.0f} MB"


class Guard(NamedTuple):
    """Guards the memory for a call's results. `lazy` is the call that needs none."""

    lazy: str

    def refusal(self, cause: str) -> OutOfMemoryError:
        return OutOfMemoryError(f"{cause}; zcubes.{self.lazy} gives them one at a time")

    def reserve(self, count: float, each: float) -> None:
        if count * each > SMALL and count * each > (left := _core.memory_left()):
            raise self.refusal(
                f"about {count:,.0f} results need {_bytes(count * each)} of memory, and {_bytes(left)} is left"
            )

    def watch(self, count: int) -> None:
        """For results whose number is not known before."""
        if count >= STRIDE and _core.memory_left() < RESERVE:
            raise self.refusal(f"the memory is full after {count:,} results")

    def gather(self, results: Iterable[T]) -> list[T]:
        found: list[T] = []
        for result in results:
            found.append(result)
            if len(found) % STRIDE == 0:
                self.watch(len(found))
        return found

    def fill(self, found: Any, call: Call, work: Work) -> None:
        """`found` is where the call puts its results."""
        looked = 0

        def look() -> None:
            nonlocal looked
            if len(found) >= looked + STRIDE:
                self.watch(looked := len(found))

        call.on_batch = look
        try:
            with call:
                work(call)
        except MemoryError as error:
            if isinstance(error, Error):
                raise
            count = len(found)
            found.clear()
            raise self.refusal(f"the memory is full after {count:,} results") from None


def stream(found: list[Any] | dict[Any, int], call: Call, work: Work) -> Iterator[Any]:
    """The library calls back and cannot pause, so it runs on a thread, at most two batches ahead."""
    batches: queue.Queue[list[Any]] = queue.Queue(1)
    failures: list[BaseException] = []

    def hand_over(batch: list[Any]) -> None:
        while not call.is_cancelled:
            with contextlib.suppress(queue.Full):
                batches.put(batch, timeout=WAIT)
                return

    def on_batch() -> None:
        if found:
            hand_over(list(found.items() if isinstance(found, dict) else found))
            found.clear()

    def run() -> None:
        try:
            with call:
                work(call)
        except BaseException as failure:
            failures.append(failure)
        hand_over([])

    call.on_batch = on_batch
    thread = threading.Thread(target=run, name="zcubes", daemon=True)
    thread.start()
    try:
        while True:
            is_alive = thread.is_alive()
            try:
                batch = batches.get(timeout=WAIT)
            except queue.Empty:
                if is_alive:
                    continue
                raise Error("an iterator cannot go on in a forked process") from None
            if not batch:
                break
            yield from batch
        if failures:
            raise failures.pop()
    finally:
        call.cancel(GeneratorExit())
        if thread is not threading.current_thread():  # the collector may run on any
            thread.join()
        call.on_batch = None


class Records(Generic[T]):
    """The work of a call that lists, not yet begun."""

    def __init__(self, record: Callable[..., T], options: Mapping[str, object], work: Work) -> None:
        found: list[T] = []
        self.found, self.work = found, work
        self.call = Call(lambda row: found.append(record(**row)), options, ListOptions)

    def all(self, guard: Guard) -> list[T]:
        guard.fill(self.found, self.call, self.work)
        return self.found

    def lazily(self) -> Iterator[T]:
        return stream(self.found, self.call, self.work)
