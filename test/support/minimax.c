#include <math.h>
#include "support/minimax.h"

#define PREC 320
#define SAMPLES_A_TERM 32

/* Returns 0 where it is not defined, as at a zero of f. */
static double
error_at(const chebarb_minimax_t res, slong i, const arb_expr_t f, const arb_expr_t weight,
         const arb_t x)
{
    arb_t u, p, y;
    arb_poly_t poly;
    mag_t least;

    arb_init(u);
    arb_init(p);
    arb_init(y);
    arb_poly_init(poly);
    mag_init(least);
    arb_set_fmpq(u, res->pieces[i].centre, PREC);
    arb_sub(u, x, u, PREC);
    arb_poly_set_fmpq_poly(poly, res->pieces[i].poly, PREC);
    arb_poly_evaluate(p, poly, u, PREC);
    arb_expr_evaluate(y, f, x, PREC);
    arb_sub(p, p, y, PREC);
    if (res->measure == CHEBARB_MINIMAX_RELATIVE)
        arb_div(p, p, y, PREC);
    arb_expr_evaluate(y, weight, x, PREC);
    arb_mul(p, p, y, PREC);
    arb_get_mag_lower(least, p);
    CHECK_MSG(mag_cmp(least, res->pieces[i].bound) <= 0 &&
                  mag_cmp(res->pieces[i].bound, res->bound) <= 0,
              "error %g at %g, bound %g", mag_get_d(least), arf_get_d(arb_midref(x), ARF_RND_NEAR),
              mag_get_d(res->pieces[i].bound));

    const double error = mag_get_d(least);

    arb_clear(u);
    arb_clear(p);
    arb_clear(y);
    arb_poly_clear(poly);
    mag_clear(least);
    return error;
}

double
test_minimax_seen(const chebarb_minimax_t res, const arb_expr_t f, const arb_expr_t weight)
{
    arb_t a, width, lo, hi, x;
    double seen = 0;

    arb_init(a);
    arb_init(width);
    arb_init(lo);
    arb_init(hi);
    arb_init(x);
    arb_expr_get_arb(a, res->a, PREC);
    arb_expr_get_arb(width, res->b, PREC);
    arb_sub(width, width, a, PREC);
    for (slong i = 0; i < res->length; i++)
    {
        const slong count = SAMPLES_A_TERM * (res->pieces[i].poly->length + 2);

        arb_swap(lo, hi);
        arb_set_fmpq(hi, res->pieces[i].end, PREC);
        for (slong k = 0; k <= count; k++)
        {
            arb_t share;

            arb_init(share);
            arb_set_d(share,
                      k == count / 2 ? 0.5 : (1 - cos(acos(-1) * (double) k / (double) count)) / 2);
            arb_sub(x, hi, lo, PREC);
            arb_mul(x, x, share, PREC);
            arb_add(x, x, lo, PREC);
            arb_mul(x, x, width, PREC);
            arb_add(x, x, a, PREC);
            seen = fmax(seen, error_at(res, i, f, weight, x));
            arb_clear(share);
        }
    }
    arb_clear(a);
    arb_clear(width);
    arb_clear(lo);
    arb_clear(hi);
    arb_clear(x);
    return seen;
}
