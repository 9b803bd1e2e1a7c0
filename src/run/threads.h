/* Threads and their lock: the only use of OpenMP. Without it there is one thread. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#ifdef _OPENMP
#include <omp.h>
typedef omp_lock_t zc_lock;
#else
typedef bool zc_lock;
#endif

void zc_lock_init(zc_lock *lock);
void zc_lock_clear(zc_lock *lock);
void zc_lock_take(zc_lock *lock);
void zc_lock_release(zc_lock *lock);

/* The cores that the process may use, or OMP_NUM_THREADS if that is set. */
uint32_t zc_default_threads(void);

/* Calls `body` on up to `count` threads at once, and waits for them. */
void zc_on_threads(uint32_t count, void (*body)(void *context), void *context);
