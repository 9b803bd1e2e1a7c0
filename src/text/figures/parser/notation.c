#include "text/figures/parser/notation.h"

#include "text/figures/parser/fields.h"
#include "text/figures/parser/recursion.h"

/* NOLINTBEGIN(misc-no-recursion): the depth is at most ZC_MAX_NESTING */

static const zc_token *next(const zc_notation *n)
{
    return zc_token_at(&n->lexer);
}

static bool going(const zc_notation *n)
{
    return !n->lexer.source->stopped;
}

/* ---- Products ---- */

static bool stands_alone(const zc_notation *n, size_t i)
{
    return n->cells[i].starts_row && (i + 1 == n->top || n->cells[i + 1].starts_row);
}

static bool is_factor(const zc_notation *n, size_t i)
{
    return stands_alone(n, i) && (n->cells[i].number.bottom > 1 || n->cells[i].number.is_common);
}

/* `factor` may also be a bare sign, which leaves a decimal as it is. */
static void scale(zc_notation *n, zc_value value, zc_number factor, bool divides)
{
    const bool is_sign = zc_is_whole(&factor) && zc_abs(factor.top) == 1;
    const char *fault =
        value.kind == ZC_NOTHING || value.kind == ZC_HANDED_OVER ? "is not understood" : NULL;
    for (size_t i = value.start; i < n->top && !fault; i++) {
        zc_number *const number = &n->cells[i].number;
        if (value.kind != ZC_SCALAR && is_factor(n, i))
            continue;
        if (is_sign)
            number->top *= factor.top;
        else
            fault = zc_scale_number(number, factor, divides);
        if (value.kind != ZC_SCALAR) {
            number->was_divided = number->was_divided || divides || !zc_is_whole(&factor);
            number->flips_with_row = number->flips_with_row || factor.either_sign;
        } else if (factor.either_sign) {
            number->either_sign = factor.either_sign;
        }
    }
    if (fault)
        zc_refuse(n->lexer.source, "the result of a sign or a factor %s", fault);
}

static zc_value parse_bracket(zc_notation *n)
{
    const zc_token open = *next(n);
    const zc_hint label = n->grouping.by_label;
    const bool is_matrix = open.bracket == '\\' && zc_mentions(open.text, "matrix");
    n->grouping.by_label = is_matrix ? ZC_CALLED_MATRIX : label;
    zc_advance(&n->lexer, 1);
    const zc_value value = zc_parse_list(
        n, &(zc_list_state){.allows_prose = open.bracket == '\\' && !is_matrix}, open.bracket);
    if (is_matrix && value.kind == ZC_VECTOR)
        n->grouping.by_label = label;
    return value;
}

static zc_value parse_primary(zc_notation *n)
{
    const zc_token *const token = next(n);
    if (token->kind == ZC_TOKEN_OPEN)
        return parse_bracket(n);
    if (zc_call_of(token) != ZC_NO_CALL)
        return zc_parse_call(n);
    const size_t start = n->top;
    if (token->kind != ZC_TOKEN_NUMBER)
        zc_refuse_token(&n->lexer);
    else if (zc_push(n, token->number))
        zc_advance(&n->lexer, 1);
    return (zc_value){going(n) ? ZC_SCALAR : ZC_NOTHING, start};
}

static zc_value parse_signed(zc_notation *n)
{
    const bool has_sign = next(n)->kind == ZC_TOKEN_SIGN;
    const zc_number sign = next(n)->number;
    if (has_sign)
        zc_advance(&n->lexer, 1);
    zc_value value = parse_primary(n);
    while (going(n) && (next(n)->kind == ZC_TOKEN_METHOD || next(n)->kind == ZC_TOKEN_TRANSPOSE))
        zc_apply_method(n, &value);
    if (has_sign)
        scale(n, value, sign, false);
    return value;
}

