/* What stands under each board of a worksheet.
 *
 * The unit is the step between neighbouring points of the paper, which is what a pupil counts. On
 * isometric paper and in a stack that is sqrt 2 in coordinates, and the scene's key says so.
 */
#pragma once

#include "zcubes.h"

/* Sets a bit for each word of a list such as "number,side", which may be NULL. */
zc_status zc_read_caption(uint32_t *words, const char *list, zc_error *error);

/* Given the panels, and the paper of the whole. A word that suits no panel is refused. */
zc_status zc_write_captions(zc_scene *s, zc_scene *panels, uint32_t words, zc_error *error);
