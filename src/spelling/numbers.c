/* Whole numbers, and the grids and sides that are made of them. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "array.h"
#include "spelling/spellings.h"
#include "whole_number.h"

/* Whether it may be grouped in thousands, as 1.000 or 1'000 are. Then `digits` has no marks. */
static bool is_grouped(char digits[ZC_LONGEST_TYPED], const char *text)
{
    const size_t sign = *text == '-' || *text == '+', length = strlen(text) - sign;
    if (length < 5 || length % 4 == 0 || text[sign] == '0')
        return false;
    size_t count = sign;
    digits[0] = text[0];
    for (size_t i = 0; i < length; i++) {
        const char c = text[sign + i];
        const bool is_mark = (length - i) % 4 == 0;
        if (is_mark ? !strchr(".' ", c) : !isdigit((unsigned char)c))
            return false;
        digits[count] = c;
        count += !is_mark;
    }
    digits[count] = '\0';
    return true;
}

static zc_number_kind read_digits(zc_argument *argument, const char *text)
{
    mpz_t value;
    mpz_init(value);
    const zc_number_kind kind = zc_parse_whole(value, text, strlen(text));
    char *const digits = argument->digits;
    if (mpz_sizeinbase(value, 10) + 2 <= sizeof argument->digits) {
        mpz_get_str(digits, 10, value);
    } else {
        memset(digits, '9', sizeof argument->digits - 1);
        digits[0] = mpz_sgn(value) < 0 ? '-' : '9';
    }
    mpz_clear(value);
    return kind;
}

zc_status zc_parse_integer(zc_argument *argument, zc_typed typed, zc_error *error)
{
    if (!*typed.plain)
        return zc_fail(error, ZC_INVALID, "%s is empty; give a whole number such as 100 or 1e6",
                       typed.name);
    const zc_number_kind kind = read_digits(argument, typed.plain);
    char ungrouped[ZC_LONGEST_TYPED];
    if (is_grouped(ungrouped, typed.plain))
        return kind == ZC_IS_WHOLE
                   ? zc_misspelt(error, typed, "may be %s or %s; write it without the point",
                                 argument->digits, ungrouped)
                   : zc_misspelt(error, typed, "is not a whole number; did you mean %s?",
                                 ungrouped);
    return kind == ZC_IS_WHOLE
               ? ZC_OK
               : zc_misspelt(error, typed, "is not a %snumber; give a whole one such as 100 or 1e6",
                             kind == ZC_IS_NOT_WHOLE ? "whole " : "");
}

zc_status zc_parse_size(zc_argument *argument, zc_typed typed, zc_error *error)
{
    const zc_status status = zc_parse_integer(argument, typed, error);
    return status == ZC_OK && argument->digits[0] == '-'
               ? zc_misspelt(error, typed, "%s", "is negative; give 0 or more")
               : status;
}

static zc_status parse_piece(uint64_t *size, const char *name, const char *plain, size_t length,
                             zc_error *error)
{
    char piece[ZC_LONGEST_TYPED];
    snprintf(piece, sizeof piece, "%.*s", (int)length, plain);
    zc_argument number = {0};
    const zc_status status = zc_parse_size(&number, (zc_typed){name, piece, piece}, error);
    *size = strtoull(number.digits, NULL, 10);
    return status;
}

zc_status zc_parse_grid(zc_argument *argument, zc_typed typed, zc_error *error)
{
    uint64_t *const n = argument->box.n;
    const char *const name = strpbrk(typed.plain, "xX") ? "the side of the box" : "the grid size";
    for (const char *at = typed.plain; argument->count < 3;) {
        const size_t length = strcspn(at, "xX");
        const zc_status status = parse_piece(&n[argument->count++], name, at, length, error);
        if (status == ZC_OK && !at[length] && argument->count == 1)
            n[1] = n[2] = n[0];
        if (status != ZC_OK || !at[length])
            return status;
        at += length + 1;
    }
    return zc_misspelt(error, typed, "%s", "is not N, AxB or AxBxC, such as 3x4x5");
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

static bool is_label(const char *text)
{
    const char *const letters = text + strspn(text, "0123456789"), *end = letters;
    while (isalpha((unsigned char)*end))
        end++;
    return letters > text && end > letters && *end == '\0';
}

zc_status zc_parse_sides(zc_argument *argument, zc_typed typed, zc_error *error)
{
    zc_sides *const sides = &argument->sides;
    const char *const first = after_sigma(typed.plain), *const dots = strstr(first, "..");
    argument->count = dots ? 2 : 1;
    if (is_label(after_sigma(typed.text))) {
        sides->label = after_sigma(typed.text);
        return ZC_OK;
    }
    const char *const last = dots ? after_sigma(dots + 2) : first;
    zc_status status = parse_piece(&sides->first, typed.name, first,
                                   dots ? (size_t)(dots - first) : strlen(first), error);
    if (status == ZC_OK)
        status = parse_piece(&sides->last, typed.name, last, strlen(last), error);
    if (status == ZC_OK && sides->first > sides->last)
        return zc_fail(error, ZC_INVALID,
                       "the range '%s' goes backwards; put the smaller side first", typed.text);
    return status;
}
