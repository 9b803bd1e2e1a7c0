/* Wavefront OBJ and Geomview OFF meshes. */
#pragma once

#include "output/output.h"

void write_obj(output *out, const zc_figure *figures, size_t count);
void write_off(output *out, const zc_figure *figures, size_t count);
