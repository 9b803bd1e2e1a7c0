#include "array.h"

#include "zcubes.h"

enum { LARGE_STEP = 16 << 20, LEAST_STEP = 1 << 20 }; /* bytes */

/* The system grants more than it has, and kills the process that uses it. So a large array doubles
 * only while that takes at most half of what is left. */
void *zc_enlarge(void *items, size_t *capacity, size_t count, size_t item_size)
{
    size_t more = count + 64;
    if (more * item_size > LARGE_STEP) {
        const uint64_t half = zc_memory_left() / 2;
        if (half < LEAST_STEP + item_size)
            return NULL;
        more = more < half / item_size ? more : half / item_size;
    }
    void *const grown = realloc(items, (count + more) * item_size);
    if (grown)
        *capacity = count + more;
    return grown;
}
