/* The keys of a cube. A cube that is NULL gives only CSV's empty columns. */
#pragma once

#include "output/records.h"

/* Without a `vertices_key` it has no vertices. If it `stands_in` for another solid, its measures
 * are left out, since they would be taken for that solid's. */
void put_cube(record_writer *writer, const zc_cube *cube, const char *vertices_key, magnitude size,
              bool stands_in);

/* Those measures, as cube_side, cube_m and so on. */
void put_enclosing_cube(record_writer *writer, const zc_cube *cube);
