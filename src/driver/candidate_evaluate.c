/* From a candidate's expressions to polynomials with ball coefficients. */

#include "driver/steps.h"

/* The limit on the degree of a candidate written in powers of x, whose conversion loses bits in
   proportion to it. */
#define MONOMIAL_DEGREE_LIMIT 10000
/* The most bits to spend on cancellation, beyond this many for each coefficient. */
#define SPARE_BITS 4096
#define SPARE_BITS_A_TERM 64

static chebarb_status
invalid(const chebarb_job_t job, const char * message)
{
    return chebarb_fail(job->why, CHEBARB_CAUSE_INPUT, "%s", message);
}

static int
is_valid_claim(const arb_expr_t within)
{
    if (!arb_expr_is_constant(within))
        return 0;

    arb_t x;

    arb_init(x);
    arb_expr_get_arb(x, within, 64);

    int valid = arb_is_finite(x) && !arb_is_negative(x);

    arb_clear(x);
    return valid;
}

static chebarb_status
verify_piece(slong * degree, const chebarb_candidate_piece_struct * piece, const chebarb_job_t job)
{
    slong powers = arb_expr_is_zero(piece->poly) ? 0 : arb_expr_degree(piece->poly);
    slong limit = FLINT_MIN(MONOMIAL_DEGREE_LIMIT, job->opt->max_degree);

    if (powers < 0)
        return invalid(job, "the candidate is not a polynomial; write it with sums, products and "
                            "whole powers, or as chebyshev(...)");
    for (slong k = 0; k < piece->length; k++)
        if (!arb_expr_is_constant(piece->coeffs + k))
            return invalid(job, "a candidate's Chebyshev coefficients must be constants");
    if (piece->claimed && !is_valid_claim(piece->within))
        return invalid(job, "a claimed bound must be a finite constant, and not negative");
    if (powers > limit || piece->length - 1 > job->opt->max_degree)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "the candidate's degree passes the limit of %ld; check a shorter one",
                            (long) (powers > limit ? limit : job->opt->max_degree));
    *degree = FLINT_MAX(*degree, FLINT_MAX(powers, piece->length - 1));
    return CHEBARB_SUCCESS;
}

chebarb_status
chebarb_candidate_verify(slong * degree, const chebarb_candidate_t c, const chebarb_job_t job)
{
    int tiles = c->length > 0 && fmpq_sgn(c->pieces[0].end) > 0 &&
                fmpq_is_one(c->pieces[c->length - 1].end);

    for (slong i = 1; i < c->length; i++)
        tiles = tiles && fmpq_cmp(c->pieces[i - 1].end, c->pieces[i].end) < 0;
    if (!tiles)
        return invalid(job, "the candidate's pieces do not tile the interval; their ends must "
                            "increase from above 0 to exactly 1");

    chebarb_status status = CHEBARB_SUCCESS;

    *degree = 0;
    for (slong i = 0; !status && i < c->length; i++)
        status = verify_piece(degree, c->pieces + i, job);
    return status;
}

/* The polynomial in x on piece i of f, as a Chebyshev sum. */
static void
convert_powers(arb_chebpoly_t res, const arb_expr_t poly, const arb_chebfun_t f, slong i,
               slong prec)
{
    arb_poly_t powers, line;
    fmpq_poly_t exact;
    arb_t lo, x;

    arb_poly_init(powers);
    arb_poly_init(line);
    fmpq_poly_init(exact);
    arb_init(lo);
    arb_init(x);
    if (arb_expr_get_fmpq_poly(exact, poly))
        arb_poly_set_fmpq_poly(powers, exact, prec);
    else
        arb_expr_evaluate_series(powers, poly, x, arb_expr_degree(poly) + 1, prec);
    arb_chebfun_point(lo, f, f->breaks + i, prec);
    arb_chebfun_point(x, f, f->breaks + i + 1, prec);
    arb_poly_set_coeff_si(line, 1, 1);
    arb_add(line->coeffs, x, lo, prec);
    arb_sub(line->coeffs + 1, x, lo, prec);
    arb_poly_scalar_mul_2exp_si(line, line, -1);
    arb_poly_compose(powers, powers, line, prec);
    arb_chebpoly_set_arb_poly(res, powers, prec);
    arb_poly_clear(powers);
    arb_poly_clear(line);
    fmpq_poly_clear(exact);
    arb_clear(lo);
    arb_clear(x);
}

static void
evaluate_piece(arb_chebfun_t f, slong i, const chebarb_candidate_piece_struct * piece, slong prec)
{
    arb_chebpoly_struct * res = f->pieces[i].poly;

    arb_chebpoly_fit_length(res, piece->length);
    for (slong k = 0; k < piece->length; k++)
        arb_expr_get_arb(res->coeffs + k, piece->coeffs + k, prec);
    _arb_chebpoly_set_length(res, piece->length);
    _arb_chebpoly_normalise(res);
    if (!arb_expr_is_zero(piece->poly))
    {
        arb_chebpoly_t powers;

        arb_chebpoly_init(powers);
        convert_powers(powers, piece->poly, f, i, prec);
        arb_chebpoly_add(res, res, powers, prec);
        arb_chebpoly_clear(powers);
    }
}

/* Raises the precision for as long as that shrinks the radii; returns whether they are finite. */
static int
evaluate_piece_to(arb_chebfun_t f, slong i, const chebarb_candidate_piece_struct * piece,
                  const mag_t tol, slong prec)
{
    slong most = prec + SPARE_BITS + SPARE_BITS_A_TERM * FLINT_MAX(0, arb_expr_degree(piece->poly));
    mag_t radii, before;

    mag_init(radii);
    mag_init(before);
    for (mag_inf(before); prec <= most; prec += FLINT_MIN(prec, SPARE_BITS))
    {
        evaluate_piece(f, i, piece, prec);
        arb_chebfun_piece_bound(radii, f->pieces + i);
        if (mag_cmp(radii, tol) <= 0 || mag_cmp(radii, before) > 0)
            break;
        mag_mul_2exp_si(before, radii, -1);
    }

    int finite = mag_is_finite(radii);

    mag_clear(radii);
    mag_clear(before);
    return finite;
}

chebarb_status
chebarb_candidate_evaluate(arb_chebfun_t res, const chebarb_candidate_t c, const arb_t a,
                           const arb_t b, const mag_t tol, slong prec, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;

    arb_chebfun_reset(res, a, b);
    for (slong i = 0; !status && i < c->length; i++)
    {
        arb_chebfun_append(res, c->pieces[i].end);
        status = evaluate_piece_to(res, i, c->pieces + i, tol, prec)
                     ? chebarb_job_tick(job, "reading the candidate", i, c->length)
                     : invalid(job, "a coefficient of the candidate is not a finite real number");
    }
    return status;
}
