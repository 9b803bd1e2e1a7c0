"""Meshes as other programs save them."""

import itertools
import json
import struct
import unittest
from pathlib import Path

from harness import ROOT, Case

CASES = ROOT / "tests/data/cases"
TETRAHEDRON = [(0, 0, 0), (1, 1, 4), (1, 4, 1), (4, 1, 1)]
UNIT_TETRAHEDRON = [(0, 0, 0), (1, 1, 0), (1, 0, 1), (0, 1, 1)]
CUBE = [(0, 3, 3), (1, 1, 1), (2, 2, 5), (2, 5, 2), (3, 0, 3), (3, 3, 0), (4, 4, 4), (5, 2, 2)]
UNIT_CUBE = list(itertools.product((0, 1), repeat=3))
OCTAHEDRON = sorted(tuple(s * x for x in row) for row in [(1, 2, 2), (2, 1, -2), (2, -2, 1)] for s in (1, -1))
NAMES = ("char", "uint8", "short", "ushort", "int32", "uint", "int64", "uint64", "float", "float64")
TYPES = dict(zip("bBhHiIqQfd", NAMES, strict=True))


def moved(points, step, factor=1):
    return [tuple(factor * x + s for x, s in zip(point, step, strict=True)) for point in points]


def faces_of(solid, cut=False):
    """The planes that have all vertices on one side; anticlockwise from outside."""
    faces = {}
    for a, b, c in itertools.permutations(solid, 3):
        u, v, *others = moved([b, c, *solid], [-x for x in a])
        heights = [sum((u[i - 2] * v[i - 1] - u[i - 1] * v[i - 2]) * p[i] for i in range(3)) for p in others]
        plane = frozenset(p for p, height in zip(solid, heights, strict=True) if height == 0)
        if max(heights) == 0 and sum(x * x for x in u) == sum(x * x for x in v):
            faces[plane] = [a, b, *(plane - {a, b, c}), c]
    if cut:
        return [[f[0], f[k - 1], f[k]] for f in faces.values() for k in range(2, len(f))]
    return list(faces.values())


def rows(lists, before=""):
    return "".join(before + " ".join(map(str, row)) + "\n" for row in lists)


def indices(faces):
    numbers = itertools.count()
    return [[len(face), *(next(numbers) for _ in face)] for face in faces]


def obj(faces):
    return "".join(rows(face, "v ") + rows([range(-len(face), 0)], "f ") for face in faces)


def off(faces):
    points = [point for face in faces for point in face]
    return f"OFF\n{len(points)} {len(faces)} 0\n" + rows(points) + rows(indices(faces))


def text_stl(faces):
    facets = ("facet normal nan 0 0\nouter loop\n" + rows(face, "vertex ") + "endloop\nendfacet\n" for face in faces)
    return "solid part 1\n" + "".join(facets) + "endsolid\n"


def binary_stl(faces, header=bytes(80)):
    records = (struct.pack("<12fH", 0, 0, 0, *itertools.chain(*face), 0x7C1F) for face in faces)
    return header.ljust(80) + struct.pack("<I", len(faces)) + b"".join(records)


def binary_ply(faces, order="<", code="f", ending="\n"):
    """Faces first, among properties and elements that mean nothing here."""
    points, name = [point for face in faces for point in face], TYPES[code]
    header = (
        f"ply\nformat binary_{'little' if order == '<' else 'big'}_endian 1.0\nelement face {len(faces)}\n"
        f"property list {name} {name} vertex_indices\nproperty list uchar float texcoord\n"
        f"element vertex {len(points)}\nproperty uchar red\nproperty {name} z\nproperty {name} x\n"
        f"property double nx\nproperty {name} y\nelement camera 1\nproperty short width\nend_header\n"
    )
    data = [struct.pack(f"{order}{len(row)}{code}B2f", *row, 2, 0.3, 0.7) for row in indices(faces)]
    data += [struct.pack(f"{order}B2{code}d{code}", 10, z, x, 0.3, y) for x, y, z in points]
    return header.replace("\n", ending).encode() + b"".join(data) + b"\r\n"


