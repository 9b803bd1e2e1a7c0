/* Random figures and tables, written in every format, must read back; and a stray token among them
 * must be refused or change nothing; and arithmetic among them is never dropped in silence. */
#include <inttypes.h>
#include <string.h>

#include "support/testing.h"

enum { MOST = 3 };

typedef struct {
    char bytes[8192];
    size_t size;
} page;

static void put(page *p, const char *format, ...) __attribute__((format(printf, 2, 3)));

static void put(page *p, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p->size += (size_t)vsnprintf(p->bytes + p->size, sizeof p->bytes - p->size, format, arguments);
    va_end(arguments);
}

/* In a pattern, @ and a letter stand for one of the `values`, in the order of `letters`. */
static void fill_in(page *p, const char *pattern, const char *letters, const int64_t *values)
{
    for (const char *at = pattern; at && *at; at++)
        if (*at == '@')
            put(p, "%" PRId64, values[strchr(letters, *++at) - letters]);
        else
            put(p, "%c", *at);
}

static bool is_between_tokens(const page *p, size_t at)
{
    return at == 0 || strchr(" \t\n,;[]{}()|&", p->bytes[at - 1]) ||
           strchr(" \t\n,;]})", p->bytes[at]);
}

static page with_stray(page p, zc_random *random)
{
    static const char *const strays[] = {
        "7", "0", "1",   "-3",     "2.5",     "1/2",          "x", "l", "foo", "NaN", "?", "@",
        "^", "!", "...", "\\sqrt", "\\alpha", "\xe2\x88\x9a", "(", "]", "=",   "&",   "\""};
    size_t at;
    do
        at = (size_t)random_between(random, 0, (int64_t)p.size);
    while (!is_between_tokens(&p, at));
    page spoilt = {""};
    put(&spoilt, "%.*s %s %s", (int)at, p.bytes,
        strays[random_between(random, 0, ZC_LENGTH(strays) - 1)], p.bytes + at);
    return spoilt;
}

/* ---- Figures ---- */

typedef struct {
    zc_figure figures[MOST + 1];
    size_t count;
} figures;

static int keep(const zc_figure *figure, void *context)
{
    figures *const f = context;
    f->figures[f->count++] = *figure;
    return f->count > MOST;
}

static int keep_given(const zc_given_figure *given, void *context)
{
    return keep(&given->figure, context);
}

/* x, y, z; i, the vertex's number in its figure; c, the figure's vertices; and for a mesh t, all
 * the vertices, and f, all the figures. A mesh has one face for each figure, from `first_index`. */
static const struct {
    const char *head, *open, *vertex, *between, *close, *face;
    uint32_t first_index;
} notations[] = {
    {"", "[", "[@x,@y,@z]", ",", "]\n"},
    {"", "Out[1]= {", "{@x, @y, @z}", ", ", "}\n"},
    {"", "", "(@x, @y, @z)", " ", "\n"},
    {"", "array([", "[@x., @y., @z.]", ",\n       ", "])\n"},
    {"", "[", "@x @y @z", "; ", "]\n"},
    {"", "", "@x,@y,@z", ",", "\n"},
    {"", "Figure:\n", "@x\t@y\t@z\n", "", "\n"},
    {"", "Figure:\n", "- @x, @y, @z\n", "", "\n"},
    {"", "Figure:\n", "@i. (@x, @y, @z)\n", "", "\n"},
    {"", "\n,x,y,z\n", "@i,@x,@y,@z\n", "", ""},
    {"", "\n   0  1  2\n", "@i  @x  @y  @z\n", "", ""},
    {"", "\n| z | name | x | y |\n|--|--|--|--|\n", "| @z | P@i | @x | @y |\n", "", ""},
    {"", "     [,1] [,2] [,3]\n", "[@i,] @x @y @z\n", "", ""},
    {"",
     "@c\xc3\x97"
     "3 Matrix{Int64}:\n",
     " @x  @y  @z\n", "", ""},
    {"", "$\\begin{array}{rrr}", "@x & @y & @z", " \\\\\n", "\\end{array}$\n"},
    {"", "Matrix(@c, 3, [", "[@x, @y, @z]", ", ", "]);\n"},
    {"", "{\"id\": 5, \"vertices\": [", "{\"y\": @y, \"x\": \"@x\", \"z\": @z}", ", ", "]}\n"},
    {"", "@c\natoms\n", "C @x.0 @y.0 @z.0\n", "", ""},
    {"", "o part\n", "v @x @y @z\n", "", "", "f", 1},
    {"OFF\n@t @f 0\n", "", "@x @y @z\n", "", "", "@c"},
    {"ply\nformat ascii 1.0\nelement vertex @t\nproperty int z\nproperty int x\nproperty int y\n"
     "element face @f\nproperty list uchar int vertex_indices\nend_header\n",
     "", "@z @x @y\n", "", "", "@c"}};

