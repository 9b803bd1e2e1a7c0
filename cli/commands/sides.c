#include "commands/sides.h"

#include <inttypes.h>
#include <string.h>

exit_code run_on_sides(invocation *call, const side_listing *listing)
{
    side_range sides;
    const exit_code code = parse_sides(&sides, call->line.arguments[0]);
    if (code != EXIT_DONE)
        return code;
    zc_error error;
    zc_status status = ZC_OK;
    record_writer writer = {&call->out, call->format, TEXT_VALUES};
    const bool is_single = !strstr(call->line.arguments[0], "..");
    if (!call->line.value[OPTION_COUNT])
        status = listing->list(&writer, sides, &error);
    else if (is_single || sides.last > ZC_MAX_COUNTED_SIDE) /* a limit is refused at once */
        status = listing->count(&writer, sides.last, &error);
    else
        for (uint64_t side = sides.first | 1; side <= sides.last && status == ZC_OK; side += 2)
            status = call->out.failure ? ZC_CANCELLED : listing->count(&writer, side, &error);
    if (status == ZC_OK && sides.first == sides.last && sides.last % 2 == 0)
        say("the side %" PRIu64 " is even, so it has none: %s", sides.last, listing->why_none);
    return outcome(status, &error);
}
