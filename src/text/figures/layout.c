#include "text/figures/layout.h"

#include "arith/integer.h"
#include "array.h"

typedef struct {
    const zc_sketch *sketch;
    int64_t left, unit; /* a place's u is (column - left) / unit */
    int64_t pitch;      /* lines from a row to the next */
    size_t first_break; /* the row that starts the second block, or 0 */
    bool is_shifted;    /* in each block, every row by half a step against the last */
} measures;

const char *zc_layout_name(zc_layout layout)
{
    static const char *const names[] = {"any", "flat", "layers", "staggered", "points"};
    return (size_t)layout < ZC_LENGTH(names) ? names[layout] : NULL;
}

static int64_t lines_before(const zc_sketch *sketch, size_t row)
{
    return sketch->rows[row].height - sketch->rows[row - 1].height;
}

static bool starts_block(const measures *m, size_t row)
{
    return row > 0 && lines_before(m->sketch, row) > m->pitch;
}

/* What all columns, or all rows, have between them only separates; but layers may be single rows.
 */
static measures measure(const zc_sketch *sketch, zc_layout layout)
{
    const zc_board_row *const rows = sketch->rows;
    measures m = {sketch, rows->first, sketch->step, INT64_MAX, .is_shifted = true};
    int64_t widest = 0;
    for (size_t i = 1; i < sketch->count; i++) {
        m.left = zc_min(m.left, rows[i].first);
        m.unit = (int64_t)zc_gcd(m.unit, rows[i].first - rows->first);
        m.pitch = zc_min(m.pitch, lines_before(sketch, i));
        widest = zc_max(widest, lines_before(sketch, i));
    }
    m.unit = sketch->has_cells ? 1 : zc_max(m.unit, 1);
    if (widest == 0 || sketch->has_cells || (layout == ZC_LAYOUT_LAYERS && widest == m.pitch))
        m.pitch = 1;
    for (size_t i = sketch->count - 1; i > 0; i--)
        if (starts_block(&m, i))
            m.first_break = i;
        else if ((rows[i].first - rows[i - 1].first) / m.unit % 2 == 0)
            m.is_shifted = false;
    m.is_shifted = m.is_shifted && sketch->step == 2 * m.unit;
    return m;
}

/* A square lattice has no triangle or hexagon, a triangular one no square, and a plane no solid. So
 * only squares leave a doubt, between one board and its layers. */
static zc_layout choose(const measures *m, zc_what shape, zc_source *source)
{
    const zc_sketch *const sketch = m->sketch;
    const bool is_triangular = shape == ZC_TRIANGLES || shape == ZC_HEXAGONS || shape == ZC_UNNAMED;
    const bool is_spaced = sketch->step > m->unit && sketch->most_places > 2;
    if (m->first_break > 0 && shape == ZC_SQUARES)
        zc_refuse_at(source, sketch->rows[m->first_break].line,
                     "the empty line above may be an empty row, or may start a layer; say which "
                     "with --layout flat or --layout layers");
    else if (is_spaced && (m->first_break > 0 || !m->is_shifted))
        zc_refuse_at(source, sketch->rows->line,
                     "the rows of this board are spaced, but they neither line up nor make one "
                     "triangular lattice; mend them, or take each space for an empty place with "
                     "--layout flat or --layout layers");
    if (m->first_break > 0)
        return ZC_LAYOUT_LAYERS;
    return m->is_shifted && is_triangular ? ZC_LAYOUT_STAGGERED : ZC_LAYOUT_FLAT;
}

static void lay_flat(zc_points *pegs, const measures *m)
{
    const zc_board_row *const rows = m->sketch->rows, *const bottom = rows + m->sketch->count - 1;
    int64_t pitch = m->sketch->has_cells;
    for (const zc_board_row *row = rows; row < bottom; row++)
        pitch = (int64_t)zc_gcd(pitch, bottom->height - row->height);
    for (size_t i = 0; i < pegs->count; i++)
        pegs->at[i][1] = (bottom->height - rows[pegs->at[i][1]].height) / zc_max(pitch, 1);
}

/* The pegs come in the order of their rows. */
static void lay_layers(zc_points *pegs, const measures *m)
{
    int64_t z = -1;
    for (size_t i = 0, end = 0; i < pegs->count; i++) {
        for (; end <= (size_t)pegs->at[i][1]; z++)
            while (++end < m->sketch->count && !starts_block(m, end))
                continue;
        pegs->at[i][1] = (int64_t)end - 1 - pegs->at[i][1];
        pegs->at[i][2] = z;
    }
}

/* With u in half steps, x = (u - z) / 2 and y = -x - z. Each is moved so that its least, over all
 * places, is 0: a full triangle of side N then lies in x + y + z = N. */
static void lay_staggered(zc_points *pegs, const measures *m)
{
    const zc_board_row *const rows = m->sketch->rows;
    const int64_t top = (int64_t)m->sketch->count - 1, halves = top == 0 ? 2 : 1;
    int64_t least = INT64_MAX, most = 0;
    for (int64_t z = 0; z <= top; z++) {
        least = zc_min(least, halves * (rows[top - z].first - m->left) / m->unit - z);
        most = zc_max(most, halves * (rows[top - z].last - m->left) / m->unit + z);
    }
    for (size_t i = 0; i < pegs->count; i++) {
        int64_t *const at = pegs->at[i];
        const int64_t u = halves * at[0], z = top - at[1];
        at[0] = (u - z - least) / 2;
        at[1] = (most - u - z) / 2;
        at[2] = z;
    }
}

void zc_place_pegs(zc_points *pegs, const zc_sketch *sketch, const zc_board *board,
                   zc_source *source)
{
    const measures m = measure(sketch, board->layout);
    pegs->layout = board->layout ? board->layout : choose(&m, board->shape, source);
    if (pegs->layout == ZC_LAYOUT_STAGGERED && sketch->count > 1 &&
        (m.first_break > 0 || !m.is_shifted))
        zc_refuse_at(source, sketch->rows[m.first_break].line,
                     "a staggered board has spaced rows, each shifted by half a step against the "
                     "last, and . for an empty place");
    if (source->stopped)
        return;
    for (size_t i = 0; i < pegs->count; i++)
        pegs->at[i][0] = (pegs->at[i][0] - m.left) / m.unit;
    if (pegs->layout == ZC_LAYOUT_STAGGERED)
        lay_staggered(pegs, &m);
    else if (pegs->layout == ZC_LAYOUT_LAYERS)
        lay_layers(pegs, &m);
    else
        lay_flat(pegs, &m);
}
