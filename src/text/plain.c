#include "text/plain.h"

#include <string.h>

#include "array.h"
#include "utf8.h"

int32_t zc_plain_form(int32_t code)
{
    /* Ascending. The pieces of tall brackets and of boxes are what SymPy, Julia and Polars print.
     * Tall parentheses hold a matrix, and no point. */
    static const struct {
        int32_t first, last, plain;
    } forms[] = {{0x0b, 0x0c, ' '},
                 {0x1a, 0x1a, ZC_INVISIBLE},
                 {0xa0, 0xa0, ' '},
                 {0xb7, 0xb7, '*'},
                 {0xd7, 0xd7, '*'},
                 {0x1d40, 0x1d40, '~'},
                 {0x2000, 0x200a, ' '},
                 {0x200b, 0x200f, ZC_INVISIBLE},
                 {0x2010, 0x2015, '-'},
                 {0x2018, 0x201b, '\''},
                 {0x201c, 0x201f, '"'},
                 {0x2022, 0x2023, '*'},
                 {0x202a, 0x202e, ZC_INVISIBLE},
                 {0x202f, 0x202f, ' '},
                 {0x2032, 0x2032, '\''},
                 {0x2044, 0x2044, '/'},
                 {0x205f, 0x205f, ' '},
                 {0x2060, 0x2060, ZC_INVISIBLE},
                 {0x2212, 0x2212, '-'},
                 {0x2215, 0x2215, '/'},
                 {0x22c5, 0x22c5, '*'},
                 {0x239b, 0x239d, '['},
                 {0x239e, 0x23a0, ']'},
                 {0x23a1, 0x23a3, '['},
                 {0x23a4, 0x23a6, ']'},
                 {0x2500, 0x2501, '-'},
                 {0x2502, 0x250b, '|'},
                 {0x250c, 0x2550, '-'},
                 {0x2551, 0x2551, '|'},
                 {0x2552, 0x2570, '-'},
                 {0x25aa, 0x25aa, '*'},
                 {0x25cf, 0x25cf, '*'},
                 {0x25e6, 0x25e6, '*'},
                 {0x27e8, 0x27e8, '<'},
                 {0x27e9, 0x27e9, '>'},
                 {0x3000, 0x3000, ' '},
                 {0xfe0e, 0xfe0f, ZC_INVISIBLE},
                 {0xfe63, 0xfe63, '-'},
                 {0xfeff, 0xfeff, ZC_INVISIBLE}};
    if (code >= 0xff01 && code <= 0xff5e) /* the full-width forms */
        return code - 0xff01 + '!';
    for (size_t i = 0; (code < ' ' || code > '~') && i < ZC_LENGTH(forms) && forms[i].first <= code;
         i++)
        if (code <= forms[i].last)
            return forms[i].plain;
    return code;
}

bool zc_is_plain(const char *line)
{
    while ((*line >= ' ' && *line <= '~') || *line == '\t')
        line++;
    return *line == '\0';
}

const char *zc_make_plain(char *line)
{
    const char *stray = NULL;
    char *end = line;
    for (zc_character c; *line; line += c.length) {
        c = zc_character_at(line);
        const int32_t plain = zc_plain_form(c.code);
        stray = !stray && c.code == ZC_NOT_UTF8 ? end : stray;
        if (plain == c.code)
            end = (char *)memmove(end, line, c.length) + c.length;
        else if (plain != ZC_INVISIBLE)
            *end++ = (char)plain;
    }
    *end = '\0';
    return stray;
}
