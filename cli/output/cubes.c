#include "output/cubes.h"

#include "array.h"

static void put_none(record_writer *writer, const char *const *keys, size_t count)
{
    for (size_t i = 0; i < count; i++)
        put_nothing(writer, keys[i], false);
}

static const struct {
    const char *sizes[2], *invariants[5], *ehrhart;
} OWN = {{"side", "m"}, {"k_values", "alpha0", "alpha", "beta", "gamma"}, "ehrhart"},
  ENCLOSING = {{"cube_side", "cube_m"},
               {"cube_k_values", "cube_alpha0", "cube_alpha", "cube_beta", "cube_gamma"},
               "cube_ehrhart"};

static void put_sizes(record_writer *writer, const zc_cube *cube, const char *const keys[2],
                      magnitude size)
{
    if (!cube) {
        put_none(writer, keys, 2);
        return;
    }
    put_mpz(writer, keys[0], cube->side, size);
    put_mpz(writer, keys[1], cube->m, size);
}

static void put_invariants(record_writer *writer, const zc_cube *cube, const char *const keys[5],
                           magnitude size)
{
    if (!cube) {
        put_none(writer, keys, 5);
        return;
    }
    put_mpz_list(writer, keys[0], cube->k_values, cube->k_count, size);
    put_integer(writer, keys[1], cube->alpha0, SMALL);
    put_mpz(writer, keys[2], cube->alpha, LARGE);
    put_mpz(writer, keys[3], cube->beta, LARGE);
    put_mpz(writer, keys[4], cube->gamma, LARGE);
}

static void put_ehrhart(record_writer *writer, const zc_cube *cube, const char *key)
{
    if (cube)
        put_mpz_list(writer, key, cube->ehrhart, 4, LARGE);
    else
        put_nothing(writer, key, false);
}

void put_cube(record_writer *writer, const zc_cube *cube, const char *vertices_key, magnitude size,
              bool stands_in)
{
    if (!cube) {
        const char *const keys[] = {"side",    "m",     vertices_key, "matrix", "k_values",
                                    "alpha0",  "alpha", "beta",       "gamma",  "quaternion",
                                    "ehrhart", "sigma", "csl",        "angle",  "axis"};
        put_none(writer, keys, ZC_LENGTH(keys));
        return;
    }
    const zc_cube *const measured = stands_in ? NULL : cube;
    put_sizes(writer, measured, OWN.sizes, size);
    if (vertices_key)
        put_mpz_rows(writer, vertices_key, cube->vertices, 8, size);
    put_mpz_rows(writer, "matrix", cube->matrix, 3, size);
    put_invariants(writer, measured, OWN.invariants, size);
    put_list(writer, "quaternion", cube->quaternion, 4);
    put_ehrhart(writer, measured, OWN.ehrhart);
    put_mpz(writer, "sigma", cube->irreducible_side, size);
    if (cube->csl[0])
        put_text(writer, "csl", cube->csl);
    else
        put_nothing(writer, "csl", true);
    put_degrees(writer, "angle", cube->angle);
    put_list(writer, "axis", cube->axis, 3);
}

void put_enclosing_cube(record_writer *writer, const zc_cube *cube)
{
    put_sizes(writer, cube, ENCLOSING.sizes, SMALL);
    put_invariants(writer, cube, ENCLOSING.invariants, SMALL);
    put_ehrhart(writer, cube, ENCLOSING.ehrhart);
}
