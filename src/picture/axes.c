#include "picture/axes.h"

#include <inttypes.h>
#include <string.h>

#include "picture/ticks.h"

/* In pixels: the least space between lattice lines or dots, and between those that stand for more.
 */
static const double finest_lines = 14, finest_dots = 5, finest_small_dots = 9, coarse_ruling = 22;

/* Along an axis, even one that is seen end on. */
static const double most_rulings = 120;

static const double number_gap = 14, tick_length = 6, least_between_numbers = 32;

enum { MOST_NUMBERS = MOST_AXIS_LABELS / 3 - 2 };

void zc_put_segment(const pen *at, point from, point to, uint32_t colour)
{
    const point a = plus(at->origin, from), b = plus(at->origin, to);
    fprintf(at->script, "%.2f %.2f %" PRIu32 "\n%.2f %.2f %" PRIu32 "\n\n", a.x[0], a.x[1], colour,
            b.x[0], b.x[1], colour);
}

/* Of the numbers, and of the gaps around them. */
static double shrinking(const camera *view)
{
    return view->is_small ? 0.65 : 1;
}

static point size_of(const camera *view)
{
    return place_of(view, view->shown.high);
}

static bool has_room_for_dots(const camera *view)
{
    return view->scale * step_on(view) >= (view->is_small ? finest_small_dots : finest_dots);
}

bool zc_shows_pegs(const camera *view, const zc_scene *s)
{
    return s->pegs.count > 0 &&
           (s->outline.corner_count == 0 || !is_dot_paper(view) || has_room_for_dots(view));
}

int64_t zc_ruling_step(const camera *view)
{
    const point size = size_of(view);
    const double least = fmax(fmax(size.x[0], size.x[1]), size.x[2]) / most_rulings;
    if (least <= 1 && (is_dot_paper(view) ? has_room_for_dots(view) : view->scale >= finest_lines))
        return 1;
    return (int64_t)zc_round_step(fmax(least, coarse_ruling / view->scale));
}

/* The first multiple of the step along an axis, from the low corner. */
static int64_t first_multiple(const camera *view, uint32_t axis, int64_t step)
{
    return (step - view->shown.low[axis] % step) % step;
}

static int64_t span_of(const camera *view, uint32_t axis)
{
    return view->shown.high[axis] - view->shown.low[axis];
}

/* The corner of the grid that is farthest from the viewer, or nearest. */
static point corner(const camera *view, bool nearest)
{
    point p = size_of(view);
    for (uint32_t i = 0; i < 3; i++)
        p.x[i] = (view->toward.x[i] >= 0) == nearest ? p.x[i] : 0;
    return p;
}

/* ---- Numbers ---- */

typedef struct {
    const camera *view;
    uint32_t axis;
    point middle; /* of the edge that bears the numbers */
    point away;   /* from the grid, on the page */
} ruler;

/* On the page, the way that lines along an axis leave the grid at this edge. Numbers that lean
 * that way stay apart at the front corner. */
static point along_ruling(const camera *view, uint32_t axis, point edge)
{
    return times((point){{view->right.x[axis], view->up.x[axis], 0}}, edge.x[axis] > 0 ? 1 : -1);
}

/* An edge along the axis on the outline of the grid: the lower for x and y, the left for z. */
static ruler ruler_of(const camera *view, uint32_t axis)
{
    const point far = corner(view, false), near = corner(view, true);
    const point centre = times(size_of(view), 0.5);
    const point across = unit((point){{-view->up.x[axis], view->right.x[axis], 0}});
    ruler best = {view, axis};
    double best_score = -HUGE_VAL;
    for (uint32_t k = 1; k <= 2; k++) {
        point edge = far;
        edge.x[(axis + k) % 3] = near.x[(axis + k) % 3];
        edge.x[axis] = centre.x[axis];
        const point out =
            times(across, dot(on_page(view, minus(edge, centre)), across) < 0 ? -1 : 1);
        const double score = axis == 2 ? -out.x[0] : -out.x[1] - 0.01 * out.x[0];
        if (score > best_score) {
            best_score = score;
            best.middle = edge;
            best.away = out;
        }
    }
    if (axis < 2 && flat_axis(&view->shown) == 3)
        best.away = unit(plus(best.away, times(along_ruling(view, 1 - axis, best.middle), 0.6)));
    return best;
}

