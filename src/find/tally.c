#include "find/tally.h"

#include <stdlib.h>

#include "base/error.h"
#include "geometry/coincidence.h"
#include "geometry/label_text.h"

bool zc_tally_init(zc_tally *tally, const zc_question *question)
{
    const bool by_size = zc_splits_by(&question->request, ZC_BY_SIZE);
    *tally = (zc_tally){zc_splits_by(&question->request, ZC_BY_ORIENTATION),
                        by_size || zc_splits_by(&question->request, ZC_BY_CLASS)};
    return zc_kinds_init(&tally->kinds, &question->set, question->shape,
                         by_size ? ZC_SAME_SIZE : ZC_SAME_EDGES);
}

bool zc_tally_merge(zc_tally *tally, const zc_tally *other)
{
    for (zc_orientation o = 0; o <= ZC_OBLIQUE; o++)
        tally->counts[o] += other->counts[o];

    /* An odd stride, since entries that come in the order of their hashes would crowd together. */
    for (size_t i = 0; i < other->kinds.capacity; i++) {
        const zc_kind *const kind =
            zc_nth_kind(&other->kinds, i * UINT64_C(0x9e3779b1) % other->kinds.capacity);
        if (kind->count > 0 &&
            !zc_add_to_kind(&tally->kinds, zc_kind_of(&tally->kinds, &kind->first), &kind->first,
                            kind->count))
            return false;
    }
    return true;
}

typedef struct {
    zc_subtotal_fn on_subtotal;
    void *context;
} receiver;

static bool give(receiver to, zc_subtotal subtotal, mp_limb_t count)
{
    const mpz_t value = MPZ_ROINIT_N(&count, count > 0);
    subtotal.value = value;
    return to.on_subtotal(&subtotal, to.context) == 0;
}

static bool give_orientations(const zc_tally *tally, zc_orientation wanted, receiver to)
{
    bool going = true;
    for (zc_orientation o = ZC_ALIGNED; o <= ZC_OBLIQUE && going; o++)
        if (zc_takes(wanted, o))
            going = give(to, (zc_subtotal){o, .is_last = o == ZC_OBLIQUE || o == wanted},
                         tally->counts[o]);
    return going;
}

/* ---- By size or class ---- */

typedef struct {
    uint64_t side; /* squared; or for a class, that of the irreducible cube */
    size_t rank;
    uint64_t count;
} row;

static int by_side_and_rank(const void *first, const void *second)
{
    const row *const a = first, *const b = second;
    return a->side != b->side ? zc_compare(a->side, b->side) : zc_compare(a->rank, b->rank);
}

static zc_status find_class(row *r, const zc_kinds *kinds, const zc_kind *kind,
                            zc_rotation_list *list, zc_error *error)
{
    zc_frame frame = zc_directions_of(&kind->first, kinds->set, kinds->shape);
    frame = zc_frame_divide(&frame, zc_frame_content(&frame));
    const int64_t side = zc_exact_sqrt(zc_dot(frame.edge[0], frame.edge[0]));
    r->side = (uint64_t)side;
    const zc_status status = zc_check_limit(r->side, ZC_MAX_LISTED_SIDE,
                                            "the side of an irreducible cube with a label", error);
    if (status != ZC_OK)
        return status;
    const zc_rotation rotation = zc_rotation_of(zc_chamber_point(&frame, side));
    return zc_rank_rotation(&r->rank, list, side, &rotation) ? ZC_OK : zc_out_of_memory(error);
}

static zc_status fill_rows(row *rows, const zc_kinds *kinds, zc_pace *pace, zc_error *error)
{
    zc_rotation_list list = {0};
    zc_status status = ZC_OK;
    for (size_t i = 0; i < kinds->capacity && status == ZC_OK; i++) {
        const zc_kind *const kind = zc_nth_kind(kinds, i);
        if (kind->count == 0)
            continue;
        *rows = (row){kind->key[0], 0, kind->count};
        if (kinds->likeness != ZC_SAME_SIZE)
            status = zc_report_pace(pace, 1) ? find_class(rows, kinds, kind, &list, error)
                                             : zc_cancelled(error);
        rows++;
    }
    zc_rotation_list_clear(&list);
    return status;
}

static bool give_rows(row *rows, size_t count, bool are_sizes, receiver to)
{
    qsort(rows, count, sizeof *rows, by_side_and_rank);
    bool going = true;
    for (row *r = rows; r < rows + count && going; r++) {
        if (r + 1 < rows + count && by_side_and_rank(r, r + 1) == 0) {
            r[1].count += r->count;
            continue;
        }
        zc_subtotal subtotal = {.side_squared = are_sizes ? r->side : 0};
        if (!are_sizes)
            zc_spell_label(subtotal.csl, sizeof subtotal.csl, (int64_t)r->side, r->rank);
        going = give(to, subtotal, r->count);
    }
    return going;
}

zc_status zc_give_tally(const zc_tally *tally, const zc_question *question,
                        zc_subtotal_fn on_subtotal, void *context, zc_pace *pace, zc_error *error)
{
    const receiver to = {on_subtotal, context};
    const zc_kinds *const kinds = &tally->kinds;
    if (!tally->by_kind) {
        const bool going = tally->by_orientation
                               ? give_orientations(tally, question->request.job.orientation, to)
                               : give(to, (zc_subtotal){.is_last = true}, tally->counts[0]);
        return going ? ZC_OK : zc_cancelled(error);
    }
    row *const rows = malloc((kinds->used + 1) * sizeof *rows);
    if (!rows)
        return zc_out_of_memory(error);
    zc_status status = fill_rows(rows, kinds, pace, error);
    if (status == ZC_OK && !give_rows(rows, kinds->used, kinds->likeness == ZC_SAME_SIZE, to))
        status = zc_cancelled(error);
    free(rows);
    return status;
}
