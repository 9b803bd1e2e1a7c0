#include "text/figures/parser/parser.h"

/* NOLINTBEGIN(misc-no-recursion): the depth is at most ZC_MAX_NESTING */

static const zc_token *next(const zc_notation *n)
{
    return zc_token_at(&n->lexer);
}

static bool going(const zc_notation *n)
{
    return !n->lexer.source->stopped;
}

bool zc_push(zc_notation *n, zc_number number)
{
    zc_source *const source = n->lexer.source;
    if (n->top == n->capacity) {
        if (n->grouping.gathering)
            zc_check_point_count(source, source->line_number, n->top);
        zc_say_too_many(source, n->cells->line);
        source->stopped = true;
        return false;
    }
    n->cells[n->top++] = (zc_cell){number, source->line_number, .starts_row = true};
    return true;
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
    const zc_value value =
        zc_parse_list(n, &(zc_list_state){open.bracket, open.bracket == '\\' && !is_matrix});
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
        const bool leads = !divides && n->depth == 0 && n->top == 1;
        const bool is_common = leads && !is_factor(n, 0) && next(n)->kind == ZC_TOKEN_END;
        if (!n->in_cell)
            zc_reach_token(&n->lexer);
        if (is_common)
            n->cells->number.is_common = true;
        if (leads && is_factor(n, 0) && starts_bare_row(next(n), is_common ? 2 : 3)) {
            n->lexer.window[n->lexer.next].spaced = true;
            return value;
        }
        const zc_value right = parse_signed(n);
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

static void hand_over(zc_notation *n, zc_value grid)
{
    zc_add_figure(&n->grouping, &n->cells[grid.start], n->top - grid.start, grid.transposed,
                  grid.are_columns);
    n->top = grid.start;
}

void zc_release(zc_notation *n, zc_list_state *list)
{
    if (list->held.kind != ZC_GRID)
        return;
    if (list->call.kind != ZC_NO_CALL && list->call.kind != ZC_CALL_LISTS)
        zc_refuse_token(&n->lexer);
    hand_over(n, list->held);
    list->held.kind = ZC_NOTHING;
    list->has_handed_over = true;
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
    if (list->slot != 0 && list->bracket) {
        zc_say_too_many(n->lexer.source, n->cells[grid.start].line);
        n->lexer.source->stopped = true;
    }
    if (!list->bracket && !has_factor)
        zc_add_loose(&n->grouping, &n->cells[list->start], grid.start - list->start);
    else if (grid.start > list->start && !has_factor)
        refuse_mixture(n);
    grid.start -= has_factor;
    list->held = grid;
    if (!list->bracket) {
        zc_release(n, list);
        n->top = list->start;
    }
}

/* The rows of an array may be columns of vertices, but tuples and loose lists are points. */
static zc_holding holding_of(const zc_list_state *list, zc_value row)
{
    if (list->slot != 0 || list->call.kind == ZC_CALL_COLUMNS)
        return ZC_BARE;
    const bool is_loose = row.has_comma && !list->bracket && !list->has_key;
    return is_loose || zc_is_in(row.bracket, "(<") ? ZC_AS_POINT : ZC_IN_LIST;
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
        first->starts_row = value.kind == ZC_VECTOR || !list->row_is_open;
        first->after_hole =
            first->after_hole || list->after_hole || (list->commas > 1 && list->row_is_open);
        if (value.kind == ZC_VECTOR && first->held != ZC_AS_POINT)
            first->held = holding_of(list, value);
        if (*list->name && !list->slot)
            memcpy(first->name, list->name, sizeof first->name);
        first->slot = value.kind == ZC_SCALAR || list->bracket ? list->slot : 0;
        if (value.kind == ZC_VECTOR && !list->bracket)
            let_loose(n, list);
    }
    list->row_is_open = value.kind == ZC_SCALAR;
}

/* A sign between two values, and touching both or neither, adds them. */
static bool is_apart(const zc_list_state *list, const zc_token *token)
{
    if (list->after_separator)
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
    const bool touches_number = list->row_is_open && !list->after_separator && !next(n)->spaced;
    if (!is_apart(list, next(n)) || (list->survey.rank != ZC_RANK_OTHER && !list->has_key))
        zc_refuse_token(&n->lexer);
    if (!list->bracket && is_bracketed_number(next(n)))
        zc_refuse(n->lexer.source, "'(%.*s)' may be negative; write it without brackets",
                  ZC_SHOWN(next(n)[1].text));
    zc_release(n, list);
    const zc_value value = zc_parse_product(n);
    if (!going(n))
        return;
    if (value.kind == ZC_SCALAR && touches_number)
        zc_refuse(n->lexer.source, "two numbers have nothing between them");
    if (value.kind == ZC_NOTHING && list->bracket && list->bracket != '\\' && !list->has_key)
        zc_refuse(n->lexer.source, "a bracket has no figure, point or number in it");
    place_item(n, list, value);
    list->items++;
    list->after_separator = list->has_key = list->goes_on = false;
    list->commas = list->letters = list->slot = 0;
    list->name[0] = '\0';
}

