"""What programs, papers and the OEIS really write: each is read rightly, or refused with its cause."""

import json
import unittest
from pathlib import Path

from harness import ROOT, Case

CASES = ROOT / "tests/data/cases"

TETRAHEDRON = "[[0,0,0],[1,1,4],[1,4,1],[4,1,1]]"
ROWS = ["0 0 0", "1 1 4", "1 4 1", "4 1 1"]


def lines(pattern, comma=" ", first=0):
    return "".join(pattern.format(i + first, row.replace(" ", comma)) + "\n" for i, row in enumerate(ROWS))


TETRAHEDRA = [
    *(
        CASES.joinpath(name).read_text()
        for name in [
            "mesh.obj",
            "mesh.off",
            "mesh.ply",
            "atoms.xyz",
            "r-print.txt",
            "julia.txt",
            "with-id.json",
            "bullets.md",
        ]
    ),
    "1.0e+03 *\n\n" + lines("{1}").replace("1", "0.0010").replace("4", "0.0040"),
    "1e-3 *\n" + lines("({1})", ",").replace("1", "1000").replace("4", "4000"),
    "x = [0,1,1,4]\ny = [0,1,4,1]\nz = [0,4,1,1]",
    lines("{1}.000", ".000;"),
    # Lists
    *(lines(mark + " {1}", comma, 1) for mark in ["{0}.", "{0})", "({0})", "*", "•", "-"] for comma in (" ", ", ")),
    lines("{0}. ({1})", ", ", 1),
    lines("- **P{0}**: ({1})", ", "),
    lines("Vertex {0} ({1})", ",", 1),
    lines("{0} {1}"),
    lines("{0},{1}", ",", 1),
    lines("{1}", ",0;").replace("\n", ",0\n"),
    lines('"({1})"', ","),
    "\\begin{itemize}\n" + lines("\\item $({1})$", ",") + "\\end{itemize}",
    # pandas
    "   0  1  2\n" + lines("{0}  {1}"),
    "   x  y  z\n" + lines("1{0}  {1}") + "\n[4 rows x 3 columns]",
    ",x,y,z\n" + lines("{0}0,{1}", ","),
    "0,1,2\n" + lines("{1}", ","),
    "\t0\t1\t2\n" + lines("{0}7\t{1}", "\t"),
    "|    |   0 |   1 |   2 |\n|---:|----:|----:|----:|\n" + lines("| {0}0 | {1} |", " | "),
    lines("{0}    ({1})", ", ") + "dtype: object",
    ',vertices\n0,"' + TETRAHEDRON + '"',
    "\\begin{tabular}{lrrr}\n\\toprule\n & z & y & x \\\\\n\\midrule\n"
    + lines("{0} & {1} \\\\", " & ")
    + "\\end{tabular}",
    '{"x":{"0":0,"1":1,"2":1,"3":4},"y":{"0":0,"1":1,"2":4,"3":1},"z":{"0":0,"1":4,"2":1,"3":1}}',
    '{"columns":["x","y","z"],"index":[0,1,2,3],"data":' + TETRAHEDRON + "}",
    # NumPy, SymPy, Sage and Python
    "array(" + TETRAHEDRON + ", dtype=int32)",
    "[[0. 0. 0.]\n [1. 1. 4.]\n [1. 4. 1.]\n [4. 1. 1.]]",
    "[" + lines("(np.int64({1})),", "), np.int64(") + "]",
    "np.array([0,0,0,1,1,4,1,4,1,4,1,1]).reshape(-1, 3)",
    "[" + lines("Point3D({1}),", ", ") + "]",
    "(" + lines("A vertex at ({1}),", ", ") + ")",
    "sage: matrix(ZZ, 4, 3, [0,0,0,1,1,4,1,4,1,4,1,1])",
    "[[0,1,1,4],[0,1,4,1],[0,4,1,1]].T",
    "{'O': (0, 0, 0), 'P': (1, 1, 4), 'Q': (1, 4, 1), 'R': (4, 1, 1)}",
    ">>> v = [(0,0,0), (1,1,4),\n... (1,4,1), (4,1,1)]",
    "⎡0  0  0⎤\n⎢       ⎥\n⎢1  1  4⎥\n⎢       ⎥\n⎢1  4  1⎥\n⎢       ⎥\n⎣4  1  1⎦",
    # JSON
    '{"faces": [[0,1,2],[0,1,3]],\n "name": "a [b", "size": 2.5, "at": [1,2,3],\n "vertices":\n' + TETRAHEDRON + "}",
    '{"version": 1, "figures": [{"id": 12345678901234567890123, "points": ' + TETRAHEDRON + "}]}",
    json.dumps([{"z": z, "id": 7, "y": y, "x": x} for x, y, z in json.loads(TETRAHEDRON)], indent=1),
    # R
    '"","V1","V2","V3"\n' + lines('"{0}",{1}', ",", 1),
    '"x" "y" "z"\n' + lines('"{0}" {1}', first=1),
    "  X1 X2 X3\n" + lines("{0} {1}", first=5),
    "     x y z\n" + lines("[{0},] {1}", first=1),
    "# A tibble: 4 × 3\n      x     y     z\n  <dbl> <dbl> <dbl>\n" + lines("{0} {1}", first=1),
    lines("[[{0}]]\n[1] {1}\n", first=1),
    "structure(c(0L, 1L, 1L, 4L, 0L, 1L, 4L, 1L, 0L, 4L, 1L, 1L), dim = 4:3)",
    "m <- matrix(c(0,0,0,1,1,4,1,4,1,4,1,1), ncol = 3, byrow = TRUE)",
    "rbind(c(0,0,0), c(1,1,4), c(1,4,1), c(4,1,1))",
    'structure(list(x = c(0, 1, 1, 4), y = c(0, 1, 4, 1), z = c(0, 4, 1, 1)), class = "data.frame", '
    "row.names = c(NA,\n-4L))",
    # Julia, MATLAB, Maple and Mathematica
    "4-element Vector{Tuple{Int64, Int64, Int64}}:\n" + lines(" ({1})", ", "),
    "4×3 DataFrame\n Row │ x      y      z\n     │ Int64  Int64  Int64\n─────┼─────────\n"
    + lines("   {0} │ {1}", first=1),
    "3×4 Matrix{Int64}:\n 0 1 1 4\n 0 1 4 1\n 0 4 1 1",
    "A = 4×3\n\n" + lines("  {1}"),
    "ans =\n\n" + lines("  {1}"),
    "V = [0 1 1 4; 0 1 4 1; ...\n 0 4 1 1]';",
    "Out[2]//MatrixForm= {{0,0,0},{1,1,4},{1,4,1},{4,1,1}}",
    "Graphics3D[Tetrahedron[{{0,0,0},{1,1,4},{1,4,1},{4,1,1}}]]",
    '<|"id" -> 3, "vertices" -> ' + TETRAHEDRON + "|>",
    "Matrix(4, 3, {(2,1)=1, (2,2)=1, (2,3)=4, (3,1)=1, (3,2)=4,\n(3,3)=1, (4,1)=4, (4,2)=1, (4,3)=1}, "
    "datatype = anything, storage = rectangular, order = Fortran_order, shape = [])",
    "Array(1..4, 1..3, " + TETRAHEDRON + ")",
    "[" + lines("Vector[row](3, [{1}]),", ",") + "]",
    # Meshes
    "mtllib a.mtl\n" + lines("v {1} 0.5 0.5 0.5") + "vn 0 0.7 0.7\ns off\nf -4//1 -3//1 -2//1\nf 1/1 2/1 4/1",
    "COFF 4 1 0\n" + lines("{1} 255 0 0 255") + "4 0 1 2 3 9 9 9",
    "4\n\n" + lines("6 {1} 0.25"),
    "ply\nformat ascii 1.0\nelement vertex 4\nproperty int id\nproperty int x\nproperty int y\nproperty int z\n"
    "end_header\n" + lines("{0} {1}"),
]

