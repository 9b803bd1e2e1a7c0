#include "common/words.h"

enum { MOST_WORDS = 128 };

static zc_status choose(uint32_t *index, const char *kind, const char *word, word_list words,
                        zc_error *error)
{
    const char *list[MOST_WORDS + 1] = {NULL};
    for (uint32_t i = 0; i < MOST_WORDS && words(i); i++)
        list[i] = words(i);
    size_t place;
    const zc_status status = zc_choose(&place, word, list, kind, error);
    *index = (uint32_t)place;
    return status;
}

int32_t find_word(const char *word, word_list words)
{
    uint32_t index;
    return choose(&index, "word", word, words, NULL) == ZC_OK ? (int32_t)index : -1;
}

const char *nearest_word(const char *word, word_list words)
{
    uint32_t index;
    choose(&index, "word", word, words, NULL);
    return words(index);
}

exit_code choose_word(uint32_t *index, const char *kind, const char *word, word_list words)
{
    zc_error error;
    return outcome(choose(index, kind, word, words, &error), &error);
}
