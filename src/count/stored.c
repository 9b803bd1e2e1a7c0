#include "count/stored.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "count/methods/lines/lines.h"
#include "count/methods/sheets/sheets.h"
#include "count/version_1.h"
#include "run/store.h"

enum { WHAT, IS_TABLE, BOX, FIRST = BOX + 3, LAST, METHOD };                   /* of a job */
enum { TASK, SHAPE, LOWER, UPPER, SCALE, TASKS, TASK_COST, WORDS_OF_A_STAGE }; /* of a stage */

enum { WITHIN_SHIFT = 8, UP_TO_SHIFT = 16 }; /* in the word WHAT */

/* Release 1.1.0 reads only the low byte of that word, but refuses every revision but 1. */
static uint64_t revision_of(const zc_request *request)
{
    return request->job.within || request->job.up_to ? 2 : 1;
}

/* As the caller gives it: an A-number implies its own grid and equivalence. */
static zc_job as_given(const zc_request *request)
{
    const zc_job *const job = &request->job;
    return request->sequence->is_oeis
               ? (zc_job){job->what, job->is_table, job->box, job->first, job->last}
               : *job;
}

static void put_job(uint64_t words[ZC_JOB_WORDS], const zc_request *request, zc_method method)
{
    const zc_job job = as_given(request);
    memset(words, 0, ZC_JOB_WORDS * sizeof *words);
    words[WHAT] = job.what | job.within << WITHIN_SHIFT | job.up_to << UP_TO_SHIFT;
    words[IS_TABLE] = job.is_table;
    words[METHOD] = method;
    if (job.is_table) {
        words[FIRST] = job.first;
        words[LAST] = job.last;
    } else {
        memcpy(&words[BOX], job.box.n, sizeof job.box.n);
    }
}

static zc_job job_of(const uint64_t words[ZC_JOB_WORDS])
{
    return (zc_job){(zc_what)(uint8_t)words[WHAT],
                    words[IS_TABLE] != 0,
                    {{words[BOX], words[BOX + 1], words[BOX + 2]}},
                    words[FIRST],
                    words[LAST],
                    (zc_within)(uint8_t)(words[WHAT] >> WITHIN_SHIFT),
                    (zc_up_to)(uint8_t)(words[WHAT] >> UP_TO_SHIFT)};
}

/* Its place in the algorithm's list; or, for NULL, the length of that. */
static uint64_t number_of(const zc_task *task, const zc_algorithm *algorithm)
{
    uint64_t number = 0;
    while (algorithm->tasks[number] && algorithm->tasks[number] != task)
        number++;
    ZC_ASSERT(algorithm->tasks[number] == task);
    return number;
}

static zc_status make_header(zc_header *header, const zc_plan *plan, uint64_t part, uint64_t parts,
                             zc_error *error)
{
    const bool neighbours = plan->has_histogram && plan->algorithm->neighbouring_parts;
    *header =
        (zc_header){.version = plan->is_packed ? ZC_PACKED_FORMAT : ZC_PLAIN_FORMAT,
                    .part = part,
                    .parts = parts,
                    .tasks = plan->tasks,
                    .limbs = zc_sum_limbs(plan),
                    .revision = revision_of(&plan->request),
                    .plan_words = plan->stage_count * WORDS_OF_A_STAGE,
                    .plan = calloc(plan->stage_count + 1, WORDS_OF_A_STAGE * sizeof(uint64_t))};
    if (plan->failed || !header->plan)
        return zc_out_of_memory(error);
    header->share = zc_share_of(plan, neighbours, part, parts);
    put_job(header->job, &plan->request, plan->method);
    for (size_t i = 0; i < plan->stage_count; i++) {
        const zc_stage *const stage = &plan->stages[i];
        const uint64_t words[WORDS_OF_A_STAGE] = {[TASK] = number_of(stage->task, plan->algorithm),
                                                  [SHAPE] = stage->shape->id,
                                                  [LOWER] = (uint64_t)stage->bounds.first,
                                                  [UPPER] = (uint64_t)stage->bounds.last,
                                                  [SCALE] = (uint64_t)stage->scale,
                                                  [TASKS] = stage->tasks,
                                                  [TASK_COST] = stage->task_cost};
        memcpy(header->plan + i * WORDS_OF_A_STAGE, words, sizeof words);
    }
    return ZC_OK;
}

