/* A Gaussian integer e = x + yi of odd norm, as a divisor. Norms are below 2^27. */
#pragma once

#include <stdint.h>

/* It divides u + vi just when v = content k, and u = root k modulo `modulus`. */
typedef struct {
    int32_t content, modulus, root;
} zc_divisibility;

/* For x > 0 and y >= 0. */
zc_divisibility zc_divisibility_by(int32_t x, int32_t y);

/* Euler's function: how many residues modulo e are units. */
int32_t zc_gaussian_phi(int32_t norm, int32_t content);
