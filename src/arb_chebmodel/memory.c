#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_init(arb_chebmodel_t f)
{
    arb_chebpoly_init(f->poly);
    mag_init(f->err_sup);
    mag_init(f->err_l1);
}

void
arb_chebmodel_clear(arb_chebmodel_t f)
{
    arb_chebpoly_clear(f->poly);
    mag_clear(f->err_sup);
    mag_clear(f->err_l1);
}

void
arb_chebmodel_swap(arb_chebmodel_t f, arb_chebmodel_t g)
{
    const arb_chebmodel_struct t = *f;

    *f = *g;
    *g = t;
}

void
arb_chebmodel_set(arb_chebmodel_t res, const arb_chebmodel_t f)
{
    arb_chebpoly_set(res->poly, f->poly);
    mag_set(res->err_sup, f->err_sup);
    mag_set(res->err_l1, f->err_l1);
}

void
arb_chebmodel_zero(arb_chebmodel_t res)
{
    arb_chebpoly_zero(res->poly);
    mag_zero(res->err_sup);
    mag_zero(res->err_l1);
}

void
arb_chebmodel_set_arb(arb_chebmodel_t res, const arb_t c)
{
    arb_chebpoly_set_arb(res->poly, c);
    mag_zero(res->err_sup);
    mag_zero(res->err_l1);
}

void
arb_chebmodel_set_chebpoly(arb_chebmodel_t res, const arb_chebpoly_t poly)
{
    arb_chebpoly_set(res->poly, poly);
    mag_zero(res->err_sup);
    mag_zero(res->err_l1);
}
