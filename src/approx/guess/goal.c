#include "approx/guess/goal.h"
#include "base/spoil.h"
#include <math.h>

/* Coefficients that are fewer bits than this above the goal will not be in the answer. */
#define WEAK_BITS WORD(14)
/* The bits of a goal that is absolute. */
#define NO_BITS (2 * CHEBARB_PREC_LIMIT)

/* The largest coefficient from `degree` on, as a share of the size, or 0 if it is lost in noise. */
static double
visible_tail(const ellipse_samples_t s, slong degree)
{
    double * envelope = flint_malloc((s->n + 1) * sizeof *envelope);

    ellipse_samples_envelope(envelope, s, s->n);

    double tail = envelope[degree];

    flint_free(envelope);
    return tail;
}

/* Samples more densely until the series is seen beyond the degree or has sunk into the noise, and
   returns what is seen there. */
static double
look_beyond(ellipse_samples_t s, slong degree)
{
    for (slong n = ELLIPSE_MIN_NODES; !ellipse_samples_fill(s, NULL, n); n = 2 * s->n)
    {
        slong last = s->n - s->n / 8;
        double tail = visible_tail(s, FLINT_MIN(degree + 1, last));

        if (degree < last || tail == 0)
            return tail;
    }
    return 0;
}

slong
chebarb_approx_goal_bits(const refinement * w)
{
    return FLINT_MIN(w->goal.bits, ellipse_bits_between(w->problem->size, w->tol));
}

/* A low degree needs little accuracy, and slopes need much whatever the tolerance. */
void
chebarb_approx_choose_goal(refinement * w)
{
    const chebarb_request_struct * request = w->request;
    ellipse_samples_struct * s = w->samples;
    int absolute = mag_is_finite(request->tol), slopes = w->job->opt->slopes;
    mag_t x;

    mag_init(x);
    w->goal = (ellipse_goal_struct){.tol = w->tol, .bits = absolute ? NO_BITS : request->bits};
    if (absolute)
        mag_set(w->tol, request->tol);
    if (!absolute && !slopes && request->degree >= 0 && arb_expr_degree(w->problem->f) < 0)
    {
        mag_set_d(x, look_beyond(s, request->degree));
        if (!mag_is_zero(x))
            mag_mul(w->tol, x, s->size);
        mag_mul_2exp_si(w->tol, w->tol, -request->tail_bits);
    }
    if (!ellipse_samples_fill(s, NULL, ELLIPSE_MIN_NODES))
        mag_sub_lower(x, s->size, s->noise);
    else
        mag_zero(x);
    if (mag_cmp(x, s->noise) > 0)
        mag_max(w->problem->size, w->problem->size, x);
    mag_mul_2exp_si(x, w->problem->size, -request->bits);
    if (absolute && slopes && !mag_is_zero(x))
        mag_min(w->tol, w->tol, x);
    chebarb_spoil_mag(w->tol, 1);
    mag_clear(x);
}

static int
oscillates_too_fast(refinement * w)
{
    arb_t range;

    arb_init(range);
    chebarb_span_range(range, w->samples->source.param, w->samples);

    int fast = arb_is_finite(range) &&
               chebarb_approx_waves(w->samples, range) > (double) w->job->opt->max_degree;

    arb_clear(range);
    return fast;
}

static void
locate_peak(arb_t x, const ellipse_samples_t s)
{
    slong peak = 0;

    for (slong j = 1; j <= s->n; j++)
        if (arf_cmpabs(arb_midref(s->values + j), arb_midref(s->values + peak)) > 0)
            peak = j;
    arb_set_si(x, peak);
    arb_div_si(x, x, s->n, s->prec);
    arb_cos_pi(x, x, s->prec);
    arb_mul(x, x, s->half, s->prec);
    arb_add(x, x, s->mid, s->prec);
}

/* Whether f is so steep at its largest sample that it needs a degree above the limit. For exp(c t)
   on [-1, 1], the square of the degree is more than c times the bits. */
static int
rises_too_fast(refinement * w)
{
    ellipse_samples_struct * s = w->samples;
    arb_poly_t series;
    arb_t x;
    mag_t slope, most;

    if (ellipse_samples_fill(s, NULL, ELLIPSE_MIN_NODES))
        return 0;
    arb_poly_init(series);
    arb_init(x);
    mag_init(slope);
    mag_init(most);
    locate_peak(x, s);
    arb_expr_plan_evaluate_series(series, s->plan, x, 2);
    arb_poly_get_coeff_arb(x, series, 1);
    arb_mul(x, x, s->half, MAG_BITS);
    if (arb_is_finite(x))
        arb_get_mag_lower(slope, x);
    mag_mul_ui(slope, slope, chebarb_approx_goal_bits(w));
    mag_mul_ui(most, s->size, w->job->opt->max_degree);
    mag_mul_ui(most, most, w->job->opt->max_degree);

    int steep = mag_cmp(slope, most) > 0;

    arb_poly_clear(series);
    arb_clear(x);
    mag_clear(slope);
    mag_clear(most);
    return steep;
}

/* Tiny samples may have missed a spike, so the range must be as tiny as ranges can show. */
static int
has_extreme_size(refinement * w)
{
    const mag_struct * size = w->problem->size;

    if (fmpz_bits(MAG_EXPREF(size)) <= EXPONENT_BITS || mag_cmp_2exp_si(size, 0) > 0)
        return fmpz_bits(MAG_EXPREF(size)) > EXPONENT_BITS;

    arb_t range;
    mag_t most;

    arb_init(range);
    mag_init(most);
    chebarb_span_range(range, w->samples->source.param, w->samples);
    arb_get_mag(most, range);

    int tiny = mag_cmp_2exp_si(most, -ELLIPSE_HIDDEN_BITS) < 0;

    arb_clear(range);
    mag_clear(most);
    return tiny;
}

/* Whether one long series beats pieces, after a short one has failed for the given cause. A
   singularity that is too weak to show in the samples, or at the degree, is left to the pieces. */
int
chebarb_approx_needs_long_series(refinement * w, chebarb_cause cause)
{
    const chebarb_options_struct * opt = w->job->opt;

    if (opt->piecewise || (opt->degree >= 0 && cause != CHEBARB_CAUSE_LIMIT) ||
        oscillates_too_fast(w) || rises_too_fast(w))
        return 0;
    return chebarb_spoiled_choice(
        look_beyond(w->samples, APPROX_SHORT_SERIES / 2) >
        ldexp(1, (int) (WEAK_BITS - FLINT_MAX(chebarb_approx_goal_bits(w), 2 * WEAK_BITS))));
}

int
chebarb_approx_is_out_of_scale(refinement * w)
{
    return chebarb_spoiled_choice(has_extreme_size(w) && rises_too_fast(w));
}
