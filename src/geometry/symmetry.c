#include "geometry/symmetry.h"

#include <stdlib.h>

zc_vector zc_apply_symmetry(uint32_t g, zc_vector v)
{
    static const uint8_t orders[6][3] = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2},
                                         {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    const uint8_t *const order = orders[g % ZC_ORIENTATIONS / 4];
    const uint32_t flips = g < ZC_ORIENTATIONS ? g % 4 : ~(g % 4);
    zc_vector image;
    for (uint32_t i = 0; i < 3; i++)
        image.x[i] = flips >> i & 1 ? -v.x[order[i]] : v.x[order[i]];
    return image;
}

zc_frame zc_image_of_frame(uint32_t g, const zc_frame *frame)
{
    zc_frame image;
    for (uint32_t j = 0; j < 3; j++)
        image.edge[j] = zc_positive(zc_apply_symmetry(g, frame->edge[j]));
    zc_sort_vectors(image.edge, 3);
    return image;
}

int zc_frame_compare(const zc_frame *a, const zc_frame *b)
{
    int order = 0;
    for (uint32_t j = 0; j < 3 && order == 0; j++)
        order = zc_vector_compare(a->edge[j], b->edge[j]);
    return order;
}

static int by_frame(const void *a, const void *b)
{
    return zc_frame_compare(a, b);
}

uint32_t zc_frame_orbit(zc_frame images[ZC_ORIENTATIONS], const zc_frame *frame)
{
    for (uint32_t g = 0; g < ZC_ORIENTATIONS; g++)
        images[g] = zc_image_of_frame(g, frame);
    qsort(images, ZC_ORIENTATIONS, sizeof *images, by_frame);
    uint32_t count = 1;
    for (uint32_t g = 1; g < ZC_ORIENTATIONS; g++)
        if (zc_frame_compare(&images[g], &images[count - 1]) != 0)
            images[count++] = images[g];
    return count;
}

uint32_t zc_least_image(zc_frame *least, const zc_frame *frame)
{
    *least = zc_image_of_frame(0, frame);
    uint32_t ties = 1; /* the order of the stabiliser */
    for (uint32_t g = 1; g < ZC_ORIENTATIONS; g++) {
        const zc_frame image = zc_image_of_frame(g, frame);
        const int order = zc_frame_compare(&image, least);
        if (order < 0)
            *least = image;
        ties = order < 0 ? 1 : ties + (order == 0);
    }
    return ZC_ORIENTATIONS / ties;
}

zc_vector zc_sorted_sizes(zc_vector v)
{
    int64_t sizes[3];
    for (uint32_t i = 0; i < 3; i++)
        sizes[i] = (int64_t)zc_abs(v.x[i]);
    zc_sort3(sizes);
    return zc_vector_from(sizes);
}

uint32_t zc_plane_orbit_size(zc_vector normal)
{
    const zc_vector v = zc_sorted_sizes(normal);
    const uint32_t orders = v.x[0] == v.x[2] ? 1 : v.x[0] == v.x[1] || v.x[1] == v.x[2] ? 3 : 6;
    const uint32_t signs = v.x[1] == 0 ? 1 : v.x[0] == 0 ? 2 : 4;
    return orders * signs;
}
