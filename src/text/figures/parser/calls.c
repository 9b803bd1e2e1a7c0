/* The functions and methods that only build a point, a list or a matrix. Others are refused. */
#include <inttypes.h>

#include "text/figures/parser/recursion.h"

/* NOLINTBEGIN(misc-no-recursion): the depth is at most ZC_MAX_NESTING */

/* ---- Sizes ---- */

static bool is_size(const zc_token *token)
{
    return (token->kind == ZC_TOKEN_NUMBER || token->kind == ZC_TOKEN_RANGE) &&
           zc_is_whole(&token->number) && token->number.top > 0;
}

static bool is_type(const zc_token *token)
{
    return token->kind == ZC_TOKEN_WORD &&
           (token[1].kind == ZC_TOKEN_COMMA || token[1].kind == ZC_TOKEN_CLOSE) &&
           zc_is_among(zc_stem_of(token->text), " qq zz rr rdf sr aa int float object ");
}

/* The "3, 3," of Matrix(3, 3, [...]), after the ring that Sage puts first. */
static void take_leading_sizes(zc_notation *n, zc_call *call)
{
    if (is_type(zc_token_at(&n->lexer)) && zc_token_at(&n->lexer)[1].kind == ZC_TOKEN_COMMA)
        zc_advance(&n->lexer, 2);
    const zc_token *const token = zc_token_at(&n->lexer);
    size_t count = 0;
    while (count < 2 && is_size(&token[2 * count]) && token[2 * count + 1].kind == ZC_TOKEN_COMMA)
        count++;
    if (token[2 * count].kind != ZC_TOKEN_OPEN && token[2 * count].kind != ZC_TOKEN_END)
        return;
    for (size_t i = 0; i < count; i++)
        call->size[i] = (int64_t)token[2 * i].number.top;
    zc_advance(&n->lexer, 2 * count);
}

/* R's c(4L, 3L) or 4:3, or Python's (4, 3). */
static void take_size_pair(zc_notation *n, int64_t size[2])
{
    const zc_token *const token = zc_token_at(&n->lexer);
    const char *const text = token->text.start;
    if (token->text.length == 3 && text[1] == ':' && zc_is_digit(*text)) {
        size[0] = text[0] - '0';
        size[1] = text[2] - '0';
        zc_advance(&n->lexer, 1);
        return;
    }
    const size_t name = token->kind == ZC_TOKEN_WORD;
    const char bracket = token[name].bracket;
    if (token[name].kind != ZC_TOKEN_OPEN)
        zc_refuse_token(&n->lexer);
    zc_advance(&n->lexer, name + 1);
    const zc_value pair = zc_parse_list(n, &(zc_list_state){0}, bracket);
    const bool is_pair = pair.kind == ZC_VECTOR && n->top == pair.start + 2;
    for (size_t i = 0; i < 2; i++)
        if (is_pair && zc_is_whole(&n->cells[pair.start + i].number))
            size[i] = zc_max(0, (int64_t)n->cells[pair.start + i].number.top);
        else
            zc_refuse(n->lexer.source, "a size is the numbers of rows and of columns");
    n->top = pair.start;
}

/* Lays one row out in rows; a grid must have the size already. A size of 0 follows from the other.
 */
static void reshape(zc_notation *n, zc_value *value, const int64_t size[2], bool by_columns)
{
    const int64_t count = (int64_t)(n->top - value->start);
    zc_cell *const cells = &n->cells[value->start];
    int64_t rows = 0;
    for (int64_t i = 0; i < count; i++)
        rows += cells[i].starts_row;
    const int64_t height = size[0] ? size[0] : count / zc_max(size[1], 1);
    const int64_t width = size[1] ? size[1] : count / zc_max(size[0], 1);
    if (count == 0 || (zc_i128)height * width != count || (rows > 1 && rows != height)) {
        zc_refuse(n->lexer.source,
                  "%" PRId64 " numbers do not fill the rows and columns that are named", count);
        return;
    }
    if (rows > 1 || width == 1 || height == 1)
        return;
    zc_cell *const given = n->spare;
    memcpy(given, cells, (size_t)count * sizeof *given);
    for (int64_t i = 0; i < count; i++) {
        cells[i] = given[by_columns ? i % width * height + i / width : i];
        cells[i].starts_row = i % width == 0;
    }
    value->kind = ZC_GRID;
}

