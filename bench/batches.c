/* Takes every cube of the grid 60 from the library, by `callback` or in `batches`, into an array.
 */
#include <string.h>

#include "zcubes.h"

enum { BATCH = 256, GRID = 60 };

static zc_figure batch[BATCH];

static int keep(const zc_figure *figure, void *total)
{
    batch[(*(size_t *)total)++ % BATCH] = *figure;
    return 0;
}

int main(int argc, char **argv)
{
    const zc_box box = {{GRID, GRID, GRID}};
    size_t total = 0;
    zc_iterator *cubes = NULL;
    zc_status status = ZC_OK;
    if (argc > 1 && strcmp(argv[1], "callback") == 0) {
        status = zc_list(&(zc_job){ZC_CUBES, .box = box}, keep, &total, NULL, NULL);
    } else {
        status = zc_iterator_new(&cubes, &(zc_job){ZC_CUBES, .box = box}, NULL, NULL);
        for (size_t count = BATCH; status == ZC_OK && count == BATCH; total += count)
            status = zc_next_figures(batch, &count, BATCH, cubes, NULL);
    }
    zc_iterator_free(cubes);
    printf("%zu %u\n", total, batch[0].vertex_count);
    return (int)status;
}
