/* Terms in brackets. The numbers of a bracket wait on a stack until it closes: two within another
 * bracket, or on their own, are n and a(n); those of a record go by their keys; others are values.
 */
#include <stdlib.h>

#include "text/terms/formats.h"

/* NOLINTBEGIN(misc-no-recursion): the depth is at most ZC_MAX_NESTING */

/* The index of a number that no key gave one. */
#define NO_INDEX UINT32_MAX

typedef struct {
    zc_collector *c;
    zc_lexer *lexer;
    zc_claims stack;
    size_t depth;
    bool pairs_are_swapped;
} parser;

typedef struct {
    size_t start, count;
    uint32_t rank; /* 0 until a key has given it */
} column;

typedef struct {
    size_t start;
    column index, value;
    size_t row_start; /* after the last semicolon or line */
    bool has_keys, has_rows, is_unwanted;
} bracket;

static const zc_token *next(const parser *p)
{
    return zc_token_at(p->lexer);
}

static bool is_wrapper(zc_span name)
{
    return zc_is_among(name, " array np.array numpy.array np.int64 np.uint64 mpz c list vector seq "
                             "int64 int128 bigint ");
}

const char *zc_find_brackets(const char *line)
{
    const char *at = zc_past_spaces(line);
    const size_t label = strcspn(at, "=:<{(\"");
    if (at[label] && zc_is_in(at[label], "=:<") && !zc_is_digit(*at) && !zc_is_in(*at, "[{"))
        at = zc_past_spaces(at + label + 1 + zc_is_in(at[label + 1], "=-"));
    const char *const open = at + strcspn(at, "([{");
    if (!*open || (open > at && !is_wrapper(zc_between(at, open))))
        return NULL;

    /* Not R's "[1] 0 1 9", nor a title. */
    const char *const inside = zc_past_spaces(open + 1), *const after = zc_past_digits(inside);
    const bool is_mark = after > inside && zc_is_in(after[*after == ','], ")]") &&
                         *zc_past_spaces(after + 1 + (*after == ','));
    const bool is_title = zc_letter_at(inside) && !zc_starts(inside, "np.") &&
                          !zc_starts(inside, "mpz") && !strpbrk(inside, "=:");
    return is_mark || is_title ? NULL : at;
}

static void parse_bracket(parser *p);

/* A number, or the numbers of a bracket, onto the stack. */
static void parse_value(parser *p)
{
    if (next(p)->kind == ZC_TOKEN_WORD && next(p)[1].kind == ZC_TOKEN_OPEN &&
        is_wrapper(next(p)->text))
        zc_advance(p->lexer, 1);
    const zc_token *const token = next(p);
    if (token->kind == ZC_TOKEN_OPEN) {
        parse_bracket(p);
        return;
    }
    if (token->kind != ZC_TOKEN_NUMBER && token->kind != ZC_TOKEN_BAD &&
        token->kind != ZC_TOKEN_WORD) {
        zc_refuse_token(p->lexer);
        return;
    }
    zc_claim claim = {.n = NO_INDEX};
    zc_parse_value(p->c, &claim, token->text);
    zc_error error;
    const zc_status status = zc_append_claim(&p->stack, &claim, &error);
    if (status != ZC_OK)
        zc_stop(p->c->source, status, claim.line, "%s", error.message);
    zc_advance(p->lexer, 1);
}

static void collect_pair(parser *p, const zc_claim *index, zc_claim value)
{
    mpz_t view;
    const char *const fault = zc_set_index(&value, zc_value_of(view, index));
    if (fault)
        zc_refuse_at(p->c->source, index->line, "n %s", fault);
    zc_collect(p->c, value, false);
}

static void collect_top_pair(parser *p)
{
    const zc_claim *const pair = &p->stack.terms[p->stack.count -= 2];
    collect_pair(p, &pair[p->pairs_are_swapped], pair[!p->pairs_are_swapped]);
}

/* The keys of a map have no order, so its indices cannot fall. */
static void collect_values(parser *p, size_t start, size_t count)
{
    for (size_t i = start; i < start + count && !p->c->source->stopped; i++) {
        zc_collect(p->c, p->stack.terms[i], p->stack.terms[i].n == NO_INDEX);
        if (!p->c->source->stopped)
            p->c->claims.terms[p->c->claims.count - 1].falls = false;
    }
}

