/* For PNG and PDF gnuplot draws on a finer scale, to which Pango does not fit the box that it shows
 * for a character without a font: that comes out hundreds of times too large. Only gnuplot knows
 * which fonts it will find. So it draws an empty page, and then the title in tiny letters under a
 * white band. The two differ just if there is such a box.
 */
#include "pictures/fonts.h"

#include <inttypes.h>
#include <string.h>

#include "pictures/scripts.h"

enum { TINY = 1, TALLER_THAN_BAND = 150 };

/* EXIT_NO if the characters that start before `end` show, at that size of font. */
static exit_code hide_under_band(int32_t size, const text_line *lines, size_t count,
                                 const char *end)
{
    FILE *const script = open_script();
    if (!script)
        return EXIT_FAILED;
    fprintf(script,
            "set terminal pngcairo size 300,300 font 'sans,%" PRId32 "'\nset encoding utf8\n"
            "unset border\nunset tics\nunset key\nset margins 0,0,0,0\n"
            "set object rectangle from screen 0,0.4 to screen 1,0.6 front noclip "
            "fillcolor 'white' fillstyle solid noborder\nplot [0:1][0:1] 0\n",
            size);
    for (size_t i = 0; i < count && lines[i].start < end; i++) {
        fputs("set label ", script);
        put_gnuplot_string(script, lines[i].start, lines[i].end < end ? lines[i].end : end);
        fputs(" at screen 0.5,0.5 center noenhanced\n", script);
    }
    fputs("plot [0:1][0:1] 0\n", script);

    /* Both pages stay in its buffer, unless the second is ruined. */
    output pages = {.descriptor = -1};
    const exit_code code = run_gnuplot(script, &pages);
    fclose(script);
    const size_t half = pages.used / 2;
    const bool same = !pages.failure && pages.used % 2 == 0 &&
                      memcmp(pages.buffer, pages.buffer + half, half) == 0;
    return code == EXIT_DONE && !same ? EXIT_NO : code;
}

static exit_code check_title(const text_line *lines, size_t count)
{
    const char *good = lines[0].start, *bad = lines[count - 1].end;
    exit_code code = hide_under_band(TINY, lines, count, bad);
    if (code != EXIT_NO)
        return code;
    while (bad - good > 1) {
        const char *const middle = good + (bad - good) / 2;
        code = hide_under_band(TINY, lines, count, middle);
        if (code == EXIT_FAILED)
            return code;
        *(code == EXIT_NO ? &bad : &good) = middle;
    }
    return fail(EXIT_FAILED,
                "gnuplot has no font for the character U+%04" PRIX32
                " of the title; write an .svg, "
                "or install a font that has it, as from the package fonts-noto-cjk, "
                "fonts-noto-core or fonts-noto-color-emoji",
                code_point_at(good));
}

exit_code check_fonts(const text_line *title, size_t count)
{
    static const char letter[] = "H";
    const text_line sample = {letter, letter + 1};
    const exit_code code = hide_under_band(TALLER_THAN_BAND, &sample, 1, sample.end);
    if (code == EXIT_DONE)
        return fail(EXIT_FAILED, "gnuplot finds no font at all; write an .svg, or install the "
                                 "package fonts-dejavu-core");
    if (code != EXIT_NO)
        return code;
    return count > 0 ? check_title(title, count) : EXIT_DONE;
}
