#include "minimax/internal.h"

void
minimax_mul_2exp(fmpq_t res, const fmpq_t x, slong e)
{
    if (fmpq_is_zero(x))
        fmpq_zero(res);
    else if (e >= 0)
        fmpq_mul_2exp(res, x, e);
    else
        fmpq_div_2exp(res, x, -e);
}

/* The least e with |x| < 2^e, or -CHEBARB_MINIMAX_UNLIMITED for 0. */
static slong
exponent(const fmpq_t x)
{
    arf_t y;

    arf_init(y);
    arf_set_fmpq(y, x, 2, ARF_RND_DOWN);

    const slong e = fmpq_is_zero(x) ? -CHEBARB_MINIMAX_UNLIMITED : arf_abs_bound_lt_2exp_si(y);

    arf_clear(y);
    return e;
}

slong
minimax_format_ulp(const chebarb_minimax_format_t format, const fmpq_t x)
{
    return FLINT_MAX(format->least_exp,
                     format->bits > 0 ? exponent(x) - format->bits : -CHEBARB_MINIMAX_UNLIMITED);
}

int
chebarb_minimax_format_round(fmpq_t res, const chebarb_minimax_format_t format, const fmpq_t x)
{
    const slong ulp = minimax_format_ulp(format, x);
    fmpz_t whole, rest;

    fmpq_set(res, x);
    if (ulp <= -CHEBARB_MINIMAX_UNLIMITED)
        return exponent(res) <= format->most_exp;
    fmpz_init(whole);
    fmpz_init(rest);
    minimax_mul_2exp(res, res, -ulp);
    fmpz_fdiv_qr(whole, rest, fmpq_numref(res), fmpq_denref(res));
    fmpz_mul_2exp(rest, rest, 1);

    const int side = fmpz_cmp(rest, fmpq_denref(res));

    fmpz_add_ui(fmpq_numref(res), whole, side > 0 || (side == 0 && fmpz_is_odd(whole)));
    fmpz_one(fmpq_denref(res));
    minimax_mul_2exp(res, res, ulp);
    fmpz_clear(whole);
    fmpz_clear(rest);
    return exponent(res) <= format->most_exp;
}
