"""Bad arguments get a clear error, and nothing leaks."""

import contextlib
import ctypes
import gc
import io
import itertools
import pickle
import sys
import threading
import unittest

import zcubes
from support import Case, has, python
from zcubes import ArgumentError, LimitError, NoFigureError

TRIANGLE = [[0, 0, 0], [0, 1, 1], [1, 1, 0]]
T3 = [[1, -2, 2], [2, -1, -2], [-2, -2, -1]]
OPTIONS = {"threads": 1, "method": "auto", "kernel": "auto", "check": False, "progress": False}
GOOD_CALLS = [
    (zcubes.count, {"what": "cubes", "grid": 3, "by": "size", "orientation": "aligned", "side_squared": 1}),
    (zcubes.count, {"what": "cubes", "grid": 3, "checkpoint_interval": None, **OPTIONS}),
    (zcubes.table, {"what": "cubes", "n": 3, "within": "tetrahedron", "up_to": "symmetry"}),
    (zcubes.table, {"what": "A098928", "n": 3, "first": 1}),
    (zcubes.count_part, {"what": "cubes", "grid": 3, "part": 1, "parts": 1, "path": "part"}),
    (zcubes.merge, {"paths": ["part"]}),
    (zcubes.verify, {"what": "cubes", "terms": [1, 9], "first": 1}),
    (zcubes.figures, {"shape": "cubes", "grid": 3}),
    (zcubes.sample, {"shape": "cubes", "grid": 3, "draws": 2, "seed": 1}),
    (zcubes.classes, {"sides": 3}),
    (zcubes.class_count, {"side": 3, "cubes": True}),
    (zcubes.nearest, {"sides": 3, "axis": (1, 1, 1), "angle": 60}),
    (zcubes.nearest, {"euler": (1, 2, 3), "unit": "radians"}),
    (zcubes.nearest, {"rotation": [[0, 1, 0], [0, 0, 1], [1, 0, 0]]}),
    (zcubes.planes, {"sides": 3}),
    (zcubes.plane_count, {"d": 3}),
    (zcubes.rotations, {"sides": 3, "axis": (1, 1, 1), "angle": 60}),
    (zcubes.construct, {"shape": "cube", "normal": (1, 1, 1), "m": 1, "n": 0}),
    (zcubes.construct, {"shape": "cube", "edge": (1, 2, 2)}),
    (zcubes.inspect, {"source": TRIANGLE, "read_as": "points"}),
    (zcubes.compose, {"left": T3, "right": T3}),
]


class MallocInfo(ctypes.Structure):
    _fields_ = [("fields", ctypes.c_size_t * 10)]


