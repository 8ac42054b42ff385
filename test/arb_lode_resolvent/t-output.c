/* doc/proofs/resolvent.rst, "output": the l1 remainder against functions at the edge of the errors.
 */

#include "arb_lode_resolvent/resolvent.h"
#include "support/solutions.h"

/* Checks the remainder for a stored value of the given length, errors as given, and a true error
   whose coefficients sum to `truth`. */
static void
check_l1(resolvent_t solver, slong len, double err, double slope_err, double truth)
{
    const curve_struct * y = solver->pieces[0]->solution;
    double * c = flint_calloc(len, sizeof(double));
    arb_chebfun_t f;

    arb_chebfun_init(f);
    c[len - 1] = 1;
    chebfix_set_doubles(y->value, c, len, 0);
    chebfix_zero(y->slope);
    mag_set_d(y->value->err, err);
    mag_set_d(y->slope->err, slope_err);
    resolvent_get_chebfun(f, solver, 0, 0);
    CHECK(truth <= mag_get_d(f->pieces->err_l1) &&
          mag_get_d(f->pieces->err_l1) <= 3 * (truth + slope_err));
    arb_chebfun_clear(f);
    flint_free(c);
}

TEST(output)
{
    chebarb_result_t res;
    arb_lode_resolvent_t op;
    arb_lode_t ode;

    chebarb_result_init(res);
    arb_lode_init(ode, 0);
    known_lode(ode, "y' = 0; y(0) = 1; x in [-1, 1]");
    arb_lode_resolvent_init(op, ode);
    CHECK(arb_lode_resolvent_solve(res, NULL, op, NULL) == CHEBARB_SUCCESS);

    /* The Rudin-Shapiro polynomial with 2^k coefficients of size 1 is at most 2^((k + 1) / 2). */
    check_l1(op->state, 512, 32, 0, 512);
    /* T_512 times it is no larger and has the same sum, all beyond the stored length. By Markov's
       inequality its slope is at most 1024^2 times its size, so only the slope's term can cover it.
     */
    check_l1(op->state, 1, 32, 32 * 0x1p20, 512);

    arb_lode_resolvent_clear(op);
    chebarb_result_clear(res);
    arb_lode_clear(ode);
}
