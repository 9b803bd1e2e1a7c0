/* The one table of routes: which algorithm answers which question, under which method's name, and
 * up to what size. `auto`, the check, the limits and the refusals all follow from it. */
#pragma once

#include "count/core/algorithm.h"

typedef struct {
    zc_method method;
    const zc_algorithm *algorithm;
    uint64_t longest;  /* side, or N */
    uint32_t takes;    /* the traits of questions; see routes.c */
    uint64_t thickest; /* if the shortest side has a lower limit; otherwise 0 */
} zc_route;

/* A bit for each. */
typedef uint32_t zc_methods;

/* That one, or all for ZC_METHOD_AUTO. */
static inline zc_methods zc_methods_named(zc_method method)
{
    return method == ZC_METHOD_AUTO ? UINT32_MAX : UINT32_C(1) << method;
}

/* The fastest route of these methods that takes the request; NULL if none does. Speeds are those of
 * `kernel`; ZC_KERNEL_AUTO stands for no machine in particular, and gives the same choice on all.
 */
const zc_route *zc_fastest(zc_methods methods, const zc_request *request, zc_kernel kernel);

/* Whether a route takes the request only by counting the figures of every orientation, of which the
 * oblique ones are the remainder. */
bool zc_is_by_remainder(const zc_route *route, const zc_request *request);

/* Roughly the nanoseconds that it takes, on one thread. */
zc_u128 zc_cost_by(const zc_route *route, const zc_request *request, zc_kernel kernel);

/* Says why there is none: for a method that was named, or for a check by all but some. */
zc_status zc_refuse_method(zc_method method, const zc_request *request, zc_error *error);
zc_status zc_refuse_check(zc_methods others, const zc_request *request, zc_error *error);
