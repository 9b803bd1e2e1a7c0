/* Which columns of a table hold a rotation, going by their names. */
#pragma once

#include "geometry/measured.h"
#include "text/cells.h"

#define ZC_MAP_REFUSAL                                                                             \
    "this is a map of orientations, which has no misorientations; orix or MTEX finds its "         \
    "boundaries"

typedef struct {
    zc_measure measure;               /* ZC_AS_NAMED while none is known */
    size_t count;                     /* of all the columns */
    size_t place[ZC_WIDEST_ROTATION]; /* of each number; the three of an axis may share one */
    bool go_by_place;
} zc_columns;

/* Of the form `wanted`, unless that is ZC_AS_NAMED. ZC_NO if the names show no such rotation, and
 * ZC_INVALID if they leave a doubt. */
zc_status zc_columns_by_name(zc_columns *columns, const zc_cells *names, zc_rotation_form wanted,
                             zc_error *error);

/* The columns of that form in their order, but for those of an index. A name may be any that does
 * not speak against it. If `are_names` is false, only the number of the cells counts. */
zc_status zc_columns_by_place(zc_columns *columns, const zc_cells *cells, bool are_names,
                              zc_rotation_form form, zc_error *error);

bool zc_is_wanted(const zc_columns *columns, size_t place);

/* The unit, if the cell has nothing else: deg, (rad). */
zc_unit zc_unit_in(zc_span cell);
