"""Timing whole commands, and printing a figure beside its target."""
import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Optional


@dataclass
class Cost:
    cpu: float
    wall: float
    megabytes: float


class Bench:
    def __init__(self, build: Path, rounds: int, against: Optional[Path] = None) -> None:
        self.rounds = rounds
        self.against = against
        self.path = os.pathsep.join([str(build), str(build / "bench"), os.environ["PATH"]])

    def output(self, command: str) -> str:
        return subprocess.check_output(command.split(), env={"PATH": self.path}, text=True)

    def once(self, command: str) -> Cost:
        words = ["sh", "-c", command] if "|" in command else command.split()
        start = time.perf_counter()
        process = subprocess.Popen(words, env={"PATH": self.path}, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = status
        if status != 0:
            raise SystemExit(f"failed: {command}")
        return Cost(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss * 1024 / 1e6)

    def compare(self, *commands: str, more_rounds: int = 1) -> list[Cost]:
        rounds = [[self.once(command) for command in commands] for _ in range(self.rounds * more_rounds)]
        return [
            Cost(min(c.cpu for c in costs), min(c.wall for c in costs), max(c.megabytes for c in costs))
            for costs in zip(*rounds)
        ]


missed_targets: list[str] = []


def show(
    what: str, value: float, most: Optional[float] = None, least: Optional[float] = None, is_aim: bool = False
) -> None:
    """An aim that is missed is marked, but does not fail the run."""
    target = f"at most {most:g}" if most else f"at least {least:g}" if least else ""
    missed = (most and value > most) or (least and value < least)
    if is_aim:
        target = f"aim: {target}"
    elif missed:
        missed_targets.append(what)
    decimals = 0 if value >= 100 else 1 if value >= 10 else 2
    print(f"| {what} | {value:.{decimals}f} | {target}{' (missed)' if missed else ''} |", flush=True)
