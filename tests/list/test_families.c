/* Every grid, equivalence and filter: lists against a search from the definitions, with canonical
 * forms, and counts, breakdowns and tables against those lists. */
#include <string.h>

#include "support/counting.h"

enum { MOST = 20, MOST_OF_POLYGONS = 9 }; /* the sides of the grids */

/* Vertices in lexicographic order, moved until the first is the origin. */
typedef struct {
    int8_t v[8][3];
} form;

/* A figure up to translation. */
typedef struct {
    form own;
    size_t least_image; /* the index of the least of its 48 images */
    uint64_t size;
    zc_orientation orientation;
    char csl[24];
    uint64_t places, listed;
} entry;

typedef struct {
    zc_what shape;
    uint32_t vertices;
    int64_t most;
    entry *entries; /* sorted */
    size_t count, capacity;
    zc_box box;
    zc_job filter;
    int64_t before[3]; /* the first vertex of the last figure listed */
} catalogue;

static int by_point(const void *a, const void *b)
{
    const int8_t *const p = a, *const q = b;
    return p[0] != q[0] ? p[0] - q[0] : p[1] != q[1] ? p[1] - q[1] : p[2] - q[2];
}

static int by_form(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(form));
}

static form canonical(form f, uint32_t vertices)
{
    qsort(f.v, vertices, sizeof f.v[0], by_point);
    for (uint32_t i = 3 * vertices; i-- > 0;)
        f.v[i / 3][i % 3] = (int8_t)(f.v[i / 3][i % 3] - f.v[0][i % 3]);
    return f;
}

static entry *entry_of(const catalogue *c, form f)
{
    f = canonical(f, c->vertices);
    entry *const found = bsearch(&f, c->entries, c->count, sizeof *found, by_form);
    assert_non_null(found);
    return found;
}

/* ---- The search ---- */

static bool is_axial(zc_vector v)
{
    return (v.x[0] != 0) + (v.x[1] != 0) + (v.x[2] != 0) == 1;
}

/* The vertices are the rows (i, j, k): (i u + j v + k (u x v) / root) / 6. */
static const struct {
    uint32_t vertices;
    bool is_right; /* else u and v are at 60 degrees */
    int64_t unit;  /* a solid has u.u = unit root^2 */
    int8_t rows[8][3];
} recipes[] = {{8,
                true,
                1,
                {{0}, {6, 0, 0}, {0, 6, 0}, {6, 6, 0}, {0, 0, 6}, {6, 0, 6}, {0, 6, 6}, {6, 6, 6}}},
               {4, false, 2, {{0}, {6, 0, 0}, {0, 6, 0}, {2, 2, 4}}},
               {6, true, 2, {{0}, {6, 0, 0}, {0, 6, 0}, {6, 6, 0}, {3, 3, 3}, {3, 3, -3}}},
               {3, false, 0, {{0}, {6, 0, 0}, {0, 6, 0}}},
               {4, true, 0, {{0}, {6, 0, 0}, {0, 6, 0}, {6, 6, 0}}},
               {6, false, 0, {{0}, {6, 0, 0}, {6, 6, 0}, {0, 12, 0}, {-6, 12, 0}, {-6, 6, 0}}}};

/* An octahedron has the directions of its diagonals, and a tetrahedron those between the middles of
 * opposite edges. */
static zc_orientation orientation_of(zc_what shape, const zc_vector *p)
{
    zc_vector d[3] = {p[1], p[2], zc_cross(p[1], p[2])};
    if (shape == ZC_OCTAHEDRA) {
        d[0] = p[3];
        d[1] = zc_subtract(p[1], p[2]);
    }
    for (uint32_t i = 0; i < 3 && shape == ZC_TETRAHEDRA; i++)
        d[i] = zc_subtract(zc_add(p[1 + i], p[1 + (i + 1) % 3]), p[1 + (i + 2) % 3]);
    const uint32_t axial = (uint32_t)is_axial(d[0]) + is_axial(d[1]) + is_axial(d[2]);
    return axial == 3 ? ZC_ALIGNED : axial == 1 ? ZC_TURNED : ZC_OBLIQUE;
}

