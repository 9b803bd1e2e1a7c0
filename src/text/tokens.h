/* A line as tokens, the same for Maple, Mathematica, PARI, Python, R, Julia, JSON and LaTeX. */
#pragma once

#include "text/number.h"
#include "text/passing.h"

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

/* A long line is taken a window at a time. */
enum { ZC_LOOKAHEAD = 8, ZC_WINDOW = 128 };

/* Start from {source}. */
typedef struct {
    zc_source *source;
    const char *comment_end; /* what closes the comment that is open, or NULL */
    bool has_comment;
    zc_passed passed;

    const char *start, *at, *quote_end; /* `at` is NULL once the line is all in the window */
    const char *comment_end_at_start;
    zc_token_kind last;
    bool has_moved, is_stressed, lacks_quote[2];
    size_t next, count;
    zc_token window[ZC_WINDOW + ZC_LOOKAHEAD + 1];
} zc_lexer;

/* Starts on a piece of the current line that ends in a zero byte, or on that piece again. */
void zc_lex(zc_lexer *lexer, const char *text);
void zc_lex_again(zc_lexer *lexer);

/* The next token, with ZC_LOOKAHEAD more after it. They last until the lexer moves. */
static inline const zc_token *zc_token_at(const zc_lexer *lexer)
{
    return &lexer->window[lexer->next];
}

/* Past tokens that were understood; never past the end of the line. */
void zc_advance(zc_lexer *lexer, size_t count);

/* Past tokens that are not used, of which the first is named in any note. */
void zc_pass_tokens(zc_lexer *lexer, zc_pass_reason reason, size_t count);

static inline void zc_pass_text(zc_lexer *lexer, zc_pass_reason reason, zc_span text)
{
    zc_pass(&lexer->passed, lexer->source, reason, text);
}

/* Moves on through the lines until there is a token; false if the text ends first. */
bool zc_reach_token(zc_lexer *lexer);

/* Takes the next token, on this line or a later one, if it is of that kind. */
bool zc_take_token(zc_lexer *lexer, zc_token_kind kind);

/* Passes over a word, a number or a bracket, with the brackets that hang on it. */
void zc_skip_value(zc_lexer *lexer);

/* Stops the source, with what is wrong with the next token. */
void zc_refuse_token(zc_lexer *lexer);

/* Whether `depth` brackets may be open; if not, the source is stopped. */
bool zc_may_nest(zc_source *source, size_t depth);

void zc_refuse_unclosed(zc_source *source, uint64_t line);
