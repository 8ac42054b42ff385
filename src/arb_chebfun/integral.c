#include "arb_chebfun/internal.h"

/* See doc/proofs/queries.rst, "value and integral". */
void
arb_chebfun_integral(arb_t res, const arb_chebfun_t f, slong prec)
{
    slong wp = prec + (slong) FLINT_BIT_COUNT(f->length) + 4;
    arb_t sum, x;
    fmpq_t width;

    arb_init(sum);
    arb_init(x);
    fmpq_init(width);
    if (f->length == 0)
        arb_indeterminate(sum);
    for (slong i = 0; i < f->length; i++)
    {
        arb_chebmodel_definite_integral(x, f->pieces + i, wp);
        fmpq_sub(width, f->breaks + i + 1, f->breaks + i);
        arb_div_fmpz(x, x, fmpq_denref(width), wp);
        arb_addmul_fmpz(sum, x, fmpq_numref(width), wp);
    }
    arb_sub(x, f->b, f->a, wp);
    arb_mul_2exp_si(x, x, -1);
    arb_mul(res, sum, x, prec);
    arb_clear(sum);
    arb_clear(x);
    fmpq_clear(width);
}
