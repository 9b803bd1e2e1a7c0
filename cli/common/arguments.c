#include "common/arguments.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "array.h"
#include "common/words.h"
#include "whole_number.h"

typedef struct {
    uint64_t size; /* UINT64_MAX if it is too large for that */
    bool negative, too_large;
} integer;

/* The digits, if the text may be grouped in thousands as 1.000 or 1'000 are; otherwise NULL. */
static const char *ungrouped(char digits[32], const char *text, size_t length)
{
    if (length < 5 || length > 31 || length % 4 == 0 || text[0] == '0')
        return NULL;
    size_t count = 0;
    for (size_t i = 0; i < length; i++) {
        const bool is_mark = (length - i) % 4 == 0;
        if (is_mark ? !strchr(".' ", text[i]) : !isdigit((unsigned char)text[i]))
            return NULL;
        digits[count] = text[i];
        count += !is_mark;
    }
    digits[count] = '\0';
    return digits;
}

static exit_code parse_integer(integer *result, const char *name, const char *text, size_t length)
{
    static const char unicode_minus[] = "\xe2\x88\x92";
    const size_t skipped = length > 3 && strncmp(text, unicode_minus, 3) == 0 ? 3 : 0;
    mpz_t value;
    mpz_init(value);
    const zc_number_kind kind = zc_parse_whole(value, text + skipped, length - skipped);
    const bool too_large = mpz_sizeinbase(value, 2) > 64;
    *result = (integer){too_large ? UINT64_MAX : mpz_get_ui(value),
                        mpz_sgn(value) < 0 || skipped > 0, too_large};
    mpz_clear(value);
    if (length == 0)
        return refuse("%s is empty; give a whole number such as 100 or 1e6", name);
    char digits[32];
    const char *const meant = ungrouped(digits, text, length);
    if (meant && kind != ZC_IS_WHOLE)
        return refuse("%s '%.*s' is not a whole number; did you mean %s?", name, (int)length, text,
                      meant);
    if (meant)
        say("note: %s '%.*s' is read as %" PRIu64 "; if you meant %s, leave out the point", name,
            (int)length, text, result->size, meant);
    if (kind != ZC_IS_WHOLE)
        return refuse("%s '%.*s' is not a %snumber; give a whole one such as 100 or 1e6", name,
                      (int)length, text, kind == ZC_IS_NOT_WHOLE ? "whole " : "");
    return EXIT_DONE;
}

static exit_code parse_unsigned(integer *result, const char *name, const char *text, size_t length)
{
    const exit_code code = parse_integer(result, name, text, length);
    if (code == EXIT_DONE && result->negative)
        return refuse("%s '%.*s' is negative; give 0 or more", name, (int)length, text);
    return code;
}

static exit_code parse_piece(uint64_t *size, const char *name, const char *text, size_t length)
{
    integer value;
    const exit_code code = parse_unsigned(&value, name, text, length);
    *size = value.size;
    return code;
}

exit_code parse_size(uint64_t *size, const char *name, const char *text)
{
    return parse_piece(size, name, text, strlen(text));
}

exit_code parse_within(uint64_t *value, const char *name, const char *text, uint64_t least,
                       uint64_t most)
{
    integer given;
    const exit_code code = parse_unsigned(&given, name, text, strlen(text));
    *value = given.size;
    if (code == EXIT_DONE && (given.too_large || *value < least || *value > most))
        return refuse("%s '%s' is outside its limits, %" PRIu64 " to %" PRIu64, name, text, least,
                      most);
    return code;
}

exit_code parse_coordinate(int64_t *coordinate, const char *name, const char *text)
{
    integer value;
    const exit_code code = parse_integer(&value, name, text, strlen(text));
    *coordinate =
        (value.size > INT64_MAX ? INT64_MAX : (int64_t)value.size) * (value.negative ? -1 : 1);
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

/* The length of the text before the next x, X or multiplication sign, and that sign's. */
static size_t until_times(const char *text, size_t *sign)
{
    const size_t letter = strcspn(text, "xX");
    const char *const cross = strstr(text, "\xc3\x97");
    *sign = cross && cross < text + letter ? 2 : text[letter] != '\0';
    return *sign == 2 ? (size_t)(cross - text) : letter;
}

exit_code parse_grid(zc_box *box, const char *text)
{
    uint32_t signs = 0;
    size_t sign = 1;
    for (const char *at = text; sign > 0; signs += sign > 0) {
        const size_t length = until_times(at, &sign);
        at += length + sign;
    }
    if (signs > 2)
        return refuse("the grid '%s' is not N, AxB or AxBxC, such as 3x4x5", text);
    exit_code code = EXIT_DONE;
    *box = (zc_box){{0}};
    for (uint32_t i = 0; i <= signs && code == EXIT_DONE; i++) {
        const size_t length = until_times(text, &sign);
        code =
            parse_piece(&box->n[i], signs ? "the side of the box" : "the grid size", text, length);
        text += length + sign;
    }
    if (signs == 0)
        box->n[1] = box->n[2] = box->n[0];
    return code;
}

/* Crystallographers write a side as a Greek sigma and the number. */
static const char *after_sigma(const char *text)
{
    static const char *const signs[] = {"\u03a3", "\u2211", "sigma"};
    for (size_t i = 0; i < ZC_LENGTH(signs); i++)
        if (strncasecmp(text, signs[i], strlen(signs[i])) == 0)
            return text + strlen(signs[i]) + strspn(text + strlen(signs[i]), " =");
    return text;
}

const char *label_in(const char *text)
{
    const char *const label = after_sigma(text), *const letters =
                                                     label + strspn(label, "0123456789");
    const char *end = letters;
    while (isalpha((unsigned char)*end))
        end++;
    return letters > label && end > letters && *end == '\0' ? label : NULL;
}

exit_code parse_sides(zc_sides *sides, const char *text)
{
    *sides = (zc_sides){.label = label_in(text)};
    if (sides->label)
        return EXIT_DONE;
    const char *const first = after_sigma(text), *const dots = strstr(first, "..");
    exit_code code = parse_piece(&sides->first, "the side", first,
                                 dots ? (size_t)(dots - first) : strlen(first));
    sides->last = sides->first;
    if (code == EXIT_DONE && dots)
        code = parse_size(&sides->last, "the side", after_sigma(dots + 2));
    if (code == EXIT_DONE && sides->first > sides->last)
        return refuse("the range '%s' goes backwards; put the smaller side first", text);
    return code;
}

const char *what_name(uint32_t index)
{
    return zc_what_name((zc_what)index);
}

static const char *singular(uint32_t index)
{
    return zc_shape_name((zc_what)index);
}

bool find_what(zc_what *what, const char *text)
{
    /* Any name may lose or gain a final s: solid, tetrahedrons. */
    const size_t length = strlen(text);
    char longer[32], shorter[32];
    snprintf(longer, sizeof longer, "%ss", text);
    snprintf(shorter, sizeof shorter, "%s", text);
    if (length > 0 && length < sizeof shorter && strcasecmp(text + length - 1, "s") == 0)
        shorter[length - 1] = '\0';
    const int32_t found[] = {find_word(text, what_name), find_word(longer, what_name),
                             find_word(shorter, singular)};
    for (uint32_t i = 0; i < 3; i++)
        if (found[i] >= 0) {
            *what = (zc_what)found[i];
            return true;
        }
    return false;
}
