"""Figures and matrices as people paste them."""

import json
import unittest
from pathlib import Path

from harness import Case

ROWS = "[[-2,-3,6],[3,-6,-2],[-6,-2,-3]]"
T7 = f"Matrix({ROWS})"
DOUBTFUL = [
    ROWS,
    "[[-6, -2, -3], [-2, -3, 6], [3, -6, -2]]",
    "{{-2, -3, 6}, {3, -6, -2}, {-6, -2, -3}}",
    "[-2, -3, 6], [3, -6, -2], [-6, -2, -3]",
    "np.array([[-2, -3, 6], [3, -6, -2], [-6, -2, -3]])",
    "\\\\ from gp\n[-2 -3  6]\n\n[ 3 -6 -2]\n\n[-6 -2 -3]\n",
    "⎛-2 -3 6⎞\n⎜3 -6 -2⎟\n⎝-6 -2 -3⎠",
    "−2;−3;6\r3;−6;−2\r−6;−2;−3\r",
    "-2 -3 6 3 -6 -2 -6 -2 -3",
]
TRIANGLES = [
    "[[-6,-2,-3],[-2,-3,6],[3,-6,-2]]",
    "(-2,-3,6) (3,-6,-2) (-6,-2,-3)",
    "[Point(-2,-3,6), Point(3,-6,-2), Point(-6,-2,-3)]",
    "A -2 -3 6\nB 3 -6 -2\nC -6 -2 -3",
    "x y z\n-2 -3 6\n3 -6 -2\n-6 -2 -3",
    "vertices = " + ROWS,
]
MATRICES = [
    "Out[3]= 1/7 {{-2,-3,6},{3,-6,-2},{-6,-2,-3}} (* T7 *)",
    "m = {{-2,-3,6},{3,-6,-2},{-6,-2,-3}}/7",
    "[-2,-3,6;3,-6,-2;-6,-2,-3]",
    "%1 = [-2/7, -3/7, 6/7; 3/7, -6/7, -2/7; -6/7, -2/7, -3/7]",
    "[-2,3,-6;-3,-6,-2;6,-2,-3]~",
    "T7 := (1/7)*Matrix(3, 3, [[-2,-3,6],[3,-6,-2],[-6,-2,-3]]);",
    "<<-2,3,-6>|<-3,-6,-2>|<6,-2,-3>>",
    "<<-2|-3|6>,<3|-6|-2>,<-6|-2|-3>>",
    ">>> np.array([[-2., -3., 6.],\n       [3., -6., -2.],\n       [-6., -2., -3.]]) / 7",
    "[[-2 -3  6]\n [ 3 -6 -2]\n [-6 -2 -3]] * (1/7)",
    "[[Fraction(-2, 7), -3/7, 6/7], [3/7, -6/7, -2/7], [-6/7, -2/7, -3/7]]",
    "$$T_{7}:= \\frac{1}{7}\n\\left[ \\begin{array}{rrr}\n -2 & -3 & 6 \\\\\n 3 & -6 & -2 \\\\\n"
    " -6 & -2 & -3 \\\\\n \\end{array}\n \\right],$$",
    "\\hat{T}_7 = \\begin{pmatrix} -\\frac{2}{7} & -3/7 & 6/7 \\\\ 3/7 & -6/7 & -2/7 \\\\ -6/7 & "
    "-2/7 & -3/7 \\end{pmatrix}",
    "1/7\n-2 -3 6\n3 -6 -2\n-6 -2 -3",
    "1/7 -2 -3 6\n3 -6 -2\n-6 -2 -3",
    "-1/7 [2,3,-6; -3,6,2; 6,2,3]",
    '{"matrix": [[-2,-3,6],[3,-6,-2],[-6,-2,-3]]}',
]

