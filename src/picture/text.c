#include "picture/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "array.h"

typedef struct {
    uint32_t code;
    const char *bytes;
    size_t length, taken; /* of `bytes`, and of the text */
} character;

static character character_at(const char *text)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const character broken = {'?', "?", 1, 1};
    const uint8_t *const at = (const uint8_t *)text;
    if (*at < 0x80)
        return (character){*at, text, 1, 1};
    const size_t length = 2U + (*at >= 0xe0) + (*at >= 0xf0);
    uint32_t code = *at & (0xffU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((at[i] & 0xc0) != 0x80)
            return broken;
        code = code << 6 | (at[i] & 0x3fU);
    }
    const bool in_xml = (code < 0xd800 || code > 0xdfff) && code != 0xfffe && code != 0xffff;
    return *at >= 0xc0 && code >= least[length] && code <= 0x10ffff && in_xml
               ? (character){code, text, length, length}
               : broken;
}

/* With Unicode's own ends of lines. */
static bool is_control(uint32_t code)
{
    return code < 0x20 || (code >= 0x7f && code < 0xa0) || code == 0x2028 || code == 0x2029;
}

static double character_width(uint32_t code)
{
    if (code >= 0x1f000 && code < 0x20000)
        return 1.3; /* emoji */
    if (code >= 0x80)
        return code >= 0x3b0 && code < 0x3c8 ? 0.7 : 1.05; /* small Greek letters, and the rest */
    static const struct {
        const char *characters;
        double width;
    } kinds[] = {{" ,.'ijlI", 0.32}, {"()[]-:;!/|frt", 0.42}, {"+=<>#^~&w", 0.84}, {"mMW@%", 1}};
    for (size_t i = 0; i < ZC_LENGTH(kinds); i++)
        if (strchr(kinds[i].characters, (int)code))
            return kinds[i].width;
    return isupper((int)code) ? 0.79 : 0.64;
}

double zc_text_width(const char *text, const char *end)
{
    double width = 0;
    for (; text < end; text += character_at(text).taken)
        width += character_width(character_at(text).code);
    return width;
}

const char *zc_end_of_line(const char *text, double width)
{
    const char *space = NULL, *at = text;
    for (; *at && *at != '\n'; at += character_at(at).taken) {
        space = *at == ' ' && at > text ? at : space;
        width -= character_width(character_at(at).code);
        if (width < 0)
            return space ? space : at;
    }
    return at;
}

/* Even in plain text gnuplot 6 takes "\U+" for a character's number, and its SVG lets "]]>" and
 * "&#x" through for XML to take as markup. An entity breaks those in SVG. Returns what stands for
 * the character elsewhere, or NULL if it is harmless. */
static const char *plain_form_of_markup(const char *at, const char *start)
{
    if (strncmp(at, "\\U+", 3) == 0)
        return "\\\u200b"; /* with a space of no width */
    if (strncmp(at, "&#x", 3) == 0)
        return "&";
    return at - start >= 2 && strncmp(at - 2, "]]>", 3) == 0 ? ">" : NULL;
}

/* gnuplot expands backticks and @ before it reads a string, so everything but letters, digits and a
 * few signs goes in as an octal escape. Its versions differ on whether a fourth digit belongs to
 * the escape, so a digit after one starts a new string. */
void zc_put_gnuplot_string(FILE *stream, const char *text, const char *end)
{
    const char *const start = text;
    fputc('"', stream);
    for (character c; text < end; text += c.taken) {
        c = character_at(text);
        const char *const plain = plain_form_of_markup(text, start);
        if (is_control(c.code))
            fputc(' ', stream);
        else if (c.code >= 0x80 || isalnum((int)c.code) || strchr(" .,:=+-()[]/?", (int)c.code))
            fwrite(c.bytes, 1, c.length, stream);
        else if (plain)
            fprintf(stream, "\".(GPVAL_TERM eq 'svg' ? '&#x%" PRIx32 ";' : '%s').\"", c.code,
                    plain);
        else
            fprintf(stream, "\\%03" PRIo32 "%s", c.code, isdigit((uint8_t)text[1]) ? "\".\"" : "");
    }
    fputc('"', stream);
}

bool zc_is_broken(const char *text)
{
    while (*text && (*text == '?' || character_at(text).code != '?'))
        text += character_at(text).taken;
    return *text;
}

uint32_t zc_code_point_at(const char *text)
{
    return character_at(text).code;
}

/* Some readers of meshes look for these words everywhere, even in a comment. */
static bool starts_keyword(const char *text)
{
    static const char *const keywords[] = {"end_header", "texturefile", "mtllib", "usemtl"};
    for (size_t i = 0; i < ZC_LENGTH(keywords); i++)
        if (strncasecmp(text, keywords[i], strlen(keywords[i])) == 0)
            return true;
    return false;
}

char *zc_json_string(const char *text)
{
    char *const string = malloc(6 * strlen(text) + 3), *end = string;
    if (!string)
        return NULL;
    *end++ = '"';
    for (character c; *text; text += c.taken) {
        c = character_at(text);
        if (c.code == '"' || c.code == '\\' || c.code == '\n')
            end += snprintf(end, 3, "\\%c", c.code == '\n' ? 'n' : *text);
        else if (is_control(c.code) || starts_keyword(text))
            end += snprintf(end, 7, "\\u%04x", (unsigned)(uint16_t)c.code);
        else
            end = (char *)memcpy(end, c.bytes, c.length) + c.length;
    }
    memcpy(end, "\"", 2);
    return string;
}

const char *zc_copy_plain(char *copy, size_t size, const char *text)
{
    size_t used = 0;
    for (character c; *text; text += c.taken) {
        c = character_at(text);
        if (is_control(c.code))
            c = (character){' ', " ", 1, c.taken};
        if (used + c.length >= size)
            break;
        memcpy(copy + used, c.bytes, c.length);
        used += c.length;
    }
    copy[used] = '\0';
    return text;
}
