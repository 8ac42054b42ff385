#include "arb_interpmodel/interpmodel.h"

void
arb_interpmodel_init(arb_interpmodel_t f)
{
    arb_chebpoly_init(f->coeffs);
    mag_init(f->err);
}

void
arb_interpmodel_clear(arb_interpmodel_t f)
{
    arb_chebpoly_clear(f->coeffs);
    mag_clear(f->err);
}

void
arb_interpmodel_swap(arb_interpmodel_t f, arb_interpmodel_t g)
{
    arb_chebpoly_swap(f->coeffs, g->coeffs);
    mag_swap(f->err, g->err);
}

void
arb_interpmodel_set(arb_interpmodel_t res, const arb_interpmodel_t f)
{
    arb_chebpoly_set(res->coeffs, f->coeffs);
    mag_set(res->err, f->err);
}

void
arb_interpmodel_set_arb(arb_interpmodel_t res, const arb_t c)
{
    arb_chebpoly_set_arb(res->coeffs, c);
    mag_zero(res->err);
}
