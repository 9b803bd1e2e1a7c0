/* What to type instead of a word that is not known, or that does not do what it seems to. */
#pragma once

#include "common/options.h"
#include "common/words.h"

/* These refuse the word. They name a known one only if it is close and applies. */
exit_code refuse_command(const char *word, const command_line *rest, word_list commands);
exit_code refuse_option(const char *word, option_set allowed);

/* A shape or a sequence. It may be an option's value, or the name of an output, that has strayed.
 */
exit_code parse_name(zc_what *what, zc_spelling spelling, const char *word);

/* The --format that the name of an output asks for. Refuses one that cannot be written. */
exit_code format_for(const char **format, const char *path, bool takes_latex);
