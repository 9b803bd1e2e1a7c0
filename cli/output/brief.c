#include "output/brief.h"

#include <inttypes.h>
#include <math.h>

/* For gmp_printf's formats. A number here has under 60 digits. */
static void print_big(output *out, const char *format, mpz_srcptr value)
{
    char text[128];
    gmp_snprintf(text, sizeof text, format, value);
    output_print(out, "%s", text);
}

static void print_side(output *out, mpz_srcptr side_squared)
{
    mpz_t side;
    mpz_init(side);
    if (mpz_root(side, side_squared, 2)) {
        print_big(out, "%Zd", side);
    } else {
        print_big(out, "sqrt(%Zd)", side_squared);
        output_print(out, ", about %.6g", sqrt(mpz_get_d(side_squared)));
    }
    mpz_clear(side);
}

/* As 9t^3 + t^2/2 - 13t/2 + 1. The first coefficient is positive, and the last is 1. */
static void print_polynomial(output *out, const zc_report *report)
{
    static const char *const powers[] = {"", "t", "t^2", "t^3"};
    mpz_t size;
    mpz_init(size);
    for (uint32_t i = 0; i < report->degree; i++) {
        const mpq_srcptr term = report->polynomial[i];
        if (mpq_sgn(term) == 0)
            continue;
        output_print(out, "%s", i == 0 ? "" : mpq_sgn(term) < 0 ? " - " : " + ");
        mpz_abs(size, mpq_numref(term));
        if (mpz_cmp_ui(size, 1) > 0)
            print_big(out, "%Zd", size);
        output_print(out, "%s", powers[report->degree - i]);
        if (mpz_cmp_ui(mpq_denref(term), 1) > 0)
            print_big(out, "/%Zd", mpq_denref(term));
    }
    output_print(out, " + 1");
    mpz_clear(size);
}

void print_brief(output *out, const zc_report *report)
{
    static const char *const lies[] = {[ZC_ALIGNED] = "aligned with the axes",
                                       [ZC_TURNED] = "turned about one axis",
                                       [ZC_OBLIQUE] = "oblique to the axes"};
    const zc_what shape = report->figure.shape;
    const char *const article = shape == ZC_CUBES || shape == ZC_SQUARES ? "A"
                                : shape == ZC_TRIANGLES                  ? "An equilateral"
                                                                         : "A regular";
    output_print(out, "%s %s of side ", article, zc_shape_name(shape));
    print_side(out, report->side_squared);
    if (report->orientation != ZC_ANY_ORIENTATION)
        output_print(out, ", %s", lies[report->orientation]);
    output_print(out, ".\nIts bounding box is %" PRId64 " by %" PRId64 " by %" PRId64 ".\n",
                 report->widths[0], report->widths[1], report->widths[2]);
    print_big(out, "It has %Zd lattice points in or on it.\n", report->lattice_points);
    output_print(out, "Scaled by t, it has ");
    print_polynomial(out, report);
    output_print(out, ".\n");
}
