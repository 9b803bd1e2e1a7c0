/* zc_read_figures and zc_read_points: decide what each line that begins something is, and have it
 * parsed as that. */
#include <stdlib.h>

#include "text/figures/board.h"
#include "text/figures/lines.h"
#include "text/figures/parser/fields.h"
#include "text/figures/parser/notation.h"
#include "text/figures/table.h"
#include "text/meshes/meshes.h"

typedef struct {
    zc_source *source;
    zc_notation notation;
    zc_table_state table;
    zc_mesh_search meshes;
    uint64_t ordinal;
    bool has_tried_board;
    zc_cell cells[];
} reader;

/* A list of points may stand in one bracket, with an index before each. */
enum { FIGURE_STACK = 512, POINT_STACK = 4 * (ZC_MAX_POINTS + 1) };

static void take_gap(reader *r)
{
    r->notation.grouping.after_gap = true;
    r->notation.in_record = false;
    r->notation.kept = ZC_RANK_OTHER;
}

/* Its words may call the next figure points or a matrix. */
static void pass_title(reader *r, zc_pass_reason reason)
{
    zc_lexer *const lexer = &r->notation.lexer;
    const char *start = r->source->line, *end = lexer->start;
    start += zc_letter_at(start + strspn(start, "*")) ? strspn(start, "*") : 0; /* stress */
    zc_lex_again(lexer);
    for (const zc_token *token; (token = zc_token_at(lexer))->kind != ZC_TOKEN_END;
         zc_advance(lexer, 1)) {
        end = zc_end_of(token->text);
        if (token->kind != ZC_TOKEN_WORD)
            continue;
        zc_note_label(&r->notation.grouping, token->text);
        if (reason == ZC_PASS_TITLE && *token->text.start != '\\' &&
            (r->notation.grouping.gathering || zc_changes_the_meaning(token)))
            reason = ZC_PASS_WORDS;
    }
    zc_pass_text(lexer, reason, zc_between(start, end));
}

static bool take_header(reader *r, zc_table_state *table)
{
    zc_grouping *const grouping = &r->notation.grouping;
    if (grouping->after_gap)
        zc_end_block(grouping);
    grouping->after_gap = true;
    grouping->by_header = table->is_named ? ZC_CALLED_POINTS : ZC_NO_HINT;
    if (table->width == 0 && !table->is_named)
        grouping->by_header = ZC_CALLED_MATRIX;
    grouping->is_in_plane = table->is_named && table->width == 2;
    grouping->has_header = true;
    r->table = *table;
    zc_pass_header(table, &r->notation);
    return true;
}

/* Unlike a title, it may stand inside a figure. */
static void take_field(reader *r, const zc_token *key, bool is_introduction)
{
    zc_notation *const n = &r->notation;
    n->in_record = n->in_record || zc_is_single_fact(key->text);
    n->grouping.after_gap = n->grouping.after_gap || is_introduction;
    const bool is_fact = zc_is_known_key(n, key->text) &&
                         (key[3].kind == ZC_TOKEN_END || key[2].kind == ZC_TOKEN_OPEN);
    pass_title(r, is_fact ? ZC_PASS_FACT : ZC_PASS_TITLE);
}

static void take_title(reader *r, bool has_prompt)
{
    zc_notation *const n = &r->notation;
    zc_grouping *const grouping = &n->grouping;
    const bool is_introduction = n->lexer.last == ZC_TOKEN_IS;
    zc_lex_again(&n->lexer);
    const zc_token *const first = zc_token_at(&n->lexer);
    const bool is_among_points = grouping->gathering && grouping->rows > 0;
    if (first[1].kind == ZC_TOKEN_IS &&
        (!is_among_points || is_introduction || zc_is_known_key(n, first->text))) {
        take_field(r, first, is_introduction);
        return;
    }

    /* Words straight after a loose row may be a spoilt row. A header may have its types below it.
     */
    const bool follows_row = (is_among_points || (grouping->count > 0 && !grouping->after_gap)) &&
                             !is_introduction && !has_prompt;
    const bool follows_header =
        r->table.columns > 0 && r->table.form == ZC_FORM_UNKNOWN && grouping->count == 0;
    zc_table_state table;
    const bool is_header =
        zc_take_header(&table, r->source->line, grouping) &&
        (table.is_named || !(follows_row || (follows_header && r->table.is_named) ||
                             zc_mentions(first->text, "int") || zc_mentions(first->text, "float")));
    if (follows_row && !is_header) {
        zc_refuse(r->source, "this is not a row of numbers; start a comment with #");
        return;
    }
    if (!is_header && !follows_header && grouping->gathering && zc_heads_columns(r->source))
        zc_refuse(r->source, "these names do not say which columns are the coordinates; call those "
                             "x, y and z");
    if (is_header)
        take_header(r, &table);
    else
        zc_end_block(grouping);
    if (!is_header || table.width > 0)
        pass_title(r, is_header ? ZC_PASS_NAME : ZC_PASS_TITLE);
}

