# Scenes, for Plotly or for a file. _scenes.py makes their options.

cdef class Points:
    """A zc_points: from a text, with how to read a board in it, and perhaps a name for each point."""

    cdef zc_points points

    def __dealloc__(self):
        zc_points_clear(&self.points)

    def __init__(self, Call call, given):
        (name, content), board, names = given
        call.fill_points(&self.points, name, content, board)
        for i, each in enumerate(names[:self.points.count]):
            fill_name(self.points.names[i], each)


cdef int fill_name(char *name, bytes given) except -1:
    memcpy(name, <const char *>given, min(len(given), 7))
    return 0


cdef int fill_drawing(zc_drawing *wanted, dict options) except -1:
    memset(wanted, 0, sizeof(zc_drawing))
    wanted.labels, wanted.blank, wanted.each = options["labels"], options["blank"], options["each"]
    wanted.tetrahedra, wanted.tessellation = options["tetrahedra"], options["tessellation"]
    wanted.plain, wanted.mono = options["plain"], options["mono"]
    wanted.within, wanted.columns = <zc_within><int>options["within"], options["columns"]
    if options["caption"] is not None:
        wanted.caption = <bytes>options["caption"]
    wanted.has_grid, wanted.has_view = options["grid"] is not None, options["view"] is not None
    wanted.grid.n[0], wanted.grid.n[1], wanted.grid.n[2] = options["grid"] or (0, 0, 0)
    wanted.azimuth, wanted.elevation = options["view"] or (0, 0)
    wanted.has_width, wanted.width = options["width"] is not None, options["width"] or 0
    return 0


cdef int fill_scene(zc_scene **scene, zc_drawing *wanted, Call call, dict options) except -1:
    """The caller frees it, even after a failure."""
    cdef zc_figure figure
    cdef char letters[8][8]
    cdef Points points
    if options["board"] is not None:
        points = Points(call, options["board"])
        wanted.board = &points.points
    call.end(zc_scene_new(scene, wanted, &call.error))
    for vertices, names in options["figures"]:
        memset(letters, 0, sizeof(letters))
        fill_figure(&figure, vertices)
        for i, name in enumerate(names[:8]):
            fill_name(letters[i], name)
        call.end(zc_scene_add(scene[0], &figure, letters, &call.error))
    for each in options["paths"]:
        points = Points(call, each)
        call.end(zc_scene_add_path(scene[0], &points.points, &call.error))
    with nogil:
        status = zc_scene_finish(scene[0], &call.options, &call.error)
    return call.end(status)


def describe_scene(Call call, dict options):
    cdef zc_drawing wanted
    cdef zc_scene *scene = NULL
    fill_drawing(&wanted, options)
    try:
        fill_scene(&scene, &wanted, call, options)
        on_scene(scene, &call.tape)
    finally:
        zc_scene_free(scene)
    call.end(ZC_OK)


def save_scene(Call call, dict options, const char *path, bytes title, list sources):
    cdef zc_picture picture
    cdef zc_drawing wanted
    cdef zc_scene *scene = NULL
    memset(&picture, 0, sizeof(picture))
    picture.name, picture.title = path, title
    for i, source in enumerate(sources[:2]):
        picture.sources[i] = <bytes>source
    fill_drawing(&wanted, options)
    with nogil:
        status = zc_check_picture(&picture, &wanted, &call.error)
    call.end(status)
    try:
        fill_scene(&scene, &wanted, call, options)
        call.begin()
        with nogil:
            status = zc_save_scene(scene, &picture, &call.options, &call.error)
        call.end(status)
    finally:
        zc_scene_free(scene)
