"""Measured rotations, a figure's own facts, and the growth of the polygons."""
import csv
import unittest

from harness import Case

TETRAHEDRON = "(0,0,0) (1,1,4) (1,4,1) (4,1,1)"
SHAPES = ("cubes", "tetrahedra", "octahedra", "triangles", "squares", "hexagons")


class Nearest(Case):
    def test_known_boundaries(self):
        for typed, label, deviation in [
            ("--axis 111 --angle 59.4", "3", 0.6), ("--axis [1-10] --angle 38.90°", "9", 0.04),
            ("--axis 20 19 19 --angle 59.1", "3", 1.65), ("--axis .577,-0.577,5.77e-1 --angle -300", "3", 0),
            ("--axis 0.5 0.5 -0.5 --angle 60", "3", 0), ("--euler 45,70.53,45", "3", 0),
            ("--euler 26.56 73.4 63.44", "7", 0), ("Σ13b --axis 111 --angle 27", "13b", 0.8),
        ]:
            found, away, _ = self.out(f"nearest {typed}").split()
            self.assertEqual(found, label)
            self.assertAlmostEqual(float(away), deviation, delta=0.01)

    def test_euler_angles_that_may_be_radians_need_a_unit(self):
        typed = "nearest --euler 1.10223,0.83028,5.81475"
        self.fails(typed, 2, "--unit")
        label, away, _ = self.out(typed + " --unit radians").split()
        self.assertEqual((label, round(float(away), 2)), ("3", 0.8))
        for typed, label in [("--euler 1.1,0.8,5.8 --unit degrees", "1"), ("--euler 1.1°,0.8°,5.8°", "1"),
                             ("--euler 1,2,3", "1"), ("--euler 1.5,2,6.3", "1"),
                             ("--axis 111 --angle 1.047 --unit Radians", "3")]:
            self.assertEqual(self.out(f"nearest {typed}").split()[0], label)
        self.fails("nearest --euler -0.5,0,6.2832", 2, "--unit")
        self.fails("nearest --axis 111 --angle 60° --unit radians", 2, "written in degrees")
        self.fails("nearest --euler 1,2,3 --unit rad", 2, "'radians'")

    def test_formats(self):
        typed = "nearest --axis 111 --angle 60"
        self.assertEqual(self.records(typed), [{"sigma": 3, "csl": "3", "deviation": 0, "limit": 8.660254}])
        self.assertEqual(self.out(typed + " --format csv"), "sigma,csl,deviation,limit\n3,3,0,8.660254\n")

    def test_refusals(self):
        self.fails("nearest --axis 321 --angle 25", 1, "up to Sigma 29")
        self.fails("nearest 5..9 --axis 111 --angle 60", 1, "no class")
        for typed, words in {
            "": "no rotations", "--axis 111": "needs", "--euler 1,2,3 --angle 4": "alone",
            "--euler 1,2": "three numbers",
            "--axis 0,0.0,0 --angle 5": "no direction", "--axis nan,1,1 --angle 5": "finite",
            "--axis 1e999,1,1 --angle 5": "finite", "--axis 111 --angle nan": "degrees", "--euler 1,2,3x": "3x",
            "1..1e8 --euler 1,2,3": "limit", "13c --euler 1,2,3": "13a to 13b",
        }.items():
            self.fails(f"nearest {typed}", 2, words)


class Facts(Case):
    def test_published_polynomials(self):
        """Ionascu's tetrahedron and square."""
        solid, flat = self.records("inspect", f"{TETRAHEDRON}\n(0,0,0) (3,-3,0) (1,1,4) (4,-2,4)")
        keys = ("polynomial", "lattice_points", "widths", "orientation")
        self.assertEqual([solid[key] for key in keys], [["9", "9/2", "13/2", "1"], "21", [4, 4, 4], "oblique"])
        self.assertEqual([flat[key] for key in keys], [["6", "4", "1"], "11", [4, 4, 4], "oblique"])

    def test_the_measures_of_another_solids_cube_are_named_so(self):
        keys = ("side", "m", "ehrhart", "k_values", "alpha0", "alpha", "beta", "gamma")
        for figure in TETRAHEDRON, self.out("list octahedra 9 --sample 1"):
            (record,) = self.records("inspect", figure)
            (cube,) = self.records("inspect", str(record["cube"]))
            self.assertEqual([record[f"cube_{key}"] for key in keys], [cube[key] for key in keys])
            self.assertEqual(set(keys) & set(record), set())
            self.assertEqual([line.split(":")[0] for line in self.out("inspect", figure).splitlines()], list(record))
            mixed = f"{figure}\n{record['cube']}\n(0,0,0) (0,1,1) (1,1,0)"
            rows = list(csv.DictReader(self.out("inspect --format csv", mixed).splitlines()))
            self.assertEqual([{key for key in row if row[key]} for row in rows[:2]], [set(record), {*cube, "cube"}])
            self.assertEqual([None in row or None in row.values() for row in rows], [False] * 3)

    def test_brief(self):
        self.assertEqual(self.out("inspect --brief", "(1,0,0) (0,1,0) (0,0,1)\n(0,0) (3,4) (-1,7) (-4,3)"), (
            "An equilateral triangle of side sqrt(2), about 1.41421.\nIts bounding box is 1 by 1 by 1.\n"
            "It has 3 lattice points in or on it.\nScaled by t, it has t^2/2 + 3t/2 + 1.\n\n"
            "A square of side 5, turned about one axis.\nIts bounding box is 7 by 7 by 0.\n"
            "It has 28 lattice points in or on it.\nScaled by t, it has 25t^2 + 2t + 1.\n"))

    def test_our_own_output_reads_back(self):
        figures = "".join(self.out(f"list {shape} 30 --sample 3") for shape in SHAPES)
        expected = self.out("inspect --brief", figures)
        for typed in ("", "--format csv", "--format json", "--brief --format json", "--brief --format csv"):
            self.assertEqual(self.out("inspect --brief", self.out(f"inspect {typed}", figures)), expected)

    def test_irreducible_cubes(self):
        """A031359."""
        found = [int(record["cubes"]) for record in self.records("classes 1..27 --count")]
        self.assertEqual(found, [1, 4, 6, 8, 12, 12, 14, 24, 18, 20, 32, 24, 30, 36])

    def test_an_estimate_of_polygons_has_four_digits(self):
        """The records are 117545289623100736896 and 1733923385456349712027871294556."""
        self.assertEqual([self.out(f"estimate squares {n}") for n in ("0", "1", "1e4", "1e6")],
                         ["0\n", "6\n", "1.175e+20\n", "1.734e+30\n"])


unittest.main()