/* ---- Records ---- */

static void parse_column(parser *p, column *target, uint32_t rank)
{
    if (rank == target->rank)
        zc_refuse(p->c->source, "two keys give the same thing; keep one, or name the sequence");
    const size_t start = p->stack.count;
    if (rank > target->rank) {
        parse_value(p);
        *target = (column){start, p->stack.count - start, rank};
    } else {
        zc_skip_value(p->lexer);
    }
}

/* The OEIS's "offset": "1,3", or its "number". */
static uint64_t take_leading_number(parser *p)
{
    const zc_span text = next(p)[next(p)->kind == ZC_TOKEN_OPEN].text;
    zc_claim claim = {0};
    const char *const comma = memchr(text.start, ',', (size_t)text.length);
    zc_parse_index(p->c, &claim, comma ? zc_between(text.start, comma) : text);
    zc_skip_value(p->lexer);
    return claim.n;
}

static void parse_field(parser *p, bracket *b)
{
    /* The value may be on the next line, where the key is gone. */
    char name[32];
    snprintf(name, sizeof name, "%.*s", next(p)->text.length, next(p)->text.start);
    const zc_span key = zc_between(name, strchr(name, '\0'));
    zc_advance(p->lexer, 2);
    zc_reach_token(p->lexer);
    b->has_keys = true;
    const uint32_t value_rank = zc_names_the_value(p->c, key);
    const bool is_text = next(p)->kind == ZC_TOKEN_WORD && next(p)->quoted;
    if (!p->c->is_named && is_text && zc_is_among(key, " id name sequence oeis "))
        p->c->is_named = zc_find_sequence(&p->c->named, next(p)->text.start);
    else if (!p->c->is_named && value_rank > 0)
        p->c->is_named = zc_find_sequence(&p->c->named, name);
    if (zc_is_among(key, " columns ") && next(p)->kind == ZC_TOKEN_OPEN)
        p->pairs_are_swapped = zc_is_among(next(p)[3].text, " n ");

    if (b->is_unwanted || (is_text && zc_is_among(key, " sequence "))) {
        zc_skip_value(p->lexer);
        return;
    }
    if (zc_names_the_index(key)) {
        parse_column(p, &b->index, key.length == 1 ? 2 : 1);
    } else if (value_rank > 0) {
        /* The OEIS's answer to a search has a "count" of its own. */
        parse_column(p, &b->value, 2 * value_rank - zc_is_among(key, " count "));
    } else if (zc_is_among(key, " number ") && b->index.rank == 0) {
        b->is_unwanted = !zc_begin_entry(p->c, take_leading_number(p));
    } else if (zc_is_among(key, " offset ")) {
        p->c->offset = take_leading_number(p);
        p->c->has_offset = true;
    } else if (zc_is_among(key, " results records rows ") && next(p)->kind == ZC_TOKEN_OPEN) {
        parse_column(p, &b->value, 5);
    } else {
        /* Such as "scale": 1000. The OEIS's own records have many. */
        if (next(p)->kind == ZC_TOKEN_NUMBER && !p->c->entry_rank &&
            !zc_is_among(key, " id start "))
            zc_keep_left_out(p->c, key, "the key of something else");
        zc_skip_value(p->lexer);
    }
}

static void end_record(parser *p, const bracket *b, uint64_t line)
{
    const column index = b->index, value = b->value;
    if (b->is_unwanted || (value.rank > 0 && value.count == 0))
        return;
    if (value.rank == 0 || (index.rank == 0 && value.count == 1 && !p->c->entry_rank))
        zc_refuse_at(p->c->source, line, "a term needs the keys 'n' and 'value'");
    else if (index.rank == 0)
        collect_values(p, value.start, value.count);
    else if (index.count != value.count)
        zc_refuse_at(p->c->source, line, "there are %zu indices for %zu values", index.count,
                     value.count);
    for (size_t i = 0; i < index.count && !p->c->source->stopped; i++)
        collect_pair(p, &p->stack.terms[index.start + i], p->stack.terms[value.start + i]);
}

/* ---- Brackets ---- */

