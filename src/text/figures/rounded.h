/* The rational rotation, or reflection, of least side that agrees with rounded decimals. */
#pragma once

#include "text/number.h"
#include "zcubes.h"

typedef struct {
    zc_number entry[3][3];
    uint64_t line[3];
} zc_entries;

typedef struct {
    bool is_near;           /* the rows are roughly orthogonal and of length 1 */
    bool may_be_orthogonal; /* and as nearly as their digits allow */
    int64_t sure_side;      /* the largest side that these digits can tell from chance */
    int64_t side;           /* 0 if none up to that agrees */
    zc_matrix matrix;       /* times the side */
} zc_rounded;

/* Time O(sqrt side), or O(sqrt sure_side) if there is none. */
zc_rounded zc_recognise_rounded(const zc_entries *entries);
