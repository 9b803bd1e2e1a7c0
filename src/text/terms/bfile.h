/* Where a b-file departs from the strict form that the OEIS asks for (oeis.org/wiki/B-files): ASCII
 * lines that are empty, start with #, or have n, one space and a(n), each ended by a line feed. */
#pragma once

#include "text/source.h"

/* Start from {0}. */
typedef struct {
    uint64_t odd_line, long_line; /* the first of each */
    bool has_mark, has_foreign, has_tab, has_data, starts_as_bfile;
} zc_bfile_form;

/* Before the current line is changed. */
void zc_check_bfile_line(zc_bfile_form *form, const zc_source *source);

/* At the end. It is a b-file by its name, or if it is `plain`, with pairs under no header, and the
 * first pair is set apart by blanks. */
void zc_note_bfile_form(const zc_bfile_form *form, zc_source *source, bool is_plain);
