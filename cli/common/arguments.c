#include "common/arguments.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

exit_code parse_argument(zc_argument *argument, zc_spelling spelling, const char *name,
                         const char *text)
{
    zc_error error;
    return outcome(zc_parse(argument, spelling, text, name, &error), &error);
}

exit_code parse_size(uint64_t *size, const char *name, const char *text)
{
    zc_argument number;
    const exit_code code = parse_argument(&number, ZC_SPELT_SIZE, name, text);
    *size = strtoull(number.digits, NULL, 10);
    return code;
}

exit_code parse_within(uint64_t *value, const char *name, const char *text, uint64_t least,
                       uint64_t most)
{
    zc_argument number;
    const exit_code code = parse_argument(&number, ZC_SPELT_SIZE, name, text);
    errno = 0;
    *value = strtoull(number.digits, NULL, 10);
    if (code == EXIT_DONE && (errno == ERANGE || *value < least || *value > most))
        return refuse("%s '%s' is outside its limits, %" PRIu64 " to %" PRIu64, name, text, least,
                      most);
    return code;
}

bool parse_real(double *value, const char *text, const char **end)
{
    char *stop;
    *value = strtod(text, &stop);
    if (end)
        *end = stop;
    return stop != text && isfinite(*value) && (end || *stop == '\0');
}

exit_code parse_grid(zc_box *box, const char *text)
{
    zc_argument grid;
    const exit_code code = parse_argument(&grid, ZC_SPELT_GRID, NULL, text);
    *box = grid.box;
    return code;
}

bool find_what(zc_what *what, const char *text)
{
    zc_argument name;
    const bool is_known = zc_parse(&name, ZC_SPELT_WHAT, text, NULL, NULL) == ZC_OK;
    if (is_known)
        *what = name.what;
    return is_known;
}
