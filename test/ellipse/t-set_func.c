#include "test.h"
#include "chebarb/arb_chebmodel.h"

/* sqrt(x + c), written as for acb_calc_integrate. */
static int
shifted_root(acb_ptr res, const acb_t z, void * param, slong order, slong prec)
{
    CHECK(order <= 1);
    acb_add_si(res, z, *(const slong *) param, prec);
    acb_sqrt_analytic(res, res, order != 0, prec);
    return 0;
}

static int
rotation(acb_ptr res, const acb_t z, void * param, slong order, slong prec)
{
    (void) param;
    (void) order;
    acb_exp_pi_i(res, z, prec);
    return 0;
}

TEST(set_func)
{
    arb_chebmodel_t root;
    chebarb_reason_t why;
    arb_t a, b, t, value;

    arb_chebmodel_init(root);
    arb_init(a);
    arb_init(b);
    arb_init(t);
    arb_init(value);
    arb_set_si(a, -1);
    arb_one(b);
    for (slong i = 0; i < test_iterations(50); i++)
    {
        slong c = test_randrange(state, -2, 8), prec = test_randrange(state, 10, 300);
        chebarb_status status =
            arb_chebmodel_set_func(root, why, shifted_root, &c, a, b, 999, prec);

        CHECK(c > 1 ? !status : status == CHEBARB_UNPROVED && why->cause == CHEBARB_CAUSE_DOMAIN);
        if (status)
            continue;
        arb_set_d(t, (double) test_randrange(state, -64, 64) / 64);
        arb_chebmodel_evaluate(value, root, t, 2 * prec + 64);
        arb_add_si(t, t, c, 64);
        arb_sqrt(t, t, 2 * prec + 64);
        CHECK(arb_contains(value, t) && mag_cmp_2exp_si(root->err_l1, 2 - prec) <= 0);
    }
    CHECK(arb_chebmodel_set_func(root, why, rotation, NULL, a, b, 999, 64) == CHEBARB_UNPROVED);
    CHECK(why->cause == CHEBARB_CAUSE_DOMAIN);
    arb_chebmodel_clear(root);
    arb_clear(a);
    arb_clear(b);
    arb_clear(t);
    arb_clear(value);
}
