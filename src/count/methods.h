/* The one table of methods, and the choice among them. */
#pragma once

#include "count/core/algorithm.h"

/* A bit for each. */
typedef uint32_t zc_methods;

/* That one, or all for ZC_METHOD_AUTO. */
static inline zc_methods zc_methods_named(zc_method method)
{
    return method == ZC_METHOD_AUTO ? UINT32_MAX : UINT32_C(1) << method;
}

/* zc_read_options, and then a kernel for ZC_KERNEL_AUTO. */
zc_status zc_settle_options(zc_options *options, const zc_options *given, zc_error *error);

/* The ZC_KNOWS_... that a request asks for. */
uint32_t zc_family_of(const zc_request *request);

/* The request that an algorithm gets. One count within the tetrahedron, or in a cubic grid up to
 * translation, is the last term of a table. */
zc_request zc_as_planned(const zc_request *request);

/* Roughly the nanoseconds that the algorithm takes for the request, on one thread. */
zc_u128 zc_cost_by(const zc_algorithm *algorithm, const zc_request *request, zc_kernel kernel);

/* The fastest algorithm of these methods that takes the request; NULL if none does. Speeds are
 * those of `kernel`; ZC_KERNEL_AUTO stands for no machine in particular, and gives the same choice
 * on all. */
const zc_algorithm *zc_fastest(zc_methods methods, const zc_request *request, zc_kernel kernel);

/* Says why there is none: for a method that was named, or for a check by all but some. */
zc_status zc_refuse_method(zc_method method, const zc_request *request, zc_error *error);
zc_status zc_refuse_check(zc_methods others, const zc_request *request, zc_error *error);
