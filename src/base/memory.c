#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 1 << 21, LARGE = HUGE_PAGE / 4 };

size_t zc_block_reserves(size_t size)
{
    return size < LARGE ? size + 1 : (size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE + HUGE_PAGE;
}

zc_block zc_block_new(size_t size)
{
    char *const allocation = calloc(zc_block_reserves(size), 1);
    if (!allocation || size < LARGE)
        return (zc_block){allocation, allocation};
    char *const start = allocation + -(uintptr_t)allocation % HUGE_PAGE;
#ifdef MADV_HUGEPAGE
    madvise(start, zc_block_reserves(size) - HUGE_PAGE, MADV_HUGEPAGE);
#endif
    return (zc_block){start, allocation};
}

void zc_block_free(zc_block block)
{
    free(block.allocation);
}
