#!/usr/bin/env bash
# Draws the pictures of the README and of pictures.md again, with zcubes on the PATH.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

zcubes draw --labels --grid 100 --view 62,30 -o tilted-cube.svg <<CUBE
[[0,56,59],[21,68,3],[24,0,56],[45,12,0],[52,77,83],[73,89,27],[76,21,80],[97,33,24]]
CUBE
zcubes plot cubes tetrahedra 100 -o tetrahedra-and-cubes.svg

# The manual shows the very commands that make its own.
sed -En 's/^\$ (.*\.(svg|txt))$/\1/p' ../pictures.md | bash -euo pipefail
rm pegs.txt
