/* Proves a polynomial for Airy's equation y'' = x y, with y(-10) = 0 and y(0) = 1.
   cc airy.c $(pkg-config --cflags --libs chebarb) && ./a.out */
#include <chebarb.h>

int
main(void)
{
    arb_lode_t ode;
    fmpq_poly_t x;
    chebarb_result_t y;

    arb_lode_init(ode, 1);
    fmpq_poly_init(x);
    chebarb_result_init(y);

    fmpq_poly_set_coeff_si(x, 1, 1);
    arb_lode_set_interval_si(ode, -10, 0);
    arb_lode_add_term_si(ode, 0, 0, 2, -1);       /* -y'' */
    arb_lode_add_term_fmpq_poly(ode, 0, 0, 0, x); /* + x y = 0 */
    arb_lode_add_value_si(ode, 0, 0, -10, 0);     /* y(-10) = 0 */
    arb_lode_add_value_si(ode, 0, 0, 0, 1);       /* y(0) = 1 */

    const chebarb_status status = arb_lode_solve(y, NULL, ode, NULL);

    if (status == CHEBARB_SUCCESS)
        chebarb_result_printd(y, 20);
    putchar('\n');

    arb_lode_clear(ode);
    fmpq_poly_clear(x);
    chebarb_result_clear(y);
    return status;
}
