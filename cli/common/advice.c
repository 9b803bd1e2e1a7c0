#include "common/advice.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "array.h"
#include "common/arguments.h"

/* Whether one of the words of `list` is `word`. */
static bool is_listed(const char *word, const char *list)
{
    for (size_t length; *list; list += length + (list[length] == ' ')) {
        length = strcspn(list, " ");
        if (strncasecmp(word, list, length) == 0 && word[length] == '\0')
            return true;
    }
    return false;
}

static const char PICTURES[] = "svg png pdf obj off ply stl glb";

/* ---- Commands ---- */

static const struct {
    const char *words, *command;
} other_commands[] = {{"total number compute calculate calc", "count"},
                      {"terms sequence seq bfile b-file oeis", "table"},
                      {"ls enumerate figures generate", "list"},
                      {"sample random", "list GRID --sample K"},
                      {"csl sigma angles axis rotate", "rotations"},
                      {"closest brandon misorientation boundary", "nearest"},
                      {"build make edge", "construct"},
                      {"info identify classify describe recognise recognize", "inspect"},
                      {"multiply product", "compose"},
                      {"check validate test", "verify"},
                      {"join combine", "merge"},
                      {"show view render picture export", "draw"},
                      {"graph chart", "plot"},
                      {"constant approximate asymptotic", "estimate"}};

/* The command whose argument this looks like, or NULL. */
static const char *command_for(const char *word)
{
    zc_what what;
    if (find_what(&what, word))
        return zc_first_index(what) != 1 || toupper((unsigned char)word[0]) == 'A' ? "table"
                                                                                   : "count";
    zc_argument sides;
    if (zc_parse(&sides, ZC_SPELT_SIDES, word, NULL, NULL) == ZC_OK && sides.sides.label)
        return "classes";
    if (isdigit((unsigned char)word[0]) && strspn(word, "0123456789xXeE^_,.\u00d7") == strlen(word))
        return strstr(word, "..") ? "classes" : "count";
    return strchr("([{", word[0]) && word[0] ? "inspect" : NULL;
}

exit_code refuse_command(const char *word, const command_line *rest, word_list commands)
{
    for (size_t i = 0; i < ZC_LENGTH(other_commands); i++)
        if (is_listed(word, other_commands[i].words))
            return refuse("unknown command '%s'; did you mean '%s'?", word,
                          other_commands[i].command);
    const char *command = command_for(word);
    if (!command && !nearest_word(word, commands) && access(word, F_OK) == 0)
        return refuse("'%s' is a file, not a command; put inspect, draw or verify before it", word);
    uint32_t index;
    if (!command)
        return choose_word(&index, "command", word, commands);
    char more[256] = "";
    for (size_t i = 0; i < rest->count; i++)
        if (find_word(rest->arguments[i], commands) >= 0)
            command = rest->arguments[i];
        else
            snprintf(more + strlen(more), sizeof more - strlen(more), " %s", rest->arguments[i]);
    if (strchr("([{", word[0]))
        return refuse("a command must come first; put '%s' before the figure", command);
    zc_what what;
    return refuse("a command must come first; try 'zcubes %s %s%s'", command, word,
                  !*more && find_what(&what, word) ? " 10" : more);
}

/* ---- Options ---- */

/* Words that are values of an option, and other names for it. */
static const struct {
    option meant;
    const char *values, *names;
} other_options[] = {
    {OPTION_FORMAT, "text csv json", "f fmt type"},
    {OPTION_ORIENTATION, "aligned turned oblique tilted", "parallel straight"},
    {OPTION_BY, "size class", "group group-by breakdown split"},
    {OPTION_SCALE, "linear log n5", "logarithmic"},
    {OPTION_THREADS, "", "j jobs cores cpus workers parallel"},
    {OPTION_OUTPUT, "", "file save write"},
    {OPTION_FROM, "", "start first min begin offset"},
    {OPTION_SAMPLE, "", "random draws"},
    {OPTION_METHOD, "", "m algorithm"},
    {OPTION_CHECK, "", "verify"},
    {OPTION_CHECKPOINT, "", "resume continue"},
    {OPTION_ANGLE, "", "theta degrees"},
    {OPTION_AXIS, "", "hkl uvw direction"},
    {OPTION_PROGRESS, "", "v verbose"},
    {OPTION_QUIET, "", "silent no-progress"},
    {OPTION_HELP, "", "? usage"},
};

