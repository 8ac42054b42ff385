/* The rounds of the driver: ask the refiner, fit each function, and decide what to ask next. */

#include <math.h>
#include "base/bits.h"
#include "driver/steps.h"

/* The share of ratio - 1 that the driver uses, leaving the rest for printing; the sup norms take
   the same share of that, leaving the rest for the remainder. */
#define RATIO_SHARE 0.6
/* No bounds are sought that are closer together than this share. */
#define LEAST_SLACK 0x1p-24
/* Printing may add up to 2^-MARGIN_BITS of a bound. */
#define MARGIN_BITS 8
/* Bits of working precision below the remainder. */
#define GUARD_BITS 20
/* With no tolerance given, the bound may be this many times what uncertain data allow, or
   failing that, and for a function that is lost in its remainder, the second. */
#define UNCERTAIN_FACTOR 1.0625
#define LENIENT_FACTOR 4
#define MAX_ROUNDS 40

/* One function's progress. */
typedef struct
{
    chebarb_function_struct * f;
    const chebarb_candidate_struct * candidate;
    slong degree;  /* at which the error is sought; -1 when a tolerance sets it */
    mag_ptr asked; /* its entry in the request */
    mag_t size;
    mag_t level;  /* fine's remainder or, if that is 0, the accuracy asked for */
    mag_t before; /* what hid the error in the last round */
    int final;    /* as a refiner's, but for this function */
    int lenient;  /* the noise, not the options, sets the tolerance */
    int chopped;  /* the noise, not the degree, ended the series */
    int done;
    chebarb_search_struct search;
    arb_chebfun_t fine, slope; /* the last round's, in case the next fails */
} track;

typedef struct
{
    track * tracks;
    slong length;
    mag_ptr tol;
    chebarb_request_struct request;
    double ratio; /* the wanted bound / lower */
    double slack; /* the share of ratio - 1 that is aimed at */
    int final;
    chebarb_reason_t setback; /* why a round after the first failed */
    chebarb_reason_t claim;   /* why a claim was not proved */
    const chebarb_job_struct * job;
} driver;

static void
driver_init(driver * d, chebarb_result_t res, const chebarb_candidate_struct * candidates,
            int transforms, const chebarb_job_t job)
{
    double ratio = job->opt->ratio;

    if (ratio == 0)
        ratio = candidates != NULL ? CHEBARB_DEFAULT_CHECK_RATIO : CHEBARB_DEFAULT_RATIO;
    *d = (driver){.tracks = flint_calloc(res->length, sizeof(track)),
                  .length = res->length,
                  .tol = _mag_vec_init(res->length),
                  .ratio = ratio,
                  .slack = fmin(fmax(RATIO_SHARE * (ratio - 1), LEAST_SLACK), 1),
                  .job = job};
    for (slong i = 0; i < d->length; i++)
    {
        track * t = d->tracks + i;

        t->f = res->functions + i;
        t->candidate = candidates != NULL ? candidates + i : NULL;
        t->degree = mag_is_zero(job->opt->tol) && !job->opt->piecewise ? job->opt->degree : -1;
        t->asked = d->tol + i;
        t->search.limits_transforms = transforms && job->opt->ratio == 0;
        mag_init(t->size);
        mag_init(t->level);
        mag_init(t->before);
        mag_inf(t->before);
        arb_chebfun_init(t->fine);
        arb_chebfun_init(t->slope);
    }
}

static void
driver_clear(driver * d)
{
    for (track * t = d->tracks; t < d->tracks + d->length; t++)
    {
        mag_clear(t->size);
        mag_clear(t->level);
        mag_clear(t->before);
        arb_chebfun_clear(t->fine);
        arb_chebfun_clear(t->slope);
    }
    flint_free(d->tracks);
    _mag_vec_clear(d->tol, d->length);
}

/* The first request. The remainder must be small against the tail that is dropped, which lies below
   the tolerance by up to a step or two of the series' decay; steps grow with the accuracy. */
