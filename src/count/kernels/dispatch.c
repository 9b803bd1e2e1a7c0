/* What this processor has: which kernels it can run, and its cache. */
#include "count/kernels/kernels.h"

#include <unistd.h>

#include "array.h"

const char *zc_kernel_name(zc_kernel kernel)
{
    static const char *const names[] = {"auto", "avx512", "avx2", "portable"};
    return (size_t)kernel < ZC_LENGTH(names) ? names[kernel] : NULL;
}

static const zc_kernels *if_available(zc_kernel kernel)
{
#ifdef ZC_X86_KERNELS
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                      __builtin_cpu_supports("popcnt");
    if (kernel == ZC_KERNEL_AVX512 && avx2 && __builtin_cpu_supports("avx512f") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl"))
        return &zc_avx512_kernels;
    if (kernel == ZC_KERNEL_AVX2 && avx2)
        return &zc_avx2_kernels;
#endif
    return kernel == ZC_KERNEL_PORTABLE ? &zc_portable_kernels : NULL;
}

bool zc_kernel_available(zc_kernel kernel)
{
    return kernel == ZC_KERNEL_AUTO || if_available(kernel);
}

zc_kernel zc_best_kernel(void)
{
    if (if_available(ZC_KERNEL_AVX512))
        return ZC_KERNEL_AVX512;
    return if_available(ZC_KERNEL_AVX2) ? ZC_KERNEL_AVX2 : ZC_KERNEL_PORTABLE;
}

const zc_kernels *zc_kernels_of(zc_kernel kernel)
{
    return if_available(kernel == ZC_KERNEL_AUTO ? zc_best_kernel() : kernel);
}

int64_t zc_cache_size(void)
{
#ifdef _SC_LEVEL2_CACHE_SIZE
    const int64_t size = sysconf(_SC_LEVEL2_CACHE_SIZE);
    if (size > 0)
        return size;
#endif
    return 1 << 20;
}
