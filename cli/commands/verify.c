/* zcubes verify: checks a b-file. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "verify/findings.h"

static exit_code check(invocation *call, const bfile *file, zc_what what)
{
    comparison result;
    zc_error error;
    exit_code code =
        finish(call, compare_terms(&result, file, what, &call->library, &error), &error);
    record_writer writer = {&call->out, call->format};
    call->keep_output = code == EXIT_DONE;
    if (code == EXIT_DONE && !write_findings(&writer, file, what, &result))
        code = EXIT_NO;
    comparison_clear(&result);
    return code;
}

static exit_code run(invocation *call)
{
    const command_line *const line = &call->line;
    const char *path = line->count > 0 ? line->arguments[line->count - 1] : NULL;
    zc_what what = ZC_CUBES;
    bool known = line->count == 2;
    if (known && parse_what(&what, line->arguments[0]) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    if (line->count == 1 && access(path, F_OK) != 0 && find_what(&what, path)) {
        known = true;
        path = NULL;
    }
    if (!known && path)
        known = find_sequence_in(&what, strrchr(path, '/') ? strrchr(path, '/') : path);

    text_reader reader;
    bfile file = {0};
    exit_code code = reader_open(&reader, path);
    if (code == EXIT_DONE)
        code = read_bfile(&file, &reader);
    if (code == EXIT_DONE && !known && !file.is_named)
        code = refuse("neither the name nor the header of %s says which of our sequences it is; "
                      "name it, as in 'zcubes verify A098928 FILE'",
                      reader.name);
    reader_close(&reader);
    if (code == EXIT_DONE)
        code = check(call, &file, known ? what : file.named);
    free(file.terms);
    return code;
}

const command verify_command = {
    "verify",
    "[WHAT] FILE",
    "check every term of a b-file",
    "WHAT is as for table. Without it, the file's name or its header must have the A-number.\n"
    "Wrong terms, gaps and repeats are given by line, with exit code 1. Terms that are right\n"
    "but shifted by one index, doubled or halved are recognised.\n"
    "\nExamples:\n"
    "  zcubes table A103158 100 -o b103158.txt\n"
    "  zcubes verify b103158.txt\n"
    "  zcubes table 100 | zcubes verify cubes -\n",
    .most_arguments = 2,
    .options = WITH(FORMAT) | WITH(METHOD) | WITH(CHECK),
    .reads_files = true,
    .run = run};
