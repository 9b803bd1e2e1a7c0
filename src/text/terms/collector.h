/* Gathers terms from any format, with the faults among them. */
#pragma once

#include "text/separators.h"
#include "verify/claims.h"

enum { ZC_MOST_FAULTS = 10 };

/* Start from {source, wanted}, and initialise `number`. */
typedef struct {
    zc_source *source;
    const zc_what *wanted; /* NULL if the text must say */
    mpz_t number;
    zc_point_doubt points;

    zc_claims claims;
    bool is_named;
    zc_what named; /* the first sequence of ours that the text mentions */

    /* Values without an index are numbered from 0, and at the end from the offset. */
    bool are_counted, has_offset;
    uint64_t offset;

    /* Of the best entries of the OEIS so far: 1, or 2 if they are ours, or 3 if they are wanted */
    uint32_t entry_rank, entries;

    uint64_t fault_count;
    struct {
        uint64_t line;
        char message[200];
    } faults[ZC_MOST_FAULTS];

    uint32_t passed_count;
    struct {
        uint64_t line;
        const char *role;
        char text[64];
    } passed[ZC_MOST_FAULTS];
} zc_collector;

/* Keeps "'text' fault" for the end, so that one run names ten. */
void zc_complain(zc_collector *c, uint64_t line, zc_span text, const char *fault);

/* For all but comments and the other columns under a header: text that is left out as `role`, such
 * as "a title". If it has a number or an operator, it is kept for a note at the end. */
void zc_leave_out(zc_collector *c, zc_span text, const char *role);

/* The same, whatever it has. */
void zc_keep_left_out(zc_collector *c, zc_span text, const char *role);

/* These complain, and return false, if the text is no exact whole number within the limits. */
bool zc_parse_index(zc_collector *c, zc_claim *claim, zc_span text);
bool zc_parse_value(zc_collector *c, zc_claim *claim, zc_span text);

/* `is_counted` if it has no index of its own. */
void zc_collect(zc_collector *c, zc_claim claim, bool is_counted);

/* A term takes 48 bytes, and as few as 2 in a text. So a long line is counted before it is read. */
void zc_check_term_count(zc_source *source);

/* These parse and collect, at the current line. */
void zc_collect_pair(zc_collector *c, zc_span index, zc_span value);
void zc_collect_list(zc_collector *c, const char *list);

/* Whether the terms of this entry are to be collected. Those of a lesser entry are forgotten. */
bool zc_begin_entry(zc_collector *c, uint64_t number);

/* Finds A098928 or b098928 in a text. */
bool zc_find_sequence(zc_what *what, const char *text);

bool zc_names_the_index(zc_span name);

/* 2 if a key or a header is the sequence's own name, 1 if it is "value" or its like, else 0. */
uint32_t zc_names_the_value(const zc_collector *c, zc_span name);
