#include "spoiled/problems.h"

#define AIRY "y'' = x*y; y(0) = airy_ai(0); y'(0) = -1/(3^(1/3)*gamma(1/3)); x in [-6, 1]"
#define RATIONAL "(2 + x)*y' + y = 0; y(0) = 1/2; x in [-1, 1]"
#define FORCED "y'' + y = exp(x); y(0) = 1/2; y(2) = sin(2) + exp(2)/2; x in [0, 2]"
#define ROTATION "u' = -2*x*v; v' = 2*x*u; u(0) = 1; v(0) = 0; x in [0, 3]"
#define RESONANT "y'' + y = 1; y(0) = 0; y(pi) = 0; x in [0, pi]"

const spoiled_problem spoiled_problems[] = {
    /* Explicit functions. */
    {"sin(5*x)*exp(x); x in [-1, 2]", {"sin(5*x)*exp(x)"}, .bits = 100, .roots = 5},
    {"1/(1 + 25*x^2); x in [-1, 1]", {"1/(1 + 25*x^2)"}, .degree = 30},
    {"sqrt(x + 1.001); x in [-1, 0]", {"sqrt(x + 1.001)"}, .bits = 40, .piecewise = 1},
    {"abs(x - 1/3); x in [-1, 5/3]", {"abs(x - 1/3)"}, .degree = 12},
    {"abs(x^2 - 2)*exp(x); x in [0, 2]", {"abs(x^2 - 2)*exp(x)"}, .bits = 50, .piecewise = 1},
    {"sin(x)/x; x in [-1, 2]", {"sinc(x)"}, .bits = 60},
    {"exp(x); x in [0, 1]; candidate f = 1 + x + 0.7*x^2", .truth = {"exp(x)"}},
    {"2 + sin(3*x)", {"sqrt(2 + sin(3*x))"}, .bits = 64, .run = spoiled_sqrt},
    {"tan(x + i); x in [0, 2]",
     {"sin(2*x)/(cos(2*x) + cosh(2))", "sinh(2)/(cos(2*x) + cosh(2))"},
     .bits = 40},
    {.text = "1/(x - 1/3); x in [0, 1]"},

    /* Best polynomials. */
    {"x/(2 - x); x in [-1, 1]", {"x/(2 - x)"}, .degree = 7, .run = spoiled_minimax},
    {"log(x); x in [3/4, 3/2]", {"log(x)"}, .bits = 16, .run = spoiled_minimax},
    {.text = "cos(x); x in [0, 2]", .degree = 4, .run = spoiled_minimax},

    /* Eigenvalues by index. */
    {"eigenvalue s; -y'' + x^2*y = s*y; x in [-inf, inf]",
     {"-sqrt(2)*x*exp(-x^2/2)/pi^(1/4)", "3"},
     .bits = 20,
     .run = spoiled_sturm},
    {"eigenvalue s; (x^2*y')' = s*x^2*y; y(pi) = 0; x in [0, pi]",
     {"2*sqrt(2/pi)*sinc(2*x)", "-4"},
     .bits = 10,
     .run = spoiled_sturm},
    {"eigenvalue s; -y'' - 1/cosh(x)^2*y = s*y; x in [-inf, inf]", .run = spoiled_sturm},

    /* Linear equations. */
    {AIRY, {"airy_ai(x)"}, .bits = 200, .roots = 3},
    {AIRY, {"airy_ai(x)"}, CHEBARB_METHOD_GALERKIN, .bits = 60},
    {AIRY, {"airy_ai(x)"}, CHEBARB_METHOD_PICARD, .degree = 30},
    {RATIONAL, {"1/(2 + x)"}, .degree = 10},
    {RATIONAL, {"1/(2 + x)"}, CHEBARB_METHOD_GALERKIN, .bits = 700},
    {RATIONAL, {"1/(2 + x)"}, CHEBARB_METHOD_PICARD, .bits = 60},
    {RATIONAL "; candidate y = 1/2 - x/3", .truth = {"1/(2 + x)"}},
    {FORCED, {"sin(x) + exp(x)/2"}, .bits = 80},
    {FORCED, {"sin(x) + exp(x)/2"}, CHEBARB_METHOD_GALERKIN, .degree = 12},
    {ROTATION, {"cos(x^2)", "sin(x^2)"}, .bits = 50},
    {"x*y'' + y' + x*y = 0; y(0) = 1; x in [0, 3]", {"bessel_j(0, x)"}, .bits = 30},
    {"y'' = 30*y/x^2; y(-1) = -1; x in [-1, 0]", {"-x^6"}, .bits = 30},
    {.text = "x^2*y'' + x*y' + y = 0; y(1) = 1; y'(1) = 0; x in [0, 1]"},
    {ROTATION, {"cos(x^2)", "sin(x^2)"}, CHEBARB_METHOD_GALERKIN, .bits = 30},
    {"y' = cos(x)*y; y(0) = 1; x in [0, 20]", {"exp(sin(x))"}, .bits = 40, .piecewise = 1},
    {"y' = y; integral(y) = e - 1; x in [0, 1]", .truth = {"exp(x)"}},
    {"y'' = 10000*y; y(0) = 1; y(1) = exp(-100); x in [0, 1]", {"exp(-100*x)"}, .bits = 40},
    {"1e-6*y' = 1 - y; y(0) = 0; x in [0, 1]", {"1 - exp(-1e6*x)"}, .bits = 40, .piecewise = 1},
    {"1e-6*y'' + (2 + x)*y' = 2e-6 + 2*x*(2 + x); y(0) = 0; y(1) = 1; x in [0, 1]",
     {"x^2"},
     .bits = 60},
    {.text = RESONANT},
    {.text = RESONANT, .method = CHEBARB_METHOD_GALERKIN},
    {.text = "(x - 1/3)*y' + y = 0; y(0) = 1; x in [0, 1]"},

    /* Nonlinear problems, each with one solution or none. */
    {"y' = 1 + y^2; y(0) = 0; x in [-1, 1]", {"tan(x)"}, .bits = 100},
    {"y'' = 2*y^3; y(0) = 1; y(1) = 1/2; x in [0, 1]", {"1/(1 + x)"}, .bits = 40},
    {"y' = exp(-y); y(0)^3 + y(0) = 0; x in [0, 3]", {"log(1 + x)"}, .degree = 12},
    {.text = "y'' + 3.52*exp(y) = 0; y(0) = 0; y(1) = 0; x in [0, 1]"},

    /* Eigenvalues in a disc, and near a point. */
    {"eigenvalue s; -y'' = s*y; y(0) = y(2*pi); y'(0) = y'(2*pi); x in [0, 2*pi]",
     {"0", "1", "1"},
     .bits = 20,
     .roots = 3,
     .run = spoiled_disc},
    {"eigenvalue s; y' = x*y; (s - 1/3 - i)*(s + 5)*y(1) = 0; x in [0, 1]",
     {"1/3 + i", "-5"},
     .bits = 100,
     .run = spoiled_disc},

    {.text = NULL}};
