/* The formats that are a whole file: OBJ, OFF, PLY, STL, and the XYZ of molecules and of clouds. */
#pragma once

#include "text/figures/grouping.h"

/* Start from {0}. */
typedef struct {
    bool has_tried_obj, has_begun; /* the latter after a line that is not a comment */
    uint64_t vertex_lines;
} zc_mesh_search;

/* If a mesh begins at the current line, reads it to the end of the text. */
bool zc_take_mesh(zc_mesh_search *search, zc_grouping *grouping);
