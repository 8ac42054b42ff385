/* doc/proofs/breaks.rst, "equations": data with breaks, against solutions in closed form. */

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include "arb_chebfun/internal.h"
#include "chebarb.h"
#include "support/solutions.h"

#define TOL_BITS 80
#define TEXT_SIZE 512

/* Places on [0, 3]: at a dyadic share, at another rational one, and at an irrational one. */
static const char * const places[] = {"(3/2)", "(5/7)", "sqrt(2)"};

/* In each text, C stands for the place. */
static const struct
{
    const char *problem, *exact;
    int top_jumps;
} examples[] = {
    {"y'' + y = heaviside(x - C); y(0) = 0; y'(0) = 0", "1 - cos(ramp(x - C))", 1},
    {"y'' + y = (x > C); y(C) = 0; y(3) = 1 - cos(3 - C)", "1 - cos(ramp(x - C))", 1},
    {"y' = sign(x - C)*y; y(C) = 1", "exp(abs(x - C))", 1},
    {"if(x < C, 1, 1000)*y' = 1; y(0) = 0", "x - 999*ramp(x - C)/1000", 1},
    {"y' = abs(x - C); y'(C) + y(C) = 0", "(x - C)*abs(x - C)/2", 0},
    {"y' = 1; integral((x < C)*y) = C^2/2", "x", 0},
};

static void
put_place(char * res, const char * text, const char * place, const char * tail)
{
    for (; *text != '\0'; text++)
        res += *text == 'C' ? sprintf(res, "%s", place) : sprintf(res, "%c", *text);
    sprintf(res, "%s", tail);
}

static chebarb_status
solve(chebarb_result_t res, chebarb_reason_t why, const char * problem, const char * place)
{
    char text[TEXT_SIZE];
    chebarb_options_t opt;
    arb_lode_t ode;

    put_place(text, problem, place, "; x in [0, 3]");
    arb_lode_init(ode, 0);
    known_lode(ode, text);
    chebarb_options_init(opt);
    opt->piecewise = opt->derivatives = 1;
    mag_set_ui_2exp_si(opt->tol, 1, -TOL_BITS);

    const chebarb_status status = arb_lode_solve(res, why, ode, opt);

    chebarb_options_clear(opt);
    arb_lode_clear(ode);
    return status;
}

static void
check_example(size_t k, size_t j)
{
    char exact[TEXT_SIZE];
    chebarb_reason_t why;
    chebarb_result_t res;
    arb_expr_t y;
    mag_t bound;

    chebarb_result_init(res);
    arb_expr_init(y);
    mag_init(bound);
    put_place(exact, examples[k].exact, places[j], "");
    known_expr(y, exact);
    CHECK_MSG(!solve(res, why, examples[k].problem, places[j]), "%s: %s", exact, why->message);
    known_check(res->functions, y, 0);
    CHECK(mag_cmp_2exp_si(res->functions->bound, -TOL_BITS) <= 0);
    CHECK_MSG(strtol(chebarb_result_detail(res, "model_pieces"), NULL, 10) <= 3, "%s", exact);

    const chebarb_function_struct * top = res->functions + res->length - 1;

    arb_chebfun_bound_outside_jumps(bound, top->fun);
    CHECK(mag_cmp_2exp_si(bound, -TOL_BITS) <= 0);
    CHECK_MSG(top->fun->num_jumps == examples[k].top_jumps, "%s", exact);
    if (examples[k].top_jumps && j == 2)
    {
        /* The narrow piece's bound is half the jump, which is about 1, or 2 in the third example.
         */
        CHECK(!chebfun_is_point(top->fun->jumps));
        CHECK(fabs(mag_get_d(top->bound) - (k == 2 ? 1 : 0.5)) < 0.001);
    }
    chebarb_result_clear(res);
    arb_expr_clear(y);
    mag_clear(bound);
}

static void
check_slope(const char * problem, const char * place, int exists)
{
    chebarb_reason_t why;
    chebarb_result_t res;

    chebarb_result_init(res);
    CHECK_MSG((solve(res, why, problem, place) == CHEBARB_SUCCESS) == exists, "%s", problem);
    CHECK(exists || strstr(why->message, "may not exist"));
    chebarb_result_clear(res);
}

/* The solution is free on a very short interval, which lies within a narrow piece. */
static void
check_vanishing_lead(void)
{
    chebarb_result_t res;

    chebarb_result_init(res);
    CHECK(solve(res, NULL, "(abs(x - C) > 1e-200)*y' = 0; y(0) = 1", "sqrt(2)") ==
          CHEBARB_UNPROVED);
    CHECK(!solve(res, NULL, "if(x < C, 1, 1000)*y' = 0; y(0) = 1", "sqrt(2)"));
    chebarb_result_clear(res);
}

