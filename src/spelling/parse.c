/* The table of spellings, and the plain form of a text, which they all read. */
#include <string.h>

#include "array.h"
#include "spelling/spellings.h"

static const struct {
    const char *name;
    zc_parser *parse;
} spellings[] = {[ZC_SPELT_WHAT] = {"shape or sequence", zc_parse_what},
                 [ZC_SPELT_SHAPE] = {"shape", zc_parse_shape},
                 [ZC_SPELT_INTEGER] = {"the number", zc_parse_integer},
                 [ZC_SPELT_SIZE] = {"the size", zc_parse_size},
                 [ZC_SPELT_GRID] = {"the grid", zc_parse_grid},
                 [ZC_SPELT_SIDES] = {"the side", zc_parse_sides},
                 [ZC_SPELT_EDGE] = {"the edge", zc_parse_edge},
                 [ZC_SPELT_AXIS] = {"the axis", zc_parse_axis},
                 [ZC_SPELT_DIRECTION] = {"the axis", zc_parse_direction},
                 [ZC_SPELT_ANGLE] = {"the angle", zc_parse_angle},
                 [ZC_SPELT_ANGLES] = {"the Euler angles", zc_parse_angles},
                 [ZC_SPELT_QUATERNION] = {"the quaternion", zc_parse_quaternion},
                 [ZC_SPELT_TOLERANCE] = {"the tolerance", zc_parse_tolerance}};

/* Signs from print, and their plain forms. None is longer than its sign. */
static const struct {
    const char *printed;
    char plain;
} signs[] = {{"\u2212", '-'},    {"\u2013", '-'},    {"\u27e8", '<'}, {"\u27e9", '>'},
             {"\u3008", '<'},    {"\u3009", '>'},    {"\u2329", '<'}, {"\u232a", '>'},
             {"\u0304", ZC_BAR}, {"\u0305", ZC_BAR}, {"\u00a0", ' '}, {"\u2009", ' '},
             {"\t", ' '},        {"\n", ' '},        {"\r", ' '},     {"\u00d7", 'x'},
             {"~", '?'}};

static const char *make_plain(char plain[ZC_LONGEST_TYPED], const char *text)
{
    size_t length = 0;
    for (; *text; length++) {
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

zc_status zc_parse(zc_argument *argument, zc_spelling spelling, const char *text, const char *name,
                   zc_error *error)
{
    *argument = (zc_argument){0};
    if ((size_t)spelling >= ZC_LENGTH(spellings))
        return zc_fail(error, ZC_INVALID, "there is no spelling number %d", (int)spelling);
    zc_typed typed = {name ? name : spellings[spelling].name, text};
    if (strlen(text) >= ZC_LONGEST_TYPED)
        return zc_misspelt(error, typed, "is too long: the limit for an argument is %d bytes",
                           ZC_LONGEST_TYPED - 1);
    char plain[ZC_LONGEST_TYPED];
    typed.plain = make_plain(plain, text);
    return spellings[spelling].parse(argument, typed, error);
}
