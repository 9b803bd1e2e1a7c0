/* c = copies * E[ 1/(2 m^2) - e1/(3 m^3) + e2/(4 m^4) - e3/(5 m^5) ]   (docs/mathematics.md)
 *
 * The mean is over uniform rotations of the solid of the unit cube, or of the polygon of side 1; m
 * is the largest of its three widths, and e1, e2, e3 are their elementary symmetric functions. A
 * polygon lacks the cube's symmetry, so it is laid across each axis or diagonal of the cube in
 * turn.
 *
 * The rotations are the points q = (1, B, C, +-D) of the chamber, of the density 1 / |q|^4. The
 * bracket has the degree -2 in the widths, so it takes in that density if the matrix of q is not
 * divided by |q|^2. The chamber is the unit cube of (x, y, z), with
 *
 *     D = x C,   C = y B,   B = z / (1 + y + x y).
 *
 * The integrand is one rational function on each of a few cells, and has creases between them. A
 * rule converges fast only within a cell, so each of the three nested integrals is cut wherever the
 * *pattern* of what it integrates changes. A point's pattern is its formula; a line's or a plane's
 * is the sequence of the patterns along it. Bisection finds the cuts. One that it missed would
 * show, because two rules would then disagree.
 */
#include "estimate/integral.h"

#include "geometry/polygon_planes.h"

enum { AXES = 3, MAX_PIECES = 64 };

/* A crease that is missed by e costs about e^2 along z, e^3 along y and e^4 along x. Each gap is
 * far wider than the next, so the slivers that one axis cannot resolve do not cut the one above. */
static const double gaps[AXES] = {0x1p-12, 0x1p-22, 0x1p-34};

/* No crease is looked for this near to a wall, where many formulas tie. A polygon's creases
 * touch the wall y = 1, and leave slivers there that are mere noise. */
static const double solid_margins[AXES] = {0x1p-7, 0x1p-14, 0x1p-34},
                    polygon_margins[AXES] = {0x1p-7, 0x1p-12, 0x1p-34};

typedef struct {
    /* A width is the sum of the `summands` largest sizes in a row, with these for columns. */
    double edges[3][3];
    uint32_t summands;
    const double *margins;
    const zc_rule *rule;
    double sign; /* of D */
    double at[AXES];
} integral;

typedef struct {
    uint32_t count;
    double start[MAX_PIECES + 1];
    uint64_t pattern[MAX_PIECES];
} pieces;

typedef struct {
    double widths[3], largest, volume; /* the last is the Jacobian of (B, C, D) */
    uint64_t pattern;
} point;

static inline point point_of(const integral *job)
{
    const double x = job->at[0], y = job->at[1], reach = 1 / (1 + y + x * y);
    const double b = job->at[2] * reach, c = y * b, d = job->sign * x * c;
    const double base = (1 - b * b - c * c - d * d) / 2;
    const double halves[3][3] = {{base + b * b, b * c - d, b * d + c},
                                 {b * c + d, base + c * c, c * d - b},
                                 {b * d - c, c * d + b, base + d * d}};
    point p = {.volume = b * c * reach};
    uint32_t widest = 0;
    for (uint32_t i = 0; i < 3; i++) {
        double row[3];
        for (uint32_t j = 0; j < 3; j++)
            row[j] = halves[i][0] * job->edges[j][0] + halves[i][1] * job->edges[j][1] +
                     halves[i][2] * job->edges[j][2];
        for (uint32_t j = 0; j < 3; j++) {
            const double size = fabs(row[j]);
            const uint32_t larger =
                (fabs(row[(j + 1) % 3]) > size ? 1U : 0) + (fabs(row[(j + 2) % 3]) > size ? 1U : 0);
            const bool counts = larger < job->summands;
            p.widths[i] += counts ? 2 * size : 0;
            p.pattern = 4 * p.pattern + (counts ? 1U + (row[j] < 0) : 0);
        }
        widest = p.widths[i] > p.widths[widest] ? i : widest;
    }
    p.largest = p.widths[widest];
    p.pattern = 4 * p.pattern + widest;
    return p;
}

