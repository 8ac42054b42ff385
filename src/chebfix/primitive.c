#include "chebfix/limbs.h"

/* See doc/proofs/fixed.rst, "primitive". */
void
chebfix_primitive(chebfix_t res, const chebfix_t f, const chebfix_t c, slong grid)
{
    const slong len = f->length;
    slong inexact = 0;

    if (len > 0)
        grid = FLINT_MIN(grid, f->exp);

    /* A numerator is under three times the largest coefficient. */
    mag_zero(res->err);
    mag_mul_2exp_si(res->norm, f->norm, 2);
    mag_add(res->norm, res->norm, c->norm);
    chebfix_reset(res, len + 1, res->norm, grid);

    if (c->length > 0)
    {
        limbs_add_shifted(res->limbs, res->width, c->limbs, c->width, grid - c->exp, 1);
        inexact += grid > c->exp;
    }
    for (slong k = 1; k <= len; k++)
    {
        const slong shift = grid - f->exp;
        ulong * x = chebfix_coeff(res, k);

        limbs_add_shifted(x, res->width, chebfix_coeff(f, k - 1), f->width, shift - (k == 1), 1);
        if (k + 1 < len)
            limbs_add_shifted(x, res->width, chebfix_coeff(f, k + 1), f->width, shift, -1);
        inexact += limbs_divide(x, res->width, 2 * k);
    }
    chebfix_add_ulps(res, inexact, grid);
    chebfix_finish(res);
}
