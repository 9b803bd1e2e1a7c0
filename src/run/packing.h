/* A sum in few bits, as format version 3 stores it.
 *
 * The limbs of a *block* stand in rows as long as a histogram's cell, so those of one column are of
 * a size. Each column keeps only the span of bits that any of its limbs uses.
 */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "zcubes.h"

enum { ZC_COLUMNS = 5, ZC_ROWS = 128, ZC_BLOCK_LIMBS = ZC_COLUMNS * ZC_ROWS };

/* The first word has the spans, and the columns follow. One more word is space to work in. */
typedef struct {
    mp_limb_t words[1 + ZC_BLOCK_LIMBS + 1];
} zc_packed_block;

/* The words of a block that starts with these spans; 0 if none does. */
size_t zc_packed_words(uint64_t spans);

/* Of at most ZC_BLOCK_LIMBS limbs, filled up with zeros. */
void zc_pack(zc_packed_block *block, const mp_limb_t *limbs, size_t count);

void zc_unpack(mp_limb_t limbs[ZC_BLOCK_LIMBS], const zc_packed_block *block);
