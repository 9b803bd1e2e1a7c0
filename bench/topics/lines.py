"""One count of cube-points, or of solids within the tetrahedron, beside the sweep.

That is the sweep of --against, or else this build's. It runs at a smaller size, and its time is
multiplied by the square of the ratio. The long runs are made once.
"""
from measure import Bench, older, show


def beside_sweep(bench: Bench, job: str, power: int, smaller: str, least: float) -> None:
    """`job` has {} for its size."""
    name = job.format(f"1e{power}")
    old, command, old_name = older(bench, "sweep")
    slow = old.once(command.format(job.format(smaller)))
    (tenth,) = bench.compare(f"zcubes {job.format(f'1e{power - 1}')} -t 1")
    fast = bench.once(f"zcubes {name} -t 1")
    show(f"`{name}`, {old_name} (scaled from {smaller}) / auto",
         slow.cpu * (10**power / float(smaller)) ** 2 / fast.cpu, least=least)
    show(f"`{name}` / a tenth of the size", fast.cpu / tenth.cpu, most=45)
    show(f"`{name}`, seconds", fast.cpu)


def cube_points(bench: Bench) -> None:
    beside_sweep(bench, "count cube-points {}", 6, "3e5", least=2)


def stacked_solids(bench: Bench) -> None:
    for shape in ("cubes", "octahedra"):
        beside_sweep(bench, f"count {shape} {{}} --within tetrahedron", 7, "1e6", least=4)


def stacked_tetrahedra(bench: Bench) -> None:
    beside_sweep(bench, "count tetrahedra {} --within tetrahedron", 7, "7e5", least=4)


GROUPS = (cube_points, stacked_solids, stacked_tetrahedra)
