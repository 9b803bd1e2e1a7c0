#include "picture/captions.h"

#include <string.h>

#include "array.h"
#include "picture/text.h"
#include "scene/palette.h"

/* In pixels, between a caption and the edges of its cell. */
static const double caption_margin = 6;

static label line_at(double x, double y, uint32_t colour)
{
    return (label){.size = LEAST_TEXT_SIZE, .colour = colour, .anchor = {{x, y, 0}}};
}

/* A line that fills its label has been cut. */
static size_t write_caption(label lines[MOST_CAPTION_LINES], const zc_scene *s, size_t index,
                            bool is_broken)
{
    const zc_scene *const panel = zc_scene_panel(s, index % s->panel_count);
    size_t count = 0;
    for (size_t i = 0; i < MOST_CAPTION_LINES; i++)
        lines[i].text[0] = '\0';
    if (s->is_numbered)
        snprintf(lines[count++].text, sizeof lines->text, "%zu.", index + 1);
    const char *between = " ";
    for (size_t i = 0; i < ZC_LENGTH(panel->caption); i++) {
        if (panel->caption[i][0] == '\0')
            continue;
        count += is_broken || count == 0;
        char *const text = lines[count - 1].text;
        const size_t used = strlen(text);
        snprintf(text + used, sizeof lines->text - used, "%s%s", used > 0 ? between : "",
                 panel->caption[i]);
        between = ", ";
    }
    return count;
}

static caption_block measure(const zc_scene *s, bool is_broken)
{
    caption_block block = {is_broken};
    label lines[MOST_CAPTION_LINES];
    for (size_t i = 0; i < s->panel_count; i++) {
        const size_t count = write_caption(lines, s, i, is_broken);
        for (size_t k = 0; k < count; k++) {
            const char *const text = lines[k].text, *const end = strchr(text, '\0');
            const bool is_cut = end == text + sizeof lines->text - 1;
            const double width =
                is_cut ? HUGE_VAL : (double)LEAST_TEXT_SIZE * zc_text_width(text, end);
            block.width = fmax(block.width, width + 2 * caption_margin);
            block.height = fmax(block.height, (double)count * CAPTION_LEADING + caption_margin);
        }
    }
    return block;
}

caption_block zc_measure_captions(const zc_scene *s, double room)
{
    const caption_block whole = measure(s, false);
    return whole.width <= room ? whole : measure(s, true);
}

size_t zc_stand_caption(label lines[MOST_CAPTION_LINES], const zc_scene *s, size_t index,
                        caption_block block, area cell)
{
    for (size_t k = 0; k < MOST_CAPTION_LINES; k++)
        lines[k] = line_at(middle_of(cell).x[0],
                           cell.bottom + block.height - ((double)k + 0.4) * CAPTION_LEADING, BLACK);
    return write_caption(lines, s, index, block.is_broken);
}

size_t zc_stand_key(label lines[MOST_CAPTION_LINES], const zc_scene *s, double width)
{
    size_t count = 0;
    for (const char *text = s->key; text && *text; count++) {
        const char *const end = zc_end_of_line(text, width / (double)LEAST_TEXT_SIZE);
        if (count == MOST_CAPTION_LINES || (*end != ' ' && *end != '\0'))
            return MOST_CAPTION_LINES + 1;
        lines[count] = line_at(width / 2, 0, DARK_GREY);
        snprintf(lines[count].text, sizeof lines->text, "%.*s", (int)(end - text), text);
        text = end + (*end == ' ');
    }
    for (size_t k = 0; k < count; k++)
        lines[k].anchor.x[1] = ((double)(count - k) - 0.4) * CAPTION_LEADING;
    return count;
}
