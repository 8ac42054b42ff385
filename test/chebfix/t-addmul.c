/* doc/proofs/fixed.rst, "product" and "widths". */

#include "chebfix/helpers.h"

static void
check_exact_products(const chebfix_t f, const chebfix_t g)
{
    fmpq_poly_t exact, got;
    chebfix_t product;

    fmpq_poly_init(exact);
    fmpq_poly_init(got);
    chebfix_init(product);
    fix_polynomial(exact, f);
    fix_polynomial(got, g);
    fmpq_poly_mul(exact, exact, got);
    for (int classical = 0; classical < 2; classical++)
    {
        (classical ? chebfix_mul_classical : chebfix_mul_kronecker)(product, f, g);
        fix_polynomial(got, product);
        CHECK(fmpq_poly_equal(got, exact) && mag_is_zero(product->err));
    }
    fmpq_poly_clear(exact);
    fmpq_poly_clear(got);
    chebfix_clear(product);
}

TEST(addmul)
{
    for (slong iter = 0; iter < test_iterations(1500); iter++)
    {
        const int positive = (int) n_randint(state, 2), sign = n_randint(state, 2) ? 1 : -1;
        const slong grid = test_randrange(state, -600, 300), len = iter % 10 == 0 ? 40 : 6;
        fmpq_poly_t p, q;
        chebfix_t f, g, sum;
        mag_t inherited, size;

        fmpq_poly_init(p);
        fmpq_poly_init(q);
        chebfix_init(f);
        chebfix_init(g);
        chebfix_init(sum);
        mag_init(inherited);
        mag_init(size);
        fix_random(f, p, state, len, positive);
        fix_random(g, q, state, len, positive);
        if (f->length > 0 && g->length > 0)
            check_exact_products(f, g);

        chebfix_addmul(sum, f, g, sign, grid);
        fmpq_poly_mul(p, p, q);
        fmpq_poly_scalar_mul_si(p, p, sign);
        fix_check_holds(sum, p);

        chebfix_bound(size, g);
        mag_mul(inherited, f->err, size);
        mag_addmul(inherited, f->norm, g->err);
        fix_check_tight(sum, inherited, 4 * len * (1 + len), grid);

        fmpq_poly_clear(p);
        fmpq_poly_clear(q);
        chebfix_clear(f);
        chebfix_clear(g);
        chebfix_clear(sum);
        mag_clear(inherited);
        mag_clear(size);
    }
}
