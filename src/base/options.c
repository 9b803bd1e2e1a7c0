#include "base/options.h"

#include <stdarg.h>

#include "base/error.h"

zc_status zc_read_options(zc_options *options, const zc_options *given, zc_error *error)
{
    *options = given ? *given : (zc_options){0};
    if (!(options->checkpoint_interval >= 0))
        return zc_fail(error, ZC_INVALID, "the checkpoint interval is not a number of seconds");
    return zc_check_limit(options->threads, ZC_MAX_THREADS, "threads", error);
}

void zc_warn(const zc_options *options, const char *format, ...)
{
    if (!options || !options->on_note)
        return;
    zc_error sentence;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sentence.message, sizeof sentence.message, format, arguments);
    va_end(arguments);
    options->on_note(&(zc_note){.message = sentence.message}, options->note_context);
}
