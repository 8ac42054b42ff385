/* Proves a polynomial within 1e-30 of the Airy function: y'' = x y on [-10, 0]. */
#include <chebarb.h>
#include CHEBARB_ARB_HEADER(arb_hypgeom.h)

int
main(void)
{
    arb_lode_t ode;
    arb_expr_t c;
    chebarb_options_t opt;
    chebarb_result_t res;
    arb_ptr v = _arb_vec_init(3); /* 0, Ai(0), Ai'(0) */

    arb_lode_init(ode, 1), arb_expr_init(c), chebarb_options_init(opt), chebarb_result_init(res);
    arb_lode_set_interval_si(ode, -10, 0);
    arb_expr_set_si(c, -1), arb_lode_add_term(ode, 0, 0, 2, c);   /* -y''    */
    arb_expr_set_variable(c), arb_lode_add_term(ode, 0, 0, 0, c); /* + x y = 0 */
    arb_hypgeom_airy(v + 1, v + 2, NULL, NULL, v, 200);
    arb_lode_add_value_arb(ode, 0, 0, v, v + 1), arb_lode_add_value_arb(ode, 0, 1, v, v + 2);
    mag_set_d_lower(opt->tol, 1e-30);

    const chebarb_status status = arb_lode_solve(res, NULL, ode, opt);

    if (status == CHEBARB_SUCCESS)
        printf("degree %ld, error at most %g\n", arb_chebfun_degree(res->functions->fun),
               mag_get_d(res->functions->bound));
    arb_lode_clear(ode), arb_expr_clear(c), chebarb_options_clear(opt), chebarb_result_clear(res);
    _arb_vec_clear(v, 3);
    return status;
}
