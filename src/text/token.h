/* A piece of a line, the same for Maple, Mathematica, PARI, Python, R, Julia, JSON and LaTeX. */
#pragma once

#include "text/number.h"

typedef enum {
    ZC_TOKEN_END, /* of the line */
    ZC_TOKEN_NUMBER,
    ZC_TOKEN_BAD,   /* what cannot be used, for the reason `fault` */
    ZC_TOKEN_RANGE, /* 1..3, whose number is the 3 */
    ZC_TOKEN_WORD,
    ZC_TOKEN_METHOD, /* .T, .reshape or //Transpose; the text is its name */
    ZC_TOKEN_OPEN,
    ZC_TOKEN_CLOSE,
    ZC_TOKEN_BREAK,     /* where a LaTeX environment that only arranges text begins or ends */
    ZC_TOKEN_COMMA,     /* , & */
    ZC_TOKEN_BAR,       /* | */
    ZC_TOKEN_SEMICOLON, /* ; \\ */
    ZC_TOKEN_IS,        /* = : := -> => <- */
    ZC_TOKEN_SIGN,      /* its number is 1 or -1, perhaps of either sign */
    ZC_TOKEN_TIMES,
    ZC_TOKEN_OVER,
    ZC_TOKEN_TRANSPOSE,
    ZC_TOKEN_DOTS
} zc_token_kind;

typedef struct {
    zc_number number;
    zc_span text; /* in the current line; of a quoted word, without the quotes */
    const char *fault;
    zc_token_kind kind;
    char bracket; /* the opening form of ( [ { or <, or a quote, or \ for an environment */
    bool spaced;  /* from the token before */
    bool quoted;
} zc_token;
