"""The methods of counting, and long runs."""
from measure import Bench, show

SOLIDS = ("cubes", "tetrahedra", "octahedra")


def tables(bench: Bench) -> None:
    points, lines = zip(*(map(int, row.split()) for row in bench.output("updates 1000000").splitlines()))
    cubes, tetrahedra, octahedra, two, floor, last_terms, count, by_lines, box, sweep, sweep_floor = bench.compare(
        *(f"zcubes table {shape} 1e6 -t 1 --method shifts" for shape in SOLIDS),
        "zcubes table 1e6 -t 2",
        f"shifts_floor 1000000 {lines[0]}",
        "zcubes table 1e6 --from 999999 -t 1",
        "zcubes count 1e6 -t 1",
        "zcubes count 1e6 -t 1 --method lines",
        "zcubes count 900000x1000000x1100000 -t 1",
        "zcubes table 1e6 -t 1 --method sweep",
        f"sweep_floor {points[0]}",
    )
    show("`table 1e6` on two threads, seconds", two.wall)
    show("`table 1e6`, sweep / shifts", sweep.cpu / cubes.cpu, least=4)
    show("`table 1e6`, shifts / its floor", cubes.cpu / floor.cpu)
    show("`table 1e6`, the sweep / its floor", sweep.cpu / sweep_floor.cpu, most=2.5)
    show("tetrahedra / cubes, by shifts", tetrahedra.cpu / cubes.cpu, most=2.5)
    show("octahedra / cubes, by shifts", octahedra.cpu / cubes.cpu, most=2.5)
    show("`table 1e6`, one thread / two", cubes.wall / two.wall, least=1.8)
    show("`table 1e6` on two threads, peak megabytes", two.megabytes, most=48 + 2 * 64)
    show("`table 1e6 --from 999999` / `count 1e6`", last_terms.cpu / count.cpu, most=3)
    show("`count 900000x1000000x1100000` / `count 1e6`, by lines", box.cpu / by_lines.cpu, most=12)


def large_tables(bench: Bench) -> None:
    """Once each: the sweep takes minutes."""
    shifts, sweep = (bench.once(f"zcubes table 1e7 -t 2 --method {method}") for method in ("shifts", "sweep"))
    show("`table 1e7`, sweep / shifts", sweep.cpu / shifts.cpu, least=12)


def growth(bench: Bench) -> None:
    table, larger_table, count, larger_count = bench.compare(
        *(f"zcubes table {n} -t 2" for n in ("1e6", "1e7")),
        *(f"zcubes count octahedra {n} -t 1 --method lines" for n in ("4e5", "4e6")),
    )
    show("`table 1e7` on two threads, seconds", larger_table.wall)
    show("`table 1e7` / `table 1e6`", larger_table.cpu / table.cpu, most=36)
    show("`table 1e7` on two threads, peak megabytes", larger_table.megabytes, most=480 + 2 * 64)
    show("octahedra by lines, 4e6 / 4e5", larger_count.cpu / count.cpu, most=36)


def kernels_of(bench: Bench) -> list[str]:
    """Those that this processor has, from the best."""
    names = ["avx512", "avx2", "portable"]
    return names[names.index(bench.output("zcubes --version").split()[-1].rstrip(")")):]


def kernels(bench: Bench) -> None:
    names = kernels_of(bench)
    for job in ("table 3e5", "count 1e6"):
        best, *others = bench.compare(*(f"zcubes {job} -t 1 --kernel {name}" for name in names))
        for name, cost in zip(names[1:], others):
            show(f"`{job}`, {name} / {names[0]}", cost.cpu / best.cpu)
    if int(bench.output("baseline 10000")) != int(bench.output("zcubes count 10000")):
        raise SystemExit("the baseline miscounts")
    plain, table, count = bench.compare("baseline 50000", "zcubes table 5e4 -t 1", "zcubes count 5e4 -t 1")
    show("the baseline / `table 5e4`", plain.cpu / table.cpu)
    show("the baseline / `count 5e4`", plain.cpu / count.cpu)


def small(bench: Bench) -> None:
    start, count, table = bench.compare("zcubes --version", "zcubes count 100", "zcubes table 10000", more_rounds=10)
    show("`count 100` / `--version`", count.wall / start.wall, most=5)
    show("`table 10000` / `--version`", table.wall / start.wall, most=5)
    worst = max(float(line.split()[0]) for line in bench.output("choice").splitlines())
    show("`auto` / the fastest method, at worst", worst, most=1.3)


