/* The three files of this folder are one parser of the grammar in notation.h, by recursive descent.
 * They call each other because the grammar does, and nothing outside the folder includes this.
 *
 *     notation.c   lists and products   a list asks fields.c for each key, and a product
 *                                       asks calls.c for each name with a bracket
 *     fields.c     keys and labels      the value of a key is a product
 *     calls.c      functions, methods   their arguments are a list
 */
#pragma once

#include "text/figures/notation.h"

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
    bool transposed, are_columns, has_comma;
    char bracket; /* that holds it, as a token has it; any call's is [, and a name's is ( */
} zc_value;

typedef enum {
    ZC_NO_CALL,
    ZC_CALL_WRAPS,   /* one value, as array or Polygon does */
    ZC_CALL_NAMES,   /* a letter before coordinates, as in P(1, 2, 3) */
    ZC_CALL_LISTS,   /* any number of them */
    ZC_CALL_SHAPES,  /* as wraps, and may be told its size */
    ZC_CALL_COLUMNS, /* its arguments are columns */
    ZC_CALL_TRANSPOSES,
    ZC_CALL_DIVIDES
} zc_call_kind;

typedef struct {
    zc_call_kind kind;
    int64_t size[2];       /* rows and columns; 0 if not given */
    bool is_of_r, by_rows; /* R fills a matrix by columns, unless told not to */
} zc_call;

typedef struct {
    char bracket; /* as a token has it; 0 for a line */
    bool allows_prose;
    zc_call call;
    size_t start, line_start;
    zc_value held; /* the last item, if it is a grid */
    bool has_handed_over, has_bar, has_comma;
    bool row_is_open, after_separator, after_hole, goes_on;
    uint32_t commas, items;

    bool is_surveyed, has_key;
    zc_survey survey;
    uint8_t slot;             /* for the next item */
    char name[ZC_NAME_SIZE];  /* likewise */
    uint64_t numbered_before; /* the notation's numbered_keys as the list began */

    /* Letters that stand where a point might, unless a value follows them */
    uint32_t letters, axes;
    char letter[8];
} zc_list_state;

zc_value zc_parse_product(zc_notation *n);

/* From after its opening bracket, which `list` describes. */
zc_value zc_parse_list(zc_notation *n, zc_list_state *list);

bool zc_push(zc_notation *n, zc_number number);

/* Hands over the grid that the list holds, as another item is beginning. */
void zc_release(zc_notation *n, zc_list_state *list);

/* Takes a key, a label or prose, and a value that is no part of a figure; false if none is next. */
bool zc_take_field(zc_notation *n, zc_list_state *list);

/* Refuses letters that have no value after them. */
void zc_check_letters(zc_notation *n, zc_list_state *list);

/* Puts items that x, y and z named into their order. Lists so named are columns. */
void zc_order_named(zc_notation *n, size_t start);

/* Names three lists x, y and z if they and their three items all have numbers for keys: that is how
 * pandas saves columns. Any other size tells its columns by its shape. */
void zc_name_numbered(zc_notation *n, const zc_list_state *list);

/* Of a word that a bracket follows. */
zc_call_kind zc_call_of(const zc_token *name);

/* From the name on. */
zc_value zc_parse_call(zc_notation *n);

/* Takes an argument that gives a call's size, order or type; false if none is next. */
bool zc_take_argument(zc_notation *n, zc_list_state *list);

void zc_apply_method(zc_notation *n, zc_value *value);
