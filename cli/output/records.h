/* Records of named values, in any of the formats. Keys and texts are the program's own, and need no
 * escaping. */
#pragma once

#include "output/output.h"

typedef enum { FORMAT_TEXT, FORMAT_CSV, FORMAT_JSON, FORMAT_LATEX } output_format;

/* How a record looks as text. */
typedef enum {
    TEXT_VALUES, /* 3 36 */
    TEXT_PAIRS,  /* side=3 m=5 */
    TEXT_BLOCK   /* a line for each value, and an empty line between records */
} text_style;

typedef struct {
    output *out;
    output_format format; /* not FORMAT_LATEX */
    text_style style;
    uint64_t records;
    uint32_t fields;
    char header[512], line[OUTPUT_PIECE];
    size_t used;
} record_writer;

/* What JSON makes of an integer: one that can pass 2^53 is always a string. */
typedef enum { SMALL, LARGE } magnitude;

void put_integer(record_writer *writer, const char *key, int64_t value, magnitude size);
void put_mpz(record_writer *writer, const char *key, mpz_srcptr value, magnitude size);
void put_text(record_writer *writer, const char *key, const char *text);
void put_degrees(record_writer *writer, const char *key, double value);

/* A value that this record lacks: null in JSON if `is_null`, otherwise only an empty CSV column. */
void put_nothing(record_writer *writer, const char *key, bool is_null);

/* [a,b,...] */
void put_list(record_writer *writer, const char *key, const int64_t *values, uint32_t count);
void put_mpz_list(record_writer *writer, const char *key, const mpz_t *values, uint32_t count,
                  magnitude size);

/* The same, with 9/2 for a fraction. In JSON each is a string. */
void put_fractions(record_writer *writer, const char *key, const mpq_t *values, uint32_t count);

/* [[x,y,z],...] */
void put_rows(record_writer *writer, const char *key, const int64_t (*rows)[3], uint32_t count);
void put_mpz_rows(record_writer *writer, const char *key, const mpz_t (*rows)[3], uint32_t count,
                  magnitude size);

/* Returns what a callback of the library should: not 0 once the output has failed. */
int end_record(record_writer *writer);
