/* Arrays: their length, and growing them. */
#pragma once

#include <stddef.h>
#include <stdlib.h>

#define ZC_LENGTH(array) (sizeof(array) / sizeof((array)[0]))

/* `items` with room for at least `count` + 1, or NULL, with `items` intact, if memory ran out. */
static inline void *zc_grow(void *items, size_t *capacity, size_t count, size_t item_size)
{
    if (count < *capacity)
        return items;
    const size_t wanted = 2 * count + 64;
    void *const grown = realloc(items, wanted * item_size);
    if (grown)
        *capacity = wanted;
    return grown;
}