static zc_value multiply(zc_notation *n, zc_value left, zc_value right, bool divides)
{
    if (right.kind == ZC_SCALAR) {
        scale(n, left, n->cells[--n->top].number, divides);
        return left;
    }
    if (left.kind != ZC_SCALAR || divides) {
        zc_refuse(n->lexer.source,
                  "only a number may multiply or divide; compose multiplies matrices");
        return left;
    }

    /* Before one row a fraction may be the factor of the rows after it too. */
    if (right.kind != ZC_VECTOR || !is_factor(n, left.start)) {
        scale(n, right, n->cells[left.start].number, false);
        memmove(&n->cells[left.start], &n->cells[right.start],
                (n->top-- - right.start) * sizeof *n->cells);
    }
    right.start = left.start;
    return right;
}

/* Before such a row, "1/3 *" is the factor of a matrix, and not of the row's first number. */
static bool starts_bare_row(const zc_token *token, uint32_t width)
{
    uint32_t numbers = 0;
    for (uint32_t i = 0; i < ZC_LOOKAHEAD && numbers < width; i++) {
        if (token[i].kind == ZC_TOKEN_NUMBER)
            numbers++;
        else if (token[i].kind != ZC_TOKEN_SIGN && token[i].kind != ZC_TOKEN_COMMA)
            break;
    }
    return numbers == width;
}

zc_value zc_parse_product(zc_notation *n)
{
    zc_value value = parse_signed(n);
    while (going(n) && (next(n)->kind == ZC_TOKEN_TIMES || next(n)->kind == ZC_TOKEN_OVER)) {
        const bool divides = next(n)->kind == ZC_TOKEN_OVER;
        zc_advance(&n->lexer, 1);
        const bool leads = !divides && n->lexer.depth == 0 && n->top == 1;
        const bool is_common = leads && !is_factor(n, 0) && next(n)->kind == ZC_TOKEN_END;
        if (!n->lexer.in_cell)
            zc_reach_token(&n->lexer);
        if (is_common)
            n->cells->number.is_common = true;
        if (leads && is_factor(n, 0) && starts_bare_row(next(n), is_common ? 2 : 3)) {
            n->lexer.window[n->lexer.next].spaced = true;
            return value;
        }
        const zc_value right = parse_signed(n);
        if (is_common && right.kind == ZC_SCALAR)
            n->cells->number.is_common = false;
        value = going(n) ? multiply(n, value, right, divides) : value;
    }
    return value;
}

/* ---- Items ---- */

/* Rows of one number each, as in 1;2;3 or a column vector, are one row. */
static void join_column(zc_notation *n, size_t start)
{
    for (size_t i = start; i < n->top; i++)
        if (!n->cells[i].starts_row)
            return;
    for (size_t i = start + 1; i < n->top; i++)
        n->cells[i].starts_row = false;
}

/* Gives the rows of a line to the grouping. */
static void let_loose(zc_notation *n, zc_list_state *line)
{
    join_column(n, line->start);
    zc_order_named(n, line->start);
    zc_add_loose(&n->grouping, &n->cells[line->start], n->top - line->start);
    n->top = line->start;
}

static void refuse_mixture(zc_notation *n)
{
    zc_refuse(n->lexer.source, "numbers stand beside a whole figure, and are no part of it");
}

static void take_grid(zc_notation *n, zc_list_state *list, zc_value grid)
{
    const bool has_factor = grid.start == list->start + 1 && is_factor(n, list->start);
    if (list->slot != 0 && list->syntax.bracket) {
        zc_say_too_many(n->lexer.source, n->cells[grid.start].line);
        n->lexer.source->stopped = true;
    }
    if (!list->syntax.bracket && !has_factor)
        zc_add_loose(&n->grouping, &n->cells[list->start], grid.start - list->start);
    else if (grid.start > list->start && !has_factor)
        refuse_mixture(n);
    grid.start -= has_factor;
    list->held = grid;
    if (!list->syntax.bracket) {
        zc_release(n, list);
        n->top = list->start;
    }
}

/* The rows of an array may be columns of vertices, but tuples and loose lists are points. */
static zc_holding holding_of(const zc_list_state *list, zc_value row)
{
    if ((list->slot != 0 && list->syntax.bracket) || list->call.kind == ZC_CALL_COLUMNS)
        return ZC_BARE;
    const bool is_loose = row.has_comma && !list->syntax.bracket && !list->syntax.has_key;
    return row.bracket == '('               ? ZC_AS_POINT
           : is_loose || row.bracket == '<' ? ZC_AS_VECTOR
                                            : ZC_IN_LIST;
}

