#include "helpers.h"

const known_problem known_problems[NUM_KNOWN_PROBLEMS] = {
    {"y' = y; y(0) = 1; x in [-1, 1]", "exp(x)"},
    {"y' = 30*y; y(3) = exp(90); x in [1, 3]", "exp(30*x)"},
    {"y'' + 100*y = 100*x^2 + 2; y(pi) = pi^2; y'(pi) = 2*pi + 10; x in [-1/3, 4]",
     "x^2 + sin(10*x)"},
    {"y'' = x*y; y(0) = airy_ai(0); y'(0) = airy_ai_prime(0); x in [-10, 5]", "airy_ai(x)"},
    {"(1 + 25*x^2)*y' + 50*x*y = 0; y(0) = 1; x in [-1, 1]", "1/(1 + 25*x^2)"},
    {"y'' + y'/x + y = 0; y(1) = bessel_j(0, 1); y'(1) = -bessel_j(1, 1); x in [1, 9]",
     "bessel_j(0, x)"},
    {"y' = 1/x; y(1) = 0; x in [1/2, 2]", "log(x)"},
    {"y'''' = y; y(0) + y'(0) = 1; y(0) - y'(0) = 1; y''(0) = -1; y'''(0) = 0; x in [0, 1e-3]",
     "cos(x)"},
    /* Its recurrence cannot be run backwards through n = 9. */
    {"(4 - x^2)*y'' - x*y' + 49*y = 0; y(0) = 1; y'(0) = 0; x in [-1, 1]", "cos(7*asin(x/2))"}};

void
load_problem(chebarb_problem_t problem, const char * text)
{
    chebarb_reason_t why;
    chebarb_problem_init(problem);
    CHECK_MSG(chebarb_problem_set_str(problem, why, text) == CHEBARB_SUCCESS, "%s: %s", text,
              why->message);
}

void
solution_at(arb_t res, const char * solution, const arb_lode_t ode, slong k, const arb_t t,
            slong prec)
{
    arb_expr_t f;
    arb_poly_t series;
    arb_t x, a;
    arb_expr_init(f);
    arb_poly_init(series);
    arb_init(x);
    arb_init(a);
    test_formula_read(f, solution);
    arb_expr_get_arb(a, ode->a, prec);
    arb_expr_get_arb(x, ode->b, prec);
    arb_sub(x, x, a, prec);
    arb_addmul(x, x, t, prec);
    arb_mul_2exp_si(x, x, -1);
    arb_add(x, x, a, prec);
    arb_expr_evaluate_series(series, f, x, k + 1, prec);
    arb_poly_get_coeff_arb(res, series, k);
    arb_fac_ui(x, k, prec);
    arb_mul(res, res, x, prec);
    CHECK(arb_is_finite(res));
    arb_expr_clear(f);
    arb_poly_clear(series);
    arb_clear(x);
    arb_clear(a);
}

static void
small_poly(fmpq_poly_t res, flint_rand_t state, slong len)
{
    fmpq_poly_zero(res);
    for (slong k = 0; k < len; k++)
        fmpq_poly_set_coeff_si(res, k, test_randrange(state, -3, 3));
    fmpq_poly_scalar_div_si(res, res, 3);
}

/* On [-1, 2], where a leading coefficient of 10 plus a small quadratic has no zero. */
void
polynomial_problem(arb_lode_t ode, fmpq_poly_t solution, flint_rand_t state)
{
    slong order = test_randrange(state, 1, 4);
    fmpq_poly_t y, a, rhs;
    fmpq_t start, value;
    arb_expr_t f, point;
    fmpq_poly_init(y);
    fmpq_poly_init(a);
    fmpq_poly_init(rhs);
    fmpq_init(start);
    fmpq_init(value);
    arb_expr_init(f);
    arb_expr_init(point);
    arb_lode_init(ode, 1);
    arb_lode_set_interval_si(ode, -1, 2);
    small_poly(y, state, test_randrange(state, 0, 12));
    fmpq_poly_set_str(a, "2  1/2 3/2");
    fmpq_poly_compose(solution, y, a);
    fmpq_set_si(start, test_randrange(state, -3, 6), 3);
    arb_expr_set_fmpq(point, start);
    for (slong k = 0; k <= order; k++)
    {
        small_poly(a, state, test_randrange(state, 0, k == order ? 3 : 4));
        if (k == order)
            fmpq_poly_set_coeff_si(a, 0, 10);
        arb_expr_set_fmpq_poly(f, a);
        arb_lode_add_term(ode, 0, 0, k, f);
        fmpq_poly_addmul(rhs, a, y);
        fmpq_poly_evaluate_fmpq(value, y, start);
        arb_expr_set_fmpq(f, value);
        if (k < order)
            arb_lode_add_value(ode, 0, k, point, f);
        fmpq_poly_derivative(y, y);
    }
    arb_expr_set_fmpq_poly(f, rhs);
    arb_lode_add_rhs(ode, 0, f);
    fmpq_poly_clear(y);
    fmpq_poly_clear(a);
    fmpq_poly_clear(rhs);
    fmpq_clear(start);
    fmpq_clear(value);
    arb_expr_clear(f);
    arb_expr_clear(point);
}
