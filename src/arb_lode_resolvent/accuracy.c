/* Chooses the accuracy of each solve, until the proved errors meet the driver's request. */

#include <math.h>
#include "arb_lode_resolvent/resolvent.h"

/* Bits asked beyond what seems needed, and at the least. */
#define MARGIN_BITS WORD(4)
#define LEAST_BITS 24

/* The bases of an initial value problem start with this accuracy, besides the logarithm of the
 * count. */
#define CARRIER_BITS 10
/* They get more until their products keep this many bits. */
#define LINK_BITS 4

/* A problem that looks singular, or a solution that looks zero, is pursued this many bits beyond
   what the request and the solutions' growth explain, while the solutions fit this many bits of
   memory. */
#define SEARCH_BITS 2048
#define SEARCH_SIZE 0x1p29
#define UNCERTAIN_SEARCH_BITS 256

/* A right-hand side is sampled at this part of the interval. */
#define SAMPLE_PART 7

/* Stiff pieces are cut at most this many times for one accuracy. */
#define MAX_RECUTS 64

/* Solves that gain nothing, after which exact data are given up. */
#define PATIENCE 3

typedef struct
{
    resolvent_struct * state;
    const chebarb_result_struct * res;
    const chebarb_request_struct * request;
    const chebarb_job_struct * job;
    slong first_bits; /* what the request seems to need, before any solve */
    slong data_size;  /* the exponent of the conditions' values */
    slong stalls;
    /* Of the latest solution: the bits that the worst function lacks, the exponent of its error,
       and the bits that the request needs given the functions' sizes. */
    slong shortfall, error, plain_bits;
    int resolved; /* some function stands clear of its error */
} search_struct;

typedef search_struct search_t[1];

/* Takes the solution to be as large as the conditions' values. */
static slong
first_bits(search_t search)
{
    const arb_lode_struct * ode = search->state->sys->ode;
    slong size = WORD_MIN, bits = FLINT_MAX(LEAST_BITS, search->job->opt->prec);
    arb_t value;

    arb_init(value);
    for (slong i = 0; i < ode->num_conditions; i++)
    {
        arb_expr_get_arb(value, ode->values + i, 16);
        if (arb_is_nonzero(value))
            size = FLINT_MAX(size, arf_abs_bound_lt_2exp_si(arb_midref(value)));
    }
    arb_clear(value);
    size = size == WORD_MIN ? 0 : FLINT_MAX(-CHEBFIX_MAX_EXP, FLINT_MIN(size, CHEBFIX_MAX_EXP));
    search->data_size = size;

    for (slong i = 0; i < search->res->length; i++)
    {
        mag_srcptr tol = search->request->tol + i;

        bits = FLINT_MAX(bits, MARGIN_BITS + (mag_is_inf(tol) ? search->request->bits
                                                              : size - chebfix_log2(tol)));
    }
    return bits;
}

static void
assess(search_t search)
{
    const slong n = search->res->length, relative = search->request->bits;
    slong * sizes = flint_malloc(2 * n * sizeof(slong));
    slong *errors = sizes + n, largest = WORD_MIN;
    mag_t size, err;

    mag_init(size);
    mag_init(err);
    search->resolved = 0;
    for (slong i = 0; i < n; i++)
    {
        const chebarb_function_struct * f = search->res->functions + i;

        resolvent_measure(size, err, search->state, f->unknown, f->derivative);
        sizes[i] = chebfix_log2(size);
        errors[i] = mag_is_zero(err) ? WORD_MIN / 2 : chebfix_log2(err);
        largest = FLINT_MAX(largest, sizes[i]);
        search->resolved |= sizes[i] > errors[i] + 2;
    }
    search->shortfall = search->plain_bits = WORD_MIN;
    for (slong i = 0; i < n; i++)
    {
        /* A function lost in its error may be zero: it is then measured against the others. */
        const slong own =
            sizes[i] > errors[i] + 2 ? sizes[i] : FLINT_MAX(sizes[i], largest - relative);
        const slong target =
            (mag_is_inf(search->request->tol + i) ? own - relative
                                                  : chebfix_log2(search->request->tol + i)) -
            1;

        search->plain_bits = FLINT_MAX(search->plain_bits, own - target);
        if (errors[i] - target > search->shortfall)
        {
            search->shortfall = errors[i] - target;
            search->error = errors[i];
        }
    }
    mag_clear(size);
    mag_clear(err);
    flint_free(sizes);
}

/* The highest accuracy whose solutions would fit `size` bits, if degrees grow in proportion to it.
 */
static slong
affordable_bits(const resolvent_t state, slong bits, double size)
{
    double len = 1;

    for (slong k = 0; k < state->count; k++)
        for (slong j = 0; j < state->sys->p; j++)
            len += (double) FLINT_MAX(state->pieces[k]->solution->value[j].length,
                                      state->pieces[k]->basis->value[j].length);
    if (state->start == COUPLING_NO_START)
        len *= (double) state->sys->p;
    return (slong) sqrt(size * (double) bits / len);
}

