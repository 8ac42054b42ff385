/* Problems with fluxes or complex data, against their solutions; and their certificates. See
   doc/proofs/reading.rst, "fluxes", and doc/proofs/complex.rst, "problems". */

#include "problem/helpers.h"
#include "support/solutions.h"

#define ON_01 "; x in [0, 1]"

/* clang-format off */
static const struct
{
    const char *text, *solution[4];
} cases[] = {
    {"let k = if(x < 1/3, 1, 4); (k*u')' = 0; u(0) = 0; u(1) = 1" ON_01,
     {"if(x < 1/3, 2*x, (1 + x)/2)"}},
    {"let k = if(x < 1/3, 1, 4); let q = k*u'; q' = 1; u(0) = 0; q(1) = 1" ON_01,
     {"if(x < 1/3, x^2/2, x^2/8 + 1/24)"}},
    {"let E = 1 + (x > 1/2); (E*w'')'' = 0; w(0) = w'(0) = w''(1) = 0; w'''(1) = -3" ON_01,
     {"3*x^2 - x^3 - (x > 1/2)*(3/4*(x - 1/2)^2 - (x - 1/2)^3/2)"}},
    /* The data jump exactly at the end that has the condition. */
    {"let k = 1 + floor(2*x); (k*u')' = 0; u(0) = 0; (k*u')(1) = 2" ON_01, {"min(2*x, x + 1/2)"}},
    {"let q = (1 + heaviside(x))*u'; q' = 0; u(0) = 0; q(0) = 2" ON_01, {"x"}},
    {"let E = if(x < 1, 1, 5); (E*w'')'' = 0; w(0) = w'(0) = w''(1) = 0; (E*w'')'(1) = -6" ON_01,
     {"3*x^2 - x^3"}},
    {"(y' - heaviside(x - 1/4))' = 0; y(0) = y'(0) = 0" ON_01, {"max(x - 1/4, 0)"}},

    {"exp((1 + 2i)*x)" ON_01, {"exp(x)*cos(2*x)", "exp(x)*sin(2*x)"}},
    {"let re = 2; let im = 3; g(x) = im/(x - re*i)" ON_01, {"3*x/(x^2 + 4)", "6/(x^2 + 4)"}},
    {"atan(x/2 + i*x/2) - (log(1 + i*(x/2 + i*x/2)) - log(1 - i*(x/2 + i*x/2)))/(2i) + exp(i*x)" ON_01,
     {"cos(x)", "sin(x)"}},
    {"sqrt(x - 1/2 + i/1000)^2" ON_01, {"x - 1/2", "1/1000"}},
    {"1 + tan(i*x)/x" ON_01, {"1", "hypgeom_0f1(3/2, x^2/4)/cosh(x)"}},
    {"abs(gamma(1/2 + i*x))^2" ON_01, {"pi/cosh(pi*x)"}},
    {"arg(conj(1 + i*x)) + im(i^3)" ON_01, {"-atan(x) - 1"}},
    {"i*y' + y = 0; y(0) = gamma(1 + i)/gamma(i)" ON_01, {"-sin(x)", "cos(x)"}},
    {"y'' + y = 0; y'(1) = i*y(1); integral(exp(-i*x)*y) = 2" ON_01, {"2*cos(x)", "2*sin(x)"}},
    {"((x + i)*y')' = 0; y(0) = i*pi/2; y'(0) = -i" ON_01, {"log(1 + x^2)/2", "pi/2 - atan(x)"}},
    {"u' = i*v; v' = i*u; u(0) = 1 + i; v(0) = 0" ON_01, {"cos(x)", "cos(x)", "-sin(x)", "sin(x)"}},
    {"(if(x < 1/2, 1, i)*y')' = 0; y(0) = i; y'(0) = 1 + i" ON_01,
     {"x", "if(x < 1/2, 1 + x, 2 - x)"}}};
/* clang-format on */

static void
check_case(const char * text, const char * const * solution)
{
    chebarb_problem_t p;
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;

    problem_init_str(p, text);
    chebarb_options_init(opt);
    chebarb_result_init(res);
    opt->piecewise = 1;
    mag_set_ui_2exp_si(opt->tol, 1, -60);
    CHECK_MSG(!chebarb_problem_solve(res, why, p, opt), "%s: %s", text, why->message);
    CHECK(res->length == p->num_names && (res->length == 4 || solution[res->length] == NULL));
    for (slong k = 0; k < res->length; k++)
    {
        known_check_text(res->functions + k, solution[k], 0);
        CHECK(mag_cmp(res->functions[k].bound, opt->tol) <= 0);
    }

    const chebarb_report_t report = {{.result = res, .problem = p, .opt = opt}};
    char * certificate = chebarb_report_certificate(report);

    CHECK_MSG(!chebarb_problem_set_str(p, why, certificate) &&
                  !chebarb_problem_check(res, why, p, NULL),
              "%s: %s", text, why->message);
    CHECK(res->length == p->num_names);
    flint_free(certificate);
    chebarb_result_clear(res);
    chebarb_options_clear(opt);
    chebarb_problem_clear(p);
}

static void
check_complex_candidates(void)
{
    static const char table[] = "im(y),re(y)'\n2.5,3.5\n";
    chebarb_problem_t p;

    problem_init_str(p, "y' = i*y; y(0) = 1; candidate y = (1 + i*x)^2; "
                        "candidate y' = chebyshev(2 + 3i)" ON_01);

    const chebarb_candidate_struct * c = p->candidates;

    CHECK(p->is_complex && strcmp(p->names[1], "im(y)") == 0 && p->num_candidates == 4);
    CHECK(c[0].unknown == 0 && has_value(c[0].pieces->poly, 3, "-8"));
    CHECK(c[1].derivative == 1 && has_value(c[1].pieces->coeffs, 0, "2"));
    CHECK(c[2].unknown == 1 && has_value(c[2].pieces->poly, 3, "6"));
    CHECK(c[3].derivative == 1 && has_value(c[3].pieces->coeffs, 0, "3"));
    CHECK(!chebarb_problem_read_candidates(p, NULL, table, strlen(table)));
    c = p->candidates;
    CHECK(c[0].unknown == 0 && c[0].derivative == 1 && has_value(c[0].pieces->coeffs, 0, "3.5"));
    CHECK(c[1].unknown == 1 && c[1].derivative == 0 && has_value(c[1].pieces->coeffs, 0, "2.5"));
    chebarb_problem_clear(p);
}

TEST(solve_notation)
{
    for (slong k = 0; k < COUNT(cases); k++)
        check_case(cases[k].text, cases[k].solution);
    check_complex_candidates();
}
