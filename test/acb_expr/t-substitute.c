#include "acb_expr/trial.h"
#include CHEBARB_ARB_HEADER(acb_hypgeom.h)

/* With another variable in the argument, the parts of log and sqrt are formulas. */
static void
check_formulas(flint_rand_t state, const char * name, void (*reference)(acb_t, const acb_t, slong))
{
    trial t;

    trial_init(&t, state);

    const arb_expr_struct parts[] = {*t.f->re, *t.f->im};

    arb_expr_set_variable_index(t.res->re, 0);
    arb_expr_set_variable_index(t.res->im, 1);
    arb_expr_set_variable(t.f[1].re);
    arb_expr_call(t.f[1].re, name, t.f[1].re);
    CHECK(!acb_expr_substitute(t.res, NULL, t.f[1].re, t.res, 1));
    arb_expr_substitute(t.res->re, t.res->re, parts, 2);
    arb_expr_substitute(t.res->im, t.res->im, parts, 2);
    reference(t.expected, t.value, PREC);
    CHECK(trial_agrees(&t, name) == !is_on_log_cut(t.value));
    trial_clear(&t);
}

TEST(substitute)
{
    arb_expr_struct * v = arb_expr_vec_init(3);
    chebarb_reason_t why;
    acb_t term;

    acb_init(term);
    arb_expr_set_variable_index(v, 0);
    arb_expr_set_variable_index(v + 1, 1);
    arb_expr_formula(v + 2, "-a^5*exp(x)/(100 + x) + erf(a - x)", v, 2);
    for (slong n = 0; n < test_iterations(100); n++)
    {
        trial t;

        trial_init(&t, state);
        CHECK(!acb_expr_substitute(t.res, why, v + 2, t.f, 2));
        acb_add_ui(term, t.value + 1, 100, PREC);
        acb_pow_ui(t.expected, t.value, 5, PREC);
        acb_div(t.expected, t.expected, term, PREC);
        acb_exp(term, t.value + 1, PREC);
        acb_mul(t.expected, t.expected, term, PREC);
        acb_sub(term, t.value, t.value + 1, PREC);
        acb_hypgeom_erf(term, term, PREC);
        acb_sub(t.expected, term, t.expected, PREC);
        CHECK(trial_agrees(&t, "a formula"));

        /* A choice needs a real test. */
        arb_expr_select(t.res->re, v, v + 1, v);
        acb_set(t.expected, t.value + arb_is_positive(acb_realref(t.value)));
        if (acb_expr_is_real(t.f))
            CHECK(!acb_expr_substitute(t.res, why, t.res->re, t.f, 2) && trial_agrees(&t, "if"));
        else
            CHECK(acb_expr_substitute(t.res, why, t.res->re, t.f, 2) == CHEBARB_INVALID);
        trial_clear(&t);
        check_formulas(state, "log", acb_log);
        check_formulas(state, "sqrt", acb_sqrt);
    }
    acb_clear(term);
    arb_expr_vec_clear(v, 3);
}
