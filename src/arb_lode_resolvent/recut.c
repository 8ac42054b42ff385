/* What to do when bounds on fast modes are not enough: resolve their layers, or all of them. */

#include "arb_lode_resolvent/guess/layers.h"

/* Fast solutions are known to about this many bits, so more cannot help a singular coupling. */
#define FAST_BITS 40

int
resolvent_recut(chebarb_status * status, resolvent_t state, slong bits, const chebarb_job_t job)
{
    const int singular = *status != CHEBARB_SUCCESS && job->why->cause == CHEBARB_CAUSE_SINGULAR;
    const slong count = state->count;

    if (!resolvent_has_stiff_piece(state) || (*status != CHEBARB_SUCCESS && !singular) ||
        (singular && bits < FLINT_MIN(FAST_BITS, job->opt->max_prec)))
        return 0;

    cuts_struct * cuts = flint_calloc(count, sizeof(cuts_struct));
    int cut = resolvent_guess_layers(cuts, state, bits);

    /* A condition may feel a layer in a way that its bounds do not show, as an integral does. */
    if (singular && !cut && !state->ends_cut)
        cut = state->ends_cut = resolvent_guess_end_layers(cuts, state, bits);
    if (cut)
        *status = resolvent_repartition(state, cuts, resolvent_model_prec(state, bits), job);
    else if (singular)
    {
        state->sys->all_plain = 1;
        resolvent_drop_pieces(state);
    }
    for (slong k = 0; k < count; k++)
        if (cuts[k].at != NULL)
            _fmpq_vec_clear(cuts[k].at, cuts[k].count);
    flint_free(cuts);
    return cut ? *status == CHEBARB_SUCCESS : singular;
}
