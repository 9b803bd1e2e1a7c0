/* Vertices, and the figures into which faces and edges join them.
 *
 * They are joined by index, so figures that touch stay apart, and by position only where that
 * closes a regular figure. The vertices of an object that no face uses are one more figure.
 */
#pragma once

#include "arith/random.h"
#include "text/figures/grouping.h"
#include "text/meshes/coordinates.h"

typedef struct {
    zc_coordinate x[3];
    uint64_t line;
    uint32_t parent; /* an earlier vertex of its figure, or itself */
    uint32_t next;   /* the next vertex of its figure, or 0; set at the end */
    bool is_used, starts_object;
} zc_mesh_vertex;

typedef struct {
    uint64_t object;
    uint32_t start, count; /* among the corners */
} zc_mesh_face;

/* Start from {grouping, its source}. */
typedef struct {
    zc_grouping *grouping;
    zc_source *source;
    zc_mesh_vertex *vertices;
    size_t count, capacity;
    size_t promised; /* vertices that a header counts, and that faces may use before they come */
    zc_mesh_face *faces;
    size_t face_count, face_capacity;
    uint32_t *corners; /* the vertices of all faces */
    size_t corner_count, corner_capacity;

    uint64_t object;    /* tells the current one from the others */
    bool starts_object; /* the next vertex does */
    bool is_own;        /* zcubes wrote it, so its figures come whole and in order */
    bool has_doubles;   /* some coordinate is too fine for a float of 32 bits */
    uint32_t notes;     /* a bit for each that was given */
    const char *at;     /* the rest of the current line */
} zc_mesh;

static inline uint64_t zc_mesh_hash(uint64_t hash, uint64_t more)
{
    return zc_random_next(&(zc_random){hash + more});
}

/* Looks for the signature of zcubes in it. */
void zc_take_comment(zc_mesh *mesh, const char *comment);

/* Goes to the next line that has more than a comment; false at the end. */
bool zc_next_mesh_line(zc_mesh *mesh);

/* The same where one must come; `wanted` says what the file still owes. */
bool zc_need_mesh_line(zc_mesh *mesh, const char *wanted);

/* Empty at the end of the line, or at a comment. */
zc_span zc_mesh_word(zc_mesh *mesh);

/* These take the next word, or stop the source. */
bool zc_take_coordinate(zc_mesh *mesh, zc_coordinate *coordinate);
bool zc_take_count(zc_mesh *mesh, uint64_t *count);
bool zc_take_real(zc_mesh *mesh); /* of no use here, so it may be NaN or infinite */

/* From a binary file, or as a word if the type has no size. Such a word leaves `value` alone. */
bool zc_take_stored_real(zc_mesh *mesh, zc_scalar type, double *value);
bool zc_take_stored_count(zc_mesh *mesh, zc_scalar type, uint64_t *count);

/* Takes the rest of the line as numbers, and returns how many. */
size_t zc_take_reals(zc_mesh *mesh);

/* Lines of one kind have as many fields as the first, which sets `*norm` from SIZE_MAX. */
void zc_check_fields(zc_mesh *mesh, size_t *norm, size_t fields);

void zc_check_mesh_size(zc_mesh *mesh, uint64_t vertices);
void zc_add_mesh_vertex(zc_mesh *mesh, const zc_coordinate x[3]);

/* Takes three coordinates as a vertex. */
void zc_take_vertex(zc_mesh *mesh);

/* Adds the vertex `index`, from 0, to the last face, or to a new one. */
void zc_add_corner(zc_mesh *mesh, uint64_t index, bool starts_face);

typedef enum { ZC_WELDED, ZC_ROUNDED, ZC_MOVED } zc_mesh_note;

/* Gives each note once a file. */
void zc_note_mesh(zc_mesh *mesh, zc_mesh_note note, uint64_t line);
