/* The coordinates of a mesh, which may have been floats, and their way onto the lattice. */
#pragma once

#include "text/number.h"

typedef enum {
    ZC_EXACT,
    ZC_COARSE, /* so large that a float, or its digits, may not tell it from the next integer */
    ZC_FINE    /* as large, but no float has it */
} zc_precision;

typedef struct {
    int64_t halves; /* the nearest multiple of 1/2, doubled */
    float error;    /* how far beyond that it lies */
    zc_precision precision;
} zc_coordinate;

typedef enum { ZC_UNKNOWN_TYPE, ZC_SIGNED, ZC_UNSIGNED, ZC_FLOAT } zc_scalar_kind;

/* A number in a binary file. */
typedef struct {
    zc_scalar_kind kind;
    uint32_t size;
    bool is_big_endian;
} zc_scalar;

double zc_scalar_value(zc_scalar type, const uint8_t *bytes);

/* Digits with perhaps a sign, a point and an exponent, in any locale. The parts have one sign, and
 * are apart so that a large number keeps its fraction. */
bool zc_parse_real(double *whole, double *fraction, zc_span word);

/* These return what is wrong, or NULL. What is nowhere near a multiple of 1/2 is wrong. */
const char *zc_parse_coordinate(zc_coordinate *coordinate, zc_span word);
const char *zc_convert_coordinate(zc_coordinate *coordinate, double value, zc_scalar type);

/* The error that floats may leave in a figure of this width, whose largest coordinate is `size`. */
double zc_leeway(double size, double width);
