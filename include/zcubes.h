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

/* ---- Estimates ---- */

#define ZC_MAX_ESTIMATE_POWER 60 /* zc_estimate takes n up to 10^this */

typedef struct zc_approximation {
    double value;
    uint32_t digits; /* the significant ones, to which it is rounded */
} zc_approximation;

/* About how many there are in {0..n}^3, or term n of an OEIS sequence that counts such. With
 * N = n + 1 that is c N^5 for solids, to 13 digits, from which the count differs by up to three
 * parts in n as far as it is known; and N^5 (a ln N + b) for polygons, to 4 digits and within 0.1%.
 * If `n` is NULL it is the constant c or a, to 13 digits. That is an integral, computed by two
 * rules within seconds; ZC_MISMATCH if they differ. */
ZC_API zc_status zc_estimate(zc_approximation *estimate, zc_what what, mpz_srcptr n,
                             zc_error *error);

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

/* ---- Cubes and their classes. Of the options, only progress and notes apply from here on. ---- */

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

/* The odd sides in first..last; or, unless `label` is NULL, the classes with that CSL label, such
 * as "13b". Without its letters a label is a whole side. ZC_INVALID if no class has the label. */
typedef struct zc_sides {
    uint64_t first, last;
    const char *label;
} zc_sides;

/* One cube of each class, pushed into the corner: by side, then by CSL label, then D >= 0 first.
 * Time and memory O(side) for each side. */
ZC_API zc_status zc_classes(zc_sides sides, zc_cube_fn on_cube, void *context,
                            const zc_options *options, zc_error *error);

/* What follows from the factorisation of a side. All are 0 for an even one. */
typedef struct zc_side_count {
    uint64_t side;
    mpz_t classes;
    mpz_t cubes;          /* the irreducible ones, up to translation: Dedekind's psi */
    mpz_t planes;         /* of zc_planes, with d = side: (Lambda + 24 Gamma_2) / 48, rounded up */
    mpz_t lambda, gamma2; /* the paper's */
} zc_side_count;

typedef int (*zc_side_count_fn)(const zc_side_count *count, void *context);

/* For each odd side, or for a single even one. Takes no label. */
ZC_API zc_status zc_side_counts(zc_sides sides, zc_side_count_fn on_count, void *context,
                                const zc_options *options, zc_error *error);

/* ---- The paper's planes and constructions ---- */

/* A solution of a^2 + b^2 + c^2 = 3 d^2 with 0 < a <= b <= c and gcd(a, b, c) = 1. */
typedef struct zc_plane {
    uint64_t d, a, b, c;
} zc_plane;

typedef int (*zc_plane_fn)(const zc_plane *plane, void *context);

