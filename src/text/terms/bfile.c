#include "text/terms/bfile.h"

#include "array.h"
#include "text/plain.h"
#include "text/span.h"

enum { LONGEST_LINE = 1000 };

/* Past an integer with no plus sign and no leading zero; `at` if there is none. */
static const char *past_integer(const char *at)
{
    const char *const digits = at + (*at == '-');
    if (*at == '0')
        return at + 1;
    return zc_is_digit(*digits) && *digits != '0' ? zc_past_digits(digits) : at;
}

void zc_check_bfile_line(zc_bfile_form *form, const zc_source *source)
{
    const char *const line = source->line, *const gap = past_integer(line);
    const bool is_term = gap > line && zc_is_in(*gap, " \t") && gap[1] && !*past_integer(gap + 1);
    if (!form->odd_line && !is_term && *line && *line != '#')
        form->odd_line = source->line_number;
    const size_t mark = zc_starts(source->typed, "\ufeff") ? strlen("\ufeff") : 0;
    form->has_mark = form->has_mark || mark > 0;
    form->has_foreign =
        form->has_foreign || (source->typed != line && !zc_is_plain(source->typed + mark));
    form->has_tab = form->has_tab || strchr(line, '\t');
    if (!form->long_line && strlen(line) > LONGEST_LINE)
        form->long_line = source->line_number;
    const char *const start = zc_past_spaces(line);
    if (!form->has_data && zc_starts_number(start)) {
        const char *const end = start + strcspn(start, " \t,;:=|&");
        form->starts_as_bfile = zc_starts_number(zc_past_spaces(end));
        form->has_data = true;
    }
}

static bool has_bfile_name(const char *path)
{
    const char *const slash = strrchr(path, '/'), *const name = slash ? slash + 1 : path;
    return *name == 'b' && zc_past_digits(name + 1) == name + 7 && strcmp(name + 7, ".txt") == 0;
}

void zc_note_bfile_form(const zc_bfile_form *form, zc_source *source, bool is_plain)
{
    if (!has_bfile_name(source->name) && !(is_plain && form->starts_as_bfile))
        return;
    const struct {
        bool applies;
        uint64_t line;
        const char *fault;
    } rules[] = {{form->has_mark, 0, "it has a byte-order mark (BOM)"},
                 {form->has_foreign, 0, "it has characters other than printable ASCII"},
                 {source->input.has_return, 0, "its lines end in CRLF or CR, not LF"},
                 {form->has_tab, 0, "it has tabs"},
                 {form->odd_line > 0, form->odd_line,
                  "this line is not just n, one space and a(n), nor a comment that starts with #"},
                 {form->long_line > 0, form->long_line, "this line has more than 1000 characters"},
                 {source->input.is_unended, 0, "it has no final newline"}};
    for (size_t i = 0; i < ZC_LENGTH(rules); i++)
        if (rules[i].applies)
            zc_say(source, ZC_OK, rules[i].line, "the OEIS may refuse or miscount %s: %s",
                   rules[i].line ? "this b-file" : source->name, rules[i].fault);
}
