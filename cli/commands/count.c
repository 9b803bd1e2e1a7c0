/* zcubes count: one number, or its breakdown. */
#include "commands/filter.h"
#include "commands/job.h"

typedef struct {
    record_writer record;
    zc_key key;
    progress_meter *meter; /* is cleared before each line */
} subtotal_writer;

static int write_subtotal(const zc_subtotal *subtotal, void *context)
{
    subtotal_writer *const writer = context;
    end_progress(writer->meter);
    if (writer->key == ZC_BY_ORIENTATION)
        put_text(&writer->record, "orientation", zc_orientation_name(subtotal->orientation));
    else if (writer->key == ZC_BY_SIZE)
        put_integer(&writer->record, "side_squared", (int64_t)subtotal->side_squared, SMALL);
    else
        put_text(&writer->record, "csl", subtotal->csl);
    put_mpz(&writer->record, "value", subtotal->value, LARGE);
    return end_record(&writer->record);
}

static exit_code run_breakdown(invocation *call, const zc_job *job, zc_key key,
                               const zc_filter *filter)
{
    if (call->line.value[OPTION_PART])
        return refuse("--part does not go with --by, since merge gives only plain counts");
    subtotal_writer writer = {{&call->out, call->format, TEXT_VALUES}, key, &call->meter};
    zc_error error;
    const zc_status status = zc_breakdown(job->what, job->box, key, filter, write_subtotal, &writer,
                                          &call->library, &error);
    return finish(call, status, &error);
}

static exit_code run(invocation *call)
{
    zc_job job = {0};
    zc_filter filter;
    zc_key key;
    const char *grid;
    exit_code code = parse_subject(&job.what, &grid, call, parse_what);
    if (code == EXIT_DONE)
        code = parse_grid_within(&job.box, grid, call);
    if (code == EXIT_DONE)
        code = parse_filter(&filter, &key, call);
    if (code == EXIT_DONE)
        code = call->line.value[OPTION_BY] ? run_breakdown(call, &job, key, &filter)
                                           : run_job(call, &job, &filter);
    if (code == EXIT_DONE)
        note_grid(job.what, job.box, &filter);
    return code;
}

const command count_command = {
    "count",
    "[WHAT] GRID",
    "count the figures in a grid",
    WHAT_HELP GRID_HELP ORIENTATION_HELP
    "\nExamples:\n"
    "  zcubes count 100\n"
    "  zcubes count tetrahedra 1e6 --check\n"
    "  zcubes count 6x7x8 --by orientation\n"
    "  zcubes count squares 9x9 --side-squared 25\n"
    "  zcubes count triangles 20 --within tetrahedron --up-to symmetry\n",
    .least_arguments = 1,
    .most_arguments = 2,
    .options = JOB_OPTIONS | FILTER_OPTIONS | WITH(BY),
    .run = run};
