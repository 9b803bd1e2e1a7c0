# The library's callbacks. Each writes one record to the tape, with the fields of its class in
# _results.py, or else a key and a value.

cdef void put_vector(Tape *tape, const int64_t *vector, uint32_t length) noexcept nogil:
    cdef uint32_t i
    put_tuple(tape, length)
    for i in range(length):
        put_integer(tape, vector[i])


cdef void put_rows(Tape *tape, const int64_t *entries, uint32_t rows) noexcept nogil:
    cdef uint32_t i
    put_tuple(tape, rows)
    for i in range(rows):
        put_vector(tape, entries + 3 * i, 3)


cdef void put_mpz_vector(Tape *tape, mpz_srcptr vector, uint32_t length) noexcept nogil:
    cdef uint32_t i
    put_tuple(tape, length)
    for i in range(length):
        put_mpz(tape, vector + i)


cdef void put_mpz_rows(Tape *tape, mpz_srcptr entries, uint32_t rows) noexcept nogil:
    cdef uint32_t i
    put_tuple(tape, rows)
    for i in range(rows):
        put_mpz_vector(tape, entries + 3 * i, 3)


cdef void put_indices(Tape *tape, const uint32_t *indices, uint32_t rows, uint32_t columns) noexcept nogil:
    cdef uint32_t i
    put_tuple(tape, rows)
    for i in range(rows * columns):
        if i % columns == 0:
            put_tuple(tape, columns)
        put_integer(tape, indices[i])


cdef void put_figure(Tape *tape, const zc_figure *figure) noexcept nogil:
    put_text(field(tape, "shape"), zc_shape_name(figure.shape))
    put_rows(field(tape, "vertices"), figure.vertices[0], figure.vertex_count)


cdef void put_basis(Tape *tape, const zc_basis *basis) noexcept nogil:
    put_integer(field(tape, "d"), basis.d)
    put_integer(field(tape, "r"), basis.r)
    put_integer(field(tape, "s"), basis.s)
    put_vector(field(tape, "zeta"), basis.zeta, 3)
    put_vector(field(tape, "eta"), basis.eta, 3)


cdef void put_cube(Tape *tape, const zc_cube *cube, bint stands_in) noexcept nogil:
    """But for its vertices. If it stands in for another solid, its measures keep their prefix."""
    cdef size_t skip = 0 if stands_in else strlen("cube_")
    put_mpz(field(tape, <const char *>"cube_side" + skip), cube.side)
    put_mpz(field(tape, <const char *>"cube_m" + skip), cube.m)
    put_mpz_vector(field(tape, <const char *>"cube_k_values" + skip), cube.k_values[0], cube.k_count)
    put_integer(field(tape, <const char *>"cube_alpha0" + skip), cube.alpha0)
    put_mpz(field(tape, <const char *>"cube_alpha" + skip), cube.alpha)
    put_mpz(field(tape, <const char *>"cube_beta" + skip), cube.beta)
    put_mpz(field(tape, <const char *>"cube_gamma" + skip), cube.gamma)
    put_mpz_vector(field(tape, <const char *>"cube_ehrhart" + skip), cube.ehrhart[0], 4)
    put_mpz_rows(field(tape, "matrix"), cube.matrix[0][0], 3)
    put_vector(field(tape, "quaternion"), cube.quaternion, 4)
    put_mpz(field(tape, "sigma"), cube.irreducible_side)
    put_text(field(tape, "csl"), cube.csl)
    put_real(field(tape, "angle"), cube.angle, DEGREES)
    put_vector(field(tape, "axis"), cube.axis, 3)


cdef int on_report(const zc_report *report, Tape *tape) noexcept nogil:
    cdef char digits[128]  # a coefficient has under 60
    cdef uint32_t i
    put_figure(tape, &report.figure)
    put_mpz(field(tape, "side_squared"), report.side_squared)
    put_mpz(field(tape, "lattice_points"), report.lattice_points)
    put_vector(field(tape, "widths"), report.widths, 3)
    put_text(field(tape, "orientation"), zc_orientation_name(report.orientation) if report.orientation else NULL)
    put_tuple(field(tape, "polynomial"), report.degree + 1)
    for i in range(report.degree + 1):
        put_text(tape, mpq_get_str(digits, 10, report.polynomial[i]))
    if report.cube:
        put_integer(field(tape, "scale"), report.scale)
        put_cube(tape, report.cube, report.figure.shape != ZC_CUBES)
        if report.figure.shape != ZC_CUBES:
            put_mpz_rows(field(tape, "cube"), report.cube.vertices[0][0], 8)
        return end_record(tape)
    put_vector(field(tape, "normal"), report.basis.normal, 3)
    if report.figure.shape == ZC_SQUARES:
        put_integer(field(tape, "d"), report.basis.d)
        return end_record(tape)
    put_basis(tape, &report.basis)
    put_integer(field(tape, "m"), report.m)
    put_integer(field(tape, "n"), report.n)
    return end_record(tape)


