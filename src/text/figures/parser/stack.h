/* The parser's state. Numbers make rows, and rows a grid. Values lie on one stack, and a list of
 * grids hands each over as the next begins, so the memory does not grow with the list. */
#pragma once

#include "text/figures/grouping.h"
#include "text/figures/keys.h"
#include "text/figures/parser/words.h"
#include "text/lists.h"

/* Start with the lexer's source, the grouping and the stack set, and all else zero. */
typedef struct {
    zc_lexer lexer;
    zc_grouping grouping;
    zc_cell *cells, *spare; /* the stack, and as many for rearranging it */
    size_t capacity, top;

    /* Lines such as "side: 3" make a record, whose vertices and matrix are one figure. */
    bool in_record, has_side;
    zc_rank kept;

    uint64_t numbered_keys; /* so far */
} zc_notation;

typedef enum {
    ZC_NOTHING,
    ZC_SCALAR,
    ZC_VECTOR,
    ZC_GRID,       /* several rows, or one of nine or more numbers */
    ZC_HANDED_OVER /* figures */
} zc_value_kind;

/* The cells from `start` to the top of the stack. */
typedef struct {
    zc_value_kind kind;
    size_t start;
    bool transposed, are_columns, has_comma, has_bar;
    char bracket; /* that holds it, as a token has it; any call's is [, and a name's is ( */
} zc_value;

typedef struct {
    zc_call_kind kind;
    int64_t size[2];       /* rows and columns; 0 if not given */
    bool is_of_r, by_rows; /* R fills a matrix by columns, unless told not to */
} zc_call;

typedef struct {
    zc_list_syntax syntax;
    bool allows_prose;
    zc_call call;
    size_t start, line_start;
    zc_value held; /* the last item, if it is a grid */
    bool has_handed_over, after_hole;
    bool is_ruled; /* as a matrix is: [a, b; c, d], or <<a | b>, <c | d>> */

    bool is_surveyed;
    zc_survey survey;
    uint8_t slot;             /* for the next item */
    char name[ZC_NAME_SIZE];  /* likewise */
    uint64_t numbered_before; /* the notation's numbered_keys as the list began */

    /* Letters that stand where a point might, unless a value follows them */
    uint32_t letters, axes;
    char letter[8];
} zc_list_state;

bool zc_push(zc_notation *n, zc_number number);

/* Hands over the grid that the list holds, as another item is beginning. */
void zc_release(zc_notation *n, zc_list_state *list);
