/* Takes Newton steps of growing accuracy, until a proved solution meets the driver's request. */

#include "arb_chebfun/internal.h"
#include "arb_nlode/guess/guess.h"
#include "arb_nlode/newton.h"

/* Bits asked beyond what seems needed. */
#define MARGIN_BITS WORD(4)
/* A step works with at least this many bits. */
#define LEAST_BITS 40
/* A proof is tried if twice the bits of the step's length come this close to the goal. */
#define HOPE_BITS 8
/* The bits added after the first proof that fails although the steps have converged. */
#define RETRY_BITS 32
/* Steps that gain nothing, after which the search is given up. */
#define PATIENCE 4
#define MAX_STEPS 64

/* The search for one request. Accuracies are in bits, relative to each function's size. */
typedef struct
{
    nlode_newton * newton;
    const chebarb_result_struct * res;
    const chebarb_request_struct * request;
    const chebarb_job_struct * job;
    mag_ptr sizes, wanted, tol; /* by slot of the jet; `wanted` is infinite if anything will do */
    slong goal, extra;          /* the accuracy asked for, and what failed proofs have added */
    slong best_step, best_error, stalls;
    nlode_tube_outcome outcome; /* of the last proof */
    int final, done;
} search_struct;

void
nlode_newton_init(nlode_newton * newton, const nlode_system * sys,
                  const chebarb_candidate_struct * candidates, slong count)
{
    *newton = (nlode_newton){.sys = sys, .candidates = candidates, .num_candidates = count};
    nlode_jet_init(newton->iterate, sys);
    nlode_jet_init(newton->solution, sys);
    nlode_tube_init(&newton->home, sys, NLODE_BOUND_PREC);
}

void
nlode_newton_clear(nlode_newton * newton)
{
    chebarb_result_clear(newton->iterate);
    chebarb_result_clear(newton->solution);
    nlode_tube_clear(&newton->home);
}

/* About log2(size / x), within the limit on the precision. */
static slong
bits_below(const mag_t size, const mag_t x)
{
    const double limit = (double) CHEBARB_PREC_LIMIT;

    if (mag_is_special(x))
        return mag_is_zero(x) ? CHEBARB_PREC_LIMIT : -CHEBARB_PREC_LIMIT;

    const double bits = arb_chebfun_log2(size) - arb_chebfun_log2(x);

    return (slong) FLINT_MAX(-limit, FLINT_MIN(bits, limit));
}

/* A function that looks zero is measured against the others, or against 1. */
static void
measure_sizes(search_struct * s)
{
    const chebarb_result_struct * jet = s->newton->iterate;
    mag_t largest;

    mag_init(largest);
    for (slong i = 0; i < jet->length; i++)
    {
        arb_chebfun_size(s->sizes + i, jet->functions[i].fine);
        if (jet->functions[i].derivative == 0)
            mag_max(largest, largest, s->sizes + i);
    }
    if (mag_is_special(largest))
        mag_one(largest);
    for (slong i = 0; i < jet->length; i++)
        if (mag_is_special(s->sizes + i) ||
            bits_below(largest, s->sizes + i) >= s->newton->known - MARGIN_BITS)
            mag_set(s->sizes + i, largest);
    mag_clear(largest);
}

static void
want(search_struct * s, slong slot, const mag_t tol)
{
    mag_t x;

    mag_init(x);
    if (mag_is_special(tol))
        mag_mul_2exp_si(x, s->sizes + slot, -s->request->bits);
    else
        mag_set(x, tol);
    mag_min(s->wanted + slot, s->wanted + slot, x);
    s->goal = FLINT_MAX(s->goal, bits_below(s->sizes + slot, x) + MARGIN_BITS);
    mag_clear(x);
}

static void
set_goal(search_struct * s)
{
    const nlode_system * sys = s->newton->sys;

    measure_sizes(s);
    s->goal = LEAST_BITS;
    for (slong i = 0; i < sys->equations.num_inputs; i++)
        mag_inf(s->wanted + i);
    for (slong i = 0; i < s->res->length; i++)
        want(s, sys->first[s->res->functions[i].unknown] + s->res->functions[i].derivative,
             s->request->tol + i);
    for (slong i = 0; i < sys->ode->constants; i++)
        want(s, sys->first[sys->ode->unknowns + i], s->job->opt->tol);
}

