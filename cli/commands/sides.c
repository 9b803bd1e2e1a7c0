#include "commands/sides.h"

#include <inttypes.h>

exit_code run_on_sides(invocation *call, side_listing list, const char *why_none)
{
    zc_argument given;
    if (parse_argument(&given, ZC_SPELT_SIDES, NULL, call->line.arguments[0]) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    const zc_sides sides = given.sides;
    zc_error error;
    record_writer writer = {&call->out, call->format, TEXT_VALUES};
    const exit_code code = finish(call, list(call, &writer, sides, &error), &error);
    if (code == EXIT_DONE && !sides.label && sides.first == sides.last && sides.last % 2 == 0)
        say("the side %" PRIu64 " is even, so it has none: %s", sides.last, why_none);
    return code;
}
