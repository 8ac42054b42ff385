#include "arb_chebpoly/internal.h"
#include "chebarb/arb_chebpoly.h"

/* Up to this length Horner's rule is faster than splitting in two. */
#define HORNER_CUTOFF 48

/* The n + 1 Chebyshev coefficients of (2 x)^n, into zeros. */
static void
power_coeffs(fmpz * res, slong n)
{
    fmpz_t binomial;
    fmpz_init_set_ui(binomial, 1);
    for (slong j = 0; 2 * j <= n; j++)
    {
        fmpz_mul_2exp(res + n - 2 * j, binomial, 2 * j < n);
        fmpz_mul_ui(binomial, binomial, n - j);
        fmpz_divexact_ui(binomial, binomial, j + 1);
    }
    fmpz_clear(binomial);
}

/* The Chebyshev coefficients of the sum of a_k (2 x)^k, into zeros. */
static void
exact_from_doubled(fmpz * res, const fmpz * a, slong len)
{
    if (len <= HORNER_CUTOFF)
    {
        /* Multiplying by 2 x sends T_k to T_(k-1) + T_(k+1), and T_0 to 2 T_1. */
        fmpz_t below;
        fmpz_init(below);
        for (slong n = 0; n < len; n++)
        {
            fmpz_set(below, a + len - 1 - n);
            fmpz_mul_2exp(res, res, 1);
            for (slong k = 0; k <= n; k++)
            {
                if (k + 1 < n)
                    fmpz_add(below, below, res + k + 1);
                fmpz_swap(below, res + k);
            }
        }
        fmpz_clear(below);
        return;
    }

    const slong half = len / 2;
    fmpz *part = _fmpz_vec_init(len - half), *power = _fmpz_vec_init(half + 1);
    exact_from_doubled(part, a + half, len - half);
    power_coeffs(power, half);
    chebarb_exact_mul(res, part, len - half, power, half + 1);
    _fmpz_vec_scalar_tdiv_q_2exp(res, res, len, 1);
    _fmpz_vec_zero(part, half);
    exact_from_doubled(part, a, half);
    _fmpz_vec_add(res, res, part, half);
    _fmpz_vec_clear(part, len - half);
    _fmpz_vec_clear(power, half + 1);
}

void
arb_chebpoly_exact_coeffs(fmpq_poly_t res, const fmpq_poly_t poly)
{
    const slong len = poly->length;
    if (len <= 2)
    {
        fmpq_poly_set(res, poly);
        return;
    }

    fmpz * a = _fmpz_vec_init(len);
    for (slong k = 0; k < len; k++)
        fmpz_mul_2exp(a + k, poly->coeffs + k, len - 1 - k);
    fmpq_poly_fit_length(res, len);
    fmpz_mul_2exp(res->den, poly->den, len - 1);
    _fmpz_vec_zero(res->coeffs, len);
    exact_from_doubled(res->coeffs, a, len);
    _fmpq_poly_set_length(res, len);
    fmpq_poly_canonicalise(res);
    _fmpz_vec_clear(a, len);
}

void
arb_chebpoly_set_fmpq_poly(arb_chebpoly_t res, const fmpq_poly_t poly, slong prec)
{
    fmpq_poly_t exact;
    fmpq_poly_init(exact);
    arb_chebpoly_exact_coeffs(exact, poly);
    arb_chebpoly_fit_length(res, exact->length);
    for (slong k = 0; k < exact->length; k++)
        arb_fmpz_div_fmpz(res->coeffs + k, exact->coeffs + k, exact->den, prec);
    _arb_chebpoly_set_length(res, exact->length);
    fmpq_poly_clear(exact);
}

/* The powers of x have positive coefficients that sum to 1, so radii do not grow. */
static void
balls_from_monomial(arb_chebpoly_t res, arb_srcptr a, slong len, slong prec)
{
    arb_chebpoly_zero(res);
    if (len <= 2)
    {
        for (slong k = len - 1; k >= 0; k--)
            arb_chebpoly_set_coeff_arb(res, k, a + k);
        return;
    }

    const slong half = len / 2;
    fmpz * binomials = _fmpz_vec_init(half + 1);
    arb_chebpoly_t part;
    arb_chebpoly_init(part);
    power_coeffs(binomials, half);
    arb_chebpoly_fit_length(res, half + 1);
    for (slong k = 0; k <= half; k++)
        arb_set_round_fmpz(res->coeffs + k, binomials + k, prec);
    _arb_chebpoly_set_length(res, half + 1);
    arb_chebpoly_scalar_mul_2exp_si(res, res, -half);

    balls_from_monomial(part, a + half, len - half, prec);
    if (len <= HORNER_CUTOFF)
        arb_chebpoly_mul_classical(res, res, part, prec);
    else
        arb_chebpoly_mul(res, res, part, prec);
    balls_from_monomial(part, a, half, prec);
    arb_chebpoly_add(res, res, part, prec);
    arb_chebpoly_clear(part);
    _fmpz_vec_clear(binomials, half + 1);
}

void
arb_chebpoly_set_arb_poly(arb_chebpoly_t res, const arb_poly_t poly, slong prec)
{
    balls_from_monomial(res, poly->coeffs, poly->length, prec);
}
