"""A list that cannot fit the memory is refused, and has a lazy form."""

import re
import threading
import tracemalloc
import unittest
from itertools import islice
from unittest import mock

import zcubes
from support import Case, needs


def with_memory(size):
    return mock.patch("zcubes._core.memory_left", lambda: size)


class Memory(Case):
    def test_refused_at_once(self):
        for lazy, function, *arguments in [
            ("iter_classes", zcubes.classes, range(1, 10**6)),
            ("iter_classes", zcubes.classes, range(10**7, 0, -3)),
            ("iter_classes", zcubes.classes, [9999991] * 3),
            ("iter_planes", zcubes.planes, range(10**6)),
            ("iter_rotations", zcubes.rotations, range(10**5)),
            ("iter_rotations", lambda: zcubes.rotations(range(10**7), axis=(1, 0, 0))),
            ("iter_table", zcubes.table, "cubes", 10**7),
            ("iter_sample", zcubes.sample, "cubes", 10**5, 10**7),
            ("iter_count", lambda: zcubes.count("cubes", 10**6, by="class")),
            ("iter_count", lambda: zcubes.count("squares", (10**6, 10**6), by="size")),
        ]:
            with with_memory(10**9):
                self.fails(MemoryError, f"GB of memory, and 1.0 GB is left; zcubes.{lazy} ", function, *arguments)

    @needs("numpy")
    def test_batches(self):
        with with_memory(10**9):
            self.fails(MemoryError, "19.2 GB", zcubes.arrays, "cubes", 1000, batch=10**8)

    def test_the_need_is_true(self):
        for function, *arguments in [(zcubes.classes, range(2001, 2040)), (zcubes.sample, "cubes", 1000, 4000)]:
            with with_memory(0), self.assertRaises(MemoryError) as caught:
                function(*arguments)
            count, megabytes = re.match(r"about (\S+) results need (\d+) MB", str(caught.exception)).groups()
            tracemalloc.start()
            results = function(*arguments)
            used = tracemalloc.get_traced_memory()[0]
            tracemalloc.stop()
            self.assertEqual(count, f"{len(results):,}")
            self.assertAlmostEqual(int(megabytes) * 1e6 / used, 1, delta=0.25)

    def test_a_list_of_unknown_length_stops_in_time(self):
        with with_memory(0):
            self.fails(MemoryError, "iter_planes", zcubes.planes, iter(range(10**6)))
            self.fails(MemoryError, "iter_read", zcubes.read, zcubes.figures("triangles", 100))

    def test_lazy_forms(self):
        zcubes.table_part("cubes", 50, 1, 1, "part")
        drawn = zcubes.sample("squares", 9, 5)
        for lazy, whole in [
            (zcubes.iter_classes(range(300)), zcubes.classes(range(300))),
            (zcubes.iter_planes([13, 2, 5]), zcubes.planes([13, 2, 5])),
            (zcubes.iter_rotations("13b"), zcubes.rotations("13b")),
            (zcubes.iter_table("cubes", 20000, first=3), zcubes.table("cubes", 20000, first=3).items()),
            (zcubes.iter_merge("part"), zcubes.table("cubes", 50).items()),
            (zcubes.iter_count("cubes", 30, by="class"), zcubes.count("cubes", 30, by="class").items()),
            (zcubes.iter_sample("squares", 9, 5), drawn),
            (zcubes.iter_read("\n".join(str(each.vertices) for each in drawn) + " " * 2**20), drawn),
            (zcubes.iter_inspect(drawn), map(zcubes.inspect, drawn)),
        ]:
            self.assertEqual(list(lazy), list(whole))
        self.fails(zcubes.LimitError, "10^7", next, zcubes.iter_classes(10**8))

    def test_a_dropped_iterator_leaves_no_thread(self):
        threads = threading.active_count()
        self.assertEqual(list(islice(zcubes.iter_classes(range(1, 10**6)), 13)), zcubes.classes(range(20)))
        self.assertEqual(threading.active_count(), threads)


if __name__ == "__main__":
    unittest.main()
