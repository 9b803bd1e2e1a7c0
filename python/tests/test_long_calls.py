"""Progress, Ctrl-C, threads and processes."""

import contextlib
import gc
import io
import multiprocessing
import os
import shutil
import signal
import threading
import unittest
import warnings
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import zcubes
from support import Case, needs, published, python

ENDLESS = [
    partial(zcubes.count, "cubes", 10**8),
    partial(zcubes.count, "cubes", 10**6, by="size"),
    partial(zcubes.table, "triangles", 10**6),
    partial(zcubes.verify, "cubes", {10**8: 1}),
    partial(zcubes.sample, "cubes", 10**6, 5 * 10**5),
    partial(zcubes.classes, range(5000)),
    partial(zcubes.planes, range(10**4)),
    partial(zcubes.rotations, range(3000)),
    lambda **options: list(zcubes.iter_classes(range(10**6), **options)),
    lambda **options: list(zcubes.figures("cubes", 10**6, **options)),
]


class Stop(Exception):
    pass


def stop(_):
    raise Stop


class LongCalls(Case):
    def test_ctrl_c(self):
        """The signal comes from another thread, which could not run if the call kept the GIL."""
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        for call in ENDLESS:
            timer = threading.Timer(0.05, os.kill, (os.getpid(), signal.SIGINT))
            gc.collect()  # Python drops an interrupt that comes while it finalises a thread
            with self.assertRaises(KeyboardInterrupt):
                timer.start()
                call()
            timer.join()

    def test_exception_in_progress(self):
        for call in ENDLESS:
            self.assertRaises(Stop, call, progress=stop)

    def test_checkpoint(self):
        seen = []

        def stop_under_way(progress):
            seen.append(progress.fraction)
            if progress.fraction > 0:
                raise KeyboardInterrupt

        job = partial(zcubes.count, "cubes", 10**5, method="sweep", kernel="portable", threads=1, checkpoint="work")
        self.assertRaises(KeyboardInterrupt, job, progress=stop_under_way)
        self.fails(zcubes.BadFileError, "work", zcubes.count, "cubes", 5, checkpoint="work")
        resumed = []
        self.assertEqual(job(progress=resumed.append), zcubes.count("cubes", 10**5))
        self.assertTrue(0 < seen[-1] <= resumed[0].fraction <= resumed[-1].fraction == 1)

    def test_failed_save_is_a_warning(self):
        os.mkdir("folder")
        with warnings.catch_warnings(record=True) as caught, self.assertRaises(Stop):
            warnings.simplefilter("always")
            zcubes.count(
                "cubes", 10**7, checkpoint="folder/work", checkpoint_interval=0,
                progress=lambda progress: stop(progress) if caught else shutil.rmtree("folder", ignore_errors=True),
            )  # fmt: skip
        self.assertEqual({(each.category, each.filename) for each in caught}, {(zcubes.ZcubesWarning, __file__)})

    @needs("tqdm")
    def test_bar(self):
        with contextlib.redirect_stderr(io.StringIO()) as shown:
            self.assertEqual(zcubes.count("cubes", 100, progress=True), 242483634)
        self.assertIn("100%|", shown.getvalue())

    def test_threads(self):
        with ThreadPoolExecutor(8) as pool:
            self.assertEqual(
                list(pool.map(partial(zcubes.count, "cubes"), range(1, 101))), [*published("cubes").values()]
            )

    def test_processes(self):
        count = partial(zcubes.count, "cubes", threads=2)
        wanted = [count(10**4), count(10**5)]
        for method in ("fork", "spawn"):
            with multiprocessing.get_context(method).Pool(2) as pool:
                self.assertEqual(pool.map(count, [10**4, 10**5]), wanted)
                self.assertEqual(pool.map(zcubes.classes, [3]), [zcubes.classes(3)])
                self.assertRaises(zcubes.LimitError, pool.map, count, [10**11])

    def test_exit_during_a_call(self):
        done = python("""if True:
            import threading, zcubes
            started = threading.Event()
            options = {"threads": 2, "checkpoint": "work", "progress": lambda _: started.set()}
            threading.Thread(target=zcubes.count, args=("cubes", 10**8), kwargs=options, daemon=True).start()
            started.wait()
        """)
        self.assertEqual((done.returncode, done.stderr, os.path.exists("work")), (0, "", True))


if __name__ == "__main__":
    unittest.main()
