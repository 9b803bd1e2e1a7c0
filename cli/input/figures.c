#include "input/figures.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MAX_ROW = 32, MAX_PENDING = 32, MAX_DEPTH = 32 };

typedef struct {
    text_reader *reader;
    figure_fn visit;
    void *context;
    exit_code worst;
    uint64_t figures;
    label_filter filter;
    setting around;

    /* The numbers since the last bracket, semicolon or line */
    int64_t top[MAX_ROW], bottom[MAX_ROW];
    size_t numbers;
    uint64_t row_line;

    /* The rows that are in no figure yet; `rows` counts all that have been read */
    triple pending[MAX_PENDING];
    size_t count;
    uint64_t rows;
    bool after_gap, in_blocks;

    struct {
        uint64_t rows, line;
    } opened[MAX_DEPTH];
    size_t depth;
    uint64_t rows_before_line;
} parser;

static void note(parser *p, exit_code code)
{
    p->worst = code > p->worst ? code : p->worst;
}

static bool going(const parser *p)
{
    return p->worst <= EXIT_NO;
}

/* ---- From rows to figures ---- */

static void emit(parser *p, size_t count)
{
    if (count == 0 || !going(p))
        return;
    p->around.chosen = p->filter.chosen;
    p->around.suggested =
        p->filter.by_label != READ_EITHER ? p->filter.by_label : p->filter.by_header;
    parsed_figure figure;
    exit_code code = EXIT_NO;
    if (count > 8)
        say_at(
            p->reader, p->pending[0].line,
            "not a regular figure: it has more than 8 vertices; put an empty line between figures");
    else
        code = interpret(&figure, p->reader, p->pending, count, &p->around);
    note(p, code == EXIT_DONE ? p->visit(&figure, p->context) : code);
    p->figures++;
    p->count -= count;
    memmove(p->pending, p->pending + count, p->count * sizeof *p->pending);
    p->around = (setting){0};
    p->filter.by_label = READ_EITHER;
}

/* The rows before the first gap that has three or more on each side; 0 if there is no such gap. */
static size_t first_block(const parser *p, size_t count)
{
    for (size_t i = 3; i + 3 <= count; i++)
        if (p->pending[i].after_gap)
            return i;
    return 0;
}

/* The first `count` pending rows, which no bracket groups. */
static void emit_loose(parser *p, size_t count)
{
    while (count > 0 && going(p)) {
        const bool whole =
            !p->in_blocks && p->filter.chosen != READ_MATRIX && form_a_figure(p->pending, count);
        const size_t block = whole ? 0 : first_block(p, count);
        p->in_blocks = p->in_blocks || block > 0;
        emit(p, block ? block : count);
        count -= block ? block : count;
    }
}

/* If `least` or more rows are pending from row number `first` on, they are a figure. */
static void emit_since(parser *p, uint64_t first, size_t least)
{
    const size_t inside = p->rows - first < p->count ? (size_t)(p->rows - first) : p->count;
    if (inside < least)
        return;
    const setting around = p->around;
    const reading label = p->filter.by_label;
    if (inside < p->count) {
        p->around = (setting){0};
        emit_loose(p, p->count - inside);
        p->around = around;
        p->filter.by_label = label;
    }
    emit(p, inside);
}

/* ---- From numbers to rows ---- */

/* Coordinates `first` to `first` + 2, of this many numbers. */
static void add_row(parser *p, size_t numbers, size_t first)
{
    if (p->count == MAX_PENDING) {
        const size_t block = p->depth == 0 ? first_block(p, p->count) : 0;
        p->in_blocks = true;
        emit(p, block ? block : p->count);
        if (!block && going(p)) /* the rest of so long a list is no more use */
            p->reader->failure = EXIT_NO;
    }
    if (p->count == MAX_PENDING)
        return;
    triple *const row = &p->pending[p->count++];
    *row = (triple){.line = p->row_line, .after_gap = p->after_gap};
    for (uint32_t i = 0; i < 3; i++) {
        const size_t at = place_in_row(&p->filter, numbers, first + i);
        row->top[i] = p->top[at];
        row->bottom[i] = p->bottom[at];
    }
    p->rows++;
    p->after_gap = false;
}

static void set_factor(parser *p, int64_t top, int64_t bottom)
{
    if (p->around.has_factor)
        note(p, refuse_line(p->reader, "a matrix takes one factor, such as 1/7, and this has two"));
    p->around.has_factor = true;
    p->around.factor_top = top;
    p->around.factor_bottom = bottom;
}

