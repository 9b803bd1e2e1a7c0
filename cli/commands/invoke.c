#include "commands/invoke.h"

#include <string.h>
#include <unistd.h>

#include "checkpoint_files.h"
#include "commands/slips.h"
#include "common/advice.h"
#include "paths.h"

static const char *format_name(uint32_t index)
{
    static const char *const names[] = {"text", "csv", "json", "latex", NULL};
    return names[index];
}

static exit_code read_choices(const command *chosen, invocation *call)
{
    const char *const *const value = call->line.value;
    const char *format = value[OPTION_FORMAT];
    if (!format && value[OPTION_OUTPUT] && !value[OPTION_PART] && chosen->options & WITH(FORMAT) &&
        format_for(&format, value[OPTION_OUTPUT], chosen->takes_latex) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    const struct {
        const char *word, *kind;
        word_list words;
    } choices[3] = {{format, "format", format_name},
                    {value[OPTION_METHOD], "method", method_name},
                    {value[OPTION_KERNEL], "kernel", kernel_name}};
    uint32_t index[3] = {0};
    for (uint32_t i = 0; i < 3; i++) {
        const char *const word = choices[i].word;
        if (word && choose_word(&index[i], choices[i].kind, word, choices[i].words) != EXIT_DONE)
            return EXIT_BAD_INPUT;
    }
    call->format = (output_format)index[0];
    call->library.method = (zc_method)index[1];
    call->library.kernel = (zc_kernel)index[2];
    if (call->format == FORMAT_LATEX && !chosen->takes_latex)
        return refuse("only classes has the format latex; choose from text, csv, json");
    return EXIT_DONE;
}

static void show_note(const zc_note *note, void *meter)
{
    end_progress(meter);
    say("%s%s", note->status == ZC_OK ? "note: " : "", note->message);
}

static exit_code read_settings(const command *chosen, invocation *call)
{
    const char *const *const value = call->line.value;
    zc_options *const library = &call->library;

    /* Lines that scroll by show progress enough, and a meter would garble them. */
    const bool scrolls = chosen->streams && !value[OPTION_OUTPUT] && isatty(STDOUT_FILENO);
    call->meter = progress_meter_for(value[OPTION_PROGRESS],
                                     value[OPTION_QUIET] || (scrolls && !value[OPTION_PROGRESS]));
    library->progress = show_progress;
    library->progress_context = &call->meter;
    library->on_note = show_note;
    library->note_context = &call->meter;
    library->check = value[OPTION_CHECK] != NULL;
    library->checkpoint = value[OPTION_CHECKPOINT];
    library->like = value[OPTION_LIKE];

    const char *const interval = value[OPTION_CHECKPOINT_INTERVAL];
    if (interval && !library->checkpoint)
        return refuse("--checkpoint-interval needs --checkpoint FILE");
    if (interval && (!parse_real(&library->checkpoint_interval, interval, NULL) ||
                     library->checkpoint_interval < 0))
        return refuse("--checkpoint-interval '%s' is not a number of seconds, such as 60",
                      interval);
    if (interval && library->checkpoint_interval == 0)
        library->checkpoint_interval = 1e-9; /* the library reads 0 as its default */

    uint64_t threads = 0;
    const exit_code code =
        value[OPTION_THREADS]
            ? parse_within(&threads, "--threads", value[OPTION_THREADS], 1, ZC_MAX_THREADS)
            : EXIT_DONE;
    library->threads = (uint32_t)threads;
    return code;
}

static exit_code protect_inputs(const command *chosen, const invocation *call)
{
    const char *const named = call->line.value[OPTION_OUTPUT];
    const bool has_name = named && strcmp(named, "-") != 0;
    const char *const path = has_name ? named : "/dev/stdout";
    const zc_options *const library = &call->library;
    if (library->checkpoint && !call->line.value[OPTION_PART] &&
        zc_is_kept_for(path, library->checkpoint, library->check))
        return refuse("%s%s would replace the checkpoint, or a file that is kept for it; give the "
                      "two different names",
                      has_name ? "-o " : "", has_name ? path : "standard output");
    for (size_t i = 0; has_name && chosen->reads_files && i < call->line.count; i++)
        if (zc_same_file(path, call->line.arguments[i]))
            return refuse("-o %s would replace a file that is read; give it another name", path);
    const char *const through = call->line.value[OPTION_THROUGH];
    if (has_name && through && zc_same_file(path, through))
        return refuse("-o %s would replace the points; give it another name", path);
    return EXIT_DONE;
}

exit_code invoke(const command *chosen, invocation *call)
{
    const command_line *const line = &call->line;
    call->library = (zc_options){0};
    put_names_first(&call->line, chosen);
    if (check_loose_numbers(line, chosen) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    if (line->count < chosen->least_arguments)
        return refuse("%s needs more: zcubes %s %s", chosen->name, chosen->name, chosen->usage);
    if (line->count > chosen->most_arguments)
        return refuse("'%s' is one argument too many: zcubes %s %s",
                      line->arguments[chosen->most_arguments], chosen->name, chosen->usage);
    if (check_options(line, chosen->options | COMMON_OPTIONS, chosen->name) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    note_repeated_options(line);
    exit_code code = read_choices(chosen, call);
    if (code == EXIT_DONE)
        code = read_settings(chosen, call);
    if (code == EXIT_DONE)
        code = protect_inputs(chosen, call);

    /* The library writes a part itself. */
    if (code == EXIT_DONE)
        code =
            output_open(&call->out, line->value[OPTION_PART] ? NULL : line->value[OPTION_OUTPUT]);
    if (code != EXIT_DONE)
        return code;

    /* A signal must wait while there is work to save or a temporary file to remove. */
    if (call->library.checkpoint || (call->out.file.has_name && !chosen->reads_files))
        catch_signals();
    code = chosen->run(call);
    const exit_code closed =
        output_close(&call->out, code == EXIT_DONE || (code == EXIT_NO && call->keep_output));
    obey_signal();
    return closed != EXIT_DONE ? closed : code;
}
