/* What a run has done so far: which tasks, and the sum of their results.
 *
 * The sum is an array of limbs. Its owner packs into it fields that never overflow, so two sums add
 * as two long integers do, in any order, and nothing here needs to know the fields.
 */
#pragma once

#include "base/memory.h"
#include "zcubes.h"

enum { ZC_JOB_WORDS = 8 };

/* Equal for runs whose tasks mean the same. */
typedef struct {
    uint64_t job[ZC_JOB_WORDS];
    uint64_t part, parts;
    uint64_t tasks, limbs;
} zc_identity;

typedef struct {
    zc_identity identity;
    uint64_t tasks_left; /* of this part */
    uint8_t *done;       /* a bit for each task */
    mp_limb_t *sum;
    uint64_t first_used, end_used; /* the limbs outside this range are zero */
    zc_block memory;               /* of the sum */
} zc_state;

zc_status zc_state_init(zc_state *state, const zc_identity *identity, zc_error *error);

/* Harmless on a zeroed state. */
void zc_state_clear(zc_state *state);

/* Widens the used range to hold these limbs. */
void zc_state_use(zc_state *state, uint64_t first, uint64_t end);

static inline uint64_t zc_done_bytes(uint64_t tasks)
{
    return (tasks + 7) / 8;
}

static inline bool zc_is_done(const zc_state *state, uint64_t task)
{
    return state->done[task / 8] >> task % 8 & 1;
}