def figures(bench: Bench) -> None:
    table, points, sample, triangles, squares = bench.compare(
        "zcubes table 1e5 -t 1 --method sweep",
        "zcubes count cube-points 1e5 -t 1 --method sweep",
        "zcubes list 100000 --sample 1000",
        *(f"zcubes table {shape} 1e5 -t 1" for shape in ("triangles", "squares")),
    )
    show("`count cube-points 1e5 --method sweep` / the sweep to 1e5", points.cpu / table.cpu, most=25)
    show("`table triangles 1e5` / the sweep to 1e5", triangles.cpu / table.cpu, most=110)
    show("`table squares 1e5` / the sweep to 1e5", squares.cpu / table.cpu, most=140)
    show("`list 100000 --sample 1000` / the sweep to 1e5", sample.cpu / table.cpu, most=10)
    bench.once("zcubes list 50 -o listed")
    listing, copying = bench.compare("zcubes list 50 | cat", "cat listed | cat")
    show("`list 50` / `cat` of its bytes, into a pipe", listing.wall / copying.wall, most=3)


def paper(bench: Bench) -> None:
    by_paper, by_sweep, many, one, planes, more_planes = bench.compare(
        *(f"zcubes count 7500 -t 1 --method {method}" for method in ("paper", "sweep")),
        "zcubes classes 1..2001",
        "zcubes classes 1000001",
        "zcubes planes 100003",
        "zcubes planes 1000003",
    )
    show("`count 7500`, paper / sweep", by_paper.cpu / by_sweep.cpu, most=3000)
    show("`classes 1..2001`, seconds", many.wall, most=1)
    show("`classes 1000001`, seconds", one.wall, most=1)
    show("`planes 1000003` / `planes 100003`", more_planes.cpu / planes.cpu)


def sheets(bench: Bench) -> None:
    one, two, floor, plain = bench.compare(
        "zcubes count 1e7 -t 1 --method sheets",
        "zcubes count 1e7 -t 2 --method sheets",
        "sheets_floor 1e7",
        "zcubes count 1e7 -t 1 --method lines",
    )
    show("`count 1e7` on two threads, seconds", two.wall)
    show("`count 1e7`, one thread / two", one.wall / two.wall, least=1.8)
    show("`count 1e7`, peak megabytes", two.megabytes, most=64)
    show("`count 1e7`, lines / sheets", plain.cpu / one.cpu, least=4)
    show("`count 1e7`, sheets / its floor", one.cpu / floor.cpu)


def large_counts(bench: Bench) -> None:
    """The larger once each."""
    smaller = bench.compare(*(f"zcubes count {shape} 1e7 -t 2 --method sheets" for shape in SOLIDS))
    for shape, tenth in zip(SOLIDS, smaller):
        larger = bench.once(f"zcubes count {shape} 1e8 -t 2").cpu
        show(f"`count {shape} 1e8`, CPU seconds", larger)
        show(f"{shape} by sheets, 1e8 / 1e7", larger / tenth.cpu, most=15)


def releases(bench: Bench) -> None:
    """Only with --against. The larger jobs run once, and only with AVX2."""
    if bench.against is None:
        return
    old = Bench(bench.against, 1)
    for kernel in kernels_of(bench):
        jobs = [(job, 1, min(bench.rounds, 2)) for job in ("count 1e7", "table 1e6")]
        jobs += [(job, 2, 1) for job in ("count 1e8", "table 1e7") if kernel == "avx2"]
        for job, threads, rounds in jobs:
            command = f"zcubes {job} -t {threads} --kernel {kernel}"
            before, now = map(min, zip(*((old.once(command).cpu, bench.once(command).cpu) for _ in range(rounds))))
            what = f"`{job} --kernel {kernel}`, release 1.2.0 / this"
            if kernel == "avx2":
                show(what, before / now, least=1.4, is_aim=True)
            else:
                show(what, before / now)


def long_runs(bench: Bench) -> None:
    for job, most in (("table 1e7", 1.3), ("count 2e7", 1.2), ("count 2e6", 1.2)):
        whole, *parts, merge = bench.compare(
            f"zcubes {job} -t 1",
            *(f"zcubes {job} -t 1 --part {i}/16 -o {i}.part" for i in range(1, 17)),
            "zcubes merge " + " ".join(f"{i}.part" for i in range(1, 17)),
        )
        total = sum(part.cpu for part in parts)
        show(f"`{job}`, the slowest of 16 parts / their mean", max(part.cpu for part in parts) * 16 / total, most=1.3)
        # Starting 17 processes takes an eighth of the shortest job, so that target is reported but does not fail.
        ratio = (total + merge.cpu) / whole.cpu
        show(f"`{job}`, 16 parts and their merge / unsplit", ratio, most=most, is_aim=job == "count 2e6")

    # Noise would hide a cost of 2%, so one save is timed by itself: the largest, of a whole table.
    bench.once("zcubes table 1e6 --checkpoint saved")
    (saving,) = bench.compare("zcubes table 1e6 --checkpoint saved --part 1/1 -o copy")
    show("loading and saving `table 1e6`, per cent of the 60 s between saves", saving.wall / 60 * 100, most=2)


GROUPS = (tables, large_tables, growth, kernels, small, figures, paper, sheets, large_counts, releases, long_runs)
