/* Whether gnuplot has the fonts for a PNG or PDF. It gives no sign when one is missing. */
#pragma once

#include "picture/text.h"
#include "zcubes.h"

/* These fail, and say what to do, if there is no font at all, or none for a character of some
 * lines. Those lie in one text, in order; `what` names it. */
zc_status zc_check_any_font(zc_error *error);
zc_status zc_check_fonts(const text_line *lines, size_t count, const char *what, zc_error *error);