cdef int on_printed_terms(const char *text, size_t length, void *context) noexcept nogil:
    cdef Tape *tape = <Tape *>context
    if make_space(tape, length):
        memcpy(tape.start + tape.used, text, length)
        tape.used += length
    return hand_over(tape)


cdef void start_printer(zc_printer *printer, Tape *tape) noexcept nogil:
    """The library prints terms on all its threads, and is told to print them as the tape has them."""
    printer.before[0] = printer.between[1] = <char>DECIMAL
    printer.between[0] = printer.after[0] = c" "
    printer.on_text = on_printed_terms
    printer.context = tape


cdef int on_subtotal(const zc_subtotal *subtotal, void *context) noexcept nogil:
    cdef Tape *tape = <Tape *>context
    if subtotal.side_squared:
        put_integer(tape, subtotal.side_squared)
    elif subtotal.csl[0]:
        put_text(tape, subtotal.csl)
    else:
        put_text(tape, zc_orientation_name(subtotal.orientation))
    put_mpz(tape, subtotal.value)
    return hand_over(tape)


cdef int on_column(const zc_subtotal *subtotal, void *context) noexcept nogil:
    """A term of a table is one record, with a field for each orientation."""
    cdef Tape *tape = <Tape *>context
    if not tape.has_open_term:
        put_integer(tape, subtotal.n)
    tape.has_open_term = not subtotal.is_last
    put_mpz(field(tape, zc_orientation_name(subtotal.orientation)), subtotal.value)
    return end_record(tape) if subtotal.is_last else 0


cdef int on_figure(const zc_figure *figure, void *context) noexcept nogil:
    put_figure(<Tape *>context, figure)
    return end_record(<Tape *>context)


cdef char NO_NAMES[8][8]


cdef int on_given_figure(const zc_given_figure *given, void *context) noexcept nogil:
    cdef Tape *tape = <Tape *>context
    put_figure(tape, &given.figure)
    put_rows(field(tape, "as_written"), given.as_written[0], given.figure.vertex_count)
    cdef uint32_t i
    if memcmp(given.names, NO_NAMES, sizeof(given.names)) != 0:
        put_tuple(field(tape, "names"), given.figure.vertex_count)
        for i in range(given.figure.vertex_count):
            put_text(tape, given.names[i])
    if given.is_matrix:
        put_rows(field(tape, "matrix"), given.matrix.entry[0], 3)
    return end_record(tape)


cdef int on_cube(const zc_cube *cube, void *context) noexcept nogil:
    cdef Tape *tape = <Tape *>context
    put_cube(tape, cube, False)
    put_mpz_rows(field(tape, "vertices"), cube.vertices[0][0], 8)
    return end_record(tape)


cdef int on_side_count(const zc_side_count *count, void *context) noexcept nogil:
    cdef Tape *tape = <Tape *>context
    put_integer(field(tape, "side"), count.side)
    put_mpz(field(tape, "classes"), count.classes)
    put_mpz(field(tape, "cubes"), count.cubes)
    put_mpz(field(tape, "planes"), count.planes)
    put_mpz(field(tape, "lambda_"), count.lambda_)
    put_mpz(field(tape, "gamma2"), count.gamma2)
    return end_record(tape)


cdef int on_plane(const zc_plane *plane, void *context) noexcept nogil:
    cdef Tape *tape = <Tape *>context
    put_integer(field(tape, "d"), plane.d)
    put_integer(field(tape, "a"), plane.a)
    put_integer(field(tape, "b"), plane.b)
    put_integer(field(tape, "c"), plane.c)
    return end_record(tape)


cdef int on_match(const zc_match *match, void *context) noexcept nogil:
    """With no tag, so that NumPy can take them as they lie."""
    cdef Tape *tape = <Tape *>context
    if make_space(tape, sizeof(zc_match)):
        memcpy(tape.start + tape.used, match, sizeof(zc_match))
        tape.used += sizeof(zc_match)
    return tape.out_of_memory


cdef int on_portion(const zc_portion *portion, void *context) noexcept nogil:
    cdef Tape *tape = <Tape *>context
    put_integer(field(tape, "sigma"), portion.sigma)
    put_text(field(tape, "csl"), portion.csl)
    put_integer(field(tape, "rows"), portion.rows)
    put_real(field(tape, "fraction"), portion.fraction)
    return end_record(tape)


cdef int on_construction(const zc_construction *made, void *context) noexcept nogil:
    cdef Tape *tape = <Tape *>context
    put_text(field(tape, "shape"), zc_shape_name(made.shape))
    put_mpz_rows(field(tape, "vertices"), made.vertices[0][0], made.vertex_count)
    put_basis(tape, &made.basis)
    if made.shape != ZC_TRIANGLES:
        put_integer(field(tape, "k"), made.k)
    return end_record(tape)


