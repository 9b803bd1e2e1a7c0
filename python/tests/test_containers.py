"""A container is understood rightly, or refused."""

import dataclasses
import io
import random
import subprocess
import unittest
import warnings
from collections import namedtuple

import zcubes
from support import COMMAND, Case, needs, python

T3 = [[1, -2, 2], [2, -1, -2], [-2, -2, -1]]
TETRAHEDRON = ((-3, 3, 0), (0, 0, 0), (0, 3, 3), (1, 4, -1))
TERMS = {3: 9, 4: 36, 5: 100}


class Plain(Case):
    def test_what_has_no_order(self):
        rows = set(map(tuple, T3))
        self.fails(TypeError, "no order", zcubes.compose, rows, T3)
        self.assertEqual(zcubes.inspect(rows).shape, "triangle")
        self.fails(TypeError, "no order", zcubes.inspect, [{0, 1, 2}, {1, 2, 3}, {2, 3, 4}])
        self.fails(ValueError, "other rows", zcubes.inspect, [(0, 1, 2), {0, 1, 2}, (2, 0, 1)])
        for terms in ({0, 1, 9}, TERMS.keys()):
            self.fails(TypeError, "the terms", zcubes.verify, "A098928", terms)
        self.fails(TypeError, "dict", zcubes.merge, {"part": 1})

    def test_labels(self):
        point = namedtuple("point", "z y x")
        self.assertEqual(zcubes.inspect([point(*vertex[::-1]) for vertex in TETRAHEDRON]).vertices, TETRAHEDRON)

        class Frame(list):
            columns = (0, 1)

        self.fails(TypeError, "labels", zcubes.verify, "A098928", Frame([0, 1]))
        self.fails(TypeError, "labels", zcubes.inspect, Frame(T3))

    def test_spot(self):
        self.assertEqual([bool(zcubes.verify("cubes", {3: 36, 8: 1648}, spot=spot)) for spot in (False, True)], [0, 1])

    def test_no_package_is_imported(self):
        code = f"import sys, zcubes; zcubes.inspect({TETRAHEDRON}); zcubes.verify('cubes', [1]); print(*sys.modules)"
        self.assertEqual({"zcubes", "numpy", "pandas"} & set(python(code).stdout.split()), {"zcubes"})


@needs("numpy")
class Arrays(Case):
    def test_rotations_in_floats(self):
        import numpy

        chosen = random.Random(1).sample(zcubes.rotations(range(3, 100)), 40)
        for rotation in chosen:
            exact, floats = zcubes.inspect(rotation), numpy.array(rotation.matrix) / rotation.sigma
            noisy = floats @ floats.T @ floats
            for array in (floats, noisy, noisy.tolist(), floats.round(5), floats.astype("float32"), floats.ravel()):
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore")
                    self.assertEqual(zcubes.inspect(array), exact)
        with self.assertWarnsRegex(zcubes.ZcubesWarning, "^recognised from rounded digits"):
            self.assertEqual(zcubes.compose(numpy.array(T3) / 3, T3), zcubes.compose(T3, T3))
        with self.assertWarns(zcubes.ZcubesWarning):
            self.assertEqual(zcubes.inspect([[6e-17, -1, 0], [1, 6e-17, 0], [0, 0, 1]]).side, 1)
        cosine, sine = numpy.cos(1), numpy.sin(1)
        for dtype in ("float32", "float64"):
            irrational = numpy.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]], dtype)
            self.fails(ValueError, "rotation", zcubes.inspect, irrational)
        self.fails(ValueError, "whole", zcubes.inspect, numpy.array(TETRAHEDRON) + 0.25)

    def test_masks_and_fields(self):
        import numpy

        self.assertEqual(zcubes.inspect(numpy.ma.array(TETRAHEDRON)).vertices, TETRAHEDRON)
        self.fails(ValueError, "masked", zcubes.inspect, numpy.ma.masked_equal(TETRAHEDRON, 4))
        self.fails(ValueError, "masked", zcubes.verify, "cubes", numpy.ma.masked_equal([1, 9], 9))
        self.fails(ValueError, "masked", zcubes.count, "cubes", numpy.ma.array(3, mask=True))
        fields = numpy.array([(value, n) for n, value in TERMS.items()], [("value", int), ("n", int)])
        self.assertTrue(zcubes.verify("A098928", fields))


