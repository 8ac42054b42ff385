/* Proves what the exchange guesses, and searches for the least degree or the fewest pieces. */

#include "minimax/internal.h"
#include "result/internal.h"

/* A real polynomial counts as best if no other is proved able to beat it by more than this. */
#define BEST_RATIO 1.01
/* The first number of terms tried for a tolerance. */
#define FIRST_COUNT 4
/* The search for machine coefficients stops when so many more terms did not lower the error. */
#define PATIENCE 3
/* From so many terms on, a search that converges too slowly for the limit is given up. */
#define TREND_COUNT 32

typedef struct
{
    chebarb_minimax_shape_struct shape; /* a shallow copy */
    minimax_model_t model;
    chebarb_job_t job;
    fmpq_poly_t fixed; /* in u */
    slong powers[CHEBARB_MINIMAX_DEGREE_LIMIT + 1], num_powers;
    mag_t tol;
    int table;
    slong hardest; /* the piece that last missed the tolerance, and is tried first */
} search;

static chebarb_status
prove(chebarb_minimax_piece_struct * piece, const search * s, const minimax_span_t span,
      const minimax_space_t space, const fmpq * shares, slong prec)
{
    const slong misfit = minimax_space_misfit(space, &s->shape, piece->poly);
    fmpq_poly_t quotient;
    arb_poly_t q;

    if (misfit >= 0)
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_METHOD,
                            "the coefficient of the power %ld does not fit its format; widen the "
                            "format, rescale the problem, or move the centre",
                            (long) misfit);
    fmpq_poly_init(quotient);
    arb_poly_init(q);
    fmpq_poly_div(quotient, piece->poly, span->divisor);
    arb_poly_set_fmpq_poly(q, quotient, prec);

    const chebarb_status status = minimax_error(piece, span, q, minimax_ratio(s->job), prec);

    /* Elimination in balls loses the condition number's bits about twice over. */
    minimax_optimum(piece->optimum, span, space, quotient, shares, 2 * prec);
    fmpq_poly_clear(quotient);
    arb_poly_clear(q);
    return status;
}

/* Sets the piece, or else *bits to the accuracy that the model needs first. */
static chebarb_status
fit_span(chebarb_minimax_piece_struct * piece, slong * bits, const search * s,
         const minimax_span_t span, slong count)
{
    fmpq *coeffs = _fmpq_vec_init(2 * count + 1), *shares = coeffs + count;
    chebarb_status status = CHEBARB_SUCCESS;
    minimax_space_t space;

    if (!minimax_space_init(space, s->powers, count, s->fixed, span->divisor))
        status = minimax_span_fail_at_zero(span, "no polynomial of this shape does");

    const slong prec = span->prec + minimax_span_cancellation(span, space->degree);

    if (!status)
        status = minimax_span_afford(span, prec);
    if (!status)
        status = minimax_guess(coeffs, shares, bits, span, space, &s->shape, s->tol);
    if (!status && *bits == 0)
    {
        minimax_space_combine(piece->poly, space, coeffs);
        status = prove(piece, s, span, space, shares, prec);
    }
    minimax_space_clear(space);
    _fmpq_vec_clear(coeffs, 2 * count + 1);
    return status;
}

static chebarb_status
fit_piece(chebarb_minimax_t res, search * s, slong i, slong count)
{
    chebarb_minimax_piece_struct * piece = res->pieces + i;
    chebarb_status status = CHEBARB_SUCCESS;
    fmpq_t lo;

    fmpq_init(lo);
    fmpq_set_si(lo, i, res->length);
    for (slong bits = 1; !status && bits > 0;)
    {
        minimax_span_t span;

        bits = 0;
        status =
            minimax_span_init(span, s->model, lo, piece->end, s->table ? NULL : s->shape.centre);
        if (!status)
            status = fit_span(piece, &bits, s, span, count);
        minimax_span_clear(span);
        if (!status && bits > 0)
            status = minimax_model_refine(s->model, bits);
    }
    fmpq_clear(lo);
    return status;
}