static double integrand(const integral *job)
{
    const point p = point_of(job);
    const double inverse = 1 / p.largest;
    const double u = p.widths[0] * inverse, v = p.widths[1] * inverse, w = p.widths[2] * inverse;
    return p.volume * inverse * inverse *
           (30 - 20 * (u + v + w) + 15 * (u * v + v * w + w * u) - 12 * u * v * w) / 60;
}

/* NOLINTBEGIN(misc-no-recursion): over three axes, and a bisection along each */

static void cut(pieces *line, integral *job, uint32_t axis);

/* Of all that lies at `where` along this axis. */
static uint64_t pattern_at(integral *job, uint32_t axis, double where)
{
    job->at[axis] = where;
    if (axis == AXES - 1)
        return point_of(job).pattern;
    pieces line;
    cut(&line, job, axis + 1);
    uint64_t hash = 0;
    for (uint32_t i = 0; i < line.count; i++)
        hash = (hash ^ hash >> 29 ^ line.pattern[i]) * UINT64_C(0x9e3779b97f4a7c15);
    return hash;
}

/* Goes on from the last piece, which holds `low`, to `high`. */
static void cut_between(pieces *line, integral *job, uint32_t axis, double low, double high,
                        uint64_t at_high)
{
    if (line->pattern[line->count - 1] == at_high || line->count == MAX_PIECES)
        return;
    const double middle = (low + high) / 2;
    if (high - low < gaps[axis]) {
        line->start[line->count] = middle;
        line->pattern[line->count++] = at_high;
        return;
    }
    cut_between(line, job, axis, low, middle, pattern_at(job, axis, middle));
    cut_between(line, job, axis, middle, high, at_high);
}

static void cut(pieces *line, integral *job, uint32_t axis)
{
    const double low = job->margins[axis], high = 1 - low;
    line->count = 1;
    line->start[0] = 0;
    line->pattern[0] = pattern_at(job, axis, low);
    cut_between(line, job, axis, low, high, pattern_at(job, axis, high));
    line->start[line->count] = 1;
}

static double integrate(integral *job, uint32_t axis)
{
    pieces line;
    cut(&line, job, axis);
    double total = 0;
    for (uint32_t i = 0; i < line.count; i++) {
        const double length = line.start[i + 1] - line.start[i];
        double sum = 0;
        for (uint32_t k = 0; k < job->rule->count; k++) {
            job->at[axis] = line.start[i] + length * job->rule->node[k];
            sum += job->rule->weight[k] *
                   (axis == AXES - 1 ? integrand(job) : integrate(job, axis + 1));
        }
        total += length * sum;
    }
    return total;
}

/* NOLINTEND(misc-no-recursion) */

/* A solid's three edges; a square's u and v; or u, v and u - v of a triangle. */
static integral lay_out(const zc_shape *shape, uint32_t axis)
{
    const bool is_solid = zc_is_solid(shape), is_square = !is_solid && shape->ring == ZC_GAUSSIAN;
    integral job = {.summands = is_solid    ? shape->summands
                                : is_square ? 2
                                            : 1,
                    .margins = is_solid ? solid_margins : polygon_margins};
    for (uint32_t j = 0; j < 3; j++) {
        const uint32_t next = (j + 1) % 3;
        if (is_solid || is_square) {
            job.edges[j][j] = is_square && j == axis ? 0 : shape->stretch;
        } else {
            job.edges[j][j] = shape->stretch * (j == axis ? -M_SQRT1_2 : M_SQRT1_2);
            job.edges[j][next] = shape->stretch * (next == axis ? M_SQRT1_2 : -M_SQRT1_2);
        }
    }
    return job;
}

double zc_mean_places(const zc_shape *shape, const zc_rule *rule)
{
    /* The unit sphere has the volume 2 pi^2, and holds 1152 chambers. */
    const double both_chambers = 2 * (2 * M_PI * M_PI / 1152);
    const uint32_t axes = zc_is_solid(shape) ? 1 : zc_axis_count(shape->ring);
    double sum = 0;
    for (uint32_t i = 0; i < 2 * axes; i++) {
        integral job = lay_out(shape, i / 2);
        job.rule = rule;
        job.sign = i % 2 ? -1 : 1;
        sum += integrate(&job, 0);
    }
    return shape->copies * sum / axes / both_chambers;
}
