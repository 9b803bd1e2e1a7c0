/* zcubes: the regular figures whose vertices are integer points.
 *
 * A grid of size n is {0..n}^3: n is the largest coordinate, not the number of points.
 *
 * Conventions
 * - Outputs come first. The caller initialises every mpz_t that it passes.
 * - A function that can fail returns a zc_status and, unless `error` is NULL, a sentence that
 *   names the cause. Nothing is printed, and there is no global state: threads may call freely.
 * - `options` may be NULL for the defaults.
 * - A callback returns 0 to go on; anything else stops the call with ZC_CANCELLED. It runs on the
 *   caller's thread, and what it is handed lasts only until it returns.
 * - The threads of a call end with it, and take no signals.
 * - In a struct that the caller fills in, zero is the default of every member.
 */
#ifndef ZCUBES_H
#define ZCUBES_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h> /* gmp.h declares some functions only after this and stdarg.h */

#include <gmp.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ZC_API __attribute__((visibility("default")))

#define ZC_VERSION "2.0.0"

/* The version of the library that is running, which may be later than ZC_VERSION. */
ZC_API const char *zc_version(void);

/* ---- Limits. Past one a call returns ZC_LIMIT at once; up to it every result is exact. ---- */

#define ZC_MAX_COUNT UINT64_C(10000000000)                /* one count of solids, cubic grid */
#define ZC_MAX_STACK UINT64_C(1000000000)                 /* the same within the tetrahedron */
#define ZC_MAX_TABLE UINT64_C(100000000)                  /* tables of solids, solids in a box */
#define ZC_MAX_POLYGONS UINT64_C(100000000)               /* one count of polygons */
#define ZC_MAX_CUBE_POINTS UINT64_C(100000000)            /* one count of cube-points */
#define ZC_MAX_SWEEP UINT64_C(10000000)                   /* other tables */
#define ZC_MAX_PLANE UINT64_C(1000000000000000000)        /* a plane grid */
#define ZC_MAX_LIST UINT64_C(10000000)                    /* lists, samples, ZC_METHOD_WALK */
#define ZC_MAX_BREAKDOWN UINT64_C(10000000)               /* the shortest side, by size or class */
#define ZC_MAX_SIDE_SQUARED UINT64_C(200000000000000)     /* of a job; half that for cubes */
#define ZC_MAX_LISTED_SIDE UINT64_C(10000000)             /* zc_classes, zc_planes, CSL labels */
#define ZC_MAX_COUNTED_SIDE UINT64_C(1000000000000000000) /* counts of classes and planes */
#define ZC_MAX_COORDINATE INT64_C(1000000000000000)       /* the size of a coordinate passed in */
#define ZC_MAX_PAPER UINT64_C(100000)                     /* ZC_METHOD_PAPER */
#define ZC_MAX_BRUTE UINT64_C(40)                         /* ZC_METHOD_BRUTE */
#define ZC_MAX_EDGE INT64_C(1000000)                      /* a coordinate of zc_construct_on_edge */
#define ZC_FEW_TERMS 64 /* the end of a table, which may be done as counts */
#define ZC_MAX_THREADS 1024
#define ZC_MAX_PARTS 1000000

/* ---- Errors ---- */

typedef enum zc_status {
    ZC_OK = 0,
    ZC_NO = 1,        /* the answer is no: not a regular figure, no such tetrahedron */
    ZC_MISMATCH = 2,  /* the second method of options.check disagreed */
    ZC_INVALID = 3,   /* an argument makes no sense, or a method or kernel does not apply */
    ZC_LIMIT = 4,     /* an argument is past a limit */
    ZC_BAD_FILE = 5,  /* a checkpoint or part is missing, damaged or from another job */
    ZC_NO_MEMORY = 6, /* memory ran out */
    ZC_IO = 7,        /* a file could not be written */
    ZC_CANCELLED = 8  /* a callback asked to stop */
} zc_status;

typedef struct zc_error {
    char message[1024];
} zc_error;

/* ---- What to count, and where ---- */

/* The first six are the shapes. Those up to ZC_CUBE_POINTS give the true count in a grid; an OEIS
 * number gives that sequence, with its own offset and indexing. */
