"""The Python package beside the command. The build must have it, as that of scripts/bench does."""
import importlib
import os
import sys
import timeit
from pathlib import Path

from measure import Bench, show

ARRAYS = """import sys
sys.path.insert(0, "packages")
import zcubes
assert sum(map(len, zcubes.arrays("cubes", int(sys.argv[1])))) == zcubes.count("cubes", int(sys.argv[1]))
"""


def python(bench: Bench) -> None:
    packages = Path(bench.path.split(os.pathsep)[0], "python")
    sys.path.insert(0, str(packages))
    zcubes = importlib.import_module("zcubes")

    tables, commands = [], []
    for _ in range(bench.rounds):
        started = timeit.default_timer()
        terms = zcubes.table("cubes", 10**6)
        tables.append(timeit.default_timer() - started)
        del terms
        commands.append(bench.once("zcubes table cubes 1e6 -o table.txt").wall)
    show('Python: `table("cubes", 10**6)` / the command writing to a file', min(tables) / min(commands), most=1.5)

    call = min(timeit.repeat(lambda: zcubes.count("cubes", 100), number=1000, repeat=bench.rounds)) / 1000
    show('Python: `count("cubes", 100)`, microseconds', call * 1e6)

    # Whole processes, so with the start of Python and NumPy. The grid of size 53 has 10.8 million cubes.
    Path("packages").symlink_to(packages)
    Path("arrays.py").write_text(ARRAYS)
    Path("python").symlink_to(sys.executable)
    arrays, tenth, pipe = bench.compare("./python arrays.py 53", "./python arrays.py 33", "zcubes list 53 | cat")
    show("Python: ten million cubes as arrays / `list` into a pipe", arrays.wall / pipe.wall, most=2)
    show("Python: memory for ten million cubes as arrays / one million", arrays.megabytes / tenth.megabytes, most=1.1)


GROUPS = (python,)
