#include "scene/options.h"

#include <math.h>

#include "array.h"
#include "base/error.h"
#include "base/options.h"
#include "request/request.h"

static zc_status check_mesh(const zc_drawing *wanted, zc_error *error)
{
    const struct {
        bool is_given;
        const char *name;
    } of_pictures[] = {{wanted->tessellation, "tessellation"},
                       {wanted->blank, "blank"},
                       {wanted->has_grid, "grid"},
                       {wanted->labels, "labels"},
                       {wanted->has_view, "view"},
                       {wanted->within, "within"},
                       {wanted->each, "each"},
                       {wanted->columns > 0, "columns"},
                       {wanted->caption, "caption"},
                       {wanted->board, "board"},
                       {wanted->has_width, "width"},
                       {wanted->plain, "plain"},
                       {wanted->mono, "mono"}};
    for (size_t i = 0; i < ZC_LENGTH(of_pictures); i++)
        if (of_pictures[i].is_given)
            return zc_fail(error, ZC_INVALID, "a mesh has only the figures; --%s needs a picture",
                           of_pictures[i].name);
    return ZC_OK;
}

static zc_status check_grid(const zc_drawing *wanted, zc_error *error)
{
    const uint64_t *const n = wanted->grid.n;
    for (uint32_t i = 0; i < 3 && wanted->has_grid; i++)
        if (n[i] > (uint64_t)ZC_MAX_COORDINATE)
            return zc_fail(error, ZC_LIMIT, "the grid is past the limit of 10^15 for a coordinate");
    if (wanted->has_grid && zc_respell_grid(&(zc_within){wanted->within},
                                            &(zc_box){{n[0], n[1], n[2]}}, error) != ZC_OK)
        return ZC_INVALID;
    if (!wanted->board)
        return ZC_OK;
    if (wanted->board->count == 0)
        return zc_fail(error, ZC_INVALID, "the board has no pegs");
    const zc_status status =
        zc_check_limit(wanted->board->count, ZC_MAX_POINTS, "the pegs of a board", error);
    return status == ZC_OK ? zc_check_coordinates((const int64_t *)wanted->board->at,
                                                  3 * wanted->board->count, error)
                           : status;
}

zc_status zc_check_drawing(const zc_drawing *wanted, zc_error *error)
{
    if (wanted->is_mesh)
        return check_mesh(wanted, error);
    const struct {
        bool is_so;
        const char *fault;
    } faults[] = {
        {wanted->has_view && !(isfinite(wanted->azimuth) && fabs(wanted->elevation) <= 90),
         "a view is AZIMUTH,ELEVATION in degrees; the elevation is from -90 to 90"},
        {wanted->has_width && !(wanted->width >= 10 && wanted->width <= 1200),
         "the printed width is from 10 to 1200 millimetres"},
        {!zc_within_name(wanted->within), "there is no grid of that number"},
        {wanted->columns > 0 && !wanted->each, "--columns needs --each"},
        {wanted->caption && !wanted->each, "--caption needs --each"},
        {wanted->blank && !wanted->has_grid && !wanted->board,
         "--blank needs --grid GRID or --board FILE"},
        {wanted->board && wanted->within, "give --board or --within, not both"}};
    for (size_t i = 0; i < ZC_LENGTH(faults); i++)
        if (faults[i].is_so)
            return zc_fail(error, ZC_INVALID, "%s", faults[i].fault);
    return check_grid(wanted, error);
}

zc_status zc_check_contents(const zc_drawing *wanted, const zc_scene *s, const zc_options *options,
                            zc_error *error)
{
    const bool is_empty = s->figure_count + s->path_count == 0;
    if (is_empty && !wanted->blank && !wanted->board)
        return zc_fail(error, ZC_INVALID, "there are no figures to draw");
    if (wanted->tessellation && s->tiling_count == 0)
        return zc_fail(error, ZC_INVALID,
                       "a tessellation needs a triangle, a hexagon or a tetrahedron");
    if (wanted->tetrahedra && !s->bare_cubes)
        return zc_fail(error, ZC_INVALID, "--tetrahedra needs a cube among the figures");
    if (wanted->blank && wanted->labels)
        return zc_fail(error, ZC_INVALID, "--labels is for vertices, and a blank board has none");
    if (is_empty && !wanted->blank)
        zc_warn(options, "there are no figures, so the board is blank");
    return ZC_OK;
}
