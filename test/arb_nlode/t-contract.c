/* Each term of the bound on the Newton map; see doc/proofs/nonlinear.rst, "contraction" and
   "isolation". A single step is taken from a chosen centre. */

#include "problems.h"

/* The linear problems are solved far more accurately than anything else is known. */
#define SOLVE_BITS 200

typedef struct
{
    nlode_system sys;
    nlode_newton newton;
    nlode_step_struct step;
    chebarb_job_t job;
    chebarb_reason_t why;
} trial_struct;

static void
trial_init(trial_struct * t, const arb_nlode_t ode, const char * centre, slong bits)
{
    mag_ptr tol = _mag_vec_init(3);
    const chebarb_request_struct request = {.tol = tol, .bits = bits, .degree = -1};
    arb_expr_t f = {{NULL}};
    arb_chebmodel_t model;

    arb_chebmodel_init(model);
    chebarb_job_start(t->job, t->why, NULL);
    CHECK(nlode_system_init(&t->sys, NULL, ode) == CHEBARB_SUCCESS);
    nlode_newton_init(&t->newton, &t->sys, NULL, 0);
    test_formula_read(f, centre);
    for (slong i = 0; i < t->newton.iterate->length; i++)
    {
        const nlode_tube * ends = &t->newton.home;

        mag_set_ui_2exp_si(tol + i, 1, -SOLVE_BITS);
        CHECK(arb_chebmodel_set_expr(model, NULL, f, ends->a, ends->b, 1000, SOLVE_BITS) ==
              CHEBARB_SUCCESS);
        arb_chebfun_set_chebmodel(t->newton.iterate->functions[i].fine, model, ends->a, ends->b);
        arb_expr_derivative(f, NULL, f, 0);
    }
    CHECK_MSG(nlode_step_init(&t->step, &t->newton, &request, t->job) == CHEBARB_SUCCESS, "%s",
              t->why->message);
    arb_chebmodel_clear(model);
    arb_expr_clear(f);
    _mag_vec_clear(tol, 3);
}

static void
trial_clear(trial_struct * t)
{
    nlode_step_clear(&t->step);
    nlode_newton_clear(&t->newton);
    nlode_system_clear(&t->sys);
}

/* The step's result misses the truth. The proved solution holds it, within 2^-accuracy. */
static void
check_step(flint_rand_t state, arb_nlode_t ode, const char * centre, slong bits, const char * truth,
           slong accuracy)
{
    nlode_tube_outcome outcome = TUBE_TOO_WIDE;
    trial_struct t;
    mag_t bound;

    mag_init(bound);
    trial_init(&t, ode, centre, bits);
    CHECK(nlode_step_prove(&outcome, &t.step, &t.newton, t.job) == CHEBARB_SUCCESS);
    CHECK_MSG(outcome == TUBE_CONTRACTS, "%s", centre);
    CHECK_MSG(!problem_holds(t.step.result->functions->fine, state, truth), "%s", centre);
    CHECK_MSG(problem_holds(t.newton.solution->functions->fine, state, truth), "%s", centre);
    arb_chebfun_get_bound(bound, t.newton.solution->functions->fine);
    CHECK_MSG(mag_cmp_2exp_si(bound, -accuracy) < 0, "%s: %g", centre, mag_get_d(bound));
    mag_clear(bound);
    trial_clear(&t);
    arb_nlode_clear(ode);
}

static void
initial_problem(arb_nlode_t ode, const char * equation, const char * truth)
{
    arb_nlode_init(ode, 1, 0);
    arb_nlode_set_interval_si(ode, 0, 1);
    problem_equation(ode, equation, truth);
    problem_value(ode, truth, 0, "0");
}

/* y(0)^2 + 1/64 = 0 has no solution, so no tube may contract. From 1 the step is near 1/2: a
   narrow tube fails on the step's length, and a wide one on the reach. */
static void
check_no_solution(void)
{
    arb_nlode_t ode;
    trial_struct t;

    problem_algebraic(ode, "x^2 + 1/64");
    trial_init(&t, ode, "1", 60);
    for (ulong eighths = 1; eighths < 16; eighths++)
    {
        nlode_tube_outcome outcome = TUBE_CONTRACTS;

        mag_set_ui_2exp_si(t.step.tube.cells[t.step.tube.count - 1].radius, eighths, -3);
        CHECK(nlode_tube_contract(&outcome, t.step.error, &t.step.tube, &t.step.solver, t.job) ==
              CHEBARB_SUCCESS);
        CHECK(outcome == TUBE_TOO_WIDE);
    }
    trial_clear(&t);
    arb_nlode_clear(ode);
}

