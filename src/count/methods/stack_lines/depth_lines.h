/* Depths along the lines of the chamber, in lanes. `gauge` must be a constant wherever these are
 * used, so that its coefficients compile away.
 *
 * 32 bits suffice up to n = 10^9. Forms are divided by 4 before they are evaluated, and so are
 * exact modulo 2^32. The walk meets sides up to n / least, or a step more. There a quarter of a
 * hinge is below 2^31 in size, and the depth is at most 3n, so that n - depth is above -2^31.
 */
#pragma once

#include "count/lanes/walk.h"
#include "count/methods/stack_lines/hinges.h"

/* A quarter of a form is aa x^2 + slope x + constant, where x = floor(A / 2). */
typedef struct {
    int32_t aa;
    lanes slope, constant;
} quadratic;

/* With q = 2 x + odd (1, 1, 1, 1). A quarter of the form is an integer at every such point, so
 * these divisions are exact. */
INLINE quadratic along_line(const zc_depth_form *f, const line *l)
{
    const lanes b = l->b >> 1, c = l->c >> 1, d = l->d >> 1, odd = -(l->c & 1);
    const int32_t by_a = f->aa + (f->ab + f->ac + f->ad) / 2;
    const int32_t by_b = f->bb + (f->ab + f->bc + f->bd) / 2;
    const int32_t by_c = f->cc + (f->ac + f->bc + f->cd) / 2;
    const int32_t by_d = f->dd + (f->ad + f->bd + f->cd) / 2;
    const lanes shift = by_b * b + by_c * c + by_d * d + (by_a + by_b + by_c + by_d) / 4;
    return (quadratic){f->aa, f->ab * b + f->ac * c + f->ad * d + (odd & by_a),
                       f->bb * (b * b) + f->bc * (b * c) + f->bd * (b * d) + f->cc * (c * c) +
                           f->cd * (c * d) + f->dd * (d * d) + (odd & shift)};
}

INLINE lanes value_at(quadratic form, lanes a)
{
    const lanes x = a >> 1;
    return (form.aa * x + form.slope) * x + form.constant;
}

INLINE lanes depth_on(const zc_hinged_gauge *gauge, const line *l, lanes a)
{
    lanes depth = value_at(along_line(&gauge->base, l), a);
    UNROLLED
    for (uint32_t k = 0; k < gauge->count; k++)
        depth += lanes_max(value_at(along_line(&gauge->hinges[k], l), a), all(0));
    return depth;
}

/* The last A of the line before a hinge changes its sign. A root is a quotient with a divisor below
 * 2^17, or half of an integer plus a square root below 2^17, so it is rounded down exactly as in
 * pieces.h. One that is senseless, or past 32 bits, only splits a piece in two. */
INLINE lanes last_before(const zc_depth_form *hinge, const line *l)
{
    const quadratic form = along_line(hinge, l);
    words below[2];
    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
        const reals p = signed_reals(form.slope, half), q = signed_reals(form.constant, half);
        below[half] =
            nearest_words((form.aa ? (square_root(p * p - 4 * q) - p) * 0.5 : -q / p) - 0.5);
    }
    const lanes a = 2 * from_halves(below[0], below[1]) + (l->c & 1);
    return a - ((a - l->first) & (l->step - 1));
}
