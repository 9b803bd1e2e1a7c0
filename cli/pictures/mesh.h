/* Figures as a mesh with outward faces. */
#pragma once

#include "output/output.h"
#include "pictures/palette.h"

#define MESH_EXTENSIONS ".obj, .off, .ply, .stl or .glb"

typedef struct mesh_format mesh_format;

/* By the extension of the path; NULL if that is no mesh's. */
const mesh_format *find_mesh_format(const char *path);

/* Never rounds: figures that the format's floats cannot hold are moved, with a note, or refused. */
exit_code write_mesh(output *out, const mesh_format *format, const zc_scene *s, const char *title);