static void try_edges(catalogue *c, zc_vector u, zc_vector v, int64_t root)
{
    const zc_vector normal = zc_cross(u, v);
    zc_vector points[8];
    entry found = {.size = (uint64_t)zc_dot(u, u)};
    for (uint32_t i = 0; i < 3 * c->vertices; i++) {
        const int8_t *const row = recipes[c->shape].rows[i / 3];
        const uint32_t axis = i % 3;
        const int64_t sum =
            (int64_t)((row[0] * u.x[axis] + row[1] * v.x[axis]) * root + row[2] * normal.x[axis]);
        const int64_t x = sum / (6 * root);
        for (uint32_t k = 0; k < i / 3; k++)
            if (zc_abs(x - points[k].x[axis]) > c->most)
                return;
        if (x * 6 * root != sum)
            return;
        points[i / 3].x[axis] = x;
        found.own.v[i / 3][axis] = (int8_t)x;
    }
    found.own = canonical(found.own, c->vertices);
    found.orientation = orientation_of(c->shape, points);
    c->entries = zc_grow(c->entries, &c->capacity, c->count, sizeof found);
    c->entries[c->count++] = found;
}

static void try_edge(catalogue *c, zc_vector u)
{
    const int64_t size = (int64_t)zc_dot(u, u), unit = recipes[c->shape].unit;
    const int64_t root = unit ? zc_small_sqrt(size / unit) : 1;
    if (size == 0 || (unit && unit * root * root != size))
        return;
    for (int64_t x = -c->most; x <= c->most; x++)
        for (int64_t y = -c->most; y <= c->most; y++) {
            const int64_t rest = size - x * x - y * y, z = zc_small_sqrt(rest);
            for (int64_t sign = -1; sign <= 1 && z * z == rest; sign += 2) {
                const zc_vector v = {{x, y, (zc_i128)sign * z}};
                if (2 * zc_dot(u, v) == (recipes[c->shape].is_right ? 0 : size))
                    try_edges(c, u, v, root);
            }
        }
}

static void describe(const catalogue *c, entry *e, zc_inspector *inspector)
{
    e->least_image = c->count;
    for (uint32_t g = 0; g < 48; g++) {
        const uint32_t first = g / 16, second = (first + 1 + g / 8 % 2) % 3;
        const uint32_t axes[3] = {first, second, 3 - first - second};
        form image = {{{0}}};
        for (uint32_t i = 0; i < 3 * c->vertices; i++)
            image.v[i / 3][i % 3] =
                (int8_t)(e->own.v[i / 3][axes[i % 3]] * (g >> i % 3 & 1 ? -1 : 1));
        e->least_image = (size_t)zc_min((int64_t)e->least_image, entry_of(c, image) - c->entries);
    }
    zc_figure figure = {c->shape, c->vertices};
    for (uint32_t i = 0; i < 3 * c->vertices; i++)
        figure.vertices[i / 3][i % 3] = (int64_t)e->own.v[i / 3][i % 3];
    const zc_report *report;
    assert_ok(zc_inspect(&report, inspector, &figure, NULL, NULL));
    if (report->cube)
        memcpy(e->csl, report->cube->csl, sizeof e->csl);
}

static catalogue search(zc_what shape)
{
    const int64_t most = shape <= ZC_OCTAHEDRA ? MOST : MOST_OF_POLYGONS;
    catalogue c = {shape, recipes[shape].vertices, most};
    for (int64_t x = 0; x <= most; x++)
        for (int64_t y = -most; y <= most; y++)
            for (int64_t z = -most; z <= most; z++)
                try_edge(&c, (zc_vector){{x, y, z}});
    qsort(c.entries, c.count, sizeof *c.entries, by_form);
    size_t kept = 1;
    for (size_t i = 1; i < c.count; i++)
        if (by_form(&c.entries[i], &c.entries[kept - 1]) != 0)
            c.entries[kept++] = c.entries[i];
    c.count = kept;
    zc_inspector *const inspector = zc_inspector_new();
    for (size_t i = 0; i < c.count; i++)
        describe(&c, &c.entries[i], inspector);
    zc_inspector_free(inspector);
    return c;
}

