# cython: language_level=3, auto_pickle=False, binding=False
"""The calls of zcubes.h, without the GIL. The modules above check the arguments; _core.pyi has the types."""

from cpython.exc cimport PyErr_CheckSignals
from libc.stdint cimport int64_t, uint32_t, uint64_t
from libc.stdlib cimport calloc
from libc.string cimport memcmp

from library cimport *

from zcubes import _errors

cdef extern from "Python.h":
    object PyByteArray_FromStringAndSize(const char *, Py_ssize_t)
    char *PyByteArray_AsString(object) except NULL
    int PyByteArray_Resize(object, Py_ssize_t) except -1

cdef extern from "<pthread.h>" nogil:
    ctypedef unsigned long pthread_key_t
    int pthread_key_create(pthread_key_t *, void (*)(void *) noexcept nogil)
    int pthread_setspecific(pthread_key_t, const void *)

include "tape.pxi"
include "records.pxi"

cdef enum:
    TAPE_BYTES = 1 << 18  # a few milliseconds of reading, and within the cache

ctypedef const char *(*name_fn)(int) noexcept nogil


cdef tuple names(name_fn name_of):
    found = []
    while name_of(len(found)):
        found.append(decode(name_of(len(found))))
    return tuple(found)


VERSION = decode(zc_version())
WHATS = names(<name_fn>zc_what_name)
SHAPES = names(<name_fn>zc_shape_name)
METHODS = names(<name_fn>zc_method_name)
KERNELS = names(<name_fn>zc_kernel_name)
ORIENTATIONS = names(<name_fn>zc_orientation_name)
WITHINS = names(<name_fn>zc_within_name)
UP_TOS = names(<name_fn>zc_up_to_name)
LAYOUTS = names(<name_fn>zc_layout_name)
KEYS = names(<name_fn>zc_key_name)
SCALES = names(<name_fn>zc_scale_name)
UNITS = names(<name_fn>zc_unit_name)
ROTATION_FORMS = names(<name_fn>zc_rotation_form_name)
MAX_SIDE_SQUARED = ZC_MAX_SIDE_SQUARED
MAX_PARTS = ZC_MAX_PARTS
MAX_THREADS = ZC_MAX_THREADS
MAX_ESTIMATE_POWER = ZC_MAX_ESTIMATE_POWER
MAX_COORDINATE = ZC_MAX_COORDINATE
MAX_ENTRIES = ZC_MAX_ENTRIES
MAX_POINTS = ZC_MAX_POINTS
MAX_BREAKDOWN = ZC_MAX_BREAKDOWN
MAX_IN_PICTURE = ZC_MAX_IN_PICTURE
MAX_LABELS = ZC_MAX_LABELS
UNNAMED = <int>ZC_UNNAMED
READ_EITHER, READ_POINTS, READ_MATRIX = <int>ZC_READ_EITHER, <int>ZC_READ_POINTS, <int>ZC_READ_MATRIX
SPELT_WHAT, SPELT_SHAPE, SPELT_SIZE = <int>ZC_SPELT_WHAT, <int>ZC_SPELT_SHAPE, <int>ZC_SPELT_SIZE
SPELT_GRID, SPELT_SIDES, SPELT_EDGE = <int>ZC_SPELT_GRID, <int>ZC_SPELT_SIDES, <int>ZC_SPELT_EDGE
SPELT_AXIS, SPELT_DIRECTION = <int>ZC_SPELT_AXIS, <int>ZC_SPELT_DIRECTION
SPELT_ANGLE, SPELT_ANGLES = <int>ZC_SPELT_ANGLE, <int>ZC_SPELT_ANGLES
SPELT_QUATERNION, SPELT_TOLERANCE = <int>ZC_SPELT_QUATERNION, <int>ZC_SPELT_TOLERANCE

cdef dict ERRORS = {
    ZC_NO: _errors.NoFigureError,
    ZC_MISMATCH: _errors.MismatchError,
    ZC_INVALID: _errors.ArgumentError,
    ZC_LIMIT: _errors.LimitError,
    ZC_BAD_FILE: _errors.BadFileError,
    ZC_NO_MEMORY: _errors.OutOfMemoryError,
    ZC_IO: _errors.WriteError,
}

