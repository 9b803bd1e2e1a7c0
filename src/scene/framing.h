/* The view that suits a scene. */
#pragma once

#include "zcubes.h"

/* Face on to a flat grid. Otherwise a view from the front and above, in which no vertex is near
 * another or near an edge that does not end in it. */
void zc_choose_view(zc_scene *s);
