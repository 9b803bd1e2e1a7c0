#include "picture/layout.h"

#include "array.h"
#include "picture/axes.h"
#include "picture/lettering.h"

/* A4, and what is used of it. That also fits Letter. */
static const double a4_width = 210 * PIXELS_TO_MM, a4_height = 297 * PIXELS_TO_MM;
static const double text_width = 180 * PIXELS_TO_MM, text_height = 250 * PIXELS_TO_MM;

static const double margin = 14, narrow = 90 * PIXELS_TO_MM;

static area grid_with_margin(const camera *view, double room)
{
    return padded(area_of_grid(view), room);
}

/* ---- A page that is cut to fit ---- */

/* It grows until the names have room. */
static void grow_to_fit(layout *l, lettering *page, const zc_scene *s)
{
    enum { ENLARGEMENTS = 3, ROOM_AT_USUAL_SIZE = 20 /* names */ };
    const size_t wanted = zc_letter_panel(page, &l->view, s) + page->name_count;
    if (wanted > MOST_NAMES)
        return;
    l->view.scale *= sqrt(fmax(1, (double)wanted / (double)ROOM_AT_USUAL_SIZE));
    for (uint32_t tries = 0; zc_letter_panel(page, &l->view, s) > 0 && tries < ENLARGEMENTS;
         tries++)
        l->view.scale *= 1.25;
}

/* ---- A cell of a given width ---- */

/* Rounded up. */
static size_t share_of(size_t count, size_t parts)
{
    return (count + parts - 1) / parts;
}

/* The grid with its numbers, and room for the names. In space few vertices lie on its outline. */
static area area_needed(lettering *page, const camera *view, const zc_scene *s, double name_width)
{
    const double beside = is_dot_paper(view) ? 0.8 : 0.35, gap = name_width > 0 ? 10 : 0;
    area named = grid_with_margin(view, gap + (name_width > 0 ? 1.2 * page->text_size : 0));
    named.left = fmin(named.left, area_of_grid(view).left - gap - beside * name_width);
    named.right = fmax(named.right, area_of_grid(view).right + gap + beside * name_width);
    page->name_count = 0;
    zc_label_axes(page, view, s);
    const double clearance = fmin(width_of(area_of_grid(view)) / 6 + 3, 20);
    return joined(padded(zc_area_with_labels(page, named), clearance / 2),
                  grid_with_margin(view, clearance));
}

/* Scales the view until that area fits, and returns the area. If none does, the grid is a speck. */
static area fit(lettering *page, camera *view, const zc_scene *s, double width, double height)
{
    const double name_width = zc_widest_name(page, view, s);
    scale_to(view, width, height);
    for (uint32_t tries = 0; tries < 12; tries++) {
        const area grid = area_of_grid(view);
        const area needed = area_needed(page, view, s, name_width);
        const double over[2] = {width_of(needed) - width, height_of(needed) - height};
        if (over[0] <= 0 && over[1] <= 0)
            return needed;
        if (over[0] + 1 > width_of(grid) || over[1] + 1 > height_of(grid) + (over[1] < 0) * height)
            break;
        scale_to(view, width_of(grid) - over[0] - 0.5, height_of(grid) - over[1] - 0.5);
    }
    scale_to(view, 1, 1);
    return grid_with_margin(view, 1);
}

/* The numbers give way first, then the coordinates, and last the letters. */
static void fit_cell(layout *l, lettering *page, const zc_scene *s, double width, double height)
{
    static const struct {
        bool numbers, coordinates, letters;
        double least_share; /* of the grid's size without text */
    } choices[] = {{true, true, true, 0.45},
                   {false, true, true, 0.4},
                   {true, false, true, 0.6},
                   {false, false, true, 0.3},
                   {false, false, false, 0}};
    camera bare = l->view;
    height -= l->captions.height;
    scale_to(&bare, width, height);
    for (size_t i = s->labels ? 0 : 2; i < ZC_LENGTH(choices); i++) {
        page->has_numbers = choices[i].numbers && !s->plain;
        page->has_coordinates = choices[i].coordinates;
        page->has_letters = choices[i].letters;
        const area needed = fit(page, &l->view, s, width, height);
        const double spare = (width - width_of(needed)) / 2;
        l->cell = (area){needed.left - spare, needed.right + spare, needed.bottom, needed.top};
        page->frame = padded(l->cell, -4);
        l->cell.bottom -= l->captions.height;
        if (l->view.scale > choices[i].least_share * bare.scale &&
            (!page->has_coordinates || s->each ||
             4 * zc_letter_panel(page, &l->view, s) <= page->name_count))
            break;
    }
}

