/* The one grammar of what programs and papers write.
 *
 *     list    = the items of a bracket or of a line, between commas, spaces, semicolons and lines
 *     item    = [key =] product, or a label
 *     product = signed {(* | /) signed}
 *     signed  = {sign} (number | bracket | name bracket) {transposition | .method}
 *
 * Numbers make rows, and rows a grid. Values lie on one stack, and a list of grids hands each over
 * as the next begins, so the memory does not grow with the list.
 */
#pragma once

#include "text/figures/grouping.h"
#include "text/figures/keys.h"
#include "text/tokens.h"

/* Start with the lexer's source, the grouping and the stack set, and all else zero. */
typedef struct {
    zc_lexer lexer;
    zc_grouping grouping;
    zc_cell *cells, *spare; /* the stack, and as many for rearranging it */
    size_t capacity, top, depth;
    bool in_cell; /* of a table, where no bracket may run on to the next line */

    /* Lines such as "side: 3" make a record, whose vertices and matrix are one figure. */
    bool in_record, has_side;
    zc_rank kept;

    uint64_t numbered_keys; /* so far */
} zc_notation;

/* Reads the line that the lexer is on, and the next ones while a bracket is open. */
void zc_read_statement(zc_notation *notation);

/* Reads a table's cell as one number; false if the source is stopped. */
bool zc_read_entry(zc_notation *notation, zc_number *number, const char *text);

/* Whether a key, or the name of a column, is one that says nothing against the figure. */
bool zc_is_known_key(zc_notation *notation, zc_span key);

/* Whether a word could change the figure that it stands beside. */
bool zc_changes_the_meaning(const zc_token *word);

/* Whether a word that a bracket follows is a function that is understood. */
bool zc_is_call(const zc_token *name);
