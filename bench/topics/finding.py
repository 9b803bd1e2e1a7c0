"""Figures among given points."""
import random
import subprocess
from collections.abc import Iterable
from itertools import islice, product
from pathlib import Path

from measure import Bench, show

SHAPES = ("cubes", "tetrahedra", "octahedra", "triangles", "squares", "hexagons")


def saved(name: str, points: Iterable[Iterable[int]]) -> str:
    Path(name).write_text("".join(" ".join(map(str, point)) + "\n" for point in sorted(map(tuple, points))))
    return name


def scattered(count: int, dimensions: int) -> str:
    draw = random.Random(count).randint
    points = ([draw(-10**9, 10**9) for _ in range(dimensions)] for _ in range(count))
    return saved(f"{count}-in-{dimensions}.txt", points)


def peak_memory(bench: Bench, name: str) -> int:
    """After a million figures. The system's own figure for a child would include this process."""
    words = ["zcubes", "find", "triangles", name, "--threads", "1"]
    with subprocess.Popen(words, env={"PATH": bench.path}, stdout=subprocess.PIPE) as process:
        for _ in islice(process.stdout or (), 10**6):
            pass
        status = Path(f"/proc/{process.pid}/status").read_text()
        process.terminate()
    return int(status.split("VmHWM:")[1].split()[0])


def finding(bench: Bench) -> None:
    for shape, dimensions in ("triangles", 3), ("squares", 2):
        files = [scattered(count, dimensions) for count in (3000, 30000)]
        few, many = bench.compare(*(f"zcubes find {shape} {name} --threads 1" for name in files))
        show(f"`find {shape}`, 30,000 / 3,000 points scattered in {dimensions}D", many.cpu / few.cpu, most=130)

    grids = [saved(f"grid-{n}.txt", product(range(n + 1), repeat=3)) for n in (20, 45)]
    few_bytes, many_bytes = (peak_memory(bench, grid) for grid in grids)
    show("`find triangles`, memory at 97,336 / 9,261 points", many_bytes / few_bytes, most=10.5)

    places = random.Random(1).sample(list(product(range(60), repeat=2)), 2000)
    for kind, name in ("scattered", scattered(2000, 2)), ("crowded", saved("crowded.txt", places)):
        jobs = f"zcubes find squares {name} --count --threads 1", f"pair_hash {name}"
        if bench.output(jobs[0]) != bench.output(jobs[1]):
            raise SystemExit(f"{jobs[0]} disagrees with {jobs[1]}")
        ours, usual = bench.compare(*jobs, more_rounds=5)
        show(f"`find squares` / a hash of all pairs, 2,000 {kind} points of a plane", ours.cpu / usual.cpu, most=1)

    costs = bench.compare(*(f"zcubes find {shape} {grids[0]}" for shape in SHAPES))
    show("`find` on the grid 20, the slowest shape, CPU seconds", max(cost.cpu for cost in costs), most=5)


def questions(bench: Bench) -> None:
    for shape, side, dimensions in ("cubes", 17, 3), ("squares", 17, 3), ("squares", 90, 2):
        name = saved("full.txt", product(range(side), repeat=dimensions))
        options = "", "--by size", "--side-squared 25", "--orientation tilted", "--up-to symmetry"
        plain, split, *others = bench.compare(*(f"zcubes find {shape} {name} --count --threads 1 {o}" for o in options))
        what = f"`find {shape}` among {side}^{dimensions} points"
        show(f"{what}, the dearest filter / none", max(cost.cpu for cost in others) / plain.cpu, most=1.1)
        show(f"{what}, `--by size` / none", split.cpu / plain.cpu)

    for shape, sides, dimensions in ("squares", (100, 316), 2), ("cubes", (21, 45), 3):
        jobs = [
            f"zcubes find {shape} {saved(f'full-{n}.txt', product(range(n), repeat=dimensions))} --count "
            f"--through {','.join([str(n // 2)] * dimensions)}"
            for n in sides
        ]
        few, many = bench.compare(*jobs)
        show(f"`find {shape} --through` the centre, ten times the points", many.cpu / few.cpu, most=13)


GROUPS = (finding, questions)
