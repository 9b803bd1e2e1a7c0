#include "text/figures/board.h"

#include "array.h"
#include "text/figures/layout.h"
#include "text/plain.h"
#include "utf8.h"

#define DIGITS "0123456789"
#define DELIMITERS ",;\t"

enum { MOST_NAMES = 128 };

typedef struct {
    zc_gathering *gathering;
    zc_source *source;
    const char *pegs;
    zc_sketch sketch;
    int64_t height;
    char delimiter; /* between the cells, if a spreadsheet saved the board */
    bool is_binary;
    uint64_t comment_line; /* of one straight after a row */
    bool follows_row;
    bool has_neighbours, has_spaced_row; /* places side by side in this row; three with none so */
    bool is_padded; /* this row, with spaces, beside which a wide sign such as an emoji takes two */

    int32_t kinds[MOST_NAMES]; /* of mark */
    size_t kind_count;
    bool repeats_kind;
} reader;

/* ---- What is no row ---- */

static bool is_small(char c)
{
    return c >= 'a' && c <= 'z';
}

/* Three different letters in a row, the last two small, are hardly pegs. */
static const char *find_word(const char *at)
{
    for (; *at; at++)
        if (zc_is_ascii_letter(*at) && is_small(at[1]) && is_small(at[2]) &&
            (at[0] | 0x20) != at[1] && at[1] != at[2] && (at[0] | 0x20) != at[2])
            return at;
    return NULL;
}

static bool is_among_pegs(int32_t code, const char *pegs)
{
    for (; pegs && *pegs; pegs += zc_character_at(pegs).length)
        if (zc_character_at(pegs).code == code)
            return true;
    return false;
}

/* Such a word with a capital, or beside another, and with no row's dots. */
static bool is_prose(const char *line)
{
    const char *const word = find_word(line);
    const zc_span text = zc_trimmed(zc_rest(line), " \t,;.");
    return word && !strstr(line, "..") &&
           ((word == text.start && !is_small(*word)) ||
            memchr(text.start, ' ', (size_t)text.length));
}

/* A # is also a common peg. */
static bool is_comment(const char *line, const char *pegs)
{
    line = zc_past_spaces(line);
    if (*line != '#')
        return false;
    const bool has_text =
        line[1] == ' ' && zc_letter_at(line + 2) && zc_letter_at(line + 2 + zc_letter_at(line + 2));
    return has_text || find_word(line) || (strpbrk(line, DIGITS) && (!pegs || strchr(line, '=')));
}

static bool is_blank(const char *line)
{
    return line[strspn(line, " " DELIMITERS)] == '\0';
}

bool zc_may_precede_board(const char *line, const zc_board *board)
{
    return is_blank(line) || is_comment(line, board->pegs) || is_prose(line);
}

/* ---- Whether a text is a board ---- */

/* Its columns if the line has only 0 and 1, all apart or, as a negative number, all together. */
static int64_t binary_width(const char *line)
{
    if (line[strspn(line, "01 " DELIMITERS)] != '\0' || (strchr(line, ',') && strchr(line, ';')))
        return 0;
    int64_t words = 0, digits = 0;
    for (zc_span word; (word = zc_next_word(&line, " " DELIMITERS)).length > 0; words++)
        digits += word.length;
    return words == 1 ? -digits : words == digits ? digits : 0;
}

typedef enum { NO_DIGITS, ZEROS_AND_ONES, OTHER_DIGITS } digit_use;

/* Two or three columns of 0 and 1 may be points, and so may a single row. */
static digit_use digits_from(zc_source *source, const char *line, size_t place)
{
    int64_t width = 0, rows = 0;
    for (; line; line = zc_line_ahead(source, &place)) {
        if (is_blank(line) || is_comment(line, NULL))
            continue;
        const int64_t here = binary_width(line);
        width = rows++ == 0 ? here : width;
        if (here != width || (here == 0 && strpbrk(line, DIGITS)) || (here > 0 && here < 4))
            return OTHER_DIGITS;
    }
    return width == 0 ? NO_DIGITS : rows > 1 ? ZEROS_AND_ONES : OTHER_DIGITS;
}

