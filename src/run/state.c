#include "run/state.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/error.h"

zc_status zc_state_init(zc_state *state, const zc_identity *identity, zc_error *error)
{
    const zc_block memory = zc_block_new(identity->limbs * sizeof(mp_limb_t));
    *state = (zc_state){.identity = *identity,
                        .done = calloc(zc_done_bytes(identity->tasks) + 1, 1),
                        .sum = memory.start,
                        .memory = memory};
    if (state->done && state->sum)
        return ZC_OK;
    zc_state_clear(state);
    return zc_fail(error, ZC_NO_MEMORY, "out of memory: the sums of this job need %" PRIu64 " MB",
                   identity->limbs * sizeof(mp_limb_t) / 1000000 + 1);
}

void zc_state_clear(zc_state *state)
{
    free(state->done);
    zc_block_free(state->memory);
    *state = (zc_state){0};
}

void zc_state_use(zc_state *state, uint64_t first, uint64_t end)
{
    if (first == end)
        return;
    if (state->end_used == 0 || first < state->first_used)
        state->first_used = first;
    if (end > state->end_used)
        state->end_used = end;
}
