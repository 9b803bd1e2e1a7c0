"""What people type works, or is refused with advice that does."""
import re
import signal
import subprocess
import unittest
from pathlib import Path

from harness import ZCUBES, Case


class CommandLine(Case):
    def test_other_forms_work(self):
        Path("terms").write_text(self.out("table A098928 5"))
        for typed, usual in [
            ("count 100 cubes", "count cubes 100"), ("count 3x4x5 Squares", "count squares 3x4x5"),
            ("table 5 A103158", "table A103158 5"), ("list 2 hexagon", "list hexagons 2"),
            ("construct 1 1 5 cube", "construct cube 1 1 5"), ("verify terms A098928", "verify A098928 terms"),
            ("plot 9 cubes squares -o a.gp", "plot cubes squares 9 -o a.gp"),
            ("count squares 10x10", "count squares 10x10x0"), ("list squares 2×3", "list squares 2x3x0"),
            ("version", "--version"), ("-V", "--version"), ("HELP", "--help"), ("count help", "count --help"),
            ("construct --edge 1 2 2", "construct cube --edge 1,2,2"),
            ("construct square --edge (2,3,6)", "construct square --edge 2,3,6"),
        ]:
            self.assertEqual(self.out(typed), self.out(usual), typed)
        self.assertEqual(self.out("count squares 27x19"), "23940\n")

    def test_a_suggested_command_runs(self):
        for typed, meant in [
            ("100", "count 100"), ("3x4x5", "count 3x4x5"), ("cubes 10", "count cubes 10"),
            ("squares", "count squares 10"), ("10 squares", "count 10 squares"), ("squares table 4", "table squares 4"),
            ("A098928 9", "table A098928 9"), ("13b", "classes 13b"), ("1..9", "classes 1..9"),
            ("table 5 10", "table 10 --from 5"), ("table squares 5 10", "table squares 10 --from 5"),
            ("table 5..10", "table 10 --from 5"), ("table 5-10 squares", "table squares 10 --from 5"),
            ("count 1..9", "table 9 --from 1"), ("count 3 4 5", "count 3x4x5"),
            ("count squares 3 4", "count squares 3x4"), ("count 3,4,5", "count 3x4x5"),
            ("list 1 x 2 x 3", "list 1x2x3"), ("count 3*4*5", "count 3x4x5"), ("count 10 000", "count 10000"),
            ("table 3 4 5", "count 3x4x5"), ("classes 3 9", "classes 3..9"), ("planes 3-9", "planes 3..9"),
            ("rotations 3:9", "rotations 3..9"), ("classes 3...9", "classes 3..9"), ("classes 3 to 9", "classes 3..9"),
            ("table 10 5", "table 10 --from 5"), ("classes 9 3", "classes 3..9"),
        ]:
            code, out, err = self.call(typed)
            self.assertEqual((code, out, re.findall(r"'zcubes (.*?)'", err)), (2, "", [meant]), typed)
            self.out(meant)

    def test_advice(self):
        Path("figures.txt").touch()
        for typed, advice in [
            ("count 5 --json", "'--format json'"), ("count 5 -csv", "'--format csv'"),
            ("count 5 json", "'--format json'"), ("classes 3 --latex", "--format latex"),
            ("count 5 -f json", "'--format'"), ("count 5 --sweep", "'--method sweep'"),
            ("count 5 --avx2", "'--kernel avx2'"), ("count 5 -j 2", "'--threads'"),
            ("--frmat json count 5", "'--format'"), ("count 5 --form json", "'--format'"),
            ("plot 5 --log", "'--scale log'"), ("draw --svg", "-o FILE.svg"), ("count -n 5", "without one"),
            ("count 5 --squares", "without one"), ("table 9 --start 2", "'--from'"), ("table 9 out.txt", "-o"),
            ("count 5 cubs", "'cubes'"), ("count hexahedra 5", "'cubes'"), ("count platonic 5", "'solids'"),
            ("sample 5", "--sample"), ("check b.txt", "'verify'"), ("class 3", "'classes'"), ("figures.txt", "inspect"),
            ("count 2.500", "2500"), ("count 1.000.000", "1000000"), ("count 1'000", "1000"),
            ("construct cube 1,1,1", "--edge"), ("count 1e-3", "not a whole number"),
        ]:
            self.fails(typed, 2, advice)

    def test_no_advice_that_misleads(self):
        for typed in ("draw --json", "count 5 --frm 2", "count 5 --color", "count 5 --latex", "count rectangles 5",
                      "count spheres 5", "print 5", "count 5 --format xml"):
            code, _, err = self.call(typed)
            self.assertEqual(code, 2)
            self.assertNotIn("did you mean", err, typed)

    def test_figures_that_do_not_exist(self):
        for typed in ("count icosahedra 5", "table 5 Dodecahedron", "list pentagons 5", "count octagons 5",
                      "count 7-gons 5", "construct icosahedron --edge 1,1,0"):
            self.fails(typed, 2, "no regular icosahedron, dodecahedron or pentagon has integer vertices")

    def test_a_point_that_may_group_thousands_is_refused(self):
        for typed, meant in [("count 10.000", "10000"), ("classes 13.000", "13000"), ("count 2x1.000", "1000"),
                             ("table 9 --from 1.000", "1000"), ("construct cube -1.000 1 1", "-1000"),
                             ("estimate +100.000", "100000"), ("construct --edge 1,2,2.000", "2000")]:
            self.fails(typed, 2, meant)
        for typed in "1.0", "1.0000", "0.001e3", "1.000e0":
            self.assertEqual(self.out(f"count {typed}"), "1\n")

    def test_the_name_of_the_output_chooses_the_format(self):
        for command, name, form in [("table 9", "t.csv", "csv"), ("table 9", "t.JSON", "json"),
                                    ("list 2", "t.jsonl", "json"), ("classes 3", "t.tex", "latex"),
                                    ("table 9", "t.tex", "text"), ("table 9", "t.csv.txt", "text"),
                                    ("table 9 --format text", "t.csv", "text"),
                                    ("count 9 --format csv", "t.svg", "csv")]:
            self.out(f"{command} -o {name}")
            self.assertEqual(Path(name).read_text(), self.out(f"{command} --format {form}"))
        for typed, advice in ("list 2 -o new.obj", "draw"), ("table 9 -o new.xlsx", ".csv"):
            self.fails(typed, 2, advice, "--format")
        self.assertEqual(list(Path().glob("new*")), [])

    def test_an_edge_is_printed_as_a_list_is(self):
        for form in "text", "csv", "json":
            listed = self.out(f"list squares 1x1 --format {form}").splitlines()
            built = self.out(f"construct squares --edge 1,0,0 --format {form}").splitlines()
            self.assertEqual(len(built), len(listed) + 3)
            self.assertLessEqual(set(listed), set(built))
        self.fails("construct square --edge 1,1,1", 1, "no square")
        for typed, word in [("cube --edge 0,0,0", "no length"), ("cube --edge 1", "three"),
                            ("cube --edge 1,000,000", "three"), ("cube --edge 1000001,0,0", "10^6"),
                            ("solids --edge 1,0,0", "one shape"), ("cube 1 1 1 --edge 1,0,0", "one or the other")]:
            self.fails("construct " + typed, 2, word)

    def test_a_repeated_option(self):
        for typed in ("table 5 --from 1 --from=2", "count 9 --orientation aligned --orientation turned",
                      "rotations 3 --axis 1 1 1 --axis 1 1 0", "count 4 --within square --within cube",
                      "list 4 --sample 1 --seed 1 --seed 2"):
            self.fails(typed, 2, "twice", typed.split("--")[-1].split()[0].partition("=")[0])
        for typed, last in ("count 5 -t1 --threads 2", "count 5"), ("count 5 --format csv --format text", "count 5"):
            code, out, said = self.call(typed)
            self.assertEqual((code, out, said.count("more than once")), (0, self.out(last), 1))
        self.assertEqual(self.out("rotations 3 --axis 1 1 0 --axis 1 1 0"), self.out("rotations 3 --axis 110"))
        self.assertEqual(self.out("count 1 -q -q"), "1\n")

    def test_a_flat_grid_needs_its_shape(self):
        for typed in "count 4x4", "count 4x0x4 --by size", "table 4x4", "list 4 --within square", "plot 4x4 -o x.gp":
            self.fails(typed, 2, "name the shape: squares")
        for typed in "cubes 4x4", "solids 0x4x4", "cube-points 4x0x4", "cube-points 4 --within square", "triangles 9x9":
            self.assertEqual(self.out(f"count {typed}"), "0\n")
        for typed, answer in ("0", "0\n"), ("squares 1x1", "1\n"), ("polygons 1x1", "1\n"):
            self.assertEqual(self.out(f"count {typed}"), answer)

    def test_long_listings_show_progress_and_stop(self):
        for typed in ("classes 1..1e7", "planes 1..1e7", "planes 1..1e18 --count", "rotations 1..1e7",
                      "rotations 1..1e7 --axis 110"):
            words = [ZCUBES, *typed.split(), "--progress", "-o", "result"]
            with subprocess.Popen(words, stderr=subprocess.PIPE) as run:
                first = run.stderr.readline()
                run.terminate()
                self.assertEqual(run.wait(60), -signal.SIGTERM)
            self.assertIn(b"% done", first)
            self.assertEqual(list(Path().iterdir()), [])


unittest.main()
