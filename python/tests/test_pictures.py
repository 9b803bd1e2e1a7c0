"""What the Plotly figures hold. in_browser.py opens one."""

import math
import subprocess
import unittest
import warnings
from pathlib import Path

import zcubes
from support import COMMAND, Case, needs, published

TETRAHEDRON, LARGE, TOO_LARGE = ("tetrahedron", (1, 1, 5)), ("triangle", (1, 1, 1), 70), ("triangle", (1, 1, 1), 99)


def points(picture, name):
    traces = [trace for trace in picture.data if trace.name == name]
    return [point for trace in traces for point in zip(trace.x, trace.y, trace.z, strict=True) if None not in point]


@needs("plotly")
class Pictures(Case):
    def test_figures(self):
        for shape, edges in zip(zcubes.SHAPES, (12, 6, 12, 3, 4, 6), strict=True):
            drawn = zcubes.sample(shape, 9, 12)
            picture = zcubes.draw(drawn, grid=9)
            self.assertCountEqual(points(picture, "vertices"), [point for each in drawn for point in each.vertices])
            self.assertEqual((len(points(picture, "edges")), len(points(picture, "grid"))), (12 * 2 * edges, 1000))

    def test_faces_enclose_the_cube(self):
        (mesh,) = zcubes.draw(zcubes.classes(3)).select_traces({"type": "mesh3d"})
        x, y, z = mesh.x, mesh.y, mesh.z
        turns = [
            turn for i, j, k in zip(mesh.i, mesh.j, mesh.k, strict=True) for turn in ((i, j, k), (j, k, i), (k, i, j))
        ]
        self.assertEqual(sum(x[i] * (y[j] * z[k] - y[k] * z[j]) for i, j, k in turns), 6 * 27)

    def test_equal_axes(self):
        scene = zcubes.draw(zcubes.classes(3), grid=(5, 10, 40)).layout.scene
        units = [
            scene.aspectratio[key] / (scene[key + "axis"].range[1] - scene[key + "axis"].range[0]) for key in "xyz"
        ]
        self.assertTrue(math.isclose(min(units), max(units)))

    def test_far_figure(self):
        far = 10**15 - 1
        picture = zcubes.draw([[far + 1, 0, 0], [far, 1, 0], [far, 0, 1]])
        self.assertCountEqual(points(picture, "vertices"), [(1, 0, 0), (0, 1, 0), (0, 0, 1)])
        self.assertIn(f"({far}, 1, 0)", picture.data[-1].text)
        self.assertEqual(picture.layout.scene.xaxis.ticktext, (str(far), str(far + 1)))

    def test_options(self):
        self.assertEqual(len(points(zcubes.draw(zcubes.classes(1), tetrahedra=True), "edges")), 2 * (12 + 6 + 6))
        labels = zcubes.draw(zcubes.classes(3), labels=True).layout.scene.annotations
        self.assertEqual([label.text for label in labels], [str(point) for point in zcubes.classes(3)[0].vertices])
        tiles = points(zcubes.draw(zcubes.construct("triangle", (1, 1, 5), 3, 1), tessellation=True), "tiles")
        self.assertEqual({x + y + 5 * z for x, y, z in tiles}, {0})
        self.fails(zcubes.LimitError, "1000", zcubes.draw, zcubes.figures("cubes", 10**6))
        self.fails(ValueError, "needs a triangle", zcubes.draw, zcubes.classes(1), tessellation=True)
        self.fails(ValueError, "no figures", zcubes.draw, [])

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
            (cube, {"grid": 2}, "noted"),
            (triangle, {"grid": 2}, "drawn"),
            (triangle, {"grid": 10**16}, "refused"),
            (triangle, {"tetrahedra": True}, "noted"),
            ("\n".join([triangle] * 1001), {}, "refused"),
        ]
        for text, options, expected in cases:
            flags = [f"--{key}" if value is True else f"--{key}={value}" for key, value in options.items()]
            done = subprocess.run([COMMAND, "draw", "-o", "x.gp", *flags], input=text, text=True, capture_output=True)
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
