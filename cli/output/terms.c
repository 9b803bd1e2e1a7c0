#include "output/terms.h"

/* Only a plane grid can be so large that JSON needs a string for its size. */
static magnitude magnitude_of(const zc_job *job)
{
    const uint64_t *const n = job->box.n;
    return (job->is_table ? job->last : n[0] | n[1] | n[2]) >> 53 ? LARGE : SMALL;
}

static void put_box(record_writer *record, const zc_job *job)
{
    mp_limb_t limbs[3] = {job->box.n[0], job->box.n[1], job->box.n[2]};
    const mpz_t sides[3] = {MPZ_ROINIT_N(&limbs[0], limbs[0] > 0),
                            MPZ_ROINIT_N(&limbs[1], limbs[1] > 0),
                            MPZ_ROINIT_N(&limbs[2], limbs[2] > 0)};
    put_mpz_list(record, "box", sides, 3, magnitude_of(job));
}

static int write_count(uint64_t index, mpz_srcptr value, void *context)
{
    (void)index;
    const term_writer *const writer = context;
    end_progress(writer->meter);
    const uint64_t *const n = writer->job->box.n;
    record_writer record = {writer->out, writer->format, TEXT_VALUES};
    if (writer->format != FORMAT_TEXT && n[0] == n[1] && n[1] == n[2])
        put_integer(&record, "n", (int64_t)n[0], magnitude_of(writer->job));
    else if (writer->format != FORMAT_TEXT)
        put_box(&record, writer->job);
    put_mpz(&record, "value", value, LARGE);
    return end_record(&record);
}

static int write_text(const char *text, size_t length, void *context)
{
    term_writer *const writer = context;
    if (!writer->started) {
        writer->started = true;
        end_progress(writer->meter);
        if (writer->format == FORMAT_CSV)
            output_print(writer->out, "n,value\n");
    }
    output_write(writer->out, text, length);
    return writer->out->failure;
}

zc_term_fn start_terms(term_writer *writer, output *out, output_format format, const zc_job *job,
                       progress_meter *meter)
{
    /* As a record_writer would have it, without its cost for each of 10^8 lines. */
    static const zc_printer forms[] = {[FORMAT_TEXT] = {"", " ", "\n"},
                                       [FORMAT_CSV] = {"", ",", "\n"},
                                       [FORMAT_JSON] = {"{\"n\":", ",\"value\":\"", "\"}\n"}};
    *writer = (term_writer){forms[format], out, format, job, meter};
    if (format == FORMAT_JSON && magnitude_of(job) == LARGE)
        writer->printer = (zc_printer){"{\"n\":\"", "\",\"value\":\"", "\"}\n"};
    writer->printer.on_text = write_text;
    writer->printer.context = writer;
    return job->is_table ? zc_print_term : write_count;
}

int write_subtotal(const zc_subtotal *subtotal, void *context)
{
    subtotal_writer *const writer = context;
    record_writer *const record = &writer->record;
    const char *const orientation = zc_orientation_name(subtotal->orientation);
    end_progress(writer->meter);
    if (writer->job->is_table) {
        if (record->fields == 0)
            put_integer(record, "n", (int64_t)subtotal->n, magnitude_of(writer->job));
        put_mpz(record, orientation, subtotal->value, LARGE);
        return subtotal->is_last ? end_record(record) : 0;
    }
    if (writer->key == ZC_BY_ORIENTATION)
        put_text(record, "orientation", orientation);
    else if (writer->key == ZC_BY_SIZE)
        put_integer(record, "side_squared", (int64_t)subtotal->side_squared,
                    subtotal->side_squared >> 53 ? LARGE : SMALL);
    else
        put_text(record, "csl", subtotal->csl);
    put_mpz(record, "value", subtotal->value, LARGE);
    return end_record(record);
}
