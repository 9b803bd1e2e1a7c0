"""The counts that were quadratic in release 1.2.0.

Each is set beside that release if there is --against, and otherwise beside its method in this
build: the sweep or the walk. That runs at a smaller size, and is scaled as n^2. For polygons this
leaves out a logarithm, in its favour.
"""
from measure import Bench, show

CLASSES = "--up-to symmetry"
SOLIDS = ("cubes", "tetrahedra", "octahedra")
POLYGONS = ("triangles", "squares", "hexagons")
PARTS = 151


def scaled_older(bench: Bench, method: str, job: str, size: int, smaller: int) -> tuple[float, str]:
    """The older method's CPU time, and its name. `job` has {} for its size."""
    runner, option, name = bench, f" --method {method}", f"the {method}"
    if bench.against:
        runner, option, name = Bench(bench.against, 1), "", "release 1.2.0"
    cpu = min(runner.once(f"zcubes {job.format(smaller)} -t 1{option}").cpu for _ in range(min(bench.rounds, 2)))
    return cpu * (size / smaller) ** 2, f"{name} (at {smaller}, scaled as n^2)"


def beside_sweep(bench: Bench, job: str, size: int, smaller: int, least: float) -> None:
    """The long run is made once."""
    before, name = scaled_older(bench, "sweep", job, size, smaller)
    (tenth,) = bench.compare(f"zcubes {job.format(size // 10)} -t 1")
    after = bench.once(f"zcubes {job.format(size)} -t 1").cpu
    show(f"`{job.format(size)}`, {name} / this", before / after, least=least)
    show(f"`{job.format(size)}` / a tenth of the size", after / tenth.cpu, most=45)
    show(f"`{job.format(size)}`, CPU seconds", after)


def cube_points(bench: Bench) -> None:
    beside_sweep(bench, "count cube-points {}", 10**6, 300000, least=2)


def stacked_solids(bench: Bench) -> None:
    for shape in SOLIDS:
        beside_sweep(bench, f"count {shape} {{}} --within tetrahedron", 10**7, 10**6, least=4)


def polygon_counts(bench: Bench) -> None:
    """Tasks are dealt in turn, so a part is a fair sample of the whole."""
    for shape in POLYGONS:
        for option, least in (("", 4), (" --within tetrahedron", 2), (" --up-to translation", 2)):
            job = f"count {shape} {{}}{option}"
            before, name = scaled_older(bench, "sweep", job, 10**6, 40000)
            (part,) = bench.compare(f"zcubes {job.format('1e6')} -t 1 --part 50/{PARTS} -o sample.part")
            after = part.cpu * PARTS
            show(f"`{job.format('1e6')}`, {name} / this (from one of {PARTS} parts)", before / after, least=least)
            if not option:
                show(f"`{job.format('1e6')}`, CPU seconds, likewise", after)
                show(f"{shape}, 1e6 / 1e5", after / bench.once(f"zcubes {job.format('1e5')} -t 1").cpu, most=55)


def beside_walk(bench: Bench, job: str, size: int, smaller: int, least: float) -> None:
    before, name = scaled_older(bench, "walk", job, size, smaller)
    (after,) = bench.compare(f"zcubes {job.format(size)} -t 1")
    show(f"`{job.format(size)}`, {name} / this", before / after.cpu, least=least)


def solid_classes(bench: Bench) -> None:
    for command in ("count", "table"):
        for shape in SOLIDS:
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


GROUPS = (cube_points, stacked_solids, polygon_counts, solid_classes, polygon_classes, plane_sizes)