zc_status zc_plan_anew(zc_plan *plan, zc_header *header, const zc_assignment *assignment,
                       const zc_route *route, zc_error *error)
{
    *plan = zc_plan_for(assignment->request, route->algorithm, route->method);
    plan->is_packed = zc_adds_in_place(plan);
    for (uint32_t i = 0; zc_nth_shape(&plan->request, i); i++)
        plan->algorithm->plan(plan, zc_nth_shape(&plan->request, i));
    zc_cut_stages(plan, assignment->parts);
    return make_header(header, plan, assignment->part, assignment->parts, error);
}

const zc_route *zc_route_of(const zc_plan *plan)
{
    const zc_method method = plan->algorithm == &zc_sheets ? ZC_METHOD_SHEETS : plan->method;
    return zc_fastest(zc_methods_named(method), &plan->request, ZC_KERNEL_AUTO);
}

static bool take_job(zc_plan *plan, const zc_header *saved)
{
    zc_request request = {job_of(saved->job), .is_kept = true};
    const zc_method method = (zc_method)(uint8_t)saved->job[METHOD];
    if (saved->job[WHAT] >> UP_TO_SHIFT > UINT8_MAX || method == ZC_METHOD_AUTO ||
        !zc_method_name(method) || zc_read_request(&request, NULL) != ZC_OK)
        return false;
    const zc_route *const route = zc_fastest(zc_methods_named(method), &request, ZC_KERNEL_AUTO);
    if (!route)
        return false;
    *plan = zc_plan_for(&request, route->algorithm, method);

    /* Release 1.1.0 stored sheets under the name of lines, whose kinds of task they extend. */
    for (uint64_t i = 0; i < saved->plan_words && plan->algorithm == &zc_lines;
         i += WORDS_OF_A_STAGE)
        if (saved->plan[i + TASK] >= number_of(NULL, &zc_lines))
            plan->algorithm = &zc_sheets;
    plan->is_packed = saved->version == ZC_PACKED_FORMAT;
    return (!plan->is_packed || zc_adds_in_place(plan)) &&
           (saved->version == 1 ? zc_version_1_takes(&request, method)
                                : saved->revision == revision_of(&request));
}

static bool take_stage(zc_plan *plan, const uint64_t words[WORDS_OF_A_STAGE], uint64_t all_tasks)
{
    const zc_sequence *const sequence = plan->request.sequence;
    if (words[TASK] >= number_of(NULL, plan->algorithm) ||
        words[SHAPE] - sequence->first_shape >= sequence->shapes || words[TASKS] < 1 ||
        words[TASKS] > all_tasks || words[SCALE] > (uint64_t)plan->request.room.along[2] + 1)
        return false;
    zc_stage stage = {plan->algorithm->tasks[words[TASK]],
                      zc_shape_of((zc_what)words[SHAPE]),
                      {{(int64_t)words[LOWER], (int64_t)words[UPPER]}},
                      (int64_t)words[SCALE]};
    zc_number_tasks(plan, &stage, words[TASKS], words[TASK_COST]);
    zc_add_stage(plan, stage, (zc_effort){0});
    return true;
}

