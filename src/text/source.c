#include "text/source.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

#include "array.h"
#include "base/error.h"
#include "text/plain.h"
#include "text/span.h"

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
    source->input = (zc_input){stream, text->bytes, text->bytes ? text->size : 0};
}

zc_status zc_source_close(zc_source *source)
{
    FILE *const stream = source->input.stream;
    if (stream)
        funlockfile(stream);
    if (stream && stream != source->text->stream)
        fclose(stream);
    free(source->current.bytes);
    free(source->ahead.bytes);
    free(source->as_typed.bytes);
    free(source->plain_ahead.bytes);
    return source->status;
}

/* Room for a few more bytes, and the zero that ends a line. */
enum { SPARE = 16 };

static bool make_room(zc_source *source, zc_buffer *buffer, size_t wanted)
{
    if (wanted > ZC_MAX_HELD_TEXT + SPARE) {
        zc_stop(source, ZC_LIMIT, source->lines_taken,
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
static bool take_line(zc_source *source, zc_buffer *buffer)
{
    const size_t start = buffer->used;
    if (source->is_binary_stl)
        zc_refuse_encoding(source);
    if (source->stopped)
        return false;
    zc_line_end end = ZC_LINE_FULL;
    if (source->lines_taken++ == 0 && zc_starts_binary_stl(&source->input) &&
        make_room(source, buffer, start + SPARE)) {
        source->is_binary_stl = true;
        buffer->used += (size_t)snprintf(buffer->bytes + start, SPARE, "solid");
        end = ZC_LINE_ENDED;
    }
    while (end == ZC_LINE_FULL && make_room(source, buffer, buffer->used + SPARE))
        end = zc_take_line(&source->input, buffer->bytes, &buffer->used,
                           buffer->capacity - SPARE + 1);
    if (source->input.failure)
        cannot_read(source, source->input.failure);
    if (source->stopped || (end == ZC_INPUT_ENDED && buffer->used == start))
        return false;
    source->input.is_unended = end == ZC_INPUT_ENDED;
    buffer->bytes[buffer->used++] = '\0';
    return true;
}

static char *copy_line(zc_source *source, zc_buffer *buffer, const char *line)
{
    const size_t size = strlen(line) + 1;
    return make_room(source, buffer, size) ? memcpy(buffer->bytes, line, size) : NULL;
}

const char *zc_line_ahead(zc_source *source, size_t *place)
{
    const size_t start = source->next + *place;
    if (source->stopped || (start == source->ahead.used && !take_line(source, &source->ahead)))
        return NULL;
    const char *const line = source->ahead.bytes + start;
    *place += strlen(line) + 1;
    if (zc_is_plain(line))
        return line;
    char *const plain = copy_line(source, &source->plain_ahead, line);
    if (plain)
        zc_make_plain(plain);
    return plain;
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

void zc_refuse_encoding(zc_source *source)
{
    zc_refuse(source, "this is not UTF-8; save the file as plain text or CSV in UTF-8, or convert "
                      "it with 'iconv -f WINDOWS-1252 -t UTF-8', or -f UTF-16 if it has that");
}

/* Whether the line has the start of a comment, in any of the formats, before this byte. */
static bool follows_comment_sign(const char *line, const char *byte)
{
    for (const char *at = line; at < byte; at++)
        if (zc_is_in(*at, "#%") || zc_starts(at, "//") || zc_starts(at, "/*") ||
            zc_starts(at, "(*"))
            return true;
    line = zc_past_spaces(line);
    return zc_starts(line, "comment ") || zc_starts(line, "obj_info ") || zc_starts(line, "\\\\ ");
}

static void make_plain(zc_source *source, char *line)
{
    source->typed = zc_is_plain(line) ? line : copy_line(source, &source->as_typed, line);
    const char *const stray = source->typed == line ? NULL : zc_make_plain(line);
    if (stray && !source->in_comment && !follows_comment_sign(line, stray))
        zc_refuse_encoding(source);
}

bool zc_continue_line(zc_source *source, size_t kept)
{
    source->current.used = kept;
    if (source->stopped ||
        !(source->ahead.used > 0 ? take_line_ahead(source) : take_line(source, &source->current)))
        return false;
    source->line = source->current.bytes;
    source->line_number++;
    make_plain(source, source->line + kept);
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
                           zc_take_bytes(&source->input, bytes, count) == count;
    if (source->input.failure)
        cannot_read(source, source->input.failure);
    return are_there;
}
