"""Breakdowns, filters and estimates, as the command gives them."""
import math
import unittest
from pathlib import Path

from harness import Case


class Breakdowns(Case):
    def lines(self, arguments):
        return {key: int(value) for key, value in map(str.split, self.out(arguments).splitlines())}

    def test_questions_that_people_asked(self):
        self.assertEqual(self.out("count 6x7x8 --by orientation"), "aligned 756\nturned 8\noblique 96\n")
        self.assertEqual(self.out("count 9 --orientation aligned"), "2025\n")
        grid = self.lines("count 7 --by orientation")
        self.assertEqual((grid["aligned"] + grid["turned"], sum(grid.values())), (802, 910))
        self.assertEqual(sum(self.lines("count squares 27x19 --by size").values()), 23940)

    def test_published_sequences(self):
        a000537 = {n: (n * (n + 1) // 2) ** 2 for n in range(1, 301)}
        self.assertEqual(self.lines("table 300 --orientation aligned"), {str(n): v for n, v in a000537.items()})
        for n in (0, 1, 2, 7, 19, 400):  # A108279(n + 1), by its definition
            sizes = sorted({a * a + b * b for a in range(1, n + 1) for b in range(n + 1 - a)})
            self.assertEqual(list(map(int, self.lines(f"count squares {n}x{n} --by size"))), sizes)
        for points in (1, 2, 3, 10, 10**7 + 1):
            a002415 = points**2 * (points**2 - 1) // 12
            shares = self.lines(f"count squares {points - 1}x{points - 1} --by orientation")
            aligned = (points - 1) * points * (2 * points - 1) // 6
            self.assertEqual(shares, {"aligned": aligned, "turned": a002415 - aligned, "oblique": 0})

    def test_values_from_separate_programs(self):
        shapes = {"cubes": 1079, "tetrahedra": 21430, "octahedra": 6023, "triangles": 236088, "squares": 46152,
                  "hexagons": 21116}
        for shape, count in shapes.items():
            self.assertEqual(self.out(f"list {shape} 20 --within tetrahedron").count("\n"), count)
        self.assertEqual([self.out(f"list {n} --up-to translation").count("\n") for n in range(1, 11)],
                         [1, 2, 3, 4, 9, 10, 17, 18, 19, 24])
        self.assertEqual(list(self.lines("table triangles 8 --up-to symmetry").values()), [1, 3, 5, 9, 12, 16, 22, 28])
        self.assertEqual(sum(self.lines("count triangles 1000 --within tetrahedron --by size").values()),
                         96396444265588)

    def test_plane_grids(self):
        for n in (10**9, 10**18):
            a002415, aligned = (n + 1) ** 2 * ((n + 1) ** 2 - 1) // 12, n * (n + 1) * (2 * n + 1) // 6
            self.assertEqual(self.out(f"count squares {n}x{n}"), f"{a002415}\n")
            self.assertEqual(self.lines(f"table squares {n} --from {n} --within square --orientation tilted"),
                             {str(n): a002415 - aligned})
        self.assertEqual(self.out("count squares 1e18x2"), f"{2 * 10**18 + 2 * (10**18 - 1)}\n")
        self.assertEqual(self.out("count squares 5000x777"), self.out("count squares 5000x777 --method sweep"))
        self.assertEqual(self.out("table squares 9x9"), self.out("table squares 9 --within square"))
        for grid in "9x9", "9 --within square", "9x9 --within square", "9x9x0 --within cube":
            for option in "--check", "--method brute", "--method sweep":
                self.assertEqual(self.out(f"count squares {grid} {option}"), "825\n")

    def test_triangular_and_hexagonal_grids(self):
        for grid, n, level, top in ("triangle", 9, 9, 9), ("hexagon", 4, 12, 8):
            points = [(x, y, level - x - y) for x in range(top + 1) for y in range(top + 1)]
            text = " ".join(str(point) for point in points if 0 <= point[2] <= top)
            for shape in "triangles", "hexagons", "squares", "cubes":
                found = self.out(f"find {shape}", text).splitlines()
                self.assertEqual(sorted(self.out(f"list {shape} {n} --within {grid}").splitlines()), sorted(found))
                self.assertEqual(self.out(f"count {shape} {n} --within {grid}"), f"{len(found)}\n")
            self.fails(f"count {n} --within {grid}", 2, "name the shape: triangles or hexagons")
            self.fails(f"count triangles 4x4 --within {grid}", 2, "no box")
            self.fails(f"count triangles 1000000000000000001 --within {grid}", 2, "10^18")
            drawn = self.out(f"list triangles 1e7 --within {grid} --sample 5")
            self.assertEqual(self.out("inspect", drawn).count("triangle"), 5)
        self.assertEqual(self.out("count hexagons 20 --within triangle"), "966\n")  # Project Euler 577
        n, third = 10**18, 10**18 // 3
        for job, expected in {
            "triangles --within triangle": math.comb(n + 3, 4),
            "hexagons --within triangle": third * (third + 1) * (3 * third**2 + 7 * third + 2) // 8,  # n = 1 mod 3
            "triangles --within hexagon": n * (n + 1) * (7 * n * n + 7 * n + 2) // 4,
            "hexagons --within hexagon": (n * (n + 1) // 2) ** 2,
        }.items():
            self.assertEqual(self.out(f"count {job} {n}"), f"{expected}\n", job)

    def test_verify_takes_any_table(self):
        for job, filters in [("triangles 12", "--within tetrahedron --up-to symmetry"),
                             ("cubes 300", "--orientation oblique"), ("squares 30", "--up-to congruence"),
                             ("squares 1e18 --from 999999999999999990", "--within square --orientation turned")]:
            self.out(f"table {job} {filters} -o terms")
            self.assertIn("ok: all", self.out(f"verify {job.split()[0]} terms {filters}"))
            self.assertIn(self.call(f"verify {job.split()[0]} terms")[0], (1, 2))

    def test_a_table_has_a_column_for_each_orientation(self):
        for job in "cubes 40", "squares 12", "squares 9x9", "solids 30 --within tetrahedron --up-to symmetry":
            columns = [self.lines(f"table {job} --orientation {each}") for each in ("aligned", "turned", "oblique")]
            rows = [" ".join([n, *(str(column[n]) for column in columns)]) for n in columns[0]]
            self.assertEqual(self.out(f"table {job} --by orientation --check").splitlines(), rows)
        self.assertEqual(self.out("table 7 --from 7 --by orientation --orientation tilted --format csv"),
                         "n,turned,oblique\n7,18,108\n")
        self.assertEqual(self.out("table 2 --from 2 --by orientation --orientation aligned --format json"),
                         '{"n":2,"aligned":"9"}\n')
        self.fails("table 5 --by size", 2, "only by orientation")

    def test_labels_come_in_the_order_of_classes(self):
        labels = list(dict.fromkeys(record["csl"] for record in self.records("classes 1..59")))
        self.assertEqual(list(self.lines("count 120 --by class"))[: len(labels)], labels)

    def test_formats(self):
        self.assertEqual(self.out("count 2 --by size --format csv"), "side_squared,value\n1,8\n4,1\n")
        self.assertEqual(self.records("count 1 --by size"), [{"side_squared": 1, "value": "1"}])
        self.assertEqual(self.records("count 1 --by class"), [{"csl": "1", "value": "1"}])
        self.assertEqual(self.records("count 7 --by orientation --orientation turned"),
                         [{"orientation": "turned", "value": "18"}])
        self.assertEqual(self.records("count 7 --side-squared 25"), [{"n": 7, "value": "45"}])
        self.assertEqual(self.out("table 7 --from 7 --orientation turned --format csv"), "n,value\n7,18\n")
        self.assertEqual(self.out("count 0 --by size") + self.out("table 0 --orientation turned"), "")

    def test_a_filtered_list_keeps_the_order(self):
        for shape, size in (("tetrahedra", 50), ("squares", 25), ("hexagons", 14)):
            whole = iter(self.out(f"list {shape} 7x8x9").splitlines())
            part = self.out(f"list {shape} 7x8x9 --side-squared {size}").splitlines()
            self.assertTrue(part and all(line in whole for line in part))

    def test_the_plain_count_takes_its_options(self):
        expected = self.out("count 300 --by orientation")
        self.assertEqual(self.out("count 300 --by orientation --method paper --check --checkpoint saved"), expected)
        self.assertTrue(Path("saved").exists())

    def test_refusals(self):
        for arguments, word in {
            "count triangles 5 --by orientation": "no orientation",
            "count polygons 5 --orientation turned": "no orientation",
            "list hexagons 5 --orientation aligned": "no orientation",
            "count squares 5 --by class": "classes",
            "count cube-points 5 --by size": "cube-points",
            "count 5 --by colour": "orientation, size, class",
            "count 5 --orientation any": "aligned, turned, oblique",
            "count 5 --side-squared 0": "limits",
            "count 5 --side-squared 2e14": "limit",
            "count 10000001 --by size": "limit",
            "count 10000001 --by class": "limit",
            "count 1000000001 --orientation aligned": "limit",
            "table 100000001 --orientation turned": "limit",
            "table 5 --side-squared 1": "does not take",
            "count 5 --side-squared 9 --checkpoint saved": "checkpoint",
            "count 5 --by orientation --part 1/2 -o part": "--part",
            "table 5 --orientation oblique --part 1/2 -o part": "--part",
            "list triangles 5 --sample 1 --orientation turned": "orientation",
            "estimate cube-points": "no estimate",
            "count 3x4x5 --within tetrahedron": "no box",
            "table squares 4x4 --within tetrahedron": "box",
            "table squares 4x5": "NxN",
            "count 5 --within ball": "cube, square, tetrahedron",
            "count 5 --up-to nothing": "translation, symmetry, congruence",
            "count cube-points 5 --up-to translation": "name a shape",
            "count A103158 5 --up-to symmetry": "name a shape",
            "count 5 --up-to congruence --by class": "by size",
            "plot 5 --up-to congruence --by orientation -o x.gp": "by size",
            "list 5 --up-to congruence --sample 1": "no samples",
            "count 5 --up-to congruence --part 1/2 -o part": "--part",
            "count 1000000001 --up-to symmetry": "10^9",
            "table squares 10000001 --within square --up-to congruence": "10^7",
            "count 41 --by size --check": "no second method",
            "count 5 --orientation aligned --method sweep": "formula, walk",
            "list squares 4x5 --within square": "no box",
            "count 1000000001 --side-squared 1": "10^9",
            "count squares 1x1000000000000000001": "10^18",
            "table squares 1e9x1e9": "100000001",
            "estimate 3x4x5": "number N",
            "estimate 1e61": "limit",
        }.items():
            self.fails(arguments, 2, word)
        self.assertEqual(list(Path().iterdir()), [])

    def test_progress_of_a_list(self):
        code, out, err = self.call("list 3 --progress")
        self.assertEqual((code, out.count("\n")), (0, 36))
        self.assertIn("% done", err)

    def test_estimates(self):
        constant = float(self.out("estimate"))
        self.assertAlmostEqual(constant, 0.02249763496, places=11)
        (record,) = self.records("estimate A098928 1e30")
        self.assertEqual(record["n"], str(10**30))
        self.assertAlmostEqual(float(record["value"]) / 1e150, constant, places=14)


unittest.main()
