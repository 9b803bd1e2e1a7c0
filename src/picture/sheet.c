#include "picture/sheet.h"

#include <stdlib.h>
#include <string.h>

#include "picture/fonts.h"
#include "picture/layout.h"
#include "picture/lettering.h"
#include "picture/painting.h"

typedef struct {
    layout plan;
    lettering page;
    size_t names, dropped;
} printing;

/* Moves the painter to a panel. */
static void go_to(painter *p, const layout *l, const zc_scene *s, size_t index)
{
    const size_t column = index % l->columns, row = index / l->columns % l->rows;
    p->s = zc_scene_panel(s, index % s->panel_count);
    p->at.origin = (point){{(double)column * width_of(l->cell) - l->cell.left,
                            -(double)row * height_of(l->cell) - l->cell.top, 0}};
}

/* Without it, boards of dots would run into each other. */
static void put_frame(const pen *at, area cell)
{
    const area a = padded(cell, -3);
    const point corners[] = {
        {{a.left, a.top}}, {{a.right, a.top}}, {{a.right, a.bottom}}, {{a.left, a.bottom}}};
    for (uint32_t k = 0; k < 4; k++)
        zc_put_segment(at, corners[k], corners[(k + 1) % 4], LIGHT_GREY);
}

static bool paint_page(printing *job, const zc_scene *s, size_t first, size_t end)
{
    const layout *const l = &job->plan;
    painter p = {{l->sheet.script.stream}, s, &l->view, FIRST_TAG};
    zc_begin_page(&l->sheet);
    for (size_t k = 0; k < l->key_lines; k++)
        zc_paint_label(&p, &l->key[k]);
    for (size_t i = first; i < end; i++) {
        go_to(&p, l, s, i);
        label caption[MOST_CAPTION_LINES];
        const size_t lines = zc_stand_caption(caption, s, i, l->captions, l->cell);
        for (size_t k = 0; k < lines; k++)
            zc_paint_label(&p, &caption[k]);
        const size_t dropped = zc_letter_panel(&job->page, &l->view, p.s);
        job->dropped += dropped;
        job->names += dropped + job->page.name_count;
        if (!zc_paint_front(&p, &job->page))
            return false;
    }
    for (uint32_t which = 0; which < LAYERS; which++) {
        /* gnuplot refuses an empty block, so each starts with a point off the page. */
        fprintf(p.at.script, "%s << END\n-999 999 0 0\n\n", zc_block_of((layer)which));
        for (size_t i = first; i < end; i++) {
            go_to(&p, l, s, i);
            if (which == RULINGS && s->each && is_dot_paper(&l->view))
                put_frame(&p.at, l->cell);
            zc_put_layer(&p, (layer)which);
        }
        fputs("END\n", p.at.script);
    }
    zc_plot_layers(&p);
    return true;
}

static zc_status print(printing *job, picture *p, const zc_scene *s)
{
    layout *const l = &job->plan;
    zc_status status = zc_lay_out(l, &job->page, s, p);
    if (status == ZC_OK)
        status = zc_begin_picture(&l->sheet, p);
    if (status != ZC_OK)
        return status;
    const area all = l->sheet.plotted;
    fprintf(l->sheet.script.stream,
            "unset border\nunset tics\nunset key\nset size ratio -1\n"
            "set xrange [%.2f:%.2f]\nset yrange [%.2f:%.2f]\n",
            all.left, all.right, all.bottom, all.top);
    const size_t on_page = l->columns * l->rows;
    for (size_t first = 0; first < l->count && !p->out.is_cut_short; first += on_page)
        p->out.is_cut_short =
            !paint_page(job, s, first, first + on_page < l->count ? first + on_page : l->count);
    if (job->dropped > 0 && s->labels) {
        zc_close_script(&l->sheet.script);
        return zc_fail(p->error, ZC_INVALID, "%zu of the %zu labels find no room; draw %s",
                       job->dropped, job->names,
                       s->each ? "fewer columns" : "fewer figures, or wider");
    }
    if (job->dropped > 0)
        zc_warn(p->options, "%zu of the %zu letters are left out, for lack of room", job->dropped,
                job->names);
    return zc_end_picture(&l->sheet, p);
}

/* The font that draws ASCII at all draws all of it. */
static zc_status check_letters(const picture *p, const zc_scene *s)
{
    zc_bytes text = {0};
    for (const zc_vertex *v = s->vertices; v < s->vertices + s->vertex_count; v++)
        for (const char *c = v->name; *c; c++)
            if ((uint8_t)*c >= 0x80)
                zc_append(&text, c, 1);
    zc_append(&text, "", 1);
    zc_status status = text.is_cut_short ? zc_out_of_memory(p->error) : ZC_OK;
    if (status == ZC_OK && text.count > 1)
        status = zc_check_fonts(&(text_line){text.at, text.at + text.count - 1}, 1,
                                "a vertex's name", p->error);
    free(text.at);
    return status;
}

zc_status zc_paint_sheet(picture *p, const zc_scene *s)
{
    zc_status status = p->kind == AS_PNG || p->kind == AS_PDF ? check_letters(p, s) : ZC_OK;
    printing *const job = status == ZC_OK ? calloc(1, sizeof *job) : NULL;
    if (status == ZC_OK)
        status = job ? print(job, p, s) : zc_out_of_memory(p->error);
    free(job);
    return status;
}
