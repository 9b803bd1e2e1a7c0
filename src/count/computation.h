/* A request on its route. If that plans, it has a plan and a state too: what is computed, saved and
 * merged. If it answers, all is done as it is read out. */
#pragma once

#include "count/stored.h"
#include "run/budget.h"
#include "run/claim.h"

typedef struct {
    zc_request request;
    const zc_route *route;
    zc_plan plan; /* for the request of all orientations, where the route goes by the remainder */
    zc_state state;
    char *checkpoint; /* NULL if there is none */
    zc_claim claim;
    bool is_resumed;
    zc_header saved; /* of the file that gave the plan */
} zc_computation;

/* Claims the checkpoint, refuses it if it is damaged or foreign, and takes the plan from it, from
 * options->like, or from the fastest route, of which there must be one. It computes and saves
 * nothing. The computation starts zeroed, and is cleared even if this fails. */
zc_status zc_computation_open(zc_computation *computation, const zc_assignment *ours,
                              const zc_options *options, zc_error *error);

/* Fits the plan to this machine, and adds its memory to the budget, which the caller checks before
 * anything runs. options->kernel is not ZC_KERNEL_AUTO. */
zc_status zc_computation_prepare(zc_computation *computation, zc_budget *budget,
                                 const zc_options *options, zc_error *error);

/* Does the tasks that the checkpoint lacks. */
zc_status zc_computation_run(zc_computation *computation, const zc_options *options,
                             zc_error *error);

/* Gives a table's histogram its scales, once the sum holds every task. */
zc_status zc_computation_finish(zc_computation *computation, const zc_options *options,
                                zc_error *error);

/* Hands the finished answer to the sink; a table's from the term `first` on. */
zc_status zc_computation_give(const zc_computation *computation, uint64_t first,
                              const zc_sink *sink, const zc_options *options, zc_error *error);

/* Harmless on a zeroed one. */
void zc_computation_clear(zc_computation *computation);
