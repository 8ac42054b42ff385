/* Homogeneous solutions on each piece, and the system that couples them. */

#include "arb_lode_resolvent/guess/guess.h"
#include "arb_lode_resolvent/resolvent.h"
#include "arb_lode_resolvent/stiff.h"

/* Up to this many pieces keep their factored bands. */
#define KEPT_BANDS 4
/* More do while these take about this many bytes in all. */
#define KEPT_BYTES 0x1p20

/* Past this, the sum of a curve's coefficients is so far above its size that it costs bits. */
#define SHORT_LENGTH_BITS 14

slong
resolvent_local_bits(const piece_t piece, slong bits)
{
    const slong length_bits = (slong) FLINT_BIT_COUNT(piece->phi->length);

    return bits + 2 * piece->condition + arb_lode_depth(piece->lo, piece->hi) +
           FLINT_MAX(0, length_bits - SHORT_LENGTH_BITS);
}

void
resolvent_release_band(const resolvent_t state, piece_t piece)
{
    band_struct * band = piece->stiff != NULL ? piece->stiff->blocks->own->band : piece->band;
    const double entries = (double) band->alloc * (double) (band->height + band->stride);

    if (state->count > KEPT_BANDS && (double) state->count * entries * sizeof(double) > KEPT_BYTES)
        resolvent_band_clear(band);
}

static void
set_column(arb_mat_t m, slong j, arb_srcptr column)
{
    for (slong i = 0; i < arb_mat_nrows(m); i++)
        arb_set(arb_mat_entry(m, i, j), column + i);
}

/* Enters the j-th basis curve of piece k in the coupling, whose links say right end - left end. */
static void
enter(const resolvent_t state, slong k, slong j)
{
    const piece_struct * piece = state->pieces[k];
    const slong p = piece->p;
    arb_ptr column = _arb_vec_init(p);

    resolvent_apply_conditions(column, state, k, piece->basis + j,
                               state->basis_bits + MODEL_GUARD_BITS);
    set_column(state->coupling->rows + k, j, column);
    if (k + 1 < state->count)
    {
        resolvent_state_at(column, piece, piece->basis + j, 1);
        set_column(state->coupling->lo + k, j, column);
    }
    if (k > 0)
    {
        resolvent_state_at(column, piece, piece->basis + j, -1);
        _arb_vec_neg(column, column, p);
        set_column(state->coupling->hi + k - 1, j, column);
    }
    _arb_vec_clear(column, p);
}

static chebarb_status
basis_task(slong k, void * param, const chebarb_job_t job)
{
    const resolvent_struct * state = param;
    piece_struct * piece = state->pieces[k];
    const slong p = piece->p, bits = resolvent_local_bits(piece, state->basis_bits);
    chebarb_status status = CHEBARB_SUCCESS;
    arb_ptr start = _arb_vec_init(p + 1);
    arb_srcptr centre = start + p;

    if (piece->basis_bits < bits)
    {
        for (slong j = 0; j < resolvent_stiff_slow_size(piece) && status == CHEBARB_SUCCESS; j++)
        {
            resolvent_guess_basis_start(start, piece, j);
            status = resolvent_solve_piece(piece->basis + j, piece, state->sys, NULL, centre, start,
                                           bits, job);
        }
        piece->basis_bits = status == CHEBARB_SUCCESS ? bits : 0;
    }
    for (slong j = 0; j < p && status == CHEBARB_SUCCESS; j++)
        enter(state, k, j);
    resolvent_release_band(state, piece);
    _arb_vec_clear(start, p + 1);
    return status;
}

chebarb_status
resolvent_couple(resolvent_t state, slong bits, const chebarb_job_t job)
{
    if (state->basis_bits >= bits)
        return CHEBARB_SUCCESS;
    resolvent_drop_coupling(state);
    state->basis_bits = bits;
    state->coupling = flint_malloc(sizeof(coupling_struct));
    resolvent_coupling_init(state->coupling, state->sys->p, state->count);
    state->coupling->crude = resolvent_has_stiff_piece(state);

    chebarb_status status =
        resolvent_run(basis_task, state, state->count, "solving the homogeneous equation", job);

    if (status == CHEBARB_SUCCESS &&
        !resolvent_coupling_factor(state->coupling, state->start, bits + MODEL_GUARD_BITS))
        status = chebarb_fail(
            job->why, CHEBARB_CAUSE_SINGULAR,
            "the problem is possibly singular: at %ld bits the conditions do not determine one "
            "solution; check them, or ask for more precision",
            (long) bits);
    if (status != CHEBARB_SUCCESS)
        resolvent_drop_coupling(state);
    return status;
}
