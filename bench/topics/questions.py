"""Rotations by axis and angle, and figures on an edge."""
from measure import Bench, show


def rotations(bench: Bench) -> None:
    jobs = [f"zcubes rotations 1..{last} --axis 1,1,0" for last in ("1e5", "1e6")]
    small, large = (
        cost.cpu / bench.output(job).count("\n") for job, cost in zip(jobs, bench.compare(*jobs))
    )
    show("`rotations 1..1e6 --axis 1,1,0`, microseconds a line", large * 1e6)
    show("`rotations 1..1e6 --axis 1,1,0` / `1..1e5`, per line", large / small, most=1.5)
    found, none = bench.compare(
        "zcubes rotations --axis 1,0,0 --angle 0.026994",
        "zcubes rotations --axis 1,0,0 --angle 45.0000000 2>/dev/null || test $? = 1",
    )
    show("one angle with Σ near 10^7, seconds", found.wall, most=1)
    show("one angle that no Σ has, seconds", none.wall, most=1)


def edges(bench: Bench) -> None:
    # The rows of the search are most for an edge that is a large multiple of a short one.
    costs = bench.compare(
        "zcubes construct cube --edge 801125,0,0",
        "zcubes construct octahedron --edge 0,981981,981981",
        "zcubes construct square --edge 500000,1000000,1000000",
    )
    show("the slowest of three edges near 10^6, seconds", max(cost.wall for cost in costs), most=1)


GROUPS = (rotations, edges)
