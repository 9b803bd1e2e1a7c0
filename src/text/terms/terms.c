/* zc_read_terms: decides which format a text has, and which sequence and indices it means. */
#include <inttypes.h>
#include <stdlib.h>

#include "text/cells.h"
#include "text/terms/bfile.h"
#include "text/terms/formats.h"

typedef struct {
    zc_source source;
    zc_collector collector;
    zc_lexer lexer;
    zc_term_rows rows;
    zc_bfile_form form;
    bool has_bullets;
    bool is_printed; /* by pandas or its like, so it is no b-file */
    zc_oeis_page page;
} reader;

/* LaTeX's commands on lines of their own, and what is printed around an array. */
static bool is_decoration(const char *line)
{
    if (*line == '\\' && zc_is_ascii_letter(line[1])) {
        const char *const brace = strrchr(line, '}');
        return !strchr(line, '&') &&
               !strpbrk(brace && !strchr(line, '$') ? brace : line, "0123456789");
    }
    return zc_is_banner(line);
}

/* Lines whose numbers only say how large an array is, or how much a search of the OEIS found. */
static bool states_a_size(const char *line, bool is_first)
{
    const zc_span text = zc_trimmed(zc_between(line, strchr(line, '\0')), " \t");
    if (zc_is_banner(line))
        return zc_is_in(zc_end_of(text)[-1], is_first ? ":]" : "]");
    return is_first && zc_starts(line, "Showing 1-");
}

static char *past_bullet(reader *r, char *line, bool is_first)
{
    if (!zc_is_in(*line, "-*") || line[1] != ' ')
        return line;
    r->has_bullets = r->has_bullets || is_first;
    if (!r->has_bullets)
        zc_complain(&r->collector, r->source.line_number, (zc_span){line, 1},
                    "may be a bullet or a sign");
    return line + 1 + strspn(line + 1, " ");
}

static void take_line(reader *r)
{
    zc_collector *const c = &r->collector;
    zc_check_bfile_line(&r->form, &r->source);
    char *line = r->source.line + (zc_past_spaces(zc_past_prompt(r->source.line)) - r->source.line);
    const bool is_first = c->claims.count == 0 && r->rows.format == ZC_NO_ROWS;
    if (is_first && !c->is_named)
        c->is_named = zc_find_sequence(&c->named, line);
    if (is_first && (zc_starts_internal(line) || zc_starts_stripped(line))) {
        (*line == '%' ? zc_read_internal : zc_read_stripped)(c);
        return;
    }
    line = past_bullet(r, line, is_first);
    if (zc_take_page_line(c, &r->page, line))
        return;
    const char *const brackets =
        *line == '#' || zc_is_digit(*line) || zc_is_banner(line) ? NULL : zc_find_brackets(line);
    if (brackets) {
        const char *const label = *line == '%' ? zc_past_digits(line + 1) : line; /* PARI's %1 */
        zc_leave_out(c, zc_between(label, label + strcspn(label, "=:<([{")), "a label");
        zc_lex(&r->lexer, brackets);
        zc_read_brackets(c, &r->lexer);
        return;
    }
    line[strcspn(line, "#")] = '\0';
    if (states_a_size(line, is_first) || (!zc_is_digit(*line) && strstr(line, "dtype: "))) {
        r->is_printed = true;
        return;
    }
    if (strchr(line, '{') && strstr(line, "\":"))
        zc_complain(c, r->source.line_number, zc_between(line, strchr(line, '{')),
                    "stands before a record");
    else if (is_decoration(line))
        zc_leave_out(c, zc_between(line, strchr(line, '\0')), "part of the layout");
    else if (!zc_is_rule(line))
        zc_read_term_line(c, &r->rows, line);
}