typedef enum zc_what {
    ZC_CUBES = 0,
    ZC_TETRAHEDRA = 1,
    ZC_OCTAHEDRA = 2,
    ZC_TRIANGLES = 3,
    ZC_SQUARES = 4,
    ZC_HEXAGONS = 5,
    ZC_SOLIDS = 6,      /* cubes + tetrahedra + octahedra */
    ZC_POLYGONS = 7,    /* triangles + squares + hexagons */
    ZC_CUBE_POINTS = 8, /* the lattice points in or on a cube, summed over all cubes */
    ZC_A098928 = 9,     /* cubes(n - 1), from n = 1 */
    ZC_A103158 = 10,    /* tetrahedra(n) / 2, from n = 1 */
    ZC_A178797 = 11,    /* octahedra(n), from n = 1 */
    ZC_A338791 = 12,    /* solids(n - 1), from n = 0 */
    ZC_A102698 = 13,    /* triangles(n), from n = 1 */
    ZC_A334881 = 14,    /* squares(n - 1), from n = 0 */
    ZC_A338322 = 15,    /* hexagons(n - 1), from n = 0 */
    ZC_A338323 = 16,    /* polygons(n - 1), from n = 0 */
    ZC_A103501 = 17,    /* triangles(n) / 8, from n = 1 */
    ZC_A000537 = 18,    /* aligned cubes(n), from n = 0 */
    ZC_A002415 = 19,    /* squares within the square n - 1, from n = 0 */
    ZC_A108279 = 20,    /* the same up to congruence, from n = 1 */
    ZC_A269747 = 21,    /* tetrahedra within the tetrahedron n - 1, from n = 0 */
    ZC_A216173 = 22,    /* aligned tetrahedra within the tetrahedron n, from n = 1 */
    ZC_A334581 = 23,    /* triangles within the tetrahedron n - 1, from n = 0 */
    ZC_A334891 = 24,    /* squares within the tetrahedron n, from n = 0 */
    ZC_A000332 = 25,    /* triangles within the triangle n - 3, from n = 0 */
    ZC_A011779 = 26,    /* hexagons within the triangle n + 3, from n = 0 */
    ZC_A328787 = 27,    /* triangles within the triangle n - 1 up to congruence, from n = 2 */
    ZC_A008893 = 28,    /* triangles within the hexagon n, from n = 0 */
    ZC_A339483 = 29,    /* polygons within the hexagon n, from n = 0 */
    ZC_UNNAMED = 255    /* cubes; but refused where the grid or the points lie in one plane */
} zc_what;

/* "cubes", "cube-points", "A098928"; NULL past the last, so a loop from 0 finds them all. */
ZC_API const char *zc_what_name(zc_what what);

/* "cube", "tetrahedron"; NULL if `what` is not one of the six shapes. */
ZC_API const char *zc_shape_name(zc_what what);

/* Where a table of it usually starts: the offset of an OEIS sequence, and 1 otherwise. */
ZC_API uint64_t zc_first_index(zc_what what);

/* {0..n[0]} x {0..n[1]} x {0..n[2]}. */
typedef struct zc_box {
    uint64_t n[3];
} zc_box;

/* A cube has three directions, its edges. A tetrahedron or octahedron has those of its cube, and a
 * square its two edges and its normal. Triangles and hexagons have no orientation. */
typedef enum zc_orientation {
    ZC_ANY_ORIENTATION = 0,
    ZC_ALIGNED = 1, /* all three lie along axes */
    ZC_TURNED = 2,  /* just one does */
    ZC_OBLIQUE = 3, /* none does */
    ZC_TILTED = 4   /* for a filter: turned or oblique */
} zc_orientation;

/* "any", "aligned", "turned", "oblique", "tilted"; NULL past the last. */
ZC_API const char *zc_orientation_name(zc_orientation orientation);

/* The grid of size n. Only a cube may be drawn out into a box. */
typedef enum zc_within {
    ZC_WITHIN_CUBE = 0,
    ZC_WITHIN_SQUARE = 1,      /* {0..n}^2, in the plane z = 0 */
    ZC_WITHIN_TETRAHEDRON = 2, /* (b + c, a + c, a + b), a, b, c >= 0, a + b + c <= n */
    ZC_WITHIN_TRIANGLE = 3,    /* x + y + z = n, with none negative */
    ZC_WITHIN_HEXAGON = 4      /* x + y + z = 3n, with each from 0 to 2n */
} zc_within;

/* Which figures of a grid count as one. */
typedef enum zc_up_to {
    ZC_UP_TO_NOTHING = 0,
    ZC_UP_TO_TRANSLATION = 1,
    ZC_UP_TO_SYMMETRY = 2,  /* translations, and the 48 rotations and reflections of the lattice */
    ZC_UP_TO_CONGRUENCE = 3 /* all of one shape and size */
} zc_up_to;

