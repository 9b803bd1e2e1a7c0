/* libFuzzer target: any bytes, as figures, points, rotations and terms, must end in an answer or a
 * message. The corpus has a seed for each parser. */
#include <stdlib.h>

#include "zcubes.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void count_fault(const zc_note *note, void *faults)
{
    *(size_t *)faults += note->status != ZC_OK;
}

static zc_options counting(size_t *faults)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.on_note = count_fault;
    options.note_context = faults;
    return options;
}

/* The reader hands over nothing that the library would refuse. */
static int check_figure(const zc_given_figure *given, void *figures)
{
    zc_figure figure = given->figure;
    if (zc_recognise(&figure, NULL) != ZC_OK ||
        (given->is_matrix && zc_matrix_cube(&figure, &given->matrix, NULL) != ZC_OK))
        abort();
    ++*(size_t *)figures;
    return 0;
}

static void read_points(const uint8_t *data, size_t size, const zc_board *board)
{
    size_t faults = 0;
    const zc_text text = {NULL, (const char *)data, size};
    const zc_options options = counting(&faults);
    zc_points points;
    const zc_status status = zc_read_points(&points, &text, board, &options, NULL);
    if ((status == ZC_OK) != (faults == 0) || status == ZC_NO)
        abort();
    zc_points_clear(&points);
}

static int check_match(const zc_match *match, void *rows)
{
    if (match->sigma > 0 && !(match->has_data && match->deviation <= match->limit))
        abort();
    ++*(size_t *)rows;
    return 0;
}

static void read_rotations(const uint8_t *data, size_t size, zc_rotation_form form)
{
    size_t faults = 0, rows = 0;
    const zc_text text = {NULL, (const char *)data, size};
    const zc_options options = counting(&faults);
    const zc_status status = zc_nearest(&(zc_measurements){form, .text = &text}, NULL, check_match,
                                        &rows, &options, NULL);
    if ((status == ZC_OK) != (faults == 0) || (status == ZC_OK && rows == 0))
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    read_rotations(data, size, size % 2 ? ZC_AS_NAMED : (zc_rotation_form)(size % 5));
    const zc_layout layout = size % 2 ? ZC_LAYOUT_ANY : (zc_layout)(size % 5);
    if (size % 11 < 4) /* the sanitizer takes long over the room for a list of points */
        read_points(data, size,
                    &(zc_board){(zc_what)(size / 2 % 6), layout, size % 7 ? NULL : "1o"});
    for (uint32_t way = ZC_READ_EITHER; way <= ZC_READ_MATRIX + 1; way++) {
        size_t faults = 0, found = 0;
        const zc_text text = {NULL, (const char *)data, size};
        const zc_options options = counting(&faults);
        zc_claims *claims = NULL;
        const zc_status status =
            way > ZC_READ_MATRIX
                ? zc_read_terms(&claims, &text, &(zc_what){ZC_A098928}, &options, NULL)
                : zc_read_figures(&text, (zc_reading)way, check_figure, &found, &options, NULL);
        if ((status == ZC_OK) != (faults == 0) || (status == ZC_OK && found == 0 && !claims))
            abort();
        zc_claims_free(claims);
    }
    return 0;
}
