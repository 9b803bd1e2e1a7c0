#include "input/bfile.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "array.h"
#include "common/arguments.h"
#include "common/numbers.h"

enum { MOST_NAMED = 10 };

static const char separators[] = " \t,;:=|";

bool find_sequence_in(zc_what *what, const char *text)
{
    for (; (text = strpbrk(text, "AaBb")) != NULL; text++) {
        char name[8];
        snprintf(name, sizeof name, "A%.6s", text + 1);
        if (strspn(text + 1, "0123456789") == 6 && find_what(what, name))
            return true;
    }
    return false;
}

typedef struct {
    const char *text;
    int32_t length;
} field;

/* A comma is a separator unless the field is quoted, or `commas_group` digits. */
static field next_field(const char **at, bool commas_group)
{
    const char *start = *at + strspn(*at, separators);
    const bool quoted = *start == '"' || *start == '\'';
    start += quoted;
    size_t length = strcspn(start, quoted ? "\"'" : commas_group ? " \t;:=|" : separators);
    *at = start + length + (quoted && start[length]);
    for (; length > 0 && *start == ' '; length--)
        start++;
    while (length > 0 && strchr(" ,", start[length - 1]))
        length--;
    return (field){start, (int32_t)length};
}

/* Blanks what surrounds the two numbers in a line of `table --format json`, or in (1, 1). */
static void strip_wrapping(char *line)
{
    static const char *const keys[] = {"\"n\"", "\"value\""};
    for (size_t i = 0; i < ZC_LENGTH(keys); i++) {
        char *const key = strstr(line, keys[i]);
        if (key && strchr(line, '{'))
            memset(key, ' ', strlen(keys[i]));
    }
    for (char *at = line; (at = strpbrk(at, "{}[]()`")) != NULL;)
        *at = ' ';
}

/* Returns why it is no exact whole number, or NULL. */
static const char *parse_field(mpz_t value, field f)
{
    const number_kind kind = parse_number(value, f.text, (size_t)f.length);
    if (kind == NOT_A_NUMBER)
        return "is not a number";

    if (kind == NOT_WHOLE)
        return "is not a whole number";
    return mpz_size(value) > VALUE_LIMBS ? "is larger than any term within the limits" : NULL;
}

static const char *parse_value(mpz_t value, field f)
{
    const bool has_exponent =
        memchr(f.text, 'e', (size_t)f.length) || memchr(f.text, 'E', (size_t)f.length);
    if (has_exponent && parse_number(value, f.text, (size_t)f.length) != NOT_A_NUMBER)
        return "has an exponent, so it may be rounded; write all its digits";
    return parse_field(value, f);
}

static bool starts_with_number(field f)
{
    return f.length > 0 && isdigit((unsigned char)f.text[*f.text == '-' || *f.text == '+']);
}

typedef struct {
    bfile *file;
    const text_reader *reader;
    mpz_t n, value;
    uint64_t faults;
    uint32_t columns; /* of the header; 0 until there is one */
    bool index_is_second;
} parser;

static bool names_the_index(field f)
{
    return (f.length == 1 && tolower((unsigned char)*f.text) == 'n') ||
           (f.length == 5 && strncasecmp(f.text, "index", 5) == 0);
}

/* A header is a few words, such as "n,value" or "a(n) n". */
static void note_header(parser *p, const char *line)
{
    field words[5];
    uint32_t count = 0;
    while (count < ZC_LENGTH(words) && (words[count] = next_field(&line, false)).length > 0)
        if (starts_with_number(words[count++]))
            return;
    const bool is_second = count == 2 && names_the_index(words[1]);
    if (is_second || (count >= 2 && count < ZC_LENGTH(words) && names_the_index(words[0]))) {
        p->columns = count;
        p->index_is_second = is_second;
    }
}

static void complain(parser *p, field f, const char *fault)
{
    if (++p->faults <= MOST_NAMED)
        say_at(p->reader, p->reader->line_number, "'%.*s' %s", f.length < 90 ? f.length : 90,
               f.text, fault);
}

static exit_code add_term(parser *p)
{
    bfile *const file = p->file;
    bfile_term *const terms = zc_grow(file->terms, &file->capacity, file->count, sizeof *terms);
    if (!terms)
        return out_of_memory();
    file->terms = terms;
    bfile_term *const term = &terms[file->count++];
    const mp_size_t size = (mp_size_t)mpz_size(p->value);
    *term =
        (bfile_term){mpz_get_ui(p->n), p->reader->line_number, .size = size * mpz_sgn(p->value)};
    mpn_copyi(term->limbs, mpz_limbs_read(p->value), size);
    return EXIT_DONE;
}

static exit_code take_line(parser *p, char *line)
{
    bfile *const file = p->file;
    if (file->count == 0 && !file->is_named)
        file->is_named = find_sequence_in(&file->named, line);
    line[strcspn(line, "#")] = '\0';
    if (file->count == 0)
        note_header(p, line);
    strip_wrapping(line);
    const char *at = line;
    const field first = next_field(&at, false), second = next_field(&at, *at != ',');
    const field index = p->index_is_second ? second : first;
    const field value = p->index_is_second ? first : second;
    const field extra = next_field(&at, false);
    if (index.length == 0 && value.length == 0)
        return EXIT_DONE;

    /* Titles come before the first term. After a header, a line with a number is none. */
    const bool may_be_title = p->columns == 0 && first.length > 0;
    const bool has_number = starts_with_number(second) || starts_with_number(extra);
    if (file->count == 0 && !starts_with_number(first) && (may_be_title || !has_number))
        return EXIT_DONE;
    const char *fault = parse_field(p->n, index);
    if (!fault && (mpz_sgn(p->n) < 0 || mpz_cmp_ui(p->n, ZC_MAX_COUNT + 1) > 0))
        fault = "is an index outside the limits, 0 to 10^9";
    if (fault)
        complain(p, index, fault);
    else if (value.length == 0)
        complain(p, index, "stands alone; a line is 'n a(n)'");
    else if ((fault = parse_value(p->value, value)) != NULL)
        complain(p, value, fault);
    else if (extra.length > 0 && (p->columns < 3 || starts_with_number(extra)))
        complain(p, extra, "is a third value; a line is 'n a(n)'");
    else
        return add_term(p);
    return EXIT_DONE;
}

static int by_index(const void *first, const void *second)
{
    const bfile_term *const a = first, *const b = second;
    return a->n != b->n ? (a->n > b->n) - (a->n < b->n) : (a->line > b->line) - (a->line < b->line);
}

exit_code read_bfile(bfile *file, text_reader *reader)
{
    parser p = {file, reader};
    mpz_inits(p.n, p.value, NULL);
    exit_code code = EXIT_DONE;
    while (code == EXIT_DONE && read_line(reader))
        code = take_line(&p, reader->line);
    mpz_clears(p.n, p.value, NULL);
    if (code != EXIT_DONE || reader->failure != EXIT_DONE)
        return code != EXIT_DONE ? code : reader->failure;
    if (p.faults > MOST_NAMED)
        say("%s has %" PRIu64 " more such lines", reader->name, p.faults - MOST_NAMED);
    if (p.faults > 0)
        return EXIT_BAD_INPUT;
    if (file->count == 0)
        return refuse("%s has no terms; a b-file has lines 'n a(n)'", reader->name);
    qsort(file->terms, file->count, sizeof *file->terms, by_index);
    return EXIT_DONE;
}
