/* Characters against the compiler's own encoding, and the ill-formed sequences of RFC 3629. */
#include <string.h>

#include "array.h"
#include "support/testing.h"
#include "utf8.h"

static void characters_have_their_codes(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        int32_t code;
    } cases[] = {{"a", 'a'}, {"\u00b1", 0xb1}, {"\u2212", 0x2212}, {"\U0001f7e5", 0x1f7e5}};
    for (size_t i = 0; i < ZC_LENGTH(cases); i++)
        for (size_t j = 0; j <= ZC_LENGTH(cases); j++) {
            char text[16];
            snprintf(text, sizeof text, "%s%s", cases[i].text,
                     j < ZC_LENGTH(cases) ? cases[j].text : "\xff");
            assert_int_equal(zc_character_at(text).code, cases[i].code);
            assert_int_equal(zc_character_at(text).length, strlen(cases[i].text));
        }
    assert_int_equal(zc_fitting_length("a\u2212b", 3), 1);
    assert_int_equal(zc_fitting_length("a\u2212b", 4), 4);
    assert_int_equal(zc_fitting_length("a\u2212b", 9), 5);
}

static void other_bytes_are_no_character(void **state)
{
    (void)state;
    static const char *const texts[] = {"\x96(",        "\xe2\x88",         "\xc0\xaf", "\xe9t",
                                        "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xff\xfe"};
    for (size_t i = 0; i < ZC_LENGTH(texts); i++) {
        assert_int_equal(zc_character_at(texts[i]).code, ZC_NOT_UTF8);
        assert_int_equal(zc_character_at(texts[i]).length, 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(characters_have_their_codes),
                                       cmocka_unit_test(other_bytes_are_no_character)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
