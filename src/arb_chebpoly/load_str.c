#include "arb_chebpoly/format.h"
#include "arb_chebpoly/internal.h"

void
_arb_chebpoly_load(arb_chebpoly_t res, chebarb_loader_t in)
{
    const slong len = chebarb_load_count(in, 0);
    arb_chebpoly_zero(res);
    for (slong k = 0; k < len && in->status == CHEBARB_SUCCESS; k++)
    {
        arb_chebpoly_fit_length(res, k + 1);
        chebarb_load_arb(res->coeffs + k, in);
        res->length = k + 1;
    }
    _arb_chebpoly_normalise(res);
}

chebarb_status
arb_chebpoly_load_str(arb_chebpoly_t res, chebarb_reason_t why, const char * text)
{
    chebarb_loader_t in;
    arb_chebpoly_t poly;
    arb_chebpoly_init(poly);
    chebarb_load_start(in, why, text, FORMAT_KIND, FORMAT_VERSION);
    _arb_chebpoly_load(poly, in);
    const chebarb_status status = chebarb_load_finish(in);
    if (status == CHEBARB_SUCCESS)
        arb_chebpoly_swap(res, poly);
    arb_chebpoly_clear(poly);
    return status;
}
