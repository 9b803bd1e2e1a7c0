#include "text/figures/parser/fields.h"

/* ---- Keys ---- */

/* Whether the value after "key =" is one item that stands alone. */
static bool is_lone(const zc_token *value)
{
    const zc_token *const after = value + 1 + (value[1].kind == ZC_TOKEN_COMMA);
    return value->kind != ZC_TOKEN_OPEN && value->kind != ZC_TOKEN_END &&
           (after->kind == ZC_TOKEN_END || after->kind == ZC_TOKEN_CLOSE ||
            after->kind == ZC_TOKEN_SEMICOLON ||
            (after->kind == ZC_TOKEN_WORD && after[1].kind == ZC_TOKEN_IS));
}

static bool line_skips(zc_notation *n, const zc_token *key)
{
    const zc_token *const value = key + 2;
    if (zc_is_single_fact(key->text) && is_lone(value)) {
        n->in_record = true;
        return true;
    }
    if (zc_is_fact(key->text))
        return is_lone(value) ||
               (value->kind == ZC_TOKEN_OPEN && !zc_is_among(key->text, " shape ")) ||
               (value->kind == ZC_TOKEN_OPEN && value[1].kind == ZC_TOKEN_NUMBER);
    if (value->kind != ZC_TOKEN_OPEN || !n->in_record)
        return false;
    const zc_rank rank = zc_rank_of(key->text, n->grouping.chosen);
    if (rank < ZC_RANK_SECOND)
        return zc_is_among(key->text, " cube widths polynomial ");
    if (n->kept == ZC_RANK_OTHER)
        n->kept = n->grouping.chosen == ZC_READ_EITHER ? rank : ZC_RANK_FIRST;
    return rank != n->kept;
}

/* pandas may name the columns of its data apart from them. */
static void check_columns(zc_notation *n, const zc_token *value)
{
    for (int32_t i = 0; i < 3 && value[1 + 2 * i].kind != ZC_TOKEN_END; i++) {
        const int32_t slot = zc_coordinate_slot(value[1 + 2 * i].text);
        if (slot >= 0 && slot % 3 != i)
            zc_refuse(n->lexer.source,
                      "the columns are not x, y, z in that order; save the table as CSV");
        if (value[2 + 2 * i].kind != ZC_TOKEN_COMMA)
            return;
    }
}

static bool record_skips(zc_notation *n, zc_list_state *list, const zc_token *key)
{
    if (!list->is_surveyed)
        list->survey =
            zc_survey_record(n->lexer.source, key->text.start - key->quoted, n->grouping.chosen);
    list->is_surveyed = true;
    const zc_token *const value = key + 2;
    if (zc_is_among(key->text, " columns ") && value->kind == ZC_TOKEN_OPEN)
        check_columns(n, value);
    const zc_rank rank = zc_rank_of(key->text, n->grouping.chosen);
    const bool is_list = value->kind == ZC_TOKEN_OPEN || value->kind == ZC_TOKEN_END ||
                         value[1].kind == ZC_TOKEN_OPEN || !is_lone(value);
    if (rank == list->survey.rank && rank != ZC_RANK_OTHER)
        return rank != ZC_RANK_COORDINATE && value->kind == ZC_TOKEN_NUMBER && is_lone(value);
    if (zc_is_fact(key->text) &&
        !(zc_is_among(key->text, " shape ") && list->survey.rank == ZC_RANK_OTHER &&
          value[1].kind == ZC_TOKEN_OPEN))
        return true;
    const bool is_name = zc_is_label(key->text) || zc_is_digit(*key->text.start);
    if (list->survey.rank == ZC_RANK_COORDINATE && is_name && value->kind == ZC_TOKEN_OPEN)
        return false;

    /* A number under a key that is not known may be the third coordinate. */
    const bool skips =
        list->survey.rank != ZC_RANK_OTHER ||
        (!is_list && (!is_name || (list->survey.has_lists && zc_is_single_fact(key->text))));
    if (skips && value->kind == ZC_TOKEN_NUMBER && n->top > list->start)
        n->cells[n->top - 1].after_hole = true;
    list->after_hole = list->after_hole || (skips && value->kind == ZC_TOKEN_NUMBER);
    return skips;
}

bool zc_is_known_key(zc_notation *n, zc_span key)
{
    n->has_side = n->has_side || zc_is_among(key, " side_squared ");
    if (zc_is_among(key, " scale ")) /* after that it is a fact, and otherwise it may be a factor */
        return n->has_side;
    return zc_is_single_fact(key) || zc_is_fact(key) || zc_mentions(key, "\\alpha") ||
           zc_is_among(key, " cube plane_m plane_n k$-values ");
}

