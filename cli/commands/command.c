#include "commands/command.h"

#include "common/advice.h"

exit_code parse_what(zc_what *what, const char *text)
{
    return parse_name(what, ZC_SPELT_WHAT, text);
}

exit_code parse_shape(zc_what *shape, const char *text)
{
    return parse_name(shape, ZC_SPELT_SHAPE, text);
}

exit_code parse_subject(zc_what *what, const char **size, const invocation *call,
                        exit_code (*parse)(zc_what *what, const char *text))
{
    const char *const first = call->line.arguments[0];
    *what = ZC_UNNAMED;
    *size = call->line.arguments[call->line.count - 1];
    zc_what named;
    if (find_what(&named, *size))
        return refuse("the size is missing: put it last, as in '%s 100'", *size);
    return call->line.count == 2 ? parse(what, first) : EXIT_DONE;
}

exit_code finish(invocation *call, zc_status status, const zc_error *error)
{
    end_progress(&call->meter);
    if (status == ZC_CANCELLED && signal_caught() && call->library.checkpoint)
        say("stopped; the work is saved in %s, and the same command resumes it",
            call->library.checkpoint);
    return outcome(status, error);
}
