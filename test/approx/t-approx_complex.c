#include <string.h>
#include "support/solutions.h"

/* exp((1 + 3 i) z) */
static int
spiral(acb_ptr res, const acb_t z, __attribute__((unused)) void * param,
       __attribute__((unused)) slong order, slong prec)
{
    acb_set_si_si(res, 1, 3);
    acb_mul(res, res, z, prec);
    acb_exp(res, res, prec);
    return 0;
}

static const char * const parts[] = {"exp(x)*cos(3*x)", "exp(x)*sin(3*x)"};

/* The first claim is false and the second true; both parts are measured all the same. */
static void
check_claims(acb_expr_t f, const arb_expr_t a, const arb_expr_t b)
{
    chebarb_candidate_struct c[2];
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_expr_t e;

    chebarb_result_init(res);
    arb_expr_init(e);
    for (int k = 0; k < 2; k++)
    {
        chebarb_candidate_init(c + k, k, 0);
        known_expr(e, "x");
        chebarb_candidate_append_expr(c + k, NULL, e);
        arb_expr_set_si(e, k == 0 ? 1 : 100);
        chebarb_candidate_claim(c + k, e);
    }
    CHECK(chebarb_approx_complex_check(res, why, f, a, b, c, 2, NULL) != CHEBARB_SUCCESS);
    CHECK(why->cause == CHEBARB_CAUSE_CLAIM && strstr(why->message, "real part") != NULL);
    for (int k = 0; k < 2; k++)
        known_check_text(chebarb_result_function(res, k, 0), parts[k], 1.02);
    CHECK(!chebarb_approx_complex_check(res, why, f, a, b, c + 1, 1, NULL));
    CHECK(res->length == 1 && res->functions->unknown == 1);
    CHECK(chebarb_approx_complex_check(res, why, f, a, b, c, 0, NULL) == CHEBARB_INVALID);

    /* The imaginary part of log(x) is not 0 on the negative numbers. */
    known_expr(e, "log(x - 5)");
    acb_expr_set_arb_expr(f, e);
    CHECK(chebarb_approx_complex_check(res, why, f, a, b, c + 1, 1, NULL) != CHEBARB_SUCCESS);
    for (int k = 0; k < 2; k++)
        chebarb_candidate_clear(c + k);
    arb_expr_clear(e);
    chebarb_result_clear(res);
}

TEST(approx_complex)
{
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_expr_t a, b;
    acb_expr_t f;

    chebarb_result_init(res);
    arb_expr_init(a);
    arb_expr_init(b);
    acb_expr_init(f);
    arb_expr_set_si(a, test_randrange(state, -3, 0));
    arb_expr_set_si(b, test_randrange(state, 1, 3));
    acb_expr_set_func(f, spiral, NULL);
    CHECK_MSG(!chebarb_approx_complex(res, why, f, a, b, NULL), "%s", why->message);
    CHECK(res->length == 2);
    for (int k = 0; k < 2; k++)
        known_check_text(chebarb_result_function(res, k, 0), parts[k], 1.2);
    check_claims(f, a, b);
    acb_expr_clear(f);
    arb_expr_clear(a);
    arb_expr_clear(b);
    chebarb_result_clear(res);
}