static label number_at(const ruler *r, int64_t offset)
{
    point at = r->middle;
    at.x[r->axis] = (double)offset;
    label number = {.size = r->view->is_small ? LEAST_TEXT_SIZE : 14,
                    .colour = DARK_GREY,
                    .target = on_page(r->view, at)};
    snprintf(number.text, sizeof number.text, "%" PRId64, r->view->shown.low[r->axis] + offset);
    zc_stand_label(&number, r->away, number_gap * shrinking(r->view));
    number.has_leader = flat_axis(&r->view->shown) == 3;
    number.leader.to = plus(number.target, times(r->away, tick_length * shrinking(r->view)));
    return number;
}

/* The least round step on the ruling that keeps the numbers apart. The longest is at an end. */
static int64_t number_step(const ruler *r)
{
    const int64_t width = span_of(r->view, r->axis), ruling = zc_ruling_step(r->view);
    for (int64_t step = ruling;; step = (int64_t)zc_round_step(1.5 * (double)step)) {
        bool fits = step % ruling == 0 && width / step < MOST_NUMBERS;
        for (int64_t end = 0; end < 2 && fits; end++) {
            const label a = number_at(r, end * width);
            const label b = number_at(r, end ? width - step : step);
            fits = !areas_meet(padded(a.room, 14 * shrinking(r->view)), b.room) &&
                   apart(a.target, b.target) >= least_between_numbers * shrinking(r->view);
        }
        if (fits || step > width)
            return step;
    }
}

static void add_label(lettering *page, label l)
{
    page->axis_labels[page->axis_label_count++] = l;
}

/* Moves a label outwards until it is clear of those that stand already. */
static void add_beyond(lettering *page, label l, point away, double gap)
{
    zc_stand_label(&l, away, gap);
    for (size_t i = 0; i < page->axis_label_count;) {
        if (areas_meet(padded(l.room, 6), page->axis_labels[i++].room)) {
            gap += 3;
            zc_stand_label(&l, away, gap);
            i = 0;
        }
    }
    add_label(page, l);
}

static void label_axis(lettering *page, const ruler *r, bool has_name)
{
    const int64_t width = span_of(r->view, r->axis);
    int64_t step = number_step(r), first = first_multiple(r->view, r->axis, step);
    if (first + step > width) { /* two numbers are needed to tell a scale */
        first = 0;
        step = width;
    }
    for (int64_t offset = first; offset <= width; offset += step)
        add_label(page, number_at(r, offset));
    if (!has_name)
        return;
    const label name = {{"xyz"[r->axis]},
                        r->view->is_small ? LEAST_TEXT_SIZE : TEXT_SIZE,
                        BLACK,
                        on_page(r->view, r->middle)};
    const area number = number_at(r, width).room;
    add_beyond(page, name, r->away,
               (number_gap + 12) * shrinking(r->view) +
                   fabs(r->away.x[1]) * (number.top - number.bottom) +
                   fabs(r->away.x[0]) * fmin(number.right - number.left, 80));
}

void zc_write_place(char *text, const camera *view, const int64_t at[3])
{
    const char *before = "(";
    for (uint32_t i = 0; i < 3; i++)
        if (i != level_axis(view->paper, &view->shown)) {
            text += snprintf(text, 21, "%s%" PRId64, before, at[i]);
            before = ", ";
        }
    memcpy(text, ")", 2);
}

/* Without axes, some points have their coordinates, unless they get them as vertices. */
static void label_place(lettering *page, const camera *view, const zc_scene *s, const int64_t at[3],
                        point away)
{
    for (size_t i = 0; page->has_coordinates && !s->each && i < s->vertex_count; i++)
        if (compare_places(s->vertices[i].at, at) == 0)
            return;
    label place = {"", page->text_size, DARK_GREY, seen_at(view, at)};
    zc_write_place(place.text, view, at);
    zc_stand_label(&place, unit(away), number_gap * shrinking(view));
    add_label(page, place);
}

