#include "arb_chebfun/internal.h"

arb_chebfun_struct
arb_chebfun_view(const arb_chebfun_t f, slong first, slong last)
{
    arb_chebfun_struct view = *f;

    view.pieces += first;
    view.breaks += first;
    view.length = view.alloc = last - first;
    view.num_jumps = 0;
    return view;
}

slong
arb_chebfun_locate(const arb_chebfun_t f, const fmpq_t share)
{
    slong low = 0, high = f->length;

    while (high - low > 1)
    {
        slong middle = low + (high - low) / 2;

        if (fmpq_cmp(f->breaks + middle, share) <= 0)
            low = middle;
        else
            high = middle;
    }
    return low;
}

void
arb_chebfun_round_share(fmpq_t res, const arf_t x, slong bits, arf_rnd_t rounding)
{
    fmpq_set_si(res, arf_sgn(x) > 0, 1);
    if (arf_sgn(x) <= 0 || arf_cmp_si(x, 1) >= 0)
        return;

    arf_t scaled;

    arf_init(scaled);
    arf_mul_2exp_si(scaled, x, bits);
    arf_get_fmpz(fmpq_numref(res), scaled, rounding);
    fmpq_div_2exp(res, res, bits);
    arf_clear(scaled);
}

void
arb_chebfun_point(arb_t res, const arb_chebfun_t f, const fmpq_t share, slong prec)
{
    if (fmpq_is_zero(share) || fmpq_is_one(share))
    {
        arb_set(res, fmpq_is_zero(share) ? f->a : f->b);
        return;
    }

    fmpz_t rest;

    fmpz_init(rest);
    fmpz_sub(rest, fmpq_denref(share), fmpq_numref(share));
    prec += (slong) fmpz_bits(fmpq_denref(share));
    arb_mul_fmpz(res, f->a, rest, prec);
    arb_addmul_fmpz(res, f->b, fmpq_numref(share), prec);
    arb_div_fmpz(res, res, fmpq_denref(share), prec);
    fmpz_clear(rest);
}

slong
arb_chebfun_total_length(const arb_chebfun_t f)
{
    slong total = 0;

    for (slong i = 0; i < f->length; i++)
        total += FLINT_MAX(1, f->pieces[i].poly->length);
    return total;
}

void
arb_chebfun_size(mag_t res, const arb_chebfun_t f)
{
    mag_t norm;

    mag_init(norm);
    mag_zero(res);
    for (slong i = 0; i < f->length; i++)
    {
        arb_chebpoly_norm_l1(norm, f->pieces[i].poly);
        mag_max(res, res, norm);
    }
    mag_clear(norm);
}

void
arb_chebfun_set_range(arb_chebmodel_t res, const arb_t range)
{
    arb_t mid;

    arb_init(mid);
    if (arb_is_finite(range))
        arb_get_mid_arb(mid, range);
    arb_chebmodel_set_arb(res, mid);
    if (arb_is_finite(range))
        mag_set(arb_radref(mid), arb_radref(range));
    else
        mag_inf(arb_radref(mid));
    arb_chebmodel_add_error_sup(res, arb_radref(mid));
    arb_clear(mid);
}