static void choose_sequence(zc_collector *c)
{
    zc_source *const source = c->source;
    if (c->entries > 1 && c->entry_rank == 3)
        zc_refuse_at(source, 0, "%s has the entry %s more than once", source->name,
                     zc_what_name(c->named));
    if (c->entries > 1)
        zc_refuse_at(source, 0,
                     "%s has %" PRIu32
                     " entries of the OEIS; give the A-number of one that is among ours",
                     source->name, c->entries);
    if (!c->wanted && !c->is_named)
        zc_refuse_at(source, 0,
                     "neither the name nor the header of %s says which of our sequences it is; "
                     "name it, as in 'zcubes verify A098928 FILE'",
                     source->name);
    c->claims.what = c->wanted ? *c->wanted : c->named;
    if (c->entry_rank == 1 || (c->entry_rank == 2 && c->wanted))
        zc_say(source, ZC_OK, 0, "%s is the entry of another sequence than %s", source->name,
               zc_what_name(c->claims.what));
}

static void number_terms(zc_collector *c, const zc_term_rows *rows)
{
    zc_claims *const claims = &c->claims;
    const uint64_t offset = zc_first_index(claims->what);
    const uint64_t own = c->entry_rank > 1 ? zc_first_index(c->named) : offset;
    uint64_t first = UINT64_MAX;
    for (size_t i = 0; i < claims->count; i++) {
        claims->terms[i].n += c->are_counted ? (uint32_t)(c->has_offset ? c->offset : own) : 0;
        first = claims->terms[i].n < first ? claims->terms[i].n : first;
    }
    if (first > offset)
        zc_check_titles(c, rows, first);
}

static void say_faults(zc_collector *c)
{
    for (uint64_t i = 0; i < c->fault_count && i < ZC_MOST_FAULTS; i++)
        zc_say(c->source, ZC_INVALID, c->faults[i].line, "%s", c->faults[i].message);
    if (c->fault_count > ZC_MOST_FAULTS)
        zc_say(c->source, ZC_INVALID, 0, "%s has %" PRIu64 " more such lines", c->source->name,
               c->fault_count - ZC_MOST_FAULTS);
    c->source->stopped = c->source->stopped || c->fault_count > 0;
}

static void read_all(reader *r)
{
    zc_collector *const c = &r->collector;
    zc_source *const source = &r->source;
    if (c->wanted && !zc_what_name(*c->wanted))
        zc_refuse_at(source, 0, "there is no such sequence");
    while (zc_next_line(source))
        take_line(r);
    if (r->lexer.comment_end)
        zc_refuse(source, "a comment is never closed by %s", r->lexer.comment_end);
    zc_check_points(&c->points, source);
    say_faults(c);
    if (c->claims.count == 0)
        zc_refuse_at(source, 0, "%s has no terms; a b-file has lines 'n a(n)'", source->name);
    choose_sequence(c);
    if (!source->stopped)
        number_terms(c, &r->rows);
    say_faults(c);
    for (uint32_t i = 0; i < c->passed_count; i++)
        zc_say(source, ZC_OK, c->passed[i].line, "'%s' is taken for %s, and changes no term",
               c->passed[i].text, c->passed[i].role);
    zc_note_bfile_form(&r->form, source,
                       !r->is_printed && r->rows.format == ZC_PAIRS && r->rows.columns == 0);
}

zc_status zc_read_terms(zc_claims **claims, const zc_text *text, const zc_what *what,
                        const zc_options *options, zc_error *error)
{
    reader r = {0};
    zc_source_open(&r.source, text, options, error);
    zc_what by_name = ZC_CUBES;
    const char *const slash = text->name ? strrchr(text->name, '/') : NULL;
    if (!what && text->name && zc_find_sequence(&by_name, slash ? slash : text->name))
        what = &by_name;
    r.collector = (zc_collector){&r.source, what};
    r.lexer.source = &r.source;
    mpz_init(r.collector.number);
    read_all(&r);
    mpz_clear(r.collector.number);
    *claims = r.source.status == ZC_OK ? zc_claims_new(ZC_CUBES) : NULL;
    if (*claims) {
        **claims = r.collector.claims;
    } else {
        zc_stop_for_memory(&r.source); /* unless it has stopped already */
        free(r.collector.claims.terms);
    }
    return zc_source_close(&r.source);
}
