/* See doc/proofs/models.rst, "composition" and "perturbation". */

#include <math.h>
#include "member.h"

typedef chebarb_status (*model_func)(arb_chebmodel_t, chebarb_reason_t, const arb_chebmodel_t,
                                     slong, slong);

static const struct
{
    model_func func;
    const char * text;
    double size; /* bounds it and its derivative from 1/4 to 6 */
} functions[] = {{arb_chebmodel_exp, "exp(x)", 404},
                 {arb_chebmodel_log, "log(x)", 4},
                 {arb_chebmodel_sin, "sin(x)", 1},
                 {arb_chebmodel_cos, "cos(x)", 1}};

static void
check_random(flint_rand_t state, slong which)
{
    const slong bits = n_randint(state, 2) ? test_randrange(state, 2, 40) : 70;
    const slong len = n_randint(state, 2) ? 0 : test_randrange(state, 1, 20);
    const double unit = functions[which].size * ldexp(1, (int) -FLINT_MIN(bits, 60));
    arb_chebmodel_t h;
    member f;

    member_init(&f, state, 6, 1);
    member_shift(&f, 3);
    member_perturb(&f, state, bits);
    arb_chebmodel_init(h);
    CHECK(functions[which].func(h, NULL, f.model, len, 60) == CHEBARB_SUCCESS);
    check_composition(h, functions[which].text, &f, 512, 90);
    CHECK(len == 0 || h->poly->length <= len);
    if (len == 0)
        check_within(h, h->err_sup, 4 * unit);
    if (len == 0 && bits > 8 && mag_is_finite(f.model->err_l1))
        check_within(h, h->err_l1, 200 * unit);
    CHECK(functions[which].func(f.model, NULL, f.model, len, 60) == CHEBARB_SUCCESS);
    check_equal(f.model, h);
    member_clear(&f);
    arb_chebmodel_clear(h);
}

/* The inner model is moved by 2^-60, and the remainder must stay below `gain` times that. */
static void
check_hard(slong which, const char * inner, double gain, slong nodes)
{
    arb_chebmodel_t h;
    member f;

    member_init_formula(&f, inner, 100);
    member_perturb_by(&f, 0x1p-60, 0);
    arb_chebmodel_init(h);
    CHECK_MSG(functions[which].func(h, NULL, f.model, 0, 80) == CHEBARB_SUCCESS, "%s", inner);
    check_composition(h, functions[which].text, &f, nodes, 70);
    check_within(h, h->err_sup, gain * 0x1p-60);
    check_within(h, h->err_l1, 5000 * gain * 0x1p-60);
    member_clear(&f);
    arb_chebmodel_clear(h);
}

static void
check_sin_cos(void)
{
    arb_chebmodel_t c;
    member f;

    member_init_formula(&f, "10*x^3", 64);
    arb_chebmodel_init(c);
    CHECK(arb_chebmodel_sin_cos(f.model, c, NULL, f.model, 0, 64) == CHEBARB_SUCCESS);
    check_composition(f.model, "sin(x)", &f, 256, 90);
    check_composition(c, "cos(x)", &f, 256, 90);
    check_within(c, c->err_l1, 1e-17);
    member_clear(&f);
    arb_chebmodel_clear(c);
}

static void
check_refused(slong which, const char * inner, double moved, chebarb_cause cause)
{
    chebarb_reason_t why;
    member f;

    member_init_formula(&f, inner, 100);
    member_perturb_by(&f, moved, 0);
    CHECK(functions[which].func(f.model, why, f.model, 0, 64) == CHEBARB_UNPROVED);
    CHECK_MSG(why->cause == cause, "%s", why->message);
    member_clear(&f);
}

TEST(elementary)
{
    for (slong i = 0; i < test_iterations(160); i++)
        check_random(state, i % 4);
    check_hard(0, "sin(900*x)", 1.5 * exp(1), 32768);
    check_hard(0, "50*sin(5*x)", 1.5 * exp(50), 1024);
    check_hard(2, "50*sin(20*x)", 1.5, 4096);
    check_hard(1, "exp(15*x)", 1.5 * exp(15), 2048);
    check_hard(1, "1.001 + sin(3*x)", 1500, 8192);
    check_hard(3, "0", 1, 16);
    check_sin_cos();
    check_refused(1, "x", 0, CHEBARB_CAUSE_DOMAIN);
    check_refused(1, "x^2", 0, CHEBARB_CAUSE_DOMAIN);
    check_refused(1, "1.1 + sin(20*x)", 0.11, CHEBARB_CAUSE_DOMAIN);
    check_refused(0, "x", INFINITY, CHEBARB_CAUSE_DOMAIN);
    check_refused(2, "1e9*x", 0, CHEBARB_CAUSE_LIMIT);
    check_refused(0, "1e300*x", 0, CHEBARB_CAUSE_DOMAIN);
}
