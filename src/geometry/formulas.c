/* The numbers of planes, cubes and classes of each side, from its factorisation.
 * docs/mathematics.md derives the last. */
#include "arith/factor.h"
#include "arith/wide.h"
#include "base/error.h"
#include "base/options.h"
#include "base/pace.h"
#include "geometry/selection.h"

enum { STEPS_OF_A_SIDE = 16 }; /* of the pace, for a factorisation */

static void count_side(zc_side_count *count, uint64_t side)
{
    const zc_i128 is_odd = side % 2;
    zc_i128 cubes = is_odd * side, lambda = 8 * cubes, gamma2 = is_odd;

    /* The irreducible cubes that a rotation of the grid fixes, by its axis. */
    zc_i128 about_face = is_odd, about_edge = is_odd, about_corner = is_odd && side % 9 != 0;
    const zc_factors factors = zc_factor(is_odd ? side : 1);
    for (uint32_t i = 0; i < factors.count; i++) {
        const uint64_t p = factors.prime[i];
        const int64_t minus_2 = zc_jacobi(-2, p), minus_3 = zc_jacobi(-3, p);
        cubes = cubes / p * (p + 1);
        lambda = lambda / p * ((zc_i128)p - minus_3);
        gamma2 *= p == 3 ? 1 : 1 + minus_2;
        about_face *= 1 + zc_jacobi(-1, p);
        about_edge *= 1 + minus_2;
        about_corner *= 1 + minus_3;
    }
    count->side = side;

    /* Burnside's lemma: the mean, over the 24 rotations, of the cubes that each fixes. */
    zc_mpz_set_i128(count->classes,
                    (cubes + 9 * about_face + 6 * about_edge + 8 * about_corner) / 24);
    zc_mpz_set_i128(count->cubes, cubes);
    zc_mpz_set_i128(count->planes, (lambda + 24 * gamma2 + 47) / 48);
    zc_mpz_set_i128(count->lambda, lambda);
    zc_mpz_set_i128(count->gamma2, gamma2);
}

zc_status zc_side_counts(zc_sides sides, zc_side_count_fn on_count, void *context,
                         const zc_options *options, zc_error *error)
{
    zc_options settings;
    zc_status status = zc_read_options(&settings, options, error);
    if (status == ZC_OK)
        status = zc_refuse_label(sides, "counts go", error);
    if (status == ZC_OK)
        status = zc_check_limit(sides.last, ZC_MAX_COUNTED_SIDE, "a counted side", error);
    if (status != ZC_OK)
        return status;
    zc_pace pace = zc_pace_start(&settings);
    zc_side_count count;
    mpz_inits(count.classes, count.cubes, count.planes, count.lambda, count.gamma2, NULL);
    const uint64_t first = sides.first == sides.last ? sides.first : sides.first | 1;
    for (uint64_t side = first; side <= sides.last && status == ZC_OK; side += 2) {
        count_side(&count, side);
        const double done = (double)(side - first) / (double)(sides.last - first + 1);
        if (!zc_keep_pace(&pace, STEPS_OF_A_SIDE, done) || on_count(&count, context) != 0)
            status = zc_cancelled(error);
    }
    mpz_clears(count.classes, count.cubes, count.planes, count.lambda, count.gamma2, NULL);
    return status;
}
