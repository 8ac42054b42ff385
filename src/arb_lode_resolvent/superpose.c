/* The problem's solution, as a particular solution on each piece plus a combination of its basis;
   see doc/proofs/resolvent.rst, "superposition". */

#include "arb_lode_resolvent/guess/drift.h"
#include "arb_lode_resolvent/stiff.h"

/* Initial value problems report progress once in so many pieces. */
#define TICK_PERIOD 64

/* Bits kept in a response to an uncertain value. */
#define RESPONSE_BITS 64

/* Uncertain equations get the sharp solve if count^2 p^3 is at most this: a second's work. */
#define SHARP_WORK 2e6

typedef struct
{
    resolvent_struct * state;
    slong bits, prec, round, rounds;
    arb_ptr values;  /* of the conditions */
    mag_ptr spread;  /* radii taken out of the values */
    arb_ptr c;       /* the basis curves' weights, piece after piece */
    slong uncertain; /* the condition whose response is in c */
} superposition_struct;

typedef superposition_struct superposition_t[1];

/* Evaluates the conditions' values, and sets aside each radius that would be felt. */
static void
load_values(superposition_t sum)
{
    const arb_lode_struct * ode = sum->state->sys->ode;

    for (slong i = 0; i < ode->num_conditions; i++)
    {
        arb_expr_get_arb(sum->values + i, ode->values + i, sum->prec);
        if (arb_expr_is_uncertain(ode->values + i) &&
            arb_rel_accuracy_bits(sum->values + i) < sum->prec)
            mag_swap(sum->spread + i, arb_radref(sum->values + i));
    }
}

static chebarb_status
out_of_range(const chebarb_job_t job)
{
    return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT, "the solution's size passes 2^(2^40)");
}

/* Solves on piece k from an unscaled state at t. The drift is NULL unless marching. */
static chebarb_status
solve_from(const superposition_t sum, slong k, const arb_t t, arb_ptr start, drift_struct * drift,
           const chebarb_job_t job)
{
    piece_struct * piece = sum->state->pieces[k];

    for (slong j = 0; j < piece->p; j++)
    {
        arb_mul_2exp_si(start + j, start + j, -piece->scale[j]);
        if (!arf_is_finite(arb_midref(start + j)) ||
            arf_cmpabs_2exp_si(arb_midref(start + j), CHEBFIX_MAX_EXP) > 0)
            return out_of_range(job);
    }

    const slong bits = drift != NULL ? resolvent_drift_bits(drift, k, start) : sum->bits;
    const chebarb_status status =
        resolvent_solve_piece(piece->solution, piece, sum->state->sys, piece->g, t, start,
                              resolvent_local_bits(piece, bits), job);

    resolvent_release_band(sum->state, piece);
    return status;
}

/* Starts at the centre from 0, or from the solution of an earlier round. */
static chebarb_status
particular_task(slong k, void * param, const chebarb_job_t job)
{
    const superposition_struct * sum = param;
    const piece_struct * piece = sum->state->pieces[k];
    arb_ptr start = _arb_vec_init(piece->p + 1);

    if (sum->round > 0)
        resolvent_state_at(start, piece, piece->solution, 0);

    const chebarb_status status = solve_from(sum, k, start + piece->p, start, NULL, job);

    _arb_vec_clear(start, piece->p + 1);
    return status;
}

/* Near the state that the initial conditions give. */
static void
initial_state(arb_ptr res, const superposition_t sum)
{
    const system_struct * sys = sum->state->sys;
    arb_mat_t weights, values;

    arb_mat_init(weights, sys->p, sys->p);
    arb_mat_init(values, sys->p, 1);
    for (slong i = 0; i < sys->ode->num_probes; i++)
    {
        const arb_lode_probe_struct * probe = sys->ode->probes + i;
        arb_ptr entry = arb_mat_entry(weights, probe->condition,
                                      system_component(sys, probe->unknown, probe->derivative));

        arb_add(entry, entry, sum->state->sites[i].weight, sum->prec);
    }
    for (slong i = 0; i < sys->p; i++)
        arb_set(arb_mat_entry(values, i, 0), sum->values + i);
    if (arb_mat_approx_solve(values, weights, values, sum->prec))
        for (slong i = 0; i < sys->p; i++)
            arb_set(res + i, arb_mat_entry(values, i, 0));
    arb_mat_clear(weights);
    arb_mat_clear(values);
}

/* Makes the particular solutions nearly the answer, piece after piece from the starting point. The
   bases then only carry errors, and need few bits. */
static chebarb_status
march(const superposition_t sum, const chebarb_job_t job)
{
    const resolvent_struct * state = sum->state;
    const slong p = state->sys->p;
    arb_ptr start = _arb_vec_init(p + 1);
    arb_ptr t = start + p;
    slong done = 0;
    drift_t drift;

    resolvent_drift_init(drift, state, sum->bits);
    initial_state(start, sum);
    arb_get_mid_arb(t, state->sites->t);

    chebarb_status status = solve_from(sum, state->start, t, start, drift, job);

    for (int side = -1; side <= 1; side += 2)
        for (slong k = state->start + side; 0 <= k && k < state->count && status == CHEBARB_SUCCESS;
             k += side)
        {
            resolvent_state_at(start, state->pieces[k - side], state->pieces[k - side]->solution,
                               side);
            arb_set_si(t, -side);
            status = solve_from(sum, k, t, start, drift, job);
            if (status == CHEBARB_SUCCESS && ++done % TICK_PERIOD == 0)
                status = chebarb_job_tick(job, "solving", done, state->count);
        }
    resolvent_drift_clear(drift);
    _arb_vec_clear(start, p + 1);
    return status;
}