/* A lone number is the number of the pegs, unless the rows after it are like it. */
static bool counts_pegs(zc_source *source, const char *pegs)
{
    uint64_t count;
    if (!zc_parse_count(&count, zc_trimmed(zc_rest(source->line), " \t")) || count < 2 ||
        (pegs && strpbrk(pegs, DIGITS)))
        return false;
    size_t place = 0;
    const char *const next = zc_line_ahead(source, &place);
    return next && (binary_width(next) > 0 || digits_from(source, next, place) == NO_DIGITS);
}

bool zc_starts_board(zc_source *source, const zc_board *board)
{
    if (source->is_binary_stl || board->layout == ZC_LAYOUT_POINTS)
        return false;
    if (board->layout != ZC_LAYOUT_ANY || board->pegs)
        return !counts_pegs(source, board->pegs);
    return digits_from(source, source->line, 0) != OTHER_DIGITS;
}

/* ---- Rows ---- */

/* Several kinds of mark are all pegs only if they are names, which do not repeat. */
static void note_kind(reader *r, int32_t code)
{
    size_t i = 0;
    while (i < r->kind_count && r->kinds[i] != code)
        i++;
    r->repeats_kind = r->repeats_kind || i < r->kind_count || i == MOST_NAMES;
    if (i == r->kind_count && i < MOST_NAMES)
        r->kinds[r->kind_count++] = code;
    if (r->repeats_kind && r->kind_count > 1)
        zc_refuse(r->source,
                  "this board has several kinds of mark; say which are pegs with --pegs, "
                  "or write . for each empty place");
}

static bool is_peg(reader *r, int32_t code)
{
    const int32_t plain = zc_plain_form(code);
    if (r->pegs)
        return is_among_pegs(code, r->pegs);
    if (plain >= '0' && plain <= '9' && !r->is_binary)
        zc_refuse(r->source, "a digit is no peg, unless a board has only 0 and 1; name the pegs "
                             "with --pegs, or read coordinates with --layout points");
    if (plain == '.' || plain == '0')
        return false;
    note_kind(r, code);
    return true;
}

static void take_place(reader *r, int32_t code, int64_t column, int64_t earlier)
{
    zc_board_row *const row = &r->sketch.rows[r->sketch.count];
    if (earlier > 0 && column == row->last)
        zc_refuse(r->source, "a cell of a board has one mark at most, and a tab has no width");
    else if (code == ZC_NOT_UTF8)
        zc_refuse_encoding(r->source);
    else if (code == 0x2026 || (code >= 0x300 && code < 0x370) || (code >= 0x2b00 && r->is_padded))
        zc_refuse(r->source, "a sign here may take any number of places; write o for a peg, and . "
                             "for none");
    if (earlier == 0)
        *row = (zc_board_row){r->source->line_number, r->height, column};
    r->has_neighbours = earlier > 0 && (r->has_neighbours || column == row->last + 1);
    row->last = column;
    r->sketch.step = (int64_t)zc_gcd(r->sketch.step, column - row->first);
    r->sketch.most_places = zc_max(r->sketch.most_places, earlier + 1);
    if (is_peg(r, code))
        zc_gather_point(r->gathering, (int64_t[3]){column, (int64_t)r->sketch.count}, "",
                        row->line);
}

