/* See doc/proofs/models.rst, "square root". */

#include "arb_chebmodel/nonlinear.h"

static void
root_of_first(arb_t res, const arb_t x, const arb_t y, slong prec)
{
    (void) y;
    arb_sqrt(res, x, prec);
}

/* Bounds |sqrt(f) - s| point by point, from |f - s^2| <= residual and f >= gap. */
static void
pointwise_remainder(mag_t res, const arb_chebmodel_t s, const mag_t residual, const mag_t gap,
                    slong prec)
{
    chebmodel_interval_t range;
    mag_t root, least;

    chebmodel_interval_init(range);
    mag_init(root);
    mag_init(least);
    mag_sqrt_lower(root, gap);
    mag_sqrt(res, residual);
    mag_max(least, root, res);
    mag_mul_2exp_si(least, least, -6);
    chebmodel_range(range, s->poly, least, prec);
    arf_get_mag_lower(least, range->lo);
    if (arf_sgn(range->lo) > 0)
        mag_add_lower(root, root, least);
    mag_div(root, residual, root);
    mag_min(res, res, root);
    if (arf_sgn(range->lo) < 0)
    {
        arf_get_mag(least, range->lo);
        mag_mul_2exp_si(least, least, 1);
        mag_add(res, res, least);
    }
    chebmodel_interval_clear(range);
    mag_clear(root);
    mag_clear(least);
}

/* Lowers err to the least radius that the Newton-like map keeps and contracts, if there is one:
   step / (1 - mu + sqrt((1 - mu)^2 - step |w|)), for w near 1 / s and step = |w (f - s^2)|. */
static void
apply_newton(mag_t err, void (*norm)(mag_t, const arb_chebmodel_t), const arb_chebmodel_t w,
             const arb_chebmodel_t defect, const arb_chebmodel_t w_residual)
{
    mag_t step, margin, root, t;

    mag_init(step);
    mag_init(margin);
    mag_init(root);
    mag_init(t);
    norm(step, w_residual);
    norm(t, defect);
    mag_one(margin);
    mag_sub_lower(margin, margin, t);
    norm(t, w);
    mag_mul(t, t, step);
    mag_mul_lower(root, margin, margin);
    mag_sub_lower(root, root, t);
    if (!mag_is_zero(root))
    {
        mag_sqrt_lower(root, root);
        mag_add_lower(root, root, margin);
        mag_div(t, step, root);
        mag_min(err, err, t);
    }
    mag_clear(step);
    mag_clear(margin);
    mag_clear(root);
    mag_clear(t);
}

void
chebmodel_validate_root(arb_chebmodel_t s, const arb_chebmodel_t f, const mag_t gap,
                        slong span_bits, const chebmodel_goal * goal)
{
    arb_chebmodel_t residual, w, defect;
    mag_t size, err;
    arb_t end;

    arb_chebmodel_init(residual);
    arb_chebmodel_init(w);
    arb_chebmodel_init(defect);
    mag_init(size);
    mag_init(err);
    arb_init(end);

    arb_chebmodel_mul(residual, s, s, goal->prec);
    arb_chebmodel_sub(residual, f, residual, goal->prec);
    chebmodel_sup(size, residual);
    pointwise_remainder(err, s, size, gap, goal->prec);
    if (!mag_is_zero(gap))
        chebmodel_inverse_defect(w, defect, s, span_bits / 2, goal->max_nodes);
    mag_swap(s->err_sup, err);
    if (!mag_is_zero(s->err_sup))
        mag_inf(s->err_l1);

    /* The fixed point has w's sign, which is constant. */
    arb_one(end);
    arb_chebpoly_evaluate(end, w->poly, end, goal->prec);
    if (arb_is_positive(end))
    {
        arb_chebmodel_mul(residual, residual, w, span_bits + 2 * CHEBMODEL_GUARD_BITS);
        apply_newton(s->err_sup, chebmodel_sup, w, defect, residual);
        apply_newton(s->err_l1, arb_chebmodel_norm_l1, w, defect, residual);
    }

    arb_chebmodel_clear(residual);
    arb_chebmodel_clear(w);
    arb_chebmodel_clear(defect);
    mag_clear(size);
    mag_clear(err);
    arb_clear(end);
}

/* f has exact coefficients, and f >= gap. */
static chebarb_status
square_root(arb_chebmodel_t s, chebarb_reason_t why, const arb_chebmodel_t f, const mag_t gap,
            slong len, slong prec)
{
    chebmodel_goal goal = {.len = len};
    chebarb_status status = CHEBARB_SUCCESS;
    mag_t norm;

    mag_init(norm);
    mag_init(goal.noise);
    arb_chebpoly_norm_l1(norm, f->poly);
    mag_div(goal.noise, norm, gap);
    const slong span_bits = chebmodel_log2(goal.noise, prec);

    goal.bits = prec + 4;
    goal.prec = prec + span_bits + CHEBMODEL_GUARD_BITS;
    goal.max_nodes = chebmodel_node_limit(len, f->poly->length);
    mag_rsqrt(goal.noise, norm);
    mag_mul(goal.noise, goal.noise, f->err_sup);
    mag_mul_2exp_si(goal.noise, goal.noise, -8);

    if (chebmodel_guess(s, root_of_first, f->poly, f->poly, &goal) || len > 0)
    {
        chebmodel_validate_root(s, f, gap, span_bits, &goal);
        chebmodel_shorten(s, len, prec);
    }
    else
        status = chebmodel_fail_length(why, "the square root", goal.max_nodes);
    mag_clear(norm);
    mag_clear(goal.noise);
    return status;
}

chebarb_status
arb_chebmodel_sqrt(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f, slong len,
                   slong prec)
{
    arb_chebmodel_t radicand, s;
    mag_t gap;
    chebarb_status status;

    arb_chebmodel_init(radicand);
    arb_chebmodel_init(s);
    mag_init(gap);
    arb_chebmodel_sweep(radicand, f);
    if (chebmodel_sign(gap, radicand, prec) <= 0)
        status = chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                              "the argument of a square root may be negative; if it is not, use a "
                              "sharper model of it");
    else
        status = square_root(s, why, radicand, gap, len, prec);
    if (status == CHEBARB_SUCCESS)
        arb_chebmodel_swap(res, s);
    arb_chebmodel_clear(radicand);
    arb_chebmodel_clear(s);
    mag_clear(gap);
    return status;
}
