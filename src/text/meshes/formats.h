/* The reader of each format. Each starts at the current line. */
#pragma once

#include "text/meshes/mesh.h"

void zc_read_obj(zc_mesh *mesh);
void zc_read_off(zc_mesh *mesh);
void zc_read_ply(zc_mesh *mesh);
void zc_read_stl(zc_mesh *mesh);
void zc_read_xyz(zc_mesh *mesh);
void zc_read_cloud(zc_mesh *mesh);

/* The backslash that continues a line of OBJ, or NULL. */
const char *zc_continuation(const char *line);

/* Whether one starts at the current line. Only the first line of a text may lack OFF's keyword. */
bool zc_starts_off(zc_source *source, bool is_first);
bool zc_starts_cloud(zc_source *source);
