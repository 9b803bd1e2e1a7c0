"""Measured rotations, through the Python package and from a file."""
import importlib
import os
import sys
import tempfile
import time
import timeit
from pathlib import Path

from measure import Bench, show


def nearest(bench: Bench) -> None:
    sys.path.insert(0, str(Path(bench.path.split(os.pathsep)[0], "python")))
    zcubes, numpy = map(importlib.import_module, ("zcubes", "numpy"))
    rows = numpy.random.default_rng(0).normal(size=(10**6, 3, 3))
    rows[:, 2] = numpy.cross(rows[:, 0], rows[:, 1])
    rows[:, 1] = numpy.cross(rows[:, 2], rows[:, 0])
    matrices = rows / numpy.linalg.norm(rows, axis=2, keepdims=True)
    seconds = timeit.repeat(lambda: zcubes.nearest(matrices), timer=time.process_time, number=1, repeat=bench.rounds)
    show("Python: `nearest` of 10^6 uniform matrices, seconds", min(seconds), most=5)

    angles = numpy.random.default_rng(0).uniform(0, (360, 180, 360), (10**6, 3))
    seconds = timeit.repeat(lambda: zcubes.nearest(euler=angles), timer=time.process_time, number=1, repeat=bench.rounds)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "boundaries.csv")
        numpy.savetxt(path, angles, delimiter=",", header="phi1,Phi,phi2")
        (cost,) = bench.compare(f"zcubes nearest {path}")
    show("`nearest` of 10^6 rows of Euler angles from `savetxt`, against Python's of the array", cost.cpu / min(seconds), most=3)


GROUPS = (nearest,)
