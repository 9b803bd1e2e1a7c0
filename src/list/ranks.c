/* Sampling by rank: draws places in the order of zc_list, and finds a batch of them in one walk
 * over the orientations. */
#include <stdlib.h>

#include "list/sampling.h"

typedef struct {
    zc_u128 rank;
    size_t turn; /* of this draw in its batch */
} ticket;

typedef struct {
    zc_widths room;
    zc_u128 passed; /* figures before the present orientation */
    const ticket *next, *end;
    zc_figure *figures;
} search;

static bool has_no_ticket(zc_u128 figures, void *context)
{
    search *const s = context;
    const bool passes = s->next == s->end || s->next->rank >= s->passed + figures;
    s->passed += passes ? figures : 0;
    return passes;
}

static bool serve_tickets(const zc_cornered *cornered, void *context)
{
    search *const s = context;
    const zc_u128 first = s->passed;
    s->passed += zc_places(s->room, cornered->widths);
    for (; s->next < s->end && s->next->rank < s->passed; s->next++) {
        int64_t offset[3];
        zc_u128 rest = s->next->rank - first;
        for (uint32_t i = 3; i-- > 0;) {
            const uint64_t places = (uint64_t)(s->room.along[i] + 1 - cornered->widths.along[i]);
            offset[i] = (int64_t)(rest % places);
            rest /= places;
        }
        s->figures[s->next->turn] = zc_moved(&cornered->figure, offset);
    }
    return s->next < s->end;
}

static int by_rank(const void *a, const void *b)
{
    return zc_compare((zc_i128)((const ticket *)a)->rank, (zc_i128)((const ticket *)b)->rank);
}

zc_status zc_sample_by_rank(zc_sampling *job)
{
    search total = {job->room}; /* with no tickets, it only counts */
    zc_each_orientation(job->shape, job->room, serve_tickets, has_no_ticket, &total);
    ticket *const tickets = malloc(ZC_DRAWS_OF_A_WALK * sizeof *tickets);
    zc_figure *const figures = malloc(ZC_DRAWS_OF_A_WALK * sizeof *figures);
    zc_status status = tickets && figures ? ZC_OK : ZC_NO_MEMORY;
    for (uint64_t left = job->draws; left > 0 && status == ZC_OK;) {
        const size_t count = left < ZC_DRAWS_OF_A_WALK ? left : ZC_DRAWS_OF_A_WALK;
        for (size_t i = 0; i < count; i++)
            tickets[i] = (ticket){zc_random_below(&job->random, total.passed), i};
        qsort(tickets, count, sizeof *tickets, by_rank);
        search batch = {job->room, 0, tickets, tickets + count, figures};
        zc_each_orientation(job->shape, job->room, serve_tickets, has_no_ticket, &batch);
        for (size_t i = 0; i < count && status == ZC_OK; i++)
            status = job->visit(&figures[i], job->context) == 0 ? ZC_OK : ZC_CANCELLED;
        left -= count;
    }
    free(tickets);
    free(figures);
    return status;
}
