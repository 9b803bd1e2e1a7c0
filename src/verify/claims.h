/* The terms that are to be verified, as they were given. */
#pragma once

#include "zcubes.h"

enum { ZC_VALUE_LIMBS = 4 }; /* every true term is below 2^256 */

typedef struct {
    mp_limb_t limbs[ZC_VALUE_LIMBS];
    uint64_t line, n;
    int8_t size; /* as GMP has it: negative for a negative value */
    bool falls;  /* below the index before it */
} zc_claim;

struct zc_claims {
    zc_what what;
    zc_claim *terms;
    size_t count, capacity;
};

/* These return what is wrong, such as "is an index outside the limits", or NULL. */
const char *zc_set_index(zc_claim *claim, mpz_srcptr n);
const char *zc_set_value(zc_claim *claim, mpz_srcptr value);

/* ZC_LIMIT or ZC_NO_MEMORY if there is no room. */
zc_status zc_append_claim(zc_claims *claims, const zc_claim *claim, zc_error *error);

/* A view of the value, which needs no clearing. */
static inline mpz_srcptr zc_value_of(mpz_t view, const zc_claim *claim)
{
    return mpz_roinit_n(view, claim->limbs, claim->size);
}
