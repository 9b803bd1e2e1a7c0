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
