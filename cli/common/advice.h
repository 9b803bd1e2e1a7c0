/* What to type instead of a word that is not known, or that does not do what it seems to. */
#pragma once

#include "common/options.h"
#include "common/words.h"

/* These refuse the word. They name a known one only if it is close and applies. */
exit_code refuse_command(const char *word, const command_line *rest, word_list commands);
exit_code refuse_option(const char *word, option_set allowed);
exit_code refuse_shape(const char *kind, const char *word, word_list shapes);

/* Notes that a flat grid can hold none of these figures. */
void note_flat_grid(zc_what what, zc_box box);

/* Notes that the name of the output file asks for a format which was not chosen. */
void note_format_of(const char *path, bool takes_latex);
