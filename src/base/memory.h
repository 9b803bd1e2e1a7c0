/* Zeroed blocks that are read and written at random. */
#pragma once

#include <stddef.h>

typedef struct {
    void *start; /* NULL if memory ran out */
    void *allocation;
} zc_block;

/* A large one lies on huge pages where the system has them, which spares address translations and
 * page faults. Pages that are never touched cost nothing. */
zc_block zc_block_new(size_t size);

/* The address space that a block of this size takes. */
size_t zc_block_reserves(size_t size);

/* Harmless on a zeroed block. */
void zc_block_free(zc_block block);
