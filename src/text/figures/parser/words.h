/* What words do to the numbers beside them. */
#pragma once

#include "text/token.h"

typedef enum {
    ZC_NO_CALL,
    ZC_CALL_WRAPS,   /* one value, as array or Polygon does */
    ZC_CALL_NAMES,   /* a letter before coordinates, as in P(1, 2, 3) */
    ZC_CALL_LISTS,   /* any number of them */
    ZC_CALL_SHAPES,  /* as wraps, and may be told its size */
    ZC_CALL_COLUMNS, /* its arguments are columns */
    ZC_CALL_TRANSPOSES,
    ZC_CALL_DIVIDES
} zc_call_kind;

/* Of a word that a bracket follows. */
zc_call_kind zc_call_of(const zc_token *name);

/* Without a module before it, or a type or a dimension after it: np.int64 is int, Point3D point. */
zc_span zc_stem_of(zc_span name);

/* Whether a word could change the figure that it stands beside. */
bool zc_changes_the_meaning(const zc_token *word);
