#include "arb_chebpoly/monomial.h"

void
arb_chebpoly_get_arb_poly(arb_poly_t res, const arb_chebpoly_t poly, slong prec)
{
    const slong len = poly->length;
    fmpz * row = _fmpz_vec_init(len / 2 + 1);
    arb_poly_fit_length(res, len);
    for (slong j = 0; j < len; j++)
    {
        const slong count = (len - j + 1) / 2;
        _arb_chebpoly_monomial_row(row, j, count);
        arb_dot_fmpz(res->coeffs + j, NULL, 0, poly->coeffs + j, 2, row, 1, count, prec);
    }
    _arb_poly_set_length(res, len);
    _arb_poly_normalise(res);
    _fmpz_vec_clear(row, len / 2 + 1);
}
