/* No proof rests on a callback that fails. */

#include "chebarb/approx.h"
#include "test.h"

typedef enum
{
    WORKS,
    WRITES_NOTHING,
    REPORTS_FAILURE,
    FAILS_ON_THE_RIGHT,
    NUM_BEHAVIOURS
} behaviour;

static int
exponential(acb_ptr res, const acb_t z, void * param, __attribute__((unused)) slong order,
            slong prec)
{
    const behaviour b = *(const behaviour *) param;

    if (b != WRITES_NOTHING)
        acb_exp(res, z, prec);
    return b == REPORTS_FAILURE || (b == FAILS_ON_THE_RIGHT && !arb_is_negative(acb_realref(z)));
}

TEST(failing_callback)
{
    static const chebarb_method methods[] = {CHEBARB_METHOD_ELLIPSE, CHEBARB_METHOD_TAYLOR};
    chebarb_options_t opt;
    chebarb_result_t res;
    arb_expr_t f, a, b;

    chebarb_options_init(opt);
    chebarb_result_init(res);
    arb_expr_init(f);
    arb_expr_init(a);
    arb_expr_init(b);
    arb_expr_set_d(a, -0.125);
    arb_expr_set_d(b, 0.125);
    opt->degree = 3;
    for (behaviour which = WORKS; which < NUM_BEHAVIOURS; which++)
        for (int i = 0; i < 2; i++)
        {
            opt->method = methods[i];
            arb_expr_set_func(f, exponential, &which);
            CHECK_MSG(chebarb_approx(res, NULL, f, a, b, opt) ==
                          (which == WORKS ? CHEBARB_SUCCESS : CHEBARB_UNPROVED),
                      "behaviour %d, method %d", (int) which, i);
        }
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
    arb_expr_clear(f);
    arb_expr_clear(a);
    arb_expr_clear(b);
}
