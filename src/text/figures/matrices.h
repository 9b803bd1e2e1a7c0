/* From nine numbers, exact or rounded, to the matrix of a cube. */
#pragma once

#include "text/figures/rounded.h"
#include "text/source.h"

/* Sets the matrix and its cube. False, with the cause said, if there is none. */
bool zc_interpret_matrix(zc_given_figure *given, zc_source *source, const zc_entries *entries);
