"""zcubes rotations, and labels."""
import itertools
import math
import unittest

from harness import Case


def searched(sigma):
    """The (trace, axis) of each rotation matrix with this least denominator, but the identity."""
    rows = [v for v in itertools.product(range(-sigma, sigma + 1), repeat=3) if sum(x * x for x in v) == sigma**2]
    for a, b in itertools.product(rows, repeat=2):
        if a[0] * b[0] + a[1] * b[1] + a[2] * b[2]:
            continue
        c = [a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)]
        if any(x % sigma for x in c):
            continue
        m = [a, b, [x // sigma for x in c]]
        trace = m[0][0] + m[1][1] + m[2][2]
        axis = [m[i - 1][i - 2] - m[i - 2][i - 1] for i in range(3)]
        if not any(axis):  # a half turn: M + 1 projects on the axis
            axis = max(([m[i][j] + sigma * (i == j) for j in range(3)] for i in range(3)), key=any)
        if math.gcd(*a, *b, *m[2]) == 1 and trace < 3 * sigma:
            yield trace, tuple(x // math.gcd(*axis) for x in axis)


def trace_of(record):
    return sum(record["matrix"][i][i] for i in range(3))


class Rotations(Case):
    def lines(self, arguments):
        return [line.split() for line in self.out(arguments).splitlines()]

    def test_published_values(self):
        pairs = [(round(float(angle), 2), "".join(axis)) for _, angle, *axis in self.lines("rotations 3")]
        self.assertEqual(pairs, [(60, "111"), (70.53, "110"), (109.47, "110"), (131.81, "210"), (146.44, "311"),
                                 (180, "111"), (180, "211")])
        for angle, label in ("70.53", "3"), ("109.47", "3"), ("86.63", "17b"), ("70.52", "3"), ("38.9", "9"):
            self.assertEqual([line[0] for line in self.lines(f"rotations --axis 1,1,0 --angle {angle}")], [label])
        self.assertEqual(sorted({record["sigma"] for record in self.records("rotations 3..99 --axis 1,1,0")}),
                         [3, 9, 11, 17, 19, 27, 33, 41, 43, 51, 57, 59, 67, 73, 81, 83, 89, 97, 99])

    def test_a_search_over_matrices(self):
        found = {sigma: set(searched(sigma)) for sigma in (1, 3, 5, 7, 9, 13, 15, 21, 39)}
        for sigma, rotations in found.items():
            wanted = {(trace, tuple(sorted(map(abs, axis), reverse=True))) for trace, axis in rotations}
            listed = [(trace_of(r), tuple(r["axis"])) for r in self.records(f"rotations {sigma}")]
            self.assertEqual(listed, sorted(wanted, key=lambda p: (-p[0], sum(x * x for x in p[1]), p[1])))
        for h, k, m in (1, 0, 0), (0, -1, 1), (1, 1, -1), (2, 1, 0), (-3, 1, 1), (1, 3, 2):
            records = self.records(f"rotations 1..39 --axis {2 * h},{2 * k},{2 * m}")
            listed = [(r["sigma"], trace_of(r)) for r in records]
            wanted = {(sigma, trace) for sigma in found for trace, axis in found[sigma]
                      if axis == (h, k, m) or (trace == -sigma and axis == (-h, -k, -m))}
            self.assertEqual([p for p in listed if p[0] in found], sorted(wanted, key=lambda p: (p[0], -p[1])))

    def test_labels(self):
        everything, classes = self.records("rotations 39"), self.records("classes 39")
        for label in "39a", "39b":
            rotations = self.records(f"rotations {label}")
            self.assertEqual(rotations, [r for r in everything if r["csl"] == label])
            self.assertEqual(self.records(f"classes {label}"), [c for c in classes if c["csl"] == label])
            for cube in self.records(f"classes {label}"):
                self.assertEqual((cube["angle"], cube["axis"]), (rotations[0]["angle"], rotations[0]["axis"]))
        self.assertEqual(self.out("rotations 13b --axis 111"),
                         "13b 27.795772 1 1 1\n13b 92.204228 1 1 1\n13b 147.79577 1 1 1\n")
        for spelling in "13B", "Σ13b", "sigma13b":
            self.assertEqual(self.out(f"classes {spelling}"), self.out("classes 13b"))
        self.assertEqual(self.records("classes 2001ab")[0]["csl"], "2001ab")

    def test_json_is_inspected(self):
        given = self.out("rotations 1..41 --format json")
        self.assertEqual([r["csl"] for r in self.records("inspect", given)],
                         [line[0] for line in self.lines("rotations 1..41")])

    def test_spellings(self):
        wanted = "3 70.528779 1 -1 0\n"
        for axis in ("1,-1,0", "1-10", "[1 -1 0]", "[1-10]", "<1-10>", "(1, -1, 0)", "{1;-1;0}", " [ 2  -2 0 ] ",
                     "+1,-1,0", "⟨1−10⟩", "[11̄0]", "1 1̅ 0", "1e6,-1e6,0"):
            self.assertEqual(self.out(["rotations", "--axis", axis, "--angle", "70.53"]), wanted, axis)
        for words in "--axis [1 -1 0]", "--axis 1 -1 0", "--axis 1, -1, 0", "--axis=1,-1,0":
            self.assertEqual(self.out(f"rotations {words} --angle 70.53"), wanted)
        for angle in ("70.53°", "70.53 °", "70.53º", "70.53deg", "70,53", "7.053e1", "+70.5", "71", "70.",
                      "70.528779", "70.52877936550931", "70.528779365509308630754"):
            self.assertEqual(self.out(["rotations", "--axis", "1-10", "--angle", angle]), wanted, angle)

    def test_whole_angles_are_exact(self):
        for angle, label in ("60", "3"), ("60.000000000000", "3"), ("180.0", "3"), ("120", "1"):
            self.assertEqual(self.lines(f"rotations --axis 111 --angle {angle}"),
                             [[label, angle.split(".")[0], "1", "1", "1"]])
        for angle in "59", "59.9", "119.9", "179":  # these end just short of a whole angle
            self.assertEqual(self.call(f"rotations --axis 111 --angle {angle}")[:2], (1, ""))

    def test_a_near_class_is_noted_unless_it_is_the_answer(self):
        for arguments, code, labels, near in [
            ("--axis 111 --angle 59.9", 1, [], "Sigma 3, which is 0.1 degrees"),
            ("--axis 111 --angle 59.850656", 0, ["147187drf"], "Sigma 3, which is 0.149 degrees"),
            ("147187 --axis 111 --angle 59.9", 0, ["147187drf"], "Sigma 3, which is 0.1 degrees"),
            ("1..99 --axis 110 --angle 38.90", 1, [], "Sigma 9, which is 0.0424 degrees"),
            ("--axis 110 --angle 0.001", 1, [], "Sigma 1, which is 0.001 degrees"),
        ]:
            found, out, said = self.call("rotations " + arguments)
            self.assertEqual((found, [line.split()[0] for line in out.splitlines()]), (code, labels))
            self.assertEqual((said.count(near), said.count("zcubes nearest")), (1, 1), said)
        self.assertGreater(len(self.lines("rotations 1..9999 --axis 111 --angle 60")), 1)
        self.assertEqual(self.lines("rotations --axis 111 --angle 17.9")[0][0], "31a")

    def test_the_decimals_bound_the_search(self):
        self.fails("rotations --axis 110 --angle 55.90", 1, "up to Sigma 1000,", "55.90")
        self.fails("rotations --axis 110 --angle 50.0", 1, "up to Sigma 100,", "Sigma 11, which is 0.479")
        self.fails("rotations --axis 111 --angle 18", 1, "up to Sigma 29,")
        self.assertEqual(self.lines("rotations --axis 100 --angle 44")[0][0], "29a")

    def test_an_angle_among_sides(self):
        self.assertEqual(self.out("rotations 1..5 --angle 180 --axis 111"), "3 180 1 1 1\n")
        self.assertEqual(self.out("rotations 3 --angle 180"), "3 180 1 1 1\n3 180 2 1 1\n")

    def test_none(self):
        for arguments in "--axis 110 --angle 45.0000000", "5 --angle 60", "--axis 9999,9998,1 --angle 45":
            self.fails("rotations " + arguments, 1, "no coincidence rotation")
        self.fails("rotations 4", 0, "odd")
        self.fails("rotations 5 --axis 110", 0, "about this axis")

    def test_refusals(self):
        for arguments, word in [
            ("", "SIDES"), ("--axis 110", "SIDES"), ("--angle 60", "--axis"), ("3 --axis 000", "no direction"),
            ("--axis 0,0,0 --angle 60", "no direction"), ("3 --axis 11", "three"), ("3 --axis 1,1", "three"),
            ("3 --axis 1110", "three"), ("3 --axis 1,1,0,0", "three"), ("3 --axis [110", "three"),
            ("3 --axis 1,,0", "three"), ("3 --axis 1,0.5,0", "whole"), ("3 --axis 1e16,1,1", "10^15"),
            ("--axis 110 --angle 0", "out of range"), ("--axis 110 --angle -60", "out of range"),
            ("3 --angle 180.1", "out of range"), ("3 --angle nan", "degrees"), ("3 --angle 1.2rad", "degrees"),
            ("3 --angle 0x10", "degrees"), ("3 --angle 6e", "degrees"), ("13c", "13a to 13b"), ("3a", "no letter"),
            ("14b", "odd"), ("10000001", "10^7"), ("1..1e8 --axis 110", "10^7"), ("3 --count", "does not take"),
        ]:
            self.fails("rotations " + arguments, 2, word)
        self.fails("planes 13b", 2, "label")
        self.fails("classes 13b --count", 2, "label")


unittest.main()
