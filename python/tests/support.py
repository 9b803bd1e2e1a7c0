"""What the tests of the package share. It is found through PYTHONPATH, or else installed."""

import dataclasses
import importlib.util
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import zcubes

ROOT = Path(__file__).resolve().parents[2]
COMMAND = str(Path(os.environ.get("ZCUBES_BUILD", Path(sys.executable).parent)) / "zcubes")


def has(*packages):
    return all(map(importlib.util.find_spec, packages))


def needs(*packages):
    return unittest.skipUnless(has(*packages), f"needs {', '.join(packages)}")


def published(shape):
    """Terms 1..100."""
    rows = [line.split("\t") for line in (ROOT / "tests/data/counts.tsv").read_text().splitlines() if line[0] != "#"]
    return {int(row[0]): int(row[rows[0].index(shape)]) for row in rows[1:]}


def command(arguments, given=""):
    """The records that the command prints."""
    words = [COMMAND, *arguments.split(), "--format", "json"]
    printed = subprocess.run(words, input=given, stdout=subprocess.PIPE, text=True, check=True).stdout
    return [{key: plain(key, value) for key, value in json.loads(line).items()} for line in printed.splitlines()]


def plain(key, value):
    """As both JSON and the package can give it."""
    if isinstance(value, list | tuple):
        return tuple(plain(key, item) for item in value)
    if key in ("angle", "deviation", "limit"):
        return float(f"{value:.8g}")
    return int(value) if isinstance(value, str) and key != "csl" and value.lstrip("-").isdigit() else value


def records(results, *without):
    return [
        {key: plain(key, value) for key, value in fields.items() if value is not None and key not in without}
        for fields in map(dataclasses.asdict, results)
    ]


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120)


class Case(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def fails(self, kind, words, function, *arguments, **keywords):
        with self.assertRaises(kind, msg=function.__name__) as caught:
            function(*arguments, **keywords)
        self.assertIsInstance(caught.exception, zcubes.Error)
        self.assertIn(words, str(caught.exception))
