/* Marks: the method `sweep` for the sizes of the squares in a flat box, A108279.
 *
 * The square on the edge (a, b) has the size a^2 + b^2 and the width a + b, so
 *
 *     count = the number of distinct a^2 + b^2 with a >= b >= 0 and 0 < a + b <= n,
 *
 * for the shorter side n. A size 4s has only the edges of s, doubled. Any other is 1 modulo 4, or 2
 * modulo 8, and each of those two *kinds* has a bit for every size. The edges are marked a block of
 * bits at a time, by rising b. Of two edges with one size, that with the lesser b has the lesser
 * width: so the first to mark a bit has the least grid that holds that size.
 *
 * Time O(n^2): 3 n^2 / 16 marks. Memory: 12 n bytes on each thread.
 */
#pragma once

#include "count/core/algorithm.h"

extern const zc_algorithm zc_marks;
