/* Prints a C function for the sine in single precision, with a proved bound on its error.
   cc kernel.c $(pkg-config --cflags --libs chebarb) && ./a.out */
#include <chebarb.h>

int
main(void)
{
    chebarb_minimax_target_t target;
    chebarb_minimax_format_t single;
    chebarb_minimax_shape_t shape;
    chebarb_minimax_t best;
    chebarb_options_t opt;
    chebarb_reason_t why;
    char * code = NULL;
    mag_t total;

    chebarb_minimax_target_init(target);
    chebarb_minimax_shape_init(shape);
    chebarb_minimax_init(best);
    chebarb_options_init(opt);
    mag_init(total);

    /* x + c3 x^3 + c5 x^5 + c7 x^7 */
    fmpq_poly_set_coeff_si(shape->fixed, 1, 1);
    for (slong k = 3; k <= 7; k += 2)
        chebarb_minimax_shape_append_power(shape, k);
    chebarb_minimax_format_set_str(single, NULL, "single");
    chebarb_minimax_shape_append_format(shape, single);
    opt->relative = 1;

    const int failed = arb_expr_set_str(target->f, why, "sin(x)", "x") ||
                       arb_expr_set_str(target->a, why, "-pi/4", NULL) ||
                       arb_expr_set_str(target->b, why, "pi/4", NULL) ||
                       chebarb_minimax_fit(best, why, target, shape, opt) ||
                       chebarb_minimax_emit_c(&code, total, why, best, "sin_kernel", "sin(x)",
                                              CHEBARB_MINIMAX_FLOAT, NULL);

    puts(failed ? why->message : code);

    flint_free(code);
    chebarb_minimax_target_clear(target);
    chebarb_minimax_shape_clear(shape);
    chebarb_minimax_clear(best);
    chebarb_options_clear(opt);
    mag_clear(total);
    flint_cleanup();
    return failed;
}
