"""The results are the published ones and the command's, and are plain values."""

import copy
import pickle
import subprocess
import unittest
from fractions import Fraction
from pathlib import Path

import zcubes
from support import COMMAND, Case, command, needs, published, records

T3 = [[1, -2, 2], [2, -1, -2], [-2, -2, -1]]
TRIANGLE = ((0, 0, 0), (0, 1, 1), (1, 1, 0))


class Counting(Case):
    def test_published(self):
        for shape in zcubes.SHAPES:
            self.assertEqual(zcubes.table(shape, 100), published(shape))
        for method in set(zcubes.METHODS) - {"formula"}:
            self.assertEqual(zcubes.count("cubes", 6, method=method, check=True, threads=2), published("cubes")[6])

    def test_every_name(self):
        for what in zcubes.WHATS:
            self.assertEqual(zcubes.table(what, 6), {row["n"]: row["value"] for row in command(f"table {what} 6")})
        for name in ("Tetrahedron", "TETRAHEDRA", "tetrahedrons"):
            self.assertEqual(zcubes.count(name, 1), 2)
        self.assertEqual(zcubes.count("a098928", 101), zcubes.count("cube", [100] * 3))
        self.assertEqual(zcubes.count("squares", (9, 9)), 825)

    def test_long_table(self):
        """Many tapes long, and past 64 bits."""
        self.assertEqual(zcubes.table("cubes", 40000), {row["n"]: row["value"] for row in command("table 40000")})

    def test_breakdowns(self):
        for by, key in [("orientation", "orientation"), ("size", "side_squared"), ("class", "csl")]:
            wanted = [(row[key], row["value"]) for row in command(f"count 20x21x22 --by {by}")]
            self.assertEqual(list(zcubes.count("cubes", (20, 21, 22), by=by).items()), wanted)
        self.assertEqual(zcubes.count("cubes", 0, by="size"), {})
        self.assertEqual(zcubes.count("cubes", 10, orientation="aligned", side_squared=9), 8**3)
        self.assertEqual(zcubes.table("cubes", 3, first=2, orientation="aligned"), {2: 9, 3: 36})

    def test_estimate(self):
        self.assertAlmostEqual(zcubes.estimate("cubes", 10**4) / zcubes.count("cubes", 10**4), 1, delta=3e-4)
        self.assertAlmostEqual(zcubes.estimate("cubes", 10**60) / 1e300 / zcubes.estimate(), 1)

    def test_parts(self):
        zcubes.table_part("octahedra", 100, 2, 2, Path("2.part"), first=90)
        self.fails(zcubes.BadFileError, "missing", zcubes.merge, ["2.part"])
        subprocess.run(
            [COMMAND, "table", "octahedra", "100", "--from", "90", "--part", "1/2", "-o", "1.part"], check=True
        )
        wanted = {n: value for n, value in published("octahedra").items() if n >= 90}
        self.assertEqual(zcubes.merge(Path().glob("*.part"), check=True), wanted)

    def test_verify(self):
        terms = published("tetrahedra")
        Path("b103158.txt").write_text("".join(f"{n} {value // 2}\n" for n, value in terms.items()))
        with open("b103158.txt") as file:
            for source in ("b103158.txt", Path("b103158.txt"), file):
                verdict = zcubes.verify(source)
                self.assertEqual(
                    (bool(verdict), verdict.what, verdict.terms, verdict.last), (True, "A103158", 100, 100)
                )
        for given in (terms, dict(reversed(terms.items())), terms.items(), terms.values(), "1 2\n2 18\n"):
            self.assertTrue(zcubes.verify("tetrahedra", given))
            self.assertEqual(zcubes.verify("A103158", given).findings[-1].finding, "doubled")
        self.assertTrue(zcubes.verify("cubes", [100, 229], first=4))
        verdict = zcubes.verify("cubes", [1, -(10**30)])
        self.assertEqual((bool(verdict), verdict.wrong), (False, 1))
        self.assertEqual([(each.n, each.value, each.expected) for each in verdict.findings], [(2, -(10**30), 9)])


