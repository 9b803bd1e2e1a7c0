"""draw and plot."""
import os
import subprocess
import unittest
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

from harness import ROOT, Case


def texts_in(path):
    return ["".join(node.itertext()).strip() for node in ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")]


def determinant(a, b, c):
    return sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for i in range(3))


def read_mesh(path):
    rows = [line.split() for line in Path(path).read_text().splitlines()]
    if rows[0] == ["OFF"]:
        count = int(rows[1][0])
        return [list(map(int, row)) for row in rows[2:2 + count]], [list(map(int, row[1:])) for row in rows[2 + count:]]
    return ([list(map(int, row[1:])) for row in rows if row[0] == "v"],
            [[int(i) - 1 for i in row[1:]] for row in rows if row[0] == "f"])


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
        self.assertLessEqual({"(4, 4, 4)", "x", "y", "z", "6"}, set(texts_in("a.svg")))
        self.out("draw --tessellation -o a.svg", self.out("construct tetrahedron 1 1 5"))
        self.assertLessEqual({"ζ", "η"}, set(texts_in("a.svg")))
        for figures in ["list squares 0x1x1", "list 1e7 --sample 3", "construct cube 1 1 1 1e14 0"]:
            for view in ("", "--view 0,0", "--view 0,90"):
                self.out(f"draw {view} -o a.svg", self.out(figures))

    def test_meshes_are_closed_and_face_outwards(self):
        for shape, sixths in [("cubes", 6), ("tetrahedra", 2), ("octahedra", 8)]:
            figures = self.out(f"list {shape} 1e7 --sample 20")
            volume = sum(sixths * record["side"] ** 3 for record in self.records("inspect", figures))
            for name in ("a.obj", "a.off"):
                self.assertEqual(self.call(f"draw -o {name}", figures, env={"PATH": ""})[0], 0)
                vertices, faces = read_mesh(name)
                edges = Counter((face[i - 1], face[i]) for face in faces for i in range(len(face)))
                self.assertTrue(all(edges[b, a] == 1 for a, b in edges))
                self.assertEqual(sum(determinant(vertices[face[0]], vertices[face[i]], vertices[face[i + 1]])
                                     for face in faces for i in range(1, len(face) - 1)), volume)

    def test_text_stays_text(self):
        lines = ["`touch made` \"; system('touch made'); \" @x", "'5' \\n $1 <b> & {/x} a_b^c %s ζ", "!touch made"]
        for job in (["draw"], ["plot", "9"]):
            for name in ["|touch made.svg", "<touch made.svg", "a'`touch made`\"\n.svg"]:
                self.out([*job, "--title", "\n".join(lines), "-o", name], self.out("classes 3"))
                self.assertLessEqual(set(lines), set(texts_in(name)))
                os.remove(name)
        self.assertEqual(os.listdir(), [])

    def test_a_long_sequence_gives_a_small_file(self):
        for scale, label in [("linear", "count"), ("log", "count"), ("n5", "count / n5")]:
            self.out(f"plot cubes A178797 5e4 --scale {scale} -o a.svg")
            self.assertLess(Path("a.svg").stat().st_size, 100_000)
            self.assertLessEqual({"cubes", "A178797", "n", label}, {text.replace("\u200b", "") for text in texts_in("a.svg")})
        self.out("plot 100 --scale n5 -o a.gp")
        self.assertIn("\n100 0.0242483634\n", Path("a.gp").read_text())

    def test_refusals_leave_the_old_picture(self):
        Path("a.svg").write_text("old")
        cube = self.out("classes 3")
        self.fails("draw -o a.svg", 3, "gnuplot-nox", given=cube, env={"PATH": "/nowhere"})
        self.fails("plot 1e8 -o a.svg", 3, "gnuplot-nox", env={"PATH": "/nowhere"})
        self.fails("draw -o a.svg", 2, "1000", given=cube * 1001)
        self.fails("draw -o a.svg", 1, "not a regular", given=cube + "[[0,0,0],[1,0,0],[0,1,0]]")
        self.fails("draw -o a.svg --grid 4", 2, "outside", given=cube)
        self.fails("draw -o a.svg --view 30", 2, "AZIMUTH", given=cube)
        self.fails("draw -o a.svg --tessellation", 2, "triangle", given=cube)
        self.fails("plot octahedra 1 --scale log -o a.svg", 2, "nothing")
        self.assertEqual(Path("a.svg").read_text(), "old")

    def test_the_papers_figures(self):
        subprocess.run([ROOT / "examples/paper-figures.sh", "figures"], check=True)
        self.assertEqual([path.name[0] for path in sorted(Path("figures").glob("*.svg")) if "n" in texts_in(path) or "x" in texts_in(path)],
                         list("112345"))


unittest.main()
