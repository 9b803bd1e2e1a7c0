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
BLUE = "rgb(0,114,178)"


def in_units(dots, pegs):
    """From the bottom left of the pegs, and in their spacing."""
    step = min(math.dist(*pair) for pair in itertools.combinations(pegs, 2))
    left, bottom = min(x for x, _ in pegs), max(y for _, y in pegs)
    return sorted((round((x - left) / step, 1), round((bottom - y) / step, 1)) for x, y in dots)


class Worksheets(Case):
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
