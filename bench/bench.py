#!/usr/bin/env python3
"""The benchmark: every speed claim as a ratio of times from this one run.

Each command is a whole process with its output. The commands of a comparison take turns, and the
least time of each counts, since noise only ever adds. Run it on an otherwise idle machine.
"""
import argparse
import importlib
import os
import tempfile
from pathlib import Path
from typing import Callable

from measure import Bench, missed_targets

# Each module in topics/ lists its comparisons in GROUPS.
GROUPS: dict[str, Callable[[Bench], None]] = {
    group.__name__: group
    for topic in sorted(Path(__file__).with_name("topics").glob("*.py"))
    for group in importlib.import_module(f"topics.{topic.stem}").GROUPS
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", help=f"any of {', '.join(GROUPS)} (default: all)")
    parser.add_argument("--build", type=Path, default=Path(__file__).parents[1] / "build")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--against", type=Path, metavar="BUILD",
                        help="the build of release 1.2.0, for `releases` and other groups to compare with")
    arguments = parser.parse_args()
    if not set(arguments.groups) <= set(GROUPS) or arguments.rounds < 1:
        parser.error(f"the groups are {', '.join(GROUPS)}, and there is at least one round")
    bench = Bench(arguments.build.resolve(), arguments.rounds, arguments.against and arguments.against.resolve())
    print(bench.output("zcubes --version"), "| Measure | Value | Target |", "|---|---:|---|", sep="\n")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in arguments.groups or GROUPS:
            GROUPS[name](bench)
    if missed_targets:
        raise SystemExit("Missed: " + "; ".join(missed_targets))


if __name__ == "__main__":
    main()
