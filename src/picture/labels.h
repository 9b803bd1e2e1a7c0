/* Finding room for text on the page. No label meets another or covers a vertex, and each stands
 * plainly nearest to what it names, or is joined to it by a line. */
#pragma once

#include <stdio.h>

#include "scene/board.h"
#include "scene/camera.h"

enum { MOST_NAMES = ZC_MAX_LABELS, MOST_AXIS_LABELS = 150, MOST_LINES_AVOIDED = 600 };

typedef struct {
    char text[104];
    double size;
    uint32_t colour;
    point target, outward; /* what it names, and the side on which it would best stand */

    /* Where it stands */
    area room;
    point anchor;
    int32_t side;   /* 1 if the text runs rightwards from the anchor, -1 leftwards, 0 both ways */
    segment leader; /* from the target to the room */
    bool has_leader;
} label;

/* Stands a label `gap` from its target, in a direction of length 1. */
void zc_stand_label(label *l, point direction, double gap);

typedef struct {
    /* What is asked for */
    bool has_numbers, has_coordinates, has_letters;
    double text_size;
    area frame; /* that holds the names */

    point marks[ZC_MOST_VERTICES];
    size_t mark_count;
    segment lines[MOST_LINES_AVOIDED];
    label names[MOST_NAMES];
    label axis_labels[MOST_AXIS_LABELS]; /* they stand already, and give way to names */
    size_t line_count, name_count, axis_label_count;
} lettering;

/* Stands the names, and drops those labels for which there is no room. Returns the number of names
 * that it dropped. */
size_t zc_arrange_labels(lettering *page);

/* The least area that holds `drawing` and the labels. */
area zc_area_with_labels(const lettering *page, area drawing);
