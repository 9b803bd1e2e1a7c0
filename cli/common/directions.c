#include "common/directions.h"

#include <ctype.h>
#include <float.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "array.h"
#include "common/arguments.h"
#include "whole_number.h"

enum { LONGEST = 256, BAR = '~' };

/* Signs from print, and their plain forms. */
static const struct {
    const char *printed;
    char plain;
} signs[] = {{"\u2212", '-'}, {"\u2013", '-'}, {"\u27e8", '<'}, {"\u27e9", '>'}, {"\u3008", '<'},
             {"\u3009", '>'}, {"\u2329", '<'}, {"\u232a", '>'}, {"\u0304", BAR}, {"\u0305", BAR},
             {"\u00a0", ' '}, {"\u2009", ' '}, {"\t", ' '},     {"~", '?'}};

/* Without spaces at either end. Text that is too long becomes "?", which nothing accepts. */
static char *make_plain(char plain[LONGEST], const char *text)
{
    size_t length = 0;
    for (text = strlen(text) < LONGEST ? text : "?"; *text; length++) {
        size_t i = 0;
        while (i < ZC_LENGTH(signs) &&
               strncmp(text, signs[i].printed, strlen(signs[i].printed)) != 0)
            i++;
        plain[length] = *(i < ZC_LENGTH(signs) ? &signs[i].plain : text);
        text += i < ZC_LENGTH(signs) ? strlen(signs[i].printed) : 1;
    }
    while (length > 0 && plain[length - 1] == ' ')
        length--;
    plain[length] = '\0';
    return plain + strspn(plain, " ");
}

static char *inside_brackets(char *text)
{
    static const char opening[] = "([{<", closing[] = ")]}>";
    const size_t length = strlen(text);
    const char *const kind = length > 1 ? strchr(opening, text[0]) : NULL;
    if (!kind || text[length - 1] != closing[kind - opening])
        return text;
    text[length - 1] = '\0';
    return text + 1 + strspn(text + 1, " ");
}

typedef struct {
    char field[3][LONGEST];
    bool barred[3];
} triple;

/* With `by_digit` a field is one digit and its sign. Those past `count` are 0. */
static bool split(triple *found, const char *text, uint32_t count, bool by_digit)
{
    *found = (triple){{"0", "0", "0"}};
    for (uint32_t i = 0; i < count; i++) {
        const size_t sign = *text == '-' || *text == '+';
        const size_t length = by_digit ? sign + 1 : strcspn(text, " ,;~");

        /* 1,000,000 is not (1, 0, 0). */
        if (!isdigit((unsigned char)text[sign + (!by_digit && text[sign] == '.')]) ||
            (!by_digit && text[sign] == '0' && isdigit((unsigned char)text[sign + 1])))
            return false;
        snprintf(found->field[i], LONGEST, "%.*s", (int)length, text);
        text += length;
        found->barred[i] = *text == BAR && length == 1;
        text += found->barred[i];
        text += by_digit && i + 1 < count ? 0 : strspn(text, " ");
        if (!by_digit && i + 1 < count && (*text == ',' || *text == ';'))
            text += 1 + strspn(text + 1, " ");
    }
    return *text == '\0';
}

static exit_code parse_triple(int64_t values[3], const char *text, bool is_axis)
{
    char plain[LONGEST];
    const char *const inside = inside_brackets(make_plain(plain, text));
    triple found;
    if (!split(&found, inside, 3, false) && !split(&found, inside, is_axis ? 3 : 2, is_axis))
        return refuse("the %s '%s' is not %s whole numbers; write it as in %s",
                      is_axis ? "axis" : "edge", text, is_axis ? "three" : "two or three",
                      is_axis ? "1,-1,0 or 110 or '[1 -1 0]'" : "2,3,6");
    exit_code code = EXIT_DONE;
    for (uint32_t i = 0; i < 3 && code == EXIT_DONE; i++) {
        code = parse_coordinate(&values[i], "the coordinate", found.field[i]);
        values[i] *= found.barred[i] ? -1 : 1;
    }
    return code;
}

exit_code parse_edge(int64_t edge[3], const char *text)
{
    return parse_triple(edge, text, false);
}

exit_code parse_axis(int64_t axis[3], const char *text)
{
    return parse_triple(axis, text, true);
}

static bool is_degree_sign(const char *text)
{
    static const char *const units[] = {"",    "\u00b0", "\u00ba", "\u02da",
                                        "deg", "degree", "degrees"};
    for (size_t i = 0; i < ZC_LENGTH(units); i++)
        if (strcasecmp(text, units[i]) == 0)
            return true;
    return false;
}

exit_code parse_angle(zc_angle *angle, const char *text)
{
    static const char digits[] = "0123456789";
    char plain[LONGEST];
    char *const start = make_plain(plain, text);
    char *at = start + (*start == '-' || *start == '+');
    at += strspn(at, digits);
    int64_t decimals = 0;
    if (*at == '.' || *at == ',') {
        *at++ = '.';
        decimals = (int64_t)strspn(at, digits);
        at += decimals;
    }
    if (*at == 'e' || *at == 'E') {
        const int64_t exponent = strtoll(at + 1, &at, 10);
        decimals = exponent > decimals ? 0 : exponent < -LONGEST ? LONGEST : decimals - exponent;
    }
    const char *end;
    if (!parse_real(&angle->degrees, start, &end) || end != at ||
        !is_degree_sign(at + strspn(at, " ")))
        return refuse("the angle '%s' is not a number of degrees, such as 70.53", text);
    angle->decimals = (uint32_t)decimals;
    return EXIT_DONE;
}

/* A decimal, or a whole number in any of its spellings. */
static bool parse_component(double *value, const char *text)
{
    mpz_t whole;
    mpz_init(whole);
    const zc_number_kind kind = zc_parse_whole(whole, text, strlen(text));
    const bool fits = mpz_sizeinbase(whole, 2) < DBL_MAX_EXP;
    *value = fits ? mpz_get_d(whole) : 0;
    mpz_clear(whole);
    return kind == ZC_IS_WHOLE ? fits : !strpbrk(text, "xX") && parse_real(value, text, NULL);
}

exit_code parse_measured_axis(double axis[3], const char *text)
{
    char plain[LONGEST];
    const char *const inside = inside_brackets(make_plain(plain, text));
    triple found;
    const bool is_split = split(&found, inside, 3, false) || split(&found, inside, 3, true);
    for (uint32_t i = 0; i < 3; i++) {
        if (!is_split || !parse_component(&axis[i], found.field[i]))
            return refuse("the axis '%s' is not three finite numbers; write it as in "
                          "0.58,-0.57,0.58 or 110 or '[1 -1 0]'",
                          text);
        axis[i] *= found.barred[i] ? -1 : 1;
    }
    return EXIT_DONE;
}

exit_code parse_euler(double degrees[3], const char *text)
{
    char plain[LONGEST];
    triple found;
    if (!split(&found, inside_brackets(make_plain(plain, text)), 3, false))
        return refuse("the Euler angles '%s' are not three numbers of degrees, such as 45,70.53,45",
                      text);
    for (uint32_t i = 0; i < 3; i++) {
        zc_angle angle = {0};
        if (parse_angle(&angle, found.field[i]) != EXIT_DONE)
            return EXIT_BAD_INPUT;
        degrees[i] = found.barred[i] ? -angle.degrees : angle.degrees;
    }
    return EXIT_DONE;
}
