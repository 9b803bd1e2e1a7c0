"""Measured rotations, through the Python package and from a file."""
import importlib
import os
import subprocess
import sys
import time
import timeit
from pathlib import Path

from measure import Bench, show

OF_ARRAY = """import numpy, time, timeit, zcubes
angles = numpy.random.default_rng(0).uniform(0, (360, 180, 360), (10**6, 3))
seconds = timeit.repeat(lambda: zcubes.nearest(euler=angles), timer=time.process_time, number=1, repeat=3)
print(zcubes.__version__, min(seconds))
"""


def nearest(bench: Bench) -> None:
    sys.path.insert(0, str(Path(bench.path.split(os.pathsep)[0], "python")))
    zcubes, numpy = map(importlib.import_module, ("zcubes", "numpy"))
    rows = numpy.random.default_rng(0).normal(size=(10**6, 3, 3))
    rows[:, 2] = numpy.cross(rows[:, 0], rows[:, 1])
    rows[:, 1] = numpy.cross(rows[:, 2], rows[:, 0])
    matrices = rows / numpy.linalg.norm(rows, axis=2, keepdims=True)
    seconds = timeit.repeat(lambda: zcubes.nearest(matrices), timer=time.process_time, number=1, repeat=bench.rounds)
    show("Python: `nearest` of 10^6 uniform matrices, seconds", min(seconds), most=5)

    # The array is timed in the package of --against, if that has `nearest`.
    builds = [bench.against] if bench.against and (bench.against / "python/zcubes/_nearest.py").exists() else []
    path = os.pathsep.join([*(str(build / "python") for build in builds), *sys.path])
    printed = subprocess.check_output([sys.executable, "-c", OF_ARRAY], env={"PYTHONPATH": path}, text=True)
    version, array_seconds = printed.split()
    angles = numpy.random.default_rng(0).uniform(0, (360, 180, 360), (10**6, 3))
    numpy.savetxt("boundaries.csv", angles, delimiter=",", header="phi1,Phi,phi2")
    (cost,) = bench.compare("zcubes nearest boundaries.csv")
    ratio = cost.cpu / float(array_seconds)
    show(f"`nearest` of 10^6 rows from `savetxt` / Python's of the array, in {version}", ratio, most=3)


GROUPS = (nearest,)