/* The planes of each odd d, ascending. Takes no label. Time about O(d) for each d. */
ZC_API zc_status zc_planes(zc_sides sides, zc_plane_fn on_plane, void *context,
                           const zc_options *options, zc_error *error);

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
 * of their vertices. ZC_WITHIN_CUBE is all of space, and a flat grid keeps to its plane: z = 0, or
 * any x + y + z = c. ZC_NO if there is none. Time O(the edge's length). */
ZC_API zc_status zc_construct_on_edge(zc_what shape, const int64_t edge[3], zc_within within,
                                      zc_figure_fn on_figure, void *context, zc_error *error);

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

/* All that is known of a figure, given as for zc_recognise; or, unless `matrix` is NULL, of that
 * matrix's cube, as for zc_matrix_cube. The answer lasts until the inspector's next use. */
ZC_API zc_status zc_inspect(const zc_report **report, zc_inspector *inspector,
                            const zc_figure *figure, const zc_matrix *matrix, zc_error *error);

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
 * ZC_NO if there is none. */
ZC_API zc_status zc_rotations(zc_sides sides, const int64_t *axis, const zc_angle *angle,
                              zc_axis_angle_fn on_rotation, void *context,
                              const zc_options *options, zc_error *error);

/* The rotation of least sigma with this axis and angle; of several, the nearest to the angle. Some
 * great sigma fits any digits, so with d decimals it looks up to 10^(d + 1), within ZC_USUAL_SIGMA
 * and ZC_MAX_LISTED_SIDE. ZC_NO, with what zc_nearest finds, if there is none. This call, and
 * zc_rotations with an axis and an angle, have a note if zc_nearest finds another class. */
ZC_API zc_status zc_find_rotation(zc_axis_angle *rotation, const int64_t axis[3], zc_angle angle,
                                  const zc_options *options, zc_error *error);

/* ---- Measured rotations. docs/rotations.md has the formats. ---- */

#define ZC_USUAL_SIGMA 29 /* the greatest that is usually called a coincidence */

typedef enum zc_rotation_form {
    ZC_AS_NAMED = 0,      /* whichever the names of the columns show */
    ZC_AS_EULER = 1,      /* Bunge's phi1, Phi and phi2 */
    ZC_AS_AXIS_ANGLE = 2, /* an axis of any length but 0, and the angle */
    ZC_AS_QUATERNION = 3, /* w, x, y and z */
    ZC_AS_MATRIX = 4      /* nine numbers, which stand for the rotation nearest to them */
} zc_rotation_form;

/* "named", "euler", "axis-angle", "quaternion", "matrix"; NULL past the last. */
ZC_API const char *zc_rotation_form_name(zc_rotation_form form);

/* For an entry of M M^T - I, and for a quaternion's length: two decimals are enough. */
#define ZC_MATRIX_TOLERANCE 0.02

/* What an option and a degree sign say may be joined by |. A contradiction is refused. */
typedef enum zc_unit {
    ZC_UNSTATED = 0, /* degrees; but angles that are all within 2 pi, and not all whole, may be
                        radians, and are refused, except for that of one axis in `numbers` */
    ZC_DEGREES = 1,
    ZC_RADIANS = 2
} zc_unit;

/* "unstated", "degrees", "radians"; NULL past the last. */
ZC_API const char *zc_unit_name(zc_unit unit);

/* Rotations, one a row: those of `text`, or if that is NULL `count` rows of `numbers`. A row with a
 * NaN has no data. Start from {0}. */
typedef struct zc_measurements {
    zc_rotation_form form;
    const double *numbers;
    size_t count;
    zc_unit unit;      /* of their angles */
    bool are_pairs;    /* a row of `numbers` has the Euler angles of two grains */
    const char *names; /* unless NULL, a row has a number for each of these names, which have tabs
                          between them and are read as a text's header is */
    const struct zc_text *text;
} zc_measurements;

typedef enum zc_tolerance {
    ZC_BRANDON = 0,      /* 15 sigma^(-1/2) degrees */
    ZC_PALUMBO_AUST = 1, /* 15 sigma^(-5/6) degrees */
    ZC_CONSTANT = 2
} zc_tolerance;

/* Which classes count, and how near a rotation must be. Start from {0}. */
typedef struct zc_criterion {
    const zc_sides *sides; /* `side_count` of them; NULL for those up to ZC_USUAL_SIGMA */
    size_t side_count;
    zc_tolerance tolerance;
    double degrees; /* of ZC_CONSTANT */
} zc_criterion;

/* Where there is none: sigma 0, an empty label and NaNs. */
typedef struct zc_match {
    uint64_t sigma;
    char csl[24];
    double deviation; /* the least angle to any rotation of the class, in degrees */
    double limit;     /* the tolerance at this sigma */
    bool has_data;
} zc_match;

typedef int (*zc_match_fn)(const zc_match *match, void *context);

/* For each row in turn, the class of least sigma whose deviation is within its limit; of two, the
 * nearer. `criterion` may be NULL. A note counts the rows with no data. A text is taken a thousand
 * rows at a time, in constant memory; its statuses are those of zc_read_terms. ZC_NO if `numbers`
 * has just one rotation, and that has no match. */
ZC_API zc_status zc_nearest(const zc_measurements *rotations, const zc_criterion *criterion,
                            zc_match_fn on_match, void *context, const zc_options *options,
                            zc_error *error);

typedef struct zc_portion {
    uint64_t sigma;
    char csl[24];
    uint64_t rows;
    double fraction; /* of the rows with data */
} zc_portion;

typedef int (*zc_portion_fn)(const zc_portion *portion, void *context);

/* How many of those matches each class has, by label; and last, with sigma 0, how many rows have
 * none. A portion of no rows is left out. */
ZC_API zc_status zc_nearest_count(const zc_measurements *rotations, const zc_criterion *criterion,
                                  zc_portion_fn on_portion, void *context,
                                  const zc_options *options, zc_error *error);

/* ---- Arguments as people type them. docs/commands.md has the spellings. ---- */

typedef enum zc_spelling {
    ZC_SPELT_WHAT = 0,    /* `what`: cubes, Tetrahedron, A098928 */
    ZC_SPELT_SHAPE = 1,   /* `what`, one of the six */
    ZC_SPELT_INTEGER = 2, /* `digits`: -5, 2.5e6, 10^6, 1_000, 1,000; but not 1.000 */
    ZC_SPELT_SIZE = 3,    /* `digits`, not negative */
    ZC_SPELT_GRID = 4,    /* `box` and `count`: N, AxB for AxBx0, or AxBxC */
    ZC_SPELT_SIDES = 5, /* `sides` and `count`: 13, 1..99, or a label, which points into the text */
    ZC_SPELT_EDGE = 6,  /* `vector`: 2,3,6 or (2 3) */
    ZC_SPELT_AXIS = 7,  /* `vector`: 1,-1,0 or [1-10] */
    ZC_SPELT_DIRECTION = 8, /* `reals`: an axis that may have decimals */
    ZC_SPELT_ANGLE = 9,     /* `reals[0]`, `decimals` and `unit`: 70.53, 70,53 or 70.53deg */
    ZC_SPELT_ANGLES = 10,   /* `reals` and `unit`: three, set apart as the numbers of an edge are */
    ZC_SPELT_QUATERNION = 11, /* `reals`: four, likewise */
    ZC_SPELT_TOLERANCE =
        12 /* `tolerance`, and in `reals[0]` its degrees: brandon, palumbo-aust, 2.5 */
} zc_spelling;

/* A number too large for its member becomes the largest that fits, so that the call that takes it
 * names its own limit. */
typedef struct zc_argument {
    zc_what what;
    char digits[80]; /* in decimal, after any minus */
    zc_box box;
    zc_sides sides;
    uint32_t count; /* of the numbers that were written */
    int64_t vector[3];
    double reals[4];
    uint32_t decimals;
    zc_unit unit; /* ZC_DEGREES if the text says so */
    zc_tolerance tolerance;
} zc_argument;

/* Reads UTF-8 text, in any locale. ZC_INVALID, with what was probably meant, unless all of it is
 * understood. That sentence calls the text `name`, such as "the grid size", unless that is NULL. */
ZC_API zc_status zc_parse(zc_argument *argument, zc_spelling spelling, const char *text,
                          const char *name, zc_error *error);

/* The place of a word, in any letter case, among `words`, which end with NULL. Otherwise
 * ZC_INVALID: "unknown `kind`", with the word that is close to it or else with all. The place is
 * then that of the close one, or of the NULL. */
ZC_API zc_status zc_choose(size_t *place, const char *word, const char *const *words,
                           const char *kind, zc_error *error);

/* ---- Reading text. docs/reading.md has the formats. ---- */

#define ZC_MAX_NESTING 64                      /* brackets within brackets */
#define ZC_MAX_HELD_TEXT (UINT64_C(256) << 20) /* bytes of a line, or read ahead */
#define ZC_MAX_MESH UINT64_C(10000000)         /* vertices of a mesh file */
#define ZC_MAX_TERMS (ZC_MAX_TABLE + 2)        /* terms to verify */

/* A text in UTF-8. Start from {0}; it is `bytes`, or else `stream`, or else the file `name`. Of the
 * options, a call that reads uses only `on_note`. That gets every fault as it is found, and the
 * call's `error` repeats the one that gave its status. */
typedef struct zc_text {
    const char *name; /* for messages; may be NULL with bytes or a stream */
    const char *bytes;
    size_t size;
    FILE *stream; /* is left open */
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
                                 zc_given_figure_fn on_figure, void *context,
                                 const zc_options *options, zc_error *error);

#define ZC_MAX_POINTS 100000

/* How the rows of a text lie in space. */
typedef enum zc_layout {
    ZC_LAYOUT_ANY = 0,       /* as the text shows; it is refused if that leaves a doubt */
    ZC_LAYOUT_FLAT = 1,      /* a board in z = 0, whose bottom left is (0, 0) */
    ZC_LAYOUT_LAYERS = 2,    /* such boards between empty lines, from z = 0 */
    ZC_LAYOUT_STAGGERED = 3, /* a triangular lattice in x + y + z = c; z counts the rows upwards,
                                and a step to the right is (1, -1, 0) */
    ZC_LAYOUT_POINTS = 4     /* coordinates */
} zc_layout;

/* "any", "flat", "layers", "staggered", "points"; NULL past the last. */
ZC_API const char *zc_layout_name(zc_layout layout);

/* How to read a board that is drawn in characters. */
typedef struct zc_board {
    zc_what shape; /* that is sought or drawn on it, or ZC_UNNAMED */
    zc_layout layout;
    const char *pegs; /* the only characters that are pegs; may be NULL */
} zc_board;

/* Points in the order of a text, where one may repeat. */
typedef struct zc_points {
    size_t count;
    int64_t (*at)[3];
    char (*names)[8]; /* as those of a zc_given_figure; may be NULL in points of your own */
    uint64_t *lines;  /* on which they stand; so may this */
    zc_layout layout; /* that they had in the text; ZC_LAYOUT_ANY in points of your own */
} zc_points;

/* The points of a text, with two or three coordinates each; or of a board, unless `board` is
 * NULL. Statuses are those of zc_read_terms, and ZC_LIMIT past ZC_MAX_POINTS. Clear them
 * afterwards. */
ZC_API zc_status zc_read_points(zc_points *points, const zc_text *text, const zc_board *board,
                                const zc_options *options, zc_error *error);
ZC_API void zc_points_clear(zc_points *points);

/* ---- Figures among points, and through points. A repeated point counts once. ---- */

#define ZC_MAX_FIND_COORDINATE INT64_C(1000000000) /* in size */

/* Every figure of the job that has all its vertices among the points, once, by its least vertex; of
 * equivalent ones, the first. The points are the job's grid, so its box is not read. Unless
 * `through` is NULL, those points are vertices too, and must be among the others.
 * The order depends only on the sets of points. Time about O(points^2), or with `through` about
 * O(points). Memory O(points + figures that are not equivalent) for each thread. Of the options
 * only the threads and the progress apply. */
ZC_API zc_status zc_find(const zc_job *job, const zc_points *points, const zc_points *through,
                         zc_figure_fn on_figure, void *context, const zc_options *options,
                         zc_error *error);

/* How many those are: split as by zc_breakdown, or in one subtotal if `key` is NULL. */
ZC_API zc_status zc_find_count(const zc_job *job, const zc_points *points, const zc_points *through,
                               const zc_key *key, zc_subtotal_fn on_subtotal, void *context,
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
    bool has_tuples; /* its rows count as if they were in parentheses, and not in brackets */
} zc_array;

/* As zc_read_figures for these numbers in brackets, with no line in its messages. A real counts as
 * its shortest decimal; if a float holds every one, as 6 places at most. */
ZC_API zc_status zc_read_array(const zc_array *array, zc_reading reading,
                               zc_given_figure_fn on_figure, void *context,
                               const zc_options *options, zc_error *error);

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
                               const zc_options *options, zc_error *error);

