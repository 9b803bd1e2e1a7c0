"""An input has one reading, or is refused: the cases, and properties that hunt for more."""

import itertools
import json
import unittest
from pathlib import Path

from harness import ROOT, Case

SHAPES = "cubes", "tetrahedra", "octahedra", "triangles", "squares", "hexagons"


def listed(points):
    return "".join(f"{point}\n" for point in points)


def drawn(rows, gap=0, between=0, shift=False):
    """Rows of marks from the top. With `shift` each is half a step to the left of the one above."""
    indents = [(len(rows) - 1 - i) * (gap + 1) // 2 * shift for i in range(len(rows))]
    return ("\n" * (between + 1)).join(" " * n + (" " * gap).join(row) for n, row in zip(indents, rows)) + "\n"


def sets(text):
    return sorted(sorted(json.loads(line)) for line in text.splitlines())


class Cases(Case):
    def test_answers(self):
        rows = [line.split("\t") for line in (ROOT / "tests/data/answers.tsv").read_text().splitlines()[3:]]
        self.assertGreater(len(rows), 20)
        for command, name, option, answer in rows:
            with self.subTest((command, name, option)):
                words = [*command.split(), str(ROOT / "tests/data/cases" / name), *option.split()]
                if answer.startswith("refused"):
                    self.fails(words, 2, *answer.split()[1:])
                elif command == "inspect":
                    report = json.loads(self.out([*words, "--format", "json"]))
                    self.assertEqual(f"{report['shape']} {report['side_squared']}", answer)
                elif words[0] == "find":
                    self.assertEqual(self.call([*words, "--count"])[:2], (0, answer + "\n"))
                else:
                    self.assertIn(f"ok: all {answer} terms", self.out(words))

    def test_flat_points_need_a_shape(self):
        for text in "oo\noo\n", " o\no o\n", "0 0\n1 1\n", "1 0 0\n0 1 0\n0 0 1\n2 2 -3\n":
            self.fails("find --count", 2, "name the shape", given=text)
            self.assertEqual(self.out("find cubes --count", text), "0\n")
        self.assertEqual(self.out("find --count", "oo\noo\n\noo\noo\n"), "1\n")

    def test_text_around_a_spaced_board_is_no_row(self):
        for title in "GEOBOARD", "```", "10 . . .":
            self.fails("find squares --pegs o", 2, "spaced", given=title + "\n" + "o o o\n" * 3)

    def test_a_board_is_read_for_the_figures_on_it(self):
        for shape, name in ("triangles", "triangular.txt"), ("cubes", "layers.txt"), ("squares", "spaced.txt"):
            board = str(ROOT / "tests/data/cases" / name)
            self.out(["draw", "--board", board, "-o", "b.gp"], self.out(["find", shape, board]))
        Path("board").write_text("AB\nAA\n\nAA\n.A\n")
        square = "(0,0) (1,0) (1,1) (0,1)"
        self.fails("draw --board board -o b.gp", 2, "--pegs", given=square)
        self.fails("draw --board board --pegs AB. -o b.gp", 2, "--layout", given=square)
        self.out("draw --board board --pegs AB. --layout flat -o b.gp", square)
        self.fails("draw --pegs A -o b.gp", 2, "--board", given=square)


class Properties(Case):
    def marks(self, random, height, width):
        """With a peg at the bottom left, and one beside it and above it, so that the spacing shows."""
        rows = [[random.choice("ooo.") for _ in range(width)] for _ in range(height)]
        rows[-1][0] = rows[-1][1] = rows[-2][0] = "o"
        return rows

    def pegs(self, rows):
        return [(x, y) for y, row in enumerate(reversed(rows)) for x, mark in enumerate(row) if mark == "o"]

    def test_flat_boards(self):
        random, found = self.seeded(27), 0
        for _ in range(3):
            rows = self.marks(random, random.randint(3, 6), random.randint(4, 7))
            expected = self.out("find squares", listed(self.pegs(rows)))
            found += len(expected)
            for gap, between in itertools.product(range(3), range(2)):
                text = drawn(rows, gap, between)
                for option, form in [
                    ("", text),
                    ("", text.replace("o", "1").replace(".", "0")),
                    ("", "\n  " + text.replace("o", "●").replace("\n", " \r\n  ")),
                    ("--pegs 7●", text.replace(".", "·").replace("o", "●", 2).replace("o", "7")),
                    ("--pegs . --layout flat", text.replace(".", "-").replace("o", ".")),
                ]:
                    self.assertEqual(self.out("find squares " + option, form), expected, form)
            for delimiter, empty in itertools.product(",;\t", (".", "")):
                text = "\n".join(delimiter.join(row).replace(".", empty) for row in rows)
                self.assertEqual(self.call("find squares --layout flat", "My board\n" + text)[:2], (0, expected), text)
        self.assertGreater(found, 0)

    def test_layers(self):
        random, found = self.seeded(28), 0
        for shape in SHAPES:
            layers = [self.marks(random, 4, 4) for _ in range(4)]
            points = [(*peg, z) for z, rows in enumerate(layers) for peg in self.pegs(rows)]
            expected = self.out(f"find {shape}", listed(points))
            found += len(expected)
            for gap, between in itertools.product(range(3), range(2)):
                text = ("\n" * (between + random.randint(1, 2))).join(drawn(rows, gap, between) for rows in layers)
                for form in text, text.replace("o", "1").replace(".", "0"):
                    option = "--layout layers" * (shape == "squares" or gap == 2)
                    self.assertEqual(self.out(f"find {shape} {option}", form), expected, form)
        self.assertGreater(found, 0)

    def test_staggered_boards(self):
        random, found = self.seeded(29), 0
        for shape in ("triangles", "hexagons") * 2:
            height, width = random.randint(4, 6), random.randint(4, 6)
            rows = self.marks(random, height, width)
            points = [(x, width + height - 2 - x - z, z) for x, z in self.pegs(rows)]
            expected = self.out(f"find {shape}", listed(points))
            found += len(expected)
            for gap, between, option in itertools.product((1, 3, 5), range(2), ("", "--layout staggered")):
                text = drawn(rows, gap, between, shift=True)
                self.assertEqual(self.out(f"find {shape} {option}", text), expected, text)
        self.assertGreater(found, 0)

    def test_what_is_printed_or_saved_reads_back(self):
        """Around the origin, where many a triangle is also the matrix of a cube."""
        random = self.seeded(30)
        points = [*itertools.product(range(-1, 2), repeat=3), (2, -1, 2), (2, 2, -1), (-1, 2, 2)]
        points += [tuple(random.randint(-3, 3) for _ in range(3)) for _ in range(30)]
        for shape in SHAPES:
            text = self.out(f"find {shape}", listed(points))
            figures, reports = sets(text), self.out("inspect", text)
            self.assertTrue(figures)
            forms = [self.out(f"find {shape} --format {kind}", listed(points)) for kind in ("csv", "json")]
            for form in text, *forms:
                self.assertEqual(sets(self.out(f"find {shape}", form)), figures)
            forms += [self.out(f"inspect --format {kind}", text) for kind in ("text", "csv", "json")]
            for name in "f.obj", "f.off", "f.ply":
                self.assertEqual(self.call(["draw", "-o", name], text)[0], 0)
                forms.append(Path(name).read_bytes())
            for form in text, *forms:
                self.assertEqual([sorted(r["vertices"]) for r in self.records("inspect", form)],
                                 [sorted(json.loads(line)) for line in text.splitlines()], form[:300])  # fmt: skip
                self.assertTrue(self.out("inspect", form) == reports, form[:300])
                self.assertEqual(self.call("draw -o again.obj", form)[0], 0)
                self.assertEqual(Path("again.obj").read_bytes(), Path("f.obj").read_bytes(), form[:300])
        through = self.out(["construct", "triangle", "--through", "(-1,2,2) (2,-1,2)"])
        self.assertEqual(sorted(sorted(r["vertices"]) for r in self.records("inspect", through)), sets(through))

    def test_other_columns_change_nothing(self):
        random, read = self.seeded(31), 0
        for _ in range(60):
            axes = random.choice(["xy", "xyz", "XY"])
            figure = [(0, 1, 4), (1, 3, 4), (3, 2, 4), (2, 0, 4)]
            columns = {axis: [point[i] for point in figure] for i, axis in enumerate(axes)}
            for name in random.sample(["weight", "id", "w", "n", "t", "name", "row", "height"], random.randint(0, 3)):
                columns[name] = [random.choice([random.randint(-9, 9), 0.5]) for _ in figure]
            names = random.sample(list(columns), len(columns))
            delimiter = random.choice([",", ";", "\t", " ", ", ", " | "])
            text = "".join(delimiter.join(map(str, row)) + "\n" for row in [names, *zip(*map(columns.get, names))])
            clean = listed(point[: len(axes)] for point in figure)
            for command in "find squares", "inspect":
                code, out, _ = self.call(command, text)
                self.assertIn((code, out), [(0, self.out(command, clean)), (2, "")], text)
                read += code == 0
        self.assertGreater(read, 110)


unittest.main()
