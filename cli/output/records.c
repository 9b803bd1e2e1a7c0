#include "output/records.h"

#include <string.h>

#include "decimal.h"

/* The longest record, a composed cube with 31-digit entries, takes under a third of a line. */
static char *end_of(record_writer *writer)
{
    return writer->line + writer->used;
}

static void reach(record_writer *writer, const char *end)
{
    writer->used = (size_t)(end - writer->line);
}

static void append(record_writer *writer, const char *text)
{
    reach(writer, stpcpy(end_of(writer), text));
}

static void quote_in(record_writer *writer, output_format format)
{
    if (writer->format == format)
        append(writer, "\"");
}

static void begin_field(record_writer *writer, const char *key)
{
    const bool first = writer->fields++ == 0;
    if (writer->format == FORMAT_JSON) {
        append(writer, first ? "{\"" : ",\"");
        append(writer, key);
        append(writer, "\":");
    } else if (writer->format == FORMAT_CSV) {
        append(writer, first ? "" : ",");
        const size_t length = strlen(writer->header);
        if (writer->records == 0)
            snprintf(writer->header + length, sizeof writer->header - length, "%s%s",
                     first ? "" : ",", key);
    } else if (writer->style == TEXT_BLOCK) {
        reach(writer, end_of(writer) + sprintf(end_of(writer), "%s%s:%*s",
                                               first && !writer->records ? "" : "\n", key,
                                               (int)(17 - strlen(key)), ""));
    } else {
        append(writer, first ? "" : " ");
        append(writer, writer->style == TEXT_PAIRS ? key : "");
        append(writer, writer->style == TEXT_PAIRS ? "=" : "");
    }
}

/* One of `small` and `big` is given; the value is item `index` of it. */
typedef struct {
    const int64_t *small;
    mpz_srcptr big;
    magnitude size;
} integers;

static void append_integer(record_writer *writer, integers values, uint32_t index)
{
    if (values.size == LARGE)
        quote_in(writer, FORMAT_JSON);
    reach(writer, values.small ? put_signed(end_of(writer), values.small[index])
                               : put_big(end_of(writer), values.big + index));
    if (values.size == LARGE)
        quote_in(writer, FORMAT_JSON);
}

static void append_list(record_writer *writer, integers values, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        append(writer, i ? "," : "[");
        append_integer(writer, values, i);
    }
    append(writer, "]");
}

static void put_integers(record_writer *writer, const char *key, integers values, uint32_t count)
{
    begin_field(writer, key);
    quote_in(writer, FORMAT_CSV);
    append_list(writer, values, count);
    quote_in(writer, FORMAT_CSV);
}

static void put_triples(record_writer *writer, const char *key, const int64_t (*small)[3],
                        const mpz_t (*big)[3], uint32_t count, magnitude size)
{
    begin_field(writer, key);
    quote_in(writer, FORMAT_CSV);
    for (uint32_t i = 0; i < count; i++) {
        append(writer, i ? "," : "[");
        append_list(writer,
                    small ? (integers){small[i], NULL, size} : (integers){NULL, big[i][0], size},
                    3);
    }
    append(writer, "]");
    quote_in(writer, FORMAT_CSV);
}

void put_integer(record_writer *writer, const char *key, int64_t value, magnitude size)
{
    begin_field(writer, key);
    append_integer(writer, (integers){&value, NULL, size}, 0);
}

void put_mpz(record_writer *writer, const char *key, mpz_srcptr value, magnitude size)
{
    begin_field(writer, key);
    append_integer(writer, (integers){NULL, value, size}, 0);
}

void put_text(record_writer *writer, const char *key, const char *text)
{
    begin_field(writer, key);
    const output_format quoting =
        writer->format == FORMAT_CSV && strchr(text, ',') ? FORMAT_CSV : FORMAT_JSON;
    quote_in(writer, quoting);
    append(writer, text);
    quote_in(writer, quoting);
}

void put_degrees(record_writer *writer, const char *key, double value)
{
    begin_field(writer, key);
    reach(writer, end_of(writer) + sprintf(end_of(writer), "%.8g", value));
}

void put_nothing(record_writer *writer, const char *key, bool is_null)
{
    const bool as_null = is_null && writer->format == FORMAT_JSON;
    if (as_null || writer->format == FORMAT_CSV)
        begin_field(writer, key);
    append(writer, as_null ? "null" : "");
}

void put_list(record_writer *writer, const char *key, const int64_t *values, uint32_t count)
{
    put_integers(writer, key, (integers){values, NULL, SMALL}, count);
}

void put_mpz_list(record_writer *writer, const char *key, const mpz_t *values, uint32_t count,
                  magnitude size)
{
    put_integers(writer, key, (integers){NULL, values[0], size}, count);
}

void put_fractions(record_writer *writer, const char *key, const mpq_t *values, uint32_t count)
{
    begin_field(writer, key);
    quote_in(writer, FORMAT_CSV);
    for (uint32_t i = 0; i < count; i++) {
        append(writer, i ? "," : "[");
        quote_in(writer, FORMAT_JSON);
        writer->used += strlen(mpq_get_str(end_of(writer), 10, values[i]));
        quote_in(writer, FORMAT_JSON);
    }
    append(writer, "]");
    quote_in(writer, FORMAT_CSV);
}

void put_rows(record_writer *writer, const char *key, const int64_t (*rows)[3], uint32_t count)
{
    put_triples(writer, key, rows, NULL, count, SMALL);
}

void put_mpz_rows(record_writer *writer, const char *key, const mpz_t (*rows)[3], uint32_t count,
                  magnitude size)
{
    put_triples(writer, key, NULL, rows, count, size);
}

int end_record(record_writer *writer)
{
    if (writer->format == FORMAT_CSV && writer->records == 0)
        output_print(writer->out, "%s\n", writer->header);
    append(writer, writer->format == FORMAT_JSON ? "}\n" : "\n");
    output_write(writer->out, writer->line, writer->used);
    writer->records++;
    writer->fields = 0;
    writer->used = 0;
    return writer->out->failure;
}
