#include "chebfix/helpers.h"

TEST(evaluate)
{
    for (slong iter = 0; iter < test_iterations(2000); iter++)
    {
        fmpq_poly_t p;
        chebfix_t f;
        fmpq_t t, exact;
        arb_t x, value;
        mag_t most;

        fmpq_poly_init(p);
        chebfix_init(f);
        fmpq_init(t);
        fmpq_init(exact);
        arb_init(x);
        arb_init(value);
        mag_init(most);
        fix_random(f, p, state, 12, 0);
        fmpq_set_si(t, test_randrange(state, -3, 3), 3);
        arb_set_fmpq(x, t, 100);

        chebfix_evaluate(value, f, x, 100);
        fmpq_poly_evaluate_fmpq(exact, p, t);
        CHECK(arb_contains_fmpq(value, exact));
        mag_mul_2exp_si(most, f->norm, -80);
        mag_add(most, most, f->err);
        mag_mul_2exp_si(most, most, 1);
        CHECK(mag_cmp(arb_radref(value), most) <= 0);

        fmpq_poly_clear(p);
        chebfix_clear(f);
        fmpq_clear(t);
        fmpq_clear(exact);
        arb_clear(x);
        arb_clear(value);
        mag_clear(most);
    }
}
