/* Proves a polynomial for the Airy function Ai on [-10, 0], from its equation y'' = x y. */
#include <chebarb.h>
#include CHEBARB_ARB_HEADER(arb_hypgeom.h)

int
main(void)
{
    arb_lode_t ode;
    arb_expr_t c;
    chebarb_result_t y;
    arb_ptr start = _arb_vec_init(3); /* 0, Ai(0), Ai'(0) */

    arb_lode_init(ode, 1);
    arb_expr_init(c);
    chebarb_result_init(y);

    arb_lode_set_interval_si(ode, -10, 0);
    arb_expr_set_si(c, -1);
    arb_lode_add_term(ode, 0, 0, 2, c); /* -y'' */
    arb_expr_set_variable(c);
    arb_lode_add_term(ode, 0, 0, 0, c); /* + x y = 0 */
    arb_hypgeom_airy(start + 1, start + 2, NULL, NULL, start, 128);
    arb_lode_add_value_arb(ode, 0, 0, start, start + 1);
    arb_lode_add_value_arb(ode, 0, 1, start, start + 2);

    const chebarb_status status = arb_lode_solve(y, NULL, ode, NULL);

    if (status == CHEBARB_SUCCESS)
        printf("degree %ld, error about %.2g\n", arb_chebfun_degree(y->functions->fun),
               mag_get_d(y->functions->bound));

    arb_lode_clear(ode);
    arb_expr_clear(c);
    chebarb_result_clear(y);
    _arb_vec_clear(start, 3);
    return status;
}
