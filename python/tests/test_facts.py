"""Measured rotations, a figure's own facts, and the command's spellings."""

import dataclasses
import math
import subprocess
import unittest
from types import SimpleNamespace

import zcubes
from support import COMMAND, Case, command, needs, records

TWIN = [[2 / 3, -1 / 3, 2 / 3], [2 / 3, 2 / 3, -1 / 3], [-1 / 3, 2 / 3, 2 / 3]]


class Nearest(Case):
    def test_as_the_command(self):
        found = zcubes.nearest(range(3, 50), axis=(20, 19, 19.5), angle=59.1)
        self.assertEqual(records([found]), command("nearest 3..49 --axis 20,19,19.5 --angle 59.1"))
        self.assertEqual(records([zcubes.nearest(euler="45 70.53 45")]), command("nearest --euler 45,70.53,45"))

    def test_matrices(self):
        rounded = [[round(entry, 2) for entry in row] for row in TWIN]
        for given in (TWIN, rounded, SimpleNamespace(as_matrix=lambda: TWIN)):
            self.assertEqual(zcubes.nearest(given, [27, 3, 9]), zcubes.Match(3, "3", 0, 15 / math.sqrt(3)))
        self.assertIsNone(zcubes.nearest(TWIN, "5..9"))
        self.fails(ValueError, "not near a rotation", zcubes.nearest, zcubes.classes(3)[0].matrix)
        self.fails(ValueError, "finite", zcubes.nearest, [[math.nan] * 3] * 3)
        self.fails(ValueError, "no direction", zcubes.nearest, axis=(0, 0, 0), angle=5)
        self.fails(ValueError, "just one", zcubes.nearest, TWIN, euler=(1, 2, 3))
        self.fails(zcubes.LimitError, "10^7", zcubes.nearest, TWIN, range(1, 10**30, 3))

    def test_units(self):
        angles = (1.10223, 0.83028, 5.81475)
        self.fails(ValueError, "unit=", zcubes.nearest, euler=angles)
        found = zcubes.nearest(euler=angles, unit="radians")
        self.assertEqual((found.csl, round(found.deviation, 2)), ("3", 0.8))
        self.assertEqual(zcubes.nearest(euler=angles, unit="degrees"), zcubes.nearest(euler="1.10223° 0.83028 5.81475"))
        self.fails(ValueError, "written in degrees", zcubes.nearest, axis="111", angle="60°", unit="radians")
        self.fails(ValueError, "two rotations", zcubes.nearest, TWIN, TWIN)

    @needs("pandas")
    def test_an_array_is_judged_whole_and_a_frame_by_its_names(self):
        import pandas

        rows = [[26.56, 73.4, 63.44], [0.5, 0.5, 0.5], [45, 70.53, 45]]
        self.assertEqual(list(zcubes.nearest(euler=rows).csl), ["7", "1", "3"])
        self.fails(ValueError, "unit=", zcubes.nearest, euler=[[1, 2, 3], rows[1]])
        frame = pandas.DataFrame(rows, columns=["phi1", "Phi", "phi2"])
        for given in (frame, frame.assign(x=1).sort_index(axis=1), frame.convert_dtypes(), pandas.DataFrame(rows)):
            self.assertEqual(list(zcubes.nearest(euler=given).csl), ["7", "1", "3"])
            self.assertEqual(zcubes.nearest(euler=given.iloc[0]).csl, "7")
        self.fails(ValueError, "phi1, Phi, phi2", zcubes.nearest, euler=frame.set_axis(["a", "b", "c"], axis=1))

    @needs("numpy")
    def test_arrays(self):
        import numpy

        angles = numpy.random.default_rng(1).uniform(0, 360, (20, 10, 3))
        found = zcubes.nearest(euler=angles)
        self.assertEqual((found.shape, 0 < numpy.count_nonzero(found.sigma) < 200), ((20, 10), True))
        for row, match in zip(angles.reshape(-1, 3), found.flat, strict=True):
            single = zcubes.nearest(euler=row) or zcubes.Match(0, "", math.nan, math.nan)
            numpy.testing.assert_equal(match.item(), dataclasses.astuple(single))
        self.assertEqual(list(zcubes.nearest(axis="111", angle=[60, 38, 0]).csl), ["3", "7", "1"])
        matrices = numpy.array([TWIN, numpy.eye(3), TWIN], "float32")
        self.assertEqual(list(zcubes.nearest(matrices.transpose(0, 2, 1)).sigma), [3, 1, 3])
        self.assertEqual(len(zcubes.nearest(matrices[:0])), 0)
        self.fails(ValueError, "shape (3, 3, 2)", zcubes.nearest, matrices[:, :, :2])
        self.fails(ValueError, "for each axis", zcubes.nearest, axis=matrices[0], angle=[1, 2])
        self.fails(ValueError, "masked", zcubes.nearest, numpy.ma.masked_equal(matrices, 0))
        matrices[2, 1, 1] = math.inf
        self.fails(ValueError, "at index 2", zcubes.nearest, matrices)

    def test_grains_quaternions_and_counts_as_the_command(self):
        a, b = "123,37,58", (203.91, 39.77, 26.78)
        found = zcubes.nearest(euler=a, other=b, tolerance="palumbo-aust")
        typed = f"nearest --euler {a} --euler 203.91,39.77,26.78 --tolerance palumbo-aust"
        self.assertEqual(records([found]), command(typed))
        self.assertEqual(zcubes.nearest(euler=(123, 37, 58, *b)).deviation, found.deviation)
        found = zcubes.nearest(quaternion=(0.87, 0.29, 0.29, 0.29), tolerance=2)
        self.assertEqual(records([found]), command("nearest --quaternion 0.87,0.29,0.29,0.29 --tolerance 2"))
        portions = zcubes.nearest("45 70.5 45\n10 20 30\n45 70 45", read_as="euler", count=True)
        self.assertEqual(portions, [zcubes.Portion(3, "3", 2, 2 / 3), zcubes.Portion(0, "", 1, 1 / 3)])
        self.fails(ValueError, "line 2", zcubes.nearest, "w,x,y,z\n2,0,0,0", count=True)
        self.fails(ValueError, "just one", zcubes.nearest, TWIN, other=b)

    @needs("pandas")
    def test_tables_with_rows_that_have_no_data(self):
        import pandas

        angles = {"phi2": [45, None, 30], "Phi": [70.5, None, 20], "phi1": [45, None, 10]}
        frame = pandas.DataFrame({"id": list("abc"), **angles})
        rows = frame[["phi1", "Phi", "phi2"]].to_numpy()
        for given, keywords in [
            (frame, {}),
            (frame.convert_dtypes(), {}),
            (frame.to_csv(), {}),
            (rows, {"read_as": "euler"}),
            (None, {"euler": rows}),
            (None, {"euler": frame, "other": (0, 0, 90)}),
            (None, {"euler": frame, "other": frame.assign(phi1=0, Phi=0, phi2=0)}),
        ]:
            with self.assertWarnsRegex(zcubes.ZcubesWarning, "1 of 3 rows"):
                self.assertEqual(list(zcubes.nearest(given, **keywords).sigma), [3, 0, 0])
        axes = pandas.DataFrame({"angle": [60], "z": 1, "y": 1, "x": 1})
        self.assertEqual([zcubes.nearest(axes).csl[0], zcubes.nearest(axis=axes, angle=38).csl[0]], ["3", "7"])
        self.assertEqual(zcubes.nearest(pandas.DataFrame(TWIN, list("xyz"), list("xyz"))[list("yxz")]).csl, "3")
        self.fails(ValueError, "at index 0", zcubes.nearest, frame.assign(Phi="?"))

    @needs("scipy")
    def test_two_grains_as_scipy_has_them(self):
        import numpy
        from scipy.spatial.transform import Rotation

        a, b = numpy.random.default_rng(2).uniform(0, 360, (2, 300, 3))
        between = Rotation.from_euler("ZXZ", a, degrees=True).inv() * Rotation.from_euler("ZXZ", b, degrees=True)
        wanted = zcubes.nearest(between)
        self.assertGreater(numpy.count_nonzero(wanted.sigma), 10)
        for found in (zcubes.nearest(euler=a, other=b), zcubes.nearest(quaternion=between.as_quat()[:, [3, 0, 1, 2]])):
            numpy.testing.assert_allclose(found.deviation, wanted.deviation, atol=1e-9)


