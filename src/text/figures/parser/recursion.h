/* notation.c and calls.c call each other because the grammar does: a product may be a call, whose
 * arguments are a list of products. Nothing else includes this. */
#pragma once

#include "text/figures/parser/stack.h"

zc_value zc_parse_product(zc_notation *n);

/* From after its opening bracket. */
zc_value zc_parse_list(zc_notation *n, zc_list_state *list, char bracket);

/* From the name on. */
zc_value zc_parse_call(zc_notation *n);

/* Takes an argument that gives a call's size, order or type; false if none is next. */
bool zc_take_argument(zc_notation *n, zc_list_state *list);

void zc_apply_method(zc_notation *n, zc_value *value);