static bool has_point(const catalogue *c, int64_t x, int64_t y, int64_t z)
{
    const int64_t *const n = (const int64_t *)c->box.n;
    if (c->filter.within == ZC_WITHIN_TETRAHEDRON)
        return (x + y + z) % 2 == 0 && x <= y + z && y <= x + z && z <= x + y &&
               x + y + z <= 2 * n[0];
    const int64_t least = zc_min(x, zc_min(y, z)), most = zc_max(x, zc_max(y, z));
    if (c->filter.within == ZC_WITHIN_TRIANGLE)
        return x + y + z == n[0] && least >= 0;
    if (c->filter.within == ZC_WITHIN_HEXAGON)
        return x + y + z == 3 * n[0] && least >= 0 && most <= 2 * n[0];
    return x >= 0 && y >= 0 && z >= 0 && x <= n[0] && y <= n[1] &&
           z <= (c->filter.within == ZC_WITHIN_SQUARE ? 0 : n[2]);
}

static void find_places(catalogue *c)
{
    for (size_t i = 0; i < c->count; i++)
        c->entries[i].places = 0;
    const int64_t points = c->most + 1;
    for (int64_t at = 0; at < points * points * points; at++) {
        const int64_t x = at % points, y = at / points % points, z = at / points / points;
        for (entry *e = c->entries; has_point(c, x, y, z) && e < c->entries + c->count; e++) {
            uint32_t k = c->vertices - 1;
            while (k > 0 &&
                   has_point(c, x + e->own.v[k][0], y + e->own.v[k][1], z + e->own.v[k][2]))
                k--;
            e->places += k == 0;
        }
    }
}

/* ---- Lists ---- */

/* It lies in the grid, and after its translates so far. */
static int note_figure(const zc_figure *figure, void *context)
{
    catalogue *const c = context;
    form f = {{{0}}};
    for (uint32_t k = 0; k < c->vertices; k++) {
        const int64_t *const v = figure->vertices[k];
        assert_true(has_point(c, v[0], v[1], v[2]));
        for (uint32_t i = 0; i < 3; i++)
            f.v[k][i] = (int8_t)v[i];
    }
    const zc_vector first = zc_vector_from(figure->vertices[0]);
    if (entry_of(c, f)->listed++ > 0)
        assert_true(zc_vector_compare(zc_vector_from(c->before), first) < 0);
    zc_vector_store(c->before, first);
    return 0;
}

static bool passes(const entry *e, zc_orientation orientation, uint64_t size)
{
    return (!size || e->size == size) &&
           (!orientation || e->orientation == orientation ||
            (orientation == ZC_TILTED && e->orientation != ZC_ALIGNED));
}

/* Returns how many figures the list has. */
static uint64_t check_list(catalogue *c)
{
    for (size_t i = 0; i < c->count; i++)
        c->entries[i].listed = 0;
    assert_ok(zc_list(JOB(c->shape, c->box, &c->filter), note_figure, c, NULL, NULL));
    const zc_up_to up_to = c->filter.up_to;
    const size_t kinds = c->count + (size_t)(3 * MOST * MOST);
    struct {
        uint64_t expected, listed;
    } *const of_kind = calloc(kinds, sizeof *of_kind);
    uint64_t total = 0;
    for (size_t i = 0; i < c->count; i++) {
        const entry *const e = &c->entries[i];
        const size_t kind = up_to == ZC_UP_TO_CONGRUENCE ? e->size
                            : up_to == ZC_UP_TO_SYMMETRY ? e->least_image
                                                         : i;
        if (e->places > 0 && passes(e, c->filter.orientation, c->filter.side_squared))
            of_kind[kind].expected = up_to ? 1 : e->places;
        else
            assert_int_equal(e->listed, 0);
        of_kind[kind].listed += e->listed;
        total += e->listed;
    }
    for (size_t kind = 0; kind < kinds; kind++)
        assert_int_equal(of_kind[kind].listed, of_kind[kind].expected);
    free(of_kind);
    return total;
}

/* ---- Counts ---- */

static int keep_term(uint64_t n, mpz_srcptr value, void *context)
{
    (void)n;
    *(decimal *)context = decimal_of(value);
    return 0;
}

static decimal count_of(zc_what what, zc_box box, const zc_job *filter)
{
    decimal count;
    assert_ok(zc_run(JOB(what, box, filter), keep_term, &count, NULL, NULL));
    return count;
}

typedef struct {
    const catalogue *listed;
    uint64_t sum;
} subtotals;

