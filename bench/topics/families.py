"""Lists up to translation, symmetry and congruence."""
from measure import Bench, show

LISTS = (("cubes", "translation", 1500), ("cubes", "symmetry", 6000), ("triangles", "symmetry", 1000),
         ("cubes", "congruence", 300000), ("triangles", "congruence", 1500))


def lists_of_kinds(bench: Bench) -> None:
    """The time for each line must not grow with the grid."""
    for shape, up_to, n in LISTS:
        jobs = [f"{shape} {grid} --up-to {up_to}" for grid in (n, 3 * n)]
        costs = bench.compare(*(f"zcubes list {job}" for job in jobs))
        small, large = (cost.cpu / int(bench.output(f"zcubes count {job}")) for job, cost in zip(jobs, costs))
        show(f"`list {jobs[0]}`, microseconds a line", 1e6 * small)
        show("thrice that grid / that, for each line", large / small, most=1.5)


GROUPS = (lists_of_kinds,)