/* The accuracy of the next step: the goal, halved until the iterate can deliver it. */
static slong
plan_step(search_struct * s)
{
    const slong reach = FLINT_MAX(2 * s->newton->known, LEAST_BITS + 2 * MARGIN_BITS);
    slong bits = s->goal + s->extra;

    while (bits > reach)
        bits = bits / 2 + MARGIN_BITS;
    for (slong i = 0; i < s->newton->iterate->length; i++)
        mag_mul_2exp_si(s->tol + i, s->sizes + i, -bits);
    return bits;
}

/* The accuracy that the step's length shows its centre to have. */
static slong
step_bits(const search_struct * s, const nlode_tube * tube)
{
    slong bits = CHEBARB_PREC_LIMIT;

    for (const nlode_cell * cell = tube->cells; cell < tube->cells + tube->count; cell++)
        for (slong i = 0; i < cell->relations->num_inputs; i++)
        {
            mag_srcptr size = s->sizes + nlode_slot(tube->sys, cell->relations->inputs + i);

            bits = FLINT_MIN(bits, bits_below(size, cell->step + i));
        }
    return bits;
}

/* The accuracy of a jet's wanted functions, and the bits by which the worst one misses. */
static slong
jet_bits(slong * shortfall, const search_struct * s, const chebarb_result_t jet)
{
    slong bits = CHEBARB_PREC_LIMIT;
    mag_t bound;

    mag_init(bound);
    *shortfall = 0;
    for (slong i = 0; i < jet->length; i++)
        if (mag_is_finite(s->wanted + i))
        {
            arb_chebfun_bound_outside_jumps(bound, jet->functions[i].fine);
            bits = FLINT_MIN(bits, bits_below(s->sizes + i, bound));
            if (mag_cmp(bound, s->wanted + i) > 0)
                *shortfall = FLINT_MAX(*shortfall, 1 - bits_below(s->wanted + i, bound));
        }
    mag_clear(bound);
    return bits;
}

/* Decides what follows a proof. `noise` is the accuracy of the linear solve. */
static void
judge_proof(search_struct * s, slong noise, int is_noisy, int has_converged)
{
    slong shortfall = 0;

    if (s->outcome != TUBE_CONTRACTS)
    {
        if (has_converged && !is_noisy)
            s->extra += FLINT_MAX(s->extra, RETRY_BITS);
        s->stalls += has_converged;
        return;
    }

    const slong error = jet_bits(&shortfall, s, s->newton->solution);

    s->stalls = error > s->best_error + 1 ? 0 : s->stalls + PATIENCE / 2;
    s->best_error = FLINT_MAX(s->best_error, error);
    s->done = shortfall == 0 || s->stalls >= PATIENCE || (is_noisy && error >= noise - 1);
    if (s->done && shortfall > 0)
        s->final = s->newton->sys->is_uncertain ? CHEBARB_FINAL_DATA : CHEBARB_FINAL_LIMIT;
    if (has_converged)
        s->extra += shortfall + MARGIN_BITS;
}

static chebarb_status
take_step(search_struct * s)
{
    nlode_newton * newton = s->newton;
    const slong bits = plan_step(s), goal = s->goal + s->extra;
    nlode_step_struct step;
    slong shortfall = 0;

    if (goal + newton->loss > s->job->opt->max_prec)
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_LIMIT,
                            "the proof needs about %ld bits, past the limit of %ld; loosen the "
                            "tolerance or raise the limit",
                            (long) (goal + newton->loss), (long) s->job->opt->max_prec);

    const chebarb_request_struct request = {
        .tol = s->tol, .bits = bits + newton->loss, .degree = -1, .depth = s->request->depth};
    chebarb_status status = nlode_step_init(&step, newton, &request, s->job);

    if (status == CHEBARB_SUCCESS)
    {
        const slong length = step_bits(s, &step.tube), noise = jet_bits(&shortfall, s, step.result);
        const slong limit = FLINT_MIN(bits, noise);
        const int is_noisy = newton->sys->is_uncertain && noise < bits - MARGIN_BITS;
        const int has_converged = length >= limit - HOPE_BITS - (is_noisy ? 0 : limit / 4) ||
                                  (is_noisy && length <= s->best_step + 1);

        newton->steps++;
        newton->known = FLINT_MIN(limit, 2 * length - MARGIN_BITS);
        s->stalls += length <= s->best_step + 1 && !has_converged;
        s->best_step = FLINT_MAX(s->best_step, length);
        if ((bits == goal || is_noisy) && (has_converged || 2 * length + HOPE_BITS >= limit))
        {
            status = nlode_step_prove(&s->outcome, &step, newton, s->job);
            if (status == CHEBARB_SUCCESS)
                judge_proof(s, noise, is_noisy, has_converged);
        }
        for (slong i = 0; i < newton->iterate->length; i++)
            arb_chebfun_swap(newton->iterate->functions[i].fine, step.result->functions[i].fine);
    }
    nlode_step_clear(&step);
    return status;
}

