#include "arb_chebmodel/nonlinear.h"

/* The bits to which w g is to equal 1. */
#define INVERSE_BITS 10

void
chebmodel_inverse_defect(arb_chebmodel_t w, arb_chebmodel_t defect, const arb_chebmodel_t g,
                         slong span_bits, slong max_nodes)
{
    const slong bits = INVERSE_BITS + span_bits + (slong) FLINT_BIT_COUNT(g->poly->length) / 2;
    chebmodel_goal goal = {
        .bits = bits, .max_nodes = max_nodes, .prec = bits + span_bits + CHEBMODEL_GUARD_BITS};
    arb_chebmodel_t one;

    arb_chebmodel_init(one);
    mag_init(goal.noise);
    arb_chebpoly_one(one->poly);
    chebmodel_guess(w, arb_div, one->poly, g->poly, &goal);
    arb_chebmodel_mul(defect, w, g, goal.prec);
    arb_chebmodel_sub(defect, one, defect, goal.prec);
    arb_chebmodel_clear(one);
    mag_clear(goal.noise);
}
