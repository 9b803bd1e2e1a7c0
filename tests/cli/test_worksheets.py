"""draw for print: a board for each figure, the question without its answer, and the printed width."""
import itertools
import json
import math
import os
import re
import signal
import struct
import unittest
import zlib
from pathlib import Path

from svg import Picture

from harness import ROOT, Case

CROSS = str(ROOT / "tests/data/cases/cross-board.txt")
PEGS = [(x, y) for x in range(6) for y in range(6) if x in (2, 3) or y in (2, 3)]
TRIANGLE = [p for p in itertools.product(range(5), repeat=3) if sum(p) == 4]
BLUE = "rgb(0,114,178)"


def in_units(dots, pegs):
    """From the bottom left of the pegs, and in their spacing."""
    step = min(math.dist(*pair) for pair in itertools.combinations(pegs, 2))
    left, bottom = min(x for x, _ in pegs), max(y for _, y in pegs)
    return sorted((round((x - left) / step, 1), round((bottom - y) / step, 1)) for x, y in dots)


def isometric(points):
    """Where level rows put them, in steps: z is up, and (1, -1, 0) is a step to the right."""
    return [((x - y) / 2, -z * math.sqrt(3) / 2) for x, y, z in points]


def sizes_in(picture):
    """The value of each exact size in the captions, by its word. gnuplot writes the last text first."""
    found = {}
    for word, times, root, over in re.findall(r"(side|area|volume) (\d+)? ?(?:sqrt\((\d+)\))?(?:/(\d+))?",
                                              "\n".join(picture.words[::-1])):
        found.setdefault(word, []).append(int(times or 1) * math.sqrt(int(root or 1)) / int(over or 1))
    return found


class Sheet(Case):
    def draw(self, options, given="", *notes):
        words = ["draw", *(options.split() if isinstance(options, str) else options), "-o", "a.svg"]
        code, _, said = self.call(words, given)
        self.assertEqual((code, len(said.splitlines())), (0, len(notes)), said)
        for note in notes:
            self.assertIn(note, said)
        picture = Picture("a.svg")
        self.assertEqual([pair for pair in itertools.combinations(picture.texts, 2) if pair[0].meets(pair[1])], [])
        for text in picture.texts:
            self.assertTrue(0 <= text.left < text.right <= picture.width, text)
        self.assertGreaterEqual(picture.least_points, 7)
        return picture


