/* A caller's zc_sides, checked. */
#pragma once

#include "geometry/coincidence.h"

typedef struct {
    zc_range sides;
    size_t rank; /* of the one label that is wanted, from 1; 0 for all */
} zc_selection;

/* `list` is for looking up a label, and may be left with its side. */
zc_status zc_select(zc_selection *selection, zc_sides sides, zc_rotation_list *list,
                    zc_error *error);

/* For what knows no classes. `subject` is such as "planes go". */
zc_status zc_refuse_label(zc_sides sides, const char *subject, zc_error *error);

static inline bool zc_is_selected(const zc_selection *selection, size_t rank)
{
    return selection->rank == 0 || selection->rank == rank;
}

/* How much is done at `side`, which may have a fraction, of work that for each odd side in the
 * range is in proportion to that side. */
static inline double zc_fraction_at(zc_range sides, double side)
{
    const double first = (double)(sides.first | 1), end = (double)((sides.last + 1) | 1);
    return (side - first) * (side + first) / ((end - first) * (end + first));
}
