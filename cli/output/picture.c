#include "output/picture.h"

/* A failure is reported when the output is closed. */
static int write_bytes(const char *bytes, size_t count, void *out)
{
    output_write(out, bytes, count);
    return 0;
}

zc_picture picture_into(output *out, const command_line *line)
{
    return (zc_picture){line->value[OPTION_OUTPUT], line->value[OPTION_TITLE], write_bytes, out};
}