static chebarb_status
first_request(driver * d)
{
    const chebarb_options_struct * opt = d->job->opt;
    slong tail_bits = 4 - ilogb(d->slack), guard = 0;
    chebarb_status status = CHEBARB_SUCCESS;

    if (!mag_is_zero(opt->tol))
        guard = (slong) fmpz_bits(MAG_EXPREF(opt->tol));
    guard = tail_bits + FLINT_MAX(6, FLINT_MIN(guard, 20));
    d->request = (chebarb_request_struct){d->tol, CHEBARB_DEFAULT_BITS + guard, -1, tail_bits, 0};
    for (track * t = d->tracks; !status && t < d->tracks + d->length; t++)
    {
        if (t->candidate != NULL)
        {
            status = chebarb_candidate_verify(&t->degree, t->candidate, d->job);
            if (!status)
                chebarb_candidate_least_claim(t->asked, t->candidate, d->job);
            for (slong i = 0; i < t->candidate->length; i++)
                d->request.depth = FLINT_MAX(
                    d->request.depth, (slong) fmpz_bits(fmpq_denref(t->candidate->pieces[i].end)));
        }
        else if (!mag_is_zero(opt->tol))
            mag_set(t->asked, opt->tol);
        else
        {
            mag_inf(t->asked);
            d->request.degree = t->degree;
        }
        mag_mul_2exp_si(t->asked, t->asked, -guard);
    }
    return status;
}

static void
restore(track * t)
{
    arb_chebfun_swap(t->f->fine, t->fine);
    arb_chebfun_swap(t->f->slope, t->slope);
}

/* A round after the first. If it fails, or makes a model worse, the earlier models stand. */
static chebarb_status
refine_again(driver * d, chebarb_result_t res, chebarb_refine_func refine, void * state)
{
    chebarb_job_struct quiet = *d->job;
    mag_t old, now;

    for (track * t = d->tracks; t < d->tracks + d->length; t++)
    {
        arb_chebfun_set(t->fine, t->f->fine);
        arb_chebfun_set(t->slope, t->f->slope);
    }
    quiet.why = d->setback;
    d->final = 0;

    chebarb_status status =
        chebarb_job_blame_time(&quiet, refine(res, &d->final, state, &d->request, &quiet));

    mag_init(old);
    mag_init(now);
    for (track * t = d->tracks; t < d->tracks + d->length; t++)
    {
        arb_chebfun_bound_outside_jumps(old, t->fine);
        arb_chebfun_bound_outside_jumps(now, t->f->fine);
        if (status || mag_cmp(now, old) > 0)
            restore(t);
    }
    mag_clear(old);
    mag_clear(now);
    if (!status)
        d->setback->cause = CHEBARB_CAUSE_NONE;
    else if (d->setback->cause == CHEBARB_CAUSE_CANCELLED)
        return chebarb_fail(d->job->why, d->setback->cause, "%s", d->setback->message);
    else
        d->final = CHEBARB_FINAL_LIMIT;
    return CHEBARB_SUCCESS;
}

/* Sets what does not depend on the kind of goal, from the models just returned. */
static void
survey(chebarb_goal_t goal, track * t, const driver * d)
{
    const chebarb_options_struct * opt = d->job->opt;

    arb_chebfun_bound_outside_jumps(goal->noise, t->f->fine);
    arb_chebfun_size(t->size, t->f->fine);
    if (mag_is_inf(t->asked) && mag_is_zero(t->size))
        mag_set_ui_2exp_si(t->asked, 1, -d->request.bits);
    else if (mag_is_inf(t->asked))
        mag_mul_2exp_si(t->asked, t->size, -d->request.bits);
    mag_set(t->level, mag_is_zero(goal->noise) ? t->asked : goal->noise);
    t->final = mag_is_zero(goal->noise) && d->final != CHEBARB_FINAL_LIMIT ? 0 : d->final;

    slong bits = chebarb_bits_between(t->size, t->level, opt->max_prec);

    if (bits == opt->max_prec && !t->final)
        t->final = CHEBARB_FINAL_LIMIT;
    if (t->degree < 0)
        bits = FLINT_MIN(bits, chebarb_bits_between(t->size, t->asked, opt->max_prec) + GUARD_BITS);
    goal->prec = FLINT_MAX(64, bits + GUARD_BITS);
    goal->ratio = 1 + RATIO_SHARE * d->slack;
    goal->len = 1 + (opt->degree >= 0 ? opt->degree : opt->max_degree);
    goal->by_degree = t->degree >= 0;
    goal->elastic = opt->piecewise && opt->degree >= 0 && mag_is_zero(opt->tol);
}

