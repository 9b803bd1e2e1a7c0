#include "run/store.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "array.h"
#include "atomic_file.h"
#include "base/error.h"
#include "checkpoint_files.h"
#include "run/packing.h"

/* A header is plain words up to its plan. */
enum {
    WORD_BYTES = 8,
    VERSION_1_WORDS = offsetof(zc_header, revision) / WORD_BYTES,
    HEADER_WORDS = offsetof(zc_header, plan) / WORD_BYTES
};

/* The bytes 0x89 "zcubes\n". */
static const uint64_t magic = UINT64_C(0x0a73656275637a89);

/* Bytes on their way to or from a file. Their FNV-1a checksum is a chain of products, one for each
 * byte, which sets the pace. So the last product is left open, and a limb of 0 only adds to its
 * factor. */
typedef struct {
    FILE *stream;
    uint64_t mixed, factor;
    bool ended;
} channel;

static const uint64_t fnv_prime = UINT64_C(0x100000001b3);

/* The stream's own buffer is short enough for system calls to take a good part of the time. */
typedef char stream_buffer[1 << 15];

static channel channel_on(FILE *stream, stream_buffer buffer)
{
    setvbuf(stream, buffer, _IOFBF, sizeof(stream_buffer));
    return (channel){stream, UINT64_C(0xcbf29ce484222325), 1, false};
}

static uint64_t checksum_of(const channel *file)
{
    return file->mixed * file->factor;
}

static inline uint8_t checked(channel *file, uint8_t byte)
{
    file->mixed = checksum_of(file) ^ byte;
    file->factor = fnv_prime;
    return byte;
}

static inline uint8_t checked_zero(channel *file)
{
    file->factor *= fnv_prime;
    return 0;
}

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "a block is stored as it lies in memory");

/* A block enters the checksum as its remainder by a prime, which is found twenty times as fast. */
static void check_block(channel *file, const zc_packed_block *block, size_t words)
{
    const uint64_t rest = mpn_mod_1(block->words, (mp_size_t)words, UINT64_C(0x3243f6a8885a309d));
    for (uint32_t i = 0; i < WORD_BYTES; i++)
        checked(file, (uint8_t)(rest >> 8 * i));
}

static size_t limbs_of_block(const zc_header *header, uint64_t first)
{
    return header->end_used - first < ZC_BLOCK_LIMBS ? header->end_used - first : ZC_BLOCK_LIMBS;
}

/* ---- Writing ---- */

static inline void put_byte(channel *file, uint8_t byte)
{
    putc_unlocked(checked(file, byte), file->stream);
}

static inline void put_word(channel *file, uint64_t word)
{
    for (uint32_t i = 0; i < WORD_BYTES; i++)
        put_byte(file, (uint8_t)(word >> 8 * i));
}

/* LEB128: seven bits a byte, because most limbs are short. */
static inline void put_limb(channel *file, uint64_t limb)
{
    if (limb == 0) {
        putc_unlocked(checked_zero(file), file->stream);
        return;
    }
    for (; limb >= 0x80; limb >>= 7)
        put_byte(file, (uint8_t)(limb | 0x80));
    put_byte(file, (uint8_t)limb);
}

static void put_limbs(channel *file, const zc_state *state)
{
    channel copy = *file; /* which stays in registers */
    const mp_limb_t *const sum = state->sum;
    for (uint64_t i = state->header.first_used, end = state->header.end_used; i < end; i++)
        put_limb(&copy, sum[i]);
    *file = copy;
}

static void put_blocks(channel *file, const zc_state *state)
{
    const zc_header *const header = &state->header;
    for (uint64_t i = header->first_used; i < header->end_used; i += ZC_BLOCK_LIMBS) {
        zc_packed_block block;
        zc_pack(&block, state->sum + i, limbs_of_block(header, i));
        const size_t words = zc_packed_words(block.words[0]);
        check_block(file, &block, words);
        fwrite(block.words, WORD_BYTES, words, file->stream);
    }
}

static zc_status cannot_write(const char *path, zc_error *error)
{
    return zc_fail(error, ZC_IO, "cannot write %s: %s", path, strerror(errno));
}

static zc_status write_state(const zc_state *state, const char *path,
                             bool (*open_output)(zc_atomic_file *file, const char *path),
                             zc_error *error)
{
    zc_atomic_file output;
    if (!open_output(&output, path))
        return cannot_write(path, error);
    const zc_header *const header = &state->header;
    uint64_t words[HEADER_WORDS];
    memcpy(words, header, sizeof words);

    stream_buffer buffer;
    channel file = channel_on(output.stream, buffer);
    put_word(&file, magic);
    for (uint32_t i = 0; i < HEADER_WORDS; i++)
        put_word(&file, words[i]);
    for (uint64_t i = 0; i < header->plan_words; i++)
        put_limb(&file, header->plan[i]);
    for (uint64_t i = 0; i < zc_done_bytes(header->tasks); i++)
        put_byte(&file, state->done[i]);
    (header->version == ZC_PACKED_FORMAT ? put_blocks : put_limbs)(&file, state);
    put_word(&file, checksum_of(&file));
    return zc_atomic_commit(&output) ? ZC_OK : cannot_write(path, error);
}

