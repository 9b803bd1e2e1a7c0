"""Figures among points and through points."""

import unittest
from fractions import Fraction
from itertools import islice, product, repeat
from pathlib import Path
from unittest import mock

import zcubes
from support import ROOT, Case, command, needs, records

POINTS = [(0, 1), (1, 3), (3, 2), (2, 0), (5, 5)]
SQUARE = zcubes.Figure("square", ((0, 1, 0), (1, 3, 0), (3, 2, 0), (2, 0, 0)))
XS, YS = zip(*POINTS, strict=True)


class Finding(Case):
    def test_as_the_command(self):
        path = ROOT / "tests/data/cases/points-space.txt"
        for shape in zcubes.SHAPES:
            found = zcubes.find(shape, path)
            self.assertEqual(records(found, "shape"), command(f"find {shape}", path.read_text()))
            self.assertEqual(list(zcubes.iter_find(shape, path.read_text())), found)
            self.assertEqual(zcubes.find(shape, path, count=True), len(found))

    def test_the_words_of_count(self):
        grid = list(product(range(4), repeat=3))
        for words in {"by": "size"}, {"by": "class", "up_to": "symmetry"}, {"by": "orientation", "side_squared": 18}:
            self.assertEqual(zcubes.find("tetrahedra", grid, **words), zcubes.count("tetrahedra", 3, **words))
        found = zcubes.find("squares", grid, orientation="tilted", up_to="translation", through=[(0, 1, 1)])
        typed = "find squares --orientation tilted --up-to translation --through 0,1,1"
        self.assertEqual(records(found, "shape"), command(typed, str(grid)))
        self.assertEqual(list(zcubes.iter_find("squares", POINTS, through=(1, 3), side_squared=5)), [SQUARE])
        self.assertEqual(zcubes.find("squares", POINTS, through="(5, 5)", count=True), 0)
        self.fails(zcubes.ArgumentError, "not among", zcubes.find, "squares", POINTS, through=(9, 9))
        self.fails(zcubes.ArgumentError, "no orientation", zcubes.find, "triangles", grid, by="orientation")

    def test_containers(self):
        Path("board.txt").write_text(".o..\n...o\no...\n..o.\n")
        for source in [
            set(POINTS),
            iter(POINTS + POINTS),
            [(float(x), Fraction(y), 0) for x, y in POINTS],
            {"y": YS, "x": XS},
            [{"y": y, "x": x} for x, y in POINTS],
            SQUARE,
            str(POINTS),
            "board.txt",
        ]:
            self.assertEqual(zcubes.find("squares", source), [SQUARE], source)
        self.assertEqual(zcubes.find("squares", []), [])

    @needs("numpy", "pandas")
    def test_arrays_and_frames(self):
        import numpy
        import pandas

        frame = pandas.DataFrame({"y": YS, "x": XS})
        for source in numpy.array(POINTS), numpy.array(POINTS, float), frame, frame.T, pandas.DataFrame(POINTS):
            self.assertEqual(zcubes.find("squares", source), [SQUARE])
        self.fails(zcubes.ArgumentError, "2 or 3", zcubes.find, "squares", numpy.array(POINTS).T)

    def test_refusals(self):
        for kind, words, source in [
            (zcubes.ArgumentError, "line 2", [(0, 0), (1, 1, 1)]),
            (zcubes.ArgumentError, "x, y and z", {"A": (0, 0), "B": (1, 0)}),
            (zcubes.ArgumentError, "whole", [(0, 0.5)]),
            (zcubes.ArgumentError, "line 2", "0 0\n1\n"),
            (zcubes.WrongTypeError, "point 1", [1, 2, 3]),
            (zcubes.WrongTypeError, "the points", 7),
            (zcubes.LimitError, "10^9", [(10**9 + 1, 0)]),
            (zcubes.LimitError, "points", repeat((0, 0))),
        ]:
            self.fails(kind, words, zcubes.find, "squares", source)

    def test_a_long_list_is_guarded_and_has_a_lazy_form(self):
        board = list(product(range(40), repeat=2))
        with mock.patch("zcubes._core.memory_left", lambda: 0):
            self.fails(zcubes.OutOfMemoryError, "iter_find", zcubes.find, "squares", board)
            self.assertEqual(len(list(islice(zcubes.iter_find("squares", board, threads=2), 5))), 5)

    def test_through(self):
        found = zcubes.construct("square", through=[(2, 3), (6, 6)], within="square")
        self.assertEqual(records(found, "shape"), command("construct square --through (2,3)(6,6) --within square"))
        self.assertEqual(zcubes.construct("square", through="(0,1) (3,2)", within="square")[-1], SQUARE)
        self.assertEqual(zcubes.construct("cube", through=POINTS), [])
        self.assertEqual(len(zcubes.construct("square", edge=(3, 4), within="square")), 2)
        self.fails(zcubes.ArgumentError, "either", zcubes.construct, "cube", edge=(1, 0), through=POINTS)
        self.fails(zcubes.ArgumentError, "either", zcubes.construct, "cube", (1, 1, 1), within="square")


if __name__ == "__main__":
    unittest.main()