class Errors(Case):
    def test_messages(self):
        self.fails(ValueError, "did you mean 'tetrahedra'", zcubes.count, "tetrahedar", 3)
        self.fails(TypeError, "did you mean 'threads'", zcubes.count, "cubes", 3, thread=2)
        self.fails(TypeError, "no option 'method'", zcubes.figures, "cubes", 3, method="brute")
        self.fails(TypeError, "10**6, not the float", zcubes.count, "cubes", 1e6)
        self.fails(TypeError, "bool", zcubes.count, "cubes", True)
        self.fails(TypeError, "bytes", zcubes.count, "cubes", b"10")
        self.fails(ValueError, "negative", zcubes.table, "cubes", -1)
        self.fails(ValueError, "at least 1", zcubes.count, "cubes", 3, side_squared=0)
        self.fails(ValueError, "unknown orientation", zcubes.count, "cubes", 3, orientation="any")
        for n in (10**10 + 1, 2**64 + 3, 10**5000):
            self.fails(LimitError, "10000000000", zcubes.count, "cubes", n)
        self.fails(LimitError, "10^60", zcubes.estimate, "cubes", 10**5000)
        self.fails(LimitError, "10000000", zcubes.figures, "cubes", 10**8)
        self.fails(LimitError, "seed", zcubes.sample, "cubes", 3, 1, 2**64)
        self.fails(NoFigureError, "no", zcubes.sample, "octahedra", 1, 1)
        self.fails(NoFigureError, "not a regular", zcubes.inspect, [[0, 0, 0], [2, 1, 0], [3, 3, 0], [1, 2, 0]])
        self.assertRaisesRegex(ArgumentError, "^a row has 2 numbers", zcubes.inspect, [[0, 0, 0], [1, 1], [0, 1, 1]])
        self.fails(ArgumentError, "2.5", zcubes.inspect, [[2.5, 0, 0], *TRIANGLE[1:]])
        self.fails(ArgumentError, "inspect_all", zcubes.inspect, zcubes.figures("cubes", 10**6))
        self.fails(ArgumentError, "too many", zcubes.inspect, itertools.count())
        self.fails(OSError, "missing.txt", zcubes.inspect, "missing.txt")
        self.fails(OSError, "no/such", zcubes.count_part, "cubes", 3, 1, 1, "no/such/folder")

    def test_any_argument_in_any_place(self):
        loop = []
        loop.append(loop)
        odd = [None, True, -1, 0, 2**63, 2**64, -(10**5000), 10**5000, 0.5, float("nan"), 1j, "", "\0", "\ud800", "3",
               b"\xff", object(), type, {}, {1: None}, {1, 2}, range(-1, 2), [[]], [None], loop]  # fmt: skip
        odd += [[value] * 3 for value in odd] + [[[value] * 3] * 3 for value in odd]
        if has("scipy", "pandas"):
            import pandas
            from scipy.spatial.transform import Rotation

            odd += [Rotation.identity(), Rotation.identity(3), pandas.NA, pandas.DataFrame(TRIANGLE)]
        calls = list(GOOD_CALLS)
        if has("plotly"):
            calls.append((zcubes.draw, {"figures": TRIANGLE, "grid": 2, "view": (0, 0), "title": ""}))
        refused = 0
        for function, good in calls:
            function(**good)
            for key, value in itertools.product(good, odd):
                try:
                    with contextlib.redirect_stderr(io.StringIO()):
                        function(**{**good, key: value})
                except zcubes.Error as error:
                    self.assertLess(len(str(error)), 1000)
                    self.assertEqual(pickle.loads(pickle.dumps(error)).args, error.args)
                    refused += 1
        self.assertGreater(refused, 3000)

    def test_missing_packages(self):
        done = python("""if True:
            import sys
            sys.modules.update(numpy=None, plotly=None, tqdm=None)
            import zcubes
            for call in "arrays('cubes', 1)", "plot('cubes', 3)", "count('cubes', 1, progress=True)":
                try:
                    eval(call, vars(zcubes))
                except zcubes.MissingPackageError as error:
                    print(error.name)
        """)
        self.assertEqual(done.stdout.split(), ["numpy", "plotly", "tqdm"], done.stderr)

    @unittest.skipUnless(hasattr(ctypes.CDLL(None), "mallinfo2"), "needs glibc")
    def test_no_leaks(self):
        mallinfo = ctypes.CDLL(None).mallinfo2
        mallinfo.restype = MallocInfo

        def use():
            for function, good in GOOD_CALLS:
                function(**good)
                with contextlib.suppress(zcubes.Error):
                    function(**{**good, list(good)[-1]: 2**63})
            with contextlib.suppress(ZeroDivisionError):
                next(zcubes.figures("cubes", 10, progress=lambda _: 1 / 0))

        def held_after(rounds):
            for _ in range(rounds):
                thread = threading.Thread(target=use)
                thread.start()
                thread.join()
            gc.collect()
            sys._clear_type_cache()  # it holds names, up to a bound
            return sys.getallocatedblocks(), mallinfo().fields[7] + mallinfo().fields[4]  # in the heap, and mapped

        before, after = held_after(20), held_after(100)
        self.assertLess(after[0] - before[0], 100)
        self.assertLess(after[1] - before[1], 20000)


if __name__ == "__main__":
    unittest.main()
