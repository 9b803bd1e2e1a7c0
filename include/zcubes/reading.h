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