/* A right-hand side that lists its jumps loses no accuracy, and has no slope there. */
static void
check_listed_jumps(const char * problem, int exists)
{
    chebarb_result_t steps, res;
    chebarb_options_t opt;
    chebarb_reason_t why;
    arb_lode_t ode;
    arb_expr_t f;

    chebarb_result_init(steps);
    chebarb_result_init(res);
    chebarb_options_init(opt);
    arb_lode_init(ode, 0);
    arb_expr_init(f);
    known_lode(ode, problem);
    known_expr(f, "sign(x - 1)");
    opt->piecewise = 1;
    mag_set_ui_2exp_si(opt->tol, 1, -TOL_BITS);
    CHECK(!chebarb_approx(steps, NULL, f, ode->a, ode->b, opt));
    arb_lode_add_rhs_chebfun(ode, 0, steps->functions->fine);
    CHECK_MSG((arb_lode_solve(res, why, ode, opt) == CHEBARB_SUCCESS) == exists, "%s", problem);
    if (exists)
        known_check_text(res->functions, "abs(x - 1)", 0);
    CHECK(exists ? mag_cmp(res->functions->bound, opt->tol) <= 0
                 : strstr(why->message, "may not exist") != NULL);
    chebarb_result_clear(steps);
    chebarb_result_clear(res);
    chebarb_options_clear(opt);
    arb_lode_clear(ode);
    arb_expr_clear(f);
}

/* The jump is still marked when a singular end's piece is put before the others. */
static void
check_singular_end(const char * place)
{
    char exact[TEXT_SIZE];
    chebarb_result_t res;

    chebarb_result_init(res);
    put_place(exact, "max(x, C)^2 - C^2 - 2*C^2*log(max(x, C)/C)", place, "");
    CHECK(!solve(res, NULL, "y'' + y'/x = 4*(x > C); y(0) = 0", place));
    known_check_text(res->functions, exact, 0);
    CHECK(res->functions[2].fun->num_jumps == 1);
    chebarb_result_clear(res);
}

/* One operator serves right-hand sides with and without breaks. */
static void
check_reuse(void)
{
    static const char * const sides[][2] = {{"1", "x"},
                                            {"sign(x - 1)", "abs(x - 1) - 1"},
                                            {"(x^2 > 2)", "ramp(x - sqrt(2))"},
                                            {"cos(x)", "sin(x)"}};
    arb_lode_resolvent_t op;
    chebarb_options_t opt;
    chebarb_result_t res;
    arb_expr_t rhs;
    arb_lode_t ode;

    arb_lode_init(ode, 0);
    arb_expr_init(rhs);
    chebarb_options_init(opt);
    chebarb_result_init(res);
    known_lode(ode, "y' = 0; y(0) = 0; x in [0, 3]");
    arb_lode_resolvent_init(op, ode);
    opt->piecewise = 1;
    for (size_t i = 0; i < sizeof sides / sizeof *sides; i++)
    {
        known_expr(rhs, sides[i][0]);
        CHECK(!arb_lode_resolvent_set_rhs(op, NULL, 0, rhs));
        CHECK(!arb_lode_resolvent_solve(res, NULL, op, opt));
        known_check_text(res->functions, sides[i][1], 0);
        CHECK(strtol(chebarb_result_detail(res, "model_pieces"), NULL, 10) <= 3);
    }
    arb_lode_resolvent_clear(op);
    arb_lode_clear(ode);
    arb_expr_clear(rhs);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
}

TEST(jumps)
{
    for (size_t j = 0; j < sizeof places / sizeof *places; j++)
    {
        for (size_t k = 0; k < sizeof examples / sizeof *examples; k++)
            check_example(k, j);
        check_singular_end(places[j]);
        check_slope("y' = sign(x - C); y'(C) + y(C) = 0", places[j], 0);
        check_slope("y' = (x - C)/abs(x - C); y'(C) + y(C) = 0", places[j], 0);
        check_slope("y' = atan(1/(x - C)); y'(C) + y(C) = 0", places[j], 0);
        check_slope("y' = (x - C)*sign(x - C); y'(C) + y(C) = 0", places[j], 1);
        check_slope("y' = sign(x - C); y'(1) + y(1) = 0", places[j], 1);
        check_slope("u' = sign(x - C); v' = u; u(0) = 1; v'(C) + v(C) = 0", places[j], 1);
        check_slope("u' = sign(x - C); v' = u'; u(0) = 1; v'(C) + v(C) = 0", places[j], 0);
    }
    check_slope("y' = sin(x - 1)/(x - 1); y'(1) + y(1) = 0", "", 1);
    check_vanishing_lead();
    check_listed_jumps("y' = 0; y(0) = 1; x in [0, 3]", 1);
    check_listed_jumps("y' = 0; y'(1) + y(1) = 0; x in [0, 3]", 0);
    check_reuse();
}