/* The accuracy by which a unique or a nonzero solution should have shown. */
static slong
decisive_bits(const search_t search)
{
    const resolvent_struct * state = search->state;
    slong bits =
        search->first_bits +
        (arb_lode_operator_is_uncertain(state->sys->ode) ? UNCERTAIN_SEARCH_BITS : SEARCH_BITS);

    for (slong k = 0; k < state->count; k++)
        bits += 2 * state->pieces[k]->condition;
    return bits;
}

/* Whether to look for one beyond this accuracy. */
static int
worth_searching(const search_t search, slong bits)
{
    return bits < FLINT_MIN(decisive_bits(search), search->job->opt->max_prec) &&
           bits < affordable_bits(search->state, bits, SEARCH_SIZE);
}

/* The refusal of a problem whose conditions did not determine a solution at this accuracy. */
static chebarb_status
refuse_singular(const search_t search, slong bits)
{
    const chebarb_job_struct * job = search->job;
    const slong explained = decisive_bits(search) - SEARCH_BITS;

    if (arb_lode_operator_is_uncertain(search->state->sys->ode))
        return chebarb_fail(job->why, CHEBARB_CAUSE_SINGULAR,
                            "the problem is possibly singular for some value of its uncertain "
                            "data; narrow them, or check the conditions");
    if (bits >= explained)
        return CHEBARB_UNPROVED;
    return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                        "the solutions grow so fast that up to %ld bits may be needed to decide "
                        "whether the conditions determine one, and the %s stopped the search at "
                        "%ld bits; shorten the interval, or ask for that working precision",
                        (long) explained,
                        bits < job->opt->max_prec ? "limit on the size of a trial solution"
                                                  : "limit on the precision",
                        (long) bits);
}

/* The bases of an initial value problem only carry errors, so they get just the accuracy that keeps
   their products from blurring. */
static chebarb_status
couple(resolvent_t state, slong bits, const chebarb_job_t job)
{
    slong few = CARRIER_BITS + (slong) FLINT_BIT_COUNT(state->count);

    for (few = FLINT_MAX(few, state->basis_bits); state->start != COUPLING_NO_START && few < bits;
         few *= 2)
    {
        const chebarb_status status = resolvent_couple(state, few, job);

        if (status == CHEBARB_SUCCESS ? state->coupling->accuracy >= LINK_BITS
                                      : job->why->cause != CHEBARB_CAUSE_SINGULAR)
            return status;
    }
    return resolvent_couple(state, bits, job);
}

static chebarb_status
solve_on_pieces(resolvent_t state, slong bits, const chebarb_job_t job)
{
    chebarb_status status = resolvent_partition(state, resolvent_model_prec(state, bits), job);

    state->bits = 0;
    if (status == CHEBARB_SUCCESS)
        status = resolvent_locate(state, bits + MODEL_GUARD_BITS, job);
    if (status == CHEBARB_SUCCESS)
        status = couple(state, bits, job);
    if (status == CHEBARB_SUCCESS)
        status = resolvent_superpose(state, bits, job);
    if (status == CHEBARB_SUCCESS)
        state->bits = bits;
    return status;
}

static chebarb_status
solve_once(resolvent_t state, slong bits, const chebarb_job_t job)
{
    chebarb_status status = solve_on_pieces(state, bits, job);

    for (slong round = 0; round < MAX_RECUTS && resolvent_recut(&status, state, bits, job); round++)
        status = solve_on_pieces(state, bits, job);
    return status;
}

/* Solves at this accuracy, or at the higher one that proves the solution unique. */
static chebarb_status
solve(search_t search, slong bits)
{
    chebarb_reason_struct * why = search->job->why;
    chebarb_status status = solve_once(search->state, bits, search->job);

    while (status != CHEBARB_SUCCESS && why->cause == CHEBARB_CAUSE_SINGULAR &&
           worth_searching(search, bits))
    {
        bits = FLINT_MIN(2 * bits, search->job->opt->max_prec);
        status = solve_once(search->state, bits, search->job);
    }
    if (status != CHEBARB_SUCCESS && why->cause == CHEBARB_CAUSE_SINGULAR)
        return refuse_singular(search, bits);
    return status;
}

/* Whether a condition's value, or a right-hand side at one point, shows that the solution is not
   zero. */
static int
is_driven(const arb_lode_t ode)
{
    int driven = 0;
    arb_t x, y;

    arb_init(x);
    arb_init(y);
    for (slong i = 0; i < ode->num_conditions && !driven; i++)
    {
        arb_expr_get_arb(y, ode->values + i, FLINT_BITS);
        driven = arb_is_nonzero(y);
    }
    arb_expr_get_arb(x, ode->a, FLINT_BITS);
    arb_lode_length(y, ode, FLINT_BITS);
    arb_div_ui(y, y, SAMPLE_PART, FLINT_BITS);
    arb_add(x, x, y, FLINT_BITS);
    for (slong i = 0; i < ode->num_terms && !driven; i++)
        if (ode->terms[i].unknown == ARB_LODE_RHS)
        {
            arb_expr_evaluate(y, ode->terms[i].coefficient, x, FLINT_BITS);
            driven = arb_is_nonzero(y);
        }
    arb_clear(x);
    arb_clear(y);
    return driven;
}

