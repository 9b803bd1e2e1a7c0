/* Sampling by rank: draws places in the order of zc_list, and finds the figures there.
 *
 * A first walk over the orbits counts the figures, and leaves marks. A batch of draws is then found
 * in one more walk, which jumps to the last mark before each.
 */
#include <stdlib.h>

#include "array.h"
#include "list/sampling.h"

enum { ORBITS_BETWEEN_MARKS = 256 };

typedef struct {
    zc_u128 rank;
    size_t turn; /* of this draw in its batch */
} ticket;

typedef struct {
    zc_u128 before; /* the figures of all smaller sides */
    int64_t side;
} mark;

typedef struct {
    zc_listing *listing;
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

/* A side d has planes in proportion to d up to the thickness, and to 1 / d beyond it. */
static double work_up_to(const zc_orbit_walk *walk, int64_t side)
{
    const double relative = (double)side / (double)walk->sorted.along[0];
    return log1p(relative * relative);
}

static zc_status leave_marks(search *s)
{
    zc_orbit_walk *const walk = &s->walk;
    zc_start_orbits(walk, s->listing, 1);
    for (int64_t side = 0, due = 0; zc_next_orbit(walk); side = walk->side, due--) {
        if (walk->side != side && due <= 0) {
            mark *const marks = zc_grow(s->marks, &s->mark_capacity, s->mark_count, sizeof *marks);
            if (!marks)
                return ZC_NO_MEMORY;
            s->marks = marks;
            marks[s->mark_count++] = (mark){s->total, walk->side};
            due = ORBITS_BETWEEN_MARKS;
            s->listing->fraction = work_up_to(walk, walk->side) / work_up_to(walk, walk->last_side);
        }
        s->total += walk->figures;
    }
    return s->listing->pace.cancelled ? ZC_CANCELLED : ZC_OK;
}

static zc_figure figure_of_rank(const zc_cornered *cornered, zc_widths room, zc_u128 rank)
{
    int64_t offset[3];
    for (uint32_t i = 3; i-- > 0;) {
        const uint64_t places = (uint64_t)(room.along[i] + 1 - cornered->widths.along[i]);
        offset[i] = (int64_t)(rank % places);
        rank /= places;
    }
    return zc_moved(&cornered->figure, offset);
}

/* Passes over the present orbit figure by figure, and serves the tickets that it meets. */
static void serve_orbit(batch *b, const search *s)
{
    zc_cornered cornered[ZC_MAX_CORNERED];
    const uint32_t count = zc_orbit_figures(cornered, &s->walk);
    for (uint32_t i = 0; i < count; i++) {
        const zc_u128 first = b->passed;
        b->passed += zc_places(s->listing->room, cornered[i].widths);
        for (; b->next < b->end && b->next->rank < b->passed; b->next++) {
            b->figures[b->next->turn] =
                figure_of_rank(&cornered[i], s->listing->room, b->next->rank - first);
            s->listing->fraction += b->share;
        }
    }
}

static zc_status serve(batch *b, search *s)
{
    zc_start_orbits(&s->walk, s->listing, 1);
    for (size_t at = 0; b->next < b->end;) {
        while (at + 1 < s->mark_count && s->marks[at + 1].before <= b->next->rank)
            at++;
        if (s->marks[at].before > b->passed) {
            zc_start_orbits(&s->walk, s->listing, s->marks[at].side);
            b->passed = s->marks[at].before;
        }
        if (!zc_next_orbit(&s->walk))
            return ZC_CANCELLED;
        if (b->next->rank >= b->passed + s->walk.figures)
            b->passed += s->walk.figures;
        else
            serve_orbit(b, s);
    }
    return ZC_OK;
}

static int by_rank(const void *a, const void *b)
{
    return zc_compare((zc_i128)((const ticket *)a)->rank, (zc_i128)((const ticket *)b)->rank);
}

zc_status zc_sample_by_rank(zc_sampling *job)
{
    search s = {&job->listing};
    ticket *const tickets = malloc(ZC_DRAWS_OF_A_WALK * sizeof *tickets);
    zc_figure *const figures = malloc(ZC_DRAWS_OF_A_WALK * sizeof *figures);
    zc_status status = tickets && figures ? leave_marks(&s) : ZC_NO_MEMORY;
    job->listing.fraction = 0;
    for (uint64_t left = job->draws; left > 0 && status == ZC_OK && s.marks;) {
        const size_t count = left < ZC_DRAWS_OF_A_WALK ? left : ZC_DRAWS_OF_A_WALK;
        for (size_t i = 0; i < count; i++)
            tickets[i] = (ticket){zc_random_below(&job->random, s.total), i};
        qsort(tickets, count, sizeof *tickets, by_rank);
        status = serve(&(batch){tickets, tickets + count, figures, 1 / (double)job->draws}, &s);
        for (size_t i = 0; i < count && status == ZC_OK; i++)
            status = job->visit(&figures[i], job->context) == 0 ? ZC_OK : ZC_CANCELLED;
        left -= count;
    }
    free(s.marks);
    free(tickets);
    free(figures);
    return status;
}
