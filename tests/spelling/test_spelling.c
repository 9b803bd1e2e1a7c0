/* Arguments as people type them. The tests of the command have the spellings one by one. */
#include <inttypes.h>
#include <string.h>

#include "support/testing.h"

static zc_argument parsed(zc_spelling spelling, const char *text)
{
    zc_argument argument;
    assert_ok(zc_parse(&argument, spelling, text, NULL, NULL));
    return argument;
}

TEST(what_printf_writes_reads_back)
{
    zc_random random = seeded(31);
    for (uint32_t trial = 0; trial < 1000; trial++) {
        int64_t v[3];
        for (uint32_t i = 0; i < 3; i++)
            v[i] = random_between(&random, -2000000, 2000000) / random_between(&random, 1, 5000);
        char text[96];
        snprintf(text, sizeof text, "[%" PRId64 ", %" PRId64 " %+" PRId64 "]", v[0], v[1], v[2]);
        assert_memory_equal(parsed(ZC_SPELT_AXIS, text).vector, v, sizeof v);
        assert_true(parsed(ZC_SPELT_DIRECTION, text).reals[2] == (double)v[2]);

        snprintf(text, sizeof text, "%.*f", (int)(trial % 15), (double)v[0] / 7);
        const zc_argument angle = parsed(ZC_SPELT_ANGLE, text);
        assert_true(angle.reals[0] == strtod(text, NULL) && angle.decimals == trial % 15);
    }
}

TEST(what_is_too_large_becomes_the_largest)
{
    assert_true(parsed(ZC_SPELT_GRID, "2x1e30").box.n[1] == UINT64_MAX);
    assert_true(parsed(ZC_SPELT_EDGE, "1,-9^999").vector[1] == INT64_MIN);
    assert_int_equal(strlen(parsed(ZC_SPELT_SIZE, "1e70").digits), 71);
    assert_int_equal(strspn(parsed(ZC_SPELT_SIZE, "1e900").digits, "9"), 79);
}

TEST(any_text_is_read_or_explained)
{
    static const char *const pieces[] = {"1",      "0",      "000",  "e",    "-",  ".", "..",
                                         ",",      " ",      "x",    "[",    "]",  "^", "s",
                                         "\u03a3", "\u0304", "\xff", "cube", "deg"};
    zc_random random = seeded(37);
    uint32_t read = 0;
    for (uint32_t trial = 0; trial < 20000; trial++) {
        char text[512] = "", *end = text;
        for (uint32_t i = trial % 100 ? trial % 7 : 120; i > 0; i--)
            end = stpcpy(end, pieces[random_between(&random, 0, ZC_LENGTH(pieces) - 1)]);
        zc_argument argument;
        zc_error error = {""};
        const zc_spelling spelling = (zc_spelling)(trial % (ZC_SPELT_ANGLES + 2));
        const zc_status status = zc_parse(&argument, spelling, text, NULL, &error);
        assert_int_equal(status, *error.message ? ZC_INVALID : ZC_OK);
        read += status == ZC_OK;
    }
    assert_in_range(read, 100, 5000);
}

TEST(a_word_is_found_or_its_neighbour_is)
{
    const char *const words[] = {"degrees", "radians", NULL};
    size_t place;
    zc_error error;
    assert_ok(zc_choose(&place, "RADIANS", words, "unit", &error));
    assert_int_equal(place, 1);
    assert_int_equal(zc_choose(&place, "raidans", words, "unit", &error), ZC_INVALID);
    assert_string_equal(error.message, "unknown unit 'raidans'; did you mean 'radians'?");
    assert_int_equal(place, 1);
    assert_int_equal(zc_choose(&place, "turns", words, "unit", &error), ZC_INVALID);
    assert_string_equal(error.message, "unknown unit 'turns'; choose from degrees, radians");
    assert_null(words[place]);
}

RUN_TESTS(CASE(what_printf_writes_reads_back), CASE(what_is_too_large_becomes_the_largest),
          CASE(any_text_is_read_or_explained), CASE(a_word_is_found_or_its_neighbour_is))
