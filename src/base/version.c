#include "zcubes.h"

const char *zc_version(void)
{
    return ZC_VERSION;
}
