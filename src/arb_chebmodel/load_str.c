#include "arb_chebmodel/format.h"
#include "arb_chebmodel/internal.h"

void
_arb_chebmodel_load(arb_chebmodel_t res, chebarb_loader_t in)
{
    _arb_chebpoly_load(res->poly, in);
    chebarb_load_mag(res->err_sup, in);
    chebarb_load_mag(res->err_l1, in);
}

chebarb_status
arb_chebmodel_load_str(arb_chebmodel_t res, chebarb_reason_t why, const char * text)
{
    chebarb_loader_t in;
    arb_chebmodel_t f;

    arb_chebmodel_init(f);
    chebarb_load_start(in, why, text, FORMAT_KIND, FORMAT_VERSION);
    _arb_chebmodel_load(f, in);
    const chebarb_status status = chebarb_load_finish(in);

    if (status == CHEBARB_SUCCESS)
        arb_chebmodel_swap(res, f);
    arb_chebmodel_clear(f);
    return status;
}
