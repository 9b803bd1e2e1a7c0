/* The words among numbers: keys, labels and prose. */
#pragma once

#include "text/figures/parser/stack.h"

/* Takes a key, a label or prose, and a value that is no part of a figure; false if none is next. */
bool zc_take_field(zc_notation *n, zc_list_state *list);

/* Refuses letters that have no value after them. */
void zc_check_letters(zc_notation *n, zc_list_state *list);

/* Puts items that x, y and z named into their order. Lists so named are columns. */
void zc_order_named(zc_notation *n, size_t start);

/* Names three lists x, y and z if they and their three items all have numbers for keys: that is how
 * pandas saves columns. Any other size tells its columns by its shape. */
void zc_name_numbered(zc_notation *n, const zc_list_state *list);

/* Whether a key, or the name of a column, is one that says nothing against the figure. */
bool zc_is_known_key(zc_notation *notation, zc_span key);