cdef int on_rotation(const zc_axis_angle *rotation, void *context) noexcept nogil:
    cdef Tape *tape = <Tape *>context
    put_integer(field(tape, "sigma"), rotation.sigma)
    put_text(field(tape, "csl"), rotation.csl)
    put_real(field(tape, "angle"), rotation.angle, DEGREES)
    put_vector(field(tape, "axis"), rotation.axis, 3)
    put_rows(field(tape, "matrix"), rotation.matrix.entry[0], 3)
    return end_record(tape)


cdef int on_finding(const zc_finding *finding, void *context) noexcept nogil:
    """The last is the verdict."""
    cdef Tape *tape = <Tape *>context
    put_text(field(tape, "finding"), zc_finding_name(finding.kind))
    put_text(field(tape, "message"), finding.message)
    if finding.kind >= ZC_FINDING_OK:
        put_text(field(tape, "what"), zc_what_name(finding.what))
        put_integer(field(tape, "terms"), finding.terms)
        put_integer(field(tape, "wrong"), finding.wrong)
        put_integer(field(tape, "first"), finding.first)
        put_integer(field(tape, "last"), finding.last)
        put_text(field(tape, "note"), finding.note)
    elif finding.value:
        put_integer(field(tape, "line"), finding.line)
        put_integer(field(tape, "n"), finding.n)
        put_mpz(field(tape, "value"), finding.value)
        put_mpz(field(tape, "expected"), finding.expected)
    return end_record(tape)


cdef int on_scene(const zc_scene *scene, Tape *tape) noexcept nogil:
    cdef zc_surface surface
    cdef size_t i
    put_tuple(field(tape, "figures"), scene.figure_count)
    for i in range(scene.figure_count):
        zc_surface_of(&surface, &scene.figures[i], NULL)
        put_figure(tape, &scene.figures[i])
        put_indices(field(tape, "triangles"), surface.triangles[0], surface.triangle_count, 3)
        put_indices(field(tape, "edges"), surface.edges[0], surface.edge_count, 2)
        put_tag(tape, END, 0)
    put_tuple(field(tape, "tilings"), scene.tiling_count)
    for i in range(scene.tiling_count):
        put_vector(field(tape, "origin"), scene.tilings[i].origin, 3)
        put_vector(field(tape, "zeta"), scene.tilings[i].zeta, 3)
        put_vector(field(tape, "eta"), scene.tilings[i].eta, 3)
        put_rows(field(tape, "ends"), scene.tilings[i].lines[0][0], 2 * scene.tilings[i].line_count)
        put_tag(tape, END, 0)
    put_tuple(field(tape, "paths"), scene.path_count)
    for i in range(scene.path_count):
        put_rows(tape, <const int64_t *>scene.paths[i].at, scene.paths[i].count)
    put_tuple(field(tape, "vertices"), scene.vertex_count)
    for i in range(scene.vertex_count):
        put_vector(field(tape, "at"), scene.vertices[i].at, 3)
        put_integer(field(tape, "figure"), scene.vertices[i].figure)
        put_text(field(tape, "name"), scene.vertices[i].name)
        put_tag(tape, END, 0)
    put_rows(field(tape, "pegs"), <const int64_t *>scene.pegs.at, scene.pegs.count)
    put_rows(field(tape, "corners"), scene.outline.corners[0], scene.outline.corner_count)
    put_indices(field(tape, "edges"), scene.outline.edges[0], scene.outline.edge_count, 2)
    put_vector(field(tape, "upward"), scene.upward, 3)
    put_integer(field(tape, "has_axes"), scene.has_axes)
    put_integer(field(tape, "labels"), scene.labels)
    put_integer(field(tape, "bare_cubes"), scene.bare_cubes)
    put_vector(field(tape, "low"), scene.grid.low, 3)
    put_vector(field(tape, "high"), scene.grid.high, 3)
    put_integer(field(tape, "is_face_on"), scene.is_face_on)
    put_tuple(field(tape, "colours"), scene.colour_count)
    for i in range(scene.colour_count):
        put_integer(tape, scene.colours[i])
    put_real(field(tape, "azimuth"), scene.azimuth)
    put_real(field(tape, "elevation"), scene.elevation)
    return end_record(tape)


cdef int on_curve(const zc_curve *curve, void *context) noexcept nogil:
    cdef Tape *tape = <Tape *>context
    cdef size_t i
    put_text(field(tape, "name"), curve.name)
    put_text(field(tape, "y_label"), curve.y_label)
    put_integer(field(tape, "colour"), curve.colour)
    put_integer(field(tape, "has_marks"), curve.has_marks)
    put_real(field(tape, "constant"), curve.constant)
    put_vector(field(tape, "n"), <const int64_t *>curve.n, curve.count)
    put_mpz_vector(field(tape, "values"), curve.value[0], curve.count)
    put_tuple(field(tape, "y"), curve.count)
    for i in range(curve.count):
        put_real(tape, curve.y[i])
    return end_record(tape)
