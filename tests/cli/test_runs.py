"""Long runs: real processes are killed, and real files are damaged."""
import os
import re
import resource
import shutil
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path

from harness import BUILD, ROOT, SANITIZED, ZCUBES, Case


def start(arguments):
    def hear_interrupts():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    return subprocess.Popen([ZCUBES, *arguments.split()], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True,
                            preexec_fn=hear_interrupts)


def tasks_left(path):
    """Word 14 of the file; see docs/file-format.md."""
    return int.from_bytes(Path(path).read_bytes()[112:120], "little") if Path(path).exists() else None


def wait_for_a_new_save(process, path):
    before = None
    while process.poll() is None:
        now = tasks_left(path)
        if before is not None and now != before:
            return
        before = now
        time.sleep(0.001)


class Checkpoints(Case):
    def test_killed_runs_resume_to_the_same_bytes(self):
        chance = self.seeded(1)
        for job in ["table solids 6e4 --method sweep", "table solids 6e4 --method shifts", "count tetrahedra 2e5",
                    "table cubes 1e5 --method shifts", "count octahedra 1e5 --method sheets",
                    "table polygons 8000", "count squares 9000x8000x7000",
                    "table cube-points 4e4", "count cube-points 30000x31000x31000 --method lines",
                    "count solids 2e5 --within tetrahedron --method lines"]:
            expected, kills = self.out(job), 0
            for settings in ["-t 1", "-t 3 --kernel portable", "-t 2"]:
                with start(f"{job} {settings} --checkpoint saved --checkpoint-interval 0 -o result") as process:
                    wait_for_a_new_save(process, "saved")
                    time.sleep(chance.random() / 100)
                    process.kill()
                kills += process.returncode == -9 and tasks_left("saved") > 0
            self.assertGreater(kills, 0, job)
            self.assertEqual(self.out(f"{job} --checkpoint saved"), expected, job)
            self.assertEqual(tasks_left("saved"), 0)
            os.remove("saved")

    def test_signals_save_first(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            Path("result").write_text("old")
            with start("table 3e6 --checkpoint saved --progress -o result") as process:
                while "working out" in process.stderr.readline():
                    pass
                before = tasks_left("saved")
                process.send_signal(number)
                out, err = process.communicate(timeout=60)
            self.assertEqual((process.returncode, out, Path("result").read_text()), (-number, "", "old"))
            self.assertIn("saved in saved", err)
            self.assertLess(tasks_left("saved"), before)

    def test_other_files_are_refused_and_left_alone(self):
        self.out("count 100 --checkpoint saved")
        Path("notes").write_text("my notes\n")
        for arguments, path, word in [("count 101", "saved", "another job"), ("table 100", "saved", "another job"),
                                      ("count 100 --method lines", "saved", "--method sweep"),
                                      ("count 100", "notes", "not a zcubes"),
                                      ("count 100 -o ./saved", "saved", "replace")]:
            before = Path(path).read_bytes()
            self.fails(f"{arguments} --checkpoint {path}", 2, word)
            self.assertEqual(Path(path).read_bytes(), before)
        self.fails("count 1e9 --checkpoint nowhere/saved", 3, "nowhere/saved")

    def test_a_second_run_is_refused_until_the_first_is_dead(self):
        Path("link").symlink_to("saved")
        with start("count 1e8 -t 1 --checkpoint saved --progress") as process:
            process.stderr.readline()
            for name in ("saved", "link"):
                self.fails(f"count 1e8 --checkpoint {name}", 2, name, "in use")
            process.kill()
        self.fails("count 5 --checkpoint saved", 2, "another job")
        self.assertEqual(sorted(os.listdir()), ["link", "saved"])

    def test_a_stale_check_is_refused_before_any_work(self):
        self.out("count 100 --check --checkpoint saved")
        os.remove("saved")
        self.fails("count 1e8 --check --checkpoint saved", 2, "saved.check is from another job")
        self.assertEqual(os.listdir(), ["saved.check"])

    def test_a_table_serves_any_first_term(self):
        self.out("table 3000 --from 2999 --check --checkpoint saved")
        self.assertEqual(sorted(os.listdir()), ["saved", "saved.check"])
        self.assertEqual(self.out("table 3000 --from 7 --checkpoint saved"), self.out("table 3000 --from 7"))

    def test_no_method_means_the_one_in_the_checkpoint(self):
        self.out("table 300 --method paper --checkpoint saved")
        before = Path("saved").read_bytes()
        self.assertEqual(self.out("table 300 --checkpoint saved"), self.out("table 300"))
        self.assertEqual(Path("saved").read_bytes(), before)

    def test_files_of_version_1_still_open(self):
        self.open_samples(1, "table A338323 200")

    def test_files_of_version_2_still_open(self):
        self.open_samples(2, "table A338791 9000")

    def test_files_of_version_3_still_open(self):
        self.open_samples(3, "table cubes 5000")

    def test_a_table_by_shifts_keeps_the_version_that_it_began_in(self):
        job = "table cubes 5000"
        samples = self.open_samples(2, job, "-shifts")
        kept = [str(samples / "1.part"), str(samples / "3.part")]
        self.out(f"{job} --method shifts --part 2/3 -o 2.part")
        self.assertEqual(Path("2.part").read_bytes()[8], 3)
        self.fails(["merge", "2.part", *kept], 2, "other tasks")
        self.out([*job.split(), "--part", "2/3", "-o", "2.part", "--like", kept[0]])
        self.assertEqual(Path("2.part").read_bytes(), (samples / "2.part").read_bytes())

    def test_files_of_sheets_with_stages_of_shifts_still_open(self):
        self.open_samples(2, "count solids 300000", "-families")

    def test_files_with_stages_of_sheets_still_open(self):
        samples = self.open_samples(2, "count 2000000", "-sheets")
        shutil.copy(samples / "part.checkpoint", "saved")
        self.assertGreater(tasks_left("saved"), 0)
        self.out("count 2000000 --part 2/3 -o 2.part --checkpoint saved --method lines")
        self.out(["count", "2000000", "--part", "3/3", "-o", "3.part", "--like", str(samples / "1.part")])
        self.assertEqual(Path("3.part").read_bytes(), (samples / "3.part").read_bytes())
        self.assertEqual(self.out(["merge", "2.part", str(samples / "1.part"), "3.part"]),
                         "719927072589928945834392804672\n")

    def test_files_within_the_tetrahedron_and_up_to_translation_still_open(self):
        job = "count polygons 1000 --within tetrahedron"
        samples = self.open_samples(2, job, "-grids")
        self.fails(["merge", str(samples / "1.part"), str(samples / "2.part")], 2, f"zcubes {job} --part 3/3")
        self.fails("table triangles 8000 --checkpoint triangles.checkpoint", 2, "another job", "--within tetrahedron")
        self.fails("table hexagons 10000 --checkpoint translation.checkpoint", 2, "another job", "--up-to translation")
        for options in ("--within tetrahedron", "--up-to translation"):
            self.out(f"count polygons 1000 {options} --part 2/3 -o new.part")
            self.assertEqual(Path("new.part").read_bytes()[136], 2)  # the revision, which release 1.1.0 refuses
        self.fails(["merge", str(samples / "1.part"), "new.part"], 2, "another job")

    def test_every_other_kind_of_file_of_release_1_2_opens_and_is_completed(self):
        samples = ROOT / "tests/data/version-3-kinds"
        shutil.copytree(samples, ".", dirs_exist_ok=True)
        for line in (samples / "checkpoints.txt").read_text().splitlines():
            name, job = line.split(" ", 1)
            expected, part = self.out(job.split(" --method")[0]), name.replace("checkpoint", "part")
            self.assertEqual(self.out(f"{job} --checkpoint {name}"), expected, job)
            self.out(f"{job} --part 2/2 --like {part} -o second")
            self.assertEqual(self.out(f"merge {part} second"), expected, job)
        self.assertEqual(self.out("count squares 300 --check --checkpoint checked"), self.out("count squares 300"))
        self.assertEqual(Path("checked.check").read_bytes(), (samples / "checked.check").read_bytes())

    def open_samples(self, version, job_of_parts, suffix=""):
        samples = ROOT / f"tests/data/version-{version}{suffix}"
        for line in (samples / "checkpoints.txt").read_text().splitlines():
            name, job = line.split(" ", 1)
            shutil.copy(samples / name, name)
            self.assertEqual(Path(name).read_bytes()[8], version)
            self.assertGreater(tasks_left(name), 0)
            self.assertEqual(self.out(f"{job} --checkpoint {name}"), self.out(job))
        self.assertEqual(self.out(["merge", *map(str, samples.glob("*.part"))]), self.out(job_of_parts))
        return samples


class Parts(Case):
    def test_merge_names_what_is_wrong(self):
        for i in (1, 2, 3):
            self.assertEqual(self.out(f"table 2000 --part {i}/3 -o p{i}"), "")
        self.assertEqual(self.out("merge p3 p1 p2 --format csv --check"), self.out("table 2000 --format csv"))
        self.out("table 2001 --part 2/3 -o other")
        self.out("table 2000 --part 2/4 -o quarter")
        Path("cut").write_bytes(Path("p2").read_bytes()[:-1])
        for files, *words in [("p1 p3", "part 2/3 is missing"), ("p2", "1/3, 3/3"), ("p1 p2 p3 p2", "2/3 is doubled"),
                              ("p1 cut p3", "cut is damaged"), ("p1 other p3", "other is from another job", "2001"),
                              ("p1 quarter p3", "another job", "2/4"), ("p1 gone", "gone"),
                              ("p1 p2 p3 -o p1", "replace")]:
            self.fails("merge " + files, 2, *words)
        self.fails(["merge", str(ROOT / "tests/data/version-1/lines.checkpoint")], 2, "unfinished")

    def test_a_lost_part_of_version_1_is_made_again(self):
        self.out("table A338323 200 --method sweep --part 2/3 -o 2.part")
        kept = [str(ROOT / f"tests/data/version-1/{i}.part") for i in (1, 3)]
        for files in (["2.part", *kept], [*kept, "2.part"]):
            self.assertEqual(self.out(["merge", *files]), self.out("table A338323 200"))

    def test_merge_says_how_to_make_a_part_that_fits(self):
        for version, job in ((1, "table A338323 200"), (2, "table A338791 9000")):
            shutil.copy(ROOT / f"tests/data/version-{version}/1.part", "it's $old")
            self.out(f"{job} --method {'paper' if version == 1 else 'sweep'} --part 2/3 -o 2.part")
            files = ["it's $old", "2.part"]
            for cause in ("other tasks", "missing"):
                code, _, err = self.call(["merge", *files])
                self.assertEqual((code, cause in err), (2, True), err)
                subprocess.run(err[err.rindex(": zcubes ") + 2:], shell=True, check=True)
            self.assertEqual(self.out(["merge", *files, "3-of-3.part"]), self.out(job))
            self.fails(f"{job} --part 1/3 --like 2.part -o 2.part", 2, "another part")
            self.fails(f"{job} --part 1/4 --like 2.part -o x", 2, "another job")
            self.fails(f"{job} --like 2.part", 2, "--part")

    def test_the_check_of_a_merge_is_saved(self):
        self.out("count 9x8x7 --part 1/1 -o p")
        self.assertEqual(self.out("merge p --check --checkpoint saved"), self.out("count 9x8x7"))
        self.assertEqual(tasks_left("saved.check"), 0)
        self.fails("merge p --checkpoint saved", 2, "--check")

    def test_bad_parts(self):
        for options, word in [("--part 1/2", "-o"), ("--part 0/2 -o p", "1 to 2"), ("--part 3/2 -o p", "1 to 2"),
                              ("--part 2 -o p", "I/M"), ("--part 1/2 -o p --check", "merge")]:
            self.fails("count 100 " + options, 2, word)
        self.fails("count 1e9 --part 1/2 -o nowhere/p", 3, "nowhere/p")

    def test_the_gnu_parallel_example(self):
        command = [ROOT / "examples/parallel.sh", "my run", "5", "count", "cubes", "1e5"]
        for _ in ("first", "resumed"):
            self.assertEqual(subprocess.check_output(command, text=True), "224993560977484757407988\n")


class Failures(Case):
    def test_a_full_disk(self):
        for job in ("count 5", "table 5000", "list 9", "classes 1..99", "--help"):
            with open("/dev/full", "w") as full:
                done = subprocess.run([ZCUBES, *job.split()], stdout=full, stderr=subprocess.PIPE, text=True)
            self.assertEqual(done.returncode, 3)
            self.assertIn("cannot write", done.stderr)

    def test_a_reader_that_leaves_ends_it_quietly_whoever_started_it(self):
        def ignore():
            signal.signal(signal.SIGPIPE, signal.SIG_IGN)

        def block():
            signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGPIPE])

        for launcher in ignore, block:
            with subprocess.Popen([ZCUBES, "list", "100"], stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                                  preexec_fn=launcher) as process:
                process.stdout.close()
                self.assertEqual((process.stderr.read(), process.wait()), (b"", -signal.SIGPIPE))

    def test_no_output_replaces_a_file_that_the_run_keeps(self):
        self.out("count 100 --part 1/1 -o part")
        os.symlink(".", "here")
        for exists in False, True:
            for kept in "c", "c.check", "c.check4", ".c.zcubes-lock", ".c.check.zcubes-lock":
                os.symlink(kept, "link")
                for job in "table 100", "merge part":
                    for name in kept, "here/./" + kept, "link":
                        self.fails(f"{job} --checkpoint c --check -o {name}", 2, "would replace the checkpoint")
                os.remove("link")
            self.assertEqual(Path("c.check").exists(), exists)
            self.out("table 100 --checkpoint c --check")
        saved = Path("c.check").read_bytes()
        with open("c.check", "a") as appended:
            done = subprocess.run([ZCUBES, "table", "100", "--checkpoint", "c", "--check"], stdout=appended,
                                  stderr=subprocess.DEVNULL)
        self.assertEqual((done.returncode, Path("c.check").read_bytes()), (2, saved))
        self.fails("count 100 --part 1/2 --checkpoint d -o here/.d.zcubes-lock", 2, "is the lock")

        os.rename("part", ".e.check.zcubes-lock")
        for _ in range(2):
            self.assertEqual(self.out("merge .e.check.zcubes-lock --check --checkpoint e"), "242483634\n")

    def test_a_failure_leaves_the_old_output(self):
        def small_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))

        Path("result").write_text("old")
        self.fails("table 5000 -o result", 3, "result", preexec_fn=small_files)
        self.fails("table 5000 --part 1/1 -o result", 3, "result", preexec_fn=small_files)
        self.fails("table 1e9 -o result", 2, "limit")
        with start("table 3e6 --progress -o result") as process:
            process.stderr.readline()
            process.send_signal(signal.SIGINT)
        self.assertEqual(process.returncode, -signal.SIGINT)
        self.assertEqual((os.listdir(), Path("result").read_text()), (["result"], "old"))


