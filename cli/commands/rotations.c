/* zcubes rotations: coincidence rotations by axis and angle. */
#include "commands/sides.h"

static int write_rotation(const zc_axis_angle *rotation, void *context)
{
    record_writer *const writer = context;
    if (writer->format != FORMAT_TEXT)
        put_integer(writer, "sigma", (int64_t)rotation->sigma, SMALL);
    put_text(writer, "csl", rotation->csl);
    put_degrees(writer, "angle", rotation->angle);
    if (writer->format == FORMAT_TEXT) {
        for (uint32_t i = 0; i < 3; i++)
            put_integer(writer, "axis", rotation->axis[i], SMALL);
    } else {
        put_list(writer, "axis", rotation->axis, 3);
        put_rows(writer, "matrix", rotation->matrix.entry, 3);
    }
    return end_record(writer);
}

static exit_code find_least(invocation *call, const int64_t axis[3], zc_angle angle)
{
    zc_error error;
    zc_axis_angle rotation;
    record_writer writer = {&call->out, call->format, TEXT_VALUES};
    const zc_status status = zc_find_rotation(&rotation, axis, angle, &call->library, &error);
    if (status == ZC_OK)
        write_rotation(&rotation, &writer);
    return outcome(status, &error);
}

static exit_code list(invocation *call, const int64_t *axis, const zc_angle *angle)
{
    zc_argument given;
    if (parse_argument(&given, ZC_SPELT_SIDES, NULL, call->line.arguments[0]) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    zc_error error;
    record_writer writer = {&call->out, call->format, TEXT_VALUES};
    const zc_status status =
        zc_rotations(given.sides, axis, angle, write_rotation, &writer, &call->library, &error);
    const exit_code code = finish(call, status, &error);
    if (status == ZC_OK && writer.records == 0)
        say("%s has no rotation%s", call->line.arguments[0],
            axis ? " about this axis" : ": Sigma is always odd");
    return code;
}

static exit_code run(invocation *call)
{
    const char *const axis_text = call->line.value[OPTION_AXIS];
    const char *const angle_text = call->line.value[OPTION_ANGLE];
    zc_argument axis = {0}, turn = {0};
    if ((axis_text && parse_argument(&axis, ZC_SPELT_AXIS, NULL, axis_text) != EXIT_DONE) ||
        (angle_text && parse_argument(&turn, ZC_SPELT_ANGLE, NULL, angle_text) != EXIT_DONE))
        return EXIT_BAD_INPUT;
    const zc_angle angle = {turn.reals[0], turn.decimals};
    if (call->line.count > 0)
        return list(call, axis_text ? axis.vector : NULL, angle_text ? &angle : NULL);
    if (axis_text && angle_text)
        return find_least(call, axis.vector, angle);
    return refuse("rotations needs SIDES or a LABEL, such as 1..99 or 13b, or else both --axis "
                  "and --angle");
}

const command rotations_command = {
    "rotations",
    "[SIDES | LABEL]",
    "list the coincidence rotations by axis and angle",
    SIDES_HELP LABEL_HELP
    "Each line is 'label angle h k l', by Sigma and then by angle: every distinct axis and\n"
    "angle of those classes, or with --axis every rotation about that axis. --angle keeps\n"
    "those whose angle rounds or truncates to its digits; without SIDES it finds the least\n"
    "Sigma, up to 29 or to 10^(decimals + 1). For a measured rotation, use 'zcubes nearest'.\n"
    "The formats csv and json also have the matrix, to be divided by sigma.\n"
    "\nExamples:\n"
    "  zcubes rotations 3\n"
    "  zcubes rotations 1..99 --axis 1,1,0\n"
    "  zcubes rotations --axis 110 --angle 70.53 --format json | zcubes inspect\n",
    .most_arguments = 1,
    .options = WITH(FORMAT) | WITH(AXIS) | WITH(ANGLE) | PROGRESS_OPTIONS,
    .streams = true,
    .run = run};
