"""Files of measured rotations, as programs and people write them."""
import math
import unittest
from pathlib import Path

from harness import ROOT, Case

ANGLES = [(26.56, 73.4, 63.44), (45.125, 70.531, 45.125), (10.0, 20.0, 30.0)]
LABELS = ["7", "3", "-"]
GRAINS = ["123.00", "37.00", "58.00", "203.91", "39.77", "26.78"]


def table(header, row, rows=ANGLES):
    """`row` is a format of the three angles, and of i and n, which count from 0 and from 1."""
    return header + "".join(row.format(*angles, i=i, n=i + 1) + "\n" for i, angles in enumerate(rows))


def product(a, b):
    return [[sum(a[i][k] * b[k][j] for k in range(3)) for j in range(3)] for i in range(3)]


def bunge(angles):
    """The matrix from the sample's axes to the grain's."""
    (c1, s1), (c, s), (c2, s2) = ((math.cos(math.radians(a)), math.sin(math.radians(a))) for a in angles)
    tilted = product([[1, 0, 0], [0, c, s], [0, -s, c]], [[c1, s1, 0], [-s1, c1, 0], [0, 0, 1]])
    return product([[c2, s2, 0], [-s2, c2, 0], [0, 0, 1]], tilted)


def angles_of(g):
    return [math.degrees(a) for a in (math.atan2(g[2][0], -g[2][1]), math.acos(g[2][2]), math.atan2(g[0][2], g[1][2]))]


