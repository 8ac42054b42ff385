/* Brings each kind of error on a part of the interval to the form w (q - g); see
   doc/proofs/minimax.rst, "one form of the error". */

#include <math.h>
#include "arb_expr_plan/internal.h"
#include "minimax/internal.h"

/* A chosen centre lies within 2^-this of the width from the middle. */
#define CENTRE_BITS 8
/* The bits with which a zero is told from an end. */
#define INSIDE_PREC 64

/* Whether a = -b provably, so that the middle of [-pi/4, pi/4] is known to be 0. */
static int
is_symmetric(const arb_expr_t a, const arb_expr_t b)
{
    arb_expr_t sum;

    arb_expr_init(sum);
    arb_expr_set_variable(sum);
    arb_expr_add(sum, sum, a);

    const int symmetric = arb_expr_vanishes_at(sum, b, INSIDE_PREC);

    arb_expr_clear(sum);
    return symmetric;
}

void
minimax_point(arb_expr_t res, const arb_expr_t a, const arb_expr_t b, const fmpq_t share)
{
    arb_expr_t step, s;

    arb_expr_init(step);
    arb_expr_init(s);
    arb_expr_set_fmpq(s, share);
    arb_expr_sub(step, b, a);
    arb_expr_mul(step, step, s);
    if (fmpq_is_one(share))
        arb_expr_set(res, b);
    else if (fmpz_equal_ui(fmpq_denref(share), 2) && is_symmetric(a, b))
        arb_expr_set_si(res, 0);
    else
        arb_expr_add(res, a, step);
    arb_expr_clear(step);
    arb_expr_clear(s);
}

void
minimax_shift(fmpq_poly_t res, const fmpq_poly_t poly, const fmpq_t centre)
{
    fmpq_poly_t line;

    fmpq_poly_init(line);
    fmpq_poly_set_fmpq(line, centre);
    fmpq_poly_set_coeff_si(line, 1, 1);
    fmpq_poly_compose(res, poly, line);
    fmpq_poly_clear(line);
}

/* Whether x provably lies between the ends. */
static int
is_inside(const fmpq_t x, const arb_expr_struct ends[2])
{
    int inside = 1;
    arb_expr_t gap;
    arb_t value;

    arb_expr_init(gap);
    arb_init(value);
    for (int right = 0; right < 2; right++)
    {
        arb_expr_set_fmpq(gap, x);
        arb_expr_sub(gap, gap, ends + right);
        arb_expr_get_arb(value, gap, INSIDE_PREC);
        inside &= right ? arb_is_nonpositive(value) : arb_is_nonnegative(value);
    }
    arb_expr_clear(gap);
    arb_clear(value);
    return inside;
}

/* A zero, or else a short binary number near the middle. */
static void
choose_centre(minimax_span_t span, const arb_expr_struct ends[2])
{
    const minimax_model_struct * model = span->model;
    arb_t middle, half;

    for (slong i = 0; i < model->num_zeros; i++)
        if (is_inside(model->zeros + i, ends))
        {
            fmpq_set(span->centre, model->zeros + i);
            return;
        }
    arb_init(middle);
    arb_init(half);
    arb_expr_get_arb(middle, ends, span->prec);
    arb_expr_get_arb(half, span->width, span->prec);
    arb_mul_2exp_si(half, half, -1);
    arb_add(middle, middle, half, span->prec);

    const slong unit = arf_abs_bound_lt_2exp_si(arb_midref(half)) - CENTRE_BITS;

    arb_mul_2exp_si(middle, middle, -unit);
    arf_get_fmpz(fmpq_numref(span->centre), arb_midref(middle), ARF_RND_NEAR);
    fmpz_one(fmpq_denref(span->centre));
    minimax_mul_2exp(span->centre, span->centre, unit);
    arb_clear(middle);
    arb_clear(half);
}

