#include "text/decoder.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "array.h"
#include "text/span.h"

enum { END = -1, DROPPED = -2, REPLACEMENT = 0xfffd };

/* ---- Bytes ---- */

/* After the stream gave no byte. One that does not block is waited for. */
static bool may_try_again(zc_decoder *decoder)
{
    const int cause = ferror(decoder->stream) ? errno : 0;
    if (cause != EAGAIN && cause != EINTR) {
        decoder->failure = cause;
        decoder->ended = true;
        return false;
    }
    clearerr(decoder->stream);
    poll(&(struct pollfd){fileno(decoder->stream), POLLIN}, 1, cause == EAGAIN ? -1 : 0);
    return true;
}

static inline int32_t next_byte(zc_decoder *decoder)
{
    if (decoder->early_count > 0)
        return decoder->early[--decoder->early_count];
    if (decoder->left > 0) {
        decoder->left--;
        return (uint8_t)*decoder->bytes++;
    }
    int32_t byte = EOF;
    if (decoder->stream && !decoder->ended)
        while ((byte = getc_unlocked(decoder->stream)) == EOF && may_try_again(decoder))
            continue;
    return byte;
}

static uint32_t take_bytes(zc_decoder *decoder, uint8_t *bytes, uint32_t wanted)
{
    uint32_t count = 0;
    for (int32_t byte; count < wanted && (byte = next_byte(decoder)) != EOF;)
        bytes[count++] = (uint8_t)byte;
    return count;
}

static void give_back(zc_decoder *decoder, const uint8_t *bytes, uint32_t count)
{
    while (count > 0)
        decoder->early[decoder->early_count++] = bytes[--count];
}

/* Text has no zero characters, so without a mark the zero bytes at the start tell the encoding. */
static void detect_encoding(zc_decoder *decoder)
{
    uint8_t b[4] = {1, 1, 1, 1};
    give_back(decoder, b, take_bytes(decoder, b, 4));
    const bool little_mark = b[0] == 0xff && b[1] == 0xfe, big_mark = b[0] == 0xfe && b[1] == 0xff;
    const bool has_zero = !b[0] || !b[1] || !b[2] || !b[3];
    decoder->big_endian = !little_mark && (big_mark || !b[0] || (b[1] && !b[2] && b[3]));
    decoder->unit = (!b[0] && !b[1]) || (!b[2] && !b[3])  ? 4
                    : little_mark || big_mark || has_zero ? 2
                                                          : 1;
}

/* STL has no signature, but its number of triangles ends in a zero byte. Who types or pipes a
 * figure is not kept waiting for that: a header with several lines starts with a word. */
bool zc_start_decoding(zc_decoder *decoder)
{
    detect_encoding(decoder);
    if (decoder->stream && isatty(fileno(decoder->stream)))
        return false;
    uint8_t head[ZC_STL_HEAD];
    uint32_t count = 0;
    bool has_zero = false;
    while (count < ZC_STL_HEAD && take_bytes(decoder, &head[count], 1) == 1) {
        if (++count % decoder->unit == 0)
            has_zero |= memcmp(head + count - decoder->unit, "\0\0\0", decoder->unit) == 0;
        if (head[count - 1] == '\n' && !has_zero && !zc_is_ascii_letter((char)head[0]))
            break;
    }
    give_back(decoder, head, count);
    return count == ZC_STL_HEAD && has_zero && head[ZC_STL_HEAD - 1] == 0;
}

size_t zc_take_bytes(zc_decoder *decoder, uint8_t *bytes, size_t wanted)
{
    if (decoder->after_return && take_bytes(decoder, bytes, 1) == 1 && *bytes != '\n')
        give_back(decoder, bytes, 1);
    decoder->after_return = false;
    return take_bytes(decoder, bytes, (uint32_t)wanted);
}

/* ---- Characters ---- */

static int32_t next_wide(zc_decoder *decoder)
{
    uint8_t bytes[4];
    const uint32_t count = take_bytes(decoder, bytes, decoder->unit);
    if (count < decoder->unit) /* a cut character must not pass for the end */
        return count == 0 ? END : REPLACEMENT;
    uint32_t value = 0;
    for (uint32_t i = 0; i < count; i++)
        value = value << 8 | bytes[decoder->big_endian ? i : count - 1 - i];
    return value > 0xffff || (value >= 0xd800 && value < 0xe000) ? REPLACEMENT : (int32_t)value;
}