class Facts(Case):
    def test_a_figure_knows_its_side(self):
        made = zcubes.construct("cube", (1, 1, 1), 2, 0)
        for figure in [*made, *(each for shape in zcubes.SHAPES for each in zcubes.sample(shape, 50, 5))]:
            before = repr(figure), hash(figure), dataclasses.astuple(figure)
            self.assertEqual(figure.side_squared, zcubes.inspect(figure).side_squared)
            self.assertEqual((repr(figure), hash(figure), dataclasses.astuple(figure)), before)
            self.assertRaises(dataclasses.FrozenInstanceError, setattr, figure, "side_squared", 1)

    def test_polynomial(self):
        report = zcubes.inspect("(0,0,0) (1,1,4) (1,4,1) (4,1,1)")
        self.assertEqual(report.polynomial, ("9", "9/2", "13/2", "1"))

    def test_class_counts(self):
        printed = command("classes 2..40 --count")
        self.assertEqual(zcubes.class_count(range(2, 41)), {row["side"]: row["classes"] for row in printed})
        self.assertEqual(zcubes.class_count("2..40", cubes=True), {row["side"]: row["cubes"] for row in printed})
        self.fails(zcubes.LimitError, "10^18", zcubes.class_count, range(10**30))
        self.fails(MemoryError, "memory", zcubes.class_count, "1..1e18")

    def test_estimates_and_searches_are_the_commands(self):
        self.assertEqual(zcubes.estimate("squares", "1e6"), float(command("estimate squares 1e6")[0]["value"]))
        with self.assertWarnsRegex(zcubes.ZcubesWarning, "up to Sigma 100,.*Sigma 11"):
            self.assertEqual(zcubes.rotations(axis="110", angle=50.0), [])

    @needs("scipy")
    def test_a_scipy_rotation_is_a_matrix(self):
        from scipy.spatial.transform import Rotation

        turns = Rotation.from_rotvec([[0, 0, 0], [120 / math.sqrt(3)] * 3, [60 / math.sqrt(3)] * 3], degrees=True)
        with self.assertWarnsRegex(zcubes.ZcubesWarning, "rounded digits"):
            self.assertEqual([each.side for each in zcubes.inspect_all(turns)], [1, 1, 3])
            self.assertEqual(zcubes.inspect(turns[2]), zcubes.inspect(TWIN))
            self.assertEqual(zcubes.compose(turns[2], turns[2]).side, 1)
        self.assertEqual(list(zcubes.nearest(list(turns)).sigma), [1, 1, 3])
        self.fails(ValueError, "two rotations", zcubes.nearest, turns[0], turns[2])