void
minimax_span_polynomial(arb_chebfun_t res, const minimax_span_t span, const arb_poly_t poly,
                        slong prec)
{
    arb_chebmodel_t model;
    arb_poly_t line;

    arb_chebmodel_init(model);
    arb_poly_init(line);
    arb_poly_set_coeff_si(line, 1, 1);
    arb_expr_get_arb(line->coeffs, span->left, prec);
    arb_expr_get_arb(line->coeffs + 1, span->width, prec);
    arb_mul_2exp_si(line->coeffs + 1, line->coeffs + 1, -1);
    arb_add(line->coeffs, line->coeffs, line->coeffs + 1, prec);
    arb_poly_compose(line, poly, line, prec);
    arb_chebpoly_set_arb_poly(model->poly, line, prec);
    arb_chebfun_set_chebmodel(res, model, span->g->a, span->g->b);
    arb_chebmodel_clear(model);
    arb_poly_clear(line);
}

/* The zeros between the ends make the divisor, and the others are multiplied back into g. */
static chebarb_status
share_zeros(minimax_span_t span, const arb_expr_struct ends[2])
{
    const minimax_model_struct * model = span->model;
    const slong prec = span->prec + minimax_span_cancellation(span, model->num_zeros);
    chebarb_status status = CHEBARB_SUCCESS;
    fmpq_poly_t factor, others;
    arb_chebfun_t product;
    arb_poly_t poly;
    fmpq_t gap;

    fmpq_poly_init(factor);
    fmpq_poly_init(others);
    arb_chebfun_init(product);
    arb_poly_init(poly);
    fmpq_init(gap);
    fmpq_poly_one(span->divisor);
    fmpq_poly_one(others);
    for (slong i = 0; i < model->num_zeros; i++)
    {
        fmpq_poly_struct * part = is_inside(model->zeros + i, ends) ? span->divisor : others;

        fmpq_sub(gap, span->centre, model->zeros + i);
        fmpq_poly_set_fmpq(factor, gap);
        fmpq_poly_set_coeff_si(factor, 1, 1);
        fmpq_poly_mul(part, part, factor);
    }
    if (others->length > 1)
    {
        arb_poly_set_fmpq_poly(poly, others, prec);
        minimax_span_polynomial(product, span, poly, prec);
        status = arb_chebfun_mul(span->g, model->job->why, span->g, product, prec);
    }
    fmpq_poly_clear(factor);
    fmpq_poly_clear(others);
    arb_chebfun_clear(product);
    arb_poly_clear(poly);
    fmpq_clear(gap);
    return status;
}

/* f between the shares; in a table, the value at hi belongs to the next piece. */
static void
cut(arb_chebfun_t res, const minimax_span_t span, const arb_chebfun_t f, const fmpq_t lo,
    const fmpq_t hi)
{
    arb_chebfun_restrict(res, f, lo, hi, span->prec);
    if (!span->model->is_table || fmpq_is_one(hi) || res->num_jumps == 0)
        return;

    arb_chebfun_jump_struct * last = res->jumps + res->num_jumps - 1;

    if (fmpq_is_one(last->lo))
        arb_chebfun_piece_value(last->value, res, res->length - 1, last->lo, span->prec);
}

static void
set_weight(minimax_span_t span, const fmpq_t lo, const fmpq_t hi)
{
    if (span->model->measure == CHEBARB_MINIMAX_WEIGHTED)
    {
        cut(span->w, span, span->model->weight, lo, hi);
        return;
    }
    arb_chebfun_reset(span->w, span->g->a, span->g->b);
    arb_chebpoly_one(arb_chebfun_append(span->w, span->g->breaks + span->g->length)->poly);
}

