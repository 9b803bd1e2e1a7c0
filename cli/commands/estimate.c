/* zcubes estimate: the constant of a count's growth, or the count that it predicts. */
#include <ctype.h>
#include <string.h>

#include "commands/command.h"

static exit_code parse_index(mpz_t n, const char *text)
{
    if (strpbrk(text, "xX"))
        return refuse("an estimate takes a number N, not '%s'", text);
    zc_argument size;
    const exit_code code = parse_argument(&size, ZC_SPELT_SIZE, "the grid size", text);
    mpz_set_str(n, size.digits, 10);
    return code;
}

/* `n` is NULL for the constant. */
static exit_code print_estimate(invocation *call, zc_what what, mpz_srcptr n)
{
    zc_error error;
    zc_approximation estimate;
    const zc_status status = zc_estimate(&estimate, what, n, &error);
    if (status != ZC_OK)
        return outcome(status, &error);

    /* Final zeros are right digits too, but a final point is none. */
    char digits[32];
    const int length =
        snprintf(digits, sizeof digits, "%#.*g", (int)estimate.digits, estimate.value);
    if (digits[length - 1] == '.')
        digits[length - 1] = '\0';
    record_writer record = {&call->out, call->format, TEXT_VALUES};
    if (n && call->format != FORMAT_TEXT)
        put_mpz(&record, "n", n, LARGE);
    put_text(&record, "value", digits);
    end_record(&record);
    return EXIT_DONE;
}

static exit_code run(invocation *call)
{
    zc_what what = ZC_CUBES;
    const char *text = call->line.count > 0 ? call->line.arguments[0] : NULL;
    exit_code code = EXIT_DONE;
    if (!text || (call->line.count == 1 && isalpha((unsigned char)text[0]))) {
        code = text ? parse_what(&what, text) : EXIT_DONE;
        return code == EXIT_DONE ? print_estimate(call, what, NULL) : code;
    }
    mpz_t n;
    mpz_init(n);
    code = parse_subject(&what, &text, call, parse_what);
    if (code == EXIT_DONE)
        code = parse_index(n, text);
    if (code == EXIT_DONE)
        code = print_estimate(call, what, n);
    mpz_clear(n);
    return code;
}

const command estimate_command = {
    "estimate",
    "[WHAT] [N]",
    "print the constant of a count's growth, or the count that it predicts",
    "WHAT is a shape (cubes by default), solids or polygons; or the OEIS number of such a\n"
    "count in a cubic grid, with its own indexing. N may be up to 10^60. With P = N + 1, solids\n"
    "grow as c P^5; the digits are the formula's, and the count differs by up to 3 parts in N.\n"
    "Polygons grow as P^5 (a ln P + b), which is not proved, but is within 0.1% of every known\n"
    "count. Without N it prints c or a.\n"
    "\nExamples:\n"
    "  zcubes estimate\n"
    "  zcubes estimate octahedra 1e12\n",
    .most_arguments = 2,
    .options = WITH(FORMAT),
    .run = run};