static chebarb_status
refuse(const search_struct * s)
{
    chebarb_reason_struct * why = s->job->why;

    if (s->outcome == TUBE_NOT_LIPSCHITZ)
        return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                            "the solution seems to come too close to where a function of it jumps, "
                            "is undefined or has no bounded derivative; %s",
                            s->newton->sys->is_uncertain ? "narrow the uncertain data"
                                                         : "choose a shorter interval");
    if (s->newton->sys->is_uncertain)
        return chebarb_fail(why, CHEBARB_CAUSE_UNCERTAIN,
                            "the uncertain data move the solution too far for its linearisation "
                            "to hold; narrow them, or shorten the interval");
    return chebarb_fail(why, CHEBARB_CAUSE_SINGULAR,
                        "the linearisation at the approximate solution seems to be singular, as at "
                        "a fold or in a family of solutions; try a guess, or check the conditions");
}

static chebarb_status
search(search_struct * s)
{
    chebarb_status status = CHEBARB_SUCCESS;
    chebarb_reason_struct * why = s->job->why;

    for (slong n = 0; status == CHEBARB_SUCCESS && !s->done; n++)
    {
        set_goal(s);
        if (s->stalls >= PATIENCE || n == MAX_STEPS)
            status = refuse(s);
        else if ((status = chebarb_job_tick(s->job, "taking Newton steps", n, 0)) ==
                 CHEBARB_SUCCESS)
        {
            status = take_step(s);
            if (status != CHEBARB_SUCCESS && why->cause == CHEBARB_CAUSE_SINGULAR)
                status = refuse(s);
        }
    }
    if (status != CHEBARB_SUCCESS && s->best_error > -CHEBARB_PREC_LIMIT &&
        why->cause != CHEBARB_CAUSE_CANCELLED)
    {
        s->final = s->newton->sys->is_uncertain ? CHEBARB_FINAL_DATA : CHEBARB_FINAL_LIMIT;
        status = CHEBARB_SUCCESS;
    }
    return status;
}

chebarb_status
nlode_refine(chebarb_result_t res, int * final, void * state,
             const chebarb_request_struct * request, const chebarb_job_t job)
{
    nlode_newton * newton = state;
    const slong slots = newton->iterate->length;
    chebarb_reason_t why; /* the causes are read, so they need a place */
    chebarb_job_struct own = *job;
    search_struct s = {.newton = newton,
                       .res = res,
                       .request = request,
                       .job = &own,
                       .sizes = _mag_vec_init(3 * slots),
                       .best_step = -CHEBARB_PREC_LIMIT,
                       .best_error = -CHEBARB_PREC_LIMIT,
                       .outcome = TUBE_TOO_WIDE};
    chebarb_status status = CHEBARB_SUCCESS;

    own.why = why;
    own.opt->slopes = 0;
    s.wanted = s.sizes + slots;
    s.tol = s.wanted + slots;
    if (newton->iterate->functions->fine->length == 0)
        status = nlode_guess_solution(newton, &own);
    if (status == CHEBARB_SUCCESS)
        status = search(&s);
    if (status == CHEBARB_SUCCESS)
    {
        *final = s.final;
        nlode_output(res, newton, job->opt->slopes);
    }
    else if (job->why != NULL)
        *job->why = *why;
    _mag_vec_clear(s.sizes, 3 * slots);
    return status;
}
