#include "arb_chebpoly/monomial.h"

void
_arb_chebpoly_power_coeffs(fmpz * res, slong n)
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

/* Steps from the coefficient of x^j in T_k to that in T_(k+2); both have the parity of j. */
static void
next_monomial_coeff(fmpz_t x, slong j, slong k)
{
    if (k == 0)
    {
        fmpz_neg(x, x);
        return;
    }
    fmpz_mul2_uiui(x, x, k + 2, (k + j) / 2);
    fmpz_divexact2_uiui(x, x, k, (k - j) / 2 + 1);
    fmpz_neg(x, x);
}

void
_arb_chebpoly_monomial_row(fmpz * res, slong j, slong count)
{
    fmpz_one(res);
    fmpz_mul_2exp(res, res, FLINT_MAX(j - 1, 0));
    for (slong i = 1; i < count; i++)
    {
        fmpz_set(res + i, res + i - 1);
        next_monomial_coeff(res + i, j, j + 2 * i - 2);
    }
}
