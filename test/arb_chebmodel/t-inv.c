/* See doc/proofs/models.rst, "quotient". */

#include "member.h"

/* The inverse of a model of `text`, moved by `moved`, must have a remainder below `limit`. */
static void
check_inverse(const char * text, double moved, slong len, double limit, int in_l1)
{
    arb_chebmodel_t h;
    member g;

    member_init_formula(&g, text, 100);
    member_perturb_by(&g, moved, 0);
    arb_chebmodel_init(h);
    CHECK_MSG(arb_chebmodel_inv(h, NULL, g.model, len, 80) == CHEBARB_SUCCESS, "%s", text);
    check_composition(h, "1/x", &g, 16384, 100);
    check_within(h, in_l1 ? h->err_l1 : h->err_sup, limit);
    member_clear(&g);
    arb_chebmodel_clear(h);
}

static void
check_refused(const char * text, double moved, chebarb_cause cause)
{
    chebarb_reason_t why;
    member g;

    member_init_formula(&g, text, 100);
    member_perturb_by(&g, moved, 0);
    CHECK(arb_chebmodel_inv(g.model, why, g.model, 0, 80) == CHEBARB_UNPROVED);
    CHECK_MSG(why->cause == cause, "%s", why->message);
    check_holds(g.model, g.truth);
    member_clear(&g);
}

/* No inverse of a moderate degree exists; 1 / g is 2^40 at 0. */
static void
check_nearly_singular(void)
{
    arb_t value;
    member g;

    member_init_formula(&g, "x^2 + 2^-40", 100);
    arb_init(value);
    CHECK(arb_chebmodel_inv(g.model, NULL, g.model, 10, 80) == CHEBARB_SUCCESS);
    arb_chebmodel_evaluate(value, g.model, value, 80);
    CHECK(arb_contains_si(value, WORD(1) << 40) && mag_cmp_2exp_si(arb_radref(value), 42) < 0);
    member_clear(&g);
    arb_clear(value);
}

TEST(inv)
{
    check_inverse("1", -0.75, 0, 3.1, 1);
    check_inverse("1 + 25*x^2", 0, 41, 4e-4, 1);
    check_inverse("1.01 + sin(20*x)", 0, 0, 1e-21, 1);
    check_inverse("1.1 + sin(20*x)", -0.05, 0, 11.5, 0);
    check_inverse("exp(20*x)", 0, 0, 1e-14, 1);
    check_nearly_singular();
    check_refused("x - 1/3", 0, CHEBARB_CAUSE_DOMAIN);
    check_refused("x^2", 0, CHEBARB_CAUSE_DOMAIN);
    check_refused("0", 0, CHEBARB_CAUSE_DOMAIN);
    check_refused("1.1 + sin(20*x)", 0.11, CHEBARB_CAUSE_DOMAIN);
    check_refused("x^2 + 2^-60", 0, CHEBARB_CAUSE_LIMIT);
}
