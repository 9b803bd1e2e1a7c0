/* libFuzzer target: any bytes, as figures and as a b-file, must end in an answer or a message. */
#include <stdlib.h>

#include "input/bfile.h"
#include "input/figures.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static exit_code inspect(const parsed_figure *figure, void *inspector)
{
    const zc_report *report;
    zc_error error;
    const zc_status status = figure->is_matrix
                                 ? zc_inspect_matrix(&report, inspector, &figure->matrix, &error)
                                 : zc_inspect(&report, inspector, &figure->points, &error);

    /* The reader refuses everything that the library would. */
    if (status != ZC_OK && status != ZC_NO)
        abort();
    return outcome_for(figure, status, &error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    zc_inspector *const inspector = zc_inspector_new();
    for (uint32_t way = READ_EITHER; way <= READ_MATRIX + 1; way++) {
        FILE *const stream = fmemopen(NULL, size + 1, "w+");
        fwrite(data, 1, size, stream);
        rewind(stream);
        text_reader reader;
        bfile file = {0};
        exit_code code = reader_open_stream(&reader, stream, "input");
        if (code == EXIT_DONE)
            code = way > READ_MATRIX ? read_bfile(&file, &reader)
                                     : read_figures(&reader, (reading)way, inspect, inspector);
        if (code == EXIT_FAILED)
            abort();
        free(file.terms);
        reader_close(&reader);
    }
    zc_inspector_free(inspector);
    return 0;
}