static void place_item(zc_notation *n, zc_list_state *list, zc_value value)
{
    if (value.kind == ZC_GRID) {
        take_grid(n, list, value);
    } else if (value.kind == ZC_HANDED_OVER) {
        list->has_handed_over = true;
        if (n->top > list->start)
            refuse_mixture(n);
    } else if (value.kind != ZC_NOTHING) {
        zc_cell *const first = &n->cells[value.start];
        first->starts_row = value.kind == ZC_VECTOR || !list->syntax.row_is_open;
        first->after_hole = first->after_hole || list->after_hole ||
                            (list->syntax.commas > 1 && list->syntax.row_is_open);
        list->is_ruled = list->is_ruled || value.has_bar;
        if (value.kind == ZC_VECTOR && first->held < ZC_AS_VECTOR)
            first->held = holding_of(list, value);
        if (*list->name && (!list->slot || (value.kind == ZC_VECTOR && !list->syntax.bracket)))
            memcpy(first->name, list->name, sizeof first->name);
        first->slot = value.kind == ZC_SCALAR || list->syntax.bracket ? list->slot : 0;
        if (value.kind == ZC_VECTOR && !list->syntax.bracket)
            let_loose(n, list);
    }
}

/* A sign between two values, and touching both or neither, adds them. */
static bool is_apart(const zc_list_state *list, const zc_token *token)
{
    if (list->syntax.after_separator)
        return true;
    if (token->kind == ZC_TOKEN_SIGN)
        return token->spaced && !token[1].spaced;
    return token->spaced || token->kind != ZC_TOKEN_NUMBER;
}

/* A spreadsheet may write -3 as (3). */
static bool is_bracketed_number(const zc_token *token)
{
    return token->kind == ZC_TOKEN_OPEN && token->bracket == '(' &&
           token[1].kind == ZC_TOKEN_NUMBER && zc_is_digit(*token[1].text.start) &&
           token[1].number.bottom == 1 && token[2].kind == ZC_TOKEN_CLOSE &&
           token[3].kind != ZC_TOKEN_OVER && token[3].kind != ZC_TOKEN_TIMES;
}

static void take_item(zc_notation *n, zc_list_state *list)
{
    const bool touches_number =
        list->syntax.row_is_open && !list->syntax.after_separator && !next(n)->spaced;
    if (!is_apart(list, next(n)) || (list->survey.rank != ZC_RANK_OTHER && !list->syntax.has_key))
        zc_refuse_token(&n->lexer);
    if (!list->syntax.bracket && is_bracketed_number(next(n)))
        zc_refuse(n->lexer.source, "'(%.*s)' may be negative; write it without brackets",
                  ZC_SHOWN(next(n)[1].text));
    zc_release(n, list);
    const zc_value value = zc_parse_product(n);
    if (!going(n))
        return;
    if (value.kind == ZC_SCALAR && touches_number)
        zc_refuse(n->lexer.source, "two numbers have nothing between them");
    if (value.kind == ZC_NOTHING && list->syntax.bracket && list->syntax.bracket != '\\' &&
        !list->syntax.has_key)
        zc_refuse(n->lexer.source, "a bracket has no figure, point or number in it");
    place_item(n, list, value);
    zc_end_item(&list->syntax, value.kind == ZC_SCALAR);
    list->letters = list->slot = 0;
    list->name[0] = '\0';
}

/* ---- Lists ---- */

