#include "acb_expr/trial.h"

static void
draw_line(arb_expr_t f, arb_t value, const arb_t x, flint_rand_t state)
{
    const slong kind = test_randrange(state, 0, 3);
    const slong c = kind > 0 ? test_randrange(state, -3, 3) : 0;
    const slong d = kind > 1 ? test_randrange(state, -2, 2) : 0;
    arb_expr_struct args[2] = {{NULL}};

    arb_expr_set_si(args, c);
    arb_expr_set_si(args + 1, d);
    arb_expr_set_variable(f);
    arb_expr_mul(f, f, args + 1);
    arb_expr_add(f, f, args);
    arb_mul_si(value, x, d, PREC);
    arb_add_si(value, value, c, PREC);
    arb_expr_clear(args);
    arb_expr_clear(args + 1);
}

void
trial_init(trial * t, flint_rand_t state)
{
    arb_init(t->x);
    acb_init(t->expected);
    acb_expr_init(t->res);
    arb_set_si(t->x, 2 * test_randrange(state, -40, 39) + 1);
    arb_mul_2exp_si(t->x, t->x, -6);
    for (int k = 0; k < 2; k++)
    {
        acb_expr_init(t->f + k);
        acb_init(t->value + k);
        draw_line(t->f[k].re, acb_realref(t->value + k), t->x, state);
        draw_line(t->f[k].im, acb_imagref(t->value + k), t->x, state);
    }
}

void
trial_clear(trial * t)
{
    for (int k = 0; k < 2; k++)
    {
        acb_expr_clear(t->f + k);
        acb_clear(t->value + k);
    }
    arb_clear(t->x);
    acb_clear(t->expected);
    acb_expr_clear(t->res);
}

int
trial_agrees(const trial * t, const char * what)
{
    acb_t value;

    acb_init(value);
    acb_expr_evaluate(value, t->res, t->x, PREC);

    const int is_finite = acb_is_finite(value);

    if (is_finite)
    {
        CHECK_MSG(acb_is_finite(t->expected) && acb_overlaps(value, t->expected), "%s", what);
        CHECK_MSG(acb_rel_one_accuracy_bits(value) > PREC / 2, "%s", what);
    }
    acb_clear(value);
    return is_finite;
}

int
is_on_log_cut(const acb_t z)
{
    return acb_is_real(z) && !arb_is_positive(acb_realref(z));
}

void
check_operation(flint_rand_t state, void (*op)(acb_expr_t, const acb_expr_t, const acb_expr_t),
                void (*reference)(acb_t, const acb_t, const acb_t, slong))
{
    for (slong n = 0; n < test_iterations(1000); n++)
    {
        const slong alias = test_randrange(state, 0, 2);
        trial t;

        trial_init(&t, state);
        acb_expr_set(t.res, t.f + alias % 2);
        op(t.res, alias == 0 ? t.res : t.f, alias == 1 ? t.res : t.f + 1);
        reference(t.expected, t.value, t.value + 1, PREC);
        CHECK(trial_agrees(&t, "an operation") || !acb_is_finite(t.expected) ||
              (reference == acb_pow && is_on_log_cut(t.value)));
        trial_clear(&t);
    }
}
