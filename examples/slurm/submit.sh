#!/usr/bin/env bash
# One count or table as a Slurm job array, and a merge that waits for it. Prints the two job numbers.
#
#   submit.sh FOLDER PARTS count cubes 1e9
#
# Every node must see FOLDER and have zcubes on its PATH. The result is FOLDER/result.txt.
set -euo pipefail
folder=${1:?usage: submit.sh FOLDER PARTS count|table ARGUMENTS...} parts=${2:?how many parts?}
shift 2
here=$(cd "$(dirname "$0")" && pwd)

mkdir -p "$folder"
cd "$folder"
array=$(sbatch --parsable --array="1-$parts" "$here/part.sbatch" "$parts" "$@")
merge=$(sbatch --parsable --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes "$here/merge.sbatch")
echo "${array%%;*} ${merge%%;*}"
