/* The integral of the weight times y^2; see doc/proofs/sturm.rst, "the norm". */

#include "sturm/mode.h"

/* The point at which the weight is the one that was typed. */
static void
reference_point(arb_expr_t res, const sturm_form * form)
{
    const sturm_end_kind left = form->ends[0].kind, right = form->ends[1].kind;
    arb_expr_t c = {{NULL}};

    arb_expr_set_si(res, 0);
    arb_expr_set_si(c, left == right ? 2 : 1);
    if (left == STURM_REGULAR || right == STURM_REGULAR)
        arb_expr_set(res, left == STURM_REGULAR ? form->a : form->b);
    else if (left == STURM_SINGULAR && right == STURM_SINGULAR)
    {
        arb_expr_add(res, form->a, form->b);
        arb_expr_div(res, res, c);
    }
    else if (left != right)
        left == STURM_SINGULAR ? arb_expr_add(res, form->a, c) : arb_expr_sub(res, form->b, c);
    arb_expr_clear(c);
}

/* The sums over the pieces so far. The integrating factor is 1 where the first piece starts. */
typedef struct
{
    arb_t integral, factor;    /* the factor is that at the end of the last piece */
    arb_t share, at_reference; /* the reference point, and the factor there */
    int has_reference;
} sums;

static void
series_evaluate(arb_t res, const sturm_series * f, const arb_t tau, slong prec)
{
    arb_poly_evaluate(res, f->poly, tau, prec);
    arb_add_error_mag(res, f->err);
}

/* f *= g. */
static void
series_mul(sturm_series * f, const sturm_series * g, slong prec)
{
    mag_t size;

    mag_init(size);
    sturm_poly_norm(size, g->poly);
    mag_add(size, size, g->err);
    mag_mul(f->err, f->err, size);
    sturm_poly_norm(size, f->poly);
    mag_addmul(f->err, size, g->err);
    arb_poly_mullow_classical(f->poly, f->poly, g->poly, f->poly->length + g->poly->length, prec);
    mag_clear(size);
}

/* The factor over its value at the piece's start. It solves a system of the same kind, with -(a +
 * d) as its only entry. */
static void
set_factor(sturm_series * res, const sturm_piece * piece, slong bits)
{
    sturm_piece scalar = {.f = sturm_series_init(STURM_COEFFICIENTS)};
    arb_ptr state = _arb_vec_init(2);
    sturm_flow flow;
    mag_t zero;

    mag_init(zero);
    arb_one(state);
    arb_poly_add(scalar.f->poly, piece->f[STURM_A].poly, piece->f[STURM_D].poly,
                 bits + STURM_GUARD_BITS);
    arb_poly_neg(scalar.f->poly, scalar.f->poly);
    mag_add(scalar.f->err, piece->f[STURM_A].err, piece->f[STURM_D].err);
    sturm_flow_init(&flow, &scalar, state, zero, bits);
    arb_poly_set(res->poly, flow.rows);
    mag_set(res->err, flow.err);
    sturm_flow_clear(&flow);
    _arb_vec_clear(state, 2);
    sturm_series_clear(scalar.f, STURM_COEFFICIENTS);
}

/* Notes the factor at the reference point, if that may lie in the piece. */
static void
visit_reference(sums * s, const sturm_series * factor, const sturm_piece * piece, slong prec)
{
    arb_ptr v = _arb_vec_init(3), tau = v, lo = v + 1, hi = v + 2;

    arb_set_fmpq(lo, piece->lo, prec + (slong) fmpz_bits(fmpq_denref(piece->lo)));
    arb_set_fmpq(hi, piece->hi, prec + (slong) fmpz_bits(fmpq_denref(piece->hi)));
    if (!arb_lt(s->share, lo) && !arb_gt(s->share, hi))
    {
        arb_sub(hi, hi, lo, prec);
        arb_sub(tau, s->share, lo, prec);
        arb_div(tau, tau, hi, prec);
        series_evaluate(lo, factor, tau, prec);
        arb_mul(lo, lo, s->factor, prec);
        arb_union(s->at_reference, s->has_reference ? s->at_reference : lo, lo, prec);
        s->has_reference = 1;
    }
    _arb_vec_clear(v, 3);
}