/* ---- What a picture shows. docs/pictures.md has the options. ---- */

#define ZC_MAX_IN_PICTURE 1000 /* figures */
#define ZC_MAX_IN_MESH 100000
#define ZC_MAX_LABELS 300 /* of a picture, or of each panel */

/* Start from {0}. */
typedef struct zc_drawing {
    bool is_mesh; /* it then has only figures */
    bool labels;  /* of the vertices */
    bool tetrahedra, tessellation;
    bool has_grid, has_view; /* otherwise they are chosen */
    zc_box grid;
    double azimuth, elevation; /* degrees; at azimuth 0 the x axis points at the viewer */
    zc_within within;
    const zc_points *board; /* the only pegs, which zc_scene_new copies; may be NULL */
    bool blank;             /* there are no figures */
    bool each;              /* figure or path has a panel of its own */
    uint32_t columns;       /* of panels; 0 to have them chosen */
    const char *caption;    /* of each panel: some of "number,side,area,volume"; may be NULL */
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

/* What a grid is drawn on. */
typedef enum zc_paper_kind {
    ZC_PAPER_WALLS = 0,     /* space, with three ruled walls */
    ZC_PAPER_SQUARED = 1,   /* dots in a plane across an axis */
    ZC_PAPER_ISOMETRIC = 2, /* dots in a plane x + y + z = c; z is up, and (1, -1, 0) rightwards */
    ZC_PAPER_STACK = 3      /* balls in a pyramid, with its first corner on top */
} zc_paper_kind;

typedef struct zc_outline {
    uint32_t corner_count, edge_count;
    int64_t corners[8][3];
    uint32_t edges[14][2]; /* as indices of corners */
} zc_outline;

#define ZC_CAPTION_LINE 96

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
    zc_paper_kind paper;
    bool has_axes;      /* otherwise `grid` is only a box around all that is shown */
    int64_t upward[3];  /* on the page, as nearly as the view allows */
    zc_outline outline; /* of a grid that is no box; otherwise, and for a board, it is empty */
    zc_points pegs;     /* of a board, or within a small outline; none for a box */
    size_t path_count;  /* a scene has figures or paths */
    zc_points *paths;   /* each leads back to its start */
    size_t panel_count;
    bool each, plain, mono;
    uint32_t columns;
    double width;    /* or 0 */
    bool is_face_on; /* a flat grid with no view asked for, which is shown as dot paper */
    size_t colour_count;
    const uint32_t *colours; /* as 0xRRGGBB, for the figures in turn */

    /* A panel's side, area and volume, as "side sqrt(5)"; each may be empty. */
    char caption[3][ZC_CAPTION_LINE];
    bool is_numbered; /* of the whole: its panels, from 1 */
    const char *key;  /* of the whole: the captions' unit, or NULL if it is the coordinates' */
} zc_scene;

