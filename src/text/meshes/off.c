/* Geomview's OFF: perhaps the keyword [ST][C][N][4][n]OFF; the numbers of vertices, faces and
 * edges; the vertices; and the faces, each with its number of vertices first and perhaps a colour
 * last.
 *
 * ST, C and N give a vertex a place in a texture, a colour and a normal, and 4 a last coordinate
 * that divides the others. With n the dimension comes first. After BINARY each number has four
 * bytes.
 */
#include "text/meshes/formats.h"
#include "text/meshes/pieces.h"

/* So many lines are read ahead to see whether a text without the keyword is OFF. */
enum { MOST_UNNAMED_VERTICES = 100000 };

typedef struct {
    bool has_divisor, has_dimension;
    uint64_t dimension, extras; /* of a vertex; a colour counts as 4 */
    zc_scalar whole, real;      /* in a text they have no size */
} header;

/* ---- The header ---- */

/* Takes nothing if there is none. */
static bool take_keyword(header *h, zc_mesh *mesh)
{
    zc_mesh rest = {.at = mesh->at};
    const zc_span word = zc_mesh_word(&rest);
    const size_t prefix = strspn(word.start, "STCN4n");
    if (word.start[prefix] != 'O' ||
        !zc_is_among(zc_between(word.start + prefix, zc_end_of(word)), " off "))
        return false;
    for (const char *at = word.start; at < word.start + prefix; at++) {
        h->has_divisor = h->has_divisor || *at == '4';
        h->has_dimension = h->has_dimension || *at == 'n';
        h->extras += 2U * (*at == 'T') + 4U * (*at == 'C') + 3U * (*at == 'N');
    }
    mesh->at = rest.at;
    if (zc_is_among(zc_mesh_word(&rest), " binary ")) {
        h->whole = (zc_scalar){ZC_SIGNED, 4, true};
        h->real = (zc_scalar){ZC_FLOAT, 4, true};
        mesh->at = rest.at;
    }
    return true;
}

/* How many numbers the line has, or 0 if it has anything else. `first` gets the first three counts.
 */
static uint64_t numbers_in(const char *line, uint64_t first[3])
{
    zc_mesh words = {.at = line};
    uint64_t count = 0;
    for (zc_span word; (word = zc_mesh_word(&words)).length > 0; count++) {
        if (!zc_starts_number(word.start))
            return 0;
        if (count < 3 && !zc_parse_count(&first[count], word))
            first[count] = UINT64_MAX;
    }
    return count;
}

/* Three counts would also be a point. But the rows of three then end where the first count says,
 * with a face. */
static bool starts_without_keyword(zc_source *source)
{
    uint64_t counts[3], row[3], vertices = 0;
    if (numbers_in(source->line, counts) != 3 || counts[0] < 3 ||
        counts[0] > MOST_UNNAMED_VERTICES || counts[1] == 0 || counts[1] == UINT64_MAX ||
        counts[2] == UINT64_MAX)
        return false;
    size_t place = 0;
    for (const char *line; (line = zc_line_ahead(source, &place));) {
        if (zc_mesh_word(&(zc_mesh){.at = line}).length == 0)
            continue;
        const uint64_t found = numbers_in(line, row);
        if (vertices++ == counts[0])
            return found > 3 && row[0] >= 3 && row[0] < found && row[1] < counts[0] &&
                   row[2] < counts[0];
        if (found != 3)
            return false;
    }
    return false;
}

bool zc_starts_off(zc_source *source, bool is_first)
{
    zc_mesh words = {.at = source->line};
    if (!take_keyword(&(header){0}, &words))
        return is_first && starts_without_keyword(source);
    const zc_span next = zc_mesh_word(&words);
    return next.length == 0 || zc_is_digit(*next.start);
}

static bool take_header_count(const header *h, zc_mesh *mesh, uint64_t *count)
{
    if (h->whole.size == 0 && zc_mesh_word(&(zc_mesh){.at = mesh->at}).length == 0)
        zc_need_mesh_line(mesh, "counts");
    return zc_take_stored_count(mesh, h->whole, count);
}

/* ---- Vertices and faces ---- */

