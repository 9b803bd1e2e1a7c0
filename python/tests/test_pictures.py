"""What the Plotly figures hold. in_browser.py opens one."""

import html
import math
import subprocess
import unittest
import warnings
from ast import literal_eval
from itertools import combinations, product
from pathlib import Path

import zcubes
from support import COMMAND, ROOT, Case, needs, published

TETRAHEDRON, LARGE, TOO_LARGE = ("tetrahedron", (1, 1, 5)), ("triangle", (1, 1, 1), 70), ("triangle", (1, 1, 1), 99)
SQUARE = (1, 0), (4, 1), (3, 4), (0, 3)
CROSS = ROOT / "tests/data/cases/cross-board.txt"


def points(picture, name):
    traces = [trace for trace in picture.data if trace.name == name]
    columns = [[trace[key] for key in "xyz" if key in trace] for trace in traces]
    return [point for each in columns for point in zip(*each, strict=True) if None not in point]


def on_page(scene, point):
    """Where a notebook's cell, 525 pixels high, shows a point: from its middle, across and down."""
    place = []
    for key, x in zip("xyz", point, strict=True):
        low, high = scene[key + "axis"].range
        place.append(((x - low) / (high - low) - 0.5) * scene.aspectratio[key] * 525 / 2)
    x, y, z = (scene.camera.eye[key] for key in "xyz")
    ways = (-y, x, 0), (x * z, y * z, -x * x - y * y)
    return [sum(a * b for a, b in zip(place, way, strict=True)) / math.hypot(*way) for way in ways]


