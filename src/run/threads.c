#include "run/threads.h"

#include <signal.h>
#include <stdlib.h>

#include "arith/factor.h"

static void *run_body(void *context)
{
    const zc_crew *const crew = context;
    crew->body(crew->context);
    zc_release_factor_tables();
    return NULL;
}

void zc_crew_start(zc_crew *crew, uint32_t count, void (*body)(void *context), void *context)
{
    *crew = (zc_crew){body, context};
    if (count == 0)
        return;
    crew->threads = malloc(count * sizeof(pthread_t));
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, ZC_THREAD_STACK);

    /* A new thread inherits the mask, so there is no moment at which it could take a signal. */
    sigset_t all, callers;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &callers);
    while (crew->threads && crew->count < count &&
           pthread_create(&crew->threads[crew->count], &attributes, run_body, crew) == 0)
        crew->count++;
    pthread_sigmask(SIG_SETMASK, &callers, NULL);
    pthread_attr_destroy(&attributes);
}

void zc_crew_join(zc_crew *crew)
{
    for (; crew->count > 0; crew->count--)
        pthread_join(crew->threads[crew->count - 1], NULL);
    free(crew->threads);
    crew->threads = NULL;
}
