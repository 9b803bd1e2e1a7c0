/* Panels of a scene in a gnuplot script. */
#pragma once

#include "picture/axes.h"

typedef struct {
    pen at;
    const zc_scene *s;
    const camera *view;
    uint32_t tag; /* starts at FIRST_TAG */
} painter;

/* gnuplot keeps objects, labels and arrows in lists by their tags, and draws the highest last. Tags
 * that count down go in at the head of a list, which keeps the time linear; so whatever lies on top
 * is written first. */
enum { FIRST_TAG = 1000000 };

/* The text, vertices and near faces of one panel. False without memory. */
bool zc_paint_front(painter *p, const lettering *page);

void zc_paint_label(painter *p, const label *l);

/* What lies behind those is plotted from a data block for each layer, which all panels share. */
typedef enum { RULINGS, DOTS, BALLS, TILES, HIDDEN_EDGES, PATHS, LAYERS } layer;

const char *zc_block_of(layer which);
void zc_put_layer(const painter *p, layer which);

void zc_plot_layers(const painter *p);
