/* The size of a scene's panels, and their places on the page.
 *
 * Text keeps its printed size, which is never under 7 points. So it is the drawing that shrinks to
 * a width, and where that would leave too little of it, the numbers of the axes are left out.
 */
#pragma once

#include "picture/gnuplot.h"
#include "picture/labels.h"

typedef struct {
    camera view;
    area cell;            /* of a panel, around its grid */
    size_t count;         /* of panels; a blank one is repeated */
    size_t columns, rows; /* on a page */
    paper sheet;          /* ready to begin; its top left corner is 0, 0 */
} layout;

/* Also settles what text the page asks for, and refuses what has no room. */
zc_status zc_lay_out(layout *l, lettering *page, const zc_scene *s, const picture *p);