/* A round that did not halve the noise is the last. */
static void
note_progress(track * t, const mag_t noise)
{
    mag_mul_2exp_si(t->before, t->before, -1);
    if (!t->final && mag_cmp(noise, t->before) > 0)
        t->final = CHEBARB_FINAL_LIMIT;
    mag_set(t->before, noise);
}

/* Asks for the noise of the last round to fall by this many bits, if there is any use in it. */
static int
ask(track * t, driver * d, slong bits)
{
    slong max_prec = d->job->opt->max_prec,
          have = chebarb_bits_between(t->size, t->level, max_prec);

    bits = FLINT_MIN(bits, max_prec - have);
    if (t->final || bits <= 0)
        return 0;
    mag_mul_2exp_si(t->asked, t->level, -bits);
    d->request.bits = FLINT_MAX(d->request.bits, have + bits);
    t->done = 0;
    return 1;
}

/* Asks for the accuracy that the ratio needs, if it is not met. `shape` shows the series' decay. */
static int
ask_for_ratio(track * t, driver * d, const arb_chebfun_t shape)
{
    const chebarb_function_struct * f = t->f;
    slong bits = 0, max_prec = d->job->opt->max_prec;
    mag_t x;

    mag_init(x);

    /* An error that comes from dropping the noise says nothing about the best at the degree. */
    mag_mul_2exp_si(x, t->level, 2);
    t->chopped = t->degree >= 0 && t->candidate == NULL && !mag_is_zero(f->bound) &&
                 mag_cmp(f->bound, x) < 0;

    mag_set_d(x, 1 + d->slack);
    mag_mul(x, x, f->lower);
    if (!t->final && (t->chopped || mag_cmp(f->bound, x) > 0))
    {
        mag_mul_2exp_si(x, f->bound, -d->request.tail_bits);
        bits = chebarb_bits_between(t->before, x, max_prec);
        if (bits >= d->request.tail_bits - 2)
            bits = t->degree < 0 ? chebarb_search_idle_bits(&t->search, f->fine, 0)
                                 : chebarb_search_bits(&t->search, shape, f->fine, t->before,
                                                       t->degree, max_prec);
        else if (bits > 0)
            bits += 4;
    }
    mag_clear(x);
    return ask(t, d, bits);
}

/* A lower bound on the true function's sup norm, within a small factor if it stands out. */
static void
size_lower(mag_t res, const arb_chebfun_t f)
{
    mag_t lower, upper;

    mag_init(lower);
    mag_init(upper);
    mag_zero(res);
    for (slong i = 0; i < f->length; i++)
    {
        arb_chebpoly_norm_l1(upper, f->pieces[i].poly);
        mag_mul_2exp_si(upper, upper, -1);
        if (mag_cmp(upper, res) <= 0)
            continue;
        arb_chebmodel_norm_sup(lower, upper, f->pieces + i, 1.5);
        mag_max(res, res, lower);
    }
    mag_clear(lower);
    mag_clear(upper);
}

static chebarb_status
out_of_reach(const track * t, const driver * d, const chebarb_goal_t goal)
{
    char best[CHEBARB_MAG_TEXT_SIZE];

    chebarb_mag_format(best, goal->noise, 1);
    if (d->setback->cause != CHEBARB_CAUSE_NONE)
        return chebarb_fail(d->job->why, d->setback->cause, "the best bound reached is %s: %s",
                            best, d->setback->message);
    if (t->final == CHEBARB_FINAL_DATA)
        return chebarb_fail(d->job->why, CHEBARB_CAUSE_UNCERTAIN,
                            "the best bound reached is %s, as the data are uncertain or the method "
                            "can do no better; ask for a larger tolerance, or for a fixed degree",
                            best);
    return chebarb_fail(d->job->why, CHEBARB_CAUSE_LIMIT,
                        "the best bound reached within the work limits is %s; ask for a larger "
                        "tolerance or for a fixed degree, or raise the limits",
                        best);
}

