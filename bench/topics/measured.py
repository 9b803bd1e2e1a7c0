"""Measured rotations, through the Python package."""
import importlib
import os
import sys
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


GROUPS = (nearest,)
