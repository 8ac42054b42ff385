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

    arb_poly_t poly;
    arb_poly_init(poly);
    arb_poly_set_fmpq_poly(poly, w->p, w->prec);
    const arb_chebpoly_struct view = {poly->coeffs, poly->length, poly->alloc};
    arb_chebpoly_norm_l1(w->norm, &view);
    mag_zero(w->radii);
    arb_chebpoly_set_fmpq_poly(w->res, w->p, w->prec);
    CHECK(holds_fmpq_poly(w->res, w->p) && result_is_tight(w, w->prec - 2, 0));
    arb_chebpoly_set_arb_poly(w->res, poly, w->prec);
    CHECK(holds_fmpq_poly(w->res, w->p) && result_is_tight(w, w->prec - 7, 0));
    arb_poly_clear(poly);
}

static void
to_monomial_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 0, 30));
    CHECK(arb_chebpoly_get_fmpq_poly(w->q, w->f) == mag_is_zero(w->radii));
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0) && fmpq_poly_is_canonical(w->p));
    CHECK(holds_fmpq_poly(w->f0, w->p));

    arb_poly_t poly;
    arb_poly_init(poly);
    arb_chebpoly_get_arb_poly(poly, w->f, w->prec);
    CHECK(arb_poly_contains_fmpq_poly(poly, w->p));
    const slong growth = 3 * w->f->length / 2 + 1;
    for (slong k = 0; k < poly->length; k++)
        CHECK(test_is_small(arb_radref(poly->coeffs + k), w->norm, w->prec - growth, w->radii,
                            UWORD(1) << growth));
    arb_poly_clear(poly);

    arb_chebpoly_one(w->f);
    arb_chebpoly_scalar_mul_2exp_si(w->f, w->f, (n_randint(state, 2) ? 1 : -1) * (WORD(1) << 40));
    CHECK(!arb_chebpoly_get_fmpq_poly(w->p, w->f));
}

TEST(convert)
{
    run_cases(from_monomial_case, state, 200);
    run_cases(to_monomial_case, state, 300);
}
