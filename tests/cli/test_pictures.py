"""draw and plot."""
import itertools
import json
import math
import os
import re
import string
import subprocess
import sys
import unittest
from pathlib import Path

from svg import Picture, distance_to_segment

from harness import ROOT, Case

SHAPES = ("cubes", "tetrahedra", "octahedra", "triangles", "squares", "hexagons")
LEADER, ARROW, BLUE, ORANGE = "rgb(51,51,51)", "rgb(0,0,0)", "rgb(0,114,178)", "rgb(213,94,0)"


def name_of(vertex, vertices):
    """Dot paper leaves out the coordinate that all share."""
    return str(tuple(x for i, x in enumerate(vertex) if any(other[i] != x for other in vertices)))


def edges_of(figure):
    pairs = list(itertools.combinations(map(tuple, figure), 2))
    squares = [sum((p - q) ** 2 for p, q in zip(*pair)) for pair in pairs]
    return [pair for pair, square in zip(pairs, squares) if square == min(squares)]


class Drawing(Case):
    def figures(self, command):
        return [json.loads(line) for line in self.out(command).splitlines()]

    def draw(self, figures, options=""):
        """The picture, and the dot of each vertex: they are drawn in descending order."""
        self.out(f"draw {options} -o a.svg", "\n".join(map(json.dumps, figures)))
        picture = Picture("a.svg")
        vertices = sorted({tuple(vertex) for figure in figures for vertex in figure}, reverse=True)
        self.assertEqual(len(picture.dots), len(vertices))
        self.check_text(picture)
        return picture, dict(zip(vertices, picture.dots))

    def check_text(self, picture):
        for text in picture.texts:
            self.assertTrue(0 <= text.left < text.right <= picture.width, text)
            self.assertTrue(0 <= text.top < text.bottom <= picture.height, text)
        self.assertEqual([pair for pair in itertools.combinations(picture.texts, 2) if pair[0].meets(pair[1])], [])


