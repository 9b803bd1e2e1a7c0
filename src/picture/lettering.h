/* The text of a panel: the letters and coordinates of its vertices, zeta and eta, and the axes. */
#pragma once

#include "picture/labels.h"

/* Fills the page with what it asks for, and returns the number of names that found no room. */
size_t zc_letter_panel(lettering *page, const camera *view, const zc_scene *s);

/* Of the widest name that a vertex would get, in pixels. */
double zc_widest_name(const lettering *page, const camera *view, const zc_scene *s);