/* Returns whether the item was a number, and no field or pair. */
static bool parse_item(parser *p, bracket *b)
{
    const zc_token *const token = next(p);
    const bool is_keyed = token[1].kind == ZC_TOKEN_IS;
    if (is_keyed && zc_is_among(token->text, " dtype ")) {
        zc_advance(p->lexer, 2);
        zc_skip_value(p->lexer);
        return false;
    }
    if (is_keyed && !zc_starts_number(token->text.start)) {
        parse_field(p, b);
        return false;
    }
    zc_claim key = {.n = NO_INDEX};
    if (is_keyed) {
        zc_parse_index(p->c, &key, token->text);
        zc_advance(p->lexer, 2);
        zc_reach_token(p->lexer);
    }
    const size_t start = p->stack.count;
    parse_value(p);
    const size_t count = p->stack.count - start;
    if (count == 1)
        p->stack.terms[start].n = key.n;
    else if (count == 2)
        collect_top_pair(p);
    else if (count > 2 && (start > b->start || next(p)->kind != ZC_TOKEN_CLOSE) &&
             !zc_is_among(next(p)[1].text, " dtype "))
        zc_refuse(p->c->source, "a bracket in a list has %zu numbers; a term is n and a(n)", count);
    return count != 0 && count != 2;
}

/* As in MATLAB's and PARI's [1, 0; 2, 1]. */
static void end_row(parser *p, bracket *b)
{
    if (b->row_start == b->start && p->stack.count == b->start + 2 && !b->has_keys) {
        collect_top_pair(p);
        b->has_rows = true;
    }
    b->row_start = p->stack.count;
}

static void parse_bracket(parser *p)
{
    zc_source *const source = p->c->source;
    const uint64_t line = source->line_number;
    const char kind = next(p)->bracket;
    bracket b = {p->stack.count, .row_start = p->stack.count};
    uint64_t last_line = line;
    bool has_numbers = false, after_comma = true;
    zc_advance(p->lexer, 1);
    p->depth++;
    while (zc_may_nest(source, p->depth) && zc_reach_token(p->lexer) &&
           next(p)->kind != ZC_TOKEN_CLOSE) {
        const bool is_comma = next(p)->kind == ZC_TOKEN_COMMA;
        const bool ends_row = next(p)->kind == ZC_TOKEN_SEMICOLON;
        if (is_comma && after_comma)
            zc_refuse(source, "a comma has no value before it");
        if (ends_row || (source->line_number > last_line && !after_comma && !is_comma))
            end_row(p, &b);
        last_line = source->line_number;
        after_comma = is_comma;
        if (is_comma || ends_row ||
            (next(p)->kind == ZC_TOKEN_DOTS && next(p)[1].kind == ZC_TOKEN_CLOSE))
            zc_advance(p->lexer, 1);
        else
            has_numbers = parse_item(p, &b) || has_numbers;
    }
    p->depth--;
    if (b.has_rows)
        end_row(p, &b);
    if (next(p)->kind != ZC_TOKEN_CLOSE || next(p)->bracket != kind)
        zc_refuse_unclosed(source, line);
    if (b.has_keys && has_numbers)
        zc_refuse_at(source, line, "a number in this record has no key");
    if (b.has_keys && !source->stopped)
        end_record(p, &b, line);
    p->stack.count = b.has_keys ? b.start : p->stack.count;
    zc_advance(p->lexer, 1);
}

/* NOLINTEND(misc-no-recursion) */

void zc_read_brackets(zc_collector *c, zc_lexer *lexer)
{
    parser p = {c, lexer};
    while (!c->source->stopped && next(&p)->kind != ZC_TOKEN_END) {
        const zc_token_kind kind = next(&p)->kind;
        if (kind == ZC_TOKEN_COMMA || kind == ZC_TOKEN_SEMICOLON || kind == ZC_TOKEN_TRANSPOSE ||
            zc_is_among(next(&p)->text, " : ")) {
            zc_advance(lexer, 1);
            continue;
        }
        if (kind != ZC_TOKEN_OPEN && next(&p)[1].kind != ZC_TOKEN_OPEN)
            zc_refuse(c->source, "'%.*s' stands outside the brackets", ZC_SHOWN(next(&p)->text));
        parse_value(&p);
        if (p.stack.count == 2 && p.stack.terms->n == NO_INDEX)
            collect_top_pair(&p);
        collect_values(&p, 0, p.stack.count);
        p.stack.count = 0;
    }
    free(p.stack.terms);
}
