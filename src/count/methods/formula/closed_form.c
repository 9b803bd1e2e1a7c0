#include "count/methods/formula/formula.h"

enum { NANOSECONDS_FOR_A_TERM = 100 };

/* No OEIS sequence of a flat grid has a divisor. */
static zc_status count(mpz_t value, const zc_request *request, zc_pace *pace)
{
    (void)pace;
    ZC_ASSERT(request->sequence->divisor == 1);
    const zc_grid *const grid = &request->grid;
    zc_wide sum = zc_wide_from(0);
    const zc_shape *shape;
    for (uint32_t i = 0; (shape = zc_nth_shape(request, i)); i++)
        if (zc_may_hold(grid, shape))
            sum = zc_wide_add(sum, grid->kind->closed_form(grid, shape, request->job.orientation));
    zc_mpz_set_wide(value, sum);
    return ZC_OK;
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    (void)shape, (void)kernel;
    const uint64_t first = zc_first_term(request), last = zc_last_term(request);
    return last > first ? (zc_u128)(last - first) * NANOSECONDS_FOR_A_TERM : 0;
}

const zc_algorithm zc_closed_form = {cost, count};