static void take_key(zc_notation *n, zc_list_state *list, size_t length)
{
    const zc_token *const key = zc_token_at(&n->lexer);
    const bool is_word = key->kind == ZC_TOKEN_WORD && length == 2;
    const bool in_brackets = !list->allows_prose;
    const bool skips = is_word && (in_brackets ? record_skips(n, list, key) : line_skips(n, key));
    if (!skips) {
        zc_release(n, list);
        zc_note_label(&n->grouping, key->text);
        const bool may_be_named = !in_brackets || list->survey.rank == ZC_RANK_COORDINATE;
        list->slot = (uint8_t)(is_word && may_be_named ? zc_coordinate_slot(key->text) + 1 : 0);
        n->numbered_keys += length == 2 && zc_is_digit(*key->text.start);
        if (is_word && zc_rank_of(key->text, ZC_READ_EITHER) < ZC_RANK_SECOND)
            zc_set_name(list->name, key->text);
        list->syntax.has_key = true;
        list->letters = 0;
    }
    const bool is_string = key[2].kind == ZC_TOKEN_WORD && key[3].kind != ZC_TOKEN_OPEN;
    const bool is_copy =
        zc_rank_of(key->text, ZC_READ_EITHER) >= ZC_RANK_SECOND && key[2].kind != ZC_TOKEN_NUMBER;
    const bool is_fact = skips && (zc_is_known_key(n, key->text) || is_string || is_copy);
    zc_pass_tokens(&n->lexer, !skips ? ZC_PASS_NAME : is_fact ? ZC_PASS_FACT : ZC_PASS_KEY, length);
    if (skips && n->lexer.in_cell)
        zc_refuse_token(&n->lexer);
    else if (skips)
        zc_skip_value(&n->lexer);
    list->syntax.after_separator = true;
    list->syntax.commas = 0;
}

/* ---- Items that x, y and z name ---- */

static size_t width_at(const zc_notation *n, size_t first)
{
    size_t end = first + 1;
    while (end < n->top && !n->cells[end].slot && !n->cells[end].starts_row)
        end++;
    return end - first;
}

void zc_name_numbered(zc_notation *n, const zc_list_state *list)
{
    if (n->top - list->start == 9 && n->numbered_keys - list->numbered_before == 3 + 9)
        for (size_t i = 0; i < 3; i++)
            n->cells[list->start + 3 * i].slot = (uint8_t)(i + 1);
}

void zc_order_named(zc_notation *n, size_t start)
{
    bool is_named = false;
    for (size_t i = start; i < n->top; i++)
        is_named = is_named || n->cells[i].slot;
    if (!is_named)
        return;
    size_t place[ZC_SLOTS] = {0};
    uint32_t set = 0, width = 0;
    const size_t length = width_at(n, start);
    bool is_sound = true;
    for (size_t i = start; i < n->top && is_sound; i += length) {
        const uint32_t slot = n->cells[i].slot - 1U;
        is_sound = n->cells[i].slot && !(set >> slot & 1) && width_at(n, i) == length;
        if (is_sound) {
            set |= 1U << slot;
            place[slot] = i - start;
        }
    }
    uint8_t order[ZC_SLOTS];
    const size_t count = is_sound ? zc_order_slots(order, &width, set) : 0;
    if (count == 0 || (length > 1 && count != width)) {
        zc_refuse_at(n->lexer.source, n->cells[start].line,
                     "a coordinate is missing or extra: x, y and z must each come once, with as "
                     "many numbers");
        return;
    }
    zc_cell *const given = n->spare;
    memcpy(given, &n->cells[start], count * length * sizeof *given);
    for (size_t i = 0; i < count * length; i++) {
        zc_cell *const cell = &n->cells[start + i];
        *cell = given[place[order[i % count]] + i / count];
        cell->slot = 0;
        cell->starts_row = i % width == 0;
    }
}

/* ---- Labels and prose ---- */

void zc_check_letters(zc_notation *n, zc_list_state *list)
{
    const bool is_header = list->syntax.items == 0 && list->axes == list->letters;
    if (list->letters > (list->syntax.items == 0) && !is_header)
        zc_refuse(n->lexer.source, "'%s' is not a number", list->letter);
    list->letters = 0;
}

/* In a bracket a word must name the value after it: P (1,2,3), or Sage's A vertex at (1,2,3). */
static bool names_next(const zc_list_state *list, const zc_token *word)
{
    if (list->syntax.row_is_open)
        return word->quoted && word[1].kind == ZC_TOKEN_CLOSE && list->syntax.items == 3;
    if (word->quoted)
        return list->syntax.items == 0 && word[1].kind == ZC_TOKEN_COMMA;
    const bool goes_on = word[1].kind == ZC_TOKEN_OPEN || word[1].kind == ZC_TOKEN_WORD;
    return (goes_on && zc_is_label(word->text)) ||
           zc_is_among(word->text, " red green blue yellow orange gray black thick ") ||
           zc_is_among(word->text, " vertex at and ") ||
           (list->syntax.bracket == '(' && zc_is_among(word->text, " a ") &&
            word[1].kind == ZC_TOKEN_END);
}

