/* Where two curves cross, with a lane for each run of lines: the zc_turns_fn of segments.h.
 *
 * The inputs are whole numbers below 2^53, and a curve's A - B takes at most four roundings. Where
 * the sign of the difference is in question both are below 2^19, as is every step to them. So it is
 * off by less than 2^-31, and any that is nearer to 0 than 2^-28 is left to the exact comparison.
 */
#pragma once

#include "count/lanes/lanes.h"
#include "count/methods/sheets/segments.h"

/* Secants find the line in four or five steps. After this many, halving takes over. */
enum { SECANTS = 7 };

INLINE reals either(words mask, reals a, reals b)
{
    return (reals)(((words)a & mask) | ((words)b & ~mask));
}

INLINE reals size_of(reals a)
{
    return (reals)((words)a & INT64_MAX);
}

/* A curve on the sheet of each lane. A straight one has its slope for `level`. */
typedef struct {
    zc_family family;
    double lean, bend;
    reals level, z0, shift;
} track;

INLINE reals linear_in(zc_linear form, reals c, reals d)
{
    return (double)form.per_c * c + (double)form.per_d * d;
}

INLINE track track_of(const zc_sheet_curve *curve, reals c, reals d, int64_t widest)
{
    if (curve->family == ZC_WALL) {
        const words is_open = (words)(d > 0) & (words)(d < c);
        return (track){ZC_RAYS, .shift = either(is_open, -c, -c - 2) - size_of(d)};
    }
    if (curve->family == ZC_RAYS) {
        /* The ray of D = 0 meets no line: it is put far away. */
        const reals rise = linear_in(curve->over[0], c, d);
        const reals run = linear_in(curve->over[1], c, d) - rise;
        return (track){ZC_RAYS, .level = rise / either((words)(run > 0), run, run + 0x1p-20)};
    }
    const double k[3] = {curve->form[0] * 0.5, curve->form[1] * 0.5, curve->form[2] * 0.5};
    return (track){curve->family,
                   (double)zc_conics[curve->family].lean,
                   (double)zc_conics[curve->family].bend,
                   k[0] * c * c + (k[1] * c + k[2] * d) * d + (curve->row ? 0 : 4 * (double)widest),
                   0.5 * linear_in(curve->twice_z0, c, d),
                   linear_in(curve->shift, c, d)};
}

/* A - B where it crosses the line B; or, for a conic, the derivative of that. */
INLINE reals crossing_at(const track *t, reals b, bool by_slope)
{
    const reals z = b + t->z0;
    if (t->family == ZC_RAYS)
        return t->level * z - t->shift;
    if (t->family == ZC_PRODUCTS)
        return t->level / z - (z + t->shift);
    const reals root = square_root(t->level + t->bend * z * z);
    return by_slope ? t->bend * z / root - t->lean : root - (t->lean * z + t->shift);
}

/* Negative where the other curve comes first. A factor takes out any pole, which would mislead the
 * secants. A wrong sign of a slope does no harm: that line is the summit, and may go with either
 * side. */
INLINE reals lead_at(words *doubt, const track t[2], reals b, bool by_slope)
{
    reals lead = crossing_at(&t[1], b, by_slope) - crossing_at(&t[0], b, by_slope);
    if (!by_slope)
        *doubt |= (words)(size_of(lead) < 0x1p-28);
    UNROLLED
    for (uint32_t i = 0; i < 2; i++)
        if (t[i].family == ZC_PRODUCTS)
            lead *= b + t[i].z0;
    return lead;
}

INLINE reals turns_of(const track t[2], reals first, reals last, bool by_slope)
{
    words doubt = {0};
    reals at[2] = {first, last};
    reals lead[2] = {lead_at(&doubt, t, first, by_slope), lead_at(&doubt, t, last, by_slope)};
    const words at_first = (words)(lead[0] < 0), never = ~(at_first ^ (words)(lead[1] < 0));
    reals same = either(never, last, first), turn = either(never, last + 2, last);
    for (uint32_t step = 0; signs((lanes)(turn - same > 2)); step++) {
        const reals guess = step < SECANTS ? at[1] - lead[1] * (at[1] - at[0]) / (lead[1] - lead[0])
                                           : (same + turn) * 0.5;
        /* The nearest line that is still in question, or `same` if there is none */
        reals b = first + ((guess - first + 0x1.8p53) - 0x1.8p53);
        b = either((words)(b > same), b, same + 2);
        b = either((words)(b < turn), b, turn - 2);
        at[0] = at[1];
        lead[0] = lead[1];
        at[1] = b;
        lead[1] = lead_at(&doubt, t, b, by_slope);
        const words turned = at_first ^ (words)(lead[1] < 0);
        same = either(turned, same, b);
        turn = either(turned, b, turn);
    }
    return (reals)((words)either(at_first, -turn, turn) & ~doubt);
}

/* Lanes past the end repeat the first. */
INLINE reals load_some(const double *source, uint32_t count)
{
    reals a = (reals){0} + source[0];
    if (count >= WORDS)
        memcpy(&a, source, sizeof a);
    else
        for (uint32_t i = 1; i < count; i++)
            a[i] = source[i];
    return a;
}

static void find_turns(double turns[ZC_MOST_RUNS], const zc_runs *runs, zc_meeting meeting)
{
    for (uint32_t i = 0; i < runs->count; i += WORDS) {
        const uint32_t left = runs->count - i;
        const reals c = load_some(runs->c + i, left), d = load_some(runs->d + i, left);
        const reals first = load_some(runs->first + i, left),
                    last = load_some(runs->last + i, left);
        const track t[2] = {track_of(meeting.own, c, d, meeting.widest),
                            track_of(meeting.other, c, d, meeting.widest)};
        const reals found =
            meeting.by_slope ? turns_of(t, first, last, true) : turns_of(t, first, last, false);
        memcpy(turns + i, &found, sizeof found);
    }
}
