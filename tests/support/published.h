/* Checks the rows of large.tsv with every kernel, at 1, 2 and 7 threads. */
#pragma once

#include <string.h>

#include "support/testing.h"

/* Setting 0, 1, ...; false past the last. A kernel that cannot run here gives way to the best. */
static inline bool nth_setting(zc_options *options, uint32_t index)
{
    static const uint32_t threads[] = {1, 2, 7};
    const zc_kernel kernel = (zc_kernel)(ZC_KERNEL_AVX512 + index / 3);
    *options = (zc_options)ZC_OPTIONS_INIT;
    options->threads = threads[index % 3];
    options->kernel = zc_kernel_available(kernel) ? kernel : ZC_KERNEL_AUTO;
    return index < 9;
}

/* Those whose grid is from `least` to `most`. Returns how many. */
static inline uint32_t check_large_values(uint64_t least, uint64_t most, zc_method method)
{
    uint32_t rows = 0;
    for (data_file file = open_data(DATA "large.tsv"); next_row(&file);) {
        zc_what what = ZC_CUBES;
        while (strcmp(zc_what_name(what), file.field[0]) != 0)
            what++;
        char *end;
        zc_box box = cubic(strtoull(file.field[1], &end, 10));
        for (uint32_t i = 1; *end == 'x' && i < 3; i++)
            box.n[i] = strtoull(end + 1, &end, 10);
        if (box.n[0] < least || box.n[0] > most)
            continue;
        zc_options options;
        for (uint32_t i = 0; nth_setting(&options, i); i++) {
            options.method = method;
            assert_string_equal(count_with(what, box, &options).digits, file.field[2]);
        }
        rows++;
    }
    return rows;
}