static void label_stack(lettering *page, const camera *view, const zc_scene *s)
{
    const zc_outline *const stack = &s->outline;
    for (uint32_t k = 0; k < stack->corner_count; k++) {
        const point out = minus(seen_at(view, stack->corners[k]), middle_of(area_of_grid(view)));
        const bool is_low = out.x[1] < -0.2 * height_of(area_of_grid(view));
        label_place(page, view, s, stack->corners[k],
                    is_low || k == 0 ? (point){{0, out.x[1], 0}} : flat(out));
    }
}

/* The ends of the lowest and the highest row. */
static void label_rows(lettering *page, const camera *view, const zc_scene *s)
{
    const bool is_board = s->outline.corner_count == 0;
    const size_t count = is_board ? s->pegs.count : s->outline.corner_count;
    const int64_t *ends[4] = {NULL};
    for (uint32_t k = 0; k < 4; k++) {
        const int64_t up = k < 2 ? -1 : 1, right = k % 2 ? 1 : -1;
        for (size_t i = 0; i < count; i++) {
            const int64_t *const p = is_board ? s->pegs.at[i] : s->outline.corners[i];
            if (!ends[k] || up * (p[2] - ends[k][2]) > 0 ||
                (p[2] == ends[k][2] && right * (p[0] - ends[k][0]) > 0))
                ends[k] = p;
        }
        if (ends[k] && (k % 2 == 0 || ends[k] != ends[k - 1]) && (k < 2 || ends[k] != ends[k - 2]))
            label_place(page, view, s, ends[k], (point){{0, (double)up, 0}});
    }
}

void zc_label_axes(lettering *page, const camera *view, const zc_scene *s)
{
    page->axis_label_count = 0;
    if (page->has_numbers && s->paper == ZC_PAPER_STACK)
        label_stack(page, view, s);
    if (page->has_numbers && s->paper == ZC_PAPER_ISOMETRIC && !s->each)
        label_rows(page, view, s);
    if (!page->has_numbers || !s->has_axes)
        return;
    for (uint32_t axis = 0; axis < 3; axis++) {
        const ruler r = ruler_of(view, axis);
        if (hypot(view->right.x[axis], view->up.x[axis]) * size_of(view).x[axis] * view->scale > 10)
            label_axis(page, &r, !s->each || flat_axis(&view->shown) != 2);
    }
    const uint32_t level = flat_axis(&view->shown);
    if (level < 3 && view->shown.low[level] != 0) {
        const area covered = area_of_grid(view);
        label plane = {"", TEXT_SIZE, BLACK, {{middle_of(covered).x[0], covered.top, 0}}};
        snprintf(plane.text, sizeof plane.text, "%c = %" PRId64, "xyz"[level],
                 view -> shown.low[level]);
        add_beyond(page, plane, (point){{0, 1, 0}}, view->is_small ? 12 : 30);
    }
}

/* ---- Lines and dots ---- */

/* On the far wall across axis `wall`, the line where axis `fixed` has a value. */
static void put_wall_line(const pen *at, const camera *view, uint32_t wall, uint32_t fixed,
                          int64_t offset, uint32_t colour)
{
    point from = corner(view, false);
    from.x[fixed] = (double)offset;
    point to = from;
    to.x[3 - wall - fixed] = corner(view, true).x[3 - wall - fixed];
    zc_put_segment(at, on_page(view, from), on_page(view, to), colour);
}

static void put_walls(const pen *at, const camera *view)
{
    const int64_t step = zc_ruling_step(view);
    for (uint32_t pass = 0; pass < 12; pass++) {
        const uint32_t wall = pass % 3, axis = (wall + 1 + pass / 3 % 2) % 3;
        const bool is_border = pass >= 6;
        for (int64_t offset = is_border ? 0 : first_multiple(view, axis, step);
             offset <= span_of(view, axis); offset += is_border ? span_of(view, axis) : step)
            put_wall_line(at, view, wall, axis, offset, is_border ? GREY : PALE);
    }
}