/* A scene is made, given its figures or paths, finished once, read and freed. An option that
 * cannot be obeyed is refused. */
ZC_API zc_status zc_scene_new(zc_scene **scene, const zc_drawing *drawing, zc_error *error);
ZC_API zc_status zc_scene_finish(zc_scene *scene, const zc_options *options, zc_error *error);
ZC_API void zc_scene_free(zc_scene *scene);

/* A figure as for zc_recognise; a tetrahedron is tiled on its first three vertices. `names`, which
 * may be NULL, has one for each vertex. */
ZC_API zc_status zc_scene_add(zc_scene *scene, const zc_figure *given, const char (*names)[8],
                              zc_error *error);

/* Any points, up to 8,000 in a scene. If every line has several, each line is a path. */
ZC_API zc_status zc_scene_add_path(zc_scene *scene, const zc_points *path, zc_error *error);

/* With `each`, the scene of one figure or path, in the grid and view of all; otherwise the scene
 * itself. NULL from panel_count on. */
ZC_API const zc_scene *zc_scene_panel(const zc_scene *scene, size_t index);

/* The last two are shown against log n. */
typedef enum zc_scale { ZC_SCALE_LINEAR = 0, ZC_SCALE_LOG = 1, ZC_SCALE_N5 = 2 } zc_scale;

