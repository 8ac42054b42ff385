#include <math.h>
#include "arb_interpmodel/search.h"

/* Composition costs about n^2 operations in the first two bases, and n^3 in Newton's. */
#define CHEBYSHEV_MAX_DEGREE 1000
#define TAYLOR_MAX_DEGREE 1000
#define NEWTON_MAX_DEGREE 256

#define FIRST_DEGREE WORD(8)
/* Trends are believed from the first degree on, and failures from the second. */
#define TREND_DEGREE 64
#define FAILURE_DEGREE 256
/* The remainders of entire functions gain more than this many bits a degree at each doubling. */
#define ACCELERATION 0.15
/* Remainders beyond 2^WILD_BITS come from an argument that is not yet resolved. */
#define WILD_BITS 1e5
#define PREC_ROUNDS 8
/* A function that cannot be told from 0 by this degree is measured against 2^-bits. */
#define ZERO_DEGREE 32
/* The precision at which Taylor coefficients are looked at for exact zeros. */
#define PROBE_PREC 128

static void
run_init(interpmodel_run * run)
{
    arb_chebmodel_init(run->value);
    arb_chebmodel_init(run->slope);
    mag_inf(run->value->err_sup);
    run->degree = -1;
    run->prec = 0;
}

static void
run_clear(interpmodel_run * run)
{
    arb_chebmodel_clear(run->value);
    arb_chebmodel_clear(run->slope);
}

static void
run_swap(interpmodel_run * x, interpmodel_run * y)
{
    const interpmodel_run t = *x;

    *x = *y;
    *y = t;
}

void
interpmodel_search_init(interpmodel_search * s, const arb_expr_t f, const arb_expr_t a,
                        const arb_expr_t b, const chebarb_job_t job)
{
    *s = (interpmodel_search){.f = f, .a = a, .b = b, .too_low = -1};
    s->basis = ARB_INTERPMODEL_CHEBYSHEV;
    s->max_degree = CHEBYSHEV_MAX_DEGREE;
    if (job->opt->method == CHEBARB_METHOD_NEWTON)
    {
        s->basis = ARB_INTERPMODEL_NEWTON;
        s->max_degree = NEWTON_MAX_DEGREE;
    }
    else if (job->opt->method == CHEBARB_METHOD_TAYLOR)
    {
        s->basis = ARB_INTERPMODEL_TAYLOR;
        s->max_degree = TAYLOR_MAX_DEGREE;
    }
    s->max_degree = FLINT_MIN(s->max_degree, job->opt->max_degree);
    mag_init(s->tol);
    run_init(&s->best);
}

void
interpmodel_search_clear(interpmodel_search * s)
{
    mag_clear(s->tol);
    run_clear(&s->best);
}

static void
goal_for(mag_t res, const interpmodel_search * s, const interpmodel_run * run)
{
    mag_t upper;

    mag_set(res, s->tol);
    if (mag_is_finite(res))
        return;
    mag_init(upper);
    arb_chebmodel_norm_sup(res, upper, run->value, 1.5);
    if (mag_is_zero(res) && run->degree >= ZERO_DEGREE)
        mag_set_ui_2exp_si(res, 1, -s->bits);
    mag_mul_2exp_si(res, res, -s->bits);
    mag_clear(upper);
}

static int
meets_goal(const interpmodel_search * s, const interpmodel_run * run)
{
    mag_t goal;

    mag_init(goal);
    goal_for(goal, s, run);
    const int met = mag_cmp(run->value->err_sup, goal) <= 0;

    mag_clear(goal);
    return met;
}

static void
convert(arb_chebmodel_t res, const arb_interpmodel_t f, const arb_interpmodel_ctx_t ctx)
{
    arb_interpmodel_get_chebmodel(res, f, ctx);
    arb_chebmodel_sweep(res, res);
    if (!chebmodel_is_finite(res))
    {
        arb_chebpoly_zero(res->poly);
        mag_inf(res->err_sup);
        mag_inf(res->err_l1);
    }
}