running = set()  # the calls that are inside the library


cdef void end_thread(void *unused) noexcept nogil:
    zc_end_thread()


cdef pthread_key_t has_called  # set in each thread that uses the library, so that it ends with end_thread
if pthread_key_create(&has_called, end_thread) != 0:
    raise _errors.OutOfMemoryError("no key is left for the data of a thread")


def first_index(int what):
    return zc_first_index(<zc_what>what)


def parse(int spelling, const char *text, bytes name):
    cdef zc_argument a
    cdef zc_error error
    if zc_parse(&a, <zc_spelling>spelling, text, NULL if name is None else <const char *>name, &error) != ZC_OK:
        raise _errors.ArgumentError(decode(error.message))
    sides = a.sides.first, a.sides.last
    return (<int>a.what, int(decode(a.digits) or 0), (a.box.n[0], a.box.n[1], a.box.n[2]),
            decode(a.sides.label).encode() if a.sides.label else <object>sides, a.count,
            (a.vector[0], a.vector[1], a.vector[2]), (a.reals[0], a.reals[1], a.reals[2], a.reals[3]), a.decimals,
            <int>a.unit, <int>a.tolerance)


def choose(const char *word, list words, const char *kind):
    cdef zc_error error
    cdef size_t i, place = 0
    room = bytearray((len(words) + 1) * sizeof(char *))
    cdef const char **array = <const char **>PyByteArray_AsString(room)
    for i in range(<size_t>len(words)):
        array[i] = <bytes>words[i]
    if zc_choose(&place, word, array, kind, &error) != ZC_OK:
        raise _errors.ArgumentError(decode(error.message))
    return place


def memory_left():
    return zc_memory_left()


# ---- Callbacks that need Python. Each keeps its exception, which cancels the call. ----

cdef int deliver(Tape *tape) noexcept with gil:
    cdef Call call = <Call>tape.call
    try:
        if call.failure is None:
            call.read_tape()
            PyErr_CheckSignals()
    except BaseException as failure:
        call.failure = failure
    return call.failure is not None


cdef int hand_over(Tape *tape) noexcept nogil:
    return deliver(tape) if tape.used >= TAPE_BYTES or tape.out_of_memory else 0


cdef int end_record(Tape *tape) noexcept nogil:
    put_tag(tape, END, 0)
    return hand_over(tape)


cdef int on_progress(const zc_progress *progress, void *context) noexcept with gil:
    cdef Call call = <Call>context
    try:
        if call.failure is None:
            PyErr_CheckSignals()
            if call.progress is not None:
                call.progress(progress.fraction, progress.seconds, progress.seconds_left)
    except BaseException as failure:
        call.failure = failure
    return call.failure is not None


cdef void on_warning(const char *message, void *context) noexcept with gil:
    cdef Call call = <Call>context
    try:
        _errors.warn(decode(message))
    except BaseException as failure:
        if call.failure is None:
            call.failure = failure


cdef void on_note(const zc_note *note, void *context) noexcept nogil:
    if note.status == ZC_OK:  # a fault also comes back as the call's error
        on_warning(note.message, context)


# ---- Arguments ----

cdef int fill_vector(int64_t *vector, values) except -1:
    vector[0], vector[1], vector[2] = values
    return 0


cdef int fill_matrix(zc_matrix *matrix, rows) except -1:
    cdef int i
    for i in range(3):
        fill_vector(matrix.entry[i], rows[i])
    return 0


cdef int fill_figure(zc_figure *figure, vertices) except -1:
    cdef uint32_t i
    memset(figure, 0, sizeof(zc_figure))
    figure.vertex_count = min(len(vertices), 8)
    for i in range(figure.vertex_count):
        fill_vector(figure.vertices[i], vertices[i])
    return 0


cdef int fill_sides(zc_sides *sides, given) except -1:
    """A label stays the caller's."""
    memset(sides, 0, sizeof(zc_sides))
    if isinstance(given, bytes):
        sides.label = <bytes>given
    else:
        sides.first, sides.last = given
    return 0


