"""Counts of polygons, and counts up to symmetry and up to congruence.

Each is set beside release 1.2.0 if there is --against, and otherwise beside the method of that
release in this build: the sweep or the walk.
"""
from measure import Bench, older, show

CLASSES = "--up-to symmetry"
POLYGONS = ("triangles", "squares", "hexagons")


def from_a_part(bench: Bench, command: str, parts: int) -> float:
    """The CPU time of a whole job. Its tasks are dealt in turn, so a part is a fair sample."""
    return bench.once(f"{command} --part {parts // 3}/{parts} -o sample.part").cpu * parts


def polygon_counts(bench: Bench) -> None:
    old, command, name = older(bench, "sweep")
    for shape in POLYGONS:
        for option, least in (("", 4), (" --within tetrahedron", 2), (" --up-to translation", 2)):
            job = f"count {shape} 1e6{option}"
            before, after = from_a_part(old, command.format(job), 401), from_a_part(bench, f"zcubes {job} -t 1", 101)
            show(f"`{job}`, {name} / this, each from one part", before / after, least=least)
            if not option:
                tenth = bench.once(f"zcubes count {shape} 1e5 -t 1")
                show(f"`{job}`, CPU seconds, from one part", after)
                show(f"{shape}, 1e6 / 1e5", after / tenth.cpu, most=55)


def beside_walk(bench: Bench, job: str, size: int, smaller: int, least: float) -> None:
    """`job` has {} for its size. For polygons the scaling leaves out a logarithm, in the walk's favour."""
    old, command, name = older(bench, "walk")
    before = old.once(command.format(job.format(smaller))).cpu * (size / smaller) ** 2
    (after,) = bench.compare(f"zcubes {job.format(size)} -t 1")
    show(f"`{job.format(size)}`, {name} (at {smaller}, scaled as n^2) / this", before / after.cpu, least=least)


def solid_classes(bench: Bench) -> None:
    for command in ("count", "table"):
        for shape in ("cubes", "tetrahedra", "octahedra"):
            beside_walk(bench, f"{command} {shape} {{}} {CLASSES}", 100000, 30000, least=30)
    for job in ("count cubes {0}", "count cubes {0}x{1}x{2}", "table cubes {0}"):
        small, large = (job.format(n, n * 11 // 10, n * 12 // 10) for n in (100000, 1000000))
        before, after = bench.compare(f"zcubes {small} {CLASSES} -t 1", f"zcubes {large} {CLASSES} -t 1")
        show(f"`{large} {CLASSES}` / a tenth of the size", after.cpu / before.cpu, most=45)


def polygon_classes(bench: Bench) -> None:
    for shape in POLYGONS:
        beside_walk(bench, f"count {shape} {{}} {CLASSES}", 100000, 5000, least=10)
    for job in ("count squares 5e4", "table squares 3e4"):
        classes, figures = bench.compare(f"zcubes {job} {CLASSES} -t 1", f"zcubes {job} --up-to translation -t 1")
        show(f"`{job}`, up to symmetry / up to translation", classes.cpu / figures.cpu, most=1.2)


def plane_sizes(bench: Bench) -> None:
    beside_walk(bench, "table A108279 {}", 20000, 7000, least=8)


GROUPS = (polygon_counts, solid_classes, polygon_classes, plane_sizes)
