#include "commands/filter.h"

#include "common/words.h"

static const char *key_name(uint32_t index)
{
    return zc_key_name((zc_key)index);
}

static const char *orientation_name(uint32_t index)
{
    return zc_orientation_name((zc_orientation)(ZC_ALIGNED + index));
}

exit_code parse_filter(zc_filter *filter, zc_key *key, const invocation *call)
{
    const char *const orientation = call->line.value[OPTION_ORIENTATION];
    const char *const size = call->line.value[OPTION_SIDE_SQUARED];
    *filter = (zc_filter)ZC_FILTER_INIT;
    uint32_t index = 0;
    exit_code code =
        orientation ? choose_word(&index, "orientation", orientation, orientation_name) : EXIT_DONE;
    if (orientation)
        filter->orientation = (zc_orientation)(ZC_ALIGNED + index);
    if (code == EXIT_DONE && size)
        code = parse_within(&filter->side_squared, "--side-squared", size, 1, ZC_MAX_SIDE_SQUARED);
    if (code == EXIT_DONE && key && call->line.value[OPTION_BY]) {
        code = choose_word(&index, "breakdown", call->line.value[OPTION_BY], key_name);
        *key = (zc_key)index;
    }
    return code;
}
