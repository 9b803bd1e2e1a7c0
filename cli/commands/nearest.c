/* zcubes nearest: the coincidence classes that measured rotations are near. */
#include <ctype.h>
#include <string.h>
#include <unistd.h>

#include "commands/sides.h"
#include "common/words.h"
#include "input/given.h"

static const char *stated_unit(uint32_t index)
{
    return zc_unit_name((zc_unit)(ZC_DEGREES + index));
}

static const char *stated_form(uint32_t index)
{
    return zc_rotation_form_name((zc_rotation_form)(ZC_AS_EULER + index));
}

/* The library's question, and all that it points to. */
typedef struct {
    zc_measurements rotations;
    zc_criterion criterion;
    double numbers[6];
    zc_argument sides;
    zc_text text;
} question;

/* Leaves the count 0 if no rotation is typed. */
static exit_code parse_rotation(question *q, const command_line *line)
{
    const char *const *const value = line->value;
    const struct {
        const char *text;
        zc_spelling spelling;
        zc_rotation_form form;
        size_t count;
    } parts[] = {{line->first_grain, ZC_SPELT_ANGLES, ZC_AS_EULER, 3},
                 {value[OPTION_EULER], ZC_SPELT_ANGLES, ZC_AS_EULER, 3},
                 {value[OPTION_AXIS], ZC_SPELT_DIRECTION, ZC_AS_AXIS_ANGLE, 3},
                 {value[OPTION_ANGLE], ZC_SPELT_ANGLE, ZC_AS_AXIS_ANGLE, 1},
                 {value[OPTION_QUATERNION], ZC_SPELT_QUATERNION, ZC_AS_QUATERNION, 4}};
    zc_measurements *const given = &q->rotations;
    double *next = q->numbers;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        if (!parts[i].text)
            continue;
        if ((given->count > 0 && given->form != parts[i].form) ||
            !value[OPTION_AXIS] != !value[OPTION_ANGLE])
            return refuse(
                "nearest needs both --axis and --angle, or --euler alone, or --quaternion "
                "alone, or a FILE");
        zc_argument part;
        if (parse_argument(&part, parts[i].spelling, NULL, parts[i].text) != EXIT_DONE)
            return EXIT_BAD_INPUT;
        memcpy(next, part.reals, parts[i].count * sizeof *next);
        next += parts[i].count;
        *given = (zc_measurements){parts[i].form, q->numbers, 1, given->unit | part.unit,
                                   .are_pairs = line->first_grain != NULL};
    }
    return EXIT_DONE;
}

/* Sides that are misspelt are still meant as sides, unless a file has that name. */
static bool seems_sides(const char *word)
{
    zc_argument sides;
    const char *const dot = strrchr(word, '.');
    return zc_parse(&sides, ZC_SPELT_SIDES, word, NULL, NULL) == ZC_OK ||
           (isdigit((unsigned char)*word) && !(dot && isalpha((unsigned char)dot[1])) &&
            !strchr(word, '/') && access(word, F_OK) != 0);
}

static exit_code parse_arguments(question *q, const command_line *line)
{
    const bool is_typed = q->rotations.count > 0;
    const char *sides = line->count > 0 ? line->arguments[0] : NULL;
    const char *file = line->count > 1 ? line->arguments[1] : NULL;
    if (sides && !seems_sides(sides) &&
        (file ? seems_sides(file) : !is_typed || access(sides, F_OK) == 0)) {
        const char *const first = sides;
        sides = file;
        file = first;
    }
    if (is_typed && (file || line->value[OPTION_AS]))
        return refuse("a typed rotation takes no FILE and no --as; give one or the other");
    if (!is_typed && sides && !file && access(sides, F_OK) == 0)
        return refuse("'%s' may be SIDES or a FILE; write ./%s for the file, or add - for standard "
                      "input",
                      sides, sides);
    q->text = file_text(file);
    q->rotations.text = is_typed ? NULL : &q->text;
    q->criterion = (zc_criterion){sides ? &q->sides.sides : NULL, 1};
    return sides ? parse_argument(&q->sides, ZC_SPELT_SIDES, NULL, sides) : EXIT_DONE;
}

