/* The count of the figures that a search finds, and its breakdowns. */
#pragma once

#include "base/pace.h"
#include "find/kinds.h"
#include "find/question.h"

typedef struct {
    bool by_orientation, by_kind;
    uint64_t counts[ZC_OBLIQUE + 1]; /* by orientation; or all in the first */
    zc_kinds kinds;                  /* sizes; or translates, whose class is found at the end */
} zc_tally;

/* False if memory ran out, here and below. Then free() the entries of its kinds. */
bool zc_tally_init(zc_tally *tally, const zc_question *question);

static inline bool zc_tally_add(zc_tally *tally, const zc_corner *corner)
{
    zc_kinds *const kinds = &tally->kinds;
    if (tally->by_kind)
        return zc_add_to_kind(kinds, zc_kind_of(kinds, corner), corner, 1);
    tally
        ->counts[tally->by_orientation ? zc_orientation_at(corner, kinds->set, kinds->shape) : 0]++;
    return true;
}

bool zc_tally_merge(zc_tally *tally, const zc_tally *other);

/* In the order of zc_breakdown. */
zc_status zc_give_tally(const zc_tally *tally, const zc_question *question,
                        zc_subtotal_fn on_subtotal, void *context, zc_pace *pace, zc_error *error);