static int
meets_tol(const search * s, const mag_t bound)
{
    return mag_is_zero(s->tol) || mag_cmp(bound, s->tol) <= 0;
}

/* Fits the first `count` powers on each piece, but stops at one that misses the tolerance. All
   pieces are proved with one model, and so for one solution where a problem has several. */
static chebarb_status
attempt(chebarb_minimax_t res, search * s, slong count, slong pieces)
{
    chebarb_status status = CHEBARB_SUCCESS;
    slong version = -1;

    minimax_reset(res, s->model, pieces);
    for (slong i = s->hardest, done = 0; !status && done < pieces; i = (i + 1) % pieces)
    {
        status = fit_piece(res, s, i, count);
        done = s->model->version == version ? done + 1 : 1;
        version = s->model->version;
        if (!status && !meets_tol(s, res->pieces[i].bound))
        {
            s->hardest = i;
            break;
        }
        if (!status)
            status = chebarb_job_tick(s->job, "fitting pieces", done, pieces);
    }
    minimax_gather(res, s->model);
    return status;
}

static chebarb_status
fail_tol(const search * s, const mag_t reached, const char * advice)
{
    char text[CHEBARB_MAG_TEXT_SIZE];

    chebarb_mag_format(text, reached, 1);
    return chebarb_fail(s->job->why, CHEBARB_CAUSE_LIMIT,
                        "the error stays at %s, above the tolerance; %s", text, advice);
}

/* Whether a function in several pieces, whose error fell from `before` as the terms were doubled
   to `count`, would miss the tolerance even if it fell geometrically from here on. */
static int
is_hopeless(const search * s, const mag_t before, const mag_t now, slong count)
{
    if (count < TREND_COUNT || s->model->quotient->length == 1 || mag_is_special(before) ||
        mag_is_special(now))
        return 0;

    const double rate = (arb_chebfun_log2(before) - arb_chebfun_log2(now) + 1) * 2 / (double) count;

    return arb_chebfun_log2(now) - rate * (double) (s->num_powers - count) >
           arb_chebfun_log2(s->tol);
}

/* The fewest terms with which real coefficients meet the tolerance, by doubling and bisection. */
static chebarb_status
fewest_real_terms(chebarb_minimax_t res, slong * count, search * s, slong pieces)
{
    slong low = 0, high = 0, last = 0;
    chebarb_status status = CHEBARB_SUCCESS;
    mag_t before;

    mag_init(before);
    while (!status && (high == 0 || high - low > 1))
    {
        last = high > 0 ? (low + high) / 2 : FLINT_MAX(2 * low, FIRST_COUNT);
        last = FLINT_MIN(last, s->num_powers);
        status = attempt(res, s, last, pieces);
        if (!status && meets_tol(s, res->bound))
            high = last;
        else if (!status && high == 0 &&
                 (last == s->num_powers || is_hopeless(s, before, res->bound, last)))
            status = fail_tol(s, res->bound, "allow more terms, or several pieces");
        else
            low = last;
        mag_set(before, res->bound);
    }
    mag_clear(before);
    *count = high;
    return status || last == high ? status : attempt(res, s, high, pieces);
}

static chebarb_status
fewest_terms(chebarb_minimax_t res, search * s, slong pieces)
{
    const slong num_formats = s->shape.num_formats;
    slong count = 0;
    mag_t best;

    s->shape.num_formats = 0;

    chebarb_status status = fewest_real_terms(res, &count, s, pieces);

    s->shape.num_formats = num_formats;
    if (status || num_formats == 0)
        return status;
    mag_init(best);
    mag_inf(best);
    for (slong idle = 0; !(status = attempt(res, s, count, pieces)) && !meets_tol(s, res->bound);)
    {
        idle = minimax_within(best, BEST_RATIO, res->bound) ? idle + 1 : 0;
        mag_min(best, best, res->bound);
        if (idle == PATIENCE || ++count > s->num_powers)
        {
            status = fail_tol(s, best, "widen the formats, or allow more terms");
            break;
        }
    }
    mag_clear(best);
    return status;
}

