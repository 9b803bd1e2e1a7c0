/* A job and its plan as the words of a file's header, and back. */
#pragma once

#include "count/routes.h"

/* What to compute, and which share of it. */
typedef struct {
    const zc_request *request;
    zc_methods methods; /* the fastest does it, unless a file has the plan of another of them */
    uint64_t part, parts;
    const char *suffix; /* for the name of options->checkpoint */
} zc_assignment;

/* Makes the plan of a new run, and the header of its share. */
zc_status zc_plan_anew(zc_plan *plan, zc_header *header, const zc_assignment *assignment,
                       const zc_route *route, zc_error *error);

/* Reads a file's header into `saved`, and makes the plan that it means and the header to save it
 * with. ZC_BAD_FILE if this release does not know its job. */
zc_status zc_read_plan(zc_plan *plan, zc_header *header, zc_header *saved, const char *path,
                       zc_error *error);

/* The same, for a `saved` that has been read. */
zc_status zc_take_plan(zc_plan *plan, zc_header *header, zc_header *saved, const char *path,
                       zc_error *error);

/* Of a plan that was read. */
const zc_route *zc_route_of(const zc_plan *plan);

/* Makes a plan that was read that of the assignment. ZC_BAD_FILE, naming both, unless it has the
 * same job, but for a table's first term, one of the methods, and the same number of parts. */
zc_status zc_adopt_plan(zc_plan *plan, zc_header *header, const zc_assignment *assignment,
                        const char *path, zc_error *error);

/* Whether they ask for the same terms, in as many parts, by whatever method. */
bool zc_same_job(const zc_header *a, const zc_header *b);

/* Whether two headers that have their shares cut a job into the same tasks, and deal them alike. */
bool zc_same_plan(const zc_header *a, const zc_header *b);

/* As the command is given it, such as "count cubes 100 --method lines --part 2/3". */
typedef struct {
    char text[240];
} zc_job_name;

zc_job_name zc_name_of(const zc_request *request, zc_method method, uint64_t part, uint64_t parts);

/* ZC_BAD_FILE, for a file that has one job where another is wanted. */
zc_status zc_another_job(const char *path, zc_job_name its, zc_job_name wanted, zc_error *error);
