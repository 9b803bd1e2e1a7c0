/* The numbers of planes, cubes and classes of a side, from its factorisation. docs/mathematics.md
 * derives the last. */
#include "arith/factor.h"
#include "arith/wide.h"
#include "base/error.h"

static zc_status check_side(uint64_t side, zc_error *error)
{
    return zc_check_limit(side, ZC_MAX_COUNTED_SIDE, "a counted side", error);
}

zc_status zc_plane_count(mpz_t count, mpz_t lambda, mpz_t gamma2, uint64_t d, zc_error *error)
{
    const zc_status status = check_side(d, error);
    if (status != ZC_OK)
        return status;
    zc_i128 all = d % 2 ? 8 * (zc_i128)d : 0, with_repeat = d % 2;
    const zc_factors factors = zc_factor(d % 2 ? d : 1);
    for (uint32_t i = 0; i < factors.count; i++) {
        const uint64_t p = factors.prime[i];
        all = all / p * ((zc_i128)p - zc_jacobi(-3, p));
        with_repeat *= p == 3 ? 1 : 1 + zc_jacobi(-2, p);
    }
    zc_mpz_set_i128(count, (all + 24 * with_repeat + 47) / 48);
    if (lambda)
        zc_mpz_set_i128(lambda, all);
    if (gamma2)
        zc_mpz_set_i128(gamma2, with_repeat);
    return ZC_OK;
}

/* Dedekind's psi, for an odd side. */
static zc_i128 irreducible_cubes(uint64_t side, const zc_factors *factors)
{
    zc_i128 cubes = side;
    for (uint32_t i = 0; i < factors->count; i++)
        cubes = cubes / factors->prime[i] * (factors->prime[i] + 1);
    return cubes;
}

zc_status zc_irreducible_count(mpz_t result, uint64_t side, zc_error *error)
{
    const zc_status status = check_side(side, error);
    if (status != ZC_OK)
        return status;
    const zc_factors factors = zc_factor(side % 2 ? side : 1);
    zc_mpz_set_i128(result, side % 2 ? irreducible_cubes(side, &factors) : 0);
    return ZC_OK;
}

/* Burnside's lemma: the mean, over the 24 rotations, of the irreducible cubes that each fixes. */
zc_status zc_class_count(mpz_t result, uint64_t side, zc_error *error)
{
    const zc_status status = check_side(side, error);
    if (status != ZC_OK)
        return status;
    zc_i128 about_face = 1, about_edge = 1, about_corner = side % 9 != 0;
    const zc_factors factors = zc_factor(side % 2 ? side : 1);
    for (uint32_t i = 0; i < factors.count; i++) {
        const uint64_t p = factors.prime[i];
        about_face *= 1 + zc_jacobi(-1, p);
        about_edge *= 1 + zc_jacobi(-2, p);
        about_corner *= 1 + zc_jacobi(-3, p);
    }
    const zc_i128 fixed =
        irreducible_cubes(side, &factors) + 9 * about_face + 6 * about_edge + 8 * about_corner;
    zc_mpz_set_i128(result, side % 2 ? fixed / 24 : 0);
    return ZC_OK;
}
