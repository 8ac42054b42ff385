#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_set_fmpq_poly(arb_chebpoly_t res, const fmpq_poly_t poly, slong prec)
{
    fmpq_poly_t exact;
    fmpq_poly_init(exact);
    arb_chebpoly_exact_coeffs(exact, poly);
    arb_chebpoly_fit_length(res, exact->length);
    for (slong k = 0; k < exact->length; k++)
        arb_fmpz_div_fmpz(res->coeffs + k, exact->coeffs + k, exact->den, prec);
    _arb_chebpoly_set_length(res, exact->length);
    fmpq_poly_clear(exact);
}
