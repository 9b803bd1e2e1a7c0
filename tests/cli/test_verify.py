"""verify."""

import resource
import subprocess
import unittest
from pathlib import Path

from harness import ROOT, SANITIZED, ZCUBES, Case, published

CASES = ROOT / "tests/data/cases"
CUBES = published("cubes")


def bfile(pairs):
    return "".join(f"{n} {value}\n" for n, value in pairs)


GOOD = bfile((n + 1, value) for n, value in enumerate(CUBES))
OK = "ok: all 101 terms of A098928 are right, n = 1 to 101\n"


class Verify(Case):
    def findings(self, what, text):
        code, out, err = self.call(f"verify {what} -", text)
        self.assertEqual((code, err), (1, ""))
        return out

    def test_the_sequence_is_found(self):
        Path("b098928.txt").write_text("# Cf. A103158\n" + GOOD)
        Path("terms").write_text(GOOD)
        self.assertEqual(self.out("verify b098928.txt"), OK)
        self.assertEqual(self.out("verify", "# A098928 (b-file)\n" + GOOD), OK)
        self.assertEqual(self.out("verify a098928", GOOD), OK)
        self.fails("verify terms", 2, "which of our sequences")

    def test_files_as_they_come(self):
        grouped = "".join(f'{n + 1},"{value:,}"\n' for n, value in enumerate(CUBES))
        forms = [
            GOOD.rstrip(),
            GOOD.replace(" ", "\t").replace("\n", "\r\n\r\n"),
            "n,value\n" + GOOD.replace(" ", ","),
            "Cubes in a grid\nn;a(n);\n" + GOOD.replace(" ", ";").replace("\n", ".0;\n"),
            grouped,
            GOOD.replace("\n", " # checked\n"),
            "a(n),n\n" + "".join(f"{value},{n + 1}\n" for n, value in enumerate(CUBES)),
            f"```\n{GOOD}```\n",
            "Table\nn value note\n" + GOOD.replace("\n", " checked\n"),
            GOOD.replace("\n100 ", "\n1e+02 "),
            self.out("table A098928 101 --format json"),
            GOOD.encode("utf-8-sig"),
        ]
        for form in forms:
            self.assertEqual(self.call("verify A098928 -", form)[:2], (0, OK))

    def test_what_the_oeis_would_not_take(self):
        for form, *words in [
            (GOOD.rstrip(), "final newline"),
            (GOOD.encode("utf-8-sig"), "BOM"),
            (GOOD.replace(" ", "\t"), "tabs"),
            (GOOD.replace("\n", "\r\n", 1), "CRLF"),
            (GOOD.replace("\n", "\r"), "CR"),
            (GOOD.replace(" ", "\N{NO-BREAK SPACE}"), "ASCII"),
            (b"# \x93cubes\x94\n" + GOOD.encode(), "ASCII"),
            ("#" * 1001 + "\n" + GOOD, "1000"),
            *(
                (GOOD.replace("3 9\n", f"{line}\n", 1), "line 3")
                for line in (" 3 9", "3  9", "3 9 ", "3 09", "3 9 # x")
            ),
        ]:
            code, out, err = self.call("verify A098928", form)
            self.assertEqual((code, out, err.count("\n")), (0, OK, len(words)), err)
            for word in words:
                self.assertIn(word, err)
        table = GOOD.replace(" ", ",").rstrip()
        self.assertEqual(self.out("verify A098928", table), OK)
        Path("b098928.txt").write_text(table)
        self.assertIn("line 1", self.call("verify b098928.txt")[2])

    def test_wrong_terms_gaps_and_repeats(self):
        self.assertEqual(
            self.findings("cubes", "# a comment\n1 1\n2 10\n3 36\n3 36\n6 473\n"),
            "line 3: a(2) is 10 but should be 9\nline 5: n = 3 is repeated from line 4\n"
            "line 6: a gap: n = 4 to 5 are missing\nfailed: 1 of 5 terms of cubes is wrong\n",
        )
        self.assertIn("has no a(0)", self.findings("A098928", "0 0\n" + GOOD))
        self.assertIn("a(2) is -9", self.findings("cubes", "2 -9\n"))

    def test_indices_must_rise(self):
        self.assertIn("out of order", self.findings("A098928", "".join(reversed(GOOD.splitlines(True)))))

    def test_gaps_come_before_a_long_computation(self):
        Path("terms").write_text("1 1\n1 1\n1000000000 5\n")
        with subprocess.Popen(
            [ZCUBES, "verify", "cubes", "terms", "-t", "1"], stdout=subprocess.PIPE, text=True
        ) as run:
            lines = [run.stdout.readline() for _ in range(2)]
            run.kill()
        self.assertEqual([line[:13] for line in lines], ["line 2: n = 1", "line 3: a gap"])

    def test_the_usual_mistakes(self):
        self.assertIn("shifted by one index: the file has a(n) = cubes(n-1)", self.findings("cubes", GOOD))
        self.assertIn("A098928(n+1)", self.findings("A098928", bfile(enumerate(CUBES))))
        self.assertIn("doubled", self.findings("A103158", bfile(list(enumerate(published("tetrahedra")))[1:])))
        self.assertIn("halved", self.findings("tetrahedra", self.out("table A103158 50")))
        self.assertNotIn("but shifted", self.findings("cubes", "1 1\n2 36\n3 100\n"))

    def test_an_explanation_needs_evidence(self):
        for what, text in [
            ("A098928", "0 0\n1 0\n"),
            ("cubes", "1 0\n"),
            ("octahedra", "1 0\n2 0\n"),
            ("A098928", "1 777\n2 0\n3 1\n4 9\n"),
            ("A103158", "0 777\n1 2\n2 18\n"),
        ]:
            self.assertNotIn("right but", self.findings(what, text))
        self.assertIn("A103158(n-1)", self.findings("A103158", "1 0\n2 1\n3 9\n"))

    def test_spot_values(self):
        spots = (CASES / "spot-values.txt").read_text()
        self.assertIn("a gap", self.findings("cubes", spots))
        for text in (spots, "".join(reversed(spots.splitlines(True)))):
            self.assertEqual(
                self.out("verify cubes --spot", text), "ok: all 3 terms of cubes are right, at spots from n = 3 to 8\n"
            )
        self.assertIn("ok: all 2", self.out("verify A098928 --spot", "4 36\n7 473\n"))
        self.assertIn("should be 473", self.findings("cubes --spot", spots.replace("473", "474")))
        self.assertIn("repeated", self.findings("cubes --spot", spots + "3 36\n"))

    def test_a_page_of_the_oeis(self):
        page = (CASES / "oeis-page.txt").read_text()
        for text in (page, page.replace("\n(", " (")):
            self.assertIn("ok: all 7 terms", self.out("verify A098928", text))
        for offset in "OFFSET\n1,3\n", "OFFSET \t1,3\n\nCOMMENTS\nAlso 4, 5 and 6.\n":
            self.assertIn("ok: all 7 terms", self.out("verify A098928", page + offset))
            self.assertIn("shifted", self.findings("A098928", page + offset.replace("1,3", "2,3")))
        self.fails("verify A098928", 2, "line 5", given=page + "OFFSET\n1,3\n910, 1648\n")
        self.assertEqual(self.call("verify A098928", "0, 1, 9, 36\n(list; 100)\n")[0], 2)

    def test_nothing_with_arithmetic_is_dropped_in_silence(self):
        for text in [
            "all times 1000\n1 0\n2 1\n",
            "n,a(n)/2\n1,0\n2,1\n",
            "a/2 = [0, 1, 9]\n",
            "a/2: 0, 1, 9, 36\n",
            "n = 1, -value = 0\nn = 2, -value = 1\n",
            "1 0\n2 1\n\\times{1000}\n",
            "1 0\n2 1\n3 * 9 too\n",
            "0\n1\n- 9\n",
            "n value note\n1 0 x\n2 1 x * 3\n",
            '{"scale": 1000, "values": [0, 1, 9]}\n',
            "[0, 1, 9] // 3\n",
            "[0, 1, 9] % 3\n",
            "[0, 1, 9] * 3\n",
            "2 * [0, 1, 9]\n",
            "f([0, 1, 9])\n",
            "1.0e+03 *\n0\n1\n9\n",
        ]:
            code, _, err = self.call("verify A098928", text)
            self.assertIn(code, (0, 2), text)
            self.assertIn("line", err, text)

    def test_a_few_large_terms_need_no_table(self):
        self.assertIn("ok: all 1", self.out("verify cubes", "100000 224993560977484757407988\n"))
        self.assertIn("shifted", self.findings("A098928", "100000 224993560977484757407988\n"))
        self.fails("verify squares", 2, "10^8", given="1 6\n200000000 1\n")

    @unittest.skipIf(SANITIZED, "the sanitizers take more memory")
    def test_too_many_terms_on_a_line_take_little_memory(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))

        self.fails("verify cubes", 2, "limit of 10^8", given=b"0," * (10**8 + 3), preexec_fn=limit)

    def test_what_is_no_bfile(self):
        for text, *words in [
            ("1 1\n2 2.7e+11", "line 2", "2.7e+11"),
            ("1 1\n2", "line 2", "alone"),
            ("1 1\n2 9 36", "line 2", "third"),
            ("1 1\n2 9.5", "line 2", "whole"),
            ("1 1\ntwo 9", "line 2", "two"),
            ("1 1\n2 9.000", "line 2", "9000"),
            ("1\n- 9", "line 2", "sign"),
            ("-1 0", "line 1", "index"),
            ("n,value\nNaN,1\n2,9", "line 2", "NaN"),
            ("#N/A,1\n2,9", "line 1", "#N/A"),
            ("", "no terms"),
            ("# only this\nn value\n", "no terms"),
        ]:
            self.fails("verify cubes", 2, *words, given=text)


unittest.main()
