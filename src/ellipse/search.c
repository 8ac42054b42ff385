/* The choice of an ellipse. Only the covers are trusted. An ellipse is named by its rate, the
   logarithm of its radius, and all sizes are natural logarithms. */

#include <math.h>
#include "ellipse/internal.h"

/* The rate of decay is guessed from at most this many samples, in double precision. */
#define GUESS_NODES 64
/* Where to start when the samples show no decay. */
#define BLIND_RATE 0.25
/* The least rate at which a mag_t still tells the radius from 1 well. */
#define LEAST_RATE 1e-7
/* A fatter ellipse may need this many times fewer nodes than the thinnest that is tried. */
#define WIDENING_GAIN 4
/* To halve the nodes, the rate is raised by this factor, at most so many times. */
#define RATE_STEP 1.3
#define RATE_STEPS 12
/* An evaluation's time grows like this power of the precision. */
#define COST_EXPONENT 1.3
/* The precision of boxes, beyond what cancellation takes and the interval's offset: a function may
   lose that twice, as acos(cos x) does near pi, although its values show it once. */
#define BOX_BITS 48
/* A cover that nothing can replace may take this many boxes, and two for each node. */
#define LEAST_BUDGET 64
/* From this many nodes on, a cover that runs out of boxes is the last. */
#define LAST_NODES 32768
/* From this many nodes on it pays to try an ellipse on which f has grown by only this much more. */
#define SQUEEZE_NODES 512
#define SQUEEZE_GROWTH 2.5
/* Boxes have a plan of their own if that saves this many bits. */
#define COARSE_PLAN_GAIN 96

typedef struct
{
    ellipse_samples_struct * s;
    arb_expr_plan_t coarse;
    ellipse_centred_struct centred; /* made after the first cover that seems singular */
    arb_expr_plan_struct * plan;
    slong prec, max_n;
    double depth;        /* how far the coefficients have to fall, from twice f's size */
    double cancellation; /* growth that may be due to overestimation alone, on any ellipse */
    int cancels;         /* so many bits are lost that a radius is too coarse for the sums */
    ellipse_effort_struct effort;
    ellipse_outcome outcome; /* of the last cover */
    ellipse_struct * best;
    double rate, growth, degree; /* of the best ellipse; degree is infinite while there is none */
} search_struct;

static double
guess_rate(const ellipse_samples_t s)
{
    double envelope[GUESS_NODES + 1];
    slong n = FLINT_MIN(s->n, GUESS_NODES), last = n - n / 8;

    ellipse_samples_envelope(envelope, s, n);
    while (last > 0 && envelope[last] == 0)
        last--;
    if (last == 0)
        return fmax(fmin(ellipse_log_ratio(s->size, s->noise), (double) s->prec), 1) / 4;

    slong span = last < 4 ? last : 2 * (last / 4);

    return fmax(log(envelope[last - span] / envelope[last]) / (double) span, BLIND_RATE);
}

/* log((r - 1) / 2), by which the tail is smaller than M r^-n. */
static double
tail_gain(double rate)
{
    return rate + log(-expm1(-rate) / 2);
}

/* The degree needed if the bound on the ellipse is `growth` above f's size. */
static double
degree_at(const search_struct * w, double rate, double growth)
{
    return (w->depth + growth - tail_gain(rate)) / rate;
}

/* The least rate at which n nodes do, with a margin for a modest growth. */
static double
rate_for(const search_struct * w, double n, double growth)
{
    double rate = (1.1 * (w->depth + growth) + 3) / n;

    return rate + fmax(-tail_gain(rate), 0) / n;
}

static double
round_nodes(double degree)
{
    return fmax(exp2(ceil(log2(fmax(degree, 1)))), ELLIPSE_MIN_NODES);
}

/* Covers one ellipse, hoping for n nodes, and keeps it if it is the best so far. */
static int
try_rate(search_struct * w, double rate, double n, double budget)
{
    double base = tail_gain(rate) - log(2);
    ellipse_t e;

    mag_init(e->excess);
    mag_init(e->bound);
    mag_set_d(e->excess, rate);
    mag_expm1(e->excess, e->excess);
    w->effort.goal = base + fmax(n * rate, w->depth + w->cancellation);
    w->effort.slack = 2 + w->depth / 8;
    w->effort.hopeless = base + fmin(w->degree, WIDENING_GAIN * (double) w->max_n) * rate;
    w->effort.budget = (slong) budget;
    w->outcome = ellipse_cover(e, &w->effort, w->plan, w->s->mid, w->s->half, w->prec);

    double growth = ellipse_log_ratio(e->bound, w->effort.unit) + log(2) - w->depth;
    double degree = mag_is_zero(e->bound) ? 0 : degree_at(w, rate, growth);
    int better = w->outcome == ELLIPSE_COVERED && degree < w->degree;

    if (better)
    {
        mag_swap(w->best->excess, e->excess);
        mag_swap(w->best->bound, e->bound);
        w->rate = rate;
        w->growth = fmax(growth, 0);
        w->degree = degree;
    }
    mag_clear(e->excess);
    mag_clear(e->bound);
    return better;
}

/* The evaluations on boxes that saving so many samples is worth. */
static double
worth(const search_struct * w, double samples)
{
    return 2 + samples * fmax(pow((double) w->s->prec / (double) w->prec, COST_EXPONENT), 1) / 4;
}

static int
has_usable(const search_struct * w)
{
    return w->degree <= (double) w->max_n;
}

