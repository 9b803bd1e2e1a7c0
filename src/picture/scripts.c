#include "picture/scripts.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "array.h"

#ifndef __GLIBC__
extern char **environ;
#endif

/* gnuplot prints this if it reaches the end, for the host may take its exit status from us. */
#define LAST_WORDS "end of script"

/* It closes on exec, and is none of the standard streams. */
static FILE *open_temporary(void)
{
    FILE *const first = tmpfile();
    const int descriptor = first ? zc_duplicate(fileno(first)) : -1;
    if (first)
        fclose(first);
    FILE *const stream = descriptor < 0 ? NULL : fdopen(descriptor, "w+");
    if (descriptor >= 0 && !stream)
        zc_close(descriptor);
    return stream;
}

zc_status zc_open_script(script_file *script, zc_error *error)
{
    script->stream = open_temporary();
    if (!script->stream)
        return zc_fail(error, ZC_IO, "cannot make a temporary file: %s", strerror(errno));
    script->guard = zc_guard_writes();
    return ZC_OK;
}

static zc_status rewind_script(FILE *script, zc_error *error)
{
    if (fflush(script) != 0 || ferror(script) || lseek(fileno(script), 0, SEEK_SET) != 0)
        return zc_fail(error, ZC_IO, "cannot write a temporary file: %s", strerror(errno));
    return ZC_OK;
}

void zc_close_script(script_file *script)
{
    fclose(script->stream);
    zc_end_guard(script->guard);
}

static zc_status copy(zc_bytes *out, int descriptor, zc_error *error)
{
    char piece[1 << 14];
    for (ssize_t count; (count = read(descriptor, piece, sizeof piece)) != 0;) {
        if (count < 0 && errno != EINTR)
            return zc_fail(error, ZC_IO, "cannot read the picture back: %s", strerror(errno));
        if (count > 0 && out)
            zc_append(out, piece, (size_t)count);
    }
    return out && out->is_cut_short ? zc_out_of_memory(error) : ZC_OK;
}

zc_status zc_copy_script(script_file *script, zc_bytes *out, zc_error *error)
{
    zc_status status = rewind_script(script->stream, error);
    if (status == ZC_OK)
        status = copy(out, fileno(script->stream), error);
    zc_close_script(script);
    return status;
}

/* ---- gnuplot ---- */

/* Both ends are as the descriptor of a temporary file. */
static bool open_pipe(int ends[2])
{
    int first[2];
#ifdef __linux__
    const int refused = pipe2(first, O_CLOEXEC);
#else
    const int refused = pipe(first);
#endif
    for (uint32_t i = 0; i < 2 && !refused; i++) {
        ends[i] = zc_duplicate(first[i]);
        zc_close(first[i]);
    }
    return ends[0] >= 0 && ends[1] >= 0;
}

/* All that gnuplot gets of the environment: where programs, libraries and fonts are. */
static const char *const inherited[] = {"PATH=",
                                        "LD_LIBRARY_PATH=",
                                        "DYLD_LIBRARY_PATH=",
                                        "DYLD_FALLBACK_LIBRARY_PATH=",
                                        "TMPDIR=",
                                        "HOME=",
                                        "XDG_CACHE_HOME=",
                                        "XDG_CONFIG_HOME=",
                                        "XDG_DATA_HOME=",
                                        "XDG_DATA_DIRS=",
                                        "FONTCONFIG_FILE=",
                                        "FONTCONFIG_PATH=",
                                        "FONTCONFIG_SYSROOT="};

/* Appends those that are set. */
static void inherit(char **variables)
{
    for (size_t i = 0; i < ZC_LENGTH(inherited) && environ; i++) {
        char *const *found = environ;
        while (*found && strncmp(*found, inherited[i], strlen(inherited[i])) != 0)
            found++;
        if (*found)
            *variables++ = *found;
    }
}

