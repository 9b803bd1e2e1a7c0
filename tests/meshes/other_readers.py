"""Meshes as trimesh, plyfile and Khronos's validator see them. Run by scripts/check-meshes."""
import json
import math
import subprocess
import unittest
from pathlib import Path

import plyfile
import trimesh

from harness import Case

FORMATS = ("obj", "off", "ply", "stl", "glb")
TITLE = 'solid ζ"}\\\nend_header\nmtllib x\nusemtl y\nTextureFile z\nv 1 2 3\nOFF \\'

# Of the figure with edges of length 1
VOLUMES = {"cubes": 1, "tetrahedra": math.sqrt(2) / 12, "octahedra": math.sqrt(2) / 3}
AREAS = {"triangles": math.sqrt(3) / 4, "squares": 1, "hexagons": 3 * math.sqrt(3) / 2}


def load(path):
    return trimesh.load(path, force="mesh")


class OtherReaders(Case):
    def draw(self, figures, path, *options):
        self.assertEqual(self.call(["draw", *options, "-o", path], figures)[0], 0)
        return path

    def measure(self, figures, power):
        return sum(int(record["side_squared"]) ** (power / 2) for record in self.records("inspect", figures))

    def test_solids_are_closed_and_have_their_volume(self):
        for shape, volume in VOLUMES.items():
            for job, options in [("2 --sample 1", []), ("1e6 --sample 20", ["--title", TITLE])]:
                figures = self.out(f"list {shape} {job}")
                vertices = {tuple(vertex) for line in figures.splitlines() for vertex in json.loads(line)}
                for extension in FORMATS:
                    with self.subTest(shape=shape, job=job, extension=extension):
                        mesh = load(self.draw(figures, f"a.{extension}", *options))
                        self.assertTrue(mesh.is_watertight and mesh.is_winding_consistent)
                        self.assertAlmostEqual(mesh.volume / self.measure(figures, 3), volume)
                        self.assertEqual(set(map(tuple, mesh.vertices)), vertices)

    def test_polygons_have_their_area_among_solids_too(self):
        for shape, area in AREAS.items():
            figures = self.out(f"list {shape} 100 --sample 10")
            for extension in FORMATS:
                for cube, its_area in [("", 0), (self.out("classes 3"), 54)]:
                    with self.subTest(shape=shape, extension=extension, cube=cube):
                        mesh = load(self.draw(figures + cube, f"a.{extension}"))
                        self.assertAlmostEqual((mesh.area - its_area) / self.measure(figures, 2), area)

    def test_plyfile_reads_any_title(self):
        found = plyfile.PlyData.read(self.draw(self.out("classes 3"), "a.ply", "--title", TITLE + "🎲"))
        self.assertEqual((json.loads(found.comments[1].removeprefix("title ")), len(found["face"])), (TITLE + "🎲", 12))

    def test_a_far_figure_keeps_its_shape(self):
        cube = json.dumps([[x + 10**9 + 1 for x in vertex] for vertex in self.records("classes 3")[0]["vertices"]])
        for extension in FORMATS[:3]:
            mesh = load(self.draw(cube, f"a.{extension}"))
            mesh.vertices -= mesh.bounds[0]
            self.assertAlmostEqual(mesh.volume, 27, msg=extension)

    def test_the_validator_finds_nothing(self):
        mixed = "".join(self.out(f"list {shape} 9 --sample 4") for shape in [*VOLUMES, *AREAS])
        paths = [self.draw(self.out("list squares 1x1"), "flat.glb"),
                 self.draw(mixed, "mixed.glb", "--tetrahedra", "--title", TITLE),
                 self.draw("[[0,0,0],[16777215,-16777215,0],[0,-16777215,16777215]]", "large.glb"),
                 self.draw(self.out("list 100 --sample 10000"), "many.glb"),
                 *(self.draw(self.out("list 1"), f"padded{n}.glb", "--title", "x" * n) for n in range(5))]
        validate = ["node", Path(__file__).resolve().with_name("validate.js")]
        self.assertEqual(subprocess.run([*validate, *paths]).returncode, 0)
        Path("cut.glb").write_bytes(Path("flat.glb").read_bytes()[:-4])
        self.assertEqual(subprocess.run([*validate, "cut.glb"], capture_output=True).returncode, 1)


unittest.main()
