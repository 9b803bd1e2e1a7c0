#include "pictures/scripts.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifndef __GLIBC__
extern char **environ;
#endif

FILE *open_script(void)
{
    FILE *const script = tmpfile();
    if (!script)
        say("cannot make a temporary file: %s", strerror(errno));
    return script;
}

static exit_code rewind_script(FILE *script)
{
    if (fflush(script) != 0 || ferror(script) || lseek(fileno(script), 0, SEEK_SET) != 0)
        return fail(EXIT_FAILED, "cannot write a temporary file: %s", strerror(errno));
    return EXIT_DONE;
}

static void copy(output *out, int descriptor)
{
    for (ssize_t count; (count = read(descriptor, output_room(out), OUTPUT_PIECE)) != 0;) {
        if (count < 0) {
            out->failure = errno;
            return;
        }
        output_advance(out, output_room(out) + count);
    }
}

exit_code copy_script(FILE *script, output *out)
{
    const exit_code code = rewind_script(script);
    if (code == EXIT_DONE)
        copy(out, fileno(script));
    return code;
}

exit_code run_gnuplot(FILE *script, output *out)
{
    if (script && rewind_script(script) != EXIT_DONE)
        return EXIT_FAILED;
    int printed[2];
    FILE *const messages = tmpfile();
    if (!messages || pipe(printed) != 0) {
        if (messages)
            fclose(messages);
        return fail(EXIT_FAILED, "cannot prepare to run gnuplot: %s", strerror(errno));
    }
    for (uint32_t end = 0; end < 2; end++)
        fcntl(printed[end], F_SETFD, FD_CLOEXEC);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(script ? script : messages), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, printed[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(messages), STDERR_FILENO);
    char program[] = "gnuplot", without_settings[] = "-d";
    char *const arguments[] = {program, without_settings, NULL};
    pid_t child;
    const int refused = posix_spawnp(&child, program, &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    close(printed[1]);
    if (!refused && out)
        copy(out, printed[0]);
    close(printed[0]);
    int status = 0;
    if (!refused && waitpid(child, &status, 0) < 0 && errno != ECHILD)
        status = -1;

    /* Its last line says what went wrong. */
    char line[256] = "", last[256] = "it gave no reason";
    for (rewind(messages); fgets(line, sizeof line, messages);)
        if (line[strspn(line, " \t\n")] != '\0')
            snprintf(last, sizeof last, "%.*s", (int)strcspn(line, "\n"), line);
    fclose(messages);
    if (refused)
        return fail(
            EXIT_FAILED,
            "cannot run gnuplot (%s); install the package gnuplot-nox, or write a .gp script",
            strerror(refused));
    return status == 0 ? EXIT_DONE : fail(EXIT_FAILED, "gnuplot failed: %s", last);
}
