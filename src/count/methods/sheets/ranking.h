/* A list of items that is sorted by 32-bit ranks, several times as fast as by qsort. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t rank, item;
} zc_ranked;

typedef struct {
    zc_ranked *entries;
    size_t count;
} zc_ranking;

/* No rank is above `last_rank`. The entries may change places with `spare`, which is as long. */
void zc_put_in_order(zc_ranking *list, zc_ranked **spare, uint32_t last_rank);
