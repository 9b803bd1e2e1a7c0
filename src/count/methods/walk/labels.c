/* The count by class: the paper's sum over its list of irreducible cubes, term by term. A label has
 * one class, or a class and its transpose. Time and memory O(d) for each side d. */
#include "arith/factor.h"
#include "count/methods/walk/walk.h"
#include "geometry/coincidence.h"
#include "geometry/label_text.h"

/* What the filter and the box leave of one shape. */
typedef struct {
    const zc_shape *shape;
    zc_range sizes, scales; /* the scales are those of the present side */
} solid;

typedef struct {
    const zc_request *request;
    solid solids[ZC_SHAPE_COUNT];
    uint32_t count;
    zc_rotation_list list;
    mpz_t value;
} labelling;

static zc_wide sixths_of_class(const labelling *job, zc_quaternion q)
{
    zc_wide sum = zc_wide_from(0);
    for (const solid *s = job->solids; s < job->solids + job->count; s++) {
        if (s->scales.first > s->scales.last)
            continue;
        const zc_grid *const grid = &job->request->grid;
        zc_orbit least = {s->shape};
        zc_set_solid(&least, q, zc_cubes_of(q), 1);
        const zc_extent extent = zc_extent_of(grid, &least);
        const zc_wide places =
            zc_wide_from(grid->kind->measure->sixths_at_scales(grid, &extent, s->scales));
        sum = zc_wide_add(
            sum, zc_wide_times(places, zc_counted_apart(grid, least.images * s->shape->copies)));
    }
    return sum;
}

/* A turned class has the hypotenuse of a coprime triple for its side. */
static bool is_hypotenuse(int64_t side)
{
    const zc_factors factors = zc_factor((uint64_t)side);
    for (uint32_t i = 0; i < factors.count; i++)
        if (factors.prime[i] % 4 != 1)
            return false;
    return true;
}

/* Returns whether the filter may leave anything of this side. */
static bool enter_side(labelling *job, int64_t side)
{
    bool has_scales = false;
    for (solid *s = job->solids; s < job->solids + job->count; s++) {
        s->scales = zc_scales_for(zc_norms_for(s->shape, side, s->sizes));
        has_scales = has_scales || s->scales.first <= s->scales.last;
    }
    return has_scales && (job->request->job.orientation != ZC_TURNED || is_hypotenuse(side));
}

static zc_status give_side(labelling *job, int64_t side, const zc_sink *sink)
{
    if (!zc_list_rotations(&job->list, side))
        return ZC_NO_MEMORY;
    for (size_t i = 0; i < job->list.count; i++) {
        const zc_quaternion q = job->list.rotations[i].q;
        if (!zc_takes(job->request->job.orientation, zc_orientation_of(q)))
            continue;
        zc_wide sixths = sixths_of_class(job, q);
        if (zc_has_mirror(q))
            sixths =
                zc_wide_add(sixths, sixths_of_class(job, (zc_quaternion){q.a, q.b, q.c, -q.d}));
        if (sixths.low == 0 && sixths.high == 0)
            continue;
        zc_subtotal subtotal = {.value = job->value, zc_last_term(job->request)};
        zc_set_sixths(job->value, job->request, sixths);
        zc_spell_label(subtotal.csl, sizeof subtotal.csl, job->list.side,
                       job->list.count > 1 ? i + 1 : 0);
        if (!zc_give(sink, &subtotal))
            return ZC_CANCELLED;
    }
    return ZC_OK;
}

zc_status zc_subtotals_by_class(const zc_request *request, zc_pace *pace, const zc_sink *sink)
{
    labelling job = {request};
    int64_t last = 0;
    for (const zc_shape *shape; (shape = zc_nth_shape(request, job.count)); job.count++) {
        const zc_range sizes = zc_wanted_sizes(request, shape);
        job.solids[job.count] = (solid){shape, sizes};
        last = zc_max(last, zc_last_wanted_side(request, shape, sizes));
    }
    mpz_init(job.value);
    zc_status status = ZC_OK;
    for (int64_t side = 1; side <= last && status == ZC_OK; side += 2) {
        const bool wanted = enter_side(&job, side);
        const double reached = (double)(side - 1) / (double)last;
        if (!zc_keep_pace(pace, wanted ? side : 1, reached * reached))
            status = ZC_CANCELLED;
        else if (wanted)
            status = give_side(&job, side, sink);
    }
    mpz_clear(job.value);
    zc_rotation_list_clear(&job.list);
    return status;
}
