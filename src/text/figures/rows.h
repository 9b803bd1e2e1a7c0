/* Rows of numbers, and what some of them mean: vertices, or a matrix. */
#pragma once

#include "text/number.h"
#include "text/source.h"

enum { ZC_WIDEST_ROW = 8, ZC_NAME_SIZE = 8 };

/* A name that is too long is not kept. */
static inline void zc_set_name(char name[ZC_NAME_SIZE], zc_span text)
{
    memset(name, 0, ZC_NAME_SIZE);
    memcpy(name, text.start, text.length < ZC_NAME_SIZE ? (size_t)text.length : 0);
}

/* A sign and a space before a row: a bullet only if every row has one. */
typedef enum { ZC_NO_DASH, ZC_HARMLESS_DASH, ZC_DOUBTFUL_DASH } zc_dash;

/* A row in brackets is an item of a list, or a vector on its own. In parentheses it is a point. */
typedef enum { ZC_BARE, ZC_IN_LIST, ZC_AS_VECTOR, ZC_AS_POINT } zc_holding;

typedef struct {
    zc_number entry[ZC_WIDEST_ROW];
    zc_number factor; /* that stands before it; its bottom is 0 if there is none */
    uint32_t width;
    uint64_t line;
    zc_dash dash;
    zc_holding held;
    bool has_hole;  /* an empty or unknown field, so that two numbers are no point of the plane */
    bool after_gap; /* an empty line */
    char name[ZC_NAME_SIZE];
} zc_row;

typedef enum {
    ZC_NO_HINT,
    ZC_CALLED_POINTS,
    ZC_CALLED_MATRIX,
    ZC_CALLED_ARRAY /* by a language that calls every array a matrix */,
    ZC_WRITTEN_AS_MATRIX /* as [a, b; c, d], which may also hold points */
} zc_hint;

/* What stood around the rows. */
typedef struct {
    zc_reading chosen;
    zc_hint hint;
    bool transposed;
    bool are_columns; /* of a matrix; as points they stay as they are */
} zc_setting;

/* False, with the cause said, if the rows are no regular figure and no matrix of a cube. */
bool zc_interpret(zc_given_figure *given, zc_source *source, const zc_row *rows, size_t count,
                  zc_setting setting);

#define ZC_AXES_OR_POINTS                                                                          \
    "x, y and z may name points, or list their coordinates; write {x: [...], y: [...], z: "        \
    "[...]}, or put each point in parentheses"

/* 0, 1 or 2 for a list such as x = [0, 1, 1], which may be no point; or -1. */
int32_t zc_axis_named_by(const zc_row *row);

bool zc_form_a_figure(const zc_row *rows, size_t count);

/* Whether a row may be this wide; if not, the source is stopped. */
bool zc_check_width(zc_source *source, uint64_t line, size_t width);

/* The same for a coordinate, and for the dash of a row where others have none. */
bool zc_check_whole(zc_source *source, uint64_t line, const zc_number *coordinate);
bool zc_check_lone_dash(zc_source *source, const zc_row *row);

void zc_say_too_many(zc_source *source, uint64_t line);
