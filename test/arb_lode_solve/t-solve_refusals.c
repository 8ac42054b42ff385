#include <string.h>
#include "support/solutions.h"

static const struct
{
    const char * problem;
    chebarb_cause cause;
    const char * words;
} cases[] = {
    {"(x - 1/4)*y' = y; y(1) = 1; x in [-1, 1]", CHEBARB_CAUSE_DOMAIN, "near x = 0.25"},
    {"x^2*y' = y; y(1) = 1; x in [-1, 2]", CHEBARB_CAUSE_DOMAIN, "leading coefficient"},
    {"sin(x)*y'' = y; y(1) = 1; y'(1) = 0; x in [1, 4]", CHEBARB_CAUSE_DOMAIN, "near x = 3.14159"},
    {"u' + v' = u; 2*u' + 2*v' = v; u(0) = 1; v(0) = 1; x in [0, 1]", CHEBARB_CAUSE_DOMAIN,
     "singular matrix"},
    {"y' = y/(x - 1/2); y(0) = 1; x in [0, 1]", CHEBARB_CAUSE_DOMAIN, "0.5"},
    {"y' = log(x); y(1) = 1; x in [-1, 1]", CHEBARB_CAUSE_DOMAIN, ""},
    {"y'' + pi^2*y = 1; y(0) = 0; y(1) = 0; x in [0, 1]", CHEBARB_CAUSE_SINGULAR,
     "possibly singular"},
    {"y'' = 0; y'(0) = 0; y'(1) = 0; x in [0, 1]", CHEBARB_CAUSE_SINGULAR, "possibly singular"},
    {"y'' = y; y(0) + y'(0) = 1; 2*y(0) + 2*y'(0) = 1; x in [0, 1]", CHEBARB_CAUSE_SINGULAR,
     "possibly singular"},
    {"y'' + [9.87 +/- 0.01]*y = 1; y(0) = 0; y(1) = 0; x in [0, 1]", CHEBARB_CAUSE_SINGULAR,
     "uncertain"},
    {"y'' + 1e40*y = 0; y(0) = 1; y'(0) = 0; x in [0, 1]", CHEBARB_CAUSE_LIMIT, "degree"},
    {"y' = 1e1000*y; y(0) = 1; x in [0, 1]", CHEBARB_CAUSE_LIMIT, "degree"},
    {"y' = 1e12*y; y(0) = 1; x in [0, 1]", CHEBARB_CAUSE_LIMIT, "stiff"},
    {"y' = y; exp(-1e30)*y(0) = 1; x in [0, 1]", CHEBARB_CAUSE_LIMIT, "size"},
    {"y'' = y; y(0) = 0; y(1) = exp(1e30); x in [0, 1]", CHEBARB_CAUSE_LIMIT, "size"},
    {"y' = y; y(0) = exp(1e20); x in [0, 1]", CHEBARB_CAUSE_LIMIT, "size"},
};

static void
check_refused(const char * problem, const chebarb_options_t opt, chebarb_cause cause,
              const char * words)
{
    const chebarb_status status = cause == CHEBARB_CAUSE_INPUT ? CHEBARB_INVALID : CHEBARB_UNPROVED;
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_lode_t ode;

    chebarb_result_init(res);
    arb_lode_init(ode, 0);
    known_lode(ode, problem);
    CHECK_MSG(arb_lode_solve(res, why, ode, opt) == status, "%s", problem);
    CHECK_MSG(why->cause == cause && strstr(why->message, words), "%s: %s", problem, why->message);
    CHECK(cause == CHEBARB_CAUSE_DOMAIN || arb_lode_solve(res, NULL, ode, opt) == status);
    chebarb_result_clear(res);
    arb_lode_clear(ode);
}

static int
cancel(void * calls, const char * stage, slong done, slong total)
{
    CHECK(stage[0] != '\0' && (total == 0 || done <= total));
    return ++*(int *) calls > 2;
}

TEST(solve_refusals)
{
    const char * stiff = "y' = 1e4*y; y(0) = 1; x in [0, 1]";
    chebarb_options_t opt;
    int calls = 0;

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        check_refused(cases[i].problem, NULL, cases[i].cause, cases[i].words);

    chebarb_options_init(opt);
    opt->progress = cancel;
    opt->progress_param = &calls;
    check_refused(stiff, opt, CHEBARB_CAUSE_CANCELLED, "cancelled");
    opt->progress = NULL;
    opt->max_seconds = 1e-9;
    check_refused(stiff, opt, CHEBARB_CAUSE_LIMIT, "time limit");
    opt->max_seconds = 0;
    opt->max_pieces = 100;
    check_refused(stiff, opt, CHEBARB_CAUSE_LIMIT, "pieces");
    mag_set_ui_2exp_si(opt->tol, 1, -1000000);
    check_refused(stiff, opt, CHEBARB_CAUSE_LIMIT, "bits");
    opt->method = CHEBARB_METHOD_TAYLOR;
    check_refused(stiff, opt, CHEBARB_CAUSE_INPUT, "explicit functions");
    chebarb_options_clear(opt);
}
