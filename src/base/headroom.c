#include "base/headroom.h"

#include <inttypes.h>

#include "base/error.h"
#include "base/tuning.h"

enum { MEGABYTE = 1000000 };

static uint64_t least(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static zc_bytes total(zc_footprint need, uint32_t threads)
{
    return (zc_bytes){need.shared.touched + threads * need.each_thread.touched,
                      need.shared.reserved + threads * need.each_thread.reserved};
}

zc_headroom zc_headroom_for(zc_footprint need, uint32_t threads)
{
    return total(need, threads).touched > ZC_NEGLIGIBLE_MEMORY
               ? zc_headroom_under("")
               : (zc_headroom){UINT64_MAX, UINT64_MAX, zc_addresses_left("")};
}

static uint64_t times_within(uint64_t room, uint64_t shared, uint64_t each)
{
    return room < shared ? 0 : each == 0 ? UINT64_MAX : (room - shared) / each;
}

uint64_t zc_threads_within(zc_footprint need, zc_bytes room)
{
    return least(times_within(room.touched, need.shared.touched, need.each_thread.touched),
                 times_within(room.reserved, need.shared.reserved, need.each_thread.reserved));
}

zc_status zc_check_footprint(zc_footprint need, uint32_t threads, zc_headroom left, zc_error *error)
{
    const uint64_t fitting = zc_threads_within(need, (zc_bytes){left.at_most, left.addresses});
    if (fitting >= threads)
        return ZC_OK;
    const zc_bytes all = total(need, threads);
    const bool by_limit = all.reserved > left.addresses;
    char advice[96] = "";
    if (threads > 1 && fitting > 0)
        snprintf(advice, sizeof advice, "; %" PRIu64 " of its %" PRIu32 " threads would fit",
                 fitting, threads);
    else if (threads > 1)
        snprintf(advice, sizeof advice, "; not even one of its %" PRIu32 " threads would fit",
                 threads);
    return zc_fail(error, ZC_NO_MEMORY,
                   "not enough memory: this job needs %" PRIu64 " MB, and %s %" PRIu64 " MB%s",
                   ((by_limit ? all.reserved : all.touched) + MEGABYTE - 1) / MEGABYTE,
                   by_limit ? "the limits of the process (ulimit -v, -d) leave"
                            : "the machine or its control group has only",
                   (by_limit ? left.addresses : left.at_most) / MEGABYTE, advice);
}

zc_status zc_check_memory(uint64_t bytes, zc_error *error)
{
    const zc_footprint need = {{bytes, bytes}};
    return zc_check_footprint(need, 1, zc_headroom_for(need, 1), error);
}
