/* The items of a list (lists.h) as coordinates, by recursive descent.
 *
 *     item    = [key =] product, or a label
 *     product = signed {(* | /) signed}
 *     signed  = {sign} (number | bracket | name bracket) {transposition | .method}
 */
#pragma once

#include "text/figures/parser/stack.h"

/* Reads the line that the lexer is on, and the next ones while a bracket is open. */
void zc_read_statement(zc_notation *notation);

/* Reads a table's cell as one number; false if the source is stopped. */
bool zc_read_entry(zc_notation *notation, zc_number *number, const char *text);
