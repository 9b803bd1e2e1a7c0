/* Arrays: their length, and growing them. */
#pragma once

#include <stddef.h>
#include <stdlib.h>

#define ZC_LENGTH(array) (sizeof(array) / sizeof((array)[0]))

void *zc_enlarge(void *items, size_t *capacity, size_t count, size_t item_size);

/* `items` with room for at least `count` + 1, or NULL, with `items` intact, if memory ran out. */
static inline void *zc_grow(void *items, size_t *capacity, size_t count, size_t item_size)
{
    return count < *capacity ? items : zc_enlarge(items, capacity, count, item_size);
}
