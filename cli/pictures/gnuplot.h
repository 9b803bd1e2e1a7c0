/* From a gnuplot script to a picture.
 *
 * gnuplot is started without a shell, reads the script from its input, and writes the picture to
 * its output. So it never sees a file name, and a title reaches it only as escaped bytes.
 */
#pragma once

#include "output/output.h"

typedef enum { AS_SVG, AS_PNG, AS_PDF, AS_SCRIPT, AS_OBJ, AS_OFF } picture_kind;

/* By the extension; meshes only if they are allowed. Fails at once if gnuplot is needed and
 * missing. */
exit_code choose_picture(picture_kind *kind, const char *path, bool meshes);

typedef struct {
    picture_kind kind;
    FILE *script;
} picture;

/* Starts the script of a picture of this many pixels, with the title if there is one. */
exit_code begin_picture(picture *p, picture_kind kind, uint32_t width, uint32_t height,
                        const char *title);

/* Closes the script. If `code` says that it is whole, first writes it or its picture. */
exit_code end_picture(picture *p, exit_code code, output *out);

/* Colour i of a palette that readers with weak colour vision can tell apart, as 0xRRGGBB. */
uint32_t palette(size_t i);
