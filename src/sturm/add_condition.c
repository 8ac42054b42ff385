#include "chebarb/sturm.h"

void
chebarb_sturm_add_condition(chebarb_eigen_t problem, int right, const arb_expr_t alpha,
                            const arb_expr_t beta)
{
    arb_lode_struct * ode = problem->ode;
    arb_expr_t zero;

    arb_expr_init(zero);

    const slong i = arb_lode_add_condition(ode, zero);

    arb_lode_add_point_probe(ode, i, 0, 0, alpha, right ? ode->b : ode->a);
    arb_lode_add_point_probe(ode, i, 1, 0, beta, right ? ode->b : ode->a);
    arb_expr_clear(zero);
}
