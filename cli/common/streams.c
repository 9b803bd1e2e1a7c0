#include "common/streams.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "descriptors.h"

void prepare_streams(void)
{
    /* open takes the lowest free number. The wrong direction makes every use fail with EBADF. */
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    signal(SIGXFSZ, SIG_IGN);

    /* A launcher, such as Python, may have left SIGPIPE ignored or blocked. */
    signal(SIGPIPE, SIG_DFL);
    sigset_t broken_pipe;
    sigemptyset(&broken_pipe);
    sigaddset(&broken_pipe, SIGPIPE);
    sigprocmask(SIG_UNBLOCK, &broken_pipe, NULL);
}

void write_to_stderr(const char *text)
{
    const zc_write_guard guard = zc_guard_writes();
    zc_write_all(STDERR_FILENO, text, strlen(text));
    zc_end_guard(guard);
}