static chebarb_status
fewest_pieces(chebarb_minimax_t res, search * s)
{
    for (slong pieces = 1;; pieces *= 2, s->hardest *= 2)
    {
        const chebarb_status status = attempt(res, s, s->num_powers, pieces);

        if (status || meets_tol(s, res->bound))
            return status;
        if (pieces > s->job->opt->max_pieces / 2)
            return fail_tol(s, res->bound,
                            "raise the degree or the limit on the pieces, or widen the formats");
    }
}

/* 2^-53 of the function's weighted size. */
static void
set_default_tol(search * s)
{
    const minimax_model_struct * model = s->model;
    mag_t weight;

    mag_init(weight);
    arb_chebfun_size(s->tol, model->quotient);
    arb_chebfun_size(weight, model->weight);
    if (model->measure == CHEBARB_MINIMAX_WEIGHTED)
        mag_mul(s->tol, s->tol, weight);
    if (model->measure == CHEBARB_MINIMAX_RELATIVE || mag_is_zero(s->tol))
        mag_one(s->tol);
    mag_mul_2exp_si(s->tol, s->tol, -CHEBARB_DEFAULT_BITS);
    mag_clear(weight);
}

static chebarb_status
run(chebarb_minimax_t res, search * s, int sized)
{
    const int lengthen = s->table && s->shape.pieces == 0;
    const slong pieces = FLINT_MAX(s->shape.pieces, 1);

    s->model->is_table = s->table;
    if (mag_is_zero(s->tol) && (lengthen || !sized))
        set_default_tol(s);
    if (!mag_is_zero(s->tol))
        return lengthen ? fewest_pieces(res, s) : fewest_terms(res, s, pieces);

    const slong bits = minimax_guess_bits(s->model, s->powers[s->num_powers - 1]);
    const chebarb_status status =
        bits > s->model->bits ? minimax_model_refine(s->model, bits) : CHEBARB_SUCCESS;

    return status ? status : attempt(res, s, s->num_powers, pieces);
}

static void
judge(chebarb_minimax_t res, const search * s)
{
    res->in_doubles = minimax_in_doubles(&s->shape);
    minimax_judge_ratio(res, s->job);
    if (res->missed || s->shape.num_formats > 0 ||
        minimax_within(res->bound, FLINT_MAX(s->job->opt->ratio, BEST_RATIO), res->optimum))
        return;
    res->missed = CHEBARB_MISSED_ACCURACY;
    chebarb_fail(res->shortfall, CHEBARB_CAUSE_METHOD,
                 "the polynomial is not proved to be within 1 %% of the best");
}

chebarb_status
chebarb_minimax_fit(chebarb_minimax_t res, chebarb_reason_t why,
                    const chebarb_minimax_target_t target, const chebarb_minimax_shape_t shape,
                    const chebarb_options_t opt)
{
    search s = {.hardest = 0};
    chebarb_minimax_shape_t any;
    chebarb_status status = chebarb_job_start(s.job, why, opt);

    if (status)
        return status;
    chebarb_minimax_shape_init(any);
    fmpq_poly_init(s.fixed);
    mag_init_set(s.tol, s.job->opt->tol);
    s.shape = shape != NULL ? *shape : *any;
    s.table = s.job->opt->piecewise || s.shape.pieces > 0;

    const int sized = s.shape.num_powers > 0 || s.job->opt->degree >= 0;

    if (!(status = minimax_verify_shape(why, &s.shape)) &&
        !(status = minimax_verify_table(&s.shape, s.table, sized, s.job)) &&
        !(status = minimax_list_powers(s.powers, &s.num_powers, s.fixed, &s.shape, s.job)))
    {
        if (!(status = minimax_model_init(s.model, target, s.job)) &&
            !(status = run(res, &s, sized)))
            judge(res, &s);
        minimax_model_clear(s.model);
    }
    chebarb_minimax_shape_clear(any);
    fmpq_poly_clear(s.fixed);
    mag_clear(s.tol);
    return status;
}
