/* Figures as a mesh with outward faces. */
#pragma once

#include "picture/work.h"

typedef struct mesh_format mesh_format;

/* By the extension of the path; NULL if that is no mesh's. */
const mesh_format *zc_find_mesh_format(const char *path);

/* Never rounds: figures that the format's floats cannot hold are moved, with a note, or refused. */
zc_status zc_write_mesh(picture *p, const zc_scene *s);