static bool take_keyword(zc_notation *n, zc_call *call, const zc_token *key)
{
    const zc_span name = key->text;
    if (zc_is_among(name, " dim ")) {
        zc_advance(&n->lexer, 2);
        take_size_pair(n, call->size);
        return true;
    }
    if (zc_is_among(name, " nrow nrows ncol ncols ") && is_size(key + 2))
        call->size[(name.start[1] | 0x20) == 'c'] = (int64_t)key[2].number.top;
    else if (zc_is_among(name, " byrow ") && zc_is_among(key[2].text, " t true f false "))
        call->by_rows = (*key[2].text.start | 0x20) == 't';
    else if (zc_is_among(name, " scan byrow nrow ncol "))
        zc_refuse_token(&n->lexer);
    else
        return false;
    zc_advance(&n->lexer, 3);
    return true;
}

bool zc_take_argument(zc_notation *n, zc_list_state *list)
{
    zc_call *const call = &list->call;
    const zc_token *const token = zc_token_at(&n->lexer);
    if (call->kind == ZC_NO_CALL)
        return false;
    const bool shapes = call->kind == ZC_CALL_SHAPES;
    call->is_of_r = call->is_of_r || (shapes && zc_starts(token->text.start, "c("));
    if (shapes && token->kind == ZC_TOKEN_WORD && token[1].kind == ZC_TOKEN_IS)
        return take_keyword(n, call, token);
    if (list->syntax.items == 0 || list->syntax.row_is_open)
        return false;
    if (call->is_of_r && is_size(token) && call->size[1] == 0)
        call->size[call->size[0] != 0] = (int64_t)token->number.top;
    else if (call->is_of_r && zc_is_among(token->text, " true false "))
        call->by_rows = token->text.length == 4;
    else if (!is_type(token))
        return false;
    zc_advance(&n->lexer, 1);
    return true;
}

/* ---- Maple's {(1, 1) = 2, ...}, where an entry that is left out is 0 ---- */

static bool starts_entries(const zc_token *token)
{
    const size_t indices = token[3].kind == ZC_TOKEN_COMMA ? 2 : 1;
    return token->kind == ZC_TOKEN_OPEN && token[1].kind == ZC_TOKEN_OPEN &&
           token[1].bracket == '(' && token[1 + 2 * indices].kind == ZC_TOKEN_CLOSE &&
           token[2 + 2 * indices].kind == ZC_TOKEN_IS;
}

/* The place of an entry, from 0; -1 if its index is none of this size. */
static int64_t take_index(zc_notation *n, const int64_t size[2])
{
    int64_t place = 0;
    for (uint32_t i = 0; i < (size[1] > 0 ? 2U : 1U); i++) {
        if (!zc_take_token(&n->lexer, i == 0 ? ZC_TOKEN_OPEN : ZC_TOKEN_COMMA) ||
            !zc_reach_token(&n->lexer))
            return -1;
        const zc_token *const token = zc_token_at(&n->lexer);
        if (!is_size(token) || token->number.top > size[i])
            return -1;
        place = place * size[i] + (int64_t)token->number.top - 1;
        zc_advance(&n->lexer, 1);
    }
    return zc_take_token(&n->lexer, ZC_TOKEN_CLOSE) && zc_take_token(&n->lexer, ZC_TOKEN_IS) &&
                   zc_reach_token(&n->lexer)
               ? place
               : -1;
}

static void take_entries(zc_notation *n, const int64_t size[2])
{
    const size_t start = n->top;
    for (zc_i128 i = 0; i < (zc_i128)size[0] * zc_max(size[1], 1) && zc_push(n, zc_whole(0)); i++) {
        n->cells[n->top - 1].starts_row = i == 0;
        n->cells[n->top - 1].is_implied = true;
    }
    zc_advance(&n->lexer, 1);
    do {
        const int64_t place = n->lexer.source->stopped ? -1 : take_index(n, size);
        if (place < 0 || !n->cells[start + (size_t)place].is_implied ||
            zc_parse_product(n).kind != ZC_SCALAR) {
            zc_refuse(n->lexer.source,
                      "an entry is (row, column) = number, once each and within the size");
            return;
        }
        n->cells[start + (size_t)place].is_implied = false;
        n->cells[start + (size_t)place].number = n->cells[--n->top].number;
    } while (zc_take_token(&n->lexer, ZC_TOKEN_COMMA));
    if (!zc_take_token(&n->lexer, ZC_TOKEN_CLOSE))
        zc_refuse_token(&n->lexer);
}