/* A fraction on its own, or 1/7 before whole rows, is the factor of the matrix that follows. */
static void take_factor(parser *p)
{
    if (p->numbers % 3 != 1 || p->bottom[0] == 1 || (p->numbers > 1 && p->top[0] != 1))
        return;
    emit_loose(p, p->count % 3 == 0 ? p->count : 0);
    set_factor(p, p->top[0], p->bottom[0]);
    p->numbers--;
    memmove(p->top, p->top + 1, p->numbers * sizeof *p->top);
    memmove(p->bottom, p->bottom + 1, p->numbers * sizeof *p->bottom);
}

static void end_row(parser *p)
{
    take_factor(p);
    const size_t numbers = p->numbers;
    const uint64_t first = p->rows;
    p->numbers = 0;
    const size_t coordinates = numbers == p->filter.columns ? p->filter.coordinates : numbers;
    if (coordinates % 3 == 0 && coordinates != 6) {
        for (size_t i = 0; i < coordinates; i += 3)
            add_row(p, numbers, i);
        emit_since(p, first, 3);
    } else {
        say_at(p->reader, p->row_line,
               "a row has %zu number%s, so a coordinate is %s; a vertex has 3", numbers,
               numbers == 1 ? "" : "s",
               numbers < 3 || numbers % 3 == 2 ? "missing" : "extra or missing");
        note(p, EXIT_BAD_INPUT);
    }
}

static void add_number(parser *p, const token *item)
{
    if (p->numbers == MAX_ROW) {
        note(p, refuse_line(p->reader, "a row has more than %d numbers; a vertex has 3", MAX_ROW));
        return;
    }
    if (p->numbers == 0)
        p->row_line = p->reader->line_number;
    p->top[p->numbers] = item->top;
    p->bottom[p->numbers++] = item->bottom;
}

/* ---- Brackets ---- */

static void open_bracket(parser *p)
{
    end_row(p);
    if (p->depth == MAX_DEPTH) {
        note(p,
             refuse_line(p->reader, "brackets are nested deeper than the limit of %d", MAX_DEPTH));
        return;
    }
    p->opened[p->depth].rows = p->rows;
    p->opened[p->depth++].line = p->reader->line_number;
}

/* Takes what follows a matrix and belongs to it: /7, * (1/7), a sign of transposing. */
static void take_suffix(parser *p, token *item)
{
    for (;; item++) {
        token *const value = item + 1 + (item[1].kind == TOKEN_OPEN);
        const bool scales = item->kind == TOKEN_OVER || item->kind == TOKEN_TIMES;
        if (scales && value->kind == TOKEN_NUMBER && value->top > 0) {
            set_factor(p, item->kind == TOKEN_OVER ? value->bottom : value->top,
                       item->kind == TOKEN_OVER ? value->top : value->bottom);
            item->kind = value->kind = TOKEN_COMMA;
        } else if (item->kind == TOKEN_TRANSPOSE) {
            p->around.transposed = !p->around.transposed;
            item->kind = TOKEN_COMMA;
        } else if (item->kind != TOKEN_CLOSE) {
            return;
        }
    }
}

static void close_bracket(parser *p, token *item)
{
    if (p->depth == 0) {
        note(p, refuse_line(p->reader, "'%.*s' closes no bracket", item->length, item->text));
        return;
    }
    const uint64_t first = p->opened[p->depth - 1].rows;
    if (p->numbers > 3 || (p->count > 0 && p->rows - first + p->numbers / 3 >= 2))
        take_suffix(p, item + 1);
    end_row(p);
    p->depth--;
    emit_since(p, first, 2);

    /* Maple writes the columns of a matrix as <...> | <...>. */
    if (*item->text == '>' && item[1].kind == TOKEN_BAR && item[2].kind == TOKEN_OPEN)
        p->around.transposed = true;
}

/* ---- Lines ---- */

static void take_token(parser *p, token *item, bool semicolons_split_rows)
{
    const bool inside_row = p->numbers % 3 != 0 && p->numbers != p->filter.columns &&
                            !(p->numbers == 1 && p->bottom[0] > 1);
    if (item->kind == TOKEN_NUMBER)
        add_number(p, item);
    else if (item->kind == TOKEN_OPEN)
        open_bracket(p);
    else if (item->kind == TOKEN_CLOSE)
        close_bracket(p, item);
    else if (item->kind == TOKEN_SEMICOLON && semicolons_split_rows)
        end_row(p);
    else if (item->kind == TOKEN_BAD || item->kind == TOKEN_OVER)
        note(p, refuse_line(p->reader, "'%.*s' %s", item->length < 60 ? item->length : 60,
                            item->text, item->fault));
    else if (item->kind == TOKEN_WORD &&
             (inside_row || strncasecmp(item->text, "transpos", 8) == 0))
        note(p, refuse_line(p->reader, "'%.*s' is not a number",
                            item->length < 60 ? item->length : 60, item->text));
}