static int check_subtotal(const zc_subtotal *subtotal, void *context)
{
    subtotals *const s = context;
    s->sum += (uint64_t)small(subtotal->value);
    uint64_t listed = 0;
    for (const entry *e = s->listed->entries; e < s->listed->entries + s->listed->count; e++)
        if (passes(e, subtotal->orientation, subtotal->side_squared) &&
            (!*subtotal->csl || strcmp(e->csl, subtotal->csl) == 0))
            listed += e->listed;
    assert_int_equal(small(subtotal->value), listed);
    return 0;
}

static bool is_oriented(zc_what shape)
{
    return shape != ZC_TRIANGLES && shape != ZC_HEXAGONS;
}

static void check_request(catalogue *c)
{
    const uint64_t listed = check_list(c);
    assert_same(count_of(c->shape, c->box, &c->filter), decimal_of_wide(zc_wide_from(listed)));
    for (zc_key key = ZC_BY_ORIENTATION; zc_key_name(key); key++) {
        const bool has_key = key == ZC_BY_CLASS ? c->shape <= ZC_OCTAHEDRA : is_oriented(c->shape);
        const bool is_offered =
            key == ZC_BY_SIZE || (has_key && c->filter.up_to != ZC_UP_TO_CONGRUENCE);
        subtotals s = {c};
        assert_int_equal(
            zc_breakdown(JOB(c->shape, c->box, &c->filter), key, check_subtotal, &s, NULL, NULL),
            is_offered ? ZC_OK : ZC_INVALID);
        assert_int_equal(s.sum, is_offered ? listed : 0);
    }
}

static void check_grid(catalogue *c, zc_within within, zc_box box, zc_random *random)
{
    c->box = box;
    c->filter = (zc_job){.within = within};
    find_places(c);
    for (; zc_up_to_name(c->filter.up_to); c->filter.up_to++)
        for (zc_orientation o = 0; o <= (is_oriented(c->shape) ? ZC_TILTED : 0); o++) {
            const entry *const some = &c->entries[random_between(random, 0, (int64_t)c->count - 1)];
            c->filter.orientation = o;
            c->filter.side_squared = some->size;
            check_request(c);
            c->filter.side_squared = 0;
            if (c->filter.up_to || within) /* test_breakdown.c has the rest */
                check_request(c);
        }
}

TEST(lists_and_counts_are_those_of_the_definitions)
{
    zc_random random = seeded(21);
    for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++) {
        catalogue c = search(shape);
        for (zc_within within = ZC_WITHIN_CUBE; zc_within_name(within); within++) {
            const int64_t most = within == ZC_WITHIN_HEXAGON ? c.most / 2
                                 : within                    ? c.most
                                                             : c.most * 3 / 4;
            check_grid(&c, within, cubic((uint64_t)random_between(&random, 0, most / 2)), &random);
            check_grid(&c, within, cubic((uint64_t)most), &random);
        }
        for (uint32_t trial = 0; trial < 6; trial++) {
            zc_box box;
            for (uint32_t i = 0; i < 3; i++)
                box.n[i] = i == trial ? 0 : (uint64_t)random_between(&random, c.most / 4, c.most);
            check_grid(&c, ZC_WITHIN_CUBE, box, &random);
        }
        free(c.entries);
    }
}

/* ---- Tables, and larger grids ---- */

typedef struct {
    zc_job job;
    zc_job filter;
    uint64_t terms;
} table;

static int check_term(uint64_t n, mpz_srcptr value, void *context)
{
    table *const t = context;
    assert_int_equal(n, t->job.first + t->terms++);
    if (n <= 40 || n == t->job.last)
        assert_same(decimal_of(value), count_of(t->job.what, cubic(n), &t->filter));
    return 0;
}

TEST(tables_have_the_counts)
{
    const zc_what whats[] = {ZC_SOLIDS, ZC_SQUARES, ZC_POLYGONS};
    for (uint32_t trial = 0; trial < 5 * 3 * 4 * 3; trial++) {
        const zc_orientation o = (zc_orientation)(trial % 5);
        const zc_job filter = {
            .orientation = o, .within = (zc_within)(trial / 5 % 3), (zc_up_to)(trial / 15 % 4)};
        const bool is_axial =
            (o == ZC_ALIGNED || o == ZC_TURNED) && filter.up_to != ZC_UP_TO_CONGRUENCE;
        table t = {{whats[trial / 60], true, .first = trial % 2, is_axial ? 35000 : 60}, filter};
        if (o && t.job.what == ZC_POLYGONS)
            continue;
        assert_ok(zc_run(FILTERED(&t.job, &filter), check_term, &t, NULL, NULL));
        assert_int_equal(t.terms, t.job.last + 1 - t.job.first);
    }
}

