/* The formula of weighted_sums.h, which includes this once for each kind of number. It defines
 *
 *     NAMED     a function's name
 *     NUMBER    words modulo 2^64, or reals
 *     INPUT     half the lanes of an input, as a NUMBER
 *     SHORT     the product of two inputs
 *     LONG      any NUMBER times an input
 *     REDUCED   a sum of such products, made small again
 */

/* Multiplies a polynomial by a + b u + c u^2, or by a - b u - c u^2. */
INLINE void NAMED(multiply)(NUMBER *k, uint32_t degree, const NUMBER factor[3], bool rises, prime m)
{
    UNROLLED
    for (uint32_t j = degree + 2; j > 0; j--) {
        NUMBER rest = j >= 2 ? LONG(k[j - 2], factor[2]) : LONG(k[0], factor[1]);
        if (j >= 2 && j <= degree + 1)
            rest += LONG(k[j - 1], factor[1]);
        rest = rises ? rest : -rest;
        k[j] = REDUCED(j <= degree ? LONG(k[j], factor[0]) + rest : rest, m);
    }
    k[0] = REDUCED(LONG(k[0], factor[0]), m);
    (void)m;
}

/* Makes k[0..8] the places times s + 1, and returns that at the last point. */
INLINE NUMBER NAMED(expand)(NUMBER *k, const weighted_piece *p, uint32_t half, prime m)
{
    const NUMBER a1 = INPUT(p->a[0], half), b1 = INPUT(p->b[0], half), c = INPUT(p->c, half);
    const NUMBER a2 = INPUT(p->a[1], half), b2 = INPUT(p->b[1], half);
    k[0] = REDUCED(SHORT(a1, a2), m);
    k[1] = REDUCED(-SHORT(a1, b2) - SHORT(a2, b1), m);
    k[2] = REDUCED(SHORT(b1, b2) - SHORT(c, a1 + a2), m);
    k[3] = REDUCED(SHORT(c, b1 + b2), m);
    k[4] = REDUCED(SHORT(c, c), m);
    NUMBER last = REDUCED(SHORT(INPUT(p->last[0], half), INPUT(p->last[1], half)), m);
    UNROLLED
    for (uint32_t i = 2; i <= SIDE; i++) {
        const NUMBER factor[3] = {INPUT(p->a[i], half), INPUT(p->b[i], half), c};
        NAMED(multiply)(k, 2 * i, factor, i == SIDE, m);
        last = REDUCED(LONG(last, INPUT(p->last[i], half)), m);
    }
    return last;
}

/* Multiplies the even coefficients of k, and `last`, by s^2 - s + 1 + 3t. That is
 * (s + 1)(s - 2) + 3 (t + 1). */
INLINE NUMBER NAMED(complete)(NUMBER *k, NUMBER last, const weighted_piece *p, int32_t t,
                              uint32_t half, prime m)
{
    const NUMBER before[5] = {k[0], k[2], k[4], k[6], k[8]}, rest = INPUT(3 * all(t + 1), half);
    NUMBER factor[3] = {INPUT(p->a[SIDE], half), INPUT(p->b[SIDE], half), INPUT(p->c, half)};
    NAMED(multiply)(k, 8, factor, true, m);
    factor[0] -= 3;
    NAMED(multiply)(k, 10, factor, true, m);
    UNROLLED
    for (size_t j = 0; j < 5; j++)
        k[2 * j] = REDUCED(k[2 * j] + LONG(before[j], rest), m);
    const NUMBER side = INPUT(p->last[SIDE], half);
    return REDUCED(LONG(REDUCED(LONG(last, side), m), side - 3) + LONG(last, rest), m);
}

/* ZC_DENOMINATOR times the sum over the piece, with its weight. */
INLINE NUMBER NAMED(sum)(const weighted_piece *p, bool is_whole, int32_t t, uint32_t half, prime m)
{
    NUMBER k[13];
    NUMBER last = NAMED(expand)(k, p, half, m);
    if (is_whole)
        last = NAMED(complete)(k, last, p, t, half, m);
    const uint32_t powers = is_whole ? 6 : 4;
    const NUMBER big_h = INPUT(p->big_h, half), denominator = INPUT(all(ZC_DENOMINATOR), half);
    NUMBER sum = {0};
    UNROLLED
    for (size_t i = powers; i > 0; i--) {
        NUMBER by_power = LONG(k[2 * i], INPUT(all(power_sums[i - 1][i - 1]), half));
        UNROLLED
        for (size_t j = i + 1; j <= powers; j++) {
            const NUMBER term = LONG(k[2 * j], INPUT(all(power_sums[j - 1][i - 1]), half));
            by_power = (j - i) % 2 ? by_power - term : by_power + term;
        }
        sum = REDUCED(i < powers ? LONG(sum, big_h) + by_power : by_power, m);
    }
    sum = REDUCED(LONG(sum, big_h) + LONG(k[0], denominator), m);
    sum = REDUCED(LONG(sum, INPUT(p->l, half)) + LONG(last, denominator), m);
    return REDUCED(LONG(sum, INPUT(p->weight, half)), m);
}

#undef NAMED
#undef NUMBER
#undef INPUT
#undef SHORT
#undef LONG
#undef REDUCED
