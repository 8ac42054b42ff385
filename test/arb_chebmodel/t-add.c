/* See doc/proofs/models.rst, "linear operations". */

#include "member.h"

static void
check_constant(member * f, flint_rand_t state)
{
    arb_chebpoly_t constant;
    arb_t c;

    arb_chebpoly_init(constant);
    arb_init(c);
    arb_set_si(c, test_randrange(state, -8, 8));
    arb_chebpoly_set_arb(constant, c);
    arb_chebmodel_add_arb(f->model, f->model, c, 64);
    arb_chebpoly_add(f->truth, f->truth, constant, MEMBER_PREC);
    check_holds(f->model, f->truth);
    check_within(f->model, f->model->err_sup, 1.54 * 0x1p-10);

    arb_chebpoly_clear(constant);
    arb_clear(c);
}

TEST(add)
{
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        arb_chebmodel_t h;
        member f, g;

        member_init(&f, state, 10, 0);
        member_init(&g, state, 10, 0);
        member_perturb(&f, state, 10);
        member_perturb(&g, state, 10);
        arb_chebmodel_init(h);

        arb_chebmodel_add(h, f.model, g.model, 64);
        arb_chebpoly_add(g.truth, f.truth, g.truth, MEMBER_PREC);
        check_holds(h, g.truth);
        check_within(h, h->err_sup, 3.08 * 0x1p-10);
        arb_chebmodel_add(g.model, f.model, g.model, 64);
        check_equal(g.model, h);
        check_constant(&f, state);

        member_clear(&f);
        member_clear(&g);
        arb_chebmodel_clear(h);
    }
}