class IsometricPaper(Sheet):
    def shows(self, picture, pegs, vertices=()):
        self.assertEqual(in_units(picture.paper, picture.paper), in_units(isometric(pegs), isometric(pegs)))
        self.assertEqual(in_units(picture.dots, picture.paper), in_units(isometric(vertices), isometric(pegs)))

    def test_the_grids(self):
        self.shows(self.draw("--blank --grid 4 --within triangle"), TRIANGLE)
        hexagon = [p for p in itertools.product(range(5), repeat=3) if sum(p) == 6]
        picture = self.draw("--blank --grid 2 --within hexagon")
        self.shows(picture, hexagon)
        self.assertCountEqual(picture.words, ["(0, 2, 4)", "(2, 0, 4)", "(2, 4, 0)", "(4, 2, 0)"])
        tilted = [(3, 1, 2), (1, 2, 3), (2, 3, 1)]
        self.shows(self.draw("--within hexagon --mono", str(tilted)), hexagon, tilted)
        picture = self.draw("--within triangle", "(300,0,0) (0,300,0) (0,0,300)")
        self.assertEqual((picture.paper, len(picture.words)), ([], 3))

    def test_any_such_plane_unless_space_is_asked_for(self):
        tilted = [(3, 0, 1), (1, 3, 0), (0, 1, 3)]
        self.shows(self.draw("", str(tilted)), [p for p in TRIANGLE if max(p) < 4], tilted)
        path = [(4, 0, 0), (0, 4, 0), (0, 0, 4), (1, 1, 2)]
        picture = self.draw("--as-given --labels", str(path))
        self.shows(picture, TRIANGLE, path)
        self.assertCountEqual(picture.words, map(str, path))
        for options in "--grid 4", "--view 30,20":
            self.assertIn("z", self.draw(options, str(tilted)).words)

    def test_a_staggered_board_looks_as_typed(self):
        rows = ["  o o .", " o . o o", "o o o o o"]
        Path("board").write_text("\n".join(rows))
        typed = [(i / 2, k * math.sqrt(3) / 2) for k, row in enumerate(rows) for i, c in enumerate(row) if c == "o"]
        found = self.out("find triangles board")
        for options, given in ("--blank", ""), ("", found), ("--as-given", found):
            paper = self.draw(f"--board board {options}", given).paper
            self.assertEqual(in_units(paper, paper), in_units(typed, typed))

    def test_layers_are_in_space(self):
        Path("board").write_text("xxx\nxxx\nxx.\n\nxxx\nxxx\nxx.\n")
        words = self.draw("--board board --blank").words
        self.assertEqual(("z" in words, words.count("1"), words.count("2")), (True, 3, 2))

    def test_refusals(self):
        for options, words in [("--within hexagon", "x + y + z = 3"), ("--within triangle --grid 5", "own --grid")]:
            self.fails(f"draw {options} -o a.gp", 2, "outside the grid", words, given="(4,0,0) (0,4,0) (0,0,4)")
        self.fails("draw --within triangle -o a.gp", 2, "outside the grid", given=self.out("list 1"))
        self.fails("draw --blank --grid 1e15 --within hexagon -o a.gp", 2, "up to the size 60")


class Captions(Sheet):
    def test_each_triangle_has_the_side_that_is_drawn_above_it(self):
        picture = self.draw("--each --caption number,side", self.out("list triangles 4 --within triangle"))
        key, *captions = picture.texts[::-1]
        self.assertEqual((key.words, len(picture.paper)), ("Neighbouring points are 1 apart.", 35 * 15))
        for i, (caption, side) in enumerate(zip(captions, sizes_in(picture)["side"], strict=True)):
            board, corners = picture.paper[15 * i:15 * i + 15], picture.dots[::-1][3 * i:3 * i + 3]
            self.assertAlmostEqual(math.dist(*in_units(corners, board)[:2]), side, delta=0.1)
            self.assertTrue(caption.words.startswith(f"{i + 1}. side "))
            self.assertTrue(0 < caption.top - max(y for _, y in board) < 30)
            self.assertAlmostEqual(caption.middle[0], sum(x for x, _ in board) / 15, delta=1)

    def test_the_sizes_of_every_shape(self):
        for shape, word, power, at_1 in [("cubes", "volume", 3, 1), ("tetrahedra", "volume", 3, 2**0.5 / 12),
                                         ("octahedra", "volume", 3, 2**0.5 / 3), ("squares", "area", 2, 1),
                                         ("triangles", "area", 2, 3**0.5 / 4), ("hexagons", "area", 2, 27**0.5 / 2)]:
            listed = self.out(f"list {shape} 12 --sample 4 --seed 1")
            sizes = sizes_in(self.draw(f"--each --plain --grid 12 --columns 2 --caption side,{word}", listed))
            for line, side, size in zip(listed.splitlines(), sizes["side"], sizes[word], strict=True):
                self.assertAlmostEqual(side, min(math.dist(*p) for p in itertools.combinations(json.loads(line), 2)))
                self.assertAlmostEqual(size, at_1 * side**power)

    def test_how_they_are_written(self):
        for options, given, captions in [
            ("side,area", "(0,2) (2,0) (4,2) (2,4)", ["side sqrt(8), area 8"]),
            ("area", "(3,0,0) (0,3,0) (0,0,3)", ["area 9 sqrt(3)/4"]),
            ("side,volume --within tetrahedron", "(0,0,0) (0,1,1) (1,0,1) (1,1,0)", ["side 1, volume sqrt(2)/12"]),
            ("area", "(0,0) (1e15,0) (1e15,1e15) (0,1e15)".replace("1e15", str(10**15)), [f"area {10**30}"]),
            ("number --blank --grid 3x3 --columns 4", "", [f"{i}." for i in range(1, 21)]),
        ]:
            picture = self.draw(f"--each --caption {options}", given)
            self.assertCountEqual([text for text in picture.words if re.match(r"side|area|\d+\.", text)], captions)

    def test_paths_have_only_the_sizes_that_they_have(self):
        paths = ["(0,0) (2,1) (3,3) (1,2)", "(0,0) (3,0) (1,1) (0,3) (0,0)", "(0,0) (3,3) (3,0) (0,1)", "(0,0) (3,1)"]
        picture = self.draw("--each --plain --as-given --caption number,side,area --columns 2", "\n".join(paths))
        self.assertCountEqual(picture.words, ["1. side sqrt(5), area 3", "2. area 3", "3.", "4. side sqrt(10)"])
        self.fails("draw --each --as-given --caption area -o a.gp", 2, "plane", given="(0,0,0) (1,0,0) (1,1,0) (0,1,1)")

    def test_refusals(self):
        for options, words in [("--caption side", "--each"), ("--each --caption side,girth", "'girth'"),
                               ("--each --caption area", "volume"), ("--each --caption side --blank --grid 2", "blank"),
                               ("--each --caption volume --columns 20", "fewer --columns")]:
            self.fails(f"draw {options} -o a.gp", 2, words, given=self.out("list 1"))
        self.fails("draw --caption side -o a.obj", 2, "--caption needs a picture", given=self.out("list 1"))


