/* Printed terms go in rounds of a few blocks. While the threads turn one round into text, the
 * caller's thread hands over the text of the round before, and reads the terms of the round after.
 */
#include "count/delivery.h"

#include <stdlib.h>

#include "base/error.h"
#include "base/tuning.h"
#include "count/terms.h"
#include "decimal.h"
#include "run/loop.h"
#include "run/machine.h"

/* A line, but for the digits of its value; and those of a zc_wide. */
enum { LINE_LENGTH = 3 * ZC_PRINTER_TEXT + 20 + DECIMAL_SLACK, WIDE_DIGITS = 78 };

/* The caller's thread has a third of the work, so more threads than this would wait for it. */
enum { BLOCK = ZC_TERMS_PRINTED_TOGETHER, MOST_THREADS = 4, MOST_BLOCKS = 2 * MOST_THREADS };

enum { NANOSECONDS_FOR_A_TERM = 50 };

typedef struct {
    zc_printer printer;
    size_t before, between, after; /* lengths */
} layout;

static layout layout_of(const zc_printer *printer)
{
    return (layout){*printer, strnlen(printer->before, ZC_PRINTER_TEXT),
                    strnlen(printer->between, ZC_PRINTER_TEXT),
                    strnlen(printer->after, ZC_PRINTER_TEXT)};
}

static inline char *put_line(char *at, const layout *form, uint64_t n, mpz_srcptr value)
{
    memcpy(at, form->printer.before, ZC_PRINTER_TEXT);
    at = put_unsigned(at + form->before, n);
    memcpy(at, form->printer.between, ZC_PRINTER_TEXT);
    at = put_big(at + form->between, value);
    memcpy(at, form->printer.after, ZC_PRINTER_TEXT);
    return at + form->after;
}

int zc_print_term(uint64_t n, mpz_srcptr value, void *printer)
{
    const layout form = layout_of(printer);
    char usual[LINE_LENGTH + WIDE_DIGITS];
    char *const line =
        mpz_size(value) <= ZC_WIDE_LIMBS ? usual : malloc(LINE_LENGTH + mpz_sizeinbase(value, 10));
    const int stop =
        !line || form.printer.on_text(line, (size_t)(put_line(line, &form, n, value) - line),
                                      form.printer.context);
    if (line != usual)
        free(line);
    return stop;
}

typedef struct {
    uint64_t first, count;
    mp_limb_t values[BLOCK][ZC_WIDE_LIMBS];
    size_t length;
    char text[BLOCK * (LINE_LENGTH + WIDE_DIGITS)]; /* of which only what is used gets memory */
} block;

typedef struct {
    const layout *form;
    block *blocks;
    uint64_t count;
} round_of_blocks;

static void print_block(void *context, uint64_t index)
{
    const round_of_blocks *const round = context;
    const layout form = *round->form;
    block *const terms = &round->blocks[index];
    char *at = terms->text;
    for (uint64_t i = 0; i < terms->count; i++) {
        int size = ZC_WIDE_LIMBS;
        while (size > 0 && terms->values[i][size - 1] == 0)
            size--;
        const mpz_t value = MPZ_ROINIT_N(terms->values[i], size);
        at = put_line(at, &form, terms->first + i, value);
    }
    terms->length = (size_t)(at - terms->text);
}

typedef struct {
    zc_term_reader *reader;
    uint64_t next, last;
} supply;

static void read_round(round_of_blocks *round, uint64_t blocks, supply *from)
{
    for (round->count = 0; round->count < blocks && from->next <= from->last; round->count++) {
        block *const terms = &round->blocks[round->count];
        terms->first = from->next;
        for (terms->count = 0; terms->count < BLOCK && from->next <= from->last; terms->count++)
            zc_wide_store(terms->values[terms->count], ZC_WIDE_LIMBS,
                          zc_read_term(from->reader, from->next++));
    }
}

static bool hand_over(const round_of_blocks *round)
{
    const zc_printer *const printer = &round->form->printer;
    for (uint64_t i = 0; i < round->count; i++)
        if (printer->on_text(round->blocks[i].text, round->blocks[i].length, printer->context) != 0)
            return false;
    return true;
}

/* What zc_print_term would give, in long pieces. ZC_NO_MEMORY comes before any. */
static zc_status print_terms(const zc_printer *printer, supply from, const zc_options *options,
                             zc_error *error)
{
    const uint64_t terms = from.last + 1 - from.next;
    uint32_t threads = zc_thread_count(options->threads, (double)(terms * NANOSECONDS_FOR_A_TERM),
                                       (zc_footprint){0});
    threads = threads < MOST_THREADS ? threads : MOST_THREADS;
    const uint64_t blocks = terms > BLOCK && threads > 1 ? 2 * threads : 1;
    block *const memory = malloc(2 * blocks * sizeof *memory);
    if (!memory)
        return zc_out_of_memory(error);

    const layout form = layout_of(printer);
    round_of_blocks rounds[2] = {{&form, memory}, {&form, memory + blocks}};
    zc_pace silent = {0}; /* progress would land among the terms */
    bool going = true;
    read_round(&rounds[0], blocks, &from);
    for (uint32_t now = 0; going && rounds[0].count + rounds[1].count > 0; now ^= 1) {
        zc_loop loop;
        zc_loop_start(&loop, threads, rounds[now].count, print_block, &rounds[now]);
        going = hand_over(&rounds[now ^ 1]);
        read_round(&rounds[now ^ 1], blocks, &from);
        zc_loop_finish(&loop, &silent);
    }
    free(memory);
    return going ? ZC_OK : zc_cancelled(error);
}

zc_status zc_deliver(const zc_plan *plan, const zc_state *state, uint64_t first,
                     const zc_sink *sink, const zc_options *options, zc_error *error)
{
    const uint64_t last = zc_last_term(&plan->request);
    zc_term_reader reader;
    zc_start_terms(&reader, plan, state);
    if (plan->request.job.is_table && sink->on_term == zc_print_term) {
        const zc_status status =
            print_terms(sink->context, (supply){&reader, first, last}, options, error);
        if (status != ZC_NO_MEMORY) /* a term at a time is slower, but needs none */
            return status;
    }
    mpz_t term;
    mpz_init(term);
    bool going = true;
    for (uint64_t n = first; n <= last && going; n++) {
        if (plan->has_histogram) {
            zc_mpz_set_wide(term, zc_read_term(&reader, n));
        } else {
            zc_set_sixths(term, &plan->request, zc_wide_load(state->sum, ZC_WIDE_LIMBS));
            mpz_divexact_ui(term, term, zc_divisor_of(plan));
        }
        going = sink->on_term(n, term, sink->context) == 0;
    }
    mpz_clear(term);
    return going ? ZC_OK : zc_cancelled(error);
}