static int add_subtotal(const zc_subtotal *subtotal, void *sum)
{
    mpz_add(sum, sum, subtotal->value);
    return 0;
}

static int count_figure(const zc_figure *figure, void *count)
{
    (void)figure;
    mpz_add_ui(count, count, 1);
    return 0;
}

/* The walk against the methods and the triples, with planes whose mirror swaps two axes. */
TEST(larger_counts_are_the_sums_of_their_sizes)
{
    mpz_t sum;
    mpz_init(sum);
    for (uint32_t trial = 0; trial < 6 * 4 * 2 * 2; trial++) {
        const zc_what shape = (zc_what)(trial % 6);
        const zc_job filter = {.orientation = trial >= 48 && is_oriented(shape) ? ZC_TURNED : 0,
                               .within = trial / 24 % 2 ? ZC_WITHIN_TETRAHEDRON : ZC_WITHIN_CUBE,
                               (zc_up_to)(trial / 6 % 4)};
        const zc_box box = filter.within ? cubic(90) : (zc_box){{70, trial < 48 ? 40 : 3, 55}};
        const decimal count = count_of(shape, box, &filter);
        mpz_set_ui(sum, 0);
        assert_ok(
            zc_breakdown(JOB(shape, box, &filter), ZC_BY_SIZE, add_subtotal, sum, NULL, NULL));
        assert_same(decimal_of(sum), count);
        if (!filter.up_to)
            continue;
        mpz_set_ui(sum, 0);
        assert_ok(zc_list(JOB(shape, box, &filter), count_figure, sum, NULL, NULL));
        assert_same(decimal_of(sum), count);
    }
    mpz_clear(sum);
}

TEST(the_closed_forms_of_plane_grids_are_what_the_walk_finds)
{
    zc_random random = seeded(23);
    for (zc_within within = 0; zc_within_name(within); within++)
        for (uint32_t trial = 0; trial < 90 && zc_has_normal(zc_grid_kind_of(within)); trial++) {
            const uint64_t n =
                trial < 81 ? 1 + trial / 9 : (uint64_t)random_between(&random, 100, 400);
            const zc_job job = {(zc_what)(ZC_TRIANGLES + trial % 3), .box = cubic(n),
                                .within = within, (zc_up_to)(trial / 3 % 3)};
            assert_true(digest_by(&job, ZC_METHOD_FORMULA, ZC_KERNEL_AUTO) ==
                        digest_by(&job, ZC_METHOD_WALK, ZC_KERNEL_AUTO));
        }
}

/* The sizes of a plane grid are the m^2 + n^2 with m + n at most its side. */
TEST(sizes_span_several_windows)
{
    enum { SIDE = 1500 };
    bool *const has_size = calloc(SIDE * SIDE + 1, sizeof *has_size);
    uint64_t sizes = 0;
    for (size_t m = 1; m <= SIDE; m++)
        for (size_t n = 0; m + n <= SIDE; n++) {
            sizes += !has_size[m * m + n * n];
            has_size[m * m + n * n] = true;
        }
    free(has_size);
    const zc_job filter = {.within = ZC_WITHIN_SQUARE, ZC_UP_TO_CONGRUENCE};
    mpz_t listed;
    mpz_init(listed);
    assert_ok(zc_list(JOB(ZC_SQUARES, cubic(SIDE), &filter), count_figure, listed, NULL, NULL));
    assert_int_equal(small(listed), sizes);
    assert_same(count_of(ZC_SQUARES, cubic(SIDE), &filter), decimal_of(listed));
    mpz_clear(listed);
}

RUN_TESTS(CASE(lists_and_counts_are_those_of_the_definitions), CASE(tables_have_the_counts),
          CASE(the_closed_forms_of_plane_grids_are_what_the_walk_finds),
          CASE(larger_counts_are_the_sums_of_their_sizes), CASE(sizes_span_several_windows))
