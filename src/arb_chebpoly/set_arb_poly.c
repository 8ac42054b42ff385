#include "arb_chebpoly/monomial.h"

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
    _arb_chebpoly_power_coeffs(binomials, half);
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
