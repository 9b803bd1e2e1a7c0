#include "output/terms.h"

#include <string.h>

#include "output/decimal.h"

static int write_count(const term_writer *writer, mpz_srcptr value)
{
    const uint64_t *const n = writer->job->box.n;
    record_writer record = {writer->out, writer->format, TEXT_VALUES};
    if (writer->format != FORMAT_TEXT && n[0] == n[1] && n[1] == n[2])
        put_integer(&record, "n", (int64_t)n[0], SMALL);
    else if (writer->format != FORMAT_TEXT)
        put_list(&record, "box", (const int64_t[]){(int64_t)n[0], (int64_t)n[1], (int64_t)n[2]}, 3);
    put_mpz(&record, "value", value, LARGE);
    return end_record(&record);
}

int write_term(uint64_t n, mpz_srcptr value, void *context)
{
    term_writer *const writer = context;
    if (!writer->started) {
        writer->started = true;
        end_progress(writer->meter);
        if (!writer->job->is_table)
            return write_count(writer, value);
        if (writer->format == FORMAT_CSV)
            output_print(writer->out, "n,value\n");
    }

    /* As a record_writer would have it, without its cost for each of 10^8 lines. */
    char *at = output_room(writer->out);
    if (writer->format == FORMAT_JSON) {
        at = put_unsigned(stpcpy(at, "{\"n\":"), n);
        at = stpcpy(put_big(stpcpy(at, ",\"value\":\""), value), "\"}");
    } else {
        at = put_unsigned(at, n);
        *at++ = writer->format == FORMAT_CSV ? ',' : ' ';
        at = put_big(at, value);
    }
    *at++ = '\n';
    output_advance(writer->out, at);
    return writer->out->failure;
}
