#include "verify/claims.h"

#include <inttypes.h>

#include "array.h"
#include "base/error.h"

zc_claims *zc_claims_new(zc_what what)
{
    zc_claims *const claims = calloc(1, sizeof *claims);
    if (claims)
        claims->what = what;
    return claims;
}

void zc_claims_free(zc_claims *claims)
{
    if (claims)
        free(claims->terms);
    free(claims);
}

const char *zc_set_index(zc_claim *claim, mpz_srcptr n)
{
    if (mpz_sgn(n) < 0 || mpz_cmp_ui(n, ZC_MAX_PLANE + 3) > 0)
        return "is an index outside the limits, 0 to 10^18";
    claim->n = mpz_get_ui(n);
    return NULL;
}

const char *zc_set_value(zc_claim *claim, mpz_srcptr value)
{
    if (mpz_size(value) > ZC_VALUE_LIMBS)
        return "is larger than any term within the limits";
    const mp_size_t size = (mp_size_t)mpz_size(value);
    claim->size = (int8_t)(size * mpz_sgn(value));
    for (mp_size_t i = 0; i < size; i++)
        claim->limbs[i] = mpz_getlimbn(value, i);
    return NULL;
}

zc_status zc_append_claim(zc_claims *claims, const zc_claim *claim, zc_error *error)
{
    if (claims->count == ZC_MAX_TERMS)
        return zc_check_limit(claims->count + 1, ZC_MAX_TERMS, "the number of terms", error);
    zc_claim *const terms = zc_grow(claims->terms, &claims->capacity, claims->count, sizeof *terms);
    if (!terms)
        return zc_out_of_memory(error);
    claims->terms = terms;
    terms[claims->count] = *claim;
    terms[claims->count].falls = claims->count > 0 && claim->n < terms[claims->count - 1].n;
    claims->count++;
    return ZC_OK;
}

zc_status zc_claims_add(zc_claims *claims, uint64_t n, mpz_srcptr value, zc_error *error)
{
    zc_claim claim = {.line = claims->count + 1};
    mpz_t view;
    const char *fault = zc_set_index(&claim, mpz_roinit_n(view, &(mp_limb_t){n}, n != 0));
    if (fault)
        return zc_fail(error, ZC_LIMIT, "%" PRIu64 " %s", n, fault);
    fault = zc_set_value(&claim, value);
    return fault ? zc_fail(error, ZC_LIMIT, "a(%" PRIu64 ") %s", n, fault)
                 : zc_append_claim(claims, &claim, error);
}
