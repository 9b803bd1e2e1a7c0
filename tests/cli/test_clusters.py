"""The Slurm example, on an sbatch that runs each job at once. scripts/check-slurm has a real one."""
import os
import subprocess
import unittest
from pathlib import Path

from harness import ROOT, ZCUBES, Case

TOOLS = {
    "scontrol": """echo "MaxArraySize            = 4"; echo "SchedulerParameters     = ${SCHEDULER:-(null)}" """,
    "sbatch": """
        echo "$*" >> "$RECORD/sbatch.log"
        tasks=1
        for (( ; ; )); do
            [[ $1 == *.sbatch ]] && break
            [[ $1 == --array=* ]] && tasks=${1##*-}
            shift
        done
        ((tasks < 4)) || exit 1
        for task in $(seq $tasks); do SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_ON_NODE=2 "$@" >&2 || exit; done
        echo '17;cluster'""",
    "zcubes": """echo "threads=$OMP_NUM_THREADS $*" >> "$RECORD/zcubes.log"; exec "$REAL" "$@" """,
}


class Slurm(Case):
    def submit(self, *arguments, **settings):
        for name, script in TOOLS.items():
            Path(name).write_text(f"#!/usr/bin/env bash\n{script}\n")
            Path(name).chmod(0o755)
        here = os.getcwd()
        environment = {**os.environ, "PATH": f"{here}:{os.environ['PATH']}", "RECORD": here, "REAL": ZCUBES, **settings}
        return subprocess.run([ROOT / "examples/slurm/submit.sh", *arguments], env=environment, capture_output=True,
                              text=True, check=False)

    def test_more_parts_than_an_array_holds(self):
        for folder, settings, array in [("my run", {}, "1-3"), ("other", {"SCHEDULER": "max_array_tasks=2"}, "1-2")]:
            self.assertEqual(self.submit(folder, "7", "count", "100", **settings).stdout, "17 17\n")
            self.assertEqual(Path(folder, "result.txt").read_text(), "242483634\n")
            self.assertIn(f"--mem=8G --array={array} ", Path("sbatch.log").read_text())
        self.assertEqual(Path("zcubes.log").read_text().count("threads=2 count 100 --part"), 14)

    def test_options_reach_both_jobs(self):
        for options in [["--account=maths", "--mem-per-cpu=1G"], ["-A", "maths", "--mem", "1G", "--"]]:
            self.assertEqual(self.submit(*options, "run", "2", "count", "100").returncode, 0)
            for line in Path("sbatch.log").read_text().splitlines()[-2:]:
                self.assertTrue(line.startswith("--parsable " + " ".join(options).removesuffix(" --")), line)

    def test_bad_arguments_submit_nothing(self):
        for arguments in ["run 0 count 5", "run 50001 count 5", "-p long run 2 count 5", "run 2"]:
            self.assertEqual(self.submit(*arguments.split()).returncode, 2, arguments)
        self.assertFalse(Path("sbatch.log").exists())


class Parallel(Case):
    def test_the_name_of_the_folder_is_only_text(self):
        command = [ROOT / "examples/parallel.sh", "-a {} b", "2", "count", "100"]
        self.assertEqual(subprocess.check_output(command, text=True), "242483634\n")
        self.assertTrue(Path("-a {} b/2.part").exists())


unittest.main()
