/* The lexer: a line as tokens. */
#pragma once

#include "text/passing.h"
#include "text/token.h"

/* A long line is taken a window at a time. */
enum { ZC_LOOKAHEAD = 8, ZC_WINDOW = 128 };

/* Start from {source}. */
typedef struct {
    zc_source *source;
    const char *comment_end; /* what closes the comment that is open, or NULL */
    bool has_comment;
    zc_passed passed;
    size_t depth; /* of the lists that are open */
    bool in_cell; /* of a table, where no bracket may run on to the next line */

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
