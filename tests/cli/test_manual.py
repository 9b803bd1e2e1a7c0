"""Runs every example: those of the manual, of --help, and of examples/."""
import re
import signal
import subprocess
import unittest
from pathlib import Path

from harness import BUILD, ROOT, Case

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
COUNTS = "224993560977484757407988\n[0, 1, 8, 32, 104]\n"


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.M | re.S)


def shell(command):
    return subprocess.run(["bash", "-c", command], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True)


def statuses_for(command, shown):
    """A transcript fails just if it shows a refusal or a failure."""
    if re.search(r"^(zcubes: (?!note:|warning:)|failed:)", shown, re.M) and "$?" not in command:
        return (1, 2)
    return (0, 128 + signal.SIGPIPE) if "| head" in command else (0,)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Manual(Case):
    def commands(self):
        return re.findall(r"^  ([a-z]+)  ", self.out("--help"), re.M)

    def printed(self, command):
        done = shell(command)
        self.assertEqual(done.returncode, 0, done.stdout)
        return done.stdout

    def test_transcripts(self):
        """A page's commands share a folder, and print what the page shows."""
        Path("examples").symlink_to(ROOT / "examples")
        ran = 0
        for page in PAGES:
            for block in blocks(page, "console"):
                for command, shown in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
                    done = shell("set -o pipefail; " + command)
                    self.assertEqual(done.stdout, shown, f"{page.name}: {command}")
                    self.assertIn(done.returncode, statuses_for(command, shown), f"{page.name}: {command}")
                    ran += 1
        self.assertGreater(ran, 50)

    def test_c_in_the_manual(self):
        (program,), (shown,) = blocks(ROOT / "docs/library.md", "c"), blocks(ROOT / "docs/library.md", "text")
        Path("example.c").write_text(program)
        subprocess.run(["cc", "example.c", f"-I{ROOT}/include", f"-L{BUILD}", f"-Wl,-rpath,{BUILD}", "-lzcubes",
                        "-lgmp"], check=True)
        self.assertEqual(self.printed("./a.out"), shown)

    def test_links(self):
        for page in PAGES:
            for target, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text()):
                linked = page.parent / target if target else page
                self.assertTrue(linked.exists(), f"{page.name}: {target}")
                if anchor:
                    self.assertIn(anchor, anchors(linked), page.name)

    def test_small_records(self):
        rows = re.findall(r"^([a-z-]+)\t10\^([1-4])\t(\d+)", (ROOT / "docs/records.tsv").read_text(), re.M)
        self.assertEqual(len(rows), 28)
        for what, power, value in rows:
            self.assertEqual(self.out(f"count {what} 1e{power}"), value + "\n")

    def test_examples_in_help(self):
        self.assertEqual(len(self.commands()), 16)
        for name in ["", *self.commands()]:
            for example in self.out(f"{name} --help").split("Examples:\n")[1].split("\n\n")[0].splitlines():
                done = shell("set -o pipefail;" + example)
                self.assertEqual(done.returncode, 0, (example, done.stdout))

    def test_every_option_is_documented_and_completed(self):
        texts = [(ROOT / "packaging/zcubes.1").read_text().replace("\\-", "-"), "".join(map(Path.read_text, PAGES))]

        def completions(*words):
            line = " ".join(f"'{word}'" for word in ("zcubes", *words))
            return shell(f"source '{ROOT}/packaging/zcubes.bash'; COMP_WORDS=({line}); COMP_CWORD={len(words)};"
                         '_zcubes zcubes; echo "${COMPREPLY[@]}"').stdout.split()

        self.assertEqual(completions(""), self.commands())
        self.assertEqual(completions("count", "tet"), ["tetrahedra"])
        for name in self.commands():
            options = re.findall(r"^  (?:-., )?(--[a-z-]+)", self.out(f"{name} --help").split("Options:")[1], re.M)
            self.assertEqual(completions(name, "--"), options)
            for text in texts:
                self.assertEqual([word for word in (name, *options) if not re.search(rf"{word}(?![a-z-])", text)], [])

    def test_python_and_gp(self):
        self.assertEqual(self.printed(f"python3 '{ROOT}/examples/counts.py'"), COUNTS + "[('13a', 17), ('13b', 19)]\n")
        self.assertEqual(self.printed(f"gp -q -f '{ROOT}/examples/counts.gp'"),
                         COUNTS + "[[2/3, -1/3, 2/3; 2/3, 2/3, -1/3; -1/3, 2/3, 2/3]]\n")


unittest.main()
