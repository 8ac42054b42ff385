#include "problems.h"

#define TRUTH_PREC 1024
#define POINTS 12
#define PART_SIZE 100

/* The formula in the three derivatives and x, which args lists. */
static void
read_residual(arb_expr_t res, const char * formula, const arb_expr_struct * args)
{
    char parts[4][PART_SIZE];
    const int count =
        sscanf(formula, "%99[^|]|%99[^|]|%99[^|]|%99[^|]", parts[0], parts[1], parts[2], parts[3]);
    arb_expr_struct * choice = arb_expr_vec_init(3);

    for (int j = 1; j < count; j++)
        CHECK(arb_expr_formula(choice + j - 1, parts[j], args, 4) == NULL);
    arb_expr_select(choice, choice, choice + 1, choice + 2);

    const arb_expr_struct all[] = {args[0], args[1], args[2], choice[0], args[3]};

    CHECK_MSG(arb_expr_formula(res, parts[0], all, 5) == NULL, "%s", formula);
    arb_expr_vec_clear(choice, 3);
}

void
problem_equation(arb_nlode_t ode, const char * formula, const char * truth)
{
    arb_expr_struct * args = arb_expr_vec_init(6);
    arb_expr_struct *f = args + 4, *g = args + 5;

    for (slong d = 0; d < 3; d++)
        arb_nlode_variable(args + d, ode, 0, d);
    arb_expr_set_variable(args + 3);
    read_residual(f, formula, args);
    if (truth != NULL)
    {
        test_formula_read(args, truth);
        for (slong d = 1; d < 3; d++)
            CHECK(arb_expr_derivative(args + d, NULL, args + d - 1, 0) == CHEBARB_SUCCESS);
        read_residual(g, formula, args);
        arb_expr_sub(f, f, g);
    }
    arb_nlode_add_equation(ode, f);
    arb_expr_vec_clear(args, 6);
}

void
problem_condition(arb_nlode_t ode, const char * formula, slong derivative, const char * point)
{
    arb_expr_t x = {{NULL}}, f = {{NULL}};

    test_formula_read(x, point);
    arb_nlode_variable_value(x, ode, 0, derivative, x);
    test_formula_read(f, formula);
    arb_expr_substitute(f, f, x, 1);
    arb_nlode_add_condition(ode, f);
    arb_expr_clear(x);
    arb_expr_clear(f);
}

void
problem_value(arb_nlode_t ode, const char * truth, slong derivative, const char * point)
{
    arb_expr_t x = {{NULL}}, f = {{NULL}};

    test_formula_read(f, truth);
    for (slong d = 0; d < derivative; d++)
        CHECK(arb_expr_derivative(f, NULL, f, 0) == CHEBARB_SUCCESS);
    test_formula_read(x, point);
    arb_expr_substitute(f, f, x, 1);
    arb_nlode_variable_value(x, ode, 0, derivative, x);
    arb_expr_sub(f, x, f);
    arb_nlode_add_condition(ode, f);
    arb_expr_clear(x);
    arb_expr_clear(f);
}

void
problem_algebraic(arb_nlode_t ode, const char * formula)
{
    arb_nlode_init(ode, 1, 0);
    arb_nlode_set_interval_si(ode, 0, 1);
    problem_equation(ode, "b", NULL);
    problem_condition(ode, formula, 0, "0");
}

void
problem_bratu(arb_nlode_t ode)
{
    arb_nlode_init(ode, 1, 0);
    arb_nlode_set_interval_si(ode, 0, 1);
    problem_equation(ode, "c + exp(a)", NULL);
    problem_condition(ode, "x", 0, "0");
    problem_condition(ode, "x", 0, "1");
}

/* With the two roots of t = sqrt(2) cosh(t / 4). */
#define BRATU(t) "2*log(cosh(" t "/4)/cosh((x - 1/2)*" t "/2))"

const char *
problem_bratu_solution(int upper)
{
    return upper ? BRATU("[10.93870277212210679967719601287559724095921593380162 +/- 1e-48]")
                 : BRATU("[1.51716459905075436852184442129615435906082305973623 +/- 1e-48]");
}

/* Encloses f - truth at a random point, or at an end. */
static void
difference(arb_t res, const arb_chebfun_t f, flint_rand_t state, const char * truth, slong i)
{
    arb_expr_t g = {{NULL}};
    arb_t x, y;

    arb_init(x);
    arb_init(y);
    test_formula_read(g, truth);
    arb_sub(x, f->b, f->a, TRUTH_PREC);
    arb_mul_si(x, x, i < 2 ? i << 20 : test_randrange(state, 0, 1 << 20), TRUTH_PREC);
    arb_mul_2exp_si(x, x, -20);
    arb_add(x, x, f->a, TRUTH_PREC);
    CHECK(arb_chebfun_evaluate(res, NULL, f, x, TRUTH_PREC) == CHEBARB_SUCCESS);
    arb_expr_evaluate(y, g, x, TRUTH_PREC);
    CHECK(arb_is_finite(y));
    arb_sub(res, res, y, TRUTH_PREC);
    arb_expr_clear(g);
    arb_clear(x);
    arb_clear(y);
}

int
problem_holds(const arb_chebfun_t f, flint_rand_t state, const char * truth)
{
    int holds = 1;
    arb_t d;

    arb_init(d);
    for (slong i = 0; i < POINTS; i++)
    {
        difference(d, f, state, truth, i);
        holds &= arb_contains_zero(d);
    }
    arb_clear(d);
    return holds;
}

void
problem_check_result(const chebarb_result_t res, flint_rand_t state, const char * truth, slong bits)
{
    const chebarb_function_struct * f = res->functions;
    mag_t noise;

    mag_init(noise);
    CHECK_MSG(problem_holds(f->fine, state, truth) && problem_holds(f->fun, state, truth), "%s",
              truth);
    arb_chebfun_get_bound(noise, f->fine);
    CHECK_MSG(mag_cmp_2exp_si(f->bound, -bits) <= 0 && mag_cmp_2exp_si(noise, -bits - 4) <= 0, "%s",
              truth);
    /* Unless the truth is a polynomial of that degree, the bound is the error. */
    mag_mul_2exp_si(noise, f->lower, 1);
    CHECK_MSG(mag_cmp(f->bound, noise) <= 0 || mag_cmp_2exp_si(f->bound, -bits - 8) <= 0, "%s",
              truth);
    mag_clear(noise);
}

void
problem_solves(chebarb_result_t res, flint_rand_t state, const arb_nlode_t ode, const char * truth,
               slong bits)
{
    chebarb_options_t opt;
    chebarb_reason_t why;

    chebarb_options_init(opt);
    mag_set_ui_2exp_si(opt->tol, 1, -bits);
    opt->piecewise = 1;
    CHECK_MSG(arb_nlode_solve(res, why, ode, opt) == CHEBARB_SUCCESS, "%s: %s", truth,
              why->message);
    problem_check_result(res, state, truth, bits);
    chebarb_options_clear(opt);
}

void
problem_refused(const arb_nlode_t ode, chebarb_cause cause, const char * words)
{
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_result_init(res);
    CHECK_MSG(arb_nlode_solve(res, why, ode, NULL) != CHEBARB_SUCCESS, "%s", words);
    CHECK_MSG(why->cause == cause && strstr(why->message, words) != NULL, "%s: %s", words,
              why->message);
    chebarb_result_clear(res);
}
