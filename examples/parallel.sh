#!/usr/bin/env bash
# One count or table as parts under GNU parallel. Run it again to resume after a crash.
#
#   parallel.sh FOLDER PARTS count cubes 1e7
#
# For several machines that share FOLDER, set PARALLEL='--sshlogin one,two --workdir .'
set -euo pipefail
folder=${1:?usage: parallel.sh FOLDER PARTS count|table ARGUMENTS...} parts=${2:?how many parts?}
shift 2

mkdir -p "$folder"
seq "$parts" | parallel --quote --halt now,fail=1 \
    zcubes "$@" --threads 1 --part "{}/$parts" --checkpoint "$folder/{}.checkpoint" -o "$folder/{}.part"
zcubes merge "$folder"/*.part
