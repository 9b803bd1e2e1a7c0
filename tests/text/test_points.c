/* Lists of points and boards: what they read as, and what is said about them. */
#include <inttypes.h>
#include <string.h>

#include "support/testing.h"

enum { PAGE = 4096 };

static void keep_note(const zc_note *note, void *page)
{
    snprintf(page, PAGE, "%s", note->message);
}

/* `expected` lists the points, and is NULL for a refusal. `said` is in the last note. */
static void check(const char *bytes, const char *expected, const char *said)
{
    char note[PAGE] = "", listed[PAGE] = "";
    const zc_text text = {NULL, bytes, strlen(bytes)};
    zc_options options = ZC_OPTIONS_INIT;
    options.on_note = keep_note;
    options.note_context = note;
    zc_points points;
    const zc_status status =
        zc_read_points(&points, &text, &(zc_board){ZC_SQUARES}, &options, NULL);
    for (size_t i = 0; i < points.count; i++)
        snprintf(listed + strlen(listed), 80, "%s(%" PRId64 ",%" PRId64 ",%" PRId64 ")",
                 points.names[i], points.at[i][0], points.at[i][1], points.at[i][2]);
    zc_points_clear(&points);
    if ((status == ZC_OK) != (expected != NULL) || strcmp(listed, expected ? expected : "") != 0 ||
        (said ? !strstr(note, said) : *note))
        fail_msg("%s\ngave %s, and: %s", bytes, listed, note);
}

static void every_notation_gives_the_points(void **state)
{
    (void)state;
    static const char *const plane[] = {"2 3\n6 -6\n",
                                        "2\n2 3\n\n6 -6",
                                        "(2,3) (6,-6)",
                                        "2,3; 6,-6",
                                        "[[2, 3],\n [6, -6]]",
                                        "y,x\n3,2\n-6,6\n",
                                        "# two\n2\t3\r\n6.0\t-6\r\n",
                                        "{\"x\": [2, 6], \"y\": [3, -6]}",
                                        "[{\"x\": 2, \"y\": 3}, {\"x\": 6, \"y\": -6}]",
                                        "np.array([[2, 6], [3, -6]]).T",
                                        "   0  1\n0  2  3\n1  6 -6\n",
                                        "v 2 3 0\nv 6 -6 0\nl 1 2\n"};
    for (size_t i = 0; i < ZC_LENGTH(plane); i++)
        check(plane[i], "(2,3,0)(6,-6,0)", NULL);
    static const char *const named[] = {"A=(1,3,2), B1=(0,0,0)", "A(1,3,2) B1(0,0,0)",
                                        "A 1 3 2\nB1 0 0 0", "name,x,y,z\nA,1,3,2\nB1,0,0,0",
                                        "{\"A\": [1,3,2], \"B1\": [0,0,0]}"};
    for (size_t i = 0; i < ZC_LENGTH(named); i++)
        check(named[i], "A(1,3,2)B1(0,0,0)", NULL);
    check("(+-1, 0) (1, 0)", "(1,0,0)(-1,0,0)(1,0,0)", NULL);
    check("1 5 5 5\n2 0 0 0\n3 1 2 3\n4 1 1 1", "(5,5,5)(0,0,0)(1,2,3)(1,1,1)", "index");
    check("Pegs\n1 2", "(1,2,0)", "ignored");
    check("0\n", "", NULL);
    check("name,x,y,mass\nA,1,2,3", "A(1,2,0)", "'mass'");
    check("x,y,mass\n(1,2,3)", "(1,2,0)", "'mass'");
    check("# y x mass\n2 1 3", "(1,2,0)", "'mass'");
    check("# x and y\n1 2 3", "(1,2,3)", NULL);
    check("x_mm,y_mm,z_mm\n1,2,3", "(1,2,3)", NULL);
    check("1,0;2,0", "(1,0,0)(2,0,0)", NULL);
    check("0,0; 1,0; 1,1", "(0,0,0)(1,0,0)(1,1,0)", NULL);
    check("1,00;2,00\n3,00;4,00", "(1,2,0)(3,4,0)", NULL);
    check("3.000 1.000\n0.000 2.000", "(3,1,0)(0,2,0)", NULL);
    check("[3.000, 1.000]", "(3,1,0)", NULL);
    check("# \xe9\n1 2 # \x96\n/*\n\xff */", "(1,2,0)", NULL);
    check("0 1\n0 5 5", "(5,5,0)", "columns");
}

static void two_readings_are_refused(void **state)
{
    (void)state;
    static const char *const cases[][2] = {{"1,0;2,0\n3,0;4,0", "decimals"},
                                           {"0 0\n10.000 0", "line 2: '10.000'"},
                                           {"x;y\n10.000;20.000", "10000"},
                                           {"east,north,mass\n1,2,3", "x, y and z"},
                                           {"row,col,mass\n1,2,3", "x, y and z"},
                                           {"x,z,mass\n1,2,3", "x, y and z"},
                                           {"x z mass\n1 2 3", "x, y and z"},
                                           {"x,y,n\n,,1\n0,0,0", "empty"},
                                           {"0 1 3 2\n1 3 2 0\n2 0 0 0", "4 numbers"},
                                           {"b,a\n1,2", "x, y and z"},
                                           {"x,y,z value\n1,2,3", "may be z"},
                                           {"x,y\n1,2,3", "line 2"},
                                           {"x,y\n2,\n0,0\n1,1", "line 2"},
                                           {"2,\n0,0\n1,1", "line 1"},
                                           {"x = [0, 1, 5]\ny = [2, 3, 4]", "parentheses"},
                                           {"[1,5,5,5]\n[2,0,0,0]\n[3,1,2,3]", "4 numbers"},
                                           {"(0,1) and permutations", "permutations"},
                                           {"All times 10\n1 2", "'times'"},
                                           {"0 1\n1 1\n0 1", "--layout"},
                                           {"Caf\xe9\n1 2", "iconv"}};
    for (size_t i = 0; i < ZC_LENGTH(cases); i++)
        check(cases[i][0], NULL, cases[i][1]);
}

