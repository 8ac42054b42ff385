/* Both solutions of Bratu's problem.
   cc bratu.c $(pkg-config --cflags --libs chebarb) && ./a.out */

#include <chebarb.h>

int
main(void)
{
    arb_nlode_t ode;
    arb_expr_t y, f;
    chebarb_result_t res;
    chebarb_reason_t why;
    chebarb_status status = CHEBARB_SUCCESS;

    arb_nlode_init(ode, 1, 0);
    arb_expr_init(y);
    arb_expr_init(f);
    chebarb_result_init(res);

    arb_nlode_set_interval_si(ode, 0, 1);
    arb_nlode_variable(y, ode, 0, 0);
    arb_expr_apply(f, NULL, "exp", y, 1);
    arb_nlode_variable(y, ode, 0, 2);
    arb_expr_add(f, y, f);
    arb_nlode_add_equation(ode, f);
    arb_nlode_variable_value(y, ode, 0, 0, ode->a);
    arb_nlode_add_condition(ode, y);
    arb_nlode_variable_value(y, ode, 0, 0, ode->b);
    arb_nlode_add_condition(ode, y);

    for (int i = 0; i < 2 && status == CHEBARB_SUCCESS; i++)
    {
        arb_expr_set_str(f, NULL, i == 0 ? "0" : "4*sin(pi*x)", "x");
        arb_nlode_set_guess(ode, NULL, 0, f);
        status = arb_nlode_solve(res, why, ode, NULL);
        if (status == CHEBARB_SUCCESS)
            printf("degree %ld, error at most %.2g; no other solution within %.2g\n",
                   (long) arb_chebfun_degree(res->functions->fun), mag_get_d(res->functions->bound),
                   mag_get_d(res->isolation));
        else
            printf("%s\n", why->message);
    }

    chebarb_result_clear(res);
    arb_expr_clear(f);
    arb_expr_clear(y);
    arb_nlode_clear(ode);
    return (int) status;
}
