/* Stands in for the compiler's header, with SIMDe's portable forms of the AVX-512 instructions. */
#pragma once
#pragma GCC system_header

#define SIMDE_ENABLE_NATIVE_ALIASES
#define SIMDE_NO_NATIVE
#include <simde/x86/avx512.h>

typedef simde__mmask16 __mmask16;

/* SIMDe 0.7 lacks the two conversions. */
#undef _mm512_cvtepi32_ps
#undef _mm512_cvtps_epi32
#define _mm512_cvtepi32_ps(a) __builtin_convertvector((emulated_ints)(a), simde__m512)
#define _mm512_cvtps_epi32 emulated_round

typedef int32_t emulated_ints __attribute__((vector_size(64)));

static inline emulated_ints emulated_round(simde__m512 a)
{
    emulated_ints rounded;
    for (int i = 0; i < 16; i++)
        rounded[i] = fabsf(a[i]) < 0x1p31F ? (int32_t)lrintf(a[i]) : INT32_MIN;
    return rounded;
}
