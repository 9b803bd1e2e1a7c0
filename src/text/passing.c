#include "text/passing.h"

#include "utf8.h"

enum { MOST_NOTES = 5 };

static bool has_arithmetic(zc_span text)
{
    for (const char *at = text.start; at < zc_end_of(text); at += zc_character_at(at).length) {
        const bool is_hyphen =
            at > text.start && *at == '-' && zc_letter_at(zc_past_spaces(at + 1));
        const bool is_call = at > text.start && *at == '(' && zc_is_ascii_letter(at[-1]);
        const bool is_symbol = zc_character_at(at).length > 1 && !zc_letter_at(at);
        if (is_call || is_symbol || (zc_is_in(*at, "0123456789+-*/^@") && !is_hyphen))
            return true;
    }
    return false;
}

/* A word that says that the numbers beside it are not yet the ones that are meant; or none. */
static zc_span operation_in(zc_span text)
{
    for (const char *at = text.start, *end; at < zc_end_of(text); at = end + 1) {
        for (end = at; end < zc_end_of(text) && zc_is_ascii_letter(*end);)
            end++;
        if (zc_is_among(zc_between(at, end),
                        " abs inverse inv transpose transposed minus negated times twice scale "
                        "factor multiply divide permutations permuted sqrt "))
            return zc_between(at, end);
    }
    return zc_rest("");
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
    if (reason < ZC_PASS_TITLE)
        return;
    const zc_span operation = operation_in(text);
    if (operation.length > 0 && reason != ZC_PASS_CELL && reason != ZC_PASS_COLUMN)
        zc_refuse(source,
                  "'%.*s' may be meant to change the numbers; give the result, or start a comment "
                  "with #",
                  ZC_SHOWN(operation));
    if (passed->notes > MOST_NOTES || passed->line == source->line_number ||
        (reason < ZC_PASS_WORDS && !has_arithmetic(text)))
        return;
    passed->line = source->line_number;
    text = zc_trimmed(text, " \t");
    zc_say(source, ZC_OK, passed->line, "'%.*s' is taken for %s, and is ignored%s", ZC_SHOWN(text),
           taken_for[reason], passed->notes++ == MOST_NOTES ? "; more such text is not named" : "");
}