ROWS7 = "[[2,3,6],[-6,-2,3],[3,-6,2]]"
T7 = f"Matrix({ROWS7})"
MATRICES = [
    "1/7 * 2 3 6\n-6 -2 3\n3 -6 2",
    "1/7 *\n2 3 6\n-6 -2 3\n3 -6 2",
    "1/7*2, 3, 6; -6, -2, 3; 3, -6, 2",
    "[2 -6 3; 3 -2 -6; 6 3 2]'",
    "{{2,-6,3},{3,-2,-6},{6,3,2}} // Transpose",
    "Transpose[{{2,-6,3},{3,-2,-6},{6,3,2}}]",
    "matrix(c(2,-6,3,3,-2,-6,6,3,2), 3, 3)/7",
    "cbind(c(2,-6,3), c(3,-2,-6), c(6,3,2))",
    "<2,-6,3|3,-2,-6|6,3,2>",
    "-Matrix([[-2,-3,-6],[6,2,-3],[-3,6,-2]])",
    "Rational{Int64}[2//7 3//7 6//7; -6//7 -2//7 3//7; 3//7 -6//7 2//7]",
    "\\frac17(2,3,6), \\frac17(\\bar6,\\overline{2},3), \\frac17(3,6̄,2)",
    "\\left[\\begin{matrix}\\frac{2}{7} & \\frac37 & \\frac 6 7\\\\[2pt]"
    "- \\frac{6}{7} & - \\frac{2}{7} & \\tfrac3{7}\\\\"
    "\\phantom{-}\\frac{3}{7} & \\frac{-6}{7} & \\frac{2}{7}\\end{matrix}\\right]",
    "\\begin{equation}\\label{t7}\nT = "
    "\\frac{1}{7}\n\\begin{bmatrix}2&-6&3\\\\3&-2&-6\\\\6&3&2\\end{bmatrix}^{\\top}\n\\end{equation}",
    "(%o1) matrix([2/7,3/7,6/7],[-6/7,-2/7,3/7],[3/7,-6/7,2/7])",
    '{"sigma":7,"csl":"7","axis":[1,1,1],"matrix":' + ROWS7 + "}",
]

