/* Where two curves cross, with a lane for each run of lines: the cut_runs of loops.h.
 *
 * The inputs are whole numbers below 2^53, and a curve's A - B takes at most four roundings. Where
 * the sign of the difference is in question both are below 2^19, as is every step to them. So it is
 * off by less than 2^-31, and any that is nearer to 0 than 2^-28 is left to the exact comparison.
 */
#pragma once

#include "base/assert.h"
#include "count/lanes/lanes.h"
#include "count/methods/sheets/loops.h"

/* Secants find the line in four or five steps. After this many, halving takes over. */
enum { SECANTS = 7, HUNTS = 16 };

INLINE reals either(words mask, reals a, reals b)
{
    return (reals)(((words)a & mask) | ((words)b & ~mask));
}

/* A curve's numbers as doubles. */
typedef struct {
    zc_family family;
    double lean, bend;
    double form[4]; /* the level, by C^2, CD, D^2 and 1 */
    double z0[2], shift[2], over[2][2];
} real_curve;

INLINE real_curve real_curve_of(const zc_sheet_curve *c, int64_t widest)
{
    const zc_family conic = c->family == ZC_WALL ? ZC_RAYS : c->family;
    return (real_curve){
        c->family,
        (double)zc_conics[conic].lean,
        (double)zc_conics[conic].bend,
        {c->form[0] * 0.5, c->form[1] * 0.5, c->form[2] * 0.5, c->row ? 0 : 4 * (double)widest},
        {c->twice_z0.per_c * 0.5, c->twice_z0.per_d * 0.5},
        {c->shift.per_c, c->shift.per_d},
        {{c->over[0].per_c, c->over[0].per_d}, {c->over[1].per_c, c->over[1].per_d}}};
}

/* A curve on the sheet of each lane. A straight one has its slope for `level`. */
typedef struct {
    reals level, z0, shift;
} track;

INLINE reals linear_in(const double form[2], reals c, reals d)
{
    return form[0] * c + form[1] * d;
}

INLINE track track_of(const real_curve *curve, reals c, reals d)
{
    const reals none = {0};
    if (curve->family == ZC_WALL) {
        const words is_open = (words)(d > 0) & (words)(d < c);
        return (track){none, none, either(is_open, -c, -c - 2) - size_of(d)};
    }
    if (curve->family == ZC_RAYS) {
        /* The ray of D = 0 meets no line: it is put far away. */
        const reals rise = linear_in(curve->over[0], c, d);
        const reals run = linear_in(curve->over[1], c, d) - rise;
        return (track){rise / either((words)(run > 0), run, run + 0x1p-20), none, none};
    }
    const double *const k = curve->form;
    return (track){k[0] * c * c + (k[1] * c + k[2] * d) * d + k[3], linear_in(curve->z0, c, d),
                   linear_in(curve->shift, c, d)};
}

typedef struct {
    real_curve curves[2]; /* ours and the other */
    bool by_slope;
} pair;

/* A - B where it crosses the line B; or, for a conic, the derivative of that. */
INLINE reals crossing_at(const real_curve *curve, const track *t, reals b, bool by_slope)
{
    const reals z = b + t->z0;
    if (curve->family == ZC_RAYS || curve->family == ZC_WALL)
        return t->level * z - t->shift;
    if (curve->family == ZC_PRODUCTS)
        return t->level / z - (z + t->shift);
    const reals root = square_root(t->level + curve->bend * z * z);
    return by_slope ? curve->bend * z / root - curve->lean : root - (curve->lean * z + t->shift);
}

/* Negative where the other curve comes first. A factor takes out any pole, which would mislead the
 * secants. A wrong sign of a slope does no harm: that line is the summit, and may go with either
 * side. */
INLINE reals lead_at(words *doubt, const pair *p, const track t[2], reals b)
{
    reals lead = crossing_at(&p->curves[1], &t[1], b, p->by_slope) -
                 crossing_at(&p->curves[0], &t[0], b, p->by_slope);
    if (!p->by_slope)
        *doubt |= (words)(size_of(lead) < 0x1p-28);
    UNROLLED
    for (uint32_t i = 0; i < 2; i++)
        if (p->curves[i].family == ZC_PRODUCTS)
            lead *= b + t[i].z0;
    return lead;
}

/* The order is that of the first line up to the line `same`, and the other from `turn` on. */
typedef struct {
    track tracks[2];
    reals first, same, turn;
    reals at[2], lead[2]; /* the last two lines that were tried */
    words at_first, doubt;
} hunt;

INLINE void start_hunt(hunt *h, const pair *p, reals first, reals last)
{
    h->doubt = (words){0};
    h->first = h->at[0] = first;
    h->at[1] = last;
    UNROLLED
    for (uint32_t i = 0; i < 2; i++)
        h->lead[i] = lead_at(&h->doubt, p, h->tracks, h->at[i]);
    h->at_first = (words)(h->lead[0] < 0);
    const words turns = h->at_first ^ (words)(h->lead[1] < 0);
    h->same = either(turns, first, last);
    h->turn = either(turns, last, last + 2);
}

INLINE bool goes_on(const hunt *h)
{
    return signs((lanes)(h->turn - h->same > 2)) != 0;
}

