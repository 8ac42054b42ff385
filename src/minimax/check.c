/* Encloses the error of a polynomial from anywhere, and judges its claims. */

#include "driver/internal.h"
#include "minimax/internal.h"

/* Coefficients that are not rational are rounded to a format from balls of this precision. */
#define ROUNDING_PREC 4096
/* An undecided claim brings the bounds this many times closer, down to the finest slack. */
#define TIGHTENING 32
#define FINEST_SLACK 0x1p-22

/* One piece of the candidate, in u. */
typedef struct
{
    chebarb_minimax_piece_struct * piece;
    const chebarb_minimax_shape_struct * shape;
    minimax_model_struct * model;
    arb_expr_t poly; /* used unless the piece is rational */
    slong degree;
    mag_t low, high; /* enclose the claim; infinite if there is none */
} trial;

/* The candidate's coefficients in balls. */
static void
enclose_coefficients(arb_poly_t res, const trial * t, slong prec)
{
    arb_t origin;

    arb_init(origin);
    if (t->piece->rational)
        arb_poly_set_fmpq_poly(res, t->piece->poly, prec);
    else
        arb_expr_evaluate_series(res, t->poly, origin, t->degree + 1, prec);
    arb_clear(origin);
}

/* Whether every number of the ball is rounded to one number of the format, which is then res. */
static int
round_ball(fmpq_t res, const chebarb_minimax_format_t format, const arb_t x)
{
    const slong most = WORD(2) * MINIMAX_MAX_EXP;
    int rounded = arb_is_finite(x);
    fmpq_t other;
    arf_t end;

    fmpq_init(other);
    arf_init(end);
    for (int right = 0; rounded && right < 2; right++)
    {
        (right ? arb_get_ubound_arf : arb_get_lbound_arf)(end, x, ROUNDING_PREC);
        rounded = arf_is_zero(end) ||
                  (arf_cmpabs_2exp_si(end, most) < 0 && arf_cmpabs_2exp_si(end, -most) > 0);
        fmpq_swap(res, other);
        if (rounded)
            arf_get_fmpq(res, end);
        rounded = rounded && chebarb_minimax_format_round(res, format, res);
    }
    rounded = rounded && fmpq_equal(res, other);
    fmpq_clear(other);
    arf_clear(end);
    return rounded;
}

/* The formats go to the coefficients that are not 0, from the lowest power up. */
static chebarb_status
round_coefficients(trial * t)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_poly_t balls;
    fmpq_t c;

    arb_poly_init(balls);
    fmpq_init(c);
    enclose_coefficients(balls, t, ROUNDING_PREC);
    for (slong k = 0, j = 0; !status && k < balls->length; k++)
    {
        if (arb_is_zero(balls->coeffs + k))
            continue;

        const chebarb_minimax_format_struct * format = minimax_format_at(t->shape, j++);

        fmpq_poly_get_coeff_fmpq(c, t->piece->poly, k);
        if (t->piece->rational ? chebarb_minimax_format_round(c, format, c)
                               : round_ball(c, format, balls->coeffs + k))
            fmpq_poly_set_coeff_fmpq(t->piece->poly, k, c);
        else
            status = chebarb_fail(t->model->job->why, CHEBARB_CAUSE_METHOD,
                                  "the coefficient of the power %ld overflows its format, or is "
                                  "too uncertain to be rounded; widen the format, or write the "
                                  "number out",
                                  (long) k);
    }
    t->piece->rational = 1;
    arb_poly_clear(balls);
    fmpq_clear(c);
    return status;
}

/* Sets q to the candidate over the divisor; returns 0 unless the remainder is exactly 0. */
static int
divide(arb_poly_t q, const trial * t, const fmpq_poly_t divisor, slong prec)
{
    fmpq_poly_t quotient, rest;
    arb_poly_t p, d, r;

    fmpq_poly_init(quotient);
    fmpq_poly_init(rest);
    arb_poly_init(p);
    arb_poly_init(d);
    arb_poly_init(r);
    if (t->piece->rational)
    {
        fmpq_poly_divrem(quotient, rest, t->piece->poly, divisor);
        arb_poly_set_fmpq_poly(q, quotient, prec);
    }
    else
    {
        enclose_coefficients(p, t, prec);
        arb_poly_set_fmpq_poly(d, divisor, prec);
        if (!arb_poly_divrem(q, r, p, d, prec))
            arb_poly_one(r);
    }

    const int divisible = rest->length == 0 && r->length == 0;

    fmpq_poly_clear(quotient);
    fmpq_poly_clear(rest);
    arb_poly_clear(p);
    arb_poly_clear(d);
    arb_poly_clear(r);
    return divisible;
}

static chebarb_status
measure(const trial * t, const fmpq_t lo, double ratio)
{
    minimax_span_t span;
    arb_poly_t q;
    chebarb_status status = minimax_span_init(span, t->model, lo, t->piece->end, t->shape->centre);
    const slong prec = span->prec + (status ? 0 : minimax_span_cancellation(span, t->degree));

    arb_poly_init(q);
    if (!status)
        status = minimax_span_afford(span, prec);
    if (!status && !divide(q, t, span->divisor, prec))
        status = minimax_span_fail_at_zero(span, "the candidate does not");
    if (!status)
        status = minimax_error(t->piece, span, q, ratio, prec);
    minimax_span_clear(span);
    arb_poly_clear(q);
    return status;
}