/* The accuracy of the next solve, or 0 if none is worth making. */
static slong
next_bits(const search_t search)
{
    const slong bits = search->state->bits;
    slong next = bits + search->shortfall + 2 * MARGIN_BITS;

    if (!search->resolved && mag_is_inf(search->request->tol))
    {
        /* Errors that have grown past the solution are all that its size shows, so the data stand
           in for it. */
        if (is_driven(search->state->sys->ode))
            next = FLINT_MAX(next, bits + search->error - search->data_size + search->first_bits);
        else
            next = worth_searching(search, bits) ? FLINT_MAX(next, 2 * bits) : 0;
    }
    /* A shortfall far beyond what the sizes explain may be an overestimate that soon goes away. */
    next = FLINT_MIN(next, 4 * bits + FLINT_MAX(search->plain_bits, 0));
    next = FLINT_MIN(next, search->job->opt->max_prec);
    next = FLINT_MIN(next, affordable_bits(search->state, bits, SOLUTION_SIZE_LIMIT));
    return next > bits + MARGIN_BITS ? next : 0;
}

static chebarb_status
meet_request(search_t search, int * final)
{
    resolvent_struct * state = search->state;
    const chebarb_job_struct * job = search->job;
    const slong patience = arb_lode_is_uncertain(state->sys->ode) ? 1 : PATIENCE;
    chebarb_status status = CHEBARB_SUCCESS;

    if (state->bits == 0 || state->bits < job->opt->prec)
    {
        if (search->first_bits > job->opt->max_prec + MODEL_GUARD_BITS)
            return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                                "the tolerance needs about %ld bits, past the limit of %ld; loosen "
                                "it or raise the limit",
                                (long) search->first_bits, (long) job->opt->max_prec);
        state->stalled = 0;
        status = solve(search, FLINT_MIN(search->first_bits, job->opt->max_prec));
    }
    while (status == CHEBARB_SUCCESS)
    {
        const slong before = search->error;

        assess(search);
        if (search->error >= before - 1 && ++search->stalls >= patience)
            state->stalled = 1;

        const slong bits = search->shortfall > 0 && !state->stalled ? next_bits(search) : 0;

        if (bits == 0)
        {
            if (search->shortfall > 0)
                *final = state->stalled || !(search->resolved || is_driven(state->sys->ode))
                             ? CHEBARB_FINAL_DATA
                             : CHEBARB_FINAL_LIMIT;
            break;
        }
        status = solve(search, bits);
    }
    return status;
}

/* Models whose errors lie well below the request are first treated like exact data, which takes far
   fewer pieces. */
static chebarb_status
weigh_radii(search_t search, int * final)
{
    resolvent_struct * state = search->state;
    /* Next to a singular point, the conditions' weights are balls that are as narrow as need be. */
    const slong known = state->sys->pole_depth > 0 ? arb_lode_terms_accuracy_bits(state->sys->ode)
                                                   : arb_lode_accuracy_bits(state->sys->ode);
    const search_struct fresh = *search;
    int reached = *final;

    if (state->count == 0)
    {
        state->sys->has_radii = known < WORD_MAX;
        state->sys->uncertain |= known < search->first_bits + 2 * MARGIN_BITS;
    }

    const chebarb_status status = meet_request(search, &reached);

    if (status != CHEBARB_SUCCESS || !state->stalled || state->sys->uncertain ||
        !state->sys->has_radii)
    {
        *final = reached;
        return status;
    }
    state->sys->uncertain = 1;
    resolvent_drop_pieces(state);
    *search = fresh;
    return meet_request(search, final);
}

chebarb_status
resolvent_refine(chebarb_result_t res, int * final, void * state,
                 const chebarb_request_struct * request, const chebarb_job_t job)
{
    chebarb_reason_t
        why; /* the causes are read, so they need a place even if the caller gave none */
    chebarb_job_struct own = *job;
    search_t search = {
        {.state = state, .res = res, .request = request, .job = &own, .error = WORD_MAX}};

    own.why = why;
    search->state->sys->job = job;
    resolvent_system_prepare(search->state->sys);
    search->state->sys->least_depth = request->depth;
    search->first_bits = first_bits(search);

    const chebarb_status status = weigh_radii(search, final);

    search->state->sys->job = NULL;
    if (status == CHEBARB_SUCCESS)
        resolvent_output(res, state, job->opt->slopes);
    else if (job->why != NULL)
        *job->why = *why;
    return status;
}
