/* The size of a scene's panels, and their places on the page.
 *
 * Text keeps its printed size, which is never under 7 points. So it is the drawing that shrinks to
 * a width, and where that would leave too little of it, the numbers of the axes are left out.
 */
#pragma once

#include "picture/captions.h"
#include "picture/gnuplot.h"

typedef struct {
    camera view;
    area cell;              /* of a panel, around its grid */
    caption_block captions; /* at the foot of the cell */
    label key[MOST_CAPTION_LINES];
    size_t key_lines;
    size_t count;         /* of panels; a blank one is repeated */
    size_t columns, rows; /* on a page */
    page_setup sheet;     /* ready to begin; the top left corner of its panels is 0, 0 */
} layout;

/* Also settles what text the page asks for, and refuses what has no room. */
zc_status zc_lay_out(layout *l, lettering *page, const zc_scene *s, const picture *p);
