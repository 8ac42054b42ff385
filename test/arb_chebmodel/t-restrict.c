/* See doc/proofs/models.rst, "restriction". */

#include "member.h"

/* p on [lo, hi], from its values there. */
static void
restrict_by_values(arb_chebpoly_t p, double lo, double hi)
{
    const slong n = 32;
    arb_ptr t = _arb_vec_init(n + 1);
    arb_t mid, half;

    arb_init(mid);
    arb_init(half);
    arb_set_d(mid, (hi + lo) / 2);
    arb_set_d(half, (hi - lo) / 2);
    arb_chebpoly_nodes(t, n, MEMBER_PREC);
    for (slong j = 0; j <= n; j++)
    {
        arb_mul(t + j, t + j, half, MEMBER_PREC);
        arb_add(t + j, t + j, mid, MEMBER_PREC);
        arb_chebpoly_evaluate(t + j, p, t + j, MEMBER_PREC);
    }
    arb_chebpoly_interpolate(p, t, n, MEMBER_PREC);
    _arb_vec_clear(t, n + 1);
    arb_clear(mid);
    arb_clear(half);
}

TEST(restrict)
{
    for (slong i = 0; i < test_iterations(300); i++)
    {
        const slong left = test_randrange(state, -4, 3), right = test_randrange(state, left + 1, 4);
        arb_t lo, hi;
        member f;

        member_init(&f, state, 30, 0);
        if (i % 2)
            member_perturb(&f, state, 20);
        arb_init(lo);
        arb_init(hi);
        arb_set_d(lo, (double) left / 4);
        arb_set_d(hi, (double) right / 4);
        arb_chebmodel_restrict(f.model, f.model, lo, hi, 40);
        restrict_by_values(f.truth, (double) left / 4, (double) right / 4);
        check_holds(f.model, f.truth);
        check_within(f.model, f.model->err_sup, 0x1p-17);
        if (i % 2 == 0)
            check_within(f.model, f.model->err_l1, 0x1p-30);
        member_clear(&f);
        arb_clear(lo);
        arb_clear(hi);
    }
}
