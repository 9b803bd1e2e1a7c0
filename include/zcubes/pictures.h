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
