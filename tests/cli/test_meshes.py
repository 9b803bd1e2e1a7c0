"""The meshes of draw, in exact arithmetic. scripts/check-meshes opens them with other programs."""
import json
import struct
import unittest
from collections import Counter
from pathlib import Path

from harness import Case

FORMATS = ("obj", "off", "ply", "stl", "glb")


def determinant(a, b, c):
    return sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for i in range(3))


def rows_of(data):
    return [line.split() for line in data.decode().splitlines() if not line.startswith(("#", "comment"))]


def indexed(rows, count):
    return [[tuple(map(int, rows[int(i)])) for i in row[1:]] for row in rows[count:]]


def read_obj(data):
    rows = rows_of(data)
    vertices = [row[1:] for row in rows if row[0] == "v"]
    return indexed([None, *vertices, *(row for row in rows if row[0] == "f")], len(vertices) + 1)


def read_off(data):
    rows = rows_of(data)
    return indexed(rows[2:], int(rows[1][0]))


def read_ply(data):
    rows = rows_of(data)
    return indexed(rows[rows.index(["end_header"]) + 1:], int(rows[2][2]))


def read_stl(data):
    return [[tuple(map(int, row[i:i + 3])) for i in (3, 6, 9)] for row in struct.iter_unpack("<12f2x", data[84:])]


def document_of(data):
    return json.loads(data[20:20 + int.from_bytes(data[12:16], "little")])


def read_glb(data, mode=4):
    """Its triangles, or with mode 1 its edges."""
    document = document_of(data)
    numbers = data[-document["buffers"][0]["byteLength"]:]

    def array(accessor, form):
        view = document["bufferViews"][document["accessors"][accessor]["bufferView"]]
        return list(struct.iter_unpack(form, numbers[view["byteOffset"]:][:view["byteLength"]]))

    return [[tuple(map(int, array(part["attributes"]["POSITION"], "<3f")[i])) for i in indices]
            for mesh in document["meshes"] for part in mesh["primitives"] if part.get("mode", 4) == mode
            for indices in array(part["indices"], "<3I" if mode == 4 else "<2I")]


def faces_in(extension):
    """Each is a list of points."""
    return globals()[f"read_{extension}"](Path(f"a.{extension}").read_bytes())


def unit_cube(scale, shift):
    return [tuple(scale * (k >> i & 1) + shift[i] for i in range(3)) for k in range(8)]


class Meshes(Case):
    def test_they_are_closed_and_face_outwards(self):
        for shape, sixths in [("cubes", 6), ("tetrahedra", 2), ("octahedra", 8)]:
            figures = self.out(f"list {shape} 1e6 --sample 20")
            sides = [record.get("cube_side", record.get("side")) for record in self.records("inspect", figures)]
            volume = sum(sixths * side**3 for side in sides)
            for extension in FORMATS:
                self.assertEqual(self.call(f"draw -o a.{extension}", figures, env={"PATH": ""}), (0, "", ""))
                faces = faces_in(extension)
                edges = Counter((face[i - 1], face[i]) for face in faces for i in range(len(face)))
                self.assertTrue(all(edges[b, a] == 1 for a, b in edges))
                self.assertEqual(sum(determinant(face[0], face[i], face[i + 1])
                                     for face in faces for i in range(1, len(face) - 1)), volume)

    def test_the_edges_of_a_glb_leave_out_the_diagonals(self):
        self.out("draw -o a.glb", self.out("classes 3"))
        edges = read_glb(Path("a.glb").read_bytes(), mode=1)
        self.assertEqual([sum((p - q) ** 2 for p, q in zip(*edge)) for edge in edges], [9] * 12)

    def test_the_text_formats_read_back(self):
        figures = "".join(self.out(f"list {shape} 4 --sample 5") for shape in
                          ("cubes", "tetrahedra", "octahedra", "triangles", "squares", "hexagons"))
        figures += json.dumps(unit_cube(1, [10**15 - 1] * 3))
        for extension in FORMATS[:3]:
            self.assertEqual(self.call(["draw", "--title", "1 2 3\nv 4 5 6", "-o", f"a.{extension}"], figures)[0], 0)
            self.assertEqual(self.out(f"inspect a.{extension}"), self.out("inspect", figures))

    def test_the_text_of_a_tetrahedron(self):
        for extension in FORMATS[:2]:
            self.out(f"draw -o a.{extension}", "[[1,1,0],[0,0,0],[0,1,1],[1,0,1]]")
        self.assertEqual(Path("a.obj").read_text(),
                         "o tetrahedron_1\nv 0 0 0\nv 0 1 1\nv 1 0 1\nv 1 1 0\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n")
        self.assertEqual(Path("a.off").read_text(),
                         "OFF\n4 4 6\n0 0 0\n0 1 1\n1 0 1\n1 1 0\n3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n"
                         "# made by zcubes\n")

    def test_floats_never_round(self):
        for extension in FORMATS[3:]:
            cube = unit_cube(1, [2**24 - 2, 0, 1 - 2**24])
            self.out(f"draw -o a.{extension}", json.dumps(cube))
            self.assertEqual({point for face in faces_in(extension) for point in face}, set(cube))
            before = Path(f"a.{extension}").read_bytes()
            for cube in unit_cube(1, [2**24 - 1, 0, 0]), unit_cube(1, [0, 0, -2**24]), unit_cube(2**40, [0, 0, 0]):
                self.fails(f"draw -o a.{extension}", 2, "round", ".obj", given=json.dumps(cube))
            self.assertEqual(Path(f"a.{extension}").read_bytes(), before)

    def test_the_options_of_pictures_are_refused(self):
        for option in "--grid 9", "--labels", "--view 10,20":
            self.fails(f"draw {option} -o a.ply", 2, f"{option.split()[0]} needs a picture", given=self.out("list 2"))

    def test_a_title_stays_text(self):
        title, cube = 'solid ζ "}\\\nend_header\r\nv 1 2 3\u2028f 1 2 9 🎲\\', self.out("classes 3")
        for extension in FORMATS:
            self.out(f"draw -o a.{extension}", cube)
            plain = faces_in(extension)
            self.out(["draw", "--title", title, "-o", f"a.{extension}"], cube)
            self.assertEqual(faces_in(extension), plain)
        for extension in FORMATS[:3]:
            (line,) = [line for line in Path(f"a.{extension}").read_text("ascii").splitlines() if " title " in line]
            self.assertEqual(json.loads(line.split(" title ")[1]), title)
        self.assertEqual(Path("a.ply").read_bytes().count(b"end_header"), 1)
        self.assertEqual(document_of(Path("a.glb").read_bytes())["scenes"][0]["name"], title)
        self.assertTrue(Path("a.stl").read_bytes().startswith('zcubes solid ζ "}\\ end_header'.encode()))
        self.fails(["draw", "--title", "a" + "ζ" * 36, "-o", "a.stl"], 2, "72 bytes", given=cube)
        self.out(["draw", "--title", "ζ" * 36, "-o", "a.stl"], cube)
        self.assertEqual(Path("a.stl").read_bytes()[:80].decode(), "zcubes " + "ζ" * 36 + "\0")


unittest.main()
