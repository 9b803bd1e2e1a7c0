#include "geometry/polygon_planes.h"

#include "geometry/symmetry.h"

zc_polygon_plane zc_plane_of_cube(zc_ring ring, const zc_frame *frame, int64_t side, uint32_t axis)
{
    if (ring == ZC_GAUSSIAN)
        return (zc_polygon_plane){side, frame->edge[axis], frame->edge[(axis + 1) % 3],
                                  frame->edge[(axis + 2) % 3]};
    zc_frame turned = *frame;
    if (axis < 3)
        turned.edge[axis] = zc_times(turned.edge[axis], -1);
    return (zc_polygon_plane){side, zc_diagonal(frame, axis),
                              zc_subtract(turned.edge[1], turned.edge[0]),
                              zc_subtract(turned.edge[2], turned.edge[0])};
}

zc_frame zc_plane_multiple(zc_ring ring, const zc_polygon_plane *plane, int64_t m, int64_t n)
{
    return (zc_frame){{zc_combine(m, plane->u, n, plane->v),
                       zc_combine(-n, plane->u, ring ? m + n : m, plane->v)}};
}

/* A polygon's width along an axis is at least its least width in its own plane, times the sine of
 * the angle from the axis to the normal (a, b, c). For the axis of a that gives
 *
 *     norm(m, n) (b^2 + c^2) <= (1 + ring) width^2. */
static int64_t tilt_bound(zc_ring ring, int64_t width)
{
    return (1 + (int64_t)ring) * width * width;
}

int64_t zc_polygon_reach(zc_ring ring, zc_widths room)
{
    /* Along the middle axis the two squares of the tilt bound are half the normal's or more, and
     * along the longest two thirds. For squares Prince Rupert's constant, sqrt(9/8), is sharper. */
    const int64_t middle = room.along[1] * room.along[1], longest = room.along[2] * room.along[2];
    return ring ? zc_min(4 * middle / 3, longest) : zc_min(2 * middle, 9 * longest / 8);
}

int64_t zc_last_side(const zc_shape *shape, zc_widths room)
{
    if (zc_is_solid(shape))
        return zc_greatest_side(shape->summands, room.along[0]);
    /* A flat box holds only the squares of the unit cube's planes. */
    const int64_t last = zc_small_sqrt(zc_polygon_reach(shape->ring, room));
    return room.along[0] > 0 ? last : zc_min(last, 1);
}

int64_t zc_plane_reach(zc_ring ring, zc_widths room, zc_vector normal)
{
    const zc_vector sizes = zc_sorted_sizes(normal);
    const int64_t square = (int64_t)zc_dot(normal, normal);
    int64_t reach = zc_polygon_reach(ring, room) / zc_max(ring ? square / 3 : square, 1);
    for (uint32_t i = 0; i < 3; i++) {
        const int64_t others = square - (int64_t)(sizes.x[2 - i] * sizes.x[2 - i]);
        if (others > 0)
            reach = zc_min(reach, tilt_bound(ring, room.along[i]) / others);
    }
    return reach;
}

/* A pair u, v = tau u of the plane, read as three numbers u_i + v_i tau' of the ring, is a multiple
 * of the least pair; their gcd is the multiplier. */
static zc_polygon_plane plane_with_normal(zc_ring ring, zc_vector normal, int64_t side)
{
    const zc_vector across = zc_cross(normal, (zc_vector){{1, 0, 0}});
    const zc_vector along = zc_times(across, side), turned = zc_cross(normal, across);
    const zc_vector u = ring ? zc_times(along, 2) : along;
    const zc_vector v = ring ? zc_add(along, turned) : turned;

    /* With tau' = tau - ring, multiplying by tau' takes (u, v) to another pair of the plane. */
    zc_quadratic numbers[3], divisor = {0, 0};
    for (uint32_t i = 0; i < 3; i++) {
        numbers[i] = (zc_quadratic){ring ? u.x[i] - v.x[i] : u.x[i], v.x[i]};
        divisor = zc_quadratic_gcd(ring, numbers[i], divisor);
    }
    zc_polygon_plane plane = {.side = side, .normal = normal};
    for (uint32_t i = 0; i < 3; i++) {
        const zc_quadratic least = zc_quadratic_divide(ring, numbers[i], divisor);
        plane.u.x[i] = ring ? least.x + least.y : least.x;
        plane.v.x[i] = least.y;
    }

    /* The gcd is fixed only up to a unit. Take the greatest u, for the same order everywhere. */
    zc_polygon_plane turning = plane;
    for (uint32_t turn = 1; turn < 2 * zc_axis_count(ring) - 2; turn++) {
        const zc_frame next = zc_plane_multiple(ring, &turning, 0, 1);
        turning.u = next.edge[0];
        turning.v = next.edge[1];
        if (zc_vector_compare(turning.u, plane.u) > 0)
            plane = turning;
    }
    return plane;
}

