/* The blocks of format version 3. */
#include "run/packing.h"
#include "support/testing.h"

static uint64_t random_word(zc_random *random)
{
    return (uint64_t)zc_random_below(random, (zc_u128)1 << 64);
}

TEST(a_block_comes_back_as_it_was)
{
    zc_random random = seeded(3);
    for (uint32_t trial = 0; trial < 1000; trial++) {
        uint64_t masks[ZC_COLUMNS];
        for (uint32_t i = 0; i < ZC_COLUMNS; i++)
            masks[i] = trial < 2 ? -(uint64_t)trial
                                 : UINT64_MAX << random_between(&random, 0, 63) &
                                       UINT64_MAX >> random_between(&random, 0, 63);
        const size_t count =
            trial % 3 < 2 ? ZC_BLOCK_LIMBS : (size_t)random_between(&random, 1, ZC_BLOCK_LIMBS);
        mp_limb_t limbs[ZC_BLOCK_LIMBS], back[ZC_BLOCK_LIMBS];
        for (size_t i = 0; i < ZC_BLOCK_LIMBS; i++)
            limbs[i] = random_word(&random) & masks[i % ZC_COLUMNS];
        zc_packed_block block;
        zc_pack(&block, limbs, count);
        for (size_t i = zc_packed_words(block.words[0]); i < ZC_LENGTH(block.words); i++)
            block.words[i] = random_word(&random); /* these are not stored */
        zc_unpack(back, &block);
        for (size_t i = 0; i < ZC_BLOCK_LIMBS; i++)
            assert_true(back[i] == (i < count ? limbs[i] : 0));
    }
}

TEST(a_column_keeps_only_the_bits_that_it_uses)
{
    zc_packed_block block;
    zc_pack(&block, (const mp_limb_t[]){0, 0x18, 0, 0, 0, 0, 0x80}, 7);
    assert_int_equal(block.words[0], (3 << 7 | 5) << 12);
    assert_int_equal(zc_packed_words(block.words[0]), 1 + 2 * 5);
    assert_int_equal(block.words[1], 0x10 << 5 | 3);
}

TEST(spans_that_pass_the_end_of_a_limb_are_refused)
{
    assert_int_equal(zc_packed_words(64), 1 + 2 * 64);
    assert_int_equal(zc_packed_words(65), 0);
    assert_int_equal(zc_packed_words(1 << 7 | 64), 0);
    assert_int_equal(zc_packed_words(UINT64_C(1) << 60), 0);
}

RUN_TESTS(CASE(a_block_comes_back_as_it_was), CASE(a_column_keeps_only_the_bits_that_it_uses),
          CASE(spans_that_pass_the_end_of_a_limb_are_refused))