static int32_t next_utf8(zc_decoder *decoder)
{
    const int32_t lead = next_byte(decoder);
    if (lead < 0x80)
        return lead == EOF ? END : lead;
    const uint32_t wanted = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    uint8_t rest[3];
    const uint32_t count = take_bytes(decoder, rest, wanted);
    int32_t value = lead & 0x3f >> wanted;
    bool valid = wanted > 0 && count == wanted;
    for (uint32_t i = 0; i < count; i++) {
        valid = valid && (rest[i] & 0xc0) == 0x80;
        value = value << 6 | (rest[i] & 0x3f);
    }
    if (valid)
        return value > 0xffff || value < 0x80 ? REPLACEMENT : value;
    give_back(decoder, rest, count);
    decoder->has_foreign = true;
    if (lead >= 0x91 && lead <= 0x94)
        return '"';
    if (lead == 0x95)
        return '*';
    return lead == 0x96 || lead == 0x97 ? '-' : lead < 0xa0 ? REPLACEMENT : lead;
}

static int32_t plain_form(int32_t c)
{
    /* Ascending. The pieces of tall brackets and of boxes are what SymPy, Julia and Polars print.
     */
    static const struct {
        int32_t first, last, plain;
    } forms[] = {{0x0b, 0x0c, ' '},         {0x1a, 0x1a, DROPPED},    {0x85, 0x85, '\n'},
                 {0xa0, 0xa0, ' '},         {0xb7, 0xb7, '*'},        {0xd7, 0xd7, '*'},
                 {0x304, 0x304, 0x305},     {0x1d40, 0x1d40, '~'},    {0x2000, 0x200a, ' '},
                 {0x200b, 0x200f, DROPPED}, {0x2010, 0x2015, '-'},    {0x2018, 0x201b, '\''},
                 {0x201c, 0x201f, '"'},     {0x2022, 0x2023, '*'},    {0x2028, 0x2029, '\n'},
                 {0x202a, 0x202e, DROPPED}, {0x202f, 0x202f, ' '},    {0x2032, 0x2032, '\''},
                 {0x2044, 0x2044, '/'},     {0x205f, 0x205f, ' '},    {0x2060, 0x2060, DROPPED},
                 {0x2212, 0x2212, '-'},     {0x2215, 0x2215, '/'},    {0x22c5, 0x22c5, '*'},
                 {0x239b, 0x239d, '('},     {0x239e, 0x23a0, ')'},    {0x23a1, 0x23a3, '['},
                 {0x23a4, 0x23a6, ']'},     {0x2500, 0x2501, '-'},    {0x2502, 0x250b, '|'},
                 {0x250c, 0x2550, '-'},     {0x2551, 0x2551, '|'},    {0x2552, 0x2570, '-'},
                 {0x25aa, 0x25aa, '*'},     {0x25cf, 0x25cf, '*'},    {0x25e6, 0x25e6, '*'},
                 {0x27e8, 0x27e8, '<'},     {0x27e9, 0x27e9, '>'},    {0x3000, 0x3000, ' '},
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

/* The common case, without the tests for the others. Returns where the copy ends. */
static size_t copy_ascii(zc_decoder *decoder, char *line, size_t used, size_t full)
{
    if (decoder->unit != 1 || decoder->after_return)
        return used;
    for (int32_t byte; used + 1 < full && (byte = next_byte(decoder)) != EOF;
         line[used++] = (char)byte)
        if (byte < ' ' || byte > '~') {
            give_back(decoder, &(uint8_t){(uint8_t)byte}, 1);
            break;
        }
    return used;
}

static int32_t next_character(zc_decoder *decoder)
{
    const int32_t c = decoder->unit == 1 ? next_utf8(decoder) : next_wide(decoder);
    decoder->has_mark |= c == 0xfeff;
    decoder->has_return |= c == '\r';
    decoder->has_tab |= c == '\t';
    decoder->has_faint_dot |= c == 0xb7 || c == 0x22c5 || c == 0x25e6;
    decoder->has_foreign |=
        c > '~' ? c != 0xfeff : c > 0 && c < ' ' && !zc_is_in((char)c, "\t\n\r");
    return plain_form(c);
}

zc_decoded zc_decode(zc_decoder *decoder, char *line, size_t *used, size_t full)
{
    while (*used < full) {
        *used = copy_ascii(decoder, line, *used, full);
        const int32_t c = next_character(decoder);

        /* CR LF is one ending. */
        const bool continues_ending = decoder->after_return && c == '\n';
        decoder->after_return = c == '\r';
        if (c == DROPPED || continues_ending)
            continue;
        if (c == '\n' || c == '\r')
            return ZC_DECODED_LINE;
        if (c == END || c == 0)
            return c == END ? ZC_DECODED_ALL : ZC_DECODED_ZERO;
        *used += put_utf8(line + *used, c);
    }
    return ZC_DECODED_FULL;
}
