/* Which options of a drawing go together, and with which figures. */
#pragma once

#include "zcubes.h"

zc_status zc_check_drawing(const zc_drawing *wanted, zc_error *error);

/* Once the scene has all its figures. */
zc_status zc_check_contents(const zc_drawing *wanted, const zc_scene *s, const zc_options *options,
                            zc_error *error);
