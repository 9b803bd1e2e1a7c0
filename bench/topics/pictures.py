"""Pictures and meshes of as many figures as they take."""
from measure import Bench, show


def pictures(bench: Bench) -> None:
    for most, extensions in [(1000, ("svg", "png", "pdf")), (100_000, ("obj", "off", "ply", "stl", "glb"))]:
        for count in (most, most // 10):
            bench.once(f"zcubes list 1000 --sample {count} -o {count}.txt")
        for extension in extensions:
            whole, tenth = bench.compare(*(f"zcubes draw {n}.txt -o drawn.{extension}" for n in (most, most // 10)))
            show(f"`draw` of {most:,} cubes as .{extension}, seconds", whole.wall, most=5)
            show(f"`draw` as .{extension}, {most:,} cubes / {most // 10:,}", whole.cpu / tenth.cpu, most=12)


def worksheets(bench: Bench) -> None:
    for shape, grid in [("squares", "9x9"), ("cubes", "6")]:
        for count in (1000, 100):
            bench.once(f"zcubes list {shape} {grid} --sample {count} -o {count}.txt")
        for output in ("-o each.pdf", "--labels -o each.svg"):
            whole, tenth = bench.compare(*(f"zcubes draw {n}.txt --each {output}" for n in (1000, 100)))
            show(f"`draw --each {output}` of 1,000 {shape}, CPU seconds", whole.cpu, most=5)
            show(f"`draw --each {output}`, 1,000 {shape} / 100", whole.cpu / tenth.cpu, most=12)


GROUPS = (pictures, worksheets)
