#include "text/figures/parser/stack.h"

bool zc_push(zc_notation *n, zc_number number)
{
    zc_source *const source = n->lexer.source;
    if (n->top == n->capacity) {
        if (n->grouping.gathering)
            zc_check_point_count(source, source->line_number, n->top);
        zc_say_too_many(source, n->cells->line);
        source->stopped = true;
        return false;
    }
    n->cells[n->top++] = (zc_cell){number, source->line_number, .starts_row = true};
    return true;
}

static void hand_over(zc_notation *n, zc_value grid)
{
    zc_add_figure(&n->grouping, &n->cells[grid.start], n->top - grid.start, grid.transposed,
                  grid.are_columns);
    n->top = grid.start;
}

void zc_release(zc_notation *n, zc_list_state *list)
{
    if (list->held.kind != ZC_GRID)
        return;
    if (list->call.kind != ZC_NO_CALL && list->call.kind != ZC_CALL_LISTS)
        zc_refuse_token(&n->lexer);
    hand_over(n, list->held);
    list->held.kind = ZC_NOTHING;
    list->has_handed_over = true;
}