@needs("plotly")
class Pictures(Case):
    def test_figures(self):
        for shape, edges in zip(zcubes.SHAPES, (12, 6, 12, 3, 4, 6), strict=True):
            drawn = zcubes.sample(shape, 9, 12)
            picture = zcubes.draw(drawn, grid=9)
            self.assertCountEqual(points(picture, "vertices"), [point for each in drawn for point in each.vertices])
            self.assertEqual((len(points(picture, "edges")), len(points(picture, "grid"))), (12 * 2 * edges, 1000))

    def test_faces_lie_just_inside_the_cube(self):
        """They must veil the far edges, and not the near ones."""
        (mesh,) = zcubes.draw(zcubes.classes(3)).select_traces({"type": "mesh3d"})
        x, y, z = mesh.x, mesh.y, mesh.z
        turns = [
            turn for i, j, k in zip(mesh.i, mesh.j, mesh.k, strict=True) for turn in ((i, j, k), (j, k, i), (k, i, j))
        ]
        self.assertTrue(25.5 < sum(x[i] * (y[j] * z[k] - y[k] * z[j]) for i, j, k in turns) / 6 < 26.5)

    def test_faces_are_pale_and_fainter_when_many(self):
        one, four = (list(zcubes.draw(zcubes.sample("cubes", 6, n)).select_traces({"name": "faces"})) for n in (1, 4))
        self.assertEqual(len({mesh.color for mesh in four}), 4)
        self.assertGreater(min(part for mesh in four for part in bytes.fromhex(mesh.color[1:])), 170)
        self.assertLess(2 * four[0].opacity, one[0].opacity)

    def test_grid_fills_the_page(self):
        for grid, view in product([5, (5, 10, 40), (90, 5, 5), 10**9], [None, (10, 80), (200, -30)]):
            picture = zcubes.draw(zcubes.classes(3), grid=grid, view=view)
            self.assertEqual(picture.layout.scene.camera.projection.type, "orthographic")
            corners = [on_page(picture.layout.scene, corner) for corner in points(picture, "box")]
            self.assertTrue(0.8 < max(max(across / 360, down / 262) for across, down in corners) < 0.9, (grid, view))

    def test_labels_keep_apart(self):
        for figures, view in (zcubes.sample("cubes", 9, 3), None), (zcubes.classes(1), (0, 0)):
            scene = zcubes.draw(figures, labels=True, view=view).layout.scene
            self.assertCountEqual(
                [label.text for label in scene.annotations], {str(point) for each in figures for point in each.vertices}
            )
            for a, b in combinations(scene.annotations, 2):
                (ax, ay), (bx, by) = (on_page(scene, (label.x, label.y, label.z)) for label in (a, b))
                width = 3.5 * len(a.text + b.text)
                self.assertTrue(abs(ax + a.ax - bx - b.ax) > width or abs(ay + a.ay - by - b.ay) > 15, (a, b))
        with self.assertWarnsRegex(UserWarning, r"no room for \d+ of the 32 labels"):
            zcubes.draw(zcubes.sample("cubes", 20, 4), grid=10**4, labels=True)

    def test_dot_paper(self):
        for level, height, title in (2, 0, "x"), (1, 0, "x, in the plane y = 0"), (0, 7, "y, in the plane x = 7"):
            square = [(*point[:level], height, *point[level:]) for point in SQUARE]
            picture = zcubes.draw(square, labels=True)
            self.assertEqual({trace.type for trace in picture.data}, {"scatter"})
            self.assertEqual((picture.layout.xaxis.title.text, picture.layout.yaxis.scaleanchor), (title, "x"))
            self.assertCountEqual(points(picture, "grid"), product(range(5), repeat=2))
            self.assertGreaterEqual(picture.data[0].marker.size, 5)
            self.assertCountEqual(points(picture, "vertices"), SQUARE)
            self.assertCountEqual(picture.data[-1].text, map(str, square))
            labels = {label.text: (label.x, label.y) for label in picture.layout.annotations}
            self.assertEqual(labels, {str(point): point for point in SQUARE})
        self.assertEqual(zcubes.draw(square, view=(30, 40)).data[0].type, "scatter3d")
        ruled = zcubes.draw([(*point, 0) for point in SQUARE], grid=(10**6, 10**6, 0))
        self.assertEqual((points(ruled, "grid"), ruled.layout.xaxis.showgrid), ([], True))

    def test_isometric_paper(self):
        tilted = (3, 0, 1), (1, 3, 0), (0, 1, 3)
        rows = "\n".join(" " * (5 - k) + "o " * k for k in range(1, 6))
        for options, pegs in ({"within": "triangle"}, 15), ({"board": rows}, 15), ({}, 12):
            picture = zcubes.draw(tilted, labels=True, **options)
            self.assertEqual((picture.layout.xaxis.visible, picture.layout.yaxis.scaleanchor), (False, "x"))
            self.assertCountEqual([label.text for label in picture.layout.annotations], map(str, tilted))
            grid = picture.data[0]
            self.assertEqual(len(grid.text), pegs)
            for text, across, up in zip(grid.text, grid.x, grid.y, strict=True):
                (x, y, z), (x0, y0, z0) = literal_eval(text), literal_eval(grid.text[0])
                self.assertAlmostEqual(across - grid.x[0], (x - y - x0 + y0) / math.sqrt(2))
                self.assertAlmostEqual(up - grid.y[0], (z - z0) * math.sqrt(1.5))

    def test_long_titles(self):
        for title, columns in ("a <b>long</b> & $dear$ title " * 6, 80), ("W" * 99, 40), ("立方体" * 30, 40):
            for picture in zcubes.draw(zcubes.classes(1), title=title), zcubes.plot("cubes", 3, title=title):
                lines = [html.unescape(line) for line in picture.layout.title.text.split("<br>")]
                self.assertEqual("".join(lines).replace(" ", ""), title.replace(" ", ""))
                self.assertLessEqual(max(map(len, lines)), columns)
                self.assertGreater(picture.layout.margin.t, 1.3 * picture.layout.title.font.size * len(lines))

    def test_equal_axes(self):
        scene = zcubes.draw(zcubes.classes(3), grid=(5, 10, 40)).layout.scene
        units = [
            scene.aspectratio[key] / (scene[key + "axis"].range[1] - scene[key + "axis"].range[0]) for key in "xyz"
        ]
        self.assertTrue(math.isclose(min(units), max(units)))

    def test_far_figure(self):
        far = 10**15 - 1
        picture = zcubes.draw([[far + 1, 0, 0], [far, 1, 0], [far, 0, 1]], view=(30, 20))
        self.assertCountEqual(points(picture, "vertices"), [(1, 0, 0), (0, 1, 0), (0, 0, 1)])
        self.assertIn(f"({far}, 1, 0)", picture.data[-1].text)
        axis = picture.layout.scene.xaxis
        self.assertEqual((axis.title.text, axis.ticktext), (f"x - {far}", ("0", "1")))

    def test_options(self):
        self.assertEqual(len(points(zcubes.draw(zcubes.classes(1), tetrahedra=True), "edges")), 2 * (12 + 6 + 6))
        labels = zcubes.draw(zcubes.classes(3), labels=True).layout.scene.annotations
        self.assertEqual([label.text for label in labels], [str(point) for point in zcubes.classes(3)[0].vertices])
        tiles = points(zcubes.draw(zcubes.construct("triangle", (1, 1, 5), 3, 1), tessellation=True), "tiles")
        self.assertEqual({x + y + 5 * z for x, y, z in tiles}, {0})
        self.fails(zcubes.LimitError, "1000", zcubes.draw, zcubes.figures("cubes", 10**6))
        self.fails(ValueError, "needs a triangle", zcubes.draw, zcubes.classes(1), tessellation=True)
        self.fails(ValueError, "no figures", zcubes.draw, [])

    def test_stack(self):
        picture = zcubes.draw(blank=True, grid=3, within="tetrahedron")
        pegs = [p for p in product(range(4), repeat=3) if sum(p) % 2 == 0 and 2 * max(p) <= sum(p) <= 6]
        self.assertCountEqual(points(picture, "grid"), pegs)
        self.assertCountEqual(points(picture, "box"), 3 * [(0, 0, 0), (0, 3, 3), (3, 0, 3), (3, 3, 0)])
        scene = picture.layout.scene
        self.assertEqual([(scene.camera.up[key], scene[key + "axis"].visible) for key in "xyz"], 3 * [(-1, False)])
        self.fails(zcubes.LimitError, "only up to", zcubes.draw, blank=True, grid=1000, within="tetrahedron")

    def test_board(self):
        pegs = [p for p in product(range(6), repeat=2) if {2, 3} & set(p)]
        self.assertCountEqual(points(zcubes.draw(board=CROSS, blank=True), "grid"), pegs)

    def test_paths(self):
        for count, edges in (1, 0), (2, 1), (3, 3), (4, 4):
            for view in None, (0, 0):
                picture = zcubes.draw([(0, 3), (2, 3), (5, 4), (1, 7)][:count], as_given=True, view=view)
                found = [len(points(picture, name)) for name in ("vertices", "edges", "faces")]
                self.assertEqual(found, [count, 2 * edges, 0])
        layout = zcubes.draw([(-1, 3, 5), (2, 3, 5)], as_given=True).layout
        self.assertEqual((layout.xaxis.title.text, layout.yaxis.title.text), ("x, in the plane z = 5", "y"))

    def test_letters(self):
        def texts(*figures, **options):
            return [label.text for label in zcubes.draw(*figures, **options).layout.annotations]

        square = "B=(4,1), A=(1,0), C=(3,4), D=(0,3)"
        self.assertCountEqual(texts(square), "ABCD")
        self.assertCountEqual(texts(square, labels=True), ["A (1, 0)", "B (4, 1)", "C (3, 4)", "D (0, 3)"])
        self.assertEqual(texts({"<b>": (0, 0), "$&$": (1, 2)}, as_given=True), ["&lt;b&gt;", "&#36;&amp;&#36;"])

    def test_options_for_print(self):
        for name, value in {"each": True, "columns": 2, "width": 80, "plain": True, "mono": True}.items():
            self.fails(zcubes.WrongTypeError, f"'{name}'; it is for print, so use save", zcubes.draw, SQUARE,
                       **{name: value})  # fmt: skip

    def test_the_command_and_the_package_agree(self):
        """In whether they draw, note or refuse, and in how many lines tile a plane."""
        cube, triangle = "1/3 [1,-2,2; 2,-1,-2; -2,-2,-1]", "(0,0,0) (1,1,0) (0,1,1)"
        made = [zcubes.construct(*each)[0].vertices for each in (TETRAHEDRON, LARGE, TOO_LARGE)]
        cases = [
            (str(made[0]), {"tessellation": True}, "drawn"),
            (str(made[1]), {"tessellation": True}, "drawn"),
            (str(made[2]), {"tessellation": True}, "refused"),
            (cube, {"tessellation": True}, "refused"),
            (cube, {"tessellation": True, "tetrahedra": True}, "drawn"),
            (cube, {"grid": 2}, "refused"),
            (triangle, {"grid": 2}, "drawn"),
            (triangle, {"grid": 10**16}, "refused"),
            (triangle, {"tetrahedra": True}, "refused"),
            (triangle, {"within": "tetrahedron", "grid": 3}, "drawn"),
            (cube, {"within": "tetrahedron", "grid": 1}, "refused"),
            (triangle, {"within": "tetrahedron", "board": CROSS}, "refused"),
            ("(2,0) (3,0) (3,1) (2,1)", {"within": "square", "grid": 4}, "drawn"),
            ("(2,0) (3,0) (3,1) (2,1)", {"board": CROSS}, "drawn"),
            (str(SQUARE), {"board": CROSS}, "noted"),
            (None, {"board": CROSS, "blank": True}, "drawn"),
            (None, {"grid": 0, "blank": True}, "refused"),
            (None, {"grid": 11, "blank": True, "within": "tetrahedron"}, "refused"),
            (None, {"grid": 2, "blank": True, "labels": True}, "refused"),
            (None, {"blank": True}, "refused"),
            ("A=(1,3), B=(4,1)", {"as_given": True}, "drawn"),
            ("A=(1,3), B=(4,1)", {}, "refused"),
            ("(1,2,3)", {"as_given": True, "labels": True}, "drawn"),
            ("\n".join([triangle] * 1001), {}, "refused"),
        ]
        for text, options, expected in cases:
            flags = [f"--{key}" if value is True else f"--{key}={value}" for key, value in options.items()]
            flags = [flag.replace("as_given", "as-given") for flag in flags]
            done = subprocess.run([COMMAND, "draw", "-o", "x.gp", *flags], input=text or "", text=True,
                                  capture_output=True)  # fmt: skip
            self.assertEqual("refused" if done.returncode else "noted" if done.stderr else "drawn", expected, flags)
            if expected == "refused":
                self.assertRaises(ValueError, zcubes.draw, text, **options)
                continue
            with warnings.catch_warnings(record=True) as notes:
                warnings.simplefilter("always")
                tiles = points(zcubes.draw(text, **options), "tiles")
            self.assertEqual([f"zcubes: note: {note.message}" for note in notes], done.stderr.splitlines())
            self.assertEqual(Path("x.gp").read_text().split("$tiles <<")[1].split("END\n$")[0].count("\n\n") - 1,
                             len(tiles) // 2)  # fmt: skip
        tiles = points(zcubes.draw(zcubes.construct(*TETRAHEDRON), tessellation=True), "tiles")
        self.assertEqual({x + y + 5 * z for x, y, z in tiles}, {0})

    def test_charts(self):
        self.assertEqual(zcubes.plot("squares", (9, 9)).data[0].y[-1], 825)
        self.assertEqual(zcubes.plot("squares", (9, 9)).layout.yaxis.title.text, "count within the square")
        chart = zcubes.plot(9, up_to="symmetry", scale="n5")
        self.assertEqual((chart.data[0].name, chart.layout.yaxis.title.text), ("cubes", "count / n⁵ up to symmetry"))
        self.assertEqual(len(zcubes.plot("cubes", 30, by="orientation", check=True).data), 3)
        (curve,) = zcubes.plot("cubes", 100).data
        self.assertEqual(dict(zip(curve.x, curve.y, strict=True)), published("cubes"))
        parts = zcubes.plot(["cubes"], n=100, by="orientation").data
        self.assertEqual((len(parts), sum(part.y[-1] for part in parts)), (3, 242483634))
        curve, constant = zcubes.plot("cubes", 20000, scale="n5").data
        self.assertEqual(curve.text[-1], f"n = 20000: {zcubes.count('cubes', 20000)}")
        self.assertLessEqual(len(curve.x), 1001)
        self.assertAlmostEqual(curve.y[-1] / constant.y[0], 1, places=2)
        self.fails(ValueError, "at least 1", zcubes.plot, "cubes", 0)
        with self.assertWarnsRegex(UserWarning, "nothing to plot"):
            self.assertEqual(zcubes.plot("octahedra", 1, scale="log").data[0].name, "octahedra (none)")


if __name__ == "__main__":
    unittest.main()