static size_t open_width(const zc_notation *n, const zc_list_state *list)
{
    size_t width = 0;
    while (list->syntax.row_is_open && n->top - width > list->start &&
           !n->cells[n->top - ++width].starts_row)
        continue;
    return width;
}

static void note_letter(zc_list_state *list, zc_span word, bool after_row)
{
    if (!zc_is_label(word) || !after_row) {
        list->letters = 0;
        return;
    }
    list->axes = list->letters == 0 ? 0 : list->axes;
    list->axes += zc_coordinate_slot(word) == (int32_t)list->letters++;
    if (list->letters == 1)
        snprintf(list->letter, sizeof list->letter, "%.*s", zc_letter_at(word.start), word.start);
}

/* On a line of figures, a word that is not known to name them may be meant to act on them. */
static bool names_a_value(const zc_lexer *lexer, const zc_list_state *list, const zc_token *word)
{
    const bool is_last = word[1].kind == ZC_TOKEN_END || word[1].kind == ZC_TOKEN_SEMICOLON;
    const bool may_be_called = word[1].bracket == '(' && word[2].kind == ZC_TOKEN_OPEN;
    return !list->allows_prose || word[1].kind == ZC_TOKEN_IS ||
           (word > lexer->window && word[-1].kind == ZC_TOKEN_IS && is_last) ||
           (zc_is_label(word->text) && !may_be_called && (!is_last || list->letters > 0)) ||
           zc_is_among(word->text,
                       " the a and at with vertex vertices point points corner corners matrix "
                       "triangle square hexagon tetrahedron octahedron cube ");
}

static void take_word(zc_notation *n, zc_list_state *list)
{
    const zc_token *const word = zc_token_at(&n->lexer);
    const size_t width = open_width(n, list);
    const bool after_factor = width == 1 && n->cells[n->top - 1].number.bottom > 1;
    const bool is_symbol =
        *word->text.start == '\\' && word[1].kind == ZC_TOKEN_COMMA && word[2].kind == ZC_TOKEN_IS;
    const bool fits = list->allows_prose ? width % 3 == 0 || after_factor : names_next(list, word);
    if (!fits || (zc_changes_the_meaning(word) && !is_symbol) ||
        (list->syntax.has_key && !list->allows_prose)) {
        zc_refuse_token(&n->lexer);
        return;
    }
    if (list->allows_prose)
        note_letter(list, word->text,
                    !list->syntax.row_is_open &&
                        (list->syntax.commas > 0 || list->syntax.items == 0));
    if (zc_mentions(word->text, "matrix") || word[1].kind == ZC_TOKEN_OPEN)
        zc_release(n, list);
    zc_note_label(&n->grouping, word->text);
    if (zc_is_label(word->text))
        zc_set_name(list->name, word->text);
    list->syntax.after_separator = false;
    zc_pass_tokens(&n->lexer, names_a_value(&n->lexer, list, word) ? ZC_PASS_NAME : ZC_PASS_WORDS,
                   1);
}

/* The tokens of a remark in parentheses, such as (draft) or (a); 0 if there is none. */
static size_t remark_length(const zc_list_state *list, const zc_token *open)
{
    size_t words = 0;
    while (words + 1 < ZC_LOOKAHEAD && open[words + 1].kind == ZC_TOKEN_WORD &&
           !zc_changes_the_meaning(&open[words + 1]))
        words++;
    const bool has_letter = words > 0 && zc_is_label(open[words].text);
    const bool is_remark = open->bracket == '(' && words > 0 &&
                           open[words + 1].kind == ZC_TOKEN_CLOSE &&
                           (!has_letter || (words == 1 && list->syntax.commas == 0));
    return is_remark ? words + 2 : 0;
}

bool zc_take_field(zc_notation *n, zc_list_state *list)
{
    const zc_token *const token = zc_token_at(&n->lexer);
    const bool between_rows =
        list->allows_prose && (token->kind != ZC_TOKEN_NUMBER && open_width(n, list) % 3 == 0);
    const size_t key = zc_key_length(&list->syntax, token);
    const size_t remark =
        between_rows && token->kind == ZC_TOKEN_OPEN ? remark_length(list, token) : 0;
    if (key > 0) {
        take_key(n, list, key);
    } else if (token->kind == ZC_TOKEN_WORD && zc_call_of(token) == ZC_NO_CALL) {
        take_word(n, list);
    } else if (remark > 0 || (between_rows && token->kind == ZC_TOKEN_IS)) {
        zc_advance(&n->lexer, 1);
        if (remark > 0)
            zc_pass_tokens(&n->lexer,
                           zc_is_label(zc_token_at(&n->lexer)->text) ? ZC_PASS_NAME : ZC_PASS_WORDS,
                           remark - 1);
        list->letters = list->syntax.commas = 0;
        list->syntax.after_separator = true;
    } else {
        return false;
    }
    return true;
}
