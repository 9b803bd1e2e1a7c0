"""Counts up to symmetry and up to congruence, beside the walk.

The walk runs at a smaller size, and its time is multiplied by the square of the ratio. For polygons
that leaves out a logarithm, in the walk's favour.
"""
from measure import Bench, show

CLASSES = "--up-to symmetry -t 1"


def beside_walk(bench: Bench, job: str, size: int, smaller: int, least: float) -> None:
    """`job` has {} for its size."""
    walk, fastest = bench.compare(f"zcubes {job.format(smaller)} --method walk", f"zcubes {job.format(size)}")
    name = job.format(size).removesuffix(" -t 1")
    show(f"`{name}`, the walk / auto", walk.cpu * (size / smaller) ** 2 / fastest.cpu, least=least)


def solid_classes(bench: Bench) -> None:
    for command in ("count", "table"):
        for shape in ("cubes", "tetrahedra", "octahedra"):
            beside_walk(bench, f"{command} {shape} {{}} {CLASSES}", 100000, 30000, least=30)
    for job in ("count cubes {0}", "count cubes {0}x{1}x{2}", "table cubes {0}"):
        small, large = (job.format(n, n * 11 // 10, n * 12 // 10) for n in (200000, 2000000))
        before, after = bench.compare(f"zcubes {small} {CLASSES}", f"zcubes {large} {CLASSES}")
        show(f"`{large} --up-to symmetry` / a tenth of the size", after.cpu / before.cpu, most=45)


def polygon_classes(bench: Bench) -> None:
    for shape in ("triangles", "squares", "hexagons"):
        beside_walk(bench, f"count {shape} {{}} {CLASSES}", 100000, 5000, least=10)
    classes, figures = bench.compare(f"zcubes table squares 3e4 {CLASSES}",
                                     "zcubes table squares 3e4 --up-to translation -t 1")
    show("`table squares 3e4`, up to symmetry / up to translation", classes.cpu / figures.cpu, most=1.2)


def plane_sizes(bench: Bench) -> None:
    beside_walk(bench, "table A108279 {} -t 1", 20000, 7000, least=8)


GROUPS = (solid_classes, polygon_classes, plane_sizes)
