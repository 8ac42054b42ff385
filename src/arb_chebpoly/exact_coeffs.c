#include "arb_chebpoly/internal.h"
#include "arb_chebpoly/monomial.h"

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
    _arb_chebpoly_power_coeffs(power, half);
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
