#include "text/input.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

#include "text/span.h"

/* After the stream gave no byte. One that does not block is waited for. */
static bool may_try_again(zc_input *input)
{
    const int cause = ferror(input->stream) ? errno : 0;
    if (cause != EAGAIN && cause != EINTR) {
        input->failure = cause;
        input->ended = true;
        return false;
    }
    clearerr(input->stream);
    poll(&(struct pollfd){fileno(input->stream), POLLIN}, 1, cause == EAGAIN ? -1 : 0);
    return true;
}

static inline int32_t next_byte(zc_input *input)
{
    if (input->early_count > 0)
        return input->early[--input->early_count];
    if (input->left > 0) {
        input->left--;
        return (uint8_t)*input->bytes++;
    }
    int32_t byte = EOF;
    if (input->stream && !input->ended)
        while ((byte = getc_unlocked(input->stream)) == EOF && may_try_again(input))
            continue;
    return byte;
}

static uint32_t take_bytes(zc_input *input, uint8_t *bytes, uint32_t wanted)
{
    uint32_t count = 0;
    for (int32_t byte; count < wanted && (byte = next_byte(input)) != EOF;)
        bytes[count++] = (uint8_t)byte;
    return count;
}

static void give_back(zc_input *input, const uint8_t *bytes, uint32_t count)
{
    while (count > 0)
        input->early[input->early_count++] = bytes[--count];
}

/* STL has no signature, but its number of triangles ends in a zero byte. Who types or pipes a
 * figure is not kept waiting for that. Nor is UTF-16 taken for it, which is refused as text; nor
 * binary OFF. */
bool zc_starts_binary_stl(zc_input *input)
{
    if (input->stream && isatty(fileno(input->stream)))
        return false;
    const bool may_wait = input->stream && ftell(input->stream) < 0;
    uint8_t head[ZC_STL_HEAD];
    uint32_t count = 0;
    while (count < ZC_STL_HEAD && take_bytes(input, &head[count], 1) == 1)
        if (head[count++] == '\n' && may_wait && zc_is_in((char)*head, "([{<-0123456789"))
            break;
    give_back(input, head, count);
    return count == ZC_STL_HEAD && head[ZC_STL_HEAD - 1] == 0 &&
           !memmem(head, count, "OFF BINARY", strlen("OFF BINARY")) &&
           !(head[0] == 0xff && head[1] == 0xfe) &&
           !(head[0] && !head[1] && !head[3] && head[4] && !head[5]);
}

size_t zc_take_bytes(zc_input *input, uint8_t *bytes, size_t wanted)
{
    if (input->after_return && take_bytes(input, bytes, 1) == 1 && *bytes != '\n')
        give_back(input, bytes, 1);
    input->after_return = false;
    return take_bytes(input, bytes, (uint32_t)wanted);
}

zc_line_end zc_take_line(zc_input *input, char *line, size_t *used, size_t full)
{
    char *at = line + *used;
    int32_t byte = next_byte(input);
    if (input->after_return && byte == '\n')
        byte = next_byte(input);
    for (; byte > '\r' || (byte != '\n' && byte != '\r' && byte != EOF); byte = next_byte(input)) {
        *at++ = (char)(byte ? byte : 0xff);
        if (at >= line + full)
            break;
    }
    *used = (size_t)(at - line);
    input->after_return = byte == '\r';
    input->has_return |= byte == '\r';
    return byte == EOF                    ? ZC_INPUT_ENDED
           : byte == '\n' || byte == '\r' ? ZC_LINE_ENDED
                                          : ZC_LINE_FULL;
}