/* Finds the weights that close the particular solutions' jumps and meet the conditions. */
static void
find_weights(superposition_t sum)
{
    const resolvent_struct * state = sum->state;
    const slong p = state->sys->p, size = state->count * p;
    arb_ptr rhs = _arb_vec_init(size + p);
    arb_ptr miss = rhs + size - p, end = rhs + size;

    for (slong k = 0; k < state->count; k++)
    {
        resolvent_apply_conditions(miss, state, k, state->pieces[k]->solution, sum->prec);
        if (k + 1 == state->count)
            break;
        resolvent_state_at(rhs + k * p, state->pieces[k + 1], state->pieces[k + 1]->solution, -1);
        resolvent_state_at(end, state->pieces[k], state->pieces[k]->solution, 1);
        _arb_vec_sub(rhs + k * p, rhs + k * p, end, p, sum->prec);
    }
    _arb_vec_sub(miss, sum->values, miss, p, sum->prec);
    if (sum->round == sum->rounds - 1 && state->sys->uncertain &&
        (double) size * (double) size * (double) p <= SHARP_WORK)
        resolvent_coupling_solve_sharp(sum->c, state->coupling, rhs);
    else
        resolvent_coupling_solve(sum->c, state->coupling, rhs);
    _arb_vec_clear(rhs, size + p);
}

/* y += sum_j c_j basis_j, to `bits` bits of the largest term; returns 0 if a weight is out of
 * range. */
static int
add_basis(curve_t y, const piece_t piece, arb_srcptr c, slong bits)
{
    const slong p = piece->p;
    chebfix_struct * weights = chebfix_vec_init(p);
    slong size = chebfix_log2_size(y->value, p);
    int fits = 1;

    for (slong j = 0; j < p; j++)
    {
        fits &= chebfix_set_arb(weights + j, c + j, bits);
        size = FLINT_MAX(size, chebfix_log2(weights[j].norm) +
                                   chebfix_log2_size(piece->basis[j].value, p));
    }
    for (slong j = 0; j < p; j++)
        resolvent_curve_addmul(y, piece->basis + j, weights + j, p, size - bits);
    chebfix_vec_clear(weights, p);
    return fits;
}

static chebarb_status
combine_task(slong k, void * param, const chebarb_job_t job)
{
    const superposition_struct * sum = param;
    piece_struct * piece = sum->state->pieces[k];
    arb_ptr c = sum->c + k * piece->p;

    if (piece->stiff != NULL)
        _arb_vec_set(piece->stiff->weights, c, piece->p);
    for (slong j = 0; j < piece->p && sum->state->start != COUPLING_NO_START; j++)
    {
        arb_get_mag(arb_radref(c + j), c + j);
        arf_zero(arb_midref(c + j));
    }
    return add_basis(piece->solution, piece, c, resolvent_local_bits(piece, sum->bits) + 16)
               ? CHEBARB_SUCCESS
               : out_of_range(job);
}

/* Widens the solution by one value's radius times the true size of the response to that value. */
static chebarb_status
widen_task(slong k, void * param, const chebarb_job_t job)
{
    const superposition_struct * sum = param;
    piece_struct * piece = sum->state->pieces[k];
    const slong p = piece->p;
    curve_t response;
    mag_t size;

    resolvent_curve_init(response, p);
    mag_init(size);

    const int fits =
        add_basis(response, piece, sum->c + k * p, RESPONSE_BITS + 2 * piece->condition);

    for (slong i = 0; i < 2 * p; i++) /* the values, then the slopes */
    {
        chebfix_tighten(response->value + i);
        chebfix_bound(size, response->value + i);
        mag_addmul(piece->solution->value[i].err, size, sum->spread + sum->uncertain);
    }
    resolvent_curve_clear(response, p);
    mag_clear(size);
    return fits ? CHEBARB_SUCCESS : out_of_range(job);
}

static chebarb_status
add_spread(superposition_t sum, slong condition, const chebarb_job_t job)
{
    const slong p = sum->state->sys->p, size = sum->state->count * p;
    arb_ptr rhs = _arb_vec_init(size);

    arb_one(rhs + size - p + condition);
    resolvent_coupling_solve(sum->c, sum->state->coupling, rhs);
    _arb_vec_clear(rhs, size);
    sum->uncertain = condition;
    return resolvent_run(widen_task, sum, sum->state->count, "bounding the values' effect", job);
}

chebarb_status
resolvent_superpose(resolvent_t state, slong bits, const chebarb_job_t job)
{
    const slong p = state->sys->p;
    superposition_t sum = {{.state = state, .bits = bits, .prec = bits + MODEL_GUARD_BITS}};
    chebarb_status status = CHEBARB_SUCCESS;

    sum->values = _arb_vec_init(p);
    sum->spread = _mag_vec_init(p);
    sum->c = _arb_vec_init(state->count * p);
    load_values(sum);

    /* Radii in the equations act on each term of a sum, so a second round makes the particular
       solutions nearly the answer, as marching does at once. */
    const int marching = state->start != COUPLING_NO_START;

    sum->rounds = state->sys->uncertain && !marching ? 2 : 1;

    for (; sum->round < sum->rounds && status == CHEBARB_SUCCESS; sum->round++)
    {
        status = marching ? march(sum, job)
                          : resolvent_run(particular_task, sum, state->count, "solving", job);
        if (status != CHEBARB_SUCCESS)
            break;
        find_weights(sum);
        status = resolvent_run(combine_task, sum, state->count, "combining", job);
    }
    for (slong i = 0; i < p && status == CHEBARB_SUCCESS; i++)
        if (!mag_is_zero(sum->spread + i))
            status = add_spread(sum, i, job);

    _arb_vec_clear(sum->values, p);
    _mag_vec_clear(sum->spread, p);
    _arb_vec_clear(sum->c, state->count * p);
    return status;
}
