/* Sums and rounding; see doc/proofs/fixed.rst, "rounding". */

#include "chebfix/limbs.h"

void
chebfix_mul_2exp(chebfix_t f, slong e)
{
    f->exp += e;
    mag_mul_2exp_si(f->norm, f->norm, e);
    mag_mul_2exp_si(f->err, f->err, e);
}

/* res += sign f, where res is long and wide enough. */
static void
accumulate(chebfix_t res, const chebfix_t f, int sign)
{
    const slong shift = res->exp - f->exp, len = f->length, width = f->width,
                res_width = res->width;
    const ulong * from = f->limbs;
    ulong * to = res->limbs;

    for (slong k = 0; k < len; k++)
        limbs_add_shifted(to + k * res_width, res_width, from + k * width, width, shift, sign);
    mag_add(res->err, res->err, f->err);
    if (shift > 0)
        chebfix_add_ulps(res, f->length, res->exp - 1);
}

void
chebfix_round(chebfix_t res, const chebfix_t f, slong grid)
{
    chebfix_zero(res);
    chebfix_add(res, f, 1, grid);
}

void
chebfix_add(chebfix_t res, const chebfix_t f, int sign, slong grid)
{
    if (f->length == 0 || chebfix_log2(f->norm) < grid)
    {
        mag_add(res->err, res->err, f->norm);
        mag_add(res->err, res->err, f->err);
        return;
    }

    const slong finest = res->length > 0 ? FLINT_MIN(res->exp, f->exp) : f->exp;
    chebfix_t old;

    grid = FLINT_MAX(finest, grid);
    chebfix_init(old);
    mag_add(old->norm, res->norm, f->norm);
    /* A finer grid serves as well, and spares a pass. */
    if (res->length < f->length || res->exp > grid ||
        res->width < chebfix_width(old->norm, res->exp))
    {
        chebfix_reset(old, FLINT_MAX(res->length, f->length), old->norm, grid);
        chebfix_swap(res, old);
        accumulate(res, old, 1);
    }
    accumulate(res, f, sign);
    chebfix_finish(res);
    chebfix_clear(old);
}
