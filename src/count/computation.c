#include "count/computation.h"

#include <inttypes.h>
#include <string.h>

#include "base/error.h"
#include "count/request.h"
#include "count/worker.h"

enum { WHAT, IS_TABLE, BOX, FIRST = BOX + 3, LAST, METHOD }; /* the words of a job */

zc_status zc_computation_init(zc_computation *computation, const zc_job *job, zc_method method,
                              uint32_t part, uint32_t parts, zc_kernel kernel, zc_error *error)
{
    *computation = (zc_computation){*job, method};
    const zc_status status = zc_make_plan(&computation->plan, job, method, kernel, error);
    if (status != ZC_OK)
        return status;
    zc_divide_stages(&computation->plan, parts);
    zc_identity identity = {{[WHAT] = job->what, [IS_TABLE] = job->is_table, [METHOD] = method},
                            part,
                            parts,
                            computation->plan.tasks,
                            zc_sum_limbs(&computation->plan)};
    if (job->is_table) {
        identity.job[FIRST] = job->first;
        identity.job[LAST] = job->last;
    } else {
        memcpy(&identity.job[BOX], job->box.n, sizeof job->box.n);
    }
    return zc_state_init(&computation->state, &identity, error);
}

void zc_computation_clear(zc_computation *computation)
{
    zc_plan_clear(&computation->plan);
    zc_state_clear(&computation->state);
}

zc_status zc_job_in(zc_job *job, zc_method *method, const zc_header *header, const char *path,
                    zc_error *error)
{
    const uint64_t *const words = header->identity.job;
    *job = (zc_job){(zc_what)(uint8_t)words[WHAT],
                    words[IS_TABLE] != 0,
                    {{words[BOX], words[BOX + 1], words[BOX + 2]}},
                    words[FIRST],
                    words[LAST]};
    *method = (zc_method)(uint8_t)words[METHOD];
    if (!zc_method_name(*method) || zc_choose_method(method, job, NULL) != ZC_OK)
        return zc_fail(error, ZC_BAD_FILE, "%s holds a job that this zcubes does not know", path);
    return ZC_OK;
}

typedef struct {
    char text[200];
} job_name;

/* As the command would be given. */
static job_name name_of(const zc_job *job, zc_method method, const zc_identity *identity)
{
    char size[80], part[48] = "";
    const uint64_t *const n = job->box.n;
    if (job->is_table)
        snprintf(size, sizeof size, "%" PRIu64 " --from %" PRIu64, job->last, job->first);
    else if (n[0] == n[1] && n[1] == n[2])
        snprintf(size, sizeof size, "%" PRIu64, n[0]);
    else
        snprintf(size, sizeof size, "%" PRIu64 "x%" PRIu64 "x%" PRIu64, n[0], n[1], n[2]);
    if (identity->parts > 1)
        snprintf(part, sizeof part, " --part %" PRIu64 "/%" PRIu64, identity->part,
                 identity->parts);
    job_name name;
    snprintf(name.text, sizeof name.text, "%s %s %s --method %s%s",
             job->is_table ? "table" : "count", zc_what_name(job->what), size,
             zc_method_name(method), part);
    return name;
}

zc_status zc_check_same_job(const zc_computation *computation, const zc_header *header,
                            const char *path, zc_error *error)
{
    const zc_identity *const ours = &computation->state.identity;
    if (memcmp(ours, &header->identity, sizeof *ours) == 0)
        return ZC_OK;
    zc_job job;
    zc_method method;
    const zc_status status = zc_job_in(&job, &method, header, path, error);
    if (status != ZC_OK)
        return status;
    return zc_fail(error, ZC_BAD_FILE,
                   "%s is from another job: '%s', not '%s'; it is left as it is", path,
                   name_of(&job, method, &header->identity).text,
                   name_of(&computation->job, computation->method, ours).text);
}
