/* zc_nearest: rows from a text or an array, matched a batch at a time. */
#include <inttypes.h>
#include <locale.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "base/error.h"
#include "base/options.h"
#include "geometry/nearest.h"
#include "text/rotations/rows.h"

enum { BATCH = 1000 };      /* rows; a text's unit is judged from the first batch */
enum { LEAST_INDEXED = 4 }; /* rows; fewer count up by chance, as the axes 111, 210 and 311 do */

typedef struct {
    zc_matcher matcher;
    zc_match_fn on_match;
    void *context;
    uint64_t rows, without_data, matched;

    size_t count; /* of the batch */
    double numbers[BATCH][ZC_WIDEST_ROTATION];
    uint64_t lines[BATCH];
    zc_unit_quaternion rotations[BATCH];
    zc_match matches[BATCH];
} matching;

/* Returns the place of the first row that is no rotation, or the batch's length. */
static size_t convert(matching *job, zc_measure measure, zc_error *cause)
{
    size_t i = 0;
    while (i < job->count &&
           zc_read_measured(&job->rotations[i], measure, job->numbers[i], cause) == ZC_OK)
        i++;
    return i;
}

static zc_status deliver(matching *job, double fraction, zc_error *error)
{
    const zc_status status =
        zc_match_all(job->matches, &job->matcher, job->rotations, job->count, fraction, error);
    if (status != ZC_OK)
        return status;
    for (const zc_match *match = job->matches; match < job->matches + job->count; match++) {
        job->rows++;
        job->without_data += !match->has_data;
        job->matched += match->sigma > 0;
        if (job->on_match(match, job->context) != 0)
            return zc_cancelled(error);
    }
    return zc_goes_on(&job->matcher.pace, (int64_t)job->count) ? ZC_OK : zc_cancelled(error);
}

/* ---- Arrays ---- */

static zc_status find_columns(zc_columns *columns, const zc_measurements *given, zc_error *error)
{
    if (given->names) {
        zc_cells names;
        zc_split(&names, given->names, '\t');
        if (names.count == 0)
            return zc_fail(error, ZC_LIMIT, "the limit for a table is %d columns", ZC_MOST_CELLS);
        return zc_columns_by_name(columns, &names, given->form, error) == ZC_OK ? ZC_OK
                                                                                : ZC_INVALID;
    }
    if (given->form == ZC_AS_NAMED)
        return zc_fail(error, ZC_INVALID, "numbers without names need a form");
    if (given->are_pairs && given->form != ZC_AS_EULER)
        return zc_fail(error, ZC_INVALID, "two grains must be given by their Euler angles");
    *columns = (zc_columns){{given->form, .are_pairs = given->are_pairs}};
    for (; columns->count < zc_width_of(columns->measure); columns->count++)
        columns->place[columns->count] = columns->count;
    return ZC_OK;
}

static const double *pick(double *row, const zc_columns *columns, const double *numbers,
                          size_t index)
{
    for (size_t i = 0, width = zc_width_of(columns->measure); i < width; i++)
        row[i] = numbers[index * columns->count + columns->place[i]];
    return row;
}

static zc_status match_array(matching *job, const zc_measurements *given, zc_error *error)
{
    zc_columns columns;
    zc_status status = find_columns(&columns, given, error);
    if (status != ZC_OK)
        return status;
    if (columns.place[0] == columns.place[1])
        return zc_fail(error, ZC_INVALID, "an axis needs three columns, such as h, k, l");
    columns.measure.unit |= given->unit;

    /* A lone angle of 1.5 degrees is an ordinary boundary. */
    const size_t weighed =
        given->count > 1 || columns.measure.form == ZC_AS_EULER ? given->count : 0;
    zc_unit_doubt doubt = {0};
    for (size_t i = 0; i < weighed && !doubt.has_large; i++)
        zc_weigh_angles(&doubt, columns.measure, pick(*job->numbers, &columns, given->numbers, i));
    status = zc_check_unit(doubt, columns.measure, error);
    for (size_t done = 0; done < given->count && status == ZC_OK; done += job->count) {
        job->count = given->count - done < BATCH ? given->count - done : BATCH;
        for (size_t i = 0; i < job->count; i++)
            pick(job->numbers[i], &columns, given->numbers, done + i);
        zc_error cause;
        const size_t good = convert(job, columns.measure, &cause);
        if (good < job->count)
            return given->count > 1
                       ? zc_fail(error, ZC_INVALID, "at index %zu, %s", done + good, cause.message)
                       : zc_fail(error, ZC_INVALID, "%s", cause.message);
        status = deliver(job, (double)(done + job->count) / (double)given->count, error);
    }
    return status;
}

/* ---- Texts ---- */

/* 0 if its length is not known. */
static double fraction_read(const zc_source *source)
{
    FILE *const stream = source->input.stream;
    struct stat file;
    if (!stream)
        return 1 - (double)source->input.left / (double)source->text->size;
    const bool has_size =
        fstat(fileno(stream), &file) == 0 && S_ISREG(file.st_mode) && file.st_size > 0;
    return has_size ? fmin((double)ftello(stream) / (double)file.st_size, 1) : 0;
}