TETRAHEDRON = "[[0,0,0],[-3,3,0],[0,3,-3],[1,4,1]]"
POINTS = [
    "(1,4,1) (0,0,0) (0,3,-3) (-3,3,0)",
    "$\\{[0, 0, 0], [-3, 3, 0],\n[0, 3, -3], [1, 4, 1] \\}:=\\cal C.$",
    "[0, 0, 0], [-3, 3, 0], [0, 3, -3],\n[1, 4, 1]",
    "[0, 0, 0],\n[-3, 3, 0], [0, 3, -3],\n[1, 4, 1]",
    "0 0 0; -3 3 0; 0 3 -3; 1 4 1",
    "Tetrahedron of side 3 (draft 2)\n\nx\ty\tz\n0\t0\t0\n-3\t3\t0\n# a comment\n\n0\t3\t-3\n1\t4\t1 // last\n\n",
    "Title: my figure\n0 0 0\n-3 3 0\n0 3 -3\n\n1 4 1",
    'sep=;\n"x";"y";"z"\r\n"0";"0";"0";\r\n"-3";"3";"0";\r\n;;\r\n"0";"3.0";"-3";\r\n"1";"4";"1e0";',
    "id,z,x,y\n1,0,0,0\n2,0,-3,3\n3,-3,0,3\n4,1,1,4",
    "name,z,x,y\nO,0,0,0\nP,0,-3,3\nQ,-3,0,3\nR,1,1,4",
    "id,x1,x2,x3,x4,y1,y2,y3,y4,z1,z2,z3,z4\n7,0,-3,0,1,0,3,3,4,0,0,-3,1",
    "name,x,y,z\nO,0,0,0\nP,-3,3,0\nQ,0,3,-3\nR,1,4,1",
    "a = (0,0,0)\nd = (-3,3,0)\nm: 0 3 -3\nP4 (1, 4, 1)",
    "| x | y | z |\n|---|:--|--:|\n| 0 | 0 | 0 |\n| -3 | 3 | 0 |\n| 0 | 3 | -3 |\n| 1 | 4 | 1 |",
    '{\n "vertices": [\n  [\n   0,\n   0,\n   0\n  ],\n  [-3,3,0],[0,3,-3],\n  [\n "1",\n "4",\n '
    '"1"\n ]\n ],\n "d": 1,\n "zeta": [\n0,\n1,\n-1\n]\n}',
    '[{"x":0,"y":0,"z":0},{"x":-3,"y":3,"z":0},{"x":0,"y":3,"z":-3},{"x":1,"y":4,"z":1}]',
    "0,0,0,-3,3,0,0,3,-3,1,4,1",
    "0\u00a00\u00a00\n–3 3 0\n０ ３ －３\n+1 4 1\x1a",
]


