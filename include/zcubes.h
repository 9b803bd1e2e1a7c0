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
 * - Later releases add enumerators, and add members only at the end of zc_options and of the
 *   structs that the library hands out by pointer.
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

#define ZC_VERSION "1.2.0"

/* The version of the library that is running, which may be later than ZC_VERSION. */
ZC_API const char *zc_version(void);

/* ---- Limits. Past one a call returns ZC_LIMIT at once; up to it every result is exact. ---- */

#define ZC_MAX_COUNT UINT64_C(10000000000)                /* one count of solids, cubic grid */
#define ZC_MAX_TABLE UINT64_C(100000000)                  /* tables of solids, solids in a box */
#define ZC_MAX_POLYGONS UINT64_C(10000000)                /* polygons, cube-points, listing */
#define ZC_MAX_LISTED_SIDE UINT64_C(10000000)             /* zc_classes, zc_planes, CSL labels */
#define ZC_MAX_COUNTED_SIDE UINT64_C(1000000000000000000) /* zc_class_count, zc_plane_count */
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
    ZC_A334891 = 24     /* squares within the tetrahedron n, from n = 0 */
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

/* ---- Options ---- */

typedef enum zc_method {
    ZC_METHOD_AUTO = 0,   /* the fastest that applies */
    ZC_METHOD_SWEEP = 1,  /* visits every class of cubes: O(n^2), or O(n^2 log n) for polygons */
    ZC_METHOD_LINES = 2,  /* one count of solids, in a grid or a box: O(n^1.5) */
    ZC_METHOD_PAPER = 3,  /* from the planes of Ionascu and Obando, without quaternions */
    ZC_METHOD_BRUTE = 4,  /* a search from the definitions */
    ZC_METHOD_SHIFTS = 5, /* a table or a count of solids, in a cubic grid: O(n^1.5) */
    ZC_METHOD_SHEETS = 6  /* one count of solids, in a cubic grid: O(n log^2 n) */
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

/* A sentence on something that went wrong but leaves the result right, such as a failed save. */
typedef void (*zc_warning_fn)(const char *message, void *context);

/* Start from ZC_OPTIONS_INIT. Zero is the default of every member but `size`. */
typedef struct zc_options {
    size_t size;      /* sizeof(zc_options) as the caller was compiled */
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
    zc_warning_fn warning;
    void *warning_context;
    /* For zc_run_part: another part or checkpoint of the job, from any release. The part takes its
     * method and its plan, and so merges with it. */
    const char *like;
} zc_options;

#define ZC_OPTIONS_INIT                                                                            \
    {                                                                                              \
        sizeof(zc_options), 0, ZC_METHOD_AUTO, ZC_KERNEL_AUTO, false, NULL, NULL, NULL, 0, NULL,   \
            NULL, NULL                                                                             \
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

/* ---- Counting on many machines ---- */

/* A call of zc_count_box or of zc_table, as data. */
typedef struct zc_job {
    zc_what what;
    bool is_table;
    zc_box box;           /* of a count */
    uint64_t first, last; /* of a table */
} zc_job;

/* What zc_run would refuse at once, without computing anything. */
ZC_API zc_status zc_validate(const zc_job *job, const zc_options *options, zc_error *error);

/* As zc_validate, and gives the method that zc_run would start with: ZC_METHOD_AUTO if it needs
 * none. */
ZC_API zc_status zc_choose_method(zc_method *method, const zc_job *job, const zc_options *options,
                                  zc_error *error);

/* The greatest n, or side of a box, at which the method takes a job of this kind; 0 if it takes
 * none. The kind is what is counted, and whether in a cubic grid, in a box or as a table. */
ZC_API uint64_t zc_method_limit(zc_method method, const zc_job *job);

/* Runs the whole job. A count comes as one term, with n = box.n[0]. */
ZC_API zc_status zc_run(const zc_job *job, zc_term_fn on_term, void *context,
                        const zc_options *options, zc_error *error);

/* Does share `part` of 1..`parts`, and writes it to `path` whole or not at all. */
ZC_API zc_status zc_run_part(const zc_job *job, uint32_t part, uint32_t parts, const char *path,
                             const zc_options *options, zc_error *error);

/* The job that a part or checkpoint belongs to. */
ZC_API zc_status zc_job_of_file(zc_job *job, const char *path, zc_error *error);

/* Gives what zc_run would have, from all the parts in any order. Honours options.check. */
ZC_API zc_status zc_merge(const char *const *paths, size_t count, zc_term_fn on_term, void *context,
                          const zc_options *options, zc_error *error);

/* ---- Estimates ---- */

#define ZC_ESTIMATE_DIGITS 13    /* the significant digits of an estimate that are right */
#define ZC_MAX_ESTIMATE_POWER 60 /* zc_estimate takes n up to 10^this */

/* The constant c for which the count in {0..n}^3 is about c (n + 1)^5: of a solid, ZC_SOLIDS, or
 * one of their OEIS sequences. For polygons it is the a of a (n + 1)^5 ln(n + 1). It is an
 * integral, computed by two rules within seconds; ZC_MISMATCH if they differ. */
ZC_API zc_status zc_growth_constant(double *constant, zc_what what, zc_error *error);

/* That formula's value, for the grid of term n of an OEIS sequence too. A count of solids differs
 * from it by up to three parts in n, as far as it is known. */
ZC_API zc_status zc_estimate(double *estimate, zc_what what, mpz_srcptr n, zc_error *error);

/* For polygons, a sentence on how far to trust the estimate; otherwise NULL. */
ZC_API const char *zc_estimate_note(zc_what what);

/* ---- Filters ---- */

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
    ZC_WITHIN_SQUARE = 1,     /* {0..n}^2, in the plane z = 0 */
    ZC_WITHIN_TETRAHEDRON = 2 /* (b + c, a + c, a + b) with a, b, c >= 0 and a + b + c <= n */
} zc_within;

/* Which figures of a grid count as one. */
typedef enum zc_up_to {
    ZC_UP_TO_NOTHING = 0,
    ZC_UP_TO_TRANSLATION = 1,
    ZC_UP_TO_SYMMETRY = 2,  /* translations, and the 48 symmetries of the lattice */
    ZC_UP_TO_CONGRUENCE = 3 /* all of one shape and size */
} zc_up_to;

/* "cube", "square", "tetrahedron"; "nothing", "translation", ...; NULL past the last. */
ZC_API const char *zc_within_name(zc_within within);
ZC_API const char *zc_up_to_name(zc_up_to up_to);

#define ZC_MAX_SIDE_SQUARED UINT64_C(200000000000000) /* of a filter; half that for cubes */

/* Which figures are wanted. Start from ZC_FILTER_INIT, which like NULL takes them all. Later
 * releases may add members at the end. */
typedef struct zc_filter {
    size_t size; /* sizeof(zc_filter) as the caller was compiled */
    zc_orientation orientation;
    uint64_t side_squared; /* of the figure itself; 0 for any */
    zc_within within;
    zc_up_to up_to;
} zc_filter;

#define ZC_FILTER_INIT                                                                             \
    {                                                                                              \
        sizeof(zc_filter), ZC_ANY_ORIENTATION, 0, ZC_WITHIN_CUBE, ZC_UP_TO_NOTHING                 \
    }

/* ---- Counting with a filter, and breakdowns ----
 *
 * `what` is anything but ZC_CUBE_POINTS, within the limits of its plain count. The oblique figures
 * of all sizes are found from that plain count, and the options' method, check and checkpoint apply
 * to it. Every other answer has one method, on the caller's thread, and refuses those three. */

/* zc_run for the figures that pass the filter. A table takes no side_squared. */
ZC_API zc_status zc_run_filtered(const zc_job *job, const zc_filter *filter, zc_term_fn on_term,
                                 void *context, const zc_options *options, zc_error *error);

/* What that would refuse at once. */
ZC_API zc_status zc_validate_filtered(const zc_job *job, const zc_filter *filter,
                                      const zc_options *options, zc_error *error);

/* zc_run_part, which refuses a filter that merge could not honour. */
ZC_API zc_status zc_run_part_filtered(const zc_job *job, const zc_filter *filter, uint32_t part,
                                      uint32_t parts, const char *path, const zc_options *options,
                                      zc_error *error);

typedef enum zc_key {
    ZC_BY_ORIENTATION = 0, /* aligned, turned and oblique, or the filter's one; zeros too */
    ZC_BY_SIZE = 1,        /* by rising side, without zeros */
    ZC_BY_CLASS = 2        /* solids, by CSL label in the order of zc_classes, without zeros */
} zc_key;

/* "orientation", "size", "class"; NULL past the last. */
ZC_API const char *zc_key_name(zc_key key);

/* The shortest side of a box for ZC_BY_SIZE and ZC_BY_CLASS, which take time O(side^2). */
#define ZC_MAX_BREAKDOWN UINT64_C(10000000)

/* Of the three members before `value`, only the key's is set; the others are zero. */
typedef struct zc_subtotal {
    zc_orientation orientation;
    uint64_t side_squared;
    char csl[24];
    mpz_srcptr value;
} zc_subtotal;

typedef int (*zc_subtotal_fn)(const zc_subtotal *subtotal, void *context);

/* Splits the count of the figures in a box that pass the filter, and gives each subtotal as soon as
 * it is known. */
ZC_API zc_status zc_breakdown(zc_what what, zc_box box, zc_key key, const zc_filter *filter,
                              zc_subtotal_fn on_subtotal, void *context, const zc_options *options,
                              zc_error *error);

/* ---- Listing ---- */

/* A polygon's vertices go around it from the least; a solid's are in lexicographic order. */
typedef struct zc_figure {
    zc_what shape;
    uint32_t vertex_count;
    int64_t vertices[8][3];
} zc_figure;

typedef int (*zc_figure_fn)(const zc_figure *figure, void *context);

/* Every figure of a shape once, in constant memory: by the side of its irreducible cube, then by
 * class, size and orientation, then by position in lexicographic order. */
ZC_API zc_status zc_list(zc_what shape, zc_box box, zc_figure_fn on_figure, void *context,
                         zc_error *error);

/* Independent, uniform draws, the same for a seed on every machine. ZC_NO if draws are wanted and
 * the box holds no such figure. */
ZC_API zc_status zc_sample(zc_what shape, zc_box box, uint64_t draws, uint64_t seed,
                           zc_figure_fn on_figure, void *context, zc_error *error);

/* ---- Listing with a filter, progress and cancelling ----
 *
 * These run on the caller's thread. They refuse options with a method, a check or a checkpoint. */

/* zc_list, less the figures that the filter drops. */
ZC_API zc_status zc_list_with(zc_what shape, zc_box box, const zc_filter *filter,
                              zc_figure_fn on_figure, void *context, const zc_options *options,
                              zc_error *error);

/* zc_sample, with the same draws. */
ZC_API zc_status zc_sample_with(zc_what shape, zc_box box, uint64_t draws, uint64_t seed,
                                zc_figure_fn on_figure, void *context, const zc_options *options,
                                zc_error *error);

/* Draws uniformly among the figures that pass the filter. */
ZC_API zc_status zc_sample_filtered(zc_what shape, zc_box box, const zc_filter *filter,
                                    uint64_t draws, uint64_t seed, zc_figure_fn on_figure,
                                    void *context, const zc_options *options, zc_error *error);

/* The figures of zc_list_with in the same order, a batch at a time, in constant memory. One thread
 * at a time. */
typedef struct zc_iterator zc_iterator;

/* Copies the filter and the options; options.progress is called only within the two calls that
 * fill a batch. Sets *iterator to NULL if it fails. */
ZC_API zc_status zc_iterator_new(zc_iterator **iterator, zc_what shape, zc_box box,
                                 const zc_filter *filter, const zc_options *options,
                                 zc_error *error);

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

/* ---- Faces and edges ---- */

/* Indices into the vertices of a figure. On a solid they go anticlockwise, seen from outside. */
typedef struct zc_face {
    uint32_t vertex_count;
    uint32_t vertices[6];
} zc_face;

/* A polygon is its own one face. */
typedef struct zc_surface {
    uint32_t face_count, triangle_count, edge_count;
    zc_face faces[8];
    uint32_t triangles[12][3]; /* the faces cut up, for formats that know only triangles */
    uint32_t edges[12][2];     /* each once, with the lesser index first */
} zc_surface;

/* The surface of a figure that the library handed out; zc_recognise makes one of any vertices. */
ZC_API zc_status zc_surface_of(zc_surface *surface, const zc_figure *figure, zc_error *error);

/* The two regular tetrahedra on the vertices of such a cube. The first has its first vertex. */
ZC_API zc_status zc_tetrahedra_in(zc_figure tetrahedra[2], const zc_figure *cube, zc_error *error);

/* ---- Cubes and their classes ---- */

/* A class is an irreducible cube up to translation and the 48 symmetries of the grid. */
typedef struct zc_cube {
    /* Of this cube, irreducible or not */
    mpz_t side;
    mpz_t m;              /* its largest width: the least grid that holds it */
    mpz_t vertices[8][3]; /* in lexicographic order */
    mpz_t matrix[3][3];   /* the columns are its edges */
    uint32_t k_count;
    mpz_t k_values[4]; /* the distinct gcds of its long diagonals, ascending */
    uint32_t alpha0;
    mpz_t alpha, beta, gamma;
    mpz_t ehrhart[4]; /* the coefficients of t^3, t^2, t and 1 */

    /* Of its class */
    mpz_t irreducible_side; /* the coincidence index Sigma */
    uint32_t orientations;  /* the cubes of the class, up to translation */
    int64_t quaternion[4];  /* (A, B, C, D), twice a Hurwitz quaternion; -D gives the transpose */
    char csl[24];           /* such as "13a"; empty past ZC_MAX_LISTED_SIDE */
    double angle;           /* of disorientation, in degrees */
    int64_t axis[3];        /* of disorientation, coprime and descending */
} zc_cube;

typedef int (*zc_cube_fn)(const zc_cube *cube, void *context);

/* One cube of each class with an odd side in first..last, pushed into the corner: by side, then
 * by CSL label, then D >= 0 first. Time and memory O(side) for each side. */
ZC_API zc_status zc_classes(uint64_t first, uint64_t last, zc_cube_fn on_cube, void *context,
                            zc_error *error);

/* The number of classes of a side, from its factorisation; 0 for an even side. */
ZC_API zc_status zc_class_count(mpz_t result, uint64_t side, zc_error *error);

/* The number of irreducible cubes of a side, up to translation: Dedekind's psi, or 0 likewise. */
ZC_API zc_status zc_irreducible_count(mpz_t result, uint64_t side, zc_error *error);

/* ---- The paper's planes and constructions ---- */

/* A solution of a^2 + b^2 + c^2 = 3 d^2 with 0 < a <= b <= c and gcd(a, b, c) = 1. */
typedef struct zc_plane {
    uint64_t d, a, b, c;
} zc_plane;

typedef int (*zc_plane_fn)(const zc_plane *plane, void *context);

/* The planes of each odd d in first..last, ascending. Time about O(d) for each d. */
ZC_API zc_status zc_planes(uint64_t first, uint64_t last, zc_plane_fn on_plane, void *context,
                           zc_error *error);

/* Their number (Lambda + 24 Gamma_2) / 48, which is rounded up at d = 1; all 0 for an even d.
 * `lambda` and `gamma2` may be NULL. */
ZC_API zc_status zc_plane_count(mpz_t count, mpz_t lambda, mpz_t gamma2, uint64_t d,
                                zc_error *error);

/* The equilateral triangles of a plane have their vertices in the lattice of zeta and eta. */
typedef struct zc_basis {
    int64_t normal[3]; /* (a, b, c), coprime */
    int64_t d, r, s;
    int64_t zeta[3], eta[3];
} zc_basis;

typedef struct zc_construction {
    zc_what shape;
    uint32_t vertex_count;
    mpz_t vertices[8][3]; /* O, P, Q and the apex; a cube's are in lexicographic order */
    zc_basis basis;
    int64_t k; /* sqrt(m^2 - mn + n^2) for a solid, 0 for a triangle */
} zc_construction;

typedef int (*zc_construction_fn)(const zc_construction *construction, void *context);

/* The triangle O, P = m zeta - n eta, Q = n zeta + (m - n) eta on the plane with this normal, or
 * the tetrahedron on it, or that tetrahedron's cube: two of them where both sides of the plane
 * work. `shape` is ZC_TRIANGLES, ZC_TETRAHEDRA or ZC_CUBES. ZC_NO if there is none. */
ZC_API zc_status zc_construct(zc_what shape, const int64_t normal[3], int64_t m, int64_t n,
                              zc_construction_fn on_construction, void *context, zc_error *error);

/* ---- Figures on an edge ---- */

/* Every figure of a shape that has an edge from the origin to this point, in lexicographic order
 * of their vertices. ZC_NO if there is none. Time O(the edge's length). */
ZC_API zc_status zc_construct_on_edge(zc_what shape, const int64_t edge[3], zc_figure_fn on_figure,
                                      void *context, zc_error *error);

/* The same; ZC_WITHIN_SQUARE keeps to the plane z = 0, and ZC_WITHIN_CUBE is all of space. */
ZC_API zc_status zc_construct_on_edge_within(zc_what shape, const int64_t edge[3], zc_within within,
                                             zc_figure_fn on_figure, void *context,
                                             zc_error *error);

/* ---- Choosing classes and planes ---- */

/* The classes with an odd side in first..last; or, unless `label` is NULL, those with that CSL
 * label, such as "13b". Without its letters a label is a whole side. ZC_INVALID if no class has
 * the label. */
typedef struct zc_sides {
    uint64_t first, last;
    const char *label;
} zc_sides;

/* zc_classes and zc_planes, honouring options.progress. */
ZC_API zc_status zc_classes_with(zc_sides sides, zc_cube_fn on_cube, void *context,
                                 const zc_options *options, zc_error *error);
ZC_API zc_status zc_planes_with(uint64_t first, uint64_t last, zc_plane_fn on_plane, void *context,
                                const zc_options *options, zc_error *error);

/* ---- Recognising figures ---- */

typedef struct zc_matrix {
    int64_t entry[3][3]; /* [row][column] */
} zc_matrix;

/* Fills in the shape and puts the vertices in the order of zc_figure, given vertex_count and the
 * vertices in any order. ZC_NO, with what fails, if they are not a regular figure. */
ZC_API zc_status zc_recognise(zc_figure *figure, zc_error *error);

/* The cube at the origin whose edges are the columns. ZC_NO, with what fails, unless the rows are
 * orthogonal and of one length. */
ZC_API zc_status zc_matrix_cube(zc_figure *cube, const zc_matrix *matrix, zc_error *error);

typedef struct zc_report {
    zc_figure figure;
    mpz_t side_squared;

    /* Solids; `cube` is NULL for a polygon */
    const zc_cube *cube;  /* itself, a tetrahedron's completion, or the cube at an octahedron's
                             centre whose edges reach three of its vertices */
    int64_t scale;        /* cube->side / cube->irreducible_side */
    mpz_t lattice_points; /* in or on the figure, a polygon too */

    /* Polygons. A square has only basis.normal and basis.d, the normal's length. */
    zc_basis basis;
    int64_t m, n; /* a triangle is zc_construct's, moved to its first vertex; a hexagon is made of
                     six such triangles */

    /* Of the figure itself */
    int64_t widths[3];          /* of its bounding box */
    zc_orientation orientation; /* ZC_ANY_ORIENTATION for a triangle or a hexagon */
    uint32_t degree;            /* 3 for a solid, 2 for a polygon */
    mpq_t polynomial[4];        /* Ehrhart's: the coefficients of t^degree, ..., t and 1 */
} zc_report;

/* Owns the last answer, and remembers the CSL labels of the last side. One thread at a time. */
typedef struct zc_inspector zc_inspector;

/* NULL if memory ran out. */
ZC_API zc_inspector *zc_inspector_new(void);
ZC_API void zc_inspector_free(zc_inspector *inspector);

/* All that is known of a figure, given as for zc_recognise, or of a matrix, as for zc_matrix_cube.
 * The answer lasts until the inspector's next use. */
ZC_API zc_status zc_inspect(const zc_report **report, zc_inspector *inspector,
                            const zc_figure *figure, zc_error *error);
ZC_API zc_status zc_inspect_matrix(const zc_report **report, zc_inspector *inspector,
                                   const zc_matrix *matrix, zc_error *error);

/* The irreducible cube, pushed into the corner, whose matrix / side is the product of two rational
 * orthogonal matrices. Each is given as any positive multiple of it with integer entries. */
ZC_API zc_status zc_compose(const zc_cube **product, zc_inspector *inspector, const zc_matrix *left,
                            const zc_matrix *right, zc_error *error);

/* ---- Coincidence rotations by axis and angle ---- */

typedef struct zc_axis_angle {
    uint64_t sigma;   /* up to ZC_MAX_LISTED_SIDE */
    char csl[24];     /* the label of its class */
    double angle;     /* in degrees, in (0, 180], anticlockwise as seen from the axis's tip */
    int64_t axis[3];  /* coprime */
    zc_matrix matrix; /* sigma times the rotation, which acts on columns */
} zc_axis_angle;

typedef int (*zc_axis_angle_fn)(const zc_axis_angle *rotation, void *context);

/* An angle as it is written: {70.53, 2} stands for all that round or truncate to 70.53. It lies in
 * (0, 180]. With more than 12 decimals it stands for all within 10^-12 of it. */
typedef struct zc_angle {
    double degrees;
    uint32_t decimals;
} zc_angle;

/* The rotations of these classes, by sigma, then by angle, then by the shorter axis. If `axis` is
 * NULL, each distinct angle and axis, with the axis not negative and descending; otherwise every
 * rotation about those three integers. Unless `angle` is NULL, only those with that angle, and
 * ZC_NO if there is none. Honours options.progress. */
ZC_API zc_status zc_rotations(zc_sides sides, const int64_t *axis, const zc_angle *angle,
                              zc_axis_angle_fn on_rotation, void *context,
                              const zc_options *options, zc_error *error);

/* The rotation of least sigma with this axis and angle; of several, the nearest to the angle.
 * ZC_NO if there is none up to ZC_MAX_LISTED_SIDE. */
ZC_API zc_status zc_find_rotation(zc_axis_angle *rotation, const int64_t axis[3], zc_angle angle,
                                  zc_error *error);

/* The same. This call, and zc_rotations with an axis and an angle, tell options.warning if
 * zc_nearest finds a class up to ZC_USUAL_SIGMA that is not among their results. */
ZC_API zc_status zc_find_rotation_with(zc_axis_angle *rotation, const int64_t axis[3],
                                       zc_angle angle, const zc_options *options, zc_error *error);

/* ---- Measured rotations ---- */

#define ZC_USUAL_SIGMA 29 /* the greatest that is usually called a coincidence */

/* A turn about an axis of any length but 0, anticlockwise as seen from its tip. */
typedef struct zc_measured {
    double axis[3];
    double degrees;
} zc_measured;

typedef struct zc_match {
    uint64_t sigma;
    char csl[24];
    double deviation; /* the least angle to any rotation of the class, in degrees */
    double limit;     /* Brandon's: 15 / sqrt(sigma) degrees */
} zc_match;

/* The class of least sigma among `sides` whose deviation is within its limit; of two, the nearer.
 * ZC_NO if there is none. */
ZC_API zc_status zc_nearest(zc_match *match, zc_sides sides, const zc_measured *rotation,
                            zc_error *error);

typedef enum zc_rotation_form {
    ZC_AS_AXIS_ANGLE = 0, /* four numbers, as in zc_measured */
    ZC_AS_EULER = 1,      /* Bunge's phi1, Phi and phi2, in degrees */
    ZC_AS_MATRIX = 2      /* nine numbers, which stand for the rotation nearest to them */
} zc_rotation_form;

#define ZC_MATRIX_TOLERANCE 0.02 /* for an entry of M M^T - I: two decimals are enough */

/* The numbers of `count` rotations, one after another. */
typedef struct zc_measurements {
    zc_rotation_form form;
    const double *numbers;
    size_t count;
} zc_measurements;

/* zc_nearest for each rotation, among the classes of all `side_count` sides, which are listed once.
 * Where there is none, the match has sigma 0, an empty label and NaNs; ZC_NO if none has any.
 * Honours options.progress. Memory: 72 bytes a rotation. */
ZC_API zc_status zc_nearest_each(zc_match *matches, const zc_sides *sides, size_t side_count,
                                 const zc_measurements *rotations, const zc_options *options,
                                 zc_error *error);

/* ---- Reading text. docs/reading.md has the formats. ---- */

#define ZC_MAX_NESTING 64                      /* brackets within brackets */
#define ZC_MAX_HELD_TEXT (UINT64_C(256) << 20) /* bytes of a line, or read ahead */
#define ZC_MAX_MESH UINT64_C(10000000)         /* vertices of a mesh file */
#define ZC_MAX_TERMS (ZC_MAX_TABLE + 2)        /* terms to verify */

/* Something that the reader has to say. */
typedef struct zc_note {
    zc_status status;    /* ZC_OK for a remark, ZC_NO for what is no regular figure, or a fault */
    uint64_t line;       /* from 1; 0 if it concerns the whole text */
    const char *message; /* such as "cube.txt, line 4: '2.5' is not a whole number" */
} zc_note;

typedef void (*zc_note_fn)(const zc_note *note, void *context);

/* A text in any common encoding. Start from {0}; it is `bytes`, or else `stream`, or else the file
 * `name`. Every fault goes to `on_note` as it is found, and a call's `error` repeats the one that
 * gave its status. */
typedef struct zc_text {
    const char *name; /* for messages; may be NULL with bytes or a stream */
    const char *bytes;
    size_t size;
    FILE *stream;       /* is left open */
    zc_note_fn on_note; /* may be NULL */
    void *note_context;
} zc_text;

/* What three rows of three numbers are. */
typedef enum zc_reading { ZC_READ_EITHER = 0, ZC_READ_POINTS = 1, ZC_READ_MATRIX = 2 } zc_reading;

typedef struct zc_given_figure {
    uint64_t line;    /* where it starts */
    zc_figure figure; /* as from zc_recognise, or from zc_matrix_cube */
    bool is_matrix;
    zc_matrix matrix;         /* if is_matrix: with its denominators multiplied out */
    int64_t as_written[8][3]; /* the vertices in the order of the text; a matrix's as in `figure` */
    char names[8][8];         /* that the text gives those, as A in A = (1, 3); or empty */
} zc_given_figure;

typedef int (*zc_given_figure_fn)(const zc_given_figure *given, void *context);

/* The regular figures and the matrices of cubes in a text, as they come. After one that is neither
 * the reading goes on, and ends with ZC_NO. It stops with ZC_INVALID at what it does not understand
 * or if there is no figure, and with ZC_BAD_FILE if the file cannot be read. */
ZC_API zc_status zc_read_figures(const zc_text *text, zc_reading reading,
                                 zc_given_figure_fn on_figure, void *context, zc_error *error);

#define ZC_MAX_POINTS 100000

/* Points in the order of a text, where one may repeat. */
typedef struct zc_points {
    size_t count;
    int64_t (*at)[3];
    char (*names)[8]; /* as those of a zc_given_figure; may be NULL in points of your own */
    uint64_t *lines;  /* on which they stand; so may this */
} zc_points;

/* The points of a text, with two or three coordinates each, or of a board drawn in characters.
 * Statuses are those of zc_read_terms, and ZC_LIMIT past ZC_MAX_POINTS. Clear them afterwards. */
ZC_API zc_status zc_read_points(zc_points *points, const zc_text *text, zc_error *error);
ZC_API void zc_points_clear(zc_points *points);

/* ---- Figures among points, and through points. A repeated point counts once. ---- */

#define ZC_MAX_FIND_COORDINATE INT64_C(1000000000) /* in size */

/* Every figure of a shape that has all its vertices among the points, once, by its least vertex.
 * The order depends only on the set of points. Time about O(points^2), memory O(points) for each
 * thread. Of the options only the threads and the progress apply. */
ZC_API zc_status zc_find(zc_what shape, const zc_points *points, zc_figure_fn on_figure,
                         void *context, const zc_options *options, zc_error *error);

/* How many those are. */
ZC_API zc_status zc_find_count(uint64_t *count, zc_what shape, const zc_points *points,
                               const zc_options *options, zc_error *error);

/* As zc_construct_on_edge_within, for the figures that have these two or more points among their
 * vertices. ZC_MAX_EDGE holds for the step between the nearest two. */
ZC_API zc_status zc_construct_through(zc_what shape, const zc_points *points, zc_within within,
                                      zc_figure_fn on_figure, void *context, zc_error *error);

/* ---- Reading arrays ---- */

#define ZC_MAX_ENTRIES 32 /* of an array: eight numbered vertices */

/* numerator / denominator; or `real`, if the denominator is 0. */
typedef struct zc_entry {
    int64_t numerator, denominator;
    double real;
    bool starts_row;
} zc_entry;

/* The numbers of a figure, row by row or all in one row. Start from {0}. */
typedef struct zc_array {
    const zc_entry *entries;
    size_t count;
    zc_note_fn on_note; /* may be NULL */
    void *note_context;
} zc_array;

/* As zc_read_figures for these numbers in brackets, with no line in its messages. A real counts as
 * its shortest decimal; if a float holds every one, as 6 places at most. */
ZC_API zc_status zc_read_array(const zc_array *array, zc_reading reading,
                               zc_given_figure_fn on_figure, void *context, zc_error *error);

/* ---- What a picture shows. docs/pictures.md has the options. ---- */

#define ZC_MAX_IN_PICTURE 1000 /* figures */
#define ZC_MAX_IN_MESH 100000

/* Start from {sizeof(zc_drawing)}. Later releases may add members at the end. */
typedef struct zc_drawing {
    size_t size;
    bool is_mesh; /* it then has only figures */
    bool labels;  /* of the vertices */
    bool tetrahedra, tessellation;
    bool has_grid, has_view; /* otherwise they are chosen */
    zc_box grid;
    double azimuth, elevation; /* degrees; at azimuth 0 the x axis points at the viewer */
    zc_note_fn on_note;        /* hears of an option that could not be obeyed; may be NULL */
    void *note_context;
    zc_within within;
    const zc_points *board; /* the only pegs, which zc_scene_new copies; may be NULL */
    bool blank;             /* there are no figures */
    bool each;              /* figure or path has a panel of its own */
    uint32_t columns;       /* of panels; 0 to have them chosen */
    bool plain, mono;       /* no axes or numbers; no colours */
    bool has_width;
    double width; /* as printed, in millimetres */
} zc_drawing;

typedef struct zc_bounds {
    int64_t low[3], high[3];
} zc_bounds;

typedef struct zc_vertex {
    const int64_t *at;
    size_t figure; /* or path: the first that has it */
    char name[32]; /* all that it was given; shown even without labels */
} zc_vertex;

/* A patch of the lattice that zeta and eta span from the origin, in the plane of a figure. */
typedef struct zc_tiling {
    int64_t origin[3], zeta[3], eta[3];
    size_t line_count;
    int64_t (*lines)[2][3];
} zc_tiling;

/* Only to be read. That of a mesh has nothing from `vertices` on. */
typedef struct zc_scene {
    size_t figure_count, vertex_count, tiling_count;
    zc_figure *figures;
    bool bare_cubes;     /* each cube is followed by its two tetrahedra, and must not hide them */
    zc_bounds bounds;    /* of the figures and tilings */
    zc_vertex *vertices; /* each once */
    zc_tiling *tilings;
    bool labels;
    zc_bounds grid;
    double azimuth, elevation;
    zc_within within;   /* a tetrahedron stands on a face, with the origin on top */
    int64_t stack_size; /* its N; `grid` is then only a box around all that is shown */
    zc_points pegs;     /* of a board or a small stack; if there are none, all of `grid` is */
    size_t path_count;  /* a scene has figures or paths */
    zc_points *paths;   /* each leads back to its start */
    size_t panel_count;
    bool each, plain, mono;
    uint32_t columns;
    double width; /* or 0 */
} zc_scene;

/* A scene is made, given its figures, finished once, read and freed. A figure is given as for
 * zc_recognise; a tetrahedron is tiled on its first three vertices. */
ZC_API zc_status zc_scene_new(zc_scene **scene, const zc_drawing *drawing, zc_error *error);
ZC_API zc_status zc_scene_add(zc_scene *scene, const zc_figure *given, zc_error *error);
ZC_API zc_status zc_scene_finish(zc_scene *scene, zc_error *error);
ZC_API void zc_scene_free(zc_scene *scene);

/* These add a figure as it was written, with its names; or any points, up to 8,000 in a scene. If
 * every line has several of those, each line is a path. */
ZC_API zc_status zc_scene_add_given(zc_scene *scene, const zc_given_figure *given, zc_error *error);
ZC_API zc_status zc_scene_add_path(zc_scene *scene, const zc_points *path, zc_error *error);

/* With `each`, the scene of one figure or path, in the grid and view of all; otherwise the scene
 * itself. NULL from panel_count on. */
ZC_API const zc_scene *zc_scene_panel(const zc_scene *scene, size_t index);

/* The last two are shown against log n. */
typedef enum zc_scale { ZC_SCALE_LINEAR = 0, ZC_SCALE_LOG = 1, ZC_SCALE_N5 = 2 } zc_scale;

/* "linear", "log", "n5"; NULL past the last. */
ZC_API const char *zc_scale_name(zc_scale scale);

/* Start from {sizeof(zc_chart)}. Later releases may add members at the end. */
typedef struct zc_chart {
    size_t size;
    const zc_what *sequences;
    size_t count;
    uint64_t last;
    zc_scale scale;
    const zc_filter *filter;
    bool is_split; /* into a curve for each value of the key, which is ZC_BY_ORIENTATION */
    zc_key key;
} zc_chart;

#define ZC_CURVE_POINTS 1003

/* Some terms of a sequence, evenly spread on the page. */
typedef struct zc_curve {
    zc_what what;
    zc_orientation orientation;
    uint64_t first;  /* where the axis starts */
    double constant; /* what y tends to; 0 for none */
    size_t count;
    uint64_t n[ZC_CURVE_POINTS];
    double y[ZC_CURVE_POINTS]; /* the value, or on ZC_SCALE_N5 that over n^5 */
    mpz_t value[ZC_CURVE_POINTS];
} zc_curve;

typedef int (*zc_curve_fn)(const zc_curve *curve, void *context);

ZC_API zc_status zc_plot(const zc_chart *chart, zc_curve_fn on_curve, void *context,
                         const zc_options *options, zc_error *error);

/* ---- Writing pictures and meshes. For .svg, .png and .pdf these calls run gnuplot. ---- */

typedef int (*zc_bytes_fn)(const char *bytes, size_t count, void *context);

/* Start from {sizeof(zc_picture)}. Later releases may add members at the end. */
typedef struct zc_picture {
    size_t size;
    const char *name;     /* its extension chooses the format */
    const char *title;    /* may be NULL */
    zc_bytes_fn on_bytes; /* if NULL, the file `name` is written, whole or not at all */
    void *context;
    zc_note_fn on_note; /* may be NULL */
    void *note_context;
} zc_picture;

/* Call it before making the scene: it sets is_mesh. ZC_IO without gnuplot or a font. */
ZC_API zc_status zc_check_picture(const zc_picture *picture, zc_drawing *drawing, zc_error *error);
ZC_API zc_status zc_save_scene(const zc_scene *scene, const zc_picture *picture, zc_error *error);

/* Checks the picture, and then counts as zc_plot does. */
ZC_API zc_status zc_save_chart(const zc_chart *chart, const zc_picture *picture,
                               const zc_options *options, zc_error *error);

/* ---- Verifying terms ---- */

/* What someone claims of one sequence. Memory: 48 bytes a term. */
typedef struct zc_claims zc_claims;

/* With no terms yet; NULL if memory ran out. */
ZC_API zc_claims *zc_claims_new(zc_what what);
ZC_API void zc_claims_free(zc_claims *claims);

/* Findings give the place of such a term, from 1, as its line. */
ZC_API zc_status zc_claims_add(zc_claims *claims, uint64_t n, mpz_srcptr value, zc_error *error);

/* The terms of a b-file, a table, a list or an OEIS entry; free them. If `what` is NULL, the text
 * or its name must have the A-number. Statuses are those of zc_read_figures, but for ZC_NO. */
ZC_API zc_status zc_read_terms(zc_claims **claims, const zc_text *text, const zc_what *what,
                               zc_error *error);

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

/* Recomputes every term. ZC_NO, with the verdict, unless all are right and the indices rise one by
 * one. If the computation may be long, the faults of the indices are reported before it.
 * `on_finding` may be NULL. options.checkpoint does not apply. */
ZC_API zc_status zc_verify(const zc_claims *claims, zc_finding_fn on_finding, void *context,
                           const zc_options *options, zc_error *error);

/* The same for spot values, whose indices may have gaps and come in any order. */
ZC_API zc_status zc_verify_spot(const zc_claims *claims, zc_finding_fn on_finding, void *context,
                                const zc_options *options, zc_error *error);

#ifdef __cplusplus
}
#endif

#endif