/* The solutions 1 and 1 + 2^-k. A later step is accepted only if it proves the first one again. */
static void
check_isolation(slong k)
{
    nlode_tube_outcome outcome = TUBE_TOO_WIDE;
    char condition[60], other[30];
    arb_nlode_t ode;
    trial_struct t, second;
    mag_t distance;

    mag_init(distance);
    snprintf(other, sizeof other, "(1 + 2^-%ld)", (long) k);
    snprintf(condition, sizeof condition, "(x - 1)*(x - %s)", other);
    problem_algebraic(ode, condition);
    trial_init(&t, ode, "1 - 2^-50", 100);
    CHECK(nlode_step_prove(&outcome, &t.step, &t.newton, t.job) == CHEBARB_SUCCESS);
    CHECK(outcome == TUBE_CONTRACTS);
    nlode_tube_clearance(distance, &t.newton.home, t.newton.widening);
    CHECK(mag_cmp_2exp_si(distance, -k - 1) <= 0 && mag_cmp_2exp_si(distance, -k - 4) > 0);

    /* The solution is 2^-50 nearer to the tube's edge than the centre is. */
    nlode_tube_clearance(distance, &t.newton.home, 0);
    CHECK(mag_get_d(distance) + 0x1p-50 <=
          mag_get_d(t.newton.home.cells[t.newton.home.count - 1].radius));

    trial_init(&second, ode, other, 100);
    CHECK(nlode_step_prove(&outcome, &second.step, &t.newton, t.job) == CHEBARB_UNPROVED);
    CHECK(outcome == TUBE_CONTRACTS);
    trial_clear(&second);
    trial_clear(&t);
    arb_nlode_clear(ode);
    mag_clear(distance);
}

/* The equation has two constant roots y', which lie `gap` apart. */
static void
check_not_unique(const char * equation, double gap)
{
    chebarb_result_t res;
    arb_nlode_t ode;

    chebarb_result_init(res);
    arb_nlode_init(ode, 1, 0);
    problem_equation(ode, equation, NULL);
    problem_condition(ode, "x", 0, "0");
    CHECK_MSG(arb_nlode_solve(res, NULL, ode, NULL) == CHEBARB_SUCCESS, "%s", equation);
    CHECK_MSG(mag_is_finite(res->isolation) && mag_get_d(res->isolation) < gap, "%s", equation);
    arb_nlode_clear(ode);
    chebarb_result_clear(res);
}

/* Lane and Emden's solution meets exp(y'(0)) = 1, so the refusal must not deny that there is one.
 */
static void
check_implied_condition(void)
{
    arb_nlode_t ode;

    arb_nlode_init(ode, 1, 0);
    arb_nlode_set_interval_si(ode, 0, 1);
    problem_equation(ode, "c + 2*b/x + a^5", NULL);
    problem_condition(ode, "x - 1", 0, "0");
    problem_condition(ode, "exp(x) - 1", 1, "0");
    problem_refused(ode, CHEBARB_CAUSE_INPUT, "in the linearised problem");
    arb_nlode_clear(ode);
}

TEST(contract)
{
    arb_nlode_t ode;

    /* The second-order term: of an equation, of a highest derivative's factor, of a condition. */
    initial_problem(ode, "b + a^2", "1/(1 + x)");
    check_step(state, ode, "1/(1 + x) + 2^-20", 100, "1/(1 + x)", 33);
    initial_problem(ode, "a*b", "2 + x");
    check_step(state, ode, "2 + x + 2^-20*(1 + x)", 100, "2 + x", 33);
    problem_algebraic(ode, "x^2 - 2");
    check_step(state, ode, "sqrt(2) + 2^-20", 100, "sqrt(2)", 38);
    /* The rounding of the rest, at a centre that is the solution. */
    initial_problem(ode, "b + exp(a)", "x");
    check_step(state, ode, "x", 20, "x", 35);
    problem_algebraic(ode, "exp(x) - exp(3)");
    check_step(state, ode, "3", 20, "3", 35);

    check_no_solution();
    check_implied_condition();
    check_not_unique("sin(b) - 1/2", 2.1);
    check_not_unique("d|b + 1/2|b - 1|b + 1", 2);
    for (slong i = 0; i < test_iterations(3); i++)
        check_isolation(test_randrange(state, 0, 30));
}