static figures random_figures(zc_random *random)
{
    figures f = {0};
    for (int64_t count = random_between(random, 1, MOST); count > 0; count--) {
        const zc_what shape = (zc_what)random_between(random, ZC_CUBES, ZC_HEXAGONS);
        assert_ok(zc_sample(&(zc_job){shape, .box = cubic(12)}, 1, zc_random_next(random), keep, &f,
                            NULL, NULL));

        /* Far enough from the origin that no triangle is also a matrix. */
        const int64_t shift = random_between(random, 0, 1) ? -1000 : ZC_MAX_COORDINATE - 12;
        for (uint32_t k = 0; k < f.figures[f.count - 1].vertex_count; k++)
            f.figures[f.count - 1].vertices[k][1] += shift;
    }
    return f;
}

static page write_figures(const figures *f, size_t way)
{
    page p = {""};
    int64_t total = 0;
    for (size_t i = 0; i < f->count; i++)
        total += f->figures[i].vertex_count;
    fill_in(&p, notations[way].head, "tf", (int64_t[]){total, (int64_t)f->count});
    for (const zc_figure *figure = f->figures; figure < f->figures + f->count; figure++) {
        fill_in(&p, notations[way].open, "c", (int64_t[]){figure->vertex_count});
        for (uint32_t k = 0; k < figure->vertex_count; k++) {
            const int64_t *const v = figure->vertices[figure->vertex_count - 1 - k];
            put(&p, "%s", k ? notations[way].between : "");
            fill_in(&p, notations[way].vertex, "xyzi", (int64_t[]){v[0], v[1], v[2], k + 1});
        }
        put(&p, "%s", notations[way].close);
    }
    uint32_t index = notations[way].first_index;
    for (size_t i = 0; i < f->count && notations[way].face; i++) {
        fill_in(&p, notations[way].face, "c", (int64_t[]){f->figures[i].vertex_count});
        for (uint32_t k = 0; k < f->figures[i].vertex_count; k++)
            put(&p, " %" PRIu32, index++);
        put(&p, "\n");
    }
    return p;
}

/* Fails if the page is read as anything else; returns whether it was read. */
static bool reads_as(const page *p, const figures *expected)
{
    figures found = {0};
    const zc_text text = {.bytes = p->bytes, .size = p->size};
    if (zc_read_figures(&text, ZC_READ_POINTS, keep_given, &found, NULL, NULL) != ZC_OK)
        return false;
    bool same = found.count == expected->count;
    for (size_t i = 0; i < found.count && same; i++) {
        const zc_figure *const a = &found.figures[i], *const b = &expected->figures[i];
        same = a->shape == b->shape &&
               memcmp(a->vertices, b->vertices, a->vertex_count * sizeof *a->vertices) == 0;
    }
    if (!same)
        fail_msg("misread:\n%s", p->bytes);
    return true;
}

TEST(figures_read_back_and_strays_change_nothing)
{
    zc_random random = seeded(12);
    for (uint32_t round = 0; round < 60; round++) {
        const figures f = random_figures(&random);
        for (size_t way = 0; way < ZC_LENGTH(notations); way++) {
            const page p = write_figures(&f, way);
            if (!reads_as(&p, &f))
                fail_msg("refused:\n%s", p.bytes);
            for (uint32_t i = 0; i < 25; i++) {
                const page spoilt = with_stray(p, &random);
                reads_as(&spoilt, &f);
            }
        }
    }
}

/* ---- Arithmetic, put anywhere ---- */

typedef struct {
    const char *text;
    int64_t factor;      /* by which it may rightly multiply a whole figure; 0 if by none */
    const char *closing; /* of a function, which goes after the next bracket */
} insertion;