/* Fills in a new run. The method's own failure is only noted. */
static chebarb_status
run_method(interpmodel_run * run, interpmodel_search * s, const chebarb_job_t job)
{
    chebarb_job_struct quiet = *job;
    arb_interpmodel_ctx_t ctx;
    arb_interpmodel_t value, slope;
    arb_t a, b;

    arb_interpmodel_ctx_init(ctx, s->basis, run->degree, run->prec);
    arb_interpmodel_init(value);
    arb_interpmodel_init(slope);
    arb_init(a);
    arb_init(b);
    arb_expr_get_arb(a, s->a, run->prec);
    arb_expr_get_arb(b, s->b, run->prec);
    quiet.why = s->setback;

    chebarb_status status =
        interpmodel_walk(value, job->opt->slopes ? slope : NULL, s->f, a, b, ctx, &quiet);

    if (!status)
    {
        convert(run->value, value, ctx);
        convert(run->slope, slope, ctx);
    }
    else if (s->setback->cause == CHEBARB_CAUSE_DOMAIN)
        status = CHEBARB_SUCCESS;
    else
        chebarb_fail(job->why, s->setback->cause, "%s", s->setback->message);
    arb_interpmodel_ctx_clear(ctx);
    arb_interpmodel_clear(value);
    arb_interpmodel_clear(slope);
    arb_clear(a);
    arb_clear(b);
    return status;
}

static slong
first_precision(const interpmodel_search * s, slong degree, const chebarb_job_t job)
{
    slong bits = s->bits;

    if (!mag_is_special(s->tol))
        bits = (slong) fmin(fmax(-mag_get_d_log2_approx(s->tol), 0), (double) job->opt->max_prec);
    bits += 64 + (s->basis == ARB_INTERPMODEL_NEWTON ? 3 * degree : 0);
    return FLINT_MIN(FLINT_MAX(bits, job->opt->prec), job->opt->max_prec);
}

/* Fills in a new run, doubling the precision while that helps and the goal is not met. */
static chebarb_status
run_at_degree(interpmodel_run * run, interpmodel_search * s, slong degree, const chebarb_job_t job)
{
    slong prec = first_precision(s, degree, job);
    chebarb_status status = CHEBARB_SUCCESS;
    mag_t gain;

    mag_init(gain);
    for (int round = 0, helps = 1; helps && !status && round < PREC_ROUNDS; round++, prec *= 2)
    {
        interpmodel_run next;

        run_init(&next);
        next.degree = degree;
        next.prec = FLINT_MIN(prec, job->opt->max_prec);
        status = run_method(&next, s, job);
        mag_mul_2exp_si(gain, next.value->err_sup, 1);
        helps = round == 0 || mag_cmp(gain, run->value->err_sup) < 0;
        if (mag_cmp(next.value->err_sup, run->value->err_sup) <= 0)
            run_swap(run, &next);
        helps = helps && prec < job->opt->max_prec && !meets_goal(s, run);
        run_clear(&next);
    }
    mag_clear(gain);
    return status;
}

static chebarb_status
require_model(const interpmodel_search * s, chebarb_status status, const chebarb_job_t job)
{
    if (status || mag_is_finite(s->best.value->err_sup))
        return status;
    if (s->setback->cause == CHEBARB_CAUSE_NONE)
        return chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                            "this method's remainder is infinite; try the default method");
    return chebarb_fail(job->why, s->setback->cause, "%s", s->setback->message);
}

/* Whether f is a polynomial of at most this degree on the interval, as floor(x) may be. */
static int
is_polynomial(const interpmodel_search * s, slong degree)
{
    const slong own = arb_expr_degree(s->f);

    if (own >= 0)
        return own <= degree;

    arb_poly_t series;
    arb_t x, end;

    arb_poly_init(series);
    arb_init(x);
    arb_init(end);
    arb_expr_get_arb(x, s->a, PROBE_PREC);
    arb_expr_get_arb(end, s->b, PROBE_PREC);
    arb_union(x, x, end, PROBE_PREC);
    arb_expr_evaluate_series(series, s->f, x, degree + 2, PROBE_PREC);

    const int found = series->length <= degree + 1;

    arb_poly_clear(series);
    arb_clear(x);
    arb_clear(end);
    return found;
}

