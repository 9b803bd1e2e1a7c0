#include "output/cubes.h"

#include "array.h"

void put_cube(record_writer *writer, const zc_cube *cube, const char *vertices_key, magnitude size)
{
    if (!cube) {
        const char *const keys[] = {"side",    "m",     vertices_key, "matrix", "k_values",
                                    "alpha0",  "alpha", "beta",       "gamma",  "quaternion",
                                    "ehrhart", "sigma", "csl",        "angle",  "axis"};
        for (size_t i = 0; i < ZC_LENGTH(keys); i++)
            put_nothing(writer, keys[i], false);
        return;
    }
    put_mpz(writer, "side", cube->side, size);
    put_mpz(writer, "m", cube->m, size);
    if (vertices_key)
        put_mpz_rows(writer, vertices_key, cube->vertices, 8, size);
    put_mpz_rows(writer, "matrix", cube->matrix, 3, size);
    put_mpz_list(writer, "k_values", cube->k_values, cube->k_count, size);
    put_integer(writer, "alpha0", cube->alpha0, SMALL);
    put_mpz(writer, "alpha", cube->alpha, LARGE);
    put_mpz(writer, "beta", cube->beta, LARGE);
    put_mpz(writer, "gamma", cube->gamma, LARGE);
    put_list(writer, "quaternion", cube->quaternion, 4);
    put_mpz_list(writer, "ehrhart", cube->ehrhart, 4, LARGE);
    put_mpz(writer, "sigma", cube->irreducible_side, size);
    if (cube->csl[0])
        put_text(writer, "csl", cube->csl);
    else
        put_nothing(writer, "csl", true);
    put_degrees(writer, "angle", cube->angle);
    put_list(writer, "axis", cube->axis, 3);
}
