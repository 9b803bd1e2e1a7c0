/* The options, and the splitting of a command line into them and its arguments. */
#pragma once

#include "common/messages.h"

typedef enum {
    OPTION_FROM,
    OPTION_WITHIN,
    OPTION_UP_TO,
    OPTION_BY,
    OPTION_ORIENTATION,
    OPTION_SIDE_SQUARED,
    OPTION_EDGE,
    OPTION_THROUGH,
    OPTION_AXIS,
    OPTION_ANGLE,
    OPTION_EULER,
    OPTION_QUATERNION,
    OPTION_AS,
    OPTION_UNIT,
    OPTION_TOLERANCE,
    OPTION_COUNT,
    OPTION_SAMPLE,
    OPTION_SEED,
    OPTION_POINTS,
    OPTION_MATRIX,
    OPTION_LAYOUT,
    OPTION_PEGS,
    OPTION_BRIEF,
    OPTION_SPOT,
    OPTION_TITLE,
    OPTION_LABELS,
    OPTION_VIEW,
    OPTION_GRID,
    OPTION_TETRAHEDRA,
    OPTION_TESSELLATION,
    OPTION_EACH,
    OPTION_COLUMNS,
    OPTION_CAPTION,
    OPTION_BOARD,
    OPTION_BLANK,
    OPTION_AS_GIVEN,
    OPTION_WIDTH,
    OPTION_PLAIN,
    OPTION_MONO,
    OPTION_SCALE,
    OPTION_FORMAT,
    OPTION_OUTPUT,
    OPTION_METHOD,
    OPTION_CHECK,
    OPTION_CHECKPOINT,
    OPTION_CHECKPOINT_INTERVAL,
    OPTION_PART,
    OPTION_LIKE,
    OPTION_THREADS,
    OPTION_KERNEL,
    OPTION_PROGRESS,
    OPTION_QUIET,
    OPTION_HELP,
    OPTION_VERSION,
    OPTIONS
} option;

typedef uint64_t option_set;
_Static_assert(OPTIONS <= 64, "an option_set has a bit for each option");

#define WITH(name) ((option_set)1 << OPTION_##name)

#define PROGRESS_OPTIONS (WITH(PROGRESS) | WITH(QUIET))
#define RUN_OPTIONS (WITH(THREADS) | WITH(KERNEL) | PROGRESS_OPTIONS)
#define BASIC_OPTIONS (WITH(OUTPUT) | WITH(HELP) | WITH(VERSION))

/* Every command takes these, so that a script may pass them to all. */
#define COMMON_OPTIONS (BASIC_OPTIONS | RUN_OPTIONS)

/* These leave the question as it is, so the last of several values counts. */
#define SETTINGS                                                                                   \
    (COMMON_OPTIONS | WITH(FORMAT) | WITH(METHOD) | WITH(CHECKPOINT) | WITH(CHECKPOINT_INTERVAL) | \
     WITH(LIKE) | WITH(TITLE) | WITH(VIEW) | WITH(WIDTH) | WITH(COLUMNS) | WITH(SCALE))

typedef struct {
    const char *value[OPTIONS]; /* NULL if it was not given; "" for a flag that was */
    option_set repeated;        /* the SETTINGS that were given two values */
    char **arguments;
    size_t count;
    const char *unknown;     /* an option; the words after it are not read */
    const char *first_grain; /* the first --euler, if there are two */
    char joined[2][128];     /* a value that came as several words, and a second grain that did */
} command_line;

/* Options may stand anywhere before "--". A negative number is an argument. Reorders `words`. */
exit_code split_command_line(command_line *line, char **words, size_t count);

/* Refuses an option that was given but is not in the set. */
exit_code check_options(const command_line *line, option_set allowed, const char *command);

/* Says which value counts, of each option that was given several. */
void note_repeated_options(const command_line *line);

/* Option `index`'s line of the help. */
typedef struct {
    char text[160];
} help_line;

help_line option_help(uint32_t index);

/* "--from", as a word list. */
const char *option_name(uint32_t index);

/* The values of --method and --kernel, as word lists. */
const char *method_name(uint32_t index);
const char *kernel_name(uint32_t index);