static exit_code parse_choices(question *q, const command_line *line)
{
    const char *const unit = line->value[OPTION_UNIT], *const form = line->value[OPTION_AS],
                      *const tolerance = line->value[OPTION_TOLERANCE];
    uint32_t unit_index = 0, form_index = 0;
    zc_argument limit = {0};
    if ((unit && choose_word(&unit_index, "unit", unit, stated_unit) != EXIT_DONE) ||
        (form && choose_word(&form_index, "form", form, stated_form) != EXIT_DONE) ||
        (tolerance && parse_argument(&limit, ZC_SPELT_TOLERANCE, NULL, tolerance) != EXIT_DONE))
        return EXIT_BAD_INPUT;
    if (unit)
        q->rotations.unit |= ZC_DEGREES + unit_index;
    if (form)
        q->rotations.form = (zc_rotation_form)(ZC_AS_EULER + form_index);
    q->criterion.tolerance = limit.tolerance;
    q->criterion.degrees = limit.reals[0];
    return EXIT_DONE;
}

typedef struct {
    record_writer writer;
    progress_meter *meter;
    bool is_typed, has_said_fault;
} report;

static void put_label(record_writer *writer, uint64_t sigma, const char *label)
{
    if (writer->format != FORMAT_TEXT)
        put_integer(writer, "sigma", (int64_t)sigma, SMALL);
    put_text(writer, "csl", sigma > 0 ? label : "-");
}

static void put_angle(record_writer *writer, const char *key, double degrees, bool is_known)
{
    if (is_known)
        put_degrees(writer, key, degrees);
    else if (writer->format == FORMAT_TEXT)
        put_text(writer, key, "nan");
    else
        put_nothing(writer, key, true);
}

static int write_match(const zc_match *match, void *context)
{
    report *const r = context;
    if (r->is_typed && match->sigma == 0)
        return 0;
    put_label(&r->writer, match->sigma, match->csl);
    put_angle(&r->writer, "deviation", match->deviation, match->sigma > 0);
    put_angle(&r->writer, "limit", match->limit, match->sigma > 0);
    return end_record(&r->writer);
}

static int write_portion(const zc_portion *portion, void *context)
{
    record_writer *const writer = &((report *)context)->writer;
    put_label(writer, portion->sigma, portion->csl);
    put_integer(writer, "rows", (int64_t)portion->rows, SMALL);
    put_degrees(writer, "fraction", portion->fraction);
    return end_record(writer);
}

/* The reader's faults come as notes, in full. */
static void take_note(const zc_note *note, void *context)
{
    report *const r = context;
    r->has_said_fault |= note->status != ZC_OK;
    end_progress(r->meter);
    say_note(note, NULL);
}

static exit_code run(invocation *call)
{
    const command_line *const line = &call->line;
    question q = {0};
    if (parse_rotation(&q, line) != EXIT_DONE || parse_arguments(&q, line) != EXIT_DONE ||
        parse_choices(&q, line) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    report r = {{&call->out, call->format, TEXT_VALUES}, &call->meter, !q.rotations.text};
    zc_options options = call->library;
    options.on_note = take_note;
    options.note_context = &r;
    zc_error error;
    const zc_status status =
        line->value[OPTION_COUNT]
            ? zc_nearest_count(&q.rotations, &q.criterion, write_portion, &r, &options, &error)
            : zc_nearest(&q.rotations, &q.criterion, write_match, &r, &options, &error);
    return r.has_said_fault ? exit_code_of(status) : finish(call, status, &error);
}

const command nearest_command = {
    "nearest",
    "[SIDES | LABEL] [FILE]",
    "say which coincidence rotations measured ones are near",
    "SIDES is D or FROM..TO, by default 1..29. " LABEL_HELP
    "FILE, or standard input, has a rotation a row. Its header names phi1, Phi, phi2, twice for\n"
    "two grains; or h, k, l, angle; or w, x, y, z; or r11 to r33. Without one, give --as.\n"
    "Each row gets 'label deviation limit', in degrees, for the least Sigma whose class is within\n"
    "the tolerance; the label is - if there is none, or no data. --count prints 'label rows\n"
    "fraction'. Angles that are all within 2 pi, and not all whole, need --unit.\n"
    "One rotation may be typed: --axis and --angle, --quaternion, or --euler, twice for two\n"
    "grains. Exit code 1: it has no match.\n"
    "\nExamples:\n"
    "  printf 'phi1,Phi,phi2\\n45,70.5,45\\n10,20,30\\n' | zcubes nearest --count\n"
    "  zcubes nearest --axis 111 --angle 59.4\n"
    "  zcubes nearest 3..49 --euler 123,37,58 --euler 203.91,39.77,26.78 --format json\n",
    .most_arguments = 2,
    .options = WITH(FORMAT) | WITH(AXIS) | WITH(ANGLE) | WITH(EULER) | WITH(QUATERNION) | WITH(AS) |
               WITH(UNIT) | WITH(TOLERANCE) | WITH(COUNT) | PROGRESS_OPTIONS,
    .reads_files = true,
    .streams = true,
    .run = run};