/* ---- Lists ---- */

static void end_row(zc_notation *n, zc_list_state *list)
{
    zc_check_letters(n, list);
    if (!list->bracket && n->top > list->start && !n->cells[n->top - 1].starts_row)
        let_loose(n, list);
    list->row_is_open = list->goes_on = false;
    list->commas = 1;
    list->after_separator = true;
}

/* Takes anything but a closing bracket or the end of the line. */
static void take_next(zc_notation *n, zc_list_state *list)
{
    const zc_token *const token = next(n);
    const bool ends_line = token[1].kind == ZC_TOKEN_END;
    if (token->kind == ZC_TOKEN_COMMA || (token->kind == ZC_TOKEN_BAR && list->bracket != '<')) {
        list->commas++;
        list->has_comma = true;
        list->after_separator = true;
        list->goes_on = token->kind == ZC_TOKEN_COMMA;
    } else if (token->kind == ZC_TOKEN_SEMICOLON || token->kind == ZC_TOKEN_BAR) {
        list->has_bar = list->has_bar || token->kind == ZC_TOKEN_BAR; /* Maple's columns */
        end_row(n, list);
    } else if (token->kind == ZC_TOKEN_BREAK) {
        end_row(n, list);
        if (!list->bracket)
            let_loose(n, list);
        zc_end_block(&n->grouping);
        n->grouping.environments += (int64_t)token->number.top;
    } else if (token->kind == ZC_TOKEN_DOTS && list->bracket == '[' && ends_line &&
               token > n->lexer.window) {
        list->goes_on = true; /* as MATLAB continues a line */
    } else {
        if (!zc_take_argument(n, list) && !zc_take_field(n, list))
            take_item(n, list);
        return;
    }
    zc_advance(&n->lexer, 1);
}

/* Python, IPython and Sage begin a continued line with dots. */
static const char *past_continuation(const char *line)
{
    const char *const start = zc_past_spaces(line), *const end = start + strspn(start, ".");
    const char *const rest = end + (*end == ':');
    const bool has_value =
        zc_starts_number(zc_past_spaces(rest)) || zc_is_in(*zc_past_spaces(rest), "([{}])");
    return end >= start + 3 && (rest > end || (start == line && has_value)) ? rest : line;
}

static bool go_to_next_line(zc_notation *n, zc_list_state *list)
{
    if (n->in_cell || !zc_next_line(n->lexer.source))
        return false;
    zc_lex(&n->lexer, past_continuation(n->lexer.source->line));
    list->after_separator = true;
    if (list->goes_on || list->has_key || next(n)->kind == ZC_TOKEN_COMMA)
        return true;
    end_row(n, list);
    if (list->held.kind != ZC_GRID && list->line_start < n->top)
        join_column(n, list->line_start);
    list->line_start = n->top;
    return true;
}

static zc_value value_of(zc_notation *n, zc_list_state *list)
{
    zc_check_letters(n, list);
    if (list->survey.rank != ZC_RANK_OTHER && list->items == 0)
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
    const bool is_vector = rows == 1 && count < 9;
    return (zc_value){is_vector ? ZC_VECTOR : ZC_GRID, list->start,
                      .are_columns = list->has_bar && rows > 1, .has_comma = list->has_comma,
                      .bracket = list->bracket};
}

zc_value zc_parse_list(zc_notation *n, zc_list_state *list)
{
    zc_source *const source = n->lexer.source;
    const uint64_t line = source->line_number;
    list->start = list->line_start = n->top;
    list->after_separator = true;
    list->numbered_before = n->numbered_keys;
    zc_may_nest(source, ++n->depth);
    while (going(n) && next(n)->kind != ZC_TOKEN_CLOSE)
        if (next(n)->kind != ZC_TOKEN_END)
            take_next(n, list);
        else if (!go_to_next_line(n, list))
            zc_refuse_unclosed(source, line);
    n->depth--;
    if (going(n) && next(n)->bracket != list->bracket)
        zc_refuse(source, "'%.*s' is not of the kind of bracket that is open",
                  ZC_SHOWN(next(n)->text));
    if (going(n) && list->is_surveyed && list->items == 0 && n->depth == 0)
        zc_refuse_at(source, line,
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
    zc_list_state line = {.allows_prose = true, .after_separator = true};
    while (going(n) && next(n)->kind != ZC_TOKEN_END)
        take_next(n, &line);
    zc_check_letters(n, &line);
    if (going(n))
        let_loose(n, &line);
    n->top = 0;
    zc_end_line(&n->grouping, line.goes_on);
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
