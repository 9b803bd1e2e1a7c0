#include "commands/filter.h"

#include <string.h>

#include "array.h"
#include "common/advice.h"
#include "common/words.h"

static const char *key_name(uint32_t index)
{
    return zc_key_name((zc_key)index);
}

static const char *orientation_name(uint32_t index)
{
    return zc_orientation_name((zc_orientation)(ZC_ALIGNED + index));
}

static const char *within_name(uint32_t index)
{
    return zc_within_name((zc_within)index);
}

static const char *up_to_name(uint32_t index)
{
    return zc_up_to_name((zc_up_to)(ZC_UP_TO_TRANSLATION + index));
}

exit_code parse_filter(zc_filter *filter, zc_key *key, const invocation *call)
{
    struct {
        option given;
        const char *kind;
        word_list names;
        uint32_t first, chosen;
    } words[] = {{OPTION_ORIENTATION, "orientation", orientation_name, ZC_ALIGNED},
                 {OPTION_WITHIN, "grid", within_name},
                 {OPTION_UP_TO, "equivalence", up_to_name, ZC_UP_TO_TRANSLATION},
                 {OPTION_BY, "breakdown", key_name}};
    exit_code code = EXIT_DONE;
    for (size_t i = 0; i < ZC_LENGTH(words) && code == EXIT_DONE; i++) {
        const char *const word = call->line.value[words[i].given];
        if (word) {
            code = choose_word(&words[i].chosen, words[i].kind, word, words[i].names);
            words[i].chosen += words[i].first;
        }
    }
    *filter = (zc_filter){sizeof *filter, (zc_orientation)words[0].chosen, 0,
                          (zc_within)words[1].chosen, (zc_up_to)words[2].chosen};
    if (key)
        *key = (zc_key)words[3].chosen;
    const char *const size = call->line.value[OPTION_SIDE_SQUARED];
    if (code == EXIT_DONE && size)
        code = parse_within(&filter->side_squared, "--side-squared", size, 1, ZC_MAX_SIDE_SQUARED);
    return code;
}

static bool is_box(const char *text)
{
    return strpbrk(text, "xX") || strstr(text, "\u00d7");
}

exit_code parse_grid_within(zc_box *box, const char *text, const invocation *call)
{
    if (is_box(text) && call->line.value[OPTION_WITHIN])
        return refuse("a grid with --within has one size N, and is no box such as '%s'", text);
    return parse_grid(box, text);
}

exit_code parse_last_term(uint64_t *last, zc_filter *filter, const char *text,
                          const invocation *call)
{
    if (!is_box(text))
        return parse_size(last, "the last term", text);
    zc_box box;
    if (parse_grid_within(&box, text, call) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    if (box.n[0] != box.n[1] || box.n[2] > 0)
        return refuse("a table takes a number N or a square NxN, not '%s'; count takes a box",
                      text);
    *last = box.n[0];
    filter->within = ZC_WITHIN_SQUARE;
    return EXIT_DONE;
}

void note_grid(zc_what what, zc_box box, const zc_filter *filter)
{
    if (filter->within == ZC_WITHIN_SQUARE)
        box.n[2] = 0;
    note_flat_grid(what, box);
}
