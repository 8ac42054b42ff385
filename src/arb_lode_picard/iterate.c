/* The proof; see doc/proofs/picard.rst, "defect" and "superposition". */

#include "arb_lode_picard/picard.h"

void
arb_lode_picard_iterate_init(picard_iterate * it, slong order)
{
    it->order = order;
    it->y = flint_malloc((order + 1) * sizeof(arb_chebmodel_struct));
    for (slong k = 0; k <= order; k++)
        arb_chebmodel_init(it->y + k);
    arb_chebpoly_init(it->residual);
}

void
arb_lode_picard_iterate_clear(picard_iterate * it)
{
    for (slong k = 0; k <= it->order; k++)
        arb_chebmodel_clear(it->y + k);
    flint_free(it->y);
    arb_chebpoly_clear(it->residual);
}

/* The polynomials below the highest: each is the primitive of the next with its initial value. */
static void
integrate_down(picard_iterate * it, const picard_problem * p, slong which)
{
    arb_t c, value;
    arb_init(c);
    arb_init(value);
    for (slong k = it->order - 1; k >= 0; k--)
    {
        arb_chebpoly_integral(it->y[k].poly, it->y[k + 1].poly, p->prec);
        arb_chebpoly_evaluate(c, it->y[k].poly, p->start, p->prec);
        arb_lode_picard_initial_value(value, p, which, k);
        arb_sub(c, value, c, p->prec);
        arb_chebmodel_add_arb(it->y + k, it->y + k, c, p->prec);
    }
    arb_clear(c);
    arb_clear(value);
}

void
arb_lode_picard_iterate_prove(picard_iterate * it, const picard_problem * p, slong which,
                              const arb_chebpoly_t top)
{
    arb_chebpoly_t term;
    mag_t error;
    arb_chebpoly_init(term);
    mag_init(error);
    arb_chebpoly_get_mid(term, error, top);
    for (slong k = 0; k <= it->order; k++)
        arb_chebmodel_zero(it->y + k);
    arb_chebpoly_swap(it->y[it->order].poly, term);
    integrate_down(it, p, which);

    arb_chebpoly_zero(it->residual);
    if (which == PICARD_GIVEN)
        arb_chebpoly_set(it->residual, p->rhs);
    for (slong k = 0; k <= it->order; k++)
    {
        arb_chebpoly_mul(term, p->a + k, it->y[k].poly, p->prec);
        arb_chebpoly_sub(it->residual, it->residual, term, p->prec);
    }

    arb_chebpoly_norm_l1(error, it->residual);
    mag_mul(error, error, p->gain);
    for (slong m = 0; m <= it->order; m++)
    {
        arb_chebmodel_add_error_sup(it->y + it->order - m, error);
        mag_mul(error, error, p->distance);
        mag_div_ui(error, error, m + 1);
    }
    arb_chebpoly_clear(term);
    mag_clear(error);
}

void
arb_lode_picard_iterate_start(picard_iterate * it, const picard_problem * p, slong which,
                              const arb_chebpoly_t guess)
{
    arb_chebpoly_t top;
    arb_chebpoly_init(top);
    arb_chebpoly_set(top, guess);
    for (slong k = 0; k < it->order; k++)
        arb_chebpoly_derivative(top, top, p->prec);
    arb_lode_picard_iterate_prove(it, p, which, top);
    arb_chebpoly_clear(top);
}

void
arb_lode_picard_spread(mag_t res, const picard_problem * p, slong k)
{
    slong r = p->eq.order;
    mag_zero(res);
    for (slong which = 0; p->uncertain && which < r; which++)
        mag_addmul(res, arb_radref(p->values + which), p->basis + which * (r + 1) + k);
}