/* "cube", "square", ...; "nothing", "translation", ...; NULL past the last. */
ZC_API const char *zc_within_name(zc_within within);
ZC_API const char *zc_up_to_name(zc_up_to up_to);

/* What is asked: which figures, in which grid. Every count, table, list and sample takes one. */
typedef struct zc_job {
    zc_what what;
    bool is_table;

    /* Of a count. The grid N of any kind is N, N, N. A table needs none; if the first side is its
     * `last`, this is the grid of that term, and N, N, 0 stands for ZC_WITHIN_SQUARE. */
    zc_box box;
    uint64_t first, last; /* of a table */

    /* An OEIS sequence has its own of these three, and takes no other. */
    zc_within within;
    zc_up_to up_to;
    zc_orientation orientation;

    uint64_t side_squared; /* of the figure itself; not for a table */
} zc_job;

/* ---- Options ---- */

typedef enum zc_method {
    ZC_METHOD_AUTO = 0,    /* the fastest that applies */
    ZC_METHOD_SWEEP = 1,   /* visits every class of cubes: O(n^2), or O(n^2 log n) for polygons */
    ZC_METHOD_LINES = 2,   /* one count: O(n^1.5) for solids, O(n^(5/3)) for polygons */
    ZC_METHOD_PAPER = 3,   /* from the planes of Ionascu and Obando, without quaternions */
    ZC_METHOD_BRUTE = 4,   /* a search from the definitions */
    ZC_METHOD_SHIFTS = 5,  /* a table or a count of solids, in a cubic grid: O(n^1.5) */
    ZC_METHOD_SHEETS = 6,  /* one count of solids, in a cubic grid: O(n log^2 n) */
    ZC_METHOD_FORMULA = 7, /* closed forms: plane grids, and aligned or turned figures */
    ZC_METHOD_WALK = 8     /* visits every figure up to translation and symmetry, on one thread */
} zc_method;

typedef enum zc_kernel {
    ZC_KERNEL_AUTO = 0,
    ZC_KERNEL_AVX512 = 1,
    ZC_KERNEL_AVX2 = 2,
    ZC_KERNEL_PORTABLE = 3
} zc_kernel;

/* NULL past the last. */
ZC_API const char *zc_method_name(zc_method method);
ZC_API const char *zc_method_summary(zc_method method); /* a few words */
ZC_API const char *zc_kernel_name(zc_kernel kernel);

ZC_API bool zc_kernel_available(zc_kernel kernel);

/* What ZC_KERNEL_AUTO means on this processor. */
ZC_API zc_kernel zc_best_kernel(void);

typedef struct zc_progress {
    double fraction;     /* of the work, 0 to 1; a check starts again from 0 */
    double seconds;      /* since this run began */
    double seconds_left; /* an estimate; negative until there is one */
} zc_progress;

/* Called about twenty times a second. */
typedef int (*zc_progress_fn)(const zc_progress *progress, void *context);

/* Something that a call has to say beside its result. */
typedef struct zc_note {
    zc_status status;    /* ZC_OK for a remark, ZC_NO for what is no regular figure, or a fault */
    uint64_t line;       /* from 1; 0 if it concerns the whole text */
    const char *message; /* such as "cube.txt, line 4: '2.5' is not a whole number" */
} zc_note;

typedef void (*zc_note_fn)(const zc_note *note, void *context);

typedef struct zc_options {
    uint32_t threads; /* default: what the cores and the available memory allow */
    zc_method method;
    zc_kernel kernel;
    bool check; /* a second method must agree on the count, or on a table's last term and four more
                 */
    zc_progress_fn progress;
    void *progress_context;
    /* Work is saved to this file, also when `progress` cancels, and the same call resumes from
     * it; ZC_BAD_FILE while another run has it. The second method of a check, in zc_merge too,
     * saves to this name with ".check" added. */
    const char *checkpoint;
    /* Seconds between saves. Default: 60, or longer if that would spend over 1% on saving. */
    double checkpoint_interval;
    zc_note_fn on_note; /* hears remarks, such as of a failed save, and every fault of a text */
    void *note_context;
    /* For zc_run_part: another part or checkpoint of the job, from any release. The part takes its
     * method and its plan, and so merges with it. */
    const char *like;
} zc_options;

#define ZC_OPTIONS_INIT                                                                            \
    {                                                                                              \
        0, ZC_METHOD_AUTO, ZC_KERNEL_AUTO, false, NULL, NULL, NULL, 0, NULL, NULL, NULL            \
    }

/* Frees the 64 KiB or more that FLINT keeps for each thread that has called it. Only for a thread
 * that is about to end, and worth calling only where threads come and go. */
