#include "common/options.h"

#include <ctype.h>
#include <string.h>

#include "common/words.h"

const char *method_name(uint32_t index)
{
    return zc_method_name((zc_method)index);
}

const char *kernel_name(uint32_t index)
{
    return zc_kernel_name((zc_kernel)index);
}

static const struct {
    const char *name;
    char letter;
    const char *value, *help;
    word_list choices; /* listed after the help; the first is the default */
} options[OPTIONS] = {
    [OPTION_FROM] = {"--from", 0, "M", "start at term M"},
    [OPTION_WITHIN] = {"--within", 0, "GRID",
                       "cube (default), square, tetrahedron, triangle, hexagon"},
    [OPTION_UP_TO] = {"--up-to", 0, "WHAT", "translation, symmetry (of the lattice) or congruence"},
    [OPTION_BY] = {"--by", 0, "KEY", "split by orientation; a count also by size or class"},
    [OPTION_ORIENTATION] = {"--orientation", 0, "NAME",
                            "only the aligned, turned, oblique or tilted ones"},
    [OPTION_SIDE_SQUARED] = {"--side-squared", 0, "S", "only those whose side is sqrt(S)"},
    [OPTION_EDGE] = {"--edge", 0, "X,Y,Z", "every figure with an edge from the origin to there"},
    [OPTION_THROUGH] = {"--through", 0, "POINTS", "every figure with these among its vertices"},
    [OPTION_AXIS] = {"--axis", 0, "H,K,L", "the axis of rotation; also 110, [1 -1 0] or <111>"},
    [OPTION_ANGLE] = {"--angle", 0, "DEGREES", "the angle of rotation, such as 70.53"},
    [OPTION_EULER] = {"--euler", 0, "PHI1,PHI,PHI2", "Bunge's Euler angles; twice for two grains"},
    [OPTION_QUATERNION] = {"--quaternion", 0, "W,X,Y,Z", "a quaternion, with its scalar first"},
    [OPTION_AS] = {"--as", 0, "FORM", "the columns are euler, axis-angle, quaternion or matrix"},
    [OPTION_UNIT] = {"--unit", 0, "UNIT", "of the angles: degrees or radians"},
    [OPTION_TOLERANCE] = {"--tolerance", 0, "T", "brandon (default), palumbo-aust, or degrees"},
    [OPTION_COUNT] = {"--count", 0, NULL, "print only how many there are"},
    [OPTION_SAMPLE] = {"--sample", 0, "K", "draw K figures, independently and uniformly"},
    [OPTION_SEED] = {"--seed", 0, "S", "of the draws (default 0)"},
    [OPTION_POINTS] = {"--points", 0, NULL, "read three rows as three points"},
    [OPTION_MATRIX] = {"--matrix", 0, NULL, "read three rows as a matrix"},
    [OPTION_LAYOUT] = {"--layout", 0, "L", "of a board: flat, layers, staggered, or points"},
    [OPTION_PEGS] = {"--pegs", 0, "CHARACTERS", "only these marks of a board are pegs"},
    [OPTION_BRIEF] = {"--brief", 0, NULL, "a few lines of plain words on the figure itself"},
    [OPTION_SPOT] = {"--spot", 0, NULL, "the indices need not be consecutive"},
    [OPTION_TITLE] = {"--title", 0, "TEXT", "a title above the picture"},
    [OPTION_LABELS] = {"--labels", 0, NULL, "write each vertex's coordinates"},
    [OPTION_VIEW] = {"--view", 0, "AZ,EL",
                     "azimuth and elevation in degrees (default: a clear one)"},
    [OPTION_GRID] = {"--grid", 0, "GRID", "the grid to show (default: one that holds them)"},
    [OPTION_TETRAHEDRA] = {"--tetrahedra", 0, NULL, "show the two tetrahedra in each cube"},
    [OPTION_TESSELLATION] = {"--tessellation", 0, NULL,
                             "tile each triangle's plane; show zeta, eta"},
    [OPTION_EACH] = {"--each", 0, NULL, "each figure on a small board of its own"},
    [OPTION_COLUMNS] = {"--columns", 0, "K", "of those boards"},
    [OPTION_CAPTION] = {"--caption", 0, "WORDS", "under each board: number, side, area, volume"},
    [OPTION_BOARD] = {"--board", 0, "FILE", "only these points are pegs"},
    [OPTION_BLANK] = {"--blank", 0, NULL, "the empty board; reads nothing"},
    [OPTION_AS_GIVEN] = {"--as-given", 0, NULL, "points and the path through them, regular or not"},
    [OPTION_WIDTH] = {"--width", 0, "MM", "the printed width"},
    [OPTION_PLAIN] = {"--plain", 0, NULL, "no axes or numbers"},
    [OPTION_MONO] = {"--mono", 0, NULL, "black and white"},
    [OPTION_SCALE] = {"--scale", 0, "S", "linear (default), log, or n5 to divide by n^5"},
    [OPTION_FORMAT] = {"--format", 0, "F",
                       "text, csv, or json (an object a line); default: as -o is named"},
    [OPTION_OUTPUT] = {"--output", 'o', "FILE", "write to FILE, whole or not at all"},
    [OPTION_METHOD] = {"--method", 0, "M", "", method_name},
    [OPTION_CHECK] = {"--check", 0, NULL, "a second method must agree"},
    [OPTION_CHECKPOINT] = {"--checkpoint", 0, "FILE", "save the work; the same command resumes it"},
    [OPTION_CHECKPOINT_INTERVAL] = {"--checkpoint-interval", 0, "S",
                                    "seconds between saves (default 60)"},
    [OPTION_PART] = {"--part", 0, "I/M", "do share I of M, into -o FILE, for merge"},
    [OPTION_LIKE] = {"--like", 0, "PART", "cut the job as this part or checkpoint does"},
    [OPTION_THREADS] = {"--threads", 't', "T",
                        "default: all cores; the output never depends on it"},
    [OPTION_KERNEL] = {"--kernel", 0, "K", "", kernel_name},
    [OPTION_PROGRESS] = {"--progress", 0, NULL, "show the time left, even off a terminal"},
    [OPTION_QUIET] = {"--quiet", 'q', NULL, "show no progress"},
    [OPTION_HELP] = {"--help", 'h', NULL, "show this help"},
    [OPTION_VERSION] = {"--version", 'V', NULL, "show the version, and the kernel in use"},
};

