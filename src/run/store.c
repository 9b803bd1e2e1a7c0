#include "run/store.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#include "atomic_file.h"
#include "base/error.h"

/* The version also covers what the tasks of a job are: see count/plan.h. */
enum { FORMAT_VERSION = 1, HEADER_WORDS = 15, WORD_BYTES = 8 };
_Static_assert(sizeof(zc_header) == HEADER_WORDS * sizeof(uint64_t), "a header is plain words");

/* The bytes 0x89 "zcubes\n". */
static const uint64_t magic = UINT64_C(0x0a73656275637a89);

/* Bytes on their way to or from a file, with their FNV-1a checksum. */
typedef struct {
    FILE *stream;
    uint64_t checksum;
    bool ended;
} channel;

static channel channel_on(FILE *stream)
{
    return (channel){stream, UINT64_C(0xcbf29ce484222325), false};
}

static uint8_t checked(channel *file, uint8_t byte)
{
    file->checksum = (file->checksum ^ byte) * UINT64_C(0x100000001b3);
    return byte;
}

/* ---- Writing ---- */

static void put_byte(channel *file, uint8_t byte)
{
    putc_unlocked(checked(file, byte), file->stream);
}

static void put_word(channel *file, uint64_t word)
{
    for (uint32_t i = 0; i < WORD_BYTES; i++)
        put_byte(file, (uint8_t)(word >> 8 * i));
}

/* LEB128: seven bits a byte, because most limbs are short. */
static void put_limb(channel *file, uint64_t limb)
{
    for (; limb >= 0x80; limb >>= 7)
        put_byte(file, (uint8_t)(limb | 0x80));
    put_byte(file, (uint8_t)limb);
}

static zc_status cannot_write(const char *path, zc_error *error)
{
    return zc_fail(error, ZC_IO, "cannot write %s: %s", path, strerror(errno));
}

zc_status zc_save(const zc_state *state, const char *path, zc_error *error)
{
    zc_atomic_file output;
    if (!zc_atomic_open(&output, path))
        return cannot_write(path, error);
    const zc_header header = {state->identity, state->tasks_left, state->first_used,
                              state->end_used};
    uint64_t words[HEADER_WORDS];
    memcpy(words, &header, sizeof words);

    channel file = channel_on(output.stream);
    put_word(&file, magic);
    put_word(&file, FORMAT_VERSION);
    for (uint32_t i = 0; i < HEADER_WORDS; i++)
        put_word(&file, words[i]);
    for (uint64_t i = 0; i < zc_done_bytes(state->identity.tasks); i++)
        put_byte(&file, state->done[i]);
    for (uint64_t i = state->first_used; i < state->end_used; i++)
        put_limb(&file, state->sum[i]);
    put_word(&file, file.checksum);
    return zc_atomic_commit(&output) ? ZC_OK : cannot_write(path, error);
}

zc_status zc_check_writable(const char *path, zc_error *error)
{
    /* Opening a pipe only to close it would end its reader. */
    struct stat facts;
    if (stat(path, &facts) == 0 && S_ISFIFO(facts.st_mode))
        return ZC_OK;
    zc_atomic_file output;
    if (!zc_atomic_open(&output, path))
        return cannot_write(path, error);
    zc_atomic_discard(&output);
    return ZC_OK;
}

/* ---- Reading ---- */

static uint8_t get_byte(channel *file)
{
    const int byte = getc_unlocked(file->stream);
    file->ended = file->ended || byte == EOF;
    return checked(file, byte == EOF ? 0 : (uint8_t)byte);
}

static uint64_t get_word(channel *file)
{
    uint64_t word = 0;
    for (uint32_t i = 0; i < WORD_BYTES; i++)
        word |= (uint64_t)get_byte(file) << 8 * i;
    return word;
}

static uint64_t get_limb(channel *file)
{
    uint64_t limb = 0;
    for (uint32_t shift = 0; shift < 64; shift += 7) {
        const uint8_t byte = get_byte(file);
        limb |= (uint64_t)(byte & 0x7f) << shift;
        if (byte < 0x80)
            break;
    }
    return limb;
}

/* Adds to `state`, if there is one. Returns whether the file is sound. */
static bool get_body(channel *file, const zc_header *header, zc_state *state)
{
    const zc_identity *const identity = &header->identity;
    if (header->first_used > header->end_used || header->end_used > identity->limbs ||
        identity->part < 1 || identity->part > identity->parts || identity->parts > ZC_MAX_PARTS)
        return false;
    for (uint64_t i = 0; i < zc_done_bytes(identity->tasks) && !file->ended; i++) {
        const uint8_t bits = get_byte(file);
        if (state)
            state->done[i] |= bits;
    }
    bool carry = false;
    for (uint64_t i = header->first_used; i < header->end_used && !file->ended; i++) {
        const uint64_t limb = get_limb(file);
        if (state) {
            const bool from_carry = __builtin_add_overflow(state->sum[i], carry, &state->sum[i]);
            carry = __builtin_add_overflow(state->sum[i], limb, &state->sum[i]) || from_carry;
        }
    }
    const uint64_t expected = file->checksum;
    return get_word(file) == expected && !file->ended && getc_unlocked(file->stream) == EOF;
}

static zc_status get_file(zc_header *header, zc_state *state, FILE *stream, const char *path,
                          zc_error *error)
{
    channel file = channel_on(stream);
    if (get_word(&file) != magic)
        return zc_fail(error, ZC_BAD_FILE,
                       "%s is not a zcubes checkpoint or part, or its start is damaged", path);
    const uint64_t version = get_word(&file);
    if (version != FORMAT_VERSION && !file.ended)
        return zc_fail(error, ZC_BAD_FILE,
                       "%s has format version %" PRIu64 ": it is damaged, or needs a later zcubes",
                       path, version);
    uint64_t words[HEADER_WORDS];
    for (uint32_t i = 0; i < HEADER_WORDS; i++)
        words[i] = get_word(&file);
    if (state && memcmp(header, words, sizeof words) != 0)
        return zc_fail(error, ZC_BAD_FILE, "%s changed while it was being read", path);
    memcpy(header, words, sizeof words);
    if (!get_body(&file, header, state))
        return zc_fail(error, ZC_BAD_FILE, "%s is damaged: %s; restore it or compute it again",
                       path, file.ended ? "it ends early" : "it fails its checksum");
    return ZC_OK;
}

static zc_status read_file(zc_header *header, zc_state *state, const char *path, zc_error *error)
{
    struct stat facts;
    if (stat(path, &facts) == 0 && !S_ISREG(facts.st_mode))
        return zc_fail(error, ZC_BAD_FILE, "%s is not a regular file, as a checkpoint or part is",
                       path);
    FILE *const stream = fopen(path, "re");
    if (!stream)
        return zc_fail(error, ZC_BAD_FILE, "cannot read %s: %s", path, strerror(errno));
    const zc_status status = get_file(header, state, stream, path, error);
    fclose(stream);
    return status;
}

zc_status zc_read_header(zc_header *header, const char *path, zc_error *error)
{
    return read_file(header, NULL, path, error);
}

zc_status zc_load(zc_state *state, const zc_header *header, const char *path, zc_error *error)
{
    zc_header again = *header;
    zc_state_use(state, header->first_used, header->end_used);
    return read_file(&again, state, path, error);
}
