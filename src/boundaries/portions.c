/* zc_nearest_count: how many rows each class has. */
#include <string.h>

#include "array.h"
#include "base/error.h"

typedef struct {
    zc_portion *portions; /* in their order */
    size_t count, capacity;
    uint64_t rows;
    bool is_out_of_memory;
} tally;

/* Labels rise as 3, 13a, 13z, 13aa do; and sigma 0, less 1, is the largest. */
static int compare(const zc_portion *portion, const zc_match *match)
{
    if (portion->sigma != match->sigma)
        return portion->sigma - 1 < match->sigma - 1 ? -1 : 1;
    const int longer = (int)strlen(portion->csl) - (int)strlen(match->csl);
    return longer != 0 ? longer : strcmp(portion->csl, match->csl);
}

static int add_match(const zc_match *match, void *context)
{
    tally *const t = context;
    if (!match->has_data)
        return 0;
    size_t low = 0;
    for (size_t high = t->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (compare(&t->portions[middle], match) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == t->count || compare(&t->portions[low], match) != 0) {
        zc_portion *const portions = zc_grow(t->portions, &t->capacity, t->count, sizeof *portions);
        t->is_out_of_memory = !portions;
        if (!portions)
            return 1;
        t->portions = portions;
        memmove(portions + low + 1, portions + low, (t->count++ - low) * sizeof *portions);
        portions[low] = (zc_portion){match->sigma};
        memcpy(portions[low].csl, match->csl, sizeof match->csl);
    }
    t->portions[low].rows++;
    t->rows++;
    return 0;
}

zc_status zc_nearest_count(const zc_measurements *rotations, const zc_criterion *criterion,
                           zc_portion_fn on_portion, void *context, const zc_options *options,
                           zc_error *error)
{
    tally t = {NULL};
    zc_status status = zc_nearest(rotations, criterion, add_match, &t, options, error);
    status = t.is_out_of_memory ? zc_out_of_memory(error) : status == ZC_NO ? ZC_OK : status;
    for (size_t i = 0; i < t.count && status == ZC_OK; i++) {
        t.portions[i].fraction = (double)t.portions[i].rows / (double)t.rows;
        if (on_portion(&t.portions[i], context) != 0)
            status = zc_cancelled(error);
    }
    free(t.portions);
    return status;
}
