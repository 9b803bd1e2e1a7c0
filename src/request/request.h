/* A job that has been found to make sense, with its grid. Every count, breakdown, list and sample
 * starts here. Who can answer it, and up to what size, is for count/routes.c to say. */
#pragma once

#include "grid/placing.h"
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
    zc_job job; /* gets a named shape, a sequence's own filter, and one spelling of its grid */
    zc_purpose purpose;
    zc_key key;   /* to split by */
    bool is_kept; /* in a checkpoint or a part */

    const zc_sequence *sequence;
    zc_grid grid;   /* of a table, its last */
    zc_widths room; /* the grid's sides, ascending */
} zc_request;

/* Completes the request, or refuses it. */
zc_status zc_read_request(zc_request *request, zc_error *error);

/* ZC_INVALID, for something flat that can hold only these shapes, a bit for each. */
zc_status zc_refuse_unnamed(const char *subject, uint32_t shapes, zc_error *error);

/* The count that gives term n of a table. */
zc_request zc_request_for_term(const zc_request *table, uint64_t n);

/* The same count or table, of the figures of one orientation, or of any, in one sum. */
zc_request zc_request_for_orientation(const zc_request *request, zc_orientation orientation);

/* Shape 0, 1, ... of the sum; NULL past the last. */
static inline const zc_shape *zc_nth_shape(const zc_request *request, uint32_t index)
{
    const zc_sequence *const sequence = request->sequence;
    return index < sequence->shapes ? zc_shape_of((zc_what)(sequence->first_shape + index)) : NULL;
}

/* Whether the filter drops some figures of the grid. */
static inline bool zc_is_narrowed(const zc_request *request)
{
    return request->job.side_squared > 0 || request->job.orientation != ZC_ANY_ORIENTATION;
}

static inline bool zc_splits_by(const zc_request *request, zc_key key)
{
    return request->purpose == ZC_TO_SPLIT && request->key == key;
}

/* Whether it splits, and not one orientation by orientation. */
static inline bool zc_has_several_subtotals(const zc_request *request)
{
    const zc_orientation wanted = request->job.orientation;
    return request->purpose == ZC_TO_SPLIT &&
           (request->key != ZC_BY_ORIENTATION || !wanted || wanted == ZC_TILTED);
}

/* The indices of its terms; a count has one. */
static inline uint64_t zc_first_term(const zc_request *request)
{
    return request->job.is_table ? request->job.first : request->job.box.n[0];
}

static inline uint64_t zc_last_term(const zc_request *request)
{
    return request->job.is_table ? request->job.last : request->job.box.n[0];
}