const char *option_name(uint32_t index)
{
    return index < OPTIONS ? options[index].name : NULL;
}

/* A negative number is none, nor is a typed figure with a sign, nor "-". */
static bool is_option(const char *word)
{
    return word[0] == '-' && !strchr(".([{<\\ ", word[1]) && !isdigit((unsigned char)word[1]);
}

/* OPTIONS if there is none. `attached` gets the value of --name=value or -tvalue, or NULL. */
static uint32_t find_option(const char **attached, const char *word)
{
    const bool is_long = word[1] == '-';
    const size_t length = strcspn(word, "=");
    char name[64];
    snprintf(name, sizeof name, "%s%.*s", is_long ? "" : "-", (int)length, word);
    const int32_t named = find_word(name, option_name);
    *attached = word[length] ? word + length + 1 : NULL;

    /* -output is a slip for --output, and no file named utput. */
    if (named >= 0)
        return is_long ? (uint32_t)named : OPTIONS;
    uint32_t found = 0;
    while (found < OPTIONS &&
           (word[1] != options[found].letter || (!options[found].value && word[2])))
        found++;
    *attached = word[2] ? word + 2 + (word[2] == '=') : NULL;
    return found;
}

/* Whether it is one number, with perhaps a bracket or a comma. */
static bool is_coordinate(const char *word)
{
    word += strspn(word, "([{<-+");
    const size_t digits = strspn(word, "0123456789.");
    return digits > 0 && strspn(word + digits, ",>}])") == strlen(word + digits);
}

