/* From a gnuplot script to a picture.
 *
 * gnuplot is started without a shell, reads the script from its input, and writes the picture to
 * its output. So it never sees a user's file name, and a title reaches it only as escaped bytes.
 */
#pragma once

#include "picture/scripts.h"
#include "picture/text.h"
#include "picture/work.h"
#include "scene/page.h"

enum { MOST_TITLE_LINES = 100 };

typedef struct {
    text_line lines[MOST_TITLE_LINES];
    size_t count;
    double width, height;
} title_block;

/* Fails if it has too many lines, or in a PNG or PDF a character without a font. */
zc_status zc_check_title(const picture *p);

/* For a page of this width. A narrow one is widened if it may be. */
zc_status zc_wrap_title(title_block *title, const picture *p, double width, bool may_widen);

typedef struct {
    title_block title;
    area drawing; /* the title stands above it */
    area plotted; /* what gnuplot's own ranges span */
    double margin, least_height;
    double zoom; /* of everything, text included */
    script_file script;
    double width, height;
} page_setup;

/* Given the members up to `zoom`, starts the script. If that succeeds, zc_end_picture closes it. */
zc_status zc_begin_picture(page_setup *sheet, const picture *p);

/* Clears what the last page had, and writes the title. Only a PDF may have several. */
void zc_begin_page(const page_setup *sheet);

/* Makes the script, or its picture, the bytes of the file. */
zc_status zc_end_picture(page_setup *sheet, picture *p);
