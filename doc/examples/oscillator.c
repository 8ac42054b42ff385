/* The first levels of -y'' + x^4 y = lambda y on the whole line.
   cc oscillator.c $(pkg-config --cflags --libs chebarb) && ./a.out */

#include <chebarb.h>

int
main(void)
{
    chebarb_eigen_t problem;
    chebarb_spectrum_t levels;
    chebarb_reason_t why;
    arb_expr_t one, q;

    chebarb_eigen_init(problem, 1);
    chebarb_spectrum_init(levels);
    arb_expr_init(one);
    arb_expr_init(q);
    arb_expr_set_si(one, 1);
    arb_expr_set_variable(q);
    arb_expr_mul(q, q, q);
    arb_expr_mul(q, q, q);
    chebarb_eigen_set_interval(problem, NULL, NULL);
    chebarb_sturm_set(problem, one, q, one);

    const chebarb_status status = chebarb_sturm_eigenvalues(levels, why, problem, 0, 4, NULL);

    if (status == CHEBARB_SUCCESS)
        chebarb_spectrum_printd(levels, 16);
    else
        fputs(why->message, stderr);
    putchar('\n');
    chebarb_eigen_clear(problem);
    chebarb_spectrum_clear(levels);
    arb_expr_clear(one);
    arb_expr_clear(q);
    flint_cleanup();
    return (int) status;
}
