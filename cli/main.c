/* The zcubes command: finds the subcommand, or prints help. */
#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/resource.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "array.h"
#include "commands/invoke.h"
#include "common/advice.h"
#include "common/streams.h"

static const command *const commands[] = {
    &count_command,  &table_command,     &estimate_command,  &list_command,
    &find_command,   &classes_command,   &rotations_command, &nearest_command,
    &planes_command, &construct_command, &inspect_command,   &compose_command,
    &verify_command, &merge_command,     &draw_command,      &plot_command};

static const char *command_name(uint32_t index)
{
    return index < ZC_LENGTH(commands) ? commands[index]->name : NULL;
}

static void print_options(output *out, option_set set)
{
    for (uint32_t i = 0; i < OPTIONS; i++)
        if (set >> i & 1)
            output_print(out, "%s\n", option_help(i).text);
}

static void print_overview(output *out)
{
    output_print(
        out,
        "Usage: zcubes COMMAND [ARGUMENTS] [OPTIONS]\n\n"
        "Counts, lists, classifies and draws the cubes, and the other regular figures, whose\n"
        "vertices are integer points of {0..n}^3. n is the largest coordinate.\n\nCommands:\n");
    for (size_t i = 0; i < ZC_LENGTH(commands); i++)
        output_print(out, "  %-11s%s\n", commands[i]->name, commands[i]->summary);
    output_print(out, "\nOptions of every command:\n");
    print_options(out, BASIC_OPTIONS);
    output_print(out, "\nExamples:\n"
                      "  zcubes count 100\n"
                      "  zcubes table tetrahedra 1e4 -o tetrahedra.txt\n"
                      "  zcubes classes 3 | zcubes draw -o cube.svg\n\n"
                      "Numbers may be written 1000000, 1e6, 10^6, 1_000_000 or 1,000,000.\n"
                      "Exit codes: 0 done, 1 the answer is no, 2 bad input, 3 the run failed.\n"
                      "'zcubes COMMAND --help' tells more.\n");
}

/* As a power of ten where it is one. */
static void print_limit(output *out, uint64_t limit)
{
    uint32_t zeros = 0;
    uint64_t rest = limit;
    for (; rest > 1 && rest % 10 == 0; rest /= 10)
        zeros++;
    if (rest == 1)
        output_print(out, "10^%-3" PRIu32, zeros);
    else if (rest == 0)
        output_print(out, "%-6s", "-");
    else
        output_print(out, "%-6" PRIu64, limit);
}

static void print_methods(output *out)
{
    const zc_job kinds[] = {{ZC_SOLIDS},
                            {ZC_SOLIDS, true},
                            {ZC_SOLIDS, false, {{1, 2, 3}}},
                            {ZC_POLYGONS},
                            {ZC_POLYGONS, true}};
    output_print(out, "Methods, and their limits:\n"
                      "          of solids         of polygons\n"
                      "          count table box   count table\n");
    for (zc_method method = ZC_METHOD_AUTO; zc_method_name(method); method++) {
        output_print(out, "  %-8s", zc_method_name(method));
        for (size_t i = 0; i < ZC_LENGTH(kinds); i++)
            print_limit(out, zc_method_limit(method, &kinds[i]));
        output_print(out, "%s\n", zc_method_summary(method));
    }
    output_print(out, "\n");
}

static void print_help(output *out, const command *chosen)
{
    output_print(out, "Usage: zcubes %s %s [OPTIONS]\n\n%c%s.\n\n%s\n", chosen->name, chosen->usage,
                 chosen->summary[0] - 'a' + 'A', chosen->summary + 1, chosen->details);
    if (chosen->options & WITH(METHOD))
        print_methods(out);
    output_print(out, "Options:\n");
    print_options(out, (chosen->options | BASIC_OPTIONS) & ~WITH(VERSION));
}

/* GMP cannot report that memory ran out, and by default aborts. */
static void *checked(void *block)
{
    if (!block)
        _Exit(out_of_memory());
    return block;
}

static void *allocate(size_t size)
{
    return checked(malloc(size));
}

static void *reallocate(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return checked(realloc(block, size));
}

/* glibc reserves 64 MB for each thread that allocates, and keeps large blocks that were freed
 * unless its threshold is fixed. Limits on address space count both. */
static void spare_address_space(void)
{
#ifdef M_ARENA_MAX
    struct rlimit all, data;
    if (getrlimit(RLIMIT_AS, &all) == 0 && getrlimit(RLIMIT_DATA, &data) == 0 &&
        (all.rlim_cur != RLIM_INFINITY || data.rlim_cur != RLIM_INFINITY)) {
        mallopt(M_ARENA_MAX, 1);
        mallopt(M_MMAP_THRESHOLD, 128 << 10);
    }
#endif
}

static const char *next_argument(command_line *line)
{
    if (line->count == 0)
        return NULL;
    line->count--;
    return *line->arguments++;
}

static bool is_word(const char *word, const char *wanted)
{
    return word && strcasecmp(word, wanted) == 0;
}

static exit_code dispatch(invocation *call)
{
    command_line *const line = &call->line;
    const char *name = next_argument(line);
    bool wants_help = line->value[OPTION_HELP] || is_word(name, "help");
    if (is_word(name, "help"))
        name = next_argument(line);
    const int32_t index = name ? find_word(name, command_name) : -1;
    const command *const chosen = index >= 0 ? commands[index] : NULL;
    if (line->unknown)
        return refuse_option(line->unknown,
                             chosen ? chosen->options | COMMON_OPTIONS : ~(option_set)0);
    wants_help |=
        chosen && !chosen->reads_files && line->count == 1 && is_word(line->arguments[0], "help");
    if (line->value[OPTION_VERSION] || is_word(name, "version"))
        output_print(&call->out, "zcubes %s (kernel %s)\n", zc_version(),
                     zc_kernel_name(zc_best_kernel()));
    else if (name && !chosen)
        return refuse_command(name, line, command_name);
    else if (!wants_help)
        return chosen ? invoke(chosen, call)
                      : refuse("no command; try 'zcubes count 100', or 'zcubes --help'");
    else if (chosen)
        print_help(&call->out, chosen);
    else
        print_overview(&call->out);
    return output_close(&call->out, true);
}

int main(int argc, char **argv)
{
    static invocation call;
    prepare_streams();
    spare_address_space();
    mp_set_memory_functions(allocate, reallocate, NULL);
    output_open(&call.out, NULL);
    const exit_code code =
        split_command_line(&call.line, argv + 1, argc > 0 ? (size_t)argc - 1 : 0);
    return (int)(code == EXIT_DONE ? dispatch(&call) : code);
}
