/* Uniform draws: the choice between the two ways. */
#include "base/error.h"
#include "list/listing.h"

/* Few triangles fit a thin box, so most proposals would fail; but few are quick to walk. A walk
 * serves a batch of draws in time thickness^2, where each draw by rejection takes about twice
 * (breadth / thickness)^2 - 1 longer than in a cube. */
static bool suits_ranks(const zc_sampling *job)
{
    if (job->listing.request.grid.up_to->joins_images) /* which rejection cannot do */
        return true;
    const zc_widths room = job->listing.request.room;
    const zc_i128 thickness = room.along[0], breadth = room.along[1], walk = thickness * thickness;
    const zc_i128 batch = job->draws < ZC_DRAWS_OF_A_WALK ? job->draws : ZC_DRAWS_OF_A_WALK;
    return job->listing.shape->ring == ZC_EISENSTEIN &&
           walk * walk < 2 * batch * (breadth * breadth - walk);
}

zc_status zc_sample(const zc_job *asked, uint64_t draws, uint64_t seed, zc_figure_fn on_figure,
                    void *context, const zc_options *options, zc_error *error)
{
    zc_sampling job = {.draws = draws, .random = zc_random_from(seed), on_figure, context};
    zc_status status = zc_read_listing(&job.listing, ZC_TO_SAMPLE, asked, options, error);
    if (status != ZC_OK || draws == 0)
        return status;

    /* The least figure of a shape is that of the unit cube, and only a square is flat. */
    const zc_request *const request = &job.listing.request;
    const bool holds_any = request->room.along[job.listing.shape->id == ZC_SQUARES ? 1 : 0] >=
                           job.listing.shape->stretch;
    if (holds_any && request->job.side_squared == 0 && !suits_ranks(&job))
        status = zc_sample_by_rejection(&job);
    if (holds_any && status == ZC_OK && job.drawn < draws)
        status = zc_sample_by_rank(&job);
    if (status == ZC_OK && job.drawn < draws)
        return zc_fail(error, ZC_NO, "the grid holds no %s%s to draw",
                       zc_is_narrowed(request) ? "such " : "", job.listing.shape->singular);
    return zc_explain(status, error);
}
