#include "utf8.h"

#include <iconv.h>
#include <string.h>

/* With room for one character, iconv stops after the first. UCS-4 needs no module to be loaded. */
zc_character zc_wide_character_at(const char *text)
{
    char bytes[4], *from = bytes;
    uint8_t wide[4];
    char *to = (char *)wide;
    size_t left = strnlen(text, sizeof bytes), room = sizeof wide;
    memcpy(bytes, text, left);
    iconv_t decoder = iconv_open("UCS-4BE", "UTF-8");
    if ((intptr_t)decoder == -1)
        return (zc_character){ZC_NOT_UTF8, 1};
    iconv(decoder, &from, &left, &to, &room);
    iconv_close(decoder);
    if (room > 0 || wide[0] > 0 || wide[1] > 0x10)
        return (zc_character){ZC_NOT_UTF8, 1};
    return (zc_character){wide[1] << 16 | wide[2] << 8 | wide[3], (size_t)(from - bytes)};
}

size_t zc_fitting_length(const char *text, size_t most)
{
    size_t length = 0;
    while (length < most && text[length]) {
        const size_t longer = length + zc_character_at(text + length).length;
        if (longer > most)
            break;
        length = longer;
    }
    return length;
}