zc_status zc_save(const zc_state *state, const char *path, zc_error *error)
{
    return write_state(state, path, zc_atomic_open, error);
}

zc_status zc_save_part(const zc_state *state, const char *path, zc_error *error)
{
    return write_state(state, path, zc_atomic_open_result, error);
}

zc_status zc_check_writable(const char *path, const char *checkpoint, zc_error *error)
{
    if (checkpoint && zc_is_lock_of(path, checkpoint))
        return zc_fail(error, ZC_INVALID,
                       "%s is the lock of the checkpoint; give the part another name", path);

    /* Opening a pipe only to close it would end its reader. */
    struct stat facts;
    if (stat(path, &facts) == 0 && S_ISFIFO(facts.st_mode))
        return ZC_OK;
    zc_atomic_file output;
    if (!zc_atomic_open_result(&output, path))
        return cannot_write(path, error);
    zc_atomic_discard(&output);
    return ZC_OK;
}

/* ---- Reading ---- */

static inline uint8_t get_unchecked(channel *file)
{
    const int byte = getc_unlocked(file->stream);
    if (byte != EOF)
        return (uint8_t)byte;
    file->ended = true;
    return 0;
}

static uint8_t get_byte(channel *file)
{
    return checked(file, get_unchecked(file));
}

static uint64_t get_word(channel *file)
{
    uint64_t word = 0;
    for (uint32_t i = 0; i < WORD_BYTES; i++)
        word |= (uint64_t)get_byte(file) << 8 * i;
    return word;
}

static inline uint64_t get_limb(channel *file)
{
    uint8_t byte = get_unchecked(file);
    if (byte == 0)
        return checked_zero(file);
    uint64_t limb = checked(file, byte) & 0x7f;
    for (uint32_t shift = 7; byte >= 0x80 && shift < 64; shift += 7) {
        byte = checked(file, get_unchecked(file));
        limb |= (uint64_t)(byte & 0x7f) << shift;
    }
    return limb;
}

typedef struct {
    channel file;
    const char *path;
    zc_error *error;
    stream_buffer buffer;
} reading;

static zc_status damaged(const reading *in, const char *cause)
{
    return zc_fail(in->error, ZC_BAD_FILE, "%s is damaged: %s; restore it or compute it again",
                   in->path, in->file.ended ? "it ends early" : cause);
}

static zc_status open_file(reading *in, const char *path, zc_error *error)
{
    struct stat facts;
    if (stat(path, &facts) == 0 && !S_ISREG(facts.st_mode))
        return zc_fail(error, ZC_BAD_FILE, "%s is not a regular file, as a checkpoint or part is",
                       path);
    FILE *const stream = fopen(path, "re");
    if (!stream)
        return zc_fail(error, ZC_BAD_FILE, "cannot read %s: %s", path, strerror(errno));
    in->file = channel_on(stream, in->buffer);
    in->path = path;
    in->error = error;
    return ZC_OK;
}

static bool is_possible(const zc_header *header)
{
    return header->first_used <= header->end_used && header->end_used <= header->limbs &&
           header->part >= 1 && header->part <= header->parts && header->parts <= ZC_MAX_PARTS &&
           (header->version == 1 ||
            (header->share.step >= 1 && header->share.end <= header->tasks &&
             header->share.step <= ZC_MAX_PARTS));
}

static zc_status get_header(zc_header *header, reading *in)
{
    if (get_word(&in->file) != magic)
        return zc_fail(in->error, ZC_BAD_FILE,
                       "%s is not a zcubes checkpoint or part, or its start is damaged", in->path);
    uint64_t words[HEADER_WORDS] = {get_word(&in->file)};
    const uint64_t version = words[0];
    if ((version < 1 || version > ZC_PACKED_FORMAT) && !in->file.ended)
        return zc_fail(in->error, ZC_BAD_FILE,
                       "%s has format version %" PRIu64 ": it is damaged, or needs a later zcubes",
                       in->path, version);
    for (uint32_t i = 1; i < (version == 1 ? VERSION_1_WORDS : HEADER_WORDS); i++)
        words[i] = get_word(&in->file);
    memcpy(header, words, sizeof words);
    if (!is_possible(header))
        return damaged(in, "it fails its checksum");

    /* The plan grows as it is read, since its length is not yet to be trusted. */
    size_t capacity = 0;
    for (uint64_t i = 0; i < header->plan_words && !in->file.ended; i++) {
        uint64_t *const plan = zc_grow(header->plan, &capacity, i, sizeof *plan);
        if (!plan)
            return zc_out_of_memory(in->error);
        header->plan = plan;
        plan[i] = get_limb(&in->file);
    }
    return ZC_OK;
}