/* The rim of each layer, above an edge of the foot. */
static void put_rims(const pen *at, const camera *view, const zc_scene *s, segment foot)
{
    const point top = seen_at(view, s->outline.corners[0]);
    const point slope = point_from(s->outline.corners[1], s->outline.corners[0]);
    const int64_t layers = llround(length(slope) / step_on(view));
    for (int64_t layer = 1; layer < layers; layer++) {
        const double share = (double)layer / (double)layers;
        zc_put_segment(at, plus(top, times(minus(foot.from, top), share)),
                       plus(top, times(minus(foot.to, top), share)), LIGHT_GREY);
    }
}

static void put_outline(const pen *at, const camera *view, const zc_scene *s)
{
    for (uint32_t i = 0; i < s->outline.edge_count; i++) {
        const uint32_t *const ends = s->outline.edges[i];
        const segment edge = {seen_at(view, s->outline.corners[ends[0]]),
                              seen_at(view, s->outline.corners[ends[1]])};
        if (s->paper == ZC_PAPER_STACK && s->pegs.count > 0 && ends[0] != 0)
            put_rims(at, view, s, edge);
        zc_put_segment(at, edge.from, edge.to, GREY);
    }
}

void zc_put_rulings(const pen *at, const camera *view, const zc_scene *s)
{
    if (s->paper == ZC_PAPER_WALLS)
        put_walls(at, view);
    if (!is_dot_paper(view) || !zc_shows_pegs(view, s))
        put_outline(at, view, s);
}

static void put_dot(const pen *at, point place, double spacing)
{
    const point p = plus(at->origin, place);
    fprintf(at->script, "%.2f %.2f %.2f\n", p.x[0], p.x[1], fmin(0.45, 0.1 + spacing / 110));
}

void zc_put_dots(const pen *at, const camera *view, const zc_scene *s)
{
    const uint32_t level = flat_axis(&view->shown), u = (level + 1) % 3, v = (level + 2) % 3;
    const bool has_outline = s->outline.corner_count > 0;
    const size_t shown = is_dot_paper(view) && zc_shows_pegs(view, s) ? s->pegs.count : 0;
    for (size_t i = 0; i < shown; i++)
        put_dot(at, seen_at(view, s->pegs.at[i]),
                fmax(view->scale * step_on(view), has_outline ? 0 : 20));
    if (s->pegs.count > 0 || has_outline || !is_dot_paper(view))
        return;
    const int64_t step = zc_ruling_step(view);
    int64_t offset[3] = {0, 0, 0};

    /* A strip that is narrower than the step keeps one row. */
    for (offset[u] = first_multiple(view, u, step) % (span_of(view, u) + 1);
         offset[u] <= span_of(view, u); offset[u] += step)
        for (offset[v] = first_multiple(view, v, step) % (span_of(view, v) + 1);
             offset[v] <= span_of(view, v); offset[v] += step)
            put_dot(at, on_page(view, point_from(offset, (int64_t[3]){0})),
                    view->scale * (double)step);
}

/* The nearer, the larger and darker. */
void zc_put_balls(const pen *at, const camera *view, const zc_scene *s)
{
    double far = HUGE_VAL, near = -HUGE_VAL;
    for (size_t i = 0; i < s->pegs.count; i++) {
        far = fmin(far, seen_at(view, s->pegs.at[i]).x[2]);
        near = fmax(near, seen_at(view, s->pegs.at[i]).x[2]);
    }
    const double radius =
        fmax(1.5, s->vertex_count > 0 ? fmin(view->scale / 10, 7) : fmin(view->scale / 5, 14));
    for (size_t i = 0; i < s->pegs.count && !is_dot_paper(view); i++) {
        const point p = plus(at->origin, seen_at(view, s->pegs.at[i]));
        const double nearness = near > far ? (p.x[2] - far) / (near - far) : 1;
        fprintf(at->script, "%.2f %.2f %.2f %" PRIu32 "\n", p.x[0], p.x[1],
                radius * (0.65 + 0.35 * nearness), (uint32_t)(190 - 130 * nearness) * 0x010101);
    }
}
