"""find, and construct --through."""
import json
import unittest
from pathlib import Path

from harness import ROOT, Case

CASES = ROOT / "tests/data/cases"


class Find(Case):
    def test_known_answers(self):
        for name, shape, count in [("points-plane", "squares", 3), ("cross-board", "squares", 21),
                                   ("points-space", "cubes", 1), ("points-space", "tetrahedra", 3),
                                   ("points-space", "squares", 6), ("points-space", "triangles", 11)]:
            path = str(CASES / f"{name}.txt")
            self.assertEqual(self.out(["find", shape, path, "--count"]), f"{count}\n")
            self.assertEqual(self.out(["find", path, shape]).count("\n"), count)

    def test_the_form_is_that_of_list(self):
        points = self.out("list cubes 2")
        for form in "text", "csv", "json":
            self.assertCountEqual(self.out(f"find hexagons --format {form}", points).splitlines(),
                                  self.out(f"list hexagons 2 --format {form}").splitlines())
        self.assertEqual(self.out(["find", "squares", "(+-1e9, 0) (0, +-1e9)"]),
                         "[[-1000000000,0,0],[0,-1000000000,0],[1000000000,0,0],[0,1000000000,0]]\n")
        self.assertEqual(self.records("find --count", points), [{"count": "9"}])
        self.assertEqual(self.out("find cubes", "0 0\n"), "")

    def test_refusals(self):
        self.fails("find squares", 2, "line 2", given="0 0\nnone\n")
        self.fails("find squares", 2, "line 100001", "limit", given="0 0\n" * 100001)
        self.fails("find squares", 2, "point 2", "10^9", given="0 0\n0 1000000001\n")
        self.fails("find solids", 2, "one shape")
        self.fails("find squares absent.txt", 2, "absent.txt")

    def test_the_words_of_count(self):
        path = str(CASES / "sizes.txt")
        self.assertEqual(self.out(["find", "squares", path, "--by", "size"]), "1 1\n5 1\n9 1\n")
        self.assertEqual(self.out(["find", "squares", path, "--orientation", "aligned", "--count"]), "2\n")
        points = self.out("list cubes 3")
        for words in "--by size", "--by class --up-to translation", "--by orientation --side-squared 18":
            for form in "text", "csv", "json":
                self.assertEqual(self.out(f"find tetrahedra {words} --format {form}", points),
                                 self.out(f"count tetrahedra 3 {words} --format {form}"))
        for shape, words in [("triangles", "--orientation aligned"), ("squares", "--by class"), ("cubes", "--by sise"),
                             ("cubes", "--up-to congruence --by class"), ("cubes", "--side-squared 0")]:
            refusal = self.call(f"find {shape} {words}", points)
            self.assertEqual((refusal[0], refusal), (2, self.call(f"count {shape} 3 {words}")))
        self.assertEqual(self.records("find squares --by size", "(+-1e9, 0) (0, +-1e9)"),
                         [{"side_squared": str(2 * 10**18), "value": "1"}])
        a, b, c = 4000**2 - 1, 8000, 4000**2 + 1
        cube = [(a * i - b * j, b * i + a * j, c * k) for i in (0, 1) for j in (0, 1) for k in (0, 1)]
        self.fails("find cubes --by class", 2, "label", "10^7", given=str(cube))

    def test_one_of_each_size_is_on_the_board(self):
        board = str(CASES / "cross-board.txt")
        squares = self.out(["find", "squares", board, "--up-to", "congruence"])
        sizes = [int(report["side_squared"]) for report in self.records("inspect", squares)]
        self.assertCountEqual(sizes, [1, 2, 5, 8, 13])
        self.out(["draw", "--board", board, "--each", "-o", "sizes.gp"], squares)

    def test_find_through(self):
        staggered = "  o\n o o\no o o\n"
        first = self.out("find triangles", staggered).splitlines()[0]
        self.assertEqual(self.out(["find", "triangles", "--through", first], staggered), first + "\n")
        self.assertEqual(self.out("find triangles --by size", staggered), "2 4\n8 1\n")
        self.assertEqual(self.out("find squares --through 1,1 --count", "ooo\n" * 3), "4\n")
        self.assertEqual(self.out("find squares --through (0,0)(2,1)", "ooo\n" * 3), "")
        self.fails("find squares --through 0,0", 2, "(0, 0, 0)", "no peg", given="ooo\n.oo\n")
        self.fails("find triangles --through 9,9", 2, "no peg", "coordinates", given=staggered)
        self.fails("find squares --through 1,1", 2, "not among the points", given="0 0\n")
        Path("points").write_text("0 0\n")
        self.fails("find squares --through points -o points", 2, "replace", given="0 0\n")

    def test_through(self):
        # AIME 2002 II, problem 2
        cube = self.out(["construct", "cube", "--through", "(7,12,10), (8,8,1), (11,3,9)"])
        self.assertEqual([report["side"] for report in self.records("inspect", cube)], [7])
        squares = self.out(["construct", "square", "--through", "(2,3) (6,6)", "--within", "square"])
        self.assertEqual([sorted(point[:2] for point in json.loads(line)) for line in squares.splitlines()],
                         [[[-1, 7], [2, 3], [3, 10], [6, 6]], [[2, 3], [5, -1], [6, 6], [9, 2]]])
        self.assertEqual(self.out("construct square --edge 4,3"), self.out("construct square --edge 4,3,0"))
        self.assertEqual(self.out("construct square --edge 4,3 --within square").count("\n"), 2)
        self.fails("construct triangle --through (0,0)(1,1) --within square", 1, "no triangle", "z = 0")
        self.assertEqual(self.out("construct triangle --through (1,0,3)(0,2,2) --within triangle"),
                         "[[-1,1,4],[0,2,2],[1,0,3]]\n[[0,2,2],[1,0,3],[2,1,1]]\n")
        self.fails("construct triangle --edge 1,1,0 --within hexagon", 1, "no triangle", "x + y + z = c")
        Path("points").write_text("0 0\n1 0\n")
        for typed, word in [("--through (1,1)(1,1)", "different"), ("--through (0,0) (1,1)", "one word"),
                            ("--through (0,0)(1000001,0)", "10^6"), ("--through points --edge 1,0", "not both"),
                            ("--through points -o points", "replace"), ("1 1 1 --within square", "--within"),
                            ("--through points --within tetrahedron", "plane")]:
            self.fails("construct cube " + typed, 2, word)


unittest.main()
