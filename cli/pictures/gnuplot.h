/* From a gnuplot script to a picture.
 *
 * gnuplot is started without a shell, reads the script from its input, and writes the picture to
 * its output. So it never sees a file name, and a title reaches it only as escaped bytes.
 */
#pragma once

#include "output/output.h"
#include "page.h"

typedef enum { AS_SVG, AS_PNG, AS_PDF, AS_SCRIPT } picture_kind;

typedef struct {
    picture_kind kind;
    const char *title; /* may be NULL */
    FILE *script;
} picture;

/* By the extension; `others` names those that the command takes besides, if any. Fails at once if
 * gnuplot is needed and missing, or has no font for the title. */
exit_code choose_picture(picture *p, const char *path, const char *title, const char *others);

/* Starts the script of a page that holds the drawing, under the title. gnuplot's own ranges will
 * span `plotted`. */
exit_code begin_picture(picture *p, area drawing, area plotted);

/* Writes the script or its picture, and closes it. */
exit_code end_picture(picture *p, output *out);
