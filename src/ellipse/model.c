#include "ellipse/internal.h"

/* Polynomials up to this degree are converted from their Taylor coefficients. */
#define DIRECT_DEGREE 32
/* Polynomials up to this degree are interpolated without an ellipse. */
#define POLYNOMIAL_DEGREE 1024
/* A peak is unresolved if it is this many bits above the samples two nodes away. */
#define PEAK_BITS WORD(8)
/* Radii this many bits above the tolerance come from uncertain data, not from rounded ends. */
#define UNCERTAIN_BITS 16

typedef struct
{
    ellipse_samples_struct * s;
    const ellipse_goal_struct * goal;
    chebarb_reason_struct * why;
    mag_t floor; /* the tolerance is never less */
    mag_t tol;
    int stuck; /* precision does not reduce the samples' radii */
    slong max_n;
    ellipse_t ellipse;
} work_struct;

/* (n + 1 + 2 / (r - 1))^2; see doc/proofs/ellipse.rst, "derivative". */
void
ellipse_markov(mag_t res, const ellipse_t e, slong n)
{
    mag_set_ui(res, 2);
    mag_div(res, res, e->excess);
    mag_add_ui(res, res, n + 1);
    mag_mul(res, res, res);
}

static void
set_tolerance(work_struct * w, const mag_t size)
{
    mag_mul_2exp_si(w->tol, size, -w->goal->bits);
    mag_max(w->tol, w->tol, w->floor);
}

/* Samples at n + 1 nodes with a precision at which the radii are negligible, if there is one. */
static chebarb_status
settle(work_struct * w, slong n)
{
    ellipse_samples_struct * s = w->s;
    slong start = s->prec;
    chebarb_status status;
    mag_t noise, first_noise;

    mag_init(noise);
    mag_init(first_noise);
    while (!(status = ellipse_samples_fill(s, w->why, n)))
    {
        int visible = ellipse_bits_between(s->size, s->noise) > 4;

        n = s->n;
        if (mag_is_zero(first_noise))
            mag_set(first_noise, s->noise);
        if (mag_is_zero(s->size) && mag_is_zero(w->floor))
            mag_set_ui_2exp_si(w->floor, 1, -s->prec);
        set_tolerance(w, s->size);
        mag_mul_2exp_si(noise, s->noise, 3 + (slong) FLINT_BIT_COUNT(n) / 2);

        slong lack = ellipse_bits_between(noise, w->tol);

        if (lack == 0 || w->stuck)
            break;
        if (visible || !mag_is_zero(w->floor))
            w->stuck = !ellipse_samples_sharpen(s, s->prec + lack + ELLIPSE_GUARD_BITS / 2);
        else if (s->prec < FLINT_MIN(start + ELLIPSE_HIDDEN_BITS, s->source.max_prec))
            w->stuck =
                !ellipse_samples_sharpen(s, FLINT_MIN(4 * s->prec, start + ELLIPSE_HIDDEN_BITS));
        else
        {
            /* f seems to be zero, so it has no size to compare with. */
            mag_set(w->floor, first_noise);
            ellipse_samples_set_prec(s, start + ELLIPSE_GUARD_BITS);
        }
    }
    mag_clear(noise);
    mag_clear(first_noise);
    return status;
}

/* Whether the largest sample stands so far above those near it that f may be much larger still. */
static int
has_unresolved_peak(const ellipse_samples_t s)
{
    slong peak = 0;

    for (slong j = 1; j <= s->n; j++)
        if (arf_cmpabs(arb_midref(s->values + j), arb_midref(s->values + peak)) > 0)
            peak = j;

    int unresolved = ellipse_bits_between(s->size, s->noise) > 2 * PEAK_BITS;
    mag_t near;

    mag_init(near);
    for (slong j = peak - 2; j <= peak + 2 && unresolved; j += 4)
        if (j >= 0 && j <= s->n)
        {
            arb_get_mag(near, s->values + j);
            unresolved = ellipse_bits_between(s->size, near) > PEAK_BITS;
        }
    mag_clear(near);
    return unresolved;
}

static chebarb_status
probe(work_struct * w)
{
    chebarb_status status = settle(w, ELLIPSE_MIN_NODES);

    while (!status && w->s->n < w->max_n / 2 && mag_cmp(w->tol, w->floor) > 0 &&
           has_unresolved_peak(w->s))
        status = settle(w, 2 * w->s->n);
    return status;
}

/* Finds an ellipse, and the degree at which the tail is an eighth of the tolerance. */
static chebarb_status
find_ellipse(work_struct * w, slong * n)
{
    slong degree = arb_expr_degree(w->s->source.f);
    chebarb_status status = CHEBARB_UNPROVED;
    mag_t tol;

    mag_init(tol);
    mag_mul_2exp_si(tol, w->tol, -3);
    if (degree < 0 || degree > FLINT_MIN(POLYNOMIAL_DEGREE, w->max_n))
    {
        ellipse_samples_extend(w->s);
        status = ellipse_search(w->ellipse, n, w->why, w->s, tol, w->max_n);
    }
    else
    {
        /* Beyond its degree a polynomial has no tail, which a bound of 0 expresses. */
        mag_one(w->ellipse->excess);
        mag_zero(w->ellipse->bound);
        *n = ellipse_round_nodes(degree);
        status = CHEBARB_SUCCESS;
    }
    mag_clear(tol);
    return status;
}