chebarb_status
interpmodel_search_at(interpmodel_search * s, slong degree, const chebarb_job_t job)
{
    /* A polynomial's remainder is all rounding, and would fall for ever. */
    if (is_polynomial(s, degree))
        mag_inf(s->tol);
    return require_model(s, run_at_degree(&s->best, s, degree, job), job);
}

/* The course of the remainder: its logarithm at the last degree, and its last two rates of fall. */
typedef struct
{
    slong degree;
    double level, rate, earlier_rate;
} trend;

static void
follow(trend * t, const interpmodel_run * run)
{
    double level = mag_get_d_log2_approx(run->value->err_sup);

    if (mag_is_inf(run->value->err_sup) || level > WILD_BITS)
        level = HUGE_VAL;
    t->earlier_rate = t->rate;
    t->rate = -HUGE_VAL;
    if (isfinite(level) && isfinite(t->level))
        t->rate = (t->level - level) / (double) (run->degree - t->degree);
    t->level = level;
    t->degree = run->degree;
}

/* The degree to try next, or -1 if the goal seems out of reach. */
static slong
next_degree(const trend * t, const interpmodel_search * s, const interpmodel_run * run)
{
    const slong n = t->degree;
    double steps = HUGE_VAL;
    mag_t goal;

    mag_init(goal);
    goal_for(goal, s, run);
    if (t->rate > 0)
        steps = (t->level -
                 (mag_is_zero(goal) ? t->level - (double) s->bits : mag_get_d_log2_approx(goal))) /
                t->rate;
    mag_clear(goal);

    const int steady = isfinite(t->rate) && t->rate <= t->earlier_rate + ACCELERATION;

    if (n >= s->max_degree || (isinf(t->level) && n >= FAILURE_DEGREE) ||
        (n >= TREND_DEGREE && steady && steps > 2.0 * (double) s->max_degree))
        return -1;
    return FLINT_MIN(n + (slong) fmin((double) n, 1.1 * steps + FIRST_DEGREE), s->max_degree);
}

/* Whether the data's radii, and not the degree, seem to set the remainder. */
static int
is_stalled_by_data(const trend * t, const interpmodel_search * s)
{
    return fabs(t->rate) * (double) t->degree <= 4 && t->degree > 2 * FIRST_DEGREE &&
           (arb_expr_is_uncertain(s->f) || arb_expr_is_uncertain(s->a) ||
            arb_expr_is_uncertain(s->b));
}

chebarb_status
interpmodel_search_up(interpmodel_search * s, int * final, const chebarb_job_t job)
{
    trend t = {.level = HUGE_VAL, .rate = -HUGE_VAL};
    chebarb_status status = CHEBARB_SUCCESS;
    slong n = FLINT_MIN(FLINT_MAX(FIRST_DEGREE, s->best.degree), s->max_degree);

    for (int met = 0; !met && !status && !*final;)
    {
        interpmodel_run run;

        run_init(&run);
        status = run_at_degree(&run, s, n, job);
        met = meets_goal(s, &run);
        if (!met)
        {
            s->too_low = n;
            follow(&t, &run);
            n = next_degree(&t, s, &run);
            *final = is_stalled_by_data(&t, s) ? CHEBARB_FINAL_DATA
                     : n < 0                   ? CHEBARB_FINAL_LIMIT
                                               : 0;
        }
        if (met || mag_cmp(run.value->err_sup, s->best.value->err_sup) < 0)
            run_swap(&s->best, &run);
        run_clear(&run);
    }
    return require_model(s, status, job);
}

chebarb_status
interpmodel_search_down(interpmodel_search * s, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;

    /* At high degrees the last few per cent are not worth their runs. */
    while (!status && s->best.degree - s->too_low > 1 + s->best.degree / 32)
    {
        const slong n = (s->best.degree + s->too_low) / 2;
        interpmodel_run run;

        run_init(&run);
        status = run_at_degree(&run, s, n, job);
        if (meets_goal(s, &run))
            run_swap(&s->best, &run);
        else
            s->too_low = n;
        run_clear(&run);
    }
    return status;
}