/* Sets the tolerance to fit to, or asks for a round that can reach it, or fails. */
static chebarb_status
choose_tolerance(chebarb_goal_t goal, track * t, driver * d)
{
    const chebarb_options_struct * opt = d->job->opt;
    int relative = mag_is_zero(opt->tol);
    mag_t x;

    if (relative)
        size_lower(goal->tol, t->f->fine);
    mag_mul_2exp_si(goal->tol, relative ? goal->tol : opt->tol,
                    relative ? -CHEBARB_DEFAULT_BITS : 0);
    mag_init(x);
    mag_mul_2exp_si(x, goal->tol, -MARGIN_BITS);
    mag_sub_lower(goal->tol, goal->tol, x);

    int vanishes = mag_is_zero(goal->tol), reached = mag_cmp(goal->noise, goal->tol) < 0;
    slong excess = chebarb_bits_between(goal->noise, x, opt->max_prec);

    if (vanishes && !mag_is_zero(goal->noise) && !t->final)
        ask(t, d, chebarb_search_idle_bits(&t->search, t->f->fine, 1));
    else if (excess >= MARGIN_BITS - 2)
        ask(t, d, excess + d->request.tail_bits);

    /* With no tolerance given, the result is as good as uncertain data or a zero function allow. */
    if (relative && !reached && (vanishes || t->final == CHEBARB_FINAL_DATA))
    {
        t->lenient = 1;
        mag_set_d(x, t->final == CHEBARB_FINAL_DATA ? UNCERTAIN_FACTOR : LENIENT_FACTOR);
        mag_mul(goal->tol, goal->noise, x);
        reached = 1;
    }
    mag_clear(x);
    return reached || goal->elastic || !t->done ? CHEBARB_SUCCESS : out_of_reach(t, d, goal);
}

/* Uncertain pieces may disagree where they meet, so that no polynomial comes close to all. */
static chebarb_status
fit_leniently(chebarb_function_struct * f, chebarb_goal_t goal, const chebarb_job_t job)
{
    chebarb_job_struct quiet = *job;
    chebarb_reason_t why;

    quiet.why = why;
    if (chebarb_fit_whole(f, goal, &quiet) == CHEBARB_SUCCESS)
        return CHEBARB_SUCCESS;
    if (why->cause != CHEBARB_CAUSE_LIMIT)
        return chebarb_fail(job->why, why->cause, "%s", why->message);
    mag_mul_ui(goal->tol, goal->noise, LENIENT_FACTOR);
    return chebarb_fit_whole(f, goal, job);
}

static chebarb_status
fit(chebarb_goal_t goal, track * t, driver * d)
{
    chebarb_status status = CHEBARB_SUCCESS;

    note_progress(t, t->level);
    /* Coefficients lost in the noise are dropped, unless that would spoil a final bound. */
    if (goal->by_degree)
        mag_mul_2exp_si(goal->tol, t->f->fine->length > 1 ? t->level : goal->noise,
                        t->final ? -10 : 0);
    else
        status = choose_tolerance(goal, t, d);
    if (status || !t->done)
        return status;
    if (d->job->opt->piecewise)
        status = chebarb_fit_pieces(t->f, goal, d->job);
    else if (t->lenient)
        status = fit_leniently(t->f, goal, d->job);
    else
        status = chebarb_fit_whole(t->f, goal, d->job);
    if (status)
        return status;
    arb_chebfun_bound_outside_jumps(t->f->bound, t->f->fun);
    /* Halving a piece rounds, at a precision that the limit may have kept too low. */
    if (!mag_is_zero(d->job->opt->tol) && mag_cmp(t->f->bound, d->job->opt->tol) > 0)
        return chebarb_fail(d->job->why, CHEBARB_CAUSE_LIMIT,
                            "the tolerance needs more than the limit of %ld bits; raise either",
                            (long) d->job->opt->max_prec);
    ask_for_ratio(t, d, d->job->opt->piecewise ? t->f->fine : t->f->fun);
    return CHEBARB_SUCCESS;
}

