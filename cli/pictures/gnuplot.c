#include "pictures/gnuplot.h"

#include <math.h>
#include <string.h>

#include "common/words.h"
#include "pictures/fonts.h"
#include "pictures/scripts.h"

enum { MOST_TITLE_LINES = 100 };

static const double title_size = 17, title_leading = 22, title_margin = 12;

/* A narrower page is widened for its title. */
static const double title_room = 640;

/* ---- The title ---- */

/* Returns the number of lines, or one more than there is room for. */
static size_t wrap_title(text_line lines[MOST_TITLE_LINES], const char *title, double page_width)
{
    const double room = fmax(page_width - 2 * title_margin, title_room) / title_size;
    size_t count = 0;
    for (; title && *title && count < MOST_TITLE_LINES; count++) {
        const char *const end = end_of_line(title, room);
        lines[count] = (text_line){title, end};
        title = end + (*end == ' ' || *end == '\n');
    }
    return count + (title && *title);
}

static void put_title(FILE *script, const text_line *lines, size_t count, double page_height)
{
    for (size_t i = 0; i < count; i++) {
        fputs("set label ", script);
        put_gnuplot_string(script, lines[i].start, lines[i].end);
        fprintf(script, " at screen 0.5,%.5f center noenhanced font ',%g'\n",
                1 - (title_margin + ((double)i + 0.5) * title_leading) / page_height, title_size);
    }
}

/* ---- The script ---- */

static const char *extension(uint32_t index)
{
    static const char *const names[] = {".svg", ".png", ".pdf", ".gp", NULL};
    return names[index];
}

exit_code choose_picture(picture *p, const char *path, const char *title, const char *others)
{
    const char *const dot = path ? strrchr(path, '.') : NULL;
    const int32_t found = dot ? find_word(dot, extension) : -1;
    if (found < 0)
        return refuse("give -o OUT with the extension .svg, .png, .pdf%s .gp%s%s",
                      others ? "," : " or", others ? ", " : "", others ? others : "");
    text_line lines[MOST_TITLE_LINES];
    const size_t count = wrap_title(lines, title, 0);
    if (count > MOST_TITLE_LINES)
        return refuse("the title is too long: the limit is %d lines", MOST_TITLE_LINES);
    *p = (picture){(picture_kind)found, title};
    note_broken_title(title);
    if (p->kind == AS_PNG || p->kind == AS_PDF)
        return check_fonts(lines, count);
    return p->kind == AS_SCRIPT ? EXIT_DONE : run_gnuplot(NULL, NULL);
}

/* The three are set to give the same proportions of text, lines, points and page. */
static void put_terminal(FILE *script, picture_kind kind, double width, double height)
{
    if (kind == AS_SCRIPT)
        fputs("# Made by zcubes. It draws on gnuplot's present terminal: try 'gnuplot -p' on it.\n"
              "# The text is laid out for this one:\n# ",
              script);
    if (kind == AS_PNG)
        fprintf(script,
                "set terminal pngcairo size %.0f,%.0f font 'sans,%d' fontscale 1.5 linewidth 2 "
                "dashlength 2 pointscale 3.5\n",
                2 * width, 2 * height, TEXT_SIZE);
    else if (kind == AS_PDF)
        fprintf(script,
                "set terminal pdfcairo size %gin,%gin font 'sans,%d' fontscale 0.45 linewidth 1.2 "
                "dashlength 1.5 pointscale 1\n",
                width / 120, height / 120, TEXT_SIZE);
    else
        fprintf(script, "set terminal svg size %.0f,%.0f font 'sans-serif,%d' background 'white'\n",
                width, height, TEXT_SIZE);
    fputs("set encoding utf8\n", script);
}

exit_code begin_picture(picture *p, area drawing, area plotted)
{
    p->script = open_script();
    if (!p->script)
        return EXIT_FAILED;
    double width = drawing.right - drawing.left, height = drawing.top - drawing.bottom;
    text_line lines[MOST_TITLE_LINES];
    const size_t count = wrap_title(lines, p->title, width);
    for (size_t i = 0; i < count; i++)
        width =
            fmax(width, text_width(lines[i].start, lines[i].end) * title_size + 2 * title_margin);
    width = ceil(width);
    height = ceil(height + (count > 0 ? title_margin + (double)count * title_leading : 0));
    put_terminal(p->script, p->kind, width, height);
    put_title(p->script, lines, count, height);
    const double left = (drawing.left + drawing.right - width) / 2;
    fprintf(p->script,
            "set lmargin at screen %.5f\nset rmargin at screen %.5f\n"
            "set bmargin at screen %.5f\nset tmargin at screen %.5f\n",
            (plotted.left - left) / width, (plotted.right - left) / width,
            (plotted.bottom - drawing.bottom) / height, (plotted.top - drawing.bottom) / height);
    return EXIT_DONE;
}

exit_code end_picture(picture *p, output *out)
{
    const exit_code code =
        p->kind == AS_SCRIPT ? copy_script(p->script, out) : run_gnuplot(p->script, out);
    fclose(p->script);
    return code;
}