/* Without quotes the shell makes three words of [1 -1 0]. Returns how many more were taken. */
static size_t join_numbers(command_line *line, uint32_t found, char *const *rest, size_t count)
{
    const bool is_triple = found == OPTION_AXIS || found == OPTION_EDGE || found == OPTION_EULER;
    const size_t more = is_triple ? 2 : found == OPTION_QUATERNION ? 3 : 0;
    char *const joined = line->joined[line->first_grain != NULL];
    char text[sizeof line->joined[0]] = "";
    if (more == 0 || count < more)
        return 0;
    for (size_t i = 0; i <= more; i++) {
        const char *const word = i == 0 ? line->value[found] : rest[i - 1];
        if (!is_coordinate(word) || strlen(text) + strlen(word) + 2 > sizeof text)
            return 0;
        stpcpy(stpcpy(text + strlen(text), i > 0 ? " " : ""), word);
    }
    line->value[found] = memcpy(joined, text, sizeof text);
    return more;
}

/* Two values of one option would be two questions, unless it only says how to answer, or they are
 * two grains. `rest` may have more of the value, and *taken grows by the words that it had. */
static exit_code set_value(command_line *line, uint32_t found, const char *value, char *const *rest,
                           size_t count, size_t *taken)
{
    if (found == OPTION_EULER && line->first_grain)
        return refuse("--euler is given three times; give it once, or twice for two grains");
    if (found == OPTION_EULER) {
        line->first_grain = line->value[found];
        line->value[found] = NULL;
    }
    const command_line before = *line;
    const char *const earlier =
        line->value[found] == line->joined[0] ? before.joined[0] : line->value[found];
    line->value[found] = value;
    *taken += join_numbers(line, found, rest, count);
    if (!earlier || strcmp(earlier, line->value[found]) == 0)
        return EXIT_DONE;
    line->repeated |= (option_set)1 << found;
    return SETTINGS >> found & 1 ? EXIT_DONE
                                 : refuse("%s is given twice, as '%s' and as '%s'; give it once",
                                          options[found].name, earlier, line->value[found]);
}

exit_code split_command_line(command_line *line, char **words, size_t count)
{
    *line = (command_line){.arguments = words};
    bool options_ended = false;
    for (size_t i = 0; i < count; i++) {
        if (options_ended || !is_option(words[i])) {
            words[line->count++] = words[i];
            continue;
        }
        options_ended = strcmp(words[i], "--") == 0;
        if (options_ended)
            continue;
        const char *value = NULL;
        const uint32_t found = find_option(&value, words[i]);
        if (found == OPTIONS) {
            line->unknown = words[i];
            break;
        }
        const char *const name = options[found].name, *const needed = options[found].value;
        if (value && !needed)
            return refuse("%s takes no value", name);
        if (needed && !value && i + 1 < count)
            value = words[++i];
        if (needed && (!value || (!*value && found != OPTION_TITLE)))
            return refuse("%s needs a value: %s %s", name, name, needed);
        if (set_value(line, found, needed ? value : "", words + i + 1, count - i - 1, &i) !=
            EXIT_DONE)
            return EXIT_BAD_INPUT;
    }
    return EXIT_DONE;
}

exit_code check_options(const command_line *line, option_set allowed, const char *command)
{
    for (uint32_t i = 0; i < OPTIONS; i++)
        if (line->value[i] && !(allowed >> i & 1))
            return refuse("%s does not take %s; see 'zcubes %s --help'", command, options[i].name,
                          command);
    return EXIT_DONE;
}

void note_repeated_options(const command_line *line)
{
    for (uint32_t i = 0; i < OPTIONS; i++)
        if (line->repeated >> i & 1)
            say("note: %s is given more than once; only the last, '%s', counts", options[i].name,
                line->value[i]);
}

help_line option_help(uint32_t index)
{
    const char letter[] = {'-', options[index].letter, ',', ' ', '\0'};
    char form[64];
    snprintf(form, sizeof form, "%s%s %s", options[index].letter ? letter : "", options[index].name,
             options[index].value ? options[index].value : "");
    help_line line;
    snprintf(line.text, sizeof line.text, "  %-25s%s", form, options[index].help);
    const word_list choices = options[index].choices;
    for (uint32_t k = 0; choices && choices(k); k++)
        snprintf(line.text + strlen(line.text), sizeof line.text - strlen(line.text),
                 k == 0           ? "%s (default)"
                 : choices(k + 1) ? ", %s"
                                  : " or %s",
                 choices(k));
    return line;
}
