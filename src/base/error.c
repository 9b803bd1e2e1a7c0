#include "base/error.h"

#include <inttypes.h>
#include <stdarg.h>

void zc_describe(zc_error *error, const char *format, ...)
{
    if (!error)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

zc_status zc_check_limit(uint64_t value, uint64_t limit, const char *subject, zc_error *error)
{
    if (value <= limit)
        return ZC_OK;
    uint32_t zeros = 0;
    uint64_t rest = limit;
    for (; rest > 1 && rest % 10 == 0; rest /= 10)
        zeros++;
    char power[24] = "";
    if (rest == 1)
        snprintf(power, sizeof power, " (10^%" PRIu32 ")", zeros);
    return zc_fail(error, ZC_LIMIT, "too large: the limit for %s is %" PRIu64 "%s", subject, limit,
                   power);
}

zc_status zc_check_coordinates(const int64_t *values, size_t count, zc_error *error)
{
    zc_status status = ZC_OK;
    for (size_t i = 0; i < count && status == ZC_OK; i++) {
        const uint64_t size = values[i] < 0 ? -(uint64_t)values[i] : (uint64_t)values[i];
        status = zc_check_limit(size, ZC_MAX_COORDINATE, "the size of a coordinate", error);
    }
    return status;
}
