/* The list of irreducible cubes: its length, its invariants, and its coincidence labels. */
#include <inttypes.h>
#include <string.h>

#include "geometry/symmetry.h"
#include "support/testing.h"

static int count_class(const zc_cube *cube, void *count)
{
    (void)cube;
    ++*(int64_t *)count;
    return 0;
}

static int keep_count(const zc_side_count *count, void *classes)
{
    *(int64_t *)classes = small(count->classes);
    return 0;
}

static void check_count(uint64_t side)
{
    int64_t listed = 0, counted = -1;
    assert_ok(zc_classes((zc_sides){side, side}, count_class, &listed, NULL, NULL));
    assert_ok(zc_side_counts((zc_sides){side, side}, keep_count, &counted, NULL, NULL));
    assert_int_equal(counted, listed);
}

TEST(the_formula_counts_the_list)
{
    for (uint64_t side = 0; side <= 2001; side++)
        check_count(side);
    /* Many primes, all split in Z[i], all in Z[omega], all in Z[sqrt -2], and powers of 3. */
    const uint64_t sides[] = {15015, 255255, 32045, 160797, 10659, 19683, 89425, 5187};
    for (size_t i = 0; i < ZC_LENGTH(sides); i++)
        check_count(sides[i]);
}

/* ---- The invariants, from their definitions ---- */

typedef struct {
    zc_vector vertex[8];
} placed;

static int by_vertices(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(placed));
}

static size_t sort_distinct(placed *cubes, size_t count)
{
    qsort(cubes, count, sizeof *cubes, by_vertices);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (kept == 0 || by_vertices(&cubes[i], &cubes[kept - 1]) != 0)
            cubes[kept++] = cubes[i];
    return kept;
}

static placed moved(placed cube, zc_vector by)
{
    for (uint32_t k = 0; k < 8; k++)
        cube.vertex[k] = zc_add(cube.vertex[k], by);
    return cube;
}

/* The image under a symmetry of {0..m}^3. */
static placed image_of(const zc_cube *cube, uint32_t g)
{
    const zc_vector corner = {{small(cube->m), small(cube->m), small(cube->m)}};
    placed image;
    for (uint32_t k = 0; k < 8; k++) {
        const zc_vector v = {{small(cube->vertices[k][0]), small(cube->vertices[k][1]),
                              small(cube->vertices[k][2])}};
        image.vertex[k] =
            zc_divide(zc_add(zc_apply_symmetry(g, zc_combine(2, v, -1, corner)), corner), 2);
    }
    zc_sort_vectors(image.vertex, 8);
    return image;
}

static int64_t overlap(const placed *orbit, size_t count, zc_vector shift)
{
    int64_t common = 0;
    for (size_t i = 0; i < count; i++) {
        const placed shifted = moved(orbit[i], shift);
        common += bsearch(&shifted, orbit, count, sizeof *orbit, by_vertices) != NULL;
    }
    return common;
}

static int check_invariants(const zc_cube *cube, void *checked)
{
    placed images[ZC_SYMMETRIES];
    for (uint32_t g = 0; g < ZC_SYMMETRIES; g++)
        images[g] = image_of(cube, g);
    const size_t distinct = sort_distinct(images, ZC_SYMMETRIES);
    assert_int_equal(cube->alpha0, distinct);

    const int64_t m = small(cube->m);
    placed *const orbit = malloc((size_t)(m * m + 1) * sizeof images);
    size_t count = 0;
    for (size_t i = 0; i < distinct; i++) {
        const zc_vector widths = zc_push_into_corner(images[i].vertex, 8);
        for (zc_vector at = {{0}}; at.x[0] + widths.x[0] <= m; at.x[0]++)
            for (at.x[1] = 0; at.x[1] + widths.x[1] <= m; at.x[1]++)
                for (at.x[2] = 0; at.x[2] + widths.x[2] <= m; at.x[2]++)
                    orbit[count++] = moved(images[i], at);
    }
    count = sort_distinct(orbit, count);
    assert_int_equal(small(cube->alpha), count);
    assert_int_equal(small(cube->beta), overlap(orbit, count, (zc_vector){{0, 0, 1}}));
    assert_int_equal(small(cube->gamma), overlap(orbit, count, (zc_vector){{0, -1, 1}}));
    free(orbit);
    return count_class(cube, checked);
}

TEST(invariants_match_their_orbits)
{
    int64_t checked = 0;
    assert_ok(zc_classes((zc_sides){1, 51}, check_invariants, &checked, NULL, NULL));
    assert_true(checked > 50);
}

/* ---- Published values ---- */

static int describe(const zc_cube *cube, void *context)
{
    char *const text = context;
    gmp_sprintf(text + strlen(text), "%Zd %Zd", cube->side, cube->m);
    for (uint32_t i = 0; i < cube->k_count; i++)
        gmp_sprintf(text + strlen(text), "%c%Zd", i ? ',' : ' ', cube->k_values[i]);
    gmp_sprintf(text + strlen(text), " %u %Zd %Zd %Zd;", cube->alpha0, cube->alpha, cube->beta,
                cube->gamma);
    return 0;
}

TEST(table_1_of_the_paper)
{
    /* Its twelve rows, and the class of T_19 that it lacks, which is last but one. */
    char text[1024] = "";
    assert_ok(zc_classes((zc_sides){1, 19}, describe, text, NULL, NULL));
    assert_string_equal(text, "1 1 1 1 1 0 0;3 5 1,3 4 4 0 0;5 7 1 12 18 4 0;7 11 1,7 8 8 0 0;"
                              "9 15 1,3 24 108 48 16;11 19 1 24 108 48 16;13 17 1 12 30 8 0;"
                              "13 19 1,13 8 8 0 0;15 25 1,3 48 360 176 64;17 23 1 12 42 12 0;"
                              "17 29 1 24 60 16 0;19 29 1 24 300 160 64;19 31 1,19 8 8 0 0;");
}

static int count_without_k_1(const zc_cube *cube, void *count)
{
    *(int64_t *)count += small(cube->k_values[0]) > 1;
    return 0;
}

TEST(side_5187_needs_k_above_1)
{
    int64_t count = 0;
    assert_ok(zc_classes((zc_sides){5187, 5187}, count_without_k_1, &count, NULL, NULL));
    assert_int_equal(count, 8);
}

static int check_rotation(const zc_cube *cube, void *context)
{
    data_file *const file = context;
    if (strcmp(cube->csl, file->field[0]) != 0)
        return 0;
    char axis[64];
    snprintf(axis, sizeof axis, "%" PRId64 " %" PRId64 " %" PRId64, cube->axis[0], cube->axis[1],
             cube->axis[2]);
    assert_string_equal(axis, file->field[2]);
    assert_true(fabs(cube->angle - strtod(file->field[1], NULL)) <= 0.01);
    return 1;
}

TEST(coincidence_rotations_match_the_literature)
{
    uint32_t rows = 0;
    for (data_file file = open_data(DATA "csl.tsv"); next_row(&file); rows++) {
        const uint64_t side = strtoull(file.field[0], NULL, 10);
        assert_int_equal(zc_classes((zc_sides){side, side}, check_rotation, &file, NULL, NULL),
                         ZC_CANCELLED);
    }
    assert_int_equal(rows, 28);
}

RUN_TESTS(CASE(the_formula_counts_the_list), CASE(invariants_match_their_orbits),
          CASE(table_1_of_the_paper), CASE(side_5187_needs_k_above_1),
          CASE(coincidence_rotations_match_the_literature))