static zc_value parse_entries(zc_notation *n, zc_list_state *list, char bracket)
{
    const size_t start = n->top;
    if (list->call.size[1] == 0 && zc_token_at(&n->lexer)[3].kind == ZC_TOKEN_COMMA)
        list->call.size[1] = list->call.size[0];
    if (zc_may_nest(n->lexer.source, n->lexer.depth += 2))
        take_entries(n, list->call.size);
    n->lexer.depth--;
    if (zc_parse_list(n, list, bracket).kind != ZC_NOTHING)
        zc_refuse(n->lexer.source, "numbers stand after the entries of a matrix");
    n->lexer.depth--;
    return (zc_value){n->top - start < 9 ? ZC_VECTOR : ZC_GRID, start};
}

/* ---- Calls ---- */

static void transpose(zc_notation *n, zc_value *value)
{
    if (value->kind == ZC_HANDED_OVER)
        zc_refuse(n->lexer.source, "a list of figures cannot be transposed");
    value->transposed = !value->transposed;
}

static void finish_call(zc_notation *n, zc_value *value, const zc_call *call)
{
    if (call->size[0] || call->size[1])
        reshape(n, value, call->size, call->is_of_r && !call->by_rows);
    if (call->kind == ZC_CALL_TRANSPOSES)
        transpose(n, value);
    value->are_columns = value->are_columns || call->kind == ZC_CALL_COLUMNS;
    if (call->kind != ZC_CALL_DIVIDES || value->kind == ZC_SCALAR)
        return;
    const bool is_pair = value->kind == ZC_VECTOR && n->top == value->start + 2;
    const char *const fault =
        is_pair ? zc_scale_number(&n->cells[value->start].number, n->cells[--n->top].number, true)
                : "has two numbers";
    if (fault)
        zc_refuse(n->lexer.source, "a fraction %s", fault);
    value->kind = ZC_SCALAR;
}

zc_value zc_parse_call(zc_notation *n)
{
    const zc_token *token = zc_token_at(&n->lexer);
    zc_list_state list = {.call = {zc_call_of(token)}};
    zc_note_label(&n->grouping, token->text);
    const bool is_point = zc_is_among(zc_stem_of(token->text), " point pt vertex ");
    char name[16], label[ZC_NAME_SIZE];
    zc_set_name(label, token->text);
    snprintf(name, sizeof name, "%.*s", zc_letter_at(token->text.start), token->text.start);

    /* Maple's Vector[row](...) */
    const bool has_index = zc_is_among(token[2].text, " row column ") &&
                           token[3].kind == ZC_TOKEN_CLOSE && token[4].kind == ZC_TOKEN_OPEN;
    token += has_index ? 4 : 1;
    const char bracket = token->bracket;
    zc_advance(&n->lexer, has_index ? 5 : 2);
    if (list.call.kind == ZC_CALL_SHAPES && bracket == '(')
        take_leading_sizes(n, &list.call);
    const bool has_entries = list.call.size[0] > 0 && zc_reach_token(&n->lexer) &&
                             starts_entries(zc_token_at(&n->lexer));
    zc_value value =
        has_entries ? parse_entries(n, &list, bracket) : zc_parse_list(n, &list, bracket);
    value.bracket = list.call.kind == ZC_CALL_NAMES || is_point ? '(' : '[';
    if (list.call.kind == ZC_CALL_NAMES) {
        if (list.syntax.items == 1 || value.kind != ZC_VECTOR)
            zc_refuse(n->lexer.source, "'%s' is a function that is not known; give its result",
                      name);
        else
            memcpy(n->cells[value.start].name, label, sizeof label);
    }
    if (list.call.is_of_r && n->grouping.by_label == ZC_CALLED_MATRIX)
        n->grouping.by_label = ZC_CALLED_ARRAY;
    if (!n->lexer.source->stopped)
        finish_call(n, &value, &list.call);
    return value;
}

void zc_apply_method(zc_notation *n, zc_value *value)
{
    const zc_token *const token = zc_token_at(&n->lexer);
    const bool is_called = token[1].kind == ZC_TOKEN_OPEN && token[2].kind == ZC_TOKEN_CLOSE;
    if (token->kind == ZC_TOKEN_TRANSPOSE || zc_is_among(token->text, " t transpose ")) {
        transpose(n, value);
        zc_advance(&n->lexer, is_called && token->kind == ZC_TOKEN_METHOD ? 3 : 1);
    } else if (is_called && zc_is_among(token->text, " tolist copy ")) {
        zc_advance(&n->lexer, 3);
    } else if (zc_is_among(token->text, " reshape ") && !value->transposed &&
               token[1].kind == ZC_TOKEN_OPEN) {
        int64_t size[2] = {0};
        zc_advance(&n->lexer, 1);
        take_size_pair(n, size);
        reshape(n, value, size, false);
    } else {
        zc_refuse_token(&n->lexer);
    }
}

/* NOLINTEND(misc-no-recursion) */
