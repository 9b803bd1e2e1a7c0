#include "picture/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "array.h"
#include "utf8.h"

/* With Unicode's own ends of lines, what XML forbids, and bytes that are not UTF-8. */
static bool is_control(int32_t code)
{
    return code < 0x20 || (code >= 0x7f && code < 0xa0) || code == 0x2028 || code == 0x2029 ||
           code == 0xfffe || code == 0xffff;
}

static double character_width(int32_t code)
{
    code = is_control(code) ? ' ' : code;
    if (code >= 0x1f000 && code < 0x20000)
        return 1.3; /* emoji */
    if (code >= 0x80)
        return code >= 0x3b0 && code < 0x3c8 ? 0.7 : 1.05; /* small Greek letters, and the rest */
    static const struct {
        const char *characters;
        double width;
    } kinds[] = {{" ,.'ijlI", 0.32}, {"()[]-:;!/|frt", 0.42}, {"+=<>#^~&w", 0.84}, {"mMW@%", 1}};
    for (size_t i = 0; i < ZC_LENGTH(kinds); i++)
        if (strchr(kinds[i].characters, code))
            return kinds[i].width;
    return isupper(code) ? 0.79 : 0.64;
}

double zc_text_width(const char *text, const char *end)
{
    double width = 0;
    for (zc_character c; text < end; text += c.length) {
        c = zc_character_at(text);
        width += character_width(c.code);
    }
    return width;
}

const char *zc_end_of_line(const char *text, double width)
{
    const char *space = NULL, *at = text;
    for (zc_character c; *at && *at != '\n'; at += c.length) {
        c = zc_character_at(at);
        space = *at == ' ' && at > text ? at : space;
        width -= character_width(c.code);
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
    for (zc_character c; text < end; text += c.length) {
        c = zc_character_at(text);
        const char *const plain = plain_form_of_markup(text, start);
        if (is_control(c.code))
            fputc(' ', stream);
        else if (c.code >= 0x80 || isalnum(c.code) || strchr(" .,:=+-()[]/?", c.code))
            fwrite(text, 1, c.length, stream);
        else if (plain)
            fprintf(stream, "\".(GPVAL_TERM eq 'svg' ? '&#x%" PRIx32 ";' : '%s').\"",
                    (uint32_t)c.code, plain);
        else
            fprintf(stream, "\\%03" PRIo32 "%s", (uint32_t)c.code,
                    isdigit((uint8_t)text[1]) ? "\".\"" : "");
    }
    fputc('"', stream);
}

bool zc_is_broken(const char *text)
{
    while (*text && zc_character_at(text).code != ZC_NOT_UTF8)
        text += zc_character_at(text).length;
    return *text;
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
    for (zc_character c; *text; text += c.length) {
        c = zc_character_at(text);
        if (c.code == '"' || c.code == '\\' || c.code == '\n')
            end += snprintf(end, 3, "\\%c", c.code == '\n' ? 'n' : *text);
        else if (c.code > 0xffff) /* as a pair of surrogates */
            end +=
                snprintf(end, 13, "\\u%04x\\u%04x", (unsigned)(uint16_t)(0xd7c0 + (c.code >> 10)),
                         0xdc00 + ((unsigned)c.code & 0x3ff));
        else if (c.code < ' ' || c.code > '~' || starts_keyword(text))
            end += snprintf(end, 7, "\\u%04x", (unsigned)(uint16_t)c.code);
        else
            *end++ = *text;
    }
    memcpy(end, "\"", 2);
    return string;
}

void zc_copy_plain(char *copy, const char *text)
{
    for (zc_character c; *text; text += c.length) {
        c = zc_character_at(text);
        copy = is_control(c.code) ? stpcpy(copy, " ") : stpncpy(copy, text, c.length);
    }
    *copy = '\0';
}
