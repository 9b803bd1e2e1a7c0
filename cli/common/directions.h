/* Edges, axes and angles, as people write them. */
#pragma once

#include "common/messages.h"

/* X,Y,Z or X,Y, also with spaces or semicolons, and in any brackets. */
exit_code parse_edge(int64_t edge[3], const char *text);

/* X,Y,Z likewise, or three digits run together: 110, [1-10], or with a bar over a digit for a
 * minus. */
exit_code parse_axis(int64_t axis[3], const char *text);

/* As an axis, with decimals allowed. */
exit_code parse_measured_axis(double axis[3], const char *text);

/* Degrees, with a decimal point or comma, and perhaps a degree sign or "deg". */
exit_code parse_angle(zc_angle *angle, const char *text);

/* Three angles, set apart as the numbers of an edge are. */
exit_code parse_euler(double degrees[3], const char *text);
