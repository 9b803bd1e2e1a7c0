/* A line of figures as tokens, the same for Maple, Mathematica, PARI, Python, JSON and LaTeX. */
#pragma once

#include "common/messages.h"

typedef enum {
    TOKEN_END,
    TOKEN_NUMBER, /* top / bottom */
    TOKEN_BAD,    /* a value that cannot be used, for the reason `fault` */
    TOKEN_WORD,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_COMMA,     /* , & */
    TOKEN_BAR,       /* | */
    TOKEN_SEMICOLON, /* ; \\ */
    TOKEN_IS,        /* = : */
    TOKEN_TIMES,
    TOKEN_OVER,
    TOKEN_TRANSPOSE
} token_kind;

typedef struct {
    token_kind kind;
    int32_t length;
    const char *text; /* in the line */
    const char *fault;
    int64_t top, bottom; /* in lowest terms, and within ZC_MAX_COORDINATE */
} token;

enum { LOOKAHEAD = 8 };

/* Start from {0}, and free `items`. LOOKAHEAD tokens TOKEN_END follow the last. */
typedef struct {
    token *items;
    size_t count, capacity;
    bool has_comment;
} token_list;

/* False if memory ran out. */
bool tokenise(token_list *tokens, const char *line);

/* Keeps only the first `count`. */
void cut_tokens(token_list *tokens, size_t count);

/* In any letter case. */
bool is_word(const token *item, const char *word);
bool is_one_of(const token *item, const char *const *words); /* up to a NULL */