/* With no name above it, only its numbers can show that it is something else. */
static void check_first_column(const matching *job, zc_source *source, zc_measure measure,
                               zc_unit_doubt doubt)
{
    const double start = job->count > 0 ? job->numbers[0][0] : NAN;
    bool counts_up = job->count >= LEAST_INDEXED && (start == 0 || start == 1), has_large = false;
    for (size_t i = 0; i < job->count; i++) {
        counts_up = counts_up && job->numbers[i][0] == start + (double)i;
        has_large |= fabs(job->numbers[i][0]) > 2 * M_PI;
    }
    if (counts_up)
        zc_refuse_at(source, 0,
                     "%s: the first column counts up, so it may be an index; name the columns in "
                     "a header",
                     source->name);
    else if (measure.form == ZC_AS_AXIS_ANGLE && measure.unit != ZC_RADIANS && has_large &&
             !doubt.has_large)
        zc_refuse_at(source, 0,
                     "%s: the angle may be in the first column, and not the last; give a header, "
                     "such as angle, h, k, l",
                     source->name);
}

static void read_batch(matching *job, zc_rotation_rows *rows, zc_unit_doubt *doubt)
{
    zc_source *const source = rows->source;
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    job->count = 0;
    if (!plain) {
        zc_stop_for_memory(source);
        return;
    }
    const locale_t callers = uselocale(plain);
    for (; job->count < BATCH && zc_next_rotation(rows, job->numbers[job->count]); job->count++) {
        job->lines[job->count] = source->line_number;
        zc_weigh_angles(doubt, rows->columns.measure, job->numbers[job->count]);
    }
    uselocale(callers);
    freelocale(plain);

    if (rows->columns.go_by_place && job->rows == 0)
        check_first_column(job, source, rows->columns.measure, *doubt);
    zc_error cause;
    if (zc_check_unit(*doubt, rows->columns.measure, &cause) != ZC_OK)
        zc_refuse_at(source, 0, "%s: %s", source->name, cause.message);
    const size_t converted = convert(job, rows->columns.measure, &cause);
    size_t good = 0;
    while (good < converted &&
           zc_check_turns(rows->columns.measure, job->numbers[good], &cause) == ZC_OK)
        good++;
    if (good < job->count)
        zc_refuse_at(source, job->lines[good], "%s", cause.message);
}

static zc_status match_text(matching *job, const zc_measurements *given, const zc_options *options,
                            zc_error *error)
{
    zc_source source;
    zc_source_open(&source, given->text, options, error);
    zc_rotation_rows rows = {&source};
    zc_unit_doubt doubt = {0};
    zc_status status = ZC_OK;
    bool goes_on = zc_find_table(&rows, given->form);
    rows.columns.measure.unit |= given->unit;
    while (goes_on) {
        read_batch(job, &rows, &doubt);
        if (!source.stopped)
            status = deliver(job, fraction_read(&source), error);
        goes_on = status == ZC_OK && !source.stopped && job->count == BATCH;
    }
    const zc_status of_reading = zc_source_close(&source);
    return status != ZC_OK ? status : of_reading;
}

static zc_status match_rows(matching *job, const zc_measurements *given, const zc_options *options,
                            zc_error *error)
{
    if (!zc_rotation_form_name(given->form))
        return zc_fail(error, ZC_INVALID, "there is no form of rotation number %d",
                       (int)given->form);
    if ((uint32_t)given->unit > (ZC_DEGREES | ZC_RADIANS))
        return zc_fail(error, ZC_INVALID, "there is no unit number %d", (int)given->unit);
    zc_status status = zc_match_all(NULL, &job->matcher, NULL, 0, 0, error);
    if (status == ZC_OK)
        status =
            given->text ? match_text(job, given, options, error) : match_array(job, given, error);
    if (status != ZC_OK)
        return status;
    if (job->without_data > 0)
        zc_warn(options, "%" PRIu64 " of %" PRIu64 " rows %s no data", job->without_data, job->rows,
                job->without_data == 1 ? "has" : "have");
    return !given->text && given->count == 1 && job->matched == 0
               ? zc_no_match(&job->matcher.criterion, error)
               : ZC_OK;
}

zc_status zc_nearest(const zc_measurements *rotations, const zc_criterion *criterion,
                     zc_match_fn on_match, void *context, const zc_options *options,
                     zc_error *error)
{
    zc_options settings;
    zc_status status = zc_read_options(&settings, options, error);
    if (status != ZC_OK)
        return status;
    matching *const job = malloc(sizeof *job);
    if (!job)
        return zc_out_of_memory(error);
    job->matcher =
        (zc_matcher){criterion ? *criterion : (zc_criterion){0}, zc_pace_start(&settings)};
    job->on_match = on_match;
    job->context = context;
    job->rows = job->without_data = job->matched = 0;
    status = match_rows(job, rotations, &settings, error);
    zc_rotation_list_clear(&job->matcher.classes);
    free(job);
    return status;
}
