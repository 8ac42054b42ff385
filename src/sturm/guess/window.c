/* The part of an infinite interval on which eigenfunctions are given. */

#include <math.h>
#include "base/spoil.h"
#include "sturm/guess/guess.h"

/* The window ends about where y^2 has fallen by 2^-this. */
#define WINDOW_BITS 32

/* Rounds away from 0, to two decimal digits. */
static void
set_round(arb_expr_t res, double x)
{
    const double exponent = floor(log10(fabs(x))) - 1;
    fmpq_t c, ten;

    fmpq_init(c);
    fmpq_init(ten);
    fmpq_set_si(ten, 10, 1);
    fmpq_pow_si(c, ten, (slong) exponent);
    fmpq_mul_si(c, c, (slong) copysign(ceil(fabs(x) / pow(10, exponent)), x));
    arb_expr_set_fmpq(res, c);
    fmpq_clear(c);
    fmpq_clear(ten);
}

void
sturm_guess_window(sturm_form * form, const sturm_bracket * b, const chebarb_job_t job)
{
    sturm_table table = {.form = form, .bits = WINDOW_BITS, .prec = FLINT_BITS};
    chebarb_job_struct quiet = *job;
    arb_expr_t lambda = {{NULL}};
    double ends[2] = {0, 0};
    fmpq_t share;

    fmpq_init(share);
    quiet.why = NULL;
    sturm_bracket_get_arb(table.window, b);
    arb_expr_set_arb(lambda, table.window);
    for (int side = 0; side < 2; side++)
        if (form->ends[side].kind == STURM_INFINITE &&
            !sturm_start(share, &table, side, lambda, &quiet))
            ends[side] = (2 * side - 1) / mag_get_d(table.cut + side);
    chebarb_spoil_doubles(ends, 2);
    for (int side = 0; side < 2; side++)
        if (form->ends[side].kind == STURM_INFINITE && fabs(ends[side]) > 1e-300 &&
            fabs(ends[side]) < 1e300)
            set_round(side ? form->b : form->a, ends[side]);
    sturm_guess_well(form);
    sturm_table_clear(&table);
    arb_expr_clear(lambda);
    fmpq_clear(share);
}