zc_status zc_take_plan(zc_plan *plan, zc_header *header, zc_header *saved, const char *path,
                       zc_error *error)
{
    zc_status status = ZC_OK;
    bool sound = saved->plan_words % WORDS_OF_A_STAGE == 0 && take_job(plan, saved);
    if (sound && saved->version == 1)
        zc_plan_as_version_1(plan, saved->parts);
    for (uint64_t i = 0; i < saved->plan_words && sound; i += WORDS_OF_A_STAGE)
        sound = take_stage(plan, saved->plan + i, saved->tasks);
    if (sound)
        status = make_header(header, plan, saved->part, saved->parts, error);
    if (saved->version == 1)
        saved->share = header->share;
    header->share = saved->share;
    if (status == ZC_OK &&
        !(sound && header->tasks == saved->tasks && header->limbs == saved->limbs))
        return zc_fail(error, ZC_BAD_FILE, "%s holds a job that this zcubes does not know", path);
    return status;
}

zc_status zc_read_plan(zc_plan *plan, zc_header *header, zc_header *saved, const char *path,
                       zc_error *error)
{
    const zc_status status = zc_read_header(saved, path, error);
    return status == ZC_OK ? zc_take_plan(plan, header, saved, path, error) : status;
}

bool zc_same_job(const zc_header *a, const zc_header *b)
{
    return a->parts == b->parts && memcmp(a->job, b->job, METHOD * sizeof *a->job) == 0;
}

zc_status zc_adopt_plan(zc_plan *plan, zc_header *header, const zc_assignment *assignment,
                        const char *path, zc_error *error)
{
    const zc_methods methods = assignment->methods;
    zc_header ours = {.parts = assignment->parts};
    put_job(ours.job, assignment->request, plan->method);
    header->job[FIRST] = ours.job[FIRST];
    if (!zc_same_job(header, &ours) ||
        !(methods >> zc_route_of(plan)->method & 1 || methods == zc_methods_named(plan->method)))
        return zc_another_job(
            path, zc_name_of(&plan->request, plan->method, header->part, header->parts),
            zc_name_of(assignment->request,
                       zc_fastest(methods, assignment->request, ZC_KERNEL_AUTO)->method,
                       assignment->part, assignment->parts),
            error);
    plan->request = *assignment->request;
    if (header->part != assignment->part)
        header->share = zc_share_of(plan, header->share.step == 1, assignment->part, header->parts);
    header->part = assignment->part;
    return ZC_OK;
}

bool zc_same_plan(const zc_header *a, const zc_header *b)
{
    return a->version == b->version && a->job[METHOD] == b->job[METHOD] &&
           a->share.step == b->share.step && a->plan_words == b->plan_words &&
           memcmp(a->plan, b->plan, a->plan_words * sizeof *a->plan) == 0;
}

zc_job_name zc_name_of(const zc_request *request, zc_method method, uint64_t part, uint64_t parts)
{
    const zc_job given = as_given(request), *const job = &given;
    const uint64_t *const n = job->box.n;
    char size[80], share[56] = "";
    if (job->is_table)
        snprintf(size, sizeof size, "%" PRIu64 " --from %" PRIu64, job->last, job->first);
    else if (n[0] == n[1] && n[1] == n[2])
        snprintf(size, sizeof size, "%" PRIu64, n[0]);
    else
        snprintf(size, sizeof size, "%" PRIu64 "x%" PRIu64 "x%" PRIu64, n[0], n[1], n[2]);
    if (parts > 1)
        snprintf(share, sizeof share, " --part %" PRIu64 "/%" PRIu64, part, parts);
    const bool is_named = method != ZC_METHOD_AUTO;
    zc_job_name name;
    snprintf(name.text, sizeof name.text, "%s %s %s%s%s%s%s%s%s%s",
             job->is_table ? "table" : "count", zc_what_name(job->what), size,
             job->within ? " --within " : "", job->within ? zc_within_name(job->within) : "",
             job->up_to ? " --up-to " : "", job->up_to ? zc_up_to_name(job->up_to) : "",
             is_named ? " --method " : "", is_named ? zc_method_name(method) : "", share);
    return name;
}

zc_status zc_another_job(const char *path, zc_job_name its, zc_job_name wanted, zc_error *error)
{
    return zc_fail(error, ZC_BAD_FILE,
                   "%s is from another job: '%s', not '%s'; it is left as it is", path, its.text,
                   wanted.text);
}
