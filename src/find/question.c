#include "find/question.h"

#include <inttypes.h>

#include "array.h"
#include "base/error.h"

static zc_status refuse_stray(const int64_t x[3], const zc_point_set *set, zc_layout layout,
                              zc_error *error)
{
    char point[80];
    snprintf(point, sizeof point, "(%" PRId64 ", %" PRId64 ", %" PRId64 ")", x[0], x[1], x[2]);
    if (layout == ZC_LAYOUT_ANY || layout == ZC_LAYOUT_POINTS || set->count == 0)
        return zc_fail(error, ZC_INVALID,
                       "no figure can go through %s, which is not among the points", point);
    const int32_t *const first = set->points->x, *const last = set->points[set->count - 1].x;
    return zc_fail(error, ZC_INVALID,
                   "no figure can go through %s, which is no peg; in the coordinates that find "
                   "prints, this board has pegs from (%" PRId32 ", %" PRId32 ", %" PRId32
                   ") to (%" PRId32 ", %" PRId32 ", %" PRId32 ")",
                   point, first[0], first[1], first[2], last[0], last[1], last[2]);
}

static zc_status take_through(zc_question *question, const zc_points *through, zc_layout layout,
                              zc_error *error)
{
    for (size_t i = 0; i < through->count; i++) {
        const uint32_t index = *zc_entry_for(&question->set, through->at[i]);
        if (index == ZC_NO_POINT)
            return refuse_stray(through->at[i], &question->set, layout, error);
        uint32_t k = 0;
        while (k < question->through_count && question->through[k] != index)
            k++;
        if (k == question->through_count && k < ZC_LENGTH(question->through))
            question->through[question->through_count++] = index;
    }
    return ZC_OK;
}

static uint32_t shapes_in_plane(const zc_point_set *set, zc_layout layout)
{
    const uint32_t square = 1U << ZC_SQUARES, others = 1U << ZC_TRIANGLES | 1U << ZC_HEXAGONS;
    return layout == ZC_LAYOUT_STAGGERED ? others : set->is_level ? square : square | others;
}

zc_status zc_read_question(zc_question *question, const zc_points *points, const zc_points *through,
                           zc_error *error)
{
    zc_job *const job = &question->request.job;
    const bool is_unnamed = job->what == ZC_UNNAMED;
    if (!is_unnamed && !zc_shape_of(job->what))
        return zc_fail(error, ZC_INVALID, "only one of the six shapes can be found among points");
    if (job->is_table || job->within)
        return zc_fail(error, ZC_INVALID,
                       "the points are the grid, so there is no other, and no table");
    job->box = (zc_box){{0}};
    zc_status status = zc_read_request(&question->request, error);
    question->shape = zc_shape_of(job->what);
    if (status == ZC_OK)
        status = zc_point_set_init(&question->set, points, error);
    if (status == ZC_OK && is_unnamed && zc_lies_in_a_plane(&question->set))
        return zc_refuse_unnamed("a flat set of points",
                                 shapes_in_plane(&question->set, points->layout), error);
    return status == ZC_OK && through ? take_through(question, through, points->layout, error)
                                      : status;
}