/* "linear", "log", "n5"; NULL past the last. */
ZC_API const char *zc_scale_name(zc_scale scale);

/* Start from {0}. */
typedef struct zc_chart {
    const zc_what *sequences;
    size_t count; /* 0 for ZC_UNNAMED */
    zc_job job;   /* the table of each, but for `what` and `first` */
    zc_scale scale;
    bool is_split; /* into a curve for each value of the key, which is ZC_BY_ORIENTATION */
    zc_key key;
} zc_chart;

#define ZC_CURVE_POINTS 1003

/* Some terms of a sequence, evenly spread on the page. */
typedef struct zc_curve {
    zc_what what;
    zc_orientation orientation;
    char name[64];    /* for the legend */
    char y_label[80]; /* what was counted, the same for all curves; ^ marks a power */
    uint32_t colour;  /* as 0xRRGGBB */
    bool has_marks;   /* its terms are so few that each gets a dot */
    uint64_t first;   /* where the axis starts */
    double constant;  /* what y tends to; 0 for none */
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

/* Start from {0}. */
typedef struct zc_picture {
    const char *name;     /* its extension chooses the format */
    const char *title;    /* UTF-8; may be NULL */
    zc_bytes_fn on_bytes; /* if NULL, the file `name` is written, whole or not at all */
    void *context;
    const char *sources[2]; /* files that are read for it, which it must not replace; or NULL */
} zc_picture;

/* Call it before making the scene: it sets is_mesh. ZC_IO without gnuplot or a font. */
ZC_API zc_status zc_check_picture(const zc_picture *picture, zc_drawing *drawing, zc_error *error);
ZC_API zc_status zc_save_scene(const zc_scene *scene, const zc_picture *picture,
                               const zc_options *options, zc_error *error);

/* Checks the picture, and then counts as zc_plot does. */
ZC_API zc_status zc_save_chart(const zc_chart *chart, const zc_picture *picture,
                               const zc_options *options, zc_error *error);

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
