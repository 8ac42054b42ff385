/* doc/proofs/fixed.rst, "primitive". */

#include "chebfix/helpers.h"

/* The constant Chebyshev coefficient, as a polynomial. */
static void
constant_term(fmpq_poly_t res, const fmpq_poly_t p)
{
    arb_chebpoly_exact_coeffs(res, p);
    fmpq_poly_truncate(res, 1);
}

TEST(primitive)
{
    for (slong iter = 0; iter < test_iterations(3000); iter++)
    {
        const slong grid = test_randrange(state, -400, 100);
        fmpq_poly_t p, q;
        chebfix_t f, c, res;
        mag_t none;

        fmpq_poly_init(p);
        fmpq_poly_init(q);
        chebfix_init(f);
        chebfix_init(c);
        chebfix_init(res);
        mag_init(none);
        fix_random(f, p, state, 9, (int) n_randint(state, 2));
        fix_random(c, q, state, 3, 0);
        chebfix_primitive(res, f, c, grid);

        fix_polynomial(p, f);
        fmpq_poly_integral(p, p);
        constant_term(q, p);
        fmpq_poly_sub(p, p, q);
        chebfix_keep_constant(c);
        fix_polynomial(q, c);
        fmpq_poly_add(p, p, q);
        fix_check_holds(res, p);
        fix_check_tight(res, none, f->length + 2, grid);

        fmpq_poly_clear(p);
        fmpq_poly_clear(q);
        chebfix_clear(f);
        chebfix_clear(c);
        chebfix_clear(res);
    }
}
