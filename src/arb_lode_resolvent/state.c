#include "arb_lode_resolvent/resolvent.h"

/* Tasks between two reports of progress. */
#define BATCH 128

void
resolvent_init(resolvent_t state, const arb_lode_t ode)
{
    *state = (resolvent_struct){.start = COUPLING_NO_START};
    resolvent_system_init(state->sys, ode);
}

void
resolvent_drop_coupling(resolvent_t state)
{
    if (state->coupling != NULL)
        resolvent_coupling_clear(state->coupling);
    flint_free(state->coupling);
    state->coupling = NULL;
    state->basis_bits = 0;
}

void
resolvent_drop_sites(resolvent_t state)
{
    resolvent_drop_coupling(state);
    for (slong i = 0; i < state->sys->ode->num_probes && state->sites != NULL; i++)
    {
        arb_clear(state->sites[i].t);
        arb_clear(state->sites[i].weight);
    }
    flint_free(state->sites);
    state->sites = NULL;
    state->bits = 0;
}

void
resolvent_drop_pieces(resolvent_t state)
{
    resolvent_drop_sites(state);
    for (slong k = 0; k < state->count; k++)
        resolvent_piece_free(state->pieces[k]);
    flint_free(state->pieces);
    state->pieces = NULL;
    state->count = state->ends_cut = 0;
}

int
resolvent_has_stiff_piece(const resolvent_t state)
{
    for (slong k = 0; k < state->count; k++)
        if (state->pieces[k]->stiff != NULL)
            return 1;
    return 0;
}

void
resolvent_clear(resolvent_t state)
{
    resolvent_drop_pieces(state);
    resolvent_system_clear(state->sys);
}

typedef struct
{
    resolvent_task task;
    void * param;
    const chebarb_job_struct * job;
    slong first;
    chebarb_status status[BATCH];
    chebarb_reason_struct why[BATCH];
} batch_struct;

/* A task gets a job of its own, which keeps the time limit but does not call the user back. */
static void
run_task(slong i, void * param)
{
    batch_struct * batch = param;
    chebarb_job_struct job = *batch->job;

    job.why = batch->why + i;
    job.opt->progress = NULL;
    batch->status[i] = chebarb_job_expired(&job)
                           ? chebarb_job_tick(&job, "solving", 0, 0)
                           : batch->task(batch->first + i, batch->param, &job);
}

chebarb_status
resolvent_run(resolvent_task task, void * param, slong count, const char * stage,
              const chebarb_job_t job)
{
    if (count == 1)
        return task(0, param, job);

    chebarb_status status = CHEBARB_SUCCESS;
    batch_struct * batch = flint_malloc(sizeof *batch);

    batch->task = task;
    batch->param = param;
    batch->job = job;
    for (batch->first = 0; batch->first < count && status == CHEBARB_SUCCESS; batch->first += BATCH)
    {
        const slong size = FLINT_MIN(BATCH, count - batch->first);

        chebarb_parallel_for(run_task, batch, size);
        for (slong i = 0; i < size && status == CHEBARB_SUCCESS; i++)
            if (batch->status[i] != CHEBARB_SUCCESS)
                status = chebarb_fail(job->why, batch->why[i].cause, "%s", batch->why[i].message);
        if (status == CHEBARB_SUCCESS && stage != NULL)
            status = chebarb_job_tick(job, stage, batch->first + size, count);
    }
    flint_free(batch);
    return status;
}