ZC_API void zc_end_thread(void);

/* The bytes that this process can still allocate and use: within the machine's free memory and
 * swap, the limits of its control group and its own limits. UINT64_MAX if the system does not say.
 */
ZC_API uint64_t zc_memory_left(void);

/* ---- Counting ---- */

/* The count in {0..n}^3, or term n of an OEIS sequence. */
ZC_API zc_status zc_count(mpz_t result, zc_what what, uint64_t n, const zc_options *options,
                          zc_error *error);

/* The count in a box. An OEIS sequence needs three equal sides. */
ZC_API zc_status zc_count_box(mpz_t result, zc_what what, zc_box box, const zc_options *options,
                              zc_error *error);

typedef int (*zc_term_fn)(uint64_t n, mpz_srcptr value, void *context);

/* Terms first..last, in order, once all are computed and checked. Memory: 40 bytes for each n up
 * to `last`; see docs/performance.md for polygons and cube-points. */
ZC_API zc_status zc_table(zc_what what, uint64_t first, uint64_t last, zc_term_fn on_term,
                          void *context, const zc_options *options, zc_error *error);

/* Takes text that is not terminated. */
typedef int (*zc_text_fn)(const char *text, size_t length, void *context);

#define ZC_PRINTER_TEXT 16

/* A term is printed as `before`, n, `between`, its value and `after`. */
typedef struct zc_printer {
    char before[ZC_PRINTER_TEXT], between[ZC_PRINTER_TEXT], after[ZC_PRINTER_TEXT];
    zc_text_fn on_text;
    void *context;
} zc_printer;

/* A zc_term_fn whose context is a zc_printer. Given this one, zc_table, zc_run and zc_merge make
 * the text of a table on their threads, and hand it over many whole terms at a time. */
ZC_API int zc_print_term(uint64_t n, mpz_srcptr value, void *printer);

/* Any count or table. A count comes as one term, with n = box.n[0]. */
ZC_API zc_status zc_run(const zc_job *job, zc_term_fn on_term, void *context,
                        const zc_options *options, zc_error *error);

/* What zc_run would refuse at once, without computing anything. */
ZC_API zc_status zc_validate(const zc_job *job, const zc_options *options, zc_error *error);

/* As zc_validate, and gives the method that zc_run would start with. */
ZC_API zc_status zc_choose_method(zc_method *method, const zc_job *job, const zc_options *options,
                                  zc_error *error);

/* The greatest n, or side of a box, at which the method takes a job that differs from this one only
 * in size; 0 if it takes none. */
ZC_API uint64_t zc_method_limit(zc_method method, const zc_job *job);

/* ---- Breakdowns ---- */

typedef enum zc_key {
    ZC_BY_ORIENTATION = 0, /* aligned, turned and oblique, or those that the job takes; zeros too */
    ZC_BY_SIZE = 1,        /* by rising side, without zeros */
    ZC_BY_CLASS = 2        /* solids, by CSL label in the order of zc_classes, without zeros */
} zc_key;

/* "orientation", "size", "class"; NULL past the last. */
ZC_API const char *zc_key_name(zc_key key);

/* Of the three members before `value`, only the key's is set; the others are zero. */
typedef struct zc_subtotal {
    zc_orientation orientation;
    uint64_t side_squared;
    char csl[24];
    mpz_srcptr value;
    uint64_t n;   /* of the term that it is a share of */
    bool is_last; /* of that term's orientations */
} zc_subtotal;

typedef int (*zc_subtotal_fn)(const zc_subtotal *subtotal, void *context);

/* Splits a count, and gives each subtotal as soon as it is known. A table is split term by term,
 * and only by orientation. */
ZC_API zc_status zc_breakdown(const zc_job *job, zc_key key, zc_subtotal_fn on_subtotal,
                              void *context, const zc_options *options, zc_error *error);

/* ---- Counting on many machines ---- */

/* Does share `part` of 1..`parts`, and writes it to `path` whole or not at all. */
ZC_API zc_status zc_run_part(const zc_job *job, uint32_t part, uint32_t parts, const char *path,
                             const zc_options *options, zc_error *error);

/* The job that a part or checkpoint belongs to. */
ZC_API zc_status zc_job_of_file(zc_job *job, const char *path, zc_error *error);

/* Gives what zc_run would have, from all the parts in any order. Honours options.check. */
ZC_API zc_status zc_merge(const char *const *paths, size_t count, zc_term_fn on_term, void *context,
                          const zc_options *options, zc_error *error);

