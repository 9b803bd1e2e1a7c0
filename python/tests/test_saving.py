"""save writes what the command does."""

import os
import re
import shutil
import signal
import subprocess
import unittest
import warnings
from pathlib import Path

import zcubes
from support import COMMAND, ROOT, Case

CROSS = ROOT / "tests/data/cases/cross-board.txt"
SQUARES = "A=(2,0,0), B=(3,0,0), C=(3,1,0), D=(2,1,0)\nP=(0,0,0), Q=(1,0,0), R=(1,1,0), S=(0,1,0)"
needs_gnuplot = unittest.skipUnless(shutil.which("gnuplot"), "needs gnuplot")


class Saving(Case):
    def check(self, name, figures, text, options, **keywords):
        words = [COMMAND, "draw", *options.split(), "-o", "command" + name]
        said = subprocess.run(words, input=text, stderr=subprocess.PIPE, text=True, check=True).stderr
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            zcubes.save(figures, name, **keywords)
        self.assertEqual([f"zcubes: note: {each.message}" for each in caught], said.splitlines())
        ours, theirs = (Path(path).read_bytes() for path in (name, "command" + name))
        if name.endswith(".pdf"):  # its date may be packed with what follows the page
            ours, theirs = (re.match(rb".*?endstream", each, re.S)[0] for each in (ours, theirs))
        self.assertEqual(ours, theirs, options)

    def every_format(self, extensions):
        cubes = zcubes.classes(3) + zcubes.classes(5)
        text = "\n".join(str(cube.vertices) for cube in cubes)
        for extension in extensions.split():
            self.check(f"a.{extension}", cubes, text, "--tetrahedra --title Twö", tetrahedra=True, title="Twö")

    def test_meshes(self):
        self.every_format("obj off ply stl glb gp")

    @needs_gnuplot
    def test_pictures(self):
        self.every_format("svg png pdf")

    def test_meshes_of_other_programs(self):
        for name in "materials.obj", "nan-normals.ply", "no-keyword.off", "comment-header.stl":
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                found = zcubes.inspect(CROSS.with_name(name))
            self.assertEqual((found.shape, found.side_squared), ("tetrahedron", 2))

    def test_options(self):
        self.check("a.gp", SQUARES, SQUARES, f"--each --columns 1 --board {CROSS}", each=True, columns=1, board=CROSS)
        self.check("a.gp", SQUARES, SQUARES, "--width 40 --mono --view 9,70", width=40, mono=True, view=(9, 70))
        self.check("a.gp", None, "", "--blank --grid 3 --within tetrahedron", blank=True, grid=3, within="tetrahedron")
        self.check("a.gp", None, "", "--board (0,0),(2,1) --plain", board={(0, 0), (2, 1)}, plain=True)
        for caption in "number,area", ["number", "area"]:
            self.check("a.gp", SQUARES, SQUARES, "--each --caption number,area", each=True, caption=caption)
        self.fails(TypeError, "caption", zcubes.save, SQUARES, "a.gp", each=True, caption=1)
        edge = [(1, 3), (4, 1)]
        for given, text in [
            (edge, "(1,3) (4,1)"),
            (iter(edge), "(1,3) (4,1)"),
            (dict(zip("AB", edge, strict=True)), "A=(1,3), B=(4,1)"),
            ([edge, "(0,0) (1,1)"], "(1,3) (4,1)\n(0,0) (1,1)"),
            (SQUARES, SQUARES),
        ]:
            self.check("a.gp", given, text, "--as-given", as_given=True)

    def test_refusals_leave_the_old_file(self):
        zcubes.save(SQUARES, "a.obj")
        old = Path("a.obj").read_bytes()
        self.fails(zcubes.NoFigureError, "regular", zcubes.save, [(0, 0, 0), (1, 0, 0), (0, 1, 0)], "a.obj")
        self.fails(zcubes.ArgumentError, "no figures", zcubes.save, None, "a.obj")
        self.fails(zcubes.ArgumentError, "is read", zcubes.save, "a.obj", "a.obj")
        self.fails(zcubes.ArgumentError, "write_html", zcubes.save, SQUARES, "a.html")
        self.fails(zcubes.ArgumentError, "blank", zcubes.save, SQUARES, "a.gp", blank=True, grid=3)
        self.fails(zcubes.ArgumentError, "UTF-8", zcubes.save, SQUARES, "a.obj", title="\udcff")
        self.fails(zcubes.WriteError, "no/a.obj", zcubes.save, SQUARES, "no/a.obj")
        self.assertEqual((os.listdir(), Path("a.obj").read_bytes()), (["a.obj"], old))

    @needs_gnuplot
    def test_the_host_is_left_alone(self):
        def state():
            return os.listdir("/dev/fd"), signal.pthread_sigmask(signal.SIG_BLOCK, [])

        with subprocess.Popen(["sh", "-c", "exit 7"]) as child:
            before = state()
            zcubes.save(SQUARES, "a.svg")
            self.assertEqual((state(), child.wait()), (before, 7))


if __name__ == "__main__":
    unittest.main()