chebarb_status
minimax_span_init(minimax_span_t span, minimax_model_t model, const fmpq_t lo, const fmpq_t hi,
                  const fmpq_t centre)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_expr_struct ends[2];

    span->model = model;
    arb_expr_init(span->left);
    arb_expr_init(span->width);
    fmpq_init(span->centre);
    fmpq_poly_init(span->divisor);
    arb_chebfun_init(span->g);
    arb_chebfun_init(span->w);
    for (int right = 0; right < 2; right++)
    {
        arb_expr_init(ends + right);
        minimax_point(ends + right, model->target->a, model->target->b, right ? hi : lo);
    }
    arb_expr_sub(span->width, ends + 1, ends);
    for (int done = 0; !status && !done;)
    {
        span->prec = model->bits + MINIMAX_GUARD_BITS;
        if (centre != NULL)
            fmpq_set(span->centre, centre);
        else
            choose_centre(span, ends);
        arb_expr_set_fmpq(span->left, span->centre);
        arb_expr_sub(span->left, ends, span->left);
        cut(span->g, span, model->quotient, lo, hi);
        status = share_zeros(span, ends);
        done = model->measure != CHEBARB_MINIMAX_RELATIVE || minimax_span_invert(span);
        if (!status)
            status = chebarb_job_tick(model->job, "weighting the error", 0, 0);
        if (!status && !done)
            status = minimax_model_separate(model);
    }
    if (!status && model->measure != CHEBARB_MINIMAX_RELATIVE)
        set_weight(span, lo, hi);
    arb_expr_clear(ends);
    arb_expr_clear(ends + 1);
    return status;
}

void
minimax_span_clear(minimax_span_t span)
{
    arb_expr_clear(span->left);
    arb_expr_clear(span->width);
    fmpq_clear(span->centre);
    fmpq_poly_clear(span->divisor);
    arb_chebfun_clear(span->g);
    arb_chebfun_clear(span->w);
}

/* The terms of T_n, at the end further from u = 0, are about (2.5 + 4 |t|)^n, where u(t) = 0. */
slong
minimax_span_cancellation(const minimax_span_t span, slong degree)
{
    arb_t t, width;
    mag_t growth;

    arb_init(t);
    arb_init(width);
    mag_init(growth);
    arb_expr_get_arb(t, span->left, MAG_BITS);
    arb_expr_get_arb(width, span->width, MAG_BITS);
    arb_div(t, t, width, MAG_BITS);
    arb_mul_2exp_si(t, t, 1);
    arb_add_ui(t, t, 1, MAG_BITS);
    arb_get_mag(growth, t);
    mag_mul_2exp_si(growth, growth, 3);
    mag_add_ui(growth, growth, 5);

    const double bits = (double) degree * (arb_chebfun_log2(growth) - 1);

    arb_clear(t);
    arb_clear(width);
    mag_clear(growth);
    return (slong) fmin(bits, CHEBARB_PREC_LIMIT);
}

chebarb_status
minimax_span_afford(const minimax_span_t span, slong prec)
{
    const chebarb_job_struct * job = span->model->job;

    if (prec <= job->opt->max_prec)
        return CHEBARB_SUCCESS;
    return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                        "these powers need %ld bits on the interval; move the centre into it, or "
                        "raise the limit on the precision",
                        (long) prec);
}

chebarb_status
minimax_span_fail_at_zero(const minimax_span_t span, const char * what)
{
    const minimax_model_struct * model = span->model;
    chebarb_text_t places;

    chebarb_text_init(places);
    for (slong i = 0; i < model->num_zeros; i++)
        if (i == 0 || !fmpq_equal(model->zeros + i, model->zeros + i - 1))
            chebarb_text_printf(places, "%s%.6g", i > 0 ? " and " : "",
                                fmpq_get_d(model->zeros + i));
    chebarb_fail(model->job->why, CHEBARB_CAUSE_DOMAIN,
                 "the relative error is unbounded: the function vanishes at %.80s, and %s there to "
                 "the same order; change its low terms, or use the absolute error",
                 places->chars, what);
    flint_free(chebarb_text_finish(places));
    return CHEBARB_UNPROVED;
}