INLINE void narrow(hunt *h, const pair *p, bool by_secant)
{
    const reals guess =
        by_secant ? h->at[1] - h->lead[1] * (h->at[1] - h->at[0]) / (h->lead[1] - h->lead[0])
                  : (h->same + h->turn) * 0.5;

    /* The nearest line that is still in question, or `same` if there is none */
    reals b = h->first + ((guess - h->first + 0x1.8p53) - 0x1.8p53);
    b = either((words)(b > h->same), b, h->same + 2);
    b = either((words)(b < h->turn), b, h->turn - 2);
    h->at[0] = h->at[1];
    h->lead[0] = h->lead[1];
    h->at[1] = b;
    h->lead[1] = lead_at(&h->doubt, p, h->tracks, b);
    const words turned = h->at_first ^ (words)(h->lead[1] < 0);
    h->same = either(turned, h->same, b);
    h->turn = either(turned, b, h->turn);
}

/* ---- Cutting ---- */

typedef int32_t half_lanes __attribute__((vector_size(2 * ZC_LANES)));

INLINE reals reals_from(const int32_t *source)
{
    half_lanes a;
    memcpy(&a, source, sizeof a);
    return __builtin_convertvector(a, reals);
}

/* Each in two lanes. */
INLINE lanes twice_from(const int32_t *source)
{
    const words a = nearest_words(reals_from(source));
    return from_halves(a, a);
}

static void settle_doubts(hunt *h, const zc_runs *runs, uint32_t at, const zc_meeting *meeting)
{
    for (uint32_t i = 0; i < WORDS && at < runs->count; i++, at++) {
        if (!h->doubt[i])
            continue;
        const int64_t turn = zc_exact_turn(meeting, runs->c[at], runs->d[at],
                                           (zc_range){runs->first[at], runs->last[at]});
        h->at_first[i] = -(uint64_t)(turn < 0);
        h->turn[i] = fabs((double)turn);
    }
}

/* What becomes of the lines on which the other curve comes after ours, and before it. */
typedef struct {
    int32_t dropped[2]; /* -1 or 0 */
    int32_t bit;
} fates;

/* The even lanes have the lines before the turn, and the odd ones the rest. */
INLINE uint32_t store_halves(zc_runs *to, uint32_t count, const zc_runs *from, uint32_t at,
                             const hunt *h, fates fate)
{
    const words turn = nearest_words(h->turn);
    const lanes first = from_halves(nearest_words(h->first), turn);
    const lanes last = from_halves(turn - 2, nearest_words(reals_from(from->last + at)));
    const lanes passed = from_halves(h->at_first, ~h->at_first);
    const uint32_t kept =
        signs(~((last - first) | pick(passed, all(fate.dropped[1]), all(fate.dropped[0]))) &
              (lane_numbers() - all(INT64_C(2) * (from->count - at))));
    store_kept(to->c + count, twice_from(from->c + at), kept);
    store_kept(to->d + count, twice_from(from->d + at), kept);
    store_kept(to->first + count, first, kept);
    store_kept(to->last + count, last, kept);
    store_kept(to->passed + count, twice_from(from->passed + at) | (passed & fate.bit), kept);
    return count + (uint32_t)__builtin_popcount(kept);
}

/* A step is one long chain of dependent instructions, so the vectors take theirs in turn. */
INLINE uint32_t find_turns(hunt hunts[HUNTS], const pair *p, const zc_runs *runs, uint32_t start)
{
    hunt *open[HUNTS];
    uint32_t count = 0, left = 0;
    for (uint32_t i = start; i < runs->count && count < HUNTS; i += WORDS) {
        const reals c = reals_from(runs->c + i), d = reals_from(runs->d + i);
        hunt *const h = open[left] = &hunts[count++];
        h->tracks[0] = track_of(&p->curves[0], c, d);
        h->tracks[1] = track_of(&p->curves[1], c, d);
        start_hunt(h, p, reals_from(runs->first + i), reals_from(runs->last + i));
        left += goes_on(h);
    }
    for (uint32_t step = 0; left > 0; step++) {
        for (uint32_t i = 0; i < left; i++)
            narrow(open[i], p, step < SECANTS);
        const uint32_t before = left;
        left = 0;
        for (uint32_t i = 0; i < before; i++) {
            open[left] = open[i];
            left += goes_on(open[i]);
        }
    }
    return count;
}

static void cut_runs(zc_runs *to, zc_runs *from, const zc_meeting *meeting, bool by_slope)
{
    for (uint32_t i = from->count; i % WORDS != 0; i++) { /* a harmless run fills the last vector */
        from->c[i] = from->c[0];
        from->d[i] = from->d[0];
        from->first[i] = from->last[i] = from->first[0];
        from->passed[i] = 0;
    }
    const zc_sheet_curve *const other = meeting->curves[meeting->other];
    const pair p = {{real_curve_of(meeting->curves[meeting->own], meeting->widest),
                     real_curve_of(other, meeting->widest)},
                    by_slope};
    const fates fate = {{-(other->family == ZC_WALL), -(!by_slope && zc_is_border(other))},
                        by_slope ? 0 : 1 << meeting->other};
    uint32_t count = 0;
    for (uint32_t at = 0; at < from->count;) {
        hunt hunts[HUNTS];
        const uint32_t found = find_turns(hunts, &p, from, at);
        for (hunt *h = hunts; h < hunts + found; h++, at += WORDS) {
            if (signs((lanes)h->doubt))
                settle_doubts(h, from, at, meeting);
            ZC_ASSERT(count + ZC_LANES <= ZC_MOST_RUNS);
            count = store_halves(to, count, from, at, h, fate);
        }
    }
    to->count = count;
    from->count = 0;
}
