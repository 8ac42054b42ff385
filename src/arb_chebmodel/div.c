/* See doc/proofs/models.rst, "quotient". */

#include "arb_chebmodel/nonlinear.h"

/* Lowers err to step / (1 - lipschitz), if the map contracts. */
static void
apply_contraction(mag_t err, const mag_t step, const mag_t lipschitz)
{
    mag_t bound;

    mag_init(bound);
    mag_one(bound);
    mag_sub_lower(bound, bound, lipschitz);
    if (!mag_is_zero(bound))
    {
        mag_div(bound, step, bound);
        mag_min(err, err, bound);
    }
    mag_clear(bound);
}

/* Bounds |f / g - h| point by point: from the residual or, for a poor h, from both sizes. */
static void
pointwise_remainder(mag_t res, const arb_chebmodel_t h, const arb_chebmodel_t f,
                    const arb_chebmodel_t residual, const mag_t gap)
{
    mag_t sizes;

    mag_init(sizes);
    arb_chebpoly_norm_l1(sizes, f->poly);
    mag_add(sizes, sizes, f->err_sup);
    mag_div(sizes, sizes, gap);
    arb_chebpoly_norm_l1(res, h->poly);
    mag_add(sizes, sizes, res);
    chebmodel_sup(res, residual);
    mag_div(res, res, gap);
    mag_min(res, res, sizes);
    mag_clear(sizes);
}

void
chebmodel_validate_quotient(arb_chebmodel_t h, const arb_chebmodel_t f, const arb_chebmodel_t g,
                            const mag_t gap, slong span_bits, const chebmodel_goal * goal)
{
    arb_chebmodel_t residual, w, defect;
    mag_t step, lipschitz;

    arb_chebmodel_init(residual);
    arb_chebmodel_init(w);
    arb_chebmodel_init(defect);
    mag_init(step);
    mag_init(lipschitz);

    arb_chebmodel_mul(residual, g, h, goal->prec);
    arb_chebmodel_sub(residual, f, residual, goal->prec);
    pointwise_remainder(step, h, f, residual, gap);
    arb_chebmodel_add_error_sup(h, step);

    chebmodel_inverse_defect(w, defect, g, span_bits, goal->max_nodes);
    arb_chebmodel_mul(residual, residual, w, span_bits + 2 * CHEBMODEL_GUARD_BITS);
    chebmodel_sup(step, residual);
    chebmodel_sup(lipschitz, defect);
    apply_contraction(h->err_sup, step, lipschitz);
    arb_chebmodel_norm_l1(step, residual);
    arb_chebmodel_norm_l1(lipschitz, defect);
    apply_contraction(h->err_l1, step, lipschitz);

    arb_chebmodel_clear(residual);
    arb_chebmodel_clear(w);
    arb_chebmodel_clear(defect);
    mag_clear(step);
    mag_clear(lipschitz);
}

/* f and g have exact coefficients, and |g| >= gap > 0. */
static chebarb_status
quotient(arb_chebmodel_t h, chebarb_reason_t why, const arb_chebmodel_t f, const arb_chebmodel_t g,
         const mag_t gap, slong len, slong prec)
{
    chebmodel_goal goal = {.len = len};
    chebarb_status status = CHEBARB_SUCCESS;

    mag_init(goal.noise);
    arb_chebpoly_norm_l1(goal.noise, g->poly);
    mag_div(goal.noise, goal.noise, gap);
    const slong span_bits = chebmodel_log2(goal.noise, 2 * prec);

    mag_div(goal.noise, gap, g->err_sup);
    goal.bits = chebmodel_log2(goal.noise, prec) + 8;
    goal.prec = goal.bits + 2 * span_bits + CHEBMODEL_GUARD_BITS;
    goal.max_nodes = chebmodel_node_limit(len, FLINT_MAX(f->poly->length, g->poly->length));
    mag_div(goal.noise, f->err_sup, gap);
    mag_mul_2exp_si(goal.noise, goal.noise, -8);

    if (chebmodel_guess(h, arb_div, f->poly, g->poly, &goal) || len > 0)
    {
        chebmodel_validate_quotient(h, f, g, gap, span_bits, &goal);
        chebmodel_shorten(h, len, prec);
    }
    else
        status = chebmodel_fail_length(why, "the quotient", goal.max_nodes);
    mag_clear(goal.noise);
    return status;
}

chebarb_status
arb_chebmodel_div(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f,
                  const arb_chebmodel_t g, slong len, slong prec)
{
    arb_chebmodel_t top, bottom, h;
    mag_t gap;
    chebarb_status status;

    if (!chebmodel_is_finite(f) || !chebmodel_is_finite(g))
        return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN, "a model in a quotient is not finite");

    arb_chebmodel_init(top);
    arb_chebmodel_init(bottom);
    arb_chebmodel_init(h);
    mag_init(gap);
    arb_chebmodel_sweep(top, f);
    arb_chebmodel_sweep(bottom, g);
    chebmodel_sign(gap, bottom, prec);
    if (mag_is_zero(gap))
        status = chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                              "the divisor may vanish; if it does not, use a sharper model of it");
    else
        status = quotient(h, why, top, bottom, gap, len, prec);
    if (status == CHEBARB_SUCCESS)
        arb_chebmodel_swap(res, h);
    arb_chebmodel_clear(top);
    arb_chebmodel_clear(bottom);
    arb_chebmodel_clear(h);
    mag_clear(gap);
    return status;
}
