#!/usr/bin/env bash
# One count or table as parts under GNU parallel. Run it again to resume after a crash.
#
#   parallel.sh FOLDER PARTS count cubes 1e7
#
# For several machines that share FOLDER, set PARALLEL='--sshlogin one,two --workdir .'
set -euo pipefail
folder=${1:?usage: parallel.sh FOLDER PARTS count|table ARGUMENTS...} parts=${2:?how many parts?}
shift 2

[[ $folder == /* ]] || folder=./$folder
mkdir -p "$folder"
# New parts are cut like one that is there, whichever release made it.
model=
for file in "$folder"/*.checkpoint "$folder"/*.part; do
    [[ ! -e $file ]] || model=${file##*/}
done
# The folder comes as an input, because parallel would replace any {} in a word of the command.
seq "$parts" | parallel --quote --halt now,fail=1 \
    zcubes "$@" --threads 1 --part "{1}/$parts" --checkpoint "{2}/{1}.checkpoint" -o "{2}/{1}.part" \
    ${model:+--like "{2}/$model"} :::: - ::: "$folder"
zcubes merge "$folder"/*.part
