#include "input/given.h"

#include <string.h>
#include <sys/stat.h>

#include "common/words.h"

static zc_options saying_notes(void)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.on_note = say_note;
    return options;
}

zc_text file_text(const char *path)
{
    if (!path || strcmp(path, "-") == 0)
        return (zc_text){"standard input", .stream = stdin};
    return (zc_text){path};
}

/* It has numbers and separators, and does not end as the name of a file does. */
static bool looks_like_figure(const char *argument)
{
    static const char digits[] = "0123456789";
    size_t numbers = 0;
    for (const char *at = argument; (at = strpbrk(at, digits)) != NULL; at += strspn(at, digits))
        numbers++;
    const char *const dot = strrchr(argument, '.');
    const bool has_extension =
        dot && strlen(dot) > 2 && !dot[1 + strspn(dot + 1, "abcdefghijklmnopqrstuvwxyz")];
    return numbers >= 2 && strpbrk(argument, ",;&([{< \t\n") && !has_extension;
}

zc_text figure_text(const char *argument)
{
    struct stat file;
    if (argument && looks_like_figure(argument) && lstat(argument, &file) != 0)
        return (zc_text){"the argument", argument, strlen(argument)};
    return file_text(argument);
}

typedef struct {
    take_figure_fn take;
    void *context;
    exit_code code;
} taker;

static int hand_over(const zc_given_figure *given, void *context)
{
    taker *const t = context;
    t->code = t->take(given, t->context);
    return t->code != EXIT_DONE;
}

exit_code take_figures(const zc_text *text, zc_reading reading, take_figure_fn take, void *context)
{
    taker t = {take, context};
    const zc_options options = saying_notes();
    const zc_status status = zc_read_figures(text, reading, hand_over, &t, &options, NULL);
    return status == ZC_CANCELLED ? t.code : exit_code_of(status);
}

exit_code take_given_figures(const command_line *line, take_figure_fn take, void *context)
{
    const bool points = line->value[OPTION_POINTS], matrix = line->value[OPTION_MATRIX];
    if (points && matrix)
        return refuse("give --points or --matrix, not both");
    const zc_text text = figure_text(line->count ? line->arguments[0] : NULL);
    const zc_reading chosen = points ? ZC_READ_POINTS : ZC_READ_MATRIX;
    return take_figures(&text, points || matrix ? chosen : ZC_READ_EITHER, take, context);
}

exit_code take_points(zc_points *points, const char *argument, const zc_board *board)
{
    const zc_text text = figure_text(argument);
    const zc_options options = saying_notes();
    return exit_code_of(zc_read_points(points, &text, board, &options, NULL));
}

static const char *layout_name(uint32_t index)
{
    return zc_layout_name((zc_layout)(ZC_LAYOUT_FLAT + index));
}

exit_code take_board(zc_points *points, const char *argument, zc_what shape,
                     const command_line *line)
{
    const char *const word = line->value[OPTION_LAYOUT];
    uint32_t index = 0;
    if (word && choose_word(&index, "layout", word, layout_name) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    const zc_layout layout = word ? (zc_layout)(ZC_LAYOUT_FLAT + index) : ZC_LAYOUT_ANY;
    return take_points(points, argument, &(zc_board){shape, layout, line->value[OPTION_PEGS]});
}
