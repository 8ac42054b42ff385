#include "sturm/helpers.h"

#define TEXT_SIZE 512
#define PREC 512

const known_spectrum known_spectra[] = {
    {"-y'' = L*y; y(0) = 0; y(c) = 0; x in [0, c]", "((x + 1)*pi/c)^2", 200},
    {"c*y'' = L*y; y'(0) = 0; y'(pi) = 0; x in [0, pi]", "-c*x^2", 20},
    {"-y'' = L*y; y'(0) = c*y(0); y'(pi) = c*y(pi); x in [0, pi]", "if(x < 1, -c^2, x^2)", 9},
    {"let p = if(x < pi, 1, 4); -(p*y')' = L*y; y'(0) = c*y(0); y'(pi) = c*y(pi); x in [0, pi]",
     "if(x < 1, -c^2, x^2)", 9},
    {"x^2*y'' + x*y' + L*y = 0; y(1) = 0; y(1 + c) = 0; x in [1, 1 + c]",
     "((x + 1)*pi/log(1 + c))^2", 30},
    {"u' = -v; v' = (L - c)*u; u(0) = 0; v(pi) = 0; x in [0, pi]", "c + (x + 1/2)^2", 9},
    {"let p = if(x < 1/e, 1, 2*c); -(p*y')' = L*y/p; y(0) = 0; y'(1) = 0; x in [0, 1]",
     "((x + 1/2)*pi/(1/e + (1 - 1/e)/(2*c)))^2", 9},
    {"let p = 1 + sqrt(x); -(y'/p)' = L*p*y; y(0) = 0; y(1) = 0; x in [0, 1]", "((x + 1)*pi*3/5)^2",
     3},
    {"-((1 - x^2)*y')' = (L - c)*y; x in [-1, 1]", "c + x*(x + 1)", 5},
    {"(1 - x^2)*y'' - x*y' + L*y = 0; y'(0) = 0; x in [-1, 0]", "4*x^2", 3},
    {"x*y'' + ((c + 3)/8 - x)*y' + L*y = 0; x in [0, inf]", "x", 3},
    {"u' = v/x^(1/3); v' = -L*u/x^(1/3); v(0) = 0; v(1) = 0; x in [0, 1]", "(2*pi*x/3)^2", 3},
    {"-y'' + c*(c + 1)/sin(x)^2*y = L*y; x in [0, pi]", "(x + c + 1)^2", 9},
    {"-y'' + (x^2 - 1/(4*x^2))*y = L*y; x in [0, inf]", "4*x + 2", 3},
    {"-y'' + c^2*x^2*y = L*y; x in [-inf, inf]", "c*(2*x + 1)", 60},
    {"y'' - 2*x*y' + L*y = 0; y'(0) = 0; x in [-inf, 0]", "4*x", 5},
    {"-y'' - c/x*y = L*y; y(0) = 0; x in [0, inf]", "-(c/(2*x + 2))^2", 9},
    {"-y'' - (c + 3)*(c + 4)/cosh(x)^2*y = L*y; x in [-inf, inf]", "-(c + 3 - x)^2", 3},
    {"-y'' + (c + 4)^2*(exp(-2*x) - 2*exp(-x))*y = L*y; x in [-inf, inf]", "-(c + 7/2 - x)^2", 3},
    {.text = NULL}};

void
known_eigen(chebarb_eigen_t res, const char * text, slong eighths)
{
    chebarb_problem_t problem;
    chebarb_reason_t why;
    char whole[TEXT_SIZE];

    chebarb_problem_init(problem);
    snprintf(whole, sizeof whole, "let c = %ld/8; eigenvalue L; %s", (long) eighths, text);
    CHECK_MSG(!chebarb_problem_set_str(problem, why, whole) &&
                  !chebarb_problem_get_eigen(res, why, problem),
              "%s: %s", whole, why->message);
    chebarb_problem_clear(problem);
}

void
known_eigenvalue(arb_t res, const known_spectrum * row, slong eighths, slong index)
{
    chebarb_problem_t problem;
    char whole[TEXT_SIZE];

    chebarb_problem_init(problem);
    snprintf(whole, sizeof whole, "let c = %ld/8; %s; x in [0, 1]", (long) eighths, row->value);
    CHECK(!chebarb_problem_set_str(problem, NULL, whole));
    arb_set_si(res, index);
    arb_expr_evaluate(res, problem->f, res, PREC);
    CHECK(arb_is_finite(res));
    chebarb_problem_clear(problem);
}