/* Switches to centred sums, if that is new and possible. */
static int
centre(search_struct * w)
{
    if (w->outcome != ELLIPSE_SINGULAR || w->centred.expansions != NULL || w->s->extended)
        return 0;
    ellipse_centred_init(&w->centred, w->s->source.f, w->s->mid, w->s->half, w->cancels, w->prec);
    if (w->centred.length > 0)
        w->plan = w->centred.plan;
    return w->centred.length > 0;
}

/* Tries ever thinner ellipses while one of them could need fewer nodes than the best. */
static chebarb_status
shrink(search_struct * w, double first)
{
    const chebarb_job_struct * job = w->s->source.job;

    for (slong nodes = (slong) first; nodes <= w->max_n; nodes *= 2)
    {
        double n = (double) nodes, rate = rate_for(w, n, 0), target = round_nodes(w->degree) / 2;
        int usable = has_usable(w);

        if ((usable && n > target) || rate < LEAST_RATE)
            break;
        if (usable && !try_rate(w, rate, target, worth(w, target)))
            break;
        if (!usable && !try_rate(w, rate, n, LEAST_BUDGET + 2 * n) && centre(w))
            try_rate(w, rate, n, LEAST_BUDGET + 2 * n);
        if (w->outcome == ELLIPSE_SINGULAR && w->effort.budget <= 0 && nodes >= LAST_NODES)
            break;
        if (job != NULL && chebarb_job_tick(job, "covering an ellipse", 0, 0))
            return CHEBARB_UNPROVED;
    }
    return CHEBARB_SUCCESS;
}

/* Tries fatter ellipses while that halves the nodes, guessing that f grows like an exponential. */
static void
widen(search_struct * w)
{
    while (w->degree > ELLIPSE_MIN_NODES && !isinf(w->degree))
    {
        double n = fmin(round_nodes(w->degree) / 2, (double) w->max_n);
        double rate = fmax(w->rate, rate_for(w, n, w->growth)), degree = INFINITY;

        for (int i = 0; i < RATE_STEPS && degree > n; i++)
        {
            double stretch = exp(rate - w->rate) * expm1(-2 * rate) / expm1(-2 * w->rate);

            double fixed = 2 + fmin(w->growth, w->cancellation);

            degree = degree_at(w, rate, fixed + fmax(w->growth - fixed, 0) * stretch);
            rate *= degree > n ? RATE_STEP : 1;
        }
        if (!(degree <= n) || !try_rate(w, rate, n, worth(w, n)) || w->degree > n)
            break;
    }
}

/* A singularity has stopped the ellipse for half the nodes; one without its margin may still fit.
 */
static void
squeeze(search_struct * w)
{
    double n = round_nodes(w->degree) / 2, rate = rate_for(w, n, 0);

    if (n >= SQUEEZE_NODES && n >= (double) w->s->n && n <= (double) w->max_n)
        try_rate(w, degree_at(w, rate, w->growth + SQUEEZE_GROWTH) * rate / n, n, worth(w, n) / 4);
}

static void
search_init(search_struct * w, ellipse_t e, ellipse_samples_t s, const mag_t tol, slong max_n)
{
    slong lost = s->prec - ellipse_bits_between(s->size, s->noise);
    slong offset = ellipse_samples_offset(s), prec = BOX_BITS + FLINT_MAX(lost, 0) + offset;

    *w = (search_struct){.s = s, .plan = s->plan, .prec = s->prec, .max_n = max_n, .best = e};
    w->effort.unit = tol;
    w->depth = fmax(ellipse_log_ratio(s->size, tol) + log(2), 4);
    w->degree = INFINITY;
    w->cancels = lost > offset + MAG_BITS / 2;
    if (lost > offset + ELLIPSE_GUARD_BITS && !arb_expr_is_uncertain(s->source.f))
        w->cancellation = (double) lost * log(2);
    if (prec + COARSE_PLAN_GAIN <= s->prec)
    {
        ellipse_samples_plan(w->coarse, s, prec);
        w->plan = w->coarse;
        w->prec = prec;
    }
}

static void
search_clear(search_struct * w)
{
    if (w->centred.expansions != NULL)
        ellipse_centred_clear(&w->centred);
    if (w->prec < w->s->prec)
        arb_expr_plan_clear(w->coarse);
}

static chebarb_status
fail_search(chebarb_reason_t why, const search_struct * w)
{
    if (w->outcome != ELLIPSE_SINGULAR)
        return chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                            "the function needs too high a degree; shorten the interval");

    double mid = arf_get_d(arb_midref(w->s->mid), ARF_RND_NEAR);
    double half = arf_get_d(arb_midref(w->s->half), ARF_RND_NEAR);

    return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                        "the function seems to have a singularity near %.4g; split the interval",
                        mid + half * w->effort.obstacle);
}

chebarb_status
ellipse_search(ellipse_t e, slong * n, chebarb_reason_t why, ellipse_samples_t s, const mag_t tol,
               slong max_n)
{
    search_struct w;

    search_init(&w, e, s, tol, max_n);

    double first = round_nodes(rate_for(&w, 1, 0) / guess_rate(s));

    first = fmin(fmax(first, (double) s->n), (double) max_n);

    chebarb_status status = shrink(&w, first);

    if (!status && !(w.rate < rate_for(&w, first, 0)) && round_nodes(w.degree) > (double) s->n)
        widen(&w);
    else if (!status && has_usable(&w))
        squeeze(&w);
    if (!status && has_usable(&w))
        *n = (slong) round_nodes(w.degree);
    else if (!status)
        status = fail_search(why, &w);
    search_clear(&w);
    return status;
}
