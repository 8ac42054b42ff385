#include "arb_chebpoly/workspace.h"

/* The sum of coeffs_k T_k, from FLINT's Chebyshev polynomials. */
static void
expand(fmpq_poly_t res, const fmpq_poly_t coeffs)
{
    fmpz_poly_t sum, term;
    fmpz_poly_init(sum);
    fmpz_poly_init(term);
    for (slong k = 0; k < coeffs->length; k++)
    {
        fmpz_poly_chebyshev_t(term, k);
        fmpz_poly_scalar_addmul_fmpz(sum, term, coeffs->coeffs + k);
    }
    fmpz_t den;
    fmpz_init_set(den, coeffs->den);
    fmpq_poly_set_fmpz_poly(res, sum);
    fmpq_poly_scalar_div_fmpz(res, res, den);
    fmpz_clear(den);
    fmpz_poly_clear(sum);
    fmpz_poly_clear(term);
}

static void
from_monomial_case(workspace * w, flint_rand_t state)
{
    fmpq_poly_randtest(w->p, state, test_randrange(state, 0, n_randint(state, 5) ? 10 : 130), 40);
    fmpq_poly_set(w->q, w->p);
    arb_chebpoly_exact_coeffs(w->q, w->q);
    CHECK(fmpq_poly_is_canonical(w->q));
    expand(w->q, w->q);
    CHECK(fmpq_poly_equal(w->q, w->p));
}

TEST(exact_coeffs)
{
    run_cases(from_monomial_case, state, 200);
}