/* In "1;2;3" they separate numbers, and in "1,2,3;4,5,6" rows. */
static bool semicolons_split_rows(const token_list *tokens)
{
    bool after_number = false;
    for (const token *item = tokens->items; item->kind != TOKEN_END; item++) {
        if (item->kind == TOKEN_NUMBER && after_number)
            return true;
        if (item->kind != TOKEN_COMMA && item->kind != TOKEN_BAR)
            after_number = item->kind == TOKEN_NUMBER;
    }
    return false;
}

static bool is_empty(const token_list *tokens)
{
    for (const token *item = tokens->items; item->kind != TOKEN_END; item++)
        if (item->kind != TOKEN_COMMA && item->kind != TOKEN_SEMICOLON && item->kind != TOKEN_BAR)
            return false;
    return true;
}

static void take_line(parser *p, token_list *tokens)
{
    if (is_empty(tokens)) {
        p->after_gap = p->after_gap || !tokens->has_comment;
        return;
    }

    /* Words straight after a loose row may be a spoilt row, and are not passed over. */
    const bool between_figures = p->depth == 0 && p->filter.skipped_depth == 0;
    const bool is_field = tokens->items[1].kind == TOKEN_IS;
    label_filter trial = p->filter;
    if (between_figures && take_title(&trial, tokens) && !is_field) {
        if (p->count > 0 && !p->after_gap && tokens->items[tokens->count - 1].kind != TOKEN_IS) {
            note(p, refuse_line(p->reader, "this is not a row of numbers; start a comment with #"));
            return;
        }
        emit_loose(p, p->count >= 3 ? p->count : 0);
        take_title(&p->filter, tokens);
        return;
    }
    drop_labels(&p->filter, tokens);
    const bool split = semicolons_split_rows(tokens);
    for (size_t i = 0; i < tokens->count && going(p); i++)
        take_token(p, &tokens->items[i], split);

    /* After a comma a row goes on if it is in brackets, and a figure goes on anyway. */
    const bool goes_on = tokens->count > 0 && tokens->items[tokens->count - 1].kind == TOKEN_COMMA;
    if (going(p) && (p->depth == 0 || !goes_on))
        end_row(p);
    const bool several_here = p->rows - p->rows_before_line >= 3;
    if (p->depth == 0 && !(goes_on && several_here)) {
        emit_since(p, p->rows_before_line, 3);
        p->rows_before_line = p->rows;
    }
}

exit_code read_figures(text_reader *reader, reading chosen, figure_fn visit, void *context)
{
    parser p = {reader, visit, context, .filter = {chosen}};
    token_list tokens = {0};
    while (going(&p) && read_line(reader)) {
        if (tokenise(&tokens, figure_field(&p.filter, reader->line)))
            take_line(&p, &tokens);
        else
            note(&p, out_of_memory());
    }
    free(tokens.items);
    if (reader->failure != EXIT_DONE || !going(&p))
        return reader->failure > p.worst ? reader->failure : p.worst;
    if (p.depth > 0) {
        say_at(reader, p.opened[p.depth - 1].line, "a bracket is never closed");
        return EXIT_BAD_INPUT;
    }
    emit_loose(&p, p.count);
    if (p.figures == 0)
        return refuse(
            "%s has no figure; give vertices such as [[0,0,0],[1,1,0],[1,0,1]], or a matrix",
            reader->name);
    return p.worst;
}

exit_code read_figure_file(const char *path, reading chosen, figure_fn visit, void *context)
{
    text_reader reader;
    exit_code code = reader_open(&reader, path);
    if (code == EXIT_DONE)
        code = read_figures(&reader, chosen, visit, context);
    reader_close(&reader);
    return code;
}

exit_code read_given_figures(const command_line *line, figure_fn visit, void *context)
{
    const bool points = line->value[OPTION_POINTS], matrix = line->value[OPTION_MATRIX];
    if (points && matrix)
        return refuse("give --points or --matrix, not both");
    return read_figure_file(line->count ? line->arguments[0] : NULL,
                            points   ? READ_POINTS
                            : matrix ? READ_MATRIX
                                     : READ_EITHER,
                            visit, context);
}
