/* Whether gnuplot has the fonts for a PNG or PDF. It gives no sign when one is missing. */
#pragma once

#include "common/messages.h"
#include "pictures/text.h"

/* Fails, and says what to do, if there is no font at all or none for a character of the title. */
exit_code check_fonts(const text_line *title, size_t count);
