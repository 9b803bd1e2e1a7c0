/* What a command is, and what it is given. */
#pragma once

#include "common/arguments.h"
#include "common/options.h"
#include "common/progress.h"
#include "output/records.h"

/* The options that several commands share are read already, and the output is open. */
typedef struct {
    command_line line; /* without the command's name */
    output_format format;
    zc_options library;
    progress_meter meter;
    output out;
    bool keep_output; /* even though the answer is no */
} invocation;

typedef struct {
    const char *name, *usage, *summary;
    const char *details; /* and examples */
    size_t least_arguments, most_arguments;
    option_set options; /* that mean something to it, beside BASIC_OPTIONS */
    bool reads_files, takes_latex;
    bool streams; /* prints while it works */
    exit_code (*run)(invocation *call);
} command;

extern const command count_command, table_command, estimate_command, list_command, find_command,
    classes_command, rotations_command, nearest_command, planes_command, construct_command,
    inspect_command, compose_command, verify_command, merge_command, draw_command, plot_command;

#define WHAT_HELP                                                                                  \
    "WHAT is cubes (the default), tetrahedra, octahedra, triangles, squares, hexagons;\n"          \
    "solids or polygons for a sum of three; cube-points for the lattice points of all\n"           \
    "cubes; or A098928, A103158, A178797, A338791, A102698, A103501, A334881, A338322,\n"          \
    "A338323, A000537, A002415, A108279, A269747, A216173, A334581, A334891, A000332,\n"           \
    "A011779, A328787, A008893, A339483, which keep the indexing of the OEIS.\n"

#define GRID_HELP                                                                                  \
    "GRID is N for {0..N}^3, AxBxC for {0..A} x {0..B} x {0..C}, or AxB for a plane grid.\n"

exit_code parse_what(zc_what *what, const char *text);
exit_code parse_shape(zc_what *shape, const char *text);

/* For "[WHAT] SIZE": reads WHAT by `parse`, with ZC_UNNAMED as the default, and finds SIZE. */
exit_code parse_subject(zc_what *what, const char **size, const invocation *call,
                        exit_code (*parse)(zc_what *what, const char *text));

/* Ends the progress line, and says what went wrong. */
exit_code finish(invocation *call, zc_status status, const zc_error *error);
