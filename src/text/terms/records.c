/* The items of a list (lists.h) as terms. Its numbers wait on a stack until it closes: two within
 * another list, or on their own, are n and a(n); those of a record go by their keys; others are
 * values. */
#include <stdlib.h>

#include "text/lists.h"
#include "text/terms/formats.h"

/* NOLINTBEGIN(misc-no-recursion): the depth is at most ZC_MAX_NESTING */

/* The index of a number that no key gave one. */
#define NO_INDEX UINT32_MAX

typedef struct {
    zc_collector *c;
    zc_lexer *lexer;
    zc_claims stack;
    uint64_t counted_line;
    bool pairs_are_swapped;
} reader;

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

static const zc_token *next(const reader *r)
{
    return zc_token_at(r->lexer);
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

static void take_list(reader *r);

/* A number, or the numbers of a bracket, onto the stack. */
static void take_value(reader *r)
{
    if (next(r)->kind == ZC_TOKEN_WORD && next(r)[1].kind == ZC_TOKEN_OPEN &&
        is_wrapper(next(r)->text))
        zc_advance(r->lexer, 1);
    const zc_token *const token = next(r);
    if (token->kind == ZC_TOKEN_OPEN) {
        take_list(r);
        return;
    }
    if (token->kind != ZC_TOKEN_NUMBER && token->kind != ZC_TOKEN_BAD &&
        token->kind != ZC_TOKEN_WORD) {
        zc_refuse_token(r->lexer);
        return;
    }
    zc_claim claim = {.n = NO_INDEX};
    zc_parse_value(r->c, &claim, token->text);
    zc_error error;
    const zc_status status = zc_append_claim(&r->stack, &claim, &error);
    if (status != ZC_OK)
        zc_stop(r->c->source, status, claim.line, "%s", error.message);
    zc_advance(r->lexer, 1);
}

static void collect_pair(reader *r, const zc_claim *index, zc_claim value)
{
    mpz_t view;
    const char *const fault = zc_set_index(&value, zc_value_of(view, index));
    if (fault)
        zc_refuse_at(r->c->source, index->line, "n %s", fault);
    zc_collect(r->c, value, false);
}

static void collect_top_pair(reader *r)
{
    const zc_claim *const pair = &r->stack.terms[r->stack.count -= 2];
    collect_pair(r, &pair[r->pairs_are_swapped], pair[!r->pairs_are_swapped]);
}

/* The keys of a map have no order, so its indices cannot fall. */
static void collect_values(reader *r, size_t start, size_t count)
{
    for (size_t i = start; i < start + count && !r->c->source->stopped; i++) {
        zc_collect(r->c, r->stack.terms[i], r->stack.terms[i].n == NO_INDEX);
        if (!r->c->source->stopped)
            r->c->claims.terms[r->c->claims.count - 1].falls = false;
    }
}

/* ---- Records ---- */

static void take_column(reader *r, column *target, uint32_t rank)
{
    if (rank == target->rank)
        zc_refuse(r->c->source, "two keys give the same thing; keep one, or name the sequence");
    const size_t start = r->stack.count;
    if (rank > target->rank) {
        take_value(r);
        *target = (column){start, r->stack.count - start, rank};
    } else {
        zc_skip_value(r->lexer);
    }
}

/* The OEIS's "offset": "1,3", or its "number". */
static uint64_t take_leading_number(reader *r)
{
    const zc_span text = next(r)[next(r)->kind == ZC_TOKEN_OPEN].text;
    zc_claim claim = {0};
    const char *const comma = memchr(text.start, ',', (size_t)text.length);
    zc_parse_index(r->c, &claim, comma ? zc_between(text.start, comma) : text);
    zc_skip_value(r->lexer);
    return claim.n;
}

static void take_field(reader *r, bracket *b)
{
    /* The value may be on the next line, where the key is gone. */
    char name[32];
    snprintf(name, sizeof name, "%.*s", next(r)->text.length, next(r)->text.start);
    const zc_span key = zc_between(name, strchr(name, '\0'));
    zc_advance(r->lexer, 2);
    zc_reach_token(r->lexer);
    b->has_keys = true;
    const uint32_t value_rank = zc_names_the_value(r->c, key);
    const bool is_text = next(r)->kind == ZC_TOKEN_WORD && next(r)->quoted;
    if (!r->c->is_named && is_text && zc_is_among(key, " id name sequence oeis "))
        r->c->is_named = zc_find_sequence(&r->c->named, next(r)->text.start);
    else if (!r->c->is_named && value_rank > 0)
        r->c->is_named = zc_find_sequence(&r->c->named, name);
    if (zc_is_among(key, " columns ") && next(r)->kind == ZC_TOKEN_OPEN)
        r->pairs_are_swapped = zc_is_among(next(r)[3].text, " n ");

    if (b->is_unwanted || (is_text && zc_is_among(key, " sequence "))) {
        zc_skip_value(r->lexer);
        return;
    }
    if (zc_names_the_index(key)) {
        take_column(r, &b->index, key.length == 1 ? 2 : 1);
    } else if (value_rank > 0) {
        /* The OEIS's answer to a search has a "count" of its own. */
        take_column(r, &b->value, 2 * value_rank - zc_is_among(key, " count "));
    } else if (zc_is_among(key, " number ") && b->index.rank == 0) {
        b->is_unwanted = !zc_begin_entry(r->c, take_leading_number(r));
    } else if (zc_is_among(key, " offset ")) {
        r->c->offset = take_leading_number(r);
        r->c->has_offset = true;
    } else if (zc_is_among(key, " results records rows ") && next(r)->kind == ZC_TOKEN_OPEN) {
        take_column(r, &b->value, 5);
    } else {
        /* Such as "scale": 1000. The OEIS's own records have many. */
        if (next(r)->kind == ZC_TOKEN_NUMBER && !r->c->entry_rank &&
            !zc_is_among(key, " id start "))
            zc_keep_left_out(r->c, key, "the key of something else");
        zc_skip_value(r->lexer);
    }
}

static void end_record(reader *r, const bracket *b, uint64_t line)
{
    const column index = b->index, value = b->value;
    if (b->is_unwanted || (value.rank > 0 && value.count == 0))
        return;
    if (value.rank == 0 || (index.rank == 0 && value.count == 1 && !r->c->entry_rank))
        zc_refuse_at(r->c->source, line, "a term needs the keys 'n' and 'value'");
    else if (index.rank == 0)
        collect_values(r, value.start, value.count);
    else if (index.count != value.count)
        zc_refuse_at(r->c->source, line, "there are %zu indices for %zu values", index.count,
                     value.count);
    for (size_t i = 0; i < index.count && !r->c->source->stopped; i++)
        collect_pair(r, &r->stack.terms[index.start + i], r->stack.terms[value.start + i]);
}

/* ---- Lists ---- */

/* Returns whether the item was a number, and no field or pair. */
static bool take_item(reader *r, bracket *b, const zc_list_syntax *list)
{
    const zc_token *const token = next(r);
    if (list->commas > 1 || (list->has_comma && list->items == 0))
        zc_refuse(r->c->source, "a comma has no value before it");
    if (token->kind == ZC_TOKEN_DOTS && token[1].kind == ZC_TOKEN_CLOSE) {
        zc_advance(r->lexer, 1);
        return false;
    }
    const bool is_keyed = zc_key_length(list, token) == 2;
    if (is_keyed && zc_is_among(token->text, " dtype ")) {
        zc_advance(r->lexer, 2);
        zc_skip_value(r->lexer);
        return false;
    }
    if (is_keyed && !zc_starts_number(token->text.start)) {
        take_field(r, b);
        return false;
    }
    zc_claim key = {.n = NO_INDEX};
    if (is_keyed) {
        zc_parse_index(r->c, &key, token->text);
        zc_advance(r->lexer, 2);
        zc_reach_token(r->lexer);
    }
    const size_t start = r->stack.count;
    take_value(r);
    const size_t count = r->stack.count - start;
    if (count == 1)
        r->stack.terms[start].n = key.n;
    else if (count == 2)
        collect_top_pair(r);
    else if (count > 2 && (start > b->start || next(r)->kind != ZC_TOKEN_CLOSE) &&
             !zc_is_among(next(r)[1].text, " dtype "))
        zc_refuse(r->c->source, "a bracket in a list has %zu numbers; a term is n and a(n)", count);
    return count != 0 && count != 2;
}

/* As in MATLAB's and PARI's [1, 0; 2, 1]. */
static void end_row(reader *r, bracket *b)
{
    if (b->row_start == b->start && r->stack.count == b->start + 2 && !b->has_keys) {
        collect_top_pair(r);
        b->has_rows = true;
    }
    b->row_start = r->stack.count;
}

static void take_list(reader *r)
{
    zc_source *const source = r->c->source;
    zc_list_syntax list = zc_open_list(r->lexer, next(r)->bracket);
    bracket b = {r->stack.count, .row_start = r->stack.count};
    bool has_numbers = false, after_row = false;
    zc_advance(r->lexer, 1);
    for (zc_step step; (step = zc_step_list(r->lexer, &list)) != ZC_LIST_ENDS;
         after_row = step != ZC_ITEM_COMES) {
        if (step == ZC_ROW_ENDS || step == ZC_LINE_ENDS)
            continue;
        if (source->line_number > r->counted_line)
            zc_check_term_count(source);
        r->counted_line = source->line_number;
        if (after_row)
            end_row(r, &b);
        has_numbers = take_item(r, &b, &list) || has_numbers;
        zc_end_item(&list, false);
    }
    if (b.has_rows)
        end_row(r, &b);
    if (b.has_keys && has_numbers)
        zc_refuse_at(source, list.line, "a number in this record has no key");
    if (b.has_keys && !source->stopped)
        end_record(r, &b, list.line);
    r->stack.count = b.has_keys ? b.start : r->stack.count;
    zc_advance(r->lexer, 1);
}

/* NOLINTEND(misc-no-recursion) */

void zc_read_brackets(zc_collector *c, zc_lexer *lexer)
{
    reader r = {c, lexer};
    while (!c->source->stopped && next(&r)->kind != ZC_TOKEN_END) {
        const zc_token_kind kind = next(&r)->kind;
        if (kind == ZC_TOKEN_COMMA || kind == ZC_TOKEN_SEMICOLON || kind == ZC_TOKEN_TRANSPOSE ||
            zc_is_among(next(&r)->text, " : ")) {
            zc_advance(lexer, 1);
            continue;
        }
        if (kind != ZC_TOKEN_OPEN && next(&r)[1].kind != ZC_TOKEN_OPEN)
            zc_refuse(c->source, "'%.*s' stands outside the brackets", ZC_SHOWN(next(&r)->text));
        take_value(&r);
        if (r.stack.count == 2 && r.stack.terms->n == NO_INDEX)
            collect_top_pair(&r);
        collect_values(&r, 0, r.stack.count);
        r.stack.count = 0;
    }
    free(r.stack.terms);
}
