#include "problem/system.h"

static chebarb_status
check(chebarb_result_t res, chebarb_reason_t why, const chebarb_problem_t problem,
      const chebarb_options_t opt)
{
    if (problem->num_candidates == 0)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "there is no candidate to check; add a statement such as candidate %s "
                            "= chebyshev(1, 0.5)",
                            problem->num_names > 0 ? problem->names[0] : "f");
    if (problem->is_explicit && problem->is_complex)
        return chebarb_approx_complex_check(res, why, problem->parts, problem->a, problem->b,
                                            problem->candidates, problem->num_candidates, opt);
    if (problem->is_explicit)
        return chebarb_approx_check(res, why, problem->f, problem->a, problem->b,
                                    problem->candidates, opt);
    if (problem->kind == CHEBARB_PROBLEM_NONLINEAR)
        return chebarb_problem_answer_nonlinear(res, why, problem, 1, opt);
    if (problem->kind != CHEBARB_PROBLEM_LINEAR)
        return chebarb_problem_refuse_eigenvalues(why);
    return arb_lode_check(res, why, problem->ode, problem->candidates, problem->num_candidates,
                          opt);
}

chebarb_status
chebarb_problem_check(chebarb_result_t res, chebarb_reason_t why, const chebarb_problem_t problem,
                      const chebarb_options_t opt)
{
    return chebarb_name_variable(why, check(res, why, problem, opt), problem->variable);
}