class Nearest(Case):
    def lines(self, arguments, given=""):
        code, out, err = self.call(f"nearest {arguments}", given)
        self.assertEqual(code, 0, (given, err))
        return [line.split() for line in out.splitlines()]

    def labels(self, arguments, given=""):
        return [line[0] for line in self.lines(arguments, given)]

    def test_the_cases(self):
        Path("cases").symlink_to(ROOT / "tests/data/cases")
        code, out, err = self.call("nearest cases/boundaries.csv")
        self.assertEqual((code, out[:2], out.splitlines()[1:]), (0, "7 ", ["- nan nan"] * 2))
        self.assertIn("1 of 3 rows has no data", err)
        self.assertEqual(self.lines("cases/boundaries.csv --count"), [["7", "1", "0.5"], ["-", "1", "0.5"]])
        self.assertEqual(self.labels("cases/boundaries.csv 1..5"), self.labels("1..5 cases/boundaries.csv"))
        ((label, away, _),) = self.lines("cases/grain-pairs.txt --as euler")
        self.assertEqual((label, round(float(away), 2)), ("3", 0.8))
        typed = "--euler {} {} {} --euler {} {} {}".format(*GRAINS)
        self.assertEqual(self.lines(typed)[0][:2], [label, away])
        self.assertEqual(self.out("nearest --euler 10,20,30 --euler 10,20,30"), "1 0 15\n")
        self.fails("nearest --euler 1,2,3 --euler 4,5,6 --euler 7,8,9", 2, "three times")
        self.fails("nearest --axis 1 1 1 --axis 1 1 0 --angle 5", 2, "twice")
        self.fails("nearest cases/boundaries.csv --euler 1,2,3", 2, "no FILE")

    def test_every_way_to_save_a_table(self):
        clean = self.lines("", table("phi1,Phi,phi2\n", "{},{},{}"))
        self.assertEqual([line[0] for line in clean], LABELS)
        named = [
            table("# phi1 Phi phi2\n", "{:.18e} {:.18e} {:.18e}"), table("# phi1 Phi phi2\n", "{},{},{}"),
            table("# run 7\n# phi2,phi1,Phi\n# by me\n", "{2} {0} {1}"),
            table("# angles: phi2 Phi phi1\n", "{2} {1} {0}"), table(",phi1,Phi,phi2\n", "{i},{},{},{}"),
            table(" phi1 Phi phi2 length\n", "{i} {} {} {} "), table("   phi1   Phi   phi2\n", "{i}  {}  {}  {}"),
            table('"","phi1","Phi","phi2"\n', '"{n}",{},{},{}'), table('"phi1" "Phi" "phi2"\n', '"b{n}" {} {} {}'),
            table("\ufeffSample 3, 450;;\r\n;;\r\nPHI1;PHI;PHI2\r\n", "{};{};{}\r").replace(".", ","),
            table("phi1 Phi phi2\n", "{:.3f} {:.3f} {:.3f}").replace(".", ","),
            table("phi1,Phi,phi2,,\n", '"{}","{}","{}",,').replace(".", ","),
            table("id\tΦ\tφ₂\tφ₁\tnote\n", "#{n}\t{1}\t{2}\t{0}\t"), table("phi_1, Phi, phi_2\n", "{}°, {}°, {}°\n"),
            table("Euler3,length,Euler1,Euler2\n", "{2},{n}.5,{0},{1}"),
            table("Run,12,2024\nphi1,Phi,phi2\n", "{},{},{}"),
            table("phi1;Phi;phi2;;\n", "{};{};{};;mean {n}"), table("```csv\nphi1,Phi,phi2\n", "{},{},{}") + "```\n",
            table("GB #,phi1,Phi,phi2\n", "{n},{},{},{}"),
            table("| phi1 | Phi | phi2 |\n|---|---|---|\n", "| {} | {} | {} |"),
            table("phi1,Phi,phi2\ndeg,deg,deg\n", "{},{},{}\nphi1,Phi,phi2"),
        ]
        for given in named:
            self.assertEqual(self.lines("", given), clean, given)
        for header, row in [("", "{} {} {}"), ("Run 7\n\n", "{},{},{}"), ("0,1,2\n", "{},{},{}"),
                            (",0,1,2\n", "{i},{},{},{}"), ('"V1" "V2" "V3"\n', '"{n}" {} {} {}'),
                            ("id,a,b,c\n", "{n},{},{},{}")]:
            self.assertEqual(self.lines("--as euler", table(header, row)), clean, header)

    def test_rows_with_no_data_keep_their_place(self):
        for header, empty, row in [
            ("phi1,Phi,phi2\n", ",,", "45,70.5,45"), ("", ",,", "45,70.5,45"), ("", "nan nan nan", "45 70.5 45"),
            (",phi1,Phi,phi2\n", "0,,,", "1,45,70.5,45"), ("phi1\tPhi\tphi2\n", "\t\t", "45\t70.5\t45"),
            ("phi1 Phi phi2\n", "  ", "45 70.5 45"), ("phi1;Phi;phi2\n", "1;NA;3", "45;70,5;45"),
            ("phi1,Phi,phi2,phi1,Phi,phi2\n", "1,2,3,,,", ",".join(GRAINS)), (",0,1,2\n", "0,,,", "1,45,70.5,45"),
        ]:
            given = f"{header}{empty}\n{row}\n{empty}\n\n{row}\n"
            self.assertEqual(self.labels("--as euler", given), ["-", "3", "-", "3"], given)
            self.assertEqual(self.lines("--as euler --count", given), [["3", "2", "1"]])

    def test_a_hash_starts_a_comment_or_every_id(self):
        self.assertEqual(self.labels("", table("id,phi1,Phi,phi2\n", "#g{n},{},{},{}")), LABELS)
        self.assertEqual(self.labels("", table("id,phi1,Phi,phi2\n", "{n},{},{},{}") + "#4,45,70.5,45\n"), LABELS)

    def test_the_names_of_two_grains(self):
        for header in ("phi1_a Phi_a phi2_a phi1_b Phi_b phi2_b", "phi1 Phi phi2 phi1.1 Phi.1 phi2.1",
                       "phi1_1 Phi_1 phi2_1 phi1_2 Phi_2 phi2_2", "phi11 Phi1 phi21 phi12 Phi2 phi22",
                       "left_phi1 left_Phi left_phi2 right_phi1 right_Phi right_phi2",
                       "g1_euler1 g1_euler2 g1_euler3 g2_euler1 g2_euler2 g2_euler3"):
            columns = list(zip(header.split(), GRAINS))
            self.seeded(len(header)).shuffle(columns)
            given = "\n".join(",".join(row) for row in zip(*columns))
            self.assertEqual(self.lines("", given), self.lines("--as euler", " ".join(GRAINS)), given)

    def test_a_turn_of_the_sample_or_a_symmetry_of_a_grain_changes_nothing(self):
        random, rows = self.seeded(31), []
        a, b = bunge(map(float, GRAINS[:3])), bunge(map(float, GRAINS[3:]))
        for _ in range(50):
            turn, left, right = (bunge(random.randrange(0, 360, step) for _ in range(3)) for step in (1, 90, 90))
            pair = angles_of(product(left, product(a, turn))) + angles_of(product(right, product(b, turn)))
            rows.append(" ".join(map(str, pair)))
        found = {(label, round(float(away), 2)) for label, away, _ in self.lines("--as euler", "\n".join(rows))}
        self.assertEqual(found, {("3", 0.8)})

    def test_the_other_forms(self):
        w, v = math.cos(math.pi / 6), math.sin(math.pi / 6) / math.sqrt(3)
        matrix = " ".join(str(entry / 3) for entry in (2, -1, 2, 2, 2, -1, -1, 2, 2))
        for arguments, given in [
            ("", f"x,y,z,w\n{v},{v},{v},{w}"), ("", f"id a b c d\n7 {w} {v} {v} {v}"),
            ("--as quaternion", f"{w} {v} {v} {v}"),
            (f"--quaternion {w} {v} {v} -{v}", ""), ("", "angle,h,k,l\n60,1,1,1"), ("--as axis-angle", "1 1 1 60"),
            ("", "x,y,z,axis_x,axis_y,axis_z,angle\n3,4,5,1,1,1,60"), ("", f"h k l angle (rad)\n1 1 1 {math.pi / 3}"),
            ("--as axis-angle", "phi1,Phi,phi2,h,k,l,angle\n10,20,30,1,1,1,60"), ("", matrix),
            ("", "n r11 r12 r13 r21 r22 r23 r31 r32 r33\n5 " + matrix),
            ("", self.out("rotations --axis 111 --angle 60 --format csv")),
        ]:
            self.assertEqual(self.lines(arguments, given), [["3", "0", "8.660254"]], given)

    def test_radians_are_judged_before_anything_is_printed(self):
        radians = [[math.radians(angle) for angle in row] for row in ANGLES]
        given = table("phi1,Phi,phi2\n", "{},{},{}", radians * 400)
        self.fails("nearest", 2, "--unit", given=given)
        self.fails("nearest", 2, "--unit", given="h,k,l,angle\n10,10,10,1.047")
        self.assertEqual(self.labels("--unit radians", given), LABELS * 400)
        self.assertEqual(self.labels("", table("phi1 [rad],Phi [rad],phi2 [rad]\n", "{},{},{}", radians)), LABELS)
        self.assertEqual(self.labels("--as euler", "0.5 1 1\n" * 999 + "45 70.5 45"), ["1"] * 999 + ["3"])
        self.fails("nearest --as euler --count", 2, "--unit", given="0 0 0\n" * 1000 + "0.5 1 1")
        self.fails("nearest --unit degrees", 2, "radians", given="phi1_rad,Phi_rad,phi2_rad\n1,1,1")

    def test_what_cannot_be_read_or_has_two_readings(self):
        for arguments, given, *words in [
            ("", "phi1,Phi,phi2\n1,2,3\n10,,30", "line 3", "empty"), ("", "phi1,Phi,phi2\n1O,20,30", "line 2", "1O"),
            ("", "phi1,Phi,phi2\n10,20", "line 2", "2 cells"), ("", "phi1,Phi,phi2\n26,5,73,63", "4 cells"),
            ("", "phi1 Phi phi2\n1 20 30 5\n7 20 30 5", "line 3", "count up"), ("", "phi1,Phi,phi2\n1,inf,3", "inf"),
            ("", "phi1,Phi,phi2\n0x10,2,3", "0x10"), ("", "phi1,Phi,phi2\n-,-,-", "line 2"),
            ("", "w,x,y,z\n1,0,0,0\n3,1,1,1", "line 3", "length"), ("", "1 0 0 0 1 0 0 0 -1", "line 1", "reflection"),
            ("", "10 20 30", "--as"), ("", "1 1 1 60", "--as"), ("", "a,b,c\n10,20,30", "--as"),
            ("--as euler", "0 10 20 30", "4 columns"), ("--as euler", "0,1,2\n10,20,30", "may be"),
            ("--as euler", "ten,20,thirty\n10,20,30", "line 1"), ("--as euler", "phi2,b,c\n10,20,30", "phi2"),
            ("--as axis-angle", "angle,p,q,r\n60,1,1,1", "angle"),
            ("--as euler", "h,k,l,angle\n1,1,1,60", "axis-angle"),
            ("", "phi1,Phi,phi2,w,x,y,z\n1,2,3,1,0,0,0", "--as"), ("", "h,k,l,x,y,z,angle\n1,1,1,2,3,4,60", "several"),
            ("", "phi1,Phi,phi2,phi3,phi4,phi5\n1,2,3,4,5,6", "second grain"),
            ("", "phi1,Phi,phi2,phi1_err,Phi_err,phi2_err\n10,20,30,1,1,1", "phi1_err", "second grain"),
            ("", "phi1,Phi,phi2,dphi1,dPhi,dphi2\n10,20,30,1,1,1", "dphi1"), ("--as euler", "x,y,z\n10,20,30", "'x'"),
            ("", "h,k,l,angle (mrad)\n1,1,1,1047", "degrees or radians"),
            ("", "x,y,z,n1,n2,n3,angle\n2,3,4,1,1,1,60", "several"),
            ("--as axis-angle", "3 1 1 0\n60 1 1 1", "first column"),
            ("--as axis-angle --unit degrees", "60 .6 .6 .6", "first column"),
            ("--as euler", "# phi1 Phi phi2\n10 twenty thirty\n10 20 30", "line 2", "twenty"),
            ("--as euler", table("", "{i} 5 5 {} {} {}", ANGLES * 2), "index"),
            ("", "phi1,Phi,phi2,\n10,20,30,\n26,5,73,4,63", "line 3", "5 cells"),
            ("", "normal_x,normal_y,normal_z,angle\n1,1,1,60", "--as"),
            ("", "# phi1 Phi phi2\n10 20 30\n# phi2 Phi phi1\n10 20 30", "line 3"),
            ("", "# TEM_PIXperUM 1.0\n1 2 3", "orix or MTEX"), ("", "Channel Text File\nPrj", "orix or MTEX"),
            ("", "X,Y,Bands,Euler1,Euler2,Euler3\n0,0,8,10,20,30", "orix or MTEX"),
            ("", "phi1,Phi,phi2\n0.5,1.2,0.7\n-999,-999,-999", "line 3", "NaN"),
            ("", "phi1_rad,Phi_rad,phi2_rad\n45,70.5,45", "line 2", "radians"),
            ("", "id,phi1,Phi,phi2\n#1,10,20,30\n2,45,70.5,45", "line 3", "comments"),
            ("", "id,phi1,Phi,phi2\n1,10,20,30\nTotal,10,20,30", "line 3", "Total"),
            ("", "phi1,Phi,phi2\n", "no rotations"),
            ("missing.csv", "", "cannot read"), ("13c", "", "13a to 13b"), ("--tolerance -1", "", "0 to 180"),
        ]:
            self.fails(f"nearest {arguments}", 2, *words, given=given)
        Path("map.ang").write_text("1 2 3\n")
        self.fails("nearest map.ang --as euler", 2, "orix or MTEX")
        Path("3").write_text("1 2 3\n")
        self.fails("nearest 3 --as euler", 2, "./3")

    def test_tolerances_and_formats(self):
        given = "h,k,l,angle\n1,1,1,27.8\n1,1,1,53\n1,0,0,22.6\n1,1,1,58\n1,1,1,60\n"
        self.assertEqual(self.out("nearest --count", given), "3 3 0.6\n13a 1 0.2\n13b 1 0.2\n")
        strict = self.lines("--tolerance palumbo-aust", given)
        self.assertEqual(strict[1][0], "-")
        self.assertAlmostEqual(float(strict[3][2]), 15 * 3 ** (-5 / 6), 6)
        self.assertEqual(self.out("nearest 3 --tolerance 2 --count --format csv", given),
                         "sigma,csl,rows,fraction\n3,3,2,0.4\n0,-,3,0.6\n")
        unmatched = {"sigma": 0, "csl": "-", "deviation": None, "limit": None}
        self.assertEqual(self.records("nearest 3", given)[0], unmatched)
        self.fails("nearest --axis 111 --angle 57 --tolerance 1", 1, "within 1 degrees")


if __name__ == "__main__":
    unittest.main()
