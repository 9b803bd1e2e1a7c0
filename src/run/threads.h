/* POSIX threads that end with the call that starts them. */
#pragma once

#include <pthread.h>
#include <stdint.h>

/* The usual 8 MB would count against a limit on address space. No caller's code runs on it. */
enum { ZC_THREAD_STACK = 1 << 20 };

typedef struct {
    void (*body)(void *context);
    void *context;
    pthread_t *threads;
    uint32_t count;
} zc_crew;

/* Starts `body` on up to `count` new threads, with every signal blocked. crew->count says how many
 * the system gave, which may be none: the caller then does the work itself. */
void zc_crew_start(zc_crew *crew, uint32_t count, void (*body)(void *context), void *context);

/* Waits until they have ended. */
void zc_crew_join(zc_crew *crew);
