/* The one place where text is passed over. All else is understood, or refused. */
#pragma once

#include "text/source.h"
#include "text/span.h"

typedef enum {
    /* In silence, because their syntax says that they are no part of a figure */
    ZC_PASS_MARKUP, /* $, Markdown's stress, LaTeX's layout, rules, full stops, comments */
    ZC_PASS_MARK,   /* a prompt, a bullet, the number of an item, the size above an array */
    ZC_PASS_NAME,   /* of the value after it */
    ZC_PASS_FACT,   /* what a known key, or a string, says about a figure */

    /* With a note if they have a digit or an operator */
    ZC_PASS_TITLE,
    ZC_PASS_CELL, /* of several words, in a column that is not used */

    /* Always with a note */
    ZC_PASS_WORDS,
    ZC_PASS_KEY,
    ZC_PASS_COLUMN,
    ZC_PASS_REMARK /* from // or % after a value, where they may as well be operators */
} zc_pass_reason;

/* Start from {0}. */
typedef struct {
    uint64_t notes, line; /* of the last note */
} zc_passed;

/* For a piece of the current line. A line gets one note at most, and a text only a few.
 * Words such as "inverse" or "scale" are refused, unless they are in a table. */
void zc_pass(zc_passed *passed, zc_source *source, zc_pass_reason reason, zc_span text);