static void take_banner(reader *r, const char *line)
{
    zc_grouping *const grouping = &r->notation.grouping;
    zc_end_block(grouping);
    r->table = (zc_table_state){0};
    const char *rest = zc_past_banner(line);
    for (zc_span word; (word = zc_next_word(&rest, " \t")).length > 0;)
        zc_pass_text(&r->notation.lexer, zc_letter_at(word.start) ? ZC_PASS_MARK : ZC_PASS_TITLE,
                     word);
    if (strstr(line, "Matrix") || strstr(line, "matrix"))
        grouping->by_label = ZC_CALLED_ARRAY;
}

/* Lines that look like data, but are the header of a table. */
static bool take_odd_header(reader *r)
{
    const char *const line = r->source->line;
    const zc_grouping *const grouping = &r->notation.grouping;
    const bool may_start =
        (grouping->gathering ? grouping->rows : grouping->count) == 0 || grouping->after_gap;
    const bool names_axes =
        line[0] == '(' && zc_is_in(line[1], "xyzXYZ") && !strpbrk(line, "0123456789");
    zc_table_state table;
    if (may_start && zc_take_commented_header(&table, r->source, grouping))
        return take_header(r, &table);
    if (!may_start || !(names_axes || zc_is_numbered_header(r->source)) ||
        !zc_take_header(&table, line, grouping))
        return false;
    if (grouping->gathering && zc_is_digit(*line))
        zc_say(r->source, ZC_OK, r->source->line_number,
               "this row is taken for the numbers of the columns, and not for a point");
    return take_header(r, &table);
}

/* A first line may count the points. */
static bool take_count(reader *r)
{
    zc_grouping *const grouping = &r->notation.grouping;
    uint64_t count;
    if (grouping->rows > 0 || grouping->announced_on > 0 || grouping->factor.number.bottom != 0 ||
        r->table.columns > 0 ||
        !zc_parse_count(&count, zc_trimmed(zc_rest(r->source->line), " \t\"")) ||
        (count < 3 && !grouping->gathering))
        return false;
    grouping->announced = count;
    grouping->announced_on = r->source->line_number;
    if (grouping->gathering)
        zc_check_point_count(r->source, grouping->announced_on, count);
    else
        zc_say(r->source, ZC_OK, grouping->announced_on, "this is taken for the number of points");
    return true;
}

/* A board is the whole text, but for a title and the number of its pegs. */
static bool take_board(reader *r)
{
    zc_grouping *const grouping = &r->notation.grouping;
    zc_gathering *const gathering = grouping->gathering;
    if (!gathering || r->has_tried_board || grouping->rows > 0 || r->table.columns > 0 ||
        zc_may_precede_board(r->source->line, &gathering->board))
        return false;
    uint64_t count;
    r->has_tried_board = !zc_parse_count(&count, zc_trimmed(zc_rest(r->source->line), " \t"));
    if (!zc_starts_board(r->source, &gathering->board))
        return false;
    zc_read_board(gathering);
    return true;
}

static bool is_only_data(const reader *r)
{
    size_t place = 0;
    for (const char *line; r->notation.grouping.rows == 0;) {
        if ((line = zc_line_ahead(r->source, &place)) == NULL)
            return true;
        if (strpbrk(line, "0123456789") && *zc_past_spaces(line) != '#')
            break;
    }
    return false;
}

/* 0,5;1,0;2 is three numbers. In a list, 2,0;1,0 may be one point or two; but one is no list. */
static void take_commas(reader *r, const char *line)
{
    zc_span cells[4];
    size_t count = 0;
    bool are_decimals = false;
    if (!zc_starts_number(zc_past_spaces(line)) || !strchr(line, ','))
        return;
    for (uint64_t whole; (cells[count] = zc_next_word(&line, " \t;")).length > 0; count++) {
        const char *const comma = zc_decimal_comma(cells[count]);
        if (count == 3 || !(comma || zc_parse_count(&whole, zc_trimmed(cells[count], "-"))))
            return;
        are_decimals = are_decimals || !comma || (comma[1] == '0' && zc_is_digit(comma[2]));
    }
    const bool is_list = r->notation.grouping.gathering && count > 1;
    if (is_list ? are_decimals : count == 3)
        zc_mend_commas(r->source, cells, count, ';');
    else if (is_list && !is_only_data(r))
        zc_refuse(r->source, "the commas here may start decimals or separate coordinates; put "
                             "each point in parentheses, or name the columns x, y and z");
}