static void end_row(zc_notation *n, zc_list_state *list, zc_step step)
{
    zc_check_letters(n, list);
    list->is_ruled =
        list->is_ruled || (step == ZC_ROW_ENDS && list->syntax.bracket == '[' &&
                           n->top > list->start && n->cells[list->start].held == ZC_BARE);
    const bool has_row = n->top > list->start && !n->cells[n->top - 1].starts_row;
    if (!list->syntax.bracket && (has_row || step == ZC_BLOCK_ENDS))
        let_loose(n, list);
    if (step == ZC_BLOCK_ENDS) {
        zc_end_block(&n->grouping);
        n->grouping.environments += (int64_t)next(n)->number.top;
        zc_advance(&n->lexer, 1);
    } else if (step == ZC_LINE_ENDS) {
        if (list->held.kind != ZC_GRID && list->line_start < n->top)
            join_column(n, list->line_start);
        list->line_start = n->top;
    }
}

static void take_items(zc_notation *n, zc_list_state *list, char bracket)
{
    list->syntax = zc_open_list(&n->lexer, bracket);
    list->start = list->line_start = n->top;
    list->numbered_before = n->numbered_keys;
    for (zc_step step; (step = zc_step_list(&n->lexer, &list->syntax)) != ZC_LIST_ENDS;)
        if (step != ZC_ITEM_COMES)
            end_row(n, list, step);
        else if (!zc_take_argument(n, list) && !zc_take_field(n, list))
            take_item(n, list);
}

static zc_value value_of(zc_notation *n, zc_list_state *list)
{
    zc_check_letters(n, list);
    if (list->survey.rank != ZC_RANK_OTHER && list->syntax.items == 0)
        zc_refuse(n->lexer.source, "the record that ends here has no figure");
    if (list->has_handed_over) {
        zc_release(n, list);
        if (n->top > list->start)
            refuse_mixture(n);
        return (zc_value){ZC_HANDED_OVER, list->start};
    }
    if (list->held.kind == ZC_GRID)
        return list->held;
    const size_t count = n->top - list->start;
    if (count < 2)
        return (zc_value){count ? ZC_SCALAR : ZC_NOTHING, list->start};
    join_column(n, list->start);
    zc_name_numbered(n, list);
    zc_order_named(n, list->start);
    size_t rows = 0;
    for (size_t i = list->start; i < n->top; i++)
        rows += n->cells[i].starts_row && !is_factor(n, i);
    if (list->is_ruled && n->grouping.by_label == ZC_NO_HINT && count == 9)
        n->grouping.by_label = ZC_WRITTEN_AS_MATRIX;
    const bool is_vector = rows == 1 && count < 9;
    return (zc_value){is_vector ? ZC_VECTOR : ZC_GRID,
                      list->start,
                      .are_columns = list->syntax.has_bar && rows > 1,
                      .has_comma = list->syntax.has_comma,
                      .has_bar = list->syntax.has_bar,
                      .bracket = list->syntax.bracket};
}

zc_value zc_parse_list(zc_notation *n, zc_list_state *list, char bracket)
{
    take_items(n, list, bracket);
    if (going(n) && list->is_surveyed && list->syntax.items == 0 && n->lexer.depth == 0)
        zc_refuse_at(n->lexer.source, list->syntax.line,
                     "this record has no figure; give it under the key 'vertices' or 'matrix'");
    if (!going(n))
        return (zc_value){ZC_NOTHING, n->top = list->start};
    const zc_value value = value_of(n, list);
    zc_advance(&n->lexer, 1);
    return value;
}

/* NOLINTEND(misc-no-recursion) */

void zc_read_statement(zc_notation *n)
{
    zc_list_state line = {.allows_prose = true};
    take_items(n, &line, 0);
    zc_check_letters(n, &line);
    if (going(n))
        let_loose(n, &line);
    n->top = 0;
    zc_end_line(&n->grouping, line.syntax.goes_on);
}

bool zc_read_entry(zc_notation *n, zc_number *number, const char *text)
{
    if (!zc_parse_number(number, zc_rest(text)))
        return true;
    zc_lex(&n->lexer, text);
    const zc_value value = zc_parse_product(n);
    if (value.kind != ZC_SCALAR || next(n)->kind != ZC_TOKEN_END)
        zc_refuse(n->lexer.source, "'%.*s' is not a number", ZC_SHOWN(zc_rest(text)));
    *number = n->cells[value.start < n->capacity ? value.start : 0].number;
    n->top = 0;
    return going(n);
}
