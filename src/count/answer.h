/* The answer of an algorithm that does not plan, on the caller's thread. */
#pragma once

#include "count/core/algorithm.h"

zc_status zc_answer(const zc_algorithm *algorithm, const zc_request *request, const zc_sink *sink,
                    const zc_options *options, zc_error *error);