static void a_line_that_is_no_point_is_named(void **state)
{
    (void)state;
    static const char *const spoilt[] = {"7",     "1 2 3", "1 2 3 4", "1 2 3 4 5 6", "1.5 2",
                                         "1 x",   "foo",   "\nfoo",   "B: 1",        "1,,2",
                                         "- 1 2", "1/2 1", "1e16 0",  "..oo"};
    for (size_t i = 0; i < ZC_LENGTH(spoilt); i++) {
        char text[80];
        snprintf(text, sizeof text, "5 5\n%s\n3 3\n", spoilt[i]);
        check(text, NULL, *spoilt[i] == '\n' ? "line 3" : "line 2");
    }
    check("3\n0 0\n1 1\n", NULL, "line 1: this counts 3");
    check("1\n0 0\n1 1\n", NULL, "line 1: this counts 1");
    check("100001\n0 0\n", NULL, "limit");
    check("(1,0,0,0) (2,0,0,1) (3,0,1,0)", NULL, "4 numbers");
    check("", NULL, "no point");
}

static void a_board_counts_from_the_bottom_left(void **state)
{
    (void)state;
    static const char *const boards[] = {
        ".o\n..\no.o\n",   "\n #\n.\n# #\n\n",
        "010\n000\n101",   "0 1 0 0\n0 0 0 0\n1 0 1 0",
        ". A\n. .\nB . C", ".*\n.\n*.*",
        "3\n.x\n.\nx.x",   "# a board\n.\xe2\x97\x8b\n.\n\xe2\x97\x8b.\xe2\x97\x8b"};
    for (size_t i = 0; i < ZC_LENGTH(boards); i++)
        check(boards[i], "(1,2,0)(0,0,0)(2,0,0)", NULL);
    check("o\n.", "(0,1,0)", NULL);
    check("o .\n. o", "(0,1,0)(1,0,0)", NULL);
    check("o,,o\no,,", "(0,1,0)(2,1,0)(0,0,0)", NULL);
    check(" o\no o", "(1,1,0)(0,0,0)(2,0,0)", NULL);
    check("Board 1 of 2\n\noo", "(0,0,0)(1,0,0)", "ignored");
    static const char *const refused[][2] = {{"oo\nMy board", "line 2"},
                                             {"oo\no,o", "cell"},
                                             {"oxo", "--pegs"},
                                             {"\u25cf\u00b7\u00b7", "--pegs"},
                                             {"o|o|o", "bars"},
                                             {"|o o|", "bars"},
                                             {"o\x96", "UTF-8"},
                                             {"o o o\no o o\n o o", "line up"},
                                             {"oo\n# z = 1\noo", "layer"},
                                             {"o\u2026o", "places"},
                                             {"012\n111", "digit"}};
    for (size_t i = 0; i < ZC_LENGTH(refused); i++)
        check(refused[i][0], NULL, refused[i][1]);
}

static void the_limit_is_exact_in_lines_and_in_a_bracket(void **state)
{
    (void)state;
    char *const bytes = malloc(9 * (size_t)(ZC_MAX_POINTS + 2));
    for (uint32_t way = 0; way < 4; way++) {
        const size_t count = ZC_MAX_POINTS + way % 2;
        char *end = stpcpy(bytes, way < 2 ? "" : "[");
        for (size_t i = 0; i < count; i++)
            end = stpcpy(end, "[1,2,3]\n");
        end = stpcpy(end, way < 2 ? "" : "]");
        zc_points points;
        zc_error error;
        assert_int_equal(zc_read_points(&points, &(zc_text){NULL, bytes, (size_t)(end - bytes)},
                                        NULL, NULL, &error),
                         way % 2 ? ZC_LIMIT : ZC_OK);
        assert_true(way % 2 ? strstr(error.message, "line 100001") != NULL : points.count == count);
        zc_points_clear(&points);
    }
    free(bytes);
}

static int keep_figure(const zc_given_figure *given, void *kept)
{
    *(zc_given_figure *)kept = *given;
    return 0;
}

static void a_figure_keeps_the_names_of_its_vertices(void **state)
{
    (void)state;
    const char *const bytes = "S = [D=(1,1), A=(0,0), (0,1), B'=(1,0)]";
    zc_given_figure given;
    assert_ok(zc_read_figures(&(zc_text){NULL, bytes, strlen(bytes)}, ZC_READ_EITHER, keep_figure,
                              &given, NULL, NULL));
    assert_memory_equal(given.names, ((char[8][8]){"D", "A", "", "B'"}), sizeof given.names);
}

RUN_TESTS(CASE(every_notation_gives_the_points), CASE(two_readings_are_refused),
          CASE(a_line_that_is_no_point_is_named), CASE(a_board_counts_from_the_bottom_left),
          CASE(the_limit_is_exact_in_lines_and_in_a_bracket),
          CASE(a_figure_keeps_the_names_of_its_vertices))