/* With these three descriptors and no signal blocked. Returns an errno, or 0. */
static int start(pid_t *child, const int streams[3])
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; i++)
        posix_spawn_file_actions_adddup2(&actions, streams[i], i);
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 234
    posix_spawn_file_actions_addclosefrom_np(&actions, 3);
#endif
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);

    /* gnuplot reads its standard input a byte at a time, unless that is named as a file. */
    char program[] = "gnuplot", without_settings[] = "-d", input[] = "/dev/fd/0", own[32];
    snprintf(own, sizeof own, "/dev/fd/%d", streams[0]);
    char *const arguments[] = {program, without_settings, access(own, R_OK) == 0 ? input : NULL,
                               NULL};
    char locale[] = "LC_ALL=C", terminal[] = "GNUTERM=unknown";
    char *variables[ZC_LENGTH(inherited) + 3] = {locale, terminal};
    inherit(variables + 2);
    const int refused = posix_spawnp(child, program, &actions, &attributes, arguments, variables);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return refused;
}

static zc_status report_signal(int number, zc_error *error)
{
    static const struct {
        int number;
        const char *name;
    } signals[] = {{SIGABRT, "SIGABRT"}, {SIGBUS, "SIGBUS"},   {SIGFPE, "SIGFPE"},
                   {SIGHUP, "SIGHUP"},   {SIGILL, "SIGILL"},   {SIGINT, "SIGINT"},
                   {SIGKILL, "SIGKILL"}, {SIGPIPE, "SIGPIPE"}, {SIGSEGV, "SIGSEGV"},
                   {SIGTERM, "SIGTERM"}};
    for (size_t i = 0; i < ZC_LENGTH(signals); i++)
        if (signals[i].number == number)
            return zc_fail(error, ZC_IO, "gnuplot died of the signal %s (%s)", signals[i].name,
                           strsignal(number));
    return zc_fail(error, ZC_IO, "gnuplot died of the signal %d (%s)", number, strsignal(number));
}

/* If it failed, its last line says why. */
static zc_status await(pid_t child, FILE *messages, zc_error *error)
{
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (WIFSIGNALED(status))
        return report_signal(WTERMSIG(status), error);
    char line[256] = "", last[256] = "it gave no reason";
    bool has_ended = false;
    for (rewind(messages); fgets(line, sizeof line, messages);)
        if (strcmp(line, LAST_WORDS "\n") == 0)
            has_ended = true;
        else if (line[strspn(line, " \t\n")] != '\0')
            snprintf(last, sizeof last, "%.*s", (int)strcspn(line, "\n"), line);
    return status == 0 && has_ended ? ZC_OK : zc_fail(error, ZC_IO, "gnuplot failed: %s", last);
}

static zc_status run(FILE *script, zc_bytes *out, zc_error *error)
{
    int printed[2] = {-1, -1};
    FILE *const messages = open_temporary();
    pid_t child = 0;
    const int refused = messages && open_pipe(printed)
                            ? start(&child, (int[]){fileno(script), printed[1], fileno(messages)})
                            : errno;
    close(printed[1]);
    zc_status status = child > 0 && !refused
                           ? copy(out, printed[0], error)
                           : zc_fail(error, ZC_IO,
                                     "cannot run gnuplot (%s); install the package gnuplot-nox, or "
                                     "write a .gp script",
                                     strerror(refused));
    close(printed[0]);
    if (child > 0 && !refused) {
        const zc_status ended = await(child, messages, status == ZC_OK ? error : NULL);
        status = status == ZC_OK ? ended : status;
    }
    if (messages)
        fclose(messages);
    return status;
}

zc_status zc_run_gnuplot(script_file *script, zc_bytes *out, zc_error *error)
{
    script_file empty;
    zc_status status = script ? ZC_OK : zc_open_script(&empty, error);
    if (status != ZC_OK)
        return status;
    script = script ? script : &empty;
    fputs("print '" LAST_WORDS "'\n", script->stream);
    status = rewind_script(script->stream, error);
    if (status == ZC_OK)
        status = run(script->stream, out, error);
    zc_close_script(script);
    return status;
}
