/* The use of patches in the passes; see doc/proofs/limits.rst, "patches". */

#include "arb_expr_plan/internal.h"

/* For a long series, a patch is expanded again, with up to so many terms. */
#define MAX_SERIES_TERMS 256

/* Encloses the lower or upper end of the variable's values, less the point. */
static void
end_offset(arf_t res, const expr_tape * tape, const expr_patch * patch, int upper, int has_ranges)
{
    const expr_range * r = has_ranges ? tape->ranges + patch->variable : NULL;
    const fmpq * point = arb_expr_rational(patch->point);
    const int is_x = tape->list.steps[patch->variable].node->op == EXPR_VARIABLE;
    arb_t d;
    fmpq_t exact;
    arb_init(d);
    fmpq_init(exact);
    arb_set(d, expr_real_value(tape, patch->variable));
    if (r != NULL && r->known)
    {
        fmpq_sub(exact, upper ? r->hi : r->lo, point != NULL ? point : exact);
        arb_set_fmpq(d, exact, tape->prec + FLINT_BITS);
    }
    if (r == NULL || !r->known || point == NULL)
        arb_sub(d, d, patch->centre, tape->prec);
    (upper ? arb_get_ubound_arf : arb_get_lbound_arf)(res, d, tape->prec);
    if (has_ranges && is_x && tape->true_ends[upper] != NULL && arf_sgn(res) == 2 * upper - 1 &&
        germ_constants_agree(tape->true_ends[upper], patch->point, tape->prec))
        arf_zero(res);
    arb_clear(d);
    fmpq_clear(exact);
}

/* The hull of the values on each side that the offsets from lo to hi reach; they are overwritten.
 */
static void
enclose_sides(arb_t res, const expr_patch * patch, arf_t lo, arf_t hi, slong prec)
{
    const int left = arf_sgn(lo) < 0 || (arf_is_zero(hi) && !patch->has_side[1]);
    const int right = arf_sgn(hi) > 0 || !left;
    arb_indeterminate(res);
    if ((left && !patch->has_side[0]) || (right && !patch->has_side[1]))
        return;
    arb_t other;
    arf_t near;
    arb_init(other);
    arf_init(near);
    int sign = right ? germ_enclose(res, patch->sides + 1, left ? near : lo, hi, prec) : 0;
    arf_neg(lo, lo);
    arf_neg(hi, hi);
    if (left && !right)
        sign = germ_enclose(res, patch->sides, hi, lo, prec);
    else if (left)
    {
        sign = germ_enclose(other, patch->sides, near, lo, prec) == sign ? sign : 0;
        arb_union(res, res, other, prec);
    }
    if (sign != 0 && arb_contains_zero(res)) /* a root may be taken of it */
    {
        arb_mul_si(res, res, sign, ARF_PREC_EXACT);
        arb_nonnegative_part(res, res);
        if (sign < 0)
            arb_neg(res, res);
    }
    arb_clear(other);
    arf_clear(near);
}

/* Whether the variable's midpoint is close enough for the patch to be worth trying. */
static int
is_near(acb_t offset, const expr_patch * patch, const acb_t z, slong prec)
{
    acb_sub_arb(offset, z, patch->centre, prec);
    return acb_is_finite(offset) && arf_cmpabs_mag(arb_midref(acb_realref(offset)),
                                                   patch->sides[patch->has_side[1]].ctx.radius) < 0;
}

static void
narrow_real(arb_t res, const expr_tape * tape, const expr_patch * patch, int has_ranges)
{
    acb_ptr v = _acb_vec_init(2), t = v, value = v + 1;
    acb_set_arb(t, expr_real_value(tape, patch->variable));
    const int near = is_near(t, patch, t, tape->prec);
    if (near && patch->is_holomorphic)
    {
        acb_set_arb(value, res);
        germ_narrow_acb(value, patch->sides + 1, t, 0, tape->prec);
        arb_swap(res, acb_realref(value));
    }
    else if (near)
    {
        arf_ptr lo = arb_midref(acb_realref(t)), hi = arb_midref(acb_imagref(t));
        end_offset(lo, tape, patch, 0, has_ranges);
        end_offset(hi, tape, patch, 1, has_ranges);
        enclose_sides(acb_realref(value), patch, lo, hi, tape->prec);
        special_narrow(res, acb_realref(value), tape->prec);
    }
    _acb_vec_clear(v, 2);
}

