#include "picture/gnuplot.h"

#include <string.h>

#include "picture/fonts.h"

static const double title_size = 17, title_leading = 22, title_margin = 12;

/* A narrower page is widened for its title, if it may be, or else must have room for a word. */
static const double title_room = 640, least_title_room = 90;

/* Cairo's limit for a side of a PNG, and what takes 200 MB. */
static const double longest_png = 32000, largest_png = 5e7;

/* Dots of a PNG for each pixel of the page. */
static const double usual_density = 2, least_density = 0.4;

/* ---- The title ---- */

/* Returns whether all of it has found room. */
static bool wrap(title_block *title, const char *text, double room)
{
    *title = (title_block){0};
    for (; text && *text && title->count < MOST_TITLE_LINES; title->count++) {
        const char *const end = zc_end_of_line(text, room / title_size);
        title->lines[title->count] = (text_line){text, end};
        title->width = fmax(title->width, zc_text_width(text, end) * title_size + 2 * title_margin);
        title->height = title_margin + (double)(title->count + 1) * title_leading;
        text = end + (*end == ' ' || *end == '\n');
    }
    return !text || !*text;
}

zc_status zc_check_title(const picture *p)
{
    title_block title;
    if (!wrap(&title, p->wanted->title, title_room))
        return zc_fail(p->error, ZC_LIMIT, "the title is too long: the limit is %d lines",
                       MOST_TITLE_LINES);
    return title.count > 0 && (p->kind == AS_PNG || p->kind == AS_PDF)
               ? zc_check_fonts(title.lines, title.count, "the title", p->error)
               : ZC_OK;
}

zc_status zc_wrap_title(title_block *title, const picture *p, double width, bool may_widen)
{
    const double room = fmax(width - 2 * title_margin, may_widen ? title_room : 0);
    if (!wrap(title, p->wanted->title, room) || (title->count > 0 && room < least_title_room))
        return zc_fail(p->error, ZC_INVALID,
                       "the title would be under 7 points; give a larger --width");
    return ZC_OK;
}

/* ---- The script ---- */

static double density_of(const page_setup *sheet)
{
    const double width = sheet->width * sheet->zoom, height = sheet->height * sheet->zoom;
    return fmin(usual_density,
                fmin(longest_png / fmax(width, height), sqrt(largest_png / (width * height))));
}

/* The three are set to give the same proportions of text, lines, points and page. An SVG gets its
 * zoom with its printed size, and a PDF has whole points. */
static void put_terminal(const page_setup *sheet, picture_kind kind)
{
    FILE *const script = sheet->script.stream;
    const double zoom = sheet->zoom * (kind == AS_PNG ? density_of(sheet) : 1);
    if (kind == AS_SCRIPT)
        fputs("# Made by zcubes. It draws on gnuplot's present terminal: try 'gnuplot -p' on it.\n"
              "# The text is laid out for this one:\n# ",
              script);
    if (kind == AS_PNG)
        fprintf(script,
                "set terminal pngcairo size %.0f,%.0f font 'sans,%d' fontscale %g linewidth %g "
                "dashlength 2 pointscale %g\n",
                zoom * sheet->width, zoom * sheet->height, TEXT_SIZE, 0.75 * zoom, zoom,
                1.75 * zoom);
    else if (kind == AS_PDF)
        fprintf(script,
                "set terminal pdfcairo size %gin,%gin font 'sans,%d' fontscale %g linewidth %g "
                "dashlength 1.5 pointscale %g\n",
                round(72 * zoom * sheet->width / PIXELS_TO_INCH) / 72 + 1e-3,
                round(72 * zoom * sheet->height / PIXELS_TO_INCH) / 72 + 1e-3, TEXT_SIZE,
                0.45 * zoom, 1.2 * zoom, zoom);
    else
        fprintf(script, "set terminal svg size %.0f,%.0f font 'sans-serif,%d' background 'white'\n",
                sheet->width, sheet->height, TEXT_SIZE);
    fputs("set encoding utf8\n", script);
}

/* Of the drawing, from the foot of the page. */
static double foot_of(const page_setup *sheet)
{
    return sheet->height - sheet->margin - sheet->title.height -
           (sheet->drawing.top - sheet->drawing.bottom);
}