static void take_row(reader *r)
{
    zc_sketch *const sketch = &r->sketch;
    void *const rows =
        zc_grow(sketch->rows, &sketch->capacity, sketch->count, sizeof *sketch->rows);
    if (!rows) {
        zc_stop_for_memory(r->source);
        return;
    }
    sketch->rows = rows;
    r->is_padded = strstr(r->source->typed, "  ") != NULL;
    int64_t column = 0, places = 0;
    zc_character c;
    for (const char *at = r->source->typed; *at && !r->source->stopped; at += c.length) {
        c = zc_character_at(at);
        const int32_t plain = zc_plain_form(c.code);
        if (plain != ' ' && plain != '\t' && plain != ZC_INVISIBLE && *at != r->delimiter)
            take_place(r, c.code, column, places++);
        column += r->delimiter ? *at == r->delimiter : plain != ZC_INVISIBLE;
    }
    r->has_spaced_row = r->has_spaced_row || (places > 2 && !r->has_neighbours);
    sketch->count++;
}

/* The first of the delimiters that a line has before its end, unless that is a peg. */
static char delimiter_in(const char *line, const char *pegs)
{
    const zc_span text = zc_between(line, zc_end_of(zc_trimmed(zc_rest(line), " \t")));
    for (const char *delimiter = DELIMITERS; *delimiter; delimiter++)
        if (memchr(text.start, *delimiter, (size_t)text.length) && !is_among_pegs(*delimiter, pegs))
            return *delimiter;
    return '\0';
}

static void survey(reader *r)
{
    size_t place = 0;
    r->is_binary = true;
    for (const char *line = r->source->line; line; line = zc_line_ahead(r->source, &place)) {
        if (is_blank(line) || is_comment(line, r->pegs))
            continue;
        r->is_binary = r->is_binary && line[strspn(line, "01. " DELIMITERS)] == '\0';
        if (!r->delimiter)
            r->delimiter = delimiter_in(line, r->pegs);
    }
}

/* As in |o|.|o| or |o . o|, where they would upset the spacing. */
static bool has_bars(const char *line)
{
    const zc_span inside = zc_trimmed(zc_rest(line), " |");
    return memchr(inside.start, '|', (size_t)inside.length) ||
           (strchr(line, '|') && memchr(inside.start, ' ', (size_t)inside.length));
}

static void take_line(reader *r)
{
    const char *const line = r->source->line;
    if (is_comment(line, r->pegs)) {
        r->comment_line = r->follows_row ? r->source->line_number : 0;
        return;
    }
    r->follows_row = !is_blank(line);
    if (r->follows_row && r->comment_line > 0 && r->gathering->board.layout != ZC_LAYOUT_FLAT)
        zc_refuse_at(r->source, r->comment_line,
                     "a comment between two rows may start a layer; put an empty line before it "
                     "if it does, and otherwise take it out or give --layout flat");
    else if (is_prose(line) || (find_word(line) && !r->pegs))
        zc_refuse(r->source, "this is neither a point nor a row of a board; start a comment with "
                             "#, or name the pegs with --pegs");
    else if (has_bars(line) && !is_among_pegs('|', r->pegs))
        zc_refuse(r->source, "bars stand among the places of a board; draw it without them");
    else if (r->follows_row)
        take_row(r);
    r->comment_line = 0;
    r->height++;
}

void zc_read_board(zc_gathering *gathering)
{
    reader r = {gathering, gathering->source, gathering->board.pegs};
    survey(&r);
    r.sketch.has_cells = r.delimiter != '\0';
    do
        take_line(&r);
    while (zc_next_line(r.source));
    zc_points *const pegs = &gathering->points;
    if (pegs->count == 0)
        zc_refuse_at(r.source, 0, "%s has no peg%s", r.source->name,
                     r.pegs ? " of those that --pegs names"
                            : "; if its dots are pegs, give --pegs .");
    if (r.pegs && r.has_spaced_row && r.sketch.step == 1 && !r.delimiter &&
        !gathering->board.layout)
        zc_refuse_at(r.source, 0,
                     "some rows of %s are spaced, and some not; take out any title or "
                     "labels, or take each space for an empty place with --layout",
                     r.source->name);
    if (!r.source->stopped)
        zc_place_pegs(pegs, &r.sketch, &gathering->board, r.source);
    free(r.sketch.rows);
}