class Geometry(Drawing):
    def check_labels(self, picture, dots):
        """Each is much nearer to its own vertex than to any other, or has a line to it."""
        for vertex, dot in dots.items():
            (label,) = [text for text in picture.texts if text.words in (str(vertex), name_of(vertex, dots))]
            others = [label.distance(other) for other in picture.dots if math.dist(other, dot) > 0.1]
            is_led = any(math.dist(line[0], dot) < 0.1 and label.distance(line[-1]) < 12
                         for line in picture.lines.get(LEADER, []))
            self.assertTrue(is_led or 1.5 * label.distance(dot) < min(others), label)
            self.assertGreater(min(others), 10, label)

    def check_view(self, figure, dots, least):
        """Which also keeps the vertices apart, and the edges off each other."""
        for a, b in edges_of(figure):
            for vertex in set(map(tuple, figure)) - {a, b}:
                self.assertGreater(distance_to_segment(dots[vertex], dots[a], dots[b]), least, figure)

    def test_seeded_figures_are_clear(self):
        chance = self.seeded(15)
        for shape, grid in itertools.product(SHAPES, (2, 7, 1000)):
            for figure in self.figures(f"list {shape} {grid} --sample 2 --seed 15"):
                scale, shift = chance.choice([(1, 0), (1, 0), (1, -10**15), (10**11, 7), (-1, 0)])
                figure = [[scale * x + shift for x in vertex] for vertex in figure]
                picture, dots = self.draw([figure], "--labels")
                self.check_labels(picture, dots)
                self.check_view(figure, dots, 15)

    def test_the_last_of_many_figures_is_seen_clearly_too(self):
        for last in self.figures("list tetrahedra 30 --sample 4"):
            first = [[30 * x for x in vertex] for vertex in self.figures("list 1")[0]]
            dots = self.draw([first] * 13 + [last])[1]
            self.check_view(last, dots, max(math.dist(dots[a], dots[b]) for a, b in edges_of(last)) / 10)

    def test_labels_find_room_in_crowds_and_in_given_views(self):
        for command, options in [("list 3", ""), ("list squares 6x6", ""), ("list octahedra 50 --sample 6", ""),
                                 ("list 1", "--view 45,35.264"), ("list 1", "--view 0,0"), ("list 1", "--grid 1000"),
                                 ("list squares 1x1", "--view 0,0"), ("list 1", "--grid 1x1x1e15 --view 0,90")]:
            self.check_labels(*self.draw(self.figures(command), f"--labels {options}"))

    def test_labels_without_room_are_refused(self):
        for command, options in [("list 100 --sample 50", ""), ("list squares 15x15 --sample 150", "--grid 1e6")]:
            self.fails(f"draw --labels {options} -o a.svg", 2, "labels", given=self.out(command))

    def test_a_flat_grid_is_dot_paper(self):
        square = [(0, 2), (2, 5), (5, 3), (3, 0)]
        for axis, level, options, size in [(2, 0, "", (5, 5)), (0, 0, "--grid 0x7x6", (7, 6)), (1, -4, "", (5, 5))]:
            picture, dots = self.draw([[[*p[:axis], level, *p[axis:]] for p in square]], options)
            left, bottom = min(x for x, _ in picture.paper), max(y for _, y in picture.paper)
            step = (max(x for x, _ in picture.paper) - left) / size[0]
            read = [(round((x - left) / step, 2), round((bottom - y) / step, 2))
                    for x, y in [*dots.values(), *picture.paper]]
            self.assertEqual(read[:4], [(*vertex[:axis], *vertex[axis + 1:]) for vertex in dots])
            self.assertCountEqual(read[4:], itertools.product(range(size[0] + 1), range(size[1] + 1)))
            self.assertEqual("y = -4" in picture.words, level != 0)

    def arrows(self, picture):
        """The start and tip of zeta, then of eta. Each is drawn as a head and then a shaft."""
        lines = [line for line in picture.lines[ARROW] if len(line) != 5 or line[0] == line[-1]][-4:]
        found = [(complex(*shaft[0]), complex(*head[2])) for head, shaft in zip(lines[::2], lines[1::2])]
        return found[::-1]

    def test_zeta_and_eta_make_the_constructed_triangle(self):
        """P = m zeta - n eta and Q = n zeta + (m - n) eta hold on the page, from O."""
        for shape, normal, m, n in [("triangle", "1 1 5", 3, 1), ("triangle", "1 5 7", -2, 1),
                                    ("triangle", "-1 1 5", 3, 1), ("triangle", "1 -5 1", 0, 2),
                                    ("tetrahedron", "1 1 5", 1, 0), ("tetrahedron", "-5 7 1", 1, 1)]:
            figure = self.figures(f"construct {shape} {normal} {m} {n}")[0]
            for shift in (0, 100) if normal[0] != "-" else (0,):
                moved = [tuple(x + shift for x in vertex) for vertex in figure]
                picture, dots = self.draw([moved], "--tessellation")
                o, p, q = (complex(*dots[vertex]) for vertex in moved[:3])
                (start, zeta), (other_start, eta) = self.arrows(picture)
                for drawn, true in [(start, o), (other_start, o), (o + m * (zeta - o) - n * (eta - o), p),
                                    (o + n * (zeta - o) + (m - n) * (eta - o), q)]:
                    self.assertLess(abs(drawn - true), 0.5, moved)
                self.assertLessEqual({"ζ", "η"}, set(picture.words))

    def test_the_arrows_start_at_the_origin_in_any_order(self):
        picture, dots = self.draw([sorted(self.figures("construct triangle 1 1 5 3 1")[0])], "--tessellation")
        self.assertLess(abs(self.arrows(picture)[0][0] - complex(*dots[0, 0, 0])), 0.1)

    def test_a_long_title_is_broken_into_lines(self):
        for title in ["word " * 60, "W" * 200]:
            self.out(["draw", "--title", title, "-o", "a.svg"], self.out("list 1x1x1"))
            self.check_text(Picture("a.svg"))
            self.assertIn(title.replace(" ", ""), "".join(Picture("a.svg").words).replace(" ", ""))