/* The option that has this value, or OPTIONS. */
static option option_with_value(const char *value, option_set allowed)
{
    const option listed = find_word(value, method_name) > 0   ? OPTION_METHOD
                          : find_word(value, kernel_name) > 0 ? OPTION_KERNEL
                                                              : OPTIONS;
    for (size_t i = 0; i < ZC_LENGTH(other_options); i++)
        if (allowed >> other_options[i].meant & 1 && is_listed(value, other_options[i].values))
            return other_options[i].meant;
    return listed != OPTIONS && allowed >> listed & 1 ? listed : OPTIONS;
}

static const char *option_like(const char *name, option_set allowed)
{
    for (size_t i = 0; i < ZC_LENGTH(other_options); i++)
        if (allowed >> other_options[i].meant & 1 && is_listed(name, other_options[i].names))
            return option_name(other_options[i].meant);
    const char *names[OPTIONS + 1] = {NULL};
    size_t count = 0, nearest;
    for (uint32_t i = 0; i < OPTIONS; i++)
        if (allowed >> i & 1)
            names[count++] = option_name(i) + strlen("--");
    zc_choose(&nearest, name, names, "option", NULL);
    return names[nearest] ? names[nearest] - strlen("--") : NULL;
}

exit_code refuse_option(const char *word, option_set allowed)
{
    char shown[64];
    snprintf(shown, sizeof shown, "%.*s", (int)strcspn(word, "="), word);
    const char *const name = shown + strspn(shown, "-");
    const option valued = option_with_value(name, allowed);
    const char *const like = option_like(name, allowed);
    zc_what what;
    if (valued != OPTIONS)
        return refuse("unknown option '%s'; did you mean '%s %s'?", shown, option_name(valued),
                      name);
    if (like)
        return refuse("unknown option '%s'; did you mean '%s'?", shown, like);
    if (is_listed(name, "latex tex"))
        return refuse("unknown option '%s'; classes has --format latex", shown);
    if (is_listed(name, PICTURES))
        return refuse("unknown option '%s'; draw and plot go by the name in '-o FILE.%s'", shown,
                      name);
    if (find_what(&what, name) || is_listed(name, "n shape what to max last sigma sides"))
        return refuse("unknown option '%s'; a shape or a size is given without one, as in "
                      "'zcubes count squares 10'",
                      shown);
    return refuse("unknown option '%s'; --help lists the options", shown);
}

/* ---- Shapes ---- */

exit_code parse_name(zc_what *what, zc_spelling spelling, const char *word)
{
    const char *const kind = spelling == ZC_SPELT_SHAPE ? "shape" : "shape or sequence";
    const option valued = option_with_value(word, WITH(FORMAT) | WITH(ORIENTATION));
    if (valued != OPTIONS)
        return refuse("unknown %s '%s'; did you mean '%s %s'?", kind, word, option_name(valued),
                      word);
    if (strchr(word, '.') && isalpha((unsigned char)strrchr(word, '.')[1]))
        return refuse("unknown %s '%s'; to write that file, put -o before it", kind, word);
    zc_argument name;
    const exit_code code = parse_argument(&name, spelling, kind, word);
    *what = name.what;
    return code;
}

/* ---- The output's name ---- */

exit_code format_for(const char **format, const char *path, bool takes_latex)
{
    const char *const extension = strrchr(path, '.') ? strrchr(path, '.') + 1 : "";
    if (is_listed(extension, "xls xlsx ods"))
        return refuse("-o %s would be no spreadsheet; name it .csv, which they all open, or give "
                      "--format",
                      path);
    if (is_listed(extension, PICTURES))
        return refuse("-o %s would be text; pictures and meshes come from draw and plot, and "
                      "--format text writes it all the same",
                      path);
    *format = is_listed(extension, "csv")                  ? "csv"
              : is_listed(extension, "json jsonl ndjson")  ? "json"
              : takes_latex && is_listed(extension, "tex") ? "latex"
                                                           : "text";
    return EXIT_DONE;
}
