/* A zc_cube as fields of a record. */
#pragma once

#include "output/records.h"

/* `size` is that of the side and the coordinates. A NULL cube leaves the columns empty; a NULL key
 * leaves out the vertices. */
void put_cube(record_writer *writer, const zc_cube *cube, const char *vertices_key, magnitude size);
