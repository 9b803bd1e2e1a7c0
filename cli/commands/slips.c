#include "commands/slips.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "array.h"

static bool is_name(const command_line *line, size_t index, const command *chosen)
{
    const char *const word = line->arguments[index];
    zc_what what;
    if (chosen->reads_files)
        return find_what(&what, word) && access(word, F_OK) != 0;

    /* A word after a lone size is meant for a name, even if it is misspelt. */
    return find_what(&what, word) || (line->count == 2 && isalpha((unsigned char)word[0]) &&
                                      isdigit((unsigned char)line->arguments[0][0]));
}

void put_names_first(command_line *line, const command *chosen)
{
    size_t names = 0;
    for (size_t i = 0; i < line->count; i++)
        if (is_name(line, i, chosen)) {
            char *const name = line->arguments[i];
            memmove(line->arguments + names + 1, line->arguments + names,
                    (i - names) * sizeof name);
            line->arguments[names++] = name;
        }
}

typedef enum { A_GRID = 1, A_RANGE = 2, THOUSANDS = 4 } meaning;

/* The longer of two with the same start comes first. */
static const struct {
    const char *text;
    uint32_t meanings;
} separators[] = {{" x ", A_GRID},   {" by ", A_GRID}, {" to ", A_RANGE},
                  {" .. ", A_RANGE}, {" - ", A_RANGE}, {" ", A_GRID | A_RANGE | THOUSANDS},
                  {", ", A_GRID},    {",", A_GRID},    {"*", A_GRID},
                  {"...", A_RANGE},  {"..", A_RANGE},  {"-", A_RANGE},
                  {":", A_RANGE}};

typedef struct {
    char number[3][32];
    uint32_t count, meanings;
} loose_numbers;

/* No meanings unless the text is two or three numbers with separators between them. */
static loose_numbers split_numbers(const char *text)
{
    loose_numbers found = {.meanings = A_GRID | A_RANGE | THOUSANDS};
    bool has_leading_zero = false;
    while (found.count < 3 && isdigit((unsigned char)*text)) {
        const size_t length = strspn(text, "0123456789e^_");
        snprintf(found.number[found.count++], sizeof found.number[0], "%.*s", (int)length, text);
        has_leading_zero |= text[0] == '0' && length > 1;
        if (length > 3 || (found.count > 1 && length < 3))
            found.meanings &= ~(uint32_t)THOUSANDS;
        if (!isdigit((unsigned char)text[length - 1])) /* 1e-3 is no range */
            found.meanings = 0;
        text += length;
        for (size_t i = 0; i < ZC_LENGTH(separators); i++) {
            const size_t size = strlen(separators[i].text);
            if (found.count < 3 && strncmp(text, separators[i].text, size) == 0 && text[size]) {
                found.meanings &= separators[i].meanings;
                text += size;
                break;
            }
        }
    }
    found.meanings &= *text || found.count < 2 ? 0
                      : has_leading_zero       ? THOUSANDS
                      : found.count == 2       ? A_GRID | A_RANGE
                                               : A_GRID;
    return found;
}

/* Whether the usual reading of a single word has an answer, or a better refusal. */
static bool reads_as_usual(const char *word, bool takes_range)
{
    zc_argument number;
    const bool is_number = zc_parse(&number, ZC_SPELT_INTEGER, word, NULL, NULL) == ZC_OK;
    const bool has_decimal_comma = strchr(word, ',') && strchr(word, ',') == strrchr(word, ',');
    return is_number || has_decimal_comma ||
           (takes_range && strstr(word, "..") && !strstr(word, "..."));
}

exit_code check_loose_numbers(const command_line *line, const command *chosen)
{
    const bool takes_grid = strstr(chosen->usage, "GRID"),
               takes_from = chosen->options & WITH(FROM);
    const bool takes_range = strstr(chosen->usage, "SIDES");
    const size_t named =
        line->count > 0 && !takes_range && isalpha((unsigned char)*line->arguments[0]);
    if (!(takes_grid || takes_from || takes_range) ||
        (line->count == named + 1 && reads_as_usual(line->arguments[named], takes_range)))
        return EXIT_DONE;
    char text[128] = "", what[40] = "";
    for (size_t i = named; i < line->count; i++)
        snprintf(text + strlen(text), sizeof text - strlen(text), "%s%s", i > named ? " " : "",
                 line->arguments[i]);
    if (named)
        snprintf(what, sizeof what, "%s ", line->arguments[0]);

    const loose_numbers found = split_numbers(text);
    const bool falls = strtod(found.number[0], NULL) > strtod(found.number[1], NULL);
    const char *const low = found.number[falls], *const high = found.number[!falls];
    const char *const a = found.number[0], *const b = found.number[1], *const c = found.number[2];
    if (found.meanings & THOUSANDS)
        return refuse("a number has no spaces; try 'zcubes %s %s%s%s%s'", chosen->name, what, a, b,
                      c);
    if (found.meanings & A_GRID && takes_grid)
        return refuse(
            "too many arguments: a grid is one word, such as 3x4x5; try 'zcubes %s %s%sx%s%s%s'",
            chosen->name, what, a, b, *c ? "x" : "", c);
    if (found.meanings & A_RANGE && takes_range)
        return refuse("a range is written FROM..TO; try 'zcubes %s %s..%s'", chosen->name, low,
                      high);
    if (found.meanings & A_RANGE && (takes_from || chosen == &count_command))
        return refuse("for the terms from %s to %s, try 'zcubes table %s%s --from %s'", low, high,
                      what, high, low);
    if (found.meanings & A_GRID && takes_from && *c)
        return refuse("a table takes one number; for a box, try 'zcubes count %s%sx%sx%s'", what, a,
                      b, c);
    return EXIT_DONE;
}
