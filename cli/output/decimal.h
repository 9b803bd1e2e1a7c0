/* Integers as decimal text, for the loops that print millions. Each returns the end of its text,
 * and may write up to 24 bytes past that. */
#pragma once

#include "zcubes.h"

char *put_unsigned(char *at, uint64_t value);
char *put_signed(char *at, int64_t value);
char *put_big(char *at, mpz_srcptr value);
