/* See doc/proofs/models.rst, "square root". */

#include <math.h>
#include "member.h"

static void
check_random(flint_rand_t state)
{
    const slong bits = n_randint(state, 2) ? test_randrange(state, 1, 40) : 70;
    const slong len = n_randint(state, 2) ? 0 : test_randrange(state, 1, 20);
    arb_chebmodel_t h;
    member f;

    member_init(&f, state, 6, 1);
    member_shift(&f, 3);
    member_perturb(&f, state, bits);
    arb_chebmodel_init(h);
    CHECK(arb_chebmodel_sqrt(h, NULL, f.model, len, 60) == CHEBARB_SUCCESS);
    check_composition(h, "sqrt(x)", &f, 512, 90);
    CHECK(len == 0 || h->poly->length <= len);
    if (len == 0 && bits > 2)
        check_within(h, mag_is_finite(f.model->err_l1) ? h->err_l1 : h->err_sup,
                     ldexp(4, (int) -FLINT_MIN(bits, 60)));
    CHECK(arb_chebmodel_sqrt(f.model, NULL, f.model, len, 60) == CHEBARB_SUCCESS);
    check_equal(f.model, h);
    member_clear(&f);
    arb_chebmodel_clear(h);
}

static void
check_root(const char * text, double moved, double limit, int in_l1)
{
    arb_chebmodel_t h;
    member f;

    member_init_formula(&f, text, 100);
    member_perturb_by(&f, moved, 0);
    arb_chebmodel_init(h);
    CHECK_MSG(arb_chebmodel_sqrt(h, NULL, f.model, 0, 80) == CHEBARB_SUCCESS, "%s", text);
    check_composition(h, "sqrt(x)", &f, 16384, 100);
    check_within(h, in_l1 ? h->err_l1 : h->err_sup, limit);
    member_clear(&f);
    arb_chebmodel_clear(h);
}

/* The root of x^2 is not x, which is a fixed point too; at 0 it is not smooth. */
static void
check_touching(slong len, double limit)
{
    arb_chebmodel_t f;
    arb_t t, value;

    arb_chebmodel_init(f);
    arb_init(t);
    arb_init(value);
    arb_chebpoly_set_coeff_si(f->poly, 1, 1);
    arb_chebmodel_mul(f, f, f, 64);
    CHECK(arb_chebmodel_sqrt(f, NULL, f, len, 53) == CHEBARB_SUCCESS);
    check_within(f, f->err_sup, limit);
    for (int k = 0; k < 40; k++)
    {
        arb_set_d(t, -ldexp(1, -k));
        arb_chebmodel_evaluate(value, f, t, 64);
        arb_neg(t, t);
        CHECK(arb_contains(value, t));
    }
    arb_chebmodel_clear(f);
    arb_clear(t);
    arb_clear(value);
}

static void
check_refused(const char * text, double moved)
{
    chebarb_reason_t why;
    member f;

    member_init_formula(&f, text, 100);
    member_perturb_by(&f, moved, 0);
    CHECK(arb_chebmodel_sqrt(f.model, why, f.model, 0, 80) == CHEBARB_UNPROVED);
    CHECK_MSG(why->cause == CHEBARB_CAUSE_DOMAIN, "%s", why->message);
    member_clear(&f);
}

TEST(sqrt)
{
    for (slong i = 0; i < test_iterations(150); i++)
        check_random(state);
    check_root("0", 0, 1e-200, 1);
    check_root("1", -0.75, 0.52, 1);
    check_root("1", -0.99, 0.95, 0);
    check_root("(x - 2)^2", 0, 1e-23, 1);
    check_root("1.01 + sin(20*x)", 0, 1e-22, 1);
    check_root("1.1 + sin(20*x)", -0.05, 0.11, 0);
    check_touching(10, 0.1);
    check_touching(500, 0.003);
    check_refused("x", 0);
    check_refused("-2 + x", 0);
    check_refused("x^2 - 2^-50", 0);
    check_refused("1.1 + sin(20*x)", 0.11);
}
