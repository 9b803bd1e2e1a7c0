#include "count/methods/ehrhart/residues.h"

#include "base/assert.h"

static const uint64_t inverse_of_denominator = UINT64_C(0xcfffe8b8ba17445d); /* modulo 2^64 */

zc_wide zc_from_residues(const zc_residues *residues)
{
    const uint64_t low = residues->low * inverse_of_denominator;
    zc_wide number = zc_wide_from(low), modulus = zc_wide_from((zc_u128)1 << 64);

    /* What is missing of the number, in units of the modulus */
    double missing = (residues->estimate / (double)ZC_DENOMINATOR - (double)low) * 0x1p-64;
    for (uint32_t i = 0; i < residues->primes; i++) {
        const int64_t prime = zc_moduli[i].prime;
        mp_limb_t limbs[ZC_WIDE_LIMBS];
        zc_wide_store(limbs, ZC_WIDE_LIMBS, number);
        const int64_t so_far = (int64_t)mpn_mod_1(limbs, ZC_WIDE_LIMBS, (mp_limb_t)prime);
        const int64_t lack = (residues->modulo[i] - ZC_DENOMINATOR * so_far) % prime + prime;
        const uint64_t digit = (uint64_t)(lack * zc_moduli[i].inverse % prime);
        number = zc_wide_add(number, zc_wide_times(modulus, digit));
        modulus = zc_wide_times(modulus, (uint64_t)prime);
        missing = (missing - (double)digit) / (double)prime;
    }
    const uint64_t top = (uint64_t)(missing + 0.5);
    ZC_ASSERT(fabs(missing - (double)top) < 0.3);
    return zc_wide_add(number, zc_wide_times(modulus, top));
}
