/* The names of shapes, sums and sequences. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "array.h"
#include "spelling/spellings.h"

/* Any name may lose or gain a final s: solid, tetrahedrons. */
static bool is_name(const char *word, const char *name)
{
    if (!name)
        return false;
    const size_t length = strlen(word) < strlen(name) ? strlen(word) : strlen(name);
    const char *const rest = word[length] ? word + length : name + length;
    return strncasecmp(word, name, length) == 0 && (!*rest || strcasecmp(rest, "s") == 0);
}

static bool find_what(zc_what *what, const char *word)
{
    for (*what = ZC_CUBES; zc_what_name(*what); ++*what)
        if (is_name(word, zc_what_name(*what)) || is_name(word, zc_shape_name(*what)))
            return true;
    return false;
}

static bool starts(const char *word, const char *start)
{
    return strncasecmp(word, start, strlen(start)) == 0;
}

static bool is_impossible(const char *word)
{
    static const char *const figures[] = {"icos",   "ikos",   "dodec",    "dodek",  "pentag",
                                          "heptag", "septag", "octag",    "octog",  "nonag",
                                          "enneag", "decag",  "hendecag", "undecag"};
    for (size_t i = 0; i < ZC_LENGTH(figures); i++)
        if (starts(word, figures[i]))
            return true;
    const size_t digits = strspn(word, "0123456789");
    return digits > 0 && strstr(word, "gon") && (digits > 1 || !strchr("346", word[0]));
}

static bool is_a_number(const char *word)
{
    return starts(word, "A") && isdigit((unsigned char)word[1]);
}

/* `name_of` gives the names that would do. */
static zc_status refuse_name(zc_typed typed, const char *(*name_of)(zc_what), zc_error *error)
{
    const char *const word = typed.plain;
    const char *names[ZC_UNNAMED + 1] = {NULL};
    char sequences[512] = "";
    for (zc_what what = ZC_CUBES; name_of(what); what++) {
        names[what] = zc_what_name(what);
        if (is_a_number(names[what]))
            snprintf(sequences + strlen(sequences), sizeof sequences - strlen(sequences), "%s%s",
                     *sequences ? ", " : "", names[what]);
    }

    /* A sequence with a similar number has nothing to do with the one that was meant. */
    if (is_a_number(word) && *sequences)
        return zc_fail(error, ZC_INVALID, "unknown sequence '%s'; choose from %s", word, sequences);
    if (is_impossible(word))
        return zc_fail(error, ZC_INVALID,
                       "there are no '%s': no regular icosahedron, dodecahedron or pentagon has "
                       "integer vertices, nor has any regular polygon with more than 6 sides",
                       word);
    const char *const meant = starts(word, "hexahedr") ? names[ZC_CUBES]
                              : starts(word, "platonic") || starts(word, "polyhedr")
                                  ? names[ZC_SOLIDS]
                                  : NULL;
    if (meant)
        return zc_fail(error, ZC_INVALID, "unknown %s '%s'; did you mean '%s'?", typed.name, word,
                       meant);
    size_t nearest;
    return zc_choose(&nearest, word, names, typed.name, error);
}

zc_status zc_parse_what(zc_argument *argument, zc_typed typed, zc_error *error)
{
    return find_what(&argument->what, typed.plain) ? ZC_OK
                                                   : refuse_name(typed, zc_what_name, error);
}

zc_status zc_parse_shape(zc_argument *argument, zc_typed typed, zc_error *error)
{
    if (!find_what(&argument->what, typed.plain))
        return refuse_name(typed, zc_shape_name, error);
    return zc_shape_name(argument->what)
               ? ZC_OK
               : zc_fail(error, ZC_INVALID, "%s is not one shape; name one, such as cubes",
                         typed.plain);
}