REFUSED = [
    ("x,y,z\n(1),0,0\n0,(1),0\n0,0,(1)", "negative"),
    (CASES.joinpath("root.tex").read_text(), "root"),
    (CASES.joinpath("half.tex").read_text(), "whole"),
    ("(√2,0,0) (0,√2,0) (0,0,√2)", "√"),
    ("(sqrt(2),0,0) (0,sqrt(2),0) (0,0,sqrt(2))", "root"),
    ("(½,0,0) (0,½,0) (0,0,½)", "½"),
    ("(1,\\bar12,0) (0,1,1) (1,0,1)", "not understood"),
    ("(2\\frac12,0,0) (0,1,0) (0,0,1)", "\\frac12"),
    ("(1,0,0), (0,1,0), (0,0,1), \\ldots", "left out"),
    ("(1,0,0), (0,1,0), (0,0,1), D", "'D'"),
    ("(1,0,0), (0,1,0), (0,0,1), (a,b,c)", "'a'"),
    ("[[1,0,0], [0,1,0], [0,0,1], null]", "null"),
    ("[[1,0,0], [0,1,0], [0,0,1], []]", "no figure"),
    ("NaN NaN NaN\n1 0 0\n0 1 0\n0 0 1", "NaN"),
    ("O O O\n1 1 0\n1 0 1\n0 1 1", "'O'"),
    ("A = (1,0,0)\nB = (0,1,0)\nC = (0,0,1)\nD = (a,b,c)", "line 4"),
    ("1 0 0\n- 1 1 1\n0 0 1", "bullet"),
    ("Inverse[{{2,3,6},{-6,-2,3},{3,-6,2}}]", "Inverse"),
    (T7 + ".inv()", "inv"),
    (T7 + " // Inverse", "Inverse"),
    (T7 + " * " + T7, "compose"),
    ("(1,0,0) (0,1,0) (0,0,1) + (1,1,1)", "'+'"),
    ("(1,0,0) (0,1,0) (0,0,1]", "kind"),
    ("(±1,0,0), (0,±1,0) and permutations", "permutations"),
    ("1 0 0\n0 1 0\n0 0 1\n\n1/7", "factor"),
    ('{"id":2}', "no figure"),
    ("1,000;0;0\n0;1,000;0\n0;0;1,000", "comma"),
    ('[{"x":1,"y":0,"z":0},{"x":0,"z":0},{"x":0,"y":0,"z":1}]', "missing"),
    ("id,x,y,z\n1,1,0,0\n2,0,,0\n3,0,0,1", "line 3"),
    ("v 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 4", "line 4"),
    ("v 1 0 0\nv 0 1 0\nv 0 0 1.0001\nf 1 2 3", "whole"),
    ("OFF\n4 0 0\n1 0 0\n0 1 0\n0 0 1", "ends"),
    ("ply\nformat binary_little_endian 1.0\n", "ASCII"),
    ("4\n\nC 1 0 0\nC 0 1 0\nC 0 0 1", "ends"),
    ("1 0 0\n0 1 0\n0 0 1\n/* 1 1 1", "comment"),
    ("0.7 0.7 -0.3\n-0.3 0.7 0.7\n0.7 -0.3 0.7", "too few digits"),
    ("1 0 0\n0 1 0\n0 0 0.999", "no rational"),
    ("0.70710678 -0.70710678 0\n0.70710678 0.70710678 0\n0 0 1", "no rational rotation"),
    ("[0.2857 0.4286 0.8571; -0.8571 -0.2857 0.4286; 0.4286 -0.8571 0.2858]", "no rational rotation"),
    ("0 0 0\n1 1 0\n1 0 1\n0 1 0.9999999999999999", "whole"),
    (CASES.joinpath("operator-after.txt").read_text(), "'// 3' may be an operator"),
    (CASES.joinpath("unknown-function.txt").read_text(), "'T' is a function"),
    (CASES.joinpath("four-dimensions.txt").read_text(), "4 coordinates"),
    ("[[0,0,0,0],[1,1,0,0],[1,0,1,0]]", "4 coordinates"),
    ("<0,1,1,4>, <0,1,4,1>, <0,4,1,1>", "4 coordinates"),
    ("{1,-1,0,0,1,-1}\n{-1,1,1,-1,0,0}\n{0,0,-1,1,-1,1}", "6 coordinates"),
    (T7 + " % 3", "operator"),
    (T7 + " . " + T7, "'.'"),
    (T7 + " ** k", "'**'"),
    ("np.square(" + TETRAHEDRON + ")", "np.square"),
    ("(f(1),0,0) (0,1,0) (0,0,1)", "function"),
    ("2 * (0,0,0) (1,1,0) (1,0,1)", "only to zeros"),
    ("0 1 1\n1 0 1\n1 1 0 / 3", "only to zeros"),
    ("2 *\n[" + T7 + "," + T7 + "]", "factor"),
    ("Point(0,0,0,0), Point(1,1,0,0), Point(1,0,1,0)", "4 coordinates"),
    (lines("{1}") + "1e3 *", "ends"),
    (CASES.joinpath("common-factor.txt").read_text(), "may be rounded"),
    ("Common scale factor is 1000\n" + lines("{1}"), "'scale' may be meant"),
    ("scale = 2\n" + TETRAHEDRON, "'scale'"),
    ("inverse of\n" + TETRAHEDRON, "'inverse'"),
    ("abs " + TETRAHEDRON, "'abs'"),
    (TETRAHEDRON + " // Abs", "// Abs"),
    ("- " + TETRAHEDRON, "bullet"),
    ("T" + TETRAHEDRON, "'T'"),
    ('{"factor": 2, "vertices": ' + TETRAHEDRON + "}", "'factor'"),
    (lines("({0},{1})", ","), "4 coordinates"),
    (lines("[{0},{1}]", ","), "4 coordinates"),
    ("y = [0,1,1,4]\nx = [0,1,4,1]\nz = [0,4,1,1]", "may name points"),
    ("x = [0,1,1]\ny = [0,1,0]\nz = [0,0,1]", "may name points"),
    ("3.000;0;0\n0;3.000;0\n0;0;3.000", "3 or 3000"),
    ("x,y,z\n3,,\n1,0,0\n0,1,0\n0,0,1", "empty"),
]

