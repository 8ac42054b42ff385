#include "arb_chebpoly/monomial.h"

/* The most bits that an exact result may take. */
#define EXACT_SIZE_LIMIT 4e9

/* Finds a unit 2^-shift, at most 1, of which all coefficients are multiples of manageable size. */
static int
common_shift(slong * shift, const arb_chebpoly_t poly)
{
    slong top = 0;
    *shift = 0;
    for (slong k = 0; k < poly->length; k++)
    {
        arf_srcptr mid = arb_midref(poly->coeffs + k);
        if (!arb_is_exact(poly->coeffs + k) || !arf_is_finite(mid) || COEFF_IS_MPZ(ARF_EXP(mid)))
            return 0;
        top = FLINT_MAX(top, ARF_EXP(mid));
        *shift = FLINT_MAX(*shift, arf_bits(mid) - ARF_EXP(mid));
    }
    const double len = (double) poly->length;
    return len * ((double) top + (double) *shift + 2 * len) <= EXACT_SIZE_LIMIT;
}

int
arb_chebpoly_get_fmpq_poly(fmpq_poly_t res, const arb_chebpoly_t poly)
{
    const slong len = poly->length;
    slong shift;
    if (!common_shift(&shift, poly))
        return 0;

    fmpz *ints = _fmpz_vec_init(len + 1), *row = _fmpz_vec_init(len / 2 + 1);
    for (slong k = 0; k < len; k++)
        arf_get_fmpz_fixed_si(ints + k, arb_midref(poly->coeffs + k), -shift);
    fmpq_poly_fit_length(res, len);
    for (slong j = 0; j < len; j++)
    {
        const slong count = (len - j + 1) / 2;
        _arb_chebpoly_monomial_row(row, j, count);
        fmpz_zero(res->coeffs + j);
        for (slong i = 0; i < count; i++)
            fmpz_addmul(res->coeffs + j, row + i, ints + j + 2 * i);
    }
    fmpz_one(res->den);
    fmpz_mul_2exp(res->den, res->den, shift);
    _fmpq_poly_set_length(res, len);
    fmpq_poly_canonicalise(res);
    _fmpz_vec_clear(ints, len + 1);
    _fmpz_vec_clear(row, len / 2 + 1);
    return 1;
}
