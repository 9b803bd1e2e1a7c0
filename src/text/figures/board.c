#include "text/figures/board.h"

#include "array.h"

#define DIGITS "0123456789"

typedef struct {
    zc_gathering *gathering;
    int64_t rows;
    char peg[4];         /* the first */
    uint64_t mixed_line; /* the first with a peg of another kind */
    uint64_t ruled_line; /* the first with what may be a frame or a separator */
    bool has_column[2];  /* an even or an odd one that is not blank */
    bool has_space_between, has_adjacent_rows, follows_row;
} board;

/* Three different small letters in a row are hardly pegs. */
static bool has_word(const char *at)
{
    for (; *at; at++)
        if (*at >= 'a' && zc_is_ascii_letter(*at) && at[1] >= 'a' && zc_is_ascii_letter(at[1]) &&
            at[2] >= 'a' && zc_is_ascii_letter(at[2]) && at[0] != at[1] && at[1] != at[2] &&
            at[0] != at[2])
            return true;
    return false;
}

/* A # is also a common peg. */
static bool is_comment(const char *line)
{
    return *zc_past_spaces(line) == '#' && (has_word(line) || strpbrk(line, DIGITS));
}

const char *zc_layout_name(zc_layout layout)
{
    static const char *const names[] = {"any", "flat", "layers", "staggered", "points"};
    return (size_t)layout < ZC_LENGTH(names) ? names[layout] : NULL;
}

bool zc_starts_board(zc_source *source)
{
    size_t place = 0;
    for (const char *line = source->line; line; line = zc_line_ahead(source, &place))
        if (source->is_binary_stl || (strpbrk(line, DIGITS) && !is_comment(line)))
            return false;
    return true;
}

/* Of the character, with the selector of its style; the decoder leaves none longer than 3. */
static size_t length_at(const char *at, size_t *selector)
{
    const size_t length = (uint8_t)*at < 0x80 ? 1 : (uint8_t)*at < 0xe0 ? 2 : 3;
    *selector = zc_starts(at + length, "\xef\xb8\x8e") || zc_starts(at + length, "\xef\xb8\x8f");
    return length;
}

static void check_line(zc_source *source, const char *line)
{
    if (has_word(line))
        zc_refuse(source, "this is neither a point nor a row of a board; start a comment with #");
    else if (strchr(line, '\t') && *zc_past_spaces(line))
        zc_refuse(source, "a tab has no width on a board; write . for each empty place");
    else if (source->decoder.has_faint_dot)
        zc_refuse_at(source, 0,
                     "%s has a raised or hollow dot, which may be a peg or an empty place; write "
                     "o for a peg, and . for none",
                     source->name);
    else if (strstr(line, "\xef\xbf\xbd") || strstr(line, "\xe2\x80\xa6"))
        zc_refuse(source, "a sign here may take any number of places; write o for a peg, and . "
                          "for none");
}

static void take_peg(board *b, const char *at, size_t length, int64_t column)
{
    const uint64_t line = b->gathering->source->line_number;
    if (!*b->peg)
        memcpy(b->peg, at, length);
    if (!b->mixed_line && !zc_starts(at, b->peg))
        b->mixed_line = line;
    if (!b->ruled_line && zc_is_in(*at, ",;:|-_=\"'`()[]{}"))
        b->ruled_line = line;
    zc_gather_point(b->gathering, (int64_t[3]){column, -b->rows}, "", line);
}

static void take_row(board *b, const char *at)
{
    const bool is_blank = !*zc_past_spaces(at);
    for (int64_t column = 0; !is_blank && *at && !b->gathering->source->stopped; column++) {
        size_t selector;
        const size_t length = length_at(at, &selector);
        b->has_column[column % 2] |= *at != ' ';
        b->has_space_between |= *at != ' ' && at[length] == ' ' && *zc_past_spaces(at + length);
        if (*at != ' ' && *at != '.')
            take_peg(b, at, length, column);
        at += length + 3 * selector;
    }
    b->has_adjacent_rows |= b->follows_row && !is_blank;
    b->follows_row = !is_blank;
    b->rows++;
}

static void say_doubts(const board *b, zc_source *source)
{
    if (b->mixed_line && b->ruled_line)
        zc_refuse_at(source, b->ruled_line,
                     "punctuation stands among the pegs of a board; draw it with no frame or "
                     "separators, and with . for an empty place");
    else if (b->mixed_line)
        zc_say(source, ZC_OK, b->mixed_line,
               "every character but . and a space is taken for a peg, and not only '%s'", b->peg);
    if (b->has_space_between && b->has_adjacent_rows && b->has_column[0] != b->has_column[1])
        zc_say(source, ZC_OK, 0,
               "each space of the board is taken for an empty place, so its columns are 2 apart "
               "and its rows 1; if spaces only separate, take them out");
}

void zc_read_board(zc_gathering *gathering)
{
    zc_source *const source = gathering->source;
    board b = {gathering};
    int64_t bottom = 0;
    do {
        if (is_comment(source->line)) {
            if (b.follows_row)
                zc_say(source, ZC_OK, source->line_number, "this is taken for a comment");
            continue;
        }
        check_line(source, source->line);
        bottom = *zc_past_spaces(source->line) ? b.rows : bottom;
        take_row(&b, source->line);
    } while (zc_next_line(source));
    for (size_t i = 0; i < gathering->points.count; i++)
        gathering->points.at[i][1] += bottom;
    say_doubts(&b, source);
}