class MeshInput(Case):
    def reads(self, given, figures, *notes, path=""):
        code, out, err = self.call(f"inspect {path} --format json", given)
        self.assertEqual(code, 0, err)
        found = [sorted(map(tuple, json.loads(line)["vertices"])) for line in out.splitlines()]
        self.assertEqual(sorted(found), sorted(map(sorted, figures)))
        self.assertEqual(err.count("\n"), len(notes), err)
        for note in notes:
            self.assertIn(note, err)

    def test_the_samples(self):
        for name, figure, *notes in [
            ("split-faces.ply", CUBE, "own copies"),
            ("split-cube.obj", CUBE, "own copies"),
            ("split-tetrahedron.obj", TETRAHEDRON, "own copies"),
            ("float-noise.obj", CUBE, "rounding"),
            ("half-integers.obj", CUBE, "onto the lattice"),
            ("text.stl", TETRAHEDRON, "own copies"),
            ("binary.stl", TETRAHEDRON, "own copies"),
            ("binary.ply", TETRAHEDRON),
            ("faces-first.ply", TETRAHEDRON),
            ("with-normals.xyz", TETRAHEDRON, "normals"),
            ("materials.obj", UNIT_TETRAHEDRON),
            ("nan-normals.ply", UNIT_TETRAHEDRON),
            ("no-keyword.off", UNIT_TETRAHEDRON),
            ("comment-header.stl", UNIT_TETRAHEDRON, "own copies"),
        ]:
            with self.subTest(name):
                Path(name).write_bytes((CASES / name).read_bytes())
                self.reads(b"", [figure], *notes, path=name)
                self.reads(Path(name).read_bytes(), [figure], *notes)

    def test_solids_that_touch_or_overlap_in_any_order(self):
        hollow = [moved(UNIT_CUBE, step) for step in itertools.product((-1, 0, 1), repeat=3) if any(step)]
        solids = [*hollow, CUBE, CUBE, TETRAHEDRON, moved(TETRAHEDRON, (1, 1, 4)), OCTAHEDRON]
        chance = self.seeded(1)
        for write in (obj, off, binary_ply, text_stl, binary_stl):
            faces = [face for solid in solids for face in faces_of(solid, write not in (obj, binary_ply))]
            self.reads(write(faces), solids, "own copies")
            chance.shuffle(faces)
            self.reads(write(faces), solids, "own copies")

    def test_a_face_next_to_its_double(self):
        """It is where two solids touch, unless all faces come with their backs."""
        cubes = [UNIT_CUBE, moved(UNIT_CUBE, (1, 0, 0))]
        faces = sorted((face for cube in cubes for face in faces_of(cube)), key=sorted)
        self.reads(obj(faces), cubes, "own copies")
        squares = faces_of(UNIT_CUBE)
        self.reads(obj([side for face in squares for side in (face, face[::-1])]), squares, "own copies")

    def test_scattered_faces_may_turn_either_way(self):
        solids = [CUBE, OCTAHEDRON, TETRAHEDRON]
        chance = self.seeded(2)
        faces = [chance.sample(face, 3) for solid in solids for face in faces_of(solid, True)]
        chance.shuffle(faces)
        far = [(9, 9, 10), (9, 10, 9), (10, 9, 9)]
        self.reads(obj([*faces, far]), [*solids, far], "own copies")

    def test_faces_that_stay_polygons(self):
        squares, triangles = faces_of(CUBE), faces_of(TETRAHEDRON)
        self.reads(obj(squares[1:]), squares[1:])
        scattered = [*squares[:3], [(1, 1, 1), (0, 0, 1), (0, 1, 0)], *squares[3:]]
        self.fails("inspect", 2, "may be polygons", given=obj(scattered))
        self.reads(obj([*squares[1:], squares[1]]), [*squares[1:], squares[1]])
        for name in ("o side", "o side{}", "g side{}"):
            self.reads("".join(name.format(i) + "\n" + obj([face]) for i, face in enumerate(squares)), squares)
        self.reads("".join("g all\nusemtl a\n" + obj([face]) for face in squares), [CUBE], "own copies")
        self.reads("".join(text_stl([face]) for face in triangles), triangles)

    def test_our_own_meshes_read_back(self):
        """Among them are polygons that happen to be all the faces of a solid."""
        chance = self.seeded(3)
        shapes = "cubes", "tetrahedra", "octahedra", "triangles", "squares", "hexagons"
        stock = [[json.loads(line)] for shape in shapes for line in self.out(f"list {shape} 3 --sample 4").splitlines()]
        for solid in UNIT_CUBE, CUBE, TETRAHEDRON, OCTAHEDRON:
            stock += [faces_of(solid), [*faces_of(solid)[:2], solid, solid]]
        for extension, reach in itertools.product(("obj", "off", "ply", "stl"), (0, 10**6, 10**13)):
            figures = []
            for group in chance.sample(stock, len(stock)):
                bound = min(reach, 10**6) if extension == "stl" else reach
                step = [chance.randint(-9 * bound, 9 * bound) for _ in range(3)]
                factor = chance.choice([1, -1, chance.randint(1, 1 + bound)])
                figures += (moved(figure, step, factor) for figure in chance.sample(group, len(group)))
            self.out(f"draw -o a.{extension}", rows(figures))
            self.reads(b"", figures, path=f"a.{extension}")

    def test_our_signature_on_faces_that_were_changed(self):
        faces = faces_of(TETRAHEDRON)
        self.reads(binary_stl(faces[::-1], b"zcubes "), [TETRAHEDRON], "own copies")
        self.reads(off(faces_of(CUBE)) + "# made by zcubes\n", [CUBE], "own copies")

    def test_every_form_of_off(self):
        solid = moved(TETRAHEDRON, (-2, 0, 0))
        faces = [[3, *map(solid.index, face)] for face in faces_of(solid)]
        colours = [], [7], [255, 0, 0], [0.5, 0.5, 0.5, 1]
        for prefixes in itertools.product(("", "ST"), ("", "C"), ("", "N"), ("", "4"), ("", "n")):
            texture, colour, normal, divisor, dimension = map(bool, prefixes)
            more = [3] * divisor + [float("nan")] * 3 * normal + [0.2] * 4 * colour + [0.5] * 2 * texture
            vertices = [[*point, *more] for point in moved(solid, (0, 0, 0), 3 if divisor else 1)]
            keyword, counts = "".join(prefixes) + "OFF", [[3]] * dimension + [[4, 4, 0]]
            self.reads(keyword + "\n" + rows([*counts, *vertices, *map(list.__add__, faces, colours)]), [solid])
            data = [struct.pack(f">{len(row)}i", *row) for row in counts]
            data += [struct.pack(f">{len(row)}f", *row) for row in vertices]
            data += [struct.pack(f">5i{len(c)}f", *face, len(c), *c) for face, c in zip(faces, colours, strict=True)]
            self.reads(f"{keyword} BINARY\n".encode() + b"".join(data), [solid])
        self.reads("# a comment\n4 4 6\n\n" + rows([*solid, *faces]), [solid])
        self.reads("nOFF 2 4 1 4\n0 0\n1 0\n1 1\n0 1\n4 0 1 2 3\n", [[(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)]])
        self.reads(rows([(3, 1, 1), (3, 2, 1), (4, 1, 1), (4, 2, 1)]), [[(3, 1, 1), (3, 2, 1), (4, 1, 1), (4, 2, 1)]])
        for given, words in [
            ("nOFF\n4\n1 0 0\n0 0 0 0\n", "neither 2 nor 3"),
            ("4OFF\n1 0 0\n1 1 1 0\n", "divided by 0"),
            ("4OFF\n1 0 0\n1 1 1 3\n", "not a whole"),
            ("OFF\n4 1 0\n" + rows([*solid, [3, 0, 1, 2, 3, 3]]), "colour"),
            ("4 5 6\n" + rows([*solid, *faces]), "ends"),
        ]:
            self.fails("inspect", 2, words, given=given)

    def test_what_is_no_coordinate_may_be_anything(self):
        ply, faces = (CASES / "nan-normals.ply").read_text(), rows(UNIT_TETRAHEDRON, "v ") + "f 1 2 3\nf 2 3 4\n"
        for odd in "-nan NaN +inf", "-nan(ind) Infinity 0", "1.#QNAN0 -1.#IND00 1.#INF":
            self.reads(ply.replace("nan nan nan", odd), [UNIT_TETRAHEDRON])
            self.reads(f"vn {odd}\n" + faces, [UNIT_TETRAHEDRON])
        for line in "o Scan 2024 05 12", "g part 1 2 3", "usemtl 1 2 3", "mtllib a 1 2 3.mtl\nlod 5\nbevel off":
            self.reads(f"{line}\n{faces}", [UNIT_TETRAHEDRON])
        self.reads(ply.replace("element v", "comment Jörg\nelement v").encode("latin-1"), [UNIT_TETRAHEDRON])
        self.fails("inspect", 2, "nan", given=ply.replace("1 1 0 0 0 1", "1 nan 0 0 0 1"))
        self.fails("inspect", 2, "a vertex stands", given="mtllib a v 5 5 5\n" + faces)

    def test_every_type_of_ply(self):
        for order, code in itertools.product("<>", TYPES):
            solid = moved(TETRAHEDRON, (200, 0, 0) if code.isupper() else (-100, 0, 0))
            self.reads(binary_ply(faces_of(solid), order, code), [solid], "own copies")
        self.reads(binary_ply(faces_of(CUBE), ending="\r\n"), [CUBE], "own copies")

    def test_any_header_of_stl(self):
        for header in (b"solid a", b"solid 1 2 3\nfacet normal 0 0 1\n", b"STL\0", b"\0", b"COLOR=\xff\x80\0\xff", b""):
            self.reads(binary_stl(faces_of(CUBE, True), header.ljust(78) + b"\0\0"), [CUBE], "own copies")
        for header in b"solid a\n", b"# a\r\n", b"\n", b"1 2 3\n", b"OFF\n":
            Path("a.stl").write_bytes(binary_stl(faces_of(CUBE, True), header))
            self.reads(b"", [CUBE], "own copies", path="a.stl")
        self.fails("verify cubes", 2, "not UTF-8", given=binary_stl(faces_of(CUBE, True)))

    def test_files_that_are_cut_or_lie(self):
        faces = faces_of(TETRAHEDRON)
        stl, ply = binary_stl(faces), binary_ply(faces)
        for given, *words in [
            (stl[:-1], "too short", "4 triangles"),
            (stl[:84], "too short"),
            (stl + stl[-50:], "too long"),
            (stl[:80] + struct.pack("<I", 2**24 - 1) + stl[84:], "too short"),
            (binary_stl([faces[0], [(0, 0, float("nan"))] * 3]), "triangle 2", "not a number"),
            (binary_stl([[(0, 0, 1e30)] * 3]), "limit"),
            (text_stl(faces)[:-9], "endsolid"),
            (text_stl(faces_of(CUBE)), "endloop"),
            (ply[:-1], "ends"),
            (ply + b"\0", "more than"),
            (ply.replace(b"camera 1", b"camera 99999999999999"), "ends"),
            (ply.replace(b"1\nproperty short width", b"99999999999999"), "no properties"),
            (ply.replace(b"vertex 12", b"vertex 11"), "no vertex"),
            (ply.replace(b"short", b"shirt"), "'shirt'"),
            (obj(faces) + "f 1 2 \\", "backslash"),
        ]:
            self.fails("inspect", 2, *words, given=given)
        self.fails("inspect", 2, "limit", given=ply.replace(b"vertex 12", b"vertex 10000001"))

    def test_continued_lines_of_obj(self):
        text = "# C:\\\no a\\\n" + rows(TETRAHEDRON, "v \\\n").replace(" 1 ", " 1\\ \n") + "f 1/1/1 \\\n2//1 \\\n3 4"
        self.reads(text, [TETRAHEDRON])

    def test_rounding_is_only_a_floats(self):
        def cube(first, factor=1, step=(0, 0, 0)):
            return "o a\n" + rows([first, *moved(UNIT_CUBE, step, factor)[1:]], "v ")

        self.reads(cube(("-4.37114e-08", 0, 0)), [UNIT_CUBE], "rounding")
        self.reads(cube((0.0001, 0, 0), 1000), [moved(UNIT_CUBE, (0, 0, 0), 1000)], "rounding")
        self.reads(cube((-0.5, 0, 0), 1, (-0.5, 0, 0)), [UNIT_CUBE], "onto the lattice")
        for given in (
            cube((0.00001, 0, 0)),
            cube((0.5, 0, 0), 9),
            cube((0.1, 0, 0), 10**9),
            cube(("100000000000000.005", 0, 0), 1, (10**14, 0, 0)),
            cube((0, 0, 0), 1.5),
            cube((0, 0, 0), 1e-7),
        ):
            self.fails("inspect", 2, "not a whole number", given=given)

    def test_large_integers_in_floats_are_refused(self):
        large = moved(UNIT_CUBE, (0, 0, 0), 2**24 + 1)
        code, _, said = self.call("inspect", binary_ply(faces_of(large)))
        self.assertEqual((code, "may have been rounded" in said), (2, True))
        for side, form in (2**24, ".6f"), (1234567, "g"), (123456792, ".8g"):
            given = rows(([format(x, form) for x in point] for point in moved(UNIT_CUBE, (0, 0, 0), side)), "v ")
            self.fails("inspect", 2, "may have been rounded", given="o a\n" + given)
        for solid in moved(UNIT_CUBE, (10**8, 0, 0)), moved(UNIT_CUBE, (0, 0, 0), 1234567):
            self.reads("o a\n" + rows(([f"{x:.8e}" for x in point] for point in solid), "v "), [solid])
        self.reads(binary_ply(faces_of(large), code="d"), [large], "own copies")

    def test_normals_or_columns(self):
        self.reads(rows((*point, 0, 0, 1) for point in UNIT_CUBE * 3), [UNIT_CUBE], "normals")
        axes = [(-1, 0, 0), (0, -1, 0), (0, 0, -1), (1, 0, 0), (0, 1, 0), (0, 0, 1)]
        self.reads(rows(zip(*axes, strict=True)), [axes], "columns are taken")
        self.assertEqual(self.call("inspect", (CASES / "with-normals.xyz").read_text() + "1 2 3 4 5 6")[0], 2)


unittest.main()
