/* Counts and tables up to symmetry or congruence. Each orbit that the walk gives is one kind of
 * figure, and counts from the least grid that holds it. */
#include <stdlib.h>

#include "base/error.h"
#include "base/headroom.h"
#include "breakdown/subtotals.h"
#include "walk/orbits.h"

enum { STRETCHES = 32, LEAST_STRETCH = 1 << 20 }; /* of sizes, for an even progress */

/* firsts[n] gets the kinds that first fit the grid n; for a count, firsts[0] gets all. */
static bool tally_kinds(int64_t *firsts, zc_orbit_walk *walk)
{
    const zc_request *const request = walk->request;
    const zc_range sizes = zc_all_wanted_sizes(request);
    const int64_t width = zc_max(sizes.last / STRETCHES, LEAST_STRETCH);
    for (int64_t first = sizes.first; first <= sizes.last; first += width) {
        walk->pace->fraction = (double)(first - sizes.first) / (double)sizes.last;
        for (uint32_t i = 0; zc_nth_shape(request, i); i++) {
            zc_start_orbits(walk, zc_nth_shape(request, i), (zc_range){first, first + width - 1});
            while (zc_next_orbit(walk)) {
                if (!request->job.is_table) {
                    firsts[0]++;
                    continue;
                }
                const zc_extent extent = zc_extent_of(&request->grid, &walk->orbit);
                firsts[zc_least_grid(&request->grid, &extent)]++;
                firsts[walk->bettered] -= walk->bettered > 0;
            }
        }
    }
    return !walk->pace->cancelled;
}

static bool give_terms(const zc_request *request, const int64_t *firsts, zc_term_fn on_term,
                       void *context)
{
    const zc_job *const job = &request->job;
    const uint64_t last = job->is_table ? job->last : job->box.n[0];
    mpz_t value;
    mpz_init_set_si(value, firsts[0]);
    bool going = true;
    for (uint64_t n = job->is_table ? job->first : last, grid = 0; n <= last && going; n++) {
        while (job->is_table && grid < zc_grid_of(request->sequence, n))
            mpz_add_ui(value, value, (uint64_t)firsts[++grid]);
        going = on_term(n, value, context) == 0;
    }
    mpz_clear(value);
    return going;
}

zc_status zc_count_kinds(const zc_request *request, zc_pace *pace, zc_term_fn on_term,
                         void *context, zc_error *error)
{
    const size_t cells = request->job.is_table ? (size_t)request->room.along[2] + 1 : 1;
    zc_status status = zc_check_memory(cells * sizeof(int64_t), error);
    if (status != ZC_OK)
        return status;
    zc_orbit_walk walk = {request, pace};
    int64_t *const firsts = calloc(cells, sizeof *firsts);
    if (!firsts || !zc_open_orbits(&walk))
        status = ZC_NO_MEMORY;
    else if (!tally_kinds(firsts, &walk) || !give_terms(request, firsts, on_term, context))
        status = ZC_CANCELLED;
    zc_close_orbits(&walk);
    free(firsts);
    return zc_explain(status, error);
}
