# What the binding uses of zcubes.h, which has the meaning. The C compiler checks it against that.

from libc.stdint cimport int32_t, int64_t, uint32_t, uint64_t


cdef extern from "zcubes.h" nogil:
    ctypedef struct mpz_struct "__mpz_struct":
        pass
    ctypedef mpz_struct mpz_t[1]
    ctypedef const mpz_struct *mpz_srcptr
    void mpz_init(mpz_struct *)
    void mpz_clear(mpz_struct *)
    int mpz_set_str(mpz_struct *, const char *, int)
    char *mpz_get_str(char *, int, mpz_srcptr)
    size_t mpz_sizeinbase(mpz_srcptr, int)
    bint mpz_fits_slong_p(mpz_srcptr)
    long mpz_get_si(mpz_srcptr)

    const char *zc_version()
    void zc_end_thread()
    uint64_t zc_memory_left()
    const uint64_t ZC_MAX_SIDE_SQUARED, ZC_MAX_BREAKDOWN
    const uint32_t ZC_MAX_PARTS, ZC_MAX_THREADS, ZC_MAX_ESTIMATE_POWER
    const int64_t ZC_MAX_COORDINATE

    ctypedef enum zc_status:
        ZC_OK, ZC_NO, ZC_MISMATCH, ZC_INVALID, ZC_LIMIT, ZC_BAD_FILE, ZC_NO_MEMORY, ZC_IO, ZC_CANCELLED
    ctypedef enum zc_what:
        ZC_CUBES, ZC_TRIANGLES, ZC_SQUARES
    ctypedef enum zc_key:
        ZC_BY_ORIENTATION, ZC_BY_SIZE
    ctypedef enum zc_reading:
        ZC_READ_EITHER, ZC_READ_POINTS, ZC_READ_MATRIX
    ctypedef enum zc_finding_kind:
        ZC_FINDING_OK
    ctypedef enum zc_method:
        pass
    ctypedef enum zc_kernel:
        pass
    ctypedef enum zc_orientation:
        pass
    const char *zc_what_name(zc_what)
    const char *zc_shape_name(zc_what)
    const char *zc_method_name(zc_method)
    const char *zc_kernel_name(zc_kernel)
    const char *zc_orientation_name(zc_orientation)
    const char *zc_key_name(zc_key)
    const char *zc_finding_name(zc_finding_kind)
    uint64_t zc_first_index(zc_what)

    ctypedef struct zc_error:
        char message[1024]
    ctypedef struct zc_progress:
        double fraction, seconds, seconds_left
    ctypedef struct zc_options:
        size_t size
        uint32_t threads
        zc_method method
        zc_kernel kernel
        bint check
        int (*progress)(const zc_progress *, void *) noexcept nogil
        void *progress_context
        const char *checkpoint
        double checkpoint_interval
        void (*warning)(const char *, void *) noexcept nogil
        void *warning_context

    # ---- Counting ----

    ctypedef struct zc_box:
        uint64_t n[3]
    ctypedef struct zc_job:
        zc_what what
        bint is_table
        zc_box box
        uint64_t first, last
    ctypedef struct zc_filter:
        size_t size
        zc_orientation orientation
        uint64_t side_squared
    ctypedef struct zc_subtotal:
        zc_orientation orientation
        uint64_t side_squared
        char csl[24]
        mpz_srcptr value
    ctypedef int (*zc_term_fn)(uint64_t, mpz_srcptr, void *) noexcept nogil
    ctypedef struct zc_printer:
        char before[16]
        char between[16]
        char after[16]
        int (*on_text)(const char *, size_t, void *) noexcept nogil
        void *context
    int zc_print_term(uint64_t, mpz_srcptr, void *) noexcept nogil
    ctypedef int (*zc_subtotal_fn)(const zc_subtotal *, void *) noexcept nogil
    zc_status zc_run_filtered(const zc_job *, const zc_filter *, zc_term_fn, void *, const zc_options *, zc_error *)
    zc_status zc_breakdown(zc_what, zc_box, zc_key, const zc_filter *, zc_subtotal_fn, void *, const zc_options *,
                           zc_error *)
    zc_status zc_run_part(const zc_job *, uint32_t, uint32_t, const char *, const zc_options *, zc_error *)
    zc_status zc_validate(const zc_job *, const zc_options *, zc_error *)
    zc_status zc_job_of_file(zc_job *, const char *, zc_error *)
    zc_status zc_merge(const char *const *, size_t, zc_term_fn, void *, const zc_options *, zc_error *)
    zc_status zc_growth_constant(double *, zc_what, zc_error *)
    zc_status zc_estimate(double *, zc_what, mpz_srcptr, zc_error *)

    # ---- Listing ----

    ctypedef struct zc_figure:
        zc_what shape
        uint32_t vertex_count
        int64_t vertices[8][3]
    ctypedef struct zc_iterator
    ctypedef int (*zc_figure_fn)(const zc_figure *, void *) noexcept nogil
    zc_status zc_sample_with(zc_what, zc_box, uint64_t, uint64_t, zc_figure_fn, void *, const zc_options *, zc_error *)
    zc_status zc_iterator_new(zc_iterator **, zc_what, zc_box, const zc_filter *, const zc_options *, zc_error *)
    void zc_iterator_free(zc_iterator *)
    uint32_t zc_iterator_vertex_count(const zc_iterator *)
    zc_status zc_next_vertices(int64_t *, size_t *, size_t, zc_iterator *, zc_error *)

    # ---- Classes, planes, rotations and constructions ----

    ctypedef struct zc_matrix:
        int64_t entry[3][3]
    ctypedef struct zc_sides:
        uint64_t first, last
        const char *label
    ctypedef struct zc_cube:
        mpz_t side, m, alpha, beta, gamma, irreducible_side
        mpz_t vertices[8][3]
        mpz_t matrix[3][3]
        mpz_t k_values[4]
        mpz_t ehrhart[4]
        uint32_t k_count, alpha0
        int64_t quaternion[4]
        char csl[24]
        double angle
        int64_t axis[3]
    ctypedef struct zc_plane:
        uint64_t d, a, b, c
    ctypedef struct zc_basis:
        int64_t d, r, s
        int64_t normal[3]
        int64_t zeta[3]
        int64_t eta[3]
    ctypedef struct zc_construction:
        zc_what shape
        uint32_t vertex_count
        mpz_t vertices[8][3]
        zc_basis basis
        int64_t k
    ctypedef struct zc_axis_angle:
        uint64_t sigma
        char csl[24]
        double angle
        int64_t axis[3]
        zc_matrix matrix
    ctypedef struct zc_angle:
        double degrees
        uint32_t decimals
    ctypedef int (*zc_cube_fn)(const zc_cube *, void *) noexcept nogil
    ctypedef int (*zc_plane_fn)(const zc_plane *, void *) noexcept nogil
    ctypedef int (*zc_construction_fn)(const zc_construction *, void *) noexcept nogil
    ctypedef int (*zc_axis_angle_fn)(const zc_axis_angle *, void *) noexcept nogil
    zc_status zc_classes_with(zc_sides, zc_cube_fn, void *, const zc_options *, zc_error *)
    zc_status zc_class_count(mpz_struct *, uint64_t, zc_error *)
    zc_status zc_planes_with(uint64_t, uint64_t, zc_plane_fn, void *, const zc_options *, zc_error *)
    zc_status zc_plane_count(mpz_struct *, mpz_struct *, mpz_struct *, uint64_t, zc_error *)
    zc_status zc_construct(zc_what, const int64_t *, int64_t, int64_t, zc_construction_fn, void *, zc_error *)
    zc_status zc_construct_on_edge(zc_what, const int64_t *, zc_figure_fn, void *, zc_error *)
    zc_status zc_rotations(zc_sides, const int64_t *, const zc_angle *, zc_axis_angle_fn, void *, const zc_options *,
                           zc_error *)
    zc_status zc_find_rotation_with(zc_axis_angle *, const int64_t *, zc_angle, const zc_options *, zc_error *)

    # ---- Recognising and drawing ----

    ctypedef struct zc_report:
        zc_figure figure
        mpz_t side_squared, lattice_points
        const zc_cube *cube
        zc_basis basis
        int64_t scale, m, n
    ctypedef struct zc_surface:
        uint32_t triangle_count, edge_count
        uint32_t triangles[12][3]
        uint32_t edges[12][2]
    ctypedef struct zc_inspector
    zc_inspector *zc_inspector_new()
    void zc_inspector_free(zc_inspector *)
    zc_status zc_recognise(zc_figure *, zc_error *)
    zc_status zc_inspect(const zc_report **, zc_inspector *, const zc_figure *, zc_error *)
    zc_status zc_inspect_matrix(const zc_report **, zc_inspector *, const zc_matrix *, zc_error *)
    zc_status zc_compose(const zc_cube **, zc_inspector *, const zc_matrix *, const zc_matrix *, zc_error *)
    zc_status zc_surface_of(zc_surface *, const zc_figure *, zc_error *)
    zc_status zc_tetrahedra_in(zc_figure *, const zc_figure *, zc_error *)

    # ---- Reading and verifying ----

    ctypedef struct zc_note:
        zc_status status
        const char *message
    ctypedef struct zc_text:
        const char *name
        const char *bytes
        size_t size
        void (*on_note)(const zc_note *, void *) noexcept nogil
        void *note_context
    enum: ZC_MAX_ENTRIES
    ctypedef struct zc_entry:
        int64_t numerator, denominator
        double real
        bint starts_row
    ctypedef struct zc_array:
        const zc_entry *entries
        size_t count
        void (*on_note)(const zc_note *, void *) noexcept nogil
        void *note_context
    ctypedef struct zc_given_figure:
        zc_figure figure
        bint is_matrix
        zc_matrix matrix
    ctypedef struct zc_finding:
        zc_finding_kind kind
        const char *message
        const char *note
        zc_what what
        uint64_t line, n, terms, wrong, first, last
        mpz_srcptr value, expected
    ctypedef struct zc_claims
    ctypedef int (*zc_given_figure_fn)(const zc_given_figure *, void *) noexcept nogil
    ctypedef int (*zc_finding_fn)(const zc_finding *, void *) noexcept nogil
    zc_status zc_read_figures(const zc_text *, zc_reading, zc_given_figure_fn, void *, zc_error *)
    zc_status zc_read_array(const zc_array *, zc_reading, zc_given_figure_fn, void *, zc_error *)
    zc_claims *zc_claims_new(zc_what)
    void zc_claims_free(zc_claims *)
    zc_status zc_claims_add(zc_claims *, uint64_t, mpz_srcptr, zc_error *)
    zc_status zc_read_terms(zc_claims **, const zc_text *, const zc_what *, zc_error *)
    zc_status zc_verify_spot(const zc_claims *, zc_finding_fn, void *, const zc_options *, zc_error *)
    zc_status zc_verify(const zc_claims *, zc_finding_fn, void *, const zc_options *, zc_error *)
