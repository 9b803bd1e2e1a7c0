"""count, table and list: arguments, indexing and formats."""
import csv
import json
import subprocess
import unittest

from harness import ZCUBES, Case, published


class Counting(Case):
    def test_spellings(self):
        for size in ["100", "1e2", "1E2", "10^2", "1_00", "0.1e3", "100.0", "+100", "100x100x100", "1e2X100×10^2"]:
            self.assertEqual(self.out(["count", size]), "242483634\n")
        self.assertEqual(self.out("count 10,000"), "2251484739972980936\n")
        for name in ["tetrahedra", "Tetrahedron", "TETRAHEDRONS"]:
            self.assertEqual(self.out(f"count {name} 2"), "18\n")
        self.assertEqual(self.out("-t2 count --method=brute cube 0"), "0\n")

    def test_oeis_indexing(self):
        def total(*shapes):
            return [sum(terms) for terms in zip(*map(published, shapes))]

        sequences = {
            "A098928": (1, [0] + total("cubes")),
            "A103158": (1, [term // 2 for term in total("tetrahedra")]),
            "A178797": (1, total("octahedra")),
            "A338791": (0, [0] + total("cubes", "tetrahedra", "octahedra")),
            "A102698": (1, total("triangles")),
            "A103501": (1, [term // 8 for term in total("triangles")]),
            "A334881": (0, [0] + total("squares")),
            "A338322": (0, [0] + total("hexagons")),
            "A338323": (0, [0] + total("triangles", "squares", "hexagons")),
            "solids": (1, total("cubes", "tetrahedra", "octahedra")),
            "polygons": (1, total("triangles", "squares", "hexagons")),
        }
        for name, (first, terms) in sequences.items():
            self.assertEqual(self.out(f"table {name} 100 --check"),
                             "".join(f"{n} {terms[n]}\n" for n in range(first, 101)))
            for n in (first, 2, 77):
                self.assertEqual(self.out(f"count {name.lower()} {n}"), f"{terms[n]}\n")

    def test_oeis_families(self):
        """The first terms of each entry."""
        sequences = {
            "A000537": (0, "0 1 9 36 100 225 441"),
            "A002415": (0, "0 0 1 6 20 50 105"),
            "A108279": (1, "0 1 3 5 8 11 15 18 23 28 33 38"),
            "A269747": (0, "0 0 1 5 16 39 80 155 281"),
            "A216173": (1, "1 5 16 39 80 147 249 396 600 874"),
            "A334581": (0, "0 0 4 24 84 224 516 1068 2016"),
            "A334891": (0, "0 0 3 12 36 84 174 336 612 1044 1701"),
            "A000332": (0, "0 0 0 0 1 5 15 35 70 126 210"),
            "A011779": (0, "1 3 6 12 21 33 51 75 105 145 195 255 330 420 525 651 798 966"),
            "A328787": (2, "1 2 4 6 8 11 14 17 21 25 28 33 38 43 49 54 59 66 73 80"),
            "A008893": (0, "0 8 66 258 710 1590 3108 5516 9108 14220 21230"),
            "A339483": (0, "0 9 75 294 810 1815 3549 6300 10404 16245 24255"),
        }
        for name, (first, text) in sequences.items():
            terms = dict(enumerate(text.split(), first))
            last, table = max(terms), "".join(f"{n} {term}\n" for n, term in terms.items())
            self.assertEqual(self.out(f"table {name} {last}"), table)
            self.assertEqual(self.out(f"count {name} {last}"), terms[last] + "\n")
            self.assertIn(f"ok: all {len(terms)}", self.out(f"verify {name}", table))
            self.fails(f"estimate {name}", 2, "no estimate")
        self.out(f"plot cubes {' '.join(sequences)} 9 --scale n5 -o chart.gp")
        self.out("plot A000537 A269747 9 --by orientation -o chart.gp")
        n = 10**9
        self.assertIn("ok: all 2", self.out("verify A002415 --spot", f"3 6\n{n} {n * n * (n * n - 1) // 12}\n"))
        self.assertIn("shifted", self.call("verify A000537 --spot", f"9999 {(10**4 * 10001 // 2) ** 2}\n")[1])
        self.fails("count A000537 5 --orientation turned", 2, "name a shape")
        self.fails("count A098929 5", 2, "A334891")

    def test_formats(self):
        self.assertEqual(self.out("table 3 --from 2 --format csv"), "n,value\n2,9\n3,36\n")
        self.assertEqual(self.records("table 1 --from 0"), [{"n": 0, "value": "0"}, {"n": 1, "value": "1"}])
        self.assertEqual(self.records("count 5x7x7"), [{"box": [5, 7, 7], "value": "543"}])
        self.assertEqual(self.out("count 3 --format csv"), "n,value\n3,36\n")
        self.assertEqual(self.out("table 0"), "")

    def test_every_length_of_number_prints_as_gmp_would(self):
        terms = [int(line.split()[1]) for line in self.out("table cube-points 20000").splitlines()]
        self.assertEqual({len(str(term)) for term in terms}, set(range(1, 33)))
        self.assertTrue(all(a < b for a, b in zip(terms, terms[1:])))
        self.assertEqual((terms[49], terms[9999]), (29948928129, 50579272175394729596571209616))

    def test_list_formats_agree(self):
        for job in ["list hexagons 3", "list cubes 1e7 --sample 50", "list squares 0x1x10001"]:
            figures = [json.loads(line) for line in self.out(job).splitlines()]
            self.assertEqual([record["vertices"] for record in self.records(job)], figures)
            rows = list(csv.reader(self.out(job + " --format csv").splitlines()))
            self.assertEqual(rows[0][:4], ["x1", "y1", "z1", "x2"])
            self.assertEqual([list(map(int, row)) for row in rows[1:]], [sum(figure, []) for figure in figures])

    def test_a_seed_means_the_same_in_every_release(self):
        self.assertEqual(self.out("list triangles 1000 --sample 1 --seed 7 -t 7"),
                         "[[513,461,418],[850,826,110],[890,813,693]]\n")
        self.assertNotEqual(self.out("list 9 --sample 5 --seed 1"), self.out("list 9 --sample 5 --seed 2"))

    def test_a_list_streams_and_ends_with_its_reader(self):
        with subprocess.Popen([ZCUBES, "list", "cubes", "1e7"], stdout=subprocess.PIPE) as process:
            self.assertTrue(process.stdout.readline().startswith(b"[[0,0,0],[0,0,1]"))
            process.stdout.close()
            self.assertEqual(process.wait(60), -13)

    def test_bad_arguments(self):
        cases = [
            ("count -5", "negative"), ("count abc", "not a number"), ("count 1.5", "whole"),
            ("count 1,5", "not a number"), ("count 1e30", "10^10"), ("count 1e999999999999", "10^10"),
            (["count", ""], "empty"), ("count 3x4x5x6", "AxBxC"), ("count 3 4", "3x4x5"),
            ("count cubes", "size is missing"),
            ("count cubs 5", "'cubes'"), ("count octahedrom 5", "'octahedra'"), ("cuont 5", "'count'"),
            ("count 5 --thread 2", "'--threads'"), ("count 5 -output x", "'--output'"), ("count 5 -z", "'-z'"),
            ("count 5 --method swep", "'sweep'"), ("count 5 --format yaml", "json"),
            ("count 5 --format latex", "classes"),
            ("count 5 -t 0", "1 to 1024"), ("count 5 -t", "needs a value"), ("count 5 --check=1", "no value"),
            ("count 5 --from 2", "does not take"), ("count", "GRID"), ([], "no command"),
            ("count cubes squares 2", "too many"),
            ("count A098928 0", "n = 1"), ("count A098928 1x2x3", "box"), ("table 5 --from 6", "past its end"),
            ("table 2x2x3", "count takes a box"), ("table 5 --method lines", "sweep"), ("list solids 3", "one shape"),
            ("list 3 --seed 1", "--sample"), ("list 3 --sample 1 --seed 1e20", "limits"), ("classes 9..3", "backwards"),
            ("construct square 1 1 1", "triangle"), ("construct cube 1 1 1 2", "both"),
        ]
        for arguments, word in cases:
            self.fails(arguments, 2, word)

    def test_limits(self):
        cases = [
            ("count 10000000001", "10^10"), ("table 100000001", "10^8"), ("count 1x1x100000001", "10^8"),
            ("count squares 100000001", "10^8"), ("table squares 10000001", "10^7"),
            ("count cube-points 100000001", "10^8"), ("count 1000000001 --within tetrahedron", "10^9"),
            ("table cube-points 10000001", "10^7"), ("list 10000001", "10^7"),
            ("classes 10000001", "10^7"), ("planes 1..10000001", "10^7"), ("classes 1..2e18 --count", "10^18"),
            ("planes 1e30 --count", "10^18"), ("count 100001 --method paper", "10^5"),
            ("count 41 --method brute", "40"),
            ("construct triangle 1 1 1 2e15 0", "10^15"), ("count solids 1000000001 --check", "no second method"),
            ("count 1000000001 --method lines", "10^9"),
            ("plot cubes squares 1e8 -o x.gp", "10^7"),
        ]
        for arguments, limit in cases:
            self.fails(arguments, 2, limit)

    def test_even_sides(self):
        for command in ("classes", "planes"):
            self.fails(f"{command} 4", 0, "even")
            self.assertEqual(self.call(f"{command} 4 --count")[:2], (0, "4 0\n"))
            self.assertEqual(self.out(f"{command} 2..6 --count"), "3 1\n5 1\n")

    def test_version_names_a_kernel_that_runs(self):
        kernel = self.out("--version").split()[-1].rstrip(")")
        self.assertEqual(self.out(f"count 2 --kernel {kernel}"), "9\n")
        if kernel != "avx512":
            self.fails("count 2 --kernel avx512", 2, "lacks")


unittest.main()
