"""Tables within the tetrahedron, and up to translation."""
from measure import Bench, show

SOLIDS = ("cubes", "tetrahedra", "octahedra")
POLYGONS = ("triangles", "squares", "hexagons")


def stack(bench: Bench) -> None:
    for shape in SOLIDS + POLYGONS:
        job = f"zcubes table {shape} 1e5 -t 1"
        commands = (f"{job} --method sweep", f"{job} --within tetrahedron")
        cube, within = bench.compare(*commands) if shape in SOLIDS else map(bench.once, commands)
        show(f"`table {shape} 1e5`, within the tetrahedron / the sweep", within.cpu / cube.cpu, most=2)
        if shape == "triangles":
            show("`table triangles 1e5 --within tetrahedron`, seconds", within.cpu)
            show("its peak memory / that in the cube", within.megabytes / cube.megabytes, most=1)


def translation(bench: Bench) -> None:
    for job in ("table cubes 1e6", "table triangles 3e4"):
        plain, once = bench.compare(f"zcubes {job} -t 1", f"zcubes {job} -t 1 --up-to translation")
        show(f"`{job}`, up to translation / plain", once.cpu / plain.cpu, most=1.2)


GROUPS = (stack, translation)