/* ---- Listing. The job is one count of one shape; of the options only the progress applies. ----
 */

/* A polygon's vertices go around it from the least; a solid's are in lexicographic order. */
typedef struct zc_figure {
    zc_what shape;
    uint32_t vertex_count;
    int64_t vertices[8][3];
} zc_figure;

typedef int (*zc_figure_fn)(const zc_figure *figure, void *context);

/* Every figure that the job counts, once and in constant memory: by the side of its irreducible
 * cube, then by class, size and orientation, then by position in lexicographic order. */
ZC_API zc_status zc_list(const zc_job *job, zc_figure_fn on_figure, void *context,
                         const zc_options *options, zc_error *error);

/* Independent, uniform draws, the same for a seed on every machine. ZC_NO if draws are wanted and
 * the grid holds no such figure. */
ZC_API zc_status zc_sample(const zc_job *job, uint64_t draws, uint64_t seed, zc_figure_fn on_figure,
                           void *context, const zc_options *options, zc_error *error);

/* The figures of zc_list in the same order, a batch at a time. One thread at a time. */
typedef struct zc_iterator zc_iterator;

/* Copies the job and the options; options.progress is called only within the two calls that fill a
 * batch. Sets *iterator to NULL if it fails. */
ZC_API zc_status zc_iterator_new(zc_iterator **iterator, const zc_job *job,
                                 const zc_options *options, zc_error *error);

/* Harmless on NULL. */
ZC_API void zc_iterator_free(zc_iterator *iterator);

/* Of each of its figures. */
ZC_API uint32_t zc_iterator_vertex_count(const zc_iterator *iterator);

/* Writes the next *count figures, which is `capacity` until they run out. Once options.progress has
 * cancelled, this and every later call return ZC_CANCELLED; *count is right then too. */
ZC_API zc_status zc_next_figures(zc_figure *figures, size_t *count, size_t capacity,
                                 zc_iterator *iterator, zc_error *error);

/* The same, as a packed array [capacity][vertex count][3]. */
ZC_API zc_status zc_next_vertices(int64_t *coordinates, size_t *count, size_t capacity,
                                  zc_iterator *iterator, zc_error *error);

#include "zcubes/geometry.h"

#include "zcubes/reading.h"

#include "zcubes/pictures.h"

/* ---- Verifying terms ---- */

typedef enum zc_finding_kind {
    /* Of one term; only the first ten of each kind are reported */
    ZC_FINDING_WRONG = 0,
    ZC_FINDING_EARLY = 1,  /* the sequence starts after n */
    ZC_FINDING_REPEAT = 2, /* n came before */
    ZC_FINDING_GAP = 3,    /* indices are missing before n */
    ZC_FINDING_FALL = 4,   /* n is less than the index before it */
    /* One mistake that accounts for all the wrong terms */
    ZC_FINDING_SHIFTED = 5,
    ZC_FINDING_DOUBLED = 6,
    ZC_FINDING_HALVED = 7,
    /* The verdict, which comes last */
    ZC_FINDING_OK = 8,
    ZC_FINDING_FAILED = 9
} zc_finding_kind;

/* "wrong", "gap", "ok"; NULL past the last. */
ZC_API const char *zc_finding_name(zc_finding_kind kind);

typedef struct zc_finding {
    zc_finding_kind kind;
    const char *message; /* such as "a(2) is 10 but should be 9" */
    zc_what what;

    /* Of one term; otherwise 0 and NULL */
    uint64_t line, n;
    mpz_srcptr value;
    mpz_srcptr expected; /* only of a wrong term */

    /* Of one mistake: the given a(n) is the true a(n + shift) times 2^power */
    int32_t shift, power;

    /* Of the verdict */
    uint64_t terms, wrong, first, last;
    const char *note; /* if right terms start after the offset of an OEIS sequence; else NULL */
} zc_finding;

typedef int (*zc_finding_fn)(const zc_finding *finding, void *context);

/* Recomputes every term, in the job's grid and with its equivalence and orientation; the job may be
 * NULL, and its `what` and size are not read. ZC_NO, with the verdict, unless all are right and the
 * indices rise one by one. Those of `spots` may have gaps, and come in any order. If the
 * computation may be long, the faults of the indices are reported before it. `on_finding` may be
 * NULL. */
ZC_API zc_status zc_verify(const zc_claims *claims, const zc_job *job, bool spots,
                           zc_finding_fn on_finding, void *context, const zc_options *options,
                           zc_error *error);

#ifdef __cplusplus
}
#endif

#endif