cdef class Call:
    """The options of calls of the library, and what they need and own. One thread at a time."""

    cdef object receiver, progress, failure
    cdef public object on_batch
    cdef bytes checkpoint
    cdef Tape tape
    cdef zc_printer printer
    cdef zc_options options
    cdef zc_error error
    cdef zc_job job
    cdef mpz_t given_number
    cdef zc_iterator *iterator
    cdef zc_inspector *inspector
    cdef zc_claims *claims
    cdef zc_points points, through

    def __cinit__(self):
        self.tape.call = <void *>self
        start_printer(&self.printer, &self.tape)
        self.options.progress = <zc_progress_fn>on_progress
        self.options.on_note = on_note
        self.options.progress_context = self.options.note_context = <void *>self
        mpz_init(self.given_number)

    def __dealloc__(self):
        mpz_clear(self.given_number)
        free(self.tape.start)
        zc_iterator_free(self.iterator)
        zc_points_clear(&self.points)
        zc_points_clear(&self.through)
        if self.inspector:
            zc_inspector_free(self.inspector)
        if self.claims:
            zc_claims_free(self.claims)

    def __init__(self, receiver, progress, uint32_t threads, int method, int kernel, bint check, bytes checkpoint,
                 double interval):
        self.receiver = receiver
        self.progress = progress
        self.checkpoint = checkpoint
        self.options.threads = threads
        self.options.method = <zc_method>method
        self.options.kernel = <zc_kernel>kernel
        self.options.check = check
        self.options.checkpoint_interval = interval
        if checkpoint is not None:
            self.options.checkpoint = checkpoint

    def cancel(self, failure):
        self.failure = failure

    cdef int read_tape(self) except -1:
        if self.tape.out_of_memory:
            raise _errors.OutOfMemoryError("out of memory")
        cdef const char *cursor = self.tape.start
        cdef const char *end = cursor + self.tape.used
        self.tape.used = 0
        if isinstance(self.receiver, dict):
            while cursor < end:
                key = take(&cursor)
                (<dict>self.receiver)[key] = take(&cursor)
        else:
            while cursor < end:
                self.receiver(take(&cursor))
        if self.on_batch is not None:
            self.on_batch()
        return 0

    cdef int begin(self) except -1:
        running.add(self)
        return 0

    cdef int end(self, zc_status status, bint may_be_no=False) except -1:
        running.discard(self)
        pthread_setspecific(has_called, &has_called)
        if self.failure is not None:
            if status == ZC_IO:  # the checkpoint was not saved
                _errors.warn(decode(self.error.message))
            try:
                raise self.failure
            finally:
                self.failure = None  # its traceback holds this call
        if status != ZC_OK and not (status == ZC_NO and may_be_no):
            raise ERRORS.get(status, _errors.Error)(decode(self.error.message))
        return self.read_tape()

    # ---- Counting ----

    def set_box(self, int what, box):
        self.job.what = <zc_what>what
        self.job.box.n[0], self.job.box.n[1], self.job.box.n[2] = box

    def set_table(self, int what, uint64_t first, box):
        self.set_box(what, box)
        self.job.is_table, self.job.first, self.job.last = True, first, box[0]

    def set_filter(self, int orientation, uint64_t side_squared, int within, int up_to):
        self.job.within, self.job.up_to = <zc_within>within, <zc_up_to>up_to
        self.job.orientation = <zc_orientation>orientation
        self.job.side_squared = side_squared

    def set_job_of(self, const char *path):
        self.end(zc_job_of_file(&self.job, path, &self.error))
        return self.job.is_table

    def validate(self):
        self.end(zc_validate(&self.job, &self.options, &self.error))

    def terms(self):
        return self.job.last - min(self.job.first, self.job.last) + 1

    def run(self):
        self.begin()
        with nogil:
            status = zc_run(&self.job, zc_print_term, &self.printer, &self.options, &self.error)
        self.end(status)

    def breakdown(self, int key):
        cdef zc_subtotal_fn take = on_column if self.job.is_table else on_subtotal
        self.begin()
        with nogil:
            status = zc_breakdown(&self.job, <zc_key>key, take, &self.tape,
                                  &self.options, &self.error)
        self.end(status)

    def run_part(self, uint32_t part, uint32_t parts, const char *path, bytes like):
        if like is not None:
            self.options.like = like
        self.begin()
        with nogil:
            status = zc_run_part(&self.job, part, parts, path, &self.options, &self.error)
        self.end(status)

    def merge(self, tuple paths):
        cdef size_t i, count = len(paths)
        cdef const char **array = <const char **>calloc(count, sizeof(char *))
        if not array:
            raise _errors.OutOfMemoryError("out of memory")
        try:
            for i in range(count):
                array[i] = <bytes>paths[i]
            self.begin()
            with nogil:
                status = zc_merge(array, count, zc_print_term, &self.printer, &self.options, &self.error)
        finally:
            free(array)
        self.end(status)

    cdef mpz_srcptr number(self, value) except NULL:
        digits = format(value, "x").encode()
        mpz_set_str(self.given_number, digits, 16)
        return self.given_number

    def estimate(self, int what, n):
        cdef zc_approximation estimate
        cdef mpz_srcptr index = NULL
        if n is not None:
            index = self.number(n)
        with nogil:
            status = zc_estimate(&estimate, <zc_what>what, index, &self.error)
        self.end(status)
        return estimate.value

    # ---- Listing ----

    def start_list(self):
        self.end(zc_iterator_new(&self.iterator, &self.job, &self.options, &self.error))
        return zc_iterator_vertex_count(self.iterator)

    def next_vertices(self, size_t capacity):
        cdef size_t count = 0, figure_bytes = 3 * sizeof(int64_t) * zc_iterator_vertex_count(self.iterator)
        batch = PyByteArray_FromStringAndSize(NULL, capacity * figure_bytes)
        cdef int64_t *coordinates = <int64_t *>PyByteArray_AsString(batch)
        self.begin()
        with nogil:
            status = zc_next_vertices(coordinates, &count, capacity, self.iterator, &self.error)
        self.end(status)
        PyByteArray_Resize(batch, count * figure_bytes)
        return batch

    def sample(self, uint64_t draws, uint64_t seed):
        self.begin()
        with nogil:
            status = zc_sample(&self.job, draws, seed, on_figure, &self.tape,
                                        &self.options, &self.error)
        self.end(status)

    # ---- Classes, planes, rotations and constructions ----

    def classes(self, given):
        cdef zc_sides sides
        fill_sides(&sides, given)
        self.begin()
        with nogil:
            status = zc_classes(sides, on_cube, &self.tape, &self.options, &self.error)
        self.end(status)

    def planes(self, given):
        cdef zc_sides sides
        fill_sides(&sides, given)
        self.begin()
        with nogil:
            status = zc_planes(sides, on_plane, &self.tape, &self.options, &self.error)
        self.end(status)

    def side_counts(self, given):
        cdef zc_sides sides
        fill_sides(&sides, given)
        self.begin()
        with nogil:
            status = zc_side_counts(sides, on_side_count, &self.tape, &self.options, &self.error)
        self.end(status)

    def rotations(self, given, given_axis, given_angle):
        cdef zc_sides sides
        cdef zc_angle angle
        cdef int64_t axis[3]
        cdef bint has_axis = given_axis is not None, has_angle = given_angle is not None
        fill_sides(&sides, given)
        if has_axis:
            fill_vector(axis, given_axis)
        if has_angle:
            angle.degrees, angle.decimals = given_angle
        self.begin()
        with nogil:
            status = zc_rotations(sides, &axis[0] if has_axis else NULL, &angle if has_angle else NULL, on_rotation,
                                  &self.tape, &self.options, &self.error)
        self.end(status, True)

    def find_rotation(self, given_axis, given_angle):
        cdef zc_axis_angle rotation
        cdef zc_angle angle
        cdef int64_t axis[3]
        fill_vector(axis, given_axis)
        angle.degrees, angle.decimals = given_angle
        with nogil:
            status = zc_find_rotation(&rotation, axis, angle, &self.options, &self.error)
            if status == ZC_OK:
                on_rotation(&rotation, &self.tape)
            elif status == ZC_NO:  # an empty list does not say how far it looked
                on_warning(self.error.message, <void *>self)
        self.end(status, True)

    def nearest(self, int form, int unit, tuple rows, given_text, tuple given_criterion, bint counts):
        """The bytes of the matches; or, if it counts, the portions go to the receiver."""
        cdef zc_measurements rotations
        cdef zc_criterion criterion
        cdef zc_text text
        cdef Tape matches
        cdef bytes numbers, header
        cdef size_t i
        memset(&rotations, 0, sizeof(rotations))
        memset(&matches, 0, sizeof(matches))
        rotations.form, rotations.unit = <zc_rotation_form>form, <zc_unit>unit
        if rows is None:
            self.fill_text(&text, given_text[0], given_text[1])
            rotations.text = &text
        else:
            numbers, rotations.count, rotations.are_pairs, header = rows
            rotations.numbers = <const double *><const char *>numbers
            rotations.names = NULL if header is None else <const char *>header
        stretches, tolerance, criterion.degrees = given_criterion
        criterion.tolerance, criterion.side_count = <zc_tolerance><int>tolerance, len(stretches or ())
        chosen = bytearray(criterion.side_count * sizeof(zc_sides))
        cdef zc_sides *sides = NULL if stretches is None else <zc_sides *>PyByteArray_AsString(chosen)
        for i in range(criterion.side_count):
            fill_sides(&sides[i], stretches[i])
        criterion.sides = sides
        self.begin()
        with nogil:
            if counts:
                status = zc_nearest_count(&rotations, &criterion, on_portion, &self.tape, &self.options, &self.error)
            else:
                status = zc_nearest(&rotations, &criterion, on_match, &matches, &self.options, &self.error)
        try:
            self.end(ZC_NO_MEMORY if matches.out_of_memory else status, True)
            return PyByteArray_FromStringAndSize(matches.start, matches.used)
        finally:
            free(matches.start)

    def construct(self, int shape, given_normal, int64_t m, int64_t n):
        cdef int64_t normal[3]
        fill_vector(normal, given_normal)
        with nogil:
            status = zc_construct(<zc_what>shape, normal, m, n, on_construction, &self.tape, &self.error)
        self.end(status, True)

    def construct_on_edge(self, int shape, given_edge, int within):
        cdef int64_t edge[3]
        fill_vector(edge, given_edge)
        with nogil:
            status = zc_construct_on_edge(<zc_what>shape, edge, <zc_within>within, on_figure, &self.tape, &self.error)
        self.end(status, True)

    # ---- Given points. A call is given them once. ----

    cdef int fill_points(self, zc_points *points, bytes name, bytes content, given_board) except -1:
        cdef zc_text text
        cdef zc_board board
        cdef bytes pegs
        cdef bint has_board = given_board is not None
        self.fill_text(&text, name, content)
        if has_board:
            shape, layout, pegs = given_board
            board.shape, board.layout = <zc_what><int>shape, <zc_layout><int>layout
            board.pegs = NULL if pegs is None else <const char *>pegs
        with nogil:
            status = zc_read_points(points, &text, &board if has_board else NULL, &self.options, &self.error)
        return self.end(status)

    def read_points(self, bytes name, bytes content, board):
        self.fill_points(&self.points, name, content, board)

    def construct_through(self, int shape, int within):
        with nogil:
            status = zc_construct_through(<zc_what>shape, &self.points, <zc_within>within, on_figure, &self.tape,
                                          &self.error)
        self.end(status, True)

    def read_through(self, bytes name, bytes content):
        self.fill_points(&self.through, name, content, None)

    def find(self):
        self.begin()
        with nogil:
            status = zc_find(&self.job, &self.points, &self.through, on_figure, &self.tape, &self.options, &self.error)
        self.end(status)

    def find_count(self, given_key):
        cdef bint is_split = given_key is not None
        cdef zc_key key = <zc_key><int>(given_key or 0)
        self.begin()
        with nogil:
            status = zc_find_count(&self.job, &self.points, &self.through, &key if is_split else NULL, on_subtotal,
                                   &self.tape, &self.options, &self.error)
        self.end(status)

    # ---- Recognising and plotting ----

    cdef int start_inspector(self) except -1:
        if not self.inspector:
            self.inspector = zc_inspector_new()
        if not self.inspector:
            raise _errors.OutOfMemoryError("out of memory")
        return 0

    def inspect(self, vertices, rows):
        cdef const zc_report *report = NULL
        cdef zc_figure figure
        cdef zc_matrix matrix
        cdef bint is_matrix = rows is not None
        fill_figure(&figure, vertices)
        if is_matrix:
            fill_matrix(&matrix, rows)
        self.start_inspector()
        with nogil:
            status = zc_inspect(&report, self.inspector, &figure, &matrix if is_matrix else NULL, &self.error)
            if status == ZC_OK:
                on_report(report, &self.tape)
        self.end(status)

    def compose(self, left_rows, right_rows):
        cdef const zc_cube *product = NULL
        cdef zc_matrix left, right
        fill_matrix(&left, left_rows)
        fill_matrix(&right, right_rows)
        self.start_inspector()
        with nogil:
            status = zc_compose(&product, self.inspector, &left, &right, &self.error)
            if status == ZC_OK:
                on_cube(product, &self.tape)
        self.end(status)

    def plot(self, const char *sequences, size_t count, int scale, key):
        cdef zc_chart chart
        chart.sequences, chart.count = <const zc_what *>sequences, count
        chart.job, chart.scale = self.job, <zc_scale>scale
        chart.is_split, chart.key = key is not None, <zc_key><int>(key or 0)
        self.begin()
        with nogil:
            status = zc_plot(&chart, on_curve, &self.tape, &self.options, &self.error)
        self.end(status)

    # ---- Reading and verifying ----

    cdef int fill_text(self, zc_text *text, bytes name, bytes content) except -1:
        memset(text, 0, sizeof(zc_text))
        if name is not None:
            text.name = name
        if content is not None:
            text.bytes = content
            text.size = len(content)
        return 0

    def read_figures(self, bytes name, bytes content, int reading):
        cdef zc_text text
        self.fill_text(&text, name, content)
        self.begin()
        with nogil:
            status = zc_read_figures(&text, <zc_reading>reading, on_given_figure, &self.tape, &self.options,
                                   &self.error)
        self.end(status)

    def read_array(self, given, int reading, bint has_tuples):
        cdef zc_entry entries[ZC_MAX_ENTRIES + 1]
        cdef zc_array array
        cdef size_t i
        array.entries = entries
        array.count = min(len(given), ZC_MAX_ENTRIES + 1)
        array.has_tuples = has_tuples
        for i in range(array.count):
            (entries[i].numerator, entries[i].denominator, entries[i].real), entries[i].starts_row = given[i]
        with nogil:
            status = zc_read_array(&array, <zc_reading>reading, on_given_figure, &self.tape, &self.options,
                                   &self.error)
        self.end(status)

    def read_claims(self, bytes name, bytes content, given_what):
        cdef zc_text text
        cdef bint is_named = given_what is not None
        cdef zc_what what = <zc_what><int>(given_what or 0)
        self.fill_text(&text, name, content)
        with nogil:
            status = zc_read_terms(&self.claims, &text, &what if is_named else NULL, &self.options, &self.error)
        self.end(status)

    def take_claims(self, int what, terms):
        self.claims = zc_claims_new(<zc_what>what)
        if not self.claims:
            raise _errors.OutOfMemoryError("out of memory")
        for n, value in terms:
            self.end(zc_claims_add(self.claims, n, self.number(value), &self.error))

    def verify(self, bint is_spot):
        self.begin()
        with nogil:
            status = zc_verify(self.claims, &self.job, is_spot, on_finding, &self.tape, &self.options, &self.error)
        self.end(status, True)


include "scenes.pxi"
