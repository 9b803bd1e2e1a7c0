/* Sampling by rank: draws places in the order of a walk, and finds the figures there. Without a
 * filter it is the order of zc_list.
 *
 * A first walk over the orbits counts the figures, and leaves marks. A batch of draws is then found
 * in one more walk, which jumps to the last mark before each.
 */
#include <stdlib.h>

#include "array.h"
#include "list/listing.h"

enum { ORBITS_BETWEEN_MARKS = 256 };

typedef struct {
    zc_u128 rank;
    size_t turn; /* of this draw in its batch */
} ticket;

typedef struct {
    zc_u128 before; /* the figures of all earlier bands */
    int64_t band;
} mark;

typedef struct {
    zc_orbit_walk walk;
    zc_u128 total;
    mark *marks;
    size_t mark_count, mark_capacity;
} search;

typedef struct {
    ticket *next, *end; /* sorted */
    zc_figure *figures;
    double share;   /* of each in all the work */
    zc_u128 passed; /* the ranks before the present place of the walk */
} batch;

static zc_status leave_marks(search *s)
{
    zc_orbit_walk *const walk = &s->walk;
    for (int64_t band = 0, due = 0; zc_next_orbit(walk); band = walk->band, due--) {
        if (walk->band != band && due <= 0) {
            mark *const marks = zc_grow(s->marks, &s->mark_capacity, s->mark_count, sizeof *marks);
            if (!marks)
                return ZC_NO_MEMORY;
            s->marks = marks;
            marks[s->mark_count++] = (mark){s->total, walk->band};
            due = ORBITS_BETWEEN_MARKS;
        }
        s->total += walk->sixths / 6;
    }
    return walk->pace->cancelled ? ZC_CANCELLED : ZC_OK;
}

/* Passes over the present orbit figure by figure, and serves the tickets that it meets. */
static void serve_orbit(batch *b, const zc_orbit_walk *walk)
{
    zc_placed placed[ZC_MOST_OF_AN_ORBIT];
    const uint32_t count = zc_place_orbit(placed, &walk->request->grid, &walk->orbit);
    for (uint32_t i = 0; i < count; i++) {
        const zc_u128 first = b->passed;
        b->passed += zc_place_count(&placed[i]);
        for (; b->next < b->end && b->next->rank < b->passed; b->next++) {
            b->figures[b->next->turn] = zc_place_of_rank(&placed[i], b->next->rank - first);
            walk->pace->fraction += b->share;
        }
    }
}

static zc_status serve(batch *b, search *s)
{
    zc_go_to_band(&s->walk, 1);
    for (size_t at = 0; b->next < b->end;) {
        while (at + 1 < s->mark_count && s->marks[at + 1].before <= b->next->rank)
            at++;
        if (s->marks[at].before > b->passed) {
            zc_go_to_band(&s->walk, s->marks[at].band);
            b->passed = s->marks[at].before;
        }
        if (!zc_next_orbit(&s->walk))
            return ZC_CANCELLED;
        if (b->next->rank >= b->passed + s->walk.sixths / 6)
            b->passed += s->walk.sixths / 6;
        else
            serve_orbit(b, &s->walk);
    }
    return ZC_OK;
}

static int by_rank(const void *a, const void *b)
{
    return zc_compare((zc_i128)((const ticket *)a)->rank, (zc_i128)((const ticket *)b)->rank);
}

zc_status zc_sample_by_rank(zc_sampling *job)
{
    zc_listing *const listing = &job->listing;
    search s = {{&listing->request, &listing->pace,
                 !zc_is_narrowed(&listing->request) && zc_lists_in_order(listing), .span = 1}};
    zc_start_orbits(&s.walk, listing->shape, ZC_ANY_SIZE);
    ticket *const tickets = malloc(ZC_DRAWS_OF_A_WALK * sizeof *tickets);
    zc_figure *const figures = malloc(ZC_DRAWS_OF_A_WALK * sizeof *figures);
    zc_status status = tickets && figures ? leave_marks(&s) : ZC_NO_MEMORY;
    s.walk.span = 0;
    zc_restart_pace(&listing->pace);
    while (job->drawn < job->draws && status == ZC_OK && s.marks) {
        const uint64_t left = job->draws - job->drawn;
        const size_t count = left < ZC_DRAWS_OF_A_WALK ? left : ZC_DRAWS_OF_A_WALK;
        for (size_t i = 0; i < count; i++)
            tickets[i] = (ticket){zc_random_below(&job->random, s.total), i};
        qsort(tickets, count, sizeof *tickets, by_rank);
        status = serve(&(batch){tickets, tickets + count, figures, 1 / (double)job->draws}, &s);
        for (size_t i = 0; i < count && status == ZC_OK; i++)
            status = job->visit(&figures[i], job->context) == 0 ? ZC_OK : ZC_CANCELLED;
        job->drawn += count;
    }
    free(s.marks);
    free(tickets);
    free(figures);
    return status;
}
