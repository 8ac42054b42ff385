#include <string.h>
#include "helpers.h"

static chebarb_status
solve(chebarb_result_t res, chebarb_reason_t why, const arb_lode_t ode, slong tol_bits)
{
    chebarb_options_t opt;
    chebarb_options_init(opt);
    opt->method = CHEBARB_METHOD_PICARD;
    opt->derivatives = opt->slopes = 1;
    if (tol_bits > 0)
        mag_set_ui_2exp_si(opt->tol, 1, -tol_bits);
    chebarb_status status = arb_lode_solve(res, why, ode, opt);
    chebarb_options_clear(opt);
    return status;
}

static void
check_values(flint_rand_t state, const arb_chebfun_t f, const char * solution, const arb_lode_t ode,
             slong k)
{
    arb_t t, value, expected;
    arb_init(t);
    arb_init(value);
    arb_init(expected);
    CHECK(f->length == 1);
    for (slong j = 0; j < 4; j++)
    {
        arb_set_d(t, j < 2 ? (double) (2 * j - 1) : (double) test_randrange(state, -64, 64) / 64);
        solution_at(expected, solution, ode, k, t, 800);
        arb_chebmodel_evaluate(value, f->pieces, t, 800);
        CHECK_MSG(arb_is_finite(value) && arb_overlaps(value, expected), "%s, derivative %ld",
                  solution, (long) k);
    }
    arb_clear(t);
    arb_clear(value);
    arb_clear(expected);
}

/* `most` is the bound to reach, if there is no tolerance to set it. */
static void
check_solution(flint_rand_t state, const known_problem * known, slong tol_bits, double most)
{
    chebarb_problem_t problem;
    chebarb_result_t res;
    chebarb_reason_t why;
    load_problem(problem, known->problem);
    chebarb_result_init(res);
    CHECK_MSG(!solve(res, why, problem->ode, tol_bits), "%s: %s", known->problem, why->message);
    CHECK(res->method == CHEBARB_METHOD_PICARD && chebarb_result_detail(res, "recurrence") != NULL);
    for (const chebarb_function_struct * f = res->functions; f < res->functions + res->length; f++)
    {
        check_values(state, f->fun, known->solution, problem->ode, f->derivative);
        check_values(state, f->fine, known->solution, problem->ode, f->derivative);
        check_values(state, f->slope, known->solution, problem->ode, f->derivative + 1);
        CHECK(tol_bits == 0 || (mag_cmp_2exp_si(f->bound, -tol_bits) <= 0 &&
                                mag_get_d(f->bound) <= 1.1 * mag_get_d(f->lower)));
    }
    CHECK(tol_bits > 0 || mag_get_d(res->functions->bound) <= most);
    chebarb_problem_clear(problem);
    chebarb_result_clear(res);
}

static const struct
{
    const char * problem;
    chebarb_cause cause;
} refused[] = {
    {"y' = sin(x)*y; y(0) = 1; x in [0, 1]", CHEBARB_CAUSE_METHOD},
    {"y' = pi*y; y(0) = 1; x in [0, 1]", CHEBARB_CAUSE_METHOD},
    {"y' = y; y(0) = 1; x in [0, pi]", CHEBARB_CAUSE_METHOD},
    {"y' = z; z' = y; y(0) = 1; z(0) = 1; x in [0, 1]", CHEBARB_CAUSE_METHOD},
    {"y'' = y; y(0) = 1; y(1) = 1; x in [0, 1]", CHEBARB_CAUSE_METHOD},
    {"x*y' = y; y(1) = 1; x in [0, 1]", CHEBARB_CAUSE_DOMAIN},
    {"y' = 1/(3*x - 1); y(1) = 1; x in [0, 1]", CHEBARB_CAUSE_DOMAIN},
    {"y'' = y; y(0) + y'(0) = 1; 2*y(0) + 2*y'(0) = 1; x in [0, 1]", CHEBARB_CAUSE_SINGULAR},
    {"y' = x^1000*y; y(0) = 1; x in [0, 1]", CHEBARB_CAUSE_LIMIT},
    {"y' = x^200*y; y(0) = 1; x in [0, 1e-100000]", CHEBARB_CAUSE_LIMIT},
    {"y' = 1e30*y; y(0) = 1; x in [0, 1]", CHEBARB_CAUSE_LIMIT}};

static int
cancel_recurrence(void * param, const char * stage, slong done, slong total)
{
    (void) param;
    return strstr(stage, "recurrence") != NULL && done < total;
}

/* One run of a wide recurrence is long, and can be stopped part of the way through. */
static void
check_cancelling(chebarb_result_t res)
{
    chebarb_problem_t problem;
    chebarb_options_t opt;
    chebarb_reason_t why;
    chebarb_options_init(opt);
    opt->method = CHEBARB_METHOD_PICARD;
    opt->progress = cancel_recurrence;
    load_problem(problem, "y' = x^20*y; y(0) = 1; x in [0, 1]");
    CHECK(arb_lode_solve(res, why, problem->ode, opt) && why->cause == CHEBARB_CAUSE_CANCELLED);
    chebarb_problem_clear(problem);
    chebarb_options_clear(opt);
}

TEST(drive)
{
    for (slong i = 0; i < test_iterations(1) * NUM_KNOWN_PROBLEMS; i++)
        check_solution(state, known_problems + i % NUM_KNOWN_PROBLEMS,
                       test_randrange(state, 20, 200), 0);

    /* Uncertain data, at the edge of their radii. */
    check_solution(state,
                   &(known_problem){"y'' + y = 0; y(0) = [1 +/- 1e-6]; y'(0) = 0; x in [0, 20]",
                                    "1.000001*cos(x)"},
                   0, 1.2e-6);
    check_solution(state,
                   &(known_problem){"y' = y; y([0 +/- 1e-9]) = 1; x in [-1, 1]", "exp(x + 1e-9)"},
                   0, 1e-7);

    chebarb_result_t res;
    chebarb_result_init(res);
    for (size_t i = 0; i < sizeof(refused) / sizeof(refused[0]); i++)
    {
        chebarb_problem_t problem;
        chebarb_reason_t why;
        load_problem(problem, refused[i].problem);
        CHECK_MSG(solve(res, why, problem->ode, 0) == CHEBARB_UNPROVED &&
                      why->cause == refused[i].cause,
                  "%s", refused[i].problem);
        chebarb_problem_clear(problem);
    }
    check_cancelling(res);
    chebarb_result_clear(res);
}