static zc_status get_checksum(reading *in)
{
    const uint64_t expected = checksum_of(&in->file);
    const bool sound =
        get_word(&in->file) == expected && !in->file.ended && getc_unlocked(in->file.stream) == EOF;
    return sound ? ZC_OK : damaged(in, "it fails its checksum");
}

/* These two add the file's sum to `sum`, or with NULL only read it. */
static zc_status get_limbs(mp_limb_t *sum, const zc_header *header, reading *in)
{
    channel file = in->file; /* a copy, which stays in registers */
    bool carry = false;
    for (uint64_t i = header->first_used, end = header->end_used; i < end && !file.ended; i++) {
        const uint64_t limb = get_limb(&file);
        if (!sum || (limb == 0 && !carry))
            continue;
        const bool from_carry = __builtin_add_overflow(sum[i], carry, &sum[i]);
        carry = __builtin_add_overflow(sum[i], limb, &sum[i]) || from_carry;
    }
    in->file = file;
    return get_checksum(in);
}

static zc_status get_blocks(mp_limb_t *sum, const zc_header *header, reading *in)
{
    channel *const file = &in->file;
    zc_packed_block block = {{0}};
    mp_limb_t carry = 0;
    for (uint64_t i = header->first_used; i < header->end_used; i += ZC_BLOCK_LIMBS) {
        file->ended = fread(block.words, WORD_BYTES, 1, file->stream) < 1;
        const size_t words = file->ended ? 0 : zc_packed_words(block.words[0]);
        if (words > 1)
            file->ended = fread(block.words + 1, WORD_BYTES, words - 1, file->stream) < words - 1;
        if (words == 0 || file->ended)
            return damaged(in, "it fails its checksum");
        check_block(file, &block, words);
        if (!sum || (words == 1 && !carry))
            continue;
        mp_limb_t limbs[ZC_BLOCK_LIMBS];
        zc_unpack(limbs, &block);
        const mp_size_t count = (mp_size_t)limbs_of_block(header, i);
        carry = mpn_add_1(limbs, limbs, count, carry);
        carry += mpn_add_n(sum + i, sum + i, limbs, count);
    }
    return get_checksum(in);
}

static zc_status get_sum(mp_limb_t *sum, const zc_header *header, reading *in)
{
    return (header->version == ZC_PACKED_FORMAT ? get_blocks : get_limbs)(sum, header, in);
}

static zc_status check_the_rest(const zc_header *header, reading *in)
{
    for (uint64_t i = 0; i < zc_done_bytes(header->tasks) && !in->file.ended; i++)
        get_byte(&in->file);
    return get_sum(NULL, header, in);
}

static zc_status read_header(zc_header *header, const char *path, bool checking, zc_error *error)
{
    *header = (zc_header){0};
    reading in;
    zc_status status = open_file(&in, path, error);
    if (status != ZC_OK)
        return status;
    status = get_header(header, &in);
    if (status == ZC_OK && (checking || in.file.ended))
        status = check_the_rest(header, &in);
    fclose(in.file.stream);
    return status;
}

zc_status zc_read_header(zc_header *header, const char *path, zc_error *error)
{
    return read_header(header, path, true, error);
}

zc_status zc_peek_at_header(zc_header *header, const char *path, zc_error *error)
{
    return read_header(header, path, false, error);
}

static zc_status add_tasks(zc_state *state, const zc_header *header, reading *in)
{
    uint64_t done = 0;
    for (uint64_t i = 0; i < zc_done_bytes(header->tasks); i++) {
        const uint8_t bits = get_byte(&in->file);
        for (uint64_t task = 8 * i; bits >> task % 8 != 0 && task < 8 * i + 8; task++) {
            if (!(bits >> task % 8 & 1))
                continue;
            if (!zc_share_has(header->share, task) || zc_is_done(state, task))
                return zc_fail(in->error, ZC_BAD_FILE,
                               "%s is damaged: it holds task %" PRIu64 ", which is another part's",
                               in->path, task);
            done++;
        }
        state->done[i] |= bits;
    }
    if (done + header->tasks_left != zc_share_size(header->share))
        return damaged(in, "it does not hold the tasks that it claims");
    state->header.tasks_left -= done;
    return ZC_OK;
}

static bool same_header(const zc_header *a, const zc_header *b)
{
    return memcmp(a, b, (size_t)(a->version == 1 ? VERSION_1_WORDS : HEADER_WORDS) * WORD_BYTES) ==
           0;
}

zc_status zc_load(zc_state *state, const zc_header *header, const char *path, zc_error *error)
{
    reading in;
    zc_header again = {0};
    zc_status status = open_file(&in, path, error);
    if (status != ZC_OK)
        return status;
    status = get_header(&again, &in);
    if (status == ZC_OK && !same_header(header, &again))
        status = zc_fail(error, ZC_BAD_FILE, "%s changed while it was being read", path);
    if (status == ZC_OK)
        status = add_tasks(state, header, &in);
    if (status == ZC_OK) {
        zc_state_use(state, header->first_used, header->end_used);
        status = get_sum(state->sum, header, &in);
    }
    free(again.plan);
    fclose(in.file.stream);
    return status;
}
