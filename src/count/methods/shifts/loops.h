/* The two vector loops of shifts: finding the events of some lines, and running a tile. */
#pragma once

#include "count/lanes/dispatch.h"
#include "count/methods/shifts/events.h"

/* ---- Finding events ---- */

/* The lines with one C and a lane for each D from this one, in their early form or their late one.
 */
typedef struct {
    int16_t c, d;
    bool late;
    uint8_t done;    /* so many of its first values of B in the block have no more events */
    uint16_t next_u; /* of its first event that is not yet found; ZC_NEVER if there is none */
} zc_line_group;

enum { ZC_NEVER = (1 << 15) - 1 }; /* up to the width 10^8, u^2 <= 8 m keeps u below this */

typedef struct {
    uint32_t summands;
    int32_t widest; /* before the stretch */
    int32_t first_offset, last_offset;
    int32_t strips;

    int32_t first_u, end_u; /* of the events that are wanted now */
    uint32_t *census;       /* unless NULL, counts the lines at each i */
    zc_found_events found;
    zc_buckets buckets;
} zc_event_search;

/* ---- Running a tile ---- */

/* Two words hold the three moments: the sum of pq, and the count 2^44 + the sum of p + q. */
enum { ZC_SHIFTS_COUNT_BIT = 44 };

/* The finite differences that each word needs: its degree in u, and one. A width that lacks its
 * diagonal entry leaves a gap of degree 2. Tetrahedra may have one such, and octahedra two. */
static inline uint32_t zc_differences_of_sum(uint32_t summands)
{
    return summands == 3 ? 2 : 3;
}

static inline uint32_t zc_differences_of_product(uint32_t summands)
{
    return 6 - summands;
}

static inline uint32_t zc_rows_of(uint32_t summands)
{
    return zc_differences_of_sum(summands) + zc_differences_of_product(summands);
}

/* The words of one difference, for a strip. The padding keeps the rows apart in the cache. */
typedef struct {
    uint64_t cell[ZC_STRIP + 8];
} zc_difference_row;

/* What some events add to the rows of their cells. */
enum { ZC_CHANGES = 128 };

typedef struct {
    int32_t cell[ZC_CHANGES];
    int32_t of_later_sum[2][ZC_CHANGES];
    uint64_t of_sum[ZC_CHANGES], of_product[5][ZC_CHANGES];
} zc_changes;

typedef struct {
    zc_changes *changes;
    uint32_t summands;
    int32_t step;                   /* of u */
    int32_t lag;                    /* of the differences behind u: 0 and a step by turns */
    int32_t first_offset;           /* of cell 0; each cell's is 2 less */
    zc_difference_row *differences; /* those of the sum, then those of the product */
} zc_tile;

/* What will soon be wanted. A shift fetches it a little at a time, which hides the wait. */
typedef struct {
    int64_t cells; /* from this shift to the next */
    const zc_event *chunk;
    const char *rows;
    int64_t row_bytes;
} zc_coming_data;

typedef struct {
    uint32_t lanes;

    /* Files the group's events, and sets its next_u. False if memory ran out. */
    bool (*find_events)(zc_event_search *search, zc_line_group *group);

    /* Applies the events of u + lag, as their polynomials stand at u. Returns the pieces that they
     * add, less those they take out. */
    int32_t (*apply_events)(const zc_tile *tile, int32_t u, const zc_event *events, int32_t count);

    /* Adds the strip to as many sums and products, and steps it twice if it lags. Returns every bit
     * of those sums.
     */
    uint64_t (*shift)(const zc_tile *tile, uint64_t *sums, uint64_t *products,
                      const zc_coming_data *soon);
} zc_shift_loops;

ZC_DECLARE_LOOPS(zc_shift_loops);
