/* doc/proofs/fixed.rst, "restriction". */

#include "chebfix/helpers.h"

TEST(restrict)
{
    for (slong iter = 0; iter < test_iterations(1500); iter++)
    {
        const slong grid = test_randrange(state, -600, 100);
        const slong whole = 1 + (slong) n_randint(state, UWORD(1) << test_randrange(state, 1, 59));
        const slong lo = (slong) n_randint(state, whole);
        const slong hi = lo + 1 + (slong) n_randint(state, whole - lo);
        fmpq_poly_t p, x;
        chebfix_t f, res;

        fmpq_poly_init(p);
        fmpq_poly_init(x);
        chebfix_init(f);
        chebfix_init(res);
        fix_random(f, p, state, iter % 16 ? 9 : 30, (int) n_randint(state, 2));
        chebfix_restrict(res, f, lo, hi, whole, grid);

        fmpq_poly_set_coeff_si(x, 0, lo + hi - whole);
        fmpq_poly_set_coeff_si(x, 1, hi - lo);
        fmpq_poly_scalar_div_si(x, x, whole);
        fmpq_poly_compose(p, p, x);
        fix_check_holds(res, p);
        fix_check_tight(res, f->err, f->length + 3, grid);

        fmpq_poly_clear(p);
        fmpq_poly_clear(x);
        chebfix_clear(f);
        chebfix_clear(res);
    }
}
