/* See doc/proofs/models.rst, "quotient". */

#include <math.h>
#include "member.h"
#include "support/formula.h"

static void
check_quotient(const arb_chebmodel_t h, const member * f, const member * g)
{
    arb_chebpoly_t truth;
    arb_expr_t inverse;

    arb_chebpoly_init(truth);
    arb_expr_init(inverse);
    test_formula_read(inverse, "1/x");
    reference_compose(truth, inverse, g->truth, 512, 90);
    arb_chebpoly_mul(truth, truth, f->truth, 160);
    check_holds(h, truth);
    arb_chebpoly_clear(truth);
    arb_expr_clear(inverse);
}

static void
check_random(flint_rand_t state)
{
    const slong bits = n_randint(state, 2) ? test_randrange(state, 1, 40) : 70;
    const slong len = n_randint(state, 2) ? 0 : test_randrange(state, 1, 20);
    arb_chebmodel_t h;
    member f, g;

    member_init(&f, state, 8, 1);
    member_init(&g, state, 6, 1);
    member_shift(&g, n_randint(state, 2) ? 3 : -3);
    member_perturb(&f, state, bits);
    member_perturb(&g, state, bits);
    arb_chebmodel_init(h);
    const int known = mag_is_finite(f.model->err_l1) && mag_is_finite(g.model->err_l1);

    CHECK(arb_chebmodel_div(h, NULL, f.model, g.model, len, 60) == CHEBARB_SUCCESS);
    check_quotient(h, &f, &g);
    CHECK(len == 0 || h->poly->length <= len);
    if (len == 0 && bits > 2)
        check_within(h, known ? h->err_l1 : h->err_sup, ldexp(8, (int) -FLINT_MIN(bits, 60)));
    CHECK(arb_chebmodel_div(g.model, NULL, f.model, g.model, len, 60) == CHEBARB_SUCCESS);
    check_equal(g.model, h);
    member_clear(&f);
    member_clear(&g);
    arb_chebmodel_clear(h);
}

TEST(div)
{
    for (slong i = 0; i < test_iterations(150); i++)
        check_random(state);
}
