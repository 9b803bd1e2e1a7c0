#include "geometry/invariants.h"

#include "geometry/symmetry.h"

static uint32_t widest_axis(zc_vector widths)
{
    const uint32_t wider = widths.x[1] > widths.x[0];
    return widths.x[2] > widths.x[wider] ? 2 : wider;
}

zc_invariants zc_invariants_of(zc_vector widths, uint32_t orientations)
{
    const uint32_t axis = widest_axis(widths);
    const zc_u128 p = (zc_u128)(widths.x[axis] - widths.x[(axis + 1) % 3]);
    const zc_u128 q = (zc_u128)(widths.x[axis] - widths.x[(axis + 2) % 3]);
    const zc_wide product = zc_wide_product(p, q);
    const zc_wide shifted = zc_wide_add(zc_wide_times(product, 2), zc_wide_from(p + q));
    return (zc_invariants){zc_wide_times(zc_wide_product(p + 1, q + 1), orientations),
                           zc_wide_times(shifted, orientations / 3),
                           zc_wide_times(product, orientations / 3)};
}

zc_u128 zc_paper_count(zc_invariants invariants, int64_t excess)
{
    const zc_u128 x = (zc_u128)excess, y = x + 1;
    return y * y * y * invariants.alpha.low - 3 * x * y * y * invariants.beta.low +
           3 * y * x * x * invariants.gamma.low;
}

uint32_t zc_alpha0(const zc_frame *frame, zc_vector widths)
{
    /* A symmetry leaves the cube where it is if it keeps the frame, and flips only axes that the
     * cube spans from end to end. */
    const zc_i128 m = widths.x[widest_axis(widths)];
    const zc_frame own = zc_image_of_frame(0, frame);
    uint32_t fixing = 1;
    for (uint32_t g = 1; g < ZC_SYMMETRIES; g++) {
        const zc_vector signs = zc_apply_symmetry(g, (zc_vector){{1, 1, 1}});
        bool stays = true;
        for (uint32_t i = 0; i < 3; i++)
            stays = stays && (signs.x[i] > 0 || widths.x[i] == m);
        if (stays) {
            const zc_frame image = zc_image_of_frame(g, frame);
            fixing += zc_frame_compare(&image, &own) == 0;
        }
    }
    return ZC_SYMMETRIES / fixing;
}

zc_i128 zc_gcd_sum(const zc_frame *frame)
{
    return zc_content(frame->edge[0]) + zc_content(frame->edge[1]) + zc_content(frame->edge[2]);
}
