#include "geometry/selection.h"

#include <inttypes.h>

#include "base/error.h"
#include "geometry/label_text.h"

static zc_status check_rank(const zc_selection *selection, const char *label,
                            zc_rotation_list *list, zc_error *error)
{
    const int64_t side = selection->sides.last;
    if (side % 2 == 0)
        return zc_fail(error, ZC_INVALID, "no class has the label %.40s: Sigma is always odd",
                       label);
    if (!zc_list_rotations(list, side))
        return zc_out_of_memory(error);
    if (list->count == 1)
        return zc_fail(error, ZC_INVALID,
                       "no class has the label %.40s: Sigma %" PRId64
                       " has one rotation, whose label has no letter",
                       label, side);
    if (selection->rank <= list->count)
        return ZC_OK;
    char last[24];
    zc_spell_label(last, sizeof last, side, list->count);
    return zc_fail(error, ZC_INVALID,
                   "no class has the label %.40s: the labels run from %" PRId64 "a to %s", label,
                   side, last);
}

zc_status zc_select(zc_selection *selection, zc_sides sides, zc_rotation_list *list,
                    zc_error *error)
{
    size_t rank = 0;
    if (sides.label && !zc_read_label(&sides.last, &rank, sides.label))
        return zc_fail(error, ZC_INVALID, "'%.40s' is not a CSL label, such as 3 or 13b",
                       sides.label);
    const zc_status status = zc_check_limit(sides.last, ZC_MAX_LISTED_SIDE, "a listed side", error);
    if (status != ZC_OK)
        return status;
    const uint64_t first = sides.label                ? sides.last
                           : sides.first > sides.last ? sides.last + 1
                                                      : sides.first;
    *selection = (zc_selection){{(int64_t)first, (int64_t)sides.last}, rank};
    return rank > 0 ? check_rank(selection, sides.label, list, error) : ZC_OK;
}

zc_status zc_refuse_label(zc_sides sides, const char *subject, zc_error *error)
{
    return sides.label
               ? zc_fail(error, ZC_INVALID,
                         "%s by sides, not by a label such as '%.40s'; leave out the letters",
                         subject, sides.label)
               : ZC_OK;
}
