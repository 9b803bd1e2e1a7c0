/* For PNG and PDF gnuplot draws on a finer scale, to which Pango does not fit the box that it shows
 * for a character without a font: that comes out hundreds of times too large. Only gnuplot knows
 * which fonts it will find. So it draws an empty page, and then the title in tiny letters under a
 * white band. The two differ just if there is such a box.
 */
#include "picture/fonts.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "picture/scripts.h"
#include "utf8.h"

enum { TINY = 1, TALLER_THAN_BAND = 150 };

/* ZC_NO if the characters that start before `end` show, at that size of font. */
static zc_status hide_under_band(int32_t size, const text_line *lines, size_t count,
                                 const char *end, zc_error *error)
{
    script_file file;
    zc_status status = zc_open_script(&file, error);
    if (status != ZC_OK)
        return status;
    FILE *const script = file.stream;
    fprintf(script,
            "set terminal pngcairo size 300,300 font 'sans,%" PRId32 "'\nset encoding utf8\n"
            "unset border\nunset tics\nunset key\nset margins 0,0,0,0\n"
            "set object rectangle from screen 0,0.4 to screen 1,0.6 front noclip "
            "fillcolor 'white' fillstyle solid noborder\nplot [0:1][0:1] 0\n",
            size);
    for (size_t i = 0; i < count && lines[i].start < end; i++) {
        fputs("set label ", script);
        zc_put_gnuplot_string(script, lines[i].start, lines[i].end < end ? lines[i].end : end);
        fputs(" at screen 0.5,0.5 center noenhanced\n", script);
    }
    fputs("plot [0:1][0:1] 0\n", script);

    zc_bytes pages = {0};
    status = zc_run_gnuplot(&file, &pages, error);
    const size_t half = pages.count / 2;
    const bool same =
        half > 0 && pages.count % 2 == 0 && memcmp(pages.at, pages.at + half, half) == 0;
    free(pages.at);
    return status == ZC_OK && !same ? ZC_NO : status;
}

zc_status zc_check_fonts(const text_line *lines, size_t count, const char *what, zc_error *error)
{
    const char *good = lines[0].start, *bad = lines[count - 1].end;
    zc_status status = hide_under_band(TINY, lines, count, bad, error);
    if (status != ZC_NO)
        return status;
    while (bad - good > 1) {
        const char *const middle = good + (bad - good) / 2;
        status = hide_under_band(TINY, lines, count, middle, error);
        if (status != ZC_OK && status != ZC_NO)
            return status;
        *(status == ZC_NO ? &bad : &good) = middle;
    }
    return zc_fail(error, ZC_IO,
                   "gnuplot has no font for the character U+%04" PRIX32 " of %s; write an .svg, "
                   "or install a font that has it, as from the package fonts-noto-cjk, "
                   "fonts-noto-core or fonts-noto-color-emoji",
                   (uint32_t)zc_character_at(good).code, what);
}

zc_status zc_check_any_font(zc_error *error)
{
    static const char letter[] = "H";
    const text_line sample = {letter, letter + 1};
    const zc_status status = hide_under_band(TALLER_THAN_BAND, &sample, 1, sample.end, error);
    if (status == ZC_OK)
        return zc_fail(error, ZC_IO,
                       "gnuplot finds no font at all; write an .svg, or install the "
                       "package fonts-dejavu-core");
    return status == ZC_NO ? ZC_OK : status;
}