# Each is read as the tetrahedron, and the note names what was passed over or assumed.
NOTED = [
    (CASES.joinpath("count-first.txt").read_text(), "number of points"),
    ("Figure 1000\n" + lines("{1}"), "1000' is taken for a title"),
    (TETRAHEDRON + " // the least", "// the least"),
    ("* " + TETRAHEDRON, "bullet"),
    ('{"mass": 2, "vertices": ' + TETRAHEDRON + "}", "mass"),
    ("x,y,z,w\n" + lines("{1},7", ","), "'w'"),
    ("k * x,y,z\n" + lines("{1}", ","), "'*'"),
    ("x (1e3),y,z\n" + lines("{1}", ","), "1e3"),
    ("[[0,1,1,4],[0,1,4,1],[0,4,1,1]]", "columns"),
]

VALUES = [0, 1, 9, 36, 100, 229, 473, 910, 1648, 2795]
COMMAS = ", ".join(map(str, VALUES))


def terms(pattern, between="\n"):
    return between.join(pattern.format(n + 1, value, n) for n, value in enumerate(VALUES))


ENTRY = {
    "number": 98928,
    "id": "M1",
    "data": COMMAS.replace(" ", ""),
    "name": "Cubes [1",
    "comment": ["1, 2"],
    "offset": "1,3",
}
TERMS = [
    COMMAS,
    COMMAS + ", ...",
    COMMAS.replace(", 100, ", ",\n100, ") + ".",
    "A098928: " + COMMAS,
    terms("{1:,}", ", "),
    terms("{1}", " "),
    terms("{1:,}"),
    "value\n" + terms("{1}"),
    f"%1 = [{COMMAS}]",
    f"Out[1]= {{{COMMAS}}}",
    f"array([{COMMAS}], dtype=object)",
    "[" + terms("{1}", " ") + "]",
    "10-element Vector{Int64}:\n" + terms(" {1}"),
    " [1]    0    1    9   36  100  229\n [7]  473  910 1648 2795",
    terms("f({0}) = {1}"),
    terms("b[{0}] := {1};"),
    terms("$a_{{{0}}} = {1}$", ", "),
    terms("- a({0})={1}"),
    terms("n = {0}, a(n) = {1}"),
    terms("({0}, {1})"),
    "{" + terms("{{{0}, {1}}}", ", ") + "}",
    "{" + terms("{0}: {1}", ", ") + "}",
    "[" + terms("{0}, {1}", "; ") + "]",
    json.dumps({str(n + 1): value for n, value in enumerate(VALUES)}, sort_keys=True, indent=1),
    json.dumps([{"value": v, "id": 5, "n": n + 1} for n, v in enumerate(VALUES)], indent=1),
    json.dumps({"value": VALUES, "n": list(range(1, 11))}),
    json.dumps([{**ENTRY, "number": 45, "data": "0,1,1"}, ENTRY]),
    json.dumps({"greeting": "Hello", "count": 1, "start": 0, "results": [ENTRY]}, indent=1),
    "    n  value\n" + terms("{2}  {0}  {1}") + "\n\n[10 rows x 2 columns]",
    '"","value","n"\n' + terms('"{0}",{1},{0}'),
    "n,seconds,value\n" + terms("{0},0.5,{1}"),
    ",0,1\n" + terms("{2},{0},{1}"),
    "     [,1] [,2]\n" + terms("[{0},] {0} {1}"),
    "| n | a(n) |\n|--|--|\n" + terms("| {0} | {1} |"),
    terms("{0}  {1}") + "\nName: value, dtype: int64",
    "\\begin{tabular}{rr}\n$n$ & $a(n)$ \\\\\n\\hline\n" + terms("{0} & {1} \\\\") + "\n\\end{tabular}",
    f"# Greetings\nSearch: id:a098928\nShowing 1-1 of 1\n\n%I A098928 #3\n%S A098928 {COMMAS}\n%F "
    "A098928 a(2) = 7\n%O A098928 1,3",
    f"%I #3 Jan 01 2020\n%S {COMMAS}\n%O 1,3",
    f"# OEIS\nA000045 ,0,1,1,2,\nA098928 ,{ENTRY['data']},\nA103158 ,1,9,",
]


