"""Measured rotations, a figure's own facts, and the growth of the polygons."""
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

    def test_formats(self):
        typed = "nearest --axis 111 --angle 60"
        self.assertEqual(self.records(typed), [{"sigma": 3, "csl": "3", "deviation": 0, "limit": 8.660254}])
        self.assertEqual(self.out(typed + " --format csv"), "sigma,csl,deviation,limit\n3,3,0,8.660254\n")

    def test_refusals(self):
        self.fails("nearest --axis 321 --angle 25", 1, "up to Sigma 29")
        self.fails("nearest 5..9 --axis 111 --angle 60", 1, "no class")
        for typed, words in {
            "": "needs", "--axis 111": "needs", "--euler 1,2,3 --angle 4": "alone", "--euler 1,2": "three numbers",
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

    def test_brief(self):
        self.assertEqual(self.out("inspect --brief", "(1,0,0) (0,1,0) (0,0,1)\n(0,0) (3,4) (-1,7) (-4,3)"), (
            "An equilateral triangle of side sqrt(2), about 1.41421.\nIts bounding box is 1 by 1 by 1.\n"
            "It has 3 lattice points in or on it.\nScaled by t, it has t^2/2 + 3t/2 + 1.\n\n"
            "A square of side 5, turned about one axis.\nIts bounding box is 7 by 7 by 0.\n"
            "It has 28 lattice points in or on it.\nScaled by t, it has 25t^2 + 2t + 1.\n"))

    def test_our_own_output_reads_back(self):
        figures = "".join(self.out(f"list {shape} 30 --sample 3") for shape in SHAPES)
        expected = self.out("inspect --brief", figures)
        for typed in ("--format json", "--brief --format json", "--brief --format csv"):
            self.assertEqual(self.out("inspect --brief", self.out(f"inspect {typed}", figures)), expected)

    def test_irreducible_cubes(self):
        """A031359."""
        found = [int(record["cubes"]) for record in self.records("classes 1..27 --count")]
        self.assertEqual(found, [1, 4, 6, 8, 12, 12, 14, 24, 18, 20, 32, 24, 30, 36])

    def test_an_estimate_of_polygons_has_its_note(self):
        code, out, err = self.call("estimate squares 1000")
        self.assertEqual((code, round(100 * float(out) / 899967438100836)), (0, 94))
        self.assertRegex(err, "leading term only.*not proved")


unittest.main()
