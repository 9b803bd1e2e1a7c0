"""Writes Cython's declarations of zcubes.h, so that they cannot drift from it: declare.py HEADER OUTPUT."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

START = """from libc.stdint cimport int32_t, int64_t, uint32_t, uint64_t
from libc.stdio cimport FILE

cdef extern from "zcubes.h" nogil:
    ctypedef struct mpz_struct "__mpz_struct":
        pass
    ctypedef mpz_struct mpz_t[1]
    ctypedef const mpz_struct *mpz_srcptr
    ctypedef struct mpq_struct "__mpq_struct":
        pass
    ctypedef mpq_struct mpq_t[1]"""


def constants(header: str) -> Iterator[str]:
    for name, value in re.findall(r"^#define (ZC_\w+) +(?!\d+\.)([\d(UI].*)", header, re.M):
        kind = "enum:" if value.strip().isdigit() else "const int64_t" if value.startswith("INT") else "const uint64_t"
        yield f"{kind} {name}"


def declarations(code: str) -> Iterator[str]:
    for keyword, head, body in re.findall(r"(typedef|ZC_API) ([^;{]*)(?:\{([^}]*)\}[^;]*)?;", code):
        if keyword == "ZC_API":
            yield head.replace("(void)", "()")
        elif "(" in head:
            yield f"ctypedef {head} noexcept nogil"
        elif not body:
            yield "ctypedef " + head.rsplit(" ", 1)[0]
        else:
            yield f"ctypedef {head.strip()}:"
            members = re.findall(r"ZC_\w+", body) if head.startswith("enum") else body.split(";")[:-1]
            yield from (f"    {member.replace('struct ', '').strip()}" for member in members)


def main() -> None:
    header = re.sub(r"/\*.*?\*/", "", Path(sys.argv[1]).read_text("utf-8"), flags=re.S)
    code = " ".join(re.sub(r"^#(.*\\\n)*.*", "", header, flags=re.M).split())
    code = re.sub(r"\blambda\b", 'lambda_ "lambda"', re.sub(r"\bbool\b", "bint", code))
    Path(sys.argv[2]).write_text("\n    ".join([START, *constants(header), *declarations(code)]) + "\n")


main()
