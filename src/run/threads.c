#include "run/threads.h"

#ifdef _OPENMP

#include <pthread.h>
#include <sys/mman.h>

void zc_lock_init(zc_lock *lock)
{
    omp_init_lock(lock);
}

void zc_lock_clear(zc_lock *lock)
{
    omp_destroy_lock(lock);
}

void zc_lock_take(zc_lock *lock)
{
    omp_set_lock(lock);
}

void zc_lock_release(zc_lock *lock)
{
    omp_unset_lock(lock);
}

uint32_t zc_default_threads(void)
{
    return (uint32_t)omp_get_max_threads();
}

/* OpenMP ends the process when it cannot make a thread, so ask only for stacks that fit. */
static uint32_t threads_that_fit(uint32_t count)
{
    size_t stack = 0;
    pthread_attr_t defaults;
    if (pthread_attr_init(&defaults) == 0) {
        pthread_attr_getstacksize(&defaults, &stack);
        pthread_attr_destroy(&defaults);
    }
    for (; count > 1 && stack > 0; count /= 2) {
        const size_t size = 2 * stack * count; /* twice, to leave the threads some heap */
        void *const probe = mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (probe != MAP_FAILED) {
            munmap(probe, size);
            break;
        }
    }
    return count;
}

void zc_on_threads(uint32_t count, void (*body)(void *context), void *context)
{
    count = threads_that_fit(count);
    if (count <= 1) {
        body(context);
        return;
    }
#pragma omp parallel num_threads((int)count)
    body(context);
}

#else

void zc_lock_init(zc_lock *lock)
{
    *lock = false;
}

void zc_lock_clear(zc_lock *lock)
{
    *lock = false;
}

void zc_lock_take(zc_lock *lock)
{
    *lock = true;
}

void zc_lock_release(zc_lock *lock)
{
    *lock = false;
}

uint32_t zc_default_threads(void)
{
    return 1;
}

void zc_on_threads(uint32_t count, void (*body)(void *context), void *context)
{
    (void)count;
    body(context);
}

#endif
