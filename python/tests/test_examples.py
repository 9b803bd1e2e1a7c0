"""Runs the examples of the docstrings and of the manual."""

import doctest
import importlib
import pkgutil
import re
import unittest

import zcubes
from support import ROOT, Case, has

NEEDED = {"arrays(": "numpy", "draw(": "plotly", "plot(": "plotly"}


def can_run(text):
    return has(*(package for call, package in NEEDED.items() if call in text))


class Examples(Case):
    def passes(self, tests):
        runner = doctest.DocTestRunner()
        results = [runner.run(test) for test in tests if can_run(test.docstring)]
        self.assertEqual(sum(result.failed for result in results), 0)
        return sum(result.attempted for result in results)

    def test_docstrings(self):
        names = ["zcubes", *(module.name for module in pkgutil.iter_modules(zcubes.__path__, "zcubes."))]
        tests = [test for name in names for test in doctest.DocTestFinder().find(importlib.import_module(name))]
        self.assertGreater(self.passes(tests), 30)

    def test_manual(self):
        pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
        tests = [
            doctest.DocTestParser().get_doctest(block, {"zcubes": zcubes}, page.name, str(page), 0)
            for page in pages
            for block in re.findall(r"^```pycon\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)
        ]
        self.assertGreater(self.passes(tests), 5)

    def test_version(self):
        self.assertIn(f'#define ZC_VERSION "{zcubes.__version__}"', (ROOT / "include/zcubes.h").read_text())


if __name__ == "__main__":
    unittest.main()