/* Pegs stand 6 mm apart if they can, and a solid gets 50 mm. Panels are larger if they then still
 * fit one page, and a few fill their rows. */
static size_t choose_columns(const lettering *page, const camera *view, const zc_scene *s,
                             double width)
{
    const double board =
        is_dot_paper(view) ? 28 * width_of(view->covered) / step_on(view) + 40 : 240;
    const double wanted = fmax(160, fmin(board + 2 * zc_widest_name(page, view, s), 420));
    const double captions = zc_measure_captions(s, 0).width;
    const double aspect = height_of(view->covered) / fmax(width_of(view->covered), 0.1);
    size_t columns = (size_t)fmax(1, fmin(width / wanted + 0.25, width / (captions + 1)));
    while (columns > 4 && (double)share_of(s->panel_count, columns - 1) * aspect * width <=
                              0.92 * text_height * (double)(columns - 1))
        columns--;
    return s->vertex_count == 0 ? columns
                                : share_of(s->panel_count, share_of(s->panel_count, columns));
}

/* Sets the columns, and returns the printed width. */
static double settle_columns(layout *l, const lettering *page, const zc_scene *s, const picture *p)
{
    const double printed = s->width > 0 ? s->width * PIXELS_TO_MM : text_width;
    if (s->each)
        l->columns = s->columns > 0 ? s->columns : choose_columns(page, &l->view, s, printed);
    const size_t most_columns = (size_t)(printed / (8 * PIXELS_TO_MM));
    l->columns = l->columns < most_columns ? l->columns : most_columns;

    /* A PNG cannot be as long as a scroll. */
    const double length = (double)l->count / (double)(l->columns * l->columns);
    if (p->kind != AS_PNG || s->width > 0 || s->columns > 0 || length < 16)
        return printed;
    const double widening = ceil(sqrt(length / 2));
    l->columns *= (size_t)widening;
    return printed * widening;
}

static const char *remedy_for_text(const layout *l)
{
    return l->columns > 1 ? "fewer --columns, or a larger --width" : "a larger --width";
}

/* With their key. Both keep their size, like all text. */
static zc_status fit_captions(layout *l, const zc_scene *s, const picture *p, double width)
{
    l->captions = zc_measure_captions(s, width / (double)l->columns);
    l->key_lines = zc_stand_key(l->key, s, width);
    if (l->captions.width > width / (double)l->columns || l->key_lines > MOST_CAPTION_LINES)
        return zc_fail(p->error, ZC_INVALID, "the captions would be under 7 points; give %s",
                       remedy_for_text(l));
    return ZC_OK;
}

static double key_height(const layout *l)
{
    return (double)l->key_lines * CAPTION_LEADING + (l->key_lines > 0 ? 4 : 0);
}

static zc_status fill_width(layout *l, lettering *page, const zc_scene *s, const picture *p)
{
    const double printed = settle_columns(l, page, s, p);
    if (l->columns < s->columns)
        return zc_fail(p->error, ZC_INVALID,
                       "this width has room for only %zu columns; give fewer, or a larger --width",
                       l->columns);

    /* The text of a poster grows with it. An SVG has whole pixels. */
    const double width = floor(fmin(printed, text_width * (double)l->columns) + 1e-6);
    l->sheet.zoom = printed / width;
    zc_status status = zc_wrap_title(&l->sheet.title, p, width, false);
    if (status == ZC_OK)
        status = fit_captions(l, s, p, width);
    if (status != ZC_OK)
        return status;
    l->sheet.title.height += s->each && l->sheet.title.count > 0 ? margin : 0;
    const double page_height = text_height * fmax(1, width / text_width);
    const double height =
        fmax(page_height - l->sheet.title.height - key_height(l), page_height / 4);
    const double cell_width = width / (double)l->columns;
    l->view.is_small = cell_width < narrow || s->each;
    page->text_size = l->view.is_small ? (double)LEAST_TEXT_SIZE : page->text_size;
    const bool has_names = zc_widest_name(page, &l->view, s) > 0;
    fit_cell(l, page, s, cell_width, height);

    /* A row that nearly fits the page is made to. */
    const double rows = height / height_of(l->cell);
    if (s->each &&
        height_of(l->cell) - height / ceil(rows) < 0.12 * height_of(area_of_grid(&l->view)) &&
        (s->vertex_count == 0 || (double)share_of(l->count, l->columns) > rows))
        fit_cell(l, page, s, cell_width, height / ceil(rows));
    if (has_names && (!page->has_letters || (s->labels && !page->has_coordinates)))
        return zc_fail(p->error, ZC_INVALID, "the labels would be under 7 points; give %s",
                       remedy_for_text(l));
    if (!page->has_numbers && !s->plain)
        zc_warn(p->options,
                "the numbers of the axes are left out: at this width they would be under 7 points");

    const size_t on_page = (size_t)fmax(1, height / height_of(l->cell));
    const size_t most_blanks = ZC_MOST_PEGS / (s->pegs.count + ZC_MOST_PEGS / ZC_MAX_IN_PICTURE);
    if (s->each && s->vertex_count == 0)
        l->count = on_page * l->columns < most_blanks ? on_page * l->columns : most_blanks;
    l->rows = share_of(l->count, l->columns);
    l->rows = p->kind == AS_PDF && l->rows > on_page ? on_page : l->rows;
    if (p->kind == AS_PDF && s->width == 0) {
        l->sheet.margin = (a4_width / l->sheet.zoom - width) / 2;
        l->sheet.least_height = a4_height / l->sheet.zoom;
    }
    return ZC_OK;
}