class Charts(Drawing):
    def plot(self, arguments):
        self.out(f"plot {arguments} -o a.svg")
        return Picture("a.svg")

    def test_the_legend_and_the_numbers_stand_clear(self):
        for last, scale in itertools.product((1, 3, 9, 99, 600, 20001), ("linear", "log", "n5")):
            picture = self.plot(f"cubes cube-points {last} --scale {scale}")
            self.check_text(picture)
            (name,) = [text for text in picture.texts if text.words == "n"]
            numbers = [text for text in picture.texts if text.words[0].isdigit()]
            across = [text for text in numbers if 0 < name.top - text.bottom < 25]
            self.assertGreaterEqual(min(len(across), len(numbers) - len(across)), 2, (last, scale))
            samples = [line for colour in (BLUE, ORANGE) for line in picture.lines[colour] if line]
            curves = [line for line in samples if line[0][0] < across[-1].middle[0] + 1]
            for text in picture.texts:
                self.assertTrue(all(text.distance(point) > 2 for line in curves for point in line), text)

    def test_the_constant_is_a_line_at_the_estimate(self):
        picture = self.plot("octahedra triangles 1000 --scale n5")
        constant = float(self.out("estimate octahedra"))
        self.assertEqual([word for word in picture.words if word.startswith("c =")], [f"c = {constant:.6g}"])
        ticks = [text for text in picture.texts if re.fullmatch(r"[\d.]+", text.words) and float(text.words) < 10]
        unit = (ticks[0].top - ticks[-1].top) / float(ticks[-1].words)
        (level,) = [line for line in picture.lines[BLUE] if len(line) == 2 and line[1][0] - line[0][0] > 500]
        zero = max(y for line in picture.lines["rgb(68,68,68)"] for x, y in line if x == level[0][0] and
                   abs(y - ticks[0].middle[1]) < 3)
        self.assertAlmostEqual((zero - level[0][1]) / unit, constant, 3)

    def test_the_labels_say_what_was_counted(self):
        for arguments, label in [("squares 9x9", "count within the square"),
                                 ("triangles hexagons 9 --within hexagon", "count within the hexagon"),
                                 ("cubes 9 --up-to symmetry", "count up to symmetry"),
                                 ("triangles 9 --within tetrahedron --scale n5", "count / n5 within the tetrahedron")]:
            picture = self.plot(arguments)
            self.check_text(picture)
            self.assertIn(label, picture.words)
        self.fails("plot 9x9 -o a.svg", 2, "name the shape")

    def test_a_curve_for_each_orientation(self):
        self.out("plot cubes squares 12 --by orientation -o a.gp")
        curves = re.findall(r"<< END\n(.*?)END", Path("a.gp").read_text(), re.S)
        kinds = list(itertools.product(("cubes", "squares"), ("aligned", "turned", "oblique")))
        self.assertEqual(curves, [self.out(f"table {shape} 12 --orientation {kind}") for shape, kind in kinds])
        self.assertIn("12 6084\n", curves[0])  # (12 * 13 / 2)^2
        self.assertLessEqual({"cubes, aligned", "cubes, oblique (none)"},
                             set(self.plot("cubes 4 --by orientation --scale log --check").words))
        self.assertIn("cubes, turned", self.plot("9 --orientation turned").words)
        self.fails("plot cubes triangles 1e7 --by orientation -o a.svg", 2, "orientation")
        self.fails("plot 9 --by size -o a.svg", 2, "orientation")


class Pictures(Case):
    def test_the_extension_picks_the_kind(self):
        for name, start in [("a.svg", b"<?xml"), ("a.PNG", b"\x89PNG"), ("a.pdf", b"%PDF"), ("a.gp", b"# Made")]:
            for job in ("draw", "plot cubes squares 50"):
                self.out(f"{job} -o {name}", self.out("classes 1..5"))
                self.assertTrue(Path(name).read_bytes().startswith(start), (job, name))
        self.assertIn(b"squares", subprocess.check_output(["gnuplot", "-e", "set terminal svg", "a.gp"]))
        for job in ("draw", "draw -o a.jpg", "plot 5 -o a.obj"):
            self.fails(job, 2, ".svg")

    def test_options_show(self):
        self.out("draw --labels --tetrahedra --view -40,15 --grid 6 -o a.svg", self.out("classes 3"))
        self.assertLessEqual({"(4, 4, 4)", "x", "y", "z", "6"}, set(Picture("a.svg").words))
        self.out("draw --tessellation -o a.svg", self.out("construct tetrahedron 1 1 5"))
        self.assertLessEqual({"ζ", "η"}, set(Picture("a.svg").words))
        for figures in ["list squares 0x1x1", "list 1e7 --sample 3", "construct cube 1 1 1 1e14 0"]:
            for view in ("", "--view 0,0", "--view 0,90"):
                self.out(f"draw {view} -o a.svg", self.out(figures))
        self.fails("draw --tetrahedra -o a.svg", 2, "needs a cube", given=self.out("list octahedra 2"))

    def test_a_long_sequence_gives_a_small_file(self):
        for scale, label in [("linear", "count"), ("log", "count"), ("n5", "count / n5")]:
            self.out(f"plot cubes A178797 5e4 --scale {scale} -o a.svg")
            self.assertLess(Path("a.svg").stat().st_size, 100_000)
            self.assertLessEqual({"cubes", "A178797", "n", label}, set(Picture("a.svg").words))
        self.out("plot 100 --scale n5 -o a.gp")
        self.assertIn("\n100 0.0242483634\n", Path("a.gp").read_text())

    def test_refusals_leave_the_old_picture(self):
        Path("a.svg").write_text("old")
        cube = self.out("classes 3")
        self.fails("draw -o a.svg", 3, "gnuplot-nox", given=cube, env={"PATH": "/nowhere"})
        self.fails("plot 1e8 -o a.svg", 3, "gnuplot-nox", env={"PATH": "/nowhere"})
        self.fails("draw -o a.svg", 2, "1000", given=cube * 1001)
        self.fails("draw -o a.svg", 1, "not a regular", given=cube + "[[0,0,0],[1,0,0],[0,1,0]]")
        self.fails("draw -o a.svg --grid 2e15", 2, "limit", given=cube)
        self.fails("draw -o a.svg --view 30", 2, "AZIMUTH", given=cube)
        self.fails("draw -o a.svg --tessellation", 2, "triangle", given=cube)
        self.fails(["plot", "1e8", "--title", "x" * 10000, "-o", "a.svg"], 2, "100 lines")
        self.fails("plot octahedra 0 -o a.svg", 2, "nothing")
        self.assertEqual(Path("a.svg").read_text(), "old")

    def test_the_papers_figures(self):
        subprocess.run([ROOT / "examples/paper-figures.sh", "figures"], check=True)
        paths = sorted(Path("figures").glob("*.svg"))
        self.assertEqual([path.name[0] for path in paths if {"n", "x"} & set(Picture(path).words)], list("112345"))