/* The least degree up to n whose tail is within the tolerance, or else n. */
static slong
least_degree(const work_struct * w, slong n)
{
    slong low = arb_expr_degree(w->s->source.f);
    mag_t tail;

    if (low >= 0 && low <= n)
        return low;
    mag_init(tail);
    for (low = 0; low < n;)
    {
        slong m = (low + n) / 2;

        chebmodel_ellipse_tail(tail, w->ellipse, m);
        if (mag_cmp(tail, w->tol) <= 0)
            n = m;
        else
            low = m + 1;
    }
    mag_clear(tail);
    return n;
}

static chebarb_status
model_by_samples(arb_chebmodel_t res, mag_t markov, work_struct * w)
{
    ellipse_samples_struct * s = w->s;
    chebarb_status status = probe(w);
    slong n = 0;

    if (status)
        return status;

    int uncertain = w->stuck && (arb_expr_is_uncertain(s->source.f) ||
                                 ellipse_bits_between(s->noise, w->tol) > UNCERTAIN_BITS);

    if (w->stuck)
    {
        mag_mul_2exp_si(w->floor, s->noise, uncertain ? -5 : 2);
        mag_max(w->floor, w->floor, w->goal->tol);
        set_tolerance(w, s->size);
    }
    if ((status = find_ellipse(w, &n)))
        return status;
    if (uncertain)
        n = least_degree(w, n);
    if ((status = settle(w, uncertain ? ellipse_round_nodes(4 * n) : n)))
        return status;

    const chebmodel_nodes nodes = {s->values, s->n, s->prec, s->size, s->noise};
    if (uncertain)
        chebmodel_fit(res, &nodes, n, w->ellipse, w->tol);
    else
        chebmodel_interpolate(res, &nodes, w->ellipse, w->tol);
    ellipse_markov(markov, w->ellipse, s->n);
    return CHEBARB_SUCCESS;
}

/* The Chebyshev coefficients of a polynomial, from its Taylor coefficients at the centre. */
static void
convert(arb_chebpoly_t res, ellipse_samples_t s, slong degree)
{
    arb_poly_t series;
    arb_t power;

    arb_poly_init(series);
    arb_init(power);
    arb_expr_plan_evaluate_series(series, s->plan, s->mid, degree + 1);
    arb_one(power);
    for (slong k = 1; k < series->length; k++)
    {
        arb_mul(power, power, s->half, s->prec);
        arb_mul(series->coeffs + k, series->coeffs + k, power, s->prec);
    }
    _arb_poly_normalise(series);
    arb_chebpoly_set_arb_poly(res, series, s->prec);
    arb_poly_clear(series);
    arb_clear(power);
}

/* Returns 0 if the radii are too wide, which the samples may do better. */
static int
model_directly(arb_chebmodel_t res, mag_t markov, work_struct * w, slong degree)
{
    ellipse_samples_struct * s = w->s;
    arb_chebpoly_t mid;
    mag_t size, radii;
    slong lack = 0;

    arb_chebpoly_init(mid);
    mag_init(size);
    mag_init(radii);
    arb_chebmodel_zero(res);
    for (int attempt = 0; attempt == 0 || (attempt == 1 && lack > 0); attempt++)
    {
        if (lack > 0)
            ellipse_samples_set_prec(s, s->prec + FLINT_MIN(lack, ELLIPSE_HIDDEN_BITS) +
                                            ELLIPSE_GUARD_BITS);
        convert(res->poly, s, degree);
        arb_chebpoly_get_mid(mid, radii, res->poly);
        arb_chebpoly_norm_l1(size, res->poly);
        set_tolerance(w, size);
        mag_mul_2exp_si(w->tol, w->tol, -1);
        lack = ellipse_bits_between(radii, w->tol);
    }

    /* Uncertain coefficients lose nothing up to degree 1, as long as they stand out. */
    w->stuck = lack > 0 && degree <= 1 && s->prec < ELLIPSE_HIDDEN_BITS &&
               arb_expr_is_uncertain(s->source.f);

    int done = mag_is_finite(size) && (lack == 0 || w->stuck);

    if (done)
    {
        arb_chebmodel_chop(res, res, w->tol);
        mag_set_ui(markov, degree * degree);
        mag_set(s->size, size);
    }
    else
        w->stuck = 0;
    arb_chebpoly_clear(mid);
    mag_clear(size);
    mag_clear(radii);
    return done;
}

chebarb_status
ellipse_model(arb_chebmodel_t res, mag_t markov, int * final, chebarb_reason_t why,
              ellipse_samples_t s, const ellipse_goal_struct * goal)
{
    slong degree = arb_expr_degree(s->source.f);
    slong max_len = FLINT_MIN(goal->max_len, CHEBARB_DEGREE_LIMIT);
    work_struct w = {.s = s, .goal = goal, .why = why};
    chebarb_status status = CHEBARB_SUCCESS;

    w.max_n = ellipse_round_nodes(FLINT_MAX(max_len + max_len / 4, 4 * ELLIPSE_MIN_NODES));
    mag_init_set(w.floor, goal->tol);
    mag_init(w.tol);
    mag_init(w.ellipse->excess);
    mag_init(w.ellipse->bound);
    if (degree < 0 || degree > DIRECT_DEGREE || !model_directly(res, markov, &w, degree))
        status = model_by_samples(res, markov, &w);
    if (!status && res->poly->length > max_len)
        status = chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                              "the function needs %ld coefficients, more than %ld; shorten the "
                              "interval",
                              (long) res->poly->length, (long) max_len);
    *final = w.stuck || mag_cmp(w.floor, goal->tol) > 0;
    mag_clear(w.floor);
    mag_clear(w.tol);
    mag_clear(w.ellipse->excess);
    mag_clear(w.ellipse->bound);
    return status;
}
