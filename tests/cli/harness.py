"""What the tests of the command share. CTest says where the build is."""
import json
import os
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("ZCUBES_BUILD", ROOT / "build"))
ZCUBES = str(BUILD / "zcubes")
SANITIZED = os.environ.get("ZCUBES_SANITIZE") == "ON"
os.environ["PATH"] = f"{BUILD}{os.pathsep}{os.environ['PATH']}"


def published(shape):
    """Terms 0..100."""
    lines = (ROOT / "tests/data/counts.tsv").read_text().splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    return [0] + [int(row[rows[0].index(shape)]) for row in rows[1:]]


class Case(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    maxDiff = None

    round_number, has_seeds = 0, False

    def seeded(self, seed):
        """The generator of a property test, which runs ZCUBES_EFFORT times, each with other seeds."""
        self.has_seeds = True
        return random.Random(seed + (self.round_number << 32))

    def run(self, result=None):
        result = super().run(result)
        while self.has_seeds and self.round_number + 1 < int(os.environ.get("ZCUBES_EFFORT", 1)):
            self.round_number += 1
            super().run(result)
        return result

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, ROOT)
        os.chdir(folder.name)

    def call(self, arguments, given=b"", **options):
        """The exit code and both outputs."""
        words = arguments.split() if isinstance(arguments, str) else arguments
        data = given.encode() if isinstance(given, str) else given
        done = subprocess.run([ZCUBES, *words], input=data, capture_output=True, timeout=300, **options)
        return done.returncode, done.stdout.decode(), done.stderr.decode(errors="replace")

    def out(self, arguments, given=b""):
        code, out, err = self.call(arguments, given)
        self.assertEqual((code, err), (0, ""), arguments)
        return out

    def records(self, arguments, given=b""):
        return [json.loads(line) for line in self.out(arguments + " --format json", given).splitlines()]

    def fails(self, arguments, code, *words, given=b"", **options):
        """With that exit code, nothing on standard output, and one line that has these words."""
        found, out, err = self.call(arguments, given, **options)
        self.assertEqual((found, out, err.count("\n")), (code, "", 1), (arguments, given, err))
        for word in words:
            self.assertIn(word, err)