static double take_double(const header *h, zc_mesh *mesh)
{
    double whole = 0, fraction = 0;
    if (h->real.size > 0) {
        zc_take_stored_real(mesh, h->real, &whole);
        return whole;
    }
    const zc_span word = zc_mesh_word(mesh);
    if (!zc_parse_real(&whole, &fraction, word))
        zc_refuse(mesh->source, "a vertex has '%.*s' where a coordinate is due", ZC_SHOWN(word));
    return whole + fraction;
}

static void take_vertex(const header *h, zc_mesh *mesh)
{
    zc_coordinate x[3] = {{0}};
    double values[3] = {0};
    const bool is_plain = h->real.size == 0 && !h->has_divisor;
    for (uint32_t i = 0; i < h->dimension; i++)
        if (is_plain)
            zc_take_coordinate(mesh, &x[i]);
        else
            values[i] = take_double(h, mesh);
    const double divisor = h->has_divisor ? take_double(h, mesh) : 1;
    for (uint32_t i = 0; i < h->dimension && !is_plain; i++) {
        const char *const fault = divisor == 0
                                      ? "is divided by 0"
                                      : zc_convert_coordinate(&x[i], values[i] / divisor, h->real);
        if (fault)
            zc_refuse(mesh->source, "'%.17g' %s", divisor == 0 ? values[i] : values[i] / divisor,
                      fault);
    }
    zc_add_mesh_vertex(mesh, x);
}

static void skip_floats(const header *h, zc_mesh *mesh, uint64_t count)
{
    while (count-- > 0 && zc_take_stored_real(mesh, h->real, &(double){0}))
        continue;
}

static void take_face(const header *h, zc_mesh *mesh)
{
    uint64_t count = 0, index, colour = 0;
    zc_take_stored_count(mesh, h->whole, &count);
    for (uint64_t k = 0; k < count && zc_take_stored_count(mesh, h->whole, &index); k++)
        zc_add_corner(mesh, index, k == 0);
    if (h->whole.size == 0)
        colour = zc_take_reals(mesh);
    else if (zc_take_stored_count(mesh, h->whole, &colour))
        skip_floats(h, mesh, colour);
    if (colour == 2 || colour > 4)
        zc_refuse(mesh->source,
                  "after its vertices a face has only a colour, of 1, 3 or 4 numbers");
}

static void read_one(header h, zc_mesh *mesh)
{
    const bool is_text = h.whole.size == 0;
    uint64_t vertices = 0, faces = 0;
    if (h.has_dimension && take_header_count(&h, mesh, &h.dimension) && h.dimension != 2 &&
        h.dimension != 3)
        zc_refuse(mesh->source, "the vertices of this OFF file have neither 2 nor 3 coordinates");
    if (!take_header_count(&h, mesh, &vertices) || !zc_take_stored_count(mesh, h.whole, &faces))
        return;
    if (is_text ? zc_take_reals(mesh) > 1 : !zc_take_stored_real(mesh, h.whole, &(double){0}))
        zc_refuse(mesh->source, "an OFF file has three counts: of vertices, faces and edges");
    size_t norm = h.extras == 0 ? 0 : SIZE_MAX;
    for (; vertices > 0 && (is_text ? zc_need_mesh_line(mesh, "vertices") : !mesh->source->stopped);
         vertices--) {
        take_vertex(&h, mesh);
        if (is_text)
            zc_check_fields(mesh, &norm, zc_take_reals(mesh));
        else
            skip_floats(&h, mesh, h.extras);
    }
    for (; faces > 0 && (is_text ? zc_need_mesh_line(mesh, "faces") : !mesh->source->stopped);
         faces--)
        take_face(&h, mesh);
}

void zc_read_off(zc_mesh *mesh)
{
    bool is_first = true;
    do {
        header h = {.dimension = 3};
        if (!take_keyword(&h, mesh) && !is_first)
            zc_refuse(mesh->source, "this is more than the header of the OFF file counts");
        is_first = false;
        zc_end_mesh(mesh);
        read_one(h, mesh);
    } while (zc_next_mesh_line(mesh));
}
