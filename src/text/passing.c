#include "text/passing.h"

enum { MOST_NOTES = 5 };

static bool has_arithmetic(zc_span text)
{
    for (const char *at = text.start; at < zc_end_of(text); at++) {
        const bool is_hyphen =
            at > text.start && *at == '-' && zc_letter_at(zc_past_spaces(at + 1));
        const bool is_call = at > text.start && *at == '(' && zc_is_ascii_letter(at[-1]);
        const bool is_symbol = (uint8_t)*at >= 0xc0 && !zc_letter_at(at);
        if (is_call || is_symbol || (zc_is_in(*at, "0123456789+-*/^@") && !is_hyphen))
            return true;
    }
    return false;
}

void zc_pass(zc_passed *passed, zc_source *source, zc_pass_reason reason, zc_span text)
{
    static const char *const taken_for[] = {[ZC_PASS_TITLE] = "a title",
                                            [ZC_PASS_CELL] = "a name",
                                            [ZC_PASS_WORDS] = "prose",
                                            [ZC_PASS_KEY] = "a key that is no part of a figure",
                                            [ZC_PASS_COLUMN] =
                                                "a column that is no part of a figure",
                                            [ZC_PASS_REMARK] = "a comment"};
    if (reason < ZC_PASS_TITLE || passed->notes > MOST_NOTES ||
        passed->line == source->line_number || (reason < ZC_PASS_WORDS && !has_arithmetic(text)))
        return;
    passed->line = source->line_number;
    text = zc_trimmed(text, " \t");
    zc_say(source, ZC_OK, passed->line, "'%.*s' is taken for %s, and is ignored%s", ZC_SHOWN(text),
           taken_for[reason], passed->notes++ == MOST_NOTES ? "; more such text is not named" : "");
}