def limited(megabytes, kind=resource.RLIMIT_AS):
    return lambda: resource.setrlimit(kind, (megabytes * 10**6, megabytes * 10**6))


@unittest.skipIf(SANITIZED or sys.platform != "linux", "a sanitizer needs a vast address space")
class Memory(Case):
    def within(self, job, megabytes, env=None):
        return subprocess.check_output([ZCUBES, *job.split()], text=True, preexec_fn=limited(megabytes), env=env)

    def shortfall(self, job, megabytes):
        """What the refusal says is missing under that limit, and its words."""
        done = subprocess.run([ZCUBES, *job.split()], capture_output=True, text=True, preexec_fn=limited(megabytes))
        self.assertEqual((done.returncode, len(done.stdout)), (3, 0), job)
        need, left = map(int, re.findall(r"(\d+) MB", done.stderr))
        return need - left, done.stderr

    def test_a_job_that_cannot_fit_is_refused_before_any_file(self):
        for kind in resource.RLIMIT_AS, resource.RLIMIT_DATA:
            for job in "table 1e8", "table squares 4e6", "table 1e7 --part 1/9", "count 1e9 -t 64":
                self.fails(job + " --checkpoint saved -o result", 3, "this job needs", preexec_fn=limited(300, kind))
        self.fails("table 3e6 -t 40 --check", 3, "of its 40 threads would fit", preexec_fn=limited(300))
        self.assertEqual(os.listdir(), [])

    def test_so_are_the_tables_of_the_other_commands(self):
        self.fails("table 1e8 --orientation turned", 3, "this job needs", preexec_fn=limited(100))
        self.fails("classes 9999999", 3, "memory", preexec_fn=limited(45))

    def test_a_merge_that_cannot_fit_is_refused(self):
        self.out("table 1e7 --method sweep --part 1/1000000 -o part")
        self.assertGreater(self.shortfall("merge part", 300)[0], 100)

    def test_the_stated_need_is_enough(self):
        left = int(re.findall(r"(\d+) MB", self.shortfall("table 1e8", 300)[1])[1])
        tight = 300 - left + 3  # little more than the process has at its start
        for job in [
            "table 2e5 -t 1",
            "table octahedra 6e4 -t 3",
            "table solids 2e4 --check",
            "table 3e4 --method sweep -t 2",
            "table squares 2e4 -t 2",
            "table cube-points 8000 -t 3",
            "count 1e6 -t 4",
        ]:
            enough = tight + self.shortfall(job, tight)[0] + 1
            self.assertEqual(self.within(job, enough), self.out(job), job)
            if job == "table 2e5 -t 1":
                self.assertLess(enough - tight, 35)

    def test_the_threads_that_are_said_to_fit_do(self):
        fitting = re.search(r"(\d+) of its \d+ threads", self.shortfall("table 1e5 -t 64", 120)[1])[1]
        self.shortfall(f"table 1e5 -t {int(fitting) + 1}", 120)
        expected = self.out("table 1e5")
        self.assertEqual(self.within("table 1e5 -t " + fitting, 120), expected)
        many = {**os.environ, "OMP_NUM_THREADS": "64"}
        self.assertEqual(self.within("table 1e5", 120, many), expected)


class Library(Case):
    @unittest.skipIf(SANITIZED or sys.platform != "linux", "needs a plain shared library, and /proc")
    def test_it_can_be_unloaded_after_a_count(self):
        program = f"""
import _ctypes, ctypes, os, time
library = ctypes.CDLL({str(BUILD / "libzcubes.so.2")!r})
count = ctypes.create_string_buffer(16)
library.__gmpz_init(count)
assert library.zc_count(count, 0, ctypes.c_uint64(100000), None, None) == 0
_ctypes.dlclose(library._handle)
time.sleep(0.1)
print(len(os.listdir("/proc/self/task")), "libzcubes" in open("/proc/self/maps").read())
"""
        self.assertEqual(subprocess.check_output([sys.executable, "-c", program], text=True), "1 False\n")


unittest.main()