static void take_notation(reader *r)
{
    zc_notation *const n = &r->notation;
    char *line = r->source->line;
    const size_t prompt = (size_t)(zc_past_prompt(line) - line);
    if (!n->lexer.comment_end) {
        line = zc_past_marks(line + prompt, &n->grouping.dash, &r->ordinal);
        zc_pass_text(&n->lexer, ZC_PASS_MARK, zc_between(r->source->line, line));
        take_commas(r, line);
    }
    zc_lex(&n->lexer, line);
    if (zc_token_at(&n->lexer)->kind == ZC_TOKEN_END) {
        n->grouping.after_gap = n->grouping.after_gap || !n->lexer.has_comment;
    } else if (zc_is_title(&n->lexer, n->grouping.gathering ? 2 : 3)) {
        take_title(r, prompt > 0);
    } else {
        zc_lex_again(&n->lexer);
        zc_read_statement(n);
    }
}

static void take_line(reader *r)
{
    zc_notation *const n = &r->notation;
    const char *const line = r->source->line;
    if (n->lexer.comment_end) {
        take_notation(r);
        return;
    }
    if (zc_is_rule(line))
        take_gap(r);
    else if (zc_is_banner(line))
        take_banner(r, line);
    else if (!zc_take_mesh(&r->meshes, &n->grouping) && !take_count(r) && !take_odd_header(r) &&
             !zc_take_row(&r->table, n))
        take_notation(r);
}

static void read_text(zc_grouping grouping)
{
    zc_source *const source = grouping.source;
    const size_t capacity = grouping.gathering ? POINT_STACK : FIGURE_STACK;
    reader *const r = calloc(1, sizeof *r + 2 * capacity * sizeof(zc_cell));
    if (!r) {
        zc_stop_for_memory(source);
        return;
    }
    zc_notation *const n = &r->notation;
    r->source = n->lexer.source = source;
    n->grouping = grouping;
    n->cells = r->cells;
    n->spare = r->cells + capacity;
    n->capacity = capacity;
    while (zc_next_line(source))
        if (!take_board(r))
            take_line(r);
    if (n->lexer.comment_end)
        zc_refuse(source, "a comment is never closed by %s", n->lexer.comment_end);
    zc_end_text(&n->grouping);
    if (!grouping.gathering && n->grouping.figures == 0 && source->status == ZC_OK)
        zc_refuse_at(
            source, 0,
            "%s has no figure; give vertices such as [[0,0,0],[1,1,0],[1,0,1]], or a matrix",
            source->name);
    if (grouping.gathering && grouping.gathering->points.count == 0 &&
        n->grouping.announced_on == 0)
        zc_refuse_at(source, 0, "%s has no point; give points such as (2,3) (6,6), or a board",
                     source->name);
    free(r);
}

zc_status zc_read_figures(const zc_text *text, zc_reading reading, zc_given_figure_fn on_figure,
                          void *context, const zc_options *options, zc_error *error)
{
    zc_source source;
    zc_source_open(&source, text, options, error);
    if ((uint32_t)reading > ZC_READ_MATRIX)
        zc_refuse_at(&source, 0, "there is no such way to read three rows");
    read_text((zc_grouping){&source, reading, on_figure, context});
    return zc_source_close(&source);
}

zc_status zc_read_points(zc_points *points, const zc_text *text, const zc_board *board,
                         const zc_options *options, zc_error *error)
{
    zc_source source;
    zc_source_open(&source, text, options, error);
    zc_gathering gathering = {&source, board ? *board : (zc_board){.layout = ZC_LAYOUT_POINTS}};
    if (!zc_layout_name(gathering.board.layout))
        zc_refuse_at(&source, 0, "there is no such layout");
    if (gathering.board.layout == ZC_LAYOUT_POINTS && gathering.board.pegs)
        zc_refuse_at(&source, 0, "--pegs is for a board, and --layout points for coordinates");
    gathering.points.layout = ZC_LAYOUT_POINTS;
    read_text((zc_grouping){&source, ZC_READ_POINTS, .gathering = &gathering});
    if (source.status != ZC_OK)
        zc_points_clear(&gathering.points);
    *points = gathering.points;
    return zc_source_close(&source);
}