class Input(Case):
    def test_notations(self):
        for clean, forms in [(T7, MATRICES), (TETRAHEDRON, POINTS)]:
            expected = self.out("inspect", clean)
            for form in forms:
                with self.subTest(form):
                    code, out, err = self.call("inspect", form)
                    self.assertEqual((code, out, bool(err)), (0, expected, "draft 2" in form))

    def test_encodings(self):
        text = "Würfel – Ecken\r\n0 0 0\r\n–3 3 0\r\n0 3 -3\r\n1 4 1"
        expected = self.out("inspect", TETRAHEDRON)
        for encoding in "utf-8", "utf-8-sig":
            self.assertEqual(self.out("inspect", text.encode(encoding)), expected, encoding)
        for encoding in "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be", "cp1252":
            for command in "inspect", "find", "verify cubes":
                self.fails(command, 2, "line 1", "not UTF-8", "iconv", given=(text * 3).encode(encoding))
        comment = b"# " + bytes(byte for byte in range(256) if byte not in b"\r\n") + b"\n"
        self.assertEqual(self.out("inspect", comment + text.encode()), expected)
        self.assertEqual(self.out("find squares --count", comment + b"oo\noo"), "1\n")
        for mesh in b"3\n\xc5\nC 1 0 0\nC 0 1 0\nC 0 0 1", b"OFF\n# \xc5\n3 0 0\n1 0 0\n0 1 0\n0 0 1":
            self.assertEqual(self.records("inspect", mesh)[0]["shape"], "triangle")

    def test_three_rows(self):
        def shape(text, flag=""):
            return self.records("inspect " + flag, text)[0]["shape"]

        identity = "1 0 0\n0 1 0\n0 0 1"
        self.assertEqual(
            [shape(identity), shape(identity, "--matrix"), shape(f"Matrix([{identity}])")], ["triangle", "cube", "cube"]
        )
        for form in DOUBTFUL:
            self.fails("inspect", 2, "--points", "--matrix", given=form)
            self.assertEqual([shape(form, "--points"), shape(form, "--matrix")], ["triangle", "cube"])
        for form in TRIANGLES:
            self.assertEqual([shape(form), shape(form, "--matrix")], ["triangle", "cube"], form)
        self.assertEqual(shape(T7, "--points"), "triangle")

    def test_several_figures(self):
        triangle, square = "0 0 0\n1 1 0\n1 0 1\n", "5 0 0\n6 0 0\n6 1 0\n5 1 0\n"
        for text in [
            f"{triangle}\n{square}",
            f"First\n{triangle}\nSecond\n{square}",
            f"[[{triangle}],[{square}]]",
            triangle.replace("\n", ";") + "\n" + square,
        ]:
            self.assertEqual([r["shape"] for r in self.records("inspect", text)], ["triangle", "square"], text)
        self.assertEqual(len(self.records("inspect", f"{triangle}\n{square}\n" * 50)), 100)
        code, out, err = self.call("inspect --format json", f"{T7}\n[[0,0,0],[1,0,0],[0,1,0]]\n{T7}\n")
        self.assertEqual((code, out.count("\n"), "line 2" in err), (1, 2, True))

    def test_everything_that_zcubes_prints_can_be_read(self):
        Path("t7").write_text(T7)
        Path("mixed").write_text(
            f"{T7}\n{TETRAHEDRON}\n" + self.out("list triangles 9 --sample 2") + self.out("list squares 1")
        )
        for job in [
            "classes 1..15",
            "list triangles 2",
            "list hexagons 3",
            "construct cube 1 1 1 3 0",
            "inspect mixed",
            "compose t7 t7",
        ]:
            vertices = [sorted([int(x) for x in v] for v in r["vertices"]) for r in self.records(job)]
            for kind in ("text", "csv", "json"):
                found = self.records("inspect", self.out(f"{job} --format {kind}"))
                self.assertEqual([sorted(r["vertices"]) for r in found], vertices, (job, kind))
        for kind in ("text", "csv", "json"):
            self.assertEqual(self.records("compose - t7", self.out(f"classes 5 --format {kind}"))[0]["side"], "35")

    def test_the_order_of_keys_changes_nothing(self):
        (record,) = self.records("classes 3")
        self.assertEqual(self.records("inspect", json.dumps(record, sort_keys=True))[0]["vertices"], record["vertices"])

    def test_bad_input_is_named_with_its_line(self):
        cases = [
            ("0 0 0\n1 2.5 0\n1 0 1", "line 2", "2.5"),
            ("0 0 0\n1 1\n1 0 1", "line 2", "missing"),
            ("0,0,0\n1,,0\n1,0,1", "line 2", "missing"),
            ("A 0 0\n0 0 0\n1 1 0\n1 0 1", "line 1", "missing"),
            ("0 0 0\n1 1 0\n\n0 0 0", "line 4", "repeated"),
            ("0 0 0\n1 abc 0\n1 0 1", "line 2", "abc"),
            ("0 0 0\n1 1 0\n1 0 1\nnan nan nan", "line 4", "not a row"),
            ("0 0 0\n1 1 0\n1 0 1 7", "line 3", "extra"),
            ("0 0 0\n1 1 0\n1 0 1\n1/2 1 1", "line 4", "whole"),
            ("0 0 0\n1 1 0\n1 0 - 1", "line 3", "'-'"),
            ("[[0,0,0],\n[1,1,0],[1,0,1]", "line 1", "never closed"),
            ("0 0 0]", "line 1", "closes no"),
            ("0 0 0\n0 0 1e16\n1 0 1", "line 2", "10^15"),
            ("1/0 1 1", "line 1", "1/0"),
            (T7 + "^-1", "line 1", "'^'"),
            ("x,y,z\n#DIV/0!,0,0\n1,4,-1\n-3,3,0\n0,3,3", "line 2", "#DIV/0!"),
            ("", "no figure", "input"),
            ("# nothing\nx y z\n", "no figure", "input"),
            (b"PK\3\4\0\0\0", "line 1", "not UTF-8"),
            ("[" * 99, "line 1", "limit"),
            ("1" * 2**21, "line 1", "limit"),
        ]
        for text, *words in cases:
            self.fails("inspect", 2, *words, given=text)
        self.fails("inspect nowhere", 2, "nowhere")
        self.fails("inspect .", 2, "directory")
        self.fails("inspect --matrix", 2, "3 rows", given=TETRAHEDRON)

    def test_what_is_no_figure(self):
        self.fails("inspect", 1, "edge from", "rows 1 and 2 are not orthogonal", given="-7 -4 2\n4 1 8\n-4 8 1")
        self.fails("inspect", 1, "length 1", given="1/9 " + T7)
        self.fails("inspect", 1, "more than 8", given="".join(f"{i} 0 0\n" for i in range(1000)))
        self.fails("compose", 1, "line 2", "row 3", given=f"{T7}\n[[1,0,0],[0,1,0],[0,0,2]]")
        self.fails("compose", 2, "needs two", given=T7)


unittest.main()
