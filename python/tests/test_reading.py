"""The package reads as the command does, and reads its own results back."""

import itertools
import unittest
import warnings

import zcubes
from support import ROOT, Case, needs

ROWS = [[2, 3, 6], [3, -6, 2], [6, 2, -3]]
SQUARE = [(0, 1), (1, 3), (3, 2), (2, 0)]


def answer_to(command, source, option):
    name, *words = command.split()
    key, _, value = option.removeprefix("--").partition(" ")
    keywords = {key: value} if value else {"read_as": key} if key else {}
    if name == "inspect":
        report = zcubes.inspect(source, **keywords)
        return f"{report.shape} {report.side_squared}"
    if name == "find":
        return str(zcubes.find(*words, source, count=True, **keywords))
    verdict = zcubes.verify(*words, source)
    return str(verdict.ok and verdict.last - verdict.first + 1)


class Reading(Case):
    def test_answers(self):
        rows = [line.split("\t") for line in (ROOT / "tests/data/answers.tsv").read_text().splitlines()[3:]]
        self.assertGreater(len(rows), 20)
        for command, name, option, answer in rows:
            path = ROOT / "tests/data/cases" / name
            for source in path, path.read_bytes():
                with self.subTest((command, name, option)), warnings.catch_warnings():
                    warnings.simplefilter("ignore")
                    if answer.startswith("refused"):
                        self.fails(zcubes.ArgumentError, answer.split()[1], answer_to, command, source, option)
                    else:
                        self.assertEqual(answer_to(command, source, option), answer)

    def test_three_rows(self):
        self.fails(zcubes.ArgumentError, "read_as", zcubes.inspect, ROWS)
        self.assertEqual(zcubes.inspect(list(map(tuple, ROWS))).shape, "triangle")
        self.assertEqual([zcubes.inspect(ROWS, read_as=way).side_squared for way in ("points", "matrix")], [98, 49])
        self.assertEqual(zcubes.inspect([[1, 0, 0], [0, 1, 0], [0, 0, 1]]).shape, "triangle")
        self.assertEqual(zcubes.compose(tuple(map(tuple, ROWS)), ROWS).side, 1)
        self.fails(zcubes.ArgumentError, "4 coordinates", zcubes.inspect, [(i, *p, 0) for i, p in enumerate(SQUARE)])

    def test_results_read_back(self):
        points = list(itertools.product(range(-1, 2), repeat=3))
        for shape in zcubes.SHAPES:
            found = zcubes.find(shape, points)
            self.assertTrue(found)
            for source in found, [figure.vertices for figure in found], zcubes.inspect_all(found):
                self.assertEqual(zcubes.read(source), found)
            self.assertEqual(zcubes.find(shape, found[0].vertices), found[:1])
            zcubes.save(found, "found.obj")
            self.assertEqual(zcubes.read("found.obj"), found)
        for result in *zcubes.classes(13), *zcubes.rotations(7), zcubes.inspect(ROWS, read_as="matrix"):
            self.assertEqual(zcubes.inspect(result.matrix), zcubes.inspect(result, read_as="matrix"))

    def test_boards(self):
        board = [[1, 1, 1], [1, 1, 1], [1, 1, 0]]
        self.fails(zcubes.ArgumentError, "layout", zcubes.find, "squares", board)
        self.assertEqual(zcubes.find("squares", board, layout="flat", count=True), 4)
        self.assertEqual(zcubes.find("squares", list(map(tuple, board)), count=True), 0)
        self.assertEqual(len(list(zcubes.iter_find("squares", [[*row, 0] for row in board]))), 4)
        self.fails(zcubes.ArgumentError, "layout", zcubes.find, "squares", board, layout="round")
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            zcubes.save(zcubes.find("triangles", " o\no o"), "b.gp", board=" o\no o")
            zcubes.save([(0, 0), (1, 0), (1, 1), (0, 1)], "b.gp", board="AAB\nAAB", pegs="A", layout="flat")
        self.fails(zcubes.ArgumentError, "board", zcubes.save, SQUARE, "b.gp", pegs="A")

    @needs("pandas")
    def test_other_columns_change_nothing(self):
        from pandas import DataFrame

        frame = DataFrame(SQUARE, columns=["x", "y"]).assign(weight=[5, 0.5, None, 3], note=["#1", 'a, "b"', "", "c;"])
        for names in itertools.permutations(frame.columns):
            for source in frame[list(names)], frame[list(names)].convert_dtypes():
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore")
                    self.assertEqual(zcubes.find("squares", source), zcubes.read(SQUARE), names)
                    self.assertEqual(zcubes.read(source), zcubes.read(SQUARE), names)
        for spoilt in frame.assign(y=[1, None, 2, 0]), frame.set_axis(["east", "north", "weight", "note"], axis=1):
            self.fails(zcubes.ArgumentError, "line", zcubes.find, "squares", spoilt.drop(columns="note"))

    @needs("pandas")
    def test_a_printed_series_is_no_bfile(self):
        from pandas import Series

        with warnings.catch_warnings():
            warnings.simplefilter("error")
            for name in None, "value", 0:
                self.assertTrue(zcubes.verify("A098928", str(Series({1: 0, 2: 1, 3: 9, 4: 36}, name=name))))


if __name__ == "__main__":
    unittest.main()
