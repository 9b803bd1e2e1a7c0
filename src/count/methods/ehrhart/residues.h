/* A number from its residues and an estimate.
 *
 * The residues are those of ZC_DENOMINATOR times the number: modulo 2^64, and modulo the first few
 * primes below. They give the number modulo the product M of those moduli, one digit after another,
 * and an estimate that is off by at most M / 4 gives the rest.
 */
#pragma once

#include "arith/wide.h"

enum { ZC_DENOMINATOR = 45045, ZC_MOST_PRIMES = 4 };

/* `inverse` is that of the denominator times the moduli before. */
static const struct {
    uint32_t prime, inverse;
} zc_moduli[ZC_MOST_PRIMES] = {
    {33554393, 21397892}, {33554383, 19368578}, {33554371, 2384504}, {33554347, 29326915}};

typedef struct {
    double estimate; /* of the denominator times the number, which is at most 2^44 M */
    uint64_t low;
    uint32_t primes;
    int64_t modulo[ZC_MOST_PRIMES]; /* of any sign, and below 2^60 in size */
} zc_residues;

zc_wide zc_from_residues(const zc_residues *residues);