class Spellings(Case):
    def agree(self, words, call, texts):
        """Each text is refused by both, or gives both the same lines."""
        for text in texts:
            done = subprocess.run([COMMAND, *words, text], capture_output=True, text=True)
            try:
                found = 0, call(text)
            except zcubes.ArgumentError:
                found = 2, []
            self.assertEqual(found, (done.returncode, done.stdout.splitlines()), text)

    def test_grids(self):
        self.agree(["count", "squares"], lambda text: [str(zcubes.count("squares", text))], [
            "4", "4x4", "3X4x5", "3\N{MULTIPLICATION SIGN}4", "1e2", "2.5e1", "10^2x3", "1_0", "1,000x2", "+7", "3.0",
            "", "4x", "1x2x3x4", "2.5", "-1", "1,00", "1e99", "9^9999", "10e-1", ".5e1", "four", "4 x 4", "e5", "2^-1",
            "10.000", "1'000", " 4", "-0", "\N{MINUS SIGN}4", "1_0,000x0",
        ])  # fmt: skip

    def test_names(self):
        self.agree(["count", "3"], lambda text: [str(zcubes.count(text, 3))], [
            "cube", "CUBES", "tetrahedrons", "solid", "cube-point", "a098928", "cubess", "s", "octagons",
        ])  # fmt: skip
        self.fails(ValueError, "no regular icosahedron", zcubes.count, "pentagons", 3)
        self.fails(ValueError, "did you mean 'cubes'", zcubes.figures, "hexahedra", 3)

    def test_sides(self):
        self.agree(["rotations", "--axis", "111"], lambda text: self.lines(text, "111"), [
            "3", "4", "1..5", "4..1e1", "13b", "\N{GREEK CAPITAL LETTER SIGMA}7", "sigma 3..Sigma9", "1.3e1",
            "5..1", "1..", "..5", "1...5", "1-5", "1..1e8", "13z", "-3..3",
        ])  # fmt: skip

    def test_axes(self):
        self.agree(["rotations", "3..11", "--axis"], lambda text: self.lines("3..11", text), [
            "110", "1-10", "[1 -1 0]", "<111>", "(1; 1; 0)", " 1, 1 ,0 ", "\N{MINUS SIGN}1,1,0", "10^1,1e1,0",
            "11\N{COMBINING MACRON}0", "1 1\N{COMBINING OVERLINE} 0", "11", "1100", "1,000,000", "[110)", "1.5,1,0",
            "000", "1~10", "1,,1,0",
        ])  # fmt: skip

    def lines(self, sides, axis):
        found = zcubes.rotations(sides, axis=axis)
        return [f"{each.csl} {each.angle:.8g} {' '.join(map(str, each.axis))}" for each in found]


if __name__ == "__main__":
    unittest.main()