void
arb_expr_patches_real(expr_tape * tape, slong i, int has_ranges)
{
    arb_ptr res = expr_real_value(tape, i);
    for (const expr_patch * p = tape->patches; p < tape->patches + tape->num_patches; p++)
        if (p->step == i && (!arb_is_finite(res) || arb_rel_accuracy_bits(res) < tape->goal))
            narrow_real(res, tape, p, has_ranges);
}

void
arb_expr_patches_complex(expr_tape * tape, slong i)
{
    acb_ptr res = tape->values + i;
    acb_t t;
    acb_init(t);
    for (const expr_patch * p = tape->patches; p < tape->patches + tape->num_patches; p++)
        if (p->step == i && p->is_holomorphic &&
            (!acb_is_finite(res) || acb_rel_accuracy_bits(res) < tape->goal) &&
            is_near(t, p, tape->values + p->variable, tape->prec))
            germ_narrow_acb(res, p->sides + 1, t, 0, tape->prec);
    acb_clear(t);
}

/* Makes room in the expansion for len Taylor coefficients, if it can. */
static void
lengthen(expr_patch * patch, slong len)
{
    germ_expansion *e = patch->sides + 1, longer;
    const slong terms = FLINT_MIN(e->ctx.max_terms + 2 * len, MAX_SERIES_TERMS);
    if (!e->f.is_cut || e->f.order.power / e->ctx.unit >= len || terms == e->ctx.max_terms)
        return;
    germ_expansion_init(&longer, patch->f, patch->point, 1, e->ctx.radius, terms, e->ctx.prec);
    const int holds = germ_is_holomorphic(&longer) && !longer.ctx.is_too_wide;
    germ_expansion_clear(holds ? e : &longer);
    if (holds)
        *e = longer;
}

/* The patch's series at the offset t, composed with that of its variable, narrows res. */
static void
narrow_series(arb_poly_t res, const expr_patch * patch, const acb_t t, const arb_poly_t variable,
              slong len, slong prec)
{
    arb_poly_t outer, inner;
    acb_t c;
    arb_poly_init(outer);
    arb_poly_init(inner);
    acb_init(c);
    for (slong k = 0; k < len; k++)
    {
        acb_indeterminate(c);
        germ_narrow_acb(c, patch->sides + 1, t, k, prec);
        arb_poly_set_coeff_arb(outer, k, acb_realref(c));
    }
    arb_poly_set(inner, variable);
    arb_poly_set_coeff_si(inner, 0, 0);
    if (_arb_vec_is_finite(outer->coeffs, outer->length))
    {
        arb_poly_compose_series(outer, outer, inner, len, prec);
        if (!_arb_vec_is_finite(res->coeffs, res->length))
            arb_poly_swap(res, outer);
        else
            for (slong k = 1; k < FLINT_MIN(res->length, outer->length); k++)
                special_narrow(res->coeffs + k, outer->coeffs + k, prec);
    }
    arb_poly_clear(outer);
    arb_poly_clear(inner);
    acb_clear(c);
}

void
arb_expr_patches_series(arb_poly_struct * series, expr_tape * tape, slong i, slong len)
{
    acb_t t;
    acb_init(t);
    for (slong k = 0; k < tape->num_patches; k++)
    {
        expr_patch * p = tape->patches + k;
        const arb_poly_struct * u = series + p->variable;
        if (p->step != i || !p->is_holomorphic || !_arb_vec_is_finite(u->coeffs, u->length))
            continue;
        acb_set_arb(t, expr_real_value(tape, p->variable));
        if (!is_near(t, p, t, tape->prec))
            continue;
        lengthen(p, len);
        narrow_series(series + i, p, t, u, len, tape->prec);
    }
    acb_clear(t);
}