@needs("pandas")
class Pandas(Case):
    def test_terms(self):
        from pandas import DataFrame, Series

        self.assertEqual(zcubes.verify("A098928", DataFrame([[1, 7], [2, 7], [3, 7]])).wrong, 3)
        pairs = DataFrame(TERMS.items(), columns=["n", "value"])
        for terms in (
            pairs.convert_dtypes(), Series(TERMS).convert_dtypes(),
            DataFrame(TERMS.items()), DataFrame([(1, 0), *TERMS.items()])[1:], pairs, pairs[["value", "n"]],
            pairs.set_axis(["N", "result"], axis=1), pairs.set_axis(["size", "result"], axis=1),
            pairs.assign(seconds=0.5).set_axis(["a", "b", "c"]),
            pairs.assign(seconds=0.5), pairs.set_index("n"), Series(TERMS), Series(TERMS).reset_index(),
            DataFrame({"A103158": dict.fromkeys(TERMS, 7), "A098928": TERMS}),
        ):  # fmt: skip
            verdict = zcubes.verify("A098928", terms)
            self.assertEqual((verdict.ok, verdict.first, verdict.last), (True, 3, 5), terms)
        self.assertFalse(zcubes.verify("A098928", Series([0, 1, 9], index=[2, 3, 4])))
        self.assertTrue(zcubes.verify("A098928", Series([9, 36]), first=3))
        self.fails(ValueError, "first=0 or first=1", zcubes.verify, "A098928", Series([0, 1, 9]))
        self.assertTrue(zcubes.verify("cubes", Series([0, 1, 9]), first=0))
        self.assertTrue(
            zcubes.verify("cubes", DataFrame({"n": [1000], "cubes": [zcubes.count("cubes", 1000)], "s": [1]}))
        )
        self.fails(ValueError, "no column is 'n'", zcubes.verify, "cubes", DataFrame({"cubes": [1], "solids": [3]}))
        for names in ["n", "p", "q"], ["n", "value", "Value"], ["p", "q", "r", "s"]:
            self.fails(ValueError, "keys", zcubes.verify, "cubes", DataFrame([[1] * len(names)], columns=names))
        self.fails(ValueError, "first", zcubes.verify, "A098928", Series(TERMS), first=1)
        self.fails(ValueError, "a pair", zcubes.verify, "A098928", DataFrame(T3))
        self.fails(TypeError, "index", zcubes.verify, "A098928", Series([0, 1], index=["a", "b"]))

    def test_figures(self):
        from pandas import DataFrame, read_csv

        named = DataFrame(TETRAHEDRON, columns=list("xyz"))
        for source in (
            DataFrame(TETRAHEDRON).convert_dtypes(), named.convert_dtypes(),
            DataFrame(TETRAHEDRON), named, named[list("zxy")], named.T, [named], named.set_axis(list("abc"), axis=1),
            [row for _, row in named[list("zxy")].iterrows()], named.apply(tuple, axis=1),
        ):  # fmt: skip
            self.assertEqual(zcubes.inspect(source).vertices, TETRAHEDRON)
        self.assertEqual(zcubes.compose(DataFrame(T3), T3), zcubes.compose(T3, T3))
        cubes = list(zcubes.figures("cubes", 2))
        listed = subprocess.run([COMMAND, "list", "2", "--format", "csv"], capture_output=True, check=True).stdout
        results = DataFrame(map(dataclasses.asdict, cubes))
        for source in (read_csv(io.BytesIO(listed)), results, results["vertices"], (r for _, r in results.iterrows())):
            self.assertEqual(zcubes.read(source), cubes)
        self.fails(ValueError, "not a regular", zcubes.inspect, named.rename(columns={"z": "id"}))
        with self.assertWarnsRegex(zcubes.ZcubesWarning, "'scale'"):
            self.assertEqual(zcubes.inspect(named.assign(scale=2)).vertices, TETRAHEDRON)

    def test_other_arguments(self):
        from pandas import DataFrame, Series

        self.assertEqual(zcubes.classes(Series([13, 3])), zcubes.classes([13, 3]))
        self.assertEqual(
            zcubes.rotations(3, axis=Series({"z": 0, "x": 1, "y": 1})), zcubes.rotations(3, axis=(1, 1, 0))
        )
        frame = DataFrame([[5, 5, 5]])
        self.fails(TypeError, "DataFrame", zcubes.count, "cubes", frame)
        self.fails(TypeError, "DataFrame", zcubes.classes, frame)
        self.fails(TypeError, "DataFrame", zcubes.construct, "cube", frame)
        self.fails(TypeError, "DataFrame", zcubes.merge, frame)


if __name__ == "__main__":
    unittest.main()
