#include "chebarb/problem.h"
#include "test.h"

static chebarb_status
verify(const char * x, const char * a, const char * b)
{
    const char * const texts[] = {x, a, b};
    arb_expr_struct e[3];

    for (int i = 0; i < 3; i++)
    {
        arb_expr_init(e + i);
        CHECK(arb_expr_set_str(e + i, NULL, texts[i], "x") == CHEBARB_SUCCESS);
    }
    const chebarb_status status = arb_expr_verify_point(NULL, e, e + 1, e + 2);
    for (int i = 0; i < 3; i++)
        arb_expr_clear(e + i);
    return status;
}

TEST(verify_point)
{
    CHECK(verify("0.1", "1/10", "1") == CHEBARB_SUCCESS);
    CHECK(verify("pi", "0", "pi") == CHEBARB_SUCCESS);
    CHECK(verify("4*atan(1)", "0", "pi") == CHEBARB_SUCCESS);
    CHECK(verify("[0.5 +/- 0.1]", "0", "1") == CHEBARB_SUCCESS);
    CHECK(verify("[1 +/- 0.1]", "0", "1") == CHEBARB_INVALID);
    CHECK(verify("pi + 1e-1000", "0", "pi") == CHEBARB_INVALID);
    CHECK(verify("-1e-100000", "0", "pi") == CHEBARB_INVALID);
    CHECK(verify("exp(20000) + 5 - exp(20000)", "0", "1") == CHEBARB_INVALID);
    CHECK(verify("log(-1)", "0", "1") == CHEBARB_INVALID);
    CHECK(verify("x", "0", "1") == CHEBARB_INVALID);
    CHECK(verify("1", "x", "2") == CHEBARB_INVALID);
}
