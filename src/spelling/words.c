/* Choosing among words, and suggesting the nearest one. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/error.h"

enum { LONGEST = 32, NOT_CLOSE = 4 };

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, changes and swaps of neighbours. */
static size_t edits(const char *a, const char *b)
{
    const size_t rows = strnlen(a, LONGEST), columns = strnlen(b, LONGEST);
    size_t cost[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++) {
            cost[i][j] = i + j;
            if (i == 0 || j == 0)
                continue;
            const bool differ =
                tolower((unsigned char)a[i - 1]) != tolower((unsigned char)b[j - 1]);
            cost[i][j] =
                least(cost[i - 1][j - 1] + differ, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[rows][columns];
}

/* The edits between the two, of which a short word may have fewer; or NOT_CLOSE. A word that is cut
 * short or runs on is close. */
static size_t word_distance(const char *word, const char *known)
{
    const size_t length = strlen(word), known_length = strlen(known);
    if (length >= 3 && strncasecmp(word, known, length) == 0)
        return 1;
    const size_t distance = edits(word, known);
    if (distance <= least((length + 1) / 3, NOT_CLOSE - 1))
        return distance;
    return known_length >= 4 && strncasecmp(word, known, known_length) == 0 ? NOT_CLOSE - 1
                                                                            : NOT_CLOSE;
}

static zc_status refuse_word(size_t *place, const char *word, const char *const *words,
                             const char *kind, zc_error *error)
{
    size_t fewest = NOT_CLOSE;
    char list[512] = "";
    for (size_t i = 0; words[i]; i++) {
        const size_t distance = word_distance(word, words[i]);
        *place = distance < fewest ? i : *place;
        fewest = least(fewest, distance);
        snprintf(list + strlen(list), sizeof list - strlen(list), "%s%s", i ? ", " : "", words[i]);
    }
    return fewest < NOT_CLOSE
               ? zc_fail(error, ZC_INVALID, "unknown %s '%.80s'; did you mean '%s'?", kind, word,
                         words[*place])
               : zc_fail(error, ZC_INVALID, "unknown %s '%.80s'; choose from %s", kind, word, list);
}

zc_status zc_choose(size_t *place, const char *word, const char *const *words, const char *kind,
                    zc_error *error)
{
    for (*place = 0; words[*place]; ++*place)
        if (strcasecmp(word, words[*place]) == 0)
            return ZC_OK;
    return refuse_word(place, word, words, kind, error);
}
