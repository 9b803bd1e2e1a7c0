#include "text/source.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

#include "array.h"
#include "base/error.h"

void zc_say(zc_source *source, zc_status status, uint64_t line, const char *format, ...)
{
    if (source->stopped)
        return;
    char message[4096] = "";
    if (line > 0)
        snprintf(message, sizeof message, "%.3000s, %s %" PRIu64 ": ", source->name,
                 source->counted, line);
    const size_t used = strlen(message);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message + used, sizeof message - used, format, arguments);
    va_end(arguments);
    if (status != ZC_OK && status != source->status && source->status <= ZC_NO)
        source->status = zc_fail(source->error, status, "%s", message);
    if (source->options && source->options->on_note)
        source->options->on_note(&(zc_note){status, line, message}, source->options->note_context);
}

static void cannot_read(zc_source *source, int cause)
{
    zc_stop(source, ZC_BAD_FILE, 0, "cannot read %s: %s", source->name, strerror(cause));
}

void zc_source_open(zc_source *source, const zc_text *text, const zc_options *options,
                    zc_error *error)
{
    *source =
        (zc_source){text, options, text->name ? text->name : "the text", error, .counted = "line"};
    FILE *stream = text->bytes ? NULL : text->stream;
    if (!text->bytes && !stream && text->name && (stream = fopen(text->name, "re")) == NULL)
        cannot_read(source, errno);
    if (stream)
        flockfile(stream);
    source->decoder = (zc_decoder){stream, text->bytes, text->bytes ? text->size : 0};
}

zc_status zc_source_close(zc_source *source)
{
    FILE *const stream = source->decoder.stream;
    if (stream)
        funlockfile(stream);
    if (stream && stream != source->text->stream)
        fclose(stream);
    free(source->current.bytes);
    free(source->ahead.bytes);
    return source->status;
}

/* Room for one more character, and the zero that ends a line. */
enum { SPARE = 16 };

static bool make_room(zc_source *source, zc_buffer *buffer, size_t wanted)
{
    if (wanted > ZC_MAX_HELD_TEXT + SPARE) {
        zc_stop(source, ZC_LIMIT, source->lines_decoded,
                "the text that must be held whole passes the limit of %" PRIu64
                " MiB; put each figure or term on a line of its own",
                ZC_MAX_HELD_TEXT >> 20);
        return false;
    }
    if (wanted <= buffer->capacity)
        return true;
    const size_t doubled = 2 * wanted + 256, most = ZC_MAX_HELD_TEXT + SPARE;
    const size_t capacity = doubled < most ? doubled : most;
    char *const bytes = realloc(buffer->bytes, capacity);
    if (!bytes) {
        zc_stop_for_memory(source);
        return false;
    }
    *buffer = (zc_buffer){bytes, buffer->used, capacity};
    return true;
}

/* Appends a line and its zero byte. */
static bool decode_line(zc_source *source, zc_buffer *buffer)
{
    const size_t start = buffer->used;
    zc_decoded end = source->is_binary_stl ? ZC_DECODED_ZERO : ZC_DECODED_FULL;
    if (!source->is_binary_stl && source->lines_decoded++ == 0 &&
        zc_start_decoding(&source->decoder) && make_room(source, buffer, start + SPARE)) {
        source->is_binary_stl = true;
        buffer->used += (size_t)snprintf(buffer->bytes + start, SPARE, "solid");
        end = ZC_DECODED_LINE;
    }
    while (end == ZC_DECODED_FULL && make_room(source, buffer, buffer->used + SPARE))
        end =
            zc_decode(&source->decoder, buffer->bytes, &buffer->used, buffer->capacity - SPARE + 1);
    if (source->decoder.failure)
        cannot_read(source, source->decoder.failure);
    if (end == ZC_DECODED_ZERO)
        zc_refuse_at(source, source->lines_decoded,
                     "this is not text; save the file as plain text or CSV");
    if (source->stopped || (end == ZC_DECODED_ALL && buffer->used == start))
        return false;
    source->decoder.is_unended = end == ZC_DECODED_ALL;
    buffer->bytes[buffer->used++] = '\0';
    return true;
}

const char *zc_line_ahead(zc_source *source, size_t *place)
{
    const size_t start = source->next + *place;
    if (source->stopped || (start == source->ahead.used && !decode_line(source, &source->ahead)))
        return NULL;
    *place += strlen(source->ahead.bytes + start) + 1;
    return source->ahead.bytes + start;
}

static bool take_line_ahead(zc_source *source)
{
    const char *const line = source->ahead.bytes + source->next;
    const size_t size = strlen(line) + 1;
    if (!make_room(source, &source->current, source->current.used + size))
        return false;
    memcpy(source->current.bytes + source->current.used, line, size);
    source->current.used += size;
    source->next += size;
    if (source->next == source->ahead.used)
        source->next = source->ahead.used = 0;
    return true;
}

/* A spreadsheet's error value starts like a comment, and would take its row with it. */
static void refuse_spoilt_cell(zc_source *source, const char *line)
{
    static const char *const values[] = {"#DIV/0!", "#N/A",   "#NAME?",  "#NULL!",  "#NUM!",
                                         "#REF!",   "#CALC!", "#VALUE!", "#SPILL!", "#ERROR!"};
    const char *const mark = strchr(line, '#');
    for (size_t i = 0; mark && i < ZC_LENGTH(values); i++)
        if (strncmp(mark, values[i], strlen(values[i])) == 0)
            zc_refuse(source, "'%s' is a spreadsheet's error, not a number", values[i]);
}

bool zc_continue_line(zc_source *source, size_t kept)
{
    source->current.used = kept;
    if (source->stopped ||
        !(source->ahead.used > 0 ? take_line_ahead(source) : decode_line(source, &source->current)))
        return false;
    source->line = source->current.bytes;
    source->line_number++;
    refuse_spoilt_cell(source, source->line + kept);
    return !source->stopped;
}

bool zc_next_line(zc_source *source)
{
    return zc_continue_line(source, 0);
}

bool zc_next_bytes(zc_source *source, uint8_t *bytes, size_t count)
{
    source->is_binary_stl = false;
    const bool are_there = !source->stopped && source->ahead.used == 0 &&
                           zc_take_bytes(&source->decoder, bytes, count) == count;
    if (source->decoder.failure)
        cannot_read(source, source->decoder.failure);
    return are_there;
}
