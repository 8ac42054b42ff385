/* Approximates a callback, as written for acb_calc_integrate, to 2^-100; then finds its range.
   cc callback.c $(pkg-config --cflags --libs chebarb) && ./a.out */
#include <chebarb.h>

/* sqrt(1 + z) cos(z). With order 1 it is not finite on a box that meets the branch cut. */
static int
function(acb_ptr res, const acb_t z, void * param, slong order, slong prec)
{
    acb_t root;

    (void) param;
    acb_init(root);
    acb_add_ui(root, z, 1, prec);
    acb_sqrt_analytic(root, root, order != 0, prec);
    acb_cos(res, z, prec);
    acb_mul(res, res, root, prec);
    acb_clear(root);
    return 0;
}

static void
print_range(const arb_chebfun_t f)
{
    arb_ptr range = _arb_vec_init(2);

    arb_chebfun_range(range, range + 1, f, 128);
    for (int i = 0; i < 2; i++)
    {
        printf("%s ", i == 0 ? "minimum" : "maximum");
        arb_printn(range + i, 30, 0);
        printf("\n");
    }
    _arb_vec_clear(range, 2);
}

int
main(void)
{
    arb_expr_t f, a, b;
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;

    arb_expr_init(f);
    arb_expr_init(a);
    arb_expr_init(b);
    chebarb_options_init(opt);
    chebarb_result_init(res);

    arb_expr_set_func(f, function, NULL);
    arb_expr_set_si(a, 0);
    arb_expr_set_pi(b);
    mag_set_ui_2exp_si(opt->tol, 1, -100);

    const chebarb_status status = chebarb_approx(res, why, f, a, b, opt);

    if (status == CHEBARB_SUCCESS)
    {
        printf("degree %ld\n", arb_chebfun_degree(res->functions->fun));
        print_range(res->functions->fine);
    }
    else
        fprintf(stderr, "%s\n", why->message);

    arb_expr_clear(f);
    arb_expr_clear(a);
    arb_expr_clear(b);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
    return status;
}
