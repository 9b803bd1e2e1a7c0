#include "input/text_reader.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "array.h"

enum { END = -1, DROPPED = -2, REPLACEMENT = 0xfffd };

exit_code reader_open_stream(text_reader *reader, FILE *stream, const char *name)
{
    *reader = (text_reader){.stream = stream, .name = name, .line = malloc(LONGEST_LINE + 8)};
    return reader->line ? EXIT_DONE : out_of_memory();
}

exit_code reader_open(text_reader *reader, const char *path)
{
    if (!path || strcmp(path, "-") == 0)
        return reader_open_stream(reader, stdin, "standard input");
    *reader = (text_reader){0};
    FILE *const stream = fopen(path, "re");
    return stream ? reader_open_stream(reader, stream, path)
                  : refuse("cannot read %s: %s", path, strerror(errno));
}

void reader_close(text_reader *reader)
{
    if (reader->stream && reader->stream != stdin)
        fclose(reader->stream);
    free(reader->line);
    *reader = (text_reader){0};
}

void say_at(const text_reader *reader, uint64_t line, const char *format, ...)
{
    char message[3072];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    say("%s, line %" PRIu64 ": %s", reader->name, line, message);
}

/* ---- Bytes ---- */

static int32_t next_byte(text_reader *reader)
{
    return reader->ahead_count > 0 ? reader->ahead[--reader->ahead_count]
                                   : getc_unlocked(reader->stream);
}

static uint32_t take_bytes(text_reader *reader, uint8_t *bytes, uint32_t wanted)
{
    uint32_t count = 0;
    for (int32_t byte; count < wanted && (byte = next_byte(reader)) != EOF;)
        bytes[count++] = (uint8_t)byte;
    return count;
}

static void give_back(text_reader *reader, const uint8_t *bytes, uint32_t count)
{
    while (count > 0)
        reader->ahead[reader->ahead_count++] = bytes[--count];
}

/* Text has no zero characters, so without a mark the zero bytes at the start tell the encoding. */
static void detect_encoding(text_reader *reader)
{
    uint8_t b[4] = {1, 1, 1, 1};
    give_back(reader, b, take_bytes(reader, b, 4));
    const bool little_mark = b[0] == 0xff && b[1] == 0xfe, big_mark = b[0] == 0xfe && b[1] == 0xff;
    const bool has_zero = !b[0] || !b[1] || !b[2] || !b[3];
    reader->big_endian = !little_mark && (big_mark || !b[0] || (b[1] && !b[2] && b[3]));
    reader->unit = (!b[0] && !b[1]) || (!b[2] && !b[3])  ? 4
                   : little_mark || big_mark || has_zero ? 2
                                                         : 1;
}

/* ---- Characters ---- */

static int32_t next_wide(text_reader *reader)
{
    uint8_t bytes[4];
    const uint32_t count = take_bytes(reader, bytes, reader->unit);
    if (count < reader->unit) /* a cut character must not pass for the end */
        return count == 0 ? END : REPLACEMENT;
    uint32_t value = 0;
    for (uint32_t i = 0; i < count; i++)
        value = value << 8 | bytes[reader->big_endian ? i : count - 1 - i];
    return value > 0xffff || (value >= 0xd800 && value < 0xe000) ? REPLACEMENT : (int32_t)value;
}

static int32_t next_utf8(text_reader *reader)
{
    const int32_t lead = next_byte(reader);
    if (lead < 0x80)
        return lead == EOF ? END : lead;
    const uint32_t wanted = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    uint8_t rest[3];
    const uint32_t count = take_bytes(reader, rest, wanted);
    int32_t value = lead & 0x3f >> wanted;
    bool valid = wanted > 0 && count == wanted;
    for (uint32_t i = 0; i < count; i++) {
        valid = valid && (rest[i] & 0xc0) == 0x80;
        value = value << 6 | (rest[i] & 0x3f);
    }
    if (valid)
        return value > 0xffff || value < 0x80 ? REPLACEMENT : value;
    give_back(reader, rest, count);
    if (lead >= 0x91 && lead <= 0x94)
        return '"';
    return lead == 0x96 || lead == 0x97 ? '-' : lead < 0xa0 ? REPLACEMENT : lead;
}

