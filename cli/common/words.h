/* The command's lists of words, for zc_choose. */
#pragma once

#include "common/messages.h"

/* Word 0, 1, ..., then NULL. */
typedef const char *(*word_list)(uint32_t index);

/* In any letter case; -1 if it is not there. */
int32_t find_word(const char *word, word_list words);

/* NULL if none is close. */
const char *nearest_word(const char *word, word_list words);

/* Refuses an unknown `kind` of word, with the nearest one or else the whole list. */
exit_code choose_word(uint32_t *index, const char *kind, const char *word, word_list words);
