/* What is asked: of which figures, in which grid, and to what end. Every count, breakdown, list and
 * sample starts here, and request.c alone says what cannot be combined. */
#pragma once

#include "geometry/grid.h"
#include "request/sequences.h"

typedef enum {
    ZC_TO_COUNT,
    ZC_TO_SHARE, /* one part of a count or table */
    ZC_TO_SPLIT,
    ZC_TO_LIST,
    ZC_TO_SAMPLE
} zc_purpose;

typedef struct {
    /* Set by the caller */
    zc_job job;
    zc_purpose purpose;
    zc_key key; /* to split by */

    zc_filter filter;
    const zc_sequence *sequence;
    zc_grid grid; /* of a table, its last. A side that is past every limit is cut to 2^62. */

    /* The sides of the least box that holds the grid, ascending. */
    zc_widths room;
} zc_request;

/* Completes the request, or refuses it. `options` are from zc_read_options, or NULL. The size of
 * what a method counts is for the table of methods to judge. */
zc_status zc_read_request(zc_request *request, const zc_filter *filter, const zc_options *options,
                          zc_error *error);

/* The count that gives term n of a table. */
zc_request zc_request_for_term(const zc_request *table, uint64_t n);

/* Shape 0, 1, ... of the sum; NULL past the last. */
static inline const zc_shape *zc_nth_shape(const zc_request *request, uint32_t index)
{
    const zc_sequence *const sequence = request->sequence;
    return index < sequence->shapes ? zc_shape_of((zc_what)(sequence->first_shape + index)) : NULL;
}

static inline bool zc_takes(zc_orientation wanted, zc_orientation orientation)
{
    return wanted == ZC_ANY_ORIENTATION || wanted == orientation ||
           (wanted == ZC_TILTED && orientation != ZC_ALIGNED);
}

/* Whether the filter drops some figures of the grid. */
static inline bool zc_is_narrowed(const zc_request *request)
{
    return request->filter.side_squared > 0 || request->filter.orientation != ZC_ANY_ORIENTATION;
}

/* Whether it is for the table of methods: of all figures or all their translates, in one sum. */
static inline bool zc_is_plain(const zc_request *request)
{
    return request->purpose != ZC_TO_SPLIT && !zc_is_narrowed(request) &&
           request->filter.within != ZC_WITHIN_SQUARE && !zc_joins_images(&request->grid);
}

/* Whether the closed form of a plane grid answers it. A flat box is left to the methods if the
 * options are meant for one. */
bool zc_has_closed_form(const zc_request *request, const zc_options *options);

/* Whether it is for one count of solids, each as one, in a cubic grid. */
static inline bool zc_is_one_cubic_count(const zc_request *request)
{
    return zc_counts_solids(request->sequence) && !request->job.is_table &&
           zc_is_cubic(request->room);
}

/* ZC_INVALID for unequal sides within anything but the cube. */
zc_status zc_check_box_within(zc_box box, zc_within within, zc_error *error);