static void
add_piece(sums * s, const sturm_mode * mode, slong j)
{
    const sturm_piece * piece = mode->table->pieces + j;
    const slong prec = mode->table->prec;
    sturm_series * f = sturm_series_init(1);
    arb_ptr v = _arb_vec_init(3), one = v + 1, change = v + 2;

    arb_one(one);
    set_factor(f, piece, mode->table->bits);
    visit_reference(s, f, piece, prec);
    series_evaluate(change, f, one, prec);
    series_mul(f, piece->f + STURM_W, prec);
    series_mul(f, mode->series + 2 * j, prec);
    series_mul(f, mode->series + 2 * j, prec);
    arb_poly_integral(f->poly, f->poly, prec);
    series_evaluate(v, f, one, prec);
    arb_mul_2exp_si(v, v, piece->scale);
    arb_addmul(s->integral, s->factor, v, prec);
    arb_mul(s->factor, s->factor, change, prec);
    sturm_series_clear(f, 1);
    _arb_vec_clear(v, 3);
}

/* Finds a gap, and a lower bound m on z / y at the cut for lambda + gap. The gap may be 0. */
static void
slope_above(arb_t m, mag_t gap, const sturm_mode * mode, int side, const mag_t unit)
{
    const sturm_table * table = mode->table;
    const fmpq * share = side ? table->pieces[table->length - 1].hi : table->pieces->lo;
    arb_expr_t above = {{NULL}};
    sturm_cone cone;
    mag_t cut;
    int holds = 0;

    sturm_cone_init(cone);
    mag_init(cut);
    for (slong halvings = 0; !holds && halvings < table->bits; halvings = 2 * halvings + 4)
    {
        mag_mul_2exp_si(gap, unit, -halvings);
        arb_zero(m);
        arf_set_mag(arb_midref(m), gap);
        arb_add(m, m, mode->lambda, table->prec);
        arb_expr_set_arb(above, m);
        holds = sturm_start_principal(cone, cut, table, side, share, above);
    }
    arb_set(m, cone[1].z);
    if (!holds)
        mag_zero(gap);
    arb_expr_clear(above);
    sturm_cone_clear(cone);
    mag_clear(cut);
}

/* Adds the part beyond a cut, which is at most the factor times y (z - m y) / gap. */
static void
add_tail(sums * s, const sturm_mode * mode, int side, const mag_t unit)
{
    const sturm_table * table = mode->table;
    arb_srcptr y = mode->states + (side ? 2 * table->length : 0);

    if (table->form->ends[side].kind == STURM_REGULAR)
        return;

    arb_ptr v = _arb_vec_init(2), tail = v, x = v + 1;
    mag_ptr sizes = _mag_vec_init(2), gap = sizes + 1;

    slope_above(x, gap, mode, side, unit);
    (side ? arb_neg : arb_set)(tail, y + 1);
    arb_submul(tail, x, y, table->prec);
    arb_mul(tail, tail, y, table->prec);
    arb_mul(tail, tail, s->factor, table->prec);
    arb_get_mag(sizes, tail);
    mag_div(sizes, sizes, gap);
    arb_add_error_mag(s->integral, sizes);
    _arb_vec_clear(v, 2);
    _mag_vec_clear(sizes, 2);
}

int
sturm_mode_set_factor(sturm_mode * mode, const mag_t unit)
{
    const sturm_table * table = mode->table;
    const sturm_form * form = table->form;
    const slong prec = table->prec + arb_expr_offset_bits(form->a, form->b);
    arb_expr_struct * e = arb_expr_vec_init(3);
    sums s = {.has_reference = 0};

    arb_one(s.factor);
    arb_one(s.at_reference);
    reference_point(e, form);
    arb_expr_sub(e + 1, e, form->a);
    arb_expr_sub(e + 2, form->b, form->a);
    arb_expr_div(e + 1, e + 1, e + 2);
    arb_expr_get_arb(s.share, e + 1, prec);
    add_tail(&s, mode, 0, unit);
    for (slong j = 0; j < table->length; j++)
        add_piece(&s, mode, j);
    add_tail(&s, mode, 1, unit);

    /* With a + d = 0 the factor is constant, wherever the reference point lies. */
    const int holds = (s.has_reference || (arb_expr_is_zero(form->f + STURM_A) &&
                                           arb_expr_is_zero(form->f + STURM_D)));
    arb_expr_substitute(e, form->lead, e, 1);
    arb_expr_get_arb(s.share, e, prec);
    arb_abs(s.share, s.share);
    arb_div(s.integral, s.integral, s.at_reference, prec);
    arb_mul(s.integral, s.integral, s.share, prec);
    arb_rsqrt(mode->factor, s.integral, prec);
    arb_expr_vec_clear(e, 3);
    arb_clear(s.integral);
    arb_clear(s.factor);
    arb_clear(s.share);
    arb_clear(s.at_reference);
    return holds && arb_is_finite(mode->factor);
}
