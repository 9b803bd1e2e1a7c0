/* zcubes nearest: the coincidence class that a measured rotation is near. */
#include "commands/sides.h"
#include "common/directions.h"

static exit_code parse_rotation(zc_rotation_form *form, double numbers[4], const command_line *line)
{
    const char *const axis = line->value[OPTION_AXIS], *const angle = line->value[OPTION_ANGLE],
                      *const euler = line->value[OPTION_EULER];
    *form = euler ? ZC_AS_EULER : ZC_AS_AXIS_ANGLE;
    if (euler ? axis || angle : !axis || !angle)
        return refuse("nearest needs either both --axis and --angle, or --euler alone");
    if (euler)
        return parse_euler(numbers, euler);
    zc_angle turn;
    if (parse_measured_axis(numbers, axis) != EXIT_DONE || parse_angle(&turn, angle) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    numbers[3] = turn.degrees;
    return EXIT_DONE;
}

static exit_code run(invocation *call)
{
    double numbers[4];
    zc_measurements rotation = {.numbers = numbers, .count = 1};
    zc_sides sides = {1, ZC_USUAL_SIGMA};
    const char *const chosen = call->line.count > 0 ? call->line.arguments[0] : NULL;
    if (parse_rotation(&rotation.form, numbers, &call->line) != EXIT_DONE ||
        (chosen && parse_sides(&sides, chosen) != EXIT_DONE))
        return EXIT_BAD_INPUT;
    zc_error error;
    zc_match match;
    const zc_status status = zc_nearest_each(&match, &sides, 1, &rotation, &call->library, &error);
    end_progress(&call->meter);
    if (status == ZC_NO && !chosen)
        return fail(EXIT_NO,
                    "no class up to Sigma %d is within 15 / sqrt(Sigma) degrees of this rotation; "
                    "give SIDES such as 1..99 to look further",
                    ZC_USUAL_SIGMA);
    if (status != ZC_OK)
        return outcome(status, &error);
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
    "\nExamples:\n"
    "  zcubes nearest --axis 111 --angle 59.4\n"
    "  zcubes nearest 3..49 --euler 26.56,73.4,63.44 --format json\n",
    .most_arguments = 1,
    .options = WITH(FORMAT) | WITH(AXIS) | WITH(ANGLE) | WITH(EULER) | PROGRESS_OPTIONS,
    .run = run};
