#include "problem/reader.h"

void
chebarb_problem_init(chebarb_problem_t problem)
{
    *problem = (chebarb_problem_struct){.is_explicit = 0};
    arb_expr_init(problem->a);
    arb_expr_init(problem->b);
    arb_expr_init(problem->f);
    arb_lode_init(problem->ode, 0);
}

void
chebarb_problem_clear_candidates(chebarb_problem_t problem)
{
    while (problem->num_candidates > 0)
        chebarb_candidate_clear(problem->candidates + --problem->num_candidates);
    flint_free(problem->candidates);
    problem->candidates = NULL;
}

void
chebarb_problem_clear(chebarb_problem_t problem)
{
    chebarb_problem_clear_candidates(problem);
    for (slong i = 0; i < problem->num_claims; i++)
        chebarb_eigen_claim_clear(problem->claims + i);
    flint_free(problem->claims);
    for (slong j = 0; j < problem->num_names; j++)
        flint_free(problem->names[j]);
    if (problem->scope != NULL)
        chebarb_scope_clear(problem->scope);
    flint_free(problem->scope);
    if (problem->system != NULL)
        chebarb_system_clear(problem->system);
    flint_free(problem->system);
    flint_free(problem->eigenvalue);
    flint_free(problem->names);
    flint_free(problem->variable);
    flint_free(problem->a_text);
    flint_free(problem->b_text);
    flint_free(problem->text);
    arb_expr_clear(problem->a);
    arb_expr_clear(problem->b);
    arb_expr_clear(problem->f);
    acb_expr_clear(problem->parts);
    arb_lode_clear(problem->ode);
}
