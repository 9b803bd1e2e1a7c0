/* The report on a b-file: a line for each of the first faults, then a verdict. */
#pragma once

#include "output/records.h"
#include "verify/comparison.h"

/* Returns whether the file is right. */
bool write_findings(record_writer *writer, const bfile *file, zc_what what,
                    const comparison *result);