static int
can_refine(const trial * t)
{
    const minimax_model_struct * model = t->model;
    const int looks_exact =
        mag_is_zero(t->piece->lower) && model->settled && model->bits >= MINIMAX_POLYNOMIAL_BITS;

    return !model->final && !looks_exact && model->bits < MINIMAX_MOST_BITS(t->degree);
}

static int
is_decided(const trial * t)
{
    return mag_cmp(t->piece->bound, t->low) <= 0 || mag_cmp(t->piece->lower, t->high) > 0;
}

/* Measures with ever better models until the bounds are close, and decide the claim. */
static chebarb_status
settle(const trial * t, const fmpq_t lo)
{
    chebarb_status status;

    for (double slack = minimax_ratio(t->model->job) - 1; !(status = measure(t, lo, 1 + slack));)
    {
        if (minimax_within(t->piece->bound, 1 + slack, t->piece->lower))
        {
            if (is_decided(t) || slack <= FINEST_SLACK)
                break;
            slack /= TIGHTENING;
        }
        else if (!can_refine(t) || (status = minimax_model_refine(t->model, 2 * t->model->bits)))
            break;
    }
    return status;
}

/* Sets the piece's polynomial. */
static chebarb_status
read_piece(trial * t, const chebarb_candidate_t c, slong i)
{
    minimax_candidate_piece(t->poly, c, i, t->model->target, t->shape->centre);
    fmpq_set(t->piece->end, c->pieces[i].end);
    t->piece->rational = arb_expr_get_fmpq_poly(t->piece->poly, t->poly);
    if (!t->piece->rational)
        fmpq_poly_zero(t->piece->poly);
    return t->shape->num_formats > 0 ? round_coefficients(t) : CHEBARB_SUCCESS;
}

/* The lower bound refutes nothing if it may come from a jump's value that the piece leaves out, or
   if the claim may hold for another solution. */
static chebarb_status
reject(const trial * t, const chebarb_candidate_t c, slong i)
{
    const minimax_model_struct * model = t->model;
    const slong jumps = model->quotient->num_jumps + model->weight->num_jumps;

    if ((c->pieces[i].is_open && jumps > 0) || mag_is_finite(model->isolation))
        mag_zero(t->piece->lower);
    return chebarb_candidate_reject(t->piece->lower, t->piece->bound, t->high, i, c->length,
                                    model->job);
}

/* A pass is repeated if it changed the model, so that all pieces speak of one solution. */
static chebarb_status
check_pieces(chebarb_minimax_t res, trial * t, const chebarb_candidate_t c)
{
    const chebarb_job_struct * job = t->model->job;
    chebarb_status status = CHEBARB_SUCCESS;
    fmpq_t lo;

    fmpq_init(lo);
    minimax_reset(res, t->model, c->length);
    for (slong i = 0, done = 0, version = -1; !status && done < c->length; i = (i + 1) % c->length)
    {
        t->piece = res->pieces + i;
        fmpq_zero(lo);
        if (i > 0)
            fmpq_set(lo, c->pieces[i - 1].end);
        chebarb_candidate_get_claim(t->low, t->high, c->pieces + i, job);
        if (!(status = read_piece(t, c, i)) && !(status = settle(t, lo)) &&
            mag_cmp(t->piece->bound, t->low) > 0)
            status = reject(t, c, i);
        done = t->model->version == version ? done + 1 : 1;
        version = t->model->version;
    }
    fmpq_clear(lo);
    return status;
}

static chebarb_status
verify(slong * degree, const chebarb_minimax_target_t target, const chebarb_candidate_t c,
       const chebarb_job_t job)
{
    const chebarb_status status = chebarb_candidate_verify(degree, c, job);

    if (!status && (c->unknown != target->unknown || c->derivative != target->derivative))
        return chebarb_fail(job->why, CHEBARB_CAUSE_INPUT,
                            "the candidate is for another function than the target");
    if (!status && *degree > CHEBARB_MINIMAX_CHECK_LIMIT)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "a candidate in powers has a degree of at most %d; check its absolute "
                            "error, or a shorter one",
                            CHEBARB_MINIMAX_CHECK_LIMIT);
    return status;
}

chebarb_status
chebarb_minimax_check(chebarb_minimax_t res, chebarb_reason_t why,
                      const chebarb_minimax_target_t target, const chebarb_candidate_t candidate,
                      const chebarb_minimax_shape_t shape, const chebarb_options_t opt)
{
    chebarb_minimax_shape_t any;
    minimax_model_t model;
    chebarb_job_t job;
    trial t = {.shape = shape != NULL ? shape : any, .model = model};
    chebarb_status status = chebarb_job_start(job, why, opt);

    if (status || (status = verify(&t.degree, target, candidate, job)))
        return status;
    chebarb_minimax_shape_init(any);
    arb_expr_init(t.poly);
    mag_init(t.low);
    mag_init(t.high);
    if (!(status = minimax_verify_shape(why, t.shape)))
    {
        if (!(status = minimax_model_init(model, target, job)) &&
            !(status = check_pieces(res, &t, candidate)))
        {
            minimax_gather(res, model);
            minimax_judge_ratio(res, job);
            res->in_doubles = minimax_in_doubles(t.shape);
        }
        minimax_model_clear(model);
    }
    chebarb_minimax_shape_clear(any);
    arb_expr_clear(t.poly);
    mag_clear(t.low);
    mag_clear(t.high);
    return status;
}
