/* See doc/proofs/polynomials.rst, "fixed-point transform". */

#include "chebarb/arb_chebpoly.h"

/* Divides x by n / 2, or by n at an end. */
static void
normalise_sum(arb_t x, int end, slong n, slong prec)
{
    if (n & (n - 1))
    {
        arb_div_ui(x, x, n, prec);
        arb_mul_2exp_si(x, x, !end);
    }
    else
        arb_mul_2exp_si(x, x, !end + 1 - (slong) FLINT_BIT_COUNT(n));
}

void
arb_chebpoly_interpolate(arb_chebpoly_t res, arb_srcptr values, slong n, slong prec)
{
    /* The transform is its own inverse, but for scaling. Between the halved ends are shallow
       copies. */
    arb_ptr terms = flint_malloc((n + 1) * sizeof(arb_struct));
    for (slong j = 1; j < n; j++)
        terms[j] = values[j];
    for (slong j = 0; j <= n; j += n)
    {
        arb_init(terms + j);
        arb_mul_2exp_si(terms + j, values + j, -1);
    }

    arb_chebpoly_fit_length(res, n + 1);
    const arb_chebpoly_struct dual = {terms, n + 1, n + 1};
    arb_chebpoly_evaluate_nodes(res->coeffs, &dual, n, prec);
    for (slong k = 0; k <= n; k++)
        normalise_sum(res->coeffs + k, k == 0 || k == n, n, prec);
    _arb_chebpoly_set_length(res, n + 1);
    _arb_chebpoly_normalise(res);

    arb_clear(terms);
    arb_clear(terms + n);
    flint_free(terms);
}