class Figures(Case):
    def same(self, clean, forms):
        expected = self.out("inspect", clean)
        for form in forms:
            with self.subTest(form):
                code, out, err = self.call("inspect", form)
                self.assertEqual((code, out == expected), (0, True), err)

    def test_points(self):
        self.same(TETRAHEDRON, TETRAHEDRA)

    def test_matrices(self):
        self.same(T7, MATRICES)

    def test_the_json_of_pandas_has_columns(self):
        for rows in "[[0,0,0],[1,1,0],[1,0,1]]", TETRAHEDRON:
            columns = {j: dict(enumerate(column)) for j, column in enumerate(zip(*json.loads(rows)))}
            for text in json.dumps(columns), json.dumps(columns, indent=2), repr(columns):
                self.assertEqual(self.call("inspect", text)[:2], (0, self.out("inspect", rows)), text)

    def test_sizes(self):
        for given, shape, side_squared in [
            ("plus-minus.tex", "octahedron", 8),
            ("overbar.tex", "triangle", 6),
            ("plus-minus.txt", "cube", 36),
            ("pandas.csv", "cube", 9),
            ("maple.txt", "cube", 9),
            ("mathematica.txt", "cube", 9),
            ("short-fraction.tex", "cube", 49),
            ("plane-points.txt", "square", 5),
            ("±(1,2,2), ±(2,1,-2), ±(2,-2,1)", "octahedron", 18),
            ("(+-1, +/-1, 0)", "square", 4),
            ("(±1,∓1,0)\n(0,±1,∓1)\n(\\pm1,0,\\mp1)", "hexagon", 2),
            ("  V1 V2\n1 0 1\n2 1 3\n3 3 2\n4 2 0", "square", 5),
            ("id,y,x\n1,0,1\n2,1,3\n3,3,2\n4,2,0", "square", 5),
            ("0.6 0.8 0; -0.8 0.6 0; 0 0 1", "cube", 25),
            ("2*(1,0,0), 2*(0,1,0), -(0,0,-2)", "triangle", 8),
            ('"1,000",0,0\n0,"1,000",0\n0,0,"1,000"', "triangle", 2000000),
        ]:
            with self.subTest(given):
                (record,) = self.records(
                    "inspect", CASES.joinpath(given).read_text() if given[0].islower() and "\n" not in given else given
                )
                self.assertEqual((record["shape"], record["side_squared"]), (shape, str(side_squared)))

    def test_what_is_not_understood_is_named(self):
        for text, word in REFUSED:
            with self.subTest(text):
                self.fails("inspect", 2, word, given=text)

    def test_what_is_passed_over_is_noted(self):
        expected = self.out("inspect", TETRAHEDRON)
        for text, words in NOTED:
            with self.subTest(text):
                code, out, err = self.call("inspect", text)
                self.assertEqual((code, out), (0, expected))
                self.assertIn(words, err)
        self.assertEqual(self.call("inspect", f"Figure 1\n{TETRAHEDRON}\n" * 50)[2].count("\n"), 6)

    def test_the_json_of_pandas_is_a_matrix_by_columns(self):
        columns = {j: dict(enumerate(column)) for j, column in enumerate(zip(*json.loads(ROWS7)))}
        self.assertEqual(self.out("inspect --matrix", json.dumps(columns)), self.out("inspect", T7))

    def test_a_count_must_be_right(self):
        code, out, err = self.call("inspect", "3\n" + lines("{1}"))
        self.assertEqual((code, out, "4 points" in err), (2, "", True))

    def test_a_common_factor_applies_to_every_row(self):
        out = self.out("inspect", "1.0e+03 *\n0 0 0\n2.0000 2.0000 0\n2.0000 0 2.0000\n0 2.0000 2.0000")
        self.assertEqual(out, self.out("inspect", "[[0,0,0],[2e3,2e3,0],[2e3,0,2e3],[0,2e3,2e3]]"))
        self.same(T7, ["matrix =\n1.0e+01 *\n0.2 0.3 0.6\n-0.6 -0.2 0.3\n0.3 -0.6 0.2"])
        self.assertEqual(self.call("inspect", "1e-3 *\n" + lines("{1}"))[:2], (2, ""))

    def test_rounded_matrices(self):
        rows = [[x / 7 for x in row] for row in json.loads(ROWS7)]
        expected = self.out("inspect", T7)
        for style in ["{:.2f}", "{:.4f}", "{:.6g}", "{!r}", "{:.18e}"]:
            for comma in ".,":
                text = "\n".join(";".join(style.format(x).replace(".", comma) for x in row) for row in rows)
                code, out, err = self.call("inspect", text)
                self.assertEqual((code, out, "rounded" in err), (0, expected, True), text)
        code, out, err = self.call(["inspect", str(CASES / "numpy-matrix.txt")])
        self.assertEqual((code, "side:             7\n" in out, "rounded" in err), (0, True, True))
        self.assertIn(
            "side:             1\n", self.call("inspect", "[[6.123234e-17,-1,0],[1,6.123234e-17,0],[0,0,1]]")[1]
        )

    def test_a_figure_as_the_argument(self):
        self.assertEqual(self.out(["inspect", TETRAHEDRON]), self.out("inspect", TETRAHEDRON))
        self.assertIn("side:             49\n", self.out(["compose", T7, "-" + ROWS7]))
        self.out(["draw", "(0,0,0),(1,1,0),(0,1,1)", "-o", "t.obj"])
        Path(TETRAHEDRON).write_text(T7)
        self.assertEqual(self.out(["inspect", TETRAHEDRON]), self.out("inspect", T7))
        self.fails(["inspect", "cube 1 (2).txt"], 2, "No such file")
        self.fails(["inspect", "(0,0,0),(1,x,0)"], 2, "the argument", "'x'")

    def test_meshes_and_records_read_back(self):
        figures = "".join(
            self.out(f"list {shape} 2") for shape in ("cubes", "tetrahedra", "triangles", "squares", "hexagons")
        )
        figures += self.out("list octahedra 3") * 2 + "[[1e15,0,0],[0,1e15,0],[0,0,1e15]]"
        expected = self.out("inspect", figures)
        for name in ("all.obj", "all.off", "all.ply"):
            self.assertEqual(self.call(["draw", "-o", name, "--title", "v 1 2 3"], figures)[0], 0)
            self.assertTrue(self.call(f"inspect {name}")[:2] == (0, expected), name)
        labels = [record["csl"] for record in self.records("rotations 1..15")]
        for kind in ("json", "csv"):
            self.assertEqual(
                [r["csl"] for r in self.records("inspect", self.out(f"rotations 1..15 --format {kind}"))], labels
            )
        self.assertEqual(
            self.out("inspect", self.out("classes 1..9 --format latex")), self.out("inspect", self.out("classes 1..9"))
        )