static const insertion insertions[] = {{"2 *", 2},       {"* 2", 2},     {"1.0e+01 *", 10},
                                       {"1e-3 *"},       {"2 .*", 2},    {"\\cdot 2", 2},
                                       {"2 \\times", 2}, {"x 2"},        {"/ 7919"},
                                       {"// 3"},         {"% 3"},        {"// k"},
                                       {"** 2"},         {"** k"},       {"^-1"},
                                       {"^2"},           {"+ [1,1,1]"},  {"+ 7919"},
                                       {"- 7919"},       {"k *"},        {"* k"},
                                       {"R @"},          {"7919"},       {"2.5"},
                                       {"9/7919"},       {"sqrt 2"},     {"// Abs"},
                                       {".cumsum()"},    {"times 2"},    {"inv(", 0, ")"},
                                       {"T(", 0, ")"},   {"f[", 0, "]"}, {"np.square(", 0, ")"},
                                       {"-(", -1, ")"},  {"2*(", 2, ")"}};

typedef struct {
    int64_t rows[2 * MOST][8][3];
    size_t count, notes;
} reading;

static int keep_rows(const zc_given_figure *given, void *context)
{
    reading *const r = context;
    if (given->is_matrix)
        memcpy(r->rows[r->count], given->matrix.entry, sizeof given->matrix.entry);
    else
        memcpy(r->rows[r->count], given->as_written,
               given->figure.vertex_count * sizeof *given->as_written);
    return ++r->count == ZC_LENGTH(r->rows);
}

static void count_note(const zc_note *note, void *context)
{
    (void)note;
    ((reading *)context)->notes++;
}

/* It has no figures if the page is refused. */
static reading read_page(const page *p, zc_reading way)
{
    reading r = {0};
    const zc_text text = {.bytes = p->bytes, .size = p->size};
    zc_options options = ZC_OPTIONS_INIT;
    options.on_note = count_note;
    options.note_context = &r;
    if (zc_read_figures(&text, way, keep_rows, &r, &options, NULL) != ZC_OK)
        r.count = 0;
    return r;
}

/* Whether one figure is multiplied by the factor, and the others are as they were. */
static bool is_applied(const reading *found, const reading *clean, int64_t factor)
{
    size_t same = 0, scaled = 0;
    for (size_t i = 0; i < clean->count; i++) {
        bool is_scaled = true;
        for (uint32_t j = 0; j < 24; j++)
            is_scaled =
                is_scaled && found->rows[i][j / 3][j % 3] == factor * clean->rows[i][j / 3][j % 3];
        scaled += is_scaled;
        same += memcmp(found->rows[i], clean->rows[i], sizeof clean->rows[i]) == 0;
    }
    return found->count == clean->count && scaled == 1 && same + 1 == clean->count;
}

/* Past the bracket that opens here; `at` itself if none does. */
static size_t past_bracket(const page *p, size_t at)
{
    for (int32_t depth = 0; at < p->size;) {
        depth += (strchr("([{", p->bytes[at]) != NULL) - (strchr(")]}", p->bytes[at]) != NULL);
        at += depth > 0 || strchr(")]}", p->bytes[at]);
        if (depth <= 0)
            break;
    }
    return at;
}

/* Where a format lets anything stand: in a name, a comment or a layout. */
static bool is_free_text(const page *p, size_t at)
{
    static const char *const texts[] = {"{array}{rrr}", "{array}",        "\natoms\n",
                                        "o part\n",     "[,1] [,2] [,3]", "Out[1]",
                                        "}:",           "\"id\": 5,",     "0 1 2 3\n"};
    for (size_t i = 0; i < ZC_LENGTH(texts); i++)
        for (size_t before = 1; before < strlen(texts[i]) && before <= at; before++)
            if (strncmp(p->bytes + at - before, texts[i], strlen(texts[i])) == 0)
                return true;
    return false;
}

/* Whether the insertion, put here, claims to change something. */
static bool is_arithmetic(const insertion *what, const page *p, size_t at, bool starts_line,
                          zc_reading way)
{
    if (!is_between_tokens(p, at) || is_free_text(p, at) ||
        (what->closing && !strchr("([{", p->bytes[at])))
        return false;

    /* The origin is its own opposite, and a matrix with one row negated is another. */
    if (what->factor < 0)
        return way != ZC_READ_MATRIX &&
               at + strcspn(p->bytes + at, "123456789") < past_bracket(p, at);

    /* Except after a value these are comments, or a bullet and a name. */
    const bool needs_value =
        strchr("/%*", *what->text) && (strpbrk(what->text, "%k") || strstr(what->text, "//"));
    return !needs_value || (!starts_line && at > 1 && strchr("0123456789)]}", p->bytes[at - 1]) &&
                            !strchr(",r", p->bytes[at - 2]));
}

