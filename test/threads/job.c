#include "threads/job.h"

static const struct
{
    const char * text;
    chebarb_method method;
    int piecewise;
} jobs[NUM_JOBS] = {
    {.text = "y'' = x*y; y(0) = 1/gamma(2/3); y'(0) = 0; x in [-40, 0]"},
    {.text = "u' = -x^5*v; v' = x^4*u; u(0) = 1; v(0) = 0; x in [0, 2]"},
    {.text = "let c = (cos(x) - 0.8)/0.001; u'' - 2*x*c*u' + c*u = 0; u(-1) = 1; u(1) = 1;"
             "x in [-1, 1]",
     .piecewise = 1},
    {.text = "y'' + exp(x)*y = 1; y(0) = 1; y(1) = 1; x in [0, 1]",
     .method = CHEBARB_METHOD_GALERKIN},
    {.text = "y' = x*y; y(0) = 1; x in [-1, 1]", .method = CHEBARB_METHOD_PICARD},
    {.text = "tanh(3*sin(12*x)) + erf(x); x in [-1, 1]"},
    {.text = "exp(sin(x)); x in [0, 1]", .method = CHEBARB_METHOD_INTERPOLATION},
    {.text = "exp(x); candidate f = 1 + x + x^2/2; x in [-1, 1]"}};

void
job_read(chebarb_problem_t problem, slong i)
{
    chebarb_reason_t why;

    CHECK_MSG(!chebarb_problem_set_str(problem, why, jobs[i].text), "%s", why->message);
}

char *
job_run(const chebarb_problem_t problem, slong i)
{
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_report_t report;
    chebarb_reason_t why;

    chebarb_options_init(opt);
    chebarb_result_init(res);
    opt->method = jobs[i].method;
    opt->piecewise = jobs[i].piecewise;
    opt->slopes = opt->method == CHEBARB_METHOD_DEFAULT;
    CHECK_MSG(!(problem->num_candidates ? chebarb_problem_check
                                        : chebarb_problem_solve)(res, why, problem, opt),
              "%s: %s", jobs[i].text, why->message);
    chebarb_report_init(report, res, problem, opt);
    CHECK(chebarb_report_range(report, why) == CHEBARB_SUCCESS);
    CHECK(!opt->slopes || chebarb_report_roots(report, why) == CHEBARB_SUCCESS);

    char * json = chebarb_report_json(report);
    chebarb_report_clear(report);
    chebarb_result_clear(res);
    chebarb_options_clear(opt);
    return json;
}