class Worksheets(Sheet):
    def test_each_board_has_its_own_figure(self):
        listed = self.out("list squares 3x3")
        for options, columns in ("", 4), ("--columns 7", 7):
            picture = self.draw(f"--each {options}", listed)
            boards = [picture.paper[i:i + 16] for i in range(0, len(picture.paper), 16)]
            corners = [picture.dots[i:i + 4] for i in range(0, len(picture.dots), 4)][::-1]
            self.assertEqual([in_units(*pair) for pair in zip(corners, boards, strict=True)],
                             [sorted((x, y) for x, y, _ in json.loads(line)) for line in listed.splitlines()])
            self.assertEqual(len({round(board[0][0]) for board in boards}), columns)
            self.assertEqual(len({round(math.dist(*board[:2])) for board in boards}), 1)
            self.assertTrue(picture.millimetres == 180 and picture.height < 1.4 * picture.width)

    def test_solids_are_alike_on_every_board(self):
        dots = self.draw("--each --labels --tetrahedra", self.out("list 2 --side-squared 1")).dots
        shapes = [[complex(*dot) - complex(*dots[i]) for dot in dots[i:i + 8]] for i in range(0, 64, 8)]
        self.assertLess(max(abs(a - b) for shape in shapes for a, b in zip(shape, shapes[0], strict=True)), 0.1)

    def test_a_pdf_has_pages_of_a4(self):
        for grid, pages in ("3x3", 1), ("4x4", 2):
            self.out("draw --each -o a.pdf", self.out(f"list squares {grid}"))
            text = Path("a.pdf").read_bytes()
            for packed in re.findall(rb"/ObjStm.*?stream\n(.*?)endstream", text, re.S):
                text += zlib.decompressobj().decompress(packed)
            self.assertEqual(re.findall(rb"/MediaBox \[ (.*?) \]", text), [b"0 0 595 842"] * pages)

    def test_boards(self):
        for options, notes in ("--blank", []), ("", ["the board is blank"]):
            picture = self.draw(f"--board {CROSS} --plain {options}", "", *notes)
            self.assertEqual((in_units(picture.paper, picture.paper), picture.dots, picture.words), (PEGS, [], []))
        inside, outside = "(2,0,0) (3,0,0) (3,1,0) (2,1,0)\n", "(1,1,0) (2,1,0) (2,2,0) (1,2,0)\n"
        picture = self.draw(f"--board {CROSS} --each", inside + outside, "outside the board, with 1 of")
        self.assertEqual(len(picture.paper), 2 * len(PEGS))
        self.assertEqual(len(self.draw("--blank --grid 8x5", "not read").paper), 9 * 6)
        self.assertEqual(len(self.draw("--blank --grid 3x3 --each --columns 4").paper), 20 * 16)
        self.draw("--blank --grid 5x5 --each --columns 9 --view 0,0 --plain")
        self.fails("draw --blank --grid 500x500 -o a.svg", 2, "too fine")
        self.draw("--grid 500x500 --plain", inside, "multiples of 50")

    def test_as_given(self):
        picture = self.draw("--as-given --plain", "A=(1,3), B=(4,1)")
        self.assertEqual((in_units(picture.dots, picture.paper), sorted(picture.words)), ([(1, 3), (4, 1)], ["A", "B"]))
        rhombus = "(0,0) (2,1) (3,3) (1,2)\n"
        for given in rhombus, rhombus.replace(" ", "\n"):
            picture = self.draw("--as-given --plain --labels", given)
            self.assertCountEqual(picture.words, ["(0, 0)", "(2, 1)", "(3, 3)", "(1, 2)"])
            self.assertCountEqual([in_units(line, picture.paper) for line in picture.lines[BLUE]],
                                  [[(0, 0), (2, 1)], [(2, 1), (3, 3)], [(1, 2), (3, 3)], [(0, 0), (1, 2)]])
        self.assertEqual(len(self.draw("--as-given --each", rhombus + "(0,0) (3,0)").paper), 2 * 16)
        for given in "(0,0) (3,0)", "(2,2)", "(0,0,0) (1,2,3)", "(-1000000000000000,7) (1000000000000000,7)":
            self.assertEqual(len(self.draw("--as-given", given).dots), given.count("("))

    def test_letters_are_kept(self):
        square = "A=(0,0,0), B'=(1,0,0), C_1=(1,1,0), Δ=(0,1,0)\n"
        self.assertCountEqual(self.draw("--plain", square).words, ["A", "B'", "C_1", "Δ"])
        self.assertIn("B' (1, 0)", self.draw("--labels", square).words)
        self.assertIn("A, P", self.draw("", square + "P=(0,0,0), Q=(1,1,0), R=(0,2,0), S=(-1,1,0)").words)

    def test_the_printed_width(self):
        cube = self.out("classes 3")
        for width in 60, 85.5, 180, 600:
            picture = self.draw(f"--labels --title Cube --width {width}", cube)
            self.assertEqual((picture.millimetres, "(4, 4, 4)" in picture.words), (width, True))
        self.assertEqual(self.draw("--width 12", cube, "numbers").words, [])
        for options, words in ("--labels", "labels"), ("--title Cube", "title"), ("--each --columns 2", "columns"):
            self.fails(f"draw {options} --width 12 -o a.svg", 2, words, "--width", given=cube)
        self.draw("--each --columns 20", self.out("list squares 3x3"), "under 7 points")
        self.out("draw --width 80 -o a.png", cube)
        dots, name, across, crc = struct.unpack(">16xI17x4sI5xI", (png := Path("a.png").read_bytes())[:54])
        self.assertEqual((name, round(1000 * dots / across), crc), (b"pHYs", 80, zlib.crc32(png[37:50])))

    def test_mono_has_no_colour(self):
        self.draw("--mono --tetrahedra --tessellation", self.out("list 1") + self.out("list triangles 1"))
        colours = re.findall(r"(?:stroke|fill|color) ?= ?'rgb\((.*?)\)", Path("a.svg").read_text().replace(", ", ","))
        self.assertEqual({len(set(map(int, colour.split(",")))) for colour in colours}, {1})

    def test_a_stack_of_cannonballs(self):
        for n in 1, 4:
            self.out(f"draw --blank --grid {n} --within tetrahedron -o a.gp")
            balls = re.search(r"balls << END\n.*\n\n([^E]*)", Path("a.gp").read_text())[1]
            self.assertEqual(len(balls.splitlines()), math.comb(n + 3, 3))
        picture = self.draw("--within tetrahedron", "(0,0,0) (0,3,3) (3,0,3) (3,3,0)")
        self.assertEqual(min(picture.texts, key=lambda text: text.top).words, "(0, 0, 0)")
        self.assertIn("(0, 3, 3)", picture.words)
        for n, triangle in (4, "(1,0,0) (0,1,0) (0,0,1)"), (1, "(0,0,0) (0,2,2) (2,0,2)"):
            self.fails(f"draw --grid {n} --within tetrahedron -o a.gp", 2, "outside the grid", given=triangle)
        self.assertEqual(len(self.draw("--blank --grid 4 --within square").paper), 25)

    def test_no_option_is_silently_ignored(self):
        cube = self.out("list 1")
        for options, words in [("--columns 2", "--each"), ("--blank", "--grid"), ("--width 0", "10 to"),
                               ("--width 3in", "millimetres"), ("--blank --grid 3 file", "reads nothing"),
                               ("--grid 3x4 --within square", "box"), ("--as-given --matrix", "matrix"),
                               (f"--board {CROSS} --within square", "not both"), ("--blank --grid 0", "one point"),
                               ("--board missing.txt", "missing.txt"), ("--board a.gp", "replace"),
                               ("--grid 1x1", "outside the grid"), ("--blank --grid 2 --labels", "has none")]:
            self.fails(f"draw {options} -o a.gp", 2, words, given=cube)
        for options in "--as-given", "--blank --grid 3":
            self.fails(f"draw {options} -o a.obj", 2, "needs a picture", given=cube)
        for option in "--each", "--width 50", "--plain", "--mono", "--within tetrahedron", f"--board {CROSS}":
            self.fails(f"draw {option} -o a.obj", 2, option.split()[0] + " needs a picture", given=cube)
        self.fails("draw --each -o a.gp", 2, "1000", given=cube * 1001)
        self.fails("draw -o a.html", 2, "Python", "write_html")

    def test_a_failure_of_gnuplot_is_seen_without_its_exit_status(self):
        def without_children():
            signal.signal(signal.SIGCHLD, signal.SIG_IGN)

        self.assertEqual(self.call("draw --blank --grid 2 -o a.svg", preexec_fn=without_children)[0], 0)
        Path("gnuplot").write_text("#!/bin/sh\necho half a picture; echo it broke >&2; exit 1\n")
        Path("gnuplot").chmod(0o755)
        self.fails("draw --blank --grid 2 -o b.svg", 3, "it broke", env={"PATH": "."}, preexec_fn=without_children)

    def test_the_signal_that_ends_gnuplot_is_named(self):
        Path("gnuplot").write_text("#!/bin/sh\nkill -SEGV $$\n")
        Path("gnuplot").chmod(0o755)
        self.fails("draw --blank --grid 2 -o b.svg", 3, "SIGSEGV", env={"PATH": "."})

    def test_the_users_settings_do_not_reach_gnuplot(self):
        Path(".gnuplot").write_text("set grid; set decimalsign ','; exit error 'read'\n")
        odd = {"GNUTERM": "qt", "HOME": os.getcwd(), "LC_ALL": "xx_XX.UTF-8", "LANG": "xx_XX", "GNUPLOT_LIB": "."}
        for name in "a.svg", "a.png":
            made = []
            for settings in {}, odd:
                self.assertEqual(self.call(f"plot 9 --title ζ -o {name}", env=os.environ | settings), (0, "", ""))
                made.append(Path(name).read_bytes())
            self.assertEqual(*made)


unittest.main()
