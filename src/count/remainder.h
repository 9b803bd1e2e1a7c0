/* The oblique figures, as the remainder: all - aligned - turned. */
#pragma once

#include "count/methods/formula/formula.h"

typedef struct {
    const zc_request *request;
    const zc_sink *sink;
    zc_pace pace;
    zc_request parts[ZC_OBLIQUE]; /* by orientation, as are these two */
    zc_axial_terms *tables[ZC_OBLIQUE];
    mpz_t values[ZC_OBLIQUE + 1];
} zc_remainder;

/* The bytes that it allocates. */
size_t zc_remainder_bytes(const zc_request *request);

/* False if memory ran out. Clear it either way. */
bool zc_remainder_start(zc_remainder *remainder, const zc_request *request, const zc_sink *sink,
                        const zc_options *options);

/* A zc_term_fn for the terms of every orientation, which gives the sink what the request asks. */
int zc_give_remainder(uint64_t n, mpz_srcptr all, void *remainder);

void zc_remainder_clear(zc_remainder *it);
