/* Reporting a failure to the caller. */
#pragma once

#include "zcubes.h"

void zc_describe(zc_error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Fills `error`, if there is one, and has the value `status`. */
#define zc_fail(error, status, ...) (zc_describe(error, __VA_ARGS__), (zc_status)(status))

#define zc_out_of_memory(error) zc_fail(error, ZC_NO_MEMORY, "out of memory")
#define zc_cancelled(error) zc_fail(error, ZC_CANCELLED, "stopped before the end")

/* Gives ZC_NO_MEMORY or ZC_CANCELLED its sentence, and returns any status. */
static inline zc_status zc_explain(zc_status status, zc_error *error)
{
    if (status == ZC_NO_MEMORY)
        return zc_out_of_memory(error);
    return status == ZC_CANCELLED ? zc_cancelled(error) : status;
}

/* ZC_LIMIT, naming `subject` and the limit, if `value` is above it. */
zc_status zc_check_limit(uint64_t value, uint64_t limit, const char *subject, zc_error *error);

/* ZC_LIMIT if any of the values is larger in size than ZC_MAX_COORDINATE. */
zc_status zc_check_coordinates(const int64_t *values, size_t count, zc_error *error);
