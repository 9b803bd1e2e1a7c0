#include "input/triples.h"

#include <inttypes.h>
#include <string.h>

static zc_figure points_of(const triple *rows, size_t count)
{
    zc_figure points = {.vertex_count = (uint32_t)count};
    for (size_t k = 0; k < count; k++)
        memcpy(points.vertices[k], rows[k].top, sizeof rows[k].top);
    return points;
}

bool form_a_figure(const triple *rows, size_t count)
{
    if (count > 8)
        return false;
    zc_figure points = points_of(rows, count);
    return zc_recognise(&points, NULL) == ZC_OK;
}

static const triple *first_with_fraction(const triple *rows, size_t count)
{
    for (size_t k = 0; k < count; k++)
        if (rows[k].bottom[0] > 1 || rows[k].bottom[1] > 1 || rows[k].bottom[2] > 1)
            return &rows[k];
    return NULL;
}

/* A permutation matrix is left out, because its rows are also the commonest triangle. */
static bool looks_like_matrix(const zc_matrix *matrix)
{
    bool has_negative = false;
    for (uint32_t i = 0; i < 9; i++)
        has_negative = has_negative || matrix->entry[i / 3][i % 3] < 0;
    zc_figure cube;
    return has_negative && zc_matrix_cube(&cube, matrix, NULL) == ZC_OK;
}

/* Multiplies out the denominators. `unit` says whether the first row had length 1. */
static bool clear_fractions(zc_matrix *matrix, bool *unit, const triple *rows,
                            const setting *around)
{
    mpq_t entries[9], factor;
    mpz_t common, square;
    mpq_init(factor);
    mpz_init_set_ui(common, 1);
    mpz_init(square);
    mpq_set_si(factor, around->has_factor ? around->factor_top : 1,
               around->has_factor ? (uint64_t)around->factor_bottom : 1);
    for (uint32_t i = 0; i < 9; i++) {
        const uint32_t row = around->transposed ? i % 3 : i / 3,
                       column = around->transposed ? i / 3 : i % 3;
        mpq_init(entries[i]);
        mpq_set_si(entries[i], rows[row].top[column], (uint64_t)rows[row].bottom[column]);
        mpq_mul(entries[i], entries[i], factor);
        mpz_lcm(common, common, mpq_denref(entries[i]));
    }
    bool fits = true;
    mpq_set_z(factor, common);
    for (uint32_t i = 0; i < 9; i++) {
        mpq_mul(entries[i], entries[i], factor);
        fits = fits && mpz_cmpabs_ui(mpq_numref(entries[i]), ZC_MAX_COORDINATE) <= 0;
        matrix->entry[i / 3][i % 3] = mpz_get_si(mpq_numref(entries[i]));
        if (i < 3)
            mpz_addmul(square, mpq_numref(entries[i]), mpq_numref(entries[i]));
        mpq_clear(entries[i]);
    }
    mpz_submul(square, common, common);
    *unit = mpz_sgn(square) == 0;
    mpz_clears(common, square, NULL);
    mpq_clear(factor);
    return fits;
}

static exit_code as_matrix(parsed_figure *figure, const triple *rows, size_t count,
                           const setting *around)
{
    if (count != 3) {
        say_at(figure->reader, figure->line, "a matrix has 3 rows, and this has %zu", count);
        return EXIT_BAD_INPUT;
    }
    bool unit;
    if (!clear_fractions(&figure->matrix, &unit, rows, around)) {
        say_at(figure->reader, figure->line,
               "over one denominator the entries pass the limit of 10^15");
        return EXIT_BAD_INPUT;
    }
    zc_figure cube;
    if (!unit && (around->has_factor || first_with_fraction(rows, count)) &&
        zc_matrix_cube(&cube, &figure->matrix, NULL) == ZC_OK) {
        say_at(figure->reader, figure->line,
               "not an orthogonal matrix: its rows do not have length 1; check the denominator");
        return EXIT_NO;
    }
    return EXIT_DONE;
}

static exit_code as_points(const text_reader *reader, const triple *rows, size_t count,
                           const setting *around)
{
    const triple *const fractional = around->has_factor ? rows : first_with_fraction(rows, count);
    if (fractional) {
        say_at(reader, fractional->line,
               "a vertex has whole coordinates; only a 3x3 matrix may have fractions");
        return EXIT_BAD_INPUT;
    }
    for (size_t k = 0; k < count; k++)
        for (size_t earlier = 0; earlier < k; earlier++)
            if (memcmp(rows[k].top, rows[earlier].top, sizeof rows[k].top) == 0) {
                say_at(reader, rows[k].line,
                       "the vertex [%" PRId64 ",%" PRId64 ",%" PRId64
                       "] is repeated; give each vertex once",
                       rows[k].top[0], rows[k].top[1], rows[k].top[2]);
                return EXIT_BAD_INPUT;
            }
    return EXIT_DONE;
}

exit_code interpret(parsed_figure *figure, const text_reader *reader, const triple *rows,
                    size_t count, const setting *around)
{
    *figure = (parsed_figure){reader, rows[0].line, around->chosen == READ_MATRIX,
                              .points = points_of(rows, count)};
    if (count == 3 && around->chosen == READ_EITHER) {
        memcpy(figure->matrix.entry, figure->points.vertices, sizeof figure->matrix.entry);
        figure->could_be_matrix = around->suggested == READ_EITHER;
        figure->is_matrix = around->has_factor || around->transposed ||
                            first_with_fraction(rows, count) || around->suggested == READ_MATRIX ||
                            (figure->could_be_matrix && looks_like_matrix(&figure->matrix));
    }
    return figure->is_matrix ? as_matrix(figure, rows, count, around)
                             : as_points(reader, rows, count, around);
}

exit_code outcome_for(const parsed_figure *figure, zc_status status, const zc_error *error)
{
    zc_figure cube;
    zc_error other;
    if (status == ZC_NO && !figure->is_matrix && figure->could_be_matrix &&
        zc_matrix_cube(&cube, &figure->matrix, &other) == ZC_NO)
        say_at(figure->reader, figure->line, "%s; and %s", error->message, other.message);
    else if (status != ZC_OK)
        say_at(figure->reader, figure->line, "%s", error->message);
    return exit_code_of(status);
}
