#include "problem/system.h"

_Static_assert(VARIABLE_EIGENVALUE == CHEBARB_EIGEN_LAMBDA && VARIABLE_I == CHEBARB_EIGEN_I,
               "the reader's expressions are handed over as they are");

chebarb_status
chebarb_problem_get_eigen(chebarb_eigen_t res, chebarb_reason_t why,
                          const chebarb_problem_t problem)
{
    if (problem->kind != CHEBARB_PROBLEM_EIGENVALUE)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "the problem has no eigenvalue; name one, as in \"eigenvalue lambda\"");
    arb_lode_set(res->ode, problem->ode);
    res->a_is_infinite = problem->a_is_infinite;
    res->b_is_infinite = problem->b_is_infinite;
    res->must_vanish[0] = problem->must_vanish[0];
    res->must_vanish[1] = problem->must_vanish[1];
    res->hidden = problem->ode->unknowns - problem->num_names;
    return CHEBARB_SUCCESS;
}
