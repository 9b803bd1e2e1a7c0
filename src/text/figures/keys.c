#include "text/figures/keys.h"

int32_t zc_coordinate_slot(zc_span name)
{
    name = zc_trimmed(name, " *`$()[]{}");
    const char axis = (char)(name.length > 0 ? *name.start | 0x20 : 0);
    if (axis < 'x' || axis > 'z')
        return -1;
    const zc_span rest = zc_trimmed((zc_span){name.start + 1, name.length - 1}, " _{}-");
    if (rest.length == 1 && *rest.start >= '1' && *rest.start <= '8')
        return 3 * (*rest.start - '0') + axis - 'x';
    const bool is_unit = rest.length > 0 && zc_is_in(*rest.start, "([");
    return rest.length == 0 || is_unit || zc_is_among(rest, " coord coordinate pos position ")
               ? axis - 'x'
               : -1;
}

size_t zc_order_slots(uint8_t order[ZC_SLOTS], uint32_t *width, uint32_t set)
{
    const uint32_t first = set >> 3 ? 3 : 0, axes = set >> first & 7;
    if ((first > 0 && (set & 7) != 0) || (axes != 7 && axes != 3 && (axes != 1 || first == 0)))
        return 0;
    size_t count = 0;
    for (uint32_t slot = first; set >> slot != 0; slot += 3) {
        if ((set >> slot & 7) != axes)
            return 0;
        for (uint32_t i = 0; axes >> i; i++)
            order[count++] = (uint8_t)(slot + i);
    }
    *width = axes == 7 ? 3 : 2;
    if (axes == 1)
        *width = (uint32_t)count;
    return *width == 2 || *width == 3 ? count : 0;
}

zc_rank zc_rank_of(zc_span key, zc_reading chosen)
{
    if (zc_is_among(key, " vertices points verts corners coordinates coords positions "))
        return chosen == ZC_READ_MATRIX ? ZC_RANK_SECOND : ZC_RANK_FIRST;
    if (zc_is_among(key, " matrix rotation_matrix "))
        return chosen == ZC_READ_MATRIX ? ZC_RANK_FIRST : ZC_RANK_SECOND;
    return zc_coordinate_slot(key) >= 0 ? ZC_RANK_COORDINATE : ZC_RANK_OTHER;
}

bool zc_is_single_fact(zc_span key)
{
    return zc_is_among(key, " side m n d r s k shape scale csl angle alpha0 alpha beta gamma "
                            "side_squared lattice_points sigma orientation cube_side cube_m "
                            "cube_alpha0 cube_alpha cube_beta cube_gamma ");
}

bool zc_is_fact(zc_span key)
{
    return zc_is_among(key, " k_values quaternion ehrhart axis zeta eta normal normals faces edges "
                            "center centre centroid color colour shape id index columns name names "
                            "label labels tags type class dtype datatype row.names dimnames schema "
                            "meta metadata widths polynomial cube_k_values cube_ehrhart ");
}

/* ---- Surveying. It goes by characters, so that the lexer stays where it is. ---- */

typedef struct {
    zc_survey found;
    zc_reading chosen;
    int64_t depth;
    zc_rank awaited; /* of the key whose value comes next */
    bool is_upper_case;
} surveyor;

/* X, Y and Z with lists are more likely the names of points than columns. */
static void note_value(surveyor *s, const char *at)
{
    const bool is_list = zc_is_in(at[*at == '"'], "([{<") || zc_is_ascii_letter(*at);
    if (s->awaited == ZC_RANK_COORDINATE ? !(is_list && s->is_upper_case) : is_list)
        s->found.rank = s->awaited > s->found.rank ? s->awaited : s->found.rank;
    s->awaited = ZC_RANK_OTHER;
}

static const char *past_word(surveyor *s, const char *at, bool *lacks_quote)
{
    const bool is_quote = *at == '"' || *at == '\'';
    const char *end = is_quote && !*lacks_quote ? zc_closing_quote(at) : at;
    if (is_quote && (!end || end == at)) {
        *lacks_quote = true;
        return at + 1;
    }
    while (!is_quote && (zc_is_ascii_letter(*end) || zc_is_in(*end, "0123456789_.'")))
        end++;
    const zc_span word = zc_between(at + is_quote, end);
    const char *const after = zc_past_spaces(end + is_quote);
    if (s->depth > 0 || !(zc_is_in(*after, ":=") || zc_starts(after, "->")))
        return end + is_quote;
    s->awaited = zc_rank_of(word, s->chosen);
    s->is_upper_case = *word.start < 'a';
    return after + 1 + zc_is_in(after[1], "=>");
}

/* False once the record has ended, or nothing can rank higher. */
static bool survey_line(surveyor *s, const char *at)
{
    bool lacks_quote = false;
    while (*(at = zc_past_spaces(at)) && *at != '#') {
        if (s->awaited != ZC_RANK_OTHER)
            note_value(s, at);
        if (s->found.rank == ZC_RANK_FIRST)
            return false;
        if (zc_is_ascii_letter(*at) || *at == '"' || *at == '\'') {
            at = past_word(s, at, &lacks_quote);
            continue;
        }
        s->depth +=
            zc_is_in(*at, "([{") - zc_is_in(*at, ")]}") + zc_starts(at, "<|") - zc_starts(at, "|>");
        s->found.has_lists = s->found.has_lists || s->depth > 0;
        if (s->depth < 0 || s->depth > ZC_MAX_NESTING)
            return false;
        at++;
    }
    return true;
}

zc_survey zc_survey_record(zc_source *source, const char *at, zc_reading chosen)
{
    surveyor s = {.chosen = chosen};
    for (size_t place = 0; at && survey_line(&s, at);)
        at = zc_line_ahead(source, &place);
    return s.found;
}
