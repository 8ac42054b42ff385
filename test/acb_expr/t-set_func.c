/* See doc/proofs/complex.rst, "reflection". */

#include "acb_expr/trial.h"

/* 1 / (z - i), whose parts on the real line are x / (1 + x^2) and 1 / (1 + x^2). */
static int
pole(acb_ptr res, const acb_t z, void * fails, __attribute__((unused)) slong order, slong prec)
{
    acb_onei(res);
    acb_sub(res, z, res, prec);
    acb_inv(res, res, prec);
    return *(const int *) fails;
}

TEST(set_func)
{
    acb_t value;

    acb_init(value);
    for (slong n = 0; n < test_iterations(300); n++)
    {
        const int imaginary = n % 2 != 0;
        int fails = 0;
        trial t;

        trial_init(&t, state);
        acb_expr_set_func(t.res, pole, &fails);
        if (n % 3 == 0)
            arb_add_error_2exp_si(acb_imagref(t.value), -PREC);
        acb_sqr(value, t.value, PREC);
        acb_add_ui(value, value, 1, PREC);
        acb_inv(t.expected, value, PREC);
        if (!imaginary)
            acb_mul(t.expected, t.expected, t.value, PREC);

        /* The pole at -i is that of the mirror image alone. */
        arb_expr_evaluate_acb(value, imaginary ? t.res->im : t.res->re, t.value, 1, PREC);
        CHECK(acb_is_finite(value) == acb_is_finite(t.expected) && acb_overlaps(value, t.expected));
        CHECK(!acb_is_finite(value) || acb_rel_one_accuracy_bits(value) > PREC / 2);
        fails = 1;
        CHECK(!trial_agrees(&t, "a failing callback"));
        trial_clear(&t);
    }
    acb_clear(value);
}