static void insert_everywhere(const page *p, zc_reading way, zc_random *random)
{
    static const char *const spacings[][2] = {{" ", " "}, {"\n", "\n"}, {" ", "\n"}, {"\n", " "}};
    const reading clean = read_page(p, way);
    if (clean.count == 0 || clean.notes > 0)
        fail_msg("refused, or noted:\n%s", p->bytes);
    for (size_t at = 0; at <= p->size; at++)
        for (size_t i = 0; i < ZC_LENGTH(insertions); i++) {
            const insertion *const what = &insertions[i];
            const char *const *const space =
                spacings[what->closing ? 0 : random_between(random, 0, 3)];
            const size_t end = what->closing ? past_bracket(p, at) : at;
            if (!is_arithmetic(what, p, at, *space[0] == '\n', way))
                continue;
            page spoilt = {""};
            put(&spoilt, "%.*s%s%s%.*s%s%s%s", (int)at, p->bytes, space[0], what->text,
                (int)(end - at), p->bytes + at, what->closing ? what->closing : "", space[1],
                p->bytes + end);
            const reading found = read_page(&spoilt, way);
            if (found.count > 0 && found.notes == 0 && !is_applied(&found, &clean, what->factor))
                fail_msg("'%s' is dropped:\n%s", what->text, spoilt.bytes);
        }
}

TEST(arithmetic_is_applied_noted_or_refused)
{
    zc_random random = seeded(15);
    for (size_t way = 0; way < ZC_LENGTH(notations); way++) {
        /* With the origin first or last, where a factor that is misplaced does least harm. */
        figures f = {0};
        assert_ok(zc_sample(&(zc_job){ZC_TETRAHEDRA, .box = cubic(12)}, 1, zc_random_next(&random),
                            keep, &f, NULL, NULL));
        const zc_figure sampled = f.figures[0];
        for (uint32_t origin = 0; origin < 4; origin += 3) {
            for (uint32_t i = 0; i < 12; i++)
                f.figures[0].vertices[i / 3][i % 3] =
                    sampled.vertices[i / 3][i % 3] - sampled.vertices[origin][i % 3];
            const page p = write_figures(&f, way);
            insert_everywhere(&p, ZC_READ_EITHER, &random);
        }
        if (notations[way].face || strstr(notations[way].open, "atoms"))
            continue;
        const zc_frame frame = zc_frame_of(random_class(&random, 200));
        f.figures[0].vertex_count = 3;
        for (uint32_t i = 0; i < 9; i++)
            f.figures[0].vertices[i / 3][i % 3] = (int64_t)frame.edge[i / 3].x[i % 3];
        const page p = write_figures(&f, way);
        insert_everywhere(&p, ZC_READ_MATRIX, &random);
    }
}

/* ---- Rounded matrices ---- */

static int keep_matrix(const zc_given_figure *given, void *matrix)
{
    *(zc_matrix *)matrix = given->matrix;
    return 0;
}

TEST(a_rounded_rotation_is_found_when_its_digits_suffice)
{
    zc_random random = seeded(13);
    for (uint32_t round = 0; round < 600; round++) {
        const zc_quaternion q = random_class(&random, INT64_C(16) << round % 10);
        const zc_frame frame = zc_frame_of(q);
        const double side = (double)zc_side_of(q);
        const int places = (int)ceil(log10(side)) + 2 + (int)random_between(&random, 0, 6);
        const int64_t sign = round % 5 == 0 ? -1 : 1;
        page p = {""};
        zc_matrix expected, found;
        for (uint32_t i = 0; i < 9; i++) {
            const int64_t entry = sign * (int64_t)frame.edge[(i + round) % 3].x[i / 3];
            expected.entry[i / 3][i % 3] = entry;
            put(&p, "%.*f%c", places, (double)entry / side, i % 3 == 2 ? '\n' : ' ');
        }
        const zc_text text = {.bytes = p.bytes, .size = p.size};
        assert_ok(zc_read_figures(&text, ZC_READ_MATRIX, keep_matrix, &found, NULL, NULL));
        assert_memory_equal(&found, &expected, sizeof found);
    }
}

/* ---- Terms ---- */