class Titles(Case):
    """scripts/check-gnuplot runs these with another version of gnuplot."""

    def test_text_stays_text(self):
        lines = ["`touch made` \"; system('touch made'); \" @x", "'5' \\n $1 <b> & {/x} a_b^c %s ζ", "!touch made"]
        for job in (["draw"], ["plot", "9"]):
            for name in ["|touch made.svg", "<touch made.svg", "a'`touch made`\"\n.svg"]:
                self.out([*job, "--title", "\n".join(lines), "-o", name], self.out("classes 3"))
                self.assertLessEqual(set(lines), set(Picture(name).words))
                os.remove(name)
        self.assertEqual(os.listdir(), [])

    def test_broken_text_is_refused(self):
        for title in b"a\xff", b"\xed\xa0\x80", b"\xe0\x80\xaf":
            self.fails(["plot", "9", "--title", os.fsdecode(title), "-o", "a.svg"], 2, "not UTF-8")
        self.out(["plot", "9", "--title", "a\uffffb\x01é", "-o", "a.svg"])
        self.assertIn("a b é", Picture("a.svg").words)

    def test_signs_stay_what_they_are(self):
        chance = self.seeded(18)
        pieces = [*string.punctuation, *"0178xnζ", "]]>", "&#x", "&#x41;", "&amp;", "<!--", "\\U+221E", "\\101", "{/"]
        lines = ["Ionascu's cube", "a]]>b ]]]>> &#xZ",
                 *(f"{sign}1{sign}{sign}08 {sign}" for sign in string.punctuation),
                 *("".join(chance.choices(pieces, k=8)) for _ in range(60))]
        for name in "a.svg", "a.gp", "a.png", "a.pdf":
            self.out(["plot", "9", "--title", "\n".join(lines), "-o", name])
        Path("b.svg").write_bytes(subprocess.check_output(["gnuplot", "-e", "set terminal svg", "a.gp"]))
        for name in "a.svg", "b.svg":
            self.assertEqual([line for line in lines if line not in Picture(name).words], [])

    def test_only_svg_gets_entities(self):
        self.out(["plot", "9", "--title", "a]]>b&#x41;'1", "-o", "a.gp"])
        self.assertIn(b"a]]>b&#x41;'1", subprocess.check_output(["gnuplot", "-e", "set terminal dumb", "a.gp"]))

    def test_a_character_without_a_font_is_refused(self):
        """Unicode has assigned neither of these, so no font has them."""
        for title, code in [("\u0378", "U+0378"), ("é ζ\n" + "word " * 40 + "\U00050000 \u0378 end", "U+50000")]:
            for name in "a.png", "a.pdf":
                self.fails(["plot", "1e8", "--title", title, "-o", name], 3, code, ".svg", "install")
                self.assertFalse(Path(name).exists())
            self.out(["plot", "9", "--title", title, "-o", "a.svg"])
            self.assertIn("\u0378", "".join(Picture("a.svg").words))
        self.out(["plot", "9", "--title", "Ionașcu: Σ3, куб, x²", "-o", "a.png"])

    @unittest.skipUnless(sys.platform == "linux", "elsewhere Pango may not use fontconfig")
    def test_no_font_at_all_is_refused(self):
        Path("fonts.conf").write_text("<fontconfig><cachedir>.</cachedir></fontconfig>")
        without = {**os.environ, "FONTCONFIG_FILE": os.path.abspath("fonts.conf")}
        self.fails("plot 9 -o a.pdf", 3, "no font at all", env=without)


unittest.main()
