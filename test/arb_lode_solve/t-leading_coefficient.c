/* The methods that divide by one model of a leading coefficient must not take a wide range of its
   values for a zero, nor zeros in a regular matrix for a singularity. */

#include <string.h>
#include "support/solutions.h"

/* clang-format off */
static const struct
{
    const char *text, *exact; /* exact is NULL for a coefficient that does vanish */
    int is_rational;
} cases[] = {
    {"(1 + x)^40*y' = (1 + x)^39*y/2; y(0) = 1; x in [0, 1]", "sqrt(1 + x)", 1},
    {"(1 + x)^70*y' = y; y(0) = 1; x in [0, 1]", "exp((1 - (1 + x)^-69)/69)", 1},
    {"exp(60*x)*y' = exp(59*x)*y; y(0) = 1; x in [0, 1]", "exp(1 - exp(-x))", 0},
    {"cos(x)*u' + sin(x)*v' = 0; cos(x)*v' - sin(x)*u' = 1; u(0) = 1; v(0) = 0; x in [0, 4]", "cos(x)", 0},
    {"x*y' = y; y(1) = 1; x in [0, 1]", NULL, 1},
    {"(3*x - 1)^2*y' = y; y(1) = 1; x in [0, 1]", NULL, 1}};
/* clang-format on */

static void
check_case(size_t i, chebarb_method method)
{
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_lode_t ode;

    chebarb_options_init(opt);
    chebarb_result_init(res);
    arb_lode_init(ode, 0);
    known_lode(ode, cases[i].text);
    opt->method = method;
    opt->degree = 12;

    const chebarb_status status = arb_lode_solve(res, why, ode, opt);

    if (cases[i].exact == NULL)
        CHECK(status && why->cause == CHEBARB_CAUSE_DOMAIN && strstr(why->message, "leading"));
    else
    {
        CHECK_MSG(!status, "%s: %s", cases[i].text, why->message);
        known_check_text(res->functions, cases[i].exact, 1.1);
    }
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
    arb_lode_clear(ode);
}

TEST(leading_coefficient)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        check_case(i, CHEBARB_METHOD_GALERKIN);
        if (cases[i].is_rational)
            check_case(i, CHEBARB_METHOD_PICARD);
    }
}
