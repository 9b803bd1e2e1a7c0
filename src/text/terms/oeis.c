/* The internal format has lines "%S A098928 0,1,9,". %S, %T and %U hold the terms, or %V, %W and %X
 * if any has a sign, and %O starts with the offset. An entry's own page leaves out the A-number.
 * The file "stripped" has lines "A098928 ,0,1,9,". */
#include "text/terms/formats.h"

static bool parse_number_of(uint64_t *number, const char *at)
{
    return *at == 'A' && zc_past_digits(at + 1) == at + 7 &&
           zc_parse_count(number, (zc_span){at + 1, 6});
}

static bool is_internal(const char *line)
{
    return *line == '%' && zc_is_ascii_letter(line[1]) && (zc_is_in(line[2], " \t") || !line[2]);
}

bool zc_starts_internal(const char *line)
{
    uint64_t number;
    return is_internal(line) && (parse_number_of(&number, zc_past_spaces(line + 2)) ||
                                 (line[1] == 'S' && zc_is_digit(*zc_past_spaces(line + 2))) ||
                                 (line[1] == 'I' && *zc_past_spaces(line + 2) == '#'));
}

bool zc_starts_stripped(const char *line)
{
    uint64_t number;
    return parse_number_of(&number, line) && *zc_past_spaces(line + 7) == ',' &&
           zc_starts_number(zc_past_spaces(zc_past_spaces(line + 7) + 1));
}

static void cut_links(char *line)
{
    char *const links = strstr(line, "(list;");
    const char *const end = links ? links + strspn(links, "(abcdefghijklmnopqrstuvwxyz; ") : "";
    if (*end == ')' && !*zc_past_spaces(end + 1))
        *links = '\0';
}

static void take_offset(zc_collector *c, const char *at)
{
    zc_claim claim = {0};
    const char *rest = at;
    c->has_offset = zc_parse_index(c, &claim, zc_next_word(&rest, ","));
    c->offset = claim.n;
    if (*rest && *zc_past_spaces(zc_past_digits(zc_past_spaces(rest + 1))))
        zc_complain(c, c->source->line_number, zc_between(at, strchr(at, '\0')),
                    "is not an offset");
}

bool zc_take_page_line(zc_collector *c, zc_oeis_page *page, char *line)
{
    const char *rest = line;
    const zc_span heading = zc_is_digit(*line) ? zc_rest("") : zc_next_word(&rest, " \t:");
    if (*page == ZC_IN_TERMS && c->are_counted && zc_is_among(heading, " offset ")) {
        *page = ZC_AT_OFFSET;
        line += rest + strspn(rest, " \t:") - line;
    } else if (*page == ZC_PAST_OFFSET &&
               zc_is_among(heading, " comments references links formula example maple mathematica "
                                    "prog crossrefs keyword author ")) {
        *page = ZC_IN_SECTIONS;
    }
    if (*page == ZC_AT_OFFSET && *line) {
        take_offset(c, line);
        *page = ZC_PAST_OFFSET;
    } else if (*page == ZC_PAST_OFFSET && *line && *line != '#') {
        zc_complain(c, c->source->line_number, zc_rest(line), "is no section of an entry");
    }
    cut_links(line);
    return *page != ZC_IN_TERMS;
}

static void take_field(zc_collector *c, char kind, const char *at)
{
    if (kind == 'V')
        c->claims.count = 0;
    if (kind >= 'S' && kind <= 'X')
        zc_collect_list(c, at);
    else if (kind == 'O')
        take_offset(c, at);
}

/* Prose may stand around the entries, but a line with terms in it must be understood. */
static void pass_over(zc_collector *c, const char *line)
{
    for (const char *at = line; *line != '#' && (at = strchr(at, ',')) != NULL; at++)
        if (zc_is_digit(at[1]) || (at > line && zc_is_digit(at[-1]) && zc_is_digit(*line))) {
            zc_complain(c, c->source->line_number, zc_between(line, strchr(line, '\0')),
                        "looks like terms, but is no line of an entry");
            return;
        }
    if (zc_starts_number(line))
        zc_complain(c, c->source->line_number, zc_between(line, strchr(line, '\0')),
                    "is no line of an entry");
}

void zc_read_internal(zc_collector *c)
{
    uint64_t entry = UINT64_MAX, number;
    bool is_wanted = true;
    do {
        const char *const line = zc_past_spaces(c->source->line);
        if (!is_internal(line)) {
            pass_over(c, line);
            continue;
        }
        const char *at = zc_past_spaces(line + 2);
        const bool has_number =
            parse_number_of(&number, at) && (entry != UINT64_MAX || c->claims.count == 0);
        if (has_number && number != entry)
            is_wanted = zc_begin_entry(c, entry = number);
        if (is_wanted)
            take_field(c, line[1], has_number ? zc_past_spaces(at + 7) : at);
    } while (zc_next_line(c->source));
}

void zc_read_stripped(zc_collector *c)
{
    do {
        const char *const line = zc_past_spaces(c->source->line);
        uint64_t number;
        if (!parse_number_of(&number, line))
            pass_over(c, line);
        else if (zc_begin_entry(c, number))
            zc_collect_list(c, line + 7);
    } while (zc_next_line(c->source));
}