class Listing(Case):
    def test_figures_and_samples(self):
        for shape in zcubes.SHAPES:
            self.assertEqual(records(zcubes.figures(shape, (3, 4, 3)), "shape"), command(f"list {shape} 3x4x3"))
            drawn = zcubes.sample(shape, 50, 5, seed=2**64 - 1)
            self.assertEqual(records(drawn, "shape"), command(f"list {shape} 50 --sample 5 --seed {2**64 - 1}"))
        self.assertEqual(len(set(zcubes.figures("cubes", 13))), published("cubes")[13])
        self.assertEqual(list(zcubes.figures("cubes", 0)), [])

    @needs("numpy")
    def test_arrays(self):
        import numpy

        wanted = [figure.vertices for figure in zcubes.figures("squares", 4, orientation="turned")]
        for batch in (1, 7, len(wanted), 10**4):
            found = numpy.concatenate(list(zcubes.arrays("squares", 4, orientation="turned", batch=batch)))
            self.assertEqual((found.dtype, found.tolist()), ("int64", numpy.array(wanted).tolist()))


class Geometry(Case):
    def test_as_the_command(self):
        for results, arguments in [
            (zcubes.classes(range(1, 60)), "classes 1..59"),
            (zcubes.classes("Σ39b"), "classes 39b"),
            (zcubes.planes(range(1, 60, 2)), "planes 1..59"),
            (zcubes.rotations(13), "rotations 13"),
            (zcubes.rotations(range(100), axis=(1, -1, 0)), "rotations 1..99 --axis 1,-1,0"),
            *((zcubes.rotations(axis=(1, 1, 0), angle=angle), f"rotations --axis 110 --angle {angle}")
              for angle in (50, 70.53)),
        ]:  # fmt: skip
            self.assertEqual(records(results), command(arguments))
        for angle in (50.0, "50.00"):
            with self.assertWarnsRegex(zcubes.ZcubesWarning, "Sigma 11"):
                results = zcubes.rotations(range(10**5), axis=(1, 1, 0), angle=angle)
            self.assertEqual(records(results), command(f"rotations 1..1e5 --axis 110 --angle {angle}"))
        for shape in ("triangle", "tetrahedron", "cube"):
            made = zcubes.construct(shape, (1, 1, 5), 3 * 10**14, 0)
            self.assertEqual(records(made, "shape"), command(f"construct {shape} 1 1 5 3e14 0"))
        made = zcubes.construct("cube", edge=(1, 2, 2))
        self.assertEqual(records(made, "shape"), command("construct cube --edge 1,2,2"))
        self.assertEqual(zcubes.class_count(10**18 - 1), command(f"classes {10**18 - 1} --count")[0]["classes"])

    def test_ranges(self):
        for sides in (range(0), range(3, 30, 6), range(2, 30, 2), range(19, 0, -1), [13, 3]):
            self.assertEqual(zcubes.classes(sides), [cube for side in sides for cube in zcubes.classes(side)])
        self.fails(zcubes.LimitError, "10^7", zcubes.classes, range(1, 10**30, 3))

    def test_inspect_as_the_command(self):
        drawn = [figure for shape in zcubes.SHAPES for figure in zcubes.sample(shape, 100, 3)]
        text = "\n".join(str(figure.vertices) for figure in drawn)
        self.assertEqual(records(zcubes.inspect_all(drawn)), command("inspect", text))
        self.assertEqual(zcubes.read(text), drawn)
        self.assertEqual(zcubes.read(command("inspect", text)), drawn)
        self.assertEqual(records([zcubes.compose(T3, T3)]), command("compose - -", f"{T3}\n{T3}"))

    def test_sources(self):
        Path("triangle.csv").write_text("x,y,z\n0,0,0\n0,1,1\n1,1,0\n", encoding="utf-8-sig")
        for source in (
            TRIANGLE, set(TRIANGLE), [TRIANGLE], (iter(point) for point in TRIANGLE), [0, 0, 0, 0, 1, 1.0, 1, 1, 0],
            b"(0,0,0) (0,1,1) (1,1,0)", "triangle.csv", Path("triangle.csv"), [Path("triangle.csv")],
        ):  # fmt: skip
            self.assertEqual(zcubes.inspect(source).vertices, TRIANGLE)
        (cube,), rotation = zcubes.classes(3), zcubes.rotations(3)[0]
        for source in (cube.matrix, [[Fraction(entry, 3) for entry in row] for row in T3], cube, rotation):
            self.assertEqual(zcubes.inspect(source).csl, "3")
            self.assertEqual(zcubes.compose(source, zcubes.classes(5)[0]).side, 15)
        identity = [[1, 0, 0], [0, 1, 0], [0, 0, 1]]
        self.assertEqual(
            [zcubes.inspect(identity, read_as=kind).shape for kind in (None, "matrix")], ["triangle", "cube"]
        )

    @needs("numpy")
    def test_numpy(self):
        import numpy

        for dtype in ("int8", "uint64", ">i4", "float16", "float64", "longdouble", object):
            points = numpy.array(TRIANGLE, dtype)
            for source in (
                points,
                points[::-1],
                numpy.asfortranarray(points),
                points.repeat(2, 1)[:, ::2],
                points[None],
            ):
                self.assertEqual(zcubes.inspect(source).vertices, TRIANGLE)
        self.assertEqual(zcubes.read(next(zcubes.arrays("cubes", 3))), list(zcubes.figures("cubes", 3)))
        for grid in (numpy.uint8(100), numpy.array(100), numpy.array([100] * 3, "int8")):
            self.assertEqual(zcubes.count(numpy.str_("cubes"), grid, check=numpy.True_), 242483634)
        self.assertEqual(zcubes.rotations(axis=numpy.array([1, 1, 0]), angle=numpy.float32(70.53))[0].sigma, 3)
        self.assertTrue(zcubes.verify("cubes", numpy.array([[1, 1], [2, 9]])))
        for dtype in (bool, complex, "timedelta64[s]"):
            self.fails(TypeError, "coordinate", zcubes.inspect, numpy.array(TRIANGLE, dtype))
        for grid in (numpy.True_, numpy.float32(3), numpy.array([3.0, 3.0])):
            self.fails(TypeError, "integer", zcubes.count, "cubes", grid)

    def test_numbers_like_sages(self):
        class Rational(Fraction):
            def __getitem__(self, index):
                return [self][index]

        class Integer:
            def __index__(self):
                return 100

        self.assertEqual(zcubes.inspect([[Rational(entry, 3) for entry in row] for row in T3]).csl, "3")
        self.assertEqual(zcubes.count("cubes", Integer()), 242483634)

    def test_results_are_values(self):
        verdict = zcubes.verify("cubes", [2])
        for result in (
            next(zcubes.figures("cubes", 1)), *zcubes.classes(3), *zcubes.planes(3), zcubes.plane_count(3), verdict,
            zcubes.rotations(3)[0], *zcubes.construct("cube", (1, 1, 1)), zcubes.inspect(TRIANGLE),
            zcubes.inspect(T3, read_as="matrix"), *verdict.findings,
        ):  # fmt: skip
            copies = pickle.loads(pickle.dumps(result)), copy.deepcopy(result), eval(repr(result), vars(zcubes))
            self.assertEqual({result, *copies}, {result})
            self.assertRaises(AttributeError, setattr, result, next(iter(vars(result))), 0)


class PlaneTables(Case):
    def test_a_square_grid_ends_a_table(self):
        expected = {n: n * (n + 1) ** 2 * (n + 2) // 12 for n in range(1, 10)}
        for grid in (9, 9), "9x9":
            self.assertEqual([zcubes.table("squares", grid), dict(zcubes.iter_table("squares", grid))], 2 * [expected])
            self.fails(zcubes.ArgumentError, "within a square", zcubes.table_part, "squares", grid, 1, 2, "a.part")
        for grid in (9, 8), "9x9x8":
            self.fails(zcubes.ArgumentError, "count takes a box", zcubes.table, "squares", grid)
        self.fails(zcubes.ArgumentError, "count takes a box", zcubes.table, "squares", (9, 9), within="tetrahedron")


if __name__ == "__main__":
    unittest.main()
