/* The text of a scene: the coordinates of its vertices, zeta and eta, and the axes. */
#pragma once

#include "pictures/labels.h"
#include "pictures/palette.h"

/* Fills the page, and enlarges the view if that makes room. Says so if names must be left out. */
exit_code caption_scene(lettering *page, camera *view, const zc_scene *s);
