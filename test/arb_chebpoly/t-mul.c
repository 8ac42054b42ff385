/* See doc/proofs/polynomials.rst, "fixed-point product". */

#include "arb_chebpoly/workspace.h"

typedef void (*product)(arb_chebpoly_t, const arb_chebpoly_t, const arb_chebpoly_t, slong);

static const product products[3] = {arb_chebpoly_mul_classical, arb_chebpoly_mul_fixed,
                                    arb_chebpoly_mul};

/* Turns norm and radii into what a product with g must have. */
static void
product_sizes(workspace * w)
{
    test_chebpoly_radii(w->width, w->g);
    mag_mul(w->width, w->width, w->norm);
    mag_t size;
    mag_init(size);
    arb_chebpoly_norm_l1(size, w->g);
    mag_mul(w->radii, w->radii, size);
    mag_add(w->radii, w->radii, w->width);
    mag_mul(w->norm, w->norm, size);
    mag_clear(size);
}

static void
ball_case(workspace * w, flint_rand_t state)
{
    const slong longest = n_randint(state, 10) ? 8 : 60;
    draw_f(w, state, test_randrange(state, 0, longest));
    draw_g(w, state, test_randrange(state, 0, longest));
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0) && arb_chebpoly_get_fmpq_poly(w->q, w->g0));
    fmpq_poly_mul(w->q, w->p, w->q);
    fmpq_poly_mul(w->p, w->p, w->p);
    product_sizes(w);
    for (int i = 0; i < 3; i++)
    {
        products[i](w->res, w->f, w->g, w->prec);
        CHECK_MSG(holds_fmpq_poly(w->res, w->q), "method %d", i);
        CHECK_MSG(result_is_tight(w, w->prec - 3, 2), "method %d", i);

        arb_chebpoly_set(w->other, w->g);
        products[i](w->other, w->f, w->other, w->prec);
        CHECK(arb_chebpoly_equal(w->other, w->res));
        arb_chebpoly_set(w->other, w->f);
        products[i](w->other, w->other, w->other, w->prec);
        CHECK(holds_fmpq_poly(w->other, w->p));
    }
}

/* The coefficients after the first are cut to nothing, or are radii too small to convolve. Times
   T_j, their effect on the coefficient j is 3/2 of the cut. */
static void
cut_case(workspace * w, flint_rand_t state)
{
    const slong j = test_randrange(state, 1, 4), bits = test_randrange(state, 0, 12);
    arb_chebpoly_zero(w->f);
    arb_chebpoly_set_coeff_si(w->f, 3 * j, 1);
    arb_set_ui(w->t, 1023);
    arb_mul_2exp_si(w->t, w->t, -w->prec - 10 - bits);
    arb_chebpoly_set_coeff_arb(w->f, 0, w->t);
    arb_chebpoly_set_coeff_arb(w->f, 2 * j, w->t);
    arb_chebpoly_zero(w->g);
    arb_chebpoly_set_coeff_si(w->g, j, 1);
    arb_chebpoly_mul_classical(w->other, w->f, w->g, w->prec + 100);
    for (slong k = 0; k <= 2 * j && bits % 2 == w->prec % 2; k += 2 * j)
    {
        arb_zero(w->f->coeffs + k);
        arb_add_error(w->f->coeffs + k, w->t);
    }
    arb_chebpoly_mul_fixed(w->res, w->f, w->g, w->prec);
    CHECK(arb_chebpoly_contains(w->res, w->other));
}

static void
exact_case(workspace * w, flint_rand_t state)
{
    arb_chebpoly_zero(w->f);
    for (slong k = test_randrange(state, 0, 300); k >= 0; k--)
        arb_chebpoly_set_coeff_si(w->f, k, test_randrange(state, -99, 99));
    arb_chebpoly_mul_fixed(w->res, w->f, w->f, 30);
    arb_chebpoly_mul_classical(w->other, w->f, w->f, 30);
    test_chebpoly_radii(w->width, w->res);
    CHECK(mag_is_zero(w->width) && arb_chebpoly_equal(w->res, w->other));
}

/* Exponents of a hundred bits, and coefficients that are not finite. */
static void
wild_case(workspace * w, flint_rand_t state)
{
    arb_chebpoly_randtest(w->f, state, test_randrange(state, 1, 10), w->prec, 100);
    arb_chebpoly_randtest(w->g, state, test_randrange(state, 1, 10), w->prec, 100);
    if (n_randint(state, 4) == 0)
        arb_randtest_special(w->f->coeffs, state, w->prec, 100);
    w->f->length = FLINT_MAX(w->f->length, 1);
    arb_chebpoly_mul_fixed(w->res, w->f, w->g, w->prec);
    arb_chebpoly_mul_classical(w->other, w->f, w->g, w->prec);
    CHECK(arb_chebpoly_overlaps(w->res, w->other));
    CHECK(w->g->length == 0 || arb_chebpoly_is_finite(w->res) == arb_chebpoly_is_finite(w->f));
}

TEST(mul)
{
    run_cases(ball_case, state, 800);
    run_cases(cut_case, state, 300);
    run_cases(exact_case, state, 10);
    run_cases(wild_case, state, 500);
}