static int32_t plain_form(int32_t c)
{
    static const struct {
        int32_t first, last, plain;
    } forms[] = {{0x0b, 0x0c, ' '},         {0x1a, 0x1a, DROPPED},     {0x85, 0x85, '\n'},
                 {0xa0, 0xa0, ' '},         {0xb7, 0xb7, '*'},         {0xd7, 0xd7, '*'},
                 {0x2000, 0x200a, ' '},     {0x200b, 0x200f, DROPPED}, {0x2010, 0x2015, '-'},
                 {0x2018, 0x201f, '"'},     {0x2028, 0x2029, '\n'},    {0x202a, 0x202e, DROPPED},
                 {0x202f, 0x202f, ' '},     {0x2044, 0x2044, '/'},     {0x205f, 0x205f, ' '},
                 {0x2060, 0x2060, DROPPED}, {0x2212, 0x2212, '-'},     {0x22c5, 0x22c5, '*'},
                 {0x27e8, 0x27e8, '<'},     {0x27e9, 0x27e9, '>'},     {0x3000, 0x3000, ' '},
                 {0xfe63, 0xfe63, '-'},     {0xfeff, 0xfeff, DROPPED}};
    if (c >= 0xff01 && c <= 0xff5e) /* the full-width forms */
        return c - 0xff01 + '!';
    for (size_t i = 0; (c < ' ' || c > '~') && i < ZC_LENGTH(forms) && forms[i].first <= c; i++)
        if (c <= forms[i].last)
            return forms[i].plain;
    return c;
}

static size_t put_utf8(char *at, int32_t c)
{
    if (c < 0x80) {
        *at = (char)c;
        return 1;
    }
    const size_t length = c < 0x800 ? 2 : 3;
    at[0] = (char)(length == 2 ? 0xc0 | c >> 6 : 0xe0 | c >> 12);
    for (size_t i = 1; i < length; i++)
        at[i] = (char)(0x80 | (c >> 6 * (length - 1 - i) & 0x3f));
    return length;
}

/* A spreadsheet's error value starts like a comment, and would take its row with it. */
static bool has_spoilt_cell(text_reader *reader)
{
    static const char *const values[] = {"#DIV/0!", "#N/A",  "#NAME?", "#NULL!",
                                         "#NUM!",   "#REF!", "#VALUE!"};
    const char *const mark = strchr(reader->line, '#');
    for (size_t i = 0; mark && i < ZC_LENGTH(values); i++)
        if (strncmp(mark, values[i], strlen(values[i])) == 0)
            reader->failure =
                refuse_line(reader, "'%s' is a spreadsheet's error, not a number", values[i]);
    return reader->failure != EXIT_DONE;
}

bool read_line(text_reader *reader)
{
    if (reader->unit == 0)
        detect_encoding(reader);
    reader->line_number++;
    for (size_t length = 0; reader->failure == EXIT_DONE;) {
        const int32_t c = plain_form(reader->unit == 1 ? next_utf8(reader) : next_wide(reader));

        /* CR LF is one ending. */
        const bool continues_ending = reader->after_return && c == '\n';
        reader->after_return = c == '\r';
        if (c == DROPPED || continues_ending)
            continue;
        if (c == END && ferror(reader->stream)) {
            reader->failure = refuse("cannot read %s: %s", reader->name, strerror(errno));
        } else if (c == END || c == '\n' || c == '\r') {
            reader->line[length] = '\0';
            return (c != END || length > 0) && !has_spoilt_cell(reader);
        } else if (c == 0) {
            reader->failure =
                refuse_line(reader, "this is not text; save the file as plain text or CSV");
        } else if (length >= LONGEST_LINE) {
            reader->failure =
                refuse_line(reader, "the line is longer than the limit of %d bytes", LONGEST_LINE);
        } else {
            length += put_utf8(reader->line + length, c);
        }
    }
    return false;
}