static chebarb_status
check(chebarb_goal_t goal, track * t, driver * d)
{
    chebarb_function_struct * f = t->f;
    chebarb_status status = chebarb_candidate_evaluate(f->fun, t->candidate, f->fine->a, f->fine->b,
                                                       t->level, goal->prec, d->job);

    if (status)
        return status;

    chebarb_job_struct quiet = *d->job;
    chebarb_reason_t why;
    mag_t x;

    /* The candidate's radii are noise too: the ends' radii, which cause some, fall with fine's. */
    mag_init(x);
    arb_chebfun_get_bound(x, f->fun);
    mag_add(goal->noise, t->level, x);
    note_progress(t, goal->noise);
    arb_chebfun_size(x, f->fun);
    goal->prec =
        FLINT_MAX(goal->prec, GUARD_BITS + chebarb_bits_between(x, t->level, 2 * goal->prec));
    quiet.why = why;
    status = chebarb_candidate_measure(f, x, t->candidate, goal, &quiet);
    if (mag_is_finite(x))
        ask(t, d, chebarb_bits_between(goal->noise, x, d->job->opt->max_prec));
    mag_zero(f->bound);
    for (slong i = 0; i < f->fun->length; i++)
        mag_max(f->bound, f->bound, f->fun->pieces[i].err_sup);
    if (t->done && !ask_for_ratio(t, d, f->fine) && status && !d->claim->cause)
        *d->claim = *why;
    mag_clear(x);
    return CHEBARB_SUCCESS;
}

static void
judge(const track * t, const driver * d, const chebarb_goal_t goal)
{
    chebarb_outcome_struct outcome = {.final = t->final,
                                      .gave_way =
                                          t->candidate == NULL && (t->lenient || goal->elastic),
                                      .chopped = t->chopped,
                                      .looks_exact = t->search.idle > 0,
                                      .ratio = d->ratio,
                                      .setback = d->setback};

    mag_init(outcome.size);
    if (outcome.gave_way)
        size_lower(outcome.size, t->f->fine);
    chebarb_note_shortfall(t->f, &outcome);
    mag_clear(outcome.size);
}

/* Completes one function, or leaves it not done and with a finer request. */
static chebarb_status
complete(track * t, driver * d)
{
    chebarb_status status;
    chebarb_goal_t goal;

    mag_init(goal->tol);
    mag_init(goal->noise);
    t->done = 1;
    survey(goal, t, d);
    if (mag_is_inf(goal->noise))
        status =
            chebarb_fail(d->job->why, CHEBARB_CAUSE_METHOD,
                         "the method found no finite bound; try another, or a shorter interval");
    else
        status = t->candidate != NULL ? check(goal, t, d) : fit(goal, t, d);
    if (!status && t->done)
        judge(t, d, goal);
    mag_clear(goal->tol);
    mag_clear(goal->noise);
    return status;
}

static chebarb_status
drive(chebarb_result_t res, chebarb_refine_func refine, void * state,
      const chebarb_candidate_struct * candidates, int transforms, const chebarb_job_t job)
{
    if (res->length == 0)
        return chebarb_fail(job->why, CHEBARB_CAUSE_INPUT, "there is no function to find");
    if (job->opt->relative)
        return chebarb_fail(job->why, CHEBARB_CAUSE_INPUT,
                            "a Chebyshev result has an absolute error; for a relative one, fit or "
                            "check a polynomial in powers");

    driver d;

    driver_init(&d, res, candidates, transforms, job);

    chebarb_status status = first_request(&d);

    for (slong round = 1, pending = 1; !status && pending > 0; round++)
    {
        if (round == 1)
            status = chebarb_job_blame_time(job, refine(res, &d.final, state, &d.request, job));
        else if (!(status = chebarb_job_tick(job, "tightening the bounds", round, 0)))
            status = refine_again(&d, res, refine, state);
        if (round == MAX_ROUNDS && !d.final)
            d.final = CHEBARB_FINAL_LIMIT;
        pending = 0;
        for (track * t = d.tracks; !status && t < d.tracks + d.length; t++)
        {
            if (!t->done)
                status = complete(t, &d);
            pending += !t->done;
        }
    }
    for (slong i = 0; !status && candidates == NULL && i < res->length; i++)
        chebarb_widen_to_narrow_pieces(res->functions + i, job);
    if (!status && d.claim->cause)
        status = chebarb_fail(job->why, d.claim->cause, "%s", d.claim->message);
    driver_clear(&d);
    return status;
}

chebarb_status
chebarb_drive(chebarb_result_t res, chebarb_refine_func refine, void * state,
              const chebarb_candidate_struct * candidates, const chebarb_job_t job)
{
    return drive(res, refine, state, candidates, 0, job);
}

chebarb_status
chebarb_drive_transforms(chebarb_result_t res, chebarb_refine_func refine, void * state,
                         const chebarb_candidate_struct * candidates, const chebarb_job_t job)
{
    return drive(res, refine, state, candidates, 1, job);
}