/* n, v, and i, a count from 0. */
static const struct {
    const char *head, *term, *between, *tail;
} tables[] = {{"", "@n @v", "\n", "\n"},
              {"n,value\n", "@n,@v", "\n", ""},
              {",value,n\n", "@i,@v,@n", "\n", ""},
              {"   n  value\n", "@i  @n  @v", "\n", ""},
              {"", "a(@n) = @v", "\n", ""},
              {"", "@v", "\n", ""},
              {"", "@v", ", ", "\n"},
              {"[", "@v", ", ", "]"},
              {"{", "{@n, @v}", ", ", "}"},
              {"{", "\"@n\": @v", ", ", "}"},
              {"", "{\"value\": \"@v\", \"n\": @n}", "\n", ""},
              {"%I A098928\n%S A098928 ", "@v", ",", "\n%O A098928 1,3\n"},
              {"A098928 ,", "@v", ",", ",\n"},
              {"[{\"number\": 98928, \"data\": \"", "@v", ",", "\", \"offset\": \"1,3\"}]"}};

static int keep_verdict(const zc_finding *finding, void *verdict)
{
    *(zc_finding *)verdict = *finding;
    return 0;
}

/* The kind is ZC_FINDING_WRONG if the page cannot be read. */
static zc_finding verdict_on(const page *p)
{
    zc_finding verdict = {ZC_FINDING_WRONG};
    zc_claims *claims;
    zc_options options = ZC_OPTIONS_INIT;
    options.threads = 1;
    const zc_text text = {.bytes = p->bytes, .size = p->size};
    if (zc_read_terms(&claims, &text, &(zc_what){ZC_A098928}, NULL, NULL) == ZC_OK)
        zc_verify(claims, NULL, false, keep_verdict, &verdict, &options, NULL);
    zc_claims_free(claims);
    return verdict;
}

TEST(tables_read_back_and_strays_never_make_one_right)
{
    zc_random random = seeded(14);
    decimal *const cubes = table_with(ZC_CUBES, 20, NULL);
    for (uint32_t round = 0; round < 40 * ZC_LENGTH(tables); round++) {
        const size_t way = round % ZC_LENGTH(tables);
        const int64_t count = random_between(&random, 5, 20);
        const int64_t wrong =
            random_between(&random, 0, 1) ? random_between(&random, 0, count - 1) : -1;
        page p = {""};
        put(&p, "%s", tables[way].head);
        for (int64_t i = 0; i < count; i++) {
            const int64_t value = strtoll(cubes[i].digits, NULL, 10) + (i == wrong ? 11 : 0);
            fill_in(&p, tables[way].term, "nvi", (int64_t[]){i + 1, value, i});
            put(&p, "%s", i + 1 < count ? tables[way].between : tables[way].tail);
        }
        const zc_finding clean = verdict_on(&p);
        if (clean.terms != (uint64_t)count || clean.wrong != (wrong >= 0) || clean.first != 1)
            fail_msg("misread:\n%s", p.bytes);
        for (uint32_t i = 0; i < 25; i++) {
            const page spoilt = with_stray(p, &random);
            const zc_finding found = verdict_on(&spoilt);
            if (found.kind == ZC_FINDING_OK && (wrong >= 0 || found.terms != clean.terms))
                fail_msg("called right:\n%s", spoilt.bytes);
        }
    }
    free(cubes);
}

TEST(terms_that_are_added_are_verified)
{
    zc_claims *const claims = zc_claims_new(ZC_A103158);
    assert_int_equal(zc_verify(claims, NULL, false, NULL, NULL, NULL, NULL), ZC_INVALID);
    const unsigned long tetrahedra[] = {2, 18, 72};
    mpz_t value;
    mpz_init(value);
    for (uint32_t i = 0; i < 3; i++) {
        mpz_set_ui(value, tetrahedra[i]);
        assert_ok(zc_claims_add(claims, i + 1, value, NULL));
    }
    assert_int_equal(zc_claims_add(claims, UINT64_MAX, value, NULL), ZC_LIMIT);
    zc_error error;
    assert_int_equal(zc_verify(claims, NULL, false, NULL, NULL, NULL, &error), ZC_NO);
    assert_string_equal(error.message, "failed: 3 of 3 terms of A103158 are wrong");
    mpz_clear(value);
    zc_claims_free(claims);
}

RUN_TESTS(CASE(figures_read_back_and_strays_change_nothing),
          CASE(arithmetic_is_applied_noted_or_refused),
          CASE(a_rounded_rotation_is_found_when_its_digits_suffice),
          CASE(tables_read_back_and_strays_never_make_one_right),
          CASE(terms_that_are_added_are_verified))