zc_status zc_begin_picture(page_setup *sheet, const picture *p)
{
    const area drawing = sheet->drawing, plotted = sheet->plotted;
    sheet->width = fmax(drawing.right - drawing.left, sheet->title.width) + 2 * sheet->margin;
    sheet->height = fmax(drawing.top - drawing.bottom + sheet->title.height + 2 * sheet->margin,
                         sheet->least_height);
    if (p->kind == AS_PNG && density_of(sheet) < least_density)
        return zc_fail(p->error, ZC_LIMIT, "the sheet is too large for a PNG; write a .pdf");
    if (p->kind == AS_PNG && density_of(sheet) < usual_density)
        zc_warn(p->options,
                "the sheet is so large that its PNG has only %.0f dots an inch; a .pdf is sharp",
                density_of(sheet) * PIXELS_TO_INCH);
    const zc_status status = zc_open_script(&sheet->script, p->error);
    if (status != ZC_OK)
        return status;
    put_terminal(sheet, p->kind);
    const double left = (drawing.left + drawing.right - sheet->width) / 2;
    const double bottom = drawing.bottom - foot_of(sheet);
    fprintf(sheet->script.stream,
            "set lmargin at screen %.7f\nset rmargin at screen %.7f\n"
            "set bmargin at screen %.7f\nset tmargin at screen %.7f\n",
            (plotted.left - left) / sheet->width, (plotted.right - left) / sheet->width,
            (plotted.bottom - bottom) / sheet->height, (plotted.top - bottom) / sheet->height);
    return ZC_OK;
}

void zc_begin_page(const page_setup *sheet)
{
    FILE *const script = sheet->script.stream;
    fputs("unset label\nunset arrow\nunset object\n", script);
    for (size_t i = 0; i < sheet->title.count; i++) {
        const double down = sheet->margin + title_margin + ((double)i + 0.5) * title_leading;
        fputs("set label ", script);
        zc_put_gnuplot_string(script, sheet->title.lines[i].start, sheet->title.lines[i].end);
        fprintf(script, " at screen 0.5,%.7f center noenhanced font ',%g'\n",
                1 - down / sheet->height, title_size);
    }
}

/* ---- The printed size, which gnuplot writes only into a PDF ---- */

static void size_svg(zc_bytes *svg, const page_setup *sheet)
{
    const char *const start = memmem(svg->at, svg->count, "width=", strlen("width="));
    const char *const end = memmem(svg->at, svg->count, "viewBox=", strlen("viewBox="));
    const double width = sheet->width * sheet->zoom / PIXELS_TO_MM;
    char size[96];
    snprintf(size, sizeof size, "width=\"%gmm\" height=\"%gmm\"\n ", width,
             width * round(sheet->height) / round(sheet->width));
    if (start && end && start < end)
        zc_splice(svg, (size_t)(start - svg->at), (size_t)(end - svg->at), size, strlen(size));
}

static void store_big_endian(char *at, uint32_t word)
{
    for (uint32_t i = 0; i < 4; i++)
        at[i] = (char)(word >> (24 - 8 * i) & 0xff);
}

/* The chunk pHYs, with the dots in a metre along each axis and its CRC, follows the header. */
static void size_png(zc_bytes *png, const page_setup *sheet)
{
    enum { HEADER = 33, CHUNK = 21 };
    char chunk[CHUNK] = "\0\0\0\x09pHYs--------\1";
    for (size_t axis = 0; axis < 2; axis++)
        store_big_endian(chunk + 8 + 4 * axis,
                         (uint32_t)lround(1000 * PIXELS_TO_MM * density_of(sheet)));
    uint32_t crc = UINT32_MAX;
    for (size_t i = 4; i < CHUNK - 4; i++) {
        crc ^= (uint8_t)chunk[i];
        for (uint32_t bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? UINT32_C(0xedb88320) : 0);
    }
    store_big_endian(chunk + CHUNK - 4, ~crc);
    if (png->count > HEADER)
        zc_splice(png, HEADER, HEADER, chunk, CHUNK);
}

zc_status zc_end_picture(page_setup *sheet, picture *p)
{
    if (p->kind == AS_SCRIPT)
        return zc_copy_script(&sheet->script, &p->out, p->error);
    const zc_status status = zc_run_gnuplot(&sheet->script, &p->out, p->error);
    if (status == ZC_OK && p->out.count == 0)
        return zc_fail(p->error, ZC_IO, "gnuplot failed: it drew nothing");
    if (status == ZC_OK && p->kind == AS_SVG)
        size_svg(&p->out, sheet);
    if (status == ZC_OK && p->kind == AS_PNG)
        size_png(&p->out, sheet);
    return status;
}
