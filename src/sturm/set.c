#include "sturm/shooting.h"

void
chebarb_sturm_set(chebarb_eigen_t problem, const arb_expr_t p, const arb_expr_t q,
                  const arb_expr_t w)
{
    arb_lode_t ode;
    arb_expr_t c;

    arb_lode_init(ode, 2);
    arb_expr_init(c);
    arb_lode_set_interval(ode, problem->ode->a, problem->ode->b);
    arb_expr_set_variable_index(c, CHEBARB_EIGEN_LAMBDA);
    arb_expr_mul(c, c, w);
    arb_expr_sub(c, c, q);
    arb_lode_add_term_si(ode, 0, 1, 1, 1);
    arb_lode_add_term(ode, 0, 0, 0, c);
    arb_lode_add_term(ode, 1, 0, 1, p);
    arb_lode_add_term_si(ode, 1, 1, 0, -1);
    arb_lode_swap(problem->ode, ode);
    problem->hidden = 1;
    arb_lode_clear(ode);
    arb_expr_clear(c);
}
