/* What the making of a scene shares. */
#pragma once

#include "scene/camera.h"

/* Over all panels. */
enum { ZC_MOST_VERTICES = 8 * ZC_MAX_IN_PICTURE, ZC_MOST_PEGS = 1000000 };

/* `on_note` may be NULL. */
void zc_remark(zc_note_fn on_note, void *context, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#define note(wanted, ...) zc_remark((wanted)->on_note, (wanted)->note_context, __VA_ARGS__)

zc_status zc_check_drawing(const zc_drawing *wanted, zc_error *error);
void zc_note_idle_options(const zc_drawing *wanted, const zc_scene *s);

/* Around a triangle or hexagon, or the first three vertices of a tetrahedron; ZC_NO for other
 * figures. `given` is the recognised figure with its vertices in the user's order. Free its lines.
 */
zc_status zc_tile(zc_tiling *tiling, const zc_figure *figure, const zc_figure *given,
                  zc_inspector *inspector, zc_error *error);

/* A copy with each point once, in order; false without memory. */
bool zc_take_pegs(zc_points *pegs, const zc_points *board);

/* Given the vertices, and the pegs of any board. */
zc_status zc_choose_grid(zc_scene *s, const zc_drawing *wanted, zc_error *error);

/* Face on to a flat grid. Otherwise a view from the front and above, in which no vertex is near
 * another or near an edge that does not end in it. */
void zc_choose_view(zc_scene *s);
