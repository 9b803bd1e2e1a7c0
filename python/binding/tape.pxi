# A tape of values, written without the GIL and read back as Python objects.
#
# Taking the GIL costs 5 ms whenever another thread is busy, so a callback must not take it for each
# result. A value is a tag and its bytes; a tuple's bytes are its length, and its items follow. A
# record is its fields, each a name and a value, and is read as a dict.

from sys import intern

from cpython.ref cimport Py_INCREF
from libc.stdlib cimport free, realloc
from libc.string cimport memcpy, memset, strchr, strlen

cdef extern from "Python.h":
    object PyLong_FromString(const char *, char **, int)
    object PyTuple_New(Py_ssize_t)
    int PyTuple_SetItem(object, Py_ssize_t, object) except -1
    object PyUnicode_DecodeUTF8(const char *, Py_ssize_t, const char *)

cdef extern from "zcubes.h" nogil:
    void mpz_init(mpz_struct *)
    void mpz_clear(mpz_struct *)
    int mpz_set_str(mpz_struct *, const char *, int)
    char *mpz_get_str(char *, int, mpz_srcptr)
    size_t mpz_sizeinbase(mpz_srcptr, int)
    bint mpz_fits_slong_p(mpz_srcptr)
    long mpz_get_si(mpz_srcptr)
    char *mpq_get_str(char *, int, const mpq_struct *)

cdef enum Tag:
    NOTHING, INTEGER, HEXADECIMAL, DECIMAL, REAL, DEGREES, TEXT, TUPLE, FIELD, END

cdef struct Tape:
    char *start
    size_t used, size
    bint out_of_memory
    bint has_open_term
    void *call  # its owner


cdef bint make_space(Tape *tape, size_t space) noexcept nogil:
    cdef size_t size = 2 * (tape.used + space) + 256
    cdef char *grown
    if tape.used + space > tape.size:
        grown = <char *>realloc(tape.start, size)
        if not grown:
            tape.out_of_memory = True
            return False
        tape.start = grown
        tape.size = size
    return True


cdef char *put_tag(Tape *tape, Tag tag, size_t space) noexcept nogil:
    """Where up to `space` bytes may follow; NULL if memory ran out."""
    if not make_space(tape, 1 + space):
        return NULL
    tape.start[tape.used] = <char>tag
    tape.used += 1
    return tape.start + tape.used


cdef inline void put_bytes(Tape *tape, Tag tag, const void *data, size_t size) noexcept nogil:
    cdef char *at = put_tag(tape, tag, size)
    if at:
        memcpy(at, data, size)
        tape.used += size


cdef Tape *field(Tape *tape, const char *name) noexcept nogil:
    """The name is a literal, and its value comes next."""
    put_bytes(tape, FIELD, &name, sizeof(name))
    return tape


cdef void put_integer(Tape *tape, int64_t value) noexcept nogil:
    put_bytes(tape, INTEGER, &value, sizeof(value))


cdef void put_real(Tape *tape, double value, Tag tag=REAL) noexcept nogil:
    put_bytes(tape, tag, &value, sizeof(value))


cdef void put_tuple(Tape *tape, int64_t length) noexcept nogil:
    put_bytes(tape, TUPLE, &length, sizeof(length))


cdef void put_text(Tape *tape, const char *text) noexcept nogil:
    """NULL and an empty text are None."""
    if text and text[0]:
        put_bytes(tape, TEXT, text, strlen(text) + 1)
    else:
        put_tag(tape, NOTHING, 0)


cdef void put_mpz(Tape *tape, mpz_srcptr value) noexcept nogil:
    """NULL is None. The stable ABI makes large integers only from text, of any length in base 16."""
    cdef char *at
    if not value:
        put_tag(tape, NOTHING, 0)
    elif mpz_fits_slong_p(value):
        put_integer(tape, mpz_get_si(value))
    else:
        at = put_tag(tape, HEXADECIMAL, mpz_sizeinbase(value, 16) + 2)
        if at:
            tape.used += strlen(mpz_get_str(at, 16, value)) + 1


cdef object decode(const char *text):
    return PyUnicode_DecodeUTF8(text, strlen(text), "replace")


cdef object take_decimal(const char **cursor, const char *digits):
    """They end with a space."""
    cdef char *end = strchr(digits, c" ")
    cdef int64_t small = 0
    cdef Py_ssize_t i
    end[0] = 0
    cursor[0] = end + 1
    if end - digits > 18:
        return PyLong_FromString(digits, NULL, 10)
    for i in range(end - digits):
        small = 10 * small + (digits[i] - c"0")
    return small


cdef dict field_names = {}  # by their addresses


cdef dict take_record(const char **cursor):
    cdef const char *name = NULL
    record = {}
    while <Tag>cursor[0][0] == FIELD:
        memcpy(&name, cursor[0] + 1, sizeof(name))
        cursor[0] += 1 + sizeof(name)
        key = field_names.get(<size_t>name) or field_names.setdefault(<size_t>name, intern(decode(name)))
        record[key] = take(cursor)
    cursor[0] += 1
    return record


cdef object take(const char **cursor):
    """The value at the cursor, which moves past it."""
    cdef Tag tag = <Tag>cursor[0][0]
    cdef const char *at = cursor[0] + 1
    cdef int64_t integer = 0
    cdef double real = 0
    cdef Py_ssize_t i
    if tag == DECIMAL:
        return take_decimal(cursor, at)
    if tag == FIELD:
        return take_record(cursor)
    if tag == NOTHING:
        cursor[0] = at
        return None
    if tag == HEXADECIMAL or tag == TEXT:
        cursor[0] = at + strlen(at) + 1
        return decode(at) if tag == TEXT else PyLong_FromString(at, NULL, 16)
    if tag == REAL or tag == DEGREES:
        cursor[0] = at + sizeof(real)
        memcpy(&real, at, sizeof(real))
        return real if tag == REAL else float(format(real, ".14g"))  # 60.0, not 60.00000000000001
    cursor[0] = at + sizeof(integer)
    memcpy(&integer, at, sizeof(integer))
    if tag == INTEGER:
        return integer
    items = PyTuple_New(integer)
    for i in range(integer):
        item = take(cursor)
        Py_INCREF(item)  # for the tuple to steal
        PyTuple_SetItem(items, i, item)
    return items