class Terms(Case):
    def test_formats(self):
        for form in TERMS:
            with self.subTest(form):
                code, out, err = self.call("verify A098928", form)
                self.assertEqual((code, out), (0, "ok: all 10 terms of A098928 are right, n = 1 to 10\n"))
                self.assertEqual([line for line in err.splitlines() if "the OEIS may refuse" not in line], [])

    def test_cases(self):
        for name, code, words in [
            ("first-row-wrong.txt", 1, "a(1) is 5 but should be 0"),
            ("letter-for-one.txt", 2, "line 1: 'l 55' looks like a term"),
            ("out-of-order.txt", 1, "line 4: n falls"),
            ("keys-swapped.json", 0, "all 6"),
            ("equations.txt", 0, "all 6"),
            ("pandas-terms.csv", 0, "all 6"),
            ("comma-list.txt", 0, "all 14"),
            ("values-only.txt", 0, "all 14"),
        ]:
            found, out, err = self.call(["verify", "A098928", str(CASES / name)])
            self.assertEqual(found, code, name)
            self.assertIn(words, out + err)
        for name in ("oeis-internal.txt", "oeis-stripped.txt"):
            self.assertIn("all 14 terms of A098928", self.out(["verify", str(CASES / name)]))

    def test_a_spoilt_first_line_is_no_title(self):
        for first in [
            "one 0",
            "x 1 0",
            "term 1 5",
            "a(l) = 0",
            "a(1) = zero",
            "?1 0",
            "NaN NaN",
            "1 O",
            '{"n": 1}',
            "[1, null]",
        ]:
            with self.subTest(first):
                self.fails("verify A098928", 2, "line 1", given=first + "\n2 1\n3 9")

    def test_an_empty_index_is_no_header(self):
        self.fails("verify A098928", 2, "line 2", given="n,value\n,0\n2,1")

    def test_offsets(self):
        code, out, err = self.call("verify A098928", "Table 1\n3 9\n4 36")
        self.assertEqual((code, out[:2], "starts at n = 3" in err), (0, "ok", True))
        self.assertIn("n = 0 to 3", self.out("verify A334881", "0, 0, 6, 54"))
        self.assertIn("shifted", self.call("verify", "%S A098928 0,1,9,36\n%O A098928 2,3")[1])
        self.fails("verify", 2, "2 entries", given="A098928 ,0,1,9,\nA103158 ,1,9,")


unittest.main()
