#include "problem/helpers.h"

#define EXPLICIT "exp(x); x in [0, 1]; "
#define EQUATION "f' = f; f(0) = 1; x in [0, 1]; "

/* The candidate 1 + x is e - 2 = 0.71828... from the function. */
static void
check_verdict(const char * text, chebarb_status status)
{
    chebarb_problem_t p;
    chebarb_result_t res;
    chebarb_reason_t why;

    problem_init_str(p, text);
    chebarb_result_init(res);
    CHECK_MSG(chebarb_problem_check(res, why, p, NULL) == status, "%s", text);
    CHECK(status != CHEBARB_UNPROVED || why->cause == CHEBARB_CAUSE_CLAIM);
    if (status != CHEBARB_INVALID)
    {
        const double lower = mag_get_d(res->functions->lower);
        const double bound = mag_get_d(res->functions->bound);

        CHECK_MSG(0.71 < lower && lower < 0.718282 && 0.718281 < bound && bound < 0.73, "%s", text);
    }
    chebarb_result_clear(res);
    chebarb_problem_clear(p);
}

TEST(check)
{
    check_verdict(EXPLICIT "candidate f = 1 + x", CHEBARB_SUCCESS);
    check_verdict(EQUATION "candidate f = chebyshev(1.5, 0.5) within 0.72", CHEBARB_SUCCESS);
    check_verdict(EXPLICIT "candidate f span [0, 1/2] = 1 + x within 0.15;"
                           "candidate f span [1/2, 1] = chebyshev(1.75, 0.25) within 0.72",
                  CHEBARB_SUCCESS);
    check_verdict(EQUATION "candidate f' = 1 + x within 0.718", CHEBARB_UNPROVED);
    check_verdict(EXPLICIT, CHEBARB_INVALID);
    check_verdict(EQUATION, CHEBARB_INVALID);
}