/* Smaller for long numbers. */
static double text_size_for(const zc_bounds *shown)
{
    for (uint32_t i = 0; i < 3; i++)
        if (shown->low[i] < -99999 || shown->high[i] > 999999)
            return LEAST_TEXT_SIZE;
    return 14;
}

static area area_with(area covered, const camera *view, const int64_t at[3])
{
    return joined(covered, area_at(seen_at(view, at)));
}

/* A grid without axes may fill only a third of its box. */
static void close_in(camera *view, const zc_scene *s)
{
    area covered = {HUGE_VAL, -HUGE_VAL, HUGE_VAL, -HUGE_VAL};
    for (uint32_t k = 0; k < s->outline.corner_count; k++)
        covered = area_with(covered, view, s->outline.corners[k]);
    for (size_t i = 0; i < s->pegs.count; i++)
        covered = area_with(covered, view, s->pegs.at[i]);
    for (size_t i = 0; i < s->vertex_count; i++)
        covered = area_with(covered, view, s->vertices[i].at);
    for (size_t k = 0; k < s->tiling_count; k++)
        for (size_t i = 0; i < 2 * s->tilings[k].line_count; i++)
            covered = area_with(covered, view, s->tilings[k].lines[i / 2][i % 2]);
    view->covered = scaled(covered, 1 / view->scale);
    scale_to(view, USUAL_WIDTH, USUAL_HEIGHT);
}

/* Only numbers show that a dot is not every point, and a blank grid is only its dots. */
static zc_status check_ruling(const layout *l, const zc_scene *s, const picture *p)
{
    const int64_t step = zc_ruling_step(&l->view);
    const bool has_outline = s->outline.corner_count > 0;
    if (zc_shows_pegs(&l->view, s) || (step == 1 && !has_outline))
        return ZC_OK;
    if (s->vertex_count == 0)
        return zc_fail(
            p->error, ZC_INVALID,
            "the grid is too fine to show every point at this size; give a smaller --grid, "
            "or a larger --width");
    if (s->plain && !has_outline)
        zc_warn(p->options,
                "the grid is too fine for this size, and is marked at the multiples of %jd",
                (intmax_t)step);
    return ZC_OK;
}

zc_status zc_lay_out(layout *l, lettering *page, const zc_scene *s, const picture *p)
{
    *l = (layout){camera_on(s, s->azimuth, s->elevation), .count = s->panel_count, .columns = 1,
                  .rows = 1, .sheet.zoom = 1};
    if (!s->has_axes)
        close_in(&l->view, s);
    page->has_numbers = !s->plain;
    page->has_coordinates = s->labels;
    page->has_letters = true;
    page->text_size = text_size_for(&s->grid);
    page->frame = padded((area){0}, HUGE_VAL);
    zc_status status;
    if (s->each || s->width > 0) {
        status = fill_width(l, page, s, p);
    } else {
        grow_to_fit(l, page, s);
        const area drawn = padded(zc_area_with_labels(page, area_of_grid(&l->view)), margin);
        l->cell = drawn;
        l->cell.right = drawn.left + ceil(width_of(drawn));
        l->cell.top = drawn.bottom + ceil(height_of(drawn));
        status = zc_wrap_title(&l->sheet.title, p, width_of(l->cell), true);
    }
    l->sheet.drawing = l->sheet.plotted =
        (area){0, (double)l->columns * width_of(l->cell), -(double)l->rows * height_of(l->cell),
               key_height(l)};
    return status == ZC_OK ? check_ruling(l, s, p) : status;
}
