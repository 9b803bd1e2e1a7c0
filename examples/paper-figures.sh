#!/usr/bin/env bash
# Draws pictures like the five of Ionascu and Obando's paper, with zcubes on the PATH.
#
#   paper-figures.sh [FOLDER [svg|png|pdf]]
set -euo pipefail
folder=${1:-.} kind=${2:-svg}
mkdir -p "$folder"
cd "$folder"

# 1: the paper's cube of side 61, and a cube with its two tetrahedra.
zcubes draw --labels --grid 100 --view 62,30 -o "1a-tilted-cube.$kind" <<CUBE
[[0,56,59],[21,68,3],[24,0,56],[45,12,0],[52,77,83],[73,89,27],[76,21,80],[97,33,24]]
CUBE
zcubes classes 3 | zcubes draw --tetrahedra --labels -o "1b-tetrahedra-in-a-cube.$kind"

# 2: the two sequences.
zcubes plot cubes tetrahedra 100 -o "2-tetrahedra-and-cubes.$kind"

# 3: the tessellation of a plane, and a larger triangle on it.
zcubes construct triangle 1 1 5 3 1 | zcubes draw --tessellation -o "3-tessellation.$kind"

# 4: the six triangles with m^2 - mn + n^2 = 1 carry three tetrahedra on each side of their plane.
for multiple in "1 0" "1 1" "0 1" "-1 0" "-1 -1" "0 -1"; do
    read -r m n <<<"$multiple"
    zcubes construct tetrahedron 1 1 1 "$m" "$n"
done | zcubes draw -o "4-tetrahedra-on-a-plane.$kind"

# 5: the first cubes of the list.
zcubes classes 1..5 | zcubes draw -o "5-first-cubes.$kind"
