/* The lexer's pieces. Each sets a token from the text at `at`, and returns where that ends. A kind
 * that is left as ZC_TOKEN_END means nothing. */
#pragma once

#include "text/token.h"

const char *zc_scan_number(zc_token *token, const char *at);
const char *zc_scan_word(zc_token *token, const char *at);

/* At a backslash. */
const char *zc_scan_latex(zc_token *token, const char *at);

/* Past the braces that open here, with those inside them; `at` itself if none do. */
const char *zc_past_group(const char *at);

static inline void zc_set_number(zc_token *token, const char *fault)
{
    token->kind = fault ? ZC_TOKEN_BAD : ZC_TOKEN_NUMBER;
    token->fault = fault;
}

static inline void zc_set_sign(zc_token *token, int64_t sign, int8_t either_sign)
{
    token->kind = ZC_TOKEN_SIGN;
    token->number = zc_whole(sign);
    token->number.either_sign = either_sign;
}
