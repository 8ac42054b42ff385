/* An error made early in an initial value problem grows like the dominant solution. Where that
   outgrows the solution sought, as for a recessive one, later pieces gain nothing from the bits
   that the inherited error has already covered. */

#include "arb_lode_resolvent/guess/drift.h"
#include "base/spoil.h"

/* Up to this accuracy a solve is too cheap to be worth shortening. */
#define LEAST_DRIFT_BITS 96

/* A piece keeps this many bits below the inherited error, besides the logarithm of the count. */
#define DRIFT_MARGIN_BITS 6

/* No piece is solved to fewer bits. */
#define LEAST_PIECE_BITS 24

#define NO_ERROR (-(CHEBFIX_MAX_EXP << 6))

static slong
size_of_vector(arb_srcptr v, slong p)
{
    slong size = NO_ERROR;

    for (slong j = 0; j < p; j++)
        size = FLINT_MAX(size, arf_abs_bound_lt_2exp_si(arb_midref(v + j)));
    return FLINT_MIN(size, CHEBFIX_MAX_EXP << 6);
}

void
resolvent_drift_init(drift_t drift, const resolvent_t state, slong bits)
{
    const slong p = state->sys->p, size = state->count * p;

    *drift = (drift_struct){.state = state, .bits = bits};
    if (bits <= LEAST_DRIFT_BITS || state->count == 1)
        return;

    arb_ptr rhs = _arb_vec_init(2 * size);
    arb_ptr weights = rhs + size;

    /* Values that no particular solution is likely to have. */
    for (slong i = 0; i < p; i++)
        arb_sqrt_ui(rhs + size - p + i, 2 + 3 * i, FLINT_BITS);
    resolvent_coupling_solve(weights, state->coupling, rhs);
    drift->growth = flint_malloc(2 * state->count * sizeof(slong));
    drift->error = drift->growth + state->count;
    for (slong k = 0; k < state->count; k++)
        drift->growth[k] = size_of_vector(weights + k * p, p);
    _arb_vec_clear(rhs, 2 * size);
}

void
resolvent_drift_clear(drift_t drift)
{
    flint_free(drift->growth);
}

slong
resolvent_drift_bits(drift_t drift, slong k, arb_srcptr start)
{
    const resolvent_struct * state = drift->state;
    const slong p = state->sys->p, before = k + (k > state->start ? -1 : 1);

    if (drift->growth == NULL)
        return drift->bits;

    const slong size =
        FLINT_MAX(size_of_vector(start, p), chebfix_log2_size(state->pieces[k]->g, p));
    const slong margin = DRIFT_MARGIN_BITS + (slong) FLINT_BIT_COUNT(state->count);

    drift->error[k] = size - drift->bits;
    if (k != state->start && drift->growth[before] > NO_ERROR)
        drift->error[k] = FLINT_MAX(drift->error[k], drift->error[before] + drift->growth[k] -
                                                         drift->growth[before]);

    const slong bits = FLINT_MAX(size - drift->error[k] + margin, LEAST_PIECE_BITS);

    return chebarb_spoiled_si(FLINT_MIN(bits, drift->bits), LEAST_PIECE_BITS, drift->bits);
}
