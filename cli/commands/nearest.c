/* zcubes nearest: the coincidence class that a measured rotation is near. */
#include <string.h>

#include "commands/sides.h"
#include "common/words.h"

static const char *stated_unit(uint32_t index)
{
    return zc_unit_name((zc_unit)(ZC_DEGREES + index));
}

static exit_code parse_rotation(zc_measurements *rotation, double numbers[4],
                                const command_line *line)
{
    const char *const axis = line->value[OPTION_AXIS], *const angle = line->value[OPTION_ANGLE],
                      *const euler = line->value[OPTION_EULER];
    if (euler ? axis || angle : !axis || !angle)
        return refuse("nearest needs either both --axis and --angle, or --euler alone");
    zc_argument three, turn = {0};
    if (parse_argument(&three, euler ? ZC_SPELT_ANGLES : ZC_SPELT_DIRECTION, NULL,
                       euler ? euler : axis) != EXIT_DONE ||
        (angle && parse_argument(&turn, ZC_SPELT_ANGLE, NULL, angle) != EXIT_DONE))
        return EXIT_BAD_INPUT;
    memcpy(numbers, three.reals, sizeof three.reals);
    numbers[3] = turn.reals[0];
    const char *const unit = line->value[OPTION_UNIT];
    uint32_t index = 0;
    if (unit && choose_word(&index, "unit", unit, stated_unit) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    *rotation =
        (zc_measurements){euler ? ZC_AS_EULER : ZC_AS_AXIS_ANGLE, numbers, 1,
                          (zc_unit)(three.unit | turn.unit | (unit ? ZC_DEGREES + index : 0))};
    return EXIT_DONE;
}

static exit_code run(invocation *call)
{
    double numbers[4];
    zc_measurements rotation;
    zc_argument given;
    const char *const chosen = call->line.count > 0 ? call->line.arguments[0] : NULL;
    if (parse_rotation(&rotation, numbers, &call->line) != EXIT_DONE ||
        (chosen && parse_argument(&given, ZC_SPELT_SIDES, NULL, chosen) != EXIT_DONE))
        return EXIT_BAD_INPUT;
    zc_error error;
    zc_match match;
    const zc_status status =
        zc_nearest(&match, chosen ? &given.sides : NULL, 1, &rotation, &call->library, &error);
    const exit_code code = finish(call, status, &error);
    if (code != EXIT_DONE)
        return code;
    record_writer writer = {&call->out, call->format, TEXT_VALUES};
    if (call->format != FORMAT_TEXT)
        put_integer(&writer, "sigma", (int64_t)match.sigma, SMALL);
    put_text(&writer, "csl", match.csl);
    put_degrees(&writer, "deviation", match.deviation);
    put_degrees(&writer, "limit", match.limit);
    end_record(&writer);
    return EXIT_DONE;
}

const command nearest_command = {
    "nearest",
    "[SIDES | LABEL]",
    "say which coincidence rotation a measured one is near",
    "SIDES is D or FROM..TO, by default 1..29. " LABEL_HELP
    "Give --axis, which may have decimals, and --angle; or --euler. It prints 'label deviation\n"
    "limit', in degrees, for the least Sigma whose class is within Brandon's limit of\n"
    "15/sqrt(Sigma) degrees; of two classes, the nearer. Exit code 1: there is none.\n"
    "Angles are degrees, unless --unit says radians. Euler angles that are all within 2 pi,\n"
    "and not all whole, need --unit.\n"
    "\nExamples:\n"
    "  zcubes nearest --axis 111 --angle 59.4\n"
    "  zcubes nearest 3..49 --euler 26.56,73.4,63.44 --format json\n",
    .most_arguments = 1,
    .options =
        WITH(FORMAT) | WITH(AXIS) | WITH(ANGLE) | WITH(EULER) | WITH(UNIT) | PROGRESS_OPTIONS,
    .run = run};
