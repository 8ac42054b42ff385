#include "problem/system.h"
#include "result/internal.h"

chebarb_status
chebarb_problem_refuse_eigenvalues(chebarb_reason_t why)
{
    return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "this is an eigenvalue problem; use eigs");
}

static chebarb_status
solve(chebarb_result_t res, chebarb_reason_t why, const chebarb_problem_t problem,
      const chebarb_options_t opt)
{
    if (problem->is_explicit && problem->is_complex)
        return chebarb_approx_complex(res, why, problem->parts, problem->a, problem->b, opt);
    if (problem->is_explicit)
        return chebarb_approx(res, why, problem->f, problem->a, problem->b, opt);
    if (problem->kind == CHEBARB_PROBLEM_NONLINEAR)
        return chebarb_problem_answer_nonlinear(res, why, problem, 0, opt);
    if (problem->kind != CHEBARB_PROBLEM_LINEAR)
        return chebarb_problem_refuse_eigenvalues(why);

    const chebarb_status status = arb_lode_solve(res, why, problem->ode, opt);

    chebarb_result_keep_unknowns(res, problem->num_names);
    return status;
}

chebarb_status
chebarb_problem_solve(chebarb_result_t res, chebarb_reason_t why, const chebarb_problem_t problem,
                      const chebarb_options_t opt)
{
    return chebarb_name_variable(why, solve(res, why, problem, opt), problem->variable);
}
