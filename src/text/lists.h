/* The one grammar of lists, as any program or paper writes them.
 *
 *     list = the items of a bracket or of a line, between commas, spaces, semicolons and lines
 *     item = [key =] value, where a value may be a list
 *
 * A reader steps through a list, and gives each item its meaning: figures/parser/ as coordinates,
 * and terms/records.c as terms.
 */
#pragma once

#include "text/tokens.h"

typedef struct {
    char bracket; /* as a token has it; 0 for a line */
    uint64_t line;
    bool has_bar, has_comma;
    bool row_is_open, after_separator, goes_on;
    bool has_key;           /* whose value is still to come */
    uint32_t commas, items; /* the commas since the last item; the end of a row is one */
} zc_list_syntax;

typedef enum {
    ZC_LIST_ENDS, /* at its closing bracket, which is still to be taken; or the source is stopped */
    ZC_ITEM_COMES,
    ZC_ROW_ENDS,
    ZC_LINE_ENDS, /* and with it the row */
    ZC_BLOCK_ENDS /* likewise, at a ZC_TOKEN_BREAK, which is still to be taken */
} zc_step;

/* From after the opening bracket. */
zc_list_syntax zc_open_list(zc_lexer *lexer, char bracket);

/* Takes separators, and further lines while the bracket is open. */
zc_step zc_step_list(zc_lexer *lexer, zc_list_syntax *list);

/* How many tokens make a key with its sign: "name =", "1:", "Out[3]=" or "[3] ="; 0 if none. */
size_t zc_key_length(const zc_list_syntax *list, const zc_token *token);

/* After each item that was taken. Only a number leaves its row open. */
void zc_end_item(zc_list_syntax *list, bool is_number);
