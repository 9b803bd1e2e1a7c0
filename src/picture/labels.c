#include "picture/labels.h"

#include <string.h>

#include "array.h"
#include "picture/text.h"

enum { DIRECTIONS = 24 };

/* From a target to its name. All but the first need a line. */
static const double gaps[] = {8, 26, 44, 68, 100, 140, 190};

/* What a place costs, for each thing that is wrong with it. */
static const double covered_line = 7, covered_number = 2.5, nearer_to_another = 3, led = 2.5,
                    pixel_of_leader = 0.03, crossed_line = 1;

void zc_stand_label(label *l, point direction, double gap)
{
    const double width = zc_text_width(l->text, l->text + strlen(l->text)) * l->size;
    const double half_height = 0.6 * l->size;
    const point edge = plus(flat(l->target), times(direction, gap));
    l->side = (direction.x[0] > 0.2) - (direction.x[0] < -0.2);
    l->anchor = edge;
    l->anchor.x[1] += half_height * fmax(-1, fmin(1, 1.3 * direction.x[1]));
    const double left = edge.x[0] - width * (1 - l->side) / 2;
    l->room =
        (area){left, left + width, l->anchor.x[1] - half_height, l->anchor.x[1] + half_height};
    l->leader = (segment){l->target, plus(edge, times(direction, -2))};
}

static bool collides(const label *a, const label *b)
{
    return areas_meet(padded(a->room, 4), b->room) ||
           (a->has_leader && segment_meets_area(a->leader, padded(b->room, 2))) ||
           (b->has_leader && segment_meets_area(b->leader, padded(a->room, 2)));
}

/* Infinite if a reader could take the label for that of this mark. */
static double cost_of_mark(const label *l, point mark)
{
    const double from_target = apart(mark, l->target), from_room = distance_to_area(mark, l->room);
    if (from_target == 0)
        return 0;
    if (from_room < (l->has_leader ? 14 : 3 * gaps[0]))
        return HUGE_VAL;
    if (l->has_leader && from_target > 8 && distance_to_segment(mark, l->leader) < 5)
        return HUGE_VAL;
    const point middle = middle_of(l->room);
    const uint32_t doubts = (uint32_t)(from_room < distance_to_area(l->target, l->room)) +
                            (apart(mark, middle) < apart(l->target, middle));
    return nearer_to_another * doubts;
}

/* Among the first `placed` names. The sum is given up once it passes `bound`. */
static double cost_of_place(const lettering *page, size_t placed, const label *l, double cost,
                            double bound)
{
    if (l->room.left < page->frame.left || l->room.right > page->frame.right ||
        l->room.bottom < page->frame.bottom || l->room.top > page->frame.top)
        return HUGE_VAL;
    for (const label *other = page->names; other < page->names + placed && cost < bound; other++) {
        if (collides(l, other))
            return HUGE_VAL;
        if (l->has_leader && other->has_leader && segments_cross(l->leader, other->leader))
            cost += covered_line;
    }
    double doubt = 0;
    for (size_t i = 0; i < page->mark_count && cost + doubt < bound; i++)
        doubt = fmax(doubt, cost_of_mark(l, page->marks[i]));
    cost += doubt;
    for (size_t i = 0; i < page->axis_label_count && cost < bound; i++)
        cost += collides(l, &page->axis_labels[i]) ? covered_number : 0;

    /* A leader starts on the edges at its target, and should not run along one. */
    const point start = plus(l->target, times(unit(minus(l->leader.to, flat(l->target))), 20));
    for (const segment *s = page->lines; s < page->lines + page->line_count && cost < bound; s++) {
        cost += segment_meets_area(*s, padded(l->room, 1)) ? covered_line : 0;
        if (l->has_leader && (segments_cross(*s, (segment){start, l->leader.to}) ||
                              distance_to_segment(start, *s) < 6))
            cost += crossed_line;
    }
    return cost;
}

static bool place_name(const lettering *page, size_t placed, label *name)
{
    double least = HUGE_VAL;
    label trial = *name;
    for (size_t i = 0; i < ZC_LENGTH(gaps) * DIRECTIONS; i++) {
        const double angle = 2 * M_PI * (double)(i % DIRECTIONS) / (double)DIRECTIONS;
        const double gap = gaps[i / DIRECTIONS];
        const point direction = {{cos(angle), sin(angle), 0}};
        trial.has_leader = gap > gaps[0];
        zc_stand_label(&trial, direction, gap);
        const double own = 1 - dot(direction, name->outward) +
                           (trial.has_leader ? led + pixel_of_leader * gap : 0);
        const double cost = cost_of_place(page, placed, &trial, own, least);
        if (cost < least) {
            least = cost;
            *name = trial;
        }
    }
    return least < HUGE_VAL;
}

static bool is_clear(const label *l, const label *others, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (collides(l, &others[i]))
            return false;
    return true;
}

size_t zc_arrange_labels(lettering *page)
{
    const size_t wanted = page->name_count, numbers = page->axis_label_count;
    page->name_count = 0;
    for (size_t i = 0; i < wanted; i++) {
        label name = page->names[i];
        if (place_name(page, page->name_count, &name))
            page->names[page->name_count++] = name;
    }
    page->axis_label_count = 0;
    for (size_t i = 0; i < numbers; i++) {
        const label number = page->axis_labels[i];
        if (is_clear(&number, page->names, page->name_count) &&
            is_clear(&number, page->axis_labels, page->axis_label_count))
            page->axis_labels[page->axis_label_count++] = number;
    }
    return wanted - page->name_count;
}

area zc_area_with_labels(const lettering *page, area drawing)
{
    for (size_t i = 0; i < page->name_count; i++)
        drawing = joined(drawing, page->names[i].room);
    for (size_t i = 0; i < page->axis_label_count; i++)
        drawing = joined(drawing, page->axis_labels[i].room);
    return drawing;
}
