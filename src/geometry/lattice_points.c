/* At the scale t a lattice polygon holds area t^2 + (perimeter / 2) t + 1 points, and a polyhedron
 *
 *     volume t^3 + (1/2) (sum over faces of area) t^2 + (sum over edges of length * mu) t + 1
 *
 * points, with areas and lengths measured in the lattices of their own planes and lines. For an
 * edge whose faces have coprime inward normals u and v, with q = gcd(u x v) and v = h u modulo q,
 *
 *     mu = 1/4 + s(h, q) - (u . v) (1 / |u|^2 + 1 / |v|^2) / (12 q),
 *
 * where s is the Dedekind sum. This is the local Euler-Maclaurin formula of Berline and Vergne.
 */
#include "geometry/lattice_points.h"

#include "arith/factor.h"
#include "arith/wide.h"

/* sum += top / (bottom * divisor) */
static void add_fraction(mpq_t sum, zc_i128 top, zc_i128 bottom, zc_i128 divisor)
{
    mpq_t term;
    mpq_init(term);
    zc_mpz_set_i128(mpq_numref(term), divisor);
    zc_mpz_set_i128(mpq_denref(term), bottom);
    mpz_mul(mpq_denref(term), mpq_denref(term), mpq_numref(term));
    zc_mpz_set_i128(mpq_numref(term), top);
    mpq_canonicalize(term);
    mpq_add(sum, sum, term);
    mpq_clear(term);
}

/* h = x . v, for an x with x . u = 1. */
static void find_multiplier(mpz_t h, zc_vector u, zc_vector v)
{
    mpz_t gcd, old_part, new_part, coordinate;
    mpz_inits(gcd, old_part, new_part, coordinate, NULL);
    mpz_set_ui(h, 0);
    for (uint32_t i = 0; i < 3; i++) {
        zc_mpz_set_i128(coordinate, u.x[i]);
        mpz_gcdext(gcd, old_part, new_part, gcd, coordinate);
        zc_mpz_set_i128(coordinate, v.x[i]);
        mpz_mul(h, h, old_part);
        mpz_addmul(h, new_part, coordinate);
    }
    mpz_clears(gcd, old_part, new_part, coordinate, NULL);
}

/* Adds an edge's term, and a third of those of its two faces, which reach the two `wings`. */
static void add_edge(mpq_t terms[3], zc_vector edge, const zc_vector wings[2])
{
    zc_vector normals[2];
    for (uint32_t k = 0; k < 2; k++) {
        const zc_vector cross = zc_cross(edge, wings[k]);
        const zc_i128 twice_area = zc_content(cross);
        add_fraction(terms[1], twice_area, 12, 1);
        normals[k] = zc_divide(cross, twice_area);
        if (zc_dot(normals[k], wings[1 - k]) < 0)
            normals[k] = zc_times(normals[k], -1);
    }
    const zc_i128 index = zc_content(zc_cross(normals[0], normals[1]));
    mpq_t mu, length;
    mpz_t h, q;
    mpq_inits(mu, length, NULL);
    mpz_inits(h, q, NULL);
    zc_mpz_set_i128(q, index);
    find_multiplier(h, normals[0], normals[1]);
    mpz_mod(h, h, q);
    zc_dedekind_sum(mu, h, q);
    add_fraction(mu, 1, 4, 1);
    for (uint32_t k = 0; k < 2; k++)
        add_fraction(mu, -zc_dot(normals[0], normals[1]), zc_dot(normals[k], normals[k]),
                     12 * index);
    add_fraction(length, zc_content(edge), 1, 1);
    mpq_mul(mu, mu, length);
    mpq_add(terms[2], terms[2], mu);
    mpq_clears(mu, length, NULL);
    mpz_clears(h, q, NULL);
}

static bool is_edge(const zc_recognition *solid, uint32_t i, uint32_t j)
{
    const zc_vector step = zc_subtract(solid->vertices[i], solid->vertices[j]);
    return zc_dot(step, step) == solid->side_squared;
}

void zc_add_deltahedron_terms(mpq_t terms[3], const zc_recognition *solid, const mpz_t side)
{
    const uint32_t count = solid->shape->vertex_count;
    mpq_t volume;
    mpq_init(volume);
    add_fraction(volume, solid->shape->id == ZC_OCTAHEDRA ? 4 : 1, 3, 1);
    for (uint32_t power = 0; power < 3; power++)
        mpz_mul(mpq_numref(volume), mpq_numref(volume), side);
    mpq_canonicalize(volume);
    mpq_add(terms[0], terms[0], volume);
    mpq_clear(volume);
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t j = 0; j < i; j++) {
            zc_vector wings[8] = {{{0}}};
            uint32_t found = 0;
            for (uint32_t k = 0; k < count; k++)
                if (is_edge(solid, i, k) && is_edge(solid, j, k))
                    wings[found++] = zc_subtract(solid->vertices[k], solid->vertices[i]);
            if (is_edge(solid, i, j))
                add_edge(terms, zc_subtract(solid->vertices[j], solid->vertices[i]), wings);
        }
}

void zc_add_polygon_terms(mpq_t terms[2], const zc_recognition *polygon)
{
    const zc_vector *const at = polygon->vertices;
    const uint32_t count = polygon->shape->vertex_count;
    for (uint32_t k = 0; k < count; k++) {
        const zc_vector edge = zc_subtract(at[(k + 1) % count], at[k]);
        add_fraction(terms[0], zc_content(zc_cross(zc_subtract(at[k], at[0]), edge)), 2, 1);
        add_fraction(terms[1], zc_content(edge), 2, 1);
    }
}