/* ---- The planes that fit, from their normals ---- */

static void enter_side(zc_plane_walk *walk, int64_t side)
{
    const int64_t square = (walk->ring ? 3 : 1) * side * side;
    const int64_t least_square =
        zc_max((square + 2) / 3, square - tilt_bound(walk->ring, walk->room.along[0]));
    walk->sides.first = side;
    walk->c = zc_small_sqrt(least_square - 1);
    walk->next = walk->count = 0;
}

void zc_start_fitting_planes(zc_plane_walk *walk, zc_ring ring, zc_widths room, zc_range sides,
                             zc_slice slice)
{
    walk->ring = ring;
    walk->by_normals = true;
    walk->room = room;
    walk->sides = sides;
    walk->side_step = 2 * slice.count;
    enter_side(walk, sides.first + 2 * slice.index);
}

/* Moves on to the next largest coordinate c, and finds the other two. */
static void next_pairs(zc_plane_walk *walk)
{
    const int64_t side = walk->sides.first, c = ++walk->c;
    const int64_t rest = (walk->ring ? 3 : 1) * side * side - c * c;
    walk->next = 0;
    walk->count = 0;

    /* No sum of two squares has an odd part that is 3 modulo 4. That spares half the factoring. */
    if (rest > 0 && (rest >> __builtin_ctzll((uint64_t)rest)) % 4 == 1) {
        const zc_factors factors = zc_factor((uint64_t)rest);
        walk->count = zc_two_squares(walk->pairs, &factors, NULL);
    } else if (rest == 0) {
        walk->pairs[walk->count++] = (zc_square_pair){0, 0};
    } else if (rest < 0) {
        enter_side(walk, side + walk->side_step);
    }
}

static bool next_fitting_plane(zc_polygon_plane *plane, uint32_t *images, zc_plane_walk *walk)
{
    for (; walk->sides.first <= walk->sides.last; next_pairs(walk))
        while (walk->next < walk->count) {
            const zc_square_pair pair = walk->pairs[walk->next++];
            const zc_vector normal = {{pair.small, pair.large, walk->c}};
            if (pair.large <= walk->c && zc_content(normal) == 1 &&
                zc_plane_reach(walk->ring, walk->room, normal) > 0) {
                *plane = plane_with_normal(walk->ring, normal, walk->sides.first);
                *images = zc_plane_orbit_size(normal);
                return true;
            }
        }
    return false;
}

/* ---- The planes of the chamber ---- */

void zc_start_planes_of(zc_plane_walk *walk, zc_ring ring, zc_run_walk runs)
{
    walk->ring = ring;
    walk->by_normals = false;
    walk->runs = runs;
    walk->run.count = 0;
    walk->next = walk->count = zc_axis_count(ring);
}

static bool next_cube(zc_plane_walk *walk)
{
    while (walk->run.count == 0)
        if (!zc_next_run(&walk->run, &walk->runs))
            return false;
    const zc_quaternion q = zc_take_point(&walk->run);
    walk->frame = zc_frame_of(q);
    walk->side = (int64_t)zc_side_of(q);
    walk->next = 0;
    return true;
}

/* A symmetric cube may have several axes that are images of each other. */
static bool repeats_an_axis(zc_plane_walk *walk, zc_vector normal, uint32_t axis)
{
    walk->sizes[axis] = zc_sorted_sizes(normal);
    for (uint32_t earlier = 0; earlier < axis; earlier++)
        if (zc_vector_compare(walk->sizes[earlier], walk->sizes[axis]) == 0)
            return true;
    return false;
}

bool zc_next_plane(zc_polygon_plane *plane, uint32_t *images, zc_plane_walk *walk)
{
    if (walk->by_normals)
        return next_fitting_plane(plane, images, walk);
    while (walk->next < walk->count || next_cube(walk)) {
        const uint32_t axis = walk->next++;
        const bool is_generic = walk->run.cubes == ZC_GENERIC_CUBES;
        *plane = zc_plane_of_cube(walk->ring, &walk->frame, walk->side, axis);
        *images = is_generic ? ZC_GENERIC_CUBES : zc_plane_orbit_size(plane->normal);
        if ((is_generic || !repeats_an_axis(walk, plane->normal, axis)) &&
            zc_content(plane->normal) == 1)
            return true;
    }
    return false;
}
