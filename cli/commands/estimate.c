/* zcubes estimate: the constant of a count's growth, or the count that it predicts. */
#include <ctype.h>
#include <string.h>

#include "commands/command.h"
#include "whole_number.h"

/* parse_size words the refusals, but stops at 64 bits. */
static exit_code parse_index(mpz_t n, const char *text)
{
    uint64_t clamped = 0;
    if (strpbrk(text, "xX"))
        return refuse("an estimate takes a number N, not '%s'", text);
    const exit_code code = parse_size(&clamped, "the grid size", text);
    if (code == EXIT_DONE)
        zc_parse_whole(n, text, strlen(text));
    return code;
}

/* `n` is NULL for the constant. */
static exit_code print_estimate(invocation *call, zc_what what, mpz_srcptr n)
{
    zc_error error;
    double value = 0;
    const zc_status status =
        n ? zc_estimate(&value, what, n, &error) : zc_growth_constant(&value, what, &error);
    if (status != ZC_OK)
        return outcome(status, &error);

    if (zc_estimate_note(what))
        say("note: %s", zc_estimate_note(what));

    /* Final zeros are right digits too, but a final point is none. */
    char digits[32];
    const int length = snprintf(digits, sizeof digits, "%#.*g", ZC_ESTIMATE_DIGITS, value);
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
    "count in a cubic grid, with its own indexing. N may be up to 10^60. The digits are those\n"
    "of the formula. Solids grow as c (N + 1)^5, and the count differs by up to 3 parts in N.\n"
    "For polygons a (N + 1)^5 ln(N + 1) is the leading term only, some percent off, and not\n"
    "proved.\n"
    "\nExamples:\n"
    "  zcubes estimate\n"
    "  zcubes estimate octahedra 1e12\n",
    .most_arguments = 2,
    .options = WITH(FORMAT),
    .run = run};
