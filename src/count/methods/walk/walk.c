/* The counts and tables of the walk; sizes.c and labels.c have its breakdowns. */
#include "count/methods/walk/walk.h"

#include <stdlib.h>

/* Goes to just before the first orbit of shape `index` of the sum. False past the last. */
static bool start_shape(zc_orbit_walk *walk, uint32_t index)
{
    const zc_shape *const shape = zc_nth_shape(walk->request, index);
    walk->span = 1 / (double)walk->request->sequence->shapes;
    walk->before = walk->span * index;
    if (shape)
        zc_start_orbits(walk, shape, ZC_ANY_SIZE);
    return shape;
}

static zc_status count(mpz_t value, const zc_request *request, zc_pace *pace)
{
    zc_orbit_walk walk = {request, pace};
    if (!zc_open_orbits(&walk))
        return ZC_NO_MEMORY;
    zc_restart_pace(pace);
    zc_wide sixths = zc_wide_from(0);
    for (uint32_t i = 0; start_shape(&walk, i); i++)
        while (zc_next_orbit(&walk))
            sixths = zc_wide_add(sixths, zc_wide_from(walk.sixths));
    zc_close_orbits(&walk);
    zc_set_sixths(value, request, sixths);
    return pace->cancelled ? ZC_CANCELLED : ZC_OK;
}

/* ---- A table where an orbit is one figure, and counts from the least grid that holds it ---- */

static size_t bytes_of_table(const zc_request *request)
{
    return (size_t)(request->grid.size + 1) * sizeof(int64_t);
}

/* firsts[n] gets those that first fit the grid n. */
static bool tally_firsts(int64_t *firsts, zc_orbit_walk *walk)
{
    for (uint32_t i = 0; start_shape(walk, i); i++)
        while (zc_next_orbit(walk)) {
            const zc_extent extent = zc_extent_of(&walk->request->grid, &walk->orbit);
            firsts[zc_least_grid(&extent)]++;
            firsts[walk->bettered] -= walk->bettered > 0;
        }
    return !walk->pace->cancelled;
}

static bool give_sums(const zc_request *request, const int64_t *firsts, const zc_sink *sink)
{
    mpz_t value;
    mpz_init(value);
    bool going = true;
    for (uint64_t n = request->job.first, size = 0; n <= request->job.last && going; n++) {
        while (size < zc_size_at(request->sequence, n))
            mpz_add_ui(value, value, (uint64_t)firsts[++size]);
        going = zc_give_term(sink, request, n, value);
    }
    mpz_clear(value);
    return going;
}

static zc_status give_table(const zc_request *request, zc_pace *pace, const zc_sink *sink)
{
    zc_orbit_walk walk = {request, pace};
    int64_t *const firsts = calloc(1, bytes_of_table(request));
    zc_status status = firsts && zc_open_orbits(&walk) ? ZC_OK : ZC_NO_MEMORY;
    if (status == ZC_OK && !(tally_firsts(firsts, &walk) && give_sums(request, firsts, sink)))
        status = ZC_CANCELLED;
    zc_close_orbits(&walk);
    free(firsts);
    return status;
}

static zc_status split(const zc_request *request, zc_pace *pace, const zc_sink *sink)
{
    return (request->key == ZC_BY_SIZE ? zc_subtotals_by_size : zc_subtotals_by_class)(request,
                                                                                       pace, sink);
}

/* An orbit takes about 20 ns. A side d has d / 24 classes, and a solid about 3 scales. */
static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    (void)kernel;
    const zc_widths room = zc_room_before(request->room, shape->stretch);
    const zc_u128 shortest = (uint64_t)room.along[0] + 1, middle = (uint64_t)room.along[1] + 1;
    const bool is_axial = !zc_takes(request->job.orientation, ZC_OBLIQUE);
    const zc_u128 start = 1000000; /* so that the least grids are left to the other methods */
    if (!zc_may_hold(&request->grid, shape))
        return start;
    if (zc_is_solid(shape))
        return start + shortest * 50 + (is_axial ? 0 : shortest * shortest / 3);
    return start + middle * (request->job.orientation == ZC_ALIGNED ? 50 : 20 * middle);
}

const zc_algorithm zc_walk = {cost, count, give_table, bytes_of_table, split};
