/* Exit codes, and lines on standard error. */
#pragma once

#include "zcubes.h"

typedef enum { EXIT_DONE = 0, EXIT_NO = 1, EXIT_BAD_INPUT = 2, EXIT_FAILED = 3 } exit_code;

/* One line: control characters in it, which can only be the user's, are shown as '?'. */
void say(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* What the library has to say. */
void say_note(const zc_note *note, void *context);

/* These say it, and have the value of the exit code. */
#define fail(code, ...) (say(__VA_ARGS__), (exit_code)(code))
#define refuse(...) fail(EXIT_BAD_INPUT, __VA_ARGS__)
#define out_of_memory() fail(EXIT_FAILED, "out of memory")

exit_code exit_code_of(zc_status status);

/* Also says what the library did. A cancelling is the command's own, and has been explained. */
exit_code outcome(zc_status status, const zc_error *error);
