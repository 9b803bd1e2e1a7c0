#include "scene/caption.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "array.h"
#include "base/error.h"
#include "scene/board.h"
#include "scene/paper.h"
#include "scene/sizes.h"

/* Word i + 1 is for the size of dimension i + 1, and for line i of a caption. */
static const struct {
    const char *name, *needs;
} known[] = {{"number"},
             {"side", "a regular figure, or a path with equal steps"},
             {"area", "a polygon that lies in a plane and does not cross itself; a solid has a "
                      "volume"},
             {"volume", "a solid; a polygon has an area"}};

zc_status zc_read_caption(uint32_t *words, const char *list, zc_error *error)
{
    *words = 0;
    for (const char *at = list; at; at = strchr(at, ',') ? strchr(at, ',') + 1 : NULL) {
        at += strspn(at, " ");
        size_t length = strcspn(at, ","), i = 0;
        while (length > 0 && at[length - 1] == ' ')
            length--;
        while (i < ZC_LENGTH(known) &&
               (strlen(known[i].name) != length || strncasecmp(known[i].name, at, length) != 0))
            i++;
        if (i == ZC_LENGTH(known))
            return zc_fail(error, ZC_INVALID,
                           "a caption has no word '%.*s'; give some of number, side, area and "
                           "volume, with commas between",
                           (int)(length < 40 ? length : 40), at);
        *words |= UINT32_C(1) << i;
    }
    return ZC_OK;
}

/* Sets `root` if value = factor root^2. */
static bool has_root(mpz_t root, const mpz_t value, uint32_t factor)
{
    if (mpz_tdiv_q_ui(root, value, factor) != 0 || !mpz_perfect_square_p(root))
        return false;
    mpz_sqrt(root, root);
    return true;
}

/* The root of p / q as "a sqrt(r)/b", where r is 1, 2 or 3 if it can be. A side stays as Pythagoras
 * gives it, so that sqrt(8) stands between sqrt(5) and sqrt(10). */
static void write_root(char *text, size_t room, const mpq_t square, bool is_side)
{
    mpz_t radicand;
    mpq_t times;
    mpz_init(radicand);
    mpq_init(times);
    mpz_set(radicand, mpq_numref(square));
    if (!has_root(mpq_denref(times), mpq_denref(square), 1)) {
        mpz_mul(radicand, radicand, mpq_denref(square));
        mpz_set(mpq_denref(times), mpq_denref(square));
    }
    const uint32_t last = is_side ? 1 : 3;
    uint32_t r = 1;
    while (r <= last && !has_root(mpq_numref(times), radicand, r))
        r++;
    if (r <= last)
        mpz_set_ui(radicand, r);
    else
        mpz_set_ui(mpq_numref(times), 1);
    mpq_canonicalize(times);

    char above[ZC_CAPTION_LINE], below[ZC_CAPTION_LINE] = "";
    if (mpz_cmp_ui(radicand, 1) == 0)
        gmp_snprintf(above, sizeof above, "%Zd", mpq_numref(times));
    else if (mpz_cmp_ui(mpq_numref(times), 1) == 0)
        gmp_snprintf(above, sizeof above, "sqrt(%Zd)", radicand);
    else
        gmp_snprintf(above, sizeof above, "%Zd sqrt(%Zd)", mpq_numref(times), radicand);
    if (mpz_cmp_ui(mpq_denref(times), 1) != 0)
        gmp_snprintf(below, sizeof below, "/%Zd", mpq_denref(times));
    gmp_snprintf(text, room, "%s%s", above, below);
    mpz_clear(radicand);
    mpq_clear(times);
}

/* False if the panel has no size of that dimension. */
static bool write_line(zc_scene *panel, uint32_t dimension)
{
    mpq_t square;
    mpq_init(square);
    const bool has_size =
        panel->figure_count > 0
            ? zc_size_of_figure(square, panel->figures, dimension)
            : panel->path_count > 0 && zc_size_of_path(square, panel->paths, dimension);
    if (has_size) {
        for (uint32_t i = 0; i < dimension; i++)
            mpz_mul_si(mpq_denref(square), mpq_denref(square),
                       traits_of(panel->paper).step_squared);
        mpq_canonicalize(square);
        char *const line = panel->caption[dimension - 1];
        const size_t used = (size_t)snprintf(line, ZC_CAPTION_LINE, "%s ", known[dimension].name);
        write_root(line + used, ZC_CAPTION_LINE - used, square, dimension == 1);
    }
    mpq_clear(square);
    return has_size;
}

/* A grid has them, and a board may. */
static bool has_neighbours(const zc_scene *s)
{
    static const int64_t steps[3][3] = {{1, -1, 0}, {1, 0, -1}, {0, 1, -1}};
    for (size_t i = 0; i < 3 * s->pegs.count; i++) {
        const int64_t *const p = s->pegs.at[i / 3], *const step = steps[i % 3];
        if (zc_is_peg(&s->pegs, (int64_t[]){p[0] + step[0], p[1] + step[1], p[2] + step[2]}))
            return true;
    }
    return s->outline.corner_count > 0;
}

zc_status zc_write_captions(zc_scene *s, zc_scene *panels, uint32_t words, zc_error *error)
{
    s->is_numbered = words & 1;
    for (uint32_t dimension = 1; dimension < ZC_LENGTH(known); dimension++) {
        if (!(words >> dimension & 1))
            continue;
        size_t written = 0;
        for (size_t i = 0; i < s->panel_count; i++)
            written += write_line(&panels[i], dimension);
        if (written == 0)
            return zc_fail(error, ZC_INVALID, "--caption %s needs %s", known[dimension].name,
                           s->vertex_count > 0 ? known[dimension].needs
                                               : "figures, and the board is blank");
    }
    if (words > 1 && traits_of(s->paper).step_squared != 1)
        s->key = has_neighbours(s) ? "Neighbouring points are 1 apart."
                                   : "The step from (0, 1, 0) to (1, 0, 0) has the length 1.";
    return ZC_OK;
}
