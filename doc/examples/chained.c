/* Uses one solution as the next equation's coefficient: a spring whose stiffness k relaxes.
   Then reuses the second operator for several initial velocities.
   cc chained.c $(pkg-config --cflags --libs chebarb) && ./a.out */
#include <chebarb.h>

/* Copies the equations of a text. */
static chebarb_status
read_lode(arb_lode_t ode, chebarb_reason_t why, const char * text)
{
    chebarb_problem_t problem;

    chebarb_problem_init(problem);

    const chebarb_status status = chebarb_problem_set_str(problem, why, text);

    if (status == CHEBARB_SUCCESS)
        arb_lode_set(ode, problem->ode);
    chebarb_problem_clear(problem);
    return status;
}

static chebarb_status
print_final_positions(chebarb_reason_t why, const arb_lode_t spring)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_lode_resolvent_t op;
    chebarb_result_t res;
    arb_expr_t velocity;
    arb_t y;

    arb_lode_resolvent_init(op, spring);
    chebarb_result_init(res);
    arb_expr_init(velocity);
    arb_init(y);
    for (long v = 0; v < 3 && status == CHEBARB_SUCCESS; v++)
    {
        arb_expr_set_si(velocity, v);
        arb_lode_resolvent_set_value(op, why, 1, velocity);
        status = arb_lode_resolvent_solve(res, why, op, NULL);
        if (status == CHEBARB_SUCCESS)
            status =
                arb_chebfun_evaluate(y, why, res->functions->fine, res->functions->fine->b, 64);
        if (status == CHEBARB_SUCCESS)
        {
            printf("y'(0) = %ld: y(5) = ", v);
            arb_printn(y, 15, 0);
            printf("\n");
        }
    }
    arb_lode_resolvent_clear(op);
    chebarb_result_clear(res);
    arb_expr_clear(velocity);
    arb_clear(y);
    return status;
}

int
main(void)
{
    chebarb_reason_t why;
    chebarb_result_t stiffness;
    arb_lode_t ode;

    chebarb_result_init(stiffness);
    arb_lode_init(ode, 1);

    chebarb_status status = read_lode(ode, why, "k' = 1 - k/(1 + t); k(0) = 9; t in [0, 5]");

    if (status == CHEBARB_SUCCESS)
        status = arb_lode_solve(stiffness, why, ode, NULL);
    if (status == CHEBARB_SUCCESS)
        status = read_lode(ode, why, "y'' = 0; y(0) = 1; y'(0) = 0; t in [0, 5]");
    if (status == CHEBARB_SUCCESS)
    {
        arb_lode_add_term_chebfun(ode, 0, 0, 0, stiffness->functions->fine); /* y'' + k y = 0 */
        status = print_final_positions(why, ode);
    }
    if (status != CHEBARB_SUCCESS)
        fprintf(stderr, "%s\n", why->message);
    chebarb_result_clear(stiffness);
    arb_lode_clear(ode);
    return status;
}
