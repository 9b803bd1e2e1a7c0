/* The formats of terms. Each starts at the current line. */
#pragma once

#include "text/terms/collector.h"
#include "text/tokens.h"

/* The OEIS's internal format, and the lines of its file "stripped". They read to the end. */
bool zc_starts_internal(const char *line);
bool zc_starts_stripped(const char *line);
void zc_read_internal(zc_collector *c);
void zc_read_stripped(zc_collector *c);

/* On an entry's page the terms are followed by links, the OFFSET, and then other sections. */
typedef enum { ZC_IN_TERMS, ZC_AT_OFFSET, ZC_PAST_OFFSET, ZC_IN_SECTIONS } zc_oeis_page;

/* Whether the line is one of those after the terms. Otherwise it is ended before any links. */
bool zc_take_page_line(zc_collector *c, zc_oeis_page *page, char *line);

/* JSON, and the lists of any language: values, pairs, records, or a map from n to the value.
 * Returns where the brackets start, past a label or a name, or NULL if this line has none. */
const char *zc_find_brackets(const char *line);
void zc_read_brackets(zc_collector *c, zc_lexer *lexer);

typedef enum { ZC_NO_ROWS, ZC_PAIRS, ZC_ONE_A_LINE, ZC_LIST } zc_row_format;

/* Start from {0}. */
typedef struct {
    zc_row_format format;                         /* which the first line of data decides */
    uint32_t columns, index_column, value_column; /* of the header; no columns until there is one */
    uint32_t row_fields;                          /* of the first row */
    bool is_indexed; /* it had an index first, for which the header has no name */
    bool has_ended;  /* a list has, with dots */

    /* A title that would be a spoilt term if the terms started just after it */
    uint64_t doubtful_line, doubtful_index;
    char doubtful[64];
} zc_term_rows;

/* A title, a header, "n a(n)", "a(n) = v", a value, or a piece of a list. */
void zc_read_term_line(zc_collector *c, zc_term_rows *rows, char *line);

/* Once it is known that the terms start at `first`, after the sequence's offset. */
void zc_check_titles(zc_collector *c, const zc_term_rows *rows, uint64_t first);
