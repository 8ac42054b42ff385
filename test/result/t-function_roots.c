#include "result/internal.h"
#include "support/chebfun.h"

/* x^3 - x on [-1, 1] vanishes at both ends, which only the flags can prove. */
TEST(function_roots)
{
    arb_chebroots_t found;
    chebarb_result_t res;
    test_truth t = {.a = -1, .b = 1};

    arb_chebroots_init(found);
    chebarb_result_init(res);
    chebarb_result_append(res, 0, 0);

    chebarb_function_struct * f = res->functions;

    fmpq_poly_init(t.p);
    fmpq_poly_set_coeff_si(t.p, 3, 1);
    fmpq_poly_set_coeff_si(t.p, 1, -1);
    test_chebfun_of(f->fine, state, &t, 3, 60, 0);
    CHECK(chebarb_function_roots(found, f, 100) == CHEBARB_INVALID);
    CHECK(found->num_roots == 0 && found->num_undecided == 3);

    fmpq_poly_derivative(t.p, t.p);
    test_chebfun_of(f->slope, state, &t, 2, 60, 0);
    for (int flags = 0; flags < 4; flags++)
    {
        f->zero_at_a = flags % 2;
        f->zero_at_b = flags / 2;
        CHECK(chebarb_function_roots(found, f, 100) == CHEBARB_SUCCESS);
        CHECK(found->num_roots == 1 + f->zero_at_a + f->zero_at_b);
        CHECK(found->num_undecided == 3 - found->num_roots);
        for (slong i = 0; i < found->num_roots; i++)
            CHECK(arb_contains_si(found->roots + i, i - f->zero_at_a));
    }
    test_truth_clear(&t);
    chebarb_result_clear(res);
    arb_chebroots_clear(found);
}
